"""Rules, compiled from their YAML."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ...model.dossier import REPORT
from ...model.errors import PackError
from ...model.text import Text
from .conditions import Decision
from .expressions import Bindings, Ref, Scope, refs_of
from .functions import apply
from .matcher import Engine
from .methods import Call, FindCalculator, Formula, Method, Outcome, build_method, written_value
from .packs import WrittenRule
from .schema import AssumptionSpec, CheckSpec, DerivationSpec, OtherWorkingSpec, PackSpec, RuleSpec
from .templates import Template
from .values import PossibleValues
from .vocabulary import Fact, Vocabulary, hint


@dataclass(frozen=True, slots=True)
class CompileContext:
    """What a rule is compiled against."""

    pack: PackSpec
    vocabulary: Vocabulary
    readings: dict[str, Text]
    find_calculator: FindCalculator
    engine: Engine

    def scope(self, kind: str, given: Fact | None = None) -> Scope:
        return Scope(self.vocabulary, self.engine, kind, given)


class Rule:
    """``about`` is the fact that the rule derives, assumes or checks. ``ignored`` are keys that it has no use for."""

    def __init__(self, spec: RuleSpec, context: CompileContext, scope: Scope, about: str | None = None) -> None:
        self.spec, self.code, self.pack, self.scope, self.about = spec, spec.code, context.pack, scope, about
        self.clause = f"{context.pack.standard} {spec.clause}".strip()
        self.ignored: tuple[str, ...] = ()
        self.readings: dict[str, Text] = {}
        rows = spec.table or () if isinstance(spec, DerivationSpec) else ()
        for name in filter(None, [spec.reading, *(row.reading for row in rows)]):
            if name not in context.readings:
                missing = Text("没有解读 {name}", "there is no reading {name}").fill(name=name)
                raise PackError(missing + hint(name, list(context.readings)))
            self.readings[name] = context.readings[name]


class Derivation(Rule):
    spec: DerivationSpec

    def __init__(self, spec: DerivationSpec, context: CompileContext) -> None:
        self.fact = fact = context.vocabulary.fact(spec.derive)
        super().__init__(spec, context, context.scope(fact.spec.of, fact), fact.name)
        self.when = Decision(self.scope, [spec.when]) if spec.when else None
        self.message = Template(spec.message, self.scope) if spec.message else None
        self.method = build_method(spec, self.scope, fact, context.find_calculator)
        self.guard_refs = self.when.refs if self.when else ()
        self.refs = tuple(dict.fromkeys(self.guard_refs + self.method.refs))
        if any(ref.mode == "given" for ref in self.refs):
            raise PackError(
                Text(
                    "stated 和 expected 只能用于 variants 和 slips",
                    "only variants and slips see `stated` and `expected`",
                )
            )
        self.tolerance = _fraction(spec.tolerance)
        self.variants = [OtherWorking(variant, self) for variant in spec.variants]
        self.slips = [OtherWorking(slip, self) for slip in spec.slips]
        names = [other.name for other in (*spec.variants, *spec.slips) if other.name]
        if repeated := next((name for name in names if names.count(name) > 1), None):
            cause = Text("{name} 出现了两次，请用 name 区分", "{name} is there twice; give one another `name`")
            raise PackError(cause.fill(name=repeated))
        for name in filter(None, [*spec.rounded, spec.lever]):
            context.vocabulary.fact(name)


class Working(NamedTuple):
    """A method with the inputs that it was given. ``values`` is its outcome after any factor."""

    method: Method
    bindings: Bindings
    outcome: Outcome
    values: PossibleValues


class OtherWorking:
    """A variant or a slip: another way of working that may reproduce what the report states."""

    def __init__(self, spec: OtherWorkingSpec, rule: Derivation) -> None:
        scope = rule.scope
        self.spec = spec
        self.says = Template(spec.says, scope)
        self.when = Decision(scope, [spec.when]) if spec.when else None
        self.blame = scope.vocabulary.fact(spec.blame) if spec.blame else None
        self.reworks = bool(spec.formula or spec.replace or spec.times)
        if not (self.reworks or self.when):
            raise PackError(
                Text("variant 或 slip 须有 when 或算法", "a variant or slip needs `when` or a way of working")
            )
        self._times = scope.parse(spec.times) if spec.times else None
        self.method: Method = Formula(spec.formula, scope, rule.fact) if spec.formula else rule.method
        inputs = {name: text for name, text in spec.replace.items() if name not in scope.vocabulary.facts}
        if inputs and isinstance(rule.method, Call):
            output = rule.spec.output or rule.method.calculator.outputs[0].name
            self.method = Call(rule.method.calculator, rule.spec.inputs | inputs, output, scope, rule.fact)
        elif inputs:
            scope.vocabulary.fact(next(iter(inputs)))
        self.replaced = {Ref(name): scope.parse(text) for name, text in spec.replace.items() if name not in inputs}
        extra = refs_of(*self.replaced.values(), *filter(None, [self._times]))
        self.refs = tuple(dict.fromkeys(self.method.refs + extra + (self.when.refs if self.when else ())))

    def rework(self, bindings: Bindings) -> Working:
        used = {**bindings, **{ref: [new(bindings)] for ref, new in self.replaced.items()}}
        outcome = self.method(used)
        if self._times is None:
            return Working(self.method, used, outcome, outcome.values)
        scaled = apply(lambda value, factor: value * factor, [outcome.values, self._times(bindings)])
        return Working(self.method, used, outcome, scaled)


class Check(Rule):
    spec: CheckSpec

    def __init__(self, spec: CheckSpec, context: CompileContext) -> None:
        self.name = name = spec.check
        facts = context.vocabulary.facts
        kind = spec.each or (facts[name].spec.of if name in facts else REPORT)
        context.vocabulary.kind(kind)
        super().__init__(spec, context, context.scope(kind), name)
        self.fails_when, self.wording = Decision(self.scope, [spec.when]), Template(spec.message, self.scope)
        self.applies = Decision(self.scope, [spec.applies]) if spec.applies else None
        self.refs = tuple(dict.fromkeys((self.applies.refs if self.applies else ()) + self.fails_when.refs))
        self.stated, self.expected, self.subject = (
            self.scope.parse(text) if text else None for text in (spec.stated, spec.expected, spec.subject)
        )
        self.what_if = {context.vocabulary.fact(fact).name: self.scope.parse(new) for fact, new in spec.what_if.items()}
        self.at = context.vocabulary.fact(spec.at) if spec.at else facts.get(name)
        self.also_at = [context.vocabulary.fact(other) for other in spec.also_at]
        shown = refs_of(*filter(None, [self.stated, self.expected, self.subject]), *self.what_if.values())
        self.report_refs = tuple(dict.fromkeys(shown + self.wording.refs))


class Assumption(Rule):
    """A value to go on with where nothing else gives one. It takes on any doubt about its ``grounds``."""

    spec: AssumptionSpec

    def __init__(self, spec: AssumptionSpec, context: CompileContext) -> None:
        self.fact = fact = context.vocabulary.fact(spec.assume)
        super().__init__(spec, context, context.scope(fact.spec.of), fact.name)
        self.when = Decision(self.scope, [spec.when]) if spec.when else None
        self.value = written_value(spec.value, self.scope, fact)
        self.doubt = Template(spec.doubt, self.scope) if spec.doubt else None
        # That a fact is stated at all is not in doubt, even where its value is.
        tested = [
            each.expression
            for each in (self.when.tested_inputs if self.when else ())
            if not each.key.startswith("known(")
        ]
        self.grounds = refs_of(self.value, *tested)
        parts = (self.when, self.value, self.doubt)
        self.refs = tuple(dict.fromkeys(ref for part in parts if part for ref in part.refs))


def compile_rule(written: WrittenRule, context: CompileContext) -> Rule:
    rule: Rule
    match written.spec:
        case DerivationSpec() as spec:
            rule = Derivation(spec, context)
        case CheckSpec() as spec:
            rule = Check(spec, context)
        case AssumptionSpec() as spec:
            rule = Assumption(spec, context)
        case spec:
            rule = Rule(spec, context, context.scope(REPORT))
    rule.ignored = written.ignored
    return rule


def _fraction(written: str) -> Fraction:
    try:
        return Fraction(written)
    except (ValueError, ZeroDivisionError):
        raise PackError(Text("“{text}”不是数值", "“{text}” is not a number").fill(text=written)) from None
