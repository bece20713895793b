"""The annual mean: concentration × frequency, summed over wind sectors, wind speeds and stability classes."""

import math
from collections import defaultdict
from dataclasses import dataclass

from ...model.figure import show_number
from ...model.text import Text
from ..sheet import Sheet, calculator, require
from ..terms import PERCENT, Term, records, term
from .assessment import CONVERSION, NO2, NO2_FORMULA, NO2_SHARE, OXIDATION, OZONE
from .coefficients import EQUILIBRIUM, regime_of
from .compass import POINTS, opposite, sector_of
from .plume import REGIME, dilution_at, prepare_case
from .search import find_peak
from .source import (
    CONCENTRATIONS,
    DILUTION,
    DISTANCE,
    GAS_RATE,
    GRADIENTS,
    HEIGHTS,
    MANUAL,
    PERIOD,
    RATES,
    RECEPTOR_HEIGHT,
    STABILITY,
    WIND,
    concentrations,
    period_of,
)

DIRECTION = Term("direction", Text("风向", "direction that the wind comes from"), type="text", optional=True)
FREQUENCY = term("frequency", "f", "%", "出现频率", "frequency", PERCENT)
WEATHER = records(
    "weather",
    "气象频率表或逐时气象",
    "frequency table, or hourly weather",
    *(DIRECTION, WIND, STABILITY, FREQUENCY.if_known(), PERIOD),
)
BEARING = Term("bearing", Text("计算点相对于源的方位", "bearing of the receptor from the source"), type="text")
SECTORS = records("sectors", "该距离上各方位的浓度", "each bearing at that distance", BEARING, *CONCENTRATIONS)
_PARTS = {
    "plume": term("plume", "χ1", "s/m3", "有风时的贡献", "part from wind"),
    "weak_wind": term("weak_wind", "χ2", "s/m3", "弱风时的贡献", "part from weak wind"),
    "calm": term("calm", "χ3", "s/m3", "静风时的贡献", "part from calms"),
}
_NO_DIRECTION = Text("有 {count} 个小时缺风向，未计入。", "{count} hours have no direction and are left out.")
_PARTIAL = Text(
    "频率合计为 {total}%，其余时间按无贡献计。",
    "The frequencies add up to {total}%; the rest of the year adds nothing.",
)
# The most that rounding each cell of a frequency table adds to its total, in per cent.
_ROUNDING = 2


@dataclass(frozen=True, slots=True)
class _Case:
    """One wind speed, class and period, with the share of the year for which it carries towards each bearing."""

    sheet: Sheet
    shares: list[float]


@calculator(
    "jp-annual-mean",
    Text("年均贡献浓度（频率表或全年逐时气象）", "Annual mean, from a frequency table or a year of hourly weather"),
    MANUAL,
    (
        *(*RATES, WEATHER, DISTANCE.if_known(), BEARING.if_known(), *HEIGHTS, *GRADIENTS, RECEPTOR_HEIGHT),
        *(each.if_known() for each in CONVERSION),
    ),
    (*CONCENTRATIONS, NO2, NO2_SHARE, DISTANCE, BEARING, *_PARTS.values(), SECTORS),
)
def annual_mean(sheet: Sheet) -> None:
    """Without a distance or a bearing, takes the one at which the mean is greatest."""
    cases = _cases(sheet)
    bearing = sector_of(sheet.word(BEARING)) if BEARING in sheet else None
    bearings = range(len(POINTS)) if bearing is None else [bearing]
    if DISTANCE not in sheet:
        find_peak(sheet, lambda distance: max(map(_by_bearing(cases, distance).__getitem__, bearings)))
    around = _by_bearing(cases, sheet[DISTANCE])
    bearing = max(bearings, key=around.__getitem__)
    sheet.put(BEARING, POINTS[bearing])
    sheet.put(SECTORS, [_sector(sheet, point, dilution) for point, dilution in zip(POINTS, around, strict=True)])

    felt = [
        (case.sheet, {"f": case.shares[bearing], "χi": dilution_at(case.sheet, sheet[DISTANCE])})
        for case in cases
        if case.shares[bearing]
    ]
    for regime, part in _PARTS.items():
        sheet.add_up(part, "f·χi", [row for case, row in felt if case.word(REGIME) == regime])
    sheet.work(DILUTION, "χ1 + χ2 + χ3")
    concentrations(sheet)
    if OZONE in sheet:
        _convert_to_no2(sheet, felt)


