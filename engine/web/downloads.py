"""A report's documents as downloads, with the reviewer's work in them."""

from collections.abc import Callable
from dataclasses import asdict

from ..model.review import Decisions
from ..model.text import Language
from ..render.documents import DOCUMENTS, Order
from .outcome import Outcome


def suffixes_on_offer(outcome: Outcome) -> dict[str, str]:
    """By the name of each document that can be had for the report. A commented copy has the report's own format."""
    suffixes = {name: kind.suffixes[0] for name, kind in DOCUMENTS.items() if kind.suits(outcome.result)}
    if outcome.copy_suffix and "copy" in suffixes:
        return suffixes | {"copy": outcome.copy_suffix}
    return {name: suffix for name, suffix in suffixes.items() if name != "copy"}


def download_of(
    name: str, outcome: Outcome, decisions: Decisions, language: Language, submitted: Callable[[], bytes]
) -> bytes:
    review = {
        "decisions": [decisions[each.id].model_dump() for each in outcome.result.findings if each.id in decisions],
        "corrections": [asdict(change.correction) for change in outcome.changes if not change.lapsed],
    }
    suffix = suffixes_on_offer(outcome)[name]
    return DOCUMENTS[name].make(Order(outcome.result, language, suffix, decisions, submitted, more={"review": review}))
