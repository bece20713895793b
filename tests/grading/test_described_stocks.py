"""The table of ratios against the stocks that the rest of a report describes.

Each description comes with the tonnes that it makes, worked separately. Counting fewer is found.
"""

from decimal import Decimal

import pytest

from envrisk.pipeline import Checker
from tests.extract.stocks.sketches import document_of

CHECKER = Checker()
# HJ 169 table B.1.
THRESHOLDS = {"盐酸": "7.5", "氨": "5", "镍": "0.25", "铬": "0.25", "铜": "0.25", "油": "2500", "危险废物": "50"}


def check(sketch):
    return CHECKER.check_document(document_of(sketch), "report")


def q_table(*rows, caption="建设项目Q值确定表"):
    """Each row is a name and its tonnes."""
    lines, total = [], Decimal(0)
    for name, tonnes in rows:
        threshold = next((limit for word, limit in THRESHOLDS.items() if word in name), "10")
        total += (ratio := round(Decimal(tonnes) / Decimal(threshold), 5))
        lines.append(f"{name}|{tonnes}|{threshold}|{ratio}")
    header = f"\n7 环境风险评价\n依据HJ 169-2018。\n表7-1 {caption}\n名称|最大存在总量/t|临界量/t|Q值\n"
    return header + "\n".join(lines) + f"\n合计|<|<|{total}"


def on_stocks(result):
    return [each for each in result.findings if each.fact.endswith((".quantity", ".inventory"))]


def described(result):
    return [(each.rule, each.severity) for each in on_stocks(result)]


