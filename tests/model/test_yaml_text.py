import pytest

from envrisk.model.errors import UnreadableError
from envrisk.model.yaml_text import load_json_or_yaml, load_yaml


def test_every_scalar_stays_text():
    assert load_yaml("a: 0.030\nb: 1975-09-02\nc: NO") == {"a": "0.030", "b": "1975-09-02", "c": "NO"}
    assert load_json_or_yaml('{\n\t"a": 0.030}') == {"a": "0.030"}


def test_a_tag_builds_nothing():
    assert load_yaml("a: !!python/object/apply:len [[1]]") == {"a": [["1"]]}


ALIASES = "k0: &k0 [x, x]\n" + "".join(f"k{n + 1}: &k{n + 1} [{f'*k{n}, ' * 9}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\na: 2", "line 2"),
        ('{"a": 1, "a": 2}', "repeated"),
        ("a: [1", "YAML"),
        ("a: " + "[" * 100 + "]" * 100, "nested too deeply"),
        (ALIASES, "stand for too much"),
        ("a: 1\n---\nb: 2", "more than one document"),
    ],
    ids=["repeated key", "repeated JSON key", "syntax", "depth", "aliases", "two documents"],
)
def test_a_mistake_is_named(text, cause):
    with pytest.raises(UnreadableError, match=cause):
        load_json_or_yaml(text)
