"""The HJ 169 grading in the order and the tables of the standard, from Q to the evaluation level."""

from collections.abc import Iterator

from ...model.derivation import Step, TableView
from ...model.text import SEMICOLON, Text
from ..words import capitalised
from .steps import BLANK, Steps, number
from .stocks import stock_table
from .tables import Cell, Row
from .writer import Writer

MEDIA = {
    "air": Text("大气", "Air"),
    "surface_water": Text("地表水", "Surface water"),
    "groundwater": Text("地下水", "Groundwater"),
}
_CLASSES = {
    "air": ("e.air",),
    "surface_water": ("f", "s", "e.surface_water"),
    "groundwater": ("g", "d", "e.groundwater"),
}
_J5_HEADINGS = [
    Text("序号", "No."),
    Text("工艺单元名称", "Process unit"),
    Text("生产工艺", "Process"),
    Text("数量/套", "Number"),
    Text("M分值", "Score"),
]
_Q_FORMULA = Text(
    "按 HJ 169-2018 式（C.1），Q 为各危险物质最大存在总量 qn 与其临界量 Qn 之比的总和。",
    "By formula (C.1) of HJ 169-2018, Q is the sum, over the hazardous substances, of the greatest quantity on site "
    "qn divided by the threshold Qn.",
)
_BY_SECTION = Text("长输管线按管段分别计算，取其最大者。", " A pipeline is worked by section, and the largest counts.")
_TAKEN = Text("（取自原文件，未经复算）", " (taken from the source file, not recomputed)")
_SUPPOSED = Text("（假设值）", " (supposed)")
_IS, _IS_NAMED, _EQUALS = Text("为 ", " is "), Text("为", " is "), Text("=", " = ")
_OPEN = Text("因资料不足未能确定", " cannot be determined from the data given")
_PROTECTED = Text("本项目周边有需要特殊保护的区域", "an area nearby needs special protection")
_STOP = Text("。", ".")


def grading(writer: Writer, steps: Steps) -> None:
    _ratio(writer, steps)
    if steps.value("hj169.q_band") != "Q<1":
        _hazard(writer, steps)
        _sensitivity(writer, steps)
    _level(writer, steps)


def _said(steps: Steps, fact: str, name: Text, verb: Text = _IS) -> Text:
    """The fact's value after its ``name``. Values that are only possible are not worded as a statement."""
    step = steps.known(f"hj169.{fact}")
    return name + verb + step.shown + _caveat(step) if step else name + _OPEN


def _caveat(step: Step) -> Text:
    return {"input": _TAKEN, "taken": _TAKEN, "supposed": _SUPPOSED}.get(step.standing, Text.same(""))


def _conclude(writer: Writer, *clauses: Text) -> None:
    writer.paragraph(writer.both(capitalised(Text("，", "; ").join(clauses)) + _STOP))


def _matrix(writer: Writer, caption: Text, view: TableView, corner: Text) -> None:
    """One of the standard's matrices, with the cells that were used shaded."""
    rows = [
        [Cell(text, lit=(row, column) in view.chosen) for column, text in enumerate(cells)]
        for row, cells in enumerate(view.rows)
    ]
    writer.table(caption, rows, header=[[corner, *view.header[1:]]])


def _ratio(writer: Writer, steps: Steps) -> None:
    writer.heading(Text("危险物质数量与临界量比值（Q）", "Ratio of stocks to thresholds (Q)"))
    if total := steps.find("hj169.q"):
        by_section = any(source.fact == "hj169.section_q" for source in steps.inputs(total))
        writer.paragraph(_Q_FORMULA + _BY_SECTION if by_section else _Q_FORMULA)
        stock_table(writer, Text("建设项目Q值确定表", "Determination of Q (table J.4)"), total, steps)
    clauses = [_said(steps, "q", Text("本项目 Q", "Q"), _EQUALS)]
    if steps.known("hj169.q_band"):
        clauses.append(_said(steps, "q_band", Text("属于", "its band"), Text(" ", " is ")))
        clauses.append(Text("据此进行环境风险潜势初判", "the risk potential starts from this"))
    _conclude(writer, *clauses)


def _hazard(writer: Writer, steps: Steps) -> None:
    writer.heading(Text("行业及生产工艺（M）与危险性等级（P）", "Process class (M) and hazard class (P)"))
    total = steps.find("hj169.m_score")
    if total and (scores := [step for step in steps.inputs(total) if step.fact == "hj169.process_score"]):
        lead = Text("按 HJ 169-2018 表 C.1 对各工艺单元评分并求和。", "Each process unit is scored by table C.1.")
        writer.paragraph(lead)
        rows = [_process_row(writer, at, score, steps) for at, score in enumerate(scores, 1)]
        label = Cell(writer.both(Text("项目M值Σ", "Total"), " "), len(_J5_HEADINGS) - 1)
        rows.append([label, Cell(number(total.value), strong=True)])
        caption = writer.both(Text("建设项目M值确定表", "Determination of M (table J.5)"))
        writer.table(caption, rows, header=writer.both_rows(_J5_HEADINGS))
    score = [_said(steps, "m_score", Text("本项目 M", "M"), _EQUALS)] if steps.known("hj169.m_score") else []
    _conclude(writer, *score, _said(steps, "m", Text("行业及生产工艺", "the process class")))
    if (hazard := steps.known("hj169.p")) and hazard.table:
        caption = Text("危险物质及工艺系统危险性等级判断（导则表 C.2）", "Hazard class P (table C.2)")
        _matrix(writer, caption, hazard.table, Text("比值 Q", "Q"))
    _conclude(writer, _said(steps, "p", Text("本项目危险物质及工艺系统危险性等级", "the hazard class")))


