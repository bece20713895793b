"""The grounds of F, S, G and D against the other chapters. The classes are those of HJ 169 tables D.3 to D.7."""

import pytest

from envrisk.pipeline import Checker
from tests.extract.grading.reading import RISK, document

CHECKER = Checker()
Q = "本项目Q=12，行业及生产工艺为M3。"
FACTS = {"hj169.water_class", "hj169.f", "hj169.s", "hj169.g", "hj169.d"}


def findings(general, risk):
    general, risk = ([each] if isinstance(each, str) else each for each in (general, risk))
    result = CHECKER.check_document(document("1 总则", *general, RISK, Q, *risk), "r")
    return [each for each in result.findings if each.fact in FACTS or each.rule == "DOC-00"]


def summary(general, risk):
    return " ".join(f"{each.severity}:{each.expected}" for each in findings(general, risk))


NAMED = "本项目受纳水体白沙河为Ⅳ类水域，地表水功能敏感性为F3。"
ZONINGS = {
    "白沙河执行《地表水环境质量标准》（GB3838-2002）Ⅲ类标准。": "error:III",
    "项目纳污水体为白沙河，其水环境功能为Ⅲ类。": "error:III",
    "根据《某省水功能区划》，项目附近的青龙河、白沙河均执行III类标准。": "error:III",
    "雨水经东干渠（Ⅴ类）汇入白沙河（Ⅲ类）。": "error:III",
    "园区尾水排入白沙河，执行GB3838-2002中Ⅲ类标准；青龙河执行Ⅳ类标准。": "error:III",
    "环境要素|名称|方位|距离|功能\n地表水|白沙河|南|800m|GB3838-2002 Ⅲ类\n地下水|潜水|/|/|Ⅲ类": "error:III",
    "水体|水质目标\n白沙河|Ⅲ\n青龙河|Ⅳ": "error:III",
    "厂区南侧为白沙河，自西向东流，属Ⅲ类水体。": "error:III",
    "白沙河自西向东流经厂区南侧。水功能区划为Ⅲ类。": "error:III",
    "白沙河执行地表水三类标准。": "error:III",
    "地表水执行GB3838-2002Ⅲ类标准。": "warning:III",
    "白沙河城区段执行Ⅲ类标准。": "warning:III",
    "白沙河执行Ⅳ类标准，青龙河执行Ⅲ类标准。": "",
    "白沙河执行Ⅳ类标准，区域地下水执行Ⅲ类标准。": "",
    "白沙河排污口上游执行Ⅲ类标准，白沙河排污口下游执行Ⅳ类标准。": "",
    "监测表明，白沙河各断面水质满足Ⅲ类标准。": "",
    "污水厂尾水排入白沙河，出水执行准Ⅲ类标准。": "",
    "项目纳污水体为白沙河。根据水功能区划，该河为Ⅲ类水体。": "error:III",
    "白沙河位于厂区南侧，地表水不涉及Ⅱ类水体。": "",
    "名称|方位|类别\n白沙河村水井|北|Ⅲ类": "",
    "北白沙河执行Ⅲ类标准。": "",
    "白沙河汇入青龙河，青龙河为Ⅱ类水体。": "",
    "白沙河、青龙河分别执行Ⅳ类、Ⅲ类标准。": "",
    "白沙河位于厂区南侧，本项目属于Ⅰ类建设项目。": "",
    "水体|功能类别|现状类别\n白沙河|Ⅳ类|Ⅲ类": "",
}


@pytest.mark.parametrize(("general", "expected"), ZONINGS.items())
def test_the_class_of_the_receiving_water(general, expected):
    assert summary(general, NAMED) == expected


GRADINGS = {
    "序号|受纳水体名称|排放点水域环境功能|流经范围\n1|白沙河|Ⅳ类|其他\n地表水环境敏感程度E值|<|<|E3": "error:III",
    "要素|判定依据|分级\n地表水|事故废水排入白沙河，水域功能为Ⅳ类|F3": "error:III",
    "本项目排放点水域环境功能为Ⅳ类，地表水功能敏感性为F3。": "warning:III",
    "本项目事故废水可能进入白沙河，地表水功能敏感性为F3。": "warning:F2",
    "本项目地表水功能敏感性为F3。": "warning:F2",
    "本项目地表水功能敏感性为F2。": "",
    "本项目事故废水可能进入东干渠（Ⅴ类），地表水功能敏感性为F3。": "",
}


@pytest.mark.parametrize(("risk", "expected"), GRADINGS.items())
def test_however_the_risk_chapter_gives_it(risk, expected):
    assert summary("厂区雨水排入白沙河，白沙河执行Ⅲ类标准。", risk) == expected


def test_a_report_that_names_no_water():
    assert summary("区域地表水执行Ⅲ类标准。", "本项目受纳水体为Ⅳ类，地表水功能敏感性为F3。") == "warning:III"


def test_a_class_shows_both_places_and_its_effect():
    (found,) = findings("白沙河执行Ⅱ类标准。", NAMED)
    assert (found.where.section, found.also_at[0].section) == (RISK, "1 总则")
    assert ("hj169.f", "F1") in [(each.fact, each.expected) for each in found.consequences]


DOWNSTREAM = {
    "雨水排口下游6.5km处为某镇饮用水水源保护区。": "warning:S1",
    "要素|名称|位置\n水环境|某水产养殖区|排污口下游3200m": "warning:S2",
    "雨水排口下游14km处为某镇饮用水水源保护区。": "",
    "排口下游10km范围内无饮用水水源保护区。": "",
    "排口上游2km处为饮用水水源保护区，下游3km为农业用水区。": "",
}


