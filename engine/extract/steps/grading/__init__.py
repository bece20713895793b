"""What an impact assessment claims of its grading, from Q to the evaluation level."""

from ....forms import words_of
from ...outline import Topic
from ...source import Grid
from ...survey import Survey

WORDS = words_of("hj169-2018")
Q, Q_BAND, M_SCORE = "hj169.q", "hj169.q_band", "hj169.m_score"


def is_own(survey: Survey, grid: Grid) -> bool:
    """Whether a table may bear on this project's grade, and not on another standard's or an earlier project's."""
    context, text = survey.outline.contexts[grid.index], grid.title + grid.text
    if not (WORDS.says("raw_table", text) or (context.in_risk and WORDS.says("raw_table_in_risk", text))):
        return False
    is_elsewhere = context.topic in (Topic.SISTER, Topic.EXISTING) and not WORDS.says("self_check", grid.words)
    return not (is_elsewhere or WORDS.says("only_existing", grid.title) or WORDS.says("sister", grid.words))


def own_grids(survey: Survey) -> list[Grid]:
    return [grid for grid in survey.source.grids if is_own(survey, grid)]


def is_self_check(grid: Grid) -> bool:
    return WORDS.says("form_option", grid.words) and WORDS.says("self_check", grid.words)


def describes_surroundings(survey: Survey, grid: Grid) -> bool:
    return survey.in_risk(grid.index) or is_self_check(grid) or WORDS.says("receptor_table", grid.words)


def fact_of(kind: str, medium: str | None) -> str:
    return f"hj169.{kind}.{medium}" if medium else f"hj169.{kind}"
