"""Write docs/rule-reference.md from the built-in packs. A test fails while that page is out of date."""

from collections.abc import Iterator
from pathlib import Path

from envrisk.inference.language.rulebook import Rulebook
from envrisk.inference.language.rules import Rule
from envrisk.inference.language.schema import PackSpec
from envrisk.pipeline import load_rulebook

PAGE = Path(__file__).resolve().parent.parent / "docs" / "rule-reference.md"
OPENING = """# Rule reference

Generated from `rules/` by `python scripts/build_rule_reference.py`. `envrisk rules show CODE` prints a rule's working,
slips and cases. A rule marked † rests on a clause that is recalled, not confirmed, and gives a warning at most."""


def reference() -> str:
    rulebook = load_rulebook()
    return "\n".join([OPENING, *(line for pack in rulebook.packs.values() for line in section(pack, rulebook))]) + "\n"


def section(pack: PackSpec, rulebook: Rulebook) -> Iterator[str]:
    rules = [rule for rule in rulebook.rules.values() if rule.pack is pack]
    yield f"\n## {pack.name}\n\n{pack.title.en}{f' ({pack.standard})' if pack.standard else ''}.\n"
    yield from table(("Code", "Rule", "Clause", "Fact", "Severity"), [rule_row(rule) for rule in rules])
    if readings := {name: text for rule in rules for name, text in rule.readings.items()}:
        yield "\n### Our readings\n"
        for name, text in readings.items():
            yield f"- {text.en} ({', '.join(rule.code for rule in rules if name in rule.readings)})"
    if facts := [
        fact for fact in rulebook.vocabulary.facts.values() if fact.pack == pack.name and not fact.spec.internal
    ]:
        yield "\n### Facts\n"
        rows = [
            (
                f"`{fact.name}`",
                f"`{fact.spec.of}`",
                fact.spec.label.en,
                " ".join(f"`{c}`" for c in fact.choices) or fact.spec.unit or fact.type,
            )
            for fact in facts
        ]
        yield from table(("Fact", "Of", "Meaning", "Unit or values"), rows)


def rule_row(rule: Rule) -> tuple[str, ...]:
    spec = rule.spec
    fact = rule.about
    return (
        rule.code + "†" * spec.recalled,
        spec.title.en,
        spec.clause,
        f"`{fact}`" if fact else "any",
        getattr(spec, "severity", "error"),
    )


def table(header: tuple[str, ...], rows: list[tuple[str, ...]]) -> Iterator[str]:
    for row in (header, ("---",) * len(header), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"


if __name__ == "__main__":
    PAGE.write_text(reference(), "utf-8", newline="\n")
