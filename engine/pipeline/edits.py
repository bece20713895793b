"""A user's changes to what was read: corrections of a misreading, and values set to see what would follow."""

from collections.abc import Mapping

from ..inference.evaluate.nodes import Node
from ..inference.language.values import PossibleValues
from ..inference.language.vocabulary import Fact, Vocabulary
from ..model.dossier import Dossier, Statement
from ..model.errors import EnvriskError
from ..model.notation import squeeze
from ..model.text import COMMA, Text

_MOST_NAMED = 12


def correct(dossier: Dossier, corrections: Mapping[str, str], vocabulary: Vocabulary) -> None:
    """Replace the main statement of each step, and its repetitions. An empty value removes them."""
    root = Node(dossier.report)
    for key, written in corrections.items():
        node, fact = locate(key, root, vocabulary)
        claims = node.claims(fact)
        others = [claim.statement for claim in claims if claim.value != claims[0].value]
        corrected = [fact.typed(Statement(written, node.place(fact)))] if written.strip() else []
        node.item.stated[fact.name] = corrected + others
        if not node.item.stated[fact.name]:
            del node.item.stated[fact.name]


def settings_for(dossier: Dossier, written: Mapping[str, str], vocabulary: Vocabulary) -> dict[str, PossibleValues]:
    root = Node(dossier.report)
    located = ((locate(key, root, vocabulary), value) for key, value in written.items())
    return {node.step_id(fact.name): (fact.read(value),) for (node, fact), value in located}


def locate(key: str, root: Node, vocabulary: Vocabulary) -> tuple[Node, Fact]:
    """``key`` is ``fact``, ``fact[item's name]`` or a step's id. A fact may go without its prefix if that is clear."""
    name, _, path = key.partition("@")
    name, _, subject = name.rstrip("]").partition("[")
    fact = _fact(name.strip(), root, vocabulary)
    holders = [node for node in root.walk() if node.kind == fact.spec.of]
    nodes = [node for node in holders if node.path == path] if path else holders
    if subject:
        nodes = [node for node in nodes if squeeze(node.subject or "") == squeeze(subject)]
    if len(nodes) == 1:
        return nodes[0], fact
    if not holders:
        raise EnvriskError(
            Text("该文件中没有带 {fact} 的条目", "this file has no item with {fact}").fill(fact=fact.name)
        )
    options = COMMA.join(Text.same(_key_of(node, fact, holders)) for node in holders[:_MOST_NAMED])
    cause = Text("无法确定 {key} 指哪一项，可选：{options}", "{key} does not name one item; choose from {options}")
    raise EnvriskError(cause.fill(key=key, options=options))


def _fact(name: str, root: Node, vocabulary: Vocabulary) -> Fact:
    prefixes = {key.partition(".")[0] for node in root.walk() for key in (node.kind, *node.item.stated)}
    full = [f"{prefix}.{name.lower()}" for prefix in prefixes if f"{prefix}.{name.lower()}" in vocabulary.facts]
    return vocabulary.fact(full[0] if name not in vocabulary.facts and len(full) == 1 else name)


def _key_of(node: Node, fact: Fact, holders: list[Node]) -> str:
    is_unique = node.subject and sum(other.subject == node.subject for other in holders) == 1
    return f"{fact.name}[{node.subject}]" if is_unique else node.step_id(fact.name)
