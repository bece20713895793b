"""Find each a×b÷c=d in the text, the cells and the equation objects, and work it out again."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from ....forms import Form, Phrasebook
from ....model.document import distinct
from ....model.figure import Figure
from ....model.notation import squeeze
from ....model.numbers import parse_number
from ....model.place import Place
from ....model.units import parse_unit
from ...source import LONGEST_CELL, Grid, Passage
from ...survey import Survey
from . import Amount, add_working, bears_on_risk
from .expressions import UNUSUAL, USUAL, Expression, expression_at

_LONGEST_WORKING = 600
_QUOTED_BEFORE, _QUOTED_AFTER = 150, 40
_MOST_LINES = 4
_MOST_NESTED = 4
# Logarithms of ratios that tell readings apart. They are no test of the report's arithmetic, which is for the rules.
_NEAR, _ROUNDED, _FAR = 0.01, 0.1, 3


@dataclass(frozen=True, slots=True)
class _Equation:
    """``lead`` is the text before ``working``, and ``rest`` is all that follows the sign of equality."""

    lead: str
    working: str
    rest: str
    is_rough: bool = False
    doubt: str = ""


def read(form: Form, survey: Survey) -> None:
    words, cue = form.words, form.words.compile(form.cue)
    seen: set[tuple[str, Figure]] = set()
    for part in (part for part in survey.source.parts if cue.search(part.text)):
        is_text = isinstance(part, Passage)
        around = part.text if isinstance(part, Passage) else part.opening
        if not bears_on_risk(survey, part.index, around, words):
            continue
        found = _in_passage(part, survey, words) if isinstance(part, Passage) else _in_cells(part, form)
        for equation, where in found:
            worked = _worked(equation, around if is_text else f"{around}|{where.quote}", words)
            if worked and (equation.working, worked[1]) not in seen:
                amount, result, why = worked
                seen.add((equation.working, result))
                item = add_working(survey.report, form.item, amount, result, where, part.doubt or words.doubt(why, why))
                item.state("equation.working", equation.working, where)
                item.state("equation.unit", result.unit or None, where)
                item.state("equation.rough", equation.is_rough, where)
                item.state("equation.is_sum", not words.says("multiplies", equation.working), where)
                item.state("equation.finer", _is_finer(result, amount), where)
                item.state("equation.round_step", _round_step(result), where)


def _is_finer(result: Figure, amount: Amount) -> bool:
    """Whether the result has digits that the printed figures cannot give, as in 60×0.002=0.1185."""
    return bool(result.amount % 1) and (amount.value / result.last_place(result.unit) / 10).denominator == 1


def _round_step(result: Figure) -> Figure:
    """What one in the last digit is worth if the noughts at the end of 650 or 700 only fill places."""
    place = int(result.amount.as_tuple().exponent)
    return Figure(Decimal(10) ** (place or int(result.amount.normalize().as_tuple().exponent)))


def _in_passage(passage: Passage, survey: Survey, words: Phrasebook) -> Iterator[tuple[_Equation, Place]]:
    """A long equation is set on several lines, each of which may be a paragraph."""
    before, after = "", ""
    for earlier in reversed(survey.source.between(passage.index - _MOST_LINES, passage.index)):
        if not words.says("raw_runs_on", f"{earlier.text.strip()[-2:]}\n{(before + passage.text).strip()[:2]}"):
            break
        before = earlier.text + before
    for later in survey.source.between(passage.index + 1, passage.index + 2):
        if words.says("raw_runs_on", f"{passage.text.strip()[-2:]}\n{later.text.strip()[:2]}"):
            after = later.text
    for equation, at in _equations(before, passage.text, after, words):
        sentence = next((each for each in passage.sentences() if each.start + len(each.text) > at), passage)
        start = max(sentence.start, at - _QUOTED_BEFORE)
        stop = min(sentence.start + len(sentence.text), at + _QUOTED_AFTER)
        yield equation, replace(passage, text=passage.text[start:stop], start=start).place()


def _in_cells(grid: Grid, form: Form) -> Iterator[tuple[_Equation, Place]]:
    """Longer cells are read as paragraphs."""
    for row, cells in enumerate(grid.rows):
        for cell in distinct(cells):
            if len(cell.text) <= LONGEST_CELL and form.words.finds(form.cue, cell.text):
                for equation, _ in _equations("", cell.text, "", form.words):
                    where = grid.place(row, cells.index(cell))
                    quote = " ".join(cell.text.split())
                    yield equation, where if quote in (where.quote or "") else where.model_copy(update={"quote": quote})


def _equations(before: str, text: str, after: str, words: Phrasebook) -> Iterator[tuple[_Equation, int]]:
    """Each with the position in ``text`` of its sign of equality, or of the bracket that holds its working."""
    if "$" in text:
        text = words.pattern("raw_latex").sub(lambda span: _without_latex(span[0], words), text)
    for sign in words.pattern("raw_equals").finditer(text):
        left = _spelt((before + text[: sign.start()])[-_LONGEST_WORKING:], words)
        rest = _spelt((text[sign.end() :] + after)[:_LONGEST_WORKING], words)
        if (start := _start_of_working(left, words)) is not None:
            is_rough = words.says("raw_rough", sign[0]) or words.says("roughly", rest)
            yield _Equation(left[:start], left[start:], words.without("roughly", rest), is_rough), sign.start()
    for found in words.pattern("raw_explained").finditer(text):
        lead, working = _spelt(text[: found.start()][-_LONGEST_WORKING:], words), _spelt(found["working"], words)
        if _whole(working, words) and words.says("explains", working) and not words.says("part_of_more", lead):
            result = _spelt(found["result"], words)
            yield _Equation(lead, working, result, words.says("ends_roughly", lead), "in_brackets"), found.end() - 1


def _without_latex(formula: str, words: Phrasebook) -> str:
    """Unlike ``tidy``, this keeps what the braces group. Its length is kept too, since places count characters."""
    text = formula
    for _ in range(_MOST_NESTED):
        text = _respelt("raw_latex_spelling", text, words)
    return re.sub(r"[{}$\\\s]", "", text).ljust(len(formula))


def _spelt(raw: str, words: Phrasebook) -> str:
    return _respelt("spelling", squeeze(_respelt("raw_spelling", raw, words)), words)


def _respelt(name: str, text: str, words: Phrasebook) -> str:
    for new, old in words.choices(name).items():
        text = old.sub(new, text)
    return text


def _whole(text: str, words: Phrasebook) -> Expression | None:
    found = expression_at(text, 0, words)
    return found if found and found.end == len(text) else None


def _start_of_working(left: str, words: Phrasebook) -> int | None:
    """Where the longest working that ends the text begins, unless it is only the end of one that we cannot read."""
    clause = max((found.end() for found in words.pattern("clause_end").finditer(left)), default=0)
    for start in (found.start() for found in words.pattern("opens_a_working").finditer(left, clause)):
        if (found := expression_at(left, start, words)) and found.end == len(left):
            is_whole = found.signs and not words.says("part_of_more", left[:start])
            return start if is_whole and not words.is_all("no_working", left[start:]) else None
    return None


def _worked(equation: _Equation, around: str, words: Phrasebook) -> tuple[Amount, Figure, str] | None:
    """The reading of the working that comes nearest to the result, unless one gives it; and the name of any doubt."""
    working = _whole(equation.working, words)
    rests = dict.fromkeys([equation.rest, words.without("cut_number", equation.rest)])
    results = [each for text in rests for each in _results(text, words)]
    if not (working and results) or words.says("no_result", equation.rest):
        return None
    (result, is_last), usual = results[0], _in_unit_of(results[0][0], working)
    if any(amount.gives(figure) for figure, _ in results for amount in _in_unit_of(figure, working)):
        return None
    # Another reading must earn its place by coming very near, since there are many to choose from.
    others = list(_other_readings(equation, result, around, words))
    if any(amount.gives(figure) and _distance(amount, figure) < _ROUNDED for figure, _ in results for amount in others):
        return None
    is_converted = all(operand.unit for operand in working.operands) and _distance(usual[-1], result) < _FAR
    if min(_distance(amount, result) for amount in usual) > _FAR and result.unit:
        usual += [working.written.times(Fraction(1000) ** power) for power in (-2, -1, 1)]
    near = [amount for amount in others if amount.may_give(result) and _distance(amount, result) < _NEAR]
    amount = min([*near, *(usual[-1:] if is_converted else usual)], key=lambda amount: _distance(amount, result))
    if (why := _doubt_of(equation, working, result, amount, words)) is None:
        return None
    return amount, result, why or ("" if is_last else "runs_on")


def _doubt_of(
    equation: _Equation, working: Expression, result: Figure, amount: Amount, words: Phrasebook
) -> str | None:
    """The name of a doubt, if any; None where the two sides do not seem to be meant as equal at all."""
    kinds = [words.spelt("kind_of_unit", operand.unit) for operand in working.operands]
    kind = words.spelt("kind_of_unit", result.unit)
    shares = sum(bool(operand.amount % 1) or operand.unit == "%" for operand in working.operands)
    lacks_density = kind == "mass" and "volume" in kinds and not {"mass", "density"} & {*kinds} and shares < 2
    if not equation.doubt:
        return "no_density" if lacks_density else "miscopied_term" * _has_a_slipped_point(working, result)
    # A bracket may give the outer measures of a pool, or a size and a count that are no working of the figure at all.
    is_within = kind == "volume" and kind not in kinds and Fraction(result.amount) < amount.value
    is_alike = kind in kinds or (kind and len(kinds) > 2)
    return equation.doubt if kind and is_alike and not (is_within or lacks_density) else None


def _has_a_slipped_point(working: Expression, result: Figure) -> bool:
    """Whether a sum would hold with one nought more or less in one of its terms, so that its result may be right."""
    amounts = [operand.amount for operand in working.operands] if set(working.signs) == {"+"} else []
    return any(sum(amounts) - each + each.scaleb(shift) == result.amount for each in amounts for shift in (-1, 1))


def _other_readings(equation: _Equation, result: Figure, around: str, words: Phrasebook) -> Iterator[Amount]:
    """What the working comes to if superscripts, brackets or a change of unit were lost or left out."""
    respelt = (old.sub(new, equation.working) for new, old in words.choices("other_spelling").items())
    changes = _changes_of_unit(equation, result, around, words)
    tried = [(text, USUAL) for text in dict.fromkeys([equation.working, *respelt])]
    for text, manner in (*tried, *((equation.working, manner) for manner in UNUSUAL)):
        if (found := expression_at(text, 0, words, manner)) and found.end == len(text):
            yield from _in_unit_of(result, found)
            yield from map(found.written.times, changes)
    if (working := _whole(equation.working, words)) and words.says("multiplies", equation.working):
        before = {parse_number(each) for each in words.findall("figure_before", equation.lead[-_QUOTED_BEFORE:])}
        for factor in filter(None, before - {operand.amount for operand in working.operands}):
            yield from (working.written.times(Fraction(factor) * change) for change in (Fraction(1), *changes))


def _results(rest: str, words: Phrasebook) -> Iterator[tuple[Figure, bool]]:
    """What the right side stands for, and whether it is surely all there. In 2×15=30×0.8=24 it is also just 30."""
    text = rest.removeprefix("-")
    sign = -1 if text != rest else 1
    if not ((whole := expression_at(text, 0, words)) and whole.operands):
        return
    first = whole.operands[0]
    if whole.signs:
        goes_on = words.pattern("raw_equals").match(text, whole.end) is not None
        worked = Decimal(f"{float(whole.written.value * sign):.{_digits(whole)}g}")
        yield Figure(worked, whole.operands[-1].unit if "%" not in text[: whole.end] else ""), goes_on
    yield Figure(sign * first.amount, first.unit), True


def _digits(working: Expression) -> int:
    """How many digits of a working's value its own printed figures fix."""
    spread, value = working.written.most - working.written.least, abs(working.written.value)
    return min(6, max(1, int(math.log10(value / spread)) + 1)) if spread and value else 6


def _in_unit_of(result: Figure, working: Expression) -> list[Amount]:
    """The numbers as they stand and, where the units are written, as they convert."""
    unit = parse_unit(result.unit)
    is_share = result.unit in ("%", "‰")
    is_converted = unit and (is_share or any(operand.unit for operand in working.operands))
    return [working.written, *([working.in_si.times(1 / unit.size)] if unit and is_converted else [])]


def _changes_of_unit(equation: _Equation, result: Figure, around: str, words: Phrasebook) -> list[Fraction]:
    said = f"{squeeze(around[:_LONGEST_WORKING])}|{equation.working}={result.unit}"
    either_way = [Fraction(factor) for factor in words.named("change_of_unit", said)]
    return [*either_way, *(1 / each for each in either_way), *map(Fraction, words.named("unwritten_factor", said))]


def _distance(amount: Amount, result: Figure) -> float:
    ratio = amount.value / Fraction(result.amount) if result.amount else int(not amount.value)
    return abs(math.log(ratio)) if ratio > 0 else math.inf
