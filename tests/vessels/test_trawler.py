"""The invented trawler afloat. Expected volumes are summed here from its offsets."""

import csv
import shutil

import numpy as np
import pytest
import yaml
from support import TRAWLER, number

DATA = yaml.safe_load(TRAWLER.read_text("utf-8"))
ICED = "iced arrival with full catch"
OFFSETS = np.loadtxt(TRAWLER.with_name("offsets.csv"), delimiter=",", skiprows=1)
STATIONS = [OFFSETS[OFFSETS[:, 0] == n, 1:].T for n in np.unique(OFFSETS[:, 0])]
with TRAWLER.with_name("tanks.csv").open(encoding="utf-8") as file:
    TANKS = {row["name"]: row for row in csv.DictReader(file)}


def figure(quantity):
    return float(quantity.split()[0])


def volume(aft=-2, fore=34, top=8):
    """Of the hull below a height, by the trapezoidal rule."""
    areas = []
    for _, heights, breadths in STATIONS:
        z = np.linspace(heights[0], np.clip(top, heights[0], heights[-1]), 400)
        y = np.interp(z, heights, breadths)
        areas.append(np.diff(z) @ (y[1:] + y[:-1]))
    x = np.linspace(aft, fore, 4001)
    middles = (x[1:] + x[:-1]) / 2
    return np.diff(x) @ np.interp(middles, [station[0, 0] for station in STATIONS], areas)


def liquid(fill):
    name, tank = fill["tank"], TANKS[fill["tank"]]
    if name == "service fuel":  # clear of the shell
        space = 1 * 3 * 1.2
    else:
        space = volume(*(float(tank[f"{side} [m]"]) for side in ("aft", "fore", "top")))
        space /= 2 if "fuel" in name else 1
    share = figure(fill["fill"]) * float(tank["permeability [%]"]) / 100**2
    return space * share * float(tank["density [t/m3]"])


def edited(desk, old, new):
    """Without its structure and with the iced condition alone, which is quicker."""
    shutil.copytree(TRAWLER.parent, desk.folder, dirs_exist_ok=True)
    text = TRAWLER.read_text("utf-8")
    text = text[: text.index("\nfishing:")] + text[text.index("\nhull:") :] + "tanks: tanks.csv"
    assert text.count(old) == 1
    data = yaml.safe_load(text.replace(old, new))
    data["conditions"] = [each for each in data["conditions"] if each["name"] == ICED]
    return desk.write("vessel.yaml", yaml.safe_dump(data))


def test_it_passes_every_ruleset_for_a_fishing_vessel(command):
    names = ["gl-fishing", "abs-fishing", "imo-stability", "imo-tonnage"]
    ran = command("check", TRAWLER, *(f"--ruleset={name}" for name in names), "--format", "json")
    assert (ran.status, ran.err, ran.json["warnings"]) == (0, "", [])
    passed = [result for result in ran.json["results"] if result["status"] == "pass"]
    assert {result["ruleset"] for result in passed} == set(names)
    assert {"weather-areas", "ice-mass", "net-tonnage"} <= {result["rule"] for result in passed}


def test_the_structure_is_checked_without_the_hull(desk, command):
    shutil.copytree(TRAWLER.parent, desk.folder, dirs_exist_ok=True)
    desk.write("offsets.csv", "no hull")
    assert command("check", desk.folder / "vessel.yaml", "-r", "gl-fishing").status == 0
    assert command("stability", desk.folder / "vessel.yaml").status == 2


def test_the_offsets_agree_with_the_stated_volumes():
    assert volume(top=3.7) / (32 * 8.4 * 3.7) == pytest.approx(0.56, abs=0.005)
    hull = DATA["tonnage"]["spaces"][:3]
    assert sum(figure(space["volume"]) for space in hull) == pytest.approx(volume(), rel=0.005)


def test_each_displacement_is_the_sum_of_its_weights_and_fills(command):
    found = command("stability", TRAWLER, "--format", "json").json["conditions"]
    assert len(found) == 5
    for stated, afloat in zip(DATA["conditions"], found, strict=True):
        solids = sum(figure(weight["mass"]) for weight in DATA["lightship"] + stated["weights"])
        expected = solids + sum(map(liquid, stated["fills"]))
        assert number(afloat["displacement"], "t") == pytest.approx(expected, abs=0.1)
        assert number(afloat["draught"], "m") < figure(DATA["particulars"]["draught"])


@pytest.mark.parametrize(
    ("old", "new", "ruleset", "rule"),
    [
        ("lcg: 18 m, vcg: 2.6 m", "lcg: 18 m, vcg: 5 m", "imo-stability", "fishing-gm"),
        ("y: 0.7 m, z: 5.2 m", "y: 3.5 m, z: 4.8 m", "imo-stability", "area-30-40"),
        ("ice_mass: 11 t", "ice_mass: 7 t", "imo-stability", "ice-mass"),
        ("deckhouse, volume: 60", "deckhouse, volume: 70", "imo-tonnage", "gross-tonnage"),
    ],
    ids=["catch on deck", "low opening", "too little ice", "larger deckhouse"],
)
def test_a_worse_trawler_fails(desk, command, old, new, ruleset, rule):
    ran = command("check", edited(desk, old, new), "-r", ruleset, "--format", "json")
    assert ran.status == 1
    assert rule in {result["rule"] for result in ran.json["results"] if result["status"] == "fail"}


@pytest.mark.parametrize(
    ("old", "new", "field"),
    [
        ("    fills: *arrival\n    ice_mass", "    ice_mass", f'conditions["{ICED}"].fills'),
        (", vcg: 2.1 m", "", 'lightship["machinery"].vcg'),
        (", z: 5.2 m}", "}", 'openings["fish hatch"].z'),
    ],
    ids=["fills", "vcg", "opening"],
)
def test_what_is_left_out_is_named(desk, command, old, new, field):
    ran = command("check", edited(desk, old, new), "-r", "imo-stability", "--format", "json")
    assert ran.status == 3
    assert {name for result in ran.json["results"] for name in result["missing"]} == {field}
