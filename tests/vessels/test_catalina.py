"""The bulk carrier of Martín Algorta, "Buque granelero 25000 DWT" (2015).

Expected figures are recomputed from the thesis's data, since many of its own results slip.
"""

import shutil

import pytest
from support import ROOT, only

import rulekit

CATALINA = ROOT / "vessels/catalina/vessel.yaml"


def check(ruleset, path=CATALINA):
    return rulekit.check(rulekit.load_vessel(path), rulekit.load_ruleset(ruleset))


def value(report, symbol, unit="", subject=None):
    (found,) = (v.value for v in report.values if (v.symbol, v.subject) == (symbol, subject))
    return found.m_as(unit)


def read(desk, kind, subject, formulas, path=CATALINA):
    """What a rule would see of one entry of a list."""
    rules = "".join(
        f"\n  - {{id: r{n}, for_each: {kind}, require: '{formula} > 0'}}"
        for n, formula in enumerate(formulas)
    )
    report = check(desk.ruleset("rules:" + rules), path)
    return [only(report, f"r{n}", subject).actual for n in range(len(formulas))]


def failures(report):
    return {(r.rule, r.subject) for r in report.results if r.status == "fail" and not r.advisory}


@pytest.fixture
def variant(desk):
    shutil.copytree(CATALINA.parent, desk.folder, dirs_exist_ok=True)
    return lambda text: desk.vessel("extends: vessel.yaml\n" + text, "variant.yaml")


@pytest.fixture(scope="module")
def stability():
    return check("imo-stability")


@pytest.fixture(scope="module")
def girder():
    return check("iacs-hull-girder")


# The thesis's L, D and Cb; the same with a forecastle that counts; and L, D and Cb mended.
CASES = [
    "",
    "superstructures: [{name: forecastle, length: 14 m, height: 2.3 m, enclosed: true}]",
    "superstructures: [{name: forecastle, enclosed: true}]\n"
    "load_line: {length: 160.5 m, depth: 13.716 m, block_coefficient: 0.848}",
]
STEPS = {
    "2005": [
        ("F0", "mm", 0.05, [2475.1, 2475.1, 2530.0]),
        ("f30", "", 5e-6, [1.01517, 1.01517, 1.12353]),
        ("F_block", "mm", 0.05, [2512.7, 2512.7, 2842.5]),
        ("dF31", "mm", 0.05, [795.7, 795.7, 754.0]),
        ("S1", "m", 5e-4, [10, 24, 16]),
        ("E_total", "m", 5e-4, [10, 24, 15.739]),
        ("p", "", 5e-4, [0, 10.649, 0]),
        ("dF37", "mm", 0.05, [0, 113.9, 0]),
        ("sheer_deficiency", "mm", 0.05, [782.7, 782.7, 794.1]),
        ("dF38", "mm", 0.05, [562.2, 527.5, 556.0]),
        ("summer_freeboard", "mm", 1e-6, [3871, 3722, 4153]),
        ("summer_draught", "m", 1e-6, [9.829, 9.978, 9.563]),
        ("tropical_freeboard", "mm", 1e-6, [3666, 3514, 3953]),
        ("winter_freeboard", "mm", 1e-6, [4075, 3930, 4352]),
        ("winter_north_atlantic_freeboard", "mm", 1e-6, [4075, 3930, 4352]),
        ("fresh_water_freeboard", "mm", 1e-6, [3666, 3514, 3953]),
        ("Fb", "mm", 0.5, [4595, 4595, 5279]),
        ("bow_height_at_minimum", "mm", 1e-6, [3871, 6022, 4153]),
        ("reserve_required", "m^2", 0.05, [117.8, 117.8, 127.4]),
        ("reserve_area_at_minimum", "m^2", 0.05, [91.6, 120.3, 113.2]),
        # These two are rounded up, so that they pass; the expected figures are to the nearest.
        ("freeboard_for_bow_height", "mm", 1.001, [4595, 3722, 5279]),
        ("freeboard_for_reserve_buoyancy", "mm", 1.001, [4977, 3722, 4742]),
    ],
    "1966": [
        ("p", "", 5e-4, [0, 8.250, 2.854]),
        ("summer_freeboard", "mm", 1e-6, [3871, 3748, 4122]),
        ("Fb", "mm", 0.5, [5957, 5957, 5432]),
    ],
}


@pytest.mark.parametrize("edition", STEPS)
@pytest.mark.parametrize("case", range(len(CASES)))
def test_each_step_of_the_freeboard(variant, edition, case):
    report = check(f"imo-load-line@{edition}", variant(CASES[case]))
    for symbol, unit, tolerance, expected in STEPS[edition]:
        assert value(report, symbol, unit) == pytest.approx(expected[case], abs=tolerance), symbol


