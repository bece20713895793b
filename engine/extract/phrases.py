"""Load the header words and phrasings that the extractors look for, which are data."""

from functools import cache
from importlib.resources import files
from typing import Any

from ..model.yaml_text import load_yaml


@cache
def phrases(package: str, name: str) -> Any:
    """The contents of ``name``.yaml in ``package``. Every scalar is a string."""
    return load_yaml(files(package).joinpath(f"{name}.yaml").read_text("utf-8"))
