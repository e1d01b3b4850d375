"""Catalina under the ABS rules.

Expected figures are recomputed from the data of Martín Algorta, "Buque granelero 25000 DWT" (2015).
"""

import csv
import shutil
from itertools import pairwise

import pytest
from support import ROOT, Desk

import rulekit

FOLDER = ROOT / "vessels/catalina"
QUARTER = "{name: quarter, x: 120 m}"  # where the wave shear is greatest
VARIANTS = {
    # The thesis's overall length for L, and its q = 0.94 for the bulkheads.
    "slips": f"""
        particulars: {{rule_length: 171 m, length_between_perpendiculars: 165.75 m}}
        sections: [{QUARTER}]
        materials: [{{name: stronger, kind: steel, yield_strength: 250 N/mm2}}]
        plates: [{{name: hold bulkheads, material: stronger}}]
        """,
    # The thesis's 750 mm spacing, 16 mm deck and waterline at 0.85 D; moduli from the profiles.
    "varied": f"""
        particulars: {{waterline_length: 164.33 m}}
        sections: [{QUARTER}, {{name: midship, parts: [{{name: deck, area: 1028 cm2}}]}}]
        plates: [{{name: bottom shell, spacing: 750 mm}}, {{name: inner bottom, spacing: 750 mm}}]
        stiffeners:
          - {{name: bottom longitudinals, section_modulus: null}}
          - {{name: hold frames, section_modulus: null}}
        """,
}
# The case, where the figure is, the rule or symbol, the member, the figure, its unit and tolerance.
FIGURES = [
    ("base", "required", "frame-spacing", None, 771.84, "mm", 0.8),
    ("base", "required", "bulkhead-count", None, 7, "", 0),
    ("base", "required", "keel-width", None, 1.6025, "m", 0.002),
    ("base", "symbol", "V_engine", "heavy fuel", 7.62376, "m^3", 0.008),
    ("base", "required", "ballast-forward-draught", "ballast", 4.815, "m", 0.005),
    ("base", "required", "ballast-trim", "ballast", 2.4075, "m", 0.002),
    ("base", "actual", "ballast-immersion", "ballast", 0.666883, "", 0.0007),
    ("scantling", "required", "block-coefficient", None, 0.851768, "", 0.0009),
    ("varied", "symbol", "L_enough", None, 159.4, "m", 0.2),
    ("base", "symbol", "C", None, 9.10236, "", 0.009),
    ("base", "symbol", "Mw_sag", None, -1010881, "kN*m", 1000),
    ("base", "symbol", "Mw_hog", None, 944593, "kN*m", 900),
    ("varied", "symbol", "Fw_positive", "quarter", 17177.2, "kN", 20),
    ("varied", "symbol", "Fw_negative", "quarter", 16050.9, "kN", 20),
    ("base", "required", "bending-deck", "midship, timber", 94846.6, "cm^2*m", 90),
    ("base", "required", "modulus-deck", None, 91898.2, "cm^2*m", 90),
    ("base", "symbol", "SM_required", "midship, timber", 94846.6, "cm^2*m", 90),
    ("base", "required", "midship-inertia", "midship, timber", 457144, "cm^2*m^2", 500),
    ("scantling", "symbol", "Mw_sag", None, -1028624, "kN*m", 1000),
    ("scantling", "symbol", "Mw_hog", None, 975242, "kN*m", 1000),
    ("scantling", "required", "bending-deck", "midship, timber", 95860.6, "cm^2*m", 100),
    ("scantling", "required", "modulus-deck", None, 93511.3, "cm^2*m", 90),
    ("scantling", "symbol", "SM_required", "midship, timber", 95860.6, "cm^2*m", 100),
    ("scantling", "required", "midship-inertia", "midship, timber", 462031, "cm^2*m^2", 500),
    ("slips", "symbol", "C", None, 9.28484, "", 0.009),
    ("slips", "symbol", "Mw_sag", None, -1170476, "kN*m", 1000),
    ("slips", "symbol", "Mw_hog", None, 1093723, "kN*m", 1000),
    ("slips", "symbol", "Fw_positive", "quarter", 18667.9, "kN", 20),
    ("slips", "symbol", "Fw_negative", "quarter", 17443.8, "kN", 20),
    ("slips", "required", "bending-deck", "midship, timber", 103966, "cm^2*m", 100),
    ("slips", "required", "modulus-deck", None, 106407, "cm^2*m", 100),
    ("slips", "symbol", "SM_required", "midship, timber", 106407, "cm^2*m", 100),
    ("slips", "required", "midship-inertia", "midship, timber", 546414, "cm^2*m^2", 500),
    ("base", "actual", "midship-inertia", "midship, timber", 606066, "cm^2*m^2", 600),
    ("base", "actual", "modulus-deck", None, 76624.7, "cm^2*m", 80),
    ("base", "actual", "modulus-bottom", None, 104666, "cm^2*m", 100),
    ("base", "symbol", "stress_deck", "midship, timber", 21.6616, "kN/cm^2", 0.02),
    ("base", "symbol", "stress_keel", "midship, timber", 15.8582, "kN/cm^2", 0.02),
    ("varied", "actual", "modulus-deck", None, 78140.7, "cm^2*m", 80),
    ("base", "required", "side-shell", None, 14.294, "mm", 0.01),
    ("base", "required", "bottom-shell", None, 18.6186, "mm", 0.01),
    ("base", "required", "flat-keel", None, 20.1186, "mm", 0.01),
    ("base", "required", "bottom-longitudinals", None, 323.791, "cm^3", 0.3),
    ("base", "required", "inner-bottom-longitudinals", None, 275.223, "cm^3", 0.3),
    ("base", "required", "hold-frames", None, 567.165, "cm^3", 0.6),
    ("base", "required", "web-frames", None, 2479.2, "cm^3", 2),
    ("scantling", "required", "side-shell", None, 15.4861, "mm", 0.01),
    ("scantling", "required", "bottom-shell", None, 20.2479, "mm", 0.01),
    ("scantling", "required", "flat-keel", None, 21.7479, "mm", 0.01),
    ("scantling", "required", "bottom-longitudinals", None, 392.555, "cm^3", 0.4),
    ("scantling", "required", "inner-bottom-longitudinals", None, 333.672, "cm^3", 0.3),
    ("scantling", "required", "hold-frames", None, 958.566, "cm^3", 1),
    ("scantling", "required", "web-frames", None, 3647.33, "cm^3", 4),
    ("slips", "required", "side-shell", None, 14.7127, "mm", 0.01),
    ("varied", "required", "bottom-shell", None, 14.798, "mm", 0.01),
    ("base", "required", "bottom-shell-least", None, 17.8956, "mm", 0.01),
    ("varied", "required", "bottom-shell-least", None, 13.6538, "mm", 0.01),
    ("base", "required", "sheer-strake", None, 18.75, "mm", 0.01),
    ("base", "required", "sheer-strake-width", None, 1602.5, "mm", 0.1),
    ("base", "required", "strength-deck", "deck between hatches", 13.45, "mm", 0.01),
    ("base", "required", "centre-girder", None, 14.488, "mm", 0.01),
    ("base", "required", "solid-floors", None, 11.978, "mm", 0.01),
    ("base", "required", "inner-bottom", "inner bottom", 13.2855, "mm", 0.01),
    ("varied", "required", "inner-bottom", "inner bottom", 11.1885, "mm", 0.01),
    ("base", "required", "side-longitudinals", None, 165.939, "cm^3", 0.2),
    ("base", "required", "deck-longitudinals", None, 37.4941, "cm^3", 0.04),
    ("varied", "actual", "bottom-longitudinals", None, 313.673, "cm^3", 0.3),
    ("varied", "actual", "hold-frames", None, 573.7, "cm^3", 0.6),
    ("base", "actual", "web-frames", None, 4277.52, "cm^3", 4),
    ("base", "required", "bulkhead-net-thickness", None, 7.60132, "mm", 0.01),
    ("base", "required", "bulkhead-plating", "hold bulkheads", 12.0222, "mm", 0.005),
    ("slips", "required", "bulkhead-plating", "hold bulkheads", 11.7016, "mm", 0.01),
    ("base", "symbol", "EN", None, 2326.41, "", 0.5),
    ("base", "required", "anchor-mass", None, 6900, "kg", 0),
    ("base", "required", "chain-diameter", None, 73, "mm", 0),
    ("base", "required", "chain-length", None, 605, "m", 0),
    ("base", "required", "windlass", None, 245.48, "kN", 0.2),
    ("base", "required", "hawser-strength", None, 48.9464, "tf", 0.05),
    ("base", "required", "towline-strength", None, 148.165, "tf", 0.1),
    ("base", "required", "fitting-design-load", "mooring fittings", 600, "kN", 0.6),
    ("base", "symbol", "kR", None, 1.16083, "", 0.001),
    ("base", "symbol", "CR_ahead", None, 839.75, "kN", 0.8),
    ("base", "symbol", "CR_astern", None, 152.682, "kN", 0.2),
    ("base", "symbol", "QR_ahead", None, 379.567, "kN*m", 0.4),
    ("base", "symbol", "QR_astern", None, 290.706, "kN*m", 0.3),
    ("base", "symbol", "K_stock", None, 0.614316, "", 0.0006),
    ("base", "required", "upper-stock", None, 258.509, "mm", 0.3),
    ("base", "required", "lower-stock", None, 618.62, "mm", 0.6),
    ("base", "actual", "bilge-main", None, 128.2, "mm", 0.1),
    ("base", "required", "bilge-main", None, 158.596, "mm", 0.2),
    ("base", "symbol", "d_branch", "hold 1", 93.4655, "mm", 0.09),
    ("base", "required", "bilge-branches", "hold 1", 66.0901, "mm", 0.07),
    ("base", "symbol", "d_branch", "engine room", 84.8714, "mm", 0.08),
    ("base", "required", "bilge-branches", "engine room", 60.0131, "mm", 0.06),
    ("base", "required", "bilge-pumps", "bilge pump 1", 142.365, "m^3/h", 0.1),
    ("base", "required", "pipe-wall", "bilge main", 4.3344, "mm", 0.01),
    ("base", "required", "pipe-wall", "bilge branch", 3.81513, "mm", 0.01),
]


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    return Desk(shutil.copytree(FOLDER, tmp_path_factory.mktemp("abs") / "catalina"))


