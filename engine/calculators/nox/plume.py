"""One weather case: the plume, weak-wind and calm formulas, each averaged over a sector of 22.5°."""

from ...model.text import Text
from ..sheet import Sheet, calculator
from ..terms import choice, term
from .coefficients import REGIMES, puff_spread, regime_of, sigma_formula
from .source import (
    CONCENTRATIONS,
    DILUTION,
    DISTANCE,
    EFFECTIVE_HEIGHT,
    GRADIENTS,
    HEAT,
    HEIGHTS,
    MANUAL,
    PERIOD,
    RATES,
    RECEPTOR_HEIGHT,
    RISE,
    SIGMA_Y,
    SIGMA_Z,
    SOURCE_WIND,
    STABILITY,
    STACK_HEIGHT,
    UNCONFIRMED,
    WIND,
    WIND_HEIGHT,
    concentrations,
    effective_height,
    wind_at_source,
)

REGIME = choice("regime", "适用公式（有风、弱风、静风）", "formula used", REGIMES)
ALPHA = term("alpha", "α", "m/s", "水平扩散系数", "horizontal growth rate")
GAMMA = term("gamma", "γ", "m/s", "垂直扩散系数", "vertical growth rate")

REFLECTED = "(exp(−(z − He)^2/(2·σz^2)) + exp(−(z + He)^2/(2·σz^2)))"
_ETA_SQUARED = {sign: f"(x^2 + (α/γ)^2·(z {sign} He)^2)" for sign in "−+"}
_WEAK_TERMS = (f"exp(−u^2·(z {sign} He)^2/(2·γ^2·{eta}))/{eta}" for sign, eta in _ETA_SQUARED.items())
_DILUTION = {
    "plume": f"{REFLECTED}/(√(2·π)·(π/8)·x·σz·u)",
    "weak_wind": f"({' + '.join(_WEAK_TERMS)})/(√(2·π)·(π/8)·γ)",
    "calm": f"(1/{_ETA_SQUARED['−']} + 1/{_ETA_SQUARED['+']})/((2·π)^1.5·γ)",
}


@calculator(
    "jp-sigma",
    Text("扩散参数（Pasquill-Gifford）", "Pasquill-Gifford spreads"),
    MANUAL,
    (STABILITY, DISTANCE),
    (SIGMA_Y, SIGMA_Z),
)
def sigma(sheet: Sheet) -> None:
    sheet.work(SIGMA_Y, sigma_formula(sheet.word(STABILITY), "sigma_y", sheet[DISTANCE]))
    sheet.work(SIGMA_Z, sigma_formula(sheet.word(STABILITY), "sigma_z", sheet[DISTANCE]))


@calculator(
    "jp-plume-rise",
    Text("源高处风速与有效源高", "Wind at the stack top, and effective height"),
    MANUAL,
    (STACK_HEIGHT, HEAT, WIND, WIND_HEIGHT, STABILITY, PERIOD, *GRADIENTS),
    (EFFECTIVE_HEIGHT, RISE, SOURCE_WIND),
)
def rise(sheet: Sheet) -> None:
    wind_at_source(sheet)
    if HEAT in sheet:
        effective_height(sheet)


@calculator(
    "jp-concentration",
    Text("一种气象条件下的浓度（有风、弱风、静风）", "Concentration in one weather case: plume, weak wind or calm"),
    MANUAL,
    (*RATES, DISTANCE, WIND, STABILITY, *HEIGHTS, PERIOD, *GRADIENTS, RECEPTOR_HEIGHT),
    (*CONCENTRATIONS, REGIME, SOURCE_WIND, EFFECTIVE_HEIGHT),
)
def concentration(sheet: Sheet) -> None:
    prepare_case(sheet)
    if sheet.word(REGIME) == "plume":
        sheet.work(SIGMA_Z, sigma_formula(sheet.word(STABILITY), "sigma_z", sheet[DISTANCE]))
    sheet.work(DILUTION, _DILUTION[sheet.word(REGIME)])
    concentrations(sheet)


def prepare_case(sheet: Sheet) -> None:
    """Work out all that does not depend on distance."""
    regime = regime_of(wind_at_source(sheet))
    sheet.put(REGIME, regime)
    effective_height(sheet)
    if regime != "plume":
        for each, value in zip((ALPHA, GAMMA), puff_spread(sheet.word(STABILITY), regime), strict=True):
            sheet.put(each, value)
    if regime == "weak_wind":
        sheet.note(UNCONFIRMED)


def dilution_at(case: Sheet, distance: float) -> float:
    """The concentration for unit emission in a prepared case."""
    regime = case.word(REGIME)
    spread = (
        case.value(sigma_formula(case.word(STABILITY), "sigma_z", distance), x=distance) if regime == "plume" else 0
    )
    return case.value(_DILUTION[regime], x=distance, σz=spread)


CALCULATORS = (sigma, rise, concentration)