TANKS = "表2-4 储罐一览表\n"
DESCRIPTIONS = {
    "one stock": ("厂区内甲苯最大贮存量约为8吨。", "甲苯", "8", "3"),
    "respectively": ("丙酮、清洗粉和甲苯的最大存在量分别为1t、2t和7t。", "甲苯", "7", "2"),
    "one unit for all": ("丙酮、甲苯最大储存量分别为0.05、7t。", "甲苯", "7", "2"),
    "each": ("仓库内甲苯及乙醇最大储存量均为4t。", "甲苯", "4", "2"),
    "in brackets": ("原料有甲苯（最大储量6000kg）、乙醇（最大储量1t）。", "甲苯", "6", "2"),
    "a list": ("甲类库最大储存量：乙醇2t、甲苯9t。", "甲苯", "9", "2"),
    "a list after a verb": ("甲类库存放乙醇2t，甲苯9t。", "甲苯", "9", "2"),
    "masses first": ("库内存有2t乙醇和9t甲苯。", "甲苯", "9", "2"),
    "an earlier clause": ("甲苯采用200L桶装，存放于甲类库，最大储存量为9t。", "甲苯", "9", "2"),
    "another name": ("制冷系统液氨充注量为6t。", "氨气", "6", "2"),
    "a solution": ("30%盐酸最大储存量为37t。", "盐酸（折37%）", "30", "15"),
    "the latest subject": ("乙醇年用量90t，最大贮存0.05t，甲苯年用量80t，最大贮存9t。", "甲苯", "9", "2"),
    "after a change": ("扩建后甲苯最大储存量（含在线量）由2t增加至9t。", "甲苯", "9", "2"),
    "two places": ("原料库甲苯最大储存量4t，车间甲苯最大储存量1t。", "甲苯", "5", "4"),
    "drums": ("甲苯以180kg桶装存放于甲类库，最多存放40桶。", "甲苯", "7.2", "0.72"),
    "a charge of ammonia": ("制冷系统总充氨量为12t。", "液氨", "12", "2"),
    "tanks of one size": ("设4个30m³埋地储罐，其中甲苯罐3个、丁酸罐1个，充装系数0.9。", "甲苯", "70.5", "23.5"),
    "size and count in a cell": (
        TANKS + "物料|储罐规格×数量|装量系数|密度t/m3\n甲苯|50m³×2|0.8|0.87",
        "甲苯",
        "69.6",
        "34.8",
    ),
    "a bath by formulas": (
        "槽名|槽数|单槽有效容积(L)|槽液组成\n镀铬|2|2000|CrO3 250g/L；H3BO3 2g/L",
        "铬及其化合物（以铬计）",
        "0.52",
        "0.26",
    ),
    "store and use": ("甲苯最大储存量5t，在线量2t。", "甲苯", "7", "5"),
    "a tank in prose": ("罐区设2座50m³甲苯储罐，充装系数0.8，密度0.87t/m³。", "甲苯", "69.6", "34.8"),
    "its size after": ("设甲苯储罐三台，单罐容积20m³，装填率90%。", "甲苯", "47", "15.7"),
    "two kinds": ("设1个30m³乙醇储罐、2个40m³甲苯储罐，充装系数均为0.85。", "甲苯", "59.2", "29.6"),
    "its content first": ("甲苯储存于2个40m³卧式储罐中，充装系数0.85。", "甲苯", "59.2", "29.6"),
    "the project's parts": (
        "表2-1 项目组成\n类别|建设内容\n储运工程|罐区设甲苯储罐2×40m³，充装系数0.85",
        "甲苯",
        "59.2",
        "29.6",
    ),
    "tanks": (TANKS + "介质|单罐容积/m³|数量/台|充装系数|密度/(g/cm³)\n甲苯|50|2|0.8|0.87", "甲苯", "69.6", "34.8"),
    "two rows": (
        TANKS + "名称|容积(m3)|个数|装填率(%)|密度(kg/m3)\n甲苯储罐|50|1|80|870\n甲苯储罐|25|2|80|870",
        "甲苯",
        "69.6",
        "34.8",
    ),
    "a merged header": (
        TANKS + "物料|储罐|<|相对密度\n^|容积/m³|台数|^\n甲苯|50|2|0.87\n注：充装系数取0.8。",
        "甲苯",
        "69.6",
        "52",
    ),
    "turned": (
        TANKS + "储存物料|甲苯|乙醇\n单罐容积/m³|50|20\n数量|2|1\n充装系数|0.8|0.8\n密度/(t/m³)|0.87|0.79",
        "甲苯",
        "69.6",
        "34.8",
    ),
    "equipment": (
        "表2-2 主要设备\n设备名称|规格型号|数量\n甲苯储罐|V=50m³，304|2台\n甲苯回收釜|90m³|4台",
        "甲苯",
        "69.6",
        "34.8",
    ),
    "a spare": (TANKS + "介质|容积/m³|数量|充装系数|密度|备注\n甲苯|50|3|0.8|0.87|两用一备", "甲苯", "69.6", "34.8"),
    "a total volume": (TANKS + "介质|总容积/m³|数量|充装系数|密度\n甲苯|100|2|0.8|0.87", "甲苯", "69.6", "34.8"),
    "oils together": (
        TANKS + "油品|单罐容积/m³|座数|充装系数|密度\n汽油|1000|2|0.9|0.75\n柴油|1000|1|0.9|0.85",
        "油类物质",
        "2115",
        "1350",
    ),
    "an acid": (
        TANKS + "介质|浓度|单罐容积/m³|数量|充装系数|密度\n盐酸|31%|50|2|0.8|1.15",
        "盐酸（折37%）",
        "77.08",
        "38.54",
    ),
    "baths": (
        "槽体|有效容积/m³|数量|槽液成分\n镀铬槽|4|2|铬酐250g/L、硼酸2g/L",
        "铬及其化合物（以铬计）",
        "1.04",
        "0.52",
    ),
    "a bath by its sides": (
        "名称|尺寸/mm|个数|主要成分|浓度/(g/L)\n酸铜槽|3000×1000×1000|4|铜离子|50~60",
        "铜及其化合物（以铜离子计）",
        "0.5",
        "0.125",
    ),
    "a bath and the store": (
        "表2-3 原辅材料\n名称|最大储存量/t\n铬酐|2\n表2-4 槽液\n槽体|槽液量/L|槽液成分\n镀铬槽|4000|铬酐250g/L",
        "铬及其化合物（以铬计）",
        "1.56",
        "1.04",
    ),
    "a bath in prose": (
        "生产线设镀镍槽2个，单槽有效容积5m³，镍离子浓度60g/L。",
        "镍及其化合物（以镍计）",
        "0.6",
        "0.3",
    ),
    "a column in use": ("表2-3 原辅材料\n名称|最大储存量/t|在线量/t\n甲苯|5|2", "甲苯", "7", "5"),
    "a salt as its metal": (
        "槽体|有效容积/m³|槽液成分\n镀镍槽|10|硫酸镍250g/L",
        "镍及其化合物（以镍计）",
        "0.95",
        "0.095",
    ),
    "a pipe in prose": ("两阀室之间管段最长20km，天然气管道内径500mm，压力4MPa。", "甲烷", "112", "28"),
    "a table of pipes": (
        "管段|介质|长度/km|管径/mm|密度/(kg/m³)\n首站～1#阀室|原油|10|D508×8|850",
        "原油",
        "1616",
        "808",
    ),
    "a waste's period": ("表4-9 危险废物\n名称|产生量/(t/a)|贮存周期\n废甲苯|73|1个月", "废甲苯", "6", "2"),
    "wastes together": ("表4-9 危险废物\n名称|最大贮存量/t\n蒸馏残渣|12\n废活性炭|8", "危险废物", "20", "12"),
    "the waste store": ("危废暂存间最大贮存量为20t。", "危险废物", "20", "12"),
}


