"""``envrisk calc``: one calculator, with its working."""

import json
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer
from rich.console import RenderableType
from rich.text import Text as Styled

from ..model.calculation import Calculation, Calculator
from ..model.errors import EnvriskError, ImpossibleInputError
from ..model.text import COMMA, Language, Text
from ..render.console import open_console, write_data
from .options import Format, FormatOption, LangOption, described, fail, language_of

_NO_SUCH = Text(
    "没有计算器“{name}”{hint}。envrisk calc 可列出全部计算器。",
    'There is no calculator "{name}"{hint}. envrisk calc lists them all.',
)
_NO_NAME = Text("请先写出计算器的名称。", "Name a calculator first.")
_NO_CHARTS = Text("此项计算没有图，不能用 --out。", "This calculation has no chart for --out to save.")
_MISSING = Text("缺少输入：{names}。", "Missing input: {names}.")


def calc(
    name: Annotated[
        str | None, typer.Argument(help=described("计算器名称；不写则列出全部。", "Without it, lists the calculators."))
    ] = None,
    pairs: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[KEY=VALUE]...", help=described("输入，如 density=0.79g/cm3。", "Such as density=0.79g/cm3.")
        ),
    ] = None,
    files: Annotated[
        list[Path] | None,
        typer.Option(
            "--input",
            metavar="FILE",
            help=described(
                "JSON 或 YAML 输入，或监测、气象数据表（CSV、Excel）；可重复。",
                "Inputs as JSON or YAML, or a table (CSV, Excel) of monitoring or weather data. May be repeated.",
            ),
        ),
    ] = None,
    output_format: FormatOption = Format.text,
    out: Annotated[
        Path | None,
        typer.Option(
            "--out", metavar="PATH", help=described("把图保存为 .png 或 .svg。", "Save the charts as .png or .svg.")
        ),
    ] = None,
    lang: LangOption = None,
) -> None:
    """Run one calculator, and show its formula, the numbers put in and the result."""
    from ..calculating.inputs import gather
    from ..render import calculation as display

    language, as_json = language_of(lang), output_format is Format.json
    try:
        if name is None and files:
            raise EnvriskError(_NO_NAME)
        if name is None:
            calculators = _all()
            if as_json:
                return _write(display.description_as_json(each, language) for each in calculators)
            return _print(display.listing(calculators, language))
        calculator = _named(name)
        if not pairs and not files:
            if as_json:
                return _write([display.description_as_json(calculator, language)])
            return _print(display.description(calculator, language))
        calculation = _run(calculator, *gather(calculator, pairs or (), files or ()))
        if out:
            _save_charts(calculation, out, language)
    except EnvriskError as error:
        fail(error.cause, language)
    if as_json:
        return _write([display.worked_as_json(calculator, calculation, language)])
    return _print(display.worked(calculator, calculation, language))


def _all() -> tuple[Calculator, ...]:
    from ..calculating.lookups import lookups
    from ..calculators import all_calculators

    return (*all_calculators(), *lookups().values())


def _named(name: str) -> Calculator:
    from ..calculating.values import quoted, suggestion
    from ..calculators import find_calculator

    wanted = name.strip().lower().replace("_", "-")
    if calculator := find_calculator(wanted) or next((each for each in _all() if each.name == wanted), None):
        return calculator
    raise EnvriskError(_NO_SUCH.fill(name=quoted(name), hint=suggestion(name, [each.name for each in _all()])))


def _run(calculator: Calculator, given: dict[str, Any], notes: list[Text]) -> Calculation:
    if missing := [each for each in calculator.inputs if each.required and each.name not in given]:
        names = (
            Text("{label}（{name}）", "{label} ({name})").fill(label=each.label, name=each.name) for each in missing
        )
        raise ImpossibleInputError(_MISSING.fill(names=COMMA.join(names)))
    calculation = calculator.run(given)
    return replace(calculation, notes=(*notes, *calculation.notes))


def _save_charts(calculation: Calculation, path: Path, language: Language) -> None:
    from ..render.plots import save_charts

    if not calculation.charts:
        raise EnvriskError(_NO_CHARTS)
    save_charts(calculation.charts, path, language)


def _print(parts: Iterable[RenderableType]) -> None:
    console = open_console()
    for part in parts:
        console.print(part, soft_wrap=isinstance(part, Styled))


def _write(objects: Iterable[dict[str, Any]]) -> None:
    write_data("".join(json.dumps(each, ensure_ascii=False) + "\n" for each in objects))
