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


def test_the_workboat_meets_the_scantling_rules(command):
    ran = command("check", WORKBOAT, "-r", "iso-12215-5", "--format", "json")
    assert (ran.status, ran.err, ran.json["warnings"]) == (0, "", [])
    assert ran.json["unchecked"] == []


# The figures below come from a separate program, written from the standard's formulas alone.
FAST = """type: motor-craft
particulars: {design_category: B, hull_length: 12 m, waterline_length: 11 m, displacement: 9 t,
  chine_breadth: 3.1 m, deadrise: 17 deg, speed: 32 kn, draught: 0.6 m}"""
SLOW = """type: workboat
particulars: {design_category: C, hull_length: 18 m, waterline_length: 16.5 m, displacement: 60 t,
  chine_breadth: 4.8 m, deadrise: 12 deg, speed: 10 kn, draught: 0.6 m}"""
SAIL = """type: sailing-craft
particulars: {design_category: A, hull_length: 13 m, waterline_length: 12 m, displacement: 6.5 t,
  draught: 0.6 m}"""
MATERIALS = """
scantlings: {freeboard: 1.4 m, righting_lever: 1.1 m}
materials:
  - {name: steel, kind: steel, steel_grade: A}
  - {name: alloy, kind: aluminium, alloy: 5083-H111}
  - {name: plywood, kind: plywood, density: 550 kg/m3, veneers: 7, grain: along}
  - {name: glass, kind: frp, moulding: open-simple, plies:
      [{form: mat, mass: 450 g/m2, count: 4}, {form: woven-roving, mass: 800 g/m2, count: 4}]}
  - {name: outer, kind: frp, moulding: vacuum-bag, evaluation_level: EL-b,
     plies: [{form: multidirectional, fibre: carbon, mass: 600 g/m2, count: 3}]}
  - {name: inner, kind: frp, moulding: vacuum-bag, evaluation_level: EL-b,
     plies: [{form: multidirectional, fibre: carbon, mass: 600 g/m2, count: 2}]}
  - {name: sandwich, kind: sandwich, outer_skin: outer, inner_skin: inner,
     core: {kind: cross-linked-pvc-2, density: 100 kg/m3, thickness: 25 mm}}
"""
TANK = "z: 0.7 m, top: 1.2 m, overflow: 2 m"


def member(zone, material, x, spacing, span, more=""):
    height = "z: 1.2 m, " if zone == "side" else ""
    sizes = f"x: {x} m, {height}spacing: {spacing} mm, span: {span} mm"
    return f"zone: {zone}, material: {material}, {sizes}, {more}".rstrip(", ")


def panel(zone, material, *sizes):
    stated = "" if material in ("glass", "sandwich") else ", thickness: 6 mm"
    return f"plates: [{{name: it, {member(zone, material, *sizes)}{stated}}}]"


def stiffener(zone, material, *sizes):
    plate = panel(zone, material, *sizes[:3]).replace("name: it", "name: shell")
    return f"{plate}\nstiffeners: [{{name: it, plate: shell, {member(zone, material, *sizes)}}}]"


UNITS = {
    "plating-thickness": "mm",
    "least-thickness": "mm",
    "least-fibre": "kg/m^2",
    "sandwich-outer-modulus": "cm^3/cm",
    "sandwich-inner-modulus": "cm^3/cm",
    "sandwich-stiffness": "cm^4/cm",
    "core-shear": "mm",
    "outer-skin-fibre": "kg/m^2",
    "stiffener-web-area": "cm^2",
    "stiffener-modulus": "cm^3",
    "stiffener-stiffness": "cm^4",
}
# For each rule, what is fitted and what is required.
CASES = {
    "planing, curved glass bottom": (
        FAST,
        panel("bottom", "glass", 4, 450, 700, "crown: 30 mm"),
        {"plating-thickness": (8.342, 6.9131), "least-fibre": (5, 2.3593)},
    ),
    "planing, aluminium side": (
        FAST,
        panel("side", "alloy", 8, 400, 1000),
        {"plating-thickness": (6, 4.3632), "least-thickness": (6, 3.0179)},
    ),
    "planing, plywood deck": (
        FAST,
        panel("deck", "plywood", 9, 350, 900),
        {"plating-thickness": (6, 5.8538), "least-thickness": (6, 5.67)},
    ),
    "planing, sandwich bottom": (
        FAST,
        panel("bottom", "sandwich", 7, 700, 1100),
        {
            "sandwich-outer-modulus": (0.58883, 0.081889),
            "sandwich-inner-modulus": (0.4158, 0.13267),
            "sandwich-stiffness": (0.7075, 0.045046),
            "core-shear": (27.015, 17.635),
            "outer-skin-fibre": (1.8, 0.7),
        },
    ),
    "planing, aluminium tee": (
        FAST,
        stiffener("bottom", "alloy", 7, 350, 1000, "profile: T 80x40x5x6"),
        {"stiffener-web-area": (3.7, 2.0058), "stiffener-modulus": (26.646, 19.102)},
    ),
    "displacement, steel bottom": (
        SLOW,
        panel("bottom", "steel", 3, 500, 1200),
        {"plating-thickness": (6, 4.5783), "least-thickness": (6, 4.2132)},
    ),
    "displacement, steel side": (
        SLOW,
        panel("side", "steel", 12, 500, 800),
        {"plating-thickness": (6, 4.7002), "least-thickness": (6, 4.0616)},
    ),
    "displacement, steel tank": (
        SLOW,
        panel("tank", "steel", 5, 500, 900, TANK),
        {"plating-thickness": (6, 3.9063)},
    ),
    "displacement, steel flat bar": (
        SLOW,
        stiffener("side", "steel", 12, 500, 1500, "profile: FB 80x7"),
        {"stiffener-web-area": (5.6, 0.31596), "stiffener-modulus": (15.461, 4.443)},
    ),
    "sail, sandwich bottom": (
        SAIL,
        panel("bottom", "sandwich", 6, 1200, 1800),
        {
            "sandwich-outer-modulus": (0.58883, 0.16873),
            "sandwich-inner-modulus": (0.4158, 0.27336),
            "sandwich-stiffness": (0.7075, 0.15742),
            "core-shear": (27.015, 21.267),
            "outer-skin-fibre": (1.8, 0.945),
        },
    ),
    "sail, plywood side": (
        SAIL,
        panel("side", "plywood", 3, 400, 1100),
        {"plating-thickness": (6, 10.045), "least-thickness": (6, 7.2052)},
    ),
    "sail, glass deck": (
        SAIL,
        panel("deck", "glass", 9, 500, 600),
        {"plating-thickness": (8.342, 4.4438), "least-thickness": (8.342, 3.13)},
    ),
    "sail, glass top hat": (
        SAIL,
        stiffener(
            "bottom", "glass", 8, 600, 1400, "shape: hat, web_height: 90 mm, flange_width: 70 mm"
        ),
        {
            "stiffener-web-area": (15.016, 3.4925),
            "stiffener-modulus": (86.389, 43.212),
            "stiffener-stiffness": (606.39, 24.767),
        },
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_scantlings_agree_with_a_separate_calculation(desk, case):
    boat, members, expected = CASES[case]
    report = check(desk.vessel(boat + MATERIALS + members), "iso-12215-5")
    for rule, (fitted, required) in expected.items():
        result = only(report, rule, "it")
        found = [figure.m_as(UNITS[rule]) for figure in (result.actual, result.required)]
        assert found == pytest.approx([fitted, required], 1e-4), rule
        assert result.status == ("pass" if fitted >= required else "fail")
