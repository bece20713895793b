"""A result of each kind that the page has to show."""

import json
from functools import cache

from lxml import html

import envrisk
from envrisk.pipeline import Checker
from envrisk.render.page import result_page
from tests.support import FACTS, REPORT, ROOT, check_facts

LONG_NAME = "含有机溶剂的废清洗液（WWWW-Methylenediphenyldiisocyanate混合物）" * 4


def stocks(*rows):
    return f"hj169.stock: {json.dumps(rows, ensure_ascii=False)}\n"


def hundred_substances():
    """Row n holds n tonnes against a threshold of 50. The ratio of row 3 is ten times too large."""
    rows = [
        {"name": f"物料{n}号{'甲' * 60}", "quantity": f"{n} t", "threshold": 50, "ratio": f"{n / 50:.2f}"}
        for n in range(1, 101)
    ]
    rows[2]["ratio"] = "0.60"
    return check_facts(stocks(*rows))


def plume(name):
    return check_facts(
        f"source.scenario:\n  - name: {json.dumps(name)}\n    cas: 7782-50-5\n"
        "    dispersion.prediction: [{weather: worst, rate: 1.6, duration: 600, distance_1: 300}]\n"
    )


KINDS = {
    "report": lambda: envrisk.check(REPORT),
    "consistent": lambda: envrisk.check(FACTS),
    "under one": lambda: check_facts(stocks({"name": "甲醇", "quantity": "2 t"})),
    "open grade": lambda: check_facts(stocks({"name": "甲醇", "quantity": "20 t"}) + "hj169.e.air: E1\n"),
    "assumed": lambda: check_facts("hj169.q: 0.31\n"),
    "unreadable": lambda: Checker().check_bytes(b"PK\x03\x04", "cut.docx"),
    "hundred": hundred_substances,
    "long name": lambda: check_facts(stocks({"name": LONG_NAME, "quantity": "9 t", "threshold": 5, "ratio": 18})),
    "plume": lambda: plume("液氯"),
    "enterprise": lambda: check_facts(
        "hj941.air_table: [{hj941.stock: [{name: 甲醇, quantity: 50 t, threshold: 500}]}]\n"
        "hj941.air.m: M1\nhj941.air.e: E1\n"
    ),
    "major hazard": lambda: check_facts(
        "gb18218.unit:\n"
        + "".join(f"  - {{name: 罐区{n}, gb18218.stock: [{{name: 甲醇, quantity: {n}0 t}}]}}\n" for n in range(1, 21))
    ),
    **{path.stem: lambda path=path: envrisk.check(path) for path in sorted(ROOT.glob("examples/routine/*.yaml"))},
}


@cache
def result_of(kind):
    return KINDS[kind]()


def parsed(result, language="en"):
    return html.document_fromstring(result_page(result, language))


def having(name):
    return f"contains(concat(' ', @class, ' '), ' {name} ')"


def texts(element, path):
    return [" ".join(each.text_content().split()) for each in element.xpath(path)]


def boxes(page, standing="box"):
    """The lines of each box in the pictures that has this class."""
    return [texts(box, "text[not(@class='sign')]") for box in page.xpath(f"//figure//g[{having(standing)}]")]
