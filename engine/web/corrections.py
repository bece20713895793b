"""The values that a reviewer may correct, and how a stored correction finds its value again."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace

from ..inference.language.vocabulary import Fact, Vocabulary, with_unit
from ..model.derivation import Step
from ..model.dossier import Statement
from ..model.errors import EnvriskError
from ..model.figure import parse_figure
from ..model.result import Result
from ..model.text import Text
from ..render.words import about

_NOTHING = Text("（无）", "(none)")
_FLAG_CHOICES = (("true", Text("是", "yes")), ("false", Text("否", "no")))
_NOT_A_NUMBER = Text("{name}：“{value}”不是可以识别的数值", "{name}: “{value}” cannot be read as a number")
_WRONG_UNIT = Text("{name}：“{value}”的单位与该项不符", "{name}: “{value}” is not in a unit of this quantity")
_NOTICE = Text(
    "审查人员已将读取值“{name}”由 {before} 更正为 {after}，本结果按更正后的值得出",
    "the reviewer corrected the reading of “{name}” from {before} to {after}, and this result rests on that",
)


@dataclass(frozen=True, slots=True)
class Correction:
    """``read`` is what envrisk had read, and ``value`` what the reviewer put in its place. Empty means not stated."""

    step: str
    subject: str
    read: str
    value: str

    @property
    def fact(self) -> str:
        return self.step.partition("@")[0]

    @property
    def key(self) -> str:
        """Names the correction in a form, which a subject from a report might not pass through unchanged."""
        return hashlib.sha256(ascii((self.step, self.subject)).encode()).hexdigest()[:12]


@dataclass(frozen=True, slots=True)
class Change:
    """A correction as it bears on one result. It has ``lapsed`` if its item is no longer read from the report."""

    correction: Correction
    name: Text
    before: Text
    after: Text
    lapsed: bool

    def notice(self) -> Text:
        return _NOTICE.fill(name=self.name, before=self.before, after=self.after)


@dataclass(frozen=True, slots=True)
class Field:
    """One value in a form: ``value`` is now in force, in ``unit``, and ``read`` is how the report was read."""

    step: str
    item: str
    subject: str
    label: Text
    value: str
    unit: str
    read: str
    choices: tuple[tuple[str, Text], ...]
    is_number: bool
    is_wrong: bool
    is_corrected: bool

    def correction(self, typed: str, vocabulary: Vocabulary) -> Correction:
        """What the reviewer typed. A bare number is in the unit shown beside it. Raises EnvriskError."""
        correction = Correction(self.step, self.subject, self.read, typed.strip())
        if not correction.value:
            return correction
        fact = vocabulary.fact(correction.fact)
        if self.is_number:
            figure = parse_figure(correction.value, self.unit)
            if figure is None or not figure.fits(fact.spec.unit):
                cause = _NOT_A_NUMBER if figure is None else _WRONG_UNIT
                raise EnvriskError(cause.fill(name=about(self.subject) + self.label, value=correction.value[:80]))
            correction = replace(correction, value=str(figure))
        fact.read(correction.value)
        return correction


def fields_of(result: Result, as_read: Result, changes: Iterable[Change], vocabulary: Vocabulary) -> dict[str, Field]:
    """Every value that the report states, and every one that was looked for and not found."""
    read = {step.id: step for step in as_read.derivation}
    corrected = {change.correction.step for change in changes if not change.lapsed}
    # A value that the reviewer struck out may have left the derivation, and must stay in the form to be put back.
    struck_out = {key: step.model_copy(update={"statements": []}) for key, step in read.items() if key in corrected}
    fields = {}
    for step in (struck_out | {step.id: step for step in result.derivation}).values():
        fact = vocabulary.facts.get(step.fact)
        if fact is None or fact.spec.internal or step.origin == "checked":
            continue
        if not step.statements and step.origin not in ("unknown", "default") and step.id not in corrected:
            continue
        value, unit = _typed(step)
        fields[step.id] = Field(
            step=step.id,
            item=step.item,
            subject=step.subject or "",
            label=step.label,
            value=value,
            unit=unit or fact.spec.unit,
            read=_written(read.get(step.id)),
            choices=_FLAG_CHOICES if fact.type == "flag" else tuple(fact.spec.values.items()),
            is_number=fact.type == "number",
            is_wrong=step.agreement == "wrong",
            is_corrected=step.id in corrected,
        )
    return fields


def change_of(correction: Correction, as_read: Result, vocabulary: Vocabulary) -> Change:
    """A step's id holds its item's position, which a later release may read differently; so the name must agree too."""
    fact = vocabulary.facts.get(correction.fact)
    step = fact and _find_again(correction, as_read, fact)
    return Change(
        replace(correction, step=step) if step else correction,
        about(correction.subject) + (fact.spec.label if fact else Text.same(correction.fact)),
        _shown(correction.read, fact),
        _shown(correction.value, fact),
        lapsed=not step,
    )


def unit_shown(unit: str) -> str:
    return with_unit("", unit).strip()


def _find_again(correction: Correction, as_read: Result, fact: Fact) -> str | None:
    try:
        if correction.value:
            fact.read(correction.value)
    except EnvriskError:
        return None
    if "@" not in correction.step:
        return correction.step
    steps = [
        step for step in as_read.derivation if (step.kind, step.subject or "") == (fact.spec.of, correction.subject)
    ]
    ids = {f"{fact.name}@{step.item}" for step in steps}
    if len(ids) > 1:
        ids = {key for key in ids if _written(as_read.step(key)) == correction.read}
    if correction.step in ids:
        return correction.step
    return ids.pop() if len(ids) == 1 else None


def _typed(step: Step | None) -> tuple[str, str]:
    """The main statement and its unit, as they would be typed. A number keeps those that it was printed with."""
    if step is None or not step.statements:
        return "", ""
    main = step.statements[0]
    return main.digits or (str(main.value).lower() if isinstance(main.value, bool) else str(main.value)), main.unit


def _written(step: Step | None) -> str:
    return " ".join(filter(None, _typed(step)))


def _shown(written: str, fact: Fact | None) -> Text:
    if not written:
        return _NOTHING
    with suppress(EnvriskError):
        if fact:
            return fact.show_claim(fact.claim(Statement(written)))
    return Text.same(written)
