import pytest

from tests.web.reviewing import serving, upload


@pytest.fixture(scope="session")
def running(tmp_path_factory):
    """One server for most tests, since its worker process takes a while to start."""
    with serving(tmp_path_factory.mktemp("data")) as client:
        yield client


@pytest.fixture
def client(running):
    running.cookies.clear()
    return running


@pytest.fixture
def report(client, request):
    """The example, under a name that makes it this test's own."""
    return upload(client, f"{abs(hash(request.node.nodeid))}.docx")
