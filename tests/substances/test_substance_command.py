"""``envrisk substance``."""

import json

import pytest
import typer
from typer.testing import CliRunner

from envrisk.commands.substance import substance

app = typer.Typer()
app.command()(substance)


def run(*arguments):
    return CliRunner().invoke(app, list(arguments))


def test_json_gives_each_list_and_the_endpoints():
    (found,) = json.loads(run("液氨", "--format", "json").stdout)["substances"]
    thresholds = {each["list"]: each["threshold_t"] for each in found["thresholds"]}
    assert (thresholds["hj169-2018"], thresholds["gb18218-2018"]) == (5, 10)
    assert (found["endpoints"][0]["higher_mg_m3"], found["endpoints"][0]["lower_mg_m3"]) == (770, 110)


@pytest.mark.parametrize("number", ["7647-01-0", "7647010"])
def test_one_number_can_mean_two_substances(number):
    found = json.loads(run(number, "--format", "json").stdout)["substances"]
    assert [each["name"] for each in found] == ["氯化氢", "盐酸"]


@pytest.mark.parametrize(("language", "words"), [("zh", "未列入"), ("en", "not listed")])
def test_an_unlisted_substance_shows_its_class(language, words):
    done = run("亚硝酸钠", "--lang", language)
    assert done.exit_code == 0
    assert words in done.stdout
    assert "50 t" in done.stdout


@pytest.mark.parametrize(("query", "meant"), [("二甲本", "二甲苯"), ("methanl", "甲醇"), ("67-56-2", "甲醇")])
def test_a_slip_gets_suggestions(query, meant):
    done = run(query, "--format", "json")
    assert done.exit_code == 1
    assert meant in json.loads(done.stdout)["suggestions"]


def test_the_query_stays_text():
    done = run("[bold]\x1b[2J", "--lang", "en")
    assert "[bold]" in done.stdout
    assert "\x1b[2J" not in done.stdout
