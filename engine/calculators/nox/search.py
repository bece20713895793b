"""Find the distance at which a concentration is greatest."""

from collections.abc import Callable

_NEAREST, _FARTHEST = 1.0, 100_000.0
_STEPS = 20
_ROUNDS = 4


def distance_of_peak(concentration: Callable[[float], float]) -> float:
    """Narrows a geometric grid, as the curves have kinks where σ passes from one power law to the next."""
    low, high = _NEAREST, _FARTHEST
    for _ in range(_ROUNDS):
        grid = [low * (high / low) ** (step / _STEPS) for step in range(_STEPS + 1)]
        best = max(range(len(grid)), key=lambda step: concentration(grid[step]))
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, _STEPS)]
    return float(f"{grid[best]:.4g}")
