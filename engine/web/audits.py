"""Browse the audit database that the server was started with. Nothing here writes to it."""

from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, HTTPException, Path, Response

from ..auditing.database import AuditDatabase, open_audit
from ..auditing.tables import TABLES
from .examiner import Examiner
from .visit import Paged, PageNumber, Visit, Visiting, window

router = APIRouter(prefix="/audit")


@router.get("")
def queue(visit: Visiting, page: PageNumber = 1, run: int | None = None) -> Response:
    return table(visit, "queue", page, run)


@router.get("/{name}")
def table(visit: Visiting, name: str, page: PageNumber = 1, run: int | None = None) -> Response:
    if name not in TABLES:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    with _opened(visit, run) as audit:
        return visit.page(
            "audit",
            audit=audit,
            name=name,
            tables=TABLES,
            rows=Paged(page, list(audit.rows(name, *window(page)))),
            verdicts=audit.verdicts(),
        )


@router.get("/results/{result_id}")
def result(visit: Visiting, result_id: Annotated[int, Path(ge=0, lt=2**63)], run: int | None = None) -> Response:
    with _opened(visit, run) as audit:
        stored = audit.result(result_id)
    if stored is None:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    sections = visit.desk.call(Examiner.sections, stored, visit.language)
    return visit.page("audit_result", run=audit.run, result=stored, sections=vars(sections).values())


@contextmanager
def _opened(visit: Visit, run: int | None) -> Iterator[AuditDatabase]:
    if (path := visit.settings.audit) is None:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    with open_audit(path) as latest:
        if run is not None and all(each.id != run for each in latest.runs):
            raise HTTPException(HTTPStatus.NOT_FOUND)
    with open_audit(path, run) as audit:
        yield audit
