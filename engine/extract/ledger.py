"""Account for every table: it is read, passed over for a reason, or unread."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ..forms import COMMON, Form
from ..model.ledger import TableEntry, TableStatus
from ..model.notation import plain
from ..model.place import Place
from ..model.text import COMMA, Text
from .source import Grid, Passage, Source

# The rows of a table that has lost its grid begin within this many paragraphs of its caption.
_REACH = 12


def looks_like(form: Form, opening: str) -> bool:
    """``opening`` is a caption, with the first rows of the table if it has any."""
    return form.words.finds(form.looks_like, opening) and not form.words.finds(form.unless, opening)


class Ledger:
    """``used`` has the positions of the parts from which something was taken."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._recognised: dict[tuple[int, str | None], TableEntry] = {}
        self._unread: dict[tuple[int, str | None], list[TableEntry]] = {}
        self._titles: dict[str | None, Text] = {}
        self.used: set[int] = set()

    def recognise(self, form: Form, grid: Grid, inferred: Sequence[str] = ()) -> None:
        """``inferred`` are the headings whose meaning was guessed."""
        if (key := self._key(grid)) not in self._recognised:
            entry = _entry(grid.whole_place(), "read", "read", form, headings=list(inferred))
            self._recognised[key], self._titles[form.form] = entry, form.title

    def unread(
        self, form: Form, grid: Grid, lacks: Sequence[str] = (), headings: Sequence[str] = (), why: str = ""
    ) -> None:
        """``lacks`` are the roles without which nothing was read; with no ``headings`` either, the rows are amiss."""
        headings, slots = list(dict.fromkeys(headings)), [form.columns[role] for role in lacks]
        missing = COMMA.join(slot.title or Text.same(role) for role, slot in zip(lacks, slots, strict=True))
        why = why or ("lacks_columns" if lacks else "unknown_headings" if headings else "misread")
        facts = [slot.fact or role for role, slot in zip(lacks, slots, strict=True)]
        entry = _entry(grid.whole_place(), "unread", why, form, missing, lacks=facts, headings=headings)
        self._unread.setdefault(self._key(grid), []).append(entry)

    def withdraw(self, form: Form, grid: Grid) -> None:
        """The table turned out to be readable after all, or none of this form's business."""
        key = self._key(grid)
        self._unread[key] = [each for each in self._unread.get(key, ()) if each.form != form.form]

    def entries(self, forms: Sequence[Form], in_risk: Callable[[int], bool]) -> list[TableEntry]:
        """In reading order. ``forms`` are those that were run."""
        grids = {self._key(grid): grid for grid in self._source.grids}
        found = [self._settled(key, grids.get(key)) for key in {**grids, **self._recognised}]
        named = {(entry.where.table, (entry.where.part or 0) - step) for entry in found for step in range(_REACH)}
        for passage, caption in self._captions():
            number = COMMON.pattern("table_number").match(plain(caption))
            where = passage.place(caption).model_copy(update={"table": number and number[0]})
            if (where.table, passage.index) not in named:
                found.append(self._without_a_grid(passage, where, forms, in_risk(passage.index)))
        return sorted(found, key=lambda entry: entry.where.part or 0)

    def _key(self, grid: Grid) -> tuple[int, str | None]:
        """Several flattened tables may stand in one paragraph."""
        return grid.index, grid.label if isinstance(self._source.parts[grid.index], Passage) else None

    def _settled(self, key: tuple[int, str | None], grid: Grid | None) -> TableEntry:
        read, is_used = self._recognised.get(key), key[0] in self.used
        for unread in self._unread.get(key, ()):
            # What only looks like one form's table may be another's.
            if not (unread.lacks and read and is_used and read.form != unread.form):
                return unread
        if read:
            unused = {"status": "passed_over", "message": COMMON.message("unused", form=self._titles[read.form])}
            return read if is_used else read.model_copy(update=unused)
        assert grid
        why = "frame" if grid.is_frame else "read_in_passing" if is_used else "no_form"
        return _entry(grid.whole_place(), "read" if is_used else "passed_over", why)

    def _captions(self) -> Iterator[tuple[Passage, str]]:
        """The captions that no grid follows, and the sentences that lead to a picture as if to a table."""
        parts = self._source.parts
        for passage in self._source.passages:
            following = parts[passage.index + 1 : passage.index + 3]
            if any(isinstance(part, Grid) and not part.is_frame for part in following):
                continue
            captions = [found[0].strip() for found in COMMON.pattern("raw_table_caption").finditer(passage.text)]
            if not captions and passage.paragraph.shows and COMMON.says("leads_to_a_table", plain(passage.text)):
                captions = [passage.text[-60:]]
            yield from ((passage, caption) for caption in captions)

    def _without_a_grid(self, caption: Passage, where: Place, forms: Sequence[Form], in_risk: bool) -> TableEntry:
        following = self._source.between(caption.index, caption.index + _REACH)
        shown = next((each.paragraph.shows for each in following[:2] if each.paragraph.shows), None)
        alike = [form for form in forms if form.shape != "sentence" and looks_like(form, plain(where.quote or ""))]
        like = next(iter(alike), None)
        if shown:
            return _entry(where, "unread" if like or in_risk else "passed_over", shown, like)
        text = "\n".join(each.text for each in following).partition(where.quote or "\n")[2]
        text = COMMON.pattern("raw_table_caption").split(text)[0]
        if not COMMON.says("raw_cells", text[:200]):
            return _entry(where, "unread" if like and like.feeds else "passed_over", "caption_alone", like)
        cued = [form for form in alike if form.shape == "rows" and form.words.finds(form.cue, text[:400])]
        return _entry(where, "unread", "flattened", cued[0]) if cued else _entry(where, "passed_over", "running_text")


def _entry(
    where: Place, status: TableStatus, why: str, form: Form | None = None, missing: Text | None = None, **more: Any
) -> TableEntry:
    headings = COMMA.join(Text.same(f"“{heading}”") for heading in more.get("headings", ()))
    message = COMMON.message(why, form=form and form.title, missing=missing, headings=headings)
    if form and why in ("picture", "object", "caption_alone"):
        message = COMMON.message("looks_like", form=form.title) + message
    feeds = list(form.feeds) if form and (status == "unread" or more.get("headings")) else []
    return TableEntry(
        where=where, status=status, message=message, form=form.form if form else None, feeds=feeds, **more
    )
