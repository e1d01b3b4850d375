"""Several processes give the bytes that one does, and leave nothing behind."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from rulekit.fleet import local

forked = pytest.mark.skipif(
    multiprocessing.get_start_method() != "fork", reason="the processes must inherit a patch"
)


@pytest.mark.parametrize("name", ["text", "json", "csv", "junit", "markdown"])
def test_two_jobs_give_the_same_bytes(mixed_fleet, command, name):
    check = (*mixed_fleet, "--all", "--format", name)
    assert command(*check, "--jobs", 2) == (serial := command(*check, "--jobs", 1))
    assert "keel" in serial.out
    assert not multiprocessing.active_children()


def test_so_do_processes_that_start_afresh(mixed_fleet, command, monkeypatch):
    """As on Windows and macOS."""
    monkeypatch.setattr(multiprocessing, "Process", multiprocessing.get_context("spawn").Process)
    check = (*mixed_fleet, "--format", "json")
    assert command(*check, "--jobs", 2) == (serial := command(*check, "--jobs", 1))
    assert "keel" in serial.out


def die_on(monkeypatch, stem, is_once):
    def check(path, *rest, check=local.check_one):
        if path.stem == stem and not (is_once and Path("died").exists()):
            Path("died").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return check(path, *rest)

    monkeypatch.setattr(local, "check_one", check)


@forked
def test_a_process_that_dies_is_replaced(ships, command, monkeypatch):
    check = (*ships(*["9 mm"] * 12), "--format", "json")
    serial = command(*check, "--jobs", 1)
    die_on(monkeypatch, "3", is_once=True)
    assert command(*check, "--jobs", 2) == serial and Path("died").exists()


@forked
def test_a_vessel_that_ends_every_process_costs_only_its_own_verdict(ships, command, monkeypatch):
    die_on(monkeypatch, "3", is_once=False)
    ran = command(*ships(*["9 mm"] * 12), "--format", "json", "--jobs", 2)
    assert (ran.status, ran.json["verdict"], len(ran.json["reports"])) == (4, "incomplete", 11)
    assert [each["file"] for each in ran.json["refused"]] == ["ships/3.yaml"]


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.mark.skipif(sys.platform == "win32", reason="it is stopped with a signal")
@pytest.mark.parametrize(("jobs", "name"), [(2, "SIGINT"), (2, "SIGTERM"), (2, "SIGKILL")])
def test_an_interrupted_run_leaves_the_earlier_file_and_no_process(ships, here, jobs, name):
    check = ships(*["9 mm"] * 1000)
    earlier = here.write("out/fleet.json", "the earlier report")
    with subprocess.Popen(
        [sys.executable, "-m", "rulekit", *check, "-j", str(jobs), "-o", earlier],
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            wait_until(lambda: any(part.stat().st_size for part in Path("out").glob(".*")))
            # A terminal sends Ctrl-C to the whole group.
            (os.killpg if name == "SIGINT" else os.kill)(process.pid, getattr(signal, name))
            # Each of its processes holds standard error, which closes only when all have ended.
            said = process.communicate(timeout=30)[1]
        except BaseException:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            raise
    assert earlier.read_text() == "the earlier report" and not said.strip()
    if name != "SIGKILL":
        assert process.returncode == 130 and list(earlier.parent.iterdir()) == [earlier]


@forked
def test_two_jobs_run_at_once(ships, command, monkeypatch):
    meeting = multiprocessing.Barrier(2)

    def check(*arguments, check=local.check_one):
        meeting.wait(20)
        return check(*arguments)

    monkeypatch.setattr(local, "check_one", check)
    assert "12 vessels: 12 pass" in command(*ships(*["9 mm"] * 12), "--jobs", 2).out
