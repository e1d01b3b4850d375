"""Small craft under ISO 12217-1 and ISO 12215-5. No expected value comes from rulekit."""

from math import atan, cos, degrees, sin, tan

import pytest
from support import ROOT, only

import rulekit

PLANING15 = ROOT / "vessels/planing15/vessel.yaml"
WORKBOAT = ROOT / "vessels/workboat/vessel.yaml"


def check(path, ruleset="iso-12217-1"):
    return rulekit.check(rulekit.load_vessel(path), rulekit.load_ruleset(str(ruleset)))


# Summed from the items of A. González Castellano (2020): mass in kg, then lcg, tcg and kg in m.
CENTRES = {
    "vessel.yaml": {
        "preliminary estimate": (12764.1, 6.4903, 0, 1.19309),
        "MLDC": (12744, 6.77867, -0.0195621, 1.29177),
        "MOC": (10872, 5.98842, -0.0229305, 1.37813),
        "MLA": (11160, 6.12704, -0.0223387, 1.3825),
        "LC1": (12744, 6.97877, -0.0195621, 1.42949),
        "LC2": (12744, 6.58152, -0.0195621, 1.42949),
    },
    "itemised.yaml": {
        "lightship": (9971.79, 5.93697, -0.0271666, 1.31952),
        "loaded": (12771.8, 6.91033, -0.0212108, 1.25738),
    },
}


@pytest.mark.parametrize("file", CENTRES)
def test_the_planing_boats_masses_and_centres(desk, file):
    ruleset = desk.ruleset("""
        rules:
          - {id: displacement, for_each: conditions, require: "item.displacement > 0"}
          - {id: lcg, for_each: conditions, require: "item.lcg > 0"}
          - {id: tcg, for_each: conditions, require: "item.tcg > 0"}
          - {id: kg, for_each: conditions, require: "item.kg > 0"}
    """)
    report = check(PLANING15.with_name(file), ruleset)
    for name, (mass, *centre) in CENTRES[file].items():
        assert only(report, "displacement", name).actual.m_as("kg") == pytest.approx(mass, abs=0.1)
        found = [only(report, axis, name).actual.m_as("m") for axis in ("lcg", "tcg", "kg")]
        assert found == pytest.approx(centre, abs=1e-4)


def test_the_planing_boat_passes_the_two_checks_of_its_thesis_and_no_more():
    report = check(PLANING15)
    passed = {(r.rule, r.subject): r.required for r in report.results if r.status == "pass"}
    assert passed.pop(("downflooding-height", "MLDC")).m_as("m") == pytest.approx(0.75)
    for name in ("LC1", "LC2"):
        assert passed.pop(("offset-load-heel", name)).m_as("deg") == pytest.approx(12.9019, 1e-5)
    assert (passed, report.verdict) == ({}, "incomplete")


def pontoon(desk, *edits):
    """A box 10 by 3 by 1.5 m at a draught of 0.5 m: BM is 1.5 m and GM 0.75 m."""
    desk.write("box.csv", "x [m],z [m],y [m]\n0,0,1.5\n0,1.5,1.5\n10,0,1.5\n10,1.5,1.5\n")
    text = """
        type: workboat
        particulars: {hull_length: 10 m, breadth: 3 m, depth: 1.5 m, design_category: D}
        hull: {file: box.csv}
        stability:
          {crew_limit: 10, crew_area_breadth: 3 m, fully_decked: true, habitable_multihull: false,
           recess_area: 0 m2, required_flooding_angle: 20 deg}
        openings: [{name: vent, x: 2 m, y: 1 m, z: 1.6 m}]
        profile: {columns: ["x [m]", "z [m]"], rows: [[0, 0], [10, 0], [10, 3.6], [0, 3.6]]}
        conditions:
          - {name: full, loading: maximum-load, displacement: 15375 kg, lcg: 5 m, kg: 1 m}
          - {name: light, loading: minimum-operating, displacement: 15375 kg, lcg: 5 m, kg: 1 m}
          - {name: LC1, loading: crew-forward, displacement: 15375 kg, lcg: 5 m, kg: 1 m}
          - {name: LC2, loading: crew-aft, displacement: 15375 kg, lcg: 5 m, kg: 1 m}
    """
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    return check(desk.vessel(text))


def wall_sided_heel(lever):
    """In degrees, where the pontoon's GZ meets a lever that varies with the heel."""
    heel = 0.1
    for _ in range(50):
        heel += lever(heel) - sin(heel) * (0.75 + 0.75 * tan(heel) ** 2)
    return degrees(heel)


