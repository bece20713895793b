from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from envrisk.model.figure import Figure, parse_figure, show_number
from envrisk.model.notation import tidy
from envrisk.model.units import convert, convertible

FULL_WIDTH = str.maketrans("0123456789.", "０１２３４５６７８９．")
decimals = st.builds(lambda digits, places: Decimal(digits).scaleb(-places), st.integers(0, 10**9), st.integers(0, 8))


@pytest.mark.parametrize(
    ("written", "unit", "tonnes"),
    [
        ("２．５", "t", "2.5"),
        ("2,500", "t", "2500"),
        ("500kg", "t", "0.5"),
        ("500", "kg", "0.5"),
        ("0.3吨", "kg", "0.3"),
        ("8×10⁻⁵", "t", "0.00008"),
        ("8×10-5", "t", "0.00008"),
        (r"$8 \times 10^{-5}$", "t", "0.00008"),
        ("1.2E-03", "t", "0.0012"),
        ("0.2+0.05", "t", "0.25"),
        ("50*0.02=1", "t", "1"),
        ("约1.5万", "t", "15000"),
    ],
)
def test_a_quantity_is_read_as_typed(written, unit, tonnes):
    assert parse_figure(written, unit).to("t") == Fraction(tonnes)


@pytest.mark.parametrize("written", ["", "/", "少量", "67-56-1", "1.2.3", "5~10", "3 4", "1e999999"])
def test_what_is_not_one_number_is_not_guessed(written):
    assert parse_figure(written) is None


@given(decimals, st.sampled_from(["", "t", "kg", "m3", "cm/s"]))
def test_a_figure_survives_being_written_with_its_precision(amount, unit):
    figure = Figure(amount, unit)
    for written in (str(figure), str(figure).translate(FULL_WIDTH)):
        again = parse_figure(written)
        assert (again.to(unit), again.last_place(unit)) == (figure.to(unit), figure.last_place(unit))


@given(st.text("0123456789.,+-=×eE^()万tkg/ $\\{}⁻⁵", max_size=25))
def test_any_cell_gives_a_finite_figure_or_none(written):
    figure = parse_figure(written)
    assert figure is None or figure.amount.is_finite()


@pytest.mark.parametrize(
    ("value", "source", "target", "expected"),
    [
        ("0.791", "g/cm³", "kg/m3", "791"),
        ("25", "℃", "K", "298.15"),
        ("0.8", "Mpa", "Pa", "800000"),
        ("40", "L/s", "m3/h", "144"),
        ("0.864", "m/d", "cm/s", "0.001"),
        ("2", "kJ/(kg·K)", "J/kg/K", "2000"),
    ],
)
def test_units_convert_exactly_both_ways(value, source, target, expected):
    assert convert(Fraction(value), source, target) == Fraction(expected)
    assert convert(Fraction(expected), target, source) == Fraction(value)


def test_a_volume_is_not_a_mass():
    assert not convertible("m³", "t")


def test_numbers_are_shown_without_noise():
    assert [show_number(n) for n in (0.1 + 0.2, Fraction(2, 3), 1234567, 8e-06)] == [
        "0.3",
        "0.666667",
        "1234567",
        "0.000008",
    ]


def test_roman_numerals_have_one_spelling():
    assert tidy("Ⅳ＋") == "IV+"
