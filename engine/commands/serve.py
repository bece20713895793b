"""``envrisk serve``."""

from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from ..model.text import Text
from ..render.console import open_console, styled
from ..runtime import TIME_LIMIT_SECONDS
from ..web import settings as defaults
from ..web.settings import MEGABYTE, Settings, user_data_folder
from .options import LangOption, RulesOption, StandardOption, described, explained, fail, language_of

_LIBRARIES = ("fastapi", "uvicorn", "python_multipart")
_NO_EXTRA = Text(
    '网页功能需要另行安装：pip install "envrisk[web]"（在源码目录中为 pip install ".[web]"）',
    'The web page needs an extra: pip install "envrisk[web]" (in a checkout, pip install ".[web]")',
)
_READY = Text(
    "envrisk 已启动，请在浏览器中打开 {address}\n报告和审查记录保存在 {data}\n按 Ctrl+C 停止。",
    "envrisk is ready; open {address}\nReports and reviews are kept in {data}\nPress Ctrl+C to stop.",
)

_HOST = described("监听的地址；本机以外的地址须设置口令。", "The address to listen on. Any but loopback needs a token.")
_PORT = described("端口；0 表示任选空闲端口。", "The port, or 0 for any that is free.")
_DATA = described("保存报告和审查记录的文件夹。", "The folder that keeps reports and reviews.")
_DB = described("同时提供这个批量审查数据库，供浏览。", "An audit database to browse.")
_TOKEN = described("访问口令。", "The access token.")
_NAMES = described("访问本服务所用的其他主机名，可重复。", "A further host name that the server is reached by.")
_UPLOAD = described("一次上传的大小上限。", "The limit for one upload.")
_TIMEOUT = described("每份文件的时限。", "The limit for one file.")
_OPEN = described("启动后打开浏览器。", "Open the page in a browser.")


def serve(
    host: Annotated[str, typer.Option("--host", metavar="ADDRESS", help=_HOST)] = defaults.DEFAULT_HOST,
    port: Annotated[int, typer.Option("--port", metavar="N", min=0, max=65_535, help=_PORT)] = defaults.DEFAULT_PORT,
    data: Annotated[Path | None, typer.Option("--data", metavar="DIR", help=_DATA)] = None,
    db: Annotated[Path | None, typer.Option("--db", metavar="FILE", help=_DB)] = None,
    token: Annotated[str | None, typer.Option("--token", envvar="ENVRISK_TOKEN", help=_TOKEN)] = None,
    names: Annotated[list[str] | None, typer.Option("--allow-host", metavar="NAME", help=_NAMES)] = None,
    max_upload: Annotated[
        int, typer.Option("--max-upload", metavar="MB", min=1, max=1024, help=_UPLOAD)
    ] = defaults.DEFAULT_UPLOAD_MEGABYTES,
    timeout: Annotated[
        float, typer.Option("--timeout", metavar="SECONDS", min=0.1, max=86_400, help=_TIMEOUT)
    ] = TIME_LIMIT_SECONDS,
    open_browser: Annotated[bool, typer.Option("--open", help=_OPEN)] = False,
    lang: LangOption = None,
    rules: RulesOption = None,
    standard: StandardOption = None,
) -> None:
    language = language_of(lang)
    if not all(map(find_spec, _LIBRARIES)):
        fail(_NO_EXTRA, language)
    from ..web.server import run_server

    settings = Settings(
        data=(data or user_data_folder()).absolute(),
        language=language,
        host=host,
        port=port,
        token=(token or "").strip() or None,
        names=tuple(names or ()),
        audit=db,
        rules=tuple(rules or ()),
        standard=standard,
        seconds=timeout,
        upload_bytes=max_upload * MEGABYTE,
    )

    def announce(address: str) -> None:
        open_console().print(styled(_READY.fill(address=address, data=settings.data)(language)), soft_wrap=True)
        if open_browser:
            typer.launch(address)

    with explained(language):
        run_server(settings, announce)
