"""Atmospheric dispersion: SLAB, a Gaussian model and the multi-puff model of HJ/T 169-2004.

Each model gives a ``Field`` of concentrations, from which ``exposure`` finds reaches, footprints and doses.
``plausible`` runs a model over what a report leaves unsaid. Importing this package loads none of them.
"""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from ...model.calculation import Calculation, Calculator
from ...model.text import Text
from .quantities import GAUSSIAN_INPUTS, MULTI_PUFF_INPUTS, PASSIVE_OUTPUTS, SLAB_INPUTS, SLAB_OUTPUTS


def _when_called(name: str) -> Callable[..., Calculation]:
    def function(**inputs: Any) -> Calculation:
        given = {key: value for key, value in inputs.items() if value is not None}
        calculation: Calculation = getattr(import_module(".answers", __name__), name)(given)
        return calculation

    return function


CALCULATORS = (
    Calculator(
        "slab",
        Text("重质气体扩散（SLAB 模型）", "Dense gas dispersion (SLAB)"),
        Text(
            "HJ 169-2018 G.1.1；D. L. Ermak（1990）的模型方程", "HJ 169-2018 G.1.1; the equations of D. L. Ermak (1990)"
        ),
        SLAB_INPUTS,
        SLAB_OUTPUTS,
        _when_called("slab"),
    ),
    Calculator(
        "gaussian",
        Text("中性及轻质气体扩散（高斯模型）", "Neutral and light gas dispersion (Gaussian)"),
        Text(
            "遵循 AFTOX 文档所述规则的高斯模型，并非 AFTOX 本身",
            "A Gaussian model after AFTOX's documented rules; not AFTOX itself",
        ),
        GAUSSIAN_INPUTS,
        PASSIVE_OUTPUTS,
        _when_called("gaussian"),
    ),
    Calculator(
        "multi-puff",
        Text("多烟团模式（含小风、静风）", "Multi-puff model, with light wind and calm"),
        Text.same("HJ/T 169-2004"),
        MULTI_PUFF_INPUTS,
        PASSIVE_OUTPUTS,
        _when_called("multi_puff"),
    ),
)
