"""Small local packs, typed in place."""

from envrisk.pipeline.rulebooks import verify_packs
from tests.support import check_facts, write_pack


def problems(folder, body):
    """What `rules verify` finds wrong with the pack, in English."""
    found = verify_packs([write_pack(folder, body)], "local")
    return [f"{rule.code}: {problem.en}" for rule, own in found.items() for problem in own]


def checked(folder, body, facts):
    return check_facts(facts, [write_pack(folder, body)])


def step(result, fact, origin=None):
    return next(each for each in result.derivation if each.fact == fact and origin in (None, each.origin))