def _convert_to_no2(sheet: Sheet, felt: list[tuple[Sheet, dict[str, float]]]) -> None:
    sheet.need(OXIDATION)
    by_period: dict[str, float] = defaultdict(float)
    for case, row in felt:
        by_period[period_of(case)] += row["f"] * row["χi"]
    rows = [{"w": part / sheet[DILUTION], "β": EQUILIBRIUM[period]} for period, part in by_period.items() if part]
    sheet.add_up(NO2_SHARE, f"w·({NO2_FORMULA})", rows)
    if GAS_RATE in sheet:
        sheet.work(NO2, "C·φ")


def _sector(sheet: Sheet, point: str, dilution: float) -> dict[str, str | float]:
    sector = sheet.variant({DILUTION: dilution})
    concentrations(sector)
    return {BEARING.name: point} | {each.name: sector[each] for each in CONCENTRATIONS if each in sector}


def _by_bearing(cases: list[_Case], distance: float) -> list[float]:
    dilutions = [dilution_at(case.sheet, distance) for case in cases]
    return [
        math.fsum(dilution * case.shares[bearing] for case, dilution in zip(cases, dilutions, strict=True))
        for bearing in range(len(POINTS))
    ]


def _cases(sheet: Sheet) -> list[_Case]:
    cases: dict[tuple[float, str, str], _Case] = {}
    for row, sector, share in _shares(sheet):
        key = (row[WIND], row.word(STABILITY), period_of(row))
        if key not in cases:
            cases[key] = _Case(sheet.variant(dict(zip((WIND, STABILITY, PERIOD), key, strict=True))), [0] * len(POINTS))
            prepare_case(cases[key].sheet)
            sheet.note(*cases[key].sheet.notes)
        case = cases[key]
        if case.sheet.word(REGIME) == "calm":
            case.shares[:] = [each + share for each in case.shares]
        elif sector is None:
            # A calm at the anemometer may be a weak wind at the stack top, whose direction nobody saw.
            case.shares[:] = [each + share / len(POINTS) for each in case.shares]
        else:
            case.shares[opposite(sector)] += share
    return list(cases.values())


def _shares(sheet: Sheet) -> list[tuple[Sheet, int | None, float]]:
    """Each row, its sector and its share of the year. Rows without frequencies are hours, and count alike."""
    rows = sheet.rows(WEATHER)
    located = [(row, sector_of(row.word(DIRECTION)) if DIRECTION in row else None) for row in rows]
    usable = [(row, sector) for row, sector in located if DIRECTION in row or regime_of(row[WIND]) == "calm"]
    hourly = not any(FREQUENCY in row for row in rows)
    require(
        bool(usable) and (hourly or len(usable) == len(rows)),
        "有风时须给出风向。",
        "A wind that is not a calm needs a direction.",
    )
    if hourly:
        if len(usable) < len(rows):
            sheet.note(_NO_DIRECTION.fill(count=len(rows) - len(usable)))
        return [(row, sector, 1 / len(usable)) for row, sector in usable]
    _check_frequencies(sheet, rows)
    return [(row, sector, row[FREQUENCY] / 100) for row, sector in usable]


def _check_frequencies(sheet: Sheet, rows: list[Sheet]) -> None:
    for row in rows:
        row.need(FREQUENCY)
    total = math.fsum(row[FREQUENCY] for row in rows)
    require(
        total <= 100 + _ROUNDING,
        f"频率合计为 {show_number(total)}%，超过 100%。",
        f"The frequencies add up to {show_number(total)}%, more than the year.",
    )
    require(
        abs(100 * total - 100) > _ROUNDING,
        "频率合计为 1，似为小数；请按百分数给出。",
        "The frequencies add up to 1, so they seem to be fractions; give them in per cent.",
    )
    if total < 100 - _ROUNDING:
        sheet.note(_PARTIAL.fill(total=show_number(total)))


CALCULATORS = (annual_mean,)
