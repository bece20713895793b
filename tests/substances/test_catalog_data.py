"""The CSV files hang together, and hold the figures that the standards print."""

from collections import Counter
from fractions import Fraction

import pytest

from envrisk.model.notation import tidy
from envrisk.substances import beta_of, class_of, endpoints_of, identify, look_up, named, probit_of, properties_of
from envrisk.substances.cas import is_valid
from envrisk.substances.catalog import aliases, names, relations, substances
from envrisk.substances.spelling import name_key
from envrisk.substances.tables import read_table, several
from envrisk.substances.thresholds import LISTS

TABLES = ["substances", "aliases", "relations", "hints", "endpoints", "probits", "properties", "class-thresholds"]
TABLES += ["endpoints-h2", "waste-codes", "gb18218-beta", *(f"thresholds/{name}" for name in LISTS)]


def the(name):
    (substance,) = named(name)
    return substance


@pytest.mark.parametrize("table", TABLES)
def test_every_row_has_a_source_and_names_known_substances(table):
    sources = {row["key"] for row in read_table("sources")}
    for row in read_table(table):
        assert row["source"] in sources
        assert row["status"] in {"confirmed", "unclear", "recalled", "unofficial", "model-reviewed"}
        for name in (*several(row.get("substances", "")), row.get("substance"), row.get("parent")):
            assert name is None or name in substances()


def test_the_tables_of_hj169_are_whole():
    assert [int(row["row"]) for row in read_table("thresholds/hj169-2018")] == list(range(1, 386))
    endpoints = [row for row in read_table("endpoints") if row["list"] == "hj169-2018"]
    assert [int(row["row"]) for row in endpoints] == list(range(1, 308))
    assert all(float(row["higher_mg_m3"]) >= float(row["lower_mg_m3"]) for row in endpoints)


def test_every_entry_of_table_b1_is_found_by_its_printed_name_and_number():
    for row in read_table("thresholds/hj169-2018"):
        identity = identify(row["printed_name"] or several(row["substances"])[0], row["cas"])
        listing = look_up(identity, "hj169-2018")
        assert (listing.row.number, listing.doubt, identity.cas_fault) == (row["row"], None, None)


def test_every_cas_number_passes_its_check_digit():
    assert all(is_valid(number) for each in substances().values() for number in each.cas_numbers)


def test_names_are_unique_and_can_be_found():
    assert max(Counter(row["name"] for row in read_table("substances")).values()) == 1
    for name, substance in (*substances().items(), *aliases()):
        assert substance in names()[name_key(tidy(name))], name
    assert {key for key, found in names().items() if len(found) > 1} == {"HCl", "TDI", "液化煤气"}


@pytest.mark.parametrize(
    ("name", "list_name", "tonnes"),
    [
        ("光气", "hj169-2018", "0.25"),
        ("氯气", "hj169-2018", "1"),
        ("甲醇", "hj169-2018", "10"),
        ("甲醇", "gb18218-2018", "500"),
        ("氨", "gb18218-2018", "10"),
        ("氨", "hj169-draft", "7.5"),
        ("乙醇", "hj941-2018", "500"),
    ],
)
def test_thresholds(name, list_name, tonnes):
    assert look_up(identify(name), list_name).row.tonnes == Fraction(tonnes)


@pytest.mark.parametrize(
    ("name", "pair"), [("氨", (770, 110)), ("氯化氢", (150, 33)), ("盐酸", (150, 33)), ("CO", (380, 95))]
)
def test_endpoints(name, pair):
    endpoints = endpoints_of(the(name))
    assert (endpoints.higher, endpoints.lower) == pair


def test_probit_beta_and_class():
    probit = probit_of(the("氨"))
    assert (probit.a, probit.b, probit.n) == (-15.6, 1, 2)
    assert beta_of(the("氯化氢")) == 3
    # Toxic if swallowed (50 t) and very toxic to aquatic life (100 t): the lower applies.
    assert class_of(the("亚硝酸钠"), "hj169-2018")[0] == "acute_2_3"
    assert class_of(the("氢氧化钠"), "hj169-2018") is None


def test_a_metals_share_follows_from_atomic_masses():
    copper, sulphate, water = 63.546, 32.06 + 4 * 15.999, 18.015
    assert relations()["硫酸铜"].mass_share == pytest.approx(copper / (copper + sulphate), abs=1e-4)
    assert relations()["五水硫酸铜"].mass_share == pytest.approx(copper / (copper + sulphate + 5 * water), abs=1e-4)
    assert all(0 < each.mass_share < 1 for each in relations().values() if each.kind == "compound")


@pytest.mark.parametrize(
    ("name", "grams_per_mole", "boils_celsius"),
    [
        ("甲醇", 32.04, 64.7),
        ("氨", 17.03, -33.3),
        ("氯气", 70.91, -34.0),
        ("氯化氢", 36.46, -85.0),
        ("苯", 78.11, 80.1),
    ],
)
def test_properties_agree_with_handbook_values(name, grams_per_mole, boils_celsius):
    properties = properties_of(the(name))
    assert properties.molar_mass * 1000 == pytest.approx(grams_per_mole, abs=0.02)
    assert properties.boiling_point - 273.15 == pytest.approx(boils_celsius, abs=0.5)
    assert properties.vapour_pressure_at(properties.boiling_point) == pytest.approx(101325, rel=0.04)
    assert properties.vapour_pressure_at(2000) is None


def test_mixtures_have_no_properties():
    assert properties_of(the("柴油")) is None
    assert properties_of(the("盐酸")) is None
