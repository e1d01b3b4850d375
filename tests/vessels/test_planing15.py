"""The 15 m planing boat under ISO 12215-5. The expected figures were worked out without rulekit."""

import csv
import shutil

import pytest
from support import ROOT, only, outside_file

import rulekit

FOLDER = ROOT / "vessels/planing15"
RULESET = rulekit.load_ruleset("iso-12215-5")
BOAT = """
type: motor-craft
particulars: {hull_length: 12 m, waterline_length: 11 m, chine_breadth: 3.3 m, draught: 0.8 m,
  deadrise: 18 deg, displacement: 14 t, speed: 18 kn, design_category: B}
scantlings: {freeboard: 1.5 m}
materials:
  - {name: steel, kind: steel, steel_grade: A}
  - {name: odd, kind: other}
plates:
  columns: [name, zone, "x [m]", "z [m]", "spacing [mm]", "span [mm]", "thickness [mm]", material]
  rows:
    - [bottom, bottom, 8, 0.3, 400, 900, 5, steel]
    - [side, side, 8, 1.3, 400, 900, 4, steel]
    - [deck, deck, 8, 2.1, 400, 900, 4, steel]
stiffeners:
  - {name: stringer, zone: bottom, x: 8 m, spacing: 400 mm, span: 900 mm, profile: FB 80x8,
     plate: bottom, material: steel}
girders: []
"""


def check(path):
    return rulekit.check(rulekit.load_vessel(path), RULESET)


