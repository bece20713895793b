"""Find the figure that a finding is about in the words that it quotes."""

import re

from ...model.derivation import Scalar
from ...model.figure import show_number
from ...model.place import Place

_BETWEEN_CELLS = " | "


def split_quote(place: Place, stated: Scalar | None) -> tuple[str, str, str]:
    """The quotation before, at and after the stated figure. Nothing is picked out unless only one spot can be meant."""
    quote = place.quote or ""
    if stated is None or stated == "" or isinstance(stated, bool):
        return quote, "", ""
    written = stated if isinstance(stated, str) else show_number(stated, 12)
    zeros = "" if isinstance(stated, str) else "0*" if "." in written else r"(?:\.0+)?"
    spots = list(re.finditer(rf"(?<![0-9A-Za-z.+-]){re.escape(written)}{zeros}(?![0-9+IV]|[.-][0-9])", quote))
    # A row with merged cells, such as a total, is quoted with fewer cells than the table has columns.
    if place.column and _BETWEEN_CELLS in quote and place.column <= quote.count(_BETWEEN_CELLS) + 1:
        spots = [spot for spot in spots if quote.count(_BETWEEN_CELLS, 0, spot.start()) == place.column - 1]
    if len(spots) != 1:
        return quote, "", ""
    return quote[: spots[0].start()], spots[0][0], quote[spots[0].end() :]
