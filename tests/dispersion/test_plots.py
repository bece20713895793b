import pytest
from lxml import etree

from envrisk.model.chart import Chart, Series
from envrisk.model.errors import EnvriskError
from envrisk.model.text import Text
from envrisk.render import plots

HOSTILE = '<script>"$\\frac{$\x1b[0m'
CHART = Chart(
    kind="map",
    title=Text("氯气" + HOSTILE, "chlorine" + HOSTILE),
    x_label=Text("距离", "distance"),
    y_label=Text("宽度", "width"),
    series=[
        Series(style="outline", label=Text("范围", "footprint"), x=[0, 50, 100, 50], y=[0, 9, 0, -9]),
        Series(style="circle", label=Text("圆", "circle"), x=[40]),
        Series(style="points", label=Text("点", "points"), x=[70, 90], y=[0, 0], point_labels=["东村", HOSTILE]),
    ],
    note=Text("说明" * 80, "a long note " * 30),
)


def test_words_from_a_report_stay_text_and_the_picture_is_the_same_each_time():
    drawn = plots.chart_svg(CHART, "zh")
    root = etree.fromstring(drawn)
    assert "script" not in {etree.QName(element).localname for element in root.iter("{*}*")}
    assert '氯气<script>"$\\frac{$' in "".join(root.itertext())
    assert "东村" in drawn
    assert plots.chart_svg(CHART, "zh") == drawn


@pytest.mark.parametrize(("name", "start"), [("图.PNG", b"\x89PNG"), ("a.svg", b"<?xml")])
def test_charts_are_saved_by_suffix(tmp_path, name, start):
    plots.save_charts([CHART, CHART], tmp_path / name, "en")
    assert (tmp_path / name).read_bytes().startswith(start)


def test_without_a_chinese_font_a_png_is_in_english(tmp_path, monkeypatch):
    monkeypatch.setattr(plots, "_installed_chinese_fonts", tuple)
    for language in ("zh", "en"):
        plots.save_charts([CHART], tmp_path / f"{language}.png", language)
    assert (tmp_path / "zh.png").read_bytes() == (tmp_path / "en.png").read_bytes()


@pytest.mark.parametrize(("charts", "name", "reason"), [([CHART], "a.gif", ".png or .svg"), ([], "a.png", "no air")])
def test_what_cannot_be_saved_is_refused(tmp_path, charts, name, reason):
    with pytest.raises(EnvriskError, match=reason):
        plots.save_charts(charts, tmp_path / name, "en")
    assert not list(tmp_path.iterdir())
