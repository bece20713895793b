import os
import re
import subprocess
import sys

import pytest


def in_chinese(arguments):
    environment = os.environ | {"ENVRISK_LANG": "zh", "PYTHONIOENCODING": "utf-8"}
    command = [sys.executable, "-m", "envrisk", *arguments.split()]
    return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("check", "错误：缺少参数"),
        ("chek", "没有 'chek' 这个命令"),
        ("audit reports", "缺少选项 '--db'"),
        ("check a --format xml", "'--format' 的取值无效"),
    ],
)
def test_a_mistake_in_usage_is_explained_in_chinese(arguments, message):
    done = in_chinese(arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize("arguments", ["-h", "check -h", "rules show -h"])
def test_help_is_in_chinese(arguments):
    done = in_chinese(arguments)
    assert done.returncode == 0
    assert done.stdout.startswith("用法：")
    assert not re.search("Options:|Show this", done.stdout)
