import re
import runpy

import pytest

from tests.support import ROOT

PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])


def test_the_rule_reference_is_up_to_date():
    script = runpy.run_path(str(ROOT / "scripts" / "build_rule_reference.py"))
    written = {page: page.read_text("utf-8") for page in [script["INDEX"], *script["PACK_PAGES"].glob("*.md")]}
    generated = script["pages"]()
    assert sorted(page.name for page in written | generated if written.get(page) != generated.get(page)) == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_two_readmes_give_the_same_commands_and_pages():
    def skeleton(name):
        text = (ROOT / name).read_text("utf-8")
        blocks = re.findall(r"```\w*\n(.*?)```", text, re.DOTALL)
        commands = [line.partition("#")[0].strip() for block in blocks for line in block.splitlines()]
        return commands, re.findall(r"docs/[\w-]+\.md", text)

    assert skeleton("README.md") == skeleton("README.zh.md")
