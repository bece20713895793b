from datetime import date

import pytest

from envrisk.auditing.counts import wilson_low
from envrisk.auditing.quality import QualityClasses
from envrisk.model.result import Unchecked
from envrisk.model.text import Text
from tests.audit import scripted
from tests.audit.scripted import fault, fill, report, rows, step, unreadable

pytestmark = pytest.mark.usefixtures("in_process")

TOO_LOW = ("simple", "3")


def columns(db, table, *keys):
    return [tuple(row[key] for key in keys) for row in rows(db, table)]


def test_the_queue_is_ranked_and_gives_place_and_reason(folder, db):
    no_m = Unchecked(rule="R9", missing=["hj169.m"], fact="hj169.p", message=Text.same("M is missing"))
    files = {
        "a.md": report(),
        "b.md": report(fault(severity="warning")),
        "c.md": report(verdict="incomplete", unchecked=[no_m]),
        "d.md": unreadable(),
        "e.md": report(fault()),
        "f.md": report(fault(), fault("R2")),
        "g.md": report(fault(severity="warning", changes_grade=True), level=TOO_LOW),
        "h.md": report(fault(), fault(words="the cause", changes_grade=True), level=TOO_LOW, q=1.2),
        "i.md": report(fault(changes_grade=True), level=TOO_LOW, q=40),
    }
    scripted.run(fill(folder, files), db)
    assert columns(db, "queue", "file", "category", "place", "reason") == [
        ("i.md", "understated", "page 3, 表4", "wrong"),
        ("h.md", "understated", "page 3, 表4", "the cause"),
        ("g.md", "maybe_understated", "page 3, 表4", "wrong"),
        ("f.md", "error", "page 3, 表4", "wrong"),
        ("e.md", "error", "page 3, 表4", "wrong"),
        ("d.md", "unreadable", None, "damaged"),
        ("c.md", "incomplete", None, "M is missing"),
        ("b.md", "warning", "page 3, 表4", "wrong"),
    ]
    first = rows(db, "queue", "zh")[0]
    assert (first["category"], first["derived_grade"], first["reason"]) == ("understated", "3", "中文wrong")


def test_a_level_that_rests_on_an_assumed_q_is_not_shown_as_derived(folder, db):
    steps = [step("hj169.q", 0.3, 0.3, origin="assumed"), step("hj169.level", "simple", "simple")]
    scripted.run(fill(folder, {"a.md": report(verdict="incomplete", derivation=steps)}), db)
    assert columns(db, "reports", "stated_figure", "derived_figure", "derived_grade") == [(0.3, None, "not_derived")]


def test_counts_are_of_reports_and_show_what_is_behind_each_rate(folder, db):
    methanol, acid = ("甲醇", 2, 10, True), ("硫酸（98%）", 1, 10, True)
    twice = fault(subject="甲醇", changes_grade=True), fault(subject="甲醇", words="again")
    files = {
        "a.md": report(*twice, stocks=[methanol, methanol, acid], consultancy="甲", level=TOO_LOW),
        "b.md": report(fault(severity="warning"), stocks=[methanol], consultancy="甲"),
        "c.md": report(stocks=[methanol], consultancy="乙", level=("2", "2")),
        "d.md": report(stocks=[methanol], pack="hj941"),
        "e.md": unreadable(),
    }
    scripted.run(fill(folder, files), db)
    assert columns(db, "rules", "rule", "with_errors", "with_warnings", "out_of", "rate") == [("R1", 1, 1, 4, 0.5)]
    assert columns(db, "substances", "substance", "reports", "rate") == [("甲醇", 4, 0.25), ("硫酸", 1, 0)]
    assert columns(db, "consultancies", "consultancy", "reports", "rate") == [("甲", 2, 0.5), ("乙", 1, 0)]
    assert columns(db, "levels", "standard", "stated_grade", "derived_grade", "reports", "understated") == [
        ("HJ169", "2", "2", 1, 0),
        ("HJ169", "simple", "3", 1, 1),
        ("HJ169", "simple", "simple", 1, 0),
        ("HJ941", "simple", "simple", 1, 0),
    ]
    assert columns(db, "quality_classes", "quality_class", "with_errors", "with_warnings") == [
        ("26.1.2", 1, 0),
        ("26.1.9", 1, 1),
    ]


@pytest.mark.parametrize(("hits", "trials"), [(81, 263), (1, 29), (1, 1)])
def test_the_lower_limit_is_where_the_score_test_just_rejects(hits, trials):
    low = wilson_low(hits, trials)
    assert (hits / trials - low) / (low * (1 - low) / trials) ** 0.5 == pytest.approx(1.959964)


@pytest.mark.parametrize(
    ("fact", "understates", "code"),
    [
        ("hj169.inventory", True, "26.1.2"),
        ("hj169.inventory", False, "26.1.4"),
        ("hj169.quantity", False, "26.1.3"),
        ("hj169.population_5km", False, "26.1.7"),
        ("source.leak_rate", False, "26.1.9"),
        ("water.pool_capacity", False, "26.1.10"),
        ("hj941.air.q", True, None),
        ("citation", False, None),
    ],
)
def test_quality_classes(fact, understates, code):
    assert QualityClasses(date(2024, 1, 1)).code_of(fact, understates) == code


def test_quality_classes_are_dated():
    assert QualityClasses(date(2019, 10, 31)).code_of("hj169.q", True) is None
    assert "法典" not in QualityClasses(date(2026, 8, 14)).basis.zh
    assert "法典" in QualityClasses(date(2026, 8, 15)).basis.zh
