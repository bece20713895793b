"""Rules, compiled from their YAML."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ..model.dossier import REPORT
from ..model.errors import PackError
from ..model.text import Text
from .bodies import Body, Call, FindCalculator, Formula, Outcome, build_body
from .decisions import Decision
from .expressions import Bindings, Ref, Scope, refs_of
from .functions import apply
from .schema import AlternativeSpec, PackSpec, RuleSpec
from .values import Belief
from .vocabulary import Fact, Vocabulary, hint
from .wording import Template


@dataclass(frozen=True, slots=True)
class Setting:
    """What a rule is compiled against."""

    pack: PackSpec
    vocabulary: Vocabulary
    readings: dict[str, Text]
    find_calculator: FindCalculator


class Rule:
    def __init__(self, spec: RuleSpec, setting: Setting, scope: Scope) -> None:
        self.spec, self.code, self.pack, self.scope = spec, spec.code, setting.pack, scope
        self.clause = f"{setting.pack.standard} {spec.clause}".strip()
        self.when = Decision(scope, [spec.when]) if spec.when else None
        self.message = Template(spec.message, scope) if spec.message else None
        self.readings: dict[str, Text] = {}
        for name in filter(None, [spec.reading, *(row.reading for row in spec.table or ())]):
            if name not in setting.readings:
                missing = Text("没有解读 {name}", "there is no reading {name}").fill(name=name)
                raise PackError(missing + hint(name, list(setting.readings)))
            self.readings[name] = setting.readings[name]


class Derivation(Rule):
    def __init__(self, spec: RuleSpec, setting: Setting, fact: Fact) -> None:
        super().__init__(spec, setting, Scope(setting.vocabulary, fact.spec.of, fact))
        self.fact = fact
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
    def __init__(self, spec: RuleSpec, setting: Setting, name: str) -> None:
        facts = setting.vocabulary.facts
        kind = spec.each or (facts[name].spec.of if name in facts else REPORT)
        setting.vocabulary.kind(kind)
        super().__init__(spec, setting, Scope(setting.vocabulary, kind))
        if self.when is None or self.message is None:
            raise PackError(Text("check 须有 when 和 message", "a check needs `when` and `message`"))
        self.name, self.fault, self.wording = name, self.when, self.message
        self.applies = Decision(self.scope, [spec.applies]) if spec.applies else None
        self.refs = tuple(dict.fromkeys((self.applies.refs if self.applies else ()) + self.fault.refs))
        self.stated, self.expected, self.subject = (
            self.scope.parse(text) if text else None for text in (spec.stated, spec.expected, spec.subject)
        )
        self.what_if = {setting.vocabulary.fact(fact).name: self.scope.parse(new) for fact, new in spec.what_if.items()}
        self.at = setting.vocabulary.fact(spec.at) if spec.at else facts.get(name)
        shown = refs_of(*filter(None, [self.stated, self.expected, self.subject]), *self.what_if.values())
        self.report_refs = tuple(dict.fromkeys(shown + self.wording.refs))


def compile_rule(spec: RuleSpec, setting: Setting) -> Rule:
    if bool(spec.derive) + bool(spec.check) + spec.conflicts != 1:
        raise PackError(Text("derive 和 check 须有且只有一项", "give exactly one of `derive` and `check`"))
    if spec.derive:
        return Derivation(spec, setting, setting.vocabulary.fact(spec.derive))
    return Check(spec, setting, spec.check) if spec.check else Rule(spec, setting, Scope(setting.vocabulary, REPORT))


def _fraction(written: str) -> Fraction:
    try:
        return Fraction(written)
    except (ValueError, ZeroDivisionError):
        raise PackError(Text("“{text}”不是数值", "“{text}” is not a number").fill(text=written)) from None
