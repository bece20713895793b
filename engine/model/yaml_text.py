"""Read YAML with every scalar left as text.

Typed YAML would turn 0.030 into 0.03, a CAS number into a date and NO into false.
"""

from typing import Any

import yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def load_yaml(text: str) -> Any:
    return yaml.load(text, Loader=_LOADER)
