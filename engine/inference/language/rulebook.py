"""All the packs of a run: their vocabulary at once, and each pack's rules when a document needs them."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any

from ...model.dossier import REPORT, Item
from ...model.errors import EnvriskError, PackError
from ...model.pack_files import pack_error
from ...model.text import COMMA, Text
from .active_rules import ActiveRules
from .conditions import Decision
from .expressions import Scope
from .matcher import Engine
from .methods import FindCalculator
from .packs import Pack, pack_errors_at
from .rules import Check, CompileContext, Rule, compile_rule
from .schema import PackSpec
from .vocabulary import Fact, Vocabulary, hint


class Rulebook:
    """``standard`` is the pack that the user chose, if any; an edition of another pack runs only when it is chosen."""

    def __init__(
        self, packs: Sequence[Pack], find_calculator: FindCalculator, engine: Engine, standard: str | None = None
    ) -> None:
        self.engine = engine
        self.packs: dict[str, PackSpec] = {}
        self.vocabulary = Vocabulary()
        self.facts_of: dict[str, list[Fact]] = defaultdict(list)
        self.version = hashlib.sha256("".join(pack.digest for pack in packs).encode()).hexdigest()[:12]
        self._sources = {pack.spec.name: pack for pack in packs}
        self.folders = {pack.spec.name: pack.folder for pack in packs}
        self._readings: dict[str, dict[str, Text]] = defaultdict(dict)
        self._find_calculator = find_calculator
        for pack in packs:
            self._declare(pack)
        self.standard = self._chosen(standard)
        self._rules_of = cache(self._compile)
        self._active_rules_of = cache(self._link)

    @cached_property
    def rules(self) -> dict[str, Rule]:
        """Every rule of every pack, by its code."""
        rules: dict[str, Rule] = {}
        for name, pack in self._sources.items():
            for rule in self._rules_of(name):
                _require_new(rule.code, rules, pack.folder)
                rules[rule.code] = rule
        return rules

    def validate(self) -> None:
        """Raise now, as PackError, whatever would otherwise be found only when a document needs that pack."""
        for rule in self.rules.values():
            for code in (*rule.spec.replaces, *(rule.spec.unless if isinstance(rule, Check) else ())):
                if code not in self.rules:
                    raise pack_error(rule.code, Text("没有规则 {code}", "there is no rule {code}").fill(code=code))
            with pack_errors_at(rule.code):
                for name in rule.spec.instead_of if isinstance(rule, Check) else ():
                    self.vocabulary.fact(name)
        for pack in self.packs.values():
            self.grade_needed(pack)
        self.active_rules(self.packs_in_force())

    def active_rules(self, packs: Iterable[PackSpec]) -> ActiveRules:
        return self._active_rules_of(tuple(pack.name for pack in packs))

    def grade_needed(self, pack: PackSpec) -> Decision | None:
        with pack_errors_at(self._sources[pack.name].folder):
            return (
                _condition(Scope(self.vocabulary, self.engine, REPORT), pack.grade_needed)
                if pack.grade_needed
                else None
            )

    def packs_in_force(self) -> list[PackSpec]:
        return [pack for pack in self.packs.values() if not pack.edition_of or pack is self.standard]

    def packs_for(self, report: Item) -> list[PackSpec]:
        """The packs that apply to a document."""
        present = {name for item in report.walk() for name in (item.kind, *item.stated)}
        chosen = (self.standard.name, self.standard.edition_of) if self.standard else ()
        return [
            pack
            for pack in self.packs_in_force()
            if pack.name in chosen or not pack.applies_to or present & set(pack.applies_to)
        ]

    def _chosen(self, standard: str | None) -> PackSpec | None:
        if standard is None:
            return None
        wanted = _letters_and_digits(standard)
        by_name = {_letters_and_digits(pack.name): pack for pack in self.packs.values() if pack.standard}
        if starting := [name for name in by_name if wanted and name.startswith(wanted)]:
            return by_name[min(starting, key=len)]
        names = COMMA.join(Text.same(pack.name) for pack in by_name.values())
        cause = Text("没有标准“{name}”，可选：{names}", "there is no standard “{name}”; choose from {names}")
        raise EnvriskError(cause.fill(name=standard, names=names))

    def _declare(self, pack: Pack) -> None:
        _require_new(pack.spec.name, self.packs, pack.folder)
        self.packs[pack.spec.name] = pack.spec
        for path, file in pack.declarations.items():
            self._readings[pack.spec.name] |= file.readings
            for name, kind in file.items.items():
                _require_new(name, self.vocabulary.kinds, path)
                self.vocabulary.kinds[name] = kind
            for name, spec in file.facts.items():
                _require_new(name, self.vocabulary.facts, path)
                self.vocabulary.facts[name] = fact = Fact(name, spec, pack.spec.name)
                self.facts_of[spec.of].append(fact)

    def _compile(self, name: str) -> list[Rule]:
        pack = self._sources[name]
        self._check_declarations(pack)
        # A pack's own reading of a name comes before another pack's.
        readings = {key: text for own in (*self._readings.values(), self._readings[name]) for key, text in own.items()}
        context = CompileContext(pack.spec, self.vocabulary, readings, self._find_calculator, self.engine)
        rules = []
        for written in pack.rules(partial(self._library_slip, pack)):
            with pack_errors_at(f"{written.path}: {written.spec.code}"):
                rules.append(compile_rule(written, context))
        return rules

    def _library_slip(self, user: Pack, name: str) -> dict[str, Any]:
        """A pack's own library comes first, then those of the packs that run on any document, then the rest."""
        packs = sorted(self._sources.values(), key=lambda pack: (pack is not user, bool(pack.spec.applies_to)))
        for pack in packs:
            if name in pack.slips:
                return pack.slips[name]
        missing = Text("没有名为 {name} 的 slip", "there is no slip {name}").fill(name=name)
        raise PackError(missing + hint(name, [known for pack in packs for known in pack.slips]))

    def _check_declarations(self, pack: Pack) -> None:
        vocabulary, spec = self.vocabulary, pack.spec
        with pack_errors_at(pack.folder):
            for name in (*spec.grade, *(name for group in spec.main for name in group)):
                vocabulary.fact(name)
            for name in set(spec.applies_to) - vocabulary.kinds.keys():
                vocabulary.fact(name)
        for path, file in pack.declarations.items():
            for name, fact in file.facts.items():
                with pack_errors_at(f"{path}: {name}"):
                    vocabulary.above(fact.of)
                    for written in filter(None, (fact.default, fact.minimum, fact.maximum)):
                        vocabulary.facts[name].read(written)

    def _link(self, names: tuple[str, ...]) -> ActiveRules:
        return ActiveRules([rule for name in names for rule in self._rules_of(name)])


@cache
def _condition(scope: Scope, text: str) -> Decision:
    return Decision(scope, [text])


def _letters_and_digits(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


def _require_new(name: str, declared: Container[str], where: Path) -> None:
    if name in declared:
        raise pack_error(where, Text("{name} 已有定义", "{name} is already declared").fill(name=name))
