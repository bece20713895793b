import pytest


@pytest.fixture(scope="session", params=["builtin", "durable"])
def engine(request):
    if request.param == "durable":
        pytest.importorskip("durable_rules_engine")
    return request.param
