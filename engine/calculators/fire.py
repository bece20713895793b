"""What an oil fire gives off (HJ 169-2018 F.14 and F.15). The two formulas use different units, as printed."""

from ..model.text import Text
from .sheet import Sheet, calculator, hj169
from .terms import PERCENT, WHOLE_PERCENT, term

BURNT_HOURLY = term("burning_rate", "B", "kg/h", "物质燃烧量", "burning rate")
SULPHUR = term("sulphur_content", "S", "%", "含硫量", "sulphur content", PERCENT)
SO2_RATE = term("so2_rate", "G", "kg/h", "二氧化硫排放速率", "release rate of SO₂")
BURNT_EACH_SECOND = term("burning_rate", "Q", "t/s", "参与燃烧的物质量", "burning rate")
INCOMPLETE = term(
    "incomplete_combustion", "q", "%", "化学不完全燃烧值", "incomplete combustion", PERCENT, usual=WHOLE_PERCENT
)
CARBON = term("carbon_content", "C", "%", "含碳量", "carbon content", PERCENT, usual=WHOLE_PERCENT, default=85.0)
CO_RATE = term("co_rate", "G", "kg/s", "一氧化碳产生量", "release rate of CO")


@calculator(
    "fire-so2", Text("火灾伴生二氧化硫", "SO₂ from a fire"), hj169("F.14"), (BURNT_HOURLY, SULPHUR), (SO2_RATE,)
)
def fire_so2(sheet: Sheet) -> None:
    sheet.work(SO2_RATE, "2·B·(S/100)", "F.14")


@calculator(
    "fire-co",
    Text("火灾伴生一氧化碳", "CO from a fire"),
    hj169("F.15"),
    (BURNT_EACH_SECOND, INCOMPLETE, CARBON),
    (CO_RATE,),
)
def fire_co(sheet: Sheet) -> None:
    sheet.work(CO_RATE, "2330·(q/100)·(C/100)·Q", "F.15")


CALCULATORS = (fire_so2, fire_co)
