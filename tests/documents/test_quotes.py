"""Finding the words of a place, with and without the span that extraction records."""

import pytest

from envrisk.model.place import Box, Place
from envrisk.render.quotes import span_of

TWICE = "甲区：Q=5。Q=5。"


@pytest.mark.parametrize(
    ("span", "found"),
    [((7, 11), (7, 11)), (None, (3, 7)), ((6, 10), (7, 11)), ((90, 94), (7, 11))],
    ids=["recorded", "not recorded", "shifted", "out of range"],
)
def test_the_span_tells_two_like_sentences_apart(span, found):
    assert span_of(Place(quote="Q=5。", span=span), TWICE) == found


def test_a_span_goes_on_beyond_a_quotation_that_was_cut_short():
    text = "甲醇" * 150 + "。"
    assert span_of(Place(quote=text[:200], span=(0, 301)), text) == (0, 301)


def test_a_span_over_other_words_is_not_trusted():
    assert span_of(Place(quote="Q=7。", span=(3, 7)), TWICE) is None


@pytest.mark.parametrize(
    ("anchor", "box"),
    [("box:1.5,-2,30,40", Box(1.5, -2, 30, 40)), ("p:3", None), ("box:1,2,3", None), ("box:1,2,3,nan", None)],
)
def test_only_a_well_formed_anchor_is_a_box(anchor, box):
    assert Place(anchor=anchor).box == box
