"""A compiled condition says what Python says of the same text, on every way that the unknowns could turn out."""

import random
from fractions import Fraction
from itertools import product

import pytest

from envrisk.inference.language.conditions import Decision
from envrisk.inference.language.expressions import Ref, Scope
from envrisk.inference.language.schema import FactSpec
from envrisk.inference.language.vocabulary import Fact, Vocabulary

# These sort alphabetically, so that Python orders them as the rule language does.
GRADES = ["g1", "g2", "g3"]
CONSTANTS = [-1, 0, 2, 3]
# Every constant, and a number on each side of each.
NUMBERS = [Fraction(n) for n in (-2, -1, "-1/2", 0, 1, 2, "5/2", 3, 4)]
DOMAINS = {"a": NUMBERS, "b": NUMBERS, "grade": GRADES, "other": GRADES, "word": ["x", "y", "z"], "flag": [False, True]}
SPECS = {"grade": {"values": GRADES}, "other": {"values": GRADES}, "word": {"type": "text"}, "flag": {"type": "flag"}}
VOCABULARY = Vocabulary(facts={name: Fact(name, FactSpec(label=name, **SPECS.get(name, {})), "") for name in DOMAINS})
SIGNS = ["==", "!=", "<", "<=", ">", ">="]


def simple_test(rng):
    """One fact against constants."""
    number, sign, member = rng.choice("ab"), rng.choice(SIGNS), rng.choice(["in", "not in"])
    low, high = rng.sample(CONSTANTS, 2)
    return rng.choice(
        [
            f"{number} {sign} {low}",
            f"{low} {sign} {number}",
            f"{low} {sign} {number} {rng.choice(SIGNS)} {high}",
            f"{number} {member} [{low}, {high}]",
            f"grade {sign} {rng.choice(GRADES)!r}",
            f"{rng.choice(GRADES)!r} {sign} grade",
            f"grade {member} {rng.sample(GRADES, 2)}",
            f"word {rng.choice(SIGNS[:2])} {rng.choice('xy')!r}",
            "flag",
        ]
    )


def any_test(rng):
    sign, constant = rng.choice(SIGNS), rng.choice(CONSTANTS)
    compound = [f"a {sign} b", f"a + 2 * b {sign} {constant}", f"{constant} < a {sign} b", f"grade {sign} other"]
    return rng.choice(compound) if rng.random() < 0.5 else simple_test(rng)


def condition(rng, test, depth=2):
    denial = rng.choice(["", "", "not "])
    if depth == 0 or rng.random() < 0.2:
        return denial + test(rng)
    return denial + "(" + rng.choice([" and ", " or "]).join(condition(rng, test, depth - 1) for _ in "12") + ")"


def situation(rng, *, with_unknowns):
    """The values that each fact may have: one, two or, if it is unknown, none."""
    sizes = [0, 1, 1, 2] if with_unknowns else [1]
    return {name: tuple(rng.sample(domain, rng.choice(sizes))) for name, domain in DOMAINS.items()}


def by_python(text, values):
    code = compile(text, "condition", "eval")
    worlds = product(*(values[name] or DOMAINS[name] for name in code.co_names))
    answers = {eval(code, {}, dict(zip(code.co_names, world, strict=True))) for world in worlds}
    return answers.pop() if len(answers) == 1 else None


def trials(engine, test, *, with_unknowns):
    rng = random.Random(169)
    for _ in range(200):
        text = condition(rng, test)
        decision = Decision(Scope(VOCABULARY, engine, "report"), [text])
        for _ in range(8):
            values = situation(rng, with_unknowns=with_unknowns)
            compiled = decision.holds({Ref(name): [possible] for name, possible in values.items()})
            yield (text, values), compiled, by_python(text, values)


def test_with_every_input_known_the_answers_are_the_same(engine):
    results = list(trials(engine, any_test, with_unknowns=False))
    assert [case for case, compiled, plain in results if compiled is not plain] == []
    assert {plain for _, _, plain in results} == {True, False}


def test_tests_against_constants_are_undecided_exactly_when_the_unknowns_matter(engine):
    results = list(trials(engine, simple_test, with_unknowns=True))
    assert [case for case, compiled, plain in results if compiled is not plain] == []
    assert {plain for _, _, plain in results} == {True, False, None}


def test_a_comparison_of_two_unknowns_may_be_left_undecided_but_is_never_decided_wrongly(engine):
    results = list(trials(engine, any_test, with_unknowns=True))
    assert [case for case, compiled, plain in results if compiled not in (None, plain)] == []
    assert {compiled for _, compiled, _ in results} == {True, False, None}


@pytest.mark.parametrize(
    ("value", "holds"),
    [(Fraction(7, 10) + Fraction(2, 10) + Fraction(1, 10), True), (1 - Fraction(1, 10**30), False)],
)
def test_an_edge_is_exact_beyond_the_digits_of_a_float(engine, value, holds):
    assert Decision(Scope(VOCABULARY, engine, "report"), ["a >= 1"]).holds({Ref("a"): [(value,)]}) is holds
