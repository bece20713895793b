"""One report under review: its findings, the values that were read, the derivation, and the documents."""

from collections.abc import Callable, Mapping
from http import HTTPStatus
from typing import Annotated, Literal

from fastapi import APIRouter, Form, HTTPException, Query, Response
from markupsafe import Markup

from ..model.errors import EnvriskError
from ..model.review import Decision
from ..model.text import Text
from ..render.page import finding_card, result_sections
from .desk import STALE_FORM
from .downloads import DOWNLOADS, MEDIA_TYPES
from .examiner import Examiner
from .guards import Refusal
from .names import attachment
from .outcome import Outcome
from .reports import NamedReport
from .store import Report
from .visit import Visit, Visiting, WholeForm, see

router = APIRouter(prefix="/reports/{report_id}")

Tab = Literal["findings", "values", "derivation"]

_LONGEST_REASON = 2000
_LONGEST_VALUE = 2000
_NO_REASON = Text("不采纳时须填写理由。", "A finding can be dismissed only with a reason.")
_TOO_LONG = Text("内容不能超过 {most} 个字。", "That is longer than {most} characters.")
_NO_FINDING = Text("最新的检查结果中已没有这项问题。", "The latest check no longer has this finding.")
_NOT_CHECKED_YET = Text("这份报告还在检查中，请稍后再试。", "The report is still being checked. Try again shortly.")
_NOT_SAVED = Text("更正未保存。", "Nothing was corrected. ")


@router.get("")
def findings(visit: Visiting, report: NamedReport) -> Response:
    return _show(visit, report, "findings")


@router.get("/values")
def values(visit: Visiting, report: NamedReport) -> Response:
    return _show(visit, report, "values")


@router.get("/derivation")
def derivation(visit: Visiting, report: NamedReport) -> Response:
    return _show(visit, report, "derivation")


@router.post("/findings/{finding_id}")
def decide(
    visit: Visiting,
    report: NamedReport,
    finding_id: str,
    ruling: Annotated[Literal["accepted", "dismissed", "undecided"], Form()],
    reason: Annotated[str, Form()] = "",
) -> Response:
    reason = reason.replace("\r\n", "\n").strip()
    if ruling == "undecided":
        visit.desk.store.reopen(report, finding_id)
    elif all(finding.id != finding_id for finding in _outcome(visit, report).result.findings):
        return _show(visit, report, "findings", _NO_FINDING)
    elif ruling == "dismissed" and not reason:
        return _show(visit, report, "findings", _NO_REASON)
    elif len(reason) > _LONGEST_REASON:
        return _show(visit, report, "findings", _TOO_LONG.fill(most=_LONGEST_REASON))
    else:
        visit.desk.store.decide(report, Decision(finding=finding_id, ruling=ruling, reason=reason))
    return see(f"/reports/{report.id}#finding-{finding_id}")


@router.post("/corrections")
def correct(visit: Visiting, report: NamedReport, form: WholeForm) -> Response:
    """Each ``value:STEP`` is a correction unless it equals ``was:STEP``, which is what the form showed."""
    sent = {key: " ".join(value.split()) for key, value in form.items() if isinstance(value, str)}
    steps = [key.removeprefix("value:") for key in sent if key.startswith("value:")]
    typed = {step: sent[f"value:{step}"] for step in steps if sent[f"value:{step}"] != sent.get(f"was:{step}")}
    tab: Tab = "values" if sent.get("tab") == "values" else "findings"
    # A step's id holds a position, which may name another item in another version.
    if sent.get("version", visit.desk.version) != visit.desk.version:
        return _show(visit, report, tab, _NOT_SAVED + STALE_FORM)
    if any(len(value) > _LONGEST_VALUE for value in typed.values()):
        return _show(visit, report, tab, _NOT_SAVED + _TOO_LONG.fill(most=_LONGEST_VALUE))
    return _change(visit, report, tab, lambda: visit.desk.correct(report, typed), typed)


@router.post("/corrections/{key}/undo")
def undo(visit: Visiting, report: NamedReport, key: str, tab: Annotated[Tab, Form()] = "findings") -> Response:
    return _change(visit, report, tab, lambda: visit.desk.undo(report, key), {})


@router.get("/download/{kind}")
def download(visit: Visiting, report: NamedReport, kind: str) -> Response:
    outcome, store = _outcome(visit, report), visit.desk.store
    if kind not in DOWNLOADS or not (suffix := DOWNLOADS[kind].suffix_for(outcome)):
        raise HTTPException(HTTPStatus.NOT_FOUND)
    decisions = store.decisions(report)
    content = visit.desk.call(Examiner.document, kind, store.file_of(report), outcome, decisions, visit.language)
    disposition = attachment(report.name, DOWNLOADS[kind].title(visit.language), suffix)
    return Response(content, media_type=MEDIA_TYPES[suffix], headers={"Content-Disposition": disposition})


@router.get("/pages/{number}")
def facsimile(
    visit: Visiting, report: NamedReport, number: int, lit: Annotated[list[str] | None, Query()] = None
) -> Response:
    if number < 1 or _outcome(visit, report).copy_suffix != ".pdf":
        raise HTTPException(HTTPStatus.NOT_FOUND)
    picture = visit.desk.call(Examiner.facsimile, visit.desk.store.file_of(report), number, lit or [])
    return Response(picture, media_type="image/png")


def _outcome(visit: Visit, report: Report) -> Outcome:
    if outcome := visit.desk.store.outcome(report):
        return outcome
    raise Refusal(HTTPStatus.CONFLICT, _NOT_CHECKED_YET)


def _address(report: Report, tab: Tab) -> str:
    return f"/reports/{report.id}" + ("" if tab == "findings" else f"/{tab}")


def _change(visit: Visit, report: Report, tab: Tab, act: Callable[[], None], typed: Mapping[str, str]) -> Response:
    try:
        act()
    except EnvriskError as error:
        return _show(visit, report, tab, _NOT_SAVED + error.cause, typed)
    return see(_address(report, tab))


def _show(
    visit: Visit, report: Report, tab: Tab, problem: Text | None = None, typed: Mapping[str, str] | None = None
) -> Response:
    """With a ``problem``, the page says why a form was refused, and keeps what was ``typed`` in it."""
    status = HTTPStatus.UNPROCESSABLE_ENTITY if problem else HTTPStatus.OK
    desk, here = visit.desk, _address(report, tab)
    state = desk.states().get(report.id)
    if state or not (outcome := desk.store.outcome(report)):
        return visit.page("waiting", status, here=here, report=report, state=state, problem=problem)
    result, language = outcome.result, visit.language
    if tab == "derivation":
        sections = desk.call(Examiner.sections, result, language)
    else:
        sections = result_sections(result.model_copy(update={"charts": []}), language)

    def linked(section: Markup) -> Markup:
        """The derivation points at findings, which are on another page here."""
        return section.replace(Markup('href="#finding-'), Markup('href="/reports/{}#finding-').format(report.id))

    return visit.page(
        "unreadable" if result.reason else tab,
        status,
        here=here,
        tab=tab,
        report=report,
        outcome=outcome,
        sections=sections,
        linked=linked,
        card=lambda finding, number: finding_card(finding, language, number),
        decisions=desk.store.decisions(report),
        downloads=DOWNLOADS,
        checked_by=desk.version,
        problem=problem,
        typed=typed or {},
        longest_reason=_LONGEST_REASON,
    )
