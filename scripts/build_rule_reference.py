"""Write docs/rule-reference.md and docs/rules/ from the built-in packs. A test fails while they are out of date."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from envrisk.inference.description import working_of
from envrisk.inference.language.rulebook import Rulebook
from envrisk.inference.language.rules import Assumption, Check, Derivation, Rule
from envrisk.inference.language.schema import PackSpec
from envrisk.inference.language.vocabulary import Fact
from envrisk.model.text import Text
from envrisk.pipeline import load_rulebook

INDEX = Path(__file__).resolve().parent.parent / "docs" / "rule-reference.md"
PACK_PAGES = INDEX.parent / "rules"
OPENING = """# Rule reference

Each pack has a page with every rule's clause and its table, formula or condition, our readings of ambiguous text, and
the facts. `python scripts/build_rule_reference.py` generates these pages from `rules/`.

`envrisk rules show CODE --lang zh` prints a rule in Chinese, with the slips that it tries and its cases. A rule or row
marked † rests on a clause that is recalled, not confirmed, and gives a warning at most.
"""


def pages() -> dict[Path, str]:
    packs = load_rulebook().packs.values()
    rows = [(f"[{pack.name}](rules/{pack.name}.md)", pack.standard, pack.title.en) for pack in packs]
    lines = {INDEX: [OPENING, *table(("Pack", "Standard", "Title"), rows)]}
    for pack in packs:
        # An edition's rules run only when it is chosen.
        rulebook = load_rulebook(standard=pack.name if pack.edition_of else None)
        lines[PACK_PAGES / f"{pack.name}.md"] = list(pack_page(pack, rulebook))
    return {page: "\n".join(own) + "\n" for page, own in lines.items()}


def pack_page(pack: PackSpec, rulebook: Rulebook) -> Iterator[str]:
    rules = [rule for rule in rulebook.rules.values() if rule.pack.name == pack.name]
    yield f"# {pack.standard or pack.name}: {pack.title.en}\n"
    yield f"Generated from `rules/{pack.name}/`; see the [rule reference](../rule-reference.md).\n\n## Rules"
    for rule in rules:
        yield from rule_section(rule, rulebook)
    if readings := {name: text for rule in rules for name, text in rule.readings.items()}:
        yield "\n## Our readings\n"
        for name, text in readings.items():
            yield f"- {plain(text.en)} ({', '.join(rule.code for rule in rules if name in rule.readings)})"
    facts = [fact for fact in rulebook.vocabulary.facts.values() if fact.pack == pack.name]
    # An internal fact with a default is a constant that the conditions above refer to by its label.
    if rows := [fact_row(fact) for fact in facts if not fact.spec.internal or fact.spec.default not in (None, "false")]:
        yield "\n## Facts\n"
        yield from table(("Fact", "Of", "Meaning", "Unit or values", "Default"), rows)


def rule_section(rule: Rule, rulebook: Rulebook) -> Iterator[str]:
    spec = rule.spec
    yield f"\n### {rule.code}{'†' * spec.recalled} {plain(spec.title.en)}\n"
    yield " · ".join(filter(None, (plain(spec.title.zh), spec.clause, role(rule))))
    lines = list(working_of(rule, rulebook))
    if sentences := [f"- {heading.en}: {plain(words.en)}" for heading, words in lines if isinstance(words, Text)]:
        yield "\n".join(["", *sentences])
    for view in (content for _, content in lines if not isinstance(content, Text)):
        yield ""
        yield from table([plain(cell.en) for cell in view.header], [[plain(c.en) for c in row] for row in view.rows])


def role(rule: Rule) -> str:
    if isinstance(rule, Assumption):
        return f"assumes `{rule.about}`"
    if not isinstance(rule, Derivation | Check):
        return ""
    verb = "checks" if isinstance(rule, Check) else "derives"
    return f"{verb} `{rule.about}`" + ("" if rule.spec.severity == "none" else f" · {rule.spec.severity}")


def fact_row(fact: Fact) -> tuple[str, ...]:
    values = " ".join(f"`{choice}`" for choice in fact.choices) or fact.spec.unit or fact.type
    return f"`{fact.name}`", f"`{fact.spec.of}`", plain(fact.spec.label.en), values, fact.spec.default or ""


def plain(words: str) -> str:
    """Keep the signs of a formula from being read as Markdown or HTML."""
    return re.sub(r"\*|<(?=[A-Za-z/])|(?<=\])\(", r"\\\g<0>", words)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    for row in (header, ("---",) * len(header), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"


if __name__ == "__main__":
    PACK_PAGES.mkdir(exist_ok=True)
    generated = pages()
    for stale in set(PACK_PAGES.glob("*.md")) - generated.keys():
        stale.unlink()
    for page, text in generated.items():
        page.write_text(text, "utf-8", newline="\n")
