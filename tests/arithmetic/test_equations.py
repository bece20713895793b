"""Any a×b÷c=d is worked out again. Each right value here was worked out apart from the code."""

import random

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from tests.arithmetic.checking import arithmetic, checker, findings

# A sentence with a blank for its result, the right result and a wrong one.
WRITTEN = [
    ("储量为60×0.85×0.79={}t。", 40.29, 30.29),
    ("储量＝3台×20m³×80%×0.9t/m³＝{}t。", 43.2, 34.2),
    ("储量为 3 * 20 * 0.8 = {} t", 48, 84),
    ("储量为3x20x0.8={}t", 48, 58),
    ("共40桶×25kg/桶={}kg。", 1000, 1600),
    ("共48桶×25kg/桶={}t。", 1.2, 12),
    ("用水量25L/s×3h={}m³。", 270, 207),
    ("用水量（15+10）L/s×3h×3600s/h÷1000={}m³。", 270, 720),
    ("用水量[15（室内）+10（室外）]×3×3.6={}m³。", 270, 207),
    ("用水量25×3×3600×10⁻³={}m³。", 270, 27),
    ("冷却水2.5L/(min·m²)×400m²×240min={}m³。", 240, 420),
    ("池容为长12m×宽6m×深2.5m={}m³。", 180, 108),
    ("废水960m³/d÷24h×4h={}m³。", 160, 106),
    ("折纯量为18t×31%÷37%={}t。", 15.08, 18.05),
    ("占比为3/8={}%。", 37.5, 35.7),
    ("占比为3/8×100%={}%。", 37.5, 73.5),
    ("面积为3.14×0.005²={}m²。", 7.85e-05, 7.85e-04),
    ("面积为π×(8/2)²={}m²。", 50.24, 25.12),
    ("管存量为π/4×0.3²×2000×0.75={}t。", 106.03, 160.03),
    ("流速为√(2×9.81×5)={}m/s。", 9.9, 7.9),
    ("流速为(2×9.81×5)^0.5={}m/s。", 9.9, 7.9),
    ("速率为0.62×0.0002×800√(2×9.81×5)={}kg/s。", 0.9825, 0.0983),
    ("总量为（50+270－60）max+0+35={}m³。", 295, 259),
    ("总量为max(120,260)+35={}m³。", 295, 155),
    ("汽油30/200+柴油45/5000={}＜1。", 0.159, 0.195),
    ("存量8t+500kg={}t。", 8.5, 9.5),
    ("存量1,200×3={}kg。", 3600, 6300),
    ("雨量10qF=10×(1200/120)×1.5={}m³。", 150, 510),
    ("（2）20×3×1.5={}m³；", 90, 70),
    ("②罐区：20×3×1.5={}m³；", 90, 70),
    ("单罐50m³，2×50×0.85={}m³。", 85, 58),
    ("泄漏量为0.35kg/s×10min≈{}kg。", 210, 120),
    ("雨量10×12mm×1.5hm²={}m³。", 180, 108),
    ("2个40m³储罐×0.85×0.8={}t。", 54.4, 45.4),
    ("用水量（15L/s+20L/s）×2h×3600={}m³。", 252, 225),
    ("储量为12×4等于{}t。", 48, 84),
    (r"$V=\frac{{120+60}}{{2+4}}\times 3={}\mathrm{{m}}^{{3}}$", 90, 60),
    (r"$u=0.5\times\sqrt{{2\times 8}}={}$", 2, 8),
]


@pytest.mark.parametrize(("text", "right", "wrong"), WRITTEN)
def test_a_right_result_passes_and_a_wrong_one_is_an_error(text, right, wrong):
    assert arithmetic(text.format(right)) == []
    assert arithmetic(text.format(wrong)) == [("error", wrong, pytest.approx(right, rel=1e-3))]


@pytest.mark.parametrize(
    "text",
    [
        # Printed digits.
        "用水量17×4×3.4=232m³。",
        "用水量45×4×3.6=650m³。",
        "用水量45×4×3.6≈700m³。",
        "泄漏量0.426×1800=767.5kg。",
        "泄漏量0.03×600=20.4kg。",
        "合计0.01+0.02+0.01=0.05。",
        # A change of unit that is not written.
        "用水量25×3=270m³。",
        "用水量25×3×3600=270m³。",
        "存量200×15=3t。",
        "泄漏10min，0.35×10=210kg。",
        "日降雨量12mm，汇水面积1.5ha，雨水量12×1.5=180m³。",
        # Brackets and superscripts that were lost or left out.
        "用水量15+10×3×3.6=270m³。",
        "浓度为120/4×6=5mg/L。",
        "面积为3.14×0.0052=7.85×10-5m²。",
        "面积为(0.4÷2)2×3.14=0.1256m²。",
        "用水量25×10800/103=270m³。",
        "存量3×2×105=630kg。",
        "存量100(50×2)+30=130t。",
        "存量2×15=30×0.8=24t。",
        "总量(50+200-400)+0+35=35m³。",
        "总量100×1+20%=120m³。",
        "消防水量25L/s，3×3600=270m³。",
        # Only the end of a working, or no working at all.
        "V=V1+20+30=150m³。",
        "V=πr²×3×2=75.4m³。",
        "V=200的80%×2=320m³。",
        "用水量为200加上30×2=260m³。",
        "C=ln(20)×3×2=17.97。",
        "Q=q1/Q1+q2/Q2=0.35。",
        "1500 24×6=375m³",
        "配比为甲:乙=3:1，1:2+1=4。",
        "用水量为20~30×2=40~60m³。",
        "储罐Φ3×5=35m³。",
        "K=1.2×10-5=0.0104m/d。",
        "半衰期t1/2=30d，L×B×H=10×5×3m。",
        "罐区1-2=300m³。",
        "叠加后85+85=88dB。",
        "2×3=6x，5÷0=3，9^9^9^9=1，" + "(" * 300 + "1+1=2。",
        "事故池有效容积150m³（10m×6m×3m）。",
        "储量34t（2×25m³）。",
    ],
)
def test_what_is_no_mistake_passes(text):
    assert arithmetic(text) == []


