"""Read the grounds for the sensitivity: protected areas, the receiving water, what lies downstream, and the soil."""

import re
from collections.abc import Collection, Iterator
from itertools import takewhile

from ....forms import Form, Phrasebook
from ....model.figure import Figure, parse_figure
from ....model.notation import clauses
from ...candidates import Candidate, Certainty, Precedence, settled, unambiguous
from ...remarks import remarks_in
from ...sentences import phrases_in
from ...source import Grid
from ...survey import Survey
from . import describes_surroundings, is_self_check, own_grids


def read(form: Form, survey: Survey) -> None:
    """The water blocks of table J.2, each a header row with a row for every water or target below it."""
    for grid in (each for each in survey.once(own_grids) if describes_surroundings(survey, each)):
        survey.offer(form, [one for row in range(len(grid.rows)) for one in _in_block(form, grid, row)])
        if not is_self_check(grid):
            survey.offer(form, _beside_classes(form, grid))


def _beside_classes(form: Form, grid: Grid) -> list[Candidate]:
    """The grounds in a row that has their class. A table with several classes of one letter is the standard's scale."""
    words, found = form.words, list[Candidate]()
    classes = set(words.findall("a_class", grid.words))
    letters = [each[0] for each in classes]
    own = {f"hj169.{letter.lower()}" for letter in letters if letters.count(letter) == 1}
    for remark in remarks_in(grid) if own else ():
        if words.says("criterion", remark.text) or words.says("scale_of_d", remark.text):
            continue
        graded = own & {f"hj169.{each[0].lower()}" for each in words.findall("a_class", remark.text)}
        # Mb and K may each have a row of their own.
        grounds = vadose_in(form, remark.text) if "hj169.d" in own and words.says("of_the_layer", remark.text) else []
        if graded - {"hj169.d"} and not words.says("row_of_a_block", remark.text):
            said = read_settings(form, remark.text.replace("|", "，"), graded)
            said = (one for one in said if words.entry("graded_as")[one.fact] in graded - {"hj169.d"})
            grounds += [one for one in said if one.value == "none" or not words.says("sets_aside", remark.text)]
        found += [one.at(remark.place(), grid.doubt, Precedence.RISK_CHAPTER) for one in grounds]
    return settled(found)


def _in_block(form: Form, grid: Grid, header: int) -> Iterator[Candidate]:
    words, below = form.words, range(header + 1, len(grid.rows))
    heads = {role: column for column, text in grid.cells(header) if (role := words.spelt("heading", text))}
    if heads and ("water_target" not in heads or words.says("water_target_block", grid.lines[header])):
        body = list(takewhile(lambda row: not words.says("end_of_block", grid.lines[row]), below))
        for role, column in heads.items() if body else ():
            rows = ["，".join(text for at, text in grid.cells(row) if at >= column) for row in body]
            for one in _in_column(form, role, [grid.texts[row][column] for row in body], rows):
                yield one.at(grid.place(body[0], column), grid.doubt, Precedence.DERIVATION)


def read_settings(form: Form, text: str, graded: Collection[str]) -> Iterator[Candidate]:
    """``text`` is the report's own words in one paragraph, and ``graded`` the facts that the paragraph states."""
    words = form.words
    vadose = vadose_in(form, text) if words.says("vadose", text) else []
    for one in (*_in_prose(words, re.split("[;。]", text)), *vadose):
        is_hedged = one.fact in ("hj169.water_class", "hj169.water_target") and words.says("hedge", text)
        gives_grounds = words.entry("graded_as")[one.fact] in graded and not words.says("criterion", text)
        certainty = Certainty.FIRM if gives_grounds else Certainty.LOOSE
        yield one.doubted(words.doubt("qualified", is_hedged)).at_best(certainty)


