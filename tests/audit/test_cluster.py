"""Against a real scheduler and worker processes, all on the loopback interface."""

import os
import shutil
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from envrisk.auditing import cluster
from envrisk.auditing.errors import AuditError
from tests.audit import scripted
from tests.audit.scripted import everything, fill, report, slow_intake, wait_until

distributed = pytest.importorskip("distributed")


@pytest.fixture
def scheduler():
    options = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": "127.0.0.1:0", "silence_logs": 50}
    with distributed.LocalCluster(n_workers=0, **options) as local:
        yield local.scheduler


@contextmanager
def workers(scheduler, count, home, **environment):
    command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler.address, "--host", "127.0.0.1"]
    command += ["--nthreads", "1", "--no-nanny", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    environment = os.environ | environment | {"PYTHONPATH": str(Path(__file__).parents[2]), "TMPDIR": str(home)}
    processes = [subprocess.Popen(command, env=environment, cwd=home, stderr=subprocess.DEVNULL) for _ in range(count)]
    try:
        wait_until(lambda: len(scheduler.workers) == count)
        yield processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_killing_a_worker_changes_nothing(scheduler, folder, db, tmp_path, in_process):
    slow_intake(folder)
    pack = fill(tmp_path / "pack", {"pack.yaml": b"local rules"})
    scripted.run(folder, tmp_path / "undisturbed.sqlite", rules=[pack])

    with workers(scheduler, 2, tmp_path) as processes:

        def disturb(done, _total):
            if done == 0:
                shutil.rmtree(pack)  # so that a worker can have the rules only from its task
            if done == 5:
                processes[0].kill()

        audit = scripted.run(folder, db, rules=[pack], scheduler=scheduler.address, progress=disturb)
        assert len(scheduler.workers) == 1
    assert (audit.files, audit.checked) == (24, 24)
    assert everything(db) == everything(tmp_path / "undisturbed.sqlite")


def test_a_worker_with_other_rules_refuses(scheduler, folder, db, tmp_path, in_process):
    fill(folder, {"a.md": report()})
    with workers(scheduler, 1, tmp_path, SCRIPTED_INSTALL="older"), pytest.raises(AuditError, match=r"refuses.*older"):
        scripted.run(folder, db, scheduler=scheduler.address)
    assert scripted.run(folder, db).checked == 1


def test_a_cluster_without_workers_is_given_up(scheduler, folder, db, monkeypatch):
    monkeypatch.setattr(cluster, "NO_WORKER_SECONDS", 0)
    with pytest.raises(AuditError, match="has no workers"):
        scripted.run(fill(folder, {"a.md": report()}), db, scheduler=scheduler.address)


def test_a_malformed_address_is_explained(folder, db):
    with pytest.raises(AuditError, match="unknown address scheme"):
        scripted.run(folder, db, scheduler="tpc://127.0.0.1:0")


def test_an_absent_scheduler_is_explained(folder, db, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as deaf, pytest.raises(AuditError, match="cannot be reached"):
        deaf.bind(("127.0.0.1", 0))
        scripted.run(folder, db, scheduler=f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
