"""The work behind the pages: a queue of reports to check, and the calls to the worker processes."""

from __future__ import annotations

import logging
import os
import threading
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, Concatenate, Literal, ParamSpec, TypeVar

from ..model.errors import EnvriskError
from ..model.result import Result
from ..model.text import Text
from ..pipeline import Checker
from ..runtime.workers import Workers
from .corrections import Correction, change_of
from .examiner import Examiner, prepare
from .outcome import Outcome
from .settings import Settings
from .store import Report, Store

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
State = Literal["waiting", "checking"]

_MOST_AT_ONCE = 3
STALE_FORM = Text(
    "报告已重新检查，页面上的内容已过时。请核对后再试。",
    "The report has been checked again since that page was shown. Look it over and try again.",
)
_log = logging.getLogger(__name__)


class CheckQueue:
    """Raises EnvriskError at once for a bad rule pack or data folder. Any thread may use it."""

    def __init__(self, settings: Settings) -> None:
        checker = Checker(settings.rules, settings.standard)
        self._vocabulary = checker.rulebook.vocabulary
        self.version = checker.version
        self.store = Store(settings.data, self.version)
        at_once = min(max((os.cpu_count() or 1) - 1, 1), _MOST_AT_ONCE)
        self._threads = ThreadPoolExecutor(at_once)
        # One process more than the queue can occupy, so that a correction does not wait for a long batch.
        ready = partial(prepare, [folder.absolute() for folder in settings.rules], settings.standard)
        self._workers: Workers[Any] = Workers(ready, count=at_once + 1, seconds=settings.seconds)
        self._states: dict[str, State] = {}
        self._turns: dict[str, threading.Lock] = defaultdict(threading.Lock)
        self._lock = threading.Lock()
        self._is_closing = False

    def resume(self) -> None:
        """Take up what was left unchecked, and what another version checked."""
        for report in self.store.unchecked():
            self.enqueue(report)

    def close(self) -> None:
        self._is_closing = True
        self._threads.shutdown(wait=False, cancel_futures=True)
        self._workers.close()
        self._threads.shutdown()

    def states(self) -> dict[str, State]:
        """By report id, for those in the queue."""
        with self._lock:
            return dict(self._states)

    def enqueue(self, report: Report) -> None:
        with self._lock:
            if report.id not in self._states:
                self._states[report.id] = "waiting"
                self._threads.submit(self._check_queued, report)

    def call(
        self,
        method: Callable[Concatenate[Examiner, Arguments], Answer],
        *arguments: Arguments.args,
        **named: Arguments.kwargs,
    ) -> Answer:
        """Run a method of Examiner in a worker process, under the time limit."""
        answer: Answer = self._workers.call(partial(method, **named), *arguments)
        return answer

    def check(self, data: bytes, name: str) -> Result:
        """Check a file and keep nothing of it."""
        try:
            return self.call(Examiner.check, data, name)
        except EnvriskError as error:
            return Outcome.of_failure(name, error.cause).result

    def correct(self, report: Report, typed: Mapping[str, str]) -> None:
        """Put what was ``typed``, by step id, in place of what was read. If this raises, nothing has changed."""
        with self._turn(report):
            outcome = self.store.outcome(report)
            if outcome is None or not typed.keys() <= outcome.fields.keys():
                raise EnvriskError(STALE_FORM)
            new = [outcome.fields[step].correction(value, self._vocabulary) for step, value in typed.items()]
            replaced = {correction.key for correction in new}
            kept = [correction for correction in self.store.corrections(report) if correction.key not in replaced]
            self._derive_again(report, kept + [correction for correction in new if correction.value != correction.read])

    def undo(self, report: Report, key: str) -> None:
        with self._turn(report):
            self._derive_again(report, [each for each in self.store.corrections(report) if each.key != key])

    def _turn(self, report: Report) -> threading.Lock:
        """Held while a report is worked on, so that its outcome always belongs to its corrections."""
        with self._lock:
            return self._turns[report.id]

    def _derive_again(self, report: Report, corrections: Sequence[Correction]) -> None:
        outcome = self.call(Examiner.examine, self.store.file_of(report), report.name, corrections)
        if outcome.result.reason:
            raise EnvriskError(outcome.result.reason)
        self.store.keep(report, outcome, [change.correction for change in outcome.changes])

    def _keep_failure(self, report: Report, cause: Text, corrections: Sequence[Correction]) -> None:
        """The corrections stay, and stay in view, since one of them may be the cause and need undoing."""
        result = Outcome.of_failure(report.name, cause).result
        changes = [change_of(correction, result, self._vocabulary) for correction in corrections]
        self.store.keep(report, Outcome(result, changes=changes), corrections)

    def _check_queued(self, report: Report) -> None:
        try:
            with self._turn(report):
                with self._lock:
                    self._states[report.id] = "checking"
                corrections = self.store.corrections(report)
                try:
                    self._derive_again(report, corrections)
                except EnvriskError as error:
                    # A check that was cut short by the server's stopping is taken up at the next start.
                    if not self._is_closing:
                        self._keep_failure(report, error.cause, corrections)
        except EnvriskError as error:
            _log.error("%s", error)
        except Exception:
            _log.exception("the check of report %s could not be stored", report.id)
        finally:
            with self._lock:
                del self._states[report.id]
