"""The list of reports: upload, progress, checking again and deleting."""

from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Response
from starlette.datastructures import FormData, UploadFile

from ..model.text import Text
from ..pipeline import SUFFIXES
from .context import Context, Paged, PageNumber, WholeForm, see, window
from .guards import Refusal
from .names import label_of
from .store import Report

router = APIRouter()

_NO_FILE = Text("请先选择报告文件。", "Choose a report first.")


def _report(context: Context, report_id: str) -> Report:
    if report := context.queue.store.report(report_id):
        return report
    raise HTTPException(HTTPStatus.NOT_FOUND)


NamedReport = Annotated[Report, Depends(_report)]


@router.get("/")
def list_reports(context: Context, page: PageNumber = 1) -> Response:
    store = context.queue.store
    # Asked first: a report that leaves the queue meanwhile then shows as still in it, not as never checked.
    states = context.queue.states()
    reports = Paged(page, store.reports(*window(page)))
    decisions = {report.id: store.decisions(report) for report in reports.shown}
    return context.page("reports", reports=reports, states=states, decisions=decisions, suffixes=sorted(SUFFIXES))


@router.post("/reports")
def upload(context: Context, form: WholeForm) -> Response:
    reports = [context.queue.store.add(label_of(file.filename or ""), file.file) for file in _files_in(form)]
    for report in reports:
        context.queue.enqueue(report)
    return see(f"/reports/{reports[0].id}" if len(reports) == 1 else "/")


@router.post("/reports/{report_id}/check")
def check_again(context: Context, report: NamedReport) -> Response:
    context.queue.enqueue(report)
    return see(f"/reports/{report.id}")


@router.get("/reports/{report_id}/delete")
def confirm_deleting(context: Context, report: NamedReport) -> Response:
    store = context.queue.store
    return context.page(
        "delete", report=report, decisions=store.decisions(report), corrections=store.corrections(report)
    )


@router.post("/reports/{report_id}/delete")
def delete(context: Context, report: NamedReport) -> Response:
    context.queue.store.delete(report)
    return see("/")


def _files_in(form: FormData) -> list[UploadFile]:
    # A form with no file chosen sends one that has no name.
    if files := [file for file in form.getlist("files") if isinstance(file, UploadFile) and file.filename]:
        return files
    raise Refusal(HTTPStatus.BAD_REQUEST, _NO_FILE)
