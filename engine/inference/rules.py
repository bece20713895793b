"""Rules, compiled from their YAML."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ..model.dossier import REPORT
from ..model.errors import PackError
from ..model.text import Text
from .bodies import Body, Call, FindCalculator, Formula, Outcome, build_body, written_value
from .decisions import Decision
from .expressions import Bindings, Ref, Scope, refs_of
from .functions import apply
from .packs import WrittenRule
from .schema import AlternativeSpec, AssumptionSpec, CheckSpec, DerivationSpec, PackSpec, RuleSpec
from .values import Belief
from .vocabulary import Vocabulary, hint
from .wording import Template


@dataclass(frozen=True, slots=True)
class Setting:
    """What a rule is compiled against."""

    pack: PackSpec
    vocabulary: Vocabulary
    readings: dict[str, Text]
    find_calculator: FindCalculator


class Rule:
    """``about`` is the fact that the rule derives, assumes or checks. ``ignored`` are keys that it has no use for."""

    def __init__(self, spec: RuleSpec, setting: Setting, scope: Scope, about: str | None = None) -> None:
        self.spec, self.code, self.pack, self.scope, self.about = spec, spec.code, setting.pack, scope, about
        self.clause = f"{setting.pack.standard} {spec.clause}".strip()
        self.ignored: tuple[str, ...] = ()
        self.readings: dict[str, Text] = {}
        rows = spec.table or () if isinstance(spec, DerivationSpec) else ()
        for name in filter(None, [spec.reading, *(row.reading for row in rows)]):
            if name not in setting.readings:
                missing = Text("没有解读 {name}", "there is no reading {name}").fill(name=name)
                raise PackError(missing + hint(name, list(setting.readings)))
            self.readings[name] = setting.readings[name]


class Derivation(Rule):
    spec: DerivationSpec

    def __init__(self, spec: DerivationSpec, setting: Setting) -> None:
        self.fact = fact = setting.vocabulary.fact(spec.derive)
        super().__init__(spec, setting, Scope(setting.vocabulary, fact.spec.of, fact), fact.name)
        self.when = Decision(self.scope, [spec.when]) if spec.when else None
        self.message = Template(spec.message, self.scope) if spec.message else None
        self.body = build_body(spec, self.scope, fact, setting.find_calculator)
        self.guard_refs = self.when.refs if self.when else ()
        self.refs = tuple(dict.fromkeys(self.guard_refs + self.body.refs))
        if any(ref.mode == "given" for ref in self.refs):
            raise PackError(
                Text(
                    "stated 和 expected 只能用于 variants 和 slips",
                    "only variants and slips see `stated` and `expected`",
                )
            )
        self.tolerance = _fraction(spec.tolerance)
        self.variants = [Alternative(variant, self) for variant in spec.variants]
        self.slips = [Alternative(slip, self) for slip in spec.slips]
        names = [other.name for other in (*spec.variants, *spec.slips) if other.name]
        if repeated := next((name for name in names if names.count(name) > 1), None):
            cause = Text("{name} 出现了两次，请用 name 区分", "{name} is there twice; give one another `name`")
            raise PackError(cause.fill(name=repeated))
        for name in filter(None, [*spec.rounded, spec.lever]):
            setting.vocabulary.fact(name)


class Working(NamedTuple):
    """A body with the inputs that it was given. ``belief`` is its outcome after any factor."""

    body: Body
    bindings: Bindings
    outcome: Outcome
    belief: Belief


class Alternative:
    """A variant or a slip: another way of working that may reproduce what the report states."""

    def __init__(self, spec: AlternativeSpec, rule: Derivation) -> None:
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
        self.body: Body = Formula(spec.formula, scope, rule.fact) if spec.formula else rule.body
        inputs = {name: text for name, text in spec.replace.items() if name not in scope.vocabulary.facts}
        if inputs and isinstance(rule.body, Call):
            output = rule.spec.output or rule.body.calculator.outputs[0].name
            self.body = Call(rule.body.calculator, rule.spec.inputs | inputs, output, scope, rule.fact)
        elif inputs:
            scope.vocabulary.fact(next(iter(inputs)))
        self.replaced = {Ref(name): scope.parse(text) for name, text in spec.replace.items() if name not in inputs}
        extra = refs_of(*self.replaced.values(), *filter(None, [self._times]))
        self.refs = tuple(dict.fromkeys(self.body.refs + extra + (self.when.refs if self.when else ())))

    def rework(self, bindings: Bindings) -> Working:
        used = {**bindings, **{ref: [new(bindings)] for ref, new in self.replaced.items()}}
        outcome = self.body(used)
        if self._times is None:
            return Working(self.body, used, outcome, outcome.belief)
        scaled = apply(lambda value, factor: value * factor, [outcome.belief, self._times(bindings)])
        return Working(self.body, used, outcome, scaled)


class Check(Rule):
    spec: CheckSpec

    def __init__(self, spec: CheckSpec, setting: Setting) -> None:
        self.name = name = spec.check
        facts = setting.vocabulary.facts
        kind = spec.each or (facts[name].spec.of if name in facts else REPORT)
        setting.vocabulary.kind(kind)
        super().__init__(spec, setting, Scope(setting.vocabulary, kind), name)
        self.fault, self.wording = Decision(self.scope, [spec.when]), Template(spec.message, self.scope)
        self.applies = Decision(self.scope, [spec.applies]) if spec.applies else None
        self.refs = tuple(dict.fromkeys((self.applies.refs if self.applies else ()) + self.fault.refs))
        self.stated, self.expected, self.subject = (
            self.scope.parse(text) if text else None for text in (spec.stated, spec.expected, spec.subject)
        )
        self.what_if = {setting.vocabulary.fact(fact).name: self.scope.parse(new) for fact, new in spec.what_if.items()}
        self.at = setting.vocabulary.fact(spec.at) if spec.at else facts.get(name)
        shown = refs_of(*filter(None, [self.stated, self.expected, self.subject]), *self.what_if.values())
        self.report_refs = tuple(dict.fromkeys(shown + self.wording.refs))


class Assumption(Rule):
    """A value to go on with where nothing else gives one."""

    spec: AssumptionSpec

    def __init__(self, spec: AssumptionSpec, setting: Setting) -> None:
        self.fact = fact = setting.vocabulary.fact(spec.assume)
        super().__init__(spec, setting, Scope(setting.vocabulary, fact.spec.of), fact.name)
        self.when = Decision(self.scope, [spec.when]) if spec.when else None
        self.value = written_value(spec.value, self.scope, fact)
        self.doubt = Template(spec.doubt, self.scope) if spec.doubt else None
        parts = (self.when, self.value, self.doubt)
        self.refs = tuple(dict.fromkeys(ref for part in parts if part for ref in part.refs))


def compile_rule(written: WrittenRule, setting: Setting) -> Rule:
    rule: Rule
    match written.spec:
        case DerivationSpec() as spec:
            rule = Derivation(spec, setting)
        case CheckSpec() as spec:
            rule = Check(spec, setting)
        case AssumptionSpec() as spec:
            rule = Assumption(spec, setting)
        case spec:
            rule = Rule(spec, setting, Scope(setting.vocabulary, REPORT))
    rule.ignored = written.ignored
    return rule


def _fraction(written: str) -> Fraction:
    try:
        return Fraction(written)
    except (ValueError, ZeroDivisionError):
        raise PackError(Text("“{text}”不是数值", "“{text}” is not a number").fill(text=written)) from None