@pytest.fixture(scope="module")
def reports(copy):
    paths = {"base": FOLDER / "vessel.yaml", "scantling": FOLDER / "scantling.yaml"}
    for name, text in VARIANTS.items():
        paths[name] = copy.vessel(f"        extends: vessel.yaml{text}", f"{name}.yaml")
    ruleset = rulekit.load_ruleset("abs-steel-vessels")
    return {name: rulekit.check(rulekit.load_vessel(path), ruleset) for name, path in paths.items()}


def named(found):
    return ", ".join(found.subjects) or None


def figure(report, where, name, subject=None):
    if where == "symbol":
        (found,) = (v.value for v in report.values if (v.symbol, named(v)) == (name, subject))
        return found
    (result,) = (
        r
        for r in report.results
        if r.rule == name and subject in (None, named(r)) and r.status != "not-applicable"
    )
    return getattr(result, where)


def having(report, status, is_advisory=False):
    results = (r for r in report.results if r.status == status and r.advisory == is_advisory)
    return {(r.rule, named(r)) for r in results}


@pytest.mark.parametrize(
    ("case", "where", "name", "subject", "expected", "unit", "within"), FIGURES
)
def test_a_figure(reports, case, where, name, subject, expected, unit, within):
    found = figure(reports[case], where, name, subject).m_as(unit)
    assert found == pytest.approx(expected, abs=within + 1e-9)


