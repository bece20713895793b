"""A made-up intake of Word reports, in which the faults are known.

Each report is the filler of ``big_report`` around a risk chapter of its own. Report ``n`` is the same in every intake.
"""

from __future__ import annotations

import io
import random
import zipfile
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path

from benchmarks.big_report import Part, paragraph_xml, parts, table_xml

# In each hundred reports, by the last two digits of the number.
CORRUPT, UNDERSTATED, WRONG_TOTAL, COPIED = (7, 57), (11, 41, 71), (13, 23, 33, 43, 53, 63), (99,)

# Thresholds in tonnes, from HJ 169-2018 table B.1.
_LISTED = {
    "甲醇": 10, "甲苯": 10, "丙酮": 10, "二甲苯": 10, "乙酸乙酯": 10, "异丙醇": 10, "苯乙烯": 10, "硫酸": 10,
    "磷酸": 10, "硝酸": 7.5, "次氯酸钠": 5, "甲醛": 0.5, "柴油": 2500, "机油": 2500,
}  # fmt: skip
_UNLISTED = ("清洗剂", "固化剂", "脱模剂")
_HEADING, _PARTS_IN_CHAPTER = "环境风险评价", 5
_MAIN_PART = "word/document.xml"
_REPORTS_IN_FOLDER = 500


def write_intake(folder: Path, numbers: range, pages: int) -> None:
    with ProcessPoolExecutor() as pool:
        for _ in pool.map(partial(_write, folder, pages), numbers, chunksize=50):
            pass


def planted(kind: tuple[int, ...], reports: int) -> int:
    return sum(number % 100 in kind for number in range(reports))


def _write(folder: Path, pages: int, number: int) -> None:
    # Lengths run evenly from half to one and a half times the mean. A section is two pages.
    package, start, before, after = _shell(max(2, round(pages / 2 * (0.5 + number % 11 / 10))))
    stream = io.BytesIO(package)
    with zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(_MAIN_PART, b"".join((start, _xml(_cover(number)), before, _xml(_chapter(number)), after)))
    data = stream.getvalue()
    path = folder / f"{number // _REPORTS_IN_FOLDER:03}" / f"报告{number:06}.docx"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data[:-1000] if number % 100 in CORRUPT else data)


@cache
def _shell(sections: int) -> tuple[bytes, bytes, bytes, bytes]:
    """A Word file without its main part; then that part up to the cover, up to the chapter, and after it."""
    import docx

    blank, package = io.BytesIO(), io.BytesIO()
    docx.Document().save(blank)
    with zipfile.ZipFile(blank) as source, zipfile.ZipFile(package, "w", zipfile.ZIP_DEFLATED) as target:
        for name in set(source.namelist()) - {_MAIN_PART}:
            target.writestr(name, source.read(name))
        start, body, end = source.read(_MAIN_PART).partition(b"<w:body>")
    filler = list(parts(sections))
    chapter = filler.index(_HEADING)
    return package.getvalue(), start + body, _xml(filler[:chapter]), _xml(filler[chapter + _PARTS_IN_CHAPTER :]) + end


def _xml(content: Iterable[Part]) -> bytes:
    return "".join(paragraph_xml(p) if isinstance(p, str) else table_xml(p) for p in content).encode()


def _cover(number: int) -> Iterator[Part]:
    yield "建设项目环境影响报告表"
    yield f"项目名称：第{number}号生产线建设项目"
    yield f"建设单位：第{number}号制造有限公司"
    yield f"编制单位：第{number % 61}号环保科技有限公司"


def _chapter(number: int) -> Iterator[Part]:
    kind = number % 100
    chance = random.Random(number - 1 if kind in COPIED else number)
    names = chance.sample(list(_LISTED), chance.randint(5, 12))
    # The ratios come to less than 1, so a simple analysis is right unless a fault is planted.
    stocks = [(name, round(chance.uniform(0.01, 0.07) * min(_LISTED[name], 10), 3), _LISTED[name]) for name in names]
    if chance.random() < 0.2:
        stocks.append((chance.choice(_UNLISTED), 0.5, chance.choice((50, 100))))
    if kind in UNDERSTATED:
        stocks.append(("正己烷", chance.randint(12, 40), 500))  # its threshold is 10
    rows = [[name, f"{held:g}", f"{limit:g}", f"{held / limit:.6f}"] for name, held, limit in stocks]
    total = f"{sum(float(row[-1]) for row in rows) + 0.1 * (kind in WRONG_TOTAL):.6f}"
    yield _HEADING
    yield "本章依据《建设项目环境风险评价技术导则》（HJ 169-2018）编制。"
    yield "表4-20 建设项目Q值确定表"
    yield [["危险物质名称", "最大存在总量/t", "临界量/t", "Q值"], *rows, ["合计", "", "", total]]
    yield f"本项目Q={total}＜1，环境风险潜势为Ⅰ，评价工作等级为简单分析。"
