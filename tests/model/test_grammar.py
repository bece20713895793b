"""A quantity is printed at random in each way that reports print one, and must come back whole."""

import random
from decimal import Decimal
from fractions import Fraction

import pytest

from envrisk.model.figure import parse_figure, parse_interval

CONTAINERS = ["桶", "瓶", "罐", "袋", "个", "钢瓶"]
TONNES = {"t": Fraction(1), "吨": Fraction(1), "kg": Fraction(1, 1000), "千克": Fraction(1, 1000)}
WIDE = str.maketrans("0123456789.", "０１２３４５６７８９．")


def spaced(number):
    return f"{number:,}".replace(",", " ")


# Each takes a count, a size, another size, a unit and a container, and gives the text and its value in that unit.
WAYS = {
    "count first": lambda n, a, b, u, c: (f"{n}{c}×{a}{u}", n * a),
    "size first": lambda n, a, b, u, c: (f"{a}{u}*{n}{c}", n * a),
    "size per container": lambda n, a, b, u, c: (f"{a}{u}/{c}×{n}{c}", n * a),
    "bare count": lambda n, a, b, u, c: (f"{n}×{a}{u}", n * a),
    "each, then the count": lambda n, a, b, u, c: (f"每{c}{a}{u}，共{n}{c}", n * a),
    "size in brackets": lambda n, a, b, u, c: (f"{n}{c}（{a}{u}/{c}）", n * a),
    "sum": lambda n, a, b, u, c: (f"{a}{u}+{b}{u}", a + b),
    "sum with one unit": lambda n, a, b, u, c: (f"{a}＋{b}{u}", a + b),
    "product and sum": lambda n, a, b, u, c: (f"{n}{c}×{a}{u}+{b}{u}", n * a + b),
    "brackets": lambda n, a, b, u, c: (f"{n}×({a}+{b}){u}", n * (a + b)),
    "working and result": lambda n, a, b, u, c: (f"{n}×{a}={n * a}{u}", n * a),
    "spaced thousands": lambda n, a, b, u, c: (f"{spaced(1000 * n + 250)}{u}", 1000 * n + 250),
    "commas": lambda n, a, b, u, c: (f"{1000 * n + 250:,}{u}", 1000 * n + 250),
    "full width": lambda n, a, b, u, c: (f"{a}{u}".translate(WIDE), a),
    "taken as": lambda n, a, b, u, c: (f"取{a}{u}", a),
    "about": lambda n, a, b, u, c: (f"约{a} {u}", a),
    "after a circled numeral": lambda n, a, b, u, c: (f"②{a}{u}", a),
    "with a note mark": lambda n, a, b, u, c: (f"{a}①", a),
    "with a raised note mark": lambda n, a, b, u, c: (f"{a}²", a),
    "power of ten": lambda n, a, b, u, c: (f"{a}×10³{u}", 1000 * a),
    "myriads": lambda n, a, b, u, c: (f"{a}万{u}", 10000 * a),
}


@pytest.mark.parametrize("way", WAYS)
def test_a_quantity_comes_back_whole(way):
    chance = random.Random(way)
    for _ in range(60):
        size, other = (Decimal(chance.randint(11, 9999)).scaleb(-chance.randint(0, 2)) for _ in range(2))
        unit = chance.choice(list(TONNES))
        written, value = WAYS[way](chance.randint(2, 400), size, other, unit, chance.choice(CONTAINERS))
        figure = parse_figure(written, unit)
        assert figure and figure.to("t") == Fraction(value) * TONNES[unit], written


@pytest.mark.parametrize(
    ("written", "minutes"),
    [
        ("半小时", 30),
        ("1.5h", 90),
        ("一个半小时", 90),
        ("十分钟", 10),
        ("一刻钟", 15),
        ("1小时20分钟", 80),
        ("取600s", 10),
    ],
)
def test_a_duration_in_hours_or_in_words(written, minutes):
    assert parse_figure(written, "min").to("min") == minutes


@pytest.mark.parametrize(
    ("heading", "tonnes"), [("×10⁴t", 3000), ("10⁴t", 3000), ("万t", 3000), ("10⁻³t", Fraction(3, 10000))]
)
def test_a_multiplier_in_the_unit_of_a_heading(heading, tonnes):
    assert parse_figure("0.3", heading.replace("10⁴", "10^4").replace("10⁻³", "10^-3")).to("t") == tonnes


@pytest.mark.parametrize(
    ("written", "least", "most"),
    [("<0.001", 0, "0.001"), ("≤2t", 0, 2), ("不超过5", 0, 5), ("2~3", 2, 3), ("500kg～1.5t", "0.5", "1.5")],
)
def test_a_bound_or_a_range_is_an_interval_and_no_figure(written, least, most):
    assert parse_figure(written, "t") is None
    assert [end.to("t") for end in parse_interval(written, "t")] == [Fraction(least), Fraction(most)]


@pytest.mark.parametrize("written", ["10≤Q＜100", "60桶", "60桶×", "3桶+2t", "2t×3t", "5t+2m³", "×250kg", "1:2"])
def test_what_cannot_be_read_whole_is_not_read_in_part(written):
    figure = parse_figure(written, "t")
    assert figure is None or not figure.fits("t")
