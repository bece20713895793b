"""The share of a starred metal in a compound, from its formula."""

import re
from fractions import Fraction

from ...substances import Substance
from ...substances.catalog import relations

_WATERS = re.compile(r"([一二三四五六七八九十])水|[·•.](\d{0,2})H2O")
_NUMERALS = "一二三四五六七八九十"
_HYDRATE_DOT = re.compile(r"[·•*](?=\d{0,2}H2O$)|\.(?=\d{0,2}H2O$)")
_SYMBOL = re.compile("[A-Z][a-z]?")


def metals_in(formula: str, waters: int = 0) -> dict[Substance, Fraction]:
    """The mass share under each entry such as 铜及其化合物; none if the formula does not parse.

    ``waters`` is the water of crystallisation that the formula leaves out.
    """
    symbols = {metal.formula: group for metal, group in _starred().items()}
    if symbols.keys().isdisjoint(_SYMBOL.findall(formula)):
        return {}
    from molmass import ELEMENTS, Formula, FormulaError

    salt, *hydrate = _HYDRATE_DOT.split(formula)
    try:
        atoms = _atoms(salt) if "." in salt else {s: each.count for s, each in Formula(salt).composition().items()}
        masses = {symbol: count * ELEMENTS[symbol].mass for symbol, count in atoms.items()}
    except (FormulaError, KeyError, ValueError):
        return {}
    whole = sum(masses.values()) + (waters_in(f"·{hydrate[0]}") if hydrate else waters) * Formula("H2O").mass
    return {symbols[symbol]: _rounded(mass / whole) for symbol, mass in masses.items() if mass and symbol in symbols}


def metals_named(text: str) -> list[Substance]:
    """The entries of the metals that some words name at all, as 废液中的铜 and Cu2+ do."""
    # A lone V is more often the number of a tank.
    symbols = set(_SYMBOL.findall(text)) - {"V"}
    return [group for metal, group in _starred().items() if metal.name in text or metal.formula in symbols]


def _starred() -> dict[Substance, Substance]:
    return {each.substance: each.parent for each in relations().values() if each.kind == "metal"}


def waters_in(name: str) -> int:
    """Six for 六水硫酸镍, 硫酸镍（六水） and NiSO4·6H2O."""
    found = _WATERS.search(name)
    return 0 if not found else _NUMERALS.index(found[1]) + 1 if found[1] else int(found[2] or 1)


def _atoms(formula: str) -> dict[str, float]:
    """The counts in a formula that has fractions, as LiNi0.8Co0.1Mn0.1O2 has. The library takes only whole ones."""
    from molmass import Formula

    atoms: dict[str, float] = {}
    for group, count in re.findall(r"(\([^()]+\)|[A-Z][a-z]?)([\d.]*)", formula):
        for symbol, each in Formula(group).composition().items():
            atoms[symbol] = atoms.get(symbol, 0) + each.count * float(count or 1)
    return atoms


def _rounded(share: float) -> Fraction:
    """To the four places that the catalog gives."""
    return round(Fraction(share), 4)
