"""Draws charts: as SVG for a page, and as an image file. Matplotlib is imported only when there is one to draw."""

from __future__ import annotations

import io
import re
import threading
import unicodedata
import warnings
from collections.abc import Callable, Sequence
from functools import cache
from html import escape
from itertools import cycle
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..model.chart import Chart, Series
from ..model.errors import EnvriskError
from ..model.text import Language, Text
from ..runtime.files import write_file

if TYPE_CHECKING:
    from matplotlib.axes import Axes

IMAGE_SUFFIXES = (".png", ".svg")

_NOT_AN_IMAGE = Text("{name}：图片只能保存为 .png 或 .svg", "{name}: an image can be saved only as .png or .svg")
_NO_CHARTS = Text("没有可绘制的大气预测结果", "there are no air predictions to draw")
_CHINESE_FONTS = (
    *("Microsoft YaHei", "SimHei", "PingFang SC", "Hiragino Sans GB", "Noto Sans CJK SC", "Source Han Sans SC"),
    *("WenQuanYi Micro Hei", "WenQuanYi Zen Hei", "Noto Sans CJK JP", "SimSun", "Droid Sans Fallback"),
)
_BLUE, _RED, _AMBER, _INK, _GREY = "#1f5f99", "#b3261e", "#c77700", "#22272e", "#6a737d"
_COLOURS = {"band": (_BLUE,), "line": (_BLUE, _GREY), "points": (_INK, _RED, _AMBER)}
_ENDPOINT_COLOURS = (_RED, _AMBER)
_WIDTH, _HEIGHT, _NOTE_LINE = 7.2, 4.6, 0.17  # inches
_NOTE_COLUMNS, _LABEL_COLUMNS = 116, 24
_MOST_PIXELS = 60_000  # down one image
_SIZE = re.compile(r'\b(?:width|height)="[\d.]+pt" ')
_UNREFERENCED_ID = re.compile(r'(?<=<g) id="[\w.]+"')
_DRAWING = threading.Lock()  # matplotlib's settings are global

Wording = Callable[[Text], str]


def chart_svg(chart: Chart, language: Language) -> str:
    """An ``<svg>`` element with the chart's title and note, which fills the width that it is given.

    Words stay text, so the browser sets them and no font need be installed here.
    """
    document = _render([chart], lambda text: _printable(text(language)), "svg").decode("utf-8")
    element = _UNREFERENCED_ID.sub("", _SIZE.sub("", document[document.index("<svg") :], count=2))
    return f'<svg role="img" aria-label="{escape(_printable(chart.title(language)))}"{element.removeprefix("<svg")}'


def save_charts(charts: Sequence[Chart], path: Path, language: Language) -> None:
    if (suffix := path.suffix.lower()) not in IMAGE_SUFFIXES:
        raise EnvriskError(_NOT_AN_IMAGE.fill(name=path.name))
    write_file(path, chart_image(charts, suffix, language))


def chart_image(charts: Sequence[Chart], suffix: str, language: Language) -> bytes:
    """The charts, one below another. A PNG is in English on a machine that has no Chinese font."""
    if not charts:
        raise EnvriskError(_NO_CHARTS)
    if suffix == ".png" and not _installed_chinese_fonts():
        return _render(charts, lambda text: _without_chinese(_printable(text.en)), "png")
    return _render(charts, lambda text: _printable(text(language)), suffix[1:])


