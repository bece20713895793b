"""What stops an audit."""

from ..model.errors import EnvriskError
from ..model.text import Text

RESUMABLE = Text(
    "已保存的结果不会丢失，再次运行将从中断处继续。", " Stored results are safe, and the next run resumes."
)


class AuditError(EnvriskError):
    """An audit cannot go on. What it has stored is safe."""


def failure(subject: object, cause: Text) -> AuditError:
    return AuditError(Text(f"{subject}：", f"{subject}: ") + cause)
