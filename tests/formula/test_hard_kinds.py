"""One rule of each kind that load lines, stability, laminates and hull girders need."""

import math

import pytest
from support import only, statuses

LOAD_LINE = """
symbols:
  E:
    formula: item.length * min(1, item.height / 1.8 [m])
    unit: m
rules:
  - id: effective-length
    require: sum(E(s) for s in superstructures if s.enclosed) >= 0.2 * load_line.length
  - id: sheer
    require: at(load_line.sheer_aft, 1) + 3 * at(load_line.sheer_aft, 2) >= sum(load_line.sheer_aft)
  - id: fourth-ordinate
    require: at(load_line.sheer_aft, 4) >= 0
"""
COASTER = """
load_line: {length: 85 m, sheer_aft: [300 mm, 10 cm, 0 mm]}
superstructures:
  - {name: forecastle, length: 8 m, height: 1.9 m, enclosed: true}
  - {name: poop, length: 16 m, height: 0.9 m, enclosed: true}
  - {name: shelter, enclosed: false}
"""


def test_filtered_sums_and_elements(desk):
    report = desk.check(LOAD_LINE, COASTER)
    length = only(report, "effective-length")
    assert (length.status, length.actual.m_as("m"), length.missing) == ("fail", 16, [])
    assert only(report, "sheer").actual.m_as("mm") == pytest.approx(600)
    assert only(report, "sheer").required.m_as("mm") == pytest.approx(400)
    assert only(report, "fourth-ordinate").status == "out-of-scope"


@pytest.mark.parametrize(
    ("superstructures", "status", "missing"),
    [
        ("[]", "fail", []),
        ("null", "missing-data", ["superstructures"]),
        (
            "[{name: s, length: 80 m, height: 2 m}]",
            "missing-data",
            ['superstructures["s"].enclosed'],
        ),
        (
            "[{name: s, length: 80 m, enclosed: yes}]",
            "missing-data",
            ['superstructures["s"].height'],
        ),
    ],
)
def test_none_differs_from_unknown(desk, superstructures, status, missing):
    vessel = f"load_line: {{length: 85 m}}\nsuperstructures: {superstructures}"
    result = only(desk.check(LOAD_LINE, vessel), "effective-length")
    assert (result.status, result.missing) == (status, missing)


WEATHER = """
rules:
  - id: weather
    for_each: conditions
    symbols:
      lw2:
        formula: 0.1 [m]
        unit: m
      first:
        formula: crossing(item.gz, lw2, 1)
        unit: deg
      last:
        formula: if(crosses(item.gz, lw2, 2), min(crossing(item.gz, lw2, 2), 50 [deg]), 50 [deg])
        unit: deg
      a:
        formula: area(lw2 - mirror(item.gz), -15 [deg], first)
        unit: m*rad
      b:
        formula: area(item.gz - lw2, first, last)
        unit: m*rad
    require: b >= a
"""


def condition(rows):
    return f'conditions: [{{name: c, gz: {{columns: ["heel [deg]", "gz [m]"], rows: {rows}}}}}]'


@pytest.mark.parametrize(
    ("rows", "b"),
    [
        ([[0, 0], [20, 0.4], [40, 0]], 30 * 0.3 / 2),  # a triangle from 5 to 35 degrees
        ([[0, 0], [20, 0.4], [60, 0.4]], 15 * 0.3 / 2 + 30 * 0.3),  # no second crossing
    ],
)
def test_curve_arithmetic(desk, rows, b):
    result = only(desk.check(WEATHER, condition(rows)), "weather")
    assert result.required.m_as("m*rad") == pytest.approx(math.radians(20 * 0.4 / 2))
    assert result.actual.m_as("m*rad") == pytest.approx(math.radians(b))
    assert result.status == "pass"


@pytest.mark.parametrize(
    ("rows", "reason"),
    [([[0, 0], [20, 0.4], [40, 0.4]], "never extrapolated"), ([[0, 0], [60, 0.05]], "no crossing")],
)
def test_a_curve_that_does_not_reach_is_no_pass(desk, rows, reason):
    result = only(desk.check(WEATHER, condition(rows)), "weather")
    assert result.status == "out-of-scope"
    assert reason in result.reason


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("peak(item.gz) / 1 [m]", 0.4),
        ("peak(item.gz, 30 [deg], end(item.gz)) / 1 [m]", 0.2),
        ("peak_at(2 * item.gz) / 1 [deg]", 20),
        ("at(-item.gz, 5 [deg]) / 1 [m]", -0.1),
        ("crossing(item.gz, line(0, 0.3 [m], 40 [deg], 0.1 [m])) / 1 [deg]", 12),
        ("start(mirror(item.gz)) / 1 [deg]", -40),
    ],
)
def test_curve_functions(desk, formula, expected):
    rule = f"rules:\n  - id: r\n    for_each: conditions\n    require: {formula} < 99"
    result = only(desk.check(rule, condition([[0, 0], [20, 0.4], [40, 0]])), "r")
    assert result.actual.m == pytest.approx(expected)


SANDWICH = """
inputs:
  materials[].core.density: {unit: kg/m3}
  materials[].plies[].mass: {unit: kg/m2}
rules:
  - id: sandwich
    for_each: plates
    when: item.material.kind == "sandwich"
    require:
      - title: core
        require: item.material.core.density >= 80 [kg/m^3]
      - title: skin
        when: item.zone == "bottom"
        require: sum(ply.mass for ply in item.material.plies) >= 1.5 [kg/m^2]
"""


