"""Typer's own words, in help and in usage errors, which it has only in English. What is not listed stays so."""

import io
import re
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from ..model.language import local_language
from ..render.console import inert

_CHINESE = {
    r"^Usage: ": "用法：",
    r"^Options:": "选项：",
    r"^Arguments:": "参数：",
    r"^Commands:": "命令：",
    r"Show this message and exit\.": "显示本帮助。",
    r"\[required\]": "[必填]",
    r"\[default:\s": "[默认：",
    r"^Try '(.+)' for help\.": r"运行 \1 可查看帮助。",
    r"^Error: ": "错误：",
    r"Missing argument (.+)\.$": r"缺少参数 \1。",
    r"Missing option (.+)\.$": r"缺少选项 \1。",
    r"Missing command\.": "缺少命令。",
    r"No such command ('.*?')\.": r"没有 \1 这个命令。",
    r" Did you mean (.+)\?": r"是否想用 \1？",
    r"No such option: ": "没有这个选项：",
    r" \(Possible options: (.+)\)": r"（可能是 \1）",
    r"Option ('.+') requires an argument\.": r"选项 \1 后缺少取值。",
    r"Got unexpected extra argument\(?s?\)? \((.+)\)": r"多出了参数：\1",
    r"Invalid value for ('.+?'): (?:Value error, )?": r"\1 的取值无效：",
    r" is not one of (.+)\.$": r" 不在 \1 之中。",
    r"Input should be a valid (?:integer|number).*": "应为数字。",
    r"Input should be greater than or equal to ": "不得小于 ",
    r"Input should be less than or equal to ": "不得大于 ",
}


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return localised(super().get_help(ctx))


class Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return localised(super().get_help(ctx))


def localised(text: str) -> str:
    if local_language() == "zh":
        for english, chinese in _CHINESE.items():
            text = re.sub(english, chinese, text, flags=re.MULTILINE)
    return text


def run(app: typer.Typer) -> int:
    """The exit status."""
    try:
        return app(prog_name="envrisk", standalone_mode=False) or 0
    except typer.Abort:
        return 1
    except Exception as error:
        # A usage error's class is Click's or Typer's private copy of it, depending on the version.
        mistake: Any = error
        if not hasattr(mistake, "format_message"):
            raise
        mistake.show(shown := io.StringIO())
        typer.echo("\n".join(map(inert, localised(shown.getvalue()).splitlines())), err=True)
        return int(mistake.exit_code)
