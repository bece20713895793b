"""The figures in a description such as 2×50m³卧式储罐，充装系数0.85, whether it stands in a cell or a sentence."""

from decimal import Decimal

from ....forms import COMMON
from ....model.figure import Figure, parse_figure
from ....substances import identify
from ...cells import captured

_UNITS = {
    "volume": "m3", "total_volume": "m3", "count": "", "fill": "", "density": "t/m3", "length": "m", "bore": "m",
    "diameter": "m", "wall": "m", "pressure": "MPa",
}  # fmt: skip
_IN_MILLIMETRES = ("bore", "diameter", "wall")
# A liquid's density is below this in t/m³ and above it in kg/m³; so is the side of a bath in m and in mm.
_LARGEST_IN_LARGE_UNITS = 25
# A gas that is lighter than this, in kg/m³, is not under pressure.
_HEAVIEST_FREE_GAS = 3


def figure_for(role: str, written: str, unit: str = "") -> Figure | None:
    """A figure in the unit that its role is usually printed in, if it has none."""
    figure = parse_figure(COMMON.spelt("numeral", written) or written, unit)
    if not figure or figure.amount <= 0 or not figure.fits(_UNITS[role]):
        return None
    if figure.unit:
        return figure
    if role == "density":
        return Figure(figure.amount, "t/m3" if figure.amount < _LARGEST_IN_LARGE_UNITS else "kg/m3")
    if role == "fill":
        return Figure(figure.amount, "%" if figure.amount > 1 else "")
    return None if role == "length" else Figure(figure.amount, "mm" if role in _IN_MILLIMETRES else _UNITS[role])


def figures_among(text: str, *roles: str) -> dict[str, Figure]:
    """Each of these roles to which the ``plain`` text gives one value. Of several pressures, the lowest."""
    figures = {}
    for role in roles:
        own = COMMON.pattern("lot_figure", "total_volume").sub("", text) if role == "volume" else text
        written = map(captured, COMMON.pattern("lot_figure", role).finditer(own))
        found = {figure.to(_UNITS[role]): figure for each in written if (figure := figure_for(role, each))}
        if len(found) == 1 or (found and role == "pressure"):
            figures[role] = found[min(found)]
    if (
        "count" in roles
        and (working := COMMON.search("spare_vessels", text))
        and (count := figure_for("count", working[1]))
    ):
        figures["count"] = count
    return figures


def box_in(text: str, unit: str = "") -> Figure | None:
    """The volume of 2000×800×1200."""
    if not (found := COMMON.search("lot_box", text)):
        return None
    sides = [side.replace(",", "") for side in found.groups()[:3]]
    unit = found[4] or unit or ("m" if max(map(Decimal, sides)) < _LARGEST_IN_LARGE_UNITS else "mm")
    volume = parse_figure("×".join(side + unit for side in sides) if unit == "m" else "×".join(sides), f"{unit}3")
    return volume if volume and volume.fits("m3") else None


def percent_in(text: str) -> Figure | None:
    """The lowest."""
    found = [Decimal(each) for each in COMMON.findall("lot_percent", text)]
    lowest = min(found, default=Decimal(0))
    return Figure(lowest, "%") if lowest else None


def parts_in(text: str) -> list[tuple[str, dict[str, Figure]]]:
    """The known substances of 硫酸镍250g/L、硼酸40g/L or 含铜1.8%, each with its concentration or strength."""
    parts = []
    for found in COMMON.pattern("lot_part").finditer(text):
        name = next((each for each in _readings(found["name"]) if identify(each).readings), None)
        if name and (figure := parse_figure(found["amount"], found["unit"].replace("l", "L"))) and figure.amount:
            parts.append(part_of(name, figure))
    return parts


def part_of(name: str, share: Figure) -> tuple[str, dict[str, Figure]]:
    """The name may say how much of it is metal, as 铬酐(含铬52%) does."""
    figures = {"strength" if share.unit == "%" else "concentration": share}
    if (element := COMMON.search("lot_element", name)) and (figure := parse_figure(element[1])):
        figures["element"] = figure
    return COMMON.without("lot_element", name), figures


def _readings(name: str) -> list[str]:
    head, bracket, aside = name.partition("(")
    return [COMMON.without("before_a_part", head) + bracket + aside, name]


def settled(figures: dict[str, Figure]) -> dict[str, Figure]:
    """Without what does not belong in the product: a count beside a total, or the density of a gas that is free."""
    figures = dict(figures)
    if (total := figures.pop("total_volume", None)) and not {"volume", "count"} <= figures.keys():
        figures["volume"] = total
        figures.pop("count", None)
    if (density := figures.get("density")) and density.to("kg/m3") < _HEAVIEST_FREE_GAS:
        del figures["density"]
    if "length" in figures and density and density.unit == "t/m3" and "pressure" in figures and density.amount > 2:
        figures["density"] = Figure(density.amount, "kg/m3")
    return figures
