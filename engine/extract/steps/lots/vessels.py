"""Read a table of tanks, baths or pipes: a lot for each row, or for each substance in a bath."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cached_property

from ....forms import COMMON, Form
from ....model.figure import Figure, parse_figure, parse_interval
from ....model.notation import plain
from ....model.units import convertible
from ....substances import identify
from ...cells import added, as_name, bare, figures_in, is_blank, reads_as
from ...source import Grid
from ...survey import Survey
from ...tables.columns import Column, scope_of
from ...tables.grids import grid_sheets
from ...tables.headers import HeaderReader
from ...tables.sheets import Line, Sheet
from ..stocks.inventories import scope_of_sheet
from ..stocks.tables import Amount
from .phrases import box_in, figure_for, figures_among, part_of, parts_in, percent_in, settled
from .site import Lot, Site, around, record, site_of

_OF_A_VESSEL = ("total_volume", "volume", "count", "fill", "density")
_OF_A_PIPE = ("length", "bore", "diameter", "wall", "pressure", "density")
_WHOLE = Figure(Decimal(1))


def read(form: Form, survey: Survey) -> None:
    if not (site := survey.once(site_of)):
        return

    def is_described(grid: Grid) -> bool:
        return form.words.says("described", grid.title + grid.text) and not grid.is_frame

    lots: list[Lot] = []
    for sheet in grid_sheets(survey.source, HeaderReader(form, list, is_described), survey.ledger):
        if own := list(_Reader(survey, site, sheet).lots()):
            survey.ledger.recognise(form, sheet.grid)
            lots += own
    # The tanks that a project adds stand beside those that are there already.
    if not any(lot.scope == "whole" for lot in lots):
        accounts = {scope: {lot.account for lot in lots if lot.scope == scope} for scope in ("existing", "project")}
        if all(len(each) == 1 for each in accounts.values()):
            lots = [replace(lot, account=min(accounts["project"])) if lot.scope == "existing" else lot for lot in lots]
    record(survey, site, lots)


class _Reader:
    def __init__(self, survey: Survey, site: Site, sheet: Sheet) -> None:
        self._survey, self._site, self._sheet = survey, site, sheet
        self._words = sheet.form.words
        self._headings = "|".join(column.heading for column in sheet.columns)
        self._scope = "existing" if sheet.grid.index in survey.source.past else scope_of_sheet(sheet.grid)

    def lots(self) -> Iterator[Lot]:
        scope, seen = self._scope, set[object]()
        for line in self._sheet.lines:
            if len(line.filled) == 1:
                scope = scope_of(bare(line.filled[0].text)) or scope
            elif line.filled and not self._sheet.is_sum(line):
                sizes = tuple(line.cells[each] for each in self._sheet.having("volume", "count", "size", "length"))
                for lot in self._lots_of(line, scope_of(self._text(line, "remark", "holder")) or scope):
                    if (lot.name, sizes) not in seen:
                        seen.add((lot.name, sizes))
                        yield lot

    def _lots_of(self, line: Line, scope: str | None) -> list[Lot]:
        holder, name = self._text(line, "holder"), self._text(line, "name").rpartition("|")[2]
        where = line.place(self._sheet.first("name") or self._sheet.first("holder"))
        lot = Lot(name, "vessel", where, str(self._sheet.grid.index), holder=holder, scope=scope)
        if COMMON.says("idle_vessel", COMMON.without("spare_vessels", f"{holder}|{self._text(line, 'remark')}")):
            return []
        if self._sheet.having("length"):
            lots = self._pipe(line, lot)
        elif self._words.says("baths", self._headings) or COMMON.says("bath_vessel", holder):
            lots = self._bath(line, lot)
        else:
            lots = self._tanks(line, lot)
        if len(lots) == 1:
            self._read_mass(line, lots[0])
        return lots

    def _tanks(self, line: Line, lot: Lot) -> list[Lot]:
        figures = self._vessel(line)
        lot.name = lot.name or COMMON.without("any_vessel", lot.holder.rpartition("|")[2])
        if not (lot.name and "volume" in figures and self._is_a_store(line, lot)):
            return []
        column = self._sheet.first("concentration")
        written = bare(line.text(column)) + ("%" if column and column.unit == "%" else "")
        size = COMMON.pattern("lot_figure", "fill").sub("", self._text(line, "size"))
        strength = percent_in("|".join((lot.name, written, size)))
        return [self._with(line, lot, figures | ({"strength": strength} if strength else {}))]

    def _is_a_store(self, line: Line, lot: Lot) -> bool:
        """A vessel of the process counts only where the table says what it holds and how full it is."""
        is_filled = bool(self._sheet.having("fill") and self._text(line, "name"))
        if is_filled or COMMON.says("process_vessel", lot.holder):
            return is_filled
        if COMMON.says("storage_vessel", lot.holder + self._text(line, "size")):
            return True
        is_of_tanks = self._words.says("tanks", self._sheet.grid.title + self._headings)
        return is_of_tanks or self._words.says("tanks", lot.holder)

    def _bath(self, line: Line, lot: Lot) -> list[Lot]:
        figures, written = self._vessel(line), self._text(line, "name", "component", "concentration")
        column = self._sheet.first("size")
        if "volume" not in figures and column and (box := box_in(bare(line.text(column)), column.unit)):
            figures["volume"] = box
        parts = self._parts_in_two_columns(line) or parts_in(written.replace("|", ";"))
        lots = []
        for name, shares in parts if "volume" in figures else ():
            own = replace(lot, name=name, kind="bath", flags={"in_use"}, figures={})
            lots.append(self._with(line, own, figures | shares))
        return lots

    def _parts_in_two_columns(self, line: Line) -> list[tuple[str, dict[str, Figure]]]:
        """硫酸镍、氯化镍 | 250、45"""
        naming, column = self._sheet.last("component") or self._sheet.last("name"), self._sheet.first("concentration")
        names, shares = (line.text(each).replace("\n", "、").split("、") for each in (naming, column))
        parts = []
        for name, written in zip(names, shares, strict=True) if column and len(names) == len(shares) else ():
            ends = parse_interval(bare(written), unit := column.unit if column else "")
            share = ends[0] if ends else parse_figure(bare(written), unit)
            is_share = share and (share.unit == "%" or convertible(share.unit, "g/L"))
            if share and share.amount and is_share and identify(name).readings:
                parts.append(part_of(bare(name), share))
        return parts

    def _pipe(self, line: Line, lot: Lot) -> list[Lot]:
        """Between valves, only a section counts, and never the whole line."""
        figures = figures_among(self._text(line, "size", "diameter"), *_OF_A_PIPE) | self._figures(line, *_OF_A_PIPE)
        is_counted = any(table.index == self._sheet.grid.index for table in self._site.tables)
        is_section = is_counted or reads_as("section", lot.holder)
        if "length" not in figures or not (is_section or not self._words.says("valves", self._survey.source.text)):
            return []
        said = {role: each for role, each in self._of_the_line.items() if role != "bore" or "diameter" not in figures}
        figures = settled((said if is_section else {}) | figures)
        carried = COMMON.search("carried", lot.holder + self._sheet.grid.title)
        lot.name, lot.kind = lot.name or (carried[0] if carried else ""), "pipe"
        lot.account = f"{lot.account}:{line.row}"
        return [self._with(line, lot, figures)] if figures.keys() & {"bore", "diameter"} else []

    @cached_property
    def _of_the_line(self) -> dict[str, Figure]:
        """What the report says once for all the sections: beside the table, or else anywhere."""
        cue = self._words.pattern("raw_pipe")
        sentences = (plain(each.text) for each in self._survey.source.sentences(cue))
        anywhere = ";".join(each for each in sentences if cue.search(each) and not self._words.says("spill", each))
        return figures_among(anywhere, *_OF_A_PIPE[1:]) | figures_among(self._notes, *_OF_A_PIPE[1:])

    @cached_property
    def _notes(self) -> str:
        sheet = self._sheet
        feet = (line.filled[0].text for line in sheet.lines if len(line.filled) == 1)
        return ";".join(map(plain, (*feet, *around(self._survey, sheet.grid.index, sheet.last_index))))

    @cached_property
    def _common_fill(self) -> dict[str, Figure]:
        return figures_among(self._notes, "fill")

    def _vessel(self, line: Line) -> dict[str, Figure]:
        words = self._text(line, "size", "volume", "holder")
        figures = figures_among(words, *_OF_A_VESSEL) | self._figures(line, *_OF_A_VESSEL)
        if in_cell := figures_among(self._text(line, "volume"), "volume", "count"):
            figures |= in_cell if "count" in in_cell else {}
        if COMMON.says("spare_vessels", remarks := self._text(line, "count", "remark")):
            figures |= figures_among(remarks, "count")
        figures = figures_among(self._text(line, "remark"), "fill", "density") | figures
        if (
            self._sheet.having("count")
            and "count" not in figures
            and any(each.scope for each in self._sheet.having("count"))
        ):
            return {}
        volume = self._column("volume") or self._column("total_volume")
        is_filled = COMMON.says("is_filled", volume.heading if volume else words)
        if is_filled and (self._sheet.having("volume")[1:] or "fill" not in figures):
            figures["fill"] = _WHOLE
        return settled((self._common_fill if "volume" in figures else {}) | figures)

    def _column(self, role: str) -> Column | None:
        """The project's own, unless the Q table is the whole site's; and what is filled rather than what is built."""
        wanted = ("whole", "project", None) if self._site.scope == "whole" else ("project", "whole", None)
        columns = [
            each
            for each in self._sheet.having(role)
            if each.scope in wanted and not COMMON.says("change_heading", each.heading)
        ]
        return min(
            columns,
            key=lambda each: (wanted.index(each.scope), not COMMON.says("is_filled", each.heading)),
            default=None,
        )

    def _figures(self, line: Line, *roles: str) -> dict[str, Figure]:
        figures = {}
        for role in roles:
            if (column := self._column(role)) and (figure := figure_for(role, bare(line.text(column)), column.unit)):
                figures[role] = figure
        counts = {each.scope: figure_for("count", bare(line.text(each))) for each in self._sheet.having("count")}
        if (
            "count" in roles
            and self._site.scope == "whole"
            and counts.keys() == {"existing", "project"}
            and counts["project"]
        ):
            figures["count"] = added([each for each in counts.values() if each])
        return figures

    def _with(self, line: Line, lot: Lot, figures: dict[str, Figure]) -> Lot:
        lot.take(figures, line.doubt)
        if (column := self._column("volume")) and "volume" in figures:
            has_unit = column.unit or not bare(line.text(column))[-1:].isdigit() or "m" in line.text(column)
            is_plain = "count" not in figures or figures["count"].amount == 1 or COMMON.says("of_each", column.heading)
            doubt = COMMON.doubt("volume_unit_assumed", not has_unit) or COMMON.doubt(
                "volume_may_be_total", not is_plain
            )
            lot.figures["volume"] = lot.figures["volume"].doubted(doubt)
        return lot

    def _read_mass(self, line: Line, lot: Lot) -> None:
        """That of all the row's vessels, unless the cell is shared with another row."""
        columns = [each for each in self._sheet.having("mass") if not COMMON.says("of_each", each.heading)]
        masses = [each for each in columns if each.scope != "existing" and convertible(each.unit or "t", "t")]
        column = masses[0] if len(masses) == 1 else None if masses else self._column("converted")
        if not column or self._sheet.is_shared(line, column):
            return
        if len(found := figures_in(line.text(column), column.unit or self._sheet.units.get("", "m"), "t")) == 1:
            lot.figures["mass"] = Amount(found[0], line.place(column), line.doubt)
            if lot.kind == "vessel" and self._words.says("on_site", column.heading):
                lot.flags.add("may_include_use")
            if column.role == "converted" or COMMON.says("converting", bare(line.text(column))):
                lot.flags.add("converted")

    def _text(self, line: Line, *roles: str) -> str:
        texts = (line.text(each) for role in roles for each in self._sheet.having(role))
        return "|".join(
            bare(as_name(text) if len(text) < 12 else text.replace("\n", "、")) for text in texts if not is_blank(text)
        )
