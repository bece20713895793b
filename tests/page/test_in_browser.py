"""The page as Chromium lays it out and prints it."""

import os
import shutil

import pypdfium2
import pytest
from playwright.sync_api import sync_playwright

from envrisk.render.page import result_page
from tests.page.results import KINDS, result_of

OVERFLOWING_WORDS = """() => [...document.querySelectorAll('.diagram g.box')].flatMap(box =>
    [...box.querySelectorAll('text:not(.sign)')]
        .filter(line => line.getBBox().width > box.querySelector('.frame').getBBox().width)
        .map(line => line.textContent))"""


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    if not chromium and not os.environ.get("ENVRISK_REQUIRE_BROWSER"):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def tab(browser):
    with browser.new_context() as context:
        yield context.new_page()


@pytest.mark.parametrize("kind", KINDS)
def test_the_page_loads_nothing_and_fits_a_desk_and_a_phone(tab, kind):
    events = []
    tab.on("request", lambda request: events.append(request.url))
    tab.on("console", lambda message: events.append(message.text))
    for language in ("zh", "en"):
        tab.set_content(result_page(result_of(kind), language))
        tab.evaluate("document.querySelector('details')?.setAttribute('open', '')")
        for width in (380, 1200):
            tab.set_viewport_size({"width": width, "height": 800})
            assert tab.evaluate("document.documentElement.scrollWidth") <= width
        assert tab.evaluate(OVERFLOWING_WORDS) == []
        assert all(int(svg.get_attribute("width")) <= 1016 for svg in tab.query_selector_all(".diagram > svg"))
    assert events == []


def test_the_first_printed_sheet_is_a4_and_has_the_verdict_and_the_whole_picture(tab):
    tab.set_content(result_page(result_of("report"), "en"))
    sheet = pypdfium2.PdfDocument(tab.pdf(prefer_css_page_size=True))[0]
    assert sheet.get_size() == pytest.approx((595, 842), abs=1)
    words = "".join(sheet.get_textpage().get_text_range().split())
    for expected in ("Inconsistent", "stated500t", "statedD3", "G3", "statedlevel3"):
        assert expected in words
