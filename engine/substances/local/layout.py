"""Find the table on a sheet, whichever way it lies, and give each of its rows by the roles of its columns."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from ...model.document import Cell, Worksheet, distinct
from ...model.notation import tidy
from ...model.text import Text
from .cells import is_blank, spelt, words

_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|[/,]?(?<=.)(?:wt)?%$|[*:_]|[\d一二三四五六七八九十]+$")
_ROWS_SEARCHED = 12
_ROW = Text("{sheet}第 {number} 行", "{sheet}, row {number}")
_COLUMN = Text("{sheet}第 {number} 列", "{sheet}, column {number}")
_SHEET = Text("{file} 工作表“{name}”", "{file}, sheet “{name}”")
_OF_A_COMPONENT = ("component", "component_cas", "share")


@dataclass(slots=True)
class Row:
    """``own`` is what the row says of its substance, and ``components`` what it says of each of that one's parts.

    ``stray`` is any text beyond the last heading.
    """

    source: Text
    own: dict[str, str] = field(default_factory=dict)
    components: list[dict[str, str]] = field(default_factory=list)
    stray: str = ""


@dataclass(slots=True)
class LocalTable:
    """``ignored`` are the headings that mean nothing to us."""

    source: Text
    rows: list[Row]
    ignored: list[str]


def tables_in(file: str, sheets: Sequence[Worksheet]) -> list[LocalTable]:
    """A sheet without a header that we know, such as one of instructions, has no table."""
    tables = []
    for sheet in sheets:
        source = _SHEET.fill(file=file, name=sheet.name) if sheet.name else Text(f"{file} ", file)
        turned = [list(column) for column in zip(*sheet.rows, strict=False)]
        ways = [(lines, place) for lines, place in ((sheet.rows, _ROW), (turned, _COLUMN)) if _header_at(lines)]
        if ways:
            lines, place = max(ways, key=lambda way: _known_headings(way[0]))
            tables.append(_table(lines, source, place))
    return tables


def _role_of(heading: str) -> str | None:
    name = _ASIDE.sub("", spelt(heading[:60]))
    return next((role for role, pattern in words()["headings"].items() if re.fullmatch(pattern, name)), None)


def _roles_in(line: list[Cell]) -> set[str | None]:
    return {_role_of(cell.text) for cell in distinct(line) if cell.text} - {None, "ignored"}


def _is_header(line: list[Cell]) -> bool:
    return len(roles := _roles_in(line)) > 1 and "name" in roles


def _header_at(lines: list[list[Cell]]) -> range | None:
    """One line, or two where a heading such as 成分 stands over 名称 and 含量."""
    for at, line in enumerate(lines[:_ROWS_SEARCHED]):
        if _is_header(line):
            below = [cell.text for lower in lines[at + 1 : at + 2] for cell in lower if cell.text and cell not in line]
            return range(at, at + 2 if len(below) > 1 and all(map(_role_of, below)) else at + 1)
    return None


def _known_headings(lines: list[list[Cell]]) -> int:
    return sum(len(_roles_in(lines[at])) for at in _header_at(lines) or ())


def _roles(header: list[list[Cell]]) -> list[str | None]:
    roles: list[str | None] = []
    over = None
    for upper, lower in zip(header[0], header[-1], strict=True):
        over = _role_of(upper.text) if upper.text else over
        role = _role_of(lower.text or upper.text)
        if role == "name" and lower is not upper and lower.text and over in ("component", "share"):
            role = "component"
        # A number that follows a component is that component's.
        roles.append("component_cas" if role == "cas" and "component" in roles else role)
    # With no column of components, 浓度 is the substance's own strength, which the catalog does not keep.
    return roles if "component" in roles else [None if role == "share" else role for role in roles]


def _table(lines: list[list[Cell]], source: Text, place: Text) -> LocalTable:
    extent = _header_at(lines)
    assert extent
    header = lines[extent.start : extent.stop]
    headings = [lower.text or upper.text for upper, lower in zip(header[0], header[-1], strict=True)]
    width = len(headings) - len(list(takewhile(lambda heading: not heading, reversed(headings))))
    roles, rows = _roles(header), []
    for number, line in enumerate(lines[extent.stop :], extent.stop + 1):
        if not (_is_header(line) or _is_note(line)):
            row = _row(place.fill(sheet=source, number=number), roles, line)
            row.stray = next((cell.text for cell in line[width:] if cell.text), "")
            rows += [row] if row.own or row.components else []
    return LocalTable(source, rows, [each for each, role in zip(headings, roles, strict=True) if each and not role])


def _is_note(line: list[Cell]) -> bool:
    filled = [cell for cell in line if cell.text]
    is_lone = len(set(filled)) == 1
    return is_lone and (len(filled) > 2 or bool(re.match(r"#|备?注\d?:|说明:|notes?:", spelt(filled[0].text))))


def _row(source: Text, roles: list[str | None], line: list[Cell]) -> Row:
    row = Row(source, components=[each for each in _components(roles, line) if any(each.values())])
    for role, cell in zip(roles, line, strict=True):
        if role not in (None, "ignored", *_OF_A_COMPONENT) and not is_blank(cell.text):
            # Of two columns of names, such as 商品名 and 化学名称, the second gives another name.
            key = "aliases" if role == "name" and "name" in row.own else str(role)
            row.own[key] = "\n".join(filter(None, (row.own.get(key), tidy(cell.text))))
    return row


def _components(roles: list[str | None], line: list[Cell]) -> Iterator[dict[str, str]]:
    """A wide table has 成分1, 含量1, 成分2 and so on."""
    component: dict[str, str] = {}
    for role, cell in zip(roles, line, strict=True):
        if role and role in _OF_A_COMPONENT:
            if role in component:
                yield component
                component = {}
            component[role] = "" if is_blank(cell.text) else tidy(cell.text)
    yield component
