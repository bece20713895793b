"""The five one-hour cases. Each gives the concentration under the plume's axis, by default where it is greatest."""

from ...model.text import Text
from ..sheet import Sheet, calculator, require
from ..terms import AMBIENT_TEMPERATURE, GRAVITY, POSITIVE, Term, flag, records, term
from .coefficients import UNSTABLE_CLASSES, UNSTABLE_WINDS, regime_of, sigma_formula
from .plume import REFLECTED
from .search import find_peak
from .source import (
    CONCENTRATIONS,
    DILUTION,
    DISTANCE,
    EFFECTIVE_HEIGHT,
    HEAT,
    HEIGHTS,
    MANUAL,
    RATES,
    RECEPTOR_HEIGHT,
    RISE,
    SIGMA_Y,
    SIGMA_Z,
    STABILITY,
    STACK_HEIGHT,
    UNCONFIRMED,
    WIND,
    WIND_HEIGHT,
    concentrations,
    effective_height,
    plume_rise,
    wind_at_source,
)

CASES = records("cases", "各气象条件", "each weather case", STABILITY, WIND, EFFECTIVE_HEIGHT, DISTANCE, DILUTION)
LID = term("lid_height", "L", "m", "逆温层底高度", "height of the lid", POSITIVE)
INVERSION = term("inversion", "ΔT", "K", "逆温层顶与底的温差", "temperature step of the lid", POSITIVE, difference=True)
AIR_DENSITY = term("air_density", "ρ", "g/m3", "空气密度", "air density", POSITIVE, default=1225.0)
AIR_HEAT = term("air_heat_capacity", "Cp", "cal/(g·K)", "空气定压比热", "heat capacity of air", POSITIVE, default=0.24)
BUOYANCY = term("buoyancy_flux", "F", "m4/s3", "浮力通量", "buoyancy flux")
LID_STRENGTH = term("lid_strength", "b", "m/s2", "逆温参数", "strength of the lid")
PENETRATION = term("penetration_height", "Zp", "m", "排气筒以上可穿透的高度", "greatest height pierced above the stack")
PENETRATES = flag("penetrates", "烟羽穿透逆温层", "the plume passes through the lid")
CARPENTER_Y = term("sigma_yc", "σyc", "m", "Carpenter 水平扩散参数", "Carpenter's horizontal spread", POSITIVE)
CARPENTER_Z = term("sigma_zc", "σzc", "m", "Carpenter 垂直扩散参数", "Carpenter's vertical spread", POSITIVE)
EDDY = term("eddy_conductivity", "κ", "cal/(m·K·s)", "涡动热传导率", "eddy conductivity", POSITIVE, optional=True)
FUMIGATION_Y = term("sigma_yf", "σyf", "m", "熏烟时的水平扩散参数", "horizontal spread in fumigation")
FUMIGATION_TOP = term("fumigation_height", "Lf", "m", "熏烟时烟羽上端高度", "top of the plume in fumigation")
EXIT_SPEED = term("exit_speed", "Vs", "m/s", "排气速度", "exit speed")
DIAMETER = term("stack_diameter", "D", "m", "排气筒出口内径", "inner diameter of the stack", POSITIVE)
BUILDING = term("building_height", "Hb", "m", "建筑物高度", "building height", POSITIVE)
DROP = term("axis_drop", "ΔHb", "m", "烟羽轴线下降量", "drop of the plume's axis")

_AT: tuple[Term, ...] = (DISTANCE.if_known(), RECEPTOR_HEIGHT)
_RESULTS: tuple[Term, ...] = (*CONCENTRATIONS, DISTANCE, EFFECTIVE_HEIGHT)
_UNDER_LID = " + ".join(
    f"exp(−(z {sign} He {'−' if n < 0 else '+'} {2 * abs(n)}·L)^2/(2·σz^2))" for n in range(-3, 4) for sign in "−+"
)
_NO_WIND = ("烟羽公式不适用于弱风和静风。", "The plume formula does not hold in a weak wind or a calm.")
_PIERCED = Text("烟羽穿透逆温层，不会被封闭在其下。", "The plume passes through the lid, so it is not trapped.")
_ONLY_PENETRATION = Text(
    "烟羽公式不适用于弱风和静风，只判断是否穿透。",
    "In a weak wind or a calm, only the passage through the lid is judged.",
)


