"""Small vessels and rulesets written in a test, and the commands run on them."""

import os
from pathlib import Path
from textwrap import dedent

import pytest

import rulekit

ROOT = Path(__file__).parent.parent
MARU1 = ROOT / "vessels/maru1/vessel.yaml"
TRAWLER = ROOT / "vessels/trawler/vessel.yaml"


def outside_file(name):
    """A test file that is not part of the project."""
    if not (folder := os.environ.get("RULEKIT_TEST_DATA")):
        pytest.skip("RULEKIT_TEST_DATA is not set")
    return Path(folder) / name


class Desk:
    """A folder to write files in."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, name, text, encoding="utf-8"):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(dedent(text).lstrip("\n").encode(encoding))
        return path

    def vessel(self, text="", name="vessel.yaml"):
        return self.write(name, "format: 1\n" + dedent(text).lstrip("\n"))

    def ruleset(self, text, name="rules.yaml"):
        return self.write(name, "id: house\nedition: '1'\n" + dedent(text).lstrip("\n"))

    def check(self, ruleset, vessel=""):
        loaded = rulekit.load_ruleset(self.ruleset(ruleset))
        return rulekit.check(rulekit.load_vessel(self.vessel(vessel)), loaded)

    def vessel_error(self, text):
        with pytest.raises(rulekit.InputError) as caught:
            rulekit.load_vessel(self.vessel(text))
        return caught.value

    def ruleset_error(self, text):
        with pytest.raises(rulekit.InputError) as caught:
            rulekit.load_ruleset(self.ruleset(text))
        return caught.value


def statuses(report):
    return {result.subject: result.status for result in report.results}


def only(report, rule, subject=None):
    (found,) = (r for r in report.results if r.rule == rule and subject in (None, r.subject))
    return found
