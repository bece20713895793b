"""Runs cases. A process that runs many of them moves on to compiled code, which gives the same results."""

from collections.abc import Sequence
from functools import cache
from hashlib import sha256
from math import isfinite
from pathlib import Path
from typing import Any

from ..limits import refuse
from .atmosphere import Air
from .case import Case
from .cloud import Cloud, Source
from .field import SlabField
from .kernel import KERNELS
from .march import March, march
from .mixture import Gas
from .track import LOST, follow

# The first compilation takes about as long as this many runs of plain Python, so waiting for it never costs much.
_RUNS_WORTH_COMPILING = 500
_runs = 0


def run(case: Case) -> SlabField:
    return run_all([case])[0]


def run_all(cases: Sequence[Case]) -> list[SlabField]:
    global _runs
    _runs += len(cases)
    stepper = compiled_march() if _runs >= _RUNS_WORTH_COMPILING else march
    return [_solve(case, stepper) for case in cases]


def _solve(case: Case, stepper: March) -> SlabField:
    try:
        field = SlabField(case, follow(case, stepper))
    except (ArithmeticError, ValueError, TypeError):  # the last from a power of a negative number
        refuse(LOST)
    return field if isfinite(sum(map(sum, field.sections))) else refuse(LOST)


@cache
def compiled_march() -> March:
    """``march`` as machine code that numba keeps on disk, or as it is where numba is not installed."""
    try:
        import numba
        import numpy
        from numba.extending import register_jitable
    except ImportError:
        return march

    for function in KERNELS:
        register_jitable(function)
    # numba watches only this file and the values that the entry point closes over, so give it the others' digest.
    digest = sha256(b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))).hexdigest()

    def entry(
        air: Air, gas: Gas, source: Source, cloud: Cloud, stations: Any, is_puff: bool, end: float
    ) -> list[Cloud]:
        assert digest is not None
        return march(air, gas, source, cloud, stations, is_puff, end)

    try:
        compiled = numba.njit(cache=True)(entry)
    except RuntimeError:  # nowhere to keep it
        compiled = numba.njit(entry)
    return lambda air, gas, source, cloud, stations, is_puff, end: compiled(
        air, gas, source, cloud, numpy.array(stations), is_puff, end
    )
