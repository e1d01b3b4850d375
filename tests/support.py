"""Small vessels and rulesets written in a test, and the commands run on them."""

import os
from pathlib import Path
from textwrap import dedent

import numpy as np
import pytest

import rulekit
from rulekit.units.spelling import read_unit

ROOT = Path(__file__).parent.parent
MARU1 = ROOT / "vessels/maru1/vessel.yaml"
TRAWLER = ROOT / "vessels/trawler/vessel.yaml"


def outside_file(name):
    """A test file that is not part of the project."""
    if not (folder := os.environ.get("RULEKIT_TEST_DATA")):
        pytest.skip("RULEKIT_TEST_DATA is not set")
    return Path(folder) / name


def number(quantity, unit):
    """A quantity of a JSON report, in another unit."""
    return np.array(quantity["value"]) * read_unit(quantity["unit"]).factor / read_unit(unit).factor


def box_corners(length=100, breadth=20, depth=10):
    """The twelve triangles of a box, wound outward."""
    quads = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
    points = [
        (x, y, z) for x in (0, length) for y in (-breadth / 2, breadth / 2) for z in (0, depth)
    ]
    return np.array(points, float)[[t for a, b, c, d in quads for t in ((a, b, c), (a, c, d))]]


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

    def stl(self, corners, name="hull.stl"):
        facets = np.zeros(len(corners), [("n", "<f4", 3), ("v", "<f4", (3, 3)), ("a", "<u2")])
        facets["v"] = corners
        header = b"solid".ljust(80) + len(corners).to_bytes(4, "little")
        (path := self.folder / name).write_bytes(header + facets.tobytes())
        return path

    def barge(self, text=""):
        """A box 100 by 20 by 10 m."""
        self.write("box.csv", "x [m],z [m],y [m]\n0,0,10\n0,10,10\n100,0,10\n100,10,10\n")
        particulars = (
            "particulars: {length_between_perpendiculars: 100 m, breadth: 20 m, depth: 10 m}"
        )
        return self.vessel(f"{particulars}\nhull: {{file: box.csv}}\n{dedent(text).lstrip()}")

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