@pytest.mark.parametrize(("description", "name", "right", "short"), DESCRIPTIONS.values(), ids=DESCRIPTIONS)
def test_a_described_stock_is_counted_in_full(description, name, right, short):
    assert described(check(description + q_table((name, right), ("丙酮", "1")))) == []
    (finding,) = on_stocks(check(description + q_table((name, short), ("丙酮", "1"))))
    assert (finding.rule, finding.subject, finding.stated) == ("HJ169-V01", name, float(short))
    assert finding.expected == pytest.approx(float(right), rel=0.06)
    assert finding.where.table == "表7-1"
    assert finding.also_at
    assert any(each.fact == "hj169.q" for each in finding.consequences)


@pytest.mark.parametrize(
    "description",
    [
        "甲苯年用量80t，二甲苯最大储存量0.01t。",
        "废甲苯最大储存量0.01t，含甲苯废液最大储存量9t。",
        "现有工程甲苯最大储存量为9t。",
        "假定甲苯储罐（最大储存量9t）全部泄漏。",
        "甲苯、乙醇最大储存量合计9t。",
        "甲苯最大储存量不得超过9t。",
        "甲苯最大储存量为9t/a。",
        "稀释剂含甲苯，最大储存量9t。",
        "甲苯储罐区设围堰，容积120m³。",
        "东侧相邻的化工公司甲苯最大储存量为50t。",
        "甲苯最大存在量2t，其中甲苯储存量1.5t，在线量0.5t。",
        "设1个50m³甲苯事故应急罐。",
        "表2-1 现有工程储罐一览表\n介质|容积/m³|数量\n甲苯|50|2",
        "表2-2 主要设备\n设备名称|规格|数量\n甲苯计量罐|10m³|4\n甲苯精馏塔|30m³|1",
        "表2-3 原辅材料\n名称|年用量/t|包装规格|数量\n甲苯|30|20L/罐|900\n乙醇|3|储罐|1",
    ],
)
def test_what_is_no_stock_of_the_site_is_left_alone(description):
    assert described(check(description + q_table(("甲苯", "2")))) == []


def test_a_flat_disagreement_is_an_error_and_a_working_a_warning():
    (said,) = on_stocks(check("甲苯最大储存量为12t。" + q_table(("甲苯", "2"))))
    assert (said.severity, said.changes_grade) == ("error", True)
    assert described(check(DESCRIPTIONS["tanks"][0] + q_table(("甲苯", "2")))) == [("HJ169-V01", "warning")]


def test_a_tank_that_q_leaves_out():
    (finding,) = on_stocks(check(DESCRIPTIONS["tanks"][0] + q_table(("丙酮", "1"))))
    assert (finding.rule, finding.subject, finding.expected) == ("HJ169-V03", "甲苯", 69.6)