def test_ten_hours_of_fuel_as_the_thesis_chooses(reports):
    eight_hours = figure(reports["base"], "symbol", "V_engine", "heavy fuel").m_as("m^3")
    assert eight_hours * 10 / 8 == pytest.approx(9.5297, abs=0.01)


FAILURES = {
    ("modulus-deck", "midship"),
    ("bending-deck", "midship, timber"),
    ("bottom-shell", "bottom shell"),
    ("bottom-shell-least", "bottom shell"),
    ("flat-keel", "flat keel"),
    ("inner-bottom", "inner bottom"),
    ("inner-bottom", "hopper"),
    ("bottom-longitudinals", "bottom longitudinals"),
    ("upper-stock", None),
    ("lower-stock", None),
    ("bilge-main", None),
    *(("bilge-branches", f"hold {n}") for n in range(1, 6)),
    ("bilge-branches", "engine room"),
    ("bilge-pumps", "bilge pump 1"),
    ("bilge-pumps", "bilge pump 2"),
    ("sheer-strake-width", "sheer strake"),
    ("bulkhead-plating", "hold bulkheads"),
}


def test_the_failures_at_the_design_draught(reports):
    assert having(reports["base"], "fail") == FAILURES


def test_the_scantling_draught_adds_three(reports):
    assert having(reports["scantling"], "fail") == FAILURES | {
        ("side-shell", "side shell"),
        ("inner-bottom-longitudinals", "inner bottom longitudinals"),
        ("hold-frames", "hold frames"),
    }


