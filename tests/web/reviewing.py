"""A reviewer's moves, made through the in-process client."""

import io
import time
import zipfile
from contextlib import contextmanager

from lxml import etree, html
from starlette.testclient import TestClient

from envrisk.web.app import create_app
from envrisk.web.settings import Settings
from tests.support import REPORT

ADDRESS = "http://127.0.0.1:8169"
METHANOL_THRESHOLD = "HJ169-B01"


@contextmanager
def serving(data, **settings):
    with TestClient(create_app(Settings(data, **{"language": "en"} | settings)), base_url=ADDRESS) as client:
        yield client


def parsed(response):
    return html.fromstring(response.text)


def text_of(response):
    return " ".join(parsed(response).find(".//main").text_content().split())


def settled(client):
    """The list of reports, once the queue is empty."""
    deadline = time.monotonic() + 120
    while "data-pending" in (response := client.get("/")).text:
        assert time.monotonic() < deadline
        time.sleep(0.03)
    return response


def upload(client, name="report.docx", content=None):
    """Gives the address of the report's page, once it has been checked."""
    response = client.post("/reports", files={"files": (name, REPORT.read_bytes() if content is None else content)})
    assert response.status_code == 200, response.text
    settled(client)
    return response.url.path


def result_of(client, address):
    return client.get(f"{address}/download/json").json()


def finding_id(client, address, rule):
    return next(finding["id"] for finding in result_of(client, address)["findings"] if finding["rule"] == rule)


def step_id(client, address, fact, subject=None):
    steps = result_of(client, address)["derivation"]
    return next(step["id"] for step in steps if (step["fact"], step["subject"]) == (fact, subject))


def correct(client, address, fact, subject, typed):
    """Change one field of a form, and send the whole form as a browser would."""
    name = f"value:{step_id(client, address, fact, subject)}"
    form = next(form for form in parsed(client.get(f"{address}/values")).forms if name in form.fields)
    return client.post(form.action, data=dict(form.form_values()) | {name: typed})


def words_in(document, part="word/document.xml"):
    with zipfile.ZipFile(io.BytesIO(document)) as package:
        return "".join(etree.fromstring(package.read(part)).itertext())
