"""The ``envrisk`` command."""

import io
import os
import sys
from typing import Annotated

import typer

from ..model.errors import EnvriskError
from ..model.language import local_language
from ..render.console import inert
from ..version import VERSION
from . import rules
from .audit import audit
from .calc import calc
from .check import check
from .explain import explain
from .extract import extract
from .options import USAGE_STATUS, described
from .substance import substance
from .template import template

app = typer.Typer(
    help=described(
        "复核环境风险评价报告：重新推导，指出错在哪里、为什么、是否影响评价等级。",
        "Check environmental risk reports: what is wrong, why, and whether it changes the grade.",
    ),
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
)

for command, zh, en in (
    (check, "检查报告或事实文件。", "Check reports or facts files."),
    (explain, "解释等级是如何得出的。", "Explain how a grade is reached."),
    (audit, "批量审查一个文件夹中的报告。", "Audit a folder of reports."),
    (extract, "把读到的内容写成可修改的事实文件。", "Write what was read as a facts file, to correct."),
    (template, "生成空白的事实文件或工作簿。", "Write a blank facts file or workbook."),
    (calc, "运行一个计算器，并列出计算过程。", "Run one calculator, and show its working."),
    (
        substance,
        "查询物质的临界量、毒性终点浓度和物性。",
        "Look up a substance's thresholds, endpoints and properties.",
    ),
):
    app.command(help=described(zh, en))(command)
app.add_typer(rules.app, name="rules")


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"envrisk {VERSION}")
        raise typer.Exit


@app.callback()
def _common_options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_show_version, is_eager=True, help=described("显示版本。", "Show the version.")
        ),
    ] = False,
) -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A console in a legacy code page lacks some of our symbols, and a report may hold any character at all.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="envrisk")
    except EnvriskError as error:
        typer.echo(inert(error.cause(local_language())), err=True)
        sys.exit(USAGE_STATUS)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(USAGE_STATUS)