@calculator(
    "jp-unstable",
    Text("1 小时浓度：大气不稳定", "One-hour maximum in unstable air"),
    MANUAL,
    (*RATES, WIND.if_known(), STABILITY.if_known(), *HEIGHTS, *_AT),
    (*_RESULTS, STABILITY, WIND, CASES),
)
def unstable(sheet: Sheet) -> None:
    """Without a class or a wind speed, runs those that the method names and works the worst of them."""
    classes = [sheet.word(STABILITY)] if STABILITY in sheet else UNSTABLE_CLASSES
    winds = [sheet[WIND]] if WIND in sheet else UNSTABLE_WINDS
    cases = [sheet.variant({STABILITY: stability, WIND: wind}) for stability in classes for wind in winds]
    for case in cases:
        _require_wind(case)
        effective_height(case)
        _under_axis(case)
    sheet.adopt(max(cases, key=lambda case: case[DILUTION]))
    if len(cases) > 1:
        sheet.put(CASES, [{field.name: case.values[field.name] for field in CASES.fields} for case in cases])


@calculator(
    "jp-lid",
    Text("1 小时浓度：上层逆温", "One-hour maximum under a lid"),
    MANUAL,
    (
        *(*RATES, WIND, STABILITY, LID, *HEIGHTS, INVERSION.if_known(), AMBIENT_TEMPERATURE.otherwise(288.15)),
        *(AIR_DENSITY, AIR_HEAT, GRAVITY, *_AT),
    ),
    (*_RESULTS, PENETRATES, PENETRATION),
)
def lid(sheet: Sheet) -> None:
    """A plume that cannot pierce the lid rises no higher than it."""
    regime = regime_of(wind_at_source(sheet))
    require(sheet.get(STACK_HEIGHT, 0) < sheet[LID], "逆温层底须高于排气筒。", "The lid must be above the stack.")
    if INVERSION in sheet:
        _penetration(sheet, calm=regime == "calm")
        if sheet.values[PENETRATES.name] or regime != "plume":
            sheet.note(_PIERCED if sheet.values[PENETRATES.name] else _ONLY_PENETRATION)
            return
    require(regime == "plume", *_NO_WIND)
    effective_height(sheet)
    if sheet[EFFECTIVE_HEIGHT] > sheet[LID]:
        sheet.work(EFFECTIVE_HEIGHT, "min(He, L)")
    _under_axis(sheet, f"({_UNDER_LID})")


@calculator(
    "jp-fumigation",
    Text("1 小时浓度：接地逆温层崩溃（熏烟）", "One-hour maximum in fumigation"),
    MANUAL,
    (*RATES, WIND, CARPENTER_Y, CARPENTER_Z, *HEIGHTS, STABILITY.if_known(), EDDY, AIR_DENSITY, AIR_HEAT),
    (*_RESULTS, FUMIGATION_TOP),
)
def fumigation(sheet: Sheet) -> None:
    if WIND_HEIGHT in sheet:
        sheet.need(STABILITY)
    require(regime_of(wind_at_source(sheet)) != "calm", "熏烟公式不适用于静风。", "Fumigation needs some wind.")
    effective_height(sheet)
    sheet.work(FUMIGATION_Y, "σyc + 0.47·He")
    sheet.work(FUMIGATION_TOP, "1.1·(He + 2.15·σzc)")
    sheet.work(DILUTION, "1/(√(2·π)·σyf·u·Lf)")
    concentrations(sheet)
    if EDDY in sheet:
        sheet.need(STACK_HEIGHT)
        require(sheet.value("Lf − H0") > 0, "烟羽上端低于排气筒。", "The top of the plume is below the stack.")
        sheet.work(DISTANCE, "u·ρ·Cp·(Lf^2 − H0^2)/(4·κ)")
        sheet.note(UNCONFIRMED)


