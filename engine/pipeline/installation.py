"""Where this installation keeps its data, and a fingerprint of all that decides a result."""

import hashlib
from functools import cache
from importlib.resources import files
from pathlib import Path

from ..version import VERSION

_DECIDING_STAGES = (
    "model",
    "readers",
    "substances",
    "calculators",
    "forms",
    "extract",
    "facts",
    "inference",
    "pipeline",
    "auditing",
)


def data_folder(name: str) -> Path:
    return Path(str(files(f"envrisk.{name}")))


@cache
def fingerprint() -> str:
    """Of the code and the catalog, so that a stored result is not reused after either has changed."""
    digest = hashlib.sha256(VERSION.encode())
    engine = Path(__file__).parent.parent
    for folder in (data_folder("catalog"), *(engine / stage for stage in _DECIDING_STAGES)):
        paths = (path for path in folder.rglob("*") if path.suffix in (".py", ".yaml", ".csv"))
        for path in sorted(paths, key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
