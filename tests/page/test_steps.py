"""What a step and a result tell the outputs, fresh and after being stored."""

from math import inf
from typing import get_args

import pytest
from pydantic import BaseModel

from envrisk.auditing.packing import pack_result, unpack_result
from envrisk.model.chart import Chart, Series
from envrisk.model.result import Result
from envrisk.model.text import Text
from envrisk.pipeline import Checker
from envrisk.render.page import result_page
from tests.ledgers import grave
from tests.page.results import KINDS, result_of
from tests.support import FACTS, check_facts

NAMELESS = "hj169.stock: [{quantity: 2, threshold: 10}, {name: 甲醇, quantity: 3}]"
CONVERTED_ROW = "hj169.stock: [{name: 盐酸（30%）, quantity: 3.7, threshold: 7.5, ratio: '0.400'}]"
CONVERTED_TOTAL = (
    "hj169.q: '0.300'\nhj169.stock: [{name: 甲醇, quantity: 4, concentration: 25}, {name: 甲苯, quantity: 2}]"
)


def test_statements_keep_their_digits_and_units():
    result = check_facts("hj169.stock: [{name: 甲醇, quantity: 2600.0 kg}]\nhj169.m: M2")
    assert [each.model_dump() for each in result.step("hj169.quantity@0").statements] == [
        {"value": 2.6, "digits": "2600.0", "unit": "kg"}
    ]
    assert [(each.value, each.digits) for each in result.step("hj169.m").statements] == [("M2", None)]


def test_every_statement_is_kept_with_the_main_one_first():
    result = check_facts("hj169.q: ['0.30', '0.3']\nhj169.stock: [{name: 甲醇, quantity: 3}]")
    assert [each.digits for each in result.step("hj169.q").statements] == ["0.30", "0.3"]


def test_a_wrong_input_keeps_its_value_beside_the_right_one():
    (step,) = (step for step in result_of("report").derivation if step.corrected is not None)
    assert (step.fact, step.value, step.corrected, step.number) == ("source.density", 0.791, 791, 791)


def test_standing_says_whose_a_value_is():
    result = check_facts("hj169.stock: [{name: 甲醇, quantity: 64}]\nhj169.m: M4")
    standings = {"quantity@0": "input", "q": "ours", "m": "taken", "p": "provisional", "water_class": "open"}
    assert {name: result.step(f"hj169.{name}").standing for name in standings} == standings
    assert Checker().check(FACTS, settings={"hj169.m": "M4"}).step("hj169.m").standing == "supposed"


def test_a_step_names_its_arithmetic_and_says_when_it_only_copies():
    one = check_facts("hj169.stock: [{name: 甲醇, quantity: 3}]")
    two = check_facts("hj169.stock: [{name: 甲醇, quantity: 3}, {name: 甲苯, quantity: 2}]")
    assert two.step("hj169.q").arithmetic.en == "= 0.3 + 0.2 = 0.5"
    assert two.step("hj169.q_band").arithmetic is None
    assert [result.step("hj169.q").is_copy for result in (one, two)] == [True, False]


def as_first_released(result):
    """Without the fields and the facts that were added since."""
    fields = result.model_dump(
        mode="json", exclude={"derivation": {"__all__": {"standing", "statements", "corrected"}}}
    )
    fields["derivation"] = [step for step in fields["derivation"] if ".counted_" not in step["id"]]
    return Result.model_validate(fields)


@pytest.mark.parametrize("stored", [lambda result: result, as_first_released], ids=["now", "as first released"])
@pytest.mark.parametrize(
    ("facts", "rows"),
    [
        (CONVERTED_ROW, [(3.7, 3, 7.5, 0.4)]),  # 3.7 × 30/37
        (CONVERTED_TOTAL, [(4, 1, 10, 0.1), (2, 2, 10, 0.2)]),
        ("hj169.stock: [{name: 甲醇, quantity: 64, threshold: 500}]", [(64, 64, 10, 6.4)]),
    ],
    ids=["converted in its row", "converted in the total", "wrong threshold"],
)
def test_stock_rows_have_true_values_as_they_count(facts, rows, stored):
    result = stored(check_facts(facts))
    found = result.stock_rows(result.step("hj169.q"))
    assert found == result.stock_rows()
    assert [(row.quantity, row.counted_quantity, row.threshold, row.ratio) for row in found] == [
        pytest.approx(row) for row in rows
    ]


def test_a_result_as_first_released_gains_the_new_fields():
    result = result_of("report")
    for step in as_first_released(result).derivation:
        fresh = result.step(step.id)
        assert (step.standing, step.corrected) == (fresh.standing, fresh.corrected)
        assert step.statements[:1] == fresh.statements[:1]


@pytest.mark.parametrize("kind", KINDS)
def test_a_result_comes_back_as_it_was_stored(kind):
    result = result_of(kind).model_copy(update={"file": "", "tables": [grave()]})
    assert unpack_result(pack_result(result)) == result
    assert Result.from_json(result.to_json(derivation=True)) == result


def test_a_stock_with_no_name_is_stored_and_shown():
    result = unpack_result(pack_result(check_facts(NAMELESS)))
    assert None in [share.subject for share in result.step("hj169.q").shares]
    assert "40.0%" in result_page(result, "en")  # 0.2 of 0.5


def test_an_infinite_number_is_stored():
    words = Text.same("x")
    series = Series(style="line", label=words, x=[1], y=[inf])
    chart = Chart(kind="curve", title=words, x_label=words, y_label=words, series=[series])
    assert unpack_result(pack_result(Result(file="", verdict="incomplete", charts=[chart]))).charts == [chart]


def models_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        annotation.model_rebuild()
        inner = [field.annotation for field in annotation.model_fields.values()]
        return {annotation}.union(*map(models_in, inner))
    return set().union(*map(models_in, get_args(annotation)))


def test_whatever_may_be_null_is_null_when_it_is_left_out():
    """An audit stores a result without its nulls."""
    defaults = {
        f"{model.__name__}.{name}": field.default
        for model in models_in(Result)
        for name, field in model.model_fields.items()
        if type(None) in get_args(field.annotation)
    }
    assert "Share.subject" in defaults
    assert [name for name, default in defaults.items() if default is not None] == []
