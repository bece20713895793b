"""The pool that a spill forms, and what evaporates from it (HJ 169-2018 F.9 to F.13)."""

from ..model.text import Text
from .sheet import Sheet, calculator, hj169, require
from .terms import (
    AMBIENT_TEMPERATURE,
    DENSITY,
    FRACTION,
    GAS_CONSTANT,
    HEAT_CAPACITY,
    LATENT_HEAT,
    LEAK_MASS,
    LEAK_RATE,
    MOLAR_MASS,
    POSITIVE,
    TEMPERATURE,
    WIND_SPEED,
    Range,
    term,
)

BOILING_POINT = term("boiling_point", "Tb", "K", "沸点", "boiling point", POSITIVE)
FLASH_FRACTION = term("flash_fraction", "Fv", "", "闪蒸比例", "flash fraction", FRACTION)
FLASH_RATE = term("flash_rate", "Q1", "kg/s", "闪蒸蒸发速率", "flash evaporation rate")
HEAT_RATE = term("heat_rate", "Q2", "kg/s", "热量蒸发速率", "heat evaporation rate")
MASS_RATE = term("mass_rate", "Q3", "kg/s", "质量蒸发速率", "mass evaporation rate")
FLASH_TIME = term("flash_time", "t1", "s", "闪蒸蒸发时间", "flash evaporation time", optional=True)
HEAT_TIME = term("heat_time", "t2", "s", "热量蒸发时间", "heat evaporation time", optional=True)
MASS_TIME = term("mass_time", "t3", "s", "从泄漏到清理完毕的时间", "time from leak to end of clean-up", optional=True)
DURATION = term("duration", "t", "s", "蒸发时间", "evaporation time", POSITIVE)
EVAPORATED = term("evaporated_mass", "Wp", "kg", "蒸发量", "mass evaporated")
CONDUCTIVITY = term("conductivity", "λ", "W/(m·K)", "表面热导系数", "conductivity of the ground", POSITIVE)
DIFFUSIVITY = term("diffusivity", "α", "m2/s", "表面热扩散系数", "thermal diffusivity of the ground", POSITIVE)
POOL_AREA = term("pool_area", "S", "m2", "液池面积", "pool area")
POOL_RADIUS = term("pool_radius", "r", "m", "液池等效半径", "equivalent radius of the pool")
POOL_DEPTH = term("pool_depth", "δ", "m", "液池深度", "pool depth")
VAPOUR_PRESSURE = term("vapour_pressure", "p", "Pa", "液体表面蒸气压", "vapour pressure")
STABILITY_N = term("stability_n", "n", "", "大气稳定度系数 n", "stability coefficient n", FRACTION)
STABILITY_A = term("stability_a", "a", "", "大气稳定度系数 α", "stability coefficient a", usual=Range(1e-3, 1e-2))
VOLUME = term("spill_volume", "V", "m3", "泄漏液体体积", "volume spilt")
BUND_AREA = term("bund_area", "Sb", "m2", "围堰内面积", "area inside the bund", POSITIVE, optional=True)
THICKNESS = term(
    "least_thickness", "δmin", "m", "最小液层厚度", "least pool thickness", POSITIVE, usual=Range(0, 0.1), optional=True
)


@calculator(
    "pool-size",
    Text("液池面积与等效半径（有、无围堰）", "Pool size, with or without a bund"),
    Text("HJ 169-2018 8.2.2.1、附录 F", "HJ 169-2018 8.2.2.1 and appendix F"),
    (LEAK_MASS.if_known(), DENSITY.if_known(), THICKNESS, BUND_AREA),
    (POOL_AREA, POOL_RADIUS, POOL_DEPTH),
)
def pool_size(sheet: Sheet) -> None:
    """The spill spreads at once to its least thickness or to the bund, whichever it meets first."""
    if BUND_AREA not in sheet or THICKNESS in sheet:
        sheet.need(LEAK_MASS, DENSITY, THICKNESS)
    if LEAK_MASS in sheet and DENSITY in sheet:
        sheet.work(VOLUME, "W/ρ")
    if THICKNESS in sheet:
        sheet.work(POOL_AREA, "min(V/δmin, Sb)" if BUND_AREA in sheet else "V/δmin")
    else:
        sheet.work(POOL_AREA, "Sb")
    _radius_or_area(sheet)
    if VOLUME in sheet and sheet[POOL_AREA]:
        sheet.work(POOL_DEPTH, "V/S")


@calculator(
    "equivalent-radius",
    Text("液池面积与等效半径的换算", "Equivalent radius of a pool from its area, or the reverse"),
    Text("HJ 169-2018 附录 F.1.4", "HJ 169-2018 appendix F.1.4"),
    (POOL_AREA.if_known(), POOL_RADIUS.if_known()),
    (POOL_RADIUS, POOL_AREA),
)
def equivalent_radius(sheet: Sheet) -> None:
    _radius_or_area(sheet)


