"""The water that an accident leaves on a site, and the pool that must hold it. HJ 169 itself gives no formula."""

from ..model.text import Text
from .sheet import Sheet, calculator, require
from .terms import ANY, Range, Term, records, term

FLOW = term("flow", "Q", "L/s", "消防用水流量（室外或合计）", "fire-water flow, outdoor or total")
INDOOR_FLOW = term("indoor_flow", "Qi", "L/s", "室内消防用水流量", "indoor fire-water flow", optional=True)
DURATION = term("duration", "t", "h", "火灾延续时间", "duration of the fire", usual=Range(0, 24))
OTHER_FLOW = term("other_flow", "Qs", "L/s", "喷淋、冷却等其他流量", "sprinkler or cooling flow", optional=True)
OTHER_DURATION = term("other_duration", "ts", "h", "其他用水的持续时间", "duration of that flow", optional=True)
MATERIAL = term("material_volume", "V1", "m3", "最大储罐或装置的物料量", "contents of the largest vessel")
FIRE_WATER = term("fire_water_volume", "V2", "m3", "消防水量", "fire water")
TRANSFER = term("transfer_volume", "V3", "m3", "可转输到其他设施的物料量", "volume that can go elsewhere", default=0.0)
BUNDED = term("transfer_volume", "V3", "m3", "围堰净空容量与管道容量", "free volume in bunds and drains", default=0.0)
WASTEWATER = term("wastewater_volume", "V4", "m3", "仍须进入的生产废水量", "process wastewater", default=0.0)
RAIN = term("rain_volume", "V5", "m3", "可能进入的降雨量", "rain water")
DAILY_RAIN = term("daily_rainfall", "q", "mm", "平均日降雨量", "rainfall on a mean rain day", optional=True)
ANNUAL_RAIN = term("annual_rainfall", "qa", "mm", "年平均降雨量", "annual rainfall", optional=True)
RAIN_DAYS = term("rain_days", "n", "d", "年平均降雨日数", "rain days a year", Range(0, 366, above=True), optional=True)
CATCHMENT = term("catchment_area", "F", "ha", "雨水汇水面积", "catchment area", usual=Range(0, 500))
RAIN_HOURS = term("rain_hours", "tr", "h", "计入的降雨历时", "hours of rain counted", optional=True)
UNITS = records("units", "各罐组或装置", "tank groups or units", MATERIAL, FIRE_WATER, TRANSFER).if_known()
WORST_UNIT = term("worst_unit_volume", "Vmax", "m3", "最不利罐组或装置的水量", "volume from the worst unit", ANY)
POOL_VOLUME = term("pool_volume", "V", "m3", "所需事故池容积", "pool volume needed")

_RAIN_INPUTS: tuple[Term, ...] = (DAILY_RAIN, ANNUAL_RAIN, RAIN_DAYS, RAIN_HOURS)


@calculator(
    "fire-water",
    Text("消防水量", "Fire water"),
    Text("Q/SY 1190-2013；流量见 GB 50974-2014", "Q/SY 1190-2013, with flows from GB 50974-2014"),
    (FLOW, INDOOR_FLOW, DURATION, OTHER_FLOW, OTHER_DURATION),
    (FIRE_WATER,),
)
def fire_water(sheet: Sheet) -> None:
    formula = "3.6·(Q + Qi)·t" if INDOOR_FLOW in sheet else "3.6·Q·t"
    if OTHER_FLOW in sheet:
        formula += " + 3.6·Qs·ts" if OTHER_DURATION in sheet else " + 3.6·Qs·t"
    sheet.work(FIRE_WATER, formula)


@calculator(
    "rain-water",
    Text("事故时可能进入收集系统的降雨量", "Rain that enters the collection system"),
    Text.same("Q/SY 1190-2013"),
    (CATCHMENT, *_RAIN_INPUTS),
    (RAIN, DAILY_RAIN),
)
def rain_water(sheet: Sheet) -> None:
    _rain(sheet)


@calculator(
    "accident-pool",
    Text("事故应急池容积", "Accident pool volume"),
    Text.same("Q/SY 1190-2013"),
    (
        *(MATERIAL.if_known(), FIRE_WATER.if_known(), TRANSFER, UNITS, WASTEWATER),
        *(RAIN.if_known(), CATCHMENT.if_known(), *_RAIN_INPUTS),
    ),
    (POOL_VOLUME, RAIN),
)
def accident_pool(sheet: Sheet) -> None:
    """V = (V1 + V2 − V3)max + V4 + V5, for one unit or for the worst of several."""
    _rain_if_any(sheet)
    worst = sheet
    if sheet.either(MATERIAL, UNITS) is UNITS:
        worst = max(sheet.rows(UNITS), key=lambda unit: unit.value("V1 + V2 − V3"))
    worst.need(FIRE_WATER)
    sheet.symbols |= worst.symbols
    sheet.work(WORST_UNIT, "V1 + V2 − V3")
    _pool_volume(sheet, "Vmax + V4 + V5")


@calculator(
    "accident-pool-gb50483",
    Text("事故应急池容积（GB 50483 形式）", "Accident pool volume, in the form of GB 50483"),
    Text("GB 50483-2009 第 6.6 节条文说明", "GB 50483-2009, commentary to 6.6"),
    (MATERIAL, FIRE_WATER, BUNDED, RAIN.if_known(), CATCHMENT.if_known(), *_RAIN_INPUTS),
    (POOL_VOLUME, RAIN),
)
def accident_pool_gb50483(sheet: Sheet) -> None:
    _rain_if_any(sheet)
    _pool_volume(sheet, "(V1 + V2 + V5) − V3")


def _pool_volume(sheet: Sheet, formula: str) -> None:
    sheet.work(POOL_VOLUME, formula if sheet.value(formula) >= 0 else f"max({formula}, 0)")


def _rain_if_any(sheet: Sheet) -> None:
    if any(each in sheet for each in (CATCHMENT, *_RAIN_INPUTS)):
        require(
            RAIN not in sheet,
            "rain_volume 与降雨参数只能给出其一。",
            "Give rain_volume or the rainfall figures, not both.",
        )
        _rain(sheet)
    elif RAIN not in sheet:
        sheet.put(RAIN, 0.0)
        sheet.note(Text("未给出降雨量，按 0 计。", "No rain was given, so none is counted."))


def _rain(sheet: Sheet) -> None:
    sheet.need(CATCHMENT)
    if sheet.either(DAILY_RAIN, ANNUAL_RAIN) is ANNUAL_RAIN:
        sheet.need(RAIN_DAYS)
        sheet.work(DAILY_RAIN, "qa/n")
    sheet.work(RAIN, "10·q·F·tr/24" if RAIN_HOURS in sheet else "10·q·F")


CALCULATORS = (fire_water, rain_water, accident_pool, accident_pool_gb50483)
