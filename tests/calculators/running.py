from hypothesis import settings
from hypothesis import strategies as st

from envrisk.calculators import find_calculator

seeded = settings(derandomize=True, max_examples=40, deadline=None, database=None)


def run(name, /, **given):
    return find_calculator(name).run(given).outputs


def between(low, high):
    return st.floats(low, high, allow_subnormal=False)
