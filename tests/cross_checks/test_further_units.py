"""A unit that M leaves out beside others of its kind that it scores. The points are those of HJ 169 table C.1."""

import pytest

from tests.cross_checks.test_processes import findings, scores


def scored(*rows, caption="表6-2 M值确定表"):
    total = sum(int(row.rpartition("|")[2]) for row in rows)
    return caption, "\n".join(["工艺单元名称|生产工艺|数量/套|M分值", *rows, f"合计|<|<|{total}"])


ANILINE, AMINE = "苯胺装置|加氢工艺|1|10", "糠醇装置|加氢工艺|1|10"
REFORMER, KILN = "制氢装置|高温且涉及危险物质|1|5", "再生装置|高温且涉及危险物质|1|5"
# The description, the row that is scored, the row that is left out, and the name for it.
CASES = {
    "a table of units": (
        ["装置|套数|反应类型|温度/℃\n苯胺装置|1|气相加氢|220\n糠醇装置|1|液相加氢|180\n精制装置|2|精馏|120"],
        *(ANILINE, AMINE, "糠醇装置"),
    ),
    "the list of works": (
        ["类别|名称|内容\n主体工程|苯胺装置|1套，采用加氢工艺\n^|糠醇装置|1套，糠醛经催化加氢制得"],
        *(ANILINE, AMINE, "糠醇装置"),
    ),
    "one sentence": (["本项目建设苯胺加氢装置1套、糠醇加氢装置1套。"], ANILINE, AMINE, "糠醇加氢装置"),
    "a paragraph each": (
        ["（1）苯胺装置：原料在流化床中催化加氢，粗品送精馏。", "（2）糠醇装置：糠醛在2MPa下发生加氢反应，再经过滤。"],
        *(ANILINE, AMINE, "糠醇装置"),
    ),
    "a heading each": (
        ["3.1 苯胺装置", "原料在流化床中催化加氢。", "3.2 糠醇装置", "糠醛在2MPa下发生加氢反应。"],
        *(ANILINE, AMINE, "糠醇装置"),
    ),
    "by product": (
        ["产品|主要工序|产能\n苯胺|汽化→加氢→精馏|2万t\n糠醇|配料→加氢→过滤|1万t"],
        *(ANILINE, AMINE, "糠醇"),
    ),
    "by workshop": (
        ["车间|设备|数量/台\n一车间|加氢釜|4\n二车间|加氢釜|2"],
        *("一车间|加氢工艺|1|10", "二车间|加氢工艺|1|10", "二车间"),
    ),
    "a name within another": (
        ["装置|工艺\n苯胺装置|加氢工艺\n对氯苯胺装置|加氢工艺"],
        *("对氯苯胺装置|加氢工艺|1|10", ANILINE, "苯胺装置"),
    ),
    "a hot unit beside a supervised one": (
        ["车间|装置|过程|温度（℃）|介质\n甲车间|苯胺装置|气相加氢|320|苯胺\n甲车间|再生装置|蒸发|330|甲苯"],
        *(ANILINE, KILN, "再生装置"),
    ),
    "a second hot unit": (
        ["装置|温度/压力|物料\n制氢装置|820℃/2.5MPa|甲醇\n再生装置|350℃/常压|甲苯\n精馏装置|110℃/常压|甲苯"],
        *(REFORMER, KILN, "再生装置"),
    ),
    "a second hot unit in prose": (
        ["制氢装置以甲醇为原料，转化温度420℃。", "废催化剂送再生装置，在380℃下脱除吸附的甲苯。"],
        *(REFORMER, KILN, "再生装置"),
    ),
    "a high pressure beside a heat": (
        ["装置|物料|温度/℃|设计压力/MPa\n制氢装置|甲醇|420|2.5\n再生装置|甲苯|60|16"],
        *(REFORMER, KILN, "再生装置"),
    ),
    "a table on its side": (
        [
            "工序|混料|预焙烧|终焙烧\n设备|混合机|推板窑|网带炉\n数量（套）|2|1|1\n温度（℃）|25|450|800",
            "焙烧不属于重点监管工艺。",
        ],
        *("推板窑|高温工艺|1|5", "网带炉|高温工艺|1|5", "终焙烧"),
    ),
    "another is argued out": (
        ["装置|温度/℃|物料\n活化装置|500|氮气\n再生装置|350|甲苯", "活化装置虽属高温，但不涉及危险物质，不计分。"],
        *(ANILINE, KILN, "再生装置"),
    ),
    "a second farm": (
        ["厂区北侧为原料罐区，南侧为产品罐区，两罐区均储存甲醇，各罐区设围堰。"],
        *("原料罐区|危险物质贮存罐区|1|5", "产品罐区|危险物质贮存罐区|1|5", "产品罐区"),
    ),
    "farms in a paragraph each": (
        ["（1）原料罐区：设甲醇储罐2座。", "（2）产品罐区：设甲苯储罐2座。"],
        *("原料罐区|危险物质贮存罐区|1|5", "产品罐区|危险物质贮存罐区|1|5", "产品罐区"),
    ),
}


@pytest.mark.parametrize(("description", "kept", "dropped", "name"), CASES.values(), ids=CASES)
def test_the_unit_that_is_left_out_is_named(description, kept, dropped, name):
    assert findings(description, scored(kept, dropped)) == []
    (found,) = findings(description, scored(kept))
    whole = sum(int(row.rpartition("|")[2]) for row in (kept, dropped))
    assert (found.subject, found.severity, scores([found])) == (name, "warning", [whole])


EXTENDED = ["装置|工艺|现有/套|新增/套\n苯胺装置|加氢工艺|2|1"]


@pytest.mark.parametrize(("caption", "expected"), [("表6-2 扩建后全厂M值", [30]), ("表6-2 本项目M值", [])])
def test_existing_units_count_where_the_whole_site_is_scored(caption, expected):
    assert scores(findings(EXTENDED, scored(ANILINE, caption=caption))) == expected


ONE_UNIT = {
    "its vessels": (["设备|数量/台\n一级加氢釜|2\n二级加氢釜|2"], ANILINE),
    "its products": (["产品|工序\n甲胺|加氢→精馏\n乙胺|加氢→精馏"], ANILINE),
    "its other name": (["苯胺装置采用加氢工艺。", "氢气经管道送至硝基苯加氢装置。"], ANILINE),
    "its heater": (["设备|介质|温度/℃\n进料预热器|甲醇|310\n脱氢反应器|甲醇|380"], "脱氢反应器|高温工艺|1|5"),
    "its stages": (["制氢装置以甲醇为原料，一段反应温度420℃，二段反应温度350℃。"], REFORMER),
    "a farm of lye": (["甲醇存于原料罐区，液碱存于液碱罐区。"], "原料罐区|危险物质贮存罐区|1|5"),
    "a row for both": (["装置|工艺\n苯胺装置|加氢工艺\n糠醇装置|加氢工艺"], "苯胺装置等|加氢工艺|2|20"),
}


@pytest.mark.parametrize(("description", "row"), ONE_UNIT.values(), ids=ONE_UNIT)
def test_the_parts_of_one_unit_are_not_counted(description, row):
    assert findings(description, scored(row)) == []
