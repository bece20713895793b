"""Read the stocks, tanks, baths and pipes that sentences describe."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from ....forms import COMMON, Form
from ....model.figure import Figure, parse_figure
from ....model.notation import plain
from ....model.place import Place
from ....model.text import Text
from ....substances import identify
from ...cells import bare, captured, follows
from ...outline import Topic
from ...source import LONGEST_CELL, Passage
from ...survey import Survey
from ...tables.columns import scope_of
from ..stocks.inventories import inventories, name_in, scope_of_sheet
from .names import Names
from .phrases import figures_among, parts_in, percent_in, settled
from .site import Lot, Site, record, site_of

_LONGEST_SENTENCE = 600
_SHORTEST_DESCRIPTION = 12  # A shorter cell is a value under a heading.
_OF_A_VESSEL = ("total_volume", "volume", "count", "fill", "density")


@dataclass(frozen=True, slots=True)
class _Sentence:
    """``text`` is ``plain``. ``scope`` is that of the part of the report in which it stands."""

    text: str
    where: Place
    doubt: Text | None
    scope: str | None

    def inferred(self) -> "_Sentence":
        """For a stock whose material is not named right beside it."""
        return replace(self, doubt=self.doubt or COMMON.message("owner_inferred"))

    def lot(self, name: str, kind: str, at: int, figures: dict[str, Figure], *flags: str) -> Lot:
        """``at`` is where the text has it. It is whose the last words before that say."""
        scopes = filter(None, map(scope_of, reversed(re.split("[，;]", self.text[:at]))))
        account = f"{self.where.part} {self.where.span or self.where.cell}"
        lot = Lot(name, kind, self.where, account, flags=set(flags), scope=next(scopes, self.scope))
        strength = percent_in(name)
        return lot.take(({"strength": strength} if strength and "含" not in name else {}) | figures, self.doubt)


def read(form: Form, survey: Survey) -> None:
    if not (site := survey.once(site_of)):
        return
    known = [name_in(sheet, line) for sheet in survey.once(inventories) for line in sheet.lines]
    reader = _Reader(form, survey, site, Names(form.words, [*known, *(row.name or "" for row in site.rows)]))
    said: dict[object, list[Lot]] = {}
    for sentence in _sentences(form, survey):
        lots = reader.lots(sentence)
        for name in dict.fromkeys(lot.name for lot in lots):
            own = [lot for lot in lots if lot.name == name]
            figures = tuple((lot.scope, role, each.figure) for lot in own for role, each in lot.figures.items())
            said.setdefault((name, figures), own)
    lots = [lot for own in said.values() for lot in own]
    record(survey, site, [*lots, *(base for lot in lots for base in _bases(site, lot))])


def _sentences(form: Form, survey: Survey) -> Iterator[_Sentence]:
    cue, has_figure = form.words.compile(form.cue), form.words.pattern("raw_figure")
    for part in survey.source.parts:
        if not (cue.search(part.text) and has_figure.search(part.text)):
            continue
        is_past = part.index in survey.source.past or survey.outline.contexts[part.index].topic is Topic.EXISTING
        found: list[tuple[str, Place, str | None]]
        if isinstance(part, Passage):
            found = [(each.text, each.place(), None) for each in part.sentences() if cue.search(each.text)]
        elif form.words.says("parts_of_the_project", part.opening):
            is_past = is_past or scope_of_sheet(part) == "existing"
            cells = {cell: (row, slot) for row, each in enumerate(part.rows) for slot, cell in enumerate(each)}
            found = [
                (cell.text, part.place(row, slot), scope_of(part.texts[0][slot]) if slot < len(part.rows[0]) else None)
                for cell, (row, slot) in cells.items()
                if _SHORTEST_DESCRIPTION <= len(cell.text) <= LONGEST_CELL and cue.search(cell.text)
            ]
        else:
            continue
        for written, where, scope in found:
            if len(written) < _LONGEST_SENTENCE and has_figure.search(written):
                text = form.words.without("not_ours", plain(written)).rstrip("。")
                yield _Sentence(text, where, part.doubt, "existing" if is_past else scope)


def _bases(site: Site, lot: Lot) -> Iterator[Lot]:
    """A note may give the mixture and the share from which a row of the Q table was converted."""
    if lot.kind != "record" or "mass" not in lot.figures or identify(lot.name).substance:
        return
    quote, mass = plain(lot.where.quote or ""), lot.figures["mass"]
    if any(quote in note for note in site.notes):
        shares = [Figure(Decimal(each), "%").to("") for each in COMMON.findall("lot_percent", quote)]
        for row in (row for row in site.rows if "quantity" in row.figures):
            counted = row.figures["quantity"].figure
            is_about = lot.name in bare(row.name or "") or bare(row.name or "").partition("(")[0] in quote
            if is_about and any(follows(counted, mass.to("t") * share, "t") for share in shares):
                yield Lot(lot.name, "base", row.where, "bases", {"mass": mass})


class _Reader:
    def __init__(self, form: Form, survey: Survey, site: Site, names: Names) -> None:
        self._words, self._site, self._names = form.words, site, names
        self._has_valves = form.words.says("valves", survey.source.text)

    def lots(self, sentence: _Sentence) -> list[Lot]:
        described = [*self._tanks(sentence), *self._baths(sentence), *self._pipes(sentence)]
        taken = {lot.figures["mass"].figure for lot in described if "mass" in lot.figures}
        stocks = [
            lot
            for lot in (*self._stocks(sentence), *self._lists(sentence), *self._packs(sentence))
            if lot.figures["mass"].figure not in taken
        ]
        if len(stocks) == 1 or len({lot.name for lot in stocks}) == 1:
            stocks = self._with_addition(sentence, stocks)
        # A sentence may give a stock and then its parts.
        are_parts = self._words.says("in_places", sentence.text) or any("in_use" in each.flags for each in stocks)
        for number, lot in enumerate(stocks):
            lot.account += "" if are_parts and not self._words.says("sums_up", sentence.text) else f" {number}"
            if COMMON.says("converting", sentence.text) or "%" in sentence.text.replace(lot.name, ""):
                lot.flags.add("may_be_converted")
        return [*described, *stocks]

    # Masses.

    def _stocks(self, sentence: _Sentence) -> Iterator[Lot]:
        text, words = sentence.text, self._words
        for found in words.pattern("stock_after_name").finditer(text):
            written = words.findall("amounts", found["amounts"])
            unit = last.unit if (last := parse_figure(written[-1])) else ""
            names, own = self._subjects(text[: found.start()]), sentence
            names = names or words.named("named_by_its_lead", found["lead"])
            if not names and len(written) == 1 and (name := self._names.latest(text[: found.start()])):
                names, own = [name], sentence.inferred()
            if found["alike"] and len(written) == 1:
                written *= len(names)
            elif len(names) != len(written):
                continue
            flags = ["in_use"] * words.says("in_use", found["lead"])
            for name, amount in zip(names, written, strict=True):
                if name and (mass := parse_figure(amount, unit)) and mass.unit:
                    yield own.lot(name, "record", found.end("lead"), {"mass": mass}, *flags)

    def _subjects(self, before: str) -> list[str]:
        """The names in the list with which the text ends. One that is not known is empty, and keeps its position."""
        before = self._words.without("after_a_name", before)
        if self._site.all_wastes and self._words.says("waste_store", before):
            return [self._site.all_wastes]
        clause = re.split("[，;:]", before)[-1]
        listed = self._words.pattern("between_stocks").split(clause)
        names = [self._names.ending(each) for each in listed]
        return names if any(names) else []

    def _lists(self, sentence: _Sentence) -> Iterator[Lot]:
        text, words = sentence.text, self._words
        for lead in words.pattern("stock_before_names").finditer(text):
            flags = ["in_use"] * words.says("in_use", lead["lead"])
            for kind in ("listed_stock", "listed_mass"):
                at = lead.end()
                while (found := words.pattern(kind).match(text, at)) and not words.says("not_a_stock", found[0]):
                    at, name = found.end(), self._names.ending(found["name"])
                    if name and found["name"].startswith(name) and (mass := parse_figure(found["amount"])):
                        yield sentence.lot(name, "record", lead.end(), {"mass": mass}, *flags)

    def _packs(self, sentence: _Sentence) -> Iterator[Lot]:
        for found in self._words.pattern("packs_held").finditer(sentence.text):
            sizes = list(map(captured, self._words.pattern("pack_size").finditer(sentence.text)))
            mass = parse_figure(f"{found[1]}×{sizes[0]}") if len(sizes) == 1 else None
            if mass and (name := self._names.latest(sentence.text[: found.start()])):
                yield sentence.inferred().lot(name, "record", found.start(), {"mass": mass})

    def _with_addition(self, sentence: _Sentence, stocks: list[Lot]) -> list[Lot]:
        """现有甲醇最大储存量20t，本次新增15t，建成后全厂35t"""
        first, new = stocks[0], self._words.search("then_added", sentence.text)
        if not (
            new and first.scope == "existing" and self._site.scope != "project" and (added := parse_figure(new[2]))
        ):
            return stocks
        if self._names.sole(new[1]) not in ("", first.name.strip()):
            return stocks
        figures = {"existing": first.figures["mass"].figure, "added": added}
        if (whole := self._words.search("then_whole", sentence.text[new.end() :])) and (mass := parse_figure(whole[1])):
            figures["mass"] = mass
        elif self._site.scope != "whole":
            return stocks
        return [replace(sentence.lot(first.name, "sum", 0, figures), scope=None)]

    # Plant.

    def _tanks(self, sentence: _Sentence) -> Iterator[Lot]:
        text = sentence.text
        shared = figures_among(text, "fill", *["volume"] * self._words.says("of_one_size", text))
        for start, vessel, own in self._stretches(text, "tank"):
            before, after = text[start : vessel.start()], text[vessel.end() : start + len(own)]
            name = self._names.ending(self._words.without("before_a_tank", before)) or self._content(before, after)
            figures = settled(shared | figures_among(own, *_OF_A_VESSEL))
            is_idle = COMMON.says("idle_vessel", COMMON.without("spare_vessels", own))
            if not name or "volume" not in figures or is_idle or COMMON.says("process_vessel", vessel[0]):
                continue
            if aside := re.match(r"\([^()]*%\)", after):
                name += aside[0]
            if (worked := self._words.search("worked", own)) and (figure := parse_figure(worked[1])):
                # A working that is written out is checked as arithmetic.
                yield sentence.inferred().lot(name, "record", vessel.start(), {"mass": figure})
                continue
            lot = sentence.lot(name, "vessel", vessel.start(), figures, "may_include_use")
            mass = self._words.search("in_the_vessel", after)
            if mass and not COMMON.says("of_each", after[: mass.start()][-6:]) and (figure := parse_figure(mass[1])):
                lot.take({"mass": figure}, sentence.inferred().doubt)
            if COMMON.says("converting", own):
                lot.figures.pop("mass", None)
            yield lot

    def _content(self, before: str, after: str) -> str:
        """甲醇储存于2个储罐, or 设2个储罐，用于储存甲醇."""
        if found := self._words.search("tank_follows", before):
            return self._names.ending(before[: found.start()])
        found = self._words.search("holds", after)
        return self._names.sole(re.split("[，;]", after[found.end() :])[0]) if found else ""

    def _baths(self, sentence: _Sentence) -> Iterator[Lot]:
        for _, vessel, own in self._stretches(sentence.text, "bath"):
            figures = settled(figures_among(own, *_OF_A_VESSEL))
            if COMMON.says("is_filled", own):
                figures.setdefault("fill", Figure(Decimal(1)))
            for name, shares in parts_in(own) if "volume" in figures else ():
                yield sentence.lot(name, "bath", vessel.start(), figures | shares, "in_use")

    def _stretches(self, text: str, kind: str) -> Iterator[tuple[int, re.Match[str], str]]:
        """Each vessel with its words: from the start of its clause, to that of the next vessel or to a semicolon."""
        vessels = list(self._words.pattern(kind).finditer(text))
        starts = [max(text.rfind(mark, 0, each.start()) for mark in "，;、和及") + 1 for each in vessels]
        for vessel, start, following in zip(vessels, starts, [*starts[1:], len(text)], strict=False):
            if following > vessel.start():
                end = text.find(";", vessel.end(), following)
                yield start, vessel, text[start : end if end > 0 else following]

    def _pipes(self, sentence: _Sentence) -> Iterator[Lot]:
        text, words = sentence.text, self._words
        carried = set(COMMON.findall("carried", text)) if words.says("piped", text) else set()
        if len(carried) == 1 and words.says("one_section" if self._has_valves else "on_site", text):
            figures = settled(figures_among(text, "length", "bore", "diameter", "wall", "pressure", "density"))
            if "length" in figures and figures.keys() & {"bore", "diameter"}:
                yield sentence.lot(carried.pop(), "pipe", 0, figures)
