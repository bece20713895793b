import os
import re
import threading

import pytest

from envrisk.model.errors import UnreadableError
from envrisk.model.text import Text
from envrisk.runtime.workers import CrashError, StartError, TimeLimitError, Workers
from tests.audit.scripted import wait_until


def prepare_evaluator():
    """Each request is an expression, evaluated in the worker."""
    return lambda expression: eval(expression, {"os": os, "re": re, "refuse": refuse})


def refuse():
    raise UnreadableError(Text("不行", "no"))


def test_a_process_is_kept_until_it_fails_and_is_then_replaced():
    with Workers(prepare_evaluator, seconds=2) as workers:
        first = workers.call("print('noise') or os.getpid()")
        with pytest.raises(UnreadableError, match="不行 / no"):
            workers.call("refuse()")
        with pytest.raises(CrashError, match="ZeroDivisionError"):
            workers.call("1 / 0")
        assert workers.call("os.getpid()") == first != os.getpid()
        with pytest.raises(CrashError, match="exit status 5"):
            workers.call("os._exit(5)")
        with pytest.raises(TimeLimitError, match="after 2 seconds"):
            workers.call("re.match('(a+)+b', 'a' * 80)")
        assert workers.call("os.getpid()") != first


def test_closing_ends_a_call_under_way(tmp_path):
    workers, raised, started = Workers(prepare_evaluator, seconds=600), [], tmp_path / "started"

    def hang():
        with pytest.raises(CrashError) as error:
            workers.call(f"os.mkdir({str(started)!r}) or re.match('(a+)+b', 'a' * 80)")
        raised.append(error)

    thread = threading.Thread(target=hang)
    thread.start()
    wait_until(started.exists)
    workers.close()
    thread.join()
    assert raised
    with pytest.raises(StartError):
        workers.call("1")


def test_a_process_that_cannot_start_is_not_blamed_on_the_call():
    with Workers(os.getenv, seconds=5) as workers, pytest.raises(StartError, match="TypeError"):
        workers.call()
