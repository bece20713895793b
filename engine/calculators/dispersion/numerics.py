"""Root finding and interpolation, too small to be worth the half second that importing scipy takes."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from math import log


def boundary(holds: Callable[[float], bool], inside: float, outside: float, halvings: int = 30) -> float:
    """The last point from ``inside`` towards ``outside`` at which ``holds`` is true, by bisection."""
    for _ in range(halvings):
        middle = (inside + outside) / 2
        if holds(middle):
            inside = middle
        else:
            outside = middle
    return inside


def between(x: float, x0: float, x1: float, y0: float, y1: float) -> float:
    """Interpolate on logarithmic scales, or on linear ones where a value is not positive."""
    if x0 == x1:
        return y1
    if min(x0, x1, y0, y1) > 0:
        return float(y0 ** (1 - (share := log(x / x0) / log(x1 / x0))) * y1**share)
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def geometric(first: float, last: float, count: int) -> list[float]:
    """``count`` values from ``first`` to ``last`` in a constant ratio."""
    return [first * (last / first) ** (index / (count - 1)) for index in range(count - 1)] + [last]


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linearly between ascending ``xs``, and level beyond them."""
    index = bisect_left(xs, x)
    if not 0 < index < len(xs):
        return ys[-1] if index else ys[0]
    return ys[index - 1] + (ys[index] - ys[index - 1]) * (x - xs[index - 1]) / (xs[index] - xs[index - 1])


def moments(end: float) -> list[float]:
    """Times at which to sample a history: evenly spread, and closer at first, when a near receptor is reached."""
    return sorted({*(end * index / 400 for index in range(401)), *geometric(end / 1e4, end / 10, 100)})


def piece_for(x: float, pieces: Sequence[Sequence[float]]) -> Sequence[float]:
    """The constants of a piecewise fit. Each piece begins with the greatest ``x`` for which it holds."""
    return next(piece[1:] for piece in pieces if x <= piece[0])
