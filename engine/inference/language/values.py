"""Values, and which of them a fact may have."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from ...model.derivation import Scalar
from ...model.dossier import Statement
from ...model.figure import show_number
from ...model.text import Text

Value = Fraction | str | bool | Text | tuple[Fraction, ...]

# The values that a fact may have: one when it is known, several when they are all still possible, none when unknown.
PossibleValues = tuple[Value, ...]
UNKNOWN: PossibleValues = ()

# Keeps the top of a printed interval open: 0.03 stands for 0.0399… but not for 0.04.
_JUST_UNDER = 1 - Fraction(1, 10**12)


@dataclass(frozen=True, slots=True, eq=False)
class Claim:
    """A statement in its fact's own terms. ``last_place`` is what one in the last printed digit is worth."""

    value: Value
    statement: Statement
    last_place: Fraction = Fraction(0)

    def interval(self) -> tuple[Fraction, Fraction]:
        """Everything that rounds or truncates to this number."""
        assert isinstance(self.value, Fraction)
        towards_zero, away = self.last_place / 2, self.last_place * _JUST_UNDER
        if self.value < 0:
            return self.value - away, self.value + towards_zero
        return self.value - towards_zero, self.value + away

    def fits(self, values: PossibleValues, tolerance: Fraction = Fraction(0)) -> bool:
        """Whether this is one of the possible values; a number may also lie between them."""
        if not isinstance(self.value, Fraction):
            return self.value in values
        numbers = [value for value in values if isinstance(value, Fraction)]
        if not numbers:
            return False
        least, most = min(numbers), max(numbers)
        if tolerance:
            least, most = least - abs(least) * tolerance, most + abs(most) * tolerance
        low, high = self.interval()
        return low <= most and least <= high

    def agrees_with(self, other: "Claim") -> bool:
        return self.fits((other.value,)) or other.fits((self.value,))


def is_known(values: PossibleValues) -> bool:
    return len(values) == 1


def single_number(values: PossibleValues) -> Fraction | None:
    return values[0] if is_known(values) and isinstance(values[0], Fraction) else None


def union(value_sets: Iterable[PossibleValues]) -> PossibleValues:
    """Every value of every set; unknown if any of them is."""
    listed = list(value_sets)
    return tuple(dict.fromkeys(value for values in listed for value in values)) if all(listed) else UNKNOWN


def exact(number: Fraction | float) -> Fraction:
    """A float is taken as the decimal that it prints as."""
    return Fraction(repr(float(number))) if isinstance(number, float) else Fraction(number)


def show_exactly(number: Fraction) -> str:
    """In full when that is short, so that 0.9999999 never reads as 1."""
    full = show_number(number, 9)
    return full if Fraction(full) == number else show_number(number)


def to_scalar(value: Value) -> Scalar:
    """The value in JSON, where it does not depend on the language."""
    if isinstance(value, Fraction):
        return int(value) if value.denominator == 1 and abs(value) < 2**53 else float(value)
    if isinstance(value, tuple):
        return " ".join(map(show_exactly, value))
    return value.zh if isinstance(value, Text) else value


def to_json(values: PossibleValues) -> Scalar | list[Scalar] | None:
    return to_scalar(values[0]) if is_known(values) else [to_scalar(value) for value in values] or None
