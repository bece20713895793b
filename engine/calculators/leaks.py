"""Leak rates through a hole (HJ 169-2018 F.1 to F.8). Pressures are absolute."""

from ..model.text import Text
from .sheet import Sheet, calculator, hj169, require
from .terms import (
    AMBIENT_PRESSURE,
    DENSITY,
    FRACTION,
    GAS_CONSTANT,
    GRAVITY,
    HEAT_CAPACITY,
    LATENT_HEAT,
    LEAK_MASS,
    LEAK_RATE,
    MOLAR_MASS,
    POSITIVE,
    TEMPERATURE,
    Range,
    flag,
    term,
)

COEFFICIENT = term("discharge_coefficient", "Cd", "", "泄漏系数", "discharge coefficient", Range(0, 1, above=True))
HOLE_AREA = term("hole_area", "A", "m2", "裂口面积", "hole area", POSITIVE, usual=Range(0, 2), optional=True)
HOLE_DIAMETER = term(
    "hole_diameter", "d", "m", "裂口直径", "hole diameter", POSITIVE, usual=Range(0, 1.6), optional=True
)
PRESSURE = term("pressure", "P", "Pa", "容器内绝对压力", "absolute pressure in the vessel", POSITIVE)
LIQUID_HEIGHT = term("liquid_height", "h", "m", "裂口之上液位高度", "liquid height above the hole")
DURATION = term("duration", "t", "s", "泄漏时间", "leak time", optional=True)
HEAT_RATIO = term("heat_capacity_ratio", "γ", "", "绝热指数", "heat capacity ratio", Range(1, 2, above=True))
PRESSURE_RATIO = term("pressure_ratio", "r", "", "压力比", "pressure ratio")
CRITICAL_RATIO = term("critical_ratio", "rc", "", "临界压力比", "critical pressure ratio")
CRITICAL_FLOW = flag("critical", "临界流（音速流动）", "critical (sonic) flow")
OUTFLOW_FACTOR = term("outflow_factor", "Y", "", "流出系数", "outflow factor")
CRITICAL_PRESSURE = term("critical_pressure", "Pc", "Pa", "临界压力", "critical pressure", optional=True)
VAPOUR_DENSITY = term("vapour_density", "ρv", "kg/m3", "蒸气密度", "vapour density", POSITIVE)
CRITICAL_BOILING_POINT = term(
    "critical_boiling_point", "Tc", "K", "临界压力下的沸点", "boiling point at the critical pressure", POSITIVE
)
VAPOUR_FRACTION = term("vapour_fraction", "Fv", "", "蒸发的液体占比", "fraction vaporised", FRACTION, optional=True)
MIXTURE_DENSITY = term("mixture_density", "ρm", "kg/m3", "两相混合物平均密度", "mean density of the mixture", POSITIVE)


@calculator(
    "hole-area",
    Text("圆形裂口的面积", "Area of a round hole"),
    Text("HJ 169-2018 附录 F.1", "HJ 169-2018 appendix F.1"),
    (HOLE_DIAMETER.needed(),),
    (HOLE_AREA,),
)
def hole_area(sheet: Sheet) -> None:
    _hole_area(sheet)


@calculator(
    "liquid-leak",
    Text("液体泄漏速率", "Liquid leak rate"),
    hj169("F.1"),
    (
        *(COEFFICIENT, HOLE_AREA, HOLE_DIAMETER, DENSITY, LIQUID_HEIGHT),
        *(PRESSURE.if_known(), AMBIENT_PRESSURE, GRAVITY, DURATION),
    ),
    (LEAK_RATE, LEAK_MASS, HOLE_AREA),
)
def liquid_leak(sheet: Sheet) -> None:
    """Valid while the liquid does not flash in the hole. A vessel with no pressure given is open to the air."""
    _hole_area(sheet)
    if PRESSURE not in sheet:
        sheet.work(PRESSURE, "P0")
    require(
        sheet.value("(P − P0)/ρ + g·h") >= 0,
        "容器内压力加液柱静压低于环境压力，液体不会流出；压力应取绝对压力。",
        "The pressure and the head of liquid are below ambient pressure, so nothing flows out; give absolute pressure.",
    )
    sheet.work(LEAK_RATE, "Cd·A·ρ·√(2·(P − P0)/ρ + 2·g·h)", "F.1")
    _leak_mass(sheet)


