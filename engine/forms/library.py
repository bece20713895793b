"""Load the forms of some packs, and join each to the facts that it fills."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import Field

from ..model.pack_files import pack_error
from ..model.text import Text
from .files import FormFile, built_in_folder, files_in
from .phrasebook import COMMON, Phrasebook, words_of
from .schema import Form, Names, Phrase, Slot, Value, Words
from .terms import terms_of

FORM_FORMAT = "1"
_BUILT_IN_KEYS = {"then", "reuses", "facts", "pack", "file", "extensions"}
_OPTIONS: dict[str, type] = {"before": int, "after": int, "worked": str, "wants": dict[str, list[str]]}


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
        for file in files if is_local else ():
            _refuse(file, "newer_form", {str(file.head.pop("format", FORM_FORMAT))} - {FORM_FORMAT})
            _refuse(file, "not_allowed", file.head.keys() & _BUILT_IN_KEYS)
            file.validated(dict[str, dict[str, Words | dict[str, Words]]], {"words": file.section("words")})
        shared = Phrasebook([each for each in files if not each.head].copy, COMMON) if is_local else words_of(pack)
        for file in (each for each in files if each.head):
            if "extends" in file.head:
                form = _extended(_known(str(file.head["extends"]), forms, file), file)
            else:
                words = Phrasebook([file].copy, shared) if is_local else words_of(pack, file.path.stem)
                form = file.validated(Form, file.head | {"pack": pack, "file": file, "words": words})
                _refuse(file, "form_twice", forms.keys() & {form.form})
                form.columns = form.columns or (_known(form.reuses, forms, file).columns if form.reuses else {})
            forms[form.form] = form
            # The terms of the built-in forms are left until they are needed, and carry their own units.
            values = [*form.columns.values(), *form.phrases, *(terms_of(form).values() if is_local else ())]
            _declare(form, values, declared)
            if is_local:
                _check_names(form, file, values, declared)
                _try_words(form, file, values, [each for each in files if each is file or not each.head])
    return forms


def _refuse(file: FormFile, why: str, names: Iterable[str]) -> None:
    for name in sorted(names):
        raise pack_error(file.path, COMMON.message(why, name=name))


def _known(name: str, forms: Mapping[str, Form], file: FormFile) -> Form:
    """A form that only renames the reading of another stands for that one."""
    _refuse(file, "unknown_name", {name} - forms.keys())
    return forms[form.reuses] if (form := forms[name]).reuses and not form.needs else form


def _extended(form: Form, file: FormFile) -> Form:
    """The form with more headings and phrases. What is taught goes first, so that it wins."""
    _refuse(file, "not_allowed", file.head.keys() - {"extends", "columns", "phrases"})
    taught = file.validated(dict[str, Slot], file.head.get("columns", {}))
    phrases = file.validated(tuple[Phrase, ...], file.head.get("phrases", ()))
    _refuse(file, "unknown_name", taught.keys() - form.columns.keys())
    columns = dict(form.columns)
    for role, slot in columns.items():
        others = "|".join(each.heading for name, each in taught.items() if name != role and each.heading)
        own = f"^(?!.*(?:{others})).*?(?:{slot.heading})" if others and slot.heading else slot.heading
        columns[role] = replace(slot, heading="|".join(filter(None, (taught.get(role, Slot()).heading, own))))
    cues = [*(each.heading for each in taught.values()), *_texts([each.says or each.values for each in phrases])]
    cue, pages = (own and "|".join(filter(None, (own, *cues))) for own in (form.cue, form.pages))
    form = replace(form, columns=columns, phrases=(*phrases, *form.phrases), cue=cue, pages=pages)
    return replace(form, words=Phrasebook([file].copy, form.words), extensions=(*form.extensions, file))


def _declare(form: Form, values: list[Value], declared: Callable[[str], Declared | None]) -> None:
    for role, slot in form.columns.items():
        slot.fact = slot.fact or (role if "." in role else "")
    for value in values:
        # Facts that differ only in their medium are of one type.
        if value.fact and (fact := declared(value.fact.replace("{medium}", "air"))):
            value.title, value.figure, value.unit = value.title or fact.title, fact.is_number, value.unit or fact.unit


def _check_names(form: Form, file: FormFile, values: list[Value], declared: Callable[[str], Declared | None]) -> None:
    """Find a local form's mistakes now, and not in the middle of a report."""
    options, is_ticks = file.head.get("options", {}), form.shape == "ticks"
    _refuse(file, "not_allowed", () if is_ticks else options.keys() - _OPTIONS.keys())
    file.validated(
        dict[str, tuple[Annotated[Names, Field(min_length=1)], ...]], {"needs": form.needs, "wants": form.wants}
    )
    for key, option in options.items():
        kind: Any = dict[str, str] if is_ticks else _OPTIONS[key]
        file.validated(dict[str, kind], {key: option})
    facts = [form.item, *form.feeds, *form.total.values(), *(each.fact for each in values)]
    facts += options if is_ticks else ()
    roles = _texts([[*vars(form.quotient).values(), *form.total], form.without, form.needs, form.wants])
    _refuse(file, "unknown_name", (name for name in facts if name and not declared(name.replace("{medium}", "air"))))
    _refuse(file, "unknown_name", () if form.extensions else {*roles} - {"", *form.columns})
    _refuse(file, "unknown_name", {*_texts(options.get("wants", []))} - terms_of(form).keys())
    _refuse(file, "nothing_said", (each.fact for each in form.phrases if not (each.says or each.values)))


def _try_words(form: Form, file: FormFile, values: list[Value], in_use: list[FormFile]) -> None:
    """Patterns are joined to one another, so each is tried as a later alternative."""
    names = [f"{{{name}}}" for each in in_use for name in each.section("words")]
    try:
        for written in _texts([file.head, file.section("terms"), names]):
            form.words.compile(f"|{written}")
        for written in (each.values for each in values if each.values and isinstance(each.values, str)):
            form.words.choices(written)
        for written in filter(None, (getattr(each, "doubt", "") for each in values)):
            form.words.message(written)
    except (LookupError, TypeError, AttributeError) as error:
        _refuse(file, "unknown_name", error.args if isinstance(error, KeyError) else [written])
    except (re.error, RecursionError) as error:
        _refuse(file, "bad_pattern", [f"{written[:60]}: {getattr(error, 'msg', error)}"])


def _texts(content: object) -> list[str]:
    """Every scalar that may be a pattern."""
    if isinstance(content, dict):
        content = [each for key, each in content.items() if key not in ("title", "symbols")]
    return [text for each in content for text in _texts(each)] if isinstance(content, list | tuple) else [str(content)]
