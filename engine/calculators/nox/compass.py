"""The sixteen wind sectors, however a table names them."""

from ...model.errors import ImpossibleInputError
from ...model.figure import parse_number
from ...model.notation import squeeze
from ...model.text import Text

POINTS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")
_CALM = ("C", "CALM", "静", "静稳", "静穏", "无", "無")
_LETTERS = str.maketrans({"北": "N", "东": "E", "東": "E", "南": "S", "西": "W"} | dict.fromkeys("风風偏°度"))
# Chinese puts east and west first (东北) and Japanese north and south (北東), so the order of letters is ignored.
_BY_LETTERS = {"".join(sorted(point)): sector for sector, point in enumerate(POINTS)}
_NO_DIRECTION = Text(
    "“{written}”不是风向或方位：应为 N、NNE 等十六方位，或 0～360 的度数。",
    '"{written}" is no direction: give one of the 16 points, such as NNE, or degrees from 0 to 360.',
)


def sector_of(written: str) -> int | None:
    """The sector, counted clockwise from north; None for a calm."""
    spelling = squeeze(written).upper().translate(_LETTERS)
    if spelling in _CALM:
        return None
    if (sector := _BY_LETTERS.get("".join(sorted(spelling)))) is not None:
        return sector
    if (degrees := parse_number(spelling)) is None or not 0 <= degrees <= 360:
        raise ImpossibleInputError(_NO_DIRECTION.fill(written=written))
    return int(float(degrees) / 360 * len(POINTS) + 0.5) % len(POINTS)


def opposite(sector: int) -> int:
    return (sector + len(POINTS) // 2) % len(POINTS)
