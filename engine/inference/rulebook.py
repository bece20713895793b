"""All the packs of a run, compiled and checked against each other."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from ..model.dossier import REPORT, Item
from ..model.errors import EnvriskError, PackError
from ..model.text import COMMA, Text
from .bodies import FindCalculator
from .decisions import Decision
from .expressions import Scope
from .packs import Pack, blame
from .rules import Check, Derivation, Rule, Setting, compile_rule
from .schema import PackSpec
from .vocabulary import Fact, Vocabulary


class Rulebook:
    """``standard`` is the pack that the user chose, if any; an edition of another pack runs only when it is chosen."""

    def __init__(self, packs: Sequence[Pack], find_calculator: FindCalculator, standard: str | None = None) -> None:
        self.packs: dict[str, PackSpec] = {}
        self.vocabulary = Vocabulary()
        self.rules: dict[str, Rule] = {}
        self.version = hashlib.sha256("".join(pack.digest for pack in packs).encode()).hexdigest()[:12]
        for pack in packs:
            self._declare(pack)
        self.standard = self._chosen(standard)
        readings = {
            name: text for pack in packs for file in pack.files.values() for name, text in file.readings.items()
        }
        self.grade_needed: dict[str, Decision] = {}
        for pack in packs:
            self._compile(pack, Setting(pack.spec, self.vocabulary, readings, find_calculator))

        self.derivations: dict[str, list[Derivation]] = defaultdict(list)
        self.checks: dict[str, list[Check]] = defaultdict(list)
        self.conflict_rule: Rule | None = None
        for rule in self._in_force():
            if isinstance(rule, Derivation):
                self.derivations[rule.fact.name].append(rule)
            elif isinstance(rule, Check):
                self.checks[rule.scope.kind].append(rule)
            else:
                self.conflict_rule = rule
        self._refuse_circles()
        self.facts_of: dict[str, list[Fact]] = defaultdict(list)
        for fact in self.vocabulary.facts.values():
            self.facts_of[fact.spec.of].append(fact)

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
        for matches in (str.__eq__, str.startswith):
            for pack in self.packs.values():
                if wanted and pack.standard and matches(_letters_and_digits(pack.name), wanted):
                    return pack
        names = COMMA.join(Text.same(pack.name) for pack in self.packs.values() if pack.main or pack.edition_of)
        raise EnvriskError(
            Text("没有标准“{name}”，可选：{names}", "there is no standard “{name}”; choose from {names}").fill(
                name=standard, names=names
            )
        )

    def _declare(self, pack: Pack) -> None:
        _require_new(pack.spec.name, self.packs, pack.folder)
        self.packs[pack.spec.name] = pack.spec
        for path, file in pack.files.items():
            for name, kind in file.items.items():
                _require_new(name, self.vocabulary.kinds, path)
                self.vocabulary.kinds[name] = kind
            for name, fact in file.facts.items():
                _require_new(name, self.vocabulary.facts, path)
                self.vocabulary.facts[name] = Fact(name, fact, pack.spec.name)

    def _compile(self, pack: Pack, setting: Setting) -> None:
        vocabulary, spec = self.vocabulary, pack.spec
        with _blaming(pack.folder):
            for name in (*spec.grade, *(name for group in spec.main for name in group), *spec.applies_to):
                if name not in vocabulary.kinds:
                    vocabulary.fact(name)
            if spec.grade_needed:
                self.grade_needed[spec.name] = Decision(Scope(vocabulary, REPORT), [spec.grade_needed])
        for path, file in pack.files.items():
            for name, fact in file.facts.items():
                with _blaming(f"{path}: {name}"):
                    vocabulary.above(fact.of)
                    for written in filter(None, (fact.default, fact.minimum, fact.maximum)):
                        vocabulary.facts[name].read(written)
            for rule in file.rules:
                _require_new(rule.code, self.rules, path)
                with _blaming(f"{path}: {rule.code}"):
                    self.rules[rule.code] = compile_rule(rule, setting)

    def _in_force(self) -> list[Rule]:
        """A rule takes the position of the first rule that it replaces, since the order of derivations matters."""
        rules = [rule for rule in self.rules.values() if not rule.pack.edition_of or rule.pack is self.standard]
        for rule in rules:
            for code in (*rule.spec.replaces, *rule.spec.unless):
                if code not in self.rules:
                    raise blame(rule.code, Text("没有规则 {code}", "there is no rule {code}").fill(code=code))
        position = {code: number for number, code in enumerate(self.rules)}
        replaced = {code for rule in rules for code in rule.spec.replaces}
        kept = (rule for rule in rules if rule.code not in replaced)
        return sorted(kept, key=lambda rule: min(position[code] for code in (*rule.spec.replaces, rule.code)))

    def _refuse_circles(self) -> None:
        needs = {
            name: {
                ref.name
                for rule in rules
                for part in (rule, *rule.variants, *rule.slips)
                for ref in part.refs
                if ref.mode == "value"
            }
            for name, rules in self.derivations.items()
        }
        try:
            TopologicalSorter(needs).prepare()
        except CycleError as error:
            raise PackError(
                Text("规则循环依赖：{loop}", "the rules go round in a circle: {loop}").fill(
                    loop=" → ".join(error.args[1])
                )
            ) from None


def _letters_and_digits(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


def _require_new(name: str, declared: Container[str], where: Path) -> None:
    if name in declared:
        raise blame(where, Text("{name} 已有定义", "{name} is already declared").fill(name=name))


@contextmanager
def _blaming(where: Path | str) -> Iterator[None]:
    try:
        yield
    except EnvriskError as error:
        raise blame(where, error.cause) from None
