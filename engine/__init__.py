"""Check Chinese environmental risk reports by deriving them again.

The names in ``__all__`` are the public interface. Every other module is private, and may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import VERSION

if TYPE_CHECKING:
    from .auditing import audit
    from .model.errors import EnvriskError
    from .model.result import Finding, Result
    from .pipeline.api import check, read

__all__ = ["EnvriskError", "Finding", "Result", "audit", "check", "read"]
__version__ = VERSION

# Imported on first use, so that a command pays only for the stages that it runs.
_HOMES = {
    "EnvriskError": ".model.errors",
    "Finding": ".model.result",
    "Result": ".model.result",
    "audit": ".auditing",
    "check": ".pipeline.api",
    "read": ".pipeline.api",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)