@pytest.mark.parametrize("case", ["base", "scantling"])
def test_what_only_warns_or_cannot_be_judged(reports, case):
    report = reports[case]
    warned = {rule for rule, _ in having(report, "fail", True) if not rule.endswith(".safer")}
    assert warned == {"towline-strength", *["load-line-draught"] * (case == "base")}
    assert having(report, "out-of-scope") == {("strength-deck", "deck beside hatches")}
    assert having(report, "missing-data") == {
        ("bulkhead-plating", None),  # the collision bulkhead
        ("deck-transverses", None),
        *(
            (rule, f"midship, {condition}")
            for rule in ("bending-deck", "bending-bottom", "midship-inertia")
            for condition in ("design", "ballast")
        ),
    }


def test_the_wave_formulas_are_those_of_iacs():
    symbols = rulekit.load_ruleset("abs-steel-vessels").newest.context.symbols
    for name in ("C_iacs", "Mw_hog", "Mw_sag", "Fw", "Mt", "W_min_mild"):
        assert "iacs-hull-girder" in symbols[name].node.document.path.parts


def test_a_report_can_be_verified(desk, command):
    path = desk.folder / "report.json"
    command("check", FOLDER / "scantling.yaml", "-r", "abs-steel-vessels", "-o", path)
    assert command("verify", path).status == 0


def sheet(desk, vessel, formulas, more=""):
    """The values of `{name: (formula, unit)}`, each in its unit."""
    symbols = "".join(
        f"\n  {name}: {{formula: '{formula}', unit: '{unit}'}}"
        for name, (formula, unit) in formulas.items()
    )
    text = f"{more}\nsymbols:{symbols}\nreport: [{', '.join(formulas)}]\n"
    ruleset = desk.ruleset(text + "rules: [{id: none, survey: true}]")
    report = rulekit.check(rulekit.load_vessel(vessel), rulekit.load_ruleset(ruleset))
    return {v.symbol: v.value.m_as(formulas[v.symbol][1]) for v in report.values}


def test_the_declared_still_water_moment(desk):
    formula = 'max(peak(c.moment_curve * -1) for c in conditions if c.name == "timber")'
    found = sheet(desk, FOLDER / "vessel.yaml", {"sagging": (formula, "kN*m")})
    assert found["sagging"] == pytest.approx(648_935, abs=50)


def test_the_section_with_the_slips_of_the_thesis(desk):
    """Its deck is ten times too large, and it divides each part's own inertia by 2, not 12."""
    with (FOLDER / "midship.csv").open(encoding="utf-8") as file:
        header, *parts = csv.reader(file)
    rows = [
        f"{name},{count},{9638 if name == 'deck' else area},{z},{6 * float(inertia)}"
        for name, count, area, z, inertia in parts
    ]
    desk.write("parts.csv", "\n".join([",".join(header), *rows]))
    vessel = desk.vessel("particulars: {depth: 13.7 m}\nsections: [{name: a, parts: parts.csv}]")
    expected = {
        "neutral_axis": (9.49363, "m"),
        "inertia": (1_212_432, "cm^2*m^2"),
        "modulus_deck": (288_237, "cm^2*m"),
        "modulus_keel": (127_710, "cm^2*m"),
    }
    formulas = {key: (f"max(s.{key} for s in sections)", u) for key, (_, u) in expected.items()}
    found = sheet(desk, vessel, formulas)
    assert found == pytest.approx({key: value for key, (value, _) in expected.items()}, rel=1e-4)


