"""Table K.1 of HJ 169, the self-check form. What the derivation knows is filled in, and the rest is left blank."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ...model.ledger import TableEntry
from ...model.text import Text
from .. import ledger
from .grading import MEDIA
from .steps import Steps, number
from .stocks import name_of
from .tables import Cell, Row
from .writer import Writer

# The right-hand side is cut into this many columns, so that 2, 3, 4 or 5 boxes share it evenly.
_WIDTH = 60
_EDGES = sorted({_WIDTH * at // count for count in (2, 3, 4, 5) for at in range(count + 1)})
_LABEL_SHARES = (16, 30)
_NAMES_IN_A_ROW = 4
_GAP = "______"

_BANDS = {"Q<1": "Q＜1", "1<=Q<10": "1≤Q＜10", "10<=Q<100": "10≤Q＜100", "Q>=100": "Q≥100"}
_POTENTIALS = {"IV+": "Ⅳ+", "IV": "Ⅳ", "III": "Ⅲ", "II": "Ⅱ", "I": "Ⅰ"}
_LEVELS = {"1": "一级", "2": "二级", "3": "三级", "simple": "简单分析"}
_NOTE = Text(
    "注：“□”为勾选项，“______”为填写项。未勾选、未填写者请按报告内容补充。",
    "Tick the boxes and fill the gaps that are left. "
    "一级, 二级 and 三级 are levels 1, 2 and 3; 简单分析 is simple analysis.",
)
_UNREAD = Text("注：原文件中未能读取、未计入本表的表格——", "Unread in the source file, and left out of this form: ")

# A line of the form: its label, and its cells, which share the width evenly.
_Line = tuple[Text | str, Sequence[Text | str]]


def self_check(writer: Writer, steps: Steps, unread: Sequence[TableEntry]) -> None:
    """The form is passed on by itself, so its own notes name the ``unread`` tables."""
    rows: list[Row] = []
    for block, lines in _blocks(writer, steps):
        for at, (label, cells) in enumerate(lines):
            opening = [Cell(block if at == 0 else "", span=1 if label else 2, continues=at > 0)]
            if label:
                is_repeated = at > 0 and label == lines[at - 1][0]
                opening.append(Cell("" if is_repeated else label, continues=is_repeated))
            rows.append([replace(cell, ruled=at == 0) for cell in (*opening, *_spread(cells))])
    header = [Cell(Text("工作内容", "Item"), 2), *_spread([Text("完成情况", "Entry")])]
    shares = [*_LABEL_SHARES, *(right - left for left, right in pairwise(_EDGES))]
    caption = writer.both(Text("环境风险评价自查表", "Self-check form (table K.1)"))
    notes = [_NOTE, *(_UNREAD + ledger.line_for(entry) for entry in unread)]
    writer.table(caption, rows, header=[header], notes=notes, shares=shares, is_dense=True, on_new_page=True)


def _spread(texts: Sequence[Text | str]) -> list[Cell]:
    edges = [_EDGES.index(_WIDTH * at // len(texts)) for at in range(len(texts) + 1)]
    return [Cell(text, edges[at + 1] - edges[at]) for at, text in enumerate(texts)]


def _blocks(writer: Writer, steps: Steps) -> Iterator[tuple[Text, list[_Line]]]:
    def boxes(fact: str, options: dict[str, str]) -> list[str]:
        # With Q under 1 the sheet does not derive these, as the standard does not ask for them.
        is_moot = steps.value("hj169.q_band") == "Q<1" and fact.partition(".")[0] in ("m", "p", "e")
        chosen = None if is_moot else steps.value(f"hj169.{fact}")
        return [f"{name} {'☑' if key == chosen else '□'}" for key, name in options.items()]

    def classes(fact: str, count: int) -> list[str]:
        return boxes(fact, {name: name for name in (f"{fact[0].upper()}{at + 1}" for at in range(count))})

    def empty(*options: Text) -> list[Text]:
        return [option + Text.same(" □") for option in options]

    def gaps(*lines: Text) -> list[Text]:
        return [line.fill(gap=_GAP) for line in lines]

    def both(chinese: str, english: str) -> Text:
        return writer.both(Text(chinese, english))

    def people(fact: str) -> list[str]:
        count = steps.value(f"hj169.{fact}")
        return [f"{_GAP if count is None else number(count)} 人"]

    yield (
        Text("风险调查", "Survey"),
        [
            *_substances(steps),
            (both("500 m 范围内人口数", "People within 500 m"), people("population_500m")),
            (both("5 km 范围内人口数", "People within 5 km"), people("population_5km")),
            (
                both("每公里管段周边 200 m 范围内人口数（最大）", "Most people by 1 km of pipeline"),
                people("population_per_km"),
            ),
            (Text("地表水功能敏感性", "Surface-water function"), classes("f", 3)),
            (Text("环境敏感目标分级", "Surface-water targets"), classes("s", 3)),
            (Text("地下水功能敏感性", "Groundwater function"), classes("g", 3)),
            (Text("包气带防污性能", "Vadose zone"), classes("d", 3)),
        ],
    )
    yield (
        Text("物质及工艺\n系统危险性", "Hazard"),
        [
            (Text("Q 值", "Q"), boxes("q_band", _BANDS)),
            (Text("M 值", "M"), classes("m", 4)),
            (Text("P 值", "P"), classes("p", 4)),
        ],
    )
    yield (
        Text("环境敏感程度", "Sensitivity"),
        [(writer.both(name, " "), classes(f"e.{key}", 3)) for key, name in MEDIA.items()],
    )
    yield Text("环境风险潜势", "Risk potential"), [("", boxes("potential", _POTENTIALS))]
    yield Text("评价等级", "Evaluation level"), [("", boxes("level", _LEVELS))]
    fire = Text("火灾、爆炸引发伴生/次生\n污染物排放", "Fire or explosion")
    yield (
        Text("风险识别", "Identification"),
        [
            (Text("物质危险性", "Hazards"), empty(Text("有毒有害", "Toxic"), Text("易燃易爆", "Flammable, explosive"))),
            (Text("环境风险类型", "Kinds of event"), empty(Text("泄漏", "Leak"), fire)),
            (Text("影响途径", "Pathways"), empty(*MEDIA.values())),
        ],
    )
    methods = Text("计算法", "Calculated"), Text("经验估算法", "From experience"), Text("其他估算法", "Other")
    yield Text("事故情形分析", "Accidents"), [(Text("源强设定方法", "Source term"), empty(*methods))]
    reach = Text("大气毒性终点浓度-{n} 最大影响范围 {{gap}} m", "Greatest reach of toxic endpoint {n}: {{gap}} m")
    nearest = Text(
        "最近环境敏感目标 {{gap}}，到达时间 {{gap}} {unit}", "Nearest target {{gap}}, reached after {{gap}} {unit}"
    )
    yield (
        Text("风险预测\n与评价", "Prediction"),
        [
            (Text("大气预测模型", "Air model"), ["SLAB □", "AFTOX □", *empty(Text("其他", "Other"))]),
            *((MEDIA["air"], gaps(reach.fill(n=n))) for n in (1, 2)),
            (MEDIA["surface_water"], gaps(nearest.fill(unit="h"))),
            (
                MEDIA["groundwater"],
                gaps(Text("下游厂区边界到达时间 {gap} d", "Reaches the downstream boundary after {gap} d")),
            ),
            (MEDIA["groundwater"], gaps(nearest.fill(unit="d"))),
        ],
    )
    yield Text("重点风险防范措施", "Main safeguards"), [("", [""])]
    yield Text("评价结论与建议", "Conclusions and advice"), [("", [""])]


def _substances(steps: Steps) -> Iterator[_Line]:
    """Names over quantities, a few to a line. A substance that is kept in several places is added up."""
    held: dict[str, float] = {}
    total = steps.find("hj169.q")
    for stock in steps.result.stock_rows(total) if total else ():
        if stock.counted_quantity is not None:
            held[name_of(stock)] = held.get(name_of(stock), 0) + stock.counted_quantity
    names = list(held)
    for start in range(0, len(names) or 1, _NAMES_IN_A_ROW):
        some = names[start : start + _NAMES_IN_A_ROW]
        padding = [""] * (_NAMES_IN_A_ROW - len(some))
        yield Text("危险物质名称", "Substance"), [*some, *padding]
        yield Text("存在总量/t", "Quantity on site/t"), [*(number(held[name]) for name in some), *padding]
