"""The package offers what docs/python.md describes, and no more."""

import re

import pytest
from support import ROOT

import rulekit

PAGE = (ROOT / "docs/python.md").read_text("utf-8")


def test_the_names():
    described = re.findall(r"^\| `(\w+)[`(]|[Rr]eturns a `(\w+)`", PAGE, re.MULTILINE)
    assert {a or b for a, b in described} == set(dir(rulekit))


@pytest.mark.parametrize("name", ["Vessel", "Ruleset", "Hull", "Report", "Result"])
def test_the_attributes(name):
    (listed,) = re.findall(rf"(?:^\| `{name}` \||Returns a `{name}`, with) ([^.;|]*)", PAGE, re.M)
    offered = {each for each in dir(getattr(rulekit, name)) if not each.startswith("_")}
    assert offered == set(re.findall(r"`(\w+)`", listed))
