"""What holds for every calculator that works on a sheet, whatever it is given."""

import json
from random import Random

import pytest

from envrisk.calculators import all_calculators
from envrisk.calculators.terms import Term
from envrisk.model.errors import ImpossibleInputError

CALCULATORS = [each for each in all_calculators() if each.function.__module__.endswith(".sheet")]
ORDINARY, EXTREME = [0.3, 0.9, 1.3, 2, 20, 60, 300, 2e5], [0, -1, 1e-300, 1e300, float("inf"), float("nan")]


def anything(term: Term, random):
    if term.type == "records":
        return [inputs_of(term.fields, random) for _ in range(2)]
    if term.type in ("choice", "text", "flag"):
        return random.choice(term.choices or ["N", "SW"])
    pool = EXTREME if random.random() < 0.08 else [each for each in ORDINARY if each in term.possible] or ORDINARY
    return [random.choice(pool)] * 2 if term.type == "numbers" else random.choice(pool)


def inputs_of(terms, random):
    return {each.name: anything(each, random) for each in terms if each.required or random.random() < 0.6}


def test_names_are_unique_and_outputs_leave_room_for_the_keys_of_the_json():
    names = [each.name for each in all_calculators()]
    assert len(names) == len(set(names))
    reserved = {"format", "calculator", "units", "working", "notes"}
    assert not reserved & {output.name for each in all_calculators() for output in each.outputs}


@pytest.mark.parametrize("calculator", CALCULATORS, ids=lambda each: each.name)
def test_any_input_gives_finite_results_or_a_reason_in_both_languages(calculator):
    random = Random(calculator.name)
    for _ in range(60):
        try:
            calculation = calculator.run(inputs_of(calculator.inputs, random))
        except ImpossibleInputError as error:
            assert error.cause.zh != error.cause.en
        else:
            assert json.loads(json.dumps(calculation.outputs, allow_nan=False))