def test_references_inner_lists_and_several_limits(desk):
    report = desk.check(
        SANDWICH,
        """
        materials:
          - {name: light, kind: sandwich, core: {density: 100 kg/m3}, plies: [{mass: 600 g/m2}]}
          - name: heavy
            kind: sandwich
            core: {density: 100 kg/m3}
            plies: [{mass: 800 g/m2}, {mass: 800 g/m2}]
          - {name: coreless, kind: sandwich, plies: [{mass: 1 kg/m2}]}
          - {name: steel, kind: steel}
        plates:
          - {name: a, zone: bottom, material: light}
          - {name: b, zone: bottom, material: heavy}
          - {name: c, zone: deck, material: light}
          - {name: d, zone: bottom, material: steel}
          - {name: e, zone: bottom}
          - {name: f, zone: bottom, material: coreless}
        """,
    )
    assert list(statuses(report).values()) == [
        "fail",
        "pass",
        "pass",
        "not-applicable",
        "missing-data",
        "fail",
    ]
    a, b, *_, e, f = report.results
    assert [(limit.limit.title, limit.status) for limit in a.limits] == [
        ("skin", "fail"),
        ("core", "pass"),
    ]
    assert b.utilisation == pytest.approx(1.5 / 1.6)
    assert e.missing == ['plates["e"].material']
    assert f.missing == ['materials["coreless"].core.density']


SHEER_STRAKE = """
rules:
  - id: sheer-strake
    for_each: plates
    when: item.role == "sheer-strake"
    require: item.thickness >= max(required("deck-plating", p) for p in plates if p.zone == "deck")
  - id: deck-plating
    for_each: plates
    when: item.zone == "deck" and item.x > 0
    require: item.thickness >= item.spacing / 80 + item.x / 10000
"""
STRAKE = "plates:\n  - {name: sheer, zone: side, role: sheer-strake, thickness: 9 mm}\n"


def test_another_members_required_value(desk):
    decks = (
        "  - {name: near, zone: deck, x: 10 m, spacing: 400 mm}\n"
        "  - {name: wide, zone: deck, aft: 5 m, fore: 20 m, spacing: 640 mm}\n"
        "  - {name: exempt, zone: deck, x: -1 m, spacing: 2000 mm}\n"
    )
    result = only(desk.check(SHEER_STRAKE, STRAKE + decks), "sheer-strake", "sheer")
    assert (result.status, result.required.m_as("mm")) == ("fail", pytest.approx(10))
    assert {"near", "wide"} <= {step.subject for step in result.trace}


@pytest.mark.parametrize(
    ("decks", "missing"),
    [
        ("", 'plates with p.zone == "deck"'),
        ("  - {name: d, zone: deck, x: 1 m}", 'plates["d"].spacing'),
    ],
)
def test_the_greatest_of_nothing_is_missing(desk, decks, missing):
    result = only(desk.check(SHEER_STRAKE, STRAKE + decks), "sheer-strake", "sheer")
    assert (result.status, result.missing) == ("missing-data", [missing])


def test_a_rule_that_does_not_apply_hides_no_other_part_of_a_term(desk):
    rules = SHEER_STRAKE.replace(
        'max(required("deck-plating", p) for p in plates if p.zone == "deck")',
        'max(20 [mm] + required("deck-plating", p) for p in plates)',
    )
    report = desk.check(rules, STRAKE + "  - {name: d, zone: deck, x: 1 m, spacing: 80 mm}")
    assert only(report, "sheer-strake", "sheer").status == "out-of-scope"


def test_a_sum_shows_its_terms_and_a_symbol_is_reported_for_the_list_that_it_serves(desk):
    report = desk.check(LOAD_LINE + "report: [E]", COASTER)
    (total,) = (step for step in only(report, "effective-length").trace if step.terms)
    assert [term[:2] for term in total.terms] == [("forecastle", 8), ("poop", 8)]
    assert [value.subject for value in report.values] == ["forecastle", "poop", "shelter"]


def test_two_lists_at_once(desk):
    report = desk.check(
        """
        inputs:
          conditions[].moment: {unit: kN*m}
        symbols:
          stress:
            formula: abs(condition.moment) / section.modulus_deck
            unit: N/mm^2
        rules:
          - id: bending
            for_each: {section: sections, condition: conditions}
            require: stress <= 175 [N/mm^2]
        """,
        """
        sections:
          - {name: midship, modulus_deck: 0.2 m3}
          - {name: forward, aft: 20 m, fore: 30 m, modulus_deck: 0.1 m3}
        conditions: [{name: light, moment: 10 MNm}, {name: loaded, moment: -20 MNm}]
        """,
    )
    assert [(r.subjects, r.actual.m, r.status) for r in report.results] == [
        (("midship", "light"), 50, "pass"),
        (("midship", "loaded"), 100, "pass"),
        (("forward", "light"), 100, "pass"),
        (("forward", "loaded"), 200, "fail"),
    ]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("count(s for s in stiffeners if s.plate == item) == 2", ["pass", "fail"]),
        ("any(s.span > 1 [m] for s in stiffeners if s.plate == item)", ["pass", "missing-data"]),
        ("all(s.span > 3 [m] for s in stiffeners if s.plate == item)", ["fail", "missing-data"]),
        ("count(stiffeners) == 3", ["pass", "pass"]),
        ('count(p for p in plates if p.name == "a" and p.x > 8 [m]) == 1', ["pass", "pass"]),
    ],
)
def test_counting_the_members_that_belong_to_this_one(desk, formula, expected):
    report = desk.check(
        f"rules:\n  - id: r\n    for_each: plates\n    require: {formula}",
        """
        plates: [{name: a, aft: 0 m, fore: 9 m}, {name: b}]
        stiffeners: [{name: s, plate: a, span: 2 m}, {name: t, plate: a}, {name: u, plate: b}]
        """,
    )
    assert [result.status for result in report.results] == expected
