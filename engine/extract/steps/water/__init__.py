"""Accident water: the pool that must hold it, its mixing in a river and its passage through the ground."""

from itertools import product

from ....forms import Form
from ...labelled import near_cues
from ...survey import Survey

_CALCULATIONS = {"water.pool": ("fire", "rain", "total"), "water.discharge": ("mixing",), "water.aquifer": ("aquifer",)}


def read(form: Form, survey: Survey) -> None:
    if near := near_cues(form, survey.source.parts):
        # Imported here, so that a report that works nothing out does not pay for them.
        from ...labelled.stretches import stretches_of
        from .pools import read_pools
        from .surroundings import Surroundings
        from .transport import read_aquifer, read_discharges

        stretches = list(stretches_of(form, survey, near))
        around = Surroundings(survey.source.parts, (one for each in stretches for one in each.readings), form.words)
        read_pools(stretches, survey.report, around, form.words)
        for stretch in stretches:
            read_discharges(stretch, survey.report, form.words)
            read_aquifer(stretch, survey.report, form.words)
        for kind, calculations in _CALCULATIONS.items():
            for item, calculation in product(survey.report.walk(kind), calculations):
                around.note(item, calculation)
