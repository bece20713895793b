"""Tell a report's own statements from the rules that it quotes, and from what it says of the past."""

from ..forms import Phrasebook


def own_words(text: str, words: Phrasebook, *, owned: bool = False) -> str:
    """A ``plain`` sentence without what is quoted or past, each of which runs on until the writer turns to the project.

    ``owned`` says that its place, such as a 本项目 column, ties the sentence to the project whatever its wording.
    """
    text = words.pattern("scale").sub("…", text)
    kept, position = [], 0
    while aside := words.pattern("aside").search(text, position):
        kept.append(text[position : aside.start()])
        turn = words.pattern("turn_from_the_past" if aside["past"] else "turn").search(text, aside.end())
        position = max(turn.start(), position + 1) if turn else len(text) + 1
        if not turn:
            break
    text = ";".join([*kept, text[position:]])
    if words.says("criterion", text) and not owned:
        return text[turn.start() :] if (turn := words.search("project", text)) else ""
    return text