@pytest.mark.parametrize(
    ("text", "stated", "right"),
    [
        ("存量2×15×0.8×1.15=26.7t。", 26.7, 27.6),
        ("用水量45×4×3.6=700m³。", 700, 648),
        ("最大储存量1.5t（25kg×80桶）。", 1.5, 2),
        ("事故池容积280m³（10m×6m×3m）。", 280, 180),
        ("存量0.04+0.25=0.65t。", 0.65, 0.29),
        ("储量2×50m³=79t。", 79, 100),
    ],
)
def test_what_may_have_an_explanation_is_a_warning(text, stated, right):
    assert arithmetic(text) == [("warning", stated, right)]


def test_each_link_of_a_chain_is_checked_by_itself():
    assert arithmetic("总量=20×3+15×2=60+30=80m³。") == [("error", 80, 90)]
    assert arithmetic("总量=20×3+15×2=50+30=80m³。") == [("error", 80, 90)]


def test_an_equation_may_run_over_several_paragraphs():
    assert arithmetic("总量=20×3+", "15×2", "=90m³") == []
    assert arithmetic("总量=20×3+", "15×2", "=70m³") == [("error", 70, 90)]


def test_a_cell_is_read():
    assert arithmetic("项目|算法\n围堰|12×8×1.5=114m³") == [("error", 114, 144)]


def test_only_the_risk_chapter_and_what_feeds_it_are_read():
    assert arithmetic("食堂用水50×20=1200L。", heading="3 工程分析") == []
    assert arithmetic("甲苯最大储存量为50×20=1200kg。", heading="3 工程分析") == [("error", 1200, 1000)]


def test_it_yields_to_a_specific_rule_on_the_same_figure():
    stocks = "名称|最大存在量/t|临界量/t|Q值\n甲苯|2|10|0.2\n丙酮|3|10|0.3"
    found = findings(stocks, "本项目Q=0.2+0.3=0.8＜1，环境风险潜势为Ⅰ。")
    assert [each.fact for each in found] == ["hj169.q"]


def test_it_shows_what_follows_where_the_wrong_figure_was_carried_on():
    stocks = "名称|最大存在量/t|临界量/t|Q值\n甲苯|8.1|10|0.81\n合计|<|<|0.81"
    [found] = findings("按30×0.7×0.87=8.1t计。", stocks, "本项目Q＜1，环境风险潜势为Ⅰ。")
    assert (found.rule, found.changes_grade) == ("ARITH-01", True)
    assert [place.quote for place in found.also_at] == ["甲苯 | 8.1 | 10 | 0.81"]
    assert next(each.expected for each in found.consequences if each.fact == "hj169.q") == pytest.approx(1.827)


def test_a_right_working_is_never_accused_however_its_result_is_rounded():
    chance, lines = random.Random(14), []
    for _ in range(150):
        a, b, c = (round(chance.uniform(1, 200), chance.randrange(3)) for _ in range(3))
        working, value = chance.choice(
            [(f"{a}×{b}÷{c}", a * b / c), (f"（{a}+{b}）×{c}%", (a + b) * c / 100), (f"{a}+{b}/{c}", a + b / c)]
        )
        lines.append(f"存量为{working}={value:.{chance.randrange(4)}f}t。")
    assert arithmetic(*lines) == []


def test_an_equation_object_of_word_is_read(tmp_path):
    def run(text):
        return f"<m:r><m:t>{text}</m:t></m:r>"

    fraction = f"<m:f><m:num>{run('120+60')}</m:num><m:den>{run('2+4')}</m:den></m:f>"
    square = f"<m:sSup><m:e>{run('3')}</m:e><m:sup>{run('2')}</m:sup></m:sSup>"
    report = docx.Document()
    report.add_heading("6 环境风险评价")
    equation = f"<m:oMath {nsdecls('m')}>{run('V=')}{fraction}{run('×')}{square}{run('=207')}</m:oMath>"
    report.add_paragraph()._p.append(parse_xml(equation))
    report.save(tmp_path / "report.docx")
    [found] = checker().check(tmp_path / "report.docx").findings
    assert (found.rule, found.stated, found.expected) == ("ARITH-01", 207, 270)
