"""A cluster on loopback. Its workers run in another folder, where the client's paths mislead."""

import os
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from support import ROOT

from rulekit.cli import fleet
from rulekit.fleet import cluster

distributed = pytest.importorskip("distributed")


def scheduler():
    return distributed.LocalCluster(
        n_workers=0,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    )


@pytest.fixture(scope="module")
def farm(tmp_path_factory):
    folder = tmp_path_factory.mktemp("workers")
    for decoy in ("fleet/tank.stl", "fleet/lost.csv", "yard/plates.csv"):
        (folder / decoy).parent.mkdir(exist_ok=True)
        (folder / decoy).write_text("name,thickness [mm]\nkeel,99\n")
    options = "--no-nanny --no-dashboard --nthreads 2 --host 127.0.0.1".split()
    options += ["--dashboard-address", "127.0.0.1:0", "--local-directory", folder]
    with scheduler() as own:
        line = [sys.executable, "-m", "distributed.cli.dask_worker", own.scheduler_address]
        environment = os.environ | {"PYTHONPATH": str(ROOT)}
        workers = [subprocess.Popen(line + options, cwd=folder, env=environment) for _ in range(2)]
        try:
            with distributed.Client(own.scheduler_address, set_as_default=False) as client:
                client.wait_for_workers(2, timeout=60)
                yield ("--scheduler", own.scheduler_address), workers, client
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


@pytest.fixture
def on_workers(farm, monkeypatch):
    """The options for a run in which the client checks no vessel itself."""
    monkeypatch.setattr(cluster, "check_one", lambda path, *_: pytest.fail(f"{path} stayed here"))
    return farm[0]


def after_the_first(monkeypatch, act):
    @contextmanager
    def progress(*_):
        pending = [act]
        yield lambda count: pending and pending.pop()()

    monkeypatch.setattr(fleet, "progress", progress)


@pytest.mark.parametrize("name", ["json", "text", "junit"])
def test_workers_without_the_files_give_the_same_bytes(mixed_fleet, command, on_workers, name):
    check = (*mixed_fleet, "--all", "--format", name)
    assert command(*check, *on_workers) == (serial := command(*check, "--jobs", 1))
    assert "keel" in serial.out


def test_a_shipped_ruleset_on_a_hull(mixed_fleet, command, on_workers):
    check = ("check", "fleet/1-old.yaml", "fleet/3-mesh.yaml", "-r", "imo-tonnage")
    check += ("--format", "json")
    assert command(*check, *on_workers) == (serial := command(*check))
    assert len(serial.json["reports"]) == 2


def test_workers_know_the_clients_ruleset_path(ships, here, command, on_workers, monkeypatch):
    check = (*ships("9 mm"), "--format", "json")
    here.vessel("extends: 0.yaml\ncolour: red", "ships/red.yaml")
    assert "colour" in command(*check, *on_workers).err
    here.write("own/paint.yaml", "id: paint\nedition: '1'\ninputs:\n  colour: {type: text}\n")
    monkeypatch.setenv("RULEKIT_PATH", "own")
    ran = command(*check, *on_workers)
    assert ran == command(*check) and ran.err == ""


def test_what_depends_on_the_current_folder_is_checked_here(ships, here, command, farm):
    check = (*ships("9 mm"), "--format", "json")
    here.vessel(f"extends: {Path('ships/0.yaml').resolve()}", "ships/far.yaml")
    ran = command(*check, *farm[0])
    assert ran.out == command(*check).out and "far.yaml was checked here" in ran.err


def test_another_version_on_the_workers(ships, command, on_workers, monkeypatch):
    monkeypatch.setattr(cluster, "__version__", "0.0")
    ran = command(*ships("9 mm"), *on_workers)
    assert (ran.status, ran.out) == (2, "") and "this is rulekit 0.0, but workers have" in ran.err


def test_a_worker_stopped_midway(ships, command, farm, on_workers, monkeypatch):
    check, (_, workers, client) = (*ships(*["9 mm", "7 mm"] * 14), "--format", "json"), farm
    serial = command(*check, "--jobs", 1)
    after_the_first(monkeypatch, workers[0].kill)
    assert command(*check, *on_workers) == serial
    assert len(client.nthreads()) == 1


def test_the_last_worker_stopped_midway(ships, here, command, farm, on_workers, monkeypatch):
    """It must be the last test on the cluster."""
    earlier = here.write("out/fleet.json", "the earlier report")

    def stop():
        monkeypatch.setattr(cluster, "_FOR_A_WORKER", 0)
        monkeypatch.setattr(cluster, "_GLANCE", 0.1)
        for worker in farm[1]:
            worker.kill()

    after_the_first(monkeypatch, stop)
    ran = command(*ships(*["9 mm"] * 30), *on_workers, "-o", earlier)
    assert ran.status == 2 and "has no worker" in ran.err
    assert earlier.read_text() == "the earlier report" and len(list(Path("out").iterdir())) == 1


def test_a_scheduler_that_is_lost(ships, command, monkeypatch):
    monkeypatch.setattr(cluster, "_TO_CONNECT", 1)
    with scheduler() as own:
        monkeypatch.setattr(cluster._Cluster, "compare_versions", lambda _: own.close())
        ran = command(*ships("9 mm"), "--scheduler", own.scheduler_address)
    assert (ran.status, ran.out) == (2, "") and "was lost" in ran.err


def test_a_scheduler_that_cannot_be_reached(ships, command, monkeypatch):
    monkeypatch.setattr(cluster, "_TO_CONNECT", 0.2)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))  # ours, and never listening
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        ran = command(*ships("9 mm"), "--scheduler", address, "--format", "json")
    assert (ran.status, ran.out) == (2, "")
    assert ran.err.startswith(f"the scheduler at {address} cannot be reached")


def test_without_the_extra(ships, command, farm, monkeypatch):
    check = ships("9 mm")
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, "distributed", None)
        ran = command(*check, *farm[0])
    assert (ran.status, ran.out) == (2, "") and 'pip install ".[cluster]"' in ran.err
