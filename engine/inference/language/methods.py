"""The ways in which a rule works out a value: a formula, a table or a calculator."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import Any

from ...model.calculation import Calculation, Calculator, Quantity
from ...model.errors import EnvriskError, ImpossibleInputError, PackError
from ...model.text import Text
from ...model.units import convert, convertible
from .conditions import Decision
from .expressions import Bindings, Expression, Ref, Scope, constant, refs_of, unknown
from .schema import DerivationSpec, MatrixSpec, RowSpec
from .values import UNKNOWN, PossibleValues, Value, is_known, union
from .vocabulary import Fact, hint

FindCalculator = Callable[[str], Calculator | None]

_MOST_RUNS = 8


@dataclass(frozen=True, slots=True)
class Outcome:
    values: PossibleValues
    rows: tuple[int, ...] = ()
    calculation: Calculation | None = None
    refusal: Text | None = None


class Formula:
    def __init__(self, text: str, scope: Scope, fact: Fact) -> None:
        self.expression = scope.parse(text)
        self.refs = self.expression.refs
        if (self.expression.type == "number") != (fact.type == "number"):
            raise PackError(
                Text("公式的结果类型与 {fact} 不符", "the formula has not the type of {fact}").fill(fact=fact.name)
            )

    def __call__(self, bindings: Bindings) -> Outcome:
        return Outcome(self.expression(bindings))


class Table:
    """Bands and matrices are tables too; ``matrix`` keeps the layout for display."""

    def __init__(self, rows: list[RowSpec], scope: Scope, fact: Fact, matrix: MatrixSpec | None = None) -> None:
        if not rows or any(row.when is None for row in rows[:-1]):
            raise PackError(Text("只有表的最后一行可以不写 when", "only a table's last row may go without `when`"))
        self.rows, self.matrix = rows, matrix
        self.remainder = (len(rows) - 1,) if rows[-1].when is None else ()
        self.decision = Decision(scope, [row.when for row in rows if row.when is not None])
        self.results = [[written_value(written, scope, fact) for written in row.then] for row in rows]
        self.refs = tuple(dict.fromkeys(self.decision.refs + refs_of(*(r for row in self.results for r in row))))

    def __call__(self, bindings: Bindings) -> Outcome:
        outcomes = {rows or self.remainder for rows in self.decision.outcomes(bindings)}
        used = tuple(sorted({row for rows in outcomes for row in rows}))
        return Outcome(UNKNOWN if () in outcomes else self.result_of(used, bindings), used)

    def result_of(self, rows: tuple[int, ...], bindings: Bindings) -> PossibleValues:
        return union(result(bindings) for row in rows for result in self.results[row])


class Call:
    def __init__(
        self, calculator: Calculator, inputs: Mapping[str, Any], output: str, scope: Scope, fact: Fact
    ) -> None:
        self.calculator, self._fact = calculator, fact
        self._output = _quantity(calculator.outputs, output)
        self._inputs: dict[Quantity, Expression] = {}
        self._records: dict[str, dict[Quantity, Expression]] = {}
        for name, source in inputs.items():
            quantity = _quantity(calculator.inputs, name)
            if isinstance(source, str):
                self._inputs[quantity] = _argument(quantity, source, scope)
            else:
                fields = [(_quantity(quantity.fields, field), text) for field, text in source.items()]
                self._records[name] = {field: _argument(field, text, scope) for field, text in fields}
        if missing := [each.name for each in calculator.inputs if each.required and each.name not in inputs]:
            raise PackError(
                Text("缺少计算器的输入 {names}", "the calculator needs {names}").fill(names=", ".join(missing))
            )
        _require_convertible(self._output, fact)
        self.arguments = [pair for given in (self._inputs, *self._records.values()) for pair in given.items()]
        self.refs: tuple[Ref, ...] = refs_of(*(expression for _, expression in self.arguments))

    def __call__(self, bindings: Bindings) -> Outcome:
        options = self._options(bindings)
        needed = (quantity.name for quantity in self.calculator.inputs if quantity.required)
        if not all(name in options for name in needed) or math.prod(map(len, options.values())) > _MOST_RUNS:
            return Outcome(UNKNOWN)
        try:
            runs = [self.calculator.run(dict(zip(options, row, strict=True))) for row in product(*options.values())]
        except ImpossibleInputError as error:
            return Outcome(UNKNOWN, refusal=error.cause)
        except ArithmeticError:
            return Outcome(UNKNOWN, refusal=Text("输入超出可计算的范围", "the inputs are beyond what can be computed"))
        return Outcome(union(self._value(run.outputs.get(self._output.name)) for run in runs), calculation=runs[0])

    def _options(self, bindings: Bindings) -> dict[str, list[Any]]:
        """The values that each known input may have."""
        options: dict[str, list[Any]] = {}
        for quantity, expression in self._inputs.items():
            members = expression.members(bindings)
            if not expression.is_list:
                options[quantity.name] = [_plain(value, expression, quantity) for value in members[0]]
            elif members and all(map(is_known, members)):
                options[quantity.name] = [[_plain(member[0], expression, quantity) for member in members]]
        for name, fields in self._records.items():
            options[name] = [records] if (records := _records(fields, bindings)) else []
        return {name: values for name, values in options.items() if values}

    def _value(self, output: Any) -> PossibleValues:
        if isinstance(output, str | bool | Text):
            return (output,)
        numbers = output if isinstance(output, list | tuple) else [output]
        if not all(isinstance(number, int | float) and math.isfinite(number) for number in numbers):
            return UNKNOWN
        # Twelve digits shed the noise of floats, so that 0.1 + 0.2 can meet a limit of 0.3.
        values = [convert(Fraction(f"{number:.12g}"), self._output.unit, self._fact.spec.unit) for number in numbers]
        return (tuple(values) if self._fact.type == "numbers" else values[0],)


Method = Formula | Table | Call


def build_method(spec: DerivationSpec, scope: Scope, fact: Fact, find_calculator: FindCalculator) -> Method:
    methods = (spec.formula, spec.condition, spec.bands, spec.matrix, spec.table, spec.calculator)
    if sum(method is not None for method in methods) != 1:
        raise PackError(
            Text(
                "formula、condition、bands、matrix、table、calculator 须有且只有一项",
                "give exactly one of formula, condition, bands, matrix, table and calculator",
            )
        )
    if spec.condition is not None:
        if fact.type != "flag":
            raise PackError(Text("condition 只能推导 flag 类型的事实", "`condition` derives only a flag"))
        return Table([RowSpec(when=spec.condition, then=["true"]), RowSpec(then=["false"])], scope, fact)
    if spec.formula is not None:
        return Formula(spec.formula, scope, fact)
    if spec.bands is not None:
        return Table([RowSpec(when=when, then=then) for when, then in spec.bands.items()], scope, fact)
    if spec.matrix is not None:
        return Table(_matrix_rows(spec.matrix), scope, fact, spec.matrix)
    if spec.table is not None:
        return Table(spec.table, scope, fact)
    if (calculator := find_calculator(spec.calculator or "")) is None:
        raise PackError(Text("没有计算器 {name}", "there is no calculator {name}").fill(name=spec.calculator))
    return Call(calculator, spec.inputs, spec.output or calculator.outputs[0].name, scope, fact)


def _matrix_rows(matrix: MatrixSpec) -> list[RowSpec]:
    if any(len(cells) != len(matrix.header) for cells in matrix.cells.values()):
        raise PackError(
            Text("矩阵各行的格数须与 header 相同", "each row of a matrix needs as many cells as its header")
        )
    return [
        RowSpec(when=f"{matrix.rows} == {row!r} and {matrix.columns} == {column!r}", then=cell)
        for row, cells in matrix.cells.items()
        for column, cell in zip(matrix.header, cells, strict=True)
    ]


def written_value(written: str, scope: Scope, fact: Fact) -> Expression:
    """An expression for a number; for any other fact, one of its values or another fact."""
    if written == "unknown":
        return unknown(fact.type)
    if fact.type == "number" or written in scope.vocabulary.facts:
        return Formula(written, scope, fact).expression
    return constant(fact.read(written), fact)


def _quantity(quantities: tuple[Quantity, ...], name: str) -> Quantity:
    for quantity in quantities:
        if quantity.name == name:
            return quantity
    names = [quantity.name for quantity in quantities]
    raise PackError(Text("计算器没有 {name}", "the calculator has no {name}").fill(name=name) + hint(name, names))


def _argument(quantity: Quantity, text: str, scope: Scope) -> Expression:
    if text in quantity.choices:
        return constant(text)
    expression = scope.parse(text, lists=True)
    if expression.fact:
        _require_convertible(quantity, expression.fact)
    return expression


def _require_convertible(quantity: Quantity, fact: Fact) -> None:
    if not convertible(fact.spec.unit, quantity.unit):
        raise EnvriskError(
            Text(
                "{fact} 的单位不能换算为 {name} 的“{unit}”", "the unit of {fact} does not convert to “{unit}” of {name}"
            ).fill(fact=fact.name, name=quantity.name, unit=quantity.unit)
        )


def _plain(value: Value, expression: Expression, quantity: Quantity) -> Any:
    """A value as a calculator takes it. The result of arithmetic has no unit, and is taken in the calculator's."""
    if isinstance(value, tuple):
        return [_plain(number, expression, quantity) for number in value]
    if isinstance(value, Fraction):
        return float(convert(value, expression.fact.spec.unit, quantity.unit) if expression.fact else value)
    return value


def _records(fields: dict[Quantity, Expression], bindings: Bindings) -> list[dict[str, Any]]:
    """One record for each item below; none at all if one lacks a required field."""
    columns = {field: expression.members(bindings) for field, expression in fields.items()}
    count = max((len(columns[field]) for field, expression in fields.items() if expression.is_list), default=1)
    records: list[dict[str, Any]] = [{} for _ in range(count)]
    for field, expression in fields.items():
        for record, values in zip(records, columns[field] * (1 if expression.is_list else count), strict=False):
            if not is_known(values) and field.required:
                return []
            record[field.name] = _plain(values[0], expression, field) if is_known(values) else field.default
    return records