@calculator(
    "jp-downwash",
    Text("1 小时浓度：烟囱下洗", "One-hour maximum in stack downwash"),
    MANUAL,
    (*RATES, WIND, STABILITY, STACK_HEIGHT, EXIT_SPEED, DIAMETER, WIND_HEIGHT, *_AT),
    (*_RESULTS, RISE),
)
def downwash(sheet: Sheet) -> None:
    _require_wind(sheet)
    require(
        sheet.value("3·u − 2·Vs") >= 0,
        "风速小于排气速度的 2/3，不发生烟囱下洗。",
        "The wind is below two thirds of the exit speed, so there is no downwash.",
    )
    sheet.work(RISE, "2·(Vs/u − 1.5)·D")
    sheet.work(EFFECTIVE_HEIGHT, "max(H0 + ΔH, 0)")
    _under_axis(sheet)


@calculator(
    "jp-downdraft",
    Text("1 小时浓度：建筑物下洗", "One-hour maximum in a building's downdraft"),
    MANUAL,
    (*RATES, WIND, STABILITY, STACK_HEIGHT, BUILDING, RISE.if_known(), HEAT, WIND_HEIGHT, *_AT),
    (*_RESULTS, DROP),
)
def downdraft(sheet: Sheet) -> None:
    _require_wind(sheet)
    if sheet.either(RISE, HEAT) is HEAT:
        plume_rise(sheet)
    # The printed constants leave the middle piece a hair below zero at H0/Hb = 2.5, where it ends.
    sheet.work(DROP, "max(0.333 − 0.2563·max(H0/Hb − 1.2, 0), 0)·ΔH")
    sheet.work(EFFECTIVE_HEIGHT, "H0 + ΔH − ΔHb")
    _under_axis(sheet)


def _penetration(sheet: Sheet, *, calm: bool) -> None:
    sheet.need(HEAT, STACK_HEIGHT)
    sheet.work(BUOYANCY, "g·QH/(π·Cp·ρ·T0)")
    sheet.work(LID_STRENGTH, "g·ΔT/T0")
    reach = sheet.work(PENETRATION, "4·F^0.4·b^(−0.6)" if calm else "2.0·√(F/(u·b))")
    sheet.put(PENETRATES, sheet.value("L − H0") <= reach)
    if not calm:
        sheet.note(UNCONFIRMED)


def _require_wind(sheet: Sheet) -> None:
    require(regime_of(wind_at_source(sheet)) == "plume", *_NO_WIND)


def _under_axis(sheet: Sheet, vertical: str = REFLECTED) -> None:
    formula = f"{vertical}/(2·π·σy·σz·u)"

    def spreads(distance: float) -> dict[Term, str]:
        # The tables of σy hold for a sampling time of three minutes.
        return {
            SIGMA_Y: f"{sigma_formula(sheet.word(STABILITY), 'sigma_y', distance)}·(60/3)^0.2",
            SIGMA_Z: sigma_formula(sheet.word(STABILITY), "sigma_z", distance),
        }

    def dilution(distance: float) -> float:
        sigmas = {each.symbol: sheet.value(law, x=distance) for each, law in spreads(distance).items()}
        return sheet.value(formula, **sigmas)

    if DISTANCE not in sheet:
        find_peak(sheet, dilution)
    for each, law in spreads(sheet[DISTANCE]).items():
        sheet.work(each, law)
    sheet.work(DILUTION, formula)
    concentrations(sheet)


CALCULATORS = (unstable, lid, fumigation, downwash, downdraft)
