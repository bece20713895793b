"""The ``envrisk`` command."""

import gc
import io
import os
import sys
from collections.abc import Iterable
from importlib import import_module
from typing import Annotated

import typer

from ..model.errors import EnvriskError
from ..model.language import local_language
from ..model.text import Text
from ..render.console import inert
from ..version import VERSION
from .options import USAGE_STATUS, described
from .usage import Command, Group, run

# Each is a module of this package, with a function of the same name or a Typer `group` of commands.
COMMANDS = {
    "check": Text("检查报告或事实文件。", "Check reports or facts files."),
    "explain": Text("解释等级是如何得出的。", "Explain how a grade is reached."),
    "audit": Text("批量审查一个文件夹中的报告，排出复核顺序。", "Audit a folder of reports, and rank them for review."),
    "serve": Text("启动网页，在浏览器中审查报告。", "Start the web page, to review reports in a browser."),
    "extract": Text("把读到的内容写成可修改的事实文件。", "Write what was read as a facts file, to correct."),
    "template": Text("生成空白的事实文件或工作簿。", "Write a blank facts file or workbook."),
    "calc": Text("运行一个计算器，并列出计算过程。", "Run one calculator, and show its working."),
    "substance": Text("查询物质的临界量、毒性终点浓度和物性。", "Look up a substance's thresholds and endpoints."),
    "rules": Text("查看和验证规则。", "List, show and verify the rules."),
}
_PURPOSE = Text(
    "复核环境风险评价报告：错在哪里、为什么、是否影响评价等级。",
    "Check environmental risk reports: what is wrong, why, and whether it changes the grade.",
)
_VERSION_HELP = described("显示版本。", "Show the version.")
# Starting up makes many objects that all live on; collecting among them takes a tenth of a short run.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000


def build_app(names: Iterable[str] = COMMANDS) -> typer.Typer:
    language = local_language()
    app = typer.Typer(
        cls=Group,
        help=_PURPOSE(language),
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
    )
    app.callback()(_common_options)
    for name in names:
        module = import_module(f".{name}", __package__)
        if hasattr(module, "group"):
            app.add_typer(module.group, name=name, help=COMMANDS[name](language))
        else:
            app.command(name, cls=Command, help=COMMANDS[name](language))(getattr(module, name))
    return app


def main() -> None:
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    # pydantic would otherwise search every installed package for plug-ins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    for stream in (sys.stdout, sys.stderr):
        # A console in a legacy code page lacks some of our symbols, and a report may hold any character at all.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        # Only the command that is run is imported.
        sys.exit(run(build_app([name for name in sys.argv[1:2] if name in COMMANDS] or COMMANDS)))
    except EnvriskError as error:
        typer.echo(inert(error.cause(local_language())), err=True)
        sys.exit(USAGE_STATUS)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"envrisk {VERSION}")
        raise typer.Exit


def _common_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help=_VERSION_HELP)
    ] = False,
) -> None:
    """Typer takes the options that come before a command from a function."""
