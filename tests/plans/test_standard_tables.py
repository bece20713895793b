"""The packs against the standards' tables, typed here a second time and in another form."""

from itertools import product

import pytest

from tests.support import check_facts, errors

GRADES = ("ordinary", "considerable", "major")
MEDIA = ("air", "water")


def derived(fact, facts):
    return check_facts(facts).derived.get(fact)


@pytest.mark.parametrize("medium", MEDIA)
def test_every_cell_of_the_grade_matrix(medium):
    for q, m, e in product((1, 2, 3), (1, 2, 3, 4), (1, 2, 3)):
        steps = q + m + (3 - e)
        facts = f"hj941.{medium}.q_band: Q{q}\nhj941.{medium}.m: M{m}\nhj941.{medium}.e: E{e}"
        assert derived(f"hj941.{medium}.grade", facts) == GRADES[(steps > 3) + (steps > 5)], (q, m, e)


@pytest.mark.parametrize("medium", MEDIA)
def test_the_edges_of_q_and_m(medium):
    for q, band in {"0.9999": 0, "1.0000": 1, "9.9999": 1, "10.0000": 2, "99.9999": 2, "100.0000": 3}.items():
        assert derived(f"hj941.{medium}.q_band", f"hj941.{medium}.q: {q}") == f"Q{band}"
    for score, level in {0: 1, 24: 1, 25: 2, 44: 2, 45: 3, 60: 3, 64: 3, 65: 4, 100: 4}.items():
        facts = f"hj941.{medium}.q: 5\nhj941.{medium}.m_score: {score}"
        assert derived(f"hj941.{medium}.m", facts) == f"M{level}"


def test_the_same_score_is_mild_under_one_standard_and_grave_under_the_other():
    result = check_facts("hj169.q: 5\nhj169.m_score: 70\nhj941.air.q: 5\nhj941.air.m_score: 70")
    assert (result.derived["hj169.m"], result.derived["hj941.air.m"]) == ("M1", "M4")


def test_the_more_sensitive_population_decides_e():
    within_5km, within_500m = {9999: 3, 10001: 2, 49999: 2, 50001: 1}, {499: 3, 501: 2, 999: 2, 1001: 1}
    for far, near in product(within_5km, within_500m):
        facts = f"hj941.air.q: 5\nhj941.population_5km: {far}\nhj941.population_500m: {near}"
        assert derived("hj941.air.e", facts) == f"E{min(within_5km[far], within_500m[near])}"


@pytest.mark.parametrize(("stated", "is_wrong"), [("E1", False), ("E2", False), ("E3", True)])
def test_a_count_on_a_limit_may_take_either_class(stated, is_wrong):
    facts = f"hj941.air.q: 5\nhj941.population_5km: 50000\nhj941.population_500m: 0\nhj941.air.e: {stated}"
    assert bool(errors(check_facts(facts))) == is_wrong


def test_the_higher_medium_counts_and_a_penalty_adds_a_step():
    for air, water, is_penalised in product(range(3), range(3), (False, True)):
        facts = f"hj941.air.grade: {GRADES[air]}\nhj941.water.grade: {GRADES[water]}\nhj941.penalised: {is_penalised}"
        assert derived("hj941.grade", facts.lower()) == GRADES[min(max(air, water) + is_penalised, 2)]


def test_a_wrong_cell_of_the_recalled_matrix_is_a_warning_that_says_so():
    result = check_facts("hj941.air.q_band: Q3\nhj941.air.m: M4\nhj941.air.e: E1\nhj941.air.grade: ordinary")
    (finding,) = result.findings
    assert finding.severity == "warning"
    assert "recalled" in finding.message.en and "回忆" in finding.message.zh


def unit(tonnes, name="液氯", **site):
    stock = f"gb18218.unit:\n  - gb18218.stock:\n      - {{name: {name}, quantity: {tonnes}}}\n"
    return stock + "".join(f"gb18218.{fact}: {value}\n" for fact, value in site.items())


@pytest.mark.parametrize(("tonnes", "is_major"), [("4.999", False), ("5", True)])
def test_a_unit_at_its_threshold_is_a_major_hazard(tonnes, is_major):
    assert derived("gb18218.major_hazard", unit(tonnes)) is is_major


def test_the_edges_of_alpha():
    # 5 t of chlorine is its threshold, and its β is 4.
    for people, alpha in {0: 0.5, 1: 1, 29: 1, 30: 1.2, 49: 1.2, 50: 1.5, 99: 1.5, 100: 2}.items():
        assert derived("gb18218.r", unit(5, exposed=people)) == pytest.approx(4 * alpha)


def test_the_edges_of_the_four_grades():
    # With α = 1, R is 0.8 for each tonne of chlorine.
    for tonnes, grade in {"12.49": "4", "12.5": "3", "62.49": "3", "62.5": "2", "124.99": "2", "125": "1"}.items():
        assert derived("gb18218.grade", unit(tonnes, exposed=10)) == grade


def test_every_beta_of_table_3():
    table_3 = {
        2: "一氧化碳 二氧化硫 氨 环氧乙烷",
        3: "氯化氢 溴甲烷",
        4: "氯",
        5: "硫化氢 氟化氢",
        10: "二氧化氮 氰化氢",
        20: "碳酰氯 磷化氢 异氰酸甲酯",
    }
    for beta, names in table_3.items():
        for name in names.split():
            found = check_facts(unit("100, threshold: 10", name, exposed=10)).derived
            assert found["gb18218.r"] == pytest.approx(beta * found["gb18218.s"]), name


def test_every_cell_of_the_levels_of_2004():
    kinds = ("toxicity: high", "toxicity: general", "flammability: flammable_liquid", "explosive: true")
    rows = {("true", "false"): "1211", ("false", "false"): "2222", ("false", "true"): "1111", ("true", "true"): "1111"}
    for (is_major, is_sensitive), levels in rows.items():
        for kind, level in zip(kinds, levels, strict=True):
            facts = f"hjt169.major_source: {is_major}\nhjt169.sensitive_area: {is_sensitive}\n"
            assert derived("hjt169.level", f"{facts}hjt169.substance:\n  - {{{kind}}}") == level
