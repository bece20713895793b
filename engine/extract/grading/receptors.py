"""Read the people who live around the site, from the air block of the table of sensitive targets (table J.2)."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...model.dossier import Item
from ...model.figure import Figure, parse_number
from ...model.place import Place
from ...model.text import Text
from .sentences import populations
from .sheet import Sheet
from .wording import is_all, named, pattern, says, spelt

_MAY_BE_PARTIAL = Text(
    "该表没有给出 5 km 范围内的人口合计，所列目标可能不全",
    "the table gives no total for 5 km, so its list may be partial",
)
_SPANS_A_RANGE = Text("距离是一个范围，取其最近处", "the distance is a range, of which we took the near end")
# A table that goes on after a page break stands at most this many parts after its first half.
_CONTINUATION = 3

_Columns = dict[str, tuple[int, str]]  # Role to column and heading.


@dataclass(frozen=True, slots=True)
class _Receptor:
    name: str
    where: Place
    bearing: str | None
    distance: Figure | None
    is_range: bool
    people: Figure | None


@dataclass(slots=True)
class _Listing:
    sheets: list[Sheet]
    groups: list[_Columns]
    receptors: list[_Receptor]
    is_open: bool = True

    @property
    def has_total(self) -> bool:
        return any(one.fact == "hj169.population_5km" for sheet in self.sheets for one in populations(sheet.words))


def record_receptors(sheets: list[Sheet], report: Item) -> None:
    """Record one list only: a report repeats it, or gives other lists for other assessments."""
    listings = [
        listing
        for listing in _listings(sheets)
        if listing.receptors and any(_is_for_risk(sheet) for sheet in listing.sheets)
    ]
    if not listings:
        return
    main = max(listings, key=lambda listing: (listing.has_total, listing.sheets[0].context.in_risk))
    doubt = main.sheets[0].grid.doubt or (None if main.has_total else _MAY_BE_PARTIAL)
    for receptor in main.receptors:
        where = receptor.where
        item = report.add("hj169.receptor", receptor.name, where)
        item.state("hj169.bearing", receptor.bearing, where, main.sheets[0].grid.doubt)
        item.state("hj169.distance", receptor.distance, where, _SPANS_A_RANGE if receptor.is_range else doubt)
        item.state("hj169.people", receptor.people, where, doubt)


def _is_for_risk(sheet: Sheet) -> bool:
    return sheet.context.in_risk or says("receptor_table", sheet.words)


def _listings(sheets: list[Sheet]) -> list[_Listing]:
    listings: list[_Listing] = []
    for sheet in sheets:
        listing = listings[-1] if listings and _goes_on(listings[-1], sheet) else _Listing([], [], [])
        listing.sheets.append(sheet)
        _read_rows(sheet, listing)
        if listing.groups and len(listing.sheets) == 1:
            listings.append(listing)
    return listings


def _goes_on(listing: _Listing, sheet: Sheet) -> bool:
    last = listing.sheets[-1]
    is_near = sheet.grid.index - last.grid.index <= _CONTINUATION
    is_new = says("numbered_caption", sheet.caption) and "续" not in sheet.caption
    return listing.is_open and is_near and not is_new and len(sheet.texts[0]) == len(last.texts[0])


def _read_rows(sheet: Sheet, listing: _Listing) -> None:
    for row in range(len(sheet.texts)):
        line = sheet.line(row)
        if says("beside_pipeline", line) or (listing.receptors and says("end_of_receptors", line)):
            listing.is_open = False
        elif not listing.is_open:
            return
        elif groups := _groups(sheet, row):
            listing.groups = groups
        elif not any(is_all("subtotal_label", text) for _, text in sheet.cells(row)):
            for columns in listing.groups:
                listing.receptors.extend(_receptor(sheet, row, columns))


def _groups(sheet: Sheet, row: int) -> list[_Columns]:
    """The columns of a header row. To save paper, a table may set two lists side by side."""
    groups: list[_Columns] = [{}]
    for column, head in sheet.cells(row):
        if role := spelt("receptor_head", head):
            if role == "name" and "people" in groups[-1]:
                groups.append({})
            # Of several names the last is the finest, and of households and people the people are wanted.
            if role == "name" or role not in groups[-1] or (role == "people" and "户" not in head):
                groups[-1][role] = column, head
    return [columns for columns in groups if columns.keys() >= {"name", "people", "distance"}]


def _receptor(sheet: Sheet, row: int, columns: _Columns) -> Iterator[_Receptor]:
    cells = {role: sheet.texts[row][column] for role, (column, _) in columns.items()}
    at, head = columns["people"]
    is_banner = sheet.grid.rows[row][at] is sheet.grid.rows[row][columns["name"][0]]
    if is_banner or sheet.continues_above(row, at) or not says("digit", cells["people"]):
        return
    if named("medium", sheet.texts[row][0]) not in ([], ["air"]) or says("other_element", sheet.texts[row][0]):
        return
    distance = pattern("distance_cell").fullmatch(cells["distance"])
    unit = "km" if says("in_kilometres", columns["distance"][1]) else "m"
    amount = parse_number(distance[1]) if distance else None
    yield _Receptor(
        name=cells["name"],
        where=sheet.grid.place(row, at),
        bearing=None if is_all("blank_cell", cells.get("bearing", "")) else cells["bearing"],
        distance=Figure(amount, distance[2] or unit) if distance and amount is not None else None,
        is_range=bool(distance and distance[3]),
        people=_people(cells["people"], head),
    )


def _people(text: str, head: str) -> Figure | None:
    found = pattern("people_cell").fullmatch(text)
    if "户" in head and "人" not in text:
        found = pattern("households_and_people_cell").fullmatch(text)
    written = next(filter(None, found.groups()), "") if found else ""
    amount = parse_number(written + "万" if "万" in head and "万" not in written else written)
    return None if amount is None else Figure(amount)
