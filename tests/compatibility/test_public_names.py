"""What a release offered is offered by every later one. Add to these lists; never take from them."""

import inspect
import json
from pathlib import Path

import pytest
import typer.main

import envrisk
from envrisk.calculators import all_calculators
from envrisk.commands.app import build_app
from envrisk.pipeline import load_rulebook
from tests.support import FACTS, run

RULE_OPTIONS = "--lang --rules --standard"
FLAGS = {
    "check": f"--format --out --annotate {RULE_OPTIONS}",
    "explain": f"--set --format --out {RULE_OPTIONS}",
    "audit": f"--db --format --out --jobs --scheduler --timeout --retry {RULE_OPTIONS}",
    "extract": f"--format --out {RULE_OPTIONS}",
    "template": f"--out {RULE_OPTIONS}",
    "calc": "--input --format --out --lang",
    "substance": "--format --lang",
    "rules list": f"--format {RULE_OPTIONS}",
    "rules show": "--lang --rules",
    "rules verify": RULE_OPTIONS,
    "serve": f"--host --port --data --db --token {RULE_OPTIONS}",
}
ARGUMENTS = {
    "check": "path rules standard",
    "read": "path rules standard",
    "audit": "folder db jobs rules standard scheduler timeout retry progress",
}
RESULT_KEYS = "format file verdict reason stated derived possible assumed findings unchecked notices about standards"
FINDING_KEYS = "id rule severity fact subject stated expected changes_grade clause message consequences where"
RELEASED = json.loads((Path(__file__).parent / "format-1" / "names.json").read_text("utf-8"))


@pytest.mark.parametrize("name", FLAGS)
def test_commands_and_flags(name):
    command = typer.main.get_command(build_app())
    for word in name.split():
        command = command.commands[word]
    assert set(FLAGS[name].split()) <= {flag for parameter in command.params for flag in parameter.opts}


def test_python_names():
    assert {"EnvriskError", "Finding", "Result", "audit", "check", "read"} <= set(envrisk.__all__)
    assert all(getattr(envrisk, name) for name in envrisk.__all__)


@pytest.mark.parametrize("name", ARGUMENTS)
def test_arguments_keep_their_order(name):
    released = ARGUMENTS[name].split()
    assert list(inspect.signature(getattr(envrisk, name)).parameters)[: len(released)] == released


def test_json_keys():
    assert set(RESULT_KEYS.split()) <= set(json.loads(run("check", FACTS, "--format", "json").stdout))
    assert set(FINDING_KEYS.split()) <= set(envrisk.Finding.model_fields)


def test_names_that_packs_and_facts_files_refer_to():
    rulebook = load_rulebook()
    offered = {
        "packs": rulebook.packs,
        "rules": rulebook.rules,
        "kinds": rulebook.vocabulary.kinds,
        "facts": rulebook.vocabulary.facts,
        "calculators": [calculator.name for calculator in all_calculators()],
    }
    assert [name for sort, names in RELEASED.items() for name in names if name not in offered[sort]] == []
