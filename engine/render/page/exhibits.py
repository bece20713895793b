"""What the page draws from single steps: headline figures, matrices, the parts of a sum, and margins."""

from dataclasses import dataclass

from ...model.derivation import Share, Step, TableView
from ...model.result import Result
from ..graph import main_steps, reachable, summary_steps

_MOST_HEADLINES = 3
_MOST_SHARES = 8


@dataclass(frozen=True)
class Matrix:
    """``reported`` is the cell to which the report's own inputs lead, where that is not the one that we chose."""

    step: Step
    table: TableView
    reported: tuple[int, int] | None


@dataclass(frozen=True)
class Gauge:
    """A value between the edges of its ``band``. An edge is None where the band is open on that side."""

    band: Step
    value: float
    lower: float | None
    upper: float | None

    @property
    def position(self) -> float:
        """From 0 at the lower edge to 1 at the upper. An open band runs from zero, or to twice the value."""
        start = self.lower or 0
        end = 2 * self.value if self.upper is None else self.upper
        return (self.value - start) / (end - start) if end > start else 0


@dataclass(frozen=True)
class Driver:
    step: Step
    largest: list[Share]
    rest: list[Share]
    gauge: Gauge | None


def headlines_of(result: Result) -> list[Step]:
    """The grades, after as many of the main figures as there is room for, if there is room for them all."""
    steps = summary_steps(result)
    grades = [step for step in steps if any(step.fact == standard.grade for standard in result.standards)]
    mains = [step for step in steps if any(step.fact in standard.main for standard in result.standards)]
    return [*mains, *grades] if len(mains) + len(grades) <= _MOST_HEADLINES else grades[:_MOST_HEADLINES]


def matrices_of(result: Result) -> list[Matrix]:
    """The two-way tables in which one cell was chosen, or in which some cells are ruled out."""
    return [
        Matrix(step, table, _reported_cell(result, step, table))
        for step in worked_steps(result)
        if (table := step.table) and len(table.header) > 2 and step.origin != "assumed"
        if 0 < len(table.chosen) < len(table.rows) * (len(table.header) - 1)
    ]


def drivers_of(result: Result) -> list[Driver]:
    mains = {name for standard in result.standards for name in standard.main}
    return [
        Driver(step, step.shares[:_MOST_SHARES], step.shares[_MOST_SHARES:], _gauge(result, step))
        for step in result.derivation
        if step.fact in mains and step.shares
    ]


def worked_steps(result: Result) -> list[Step]:
    """Every step of ours behind a grade or a stated result, each after its inputs."""
    roots = [step for step in main_steps(result) if step.origin != "checked"]
    behind = reachable(result, roots + summary_steps(result))
    return [step for step in result.derivation if step.id in behind and step.rule]


def _reported_cell(result: Result, step: Step, table: TableView) -> tuple[int, int] | None:
    stated = {source.stated_shown or source.shown for source in result.derivation if source.id in step.inputs}
    rows = [number for number, row in enumerate(table.rows) if row[0] in stated]
    columns = [number for number, heading in enumerate(table.header) if number and heading in stated]
    if len(rows) != 1 or len(columns) != 1 or (cell := (rows[0], columns[0])) in table.chosen:
        return None
    return cell if table.rows[rows[0]][columns[0]] == step.stated_shown else None


def _gauge(result: Result, step: Step) -> Gauge | None:
    for band in result.derivation:
        edges = [margin.edge for margin in band.margins if margin.step == step.id]
        if edges and isinstance(value := step.value, int | float):
            # A value on an edge has it below, unless there is another edge below.
            lower = min(edges) if min(edges) <= value else None
            upper = max(edges) if max(edges) >= value and max(edges) != lower else None
            return Gauge(band, value, lower, upper)
    return None
