"""Call a function in a process of its own, under a time limit, so that a hang or a crash costs only that call.

The process is a fresh interpreter, not one from ``multiprocessing``: that would import the caller's main script again,
and may not be started from a daemonic process, which a Dask worker is.
"""

from __future__ import annotations

import faulthandler
import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import LifoQueue
from typing import IO, Any, Generic, TypeVar

from ..model.errors import EnvriskError
from ..model.text import Text

Answer = TypeVar("Answer")

_START_SECONDS = 120
_ORPHAN_GRACE_SECONDS = 10
# Replacing a process now and then returns whatever native libraries have leaked.
_CALLS_PER_PROCESS = 2000
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")

_TIMED_OUT = Text("检查超过 {seconds:g} 秒仍未结束，已中止", "the check was stopped after {seconds:g} seconds")
_CRASHED = Text("检查进程意外退出（{why}）", "the checking process crashed ({why})")
_NO_START = Text("无法启动检查进程（{why}）", "a checking process could not be started ({why})")


class CallError(EnvriskError):
    """One call gave no answer. The next call is unaffected."""


class TimeLimitError(CallError):
    """The call ran past its time limit."""


class CrashError(CallError):
    """The process died, or the function raised something other than an EnvriskError."""


class StartError(EnvriskError):
    """No process could be made ready, so no call can succeed."""


class Workers(Generic[Answer]):
    """Up to ``count`` processes. Each runs ``prepare()`` once, and then the function that it returned, for each call.

    ``prepare``, arguments and answers must be picklable. ``call`` may be used from any thread, and waits for a free
    process; one is started only when needed. An EnvriskError raised in the process is raised again by ``call``.
    """

    def __init__(self, prepare: Callable[[], Callable[..., Answer]], *, count: int = 1, seconds: float) -> None:
        self._seconds = seconds
        self._all = [_Worker(prepare) for _ in range(count)]
        self._free: LifoQueue[_Worker] = LifoQueue()
        for worker in self._all:
            self._free.put(worker)

    def call(self, *arguments: object) -> Answer:
        worker = self._free.get()
        try:
            answer: Answer = worker.call(arguments, self._seconds)
            return answer
        finally:
            self._free.put(worker)

    def close(self) -> None:
        """End every process at once. Calls under way raise CrashError, and later ones StartError."""
        for worker in self._all:
            worker.retire()
        for worker in [self._free.get() for _ in self._all]:
            worker.stop()
            self._free.put(worker)

    def __enter__(self) -> Workers[Answer]:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class _Worker:
    """One process at a time, replaced whenever it ends. Only ``retire`` may be called while another thread uses it."""

    def __init__(self, prepare: Callable[[], object]) -> None:
        self._prepare = prepare
        self._process: subprocess.Popen[bytes] | None = None
        self._calls = 0
        self._retired = False
        self._starting = threading.Lock()

    def call(self, arguments: tuple[object, ...], seconds: float) -> Any:
        if self._process is None or self._process.poll() is not None or self._calls >= _CALLS_PER_PROCESS:
            self._start()
        self._calls += 1
        return self._exchange(arguments, seconds)

    def retire(self) -> None:
        with self._starting:
            self._retired = True
            if process := self._process:
                _kill(process)

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            _kill(process)
            with suppress(OSError), process:  # closes the pipes and collects the exit status
                pass

    def _start(self, *, again: bool = True) -> None:
        self.stop()
        self._calls = 0
        try:
            with self._starting:
                if self._retired:
                    raise StartError(_NO_START.fill(why=Text("已关闭", "closed")))
                self._process = _launch()
            self._exchange(self._prepare, _START_SECONDS)
        except (CallError, OSError) as error:
            if not again:
                why = error.cause if isinstance(error, CallError) else error
                raise StartError(_NO_START.fill(why=why)) from error
            self._start(again=False)
        except EnvriskError:
            self.stop()
            raise

    def _exchange(self, request: object, seconds: float) -> Any:
        process = self._process
        assert process and process.stdin and process.stdout
        overdue = threading.Event()

        def give_up() -> None:
            overdue.set()
            _kill(process)

        # Pipes cannot be polled on Windows, so the limit ends the process, and that ends the wait.
        timer = threading.Timer(seconds, give_up)
        timer.start()
        try:
            _send((request, seconds), process.stdin)
            answer, failure = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            with suppress(subprocess.TimeoutExpired):
                process.wait(1)
            self.stop()
            if overdue.is_set():
                raise TimeLimitError(_TIMED_OUT.fill(seconds=seconds)) from None
            why = Text("退出码 {code}", "exit status {code}").fill(code=process.returncode)
            raise CrashError(_CRASHED.fill(why=why)) from None
        finally:
            timer.cancel()
        if failure:
            raise failure
        return answer


def _launch() -> subprocess.Popen[bytes]:
    # In a group of its own, the process is spared Ctrl+C, and can be ended together with any converter that it started.
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=_ONE_THREAD | dict(os.environ) | {"PYTHONPATH": os.pathsep.join(sys.path)},
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def _kill(process: subprocess.Popen[bytes]) -> None:
    if process.returncode is not None:
        return
    with suppress(OSError):
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True, check=False)
        else:
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()


def _send(message: object, pipe: IO[bytes]) -> None:
    pickle.dump(message, pipe, pickle.HIGHEST_PROTOCOL)
    pipe.flush()


def serve() -> None:
    """The process's side: prepare, then answer requests until the pipe closes."""
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Libraries and their child processes must not be able to read or write our messages.
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    function: Callable[..., object] | None = None
    while requests.peek(1):
        answer, failure = None, None
        try:
            request, seconds = pickle.load(requests)
            # If the caller is killed, nobody is left to end a hang. This watchdog works even while the GIL is held.
            faulthandler.dump_traceback_later(seconds + _ORPHAN_GRACE_SECONDS, exit=True)
            if function is None:
                function = request()
                gc.freeze()  # what was prepared lasts for good, so the collection after each call can pass it by
            else:
                answer = function(*request)
        except EnvriskError as error:
            failure = error
        except Exception as error:
            failure = CrashError(_CRASHED.fill(why=f"{type(error).__name__}: {error}"[:200]))
        faulthandler.cancel_dump_traceback_later()
        _send((answer, failure), answers)
        gc.collect()
