import pytest

from envrisk.pipeline import load_rulebook
from envrisk.pipeline.rulebooks import verify_packs


@pytest.mark.parametrize("pack", [name for name, pack in load_rulebook().packs.items() if pack.standard] + [None])
def test_every_case_passes_and_every_table_is_complete(pack, monkeypatch):
    """Each standard on the default engine, then all packs together on the built-in one."""
    if pack is None:
        monkeypatch.setenv("ENVRISK_ENGINE", "builtin")
    problems = verify_packs(standard=pack)
    assert problems
    assert [(rule.code, problem.en) for rule, own in problems.items() for problem in own] == []


def test_no_rule_is_worded_in_one_language_only():
    for rule in load_rulebook().rules.values():
        keys = dict(rule.spec)
        sayings = [other.says for key in ("variants", "slips") for other in keys.get(key, [])]
        for text in filter(None, [keys["title"], keys.get("message"), keys.get("doubt"), *sayings]):
            assert text.zh != text.en, rule.code


def test_every_built_in_pack_is_strict():
    assert [name for name, pack in load_rulebook().packs.items() if not pack.strict] == []
