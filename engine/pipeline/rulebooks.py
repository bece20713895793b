"""The built-in packs, with any local ones."""

from collections.abc import Collection, Iterable
from functools import cache, lru_cache
from os import PathLike
from pathlib import Path

from ..calculators import find_calculator
from ..forms import Declared, Form, load_forms
from ..inference.language.matcher import Engine, engine_name
from ..inference.language.packs import Pack, read_packs
from ..inference.language.rulebook import Rulebook
from ..inference.language.rules import Rule
from ..inference.verify.problems import problems_of
from ..model.text import Text
from .installation import data_folder
from .local_catalog import additions_of


def load_rulebook(rules: Iterable[str | PathLike[str]] = (), standard: str | None = None) -> Rulebook:
    """Raises PackError for a malformed pack, and EnvriskError for an unknown standard."""
    if not (local := [pack for folder in rules for pack in read_packs(Path(folder))]):
        return _built_in(engine_name(), standard)
    rulebook = Rulebook([*_built_in_packs(), *local], find_calculator, engine_name(), standard)
    rulebook.validate()
    forms_of(rulebook)
    additions_of(rulebook)
    return rulebook


@lru_cache(maxsize=16)
def forms_of(rulebook: Rulebook) -> dict[str, Form]:
    """The forms of all the packs, joined to the facts that they fill. Raises PackError for a malformed one."""
    facts, kinds = rulebook.vocabulary.facts, rulebook.vocabulary.kinds

    def declared(name: str) -> Declared | None:
        if fact := facts.get(name):
            return Declared(fact.spec.label, fact.type == "number", fact.spec.unit)
        return Declared(kinds[name].label) if name in kinds else None

    return load_forms(rulebook.folders, declared)


def verify_packs(rules: Collection[str | PathLike[str]] = (), standard: str | None = None) -> dict[Rule, list[Text]]:
    """The problems of every rule, or of those of one standard. An edition is verified as it runs, when chosen."""
    rulebook = load_rulebook(rules, standard)
    problems: dict[Rule, list[Text]] = {}
    for pack in [rulebook.standard] if rulebook.standard else rulebook.packs.values():
        running = load_rulebook(rules, pack.name) if pack.edition_of else rulebook
        running.validate()
        problems |= {
            rule: list(problems_of(rule, running)) for rule in running.rules.values() if rule.pack.name == pack.name
        }
    return problems


@cache
def _built_in(engine: Engine, standard: str | None) -> Rulebook:
    return Rulebook(_built_in_packs(), find_calculator, engine, standard)


@cache
def _built_in_packs() -> list[Pack]:
    return read_packs(data_folder("rules"))