def test_what_the_inventory_shows_is_said_once():
    sketch = "表2-3 原辅材料\n名称|最大储存量/t\n甲苯|69.6\n" + DESCRIPTIONS["tanks"][0] + q_table(("甲苯", "34.8"))
    assert described(check(sketch)) == [("HJ169-S01", "error")]


Q_HEAD = "依据HJ 169-2018。\n表7-1 建设项目Q值确定表\n"
OWN_FIGURES = {
    "tanks": (
        Q_HEAD + "物质|单罐容积/m³|数量|充装系数|密度|最大存在量/t|临界量/t\n甲苯|50|2|0.8|0.87|{}|10",
        "69.6",
        "34.8",
        "error",
    ),
    "too much in a tank": (
        TANKS + "介质|单罐容积/m³|座数|充装系数|密度|最大储量/t\n甲苯|50|2|0.8|0.87|{}" + q_table(("甲苯", "96.6")),
        "69.6",
        "96.6",
        "warning",
    ),
    "a pipe by density": (
        Q_HEAD + "管段|物质|长度/km|内径/mm|密度/(kg/m³)|最大存在量/t|临界量/t\n首站～末站|甲烷|10|400|40|{}|10",
        "50.3",
        "5.03",
        "error",
    ),
    "a pipe by pressure": (
        Q_HEAD + "管段|物质|长度/km|管径/mm|压力/MPa|最大存在量/t|临界量/t\n首站～末站|天然气|10|400|4|{}|10",
        "36.5",
        "9.1",
        "warning",
    ),
    "existing and new": (
        Q_HEAD + "物质|最大存在量/t|<|<|临界量/t\n^|现有|新增|全厂|^\n甲苯|20|15|{}|10",
        "35",
        "27",
        "error",
    ),
    "in an inventory": (
        "表2-3 原辅材料\n名称|现有储存量/t|新增储存量/t|扩建后储存量/t\n甲苯|20|15|{}" + q_table(("甲苯", "35")),
        "35",
        "33",
        "error",
    ),
    "in a sentence": (
        "现有甲苯最大储存量20t，本次新增15t，建成后全厂{}t。" + q_table(("甲苯", "35")),
        "35",
        "25",
        "error",
    ),
    "a bath": (
        "槽体|有效容积/m³|成分|浓度/(g/L)|在线量/t\n镀镍槽|10|镍离子|60|{}" + q_table(("镍及其化合物", "0.6")),
        "0.6",
        "0.06",
        "error",
    ),
}


@pytest.mark.parametrize(("sketch", "right", "wrong", "severity"), OWN_FIGURES.values(), ids=OWN_FIGURES)
def test_a_stock_follows_from_its_own_figures(sketch, right, wrong, severity):
    assert described(check(sketch.format(right))) == []
    (finding,) = on_stocks(check(sketch.format(wrong)))
    assert (finding.rule, finding.severity, finding.stated) == ("HJ169-V02", severity, float(wrong))


def test_a_table_may_give_the_mass_in_one_tank():
    tanks = TANKS + "介质|容积/m³|数量|充装系数|密度|最大储存量/t\n甲苯|50|2|0.8|0.87|34.8"
    assert described(check(tanks + q_table(("甲苯", "69.6")))) == []
    assert described(check(tanks + q_table(("甲苯", "34.8")))) == [("HJ169-V02", "warning")]


@pytest.mark.parametrize(
    "description",
    [
        "表2-3 原辅材料\n名称|最大储存量/t|<\n^|现有|新增\n甲苯|20|15",
        "表2-1 现有工程原辅材料\n名称|最大储存量/t\n甲苯|20\n表3-1 本次新增原辅材料\n名称|最大储存量/t\n甲苯|15",
        TANKS + "介质|单罐容积/m³|数量|充装系数|密度|备注\n甲苯|25|1|0.92|0.87|现有\n甲苯|20|1|0.86|0.87|新增",
        "现有甲苯最大储存量20t，本次新增15t。",
    ],
)
def test_the_whole_plant_holds_the_existing_stock_and_the_new(description):
    def found(tonnes):
        return on_stocks(check(description + q_table(("甲苯", tonnes), caption="扩建后全厂Q值确定表")))

    assert found("35") == []
    (finding,) = found("15")
    assert pytest.approx(35, rel=0.01) in (finding.stated, finding.expected)


