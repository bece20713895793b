"""``envrisk audit``: check a whole folder, and rank what needs a reviewer."""

from pathlib import Path
from typing import Annotated

import typer

from .. import auditing
from ..model.errors import EnvriskError
from ..model.text import Language, Text
from ..render.console import open_console, write_data
from ..runtime import TIME_LIMIT_SECONDS
from .options import Format, FormatOption, LangOption, RulesOption, StandardOption, described, fail, language_of

_INTERRUPTED_STATUS = 130
_INTERRUPTED = Text("审查已中止。", "The audit was stopped.")

_Folder = Annotated[
    Path,
    typer.Argument(metavar="FOLDER", help=described("报告所在的文件夹或 zip。", "A folder, or a zip, of reports.")),
]
_Db = Annotated[
    Path,
    typer.Option(
        "--db", metavar="FILE", help=described("保存结果的 SQLite 文件。", "The SQLite file that keeps results.")
    ),
]
_Out = Annotated[
    list[Path] | None,
    typer.Option(
        "--out", metavar="PATH", help=described("导出 .xlsx、.csv 或 .json，可重复。", "Write .xlsx, .csv or .json.")
    ),
]
_Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs", metavar="N", min=1, help=described("进程数，默认每核一个。", "Processes; by default one a core.")
    ),
]
_Scheduler = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADDRESS", help=described("在 Dask 集群上运行。", "Run on a Dask cluster.")),
]
_Timeout = Annotated[
    float,
    typer.Option(
        "--timeout",
        metavar="SECONDS",
        min=0.1,
        max=86_400,
        help=described("每份文件的时限。", "The limit for one file."),
    ),
]
_Retry = Annotated[
    bool,
    typer.Option(
        "--retry", help=described("重新检查上次无法读取或超时的文件。", "Try unreadable and timed-out files again.")
    ),
]


def audit(
    folder: _Folder,
    db: _Db,
    output_format: FormatOption = Format.text,
    out: _Out = None,
    jobs: _Jobs = None,
    scheduler: _Scheduler = None,
    timeout: _Timeout = TIME_LIMIT_SECONDS,
    retry: _Retry = False,
    lang: LangOption = None,
    rules: RulesOption = None,
    standard: StandardOption = None,
) -> None:
    """Check every report in a folder, and rank those that need a reviewer."""
    from ..auditing.errors import RESUMABLE
    from ..auditing.export import SUFFIXES
    from ..model.result import EXIT_STATUS
    from ..render.audit.terminal import showing_progress
    from ..runtime.files import require_suffix
    from .saving import announce

    language = language_of(lang)
    try:
        for path in out or ():
            require_suffix(path, SUFFIXES)
        with showing_progress(language) as progress:
            outcome = auditing.audit(
                folder,
                db,
                jobs=jobs,
                rules=rules or (),
                standard=standard,
                scheduler=scheduler,
                timeout=timeout,
                retry=retry,
                progress=progress,
            )
        _show(outcome, output_format, language, hint=not out)
        for path in out or ():
            for written in outcome.write(path, language):
                announce(written, language)
    except EnvriskError as error:
        fail(error.cause, language)
    except KeyboardInterrupt:
        open_console(stderr=True).print((_INTERRUPTED + RESUMABLE)(language), soft_wrap=True)
        raise typer.Exit(_INTERRUPTED_STATUS) from None
    raise typer.Exit(next(status for verdict, status in EXIT_STATUS.items() if outcome.verdicts[verdict]))


def _show(outcome: auditing.Audit, output_format: Format, language: Language, *, hint: bool) -> None:
    from ..auditing.database import open_audit
    from ..render.audit.data import json_pieces
    from ..render.audit.terminal import show_audit

    with open_audit(outcome.database, outcome.run) as database:
        if output_format is Format.json:
            for piece in json_pieces(outcome, database, language):
                write_data(piece)
        else:
            show_audit(outcome, database, language, hint=hint)