@calculator(
    "gas-leak",
    Text("气体泄漏速率（临界流、次临界流）", "Gas leak rate, critical or subcritical"),
    hj169("F.2–F.5"),
    (
        *(COEFFICIENT, HOLE_AREA, HOLE_DIAMETER, PRESSURE, TEMPERATURE, MOLAR_MASS, HEAT_RATIO),
        *(AMBIENT_PRESSURE, GAS_CONSTANT, OUTFLOW_FACTOR.if_known(), DURATION),
    ),
    (LEAK_RATE, LEAK_MASS, HOLE_AREA, CRITICAL_FLOW, CRITICAL_RATIO, OUTFLOW_FACTOR),
)
def gas_leak(sheet: Sheet) -> None:
    """An ideal gas, at the vessel's initial pressure throughout. A given outflow factor replaces the calculated one."""
    _hole_area(sheet)
    _require_overpressure(sheet)
    critical = sheet.work(PRESSURE_RATIO, "P0/P") <= sheet.work(CRITICAL_RATIO, "(2/(γ + 1))^(γ/(γ − 1))", "F.2")
    sheet.put(CRITICAL_FLOW, critical)
    if OUTFLOW_FACTOR not in sheet:
        subcritical = "r^(1/γ)·√(1 − r^((γ − 1)/γ))·√(2/(γ − 1)·((γ + 1)/2)^((γ + 1)/(γ − 1)))"
        sheet.work(OUTFLOW_FACTOR, *(("1", "") if critical else (subcritical, "F.5")))
    sheet.work(LEAK_RATE, "Y·Cd·A·P·√(M·γ/(R·T)·(2/(γ + 1))^((γ + 1)/(γ − 1)))", "F.4")
    _leak_mass(sheet)


@calculator(
    "two-phase-leak",
    Text("两相流泄漏速率", "Two-phase leak rate"),
    hj169("F.6–F.8"),
    (
        *(COEFFICIENT.otherwise(0.8), HOLE_AREA, HOLE_DIAMETER, PRESSURE, CRITICAL_PRESSURE, DENSITY),
        *(VAPOUR_DENSITY.if_known(), VAPOUR_FRACTION, HEAT_CAPACITY.if_known(), TEMPERATURE.if_known()),
        *(CRITICAL_BOILING_POINT.if_known(), LATENT_HEAT.if_known()),
        *(MIXTURE_DENSITY.if_known(), DURATION),
    ),
    (LEAK_RATE, LEAK_MASS, HOLE_AREA, VAPOUR_FRACTION, MIXTURE_DENSITY, CRITICAL_PRESSURE),
)
def two_phase_leak(sheet: Sheet) -> None:
    """The standard prints the critical pressure as "0.55 Pa". We read it as 0.55·P unless it is given."""
    _hole_area(sheet)
    if CRITICAL_PRESSURE not in sheet:
        sheet.work(CRITICAL_PRESSURE, "0.55·P")
    require(
        sheet[PRESSURE] >= sheet[CRITICAL_PRESSURE],
        "临界压力不能高于容器内压力。",
        "The critical pressure cannot exceed the pressure in the vessel.",
    )
    if MIXTURE_DENSITY not in sheet:
        _vapour_fraction(sheet)
        _mixture_density(sheet)
    sheet.work(LEAK_RATE, "Cd·A·√(2·ρm·(P − Pc))", "F.6")
    _leak_mass(sheet)


@calculator(
    "mixture-density",
    Text("两相混合物平均密度", "Mean density of a two-phase mixture"),
    hj169("F.7"),
    (VAPOUR_FRACTION.needed(), VAPOUR_DENSITY, DENSITY),
    (MIXTURE_DENSITY,),
)
def mixture_density(sheet: Sheet) -> None:
    _mixture_density(sheet)


def _mixture_density(sheet: Sheet) -> None:
    sheet.need(VAPOUR_DENSITY)
    sheet.work(MIXTURE_DENSITY, "1/(Fv/ρv + (1 − Fv)/ρ)", "F.7")


def _vapour_fraction(sheet: Sheet) -> None:
    if VAPOUR_FRACTION not in sheet:
        sheet.need(HEAT_CAPACITY, TEMPERATURE, CRITICAL_BOILING_POINT, LATENT_HEAT)
        sheet.work(VAPOUR_FRACTION, "Cp·(T − Tc)/H", "F.8")
    require(
        sheet[VAPOUR_FRACTION] >= 0,
        "物料温度低于临界压力下的沸点，不形成两相流，应按液体泄漏（liquid-leak）计算。",
        "The liquid is below its boiling point at the critical pressure, so it does not flash; use liquid-leak.",
    )
    require(
        sheet[VAPOUR_FRACTION] <= 1,
        "Fv＞1，液体全部蒸发，应按气体泄漏（gas-leak）计算。",
        "Fv is above 1, so all the liquid vaporises; use gas-leak.",
    )


def _require_overpressure(sheet: Sheet) -> None:
    require(
        sheet[PRESSURE] >= sheet[AMBIENT_PRESSURE],
        "容器内压力低于环境压力，气体不会流出；压力应取绝对压力。",
        "The pressure in the vessel is below ambient pressure, so nothing flows out; give absolute pressure.",
    )


def _hole_area(sheet: Sheet) -> None:
    if sheet.either(HOLE_AREA, HOLE_DIAMETER) is HOLE_DIAMETER:
        sheet.work(HOLE_AREA, "π·d^2/4")


def _leak_mass(sheet: Sheet) -> None:
    if DURATION in sheet:
        sheet.work(LEAK_MASS, "Q·t")


CALCULATORS = (hole_area, liquid_leak, gas_leak, two_phase_leak, mixture_density)
