from pathlib import Path

import pytest
from support import box_corners

SOCIETY = """
id: society
edition: '{edition}'
in_force_from: {edition}-01-01
tables:
  extra: {{file: extra.csv}}
symbols:
  least:
    formula: particulars.breadth / 1000 + interpolate(extra, particulars.depth)
    unit: mm
rules:
  - {{id: thick, clause: "1", for_each: plates, require: item.thickness >= least}}
"""
HOUSE = """
extends: society
inputs:
  winches[]: {title: Winches}
  winches[].pull: {unit: kN}
rules:
  - id: pull
    clause: "2"
    for_each: winches
    require: item.pull >= 10 [kN]
"""


@pytest.fixture
def here(desk, monkeypatch):
    """Paths are relative, so a process in another folder does not find the files."""
    monkeypatch.chdir(desk.folder)
    desk.ruleset(
        """
        rules:
          - id: thick
            clause: "1"
            for_each: plates
            require: item.thickness >= 8 [mm]
        """
    )
    return desk


@pytest.fixture
def ships(here):
    """Each has one plate of the thickness given, and 8 mm passes."""

    def write(*thicknesses, name=None):
        for number, thickness in enumerate(thicknesses):
            text = f"name: {name or f'S{number}'}\nplates: [{{name: p, thickness: {thickness}}}]"
            here.vessel(text, f"ships/{number}.yaml")
        return "check", "ships", "-r", "rules.yaml"

    return write


@pytest.fixture
def mixed_fleet(here):
    """Every way in which one file names another. The society asks 21 mm, and 23 mm from 2020."""
    for edition, extra in ((2000, 1), (2020, 3)):
        here.write(f"book/society/{edition}/ruleset.yaml", SOCIETY.format(edition=edition))
        here.write(
            f"book/society/{edition}/extra.csv", f"depth [m],t [mm]\n0,{extra}\n20,{extra}\n"
        )
    here.ruleset(HOUSE, "book/house.yaml")
    here.write("yard/box.csv", "x [m],z [m],y [m]\n0,0,10\n0,10,10\n100,0,10\n100,10,10\n")
    here.write("yard/plates.csv", "name,thickness [mm]\nkeel,22\n")
    here.write("yard/winches.csv", "name,pull [kN]\nport,12\n")
    here.vessel(
        """
        name: Base
        keel_laid: 2010-01-01
        particulars: {length_between_perpendiculars: 100 m, breadth: 20 m, depth: 10 m}
        hull: {file: box.csv}
        plates: plates.csv
        winches: winches.csv
        """,
        "yard/base.yaml",
    )
    base = "extends: ../yard/base.yaml\n"
    here.vessel(base, "fleet/1-old.yaml")
    here.vessel(f"{base}keel_laid: 2021-01-01", "fleet/2-new.yaml")
    here.vessel(f"{base}hull: {{file: hull.stl, unit: m}}", "fleet/3-mesh.yaml")
    here.stl(box_corners(), "fleet/hull.stl")
    here.vessel(f"{base}tanks: tanks.csv", "fleet/4-tank.yaml")
    here.write("fleet/tanks.csv", "name,file,unit\nfuel,tank.stl,m\n")
    here.stl(box_corners(4, 4, 4), "fleet/tank.stl")
    here.vessel(f"{base}plates: lost.csv", "fleet/5-lost.yaml")
    here.write("fleet/6-broken.yaml", "plates: [")
    here.vessel(f"{base}winches: null\ncolour: red", "fleet/7-año.yaml")
    Path("empty").mkdir()
    return "check", "fleet", "empty", "absent.yaml", "-r", "book/house.yaml"
