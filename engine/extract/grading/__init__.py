"""What a report claims under HJ 169-2018, from Q to the evaluation level. The stock tables are read elsewhere."""

from ...model.dossier import Dossier
from ..source import Source
from .claims import record
from .prose import read_prose
from .scopes import of_the_whole_site
from .settings import qualify
from .tables import read_tables
from .ticks import ticks_in_prose
from .topics import contexts, is_graded_otherwise

__all__ = ["PAGE_CUES", "extract"]

_TABLE_WORDS = (
    "潜势", "M值", "M分值", "评估依据", "敏感特征", "敏感程度", "人口数", "功能敏感性", "防污性能", "受纳水体名称",
    "敏感目标分级", "风险评价自查", "专项评价", "简单分析", "风险评价等级", "风险评价工作等级", "风险评价范围",
)  # fmt: skip
PAGE_CUES = "|".join(r"\s*".join(word) for word in _TABLE_WORDS)


def extract(source: Source, dossier: Dossier) -> None:
    if not source.standard.startswith("hj169") if source.standard else is_graded_otherwise(source):
        return
    about = contexts(source)
    in_tables = read_tables(source, about, dossier.report)
    claims = [*in_tables, *read_prose(source, about), *ticks_in_prose(source.passages)]
    record(qualify(of_the_whole_site(claims, dossier.report)), dossier.report)
