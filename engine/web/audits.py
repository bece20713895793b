"""Browse the audit database that the server was started with. Nothing here changes its results."""

from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, HTTPException, Path, Response

from ..auditing.database import AuditDatabase, open_audit
from ..render.audit.tables import TABLES
from .context import Context, Paged, PageNumber, RequestContext, window
from .examiner import Examiner

router = APIRouter(prefix="/audit")


@router.get("")
def review_queue(context: Context, page: PageNumber = 1, run: int | None = None) -> Response:
    return table(context, "queue", page, run)


@router.get("/{name}")
def table(context: Context, name: str, page: PageNumber = 1, run: int | None = None) -> Response:
    if name not in TABLES:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    with _opened(context, run) as audit:
        return context.page(
            "audit",
            audit=audit,
            name=name,
            tables=TABLES,
            rows=Paged(page, list(audit.rows(name, *window(page)))),
            verdicts=audit.verdicts(),
        )


@router.get("/results/{result_id}")
def result(context: Context, result_id: Annotated[int, Path(ge=0, lt=2**63)], run: int | None = None) -> Response:
    with _opened(context, run) as audit:
        stored = audit.result(result_id)
    if stored is None:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    sections = context.queue.call(Examiner.sections, stored, context.language)
    return context.page("audit_result", run=audit.run, result=stored, sections=vars(sections).values())


@contextmanager
def _opened(context: RequestContext, run: int | None) -> Iterator[AuditDatabase]:
    if (path := context.settings.audit) is None:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    with open_audit(path) as latest:
        if run is not None and all(each.id != run for each in latest.runs):
            raise HTTPException(HTTPStatus.NOT_FOUND)
    with open_audit(path, run) as audit:
        yield audit
