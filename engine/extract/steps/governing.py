"""Decide which packs' forms a document is read by. The standards use the same letters for different things."""

from collections.abc import Callable, Iterator

from ...forms import Form
from ..survey import Survey
from .stocks import stock_tables
from .stocks.standards import count_of, shows
from .stocks.tables import GB18218, HJ169, HJ169_2004, HJ941

_FRONT_LENGTH = 300
# Routine emissions are read only when asked for, and then in place of the risk chapter.
ACCOUNTING = "hj990-2018"
_OF_RISK = (HJ169, "hj169-2018-source", HJ941, GB18218, HJ169_2004)


def is_wanted(pack: str, standard: str | None) -> bool:
    return pack not in (_OF_RISK if standard == ACCOUNTING else (ACCOUNTING,))


def forms_to_read(survey: Survey) -> Iterator[list[Form]]:
    """The forms of one pack after another. Whether a pack applies may depend on what the earlier ones found."""
    reused = {form.reuses for form in survey.forms.values()}
    forms = [form for form in survey.forms.values() if not (form.pack == "common" and form.form in reused)]
    for pack in dict.fromkeys(["common", *_APPLIES, *(form.pack for form in forms)]):
        own = [form for form in forms if form.pack == pack]
        if not is_wanted(pack, survey.source.standard):
            continue
        if pack not in _APPLIES or _APPLIES[pack](survey):
            yield own
        elif pack in _governing(survey):
            yield [form for form in own if form.reuses]
        if pack == ACCOUNTING and not survey.has_read("hj990"):
            survey.dossier.notices += [form.words.message("none_read", form=form.title) for form in own]


def _governing(survey: Survey) -> set[str | None]:
    return {survey.source.standard, *(table.standard for table in survey.once(stock_tables))}


def _is_an_assessment(survey: Survey) -> bool:
    if survey.source.standard:
        return survey.source.standard == HJ169
    text, governing = survey.source.text, _governing(survey)
    own, sister = count_of("hj169_grading", text), count_of("hj941_words", text)
    is_titled = shows("assessment_report", text[:_FRONT_LENGTH])
    if own and HJ169 in governing and governing - {None, HJ169}:
        return True
    if governing & {HJ941, GB18218} and HJ169 not in governing and not shows("any_potential", text):
        return is_titled and bool(own)
    if own:
        return is_titled or sister <= own
    in_tables = any(shows("hj169_grading", grid.text) for grid in survey.source.grids)
    return in_tables or not (sister or shows("hj169_2004", text))


def _is_a_grading(survey: Survey) -> bool:
    """An impact assessment may quote the grade in the plant's emergency plan, without grading anything itself."""
    source, is_report = survey.source, survey.report.words("document.kind") in ("form", "full_report")
    is_free = not (source.standard or is_report or survey.has_read("hj169"))
    return HJ941 in _governing(survey) or (is_free and any(shows("hj941_grading", each.text) for each in source.parts))


def _is_an_identification(survey: Survey) -> bool:
    """Under either edition of HJ 169, the same sentences work out its own figure."""
    is_assessed = "2004" in survey.years_cited("169") or survey.has_read("hj169")
    return GB18218 in _governing(survey) or (bool(survey.years_cited("18218")) and not is_assessed)


def _is_an_old_assessment(survey: Survey) -> bool:
    is_free = not (survey.source.standard or survey.has_read("hj169") or survey.has_read("hj941"))
    return HJ169_2004 in _governing(survey) or (is_free and "2004" in survey.years_cited("169"))


_APPLIES: dict[str, Callable[[Survey], bool]] = {
    HJ169: _is_an_assessment,
    HJ941: _is_a_grading,
    GB18218: _is_an_identification,
    HJ169_2004: _is_an_old_assessment,
}
