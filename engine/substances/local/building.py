"""Join the rows of a user's tables to the built-in catalog, and name every row that cannot be joined."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction

from ...model.errors import PackError
from ...model.figure import show_number
from ...model.text import Text
from ..additions import NO_ADDITIONS, Additions, Component
from ..catalog import named, with_cas
from ..identity import identify
from ..spelling import name_key, take_apart
from ..substance import Substance
from .cells import Part, classes_in, formula_in, names_in, numbers_in, parts_in
from .layout import LocalTable, Row

LOCAL = "local"
_MOST_MISTAKES = 20
# Shares that were each rounded may add up to a little more than the whole.
_MOST_IN_ALL = 101

_AT = Text("{source}：{cause}", "{source}: {cause}")
_MORE = Text("另有 {count} 行有误", "and {count} more rows have mistakes")
_NO_NAME = Text("缺少名称", "the name is missing")
_STRAY = Text(
    "“{text}”位于最后一个表头之外；CSV 中含逗号的内容须加引号",
    "“{text}” stands beyond the last heading; in CSV, quote a cell that has a comma",
)
_AMBIGUOUS = Text("“{name}”可指{one}或{other}，请写明其一", "“{name}” may mean {one} or {other}; write one of those")
_TAKEN = Text("别名“{name}”已指{owner}", "the alias “{name}” already means {owner}")
_OTHER_NUMBER = Text("{name}的 CAS 号是 {own}，而不是 {given}", "the CAS number of {name} is {own}, not {given}")
_PURE = Text(
    "{name}在物质库中是纯物质，不能另给成分；请给该商品另起名称",
    "{name} is a pure substance in the catalog and can have no composition; give the product a name of its own",
)
_NO_COMPONENT = Text("给出了含量或 CAS 号，却没有可识别的成分", "there is a share or a number, but no known component")
_TWICE = Text("成分{name}已见于{source}", "the component {name} is already in {source}")
_CIRCLE = Text("{name}不能以自身为成分", "{name} cannot be a component of itself")
_TOO_MUCH = Text(
    "{name}各成分的含量合计至少 {total}%，超过 100%", "the components of {name} add up to at least {total}%"
)


def additions_from(tables: Iterable[LocalTable]) -> Additions:
    """Raises PackError, with a line for each bad row."""
    builder = _Builder()
    with NO_ADDITIONS.in_force():
        owners = [pair for table in tables for pair in builder.owners_of(table.rows)]
        # A component may be defined by a later row.
        for row, owner in owners:
            with builder.mistakes_of(row):
                builder.add_components(row, owner)
    if mistakes := builder.mistakes:
        more = [_MORE.fill(count=len(mistakes) - _MOST_MISTAKES)] if mistakes[_MOST_MISTAKES:] else []
        raise PackError(Text.same("\n").join([*mistakes[:_MOST_MISTAKES], *more]))
    return replace(builder.additions, compositions={each: builder.flattened(each) for each in builder.parts})


class _Builder:
    def __init__(self) -> None:
        self.additions = Additions()
        self.parts: dict[Substance, list[Component]] = {}
        self.mistakes: list[Text] = []
        self._mainly_itself: set[Substance] = set()
        self._by_name: dict[str, Substance] = {}
        self._by_number: dict[str, Substance] = {}

    @contextmanager
    def mistakes_of(self, row: Row) -> Iterator[None]:
        try:
            yield
        except PackError as error:
            self.mistakes.append(_AT.fill(source=row.source, cause=error.cause))

    def owners_of(self, rows: list[Row]) -> Iterator[tuple[Row, Substance]]:
        """Each row with its substance. One without a name goes on with the components or classes of the row above."""
        above: dict[str, str] = {}
        owner = None
        for row in rows:
            with self.mistakes_of(row):
                if "name" in row.own:
                    above, owner = row.own, None
                if row.stray:
                    raise PackError(_STRAY.fill(text=row.stray))
                if "name" in row.own:
                    owner = self._substance_of(row)
                elif not above or not (row.components or row.own.get("cas") in (None, above.get("cas"))):
                    raise PackError(_NO_NAME)
                if owner:
                    self._describe(owner, row)
                    yield row, owner

    def add_components(self, row: Row, owner: Substance) -> None:
        for part in (part for cells in row.components for part in parts_in(cells)):
            substance = self._component(part)
            is_pure = owner.formula and owner.source != LOCAL
            # A list of materials gives 甲醇 as 99% 甲醇, and then its impurities.
            if substance is owner or (is_pure and owner in self._mainly_itself):
                self._mainly_itself.add(owner)
                continue
            if is_pure:
                raise PackError(_PURE.fill(name=owner.name))
            if self._holds(substance, owner):
                raise PackError(_CIRCLE.fill(name=owner.name))
            parts = self.parts.setdefault(owner, [])
            if earlier := next((each for each in parts if each.substance is substance), None):
                raise PackError(_TWICE.fill(name=substance.name, source=earlier.source))
            if (total := part.share.least + sum(each.least for each in parts)) > _MOST_IN_ALL:
                raise PackError(_TOO_MUCH.fill(name=owner.name, total=show_number(total)))
            parts.append(Component(substance, *part.share, row.source))

    def flattened(self, owner: Substance) -> list[Component]:
        """A component that is itself a trade name gives way to its own. None exceeds what the others leave."""
        parts, found = self.parts[owner], dict[Substance, Component]()
        spare = max(100 - sum(each.least for each in parts), Fraction(0))
        for part in (replace(each, most=min(each.most, each.least + spare)) for each in parts):
            whole = Component(part.substance, Fraction(100), Fraction(100), part.source)
            for inner in self.flattened(part.substance) if part.substance in self.parts else [whole]:
                earlier = found.get(inner.substance) or replace(inner, least=Fraction(0), most=Fraction(0))
                least, most = (
                    earlier.least + part.least * inner.least / 100,
                    earlier.most + part.most * inner.most / 100,
                )
                found[inner.substance] = replace(earlier, least=least, most=min(most, Fraction(100)))
        return list(found.values())

    def _substance_of(self, row: Row) -> Substance:
        name, numbers = " ".join(row.own["name"].split()), numbers_in(row.own.get("cas", ""))
        formula = formula_in(row.own.get("formula", ""))
        # A product is not the same thing as the ingredient whose number its sheet prints.
        if known := self._known(name, () if row.components else numbers):
            self._add_alias(name, known)
            return known
        numbers = () if row.components else numbers
        return self._new(name, numbers, row.own.get("english", ""), formula)

    def _describe(self, owner: Substance, row: Row) -> None:
        for alias in names_in(row.own.get("aliases", "")):
            self._add_alias(alias, owner)
        for code in classes_in(row.own.get("classes", "")):
            self.additions.classes.setdefault(owner, {}).setdefault(code, row.source)

    def _component(self, part: Part) -> Substance:
        numbers = (part.cas,) if part.cas else ()
        known = self._known(part.name, numbers, loosely=True)
        if not (known or part.name):
            raise PackError(_NO_COMPONENT)
        # Water or a resin is only a name here. Entered in the catalog, it would be found in every sentence.
        return known or Substance(part.name, "", numbers, "", (), None, LOCAL, LOCAL)

    def _known(self, name: str, numbers: tuple[str, ...], *, loosely: bool = False) -> Substance | None:
        """``loosely`` takes a name as a report's would be taken, so that 工业甲醇 is 甲醇."""
        by_name = self._called(name) or [*filter(None, [identify(name).substance if loosely else None])]
        by_number = [each for number in numbers for each in self._numbered(number)]
        if len(by_name) > 1 and not loosely and len(set(by_name) & set(by_number)) != 1:
            raise PackError(_AMBIGUOUS.fill(name=name, one=by_name[0].name, other=by_name[1].name))
        found = next((each for each in by_name if each in by_number), None) or next(iter(by_name or by_number), None)
        if found and found.cas and numbers and found not in by_number:
            is_wrong = found.source == LOCAL or identify(found.name, numbers[0]).cas_fault
            if is_wrong:
                raise PackError(_OTHER_NUMBER.fill(name=name, own=found.cas, given=numbers[0]))
        return found

    def _called(self, name: str) -> list[Substance]:
        return [own] if (own := self._by_name.get(name_key(name))) else list(named(name))

    def _numbered(self, number: str) -> tuple[Substance, ...]:
        return (self._by_number[number],) if number in self._by_number else with_cas(number)

    def _new(self, name: str, numbers: tuple[str, ...], english: str, formula: str) -> Substance:
        if not name_key(name):
            raise PackError(_NO_NAME)
        substance = Substance(name, english, numbers, formula, (), None, LOCAL, LOCAL)
        self.additions.substances[name] = self._by_name[name_key(name)] = substance
        self._by_number |= dict.fromkeys(numbers, substance)
        self._add_as_reported(name, substance)
        return substance

    def _add_alias(self, alias: str, substance: Substance) -> None:
        if substance in (owners := self._called(alias)):
            return
        if owners:
            raise PackError(_TAKEN.fill(name=alias, owner=owners[0].name))
        self.additions.aliases.append((alias, substance))
        self._by_name[name_key(alias)] = substance
        self._add_as_reported(alias, substance)

    def _add_as_reported(self, name: str, substance: Substance) -> None:
        """A report's name loses its marks and its concentration before it is looked up, as 50%清洗剂 does."""
        if (bare := take_apart(name).whole) and not self._called(bare):
            self._add_alias(bare, substance)

    def _holds(self, mixture: Substance, substance: Substance) -> bool:
        return mixture is substance or any(
            self._holds(each.substance, substance) for each in self.parts.get(mixture, ())
        )