# The timber condition: x from frame -7 in m; the weight and buoyancy in t of the segment that ends
# there; and the load in t/m that the thesis prints for it.
SEGMENTS = [
    (0, 0, 0, 0),
    (5.25, 327.84, 216.13, 21.28),
    (12.75, 840.33, 880.49, -5.35),
    (20.25, 898.28, 1580.2, -90.92),
    (27.75, 921.54, 2000, -143.79),
    (35.25, 1805.39, 2205.77, -53.38),
    (42.75, 2641.39, 2286.48, 47.32),
    (50.25, 2656.85, 2311.62, 46.03),
    (57.75, 2720.18, 2319.89, 53.37),
    (65.25, 2727.94, 2321.32, 54.22),
    (72.75, 2680.11, 2321.32, 47.84),
    (80.25, 2644.66, 2321.32, 43.11),
    (87.75, 2565.34, 2321.32, 32.54),
    (95.25, 2521.48, 2321.32, 26.69),
    (102.75, 2521.48, 2321.32, 26.69),
    (110.25, 2521.48, 2321.32, 26.69),
    (117.75, 2462.67, 2318.13, 19.27),
    (125.25, 2393.37, 2272.22, 16.15),
    (132.75, 2408.17, 2117.92, 38.7),
    (140.25, 1602.37, 1841.25, -31.85),
    (147.75, 760.81, 1475.23, -95.26),
    (155.25, 739.85, 1054.64, -41.97),
    (162.75, 451.72, 604.27, -20.34),
    (171, 179.34, 205.45, -3.17),
]


def test_the_totals_and_centres_of_the_still_water_table(desk):
    def condition(name, column):
        weights = (
            f"{{name: w{n}, mass: {row[column]} t, aft: {before[0]} m, fore: {row[0]} m}}"
            for n, (before, row) in enumerate(pairwise(SEGMENTS))
        )
        return f"\n  - {{name: {name}, weights: [{', '.join(weights)}]}}"

    text = "lightship: []\nconditions:" + condition("weight", 1) + condition("buoyancy", 2)
    formulas = {
        f"{name}_{field}": (f'max(c.{field} for c in conditions if c.name == "{name}")', unit)
        for name in ("weight", "buoyancy")
        for field, unit in (("displacement", "t"), ("lcg", "m"))
    }
    assert sheet(desk, desk.vessel(text), formulas) == {
        "weight_displacement": pytest.approx(41992.6, abs=0.1),
        "buoyancy_displacement": pytest.approx(41938.9, abs=0.1),
        "weight_lcg": pytest.approx(81.428, abs=0.01),
        "buoyancy_lcg": pytest.approx(81.2223, abs=0.01),
    }


def integral(desk, points, unit, result_unit):
    """The area from the start to each x, by the language's `area`."""
    rows = [list(point) for point in points]
    vessel = desk.vessel(f"table: {{curve: {{columns: ['x [m]', 'y [{unit}]'], rows: {rows}}}}}")
    places = [x for x, _, _, _ in SEGMENTS[1:]]
    formulas = {
        f"a{n}": (f"area(table.curve, 0, {x} [m])", result_unit) for n, x in enumerate(places)
    }
    declared = f"inputs: {{table.curve: {{type: curve, unit: {unit}, along: m}}}}"
    areas = sheet(desk, vessel, formulas, declared)
    return [(0, 0), *((x, float(areas[f"a{n}"])) for n, x in enumerate(places))]


def test_the_still_water_table_integrates_and_does_not_close(desk):
    """The strength command cannot float her without lines, so the table is integrated as given."""
    load = [
        (x, (weight - buoyancy) / (fore - aft))
        for (aft, *_), (fore, weight, buoyancy, _) in pairwise(SEGMENTS)
        for x in (aft + 1e-6 * (aft > 0), fore)
    ]
    shear = integral(desk, load, "t/m", "t")
    assert min(force for _, force in shear) == pytest.approx(-2089.21, abs=2)
    assert shear[-1][1] == pytest.approx(53.66, abs=0.1)
    moment = integral(desk, shear, "t", "t*m")
    residual = moment[-1][1]
    assert min(m for _, m in moment) == pytest.approx(-68172, abs=70)
    assert residual == pytest.approx(-3816.64, abs=5)
    assert min(m - residual * x / 171 for x, m in moment) == pytest.approx(-66380.9, abs=70)


def test_the_printed_loads_give_the_printed_moment(desk):
    shear = integral(desk, [(x, load) for x, _, _, load in SEGMENTS], "t/m", "t")
    moment = integral(desk, shear, "t", "t*m")
    assert min(m for _, m in moment) == pytest.approx(-66164.9, abs=70)
