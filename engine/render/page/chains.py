"""Reduce a derivation of hundreds of steps to the few that a picture can hold."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import inf

from ...model.derivation import Step
from ...model.result import Result
from ..graph import reachable, summary_steps
from .marks import TROUBLED, Mark


@dataclass(frozen=True)
class Link:
    """One step, or several ``folded`` into one box. ``sources`` are the ids of the nearest links that it rests on."""

    id: str
    sources: tuple[str, ...] = ()
    step: Step | None = None
    folded: tuple[str, ...] = ()
    in_question: int = 0  # how many of the folded steps have a finding at or behind them


# Links that are joined to one another, each after its sources.
Chain = list[Link]


def chains_of(result: Result, marks: Mapping[str, Mark], most_sources: int) -> list[Chain]:
    """Of the items or inputs that feed one step, the faulty and the largest stay, and the rest are folded into one."""
    steps = {step.id: step for step in result.derivation}
    sources = _nearest(result.derivation, _worth_drawing(result, marks))
    feeding = {source for each in sources.values() for source in each}
    needed = set(sources) - feeding
    # Findings are numbered from the gravest, so the lowest number at or behind a step says how much it matters.
    gravest: dict[str, float] = {}
    for name, inputs in sources.items():
        gravest[name] = min([*marks[name].findings, *map(gravest.__getitem__, inputs)], default=inf)

    links: list[Link] = []
    for name in reversed(sources):
        if name not in needed:
            continue
        step, inputs = steps[name], sources[name]
        size = {share.step: share.share for share in step.shares}
        minor = [each for each in inputs if steps[each].item or not steps[each].summary]
        minor.sort(key=lambda each: (gravest[each], -size.get(each, 0)))
        folded = minor[most_sources - 1 :] if len(minor) > most_sources else []
        kept = [each for each in inputs if each not in folded]
        needed.update(kept)
        in_question = sum(gravest[each] < inf for each in folded)
        rest = [Link(f"{name}+", folded=tuple(folded), in_question=in_question)] if folded else []
        links += [Link(name, (*kept, *(link.id for link in rest)), step), *rest]
    return _joined(links[::-1])


def _worth_drawing(result: Result, marks: Mapping[str, Mark]) -> set[str]:
    """The summary, the members of each main sum, every fault, and each stated formula with what goes into it."""
    summary = summary_steps(result)
    mains = {name for standard in result.standards for name in standard.main}
    graded = {standard.name for standard in result.standards if standard.grade}
    known = {step.id for step in result.derivation if step.value is not None and step.origin != "default"}
    kept = {step.id for step in summary}
    kept.update(share.step for step in summary if step.fact in mains for share in step.shares)
    for step in result.derivation:
        if step.origin == "checked":
            continue
        if marks[step.id].outcome in TROUBLED:
            kept.add(step.id)
        if step.standard not in graded and step.origin == "derived" and (step.summary or step.stated is not None):
            kept.update([step.id], known.intersection(step.inputs))
    # Where a grade is still open, show what it waits for.
    open_grades = [step for step in summary if step.standard in graded and step.origin == "unknown"]
    behind = reachable(result, open_grades)
    kept.update(step.id for step in result.derivation if step.id in behind and step.summary and step.possible)
    return kept


def _nearest(derivation: Iterable[Step], kept: set[str]) -> dict[str, list[str]]:
    """For each kept step, the kept steps that it rests on through none but those that were left out."""
    under: dict[str, list[str]] = {}
    behind: dict[str, set[str]] = {}
    for step in derivation:
        found = dict.fromkeys(
            each for source in step.inputs for each in ([source] if source in kept else under[source])
        )
        # An arrow that only bypasses another way from the same step would add nothing.
        further = set().union(*(behind[each] for each in found))
        under[step.id] = [each for each in found if each in step.inputs or each not in further]
        behind[step.id] = further.union(found)
    return {name: sources for name, sources in under.items() if name in kept}


def _joined(links: list[Link]) -> list[Chain]:
    """A link that stands alone makes no picture."""
    group_of: dict[str, set[str]] = {}
    for link in links:
        group = {link.id}.union(*(group_of[source] for source in link.sources))
        group_of.update(dict.fromkeys(group, group))
    chains: dict[int, Chain] = {}
    for link in links:
        chains.setdefault(id(group_of[link.id]), []).append(link)
    return [chain for chain in chains.values() if len(chain) > 1]
