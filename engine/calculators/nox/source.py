"""What every prediction starts from: the source, the wind at its height and the rise of its plume."""

from ...model.text import Text
from ..sheet import Sheet
from ..terms import POSITIVE, Range, Term, choice, term
from .coefficients import EQUILIBRIUM, STABILITIES, profile_exponent, regime_of, usual_period

MANUAL = Text("日本《窒素酸化物総量規制マニュアル》（2000）", "Japan's NOx total-control manual (2000)")
UNCONFIRMED = Text(
    "所用公式有一部分按该方法的通行形式补全，未与原文核对。",
    "Part of the formula is completed from the method's usual form, and is not confirmed against the manual.",
)

GAS_RATE = term("gas_rate", "Q", "m3N/s", "气态污染物排放量", "emission of a gas", optional=True)
MASS_RATE = term("mass_rate", "Qm", "kg/s", "颗粒物等的排放量", "emission by mass", optional=True)
STABILITY = choice("stability", "大气稳定度", "stability class", STABILITIES)
PERIOD = choice("period", "昼夜", "day or night", tuple(EQUILIBRIUM)).if_known()
WIND = term("wind_speed", "u0", "m/s", "风速", "wind speed", Range(0, 120))
WIND_HEIGHT = term(
    "wind_height", "Ha", "m", "测风高度", "height at which the wind is measured", POSITIVE, optional=True
)
STACK_HEIGHT = term("stack_height", "H0", "m", "排气筒高度", "stack height")
EFFECTIVE_HEIGHT = term("effective_height", "He", "m", "有效源高", "effective height", optional=True)
HEAT = term("heat_emission", "QH", "cal/s", "排出热量", "heat emitted", optional=True)
DAY_GRADIENT = term("day_gradient", "Γd", "K/m", "昼间位温梯度", "gradient of θ by day", POSITIVE, default=0.003)
NIGHT_GRADIENT = term("night_gradient", "Γn", "K/m", "夜间位温梯度", "gradient of θ by night", POSITIVE, default=0.01)
DISTANCE = term("distance", "x", "m", "水平距离", "horizontal distance", POSITIVE)
RECEPTOR_HEIGHT = term("receptor_height", "z", "m", "计算点高度", "receptor height", default=1.5)
SOURCE_WIND = term("source_wind_speed", "u", "m/s", "源高处风速", "wind speed at the source")
RISE = term("plume_rise", "ΔH", "m", "抬升高度", "plume rise")
SIGMA_Y = term("sigma_y", "σy", "m", "水平扩散参数", "horizontal spread", POSITIVE)
SIGMA_Z = term("sigma_z", "σz", "m", "垂直扩散参数", "vertical spread", POSITIVE)
DILUTION = term("dilution", "χ", "s/m3", "单位源强的浓度", "concentration for unit emission")
PPM = term("concentration_ppm", "C", "ppm", "贡献浓度", "contribution")
MG_M3 = term("concentration_mg_m3", "Cm", "mg/m3", "贡献浓度", "contribution")

RATES: tuple[Term, ...] = (GAS_RATE, MASS_RATE)
HEIGHTS: tuple[Term, ...] = (EFFECTIVE_HEIGHT, STACK_HEIGHT.if_known(), HEAT, WIND_HEIGHT)
GRADIENTS: tuple[Term, ...] = (DAY_GRADIENT, NIGHT_GRADIENT)
CONCENTRATIONS: tuple[Term, ...] = (PPM, MG_M3, DILUTION)


def wind_at_source(sheet: Sheet) -> float:
    """Without a height of measurement, the wind given is the wind at the source."""
    if WIND_HEIGHT not in sheet:
        sheet.put(SOURCE_WIND, sheet[WIND])
        return sheet[WIND]
    sheet.need(STACK_HEIGHT)
    return sheet.work(SOURCE_WIND, f"u0·(H0/Ha)^{profile_exponent(sheet.word(STABILITY)):g}")


def period_of(sheet: Sheet) -> str:
    return sheet.word(PERIOD) if PERIOD in sheet else usual_period(sheet.word(STABILITY))


def plume_rise(sheet: Sheet) -> None:
    """Briggs in a calm, and CONCAWE in any wind."""
    sheet.need(HEAT)
    if regime_of(sheet[SOURCE_WIND]) == "calm":
        gradient = NIGHT_GRADIENT if period_of(sheet) == "night" else DAY_GRADIENT
        sheet.work(RISE, f"1.4·QH^(1/4)·{gradient.symbol}^(−3/8)", "Briggs")
    else:
        sheet.work(RISE, "0.175·QH^(1/2)·u^(−3/4)", "CONCAWE")
    sheet.note(UNCONFIRMED)


def effective_height(sheet: Sheet) -> None:
    """A height that is given prevails over the rise of the plume."""
    if EFFECTIVE_HEIGHT not in sheet:
        sheet.either(EFFECTIVE_HEIGHT, HEAT)
        sheet.need(STACK_HEIGHT)
        plume_rise(sheet)
        sheet.work(EFFECTIVE_HEIGHT, "H0 + ΔH")


def concentrations(sheet: Sheet) -> None:
    if GAS_RATE in sheet:
        sheet.work(PPM, "Q·χ·10^6")
    if MASS_RATE in sheet:
        sheet.work(MG_M3, "Qm·χ·10^6")
