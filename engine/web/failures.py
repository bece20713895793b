"""Answer a request that failed: a page for a person, and JSON for a program."""

from http import HTTPStatus

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from ..model.errors import EnvriskError
from ..model.text import COMMA, Text
from .api import PREFIX
from .context import RequestContext
from .guards import Refusal

# Exception comes last, and is only ever a fault of ours: the server logs its traceback.
EXPLAINED: tuple[type[Exception], ...] = (
    HTTPException,
    RequestValidationError,
    ClientDisconnect,
    EnvriskError,
    Exception,
)

_BY_STATUS: dict[int, Text] = {
    HTTPStatus.NOT_FOUND: Text("没有这个页面，或该报告已被删除。", "There is no such page, or the report was deleted."),
    HTTPStatus.METHOD_NOT_ALLOWED: Text("该地址不能这样打开。", "This address cannot be opened in that way."),
}
_MALFORMED = Text("无法解析该请求（{why}）。", "The request could not be understood ({why}).")
_CUT_OFF = Text("上传中断。", "The upload was cut off.")
_BAD_FIELDS = Text("请求中缺少或写错了：{fields}。", "Missing or wrong in the request: {fields}.")
_OUR_FAULT = Text(
    "envrisk 内部出错，已保存的内容不受影响。详情见服务窗口，请向维护者反馈。",
    "envrisk failed; what was saved is safe. The server's window has the details; please tell the maintainers.",
)


def explain_failure(request: Request, error: Exception) -> Response:
    context = RequestContext(request)
    status, cause = _status_and_cause(error)
    response: Response
    if request.scope["path"].startswith(PREFIX):
        response = JSONResponse({"error": cause(context.language)}, status)
    elif status == HTTPStatus.UNAUTHORIZED:
        response = context.page("login", status, here="/login", problem=None)
    else:
        response = context.page("failure", status, cause=cause)
    if isinstance(error, HTTPException):
        response.headers.update(error.headers or {})
    if status == HTTPStatus.UNAUTHORIZED:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response


def _status_and_cause(error: Exception) -> tuple[int, Text]:
    match error:
        case Refusal():
            return error.status_code, error.cause
        case HTTPException():
            return error.status_code, _BY_STATUS.get(error.status_code, _MALFORMED.fill(why=error.detail))
        case RequestValidationError():
            fields = COMMA.join(Text.same(str(fault["loc"][-1])) for fault in error.errors())
            return HTTPStatus.UNPROCESSABLE_ENTITY, _BAD_FIELDS.fill(fields=fields)
        case ClientDisconnect():
            return HTTPStatus.BAD_REQUEST, _CUT_OFF
        case EnvriskError():
            return HTTPStatus.SERVICE_UNAVAILABLE, error.cause
    return HTTPStatus.INTERNAL_SERVER_ERROR, _OUR_FAULT