@calculator(
    "flash-evaporation",
    Text("闪蒸蒸发", "Flash evaporation"),
    hj169("F.9–F.10"),
    (LEAK_RATE.if_known(), HEAT_CAPACITY, TEMPERATURE, BOILING_POINT, LATENT_HEAT),
    (FLASH_RATE, FLASH_FRACTION),
)
def flash_evaporation(sheet: Sheet) -> None:
    """Nothing flashes below the boiling point, and no more than all of the liquid above it."""
    fraction = "Cp·(T − Tb)/H"
    sheet.work(FLASH_FRACTION, fraction if sheet.value(fraction) in FRACTION else f"min(max({fraction}, 0), 1)", "F.9")
    if LEAK_RATE in sheet:
        sheet.work(FLASH_RATE, "Q·Fv", "F.10")


@calculator(
    "heat-evaporation",
    Text("热量蒸发", "Heat evaporation"),
    hj169("F.11"),
    (
        *(POOL_AREA.if_known(), POOL_RADIUS.if_known(), CONDUCTIVITY, DIFFUSIVITY),
        *(AMBIENT_TEMPERATURE, BOILING_POINT, LATENT_HEAT, DURATION),
    ),
    (HEAT_RATE, EVAPORATED),
)
def heat_evaporation(sheet: Sheet) -> None:
    """The rate at the end of the evaporation time. Ground that is colder than the boiling point boils nothing off."""
    if sheet.either(POOL_AREA, POOL_RADIUS) is POOL_RADIUS:
        _radius_or_area(sheet)
    warmth = "(T0 − Tb)" if sheet[AMBIENT_TEMPERATURE] >= sheet[BOILING_POINT] else "max(T0 − Tb, 0)"
    sheet.work(HEAT_RATE, f"λ·S·{warmth}/(H·√(π·α·t))", "F.11")
    sheet.work(EVAPORATED, "Q2·t", "F.13")


@calculator(
    "mass-evaporation",
    Text("质量蒸发", "Mass evaporation"),
    hj169("F.12"),
    (
        *(POOL_RADIUS.if_known(), POOL_AREA.if_known(), VAPOUR_PRESSURE, MOLAR_MASS, AMBIENT_TEMPERATURE, WIND_SPEED),
        *(STABILITY_N, STABILITY_A, GAS_CONSTANT, DURATION.if_known()),
    ),
    (MASS_RATE, EVAPORATED, POOL_RADIUS),
)
def mass_evaporation(sheet: Sheet) -> None:
    if sheet.either(POOL_RADIUS, POOL_AREA) is POOL_AREA:
        _radius_or_area(sheet)
    sheet.work(MASS_RATE, "a·p·M/(R·T0)·u^((2 − n)/(2 + n))·r^((4 + n)/(2 + n))", "F.12")
    if DURATION in sheet:
        sheet.work(EVAPORATED, "Q3·t", "F.13")


@calculator(
    "total-evaporation",
    Text("液体蒸发总量", "Total mass evaporated"),
    hj169("F.13"),
    (FLASH_RATE.if_known(), FLASH_TIME, HEAT_RATE.if_known(), HEAT_TIME, MASS_RATE.if_known(), MASS_TIME),
    (EVAPORATED,),
)
def total_evaporation(sheet: Sheet) -> None:
    """The sum over whichever kinds of evaporation are given. It is not capped at the mass leaked."""
    kinds = ((FLASH_RATE, FLASH_TIME), (HEAT_RATE, HEAT_TIME), (MASS_RATE, MASS_TIME))
    require(
        any(rate in sheet for rate, _ in kinds),
        "至少要给出一种蒸发的速率和时间。",
        "Give the rate and the time of at least one kind of evaporation.",
    )
    acting = [(rate, time) for rate, time in kinds if sheet.get(rate, 0)]
    sheet.need(*(time for _, time in acting))
    sheet.work(EVAPORATED, " + ".join(f"{rate.symbol}·{time.symbol}" for rate, time in acting) or "0", "F.13")


def _radius_or_area(sheet: Sheet) -> None:
    """Work out whichever of the two is not on the sheet."""
    if sheet.either(POOL_AREA, POOL_RADIUS) is POOL_AREA:
        sheet.work(POOL_RADIUS, "√(S/π)")
    else:
        sheet.work(POOL_AREA, "π·r^2")


CALCULATORS = (pool_size, equivalent_radius, flash_evaporation, heat_evaporation, mass_evaporation, total_evaporation)
