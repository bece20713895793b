"""Accident water: the pool that must hold it, its mixing in a river and its passage through the ground."""

from ...model.dossier import Dossier
from ..raw_text import raw_text
from ..source import Source
from .cues import SIGN_CUE, cued_parts

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = "V总|完全混合|消防用水量"


def extract(source: Source, dossier: Dossier) -> None:
    """The readers are imported only once they are needed, so that other reports do not pay for them."""
    report, texts = dossier.report, [raw_text(part) for part in source.parts]
    if cued := cued_parts(texts):
        from .reading import read_workings

        read_workings(source, cued, report)
    if any(name.startswith(("hj169.m", "hj169.p", "hj169.level")) for name in report.stated):
        report.state("content.searched", True)
        if any(SIGN_CUE.search(text) and "源强设定方法" not in text for text in texts):
            from .reading import read_signs

            read_signs(source, report)
