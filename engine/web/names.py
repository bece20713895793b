"""A client's file name is a label. It is shown, and offered back for a download, but never opened."""

import re
from urllib.parse import quote

from ..render.console import inert

_LONGEST = 160
_SUFFIX = re.compile(r"\.\w{1,8}$")
_NOT_ON_WINDOWS = re.compile(r'[<>:"/\\|?*]')


def label_of(sent: str) -> str:
    """The last part of the name, on one line and of a bounded length, with its suffix."""
    name = " ".join(inert(re.split(r"[/\\]", sent)[-1]).split())
    suffix = "".join(_SUFFIX.findall(name))
    return name.removesuffix(suffix)[:_LONGEST] + suffix or "report"


def attachment(label: str, title: str, suffix: str) -> str:
    """The Content-Disposition of a document about the report with this label."""
    name = _NOT_ON_WINDOWS.sub("_", f"{_SUFFIX.sub('', label)[:60]}-{title}{suffix}")
    return f"attachment; filename=\"envrisk{suffix}\"; filename*=UTF-8''{quote(name, safe='')}"
