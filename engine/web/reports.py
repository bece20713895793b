"""The list of reports: upload, progress, checking again and deleting."""

from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Response
from starlette.datastructures import FormData, UploadFile

from ..model.text import Text
from ..pipeline import SUFFIXES
from .guards import Refusal
from .names import label_of
from .store import Report
from .visit import Paged, PageNumber, Visiting, WholeForm, see, window

router = APIRouter()

_NO_FILE = Text("请先选择报告文件。", "Choose a report first.")


def _report(visit: Visiting, report_id: str) -> Report:
    if report := visit.desk.store.report(report_id):
        return report
    raise HTTPException(HTTPStatus.NOT_FOUND)


NamedReport = Annotated[Report, Depends(_report)]


@router.get("/")
def list_reports(visit: Visiting, page: PageNumber = 1) -> Response:
    store = visit.desk.store
    # Asked first: a report that leaves the queue meanwhile then shows as still in it, not as never checked.
    states = visit.desk.states()
    reports = Paged(page, store.reports(*window(page)))
    decisions = {report.id: store.decisions(report) for report in reports.shown}
    return visit.page("reports", reports=reports, states=states, decisions=decisions, suffixes=sorted(SUFFIXES))


@router.post("/reports")
def upload(visit: Visiting, form: WholeForm) -> Response:
    reports = [visit.desk.store.add(label_of(file.filename or ""), file.file) for file in _files_in(form)]
    for report in reports:
        visit.desk.enqueue(report)
    return see(f"/reports/{reports[0].id}" if len(reports) == 1 else "/")


@router.post("/reports/{report_id}/check")
def check_again(visit: Visiting, report: NamedReport) -> Response:
    visit.desk.enqueue(report)
    return see(f"/reports/{report.id}")


@router.get("/reports/{report_id}/delete")
def confirm_deleting(visit: Visiting, report: NamedReport) -> Response:
    store = visit.desk.store
    return visit.page("delete", report=report, decisions=store.decisions(report), corrections=store.corrections(report))


@router.post("/reports/{report_id}/delete")
def delete(visit: Visiting, report: NamedReport) -> Response:
    visit.desk.store.delete(report)
    return see("/")


def _files_in(form: FormData) -> list[UploadFile]:
    # A form with no file chosen sends one that has no name.
    if files := [file for file in form.getlist("files") if isinstance(file, UploadFile) and file.filename]:
        return files
    raise Refusal(HTTPStatus.BAD_REQUEST, _NO_FILE)