def test_timber_freeboards_with_a_forecastle_that_counts(variant):
    report = check("imo-load-line", variant(CASES[1]))
    assert value(report, "p_timber") == pytest.approx(36.735, abs=5e-4)
    assert value(report, "dF37_timber", "mm") == pytest.approx(393.1, abs=0.05)
    marks = ["summer", "tropical", "winter", "winter_north_atlantic"]
    freeboards = [value(report, f"timber_{mark}_freeboard", "mm") for mark in marks]
    assert freeboards == pytest.approx([3443, 3229, 3728, 3930])


def test_the_printed_freeboard_fails():
    report = check("imo-load-line")
    result = only(report, "summer-freeboard")
    assert (result.actual.m_as("mm"), result.required.m_as("mm")) == pytest.approx((2386, 3871))
    assert {rule for rule, _ in failures(report)} == {
        "summer-freeboard",
        "bow-height",
        "reserve-buoyancy",
        "timber-superstructures",
        "draught",
    }
    draughts = {r.subject: r.status for r in report.results if r.rule == "draught"}
    assert draughts == {"design": "pass", "timber": "fail", "ballast": "pass"}


def test_tonnage(variant):
    report = check("imo-tonnage")
    assert value(report, "gross_tonnage_unrounded") == pytest.approx(15184.93, abs=0.1)
    assert value(report, "net_tonnage_unrounded") == pytest.approx(8540.3, abs=0.1)
    assert (value(report, "gross_tonnage"), value(report, "net_tonnage")) == (15184, 8540)
    deeper = check("imo-tonnage", variant("tonnage: {draught: null, draught_from: load-line}"))
    assert value(deeper, "net_tonnage_unrounded") == pytest.approx(9582.82, abs=0.01)


def section_figures(desk, path):
    names = ["area", "neutral_axis", "inertia", "modulus_deck", "modulus_keel"]
    figures = read(desk, "sections", "midship", [f"item.{name}" for name in names], path)
    return dict(zip(names, figures, strict=True))


def test_the_midship_section(desk):
    figures = section_figures(desk, CATALINA)
    for name, expected, unit in [
        ("area", 19705.8, "cm^2"),
        ("neutral_axis", 5.79046, "m"),
        ("inertia", 606_066, "cm^2*m^2"),
        ("modulus_deck", 76624.7, "cm^2*m"),
        ("modulus_keel", 104_666, "cm^2*m"),
    ]:
        assert figures[name].m_as(unit) == pytest.approx(expected, rel=1e-5), name


def test_the_section_without_what_is_not_continuous(desk, variant):
    names = ["hatch coaming", "coaming longitudinal", "bilge keel"]
    parts = ", ".join(f"{{name: {name}, remove: true}}" for name in names)
    figures = section_figures(desk, variant(f"sections: [{{name: midship, parts: [{parts}]}}]"))
    moduli = [figures[name].m_as("cm^2*m") for name in ("modulus_deck", "modulus_keel")]
    assert moduli == pytest.approx([68566.6, 100_034], rel=1e-5)


def test_the_wave_loads(girder):
    loads = [value(girder, name, "kN*m") for name in ("Mw_hog", "Mw_sag")]
    assert loads == pytest.approx([944_593, -1_010_881], abs=1)
    assert value(girder, "Fw", "kN") == pytest.approx(17177.2, abs=0.1)


@pytest.mark.parametrize(
    ("rule", "subjects", "required", "status"),
    [
        ("modulus-deck", ("midship",), 91898.2, "fail"),
        ("modulus-bottom", ("midship",), 91898.2, "pass"),
        ("bending-deck", ("midship", "timber"), 94846.6, "fail"),
        ("bending-bottom", ("midship", "timber"), 94846.6, "pass"),
    ],
)
def test_only_the_deck_is_too_weak(girder, rule, subjects, required, status):
    (result,) = (r for r in girder.results if (r.rule, r.subjects) == (rule, subjects))
    assert result.required.m_as("cm^2*m") == pytest.approx(required, abs=0.1)
    assert result.status == status


def test_the_deck_is_too_weak_for_lloyds_too():
    assert failures(check("lr-hull-girder")) == {("modulus-deck", "midship")}


HEELS = [1, 2, 3, 4, 5, *range(10, 85, 5)]
LEVERS = {
    "design": "0.041 0.081 0.122 0.164 0.204 0.42 0.664 0.908 1.052 1.088 1.072 0.997 0.862 0.682"
    " 0.458 0.21 -0.058 -0.336 -0.619 -0.904",
    "timber": "0.015 0.03 0.045 0.06 0.076 0.146 0.079 -0.098 -0.325",
    "ballast": "0.083 0.167 0.25 0.335 0.419 0.85 1.317 1.831 2.333 2.747 3.01 3.044 2.917 2.683"
    " 2.366 1.991 1.571 1.115 0.636 0.14",
}


