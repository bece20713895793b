"""Calculators and calculations, for a terminal and as JSON."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from rich.console import RenderableType
from rich.table import Table

from ..calculators.terms import Term
from ..model.calculation import Calculation, Calculator, Quantity
from ..model.figure import show_number
from ..model.text import Language, Text
from .console import styled

CALCULATION_FORMAT = 1

_USAGE = Text(
    "envrisk calc 名称：查看所需输入。envrisk calc 名称 输入=数值 …：计算，数值可带单位。",
    "envrisk calc NAME shows the inputs; envrisk calc NAME key=value … calculates. A value may carry its unit.",
)
_INPUTS, _RESULTS = Text("输入", "Inputs"), Text("结果", "Results")
_WORKING, _NOTE = Text("计算过程", "Working"), Text("注：", "Note: ")
_REQUIRED, _OPTIONAL = Text("必填", "required"), Text("可选", "optional")
_DEFAULT, _LIST = Text("默认 {value}", "default {value}"), Text("（可多个）", " (a list)")
_YES, _NO = Text("是", "yes"), Text("否", "no")


def listing(calculators: Iterable[Calculator], language: Language) -> Iterator[RenderableType]:
    yield _grid([each.name, each.title(language)] for each in calculators)
    yield styled(f"\n{_USAGE(language)}")


def description(calculator: Calculator, language: Language) -> Iterator[RenderableType]:
    yield from _heading(calculator, language)
    yield styled(f"\n{_INPUTS(language)}", "bold")
    yield _grid(_input_rows(calculator.inputs, language))
    yield styled(f"\n{_RESULTS(language)}", "bold")
    yield _grid([each.name, each.label(language), each.unit] for each in calculator.outputs)


def worked(calculator: Calculator, calculation: Calculation, language: Language) -> Iterator[RenderableType]:
    yield from _heading(calculator, language)
    if calculation.working:
        yield styled(f"\n{_WORKING(language)}", "bold")
    for step in calculation.working:
        values = [f"= {each}" for each in dict.fromkeys((step.substituted, step.result)) if each]
        yield styled("\n    ".join(filter(None, [f"  {step.label(language)}", step.formula, *values])))
    yield styled(f"\n{_RESULTS(language)}", "bold")
    yield from _results(calculator.outputs, calculation.outputs, language)
    if calculation.notes:
        yield styled("\n" + "\n".join((_NOTE + note)(language) for note in calculation.notes), "yellow")


def description_as_json(calculator: Calculator, language: Language) -> dict[str, Any]:
    return {
        "format": CALCULATION_FORMAT,
        "calculator": calculator.name,
        "title": calculator.title(language),
        "source": calculator.source(language),
        "inputs": [_input_as_json(each, language) for each in calculator.inputs],
        "outputs": [
            {"name": each.name, "label": each.label(language), "unit": each.unit} for each in calculator.outputs
        ],
    }


def worked_as_json(calculator: Calculator, calculation: Calculation, language: Language) -> dict[str, Any]:
    return {
        "format": CALCULATION_FORMAT,
        "calculator": calculator.name,
        **calculation.outputs,
        "units": {
            each.name: each.unit for each in calculator.outputs if each.unit and each.name in calculation.outputs
        },
        "working": [
            {
                "label": step.label(language),
                "formula": step.formula,
                "substituted": step.substituted,
                "result": step.result,
            }
            for step in calculation.working
        ],
        "notes": [note(language) for note in calculation.notes],
    }


def _input_as_json(quantity: Quantity, language: Language) -> dict[str, Any]:
    details = {"choices": quantity.choices, "fields": [_input_as_json(each, language) for each in quantity.fields]}
    return {
        "name": quantity.name,
        "label": quantity.label(language),
        "type": quantity.type,
        "unit": quantity.unit,
        "required": quantity.required,
        "default": quantity.default,
    } | {key: value for key, value in details.items() if value}


def _heading(calculator: Calculator, language: Language) -> Iterator[RenderableType]:
    yield styled(calculator.title(language), "bold")
    yield styled(calculator.source(language), "dim")


def _input_rows(quantities: Sequence[Quantity], language: Language, indent: str = "") -> Iterator[list[str]]:
    for each in quantities:
        label = (each.label + _LIST if each.type == "numbers" else each.label)(language)
        need = _REQUIRED if each.required else _OPTIONAL
        if each.default is not None:
            need = _DEFAULT.fill(value=_shown(each.default, language))
        symbol, labels = (each.symbol, each.labelled_choices()) if isinstance(each, Term) else ("", {})
        choices = [f"{choice}: {words(language)}" for choice, words in labels.items()] or [", ".join(each.choices)]
        yield [
            indent + each.name,
            symbol,
            "\n".join([label, *choices]).strip(),
            each.unit,
            need(language),
        ]
        yield from _input_rows(each.fields, language, "  ")


def _results(
    quantities: Sequence[Quantity], outputs: Mapping[str, Any], language: Language
) -> Iterator[RenderableType]:
    """Single values first, then series of one length side by side, then each list of records."""
    found = [(each, outputs[each.name]) for each in quantities if each.name in outputs]
    yield _grid(
        [each.name, each.label(language), f"{_shown(value, language)} {each.unit}"]
        for each, value in found
        if not isinstance(value, list | tuple)
    )
    series = {each: value for each, value in found if isinstance(value, list | tuple) and each.type != "records"}
    for length in dict.fromkeys(map(len, series.values())):
        yield styled("")
        yield _table({each: value for each, value in series.items() if len(value) == length}, language)
    for each, rows in found:
        if each.type == "records" and rows:
            yield styled(f"\n{each.label(language)}", "bold")
            fields = [field for field in each.fields if any(field.name in row for row in rows)]
            yield _table({field: [row.get(field.name) for row in rows] for field in fields}, language)


def _table(columns: Mapping[Quantity, Sequence[Any]], language: Language) -> Table:
    table = Table(box=None, padding=(0, 0, 0, 2), header_style="dim")
    for each in columns:
        table.add_column(styled(f"{each.label(language)} {each.unit}".strip()), justify="right", overflow="fold")
    for row in zip(*columns.values(), strict=True):
        table.add_row(*(styled(_shown(value, language)) for value in row))
    return table


def _grid(rows: Iterable[list[str]]) -> Table:
    table = Table(box=None, show_header=False, padding=(0, 0, 0, 2))
    table.add_column(style="cyan", no_wrap=True)
    for row in rows:
        table.add_row(*map(styled, row))
    for column in table.columns:
        column.overflow = "fold"
    return table


def _shown(value: Any, language: Language) -> str:
    if isinstance(value, bool):
        return (_YES if value else _NO)(language)
    if isinstance(value, int | float):
        return show_number(value)
    return "—" if value is None else str(value)
