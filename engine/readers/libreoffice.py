"""Older and open formats, which an installed LibreOffice converts to .docx or .xlsx for us."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import BinaryIO

from ..model.errors import UnreadableError
from ..model.text import Text
from . import causes, limits

_NOT_INSTALLED = Text(
    "读取 {kind} 文件需要 LibreOffice，但未找到；请用 Word 或 WPS 另存为 .{target}，"
    "或安装 LibreOffice（可用环境变量 ENVRISK_SOFFICE 指定其位置）",
    "reading a {kind} file needs LibreOffice, which was not found; save the file as .{target} in Word or WPS, "
    "or install LibreOffice (ENVRISK_SOFFICE can say where it is)",
)
_TOO_SLOW = Text(
    "LibreOffice 未能在 {seconds} 秒内转换此文件，请另存为 .{target}",
    "LibreOffice did not convert the file within {seconds} s; save it as .{target}",
)

# Naming the filter stops LibreOffice from reading a damaged file as plain text.
_FILTERS = {"doc": "MS Word 97", "rtf": "Rich Text Format", "odt": "writer8", "ods": "calc8"}
# No macro runs, and nothing that the file links to is fetched.
_SETTINGS = (
    ("Common/Security/Scripting", "DisableMacrosExecution", "true"),
    ("Common/Security/Scripting", "BlockUntrustedRefererLinks", "true"),
    ("Common/Security/Scripting", "DisableActiveContent", "true"),
    ("Writer/Content/Update", "Link", "2"),
    ("Calc/Content/Update", "Link", "1"),
)


def find_libreoffice() -> str | None:
    if chosen := os.environ.get("ENVRISK_SOFFICE"):
        return shutil.which(chosen)
    folders = (os.environ.get(name) for name in ("PROGRAMFILES", "PROGRAMW6432", "PROGRAMFILES(X86)"))
    usual = [str(Path(folder, "LibreOffice", "program", "soffice.exe")) for folder in folders if folder]
    # On Windows a bare name is also looked for in the working folder, which may hold submitted files.
    named = [] if sys.platform == "win32" else ["soffice", "libreoffice"]
    candidates = (*usual, *named, "/Applications/LibreOffice.app/Contents/MacOS/soffice")
    return next(filter(None, map(shutil.which, candidates)), None)


def converted(stream: BinaryIO, kind: str) -> bytes:
    """The file as .docx, or as .xlsx if it is a workbook."""
    target = "xlsx" if kind == "ods" else "docx"
    program = find_libreoffice()
    if program is None:
        raise UnreadableError(_NOT_INSTALLED.fill(kind=".doc/.wps" if kind == "doc" else f".{kind}", target=target))
    with tempfile.TemporaryDirectory(prefix="envrisk-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        source = folder / f"report.{kind}"
        stream.seek(0)
        with source.open("wb") as copy:
            shutil.copyfileobj(stream, copy)
        command = [program, f"-env:UserInstallation={_private_profile(folder).as_uri()}", "--headless", "--norestore"]
        command += [f"--infilter={_FILTERS[kind]}", "--convert-to", target, "--outdir", name, str(source)]
        if not _finishes(command):
            raise UnreadableError(_TOO_SLOW.fill(seconds=limits.CONVERSION_SECONDS, target=target))
        result = source.with_suffix(f".{target}")
        if not result.exists():
            raise UnreadableError(causes.DAMAGED.fill(kind=kind.upper()))
        return result.read_bytes()


def _private_profile(folder: Path) -> Path:
    """With the user's own profile, an open LibreOffice window would take the job and ignore it."""
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}"><prop oor:name="{name}"><value>{value}</value></prop></item>'
        for path, name, value in _SETTINGS
    )
    settings = folder / "profile" / "user" / "registrymodifications.xcu"
    settings.parent.mkdir(parents=True)
    settings.write_text(f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>', "utf-8")
    return folder / "profile"


def _finishes(command: list[str]) -> bool:
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True) as process:
        try:
            process.wait(limits.CONVERSION_SECONDS)
        except subprocess.TimeoutExpired:
            return False
        finally:
            if process.returncode is None:
                _end_with_children(process.pid)
    return True


def _end_with_children(launcher: int) -> None:
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(launcher)], capture_output=True, check=False)
    else:
        os.killpg(launcher, signal.SIGKILL)
