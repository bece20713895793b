"""A whole review in headless Chromium, against the real command on a loopback port."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support import FACTS, REPORT
from tests.web.reviewing import words_in

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
WAIT_MILLISECONDS = 90_000
REASON = "已核对勘察报告，包气带不连续"


@pytest.fixture(scope="module")
def browser():
    if not (path := next(filter(None, map(shutil.which, BROWSERS)), None)):
        (pytest.fail if os.environ.get("ENVRISK_REQUIRE_BROWSER") else pytest.skip)("there is no Chromium on PATH")
    expect.set_options(timeout=WAIT_MILLISECONDS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@contextmanager
def server(data, *options):
    command = [sys.executable, "-m", "envrisk", "serve", "--port", "0", "--lang", "zh", "--data", data, *options]
    environment = os.environ | {"PYTHONIOENCODING": "utf-8", "ENVRISK_TOKEN": ""}
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", env=environment) as process:
        try:
            yield re.search(r"http://\S+", process.stdout.readline())[0]
        finally:
            process.terminate()


def new_page(browser, **options):
    page = browser.new_page(**options)
    page.set_default_timeout(WAIT_MILLISECONDS)
    return page


@pytest.mark.parametrize("with_script", [True, False], ids=["with script", "without script"])
def test_upload_correct_dismiss_restart_and_download(browser, tmp_path, with_script):
    page, requested, faults = new_page(browser, java_script_enabled=with_script), [], []
    page.on("request", lambda request: requested.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    vadose_zone = page.locator(".case", has_text="HJ169-E24")

    with server(tmp_path / "data") as first:
        page.goto(first)
        page.locator("input[type=file]").set_input_files(REPORT)
        if not with_script:
            page.get_by_role("button", name="上传并检查").click()
        expect(page.locator("#verdict")).to_contain_text("11.0002")
        expect(page.locator(".case .lit").first).to_have_text("500")

        page.get_by_role("link", name="读取的数值").click()
        quantity = page.get_by_role("group", name="甲醇").get_by_label("最大存在总量")
        quantity.fill("6.4")
        if with_script:
            expect(page.locator(".lit.current")).to_have_text("64")
        quantity.press("Enter")
        # 6.4 / 10 + 4.6002 is under 10, so P2 becomes P3 and the potential falls from IV to III.
        expect(page.locator("#corrections")).to_contain_text("11.0002 → 5.2402")
        expect(page.locator("#corrections")).to_contain_text("一级 → 二级")

        page.get_by_role("link", name="问题", exact=True).click()
        vadose_zone.get_by_label("理由").fill(REASON)
        vadose_zone.get_by_role("button", name="不采纳").click()
        expect(vadose_zone.locator(".ruling")).to_contain_text("不采纳")

    with server(tmp_path / "data") as second:
        page.goto(second)
        page.get_by_role("link", name="report.docx").click()
        expect(page.locator("#verdict")).to_contain_text("5.2402")
        expect(vadose_zone.get_by_label("理由")).to_have_value(REASON)
        with page.expect_download() as download:
            page.get_by_role("link", name="审查意见").click()
        assert download.value.suggested_filename == "report-审查意见.docx"
        opinion = words_in(download.value.path().read_bytes())

    assert REASON in opinion
    assert "5.2402" in opinion
    assert [url for url in requested if not url.startswith((first, second))] == []
    assert faults == []


def test_sign_in_drop_several_files_and_watch_them_finish(browser, tmp_path):
    page = new_page(browser)
    with server(tmp_path, "--token", "a-token-for-the-test", "--max-upload", "1") as address:
        page.goto(address)
        page.get_by_label("访问口令").fill("a-token-for-the-test")
        page.get_by_role("button", name="登录").click()
        page.get_by_role("heading", name="把报告拖到这里").wait_for()
        dropped = page.evaluate_handle(
            """facts => {
                const transfer = new DataTransfer();
                transfer.items.add(new File([facts], "facts.yaml"));
                transfer.items.add(new File([new Uint8Array(2 ** 21)], "large.docx"));
                transfer.items.add(new File([], "empty.docx"));
                return transfer;
            }""",
            FACTS.read_text("utf-8"),
        )
        page.dispatch_event("#upload", "drop", {"dataTransfer": dropped})
        expect(page.locator(".refused")).to_contain_text("large.docx 超过 1 MB")
        expect(page.locator("tbody .standing")).to_have_text(["无法读取", "未发现错误"])
