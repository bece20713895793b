"""Units as people write them, converted exactly."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from .notation import squeeze

# Exponents of mass, length, time, temperature and amount of substance.
Dimension = tuple[int, ...]

_SIMPLE_UNITS: dict[Dimension, dict[str, str]] = {
    (0, 0, 0, 0, 0): {"1 无量纲 人 套 个 台 座 次": "1", "%": "0.01", "‰": "0.001", "ppm": "1e-6", "ppb": "1e-9"},
    (1, 0, 0, 0, 0): {
        "kg 千克 公斤": "1", "g 克": "1e-3", "mg 毫克": "1e-6", "μg ug 微克": "1e-9", "ng": "1e-12", "pg": "1e-15",
        "t 吨": "1e3", "kt": "1e6", "万t 万吨": "1e7",
    },
    (0, 1, 0, 0, 0): {"m 米": "1", "km 千米 公里": "1e3", "cm 厘米": "0.01", "mm 毫米": "1e-3"},
    (0, 2, 0, 0, 0): {"平方米": "1", "平方厘米": "1e-4", "ha hm2 公顷": "1e4", "平方公里": "1e6", "亩": "2000/3"},
    (0, 3, 0, 0, 0): {"立方米 立方 Nm3 m3N": "1", "L 升": "1e-3", "mL 毫升": "1e-6", "万m3 万立方米": "1e4"},
    (0, 0, 1, 0, 0): {
        "s 秒 sec": "1", "min 分钟": "60", "h 小时 hr": "3600", "d 天 日": "86400", "a 年 y yr": "31536000",
    },
    (0, 0, 0, 1, 0): {"K °C 摄氏度": "1"},
    (0, 0, 0, 0, 1): {"mol": "1", "kmol": "1e3"},
    (1, -1, -2, 0, 0): {
        "Pa 帕": "1", "hPa": "100", "kPa 千帕": "1e3", "MPa 兆帕": "1e6", "bar": "1e5", "atm": "101325",
        "mmHg": "101325/760",
    },
    (1, 2, -2, 0, 0): {"J": "1", "kJ": "1e3", "MJ": "1e6", "cal": "4.184", "kcal": "4184", "kWh": "3.6e6"},
    (1, 2, -3, 0, 0): {"W": "1", "kW": "1e3"},
}  # fmt: skip
_CELSIUS = ("°C", "摄氏度")
_ICE_POINT = Fraction("273.15")
_MULTIPLIER = re.compile(r"[×x*]?10(?:\^(-?\d{1,2})|(-\d|[2-9](?=[^\d.])))(?![\d.])")
_FACTOR = re.compile(r"(.+?)\^?(-?[1-3])?")


@dataclass(frozen=True, slots=True)
class Unit:
    """A value in this unit is ``value * size + offset`` in SI."""

    dimension: Dimension
    size: Fraction
    offset: Fraction = Fraction(0)


_UNITS = {
    name: Unit(dimension, Fraction(size))
    for dimension, sizes in _SIMPLE_UNITS.items()
    for names, size in sizes.items()
    for name in names.split()
}
# KG, Mpa and T are typing habits, so case is ignored once the exact spelling has failed.
_UNITS_IN_ANY_CASE = {name.lower(): unit for name, unit in _UNITS.items()}


@lru_cache(maxsize=4096)
def parse_unit(written: str) -> Unit | None:
    """The unit that ``written`` spells, such as 吨, kg/m³ or J/(kg·K); None if it spells none. Empty means a ratio."""
    power, spelling = without_multiplier(squeeze(written))
    if spelling in _CELSIUS:
        return Unit(_UNITS["K"].dimension, Fraction(1), _ICE_POINT)
    dimension, size = _UNITS["1"].dimension, Fraction(10) ** power
    for position, part in enumerate(re.split("[/每]", re.sub("[()]", "", spelling))):
        if position and not part:
            return None
        for factor in filter(None, re.split("[·•⋅*.]", part)):
            unit, power = _simple_unit(factor)
            if unit is None:
                return None
            power = -power if position else power
            dimension = tuple(have + power * more for have, more in zip(dimension, unit.dimension, strict=True))
            size *= unit.size**power
    return Unit(dimension, size)


def without_multiplier(unit: str) -> tuple[int, str]:
    """The power of ten that a heading puts before a unit, as in ×10⁴t or ×104t, and the unit."""
    found = _MULTIPLIER.match(unit)
    return (int(found[1] or found[2]), unit[found.end() :]) if found else (0, unit)


def convertible(source: str, target: str) -> bool:
    old, new = parse_unit(source), parse_unit(target)
    return source == target or (old is not None and new is not None and old.dimension == new.dimension)


def convert(value: Fraction, source: str, target: str) -> Fraction:
    """Raises ValueError unless the two units are ``convertible``."""
    if source == target:
        return value
    old, new = parse_unit(source), parse_unit(target)
    if old is None or new is None or old.dimension != new.dimension:
        raise ValueError(f"cannot convert {source!r} to {target!r}")
    return (value * old.size + old.offset - new.offset) / new.size


def _simple_unit(factor: str) -> tuple[Unit | None, int]:
    parts = _FACTOR.fullmatch(factor)
    for name, power in [(factor, 1), *([(parts[1], int(parts[2] or 1))] if parts else [])]:
        if unit := _UNITS.get(name) or _UNITS_IN_ANY_CASE.get(name.lower()):
            return unit, power
    return None, 1
