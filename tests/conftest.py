import json
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings
from support import Desk

from rulekit.cli import run

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture(autouse=True)
def _no_outside_rulesets(monkeypatch):
    monkeypatch.delenv("RULEKIT_PATH", raising=False)
    monkeypatch.delenv("RULEKIT_DEBUG", raising=False)


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


@pytest.fixture
def command(capsys):
    def run_command(*arguments):
        status = run([str(argument) for argument in arguments])
        return Ran(status, *capsys.readouterr())

    return run_command
