"""Load the forms of some packs, and join each to the facts that it fills."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..model.pack_files import pack_error
from ..model.text import Text
from .files import FormFile, built_in_folder, files_in
from .phrasebook import COMMON, Phrasebook, words_of
from .schema import Form, Phrase, Slot, Value
from .terms import terms_of

FORM_FORMAT = "1"


class Declared(NamedTuple):
    """What a pack declares of a fact or of a kind of item."""

    title: Text
    is_number: bool = False
    unit: str = ""


def load_forms(packs: Mapping[str, Path], declared: Callable[[str], Declared | None]) -> dict[str, Form]:
    """The forms by name, those of one pack in the order of their files. Raises PackError for a malformed one."""
    forms: dict[str, Form] = {}
    for pack, folder in packs.items():
        files, is_local = files_in(folder), folder.parent != built_in_folder()
        shared = Phrasebook([each for each in files if not each.head].copy, COMMON) if is_local else words_of(pack)
        for file in (each for each in files if each.head):
            head = dict(file.head)
            if head.pop("format", FORM_FORMAT) != FORM_FORMAT:
                raise pack_error(file.path, COMMON.message("newer_form"))
            if "extends" in head:
                form = _extended(_known(str(head.pop("extends")), forms, file), head, file)
            else:
                words = Phrasebook([file].copy, shared) if is_local else words_of(pack, file.path.stem)
                form = file.validated(Form, head | {"pack": pack, "file": file, "words": words, "extensions": ()})
                if form.form in forms:
                    raise pack_error(file.path, COMMON.message("form_twice", name=form.form))
                form.columns = form.columns or (_known(form.reuses, forms, file).columns if form.reuses else {})
            forms[form.form] = form
            _declare(form, declared)
            if is_local:
                _try_out(form, file, declared)
    return forms


def _known(name: str, forms: Mapping[str, Form], file: FormFile) -> Form:
    if name not in forms:
        raise pack_error(file.path, COMMON.message("unknown_name", name=name))
    return forms[name]


def _extended(form: Form, head: dict[str, object], file: FormFile) -> Form:
    """The form with more headings and phrases. What is taught goes first, so that it wins."""
    if unknown := head.keys() - {"columns", "phrases"}:
        raise pack_error(file.path, COMMON.message("unknown_name", name=min(unknown)))
    taught = file.validated(dict[str, Slot], head.get("columns", {}))
    phrases = (*file.validated(tuple[Phrase, ...], head.get("phrases", ())), *form.phrases)
    if unknown := taught.keys() - form.columns.keys():
        raise pack_error(file.path, COMMON.message("unknown_name", name=min(unknown)))
    columns = dict(form.columns)
    for role, slot in columns.items():
        others = "|".join(each.heading for name, each in taught.items() if name != role and each.heading)
        own = f"^(?!.*(?:{others})).*?(?:{slot.heading})" if others and slot.heading else slot.heading
        columns[role] = replace(slot, heading="|".join(filter(None, (taught.get(role, Slot()).heading, own))))
    cues = [
        form.cue,
        *(each.heading for each in taught.values()),
        *(each.says for each in phrases[: -len(form.phrases) or None]),
    ]
    cue = "|".join(filter(None, cues)) if form.cue else ""
    pages = "|".join(filter(None, (form.pages, *cues[1:])))
    return replace(form, columns=columns, phrases=phrases, cue=cue, pages=pages, extensions=(*form.extensions, file))


def _values(form: Form) -> list[Value]:
    """The terms of the built-in forms are left until they are needed, and carry their own units."""
    is_local = form.extensions or form.file.path.parents[2] != built_in_folder()
    return [*form.columns.values(), *form.phrases, *(terms_of(form).values() if is_local else ())]


def _declare(form: Form, declared: Callable[[str], Declared | None]) -> None:
    for role, slot in form.columns.items():
        slot.fact = slot.fact or (role if "." in role else "")
    for value in _values(form):
        # Facts that differ only in their medium are of one type.
        if value.fact and (fact := declared(value.fact.replace("{medium}", "air"))):
            value.title, value.figure, value.unit = value.title or fact.title, fact.is_number, value.unit or fact.unit


def _try_out(form: Form, file: FormFile, declared: Callable[[str], Declared | None]) -> None:
    """Find a local form's mistakes now, and not in the middle of a report."""
    values = _values(form)
    roles = {*form.without, *form.total, *form.quotient.of, form.quotient.by, form.quotient.gives}.union(
        *form.needs, *form.wants
    )
    facts = {
        form.item,
        *form.feeds,
        *form.total.values(),
        *(form.options if form.shape == "ticks" else ()),
        *(value.fact for value in values),
    }
    unknown = (set() if "extends" in file.head else roles - {"", *form.columns}) | {
        name for name in facts if name and not declared(name.replace("{medium}", "air"))
    }
    unknown |= {file.head.get("then", "")} - {""}  # The steps are private to the built-in packs.
    try:
        for name in file.section("words"):
            form.words.pattern(name)
        for written in (
            form.cue,
            form.pages,
            form.looks_like,
            form.unless,
            *(text for value in values for text in _patterns(form, value)),
        ):
            form.words.compile(written)
    except KeyError as error:
        unknown.add(error.args[0])
    except (re.error, RecursionError, TypeError) as error:
        raise pack_error(file.path, COMMON.message("bad_pattern", why=error)) from None
    if unknown:
        raise pack_error(file.path, COMMON.message("unknown_name", name=min(unknown)))


def _patterns(form: Form, value: Value) -> list[str]:
    texts = [
        text
        for key, text in vars(value).items()
        if isinstance(text, str) and key not in ("fact", "unit", "values", "name")
    ]
    choices = (
        [*value.values.values()] if isinstance(value.values, dict) else [f"{{{value.values}}}"] * bool(value.values)
    )
    return [*texts, *choices, *getattr(value, "said", {}).values()]