def reference(name):
    with outside_file(f"reference/planing15/{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def near(expected):
    return pytest.approx(float(expected), rel=2e-3)


def failing(report, rule_prefix=""):
    results = (r for r in report.results if r.rule.startswith(rule_prefix))
    return {r.subject for r in results if r.status == "fail" and not r.rule.endswith(".safer")}


def traced(result, symbol):
    return next(step for step in result.trace if step.symbol == symbol)


@pytest.fixture(scope="module")
def report():
    return check(FOLDER / "vessel.yaml")


@pytest.fixture(scope="module")
def values(report):
    return {(v.symbol, v.subject or ""): v.step.value for v in report.values}


@pytest.mark.parametrize(
    ("panel", "pressure", "thickness", "symbol", "governs"),
    [
        ("bottom-12C", 58.095, 17.133, "P_bottom", "Planing mode governs"),
        ("side-5D", 7.4655, 7.3416, "P_side", "The minimum governs"),
        ("side-15D", 7.4655, 3.8371, "P_side", "The minimum governs"),
        ("deck-1A", 5.2406, 3.3855, "kAR_deck", "Displacement mode governs"),
        ("deck-2A", 5, 5.3212, "P_deck", "The minimum governs"),
    ],
)
def test_a_panel_and_what_governs_it(report, values, panel, pressure, thickness, symbol, governs):
    assert values["P", panel] == near(pressure)
    assert values["t_required", panel] == near(thickness)
    assert traced(only(report, "plating-thickness", panel), symbol).branch.wording.title == governs


def test_the_panels_pass_and_38_stiffeners_fail(report):
    panels = [
        r for r in report.results if (r.subject or "").startswith(("bottom-", "side-", "deck-"))
    ]
    judged = [r for r in panels if r.status != "not-applicable"]
    assert len({r.subject for r in judged}) == 109
    assert {r.status for r in judged} == {"pass"}
    assert len(failing(report, "stiffener")) == len(failing(report)) == 38
    assert only(report, "stiffener-modulus", "deck_beam-1").utilisation == near(3.26283)
    assert report.verdict == "fail"


def test_every_panel_matches(values):
    rows = reference("panels")
    assert len(rows) == 109
    for row in rows:
        assert values["P", row["id"]] == near(row["P_kPa"]), row["id"]
        assert values["t_required", row["id"]] == near(row["t_req_mm"]), row["id"]


def test_every_stiffener_matches(report, values):
    rows = reference("stiffeners")
    assert len(rows) == 48
    columns = {
        "P": "P_kPa",
        "be": "be_mm",
        "SM_top": "SM_crown_cm3",
        "SM_top_required": "SM_req_crown_cm3",
        "SM_plating": "SM_plating_cm3",
        "SM_plating_required": "SM_req_plating_cm3",
    }
    for row in rows:
        for symbol, column in columns.items():
            assert values[symbol, row["id"]] == near(row[column]), (row["id"], symbol)
        for rule, symbol, unit in (("web-area", "Aw", "cm2"), ("stiffness", "I", "cm4")):
            result = only(report, f"stiffener-{rule}", row["id"])
            assert result.actual.m == near(row[f"{symbol}_{unit}"])
            assert result.required.m == near(row[f"{symbol}_req_{unit}"])
    assert failing(report) == {row["id"] for row in rows if row["verdict"] == "fail"}


def test_every_laminate_matches(values):
    symbols = {"w": "w_kg_m2", "psi": "psi", "t_laminate": "t_mm"}
    symbols |= {"tau_interlaminar": "tau_inter_MPa"}
    for name in ("sigma_ut", "sigma_uc", "sigma_uf", "tau_u", "E", "G", "sigma_d_plating"):
        symbols[name] = f"{name}_MPa"
    rows = reference("laminates")
    assert len(rows) == 5
    for row in rows:
        for symbol, column in symbols.items():
            assert values[symbol, row["id"].replace("_", " ")] == near(row[column])


def test_the_boats_own_figures_match(report, values):
    def required(rule, subject):
        return only(report, rule, subject).required.m

    found = {
        ("speed_length_ratio", "iso"): values["speed_length_ratio", ""],
        ("nCG_eq1", "iso"): values["n1", ""],
        ("nCG", "iso"): values["nCG", ""],
        ("P_BMD_BASE", "iso"): values["P_BMD_base", ""],
        ("P_BMP_BASE", "iso"): values["P_BMP_base", ""],
        ("P_BM_MIN", "iso"): values["P_bottom_min", ""],
        ("P_SM_MIN", "iso"): values["P_side_min", ""],
        ("P_DM_BASE", "iso"): values["P_deck_base", ""],
        ("min_fibre_mass", "bottom"): required("least-fibre", "bottom-1A"),
        ("min_fibre_mass", "side"): required("least-fibre", "side-1D"),
        ("min_thickness", "deck"): required("least-thickness", "deck-1A"),
        ("min_outer_skin_mass", "k4=k5=k6=1"): required("outer-skin-fibre", "transom bulkhead"),
        ("min_inner_skin_mass", "k4=k5=k6=1"): required("inner-skin-fibre", "transom bulkhead"),
        ("sandwich_ts", "bulkhead"): values["ts", "bulkhead"],
        ("sandwich_I", "bulkhead"): values["I_sandwich", "bulkhead"],
        ("sandwich_SM", "bulkhead"): values["SMo", "bulkhead"],
        ("core_tau_u", "PVC"): values["tau_core", "bulkhead"],
        ("core_G", "PVC"): values["G_core", "bulkhead"],
        ("core_sigma_uc", "PVC"): values["sigma_core", "bulkhead"],
        ("core_E", "PVC"): values["E_core", "bulkhead"],
        ("bulkhead_pressure", "collision"): values["P", "collision bulkhead"],
    }
    for case in ("transom", "engine_room"):
        name = f"{case.replace('_', ' ')} bulkhead"
        found["bulkhead_pressure", case] = values["P", name]
        found["sandwich_SMo_req", case] = required("sandwich-outer-modulus", name)
        found["sandwich_SMi_req", case] = required("sandwich-inner-modulus", name)
        found["sandwich_I_req", case] = required("sandwich-stiffness", name)
        found["sandwich_ts_req", case] = required("core-shear", name)
    rows = {(row["quantity"], row["case"].split()[0]): row for row in reference("expected")}
    for key, value in found.items():
        row = rows[key]
        assert value == pytest.approx(float(row["value"]), abs=float(row["tolerance"])), key


def test_a_bulkhead_of_unknown_width_does_not_pass(report):
    assert only(report, "core-shear", "collision bulkhead").status == "missing-data"
    assert only(report, "core-shear", "transom bulkhead").required.m == near(18.9388)


def test_swapping_the_sides_of_every_panel_changes_nothing(desk, report):
    shutil.copytree(FOLDER, desk.folder, dirs_exist_ok=True)
    text = (FOLDER / "panels.csv").read_text("utf-8")
    swapped = text.replace("span [mm],spacing [mm]", "spacing [mm],span [mm]")
    assert swapped != text
    desk.write("panels.csv", swapped)
    before, after = (
        [(r.rule, r.subject, r.status, r.utilisation) for r in each.results]
        for each in (report, check(desk.folder / "vessel.yaml"))
    )
    assert after == before


def test_a_sound_steel_boat_passes(desk):
    assert check(desk.vessel(BOAT)).verdict == "pass"


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ("hull_length: 12 m", "hull_length: 25 m", "out-of-scope"),
        ("18 kn", "55 kn", "out-of-scope"),
        ("[deck, deck", "[deck, ramp", "out-of-scope"),
        ("2.1, 400, 900, 4, steel", "2.1, 400, 900, 4, odd", "out-of-scope"),
        ("material: steel}", "material: odd}", "out-of-scope"),
        ("zone: bottom,", "zone: other,", "out-of-scope"),
        ("8, 1.3,", "8, 0.5,", "out-of-scope"),
        ("girders: []", "girders: []\npillars: [{name: post}]", "out-of-scope"),
        ("[side, side", "[side, deck", "missing-data"),
        ("girders: []", "", "missing-data"),
    ],
)
def test_what_no_clause_covers_does_not_pass(desk, old, new, status):
    assert BOAT.count(old) == 1
    report = check(desk.vessel(BOAT.replace(old, new)))
    assert report.verdict != "pass"
    assert status in {result.status for result in report.results}


def test_the_workboat_runs_as_it_is():
    report = check(outside_file("examples/workboat.yaml"))
    n = 0.32 * (11 / 33 + 0.084) * 32 * 18**2 * 3.3**2 / 14000
    area_factor = 0.1 * 14000**0.15 / 0.36**0.3
    planing = 1400 / (11 * 3.3) * (1 + 0.8**0.5 * n)
    displacement = (2.4 * 14000**0.33 + 20) * 0.8
    panel, stiffener = (area_factor * max(planing, displacement * kR) for kR in (1.38, 0.82))
    for rule, expected in {
        "plating-thickness": 400 * (panel * 0.5 / 211.5e3) ** 0.5,
        "least-thickness": (240 / 235) ** 0.5 * (1 + 0.015 * 18 + 0.08 * 14000**0.33),
        "stiffener-modulus": 83.33e-9 * stiffener * 400 * 900**2 / 188,
        "stiffener-web-area": 5 * stiffener * 0.36 / 105.75,
    }.items():
        (result,) = (r for r in report.results if r.rule == rule and r.required is not None)
        assert result.required.m == pytest.approx(expected)
