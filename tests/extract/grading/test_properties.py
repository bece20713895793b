from hypothesis import given, settings
from hypothesis import strategies as st

from tests.extract.grading.reading import RISK, read, said
from tests.extract.grading.test_prose import QUOTATIONS

seeded = settings(derandomize=True, max_examples=60, deadline=None, database=None)

POTENTIALS = {"I": "Ⅰ", "II": "Ⅱ", "III": "Ⅲ", "IV": "Ⅳ", "IV+": "Ⅳ+"}
MEDIA = {"air": "大气", "surface_water": "地表水", "groundwater": "地下水"}
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
FRAGMENTS = """
本项目 Q = ＜ 1 0.5 M1 P2 E3 F1 D2 Ⅲ 级 类 ， 。 为 当 时 风险潜势 评价等级 大气 地下水 ☑ □ 合计 序号 / 万 人
M分值 生产工艺 数量 名称 距离 人口数 5km 包气带 厚度 m 敏感目标名称 水质目标 专项 否
"""
words = st.lists(st.sampled_from(FRAGMENTS.split()), max_size=5).map("".join)


@seeded
@given(st.decimals("0.0001", "9999", places=4), st.sampled_from(["Q=", "Q值为", "（Q）为 ", "Q总="]), st.booleans())
def test_q_keeps_its_digits_however_it_is_typed(q, link, is_wide):
    sentence = f"本项目{link}{q}。"
    assert said(read(RISK, sentence.translate(FULL_WIDTH) if is_wide else sentence)) == {f"q={q}"}


@seeded
@given(st.permutations(list(MEDIA)), st.lists(st.sampled_from(list(POTENTIALS)), min_size=3, max_size=3))
def test_prose_and_tables_give_each_medium_its_own_potential(media, values):
    names, numerals = [MEDIA[medium] for medium in media], [POTENTIALS[value] for value in values]
    pairs = list(zip(names, numerals, strict=True))
    layouts = [
        f"本项目{'、'.join(names)}风险潜势分别为{'、'.join(numerals)}。",
        "本项目" + "，".join(f"{name}环境风险潜势为{numeral}级" for name, numeral in pairs) + "。",
        "要素|风险潜势\n" + "\n".join(map("|".join, pairs)),
        f"要素|{'|'.join(names)}\n风险潜势|{'|'.join(numerals)}",
    ]
    for layout in layouts:
        assert said(read(RISK, layout)) == {f"potential.{m}={v}" for m, v in zip(media, values, strict=True)}


@seeded
@given(st.lists(st.sampled_from(QUOTATIONS), max_size=4), st.lists(st.sampled_from(QUOTATIONS), max_size=4))
def test_quotations_around_a_claim_do_not_change_it(before, after):
    claim = "按HJ 169-2018，本项目环境风险潜势为Ⅲ，评价等级为二级。"
    assert said(read("环境影响报告书", RISK, *before, claim, *after)) == {"potential=III", "level=2"}


@seeded
@given(st.lists(st.lists(words, min_size=4, max_size=4), min_size=1, max_size=5), st.lists(words, max_size=6))
def test_any_jumble_is_read_without_failing_and_every_statement_has_a_place(rows, sentence):
    report = read(RISK, "".join(sentence), "\n".join(map("|".join, rows)))
    assert all(one.where for item in report.walk() for statements in item.stated.values() for one in statements)
