"""Run the example cases of the forms, for ``envrisk rules verify``."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from .. import readers
from ..extract import extract, page_cues
from ..extract.steps.governing import is_wanted
from ..forms import Form
from ..forms.schema import Strict
from ..inference.evaluate.validation import validate_dossier
from ..inference.language.rulebook import Rulebook
from ..model.dossier import Dossier, Item
from ..model.errors import EnvriskError
from ..model.facts_file import dossier_to_mapping, full_key
from ..model.text import Text
from ..model.verified_form import VerifiedForm
from .local_catalog import additions_of
from .rulebooks import forms_of

_NEEDS = {
    "reads": Text("缺少能读出内容的示例（reads）", "it needs a case that reads something (reads)"),
    "quiet": Text("缺少不应读取的示例（reads: nothing）", "it needs a case that stays quiet (reads: nothing)"),
    "unread": Text("缺少未能读取的示例（unread: true）", "it needs a case that is unread (unread: true)"),
}
_NOT_UNREAD = Text("该表应列为未能读取", "the table should be named as unread")
_NOT_QUIET = Text("不应读出任何内容，也不应列为未能读取", "nothing should be read, nor named as unread")
_DIFFERS = Text("{name} 应为 {wanted}，实为 {got}", "expected {name} to be {wanted}, got {got}")


@dataclass(kw_only=True)
class Case(Strict):
    """``text`` is Markdown, and ``reads`` a part of the facts file that it should give."""

    name: str = ""
    text: str
    reads: dict[str, Any] | Literal["nothing"] = "nothing"
    unread: bool = False

    @property
    def kind(self) -> str:
        return "unread" if self.unread else "quiet" if self.reads in ("nothing", {}) else "reads"


def verify_forms(rulebook: Rulebook) -> list[VerifiedForm]:
    """Those of every pack, or of the chosen standard. A file that extends a form counts under its own pack."""
    verified, packs = [], {folder: pack for pack, folder in rulebook.folders.items()}
    for form in forms_of(rulebook).values():
        for file in (form.file, *form.extensions):
            if rulebook.standard not in (None, rulebook.packs[pack := packs[file.path.parent.parent]]):
                continue
            cases = file.validated(dict[str, list[Case]], {"cases": file.section("cases") or []})["cases"]
            is_whole = file is form.file and (not form.reuses or bool(form.needs))
            needed = ["reads", "quiet", *["unread"] * (form.shape == "rows")] if is_whole else ["reads"]
            problems = [_NEEDS[kind] for kind in needed if kind not in {case.kind for case in cases}]
            for number, case in enumerate(cases, 1):
                label = Text("示例“{name}”：", "case “{name}”: ").fill(name=case.name or number)
                problems += [label + problem for problem in _run(case, form, rulebook)]
            verified.append(VerifiedForm(form.form, pack, len(cases), problems))
    return verified


def _run(case: Case, form: Form, rulebook: Rulebook) -> list[Text]:
    try:
        dossier = _read(case, form, rulebook)
        is_unread = any(entry.status == "unread" and entry.form == form.form for entry in dossier.tables)
        if case.unread:
            return [] if is_unread else [_NOT_UNREAD]
        if case.reads and isinstance(case.reads, dict):
            return list(_differences(case.reads, dossier.report, rulebook))
        adds_something = dossier_to_mapping(dossier) != dossier_to_mapping(_read(case, form, rulebook, without=True))
        return [_NOT_QUIET] if is_unread or adds_something else []
    except EnvriskError as error:
        return [error.cause]


def _read(case: Case, form: Form, rulebook: Rulebook, *, without: bool = False) -> Dossier:
    """A pack that has its own table of ratios is a standard that may govern, and the case is read under it."""
    forms = forms_of(rulebook)
    governs = any(each.pack == form.pack and each.reuses and each.facts.get("ratio") for each in forms.values())
    governs = governs or not is_wanted(form.pack, None)
    document = readers.read_bytes(case.text.encode(), "case.md", page_cues(forms))
    left_out = {name for name, each in forms.items() if without and form.form in (name, each.reuses)}
    with additions_of(rulebook).in_force():
        dossier = extract(document, forms, form.pack if governs else None, left_out)
    validate_dossier(dossier, rulebook.vocabulary, strict=True)
    return dossier


def _differences(wanted: Mapping[str, Any], item: Item, rulebook: Rulebook) -> Iterator[Text]:
    for key, value in wanted.items():
        if key == "name":
            yield from [] if item.name == value else [_DIFFERS.fill(name=key, wanted=value, got=item.name)]
        elif (name := full_key(key, item.kind)) in rulebook.vocabulary.kinds:
            expected, found = value if isinstance(value, list) else [value], list(item.walk(name))
            if len(found) < len(expected) or not all(isinstance(each, dict) for each in expected):
                yield _DIFFERS.fill(name=name, wanted=f"×{len(expected)}", got=f"×{len(found)}")
                continue
            for fields, child in zip(expected, found, strict=False):
                yield from _differences(fields, child, rulebook)
        else:
            fact, main = rulebook.vocabulary.fact(name), item.main(name)
            if not main or fact.claim(main).value != fact.read(str(value)):
                yield _DIFFERS.fill(name=name, wanted=value, got=main.value if main else "—")
