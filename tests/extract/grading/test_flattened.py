"""A converter may turn the standard's own tables into running text, where they must still say nothing."""

import pytest

from tests.extract.grading.reading import RISK, read, said

TABLES = [
    """比值（Q）|M1|M2|M3|M4
    Q≥100|P1|P1|P2|P3
    10≤Q＜100|P1|P2|P3|P4
    1≤Q＜10|P2|P3|P4|P4""",
    """环境敏感程度（E）|极高危害（P1）|高度危害（P2）|中度危害（P3）|轻度危害（P4）
    环境高度敏感区（E1）|Ⅳ+|Ⅳ|Ⅲ|Ⅲ
    环境中度敏感区（E2）|Ⅳ|Ⅲ|Ⅲ|Ⅱ
    环境低度敏感区（E3）|Ⅲ|Ⅲ|Ⅱ|Ⅰ""",
    """环境风险潜势|Ⅳ、Ⅳ+|Ⅲ|Ⅱ|Ⅰ
    评价工作等级|一级|二级|三级|简单分析""",
    """分级|大气环境敏感性
    E1|周边5km范围内人口总数大于5万人，或其他需要特殊保护区域；或周边500m范围内人口总数大于1000人
    E2|周边5km范围内人口总数大于1万人，小于5万人；或周边500m范围内人口总数大于500人，小于1000人
    E3|周边5km范围内人口总数小于1万人；或周边500m范围内人口总数小于500人""",
    """敏感性|地表水环境敏感特征
    敏感F1|排放点进入地表水水域环境功能为Ⅱ类及以上，或海水水质分类第一类；24h流经范围内涉跨国界的
    较敏感F2|排放点进入地表水水域环境功能为Ⅲ类，或海水水质分类第二类；24h流经范围内涉跨省界的
    低敏感F3|上述地区之外的其他地区""",
    """分级|环境敏感目标
    S1|排放点下游10km范围内，有如下一类或多类环境风险受体：饮用水水源保护区；自然保护区；重要湿地
    S2|排放点下游10km范围内，有如下一类或多类环境风险受体的：水产养殖区；天然渔场；森林公园
    S3|排放点下游10km范围内无上述类型1和类型2包括的敏感保护目标""",
    """敏感性|地下水环境敏感特征
    敏感G1|集中式饮用水水源（包括已建成的在用、备用、应急水源）准保护区；矿泉水等特殊地下水资源保护区
    较敏感G2|集中式饮用水水源（包括已建成的在用、备用、应急水源）准保护区以外的补给径流区；分散式饮用水水源地
    不敏感G3|上述地区之外的其他地区""",
    """分级|包气带岩土的渗透性能
    D3|Mb≥1.0m，K≤1.0×10⁻⁶cm/s，且分布连续、稳定
    D2|0.5m≤Mb＜1.0m，K≤1.0×10⁻⁶cm/s，且分布连续、稳定
    D1|岩（土）层不满足上述“D2”和“D3”条件""",
    """环境敏感目标|地表水功能敏感性|<|<
    ^|F1|F2|F3
    S1|E1|E1|E2
    S2|E1|E2|E3
    S3|E1|E2|E3""",
]


def rows_of(table):
    return [[cell.strip() for cell in line.split("|") if cell.strip() not in "<^"] for line in table.splitlines()]


LAYOUTS = {
    "a table": lambda table: [table],
    "one run": lambda table: [" ".join(cell for row in rows_of(table) for cell in row)],
    "one run with a claim": lambda table: [
        " ".join(cell for row in rows_of(table) for cell in row) + " 本项目情况如下。"
    ],
    "a row to a line": lambda table: [" ".join(row) for row in rows_of(table)],
    "a cell to a line": lambda table: [cell for row in rows_of(table) for cell in row],
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("table", TABLES, ids=range(len(TABLES)))
def test_the_standard_s_tables_say_nothing(table, layout):
    assert said(read(RISK, *LAYOUTS[layout](table))) == set()


def test_a_claim_straight_after_a_flattened_table_is_still_read():
    line = "环境风险潜势 Ⅳ、Ⅳ+ Ⅲ Ⅱ Ⅰ 评价工作等级 一 二 三 简单分析 本项目风险潜势为Ⅱ，评价等级为三级。"
    assert said(read(RISK, line)) == {"potential=II", "level=3"}
