"""A finding in a reviewer's words, as the review opinion and the commented copy both give it."""

from dataclasses import dataclass

from ..model.place import Place
from ..model.result import Finding, Result
from ..model.review import Decision, Decisions
from ..model.text import SEMICOLON, Text
from . import words

_MOST_CONSEQUENCES = 6
_MOST_PLACES = 6
_TO_CORRECT = Text("请按上述依据核实并修改。", "Verify this against the clause, and revise the report.")
_TO_EXPLAIN = Text("请核实，必要时补充或说明。", "Verify this, and add or explain what is needed.")


@dataclass(frozen=True, slots=True)
class Remark:
    """A finding that stands. Its ``number`` is the same in the opinion and in the commented copy."""

    number: int
    finding: Finding
    decision: Decision | None

    @property
    def places(self) -> list[Place]:
        return list(dict.fromkeys(filter(None, [self.finding.where, *self.finding.also_at])))

    def heading(self) -> Text:
        finding = self.finding
        tags = [words.SEVERITIES[finding.severity], *[words.CHANGES_GRADE] * finding.changes_grade]
        return Text("{name}（{tags}）", "{name} ({tags})").fill(
            name=words.capitalised(words.finding_name(finding)), tags=Text("，", "; ").join(tags)
        )

    def details(self, *, with_places: bool) -> list[tuple[Text, Text]]:
        """Each line of the remark with its label."""
        finding = self.finding
        usual = {"error": _TO_CORRECT, "warning": _TO_EXPLAIN}.get(finding.severity)
        reason = self.decision.reason.strip() if self.decision else ""
        lines = [
            (Text("问题", "Finding"), finding.message),
            (Text("位置", "Place"), _places(self.places) if with_places else None),
            (Text("依据", "Clause"), words.citation(f"{finding.clause} [{finding.rule}]".strip())),
            (Text("更正后", "Once corrected"), _consequences(finding)),
            (Text("修改要求", "Correction"), finding.correction or usual),
            (Text("审查人说明", "Reviewer's note"), Text.same(reason)),
        ]
        return [(label, text) for label, text in lines if text and text.zh]


def remarks_on(result: Result, decisions: Decisions | None) -> list[Remark]:
    """The findings that were not dismissed, with those that change the grade first."""
    decided = decisions or {}
    gone = {finding.id for finding, _ in dismissals(result, decided)}
    standing = sorted(
        (each for each in result.findings if each.id not in gone), key=lambda each: not each.changes_grade
    )
    return [Remark(number, finding, decided.get(finding.id)) for number, finding in enumerate(standing, 1)]


def dismissals(result: Result, decisions: Decisions | None) -> list[tuple[Finding, Decision]]:
    decided = ((finding, (decisions or {}).get(finding.id)) for finding in result.findings)
    return [(finding, decision) for finding, decision in decided if decision and decision.ruling == "dismissed"]


def _places(places: list[Place]) -> Text:
    """The main place with its quotation, and then the others."""
    if not places:
        return Text.same("")
    main, quote = places[0].describe(), " ".join((places[0].quote or "").split())
    if quote:
        main += Text("：" * bool(main.zh), ": " * bool(main.en)) + Text.same(f"“{quote}”")
    others = [other for other in dict.fromkeys(place.describe() for place in places[1:]) if other.zh]
    if others[_MOST_PLACES:]:
        others[_MOST_PLACES:] = [Text("其余 {n} 处", "{n} more").fill(n=len(others) - _MOST_PLACES)]
    return main + Text("（另见：{at}）", " (also at: {at})").fill(at=SEMICOLON.join(others)) if others else main


def _consequences(finding: Finding) -> Text | None:
    chain = [words.about(each.subject) + each.message for each in finding.consequences]
    if chain[_MOST_CONSEQUENCES:]:
        # The first steps show how the fault spreads, and the last is where it ends.
        chain = [*chain[: _MOST_CONSEQUENCES - 2], Text("……", "…"), chain[-1]]
    return SEMICOLON.join(chain) + Text("。", ".") if chain else None