@pytest.mark.parametrize(("general", "expected"), DOWNSTREAM.items())
def test_a_protected_place_downstream(general, expected):
    assert summary(general, "本项目地表水环境敏感目标分级为S3。") == expected


GROUND = {
    "项目场地地下水环境敏感程度为“较敏感”，评价等级为一级。": "error:G2",
    "环境要素|判定依据|等级\n地下水|Ⅰ类项目，较敏感|一级\n土壤|Ⅰ类项目，敏感|一级": "error:G2",
    "地下水评价范围内的柳湾村有分散式饮用水井12口。": "warning:G2",
    "厂址位于某地下水水源地准保护区以外的补给径流区。": "warning:G2",
    "厂址不在地下水水源准保护区及其补给径流区，周边无分散式饮用水水源地，敏感程度为不敏感。": "",
    "村内原有分散式饮用水井已停用，不再取用地下水。": "",
    "地下水环境敏感程度分为敏感、较敏感、不敏感三级。": "",
    "敏感程度|地下水环境敏感特征\n较敏感|分散式饮用水水源地\n不敏感|上述地区之外的其它地区": "",
    "土壤环境敏感程度为敏感。": "",
    "渗水试验测得包气带垂向渗透系数为3.5×10⁻⁴cm/s。": "warning:D1",
    "包气带厚度0.3～0.4m。": "warning:D1",
    "场地包气带防污性能为弱。": "warning:D1",
    "包气带渗透系数为4×10⁻⁵～3.5×10⁻⁴cm/s。": "",
    "包气带以下潜水含水层的渗透系数为2.1m/d。": "",
}


@pytest.mark.parametrize(("general", "expected"), GROUND.items())
def test_the_ground(general, expected):
    assert summary(general, "本项目地下水功能敏感性为G3，包气带防污性能为D2。") == expected


def test_two_values_of_k_that_give_two_classes_are_an_error():
    risk = "场地包气带厚度2m，渗透系数3.5×10⁻⁵cm/s，分布连续、稳定，防污性能为D2。"
    assert summary("包气带渗透系数为3.5×10⁻⁴cm/s。", risk) == "error:D1"
    assert summary("包气带渗透系数为6×10⁻⁵cm/s。", risk) == ""


HEAD = "要素|判定依据|分级\n"
BESIDE = {
    HEAD + "地下水|包气带单层厚度1.4m，渗透系数3.2×10⁻⁴cm/s|D1": "",
    HEAD + "地下水|包气带单层厚度1.4m，渗透系数3.2×10⁻⁴cm/s|D2": "error:D1",
    HEAD + "地下水|Mb=0.4m，K=2×10⁻⁷cm/s，分布连续稳定|D3": "error:D1",
    HEAD + "地下水|包气带厚1.5～3.0m，K=（2.1～6.4）×10⁻⁴cm/s|D2": "error:D1",
    HEAD + "地下水|包气带厚1.5m~3.0m，K=2.1~6.4×10⁻⁵cm/s，连续稳定|D2": "",
    HEAD + "地下水|包气带厚1.5-3.0m，K在5×10-5～3×10-4cm/s之间，连续稳定|D2": "warning:D1",
    HEAD + "地下水|包气带厚1.5-3.0m，K在5×10-5～3×10-4cm/s之间，连续稳定|D1": "",
    HEAD + "地下水|包气带厚2m，K为2E-05～1.2E-04cm/s，平均6E-05cm/s，连续稳定|D2": "",
    "岩性|Mb/m|K/(cm/s)|包气带防污性能\n粉土|2.4|6.0×10⁻⁴|D2": "error:D1",
    "项目|取值\n包气带厚度/m|2.4\n渗透系数（cm/s）|6.0×10⁻⁴\n包气带防污性能|D2": "error:D1",
    HEAD + "地表水|受纳水体为Ⅲ类水域|F3": "error:F2",
    HEAD + "地表水|排放点下游4km有饮用水水源保护区|S3": "error:S1",
    HEAD + "地下水|厂区下游有分散式饮用水水源地|G3": "error:G2",
    HEAD + "地下水|不涉及分散式饮用水水源地等敏感区|G3": "",
    "名称|位置|敏感目标分级\n某水厂饮用水水源二级保护区|排口下游6.5km|S2": "error:S1",
    "名称|位置|敏感目标分级\n某水厂饮用水水源二级保护区|排口下游16.5km|S3": "",
    "敏感目标|是否涉及|分级\n下游饮用水水源保护区|否|S3\n分散式饮用水水源地|不涉及|G3": "",
    HEAD + "地下水|村民饮用自来水，分散式饮用水井已废弃|G3": "",
    "分级|包气带岩土的渗透性能\nD2|Mb≥1.0m，1.0×10⁻⁶cm/s＜K≤1.0×10⁻⁴cm/s，且分布连续、稳定": "",
}


@pytest.mark.parametrize(("table", "expected"), BESIDE.items())
def test_grounds_in_a_cell_beside_their_class(table, expected):
    assert summary([], ["表6-3 环境敏感程度判定", table]) == expected


@pytest.mark.parametrize(
    ("general", "expected"),
    [
        ("雨水排口下游6km处有县自来水厂取水口。", "warning:S1"),
        ("入河点以下4.5km为湿地自然保护区。", "warning:S1"),
        ("入河点以下10km内无自然保护区。", ""),
        ("柳湾村居民以自备井水为生活饮用水。", "warning:G2"),
        ("渗水试验测得垂向渗透系数为5.2×10⁻⁴cm/s。", "warning:D1"),
    ],
)
def test_grounds_in_everyday_words(general, expected):
    assert summary(general, "本项目地表水敏感目标分级为S3，地下水功能敏感性为G3，包气带防污性能为D2。") == expected
