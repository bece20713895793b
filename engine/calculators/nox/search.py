"""Find the distance at which a concentration is greatest."""

from collections.abc import Callable

from ...model.figure import show_number
from ...model.text import Text
from ..sheet import Sheet
from .source import DISTANCE

_AT_THE_EDGE = Text(
    "最大值落在搜索范围的端点（{distance} m），宜用 distance 给出计算点距离。",
    "The greatest value is at an end of the range searched ({distance} m); give the distance of a receptor.",
)
_NEAREST, _FARTHEST = 1.0, 100_000.0
_STEPS = 20
_ROUNDS = 4


def find_peak(sheet: Sheet, concentration: Callable[[float], float]) -> None:
    distance = sheet.record(DISTANCE, _distance_of_peak(concentration), "x | χ = max χ")
    if distance in (_NEAREST, _FARTHEST):
        sheet.note(_AT_THE_EDGE.fill(distance=show_number(distance)))


def _distance_of_peak(concentration: Callable[[float], float]) -> float:
    """Narrows a geometric grid, as the curves have kinks where σ passes from one power law to the next."""
    low, high = _NEAREST, _FARTHEST
    for _ in range(_ROUNDS):
        grid = [low * (high / low) ** (step / _STEPS) for step in range(_STEPS + 1)]
        best = max(range(len(grid)), key=lambda step: concentration(grid[step]))
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, _STEPS)]
    return float(f"{grid[best]:.4g}")
