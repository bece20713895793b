"""Choose which steps of a derivation to show."""

from difflib import get_close_matches

from ..model.derivation import Step
from ..model.errors import EnvriskError
from ..model.notation import squeeze
from ..model.result import Result
from ..model.text import COMMA, Text


def summary_steps(result: Result) -> list[Step]:
    """The rows of "stated beside derived": what the report states, and what the grade rests on."""
    headlines = {name for standard in result.standards for name in (*standard.main, standard.grade) if name}
    graded = {standard.name for standard in result.standards if standard.grade}
    behind = reachable(result, [step for step in result.derivation if step.fact in headlines])
    grades = {standard.grade for standard in result.standards}

    def is_shown(step: Step) -> bool:
        if step.stated is not None or step.fact in headlines:
            return True
        spells_out_grade = isinstance(step.value, str) and not step.table and not grades.isdisjoint(step.inputs)
        return step.value is not None and (step.id in behind or step.standard not in graded or spells_out_grade)

    return [step for step in result.derivation if step.summary and is_shown(step)]


def reachable(result: Result, roots: list[Step]) -> set[str]:
    """The ids of the roots and of all that they rest on."""
    found = {step.id for step in roots}
    for step in reversed(result.derivation):
        if step.id in found:
            found.update(step.inputs)
    return found


def main_steps(result: Result) -> list[Step]:
    """The grades; then each stated result and each check that they do not rest on."""
    grades = {standard.grade for standard in result.standards}
    roots = [step for step in result.derivation if step.fact in grades and step.origin != "checked"]
    seen = reachable(result, roots)
    rest = [
        step
        for step in result.derivation
        if step.id not in seen and step.rule and step.origin != "checked" and (step.stated is not None or step.summary)
        if step.stated is not None or not roots
    ]
    behind = reachable(result, rest)
    feeding = {source for step in result.derivation if step.id in behind for source in step.inputs}
    checks = [step for step in result.derivation if step.origin == "checked"]
    return [*roots, *(step for step in rest if step.id not in feeding), *checks]


def steps_named(result: Result, key: str) -> list[Step]:
    """``key`` is a fact, with or without its prefix; ``fact[item]``; a step's id; or a rule's code."""
    name, _, subject = key.rstrip("]").partition("[")
    steps = [
        step
        for step in result.derivation
        if name.lower() in (step.id.lower(), step.fact, step.fact.partition(".")[2], (step.rule or "").lower())
        if not subject or squeeze(subject) == squeeze(step.subject or "")
    ]
    if not steps:
        facts = list(dict.fromkeys(step.fact for step in result.derivation))
        options = get_close_matches(name, facts, 5) or [step.fact for step in summary_steps(result)]
        cause = Text("该文件的推导中没有 {key}。", "this file's derivation has no {key}.").fill(key=key)
        hint = Text("可选：", " Try ") + COMMA.join(map(Text.same, dict.fromkeys(options)))
        raise EnvriskError(cause + hint if options else cause)
    return steps
