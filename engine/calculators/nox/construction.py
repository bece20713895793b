"""Building work: the exhaust of site machinery, and the dust that falls around it."""

import math

from ...model.text import Text
from ..sheet import Sheet, calculator, require
from ..terms import POSITIVE, Range, records, term
from .annual import DIRECTION, FREQUENCY
from .source import DISTANCE, MANUAL, WIND

POWER = term("power", "P", "kW", "额定功率", "rated power", POSITIVE)
FUEL_USE = term("fuel_use", "f", "L/kWh", "燃料消耗率", "fuel use", POSITIVE, usual=Range(0.01, 1))
NOX_FACTOR = term("nox_factor", "Cn", "g/kWh", "NOx 排放系数", "engine factor for NOx")
PARTICLE_FACTOR = term("particle_factor", "Cs", "g/kWh", "颗粒物排放系数", "engine factor for particles")
TEST_FUEL_USE = term("test_fuel_use", "b", "g/kWh", "ISO-C1 平均燃料消耗率", "ISO-C1 mean fuel use", POSITIVE)
FUEL_MASS = term("fuel_mass", "Br", "g/kWh", "按质量计的燃料消耗率", "fuel use by mass")
NOX = term("nox", "En", "g/h", "NOx 排放量", "emission of NOx")
PARTICLES = term("particles", "Es", "g/h", "颗粒物排放量", "emission of particles")

BASE_DUSTFALL = term("base_dustfall", "a", "", "基准降尘量", "base dustfall")
DECLINE = term("decline", "b", "", "降尘的距离衰减指数", "exponent of distance")
UNITS = term("units", "Nu", "", "机械组数", "number of working units")
DAYS = term("working_days", "Nd", "d", "月工作日数", "working days a month", Range(0, 31))
AREA = term("area", "A", "m2", "施工区域面积", "area of the works", POSITIVE, optional=True)
NEAR = term("near", "x1", "m", "至施工区域近边的距离", "distance to the near edge")
FAR = term("far", "x2", "m", "至施工区域远边的距离", "distance to the far edge")
SECTORS = records("sectors", "各风向", "wind sectors", DIRECTION, FREQUENCY, WIND, NEAR, FAR).if_known()
DUSTFALL = term("dustfall", "R", "t/km2/month", "降尘量", "dustfall")


@calculator(
    "jp-machinery",
    Text("施工机械的排放量", "Emissions of site machinery"),
    MANUAL,
    (POWER, FUEL_USE, NOX_FACTOR, PARTICLE_FACTOR, TEST_FUEL_USE),
    (NOX, PARTICLES),
)
def machinery(sheet: Sheet) -> None:
    sheet.work(FUEL_MASS, "f·1000/1.2")
    sheet.work(NOX, "P·Cn·Br/b")
    sheet.work(PARTICLES, "P·Cs·Br/b")


@calculator(
    "jp-dustfall",
    Text("施工降尘量", "Dustfall from building work"),
    MANUAL,
    (BASE_DUSTFALL, DECLINE, UNITS, DAYS, SECTORS, AREA, DISTANCE.if_known(), WIND.if_known()),
    (DUSTFALL,),
)
def dustfall(sheet: Sheet) -> None:
    """Downwind of one point, or from works spread evenly over an area that each wind sector crosses."""
    if sheet.either(SECTORS, DISTANCE) is DISTANCE:
        sheet.need(WIND)
        sheet.work(DUSTFALL, "a·Nu·Nd/max(u0, 1)·max(x, 1)^(−b)")
        return
    sheet.need(AREA)
    sectors = [row.symbols for row in sheet.rows(SECTORS)]
    require(
        all(sector["x1"] <= sector["x2"] for sector in sectors),
        "施工区域的远边不能比近边更近。",
        "The far edge of the works cannot be nearer than the near edge.",
    )
    require(
        round(math.fsum(sector["f"] for sector in sectors)) <= 101,
        "各风向的频率合计超过 100%。",
        "The frequencies of the sectors add up to more than 100%.",
    )
    integral = "ln(max(x2, 1)/max(x1, 1))"
    if sheet[DECLINE] != 2:
        integral = "(max(x2, 1)^(2 − b) − max(x1, 1)^(2 − b))/(2 − b)"
    sheet.add_up(DUSTFALL, f"(f/100)·a·Nu·Nd/max(u0, 1)·(π/8)·{integral}/A", sectors)


CALCULATORS = (machinery, dustfall)
