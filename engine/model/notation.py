"""Bring the many ways of typing the same thing to one spelling."""

import re
import unicodedata

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
# A raised digit is kept apart from the number before it, whether it is an exponent or a note mark.
_AFTER_A_NUMBER = re.compile(rf"(?:(?<=10|１０) |(?<=\d))([{_RAISED}]+)")
_MARK_ON_A_MASS = re.compile(f"(?<=[tg吨克斤])[{_RAISED[1:10]}](?![{_RAISED}])")
_CIRCLED = str.maketrans({chr(ord("①") + at): f"({at + 1})" for at in range(20)})
_SYMBOLS = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "‑": "-", "≦": "≤", "≧": "≥", "⩽": "≤", "⩾": "≥", "∑": "Σ", "✕": "×", "⁄": "/"}
    | dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad")
)
_LATEX_SPAN = re.compile(r"\$\$?([^$]{1,400})\$\$?")
_LATEX_FRACTION = re.compile(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}")
_LATEX_SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")
_LATEX_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_LATEX_WORDS = {
    "times": "×", "cdot": "·", "div": "/", "le": "≤", "leq": "≤", "leqslant": "≤", "ge": "≥", "geq": "≥",
    "geqslant": "≥", "lt": "<", "gt": ">", "sum": "Σ", "Sigma": "Σ", "approx": "≈", "sim": "~", "circ": "°", "%": "%",
    "rho": "ρ", "alpha": "α", "beta": "β", "gamma": "γ", "lambda": "λ", "mu": "μ", "pi": "π", "eta": "η",
}  # fmt: skip
_SPACE_BETWEEN_NUMBERS = re.compile(r"(?<=\d)\s+(?=\d)")
_CLAUSE_COMMA = re.compile(r"(?<!\d),|,(?!\d{3}(?![\d≤<]))")
_CLAUSE_END = re.compile("[，;。]")


def tidy(text: str) -> str:
    """Half-width throughout, Roman numerals as I and V, 10⁻⁵ as 10^-5, m³ as m3, ① as (1), no LaTeX."""
    if not unicodedata.is_normalized("NFKC", text):
        text = _AFTER_A_NUMBER.sub(r"^\1", _MARK_ON_A_MASS.sub("", text)).translate(_CIRCLED)
        text = unicodedata.normalize("NFKC", text)
    text = text.translate(_SYMBOLS)
    if "$" in text:
        text = _LATEX_SPAN.sub(_without_latex, text)
    return text.strip()


def squeeze(text: str) -> str:
    """``tidy`` without white space, except for one space that keeps two numbers apart."""
    return " ".join("".join(part.split()) for part in _SPACE_BETWEEN_NUMBERS.split(tidy(text)))


def plain(text: str) -> str:
    """The spelling that forms are written for: ``squeeze``, with every comma full-width unless it is in a number."""
    return _CLAUSE_COMMA.sub("，", "，".join(map(squeeze, text.split("，"))))


def clauses(text: str) -> list[str]:
    """The clauses of ``plain`` text."""
    return _CLAUSE_END.split(text)


def _without_latex(span: re.Match[str]) -> str:
    formula = "".join(_LATEX_COMMAND.sub(_latex_word, span[1]).split())
    formula = _LATEX_FRACTION.sub(r"\1/\2", _LATEX_SUBSCRIPT.sub(r"\1", formula))
    return re.sub(r"[{}_~]|(?<!10)\^", "", formula)


def _latex_word(command: re.Match[str]) -> str:
    return command[0] if command[1].endswith("frac") else _LATEX_WORDS.get(command[1], "")