WEIGHT = 15375 * 9.80665


def test_a_pontoon_heels_as_the_wall_sided_formula_says(desk):
    report = pontoon(desk)
    crew = wall_sided_heel(lambda heel: 480 * 10 * 3 * cos(heel) / WEIGHT)
    wind = wall_sided_heel(lambda _: 0.3 * 31 * (31 / 10 + 0.5) * 13**2 / WEIGHT)
    assert only(report, "offset-load-heel", "LC1").actual.m_as("deg") == pytest.approx(crew, 1e-3)
    assert only(report, "wind-heel", "light").actual.m_as("deg") == pytest.approx(wind, 1e-3)
    assert only(report, "downflooding-height", "full").actual.m_as("m") == pytest.approx(1.1)


def test_a_boat_that_meets_every_check_still_does_not_pass(desk):
    report = pontoon(desk)
    assert {r.status for r in report.results} == {
        "pass",
        "survey",
        "not-applicable",
        "out-of-scope",
    }
    assert report.verdict == "incomplete"


@pytest.mark.parametrize("side", [1, -1])
def test_a_list_lowers_the_opening_on_either_side(desk, side):
    heel = atan(0.1)
    tcg = side * 0.1 * (0.75 + 0.75 * 0.1**2)
    report = pontoon(desk, ("maximum-load,", f"maximum-load, tcg: {tcg} m,"))
    height = only(report, "downflooding-height", "full").actual.m_as("m")
    assert height == pytest.approx(1.1 * cos(heel) - sin(heel), 1e-4)


def test_trim_lowers_the_opening(desk):
    slope, bml = 0.02, 10**2 / 12 / 0.5
    lcg = 5 - slope * (0.25 + bml - 1 + bml * slope**2 / 2)
    report = pontoon(desk, ("lcg: 5 m", f"lcg: {lcg} m"))
    height = only(report, "downflooding-height", "full").actual.m_as("m")
    assert height == pytest.approx((1.1 - 3 * slope) * cos(atan(slope)), 1e-4)


@pytest.mark.parametrize(
    ("old", "new", "rule", "status"),
    [
        ("crew_limit: 10", "crew_limit: 30", "offset-load-heel", "fail"),
        ("crew_limit: 10", "crew_limit: 300", "offset-load-heel", "fail"),
        ("kg: 1 m", "kg: 2.5 m", "offset-load-heel", "fail"),
        ("crew_limit: 10, ", "", "offset-load-heel", "missing-data"),
        ("z: 1.6 m", "z: 0.6 m", "offset-load-flooding", "fail"),
        ("z: 1.6 m", "z: 0.89 m", "downflooding-height", "missing-data"),
        ("z: 1.6 m", "z: 0.69 m", "downflooding-height", "fail"),
        ("z: 1.6 m", "z: 0.4 m", "downflooding-height", "fail"),
        ("[{name: vent, x: 2 m, y: 1 m, z: 1.6 m}]", "[]", "downflooding-height", "missing-data"),
        ("loading: maximum-load", "loading: other", "downflooding-height", "missing-data"),
        ("loading: minimum-operating", "loading: other", "wind-and-waves", "missing-data"),
        ("3.6]", "6]", "wind-heel", "fail"),
        ("hull_length: 10 m", "hull_length: 25 m", "offset-load-heel", "out-of-scope"),
        ("workboat", "sailing-craft", "offset-load-heel", "out-of-scope"),
    ],
)
def test_what_stops_a_check_from_passing(desk, old, new, rule, status):
    report = pontoon(desk, (old, new))
    assert {r.status for r in report.results if r.rule == rule} - {"not-applicable"} == {status}


def test_both_offset_load_conditions_are_needed(desk):
    report = pontoon(desk, ("loading: crew-aft", "loading: other"))
    assert "missing-data" in {r.status for r in report.results if r.rule == "offset-load-heel"}


def test_a_stated_heel_that_the_hull_contradicts_draws_a_warning(desk):
    report = pontoon(desk, ("crew-aft,", "crew-aft, offset_load_heel: 2 deg,"))
    assert any("offset_load_heel" in warning for warning in report.warnings)


def test_the_workboat_fails_no_stability_check():
    report = check(WORKBOAT)
    assert (report.verdict, list(report.warnings)) == ("incomplete", [])
    passed = {r.rule for r in report.results if r.status == "pass"}
    assert {"downflooding-height", "offset-load-heel", "offset-load-flooding"} <= passed
