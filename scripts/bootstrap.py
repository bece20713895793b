"""Set envrisk up in .venv, then check the example (``demo``) or run the tests (``test``). Needs only Python 3.11+."""

import compileall
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHON = ROOT / ".venv" / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
INCONSISTENT = 1


def run(*arguments: str) -> int:
    return subprocess.run([PYTHON, "-m", *arguments], cwd=ROOT, check=False).returncode


def install(extra: str) -> None:
    if not PYTHON.exists():
        venv.create(ROOT / ".venv", with_pip=True)
    print("正在安装到 .venv …… / Installing into .venv ...", flush=True)
    if run("pip", "install", "--quiet", "--editable", f".[{extra}]"):
        sys.exit("安装失败，原因见上。 / The installation failed; the cause is above.")
    # pip compiles what it copies, and an editable installation copies nothing.
    compileall.compile_dir(ROOT / "engine", quiet=1)


def main(task: str = "", *options: str) -> int | str:
    if task == "demo":
        install("web")
        # The example has planted faults, so to find them is success.
        return int(run("envrisk", "check", "examples/report.docx", *options) != INCONSISTENT)
    if task == "test":
        install("test")
        return run("pytest", "--numprocesses=auto", *options)
    return "用法 / usage: python scripts/bootstrap.py demo|test"


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("需要 Python 3.11 或更高版本。 / envrisk needs Python 3.11 or later.")
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="replace")
    sys.exit(main(*sys.argv[1:]))
