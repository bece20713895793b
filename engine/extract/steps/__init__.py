"""What a form cannot say in data. A form names one of these modules under ``then``, and its ``read`` is called."""

from collections.abc import Callable
from importlib import import_module

from ...forms import Form
from ..survey import Survey

Step = Callable[[Form, Survey], None]

_BY_SHAPE = {
    "rows": ("..tables.rows", "read_rows"),
    "labelled": ("..labelled", "read_labelled"),
    "sentence": ("..sentences", "read_sentences"),
    "ticks": ("..tables.ticks", "read_ticks"),
}


def step_of(form: Form) -> Step:
    """Imported when first needed, since most documents need few."""
    module, name = (f".{form.then}", "read") if form.then else _BY_SHAPE[form.shape]
    step: Step = getattr(import_module(module, __name__), name)
    return step
