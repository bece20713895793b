"""The state of the cloud, and its rates of change."""

from typing import NamedTuple

from .kernel import kernel


class Source(NamedTuple):
    """What feeds the cloud. Only a pool has a ``pool_edge`` (its half-side) and a ``pool_speed`` (of its vapour)."""

    rate: float
    duration: float
    burst_mass: float
    pool_edge: float
    pool_speed: float


class Cloud(NamedTuple):
    """Averages over a cross-section of a plume, or over the volume of a puff."""

    x: float
    time: float  # plume: travel time τ of the centre of mass; puff: time since the release began
    mass: float  # R: flux through half a plume, or mass of a quarter of a puff
    fraction: float  # m, the mass fraction of substance
    enthalpy: float  # ε, beyond that of the unmixed ingredients
    temperature: float
    density: float
    heat_capacity: float
    half_width: float  # B
    core_width: float  # b
    half_length: float  # Bx, of a puff
    core_length: float  # bx, of a puff
    depth: float  # h
    height: float  # Z, of the centre
    speed: float  # U
    mean_wind: float  # Ū
    top_wind: float  # the wind at the top of the cloud
    wind_surplus: float  # Ū·top less the integral of the wind up to the top; constant unless Ū is capped
    spread_across: float  # Vg
    spread_along: float  # Ug
    climb: float  # Wc
    slumping: bool  # on the ground and denser than air
    choked: bool  # the wind cannot carry the cloud at its present width


class Rates(NamedTuple):
    """Derivatives by distance in a plume and by time in a puff. The cores' are logarithmic."""

    mass: float
    energy: float
    momentum: float
    momentum_across: float
    momentum_along: float
    momentum_up: float
    half_width: float
    core_width: float
    half_length: float
    core_length: float
    height: float
    progress: float  # of the time in a plume, of the position in a puff


class Relaxation(NamedTuple):
    """How fast the ground pulls three of the conserved quantities to equilibrium, in the units of ``Rates``."""

    energy: float
    momentum: float
    spreading: float


@kernel
def top_of(height: float, depth: float) -> float:
    return max(depth, height + depth / 2)


@kernel
def mean_wind_of(flow: float, surplus: float, top: float) -> float:
    """Ū, from the wind's integral up to the cloud's top.

    The floor is ours. A feeble vertical jet starts with a deficit that would turn Ū negative as the cloud collapses.
    """
    return max(flow + surplus, flow / 4) / top