def _render(charts: Sequence[Chart], say: Wording, image_format: str) -> bytes:
    from matplotlib import style
    from matplotlib.figure import Figure

    fonts = _CHINESE_FONTS if image_format == "svg" else _installed_chinese_fonts()
    settings: dict[str, Any] = {
        "font.family": ["sans-serif"] if image_format == "svg" else ["DejaVu Sans", *fonts],
        "font.sans-serif": [*fonts, "DejaVu Sans"],
        "font.size": 9,
        "text.parse_math": False,
        "svg.fonttype": "none",
        "svg.hashsalt": "envrisk",
    }
    unstamped = dict.fromkeys(("Creator", "Date", "Format", "Type") if image_format == "svg" else ("Software",))
    notes = [_wrapped(say(chart.note), _NOTE_COLUMNS) if chart.note else [] for chart in charts]
    heights = [height for note in notes for height in (_HEIGHT, _NOTE_LINE * (len(note) + 1))]
    image = io.BytesIO()
    with _DRAWING, style.context(["default", settings]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(_WIDTH, sum(heights)), layout="constrained")
        panels = figure.subfigures(len(heights), height_ratios=heights, squeeze=False)[:, 0]
        for chart, note, panel, footer in zip(charts, notes, panels[::2], panels[1::2], strict=True):
            _draw(panel.subplots(), chart, say)
            panel.legend(loc="outside lower center", ncols=2, frameon=False, fontsize=8)
            footer.text(0.02, 0.95, "\n".join(note), va="top", fontsize=7.5, color=_GREY, linespacing=1.4)
        figure.savefig(image, format=image_format, dpi=min(160, _MOST_PIXELS / sum(heights)), metadata=unstamped)
    return image.getvalue()


def _draw(axes: Axes, chart: Chart, say: Wording) -> None:
    from matplotlib.ticker import NullFormatter

    colours = {style: cycle(_COLOURS.get(style, _ENDPOINT_COLOURS)) for style in {s.style for s in chart.series}}
    for series in chart.series:
        _draw_series(axes, series, next(colours[series.style]), say)
    if chart.kind == "curve":
        axes.set_xscale("log")
        axes.set_yscale("log")
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: f"{value:.10g}")
            axis.set_minor_formatter(NullFormatter())
    else:
        axes.set_aspect("equal", adjustable="datalim")
    axes.set_title(say(chart.title), loc="left", fontsize=10.5)
    axes.set(xlabel=say(chart.x_label), ylabel=say(chart.y_label), axisbelow=True)
    axes.grid(color="#e4e7eb", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)


def _draw_series(axes: Axes, series: Series, colour: str, say: Wording) -> None:
    from matplotlib.patches import Circle

    look: dict[str, Any] = {"color": colour, "label": say(series.label)}
    match series.style:
        case "line":
            axes.plot(series.x, series.y, linewidth=1.4, **look)
        case "band":
            axes.fill_between(series.x, series.y, series.y_high, alpha=0.2, linewidth=0, **look)
        case "level":
            axes.axhline(series.y[0], linestyle="--", linewidth=1, **look)
        case "outline":
            axes.fill(series.x, series.y, alpha=0.35, linewidth=1, **look)
        case "circle":
            axes.add_patch(Circle((0, 0), series.x[0], fill=False, linestyle="--", linewidth=1, **look))
            axes.autoscale_view()
        case "points":
            axes.plot(series.x, series.y, "o", markersize=4, zorder=3, **look)
            # Neighbours take turns above and below, since receptors stand in a row.
            for name, x, y, lift in zip(
                series.point_labels, series.x, series.y, cycle((6, -13, 17, -24)), strict=False
            ):
                shown = "".join(_wrapped(say(Text.same(name)), _LABEL_COLUMNS)[:1])
                axes.annotate(shown, (x, y), (0, lift), textcoords="offset points", ha="center", fontsize=7.5)


@cache
def _installed_chinese_fonts() -> tuple[str, ...]:
    from matplotlib.font_manager import fontManager

    installed = {font.name for font in fontManager.ttflist}
    return tuple(name for name in _CHINESE_FONTS if name in installed)


def _printable(words: str) -> str:
    """Control characters are not allowed in XML."""
    return "".join(each if each.isprintable() else " " for each in words)


def _is_wide(character: str) -> bool:
    return unicodedata.east_asian_width(character) in "WF"


def _without_chinese(words: str) -> str:
    return "".join("?" if _is_wide(each) else each for each in words)


def _wrapped(words: str, columns: int) -> list[str]:
    """Break between English words or Chinese characters, of which each takes two columns."""
    lines, used = [""], 0
    for piece in re.findall(r"(?:[!-~]{1,20}|.)[ ，。；：、）]?", words):
        width = sum(2 if _is_wide(each) else 1 for each in piece)
        if used + width > columns:
            lines.append("")
            used = 0
        lines[-1] += piece
        used += width
    return lines
