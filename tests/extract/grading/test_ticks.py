import pytest

from tests.extract.grading.reading import read, said

TITLE = "环境风险评价自查表"


@pytest.mark.parametrize(
    ("row", "facts"),
    [
        ("P值|P1□|P2☑|P3□|P4□", "p=P2"),
        ("P值|□P1|□P2|■P3|□P4", "p=P3"),
        ("P值|P1□|P2□√|P3□|P4□", "p=P2"),
        ("P值|P1¨|P2¨|P3¨|P4þ", "p=P4"),
        ("M值|M1£|M2R|M3£|M4£", "m=M2"),
        ("Q值|Q<1√|1≤Q<10√|10≤Q<100_|Q>100√", "q_band=10<=Q<100?"),
        ("M值|M1□|M2|M3□|M4□", "m=M2?"),
        ("M值|M1√|M2√|M3√|M4√", ""),
        ("M值|M1□|M2□|M3□|M4□", ""),
        ("评价等级|一级□|二级☑|三级☑|简单分析□", ""),
        ("环境风险潜势|Ⅳ⁺□|Ⅳ☑（大气）|Ⅲ☑（地表水）|Ⅱ□|Ⅰ□", ""),
        ("环境风险潜势|地下水|Ⅳ+□|Ⅳ□|Ⅲ□|Ⅱ☑|Ⅰ□", "potential.groundwater=II"),
        ("环境敏感程度|地表水|E1 □|E2 □|E3 ☑", "e.surface_water=E3"),
        ("评价等级|一级□|二级☑|三级□", ""),
        ("E1|Ⅳ+|Ⅳ|Ⅲ√|Ⅲ", ""),
        ("大气|500m范围内人口数 85 人|5km范围内人口数 23000 人", "population_500m=85 population_5km=23000"),
        ("大气|500m范围内人口数__人|5km范围内人口数＞5万人", ""),
    ],
)
def test_rows_of_the_form(row, facts):
    assert said(read(TITLE, row)) == set(facts.split())


@pytest.mark.parametrize("join", [lambda cells: [" ".join(cells)], list], ids=["one line", "a cell to a line"])
def test_a_flattened_form(join):
    cells = "大气 E1☑ E2□ E3□ 地下水 E1□ E2□ E3☑ 环境风险潜势 Ⅳ+□ Ⅳ□ Ⅲ☑ Ⅱ□ Ⅰ□ 评价等级 一级□ 二级☑ 三级□ 简单分析□"
    assert said(read(TITLE, *join(cells.split()))) == {"e.air=E1", "e.groundwater=E3", "potential=III", "level=2"}