@pytest.mark.parametrize(
    "rows",
    [
        "物料|成分|最大存在量/t|临界量/t\n固化剂|甲苯|5×40%=2|10",
        "物料|危险物质|物料量/t|含量|折纯量/t|临界量/t\n固化剂|甲苯|5|40%|2|10\n固化剂|丙酮|5|10%|0.5|10",
        "物料|成分|最大储存量/t|折纯量/t|临界量/t\n固化剂|甲苯|5|2|10",
        "物料|成分|最大存在量/t|临界量/t\n固化剂|甲苯40%|2.0|10",
        "名称|最大存在量/t|临界量/t\n甲苯|2|10\n注：固化剂最大储存量5t，含甲苯40%。",
    ],
)
def test_a_row_is_converted_from_all_of_the_mixture(rows):
    def found(tonnes):
        return on_stocks(check(f"表2-3 原辅材料\n名称|最大储存量/t\n固化剂|{tonnes}\n" + Q_HEAD + rows))

    assert found(5) == []
    (finding,) = found(15)
    assert (finding.rule, finding.stated, finding.expected) == ("HJ169-V01", 5, 15)


@pytest.mark.parametrize(
    ("opening", "caption", "threshold", "rule"),
    [
        ("依据HJ 941-2018。", "涉气风险物质", 5, "HJ941-V01"),
        ("依据GB 18218-2018。", "重大危险源辨识表", 10, "GB18218-V01"),
    ],
)
def test_under_the_sister_standards(opening, caption, threshold, rule):
    def found(tonnes):
        tanks = "设备|介质|容积/m³|数量|充装率|密度/(t/m³)\n贮氨器|液氨|10|3|80%|0.6"
        table = f"名称|最大存在量/t|临界量/t|比值\n液氨|{tonnes}|{threshold}|{tonnes / threshold:.2f}"
        return on_stocks(check(f"{opening}\n{tanks}\n表5 {caption}\n{table}"))

    assert found(14.4) == []
    (finding,) = found(4.8)
    assert (finding.rule, finding.expected) == (rule, 14.4)
    assert finding.consequences


@pytest.mark.parametrize(
    "table",
    [
        "表2-5 含重金属物料折算表\n物料|实物量/t|含镍率|金属镍量/t\n氧化镍|2|78.6%|1.572",
        "表2-5 含重金属物料折算表\n物料|厂内量/t|Ni/%|折Ni/t\n氧化镍|2|78.6|1.572",
        "表2-5 含重金属原料\n原料名称|含镍量/t\n氧化镍|1.572",
        "表2-3 原辅材料\n名称|每批/t|厂内常备/t\n甲苯|1|6",
    ],
)
def test_a_table_that_its_evidence_explains_is_read(table):
    result = check(table + q_table(("镍及其化合物（以镍计）", "1.572"), ("甲苯", "6")))
    assert [each for each in result.tables if each.status == "unread"] == []
    assert described(result) == []


@pytest.mark.parametrize(
    "table",
    [
        "名称|包装规格|最大贮存件数\n甲苯|200kg/桶|30\n乙醇|25L/桶|8",
        "名称|包装规格|最大储存量\n甲苯|200kg/桶|30桶",
        "名称|包装|最大贮存件数|最大贮存量/t\n甲苯|桶装|30|6",
        "名称|年用量t|每批t|全厂实物量t\n甲苯|90|1|6",
        "名称|最大存放数(含在线)/t|<\n^|一期现有|二期新增\n甲苯|4|2",
    ],
)
def test_a_stock_under_an_unusual_heading(table):
    def result(tonnes):
        return check("表2-3 原辅材料\n" + table + q_table(("甲苯", tonnes), caption="全厂Q值确定表"))

    assert described(result("6")) == []
    assert [each for each in result("6").tables if each.status == "unread"] == []
    assert [(each.rule, each.stated) for each in on_stocks(result("2"))] == [("HJ169-S01", 6)]
