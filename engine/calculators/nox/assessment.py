"""From a predicted contribution to the figures that are compared with a limit."""

from ...model.text import Text
from ..sheet import Sheet, calculator
from ..terms import ANY, FRACTION, POSITIVE, Range, Term, choice, term
from .coefficients import EQUILIBRIUM
from .source import DISTANCE, MANUAL

NOX = term("nox", "NOx", "ppm", "氮氧化物浓度", "concentration of NOx")
OZONE = term("ozone", "O3", "ppm", "臭氧背景浓度", "background ozone", usual=Range(0, 0.5))
OXIDATION = term("oxidation", "γo", "", "氧化系数 γ′", "oxidation constant γ′")
NO_SHARE = term("no_share", "a", "", "排放源处 NO 占 NOx 的比例", "share of NO at the source", FRACTION, default=0.83)
PERIOD = choice("period", "昼夜", "day or night", tuple(EQUILIBRIUM))
BETA = term("equilibrium", "β", "", "平衡近似常数", "equilibrium constant")
NO2_SHARE = term("no2_share", "φ", "", "NO₂ 占 NOx 的比例", "share of NO₂")
NO2 = term("no2_ppm", "NO2", "ppm", "二氧化氮浓度", "concentration of NO₂")

CONTRIBUTION = term(
    "contribution", "Cc", "", "年均贡献浓度（与背景同单位）", "annual contribution, in the background's unit"
)
BACKGROUND = term("background", "Cb", "", "背景浓度", "background")
SLOPE = term("slope", "a", "", "回归式斜率", "slope of the regression", POSITIVE, optional=True)
INTERCEPT = term("intercept", "b", "", "回归式截距", "intercept of the regression", ANY, optional=True)
ANNUAL_MEAN = term("annual_mean", "C", "", "年均浓度", "annual mean")
SHARE = term("share", "s", "%", "贡献率", "share of the contribution")
DAILY = term("daily", "Cd", "", "日均浓度统计值", "daily statistic")

CONVERSION: tuple[Term, ...] = (OZONE, OXIDATION, NO_SHARE)
# K·t = γ′·u·[O₃]·x/u, so the wind speed cancels.
NO2_FORMULA = "1 − a/(1 + β)·(exp(−γo·O3·x) + β)"


@calculator(
    "jp-no2",
    Text("NOx 转化为 NO₂（指数近似模型）", "Conversion of NOx to NO₂"),
    MANUAL,
    (NOX, DISTANCE, PERIOD, *CONVERSION),
    (NO2, NO2_SHARE),
)
def no2(sheet: Sheet) -> None:
    sheet.put(BETA, EQUILIBRIUM[sheet.word(PERIOD)])
    sheet.work(NO2_SHARE, NO2_FORMULA)
    sheet.work(NO2, "NOx·φ")


@calculator(
    "jp-daily-statistic",
    Text("叠加背景、贡献率与日均浓度统计值", "Annual mean with background, share and daily statistic"),
    MANUAL,
    (CONTRIBUTION, BACKGROUND, SLOPE, INTERCEPT),
    (ANNUAL_MEAN, SHARE, DAILY),
)
def daily_statistic(sheet: Sheet) -> None:
    """The regression is local, so its constants are inputs. All concentrations are in one unit."""
    if sheet.work(ANNUAL_MEAN, "Cc + Cb"):
        sheet.work(SHARE, "100·Cc/C")
    if SLOPE in sheet or INTERCEPT in sheet:
        sheet.need(SLOPE, INTERCEPT)
        sheet.work(DAILY, "a·C + b")


CALCULATORS = (no2, daily_statistic)