@pytest.mark.parametrize(
    ("name", "displacement", "draught", "kg", "gm"),
    [
        ("design", 33251.43, 9.7, 8.761, 1.889),
        ("timber", 43331.27, 11.76, 10.375, 0.495),
        ("ballast", 20186.73, 6.031, 8.250, 3.840),
    ],
)
def test_a_condition_follows_from_its_weights_and_the_booklet(
    desk, name, displacement, draught, kg, gm
):
    expected = [
        ("item.displacement", displacement, "t"),
        ("item.draught", draught, "m"),
        ("item.kg", kg, "m"),
        ("item.gm", gm, "m"),
        *(
            (f"at(item.gz, {heel} [deg])", float(lever), "m")
            for heel, lever in zip(HEELS, LEVERS[name].split(), strict=False)
        ),
    ]
    figures = read(desk, "conditions", name, [formula for formula, _, _ in expected])
    for actual, (formula, figure, unit) in zip(figures, expected, strict=True):
        assert actual.m_as(unit) == pytest.approx(figure, abs=0.001), formula


def test_only_the_timber_condition_fails_stability(stability):
    assert failures(stability) == {("timber-area", "timber"), ("timber-lever", "timber")}
    assert stability.verdict == "fail"
    lever, area = (only(stability, rule, "timber") for rule in ("timber-lever", "timber-area"))
    assert lever.actual.m_as("m") == pytest.approx(0.1464, abs=0.0005)
    assert area.actual.m_as("m*rad") == pytest.approx(0.024, abs=0.0005)


def test_what_the_thesis_lacks_is_missing_data(stability):
    for rule in ("area-40", "wind-heel", "weather-areas"):
        assert only(stability, rule, "design").status == "missing-data"


def test_the_report_warns_that_gm_and_gz_disagree(stability, command):
    statuses = [r.status for r in stability.results if r.rule == "gm-matches-gz"]
    assert statuses == ["fail"] * 3
    ran = command("check", CATALINA, "-r", "imo-stability")
    assert "GM agrees with the initial slope of GZ: not met" in " ".join(ran.out.split())
    assert ran.status == 1


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("design", [1.0875, 1.0875, 0.330941, 0.515415, 0.184474]),
        ("ballast", [3.044, 2.747, 0.708929, 1.22428, 0.515352]),
    ],
)
def test_the_levers_and_areas_that_the_criteria_use(desk, name, expected):
    ranges = [(0, 30), (0, 40), (30, 40)]
    areas = [f"area(item.gz, {a} [deg], {b} [deg])" for a, b in ranges]
    figures = read(desk, "conditions", name, ["peak(item.gz)", "at(item.gz, 30 [deg])", *areas])
    found = [f.m_as("m") for f in figures[:2]] + [f.m_as("m*rad") for f in figures[2:]]
    assert found == pytest.approx(expected, abs=0.002)


def test_the_timber_curve_vanishes_early(desk):
    """The curve runs to both sides, so the third crossing is the last."""
    (angle,) = read(desk, "conditions", "timber", ["crossing(item.gz, 0.000001 [m], 3)"])
    assert angle.m_as("deg") == pytest.approx(17.222, abs=0.1)


@pytest.mark.parametrize(
    ("name", "heel", "printed_gz", "kg", "km"),
    [
        ("design", 30, 1.279, 8.3791, 11.1066),
        ("timber", 10, 0.22, 9.94994, 11.2442),
        ("ballast", 30, 3.052, 7.63936, 13.0571),
    ],
)
def test_the_printed_tables_imply_another_kg_and_km(desk, name, heel, printed_gz, kg, km):
    formulas = [
        f"item.kg + (at(item.gz, {heel} [deg]) - {printed_gz} [m]) / sin({heel} [deg])",
        "item.kg + at(item.gz, 5 [deg]) / sin(5 [deg])",
    ]
    figures = read(desk, "conditions", name, formulas)
    assert [f.m_as("m") for f in figures] == pytest.approx([kg, km], abs=0.005)


def test_the_fresh_water_allowance_at_the_printed_draught(variant):
    path = variant("load_line: {summer_displacement: 40507.2 t, summer_immersion: 39.36 t/cm}")
    allowance = value(check("imo-load-line", path), "fresh_water_allowance", "mm")
    assert allowance == pytest.approx(257.287, abs=0.001)