def _in_column(form: Form, role: str, cells: list[str], rows: list[str]) -> list[Candidate]:
    words = form.words
    if role == "vadose":
        return vadose_in(form, "，".join(cells))
    if role == "water_class":
        return _gravest(words, role, _functions(words, cells), is_a_guess=True)
    found = _gravest(words, role, cells if role == "border" else rows, is_a_guess=role == "border")
    if role != "border" and not all(_gravest(words, role, [row]) for row in rows):
        found = [one.at_best(Certainty.LOOSE) for one in found]
    is_none = all(words.says("within_borders" if role == "border" else "none_cell", cell) for cell in cells)
    return found or [Candidate(f"hj169.{role}", "none")] * is_none


def _in_prose(words: Phrasebook, sentences: list[str]) -> Iterator[Candidate]:
    def about(*subjects: str) -> list[str]:
        return [each for each in sentences if all(words.says(subject, each) for subject in subjects)]

    if _gravest(words, "special_protection", about("present")):
        yield Candidate("hj169.special_protection", True)
    waters = about("water_subject") if about("names_f") else about("water_subject", "receiving_water")
    waters = [each for each in waters if words.named("medium", each) != ["groundwater"]]
    yield from _gravest(words, "water_class", _functions(words, waters), is_a_guess=True)
    if borders := about("border", "border_subject"):
        yield from _gravest(words, "border", borders) or [Candidate("hj169.border", "none")]
    targets = about("target_subject") if about("target_subject", "downstream") else []
    for role, own in (("water_target", targets), ("groundwater_setting", about("groundwater_subject"))):
        text, found = "。".join(own), _gravest(words, role, own)
        yield from (one.doubted(words.doubt("qualified", words.says("at_a_distance", text))) for one in found)
        if not found and words.says(f"no_{role}", text) and not _asserts(words, words.pattern("other_target"), own):
            yield Candidate(f"hj169.{role}", "none")


def _gravest(words: Phrasebook, role: str, texts: list[str], *, is_a_guess: bool = False) -> list[Candidate]:
    """The most sensitive value that is asserted. Most of these facts are by definition the gravest of several."""
    values = [value for value, name in words.choices(role).items() if _asserts(words, name, texts)]
    doubt = words.doubt("one_of_several", is_a_guess and values[1:])
    return [Candidate(f"hj169.{role}", value, doubt=doubt) for value in values[:1]]


def _asserts(words: Phrasebook, name: re.Pattern[str], texts: list[str]) -> bool:
    """Whether one of the texts has the name without denying it."""
    for found in (found for text in texts for found in name.finditer(text)):
        text = found.string
        signs = words.pattern("absent_or_present").findall(text, 0, found.start() + 1)
        if not (signs and signs[-1]) and not words.pattern("denied_after").match(text, found.end()):
            return True
    return False


def _functions(words: Phrasebook, texts: list[str]) -> list[str]:
    return [clause for text in texts for clause in clauses(text) if not words.says("not_the_function", clause)]


def vadose_in(form: Form, text: str) -> list[Candidate]:
    own = (sentence for sentence in text.split("。") if not form.words.says("not_vadose", sentence))
    return unambiguous(one for each in own for one in (*phrases_in(form, each), *_ranges(form.words, each)))


def _ranges(words: Phrasebook, sentence: str) -> Iterator[Candidate]:
    """The end that protects least is the fact itself, and the other end is its best."""
    for name, pattern in words.choices("range_of").items():
        for found in pattern.finditer(sentence):
            if ends := _ends(words, *found.groups()):
                worst, best = ends if name == "thickness" else reversed(ends)
                yield from (Candidate(f"hj169.vadose_{name}", worst), Candidate(f"hj169.best_{name}", best))
                if words.pattern("then_a_mean").match(sentence, found.end()):
                    yield Candidate("hj169.vadose_has_mean", True)


def _ends(words: Phrasebook, lower: str, upper: str, power: str, unit: str) -> list[Figure]:
    """In 1.2~3.4×10^-5, the power of ten belongs to both ends."""
    shared = "".join(words.findall("power_of_ten", upper + power)) if words.is_all("mantissa", lower) else ""
    ends = [parse_figure(lower + shared, unit), parse_figure(upper + power, unit)]
    return sorted(filter(None, ends), key=lambda end: end.amount) if all(ends) else []
