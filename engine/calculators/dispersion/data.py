"""The tables of coefficients and of assumptions that stand beside this file."""

from functools import cache
from pathlib import Path
from typing import Any

from ...model.yaml_text import load_yaml


@cache
def table(name: str) -> dict[str, Any]:
    return dict(_numbered(load_yaml(Path(__file__).with_name(f"{name}.yaml").read_text(encoding="utf-8"))))


def _numbered(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _numbered(member) for key, member in value.items()}
    if isinstance(value, list):
        return [_numbered(member) for member in value]
    try:
        return float(value)
    except ValueError:
        return value
