"""HJ 169-2018 from Q to the level, against its tables as typed here, apart from the pack."""

from itertools import product

import pytest

from tests.support import check_facts

Q_IN_BAND = {"1<=Q<10": 3, "10<=Q<100": 30, "Q>=100": 300}
# Table C.2, by M1 to M4; table 2, by P1 to P4; table 1.
HAZARD = {"Q>=100": "1123", "10<=Q<100": "1234", "1<=Q<10": "2344"}
POTENTIAL = {1: ["IV+", "IV", "III", "III"], 2: ["IV", "III", "III", "II"], 3: ["III", "III", "II", "I"]}
LEVEL = {"I": "simple", "II": "3", "III": "2", "IV": "1", "IV+": "1"}
MEDIA = ("air", "surface_water", "groundwater")


def derived(**facts):
    return check_facts("\n".join(f"hj169.{name.replace('__', '.')}: {value}" for name, value in facts.items())).derived


@pytest.mark.parametrize(("band", "m"), list(product(Q_IN_BAND, range(1, 5))))
def test_every_band_class_and_three_sensitivities(band, m):
    p = int(HAZARD[band][m - 1])
    for classes in product(POTENTIAL, repeat=3):
        given = {f"e__{medium}": f"E{e}" for medium, e in zip(MEDIA, classes, strict=True)}
        got = derived(q=Q_IN_BAND[band], m=f"M{m}", **given)
        potentials = [POTENTIAL[e][p - 1] for e in classes]
        highest = max(potentials, key=list(LEVEL).index)
        assert (got["hj169.q_band"], got["hj169.p"]) == (band, f"P{p}")
        assert [got[f"hj169.potential.{medium}"] for medium in MEDIA] == potentials
        assert [got[f"hj169.level.{medium}"] for medium in MEDIA] == [LEVEL[each] for each in potentials]
        assert (got["hj169.potential"], got["hj169.level"]) == (highest, LEVEL[highest])


@pytest.mark.parametrize(("m", "e"), list(product(range(1, 5), range(1, 4))))
def test_q_under_one_is_simple_analysis_whatever_else(m, e):
    got = derived(q=0.99, m=f"M{m}", **{f"e__{medium}": f"E{e}" for medium in MEDIA})
    assert (got["hj169.potential"], got["hj169.level"]) == ("I", "simple")


HAIR = "0" * 18 + "1"
NINES = "9" * 19


@pytest.mark.parametrize(
    ("fact", "result", "others", "points"),
    [
        ("q", "q_band", {}, {f"0.{NINES}": "Q<1", 1: "1<=Q<10", f"1.{HAIR}": "1<=Q<10"}),
        ("q", "q_band", {}, {f"9.{NINES}": "1<=Q<10", 10: "10<=Q<100", f"10.{HAIR}": "10<=Q<100"}),
        ("q", "q_band", {}, {f"99.{NINES}": "10<=Q<100", 100: "Q>=100", f"100.{HAIR}": "Q>=100"}),
        ("m_score", "m", {}, {4: "M4", 5: "M4", 6: "M3", 9: "M3", 10: "M3", 11: "M2", 19: "M2", 20: "M2", 21: "M1"}),
        (
            "population_5km",
            "e.air",
            {"population_500m": 0},
            {9999: "E3", 10000: None, 10001: "E2", 49999: "E2", 50000: None, 50001: "E1"},
        ),
        (
            "population_500m",
            "e.air",
            {"population_5km": 2000},
            {499: "E3", 500: None, 501: "E2", 999: "E2", 1000: None, 1001: "E1"},
        ),
        ("population_per_km", "e.air", {}, {99: "E3", 100: None, 101: "E2", 199: "E2", 200: None, 201: "E1"}),
        (
            "vadose_thickness",
            "d",
            {"vadose_permeability": "1e-6"},
            {0.49: "D1", 0.5: "D2", 0.99: "D2", 1: "D3", 1.01: "D3"},
        ),
        ("vadose_thickness", "d", {"vadose_permeability": "1e-5"}, {0.5: "D1", 0.99: "D1", 1: "D2"}),
        ("vadose_permeability", "d", {"vadose_thickness": 2}, {"0.99e-6": "D3", "1e-6": "D3", "1.01e-6": "D2"}),
        ("vadose_permeability", "d", {"vadose_thickness": 2}, {"0.99e-4": "D2", "1e-4": "D2", "1.01e-4": "D1"}),
        ("water_class", "f", {}, {"I": "F1", "II": "F1", "III": "F2", "IV": "F3", "V": "F3"}),
        ("water_class", "f", {}, {"sea_1": "F1", "sea_2": "F2", "sea_3": "F3", "sea_4": "F3"}),
        ("border", "f", {"water_class": "IV"}, {"none": "F3", "provincial": "F2", "national": "F1"}),
    ],
)
def test_every_edge_from_both_sides(fact, result, others, points):
    """None is an edge that the standard leaves open."""
    base = {"q": 3, "vadose_continuous": "true"} | others
    assert {value: derived(**base | {fact: value}).get(f"hj169.{result}") for value in points} == points


@pytest.mark.parametrize(
    ("row", "column", "result", "table"),
    [("s", "f", "surface_water", ["112", "123", "123"]), ("d", "g", "groundwater", ["112", "123", "233"])],
)
def test_tables_d2_and_d5(row, column, result, table):
    for r, c in product(range(3), repeat=2):
        got = derived(q=3, **{row: f"{row.upper()}{r + 1}", column: f"{column.upper()}{c + 1}"})
        assert got[f"hj169.e.{result}"] == f"E{table[r][c]}"


TEN_POINTS = """phosgenation electrolysis chlorination nitration ammonia_synthesis cracking fluorination hydrogenation
    diazotisation oxidation peroxidation amination sulphonation polymerisation alkylation
    coal_chemistry calcium_carbide azo"""
SCORES_OF_TWO = (
    dict.fromkeys(TEN_POINTS.split(), 20)
    | dict.fromkeys(["inorganic_acid", "coking", "hot_or_pressurised", "tank_farm"], 10)
    | {"pipeline_or_port": 10, "oil_and_gas": 10, "other": 5}
)


def test_table_c1():
    for kind, score in SCORES_OF_TWO.items():
        assert derived(q=3, process=f"[{{process_type: {kind}, process_count: 2}}]")["hj169.m_score"] == score
