"""Take a name apart as reports write it: marks, concentration, brackets, and words for grade, state and container."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from ..model.notation import tidy

_LOOK_ALIKES = str.maketrans("醋脲脂", "乙尿酯", "-—_'′’·•()[] \t\r\n")
_LOOSE = re.compile(r"[,.、合](?:(?<=水合)|(?<=[0-9A-Za-z][,.、])(?=[0-9A-Za-z]))")

# Circled and raised numbers must go before tidying, which makes plain digits of them.
_RAISED_MARK = re.compile(r"[①-⑳※★☆▲△†]|(?<=[\u4e00-\u9fff)）])[¹²³⁴⁵⁶⁷⁸⁹]+")
_MARK = re.compile(r"\*+|[\[(]注?\d{1,2}[\])]|注\d{0,2}$|^\d{1,3}[.、)](?=[\u4e00-\u9fff])|[:;,。]$")
_BRACKETS = str.maketrans("[]【】〔〕{}", "()()()()")
_INNERMOST = re.compile(r"\(([^()]*)\)")
_PERCENT = re.compile(
    r"(?:质量分数|质量浓度|浓度|含量|纯度)?[为约:]?(?:[≥≤><]=?|大于|小于|不低于)?"
    r"(?:\d{1,3}(?:\.\d{1,4})?%?[-~至])?(\d{1,3}(?:\.\d{1,4})?)(?:wt)?%(?:wt|以上|以下|左右)?(?:浓度)?的?"
)
_CONVERTED = re.compile(r"折|以.{1,12}计|按.{1,12}计|换算")
_CONVERTED_TO = re.compile(r"^(?:已?(?:折|换)[算合纯]?[为成]?纯?|以|按)|(?:离子|元素)?计算?$")
_LEAD_IN = re.compile(
    r"^(?:主要|有效|危险|有害)?(?:成分|成份|组分)[为是:]?|^(?:含有?|包括|即|又名|俗称|主要为|参照)|等$"
)
_SEPARATOR = re.compile(
    r"(?<![0-9N])[、,]|[、,](?![0-9N])|[/;+:]|(?<=[\u4e00-\u9fff])-(?=[\u4e00-\u9fff])|以及|及(?!其)|和|与"
)

HYDRATE = re.compile(r"^[一二三四五六七八九十]{1,2}水合?|[·•.]\d{0,2}H2O$")
_PREFIX = re.compile(
    r"^(?:废弃?|液态|液体|液化|液|气态|固体|固态|无水|(?:工业|食品|电子|医药|医用|试剂|电池|电镀|车用)级?|分析纯|化学纯|优级纯|"
    r"高纯|精制|[浓稀纯精粗]|回收|副产品?|成品|原料|[桶瓶罐袋]装|压缩|管道|在线|金属|-?\d{1,3}[#号]|"
    r"备用|应急|[轻重]质|(?:发电机|设备|叉车|锅炉|食堂|实验室?)用?|[A-Z][A-Z-]{0,5}\d{2,3}[#号]?(?=.*油$)|"
    r".{2,12}中(?:所?含有?)?的?)"
)
_SUFFIX = re.compile(
    r"(?:溶液|水溶液|[储贮]罐区?|罐区|(?:中间|计量|高位|缓冲|原料|成品|日用|卧式|立式)[罐槽]|[储贮]槽|球罐|[罐槽]车?|钢瓶|气瓶|"
    r"(?<=[罐槽釜])[A-Z]{0,2}-?\d{1,5}[A-Z]?|单体|消毒[液剂]|"
    r"管[道线]|仓库|气体|蒸[气汽]|试剂|原料|产品|[气液类]|AR|GR|\d{1,2}#)$"
)
_SOLUTION = re.compile("溶液|^稀")
_MIXTURE = re.compile("溶液|母液|混合|^[废粗稀含]|[水液]$")
_SELDOM_PURE = re.compile("[酸水液剂漆墨胶料醛钠]$")
_LONGEST_NAME = 200


@dataclass(frozen=True, slots=True)
class Spelling:
    """``whole`` is the name without marks and concentration; ``head`` also lacks the brackets, which are ``asides``."""

    whole: str
    head: str
    asides: tuple[str, ...]
    percent: Fraction | None
    converted: bool

    @property
    def dissolved(self) -> bool:
        return bool(_SOLUTION.search(self.whole))


def name_key(name: str) -> str:
    """One key for the spellings of a tidied name that differ in hyphens, commas, brackets or variant characters."""
    return _LOOSE.sub("", name.translate(_LOOK_ALIKES))


def name_keys(names: Iterable[str]) -> list[str]:
    """The keys of the catalog's own names, in one pass for speed."""
    return name_key("\0".join(names)).split("\0")


def take_apart(written: str) -> Spelling:
    text = _MARK.sub("", "".join(tidy(_RAISED_MARK.sub("", written[:_LONGEST_NAME])).split())).translate(_BRACKETS)
    percents = {Fraction(percent) for percent in _PERCENT.findall(text)}
    whole = head = _PERCENT.sub("", text).replace("()", "").strip("-,:")
    asides: list[str] = []
    while inner := _INNERMOST.findall(head):
        asides += inner
        head = _INNERMOST.sub("", head)
    percent = percents.pop() if len(percents) == 1 else None
    return Spelling(
        whole=whole,
        head=head,
        asides=tuple(_CONVERTED_TO.sub("", aside) for aside in asides),
        percent=percent if percent and percent <= 100 else None,
        converted=bool(_CONVERTED.search(text)),
    )


def bare_forms(name: str) -> Iterator[str]:
    """The name, then what is left as words for grade, state and container come off its ends, longest first."""
    forms, waiting = {name}, [name]
    while waiting:
        form = waiting.pop()
        shorter = {affix.sub("", form, count=1) for affix in (_PREFIX, _SUFFIX, HYDRATE)} | {form.removesuffix("溶液")}
        waiting += shorter - forms
        forms |= shorter
    return iter(sorted(filter(None, forms), key=lambda form: (-len(form), form)))


def parts(listed: str) -> list[str]:
    """The names in a list such as 含甲苯、二甲苯等."""
    return [name for part in _SEPARATOR.split(listed) if (name := _LEAD_IN.sub("", part))]


def names_a_mixture(name: str) -> bool:
    return bool(_MIXTURE.search(name))


def is_seldom_pure(name: str) -> bool:
    """Acids and preparations are often entered as their active part without a word about it."""
    return bool(_SELDOM_PURE.search(name))


def without_waste(name: str) -> str:
    """机油 for 废机油."""
    return name.removeprefix("废")
