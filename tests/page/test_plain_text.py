"""What a report says stays text, wherever the page prints it."""

import re

import pytest

from envrisk.model.chart import Chart, Series
from envrisk.model.place import Place
from envrisk.model.text import Text
from envrisk.render.page import result_page
from tests.page.results import parsed, stocks, texts
from tests.support import check_facts

NAMES = [
    "<script>alert(1)</script>",
    '"><img src=x onerror=alert(1)>',
    "</text></title></svg></style><b>x",
    "{{ 7*7 }}{% raw %}{0}{name}",
    "=SUM(A1:A9)&amp;$\\frac{1}{2}$",
]


def saying(words):
    """A result with ``words`` as a substance, a file name, a project, a quotation, a notice and all of a chart."""
    result = check_facts(stocks({"name": "某物", "quantity": "9 t", "threshold": 5, "ratio": 18}))
    text = Text.same(words)
    for each in (*result.derivation, *result.findings, *(s for step in result.derivation for s in step.shares)):
        each.subject = each.subject and words
    result.findings[0].where = Place(table=words, quote=f"{words} | 18")
    result.findings[0].message = text
    points = Series(style="points", label=text, x=[1], y=[1], point_labels=[words])
    result.charts = [Chart(kind="map", title=text, x_label=text, y_label=text, series=[points], note=text)]
    result.file, result.about, result.notices = words, {"document.project": words}, [text]
    return result


def markup_of(page):
    return {(element.tag, *sorted(element.attrib)) for element in page.iter()}


@pytest.fixture(scope="module")
def harmless_markup():
    return markup_of(parsed(saying("某物")))


@pytest.mark.parametrize("name", NAMES)
def test_markup_and_formulas_add_no_element_and_are_shown_as_written(name, harmless_markup):
    page = parsed(saying(name))
    assert markup_of(page) <= harmless_markup
    for place in ("//h1", "//blockquote", "//article//h3", "//g/title", "//*[@id='drivers']//th", "//li"):
        assert any(name in each for each in texts(page, place)), place
    assert name in texts(page, "//*[@id='charts']//text")


@pytest.mark.parametrize("name", NAMES)
def test_a_name_survives_the_way_from_a_file(name):
    page = parsed(check_facts(stocks({"name": name, "quantity": "9 t", "threshold": 5, "ratio": 18})))
    assert name in texts(page, "//*[@id='drivers']//tbody//th")
    assert not page.xpath("//script | //img")


def test_escapes_and_marks_that_reorder_text_are_replaced():
    written = result_page(saying("甲\x1b[31m\x00\x9b\u202e\ud800醇"), "zh")
    assert not re.search("[\x00\x1b\x9b\u202e\ud800]", written)
    assert "甲\ufffd[31m\ufffd\ufffd\ufffd\ufffd醇" in written