def _process_row(writer: Writer, at: int, score: Step, steps: Steps) -> Row:
    kind, count = steps.known("hj169.process_type", score.item), steps.value("hj169.process_count", score.item)
    return [
        str(at),
        score.subject or BLANK,
        writer.both(kind.shown) if kind else BLANK,
        number(count),
        number(score.value),
    ]


def _sensitivity(writer: Writer, steps: Steps) -> None:
    writer.heading(Text("环境敏感程度（E）", "Environmental sensitivity (E)"))
    classes = [step for names in _CLASSES.values() for name in names if (step := steps.known(f"hj169.{name}"))]
    if any(step.origin == "derived" for step in classes):
        header: Row = [
            Cell(Text("判定项", "Class"), left=True),
            Cell(Text("依据", "Grounds"), left=True),
            Text("导则条款", "Clause"),
            Text("结果", "Result"),
        ]
        rows: list[Row] = [
            [
                Cell(capitalised(step.label), left=True),
                Cell(_grounds(step, steps), left=True),
                (step.clause or BLANK).removeprefix("HJ 169-2018 "),
                Cell(step.shown, strong=step.fact.startswith("hj169.e.")),
            ]
            for step in classes
        ]
        writer.table(
            Text("环境敏感程度判定表", "Sensitivity of each medium"), rows, header=[header], shares=(7, 11, 3, 2)
        )
    wording = Text("{medium}环境敏感程度", "the sensitivity of {medium}")
    named = {key: wording.fill(medium=Text(name.zh, name.en.lower())) for key, name in MEDIA.items()}
    # The self-check form has no line for this, and its populations alone would give another class.
    protected = [_PROTECTED] if steps.value("hj169.special_protection") else []
    _conclude(writer, *protected, *(_said(steps, f"e.{key}", words) for key, words in named.items()))


def _grounds(step: Step, steps: Steps) -> Text:
    if step.origin != "derived":
        return Text(*(_caveat(step)(language).strip(" ()（）") for language in ("zh", "en")))
    given = (
        source.shown if source.summary and source.rule and isinstance(source.value, str) else _named(source)
        for source in _raw_inputs(step, steps)
    )
    return SEMICOLON.join(given)


def _named(step: Step) -> Text:
    default = Text("（默认）", " (by default)") if step.origin == "default" else Text.same("")
    return step.label + Text("：", ": ") + step.shown + default


def _raw_inputs(step: Step, steps: Steps) -> Iterator[Step]:
    """Through the steps between, which only the rules need."""
    for source in steps.inputs(step):
        if source.origin == "derived" and not source.summary:
            yield from _raw_inputs(source, steps)
        elif source.value is not None:
            yield source


def _level(writer: Writer, steps: Steps) -> None:
    writer.heading(Text("环境风险潜势与评价工作等级", "Risk potential and evaluation level"))
    by_medium = {name: step for key, name in MEDIA.items() if (step := steps.known(f"hj169.potential.{key}"))}
    if steps.value("hj169.q_band") == "Q<1":
        writer.paragraph(
            Text("按 HJ 169-2018 C.1.1，由 Q 值直接判定。", "By clause C.1.1, Q alone settles the potential.")
        )
    elif by_medium:
        if views := [step.table for step in by_medium.values() if step.table]:
            view = views[0].model_copy(update={"chosen": [cell for each in views for cell in each.chosen]})
            caption = Text("建设项目环境风险潜势划分（导则表 2）", "Risk potential (table 2)")
            _matrix(writer, caption, view, Text("环境敏感程度 E", "Sensitivity E"))
        header = [
            Text("环境要素", "Medium"),
            Text("危险性等级 P", "Hazard class P"),
            Text("敏感程度 E", "Sensitivity E"),
            Text("环境风险潜势", "Risk potential"),
            Text("评价工作等级", "Evaluation level"),
        ]
        rows = [
            [name, *(_shown(steps, fact) for fact in ("p", f"e.{key}", f"potential.{key}", f"level.{key}"))]
            for key, name in MEDIA.items()
        ]
        note = Text(
            "注：综合等级取各要素中的最高者（导则 6.4），评价工作等级按导则表 1 确定。",
            "The project takes the highest potential of the three (clause 6.4), and table 1 gives the level.",
        )
        writer.table(Text("各要素判定结果", "Result for each medium"), rows, header=[header], notes=[note])
    _conclude(
        writer,
        _said(steps, "potential", Text("本项目环境风险潜势", "the project's risk potential"), _IS_NAMED),
        _said(steps, "level", Text("环境风险评价工作等级", "its evaluation level"), _IS_NAMED),
    )
    if (level := steps.find("hj169.level")) and level.possible:
        still = Text("补齐资料后，结果可能是：{values}。", "With the missing data, it may prove to be {values}.")
        writer.paragraph(still.fill(values=level.shown))


def _shown(steps: Steps, fact: str) -> Text | str:
    step = steps.known(f"hj169.{fact}")
    return step.shown if step else BLANK
