"""The shape ``labelled``: a value by its label, in a table of any orientation, in prose or in a formula's legend.

This package knows layouts and no subject. Its readers are imported only for a report that needs them.
"""

from collections.abc import Sequence

from ...forms import Form
from ..source import Grid, Passage
from ..survey import Survey


def near_cues(form: Form, parts: Sequence[Passage | Grid]) -> list[Passage | Grid]:
    """The parts around each cue, as far as a legend may reach; none unless one of them looks ``worked`` out."""
    finds, options = form.words.finds, form.options
    cued = [part.index for part in parts if finds(form.cue or ".", part.text) and not finds(form.unless, part.text)]
    reach = range(-int(options.get("before", 0)), int(options.get("after", 14)) + 1)
    indices = {index + step for index in cued for step in reach}
    near = [part for part in parts if part.index in indices and not finds(form.unless, part.text)]
    return near if any(finds(options.get("worked", "."), part.text) for part in near) else []


def read_labelled(form: Form, survey: Survey) -> None:
    """Record each set of values as an ``item``, which the term ``name`` names, or else under the report."""
    from .stretches import stretches_of

    for stretch in stretches_of(form, survey, near_cues(form, survey.source.parts)):
        for record in stretch.records(stretch.lexicon.terms):
            readings = [reading for reading in record.readings if reading.term.fact]
            if not form.item:
                survey.offer(form, readings)
            elif readings:
                item = survey.report.add(form.item, record.words("name") or record.title, readings[0].where)
                for reading in readings:
                    reading.state(item)
