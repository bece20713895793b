"""Tell which rows each row of totals adds up."""

from fractions import Fraction

from ....forms import Phrasebook
from ....model.figure import Figure
from ...cells import bare, follows
from .entries import Entry
from .measures import AMOUNTS, SIDES

_ADDED = [f"{kind}_{side}" for kind in AMOUNTS for side in SIDES]


def add_addends(entries: list[Entry], words: Phrasebook) -> None:
    totals = [each for each in entries if each.row.is_total]
    since: list[Entry] = []
    earlier: list[Entry] = []
    for at, entry in enumerate(entries):
        if entry not in totals:
            is_counted = not any(words.says("abnormal", text) for text in entry.row.labels)
            since = [*([] if at and entries[at - 1] in totals else since), *[entry] * is_counted]
            earlier += [entry] * is_counted
        elif choices := [rows for each in (since, earlier) if (rows := _covered(entry, each, words))]:
            # A total of VOCs may take in 甲苯, if that has no total of its own.
            is_open = {each.row.pollutant for each in earlier} - {each.row.pollutant for each in totals}
            _record(entry, max(choices, key=lambda rows: _agreeing(entry, rows)), words, bool(is_open))


def _covered(total: Entry, entries: list[Entry], words: Phrasebook) -> list[Entry]:
    """Those of its pollutant, and of its kind of emission and its stack where it names them."""
    is_unnamed = words.says("total", total.row.pollutant) or not total.row.pollutant
    rows = [each for each in entries if each.block is total.block]
    rows = [each for each in rows if is_unnamed or each.row.pollutant == total.row.pollutant]
    if any(words.first("stream", bare(label)) for label in total.row.labels):
        rows = [each for each in rows if each.row.escapes == total.row.escapes]
    for label in total.row.labels:
        rows = [each for each in rows if label in each.row.labels and not words.first("stream", label)] or rows
    return rows if len({each.row.pollutant for each in rows}) == 1 else []


def _agreeing(total: Entry, rows: list[Entry]) -> int:
    count = 0
    for fact in (f"hj990.{name}" for name in _ADDED):
        if (said := total.item.main(fact)) and isinstance(figure := said.value, Figure):
            count += follows(
                figure,
                sum((each.item.number(fact, figure.unit) or Fraction(0) for each in rows), Fraction(0)),
                figure.unit,
            )
    return count


def _record(total: Entry, rows: list[Entry], words: Phrasebook, is_open: bool) -> None:
    """Where no column adds up, the fault is likelier ours. A column with a shared figure is not added."""
    doubt = words.doubt("covers", is_open or not _agreeing(total, rows))
    addends = [total.item.add("hj990.addend", each.item.name, each.item.where) for each in rows]
    for name in _ADDED:
        said = [each.item.main(f"hj990.{name}") for each in rows]
        own = [each for each in said if each and each.doubt != words.message("shared")]
        for addend, each in zip(addends, own, strict=True) if len(own) == len(rows) else ():
            addend.state(f"hj990.added_{name}", each.value, each.where, each.doubt or doubt)
