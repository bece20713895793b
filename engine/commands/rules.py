"""``envrisk rules list``, ``show`` and ``verify``."""

import json
from typing import Annotated

import typer

from ..model.errors import EnvriskError
from ..model.text import Text
from ..render.console import open_console, write_data
from .options import Format, FormatOption, LangOption, RulesOption, StandardOption, described, explained, language_of
from .usage import Command, Group

group = typer.Typer(cls=Group, no_args_is_help=True, rich_markup_mode=None)


@group.command("list", cls=Command, help=described("列出全部规则。", "List the rules."))
def list_rules(
    output_format: FormatOption = Format.text,
    lang: LangOption = None,
    rules: RulesOption = None,
    standard: StandardOption = None,
) -> None:
    from ..pipeline import load_rulebook
    from ..render.terminal.rules import print_rule_list

    language = language_of(lang)
    with explained(language):
        rulebook = load_rulebook(rules or (), standard)
    listed = [rule for rule in rulebook.rules.values() if rulebook.standard in (None, rule.pack)]
    if output_format is Format.json:
        rows = [
            {"rule": r.code, "pack": r.pack.name, "clause": r.clause, "title": r.spec.title(language)} for r in listed
        ]
        write_data(json.dumps(rows, ensure_ascii=False) + "\n")
    else:
        print_rule_list(open_console(), listed, language)


@group.command(
    cls=Command,
    help=described("显示一条规则：条款、算法、解读和示例。", "Show a rule: its clause, working, readings and cases."),
)
def show(
    code: Annotated[
        str, typer.Argument(metavar="CODE", help=described("规则编号或事实名。", "A rule's code, or a fact."))
    ],
    lang: LangOption = None,
    rules: RulesOption = None,
) -> None:
    from ..inference.language.vocabulary import hint
    from ..pipeline import load_rulebook
    from ..render.terminal.rules import print_rule

    language = language_of(lang)
    with explained(language):
        rulebook = load_rulebook(rules or ())
        every = rulebook.rules
        found = [r for r in every.values() if code.lower() in (r.code.lower(), r.about)]
        if not found:
            raise EnvriskError(
                Text("没有规则 {code}", "there is no rule {code}").fill(code=code) + hint(code, list(every))
            )
    for rule in found:
        print_rule(open_console(), rule, rulebook, language)


@group.command(
    cls=Command,
    help=described(
        "验证各表完整且无重叠，各规则和版式的示例齐全并通过。",
        "Prove each table complete and without overlap, and run every case of the rules and forms.",
    ),
)
def verify(lang: LangOption = None, rules: RulesOption = None, standard: StandardOption = None) -> None:
    from ..pipeline.form_cases import verify_forms
    from ..pipeline.local_catalog import local_tables
    from ..pipeline.rulebooks import load_rulebook, verify_packs
    from ..render.terminal.rules import print_local_tables, print_verification

    language = language_of(lang)
    with explained(language):
        problems = verify_packs(rules or (), standard)
        forms = verify_forms(rulebook := load_rulebook(rules or (), standard))
        tables = local_tables(rulebook)
    print_verification(open_console(), problems, forms, language)
    print_local_tables(open_console(), tables, language)
    raise typer.Exit(1 if any(problems.values()) or any(form.problems for form in forms) else 0)
