"""The tables of coefficients and of assumptions that stand beside this file, and the weather that HJ 169 prescribes."""

from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from ...model.yaml_text import load_yaml

_WORST_WEATHER = {
    "stability_class": "weather.worst_stability",
    "wind_speed_m_s": "weather.worst_wind_speed",
    "air_temperature_K": "weather.worst_temperature",
    "relative_humidity_percent": "weather.worst_humidity",
}


@cache
def table(name: str) -> dict[str, Any]:
    return dict(_numbered(load_yaml(Path(__file__).with_name(f"{name}.yaml").read_text(encoding="utf-8"))))


@cache
def worst_weather() -> dict[str, Any]:
    """Read from the rule pack, so that a model is run in the weather that reports are held to."""
    pack_file = files("envrisk.rules").joinpath("hj169-2018-source").joinpath("weather.yaml")
    facts = load_yaml(pack_file.read_text(encoding="utf-8"))["facts"]
    return {name: _numbered(facts[fact]["default"]) for name, fact in _WORST_WEATHER.items()}


def _numbered(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _numbered(member) for key, member in value.items()}
    if isinstance(value, list):
        return [_numbered(member) for member in value]
    try:
        return float(value)
    except ValueError:
        return value
