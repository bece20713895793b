"""Tables of the standards as calculators. The rules do the work, on a dossier that holds only what was given."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from importlib.resources import files
from typing import Any

from ..calculators.terms import NOT_NEGATIVE, Term
from ..inference.assessment import assess
from ..inference.language.rulebook import Rulebook
from ..model.calculation import Calculation, Calculator, Working
from ..model.derivation import Step
from ..model.dossier import Dossier
from ..model.errors import ImpossibleInputError
from ..model.figure import Figure
from ..model.text import COMMA, Text
from ..model.yaml_text import load_yaml
from ..pipeline import load_rulebook

_NOT_LISTED = Text("{source} 未列出此情形。", "{source} has no value for this case.")
_MAY_NEED = Text(
    "缺少 {names}，或 {source} 未列出此情形。", "Either {names} is needed, or {source} has no value for this case."
)


@cache
def lookups() -> dict[str, Calculator]:
    entries = load_yaml(files(__package__).joinpath("lookups.yaml").read_text(encoding="utf-8"))
    rulebook = load_rulebook()
    return {name: _Lookup(entry, rulebook).calculator(name) for name, entry in entries.items()}


@dataclass(frozen=True, slots=True)
class _Lookup:
    entry: Mapping[str, Any]
    rulebook: Rulebook

    def calculator(self, name: str) -> Calculator:
        inputs = (*self._terms("inputs"), *(each.if_known() for each in self._terms("optional")))
        title, source = Text(**self.entry["title"]), Text(**self.entry["source"])
        return Calculator(name, title, source, inputs, self._terms("outputs"), self._look_up)

    def _terms(self, group: str) -> tuple[Term, ...]:
        return tuple(self._term(name, fact) for name, fact in self.entry.get(group, {}).items())

    def _term(self, name: str, fact_name: str) -> Term:
        fact = self.rulebook.vocabulary.fact(fact_name)
        unit, labels = self.entry.get("units", {}).get(name, fact.spec.unit), tuple(fact.spec.values.values())
        return Term(name, fact.spec.label, unit, fact.type, fact.choices, possible=NOT_NEGATIVE, choice_labels=labels)

    def _look_up(self, **given: Any) -> Calculation:
        result = assess(self._dossier(given), self.rulebook, "")
        steps = {step.fact: step for step in result.derivation if step.origin == "derived" and step.value is not None}
        outputs = {name: steps[fact] for name, fact in self.entry["outputs"].items() if fact in steps}
        if list(self.entry["outputs"])[-1] not in outputs:
            refusals = [gap.message for gap in result.unchecked if gap.fact in self.entry["outputs"].values()]
            raise ImpossibleInputError(refusals[0] if refusals else self._not_reached(given))
        needed = {step.id for step in outputs.values()}
        for step in reversed(result.derivation):
            if step.id in needed:
                needed.update(step.inputs)
        used = [step for step in steps.values() if step.id in needed]
        notes = [note for step in used for note in step.notes]
        notes += [Text(**self.entry["note"])] if "note" in self.entry else []
        return Calculation(
            {name: step.value for name, step in outputs.items()},
            tuple(_working(step) for step in used),
            tuple(dict.fromkeys(notes)),
        )

    def _dossier(self, given: Mapping[str, Any]) -> Dossier:
        dossier = Dossier()
        item = dossier.report
        for kind in self.entry["items"]:
            item = item.add(kind)
        for group in ("inputs", "optional"):
            for term in self._terms(group):
                value = given.get(term.name)
                if isinstance(value, int | float):
                    term.check(value)
                    value = Figure(Decimal(repr(value)), term.unit)
                item.state(self.entry[group][term.name], value)
        return dossier

    def _not_reached(self, given: Mapping[str, Any]) -> Text:
        absent = [Text.same(name) for name in self.entry.get("optional", ()) if given.get(name) is None]
        return (_MAY_NEED if absent else _NOT_LISTED).fill(
            source=Text(**self.entry["source"]), names=COMMA.join(absent)
        )


def _working(step: Step) -> Working:
    """A rule's working is prose in both languages, so it goes under the label, where a formula cannot."""
    heading = Text("{label}（{clause}）", "{label} ({clause})").fill(label=step.label, clause=step.clause)
    return Working(Text.same("\n    ").join([heading, *step.working, Text.same("⇒ ") + step.shown]), "", "", "")
