"""What writing a Word document and commenting on one have in common: runs of plain text, and the zip around them."""

import io
import shutil
import zipfile
from collections.abc import Mapping
from html import escape

from .console import inert

_NO_DATE = (1980, 1, 1, 0, 0, 0)
_TEXT = '<w:t xml:space="preserve">'


def run(text: str, properties: str = "") -> str:
    """The XML of a run that shows ``text`` as it is, whatever markup or control characters it holds."""
    if not text:
        return ""
    lines = (f"{_TEXT}{escape(line, quote=False)}</w:t>" for line in inert(text).split("\n"))
    content = "<w:br/>".join(lines).replace("\t", f"</w:t><w:tab/>{_TEXT}")
    return f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}{content}</w:r>"


def repacked(package: bytes, parts: Mapping[str, bytes], *, undated: bool = False) -> bytes:
    """The zip with ``parts`` replaced or added. Other members keep their content and order, and no clock is read."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(package)) as source, zipfile.ZipFile(stream, "w") as target:
        members = {member.filename: member for member in source.infolist()}
        for name in members | dict(parts):
            old = members.get(name)
            new = zipfile.ZipInfo(name, _NO_DATE if undated or not old else old.date_time)
            new.compress_type = old.compress_type if old else zipfile.ZIP_DEFLATED
            new.create_system = 0  # else it names the system that we run on
            if name in parts:
                target.writestr(new, parts[name])
            else:
                with source.open(members[name]) as reading, target.open(new, "w") as writing:
                    shutil.copyfileobj(reading, writing)
    return stream.getvalue()
