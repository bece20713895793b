"""One report under review: its findings, the values that were read, the derivation, and the documents."""

from collections.abc import Callable, Mapping
from http import HTTPStatus
from typing import Annotated, Literal

from fastapi import APIRouter, Form, HTTPException, Query, Response
from markupsafe import Markup

from ..model.errors import EnvriskError
from ..model.place import Box
from ..model.review import Decision
from ..model.text import Text
from ..render.documents import DOCUMENTS, MEDIA_TYPES
from ..render.page import finding_card, result_sections
from .check_queue import STALE_FORM
from .context import Context, RequestContext, WholeForm, see
from .downloads import suffixes_on_offer
from .examiner import Examiner
from .guards import Refusal
from .names import attachment
from .outcome import Outcome
from .reports import NamedReport
from .store import Report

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
def findings(context: Context, report: NamedReport) -> Response:
    return _show(context, report, "findings")


@router.get("/values")
def values(context: Context, report: NamedReport) -> Response:
    return _show(context, report, "values")


@router.get("/derivation")
def derivation(context: Context, report: NamedReport) -> Response:
    return _show(context, report, "derivation")


@router.post("/findings/{finding_id}")
def decide(
    context: Context,
    report: NamedReport,
    finding_id: str,
    ruling: Annotated[Literal["accepted", "dismissed", "undecided"], Form()],
    reason: Annotated[str, Form()] = "",
) -> Response:
    reason = reason.replace("\r\n", "\n").strip()
    if ruling == "undecided":
        context.queue.store.reopen(report, finding_id)
    elif all(finding.id != finding_id for finding in _outcome(context, report).result.findings):
        return _show(context, report, "findings", _NO_FINDING)
    elif ruling == "dismissed" and not reason:
        return _show(context, report, "findings", _NO_REASON)
    elif len(reason) > _LONGEST_REASON:
        return _show(context, report, "findings", _TOO_LONG.fill(most=_LONGEST_REASON))
    else:
        context.queue.store.decide(report, Decision(finding=finding_id, ruling=ruling, reason=reason))
    return see(f"/reports/{report.id}#finding-{finding_id}")


@router.post("/corrections")
def correct(context: Context, report: NamedReport, form: WholeForm) -> Response:
    """Each ``value:STEP`` is a correction unless it equals ``was:STEP``, which is what the form showed."""
    sent = {key: " ".join(value.split()) for key, value in form.items() if isinstance(value, str)}
    steps = [key.removeprefix("value:") for key in sent if key.startswith("value:")]
    typed = {step: sent[f"value:{step}"] for step in steps if sent[f"value:{step}"] != sent.get(f"was:{step}")}
    tab: Tab = "values" if sent.get("tab") == "values" else "findings"
    # A step's id holds a position, which may name another item in another version.
    if sent.get("version", context.queue.version) != context.queue.version:
        return _show(context, report, tab, _NOT_SAVED + STALE_FORM)
    if any(len(value) > _LONGEST_VALUE for value in typed.values()):
        return _show(context, report, tab, _NOT_SAVED + _TOO_LONG.fill(most=_LONGEST_VALUE))
    return _change(context, report, tab, lambda: context.queue.correct(report, typed), typed)


@router.post("/corrections/{key}/undo")
def undo(context: Context, report: NamedReport, key: str, tab: Annotated[Tab, Form()] = "findings") -> Response:
    return _change(context, report, tab, lambda: context.queue.undo(report, key), {})


@router.get("/download/{kind}")
def download(context: Context, report: NamedReport, kind: str) -> Response:
    outcome, store = _outcome(context, report), context.queue.store
    if not (suffix := suffixes_on_offer(outcome).get(kind)):
        raise HTTPException(HTTPStatus.NOT_FOUND)
    decisions = store.decisions(report)
    content = context.queue.call(Examiner.document, kind, store.file_of(report), outcome, decisions, context.language)
    disposition = attachment(report.name, DOCUMENTS[kind].title(context.language), suffix)
    return Response(content, media_type=MEDIA_TYPES[suffix], headers={"Content-Disposition": disposition})


@router.get("/pages/{number}")
def facsimile(
    context: Context, report: NamedReport, number: int, lit: Annotated[list[str] | None, Query()] = None
) -> Response:
    if number < 1 or _outcome(context, report).copy_suffix != ".pdf":
        raise HTTPException(HTTPStatus.NOT_FOUND)
    boxes = list(filter(None, map(Box.of, lit or ())))
    picture = context.queue.call(Examiner.facsimile, context.queue.store.file_of(report), number, boxes)
    return Response(picture, media_type="image/png")


def _outcome(context: RequestContext, report: Report) -> Outcome:
    if outcome := context.queue.store.outcome(report):
        return outcome
    raise Refusal(HTTPStatus.CONFLICT, _NOT_CHECKED_YET)


def _address(report: Report, tab: Tab) -> str:
    return f"/reports/{report.id}" + ("" if tab == "findings" else f"/{tab}")


def _change(
    context: RequestContext, report: Report, tab: Tab, act: Callable[[], None], typed: Mapping[str, str]
) -> Response:
    try:
        act()
    except EnvriskError as error:
        return _show(context, report, tab, _NOT_SAVED + error.cause, typed)
    return see(_address(report, tab))


def _show(
    context: RequestContext,
    report: Report,
    tab: Tab,
    problem: Text | None = None,
    typed: Mapping[str, str] | None = None,
) -> Response:
    """With a ``problem``, the page says why a form was refused, and keeps what was ``typed`` in it."""
    status = HTTPStatus.UNPROCESSABLE_ENTITY if problem else HTTPStatus.OK
    queue, here = context.queue, _address(report, tab)
    state = queue.states().get(report.id)
    if state or not (outcome := queue.store.outcome(report)):
        return context.page("waiting", status, here=here, report=report, state=state, problem=problem)
    result, language = outcome.result, context.language
    if tab == "derivation":
        sections = queue.call(Examiner.sections, result, language)
    else:
        sections = result_sections(result.model_copy(update={"charts": []}), language)

    def linked(section: Markup) -> Markup:
        """The derivation points at findings, which are on another page here."""
        return section.replace(Markup('href="#finding-'), Markup('href="/reports/{}#finding-').format(report.id))

    return context.page(
        "unreadable" if result.reason else tab,
        status,
        here=here,
        tab=tab,
        report=report,
        outcome=outcome,
        sections=sections,
        linked=linked,
        card=lambda finding, number: finding_card(finding, language, number),
        decisions=queue.store.decisions(report),
        documents=DOCUMENTS,
        downloads=suffixes_on_offer(outcome),
        checked_by=queue.version,
        problem=problem,
        typed=typed or {},
        longest_reason=_LONGEST_REASON,
    )
