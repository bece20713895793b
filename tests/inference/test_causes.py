"""One fault is one finding; what follows from it is its consequences."""

from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import check_facts, errors

SITE = "hj169.m: M2\nhj169.e.air: E1\nhj169.e.surface_water: E3\nhj169.e.groundwater: E3\n"


def stocks(*rows):
    return "hj169.stock:\n" + "".join(
        f"  - {{name: {n}, quantity: {q}, threshold: {t}, ratio: {r}}}\n" for n, q, t, r in rows
    )


def test_a_wrong_threshold_is_one_finding_with_the_level_as_its_consequence():
    result = check_facts(
        stocks(("甲醇", 80, 500, 0.16), ("甲苯", 30, 10, 3)) + SITE + "hj169.q: 3.16\nhj169.p: P3\nhj169.level: 2"
    )
    (finding,) = errors(result)
    assert (finding.fact, finding.subject, finding.stated, finding.expected) == ("hj169.threshold", "甲醇", 500, 10)
    assert finding.changes_grade
    assert {each.fact: each.expected for each in finding.consequences} == {
        "hj169.ratio": 8,
        "hj169.q": 11,
        "hj169.p": "P2",
        "hj169.level": "1",
    }
    assert result.standards[0].understated


def test_of_two_faults_only_the_one_that_matters_changes_the_grade():
    rows = stocks(("甲醇", 80, 500, 0.16), ("甲苯", 30, 10, 3), ("丙酮", 0.1, 10, "0.100"))
    result = check_facts(rows + SITE + "hj169.q: 3.26\nhj169.level: 2")
    assert [(finding.subject, finding.changes_grade) for finding in errors(result)] == [("甲醇", True), ("丙酮", False)]
    assert "10 times too large" in errors(result)[1].message.en


def test_a_second_slip_is_held_against_the_reports_own_figures():
    result = check_facts(
        stocks(("甲醇", 1, 500, 0.002), ("甲苯", 2.5, 10, 0.25), ("丙酮", 1.2, 10, 0.12)) + "hj169.q: 0.252"
    )
    total = next(finding for finding in errors(result) if finding.fact == "hj169.q")
    assert total.expected == 0.372
    assert "leaves out 丙酮" in total.message.en
    assert result.derived["hj169.q"] == 0.47


def test_rounding_that_crosses_a_band_is_an_error():
    rows = stocks(("甲醇", 5.09, 10, "0.50"), ("甲苯", 4.99, 10, 0.49))
    (finding,) = errors(check_facts(rows + "hj169.q: 0.99\nhj169.q_band: Q<1"))
    assert (finding.fact, finding.changes_grade) == ("hj169.q_band", True)


def test_a_grade_that_rests_on_a_fault_is_not_assumed():
    result = check_facts(stocks(("甲醇", 12, 500, 0.024)) + "hj169.potential: I\nhj169.level: simple")
    assert "hj169.level" not in result.derived
    assert result.possible["hj169.potential"] == ["I", "II", "III", "IV"]
    assert "hj169.m" in result.unchecked[0].missing


def test_a_stated_result_without_inputs_is_assumed_and_is_no_pass():
    result = check_facts("hj169.q: 0.3\nhj169.level: simple")
    assert (result.verdict, result.assumed) == ("incomplete", ["hj169.q"])
    assert "hj169.q" not in result.derived


def test_a_level_that_cannot_be_reached_is_incomplete():
    assert check_facts(stocks(("甲苯", 30, 10, 3)) + "hj169.level: 2").verdict == "incomplete"


def test_a_missing_quantity_is_not_zero():
    result = check_facts("hj169.stock: [{name: 甲苯, quantity: 1}, {name: 甲醇}]")
    assert result.verdict == "incomplete"
    assert result.unchecked[0].missing == ["hj169.quantity"]


def test_nothing_at_all_is_incomplete():
    assert check_facts("").verdict == "incomplete"


def test_the_same_wrong_value_in_two_places_is_one_finding():
    (finding,) = errors(
        check_facts("hj169.m_score: 15\nhj169.m: [{value: M3, where: {page: 1}}, {value: M3, where: {page: 9}}]")
    )
    assert [place.page for place in (finding.where, *finding.also_at)] == [1, 9]


def test_two_statements_that_nothing_settles_conflict():
    (finding,) = errors(check_facts("hj169.q: 3\nhj169.m: [M4, M1]\n" + SITE.partition("\n")[2]))
    assert (finding.rule, finding.changes_grade) == ("DOC-00", True)


def test_a_doubtful_reading_is_a_warning_at_most():
    result = check_facts("hj169.stock: [{name: 甲苯, quantity: {value: 7, doubt: smudged}, threshold: 10, ratio: 0.1}]")
    assert [(finding.severity, "smudged" in finding.message.en) for finding in result.findings] == [("warning", True)]


def test_a_finding_keeps_its_id_when_another_is_added():
    alone = errors(check_facts(stocks(("甲醇", 1, 500, 0.002))))
    both = errors(check_facts(stocks(("甲苯", 1, 10, "0.700"), ("甲醇", 1, 500, 0.002))))
    assert alone[0].id in {finding.id for finding in both}


tables = st.lists(
    st.tuples(st.integers(1, 99999), st.sampled_from(["0.25", "7.5", "10", "50", "2500"])), min_size=1, max_size=6
)


@settings(max_examples=60)
@given(tables, st.integers(2, 6), st.sampled_from([ROUND_HALF_UP, ROUND_DOWN]), st.booleans())
def test_an_honest_table_has_no_error_and_a_spoilt_total_has_one(table, places, rounding, adds_printed_rows):
    unit = Decimal(1).scaleb(-places)
    exact = [Decimal(kg) / 1000 / Decimal(threshold) for kg, threshold in table]
    printed = [ratio.quantize(unit, rounding) for ratio in exact]
    total = sum(printed) if adds_printed_rows else sum(exact).quantize(unit, rounding)
    rows = stocks(
        *(
            (f"物料{n}", f"{kg} kg", limit, f"{r:f}")
            for n, ((kg, limit), r) in enumerate(zip(table, printed, strict=True))
        )
    )
    assert errors(check_facts(f"{rows}hj169.q: {total:f}")) == []
    assert [finding.fact for finding in errors(check_facts(f"{rows}hj169.q: {total + 20 * unit:f}"))] == ["hj169.q"]
