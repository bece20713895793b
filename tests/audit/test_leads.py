import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.auditing.fingerprints import table_fingerprints, telling_digits
from envrisk.auditing.leads import chance_of_at_least
from tests.audit import scripted
from tests.audit.scripted import fill, report, rows, step

SOLVENTS = [("甲苯", 12.5, 10, True), ("丙酮", 3.75, 10, True), ("液氨", 0.8, 5, True)]
OILS = [("机油", 0.34, 2500, True), ("废机油", 0.05, 2500, True), ("液压油", 0.17, 2500, True)]


@pytest.fixture
def leads_in(folder, db, in_process):
    def search(*reports):
        audit = scripted.run(
            fill(folder, {f"{name}.md": each for name, each in zip("abcdefghijklmn", reports, strict=False)}), db
        )
        assert audit.verdicts["consistent"] == len(reports), "a lead is never an error"
        members = rows(db, "lead_files")
        return [
            (lead["kind"], "".join(each["file"][0] for each in members if each["lead"] == lead["lead"]))
            for lead in rows(db, "leads")
        ]

    return search


def test_a_distinctive_table_in_two_projects_is_one_lead(leads_in):
    copied = report(stocks=SOLVENTS[::-1], q=1.78512, project="乙")
    other = report(stocks=SOLVENTS[:2], project="丙")
    assert leads_in(report(stocks=SOLVENTS, q=1.78512, project="甲"), copied, other) == [("same_table", "ab")]


def test_tables_that_differ_by_one_row_are_a_lead(leads_in):
    shared = [*SOLVENTS, ("硝酸", 1.65, 7.5, True)]
    tables = shared, [*shared, ("甲醇", 2, 10, True)], [*shared, ("甲醇", 3, 10, True)], [*SOLVENTS[1:], *OILS]
    assert leads_in(*(report(stocks=stocks) for stocks in tables)) == [("similar_table", "abc")]


def test_drums_of_oil_are_not_distinctive(leads_in):
    assert leads_in(report(stocks=OILS, q=0.000224), report(stocks=OILS, q=0.000224)) == []


def test_drafts_of_one_project_are_not_copies(leads_in):
    assert leads_in(report(stocks=SOLVENTS, project="甲（一期）"), report(stocks=SOLVENTS, project="甲 (一期)")) == []


def test_a_project_name_left_in_a_copy_does_not_hide_it(leads_in):
    reports = [report(stocks=SOLVENTS, project="甲", developer=name) for name in "子丑"]
    assert leads_in(*reports) == [("same_table", "ab")]


def test_identical_files_are_only_that(leads_in):
    assert leads_in(*[report(stocks=SOLVENTS)] * 2) == [("same_file", "ab")]


def test_the_same_results_are_a_lead(leads_in):
    reaches = [step("dispersion.distance_1", None, metres) for metres in (123.4, 567.8, 91.2)]
    reports = report(q=0.48213), report(q=0.48213), report(steps=reaches), report(steps=reaches)
    assert leads_in(*reports) == [("same_figure", "ab"), ("same_predictions", "cd")]


@pytest.mark.parametrize(
    ("values", "found"),
    [
        ([0.95, 0.99, 0.91, 0.5, 3], [("bunching", "abc")]),
        ([99, 98.5, 97], [("bunching", "abc")]),
        ([0.95, 0.99, 0.91, 1, 1.05], []),
        ([0.99, 9.9, 99], []),
    ],
)
def test_bunching_needs_more_under_the_edge_than_over(leads_in, values, found):
    assert leads_in(*(report(q=q) for q in values)) == found


def test_one_consultancy_can_bunch_in_a_balanced_intake(leads_in):
    reports = [report(q=q, consultancy=name) for q, name in ((0.97, "甲"), (1.02, "乙")) for _ in range(6)]
    assert leads_in(*reports) == [("bunching", "abcdef")]


def test_thresholds_are_compared_only_for_unlisted_substances(leads_in, db):
    tables = [
        [("清洗剂", 1, 100, False), ("甲醇", 1, 10, True)],
        [("清洗剂*", 2, 50, False), ("甲醇", 1, 500, True)],
        [("固化剂", 1, 50, False), ("固化剂", 1, 100, False)],
    ]
    assert leads_in(*(report(stocks=stocks) for stocks in tables)) == [("thresholds", "ab")]
    assert [row["value"] for row in rows(db, "lead_files")] == [100, 50]


@pytest.mark.parametrize(("value", "digits"), [(2500, 2), (0.00105, 3), (0.133333, 2), (0.666667, 1), (0.1 + 0.2, 1)])
def test_telling_digits(value, digits):
    assert telling_digits(value) == digits


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.permutations([(name, tonnes) for name, tonnes, *_ in SOLVENTS + OILS]))
def test_the_order_of_rows_does_not_matter(shuffled):
    assert list(table_fingerprints(shuffled)) == list(table_fingerprints(sorted(shuffled))) != []


def test_the_chance_is_that_of_a_fair_coin():
    assert chance_of_at_least(8, 10) == pytest.approx((45 + 10 + 1) / 1024)
    assert chance_of_at_least(1001, 2001) == pytest.approx(0.5)
