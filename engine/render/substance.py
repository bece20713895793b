"""A catalog look-up, for the terminal."""

from collections.abc import Iterator

from rich.console import Console
from rich.table import Table

from ..model.figure import show_number
from ..model.text import COMMA, SEMICOLON, Language, Text
from ..substances import Listing, Properties, Substance
from ..substances.profile import Profile
from ..substances.tables import title
from ..substances.wastes import Waste
from .console import styled

_Line = tuple[Text, str, Text]

_NOTHING = Text.same("")
_NOT_FOUND = Text(
    "物质库中没有“{query}”。这不表示它没有危险性：请按 CAS 号或所含成分再查，或按 HJ 169-2018 表B.2 的类别取值。",
    "The catalog has no “{query}”. That does not make it harmless: try its CAS number or its components, or use its"
    " class in HJ 169-2018 table B.2.",
)
_NEAR = Text("相近的名称：", "Similar names: ")
_ALSO = Text("别名：", "Also: ")
_COMPONENTS = Text("成分（质量分数）", "Components, by mass")
_THRESHOLDS = Text("临界量", "Thresholds")
_ENDPOINTS = Text("大气毒性终点浓度（较高值 / 较低值）", "Toxic endpoints (higher / lower)")
_PROPERTIES = Text("物性（chemicals 数据库，非官方）", "Properties (from the chemicals library; unofficial)")
_UNLISTED = Text("未列入", "not listed")
_TABLE_B2 = Text("HJ 169-2018 表B.2", "HJ 169-2018 table B.2")
_PROBIT = Text("HJ 169-2018 表I.2 概率参数", "HJ 169-2018 table I.2, probit")
_SHARE = Text("按元素计，质量分数 {share}", "counted as the element, {share} of the mass")
_UNCONFIRMED = Text("未与原文核对", "not confirmed against the original")
_ICE_POINT = 273.15
# The field of Properties, its label, its unit, and how to get there from SI: a factor, then an offset.
_PROPERTY_LINES = (
    ("molar_mass", Text("摩尔质量", "molar mass"), "g/mol", 1000, 0),
    ("melting_point", Text("熔点", "melting point"), "°C", 1, -_ICE_POINT),
    ("boiling_point", Text("沸点", "boiling point"), "°C", 1, -_ICE_POINT),
    ("flash_point", Text("闪点", "flash point"), "°C", 1, -_ICE_POINT),
    ("liquid_density", Text("液体密度（{at} °C）", "liquid density at {at} °C"), "kg/m³", 1, 0),
    ("liquid_heat_capacity", Text("液体比热容（{at} °C）", "liquid heat capacity at {at} °C"), "J/(kg·K)", 1, 0),
    ("vapour_pressure", Text("蒸气压（25 °C）", "vapour pressure at 25 °C"), "kPa", 0.001, 0),
    ("latent_heat", Text("沸点下的汽化热", "latent heat at the boiling point"), "kJ/kg", 0.001, 0),
    ("gas_heat_capacity", Text("气体定压比热容（25 °C）", "gas heat capacity at 25 °C"), "J/(kg·K)", 1, 0),
    ("gamma", Text("绝热指数", "ratio of heat capacities"), "", 1, 0),
)


def print_lookup(
    console: Console, query: str, profiles: list[Profile], suggestions: list[Substance], language: Language
) -> None:
    if not profiles:
        console.print(styled(_NOT_FOUND.fill(query=query)(language)))
    if suggestions:
        console.print(styled((_NEAR + COMMA.join(each.label for each in suggestions))(language)))
    for position, profile in enumerate(profiles):
        if position:
            console.rule(style="dim")
        _print_profile(console, profile, language)


def print_wastes(console: Console, wastes: list[Waste], language: Language) -> None:
    """All are of one category."""
    console.print(styled(f"{wastes[0].category}  {wastes[0].name}", "bold"))
    console.print(styled(SEMICOLON.join([title("waste-list-2021"), _UNCONFIRMED])(language), "dim"))
    lines = [(Text.same(each.code), each.characteristics, Text.same(each.industry)) for each in wastes]
    console.print(_table(lines, language))


def _print_profile(console: Console, profile: Profile, language: Language) -> None:
    substance = profile.reading.substance
    numbers = [f"CAS {number}" for number in substance.cas_numbers]
    heading = filter(None, [substance.name, substance.english, *numbers])
    console.print(styled("  ".join(heading), "bold"))
    if profile.reading.doubt:
        console.print(styled(profile.reading.doubt(language), "yellow"))
    if profile.aliases:
        console.print(styled((_ALSO + COMMA.join(map(Text.same, profile.aliases)))(language), "dim"))
    sections = {
        _COMPONENTS: list(_component_lines(profile)),
        _THRESHOLDS: list(_threshold_lines(profile)),
        _ENDPOINTS: list(_endpoint_lines(profile)),
        _PROPERTIES: list(_property_lines(profile.properties)) if profile.properties else [],
    }
    for caption, lines in sections.items():
        if lines:
            console.print(styled(f"\n{caption(language)}", "bold"))
            console.print(_table(lines, language))


def _table(lines: list[_Line], language: Language) -> Table:
    table = Table(box=None, show_header=False)
    table.add_column(overflow="fold")
    table.add_column(justify="right", no_wrap=True)
    table.add_column(overflow="fold")
    for label, value, remark in lines:
        table.add_row(styled(label(language)), styled(value, "cyan"), styled(remark(language), "dim"))
    return table


def _component_lines(profile: Profile) -> Iterator[_Line]:
    for each in profile.components:
        yield (
            each.substance.label,
            "–".join(dict.fromkeys(map(show_number, (each.least, each.most)))) + "%",
            each.source,
        )


def _threshold_lines(profile: Profile) -> Iterator[_Line]:
    if all(listing.row.list != "hj169-2018" for listing in profile.listings):
        yield title("hj169-2018"), "—", _UNLISTED
    if by_class := profile.by_class:
        status = _status(profile.reading.substance.status)
        remarks = [by_class.label, *([profile.class_source] if profile.class_source else status)]
        yield _TABLE_B2, f"{show_number(by_class.tonnes)} t", SEMICOLON.join(remarks)
    for listing in profile.listings:
        yield listing.row.citation, f"{show_number(listing.row.tonnes)} t", _remarks(listing)


def _remarks(listing: Listing) -> Text:
    share = _SHARE.fill(share=show_number(listing.share)) if listing.share else None
    return SEMICOLON.join(filter(None, [share, listing.doubt, *_status(listing.row.status)]))


def _endpoint_lines(profile: Profile) -> Iterator[_Line]:
    for each in profile.endpoints:
        values = f"{show_number(each.higher)} / {show_number(each.lower)} mg/m³"
        yield each.citation, values, SEMICOLON.join(_status(each.status))
    if probit := profile.probit:
        yield _PROBIT, f"At={probit.a:g} Bt={probit.b:g} n={probit.n:g}", _NOTHING


def _property_lines(properties: Properties) -> Iterator[_Line]:
    at = f"{(properties.liquid_temperature or _ICE_POINT) - _ICE_POINT:.0f}"
    for field, label, unit, factor, offset in _PROPERTY_LINES:
        if (value := getattr(properties, field)) is not None:
            yield label.fill(at=at), f"{show_number(round(value * factor + offset, 9), 4)} {unit}".strip(), _NOTHING


def _status(status: str) -> list[Text]:
    return [Text("据转录本", "transcribed") if status == "confirmed" else _UNCONFIRMED]
