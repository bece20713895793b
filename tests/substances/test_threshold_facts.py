"""What the catalog tells the rules about a row of a Q table."""

from fractions import Fraction

from envrisk.facts.lookup import supply
from envrisk.model.dossier import REPORT, Item
from envrisk.model.figure import parse_figure


def add_row(report, name, prefix="hj169", **stated):
    stock = report.add(f"{prefix}.stock", name)
    for fact, written in stated.items():
        stock.state(f"{prefix}.{fact}", written if fact in ("cas", "component") else parse_figure(written))
    return stock


def supplied(name, **stated):
    report = Item(REPORT)
    stock = add_row(report, name, **stated)
    supply(report)
    return {fact.removeprefix("hj169."): each.value for fact, each in stock.supplied.items()}


def test_a_listed_substance():
    facts = supplied("液氨", threshold="5000kg")
    assert (facts["substance"], facts["match"], facts["listed_threshold"]) == ("氨", "certain", 5)
    assert not facts.keys() & {"other_list", "other_form", "neighbour", "match_doubt"}


def test_a_wrong_value_is_traced():
    assert "GB 18218" in supplied("甲醇", threshold="500")["other_list"].zh
    assert "盐酸" in supplied("氯化氢", threshold="7.5")["other_form"].zh
    assert "氨水" in supplied("氨气", threshold="10")["neighbour"].zh


def test_the_reports_agreement_settles_a_doubt():
    assert supplied("天然气", threshold="50")["match"] == "probable"
    assert supplied("除锈剂", component="磷酸", threshold="100")["match"] == "possible"
    assert supplied("除锈剂", component="磷酸", threshold="10")["match"] == "certain"


def test_concentrations_and_shares():
    acid = supplied("盐酸（31%）")
    assert (acid["strength"], acid["reference_concentration"]) == (31, 37)
    assert supplied("氨水", concentration="25")["strength"] == 25
    assert supplied("三氧化铬")["counted_share"] == Fraction("0.52")


def test_an_unlisted_substance_has_its_class():
    facts = supplied("亚硝酸钠", threshold="100")
    assert (facts["match"], facts["catalog_class"], facts["class_threshold"]) == ("none", "acute_2_3", 50)


def test_a_blank_row_is_passed_over_only_beside_filled_ones():
    report = Item(REPORT)
    blank = add_row(report, "丙酮")
    supply(report)
    assert "hj169.passed_over" not in blank.supplied
    add_row(report, "甲苯", threshold="10")
    supply(report)
    assert blank.supplied["hj169.passed_over"].value is True


def test_a_row_without_a_name_is_marked():
    assert supplied(None, threshold="2500")["unnamed"] is True
    assert "unnamed" not in supplied("柴油")


def test_each_standard_has_its_own_list():
    report = Item(REPORT)
    stocks = {prefix: add_row(report, "甲醇", prefix) for prefix in ("hj169", "hj941", "gb18218")}
    supply(report)
    listed = {prefix: stock.supplied[f"{prefix}.listed_threshold"].value for prefix, stock in stocks.items()}
    assert listed == {"hj169": 10, "hj941": 10, "gb18218": 500}
