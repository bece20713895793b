"""A blank facts file or workbook, with a place for every fact that a report can state under one standard."""

from collections.abc import Iterator
from io import BytesIO
from typing import Any

from ..inference.language.rulebook import Rulebook
from ..inference.language.vocabulary import Fact, with_unit
from ..model.dossier import REPORT
from ..model.facts_file import FACTS_FORMAT, WITHIN, short_key
from ..model.text import COMMA, Language, Text

_ADVICE = Text(
    "按报告原样填写，保留小数位数；可带单位，如 500 kg。报告没有的留空。",
    "Copy each value as printed, with all its digits; a unit may follow, as in 500 kg. Leave the rest blank.",
)
_ROWS_PREPARED = 500
_LONGEST_SHEET_NAME = 31


def blank_yaml(rulebook: Rulebook, language: Language) -> str:
    facts = _facts_by_kind(rulebook)

    def lines(kind: str) -> Iterator[str]:
        for fact in facts.get(kind, ()):
            notes = filter(None, [fact.spec.label(language), _allowed(fact)])
            yield f"{short_key(fact.name, kind)}:  # {'  '.join(notes)}"
        for name, below in rulebook.vocabulary.kinds.items():
            if name in facts and below.within[:1] == [kind]:
                yield from ([""] if kind == REPORT else [])
                yield f"{name}:  # {below.label(language)}"
                yield "  - name:"
                yield from (f"    {line}" for line in lines(name))

    return "\n".join([f"# {_ADVICE(language)}", f"format: {FACTS_FORMAT}", *lines(REPORT)]) + "\n"


def blank_workbook(rulebook: Rulebook, language: Language) -> bytes:
    import xlsxwriter

    stream = BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True, "strings_to_formulas": False}) as book:
        styles = {
            "heading": book.add_format({"bold": True, "bg_color": "#DDE7F0", "text_wrap": True, "valign": "top"}),
            "key": book.add_format({"font_color": "#808080", "font_size": 9}),
            # As text, a cell keeps 0.030 and does not take a CAS number for a date.
            "entry": book.add_format({"num_format": "@"}),
            "box": book.add_format({"num_format": "@", "bg_color": "#FFFBE6", "border": 1, "border_color": "#D0D0D0"}),
        }
        facts = _facts_by_kind(rulebook)
        _report_sheet(book.add_worksheet(Text("报告", "Report")(language)), facts.pop(REPORT, []), styles, language)
        for number, (kind, own) in enumerate(facts.items(), 1):
            spec = rulebook.vocabulary.kinds[kind]
            name = "".join(" " if sign in "[]:*?/\\'" else sign for sign in f"{number} {spec.label(language)}")
            sheet = book.add_worksheet(name[:_LONGEST_SHEET_NAME].strip())
            _item_sheet(sheet, kind, own, spec.within != [REPORT], styles, language)
    return stream.getvalue()


def _facts_by_kind(rulebook: Rulebook) -> dict[str, list[Fact]]:
    assert rulebook.standard is not None
    packs = (rulebook.standard.name, rulebook.standard.edition_of)
    by_kind: dict[str, list[Fact]] = {REPORT: []} | {kind: [] for kind in rulebook.vocabulary.kinds}
    for fact in rulebook.vocabulary.facts.values():
        if fact.pack in packs and not fact.spec.internal:
            by_kind[fact.spec.of].append(fact)
    parents = {parent for kind, facts in by_kind.items() if facts for parent in rulebook.vocabulary.above(kind)}
    return {kind: facts for kind, facts in by_kind.items() if facts or kind in parents}


def _allowed(fact: Fact) -> str:
    return " | ".join(("true", "false") if fact.type == "flag" else fact.choices) or _unit(fact)


def _unit(fact: Fact) -> str:
    return with_unit("", fact.spec.unit).strip()


def _report_sheet(sheet: Any, facts: list[Fact], styles: dict[str, Any], language: Language) -> None:
    for column, width in enumerate((30, 40, 24, 60)):
        sheet.set_column(column, column, width)
    sheet.write_row(0, 0, ["format", "", str(FACTS_FORMAT), _ADVICE(language)], styles["key"])
    headings = (Text("键", "Key"), Text("项目", "Fact"), Text("报告所述", "As stated"), Text("单位", "Unit"))
    sheet.write_row(1, 0, [heading(language) for heading in headings], styles["heading"])
    sheet.freeze_panes(2, 0)
    for row, fact in enumerate(facts, 2):
        sheet.write_string(row, 0, fact.name, styles["key"])
        sheet.write_string(row, 1, fact.spec.label(language))
        sheet.write_blank(row, 2, None, styles["box"])
        sheet.write_string(row, 3, _unit(fact))
        _offer_choices(sheet, (row, 2, row, 2), fact, language)


def _item_sheet(
    sheet: Any, kind: str, facts: list[Fact], nests: bool, styles: dict[str, Any], language: Language
) -> None:
    within = [Text("所属条目的名称", "Name of the item it is within")(language)] * nests
    labels = (fact.spec.label(language) + (f" ({_unit(fact)})" if fact.spec.unit else "") for fact in facts)
    sheet.set_column(0, len(facts) + nests, 18, styles["entry"])
    sheet.set_row(0, 48)
    sheet.write_row(0, 0, [Text("名称", "Name")(language), *labels, *within], styles["heading"])
    sheet.write_row(1, 0, [kind, *(fact.name for fact in facts), *[WITHIN] * nests], styles["key"])
    sheet.freeze_panes(2, 1)
    for column, fact in enumerate(facts, 1):
        _offer_choices(sheet, (2, column, _ROWS_PREPARED, column), fact, language)


def _offer_choices(sheet: Any, cells: tuple[int, int, int, int], fact: Fact, language: Language) -> None:
    """Excel's list holds 255 characters and no comma, so fall back from labels to keys, then to a comment."""
    flags = [Text("是", "yes")(language), Text("否", "no")(language)] if fact.type == "flag" else []
    for options in (flags or [label(language) for label in fact.spec.values.values()], list(fact.choices)):
        if options and len(",".join(options)) <= 255 and not any("," in option for option in options):
            sheet.data_validation(*cells, {"validate": "list", "source": options, "error_type": "information"})
            return
    if fact.choices:
        sheet.write_comment(max(cells[0] - 1, 0), cells[1], COMMA.join(map(Text.same, fact.choices))(language))
