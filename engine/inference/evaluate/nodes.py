"""The items of a dossier as the rules see them: each knows what is above and below it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...model.dossier import Item, Statement
from ...model.place import Place
from ..language.values import Claim
from ..language.vocabulary import Fact, Vocabulary
from .doubts import about_reading


class Node:
    """``path`` is empty for the report, and else the positions of the item and those above it, such as ``2.0``."""

    def __init__(self, item: Item, parent: Node | None = None, path: str = "") -> None:
        self.item, self.kind, self.parent, self.path = item, item.kind, parent, path
        self.subject: str | None = item.name or (parent.subject if parent else None)
        prefix = f"{path}." if path else ""
        self.children = [Node(child, self, f"{prefix}{number}") for number, child in enumerate(item.items)]
        self._claims: dict[str, list[Claim]] = {}

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()

    def above(self, kind: str) -> Node | None:
        """This node or the nearest above it of that kind."""
        if self.kind == kind:
            return self
        return self.parent.above(kind) if self.parent else None

    def below(self, kind: str, vocabulary: Vocabulary) -> list[Node]:
        """The children of that kind or, if it cannot be a child, the deeper nodes."""
        nodes = self.children if self.kind in vocabulary.kinds[kind].within else self.walk()
        return [node for node in nodes if node.kind == kind]

    def step_id(self, name: str) -> str:
        return f"{name}@{self.path}" if self.path else name

    def claims(self, fact: Fact) -> list[Claim]:
        """The statements of a fact. One that we may have misread is the main one only if there is no other."""
        if fact.name not in self._claims:
            claims = (fact.claim(self._traced(each, fact)) for each in self.item.stated.get(fact.name, ()))
            self._claims[fact.name] = sorted(claims, key=lambda claim: claim.statement.doubt is not None)
        return self._claims[fact.name]

    def place(self, fact: Fact | None = None) -> Place | None:
        """Where the fact is stated, or else where the item stands."""
        claims = self.claims(fact) if fact else []
        supplied = self.item.supplied.get(fact.name) if fact else None
        return (claims[0].statement.where if claims else supplied and supplied.where) or self.item.where

    def _traced(self, statement: Statement, fact: Fact) -> Statement:
        doubt = about_reading(statement.doubt, fact, statement.where or self.item.where)
        return replace(statement, doubt=doubt) if doubt else statement
