"""How one server is set up."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path

from ..model.text import Language
from ..runtime import TIME_LIMIT_SECONDS

MEGABYTE = 2**20
DEFAULT_HOST = "127.0.0.1"
DEFAULT_PORT = 8169
DEFAULT_UPLOAD_MEGABYTES = 200


@dataclass(frozen=True, slots=True)
class Settings:
    """``names`` are further host names that the server answers to. ``seconds`` is the time limit for one file."""

    data: Path
    language: Language = "zh"
    host: str = DEFAULT_HOST
    port: int = DEFAULT_PORT
    token: str | None = None
    names: tuple[str, ...] = ()
    audit: Path | None = None
    rules: tuple[Path, ...] = ()
    standard: str | None = None
    seconds: float = TIME_LIMIT_SECONDS
    upload_bytes: int = DEFAULT_UPLOAD_MEGABYTES * MEGABYTE


def user_data_folder() -> Path:
    if sys.platform == "win32":
        base = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
    elif sys.platform == "darwin":
        base = Path.home() / "Library" / "Application Support"
    else:
        base = os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share"
    return Path(base) / "envrisk"
