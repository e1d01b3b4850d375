import pytest
from support import only, statuses

PLATING = """
rules:
  - id: t
    for_each: plates
    when: item.zone == "bottom"
    require: item.thickness >= 4 [m] * 1 [mm] / (item.span - 1 [m])
"""
GOOD = "{name: good, zone: bottom, thickness: 8 mm, span: 2 m}"


def plates(*members):
    return f"plates: [{', '.join(members)}]\n"


@pytest.mark.parametrize(
    ("member", "status", "verdict", "missing"),
    [
        ("zone: bottom, thickness: 4 mm, span: 2 m", "pass", "pass", []),
        ("zone: bottom, thickness: 3.9 mm, span: 2 m", "fail", "fail", []),
        ("zone: deck", "not-applicable", "pass", []),
        ("thickness: 8 mm, span: 2 m", "missing-data", "incomplete", ["zone"]),
        ("zone: bottom", "missing-data", "incomplete", ["thickness", "span"]),
        ("zone: bottom, thickness: 8 mm, span: 1 m", "error", "incomplete", []),
    ],
)
def test_each_member_has_its_own_status(desk, member, status, verdict, missing):
    report = desk.check(PLATING, plates(GOOD, f"{{name: p, {member}}}"))
    assert (statuses(report), report.verdict) == ({"good": "pass", "p": status}, verdict)
    assert only(report, "t", "p").missing == [f'plates["p"].{name}' for name in missing]
    assert report.unchecked == ['plates["p"]'] * (status == "not-applicable")
    assert sum(report.counts.values()) == len(report.results)


@pytest.mark.parametrize(
    ("vessel", "status"),
    [
        ("", "missing-data"),
        (plates(), "not-applicable"),
        (plates("{name: p, zone: deck}"), "not-applicable"),
    ],
)
def test_nothing_checked_is_no_pass(desk, vessel, status):
    report = desk.check(PLATING + "  - {id: welds, survey: true}", vessel)
    assert (only(report, "t").status, report.verdict) == (status, "incomplete")


@pytest.mark.parametrize(
    ("vessel", "missing"),
    [
        ("type: cargo\n" + plates("{name: p, zone: deck}"), ["plates: bottom plating"]),
        ("type: cargo\n" + plates(), ["plates: bottom plating"]),
        ("type: cargo\n" + plates(GOOD), []),
        ("type: barge\n", []),
        (plates(), ["type"]),
    ],
)
def test_a_kind_of_member_that_every_vessel_has(desk, vessel, missing):
    rules = PLATING.replace(
        "when: ", 'must_describe: bottom plating\n    when: type == "cargo" and '
    )
    assert [
        name for result in desk.check(rules, vessel).results for name in result.missing
    ] == missing


def test_out_of_scope_keeps_its_figures_and_says_why(desk):
    scope = "scope:\n  - require: particulars.breadth / particulars.depth <= 2\n    says: Too wide"
    thin = plates(GOOD.replace("8 mm", "2 mm"))
    report = desk.check(scope + PLATING, thin + "particulars: {breadth: 9.95 m, depth: 4.88 m}")
    result = only(report, "t")
    assert (result.status, result.utilisation, report.verdict) == ("out-of-scope", 2, "incomplete")
    assert result.reason == "Too wide (particulars.breadth / particulars.depth = 2.04, limit 2)"
    assert only(desk.check(scope + PLATING, plates(GOOD)), "t").status == "missing-data"


@pytest.mark.parametrize(
    ("require", "more", "status", "utilisation"),
    [
        ("D >= 5 [m]", "", "fail", 1.25),
        ("D <= 5 [m]", "", "pass", 0.8),
        ("5 [m] <= D", "", "fail", 1.25),
        ("D > 400 [cm]", "", "fail", 1),
        ("D >= 4.000000001 [m]", "", "pass", 1),
        ("-D >= 1 [m]", "", "fail", None),
        ("D >= -1 [m]", "", "pass", None),
        ("D == 4 [m]", "", "pass", None),
        ("1 [m] <= D <= 3.2 [m]", "", "fail", 1.25),
        ("D > 1 [m] and D > 2 [m]", "", "pass", 0.5),
        ("D > 5 [m] or D > 2 [m]", "", "pass", None),
        ("D >= 4.1 [m]", "tolerance: 100 mm", "pass", 1),
        ("D >= 5 [m]", "tolerance: 10 %", "fail", 1.125),
        ("D == 4.1 [m]", "tolerance: 5 %", "pass", pytest.approx(0.1 / 0.205)),
    ],
)
def test_utilisation_is_above_one_when_it_fails(desk, require, more, status, utilisation):
    rules = "symbols:\n  D: {read: particulars.depth, unit: m}\n"
    rules += f"rules:\n  - id: r\n    require: {require}\n    {more}"
    result = only(desk.check(rules, "particulars: {depth: 4 m}"), "r")
    assert (result.status, result.utilisation) == (status, utilisation)


def test_an_advisory_warns_and_never_decides(desk):
    advice = (
        "  - {id: advice, advisory: true, for_each: plates, require: item.thickness > item.span}"
    )
    report = desk.check(PLATING + advice, plates(GOOD, "{name: p, zone: deck}"))
    assert (report.verdict, report.counts["fail"], report.unchecked) == ("pass", 0, ['plates["p"]'])
    assert only(report, "advice", "good").status == "fail"
    assert "advice: not met for good" in report.warnings[0]


@pytest.mark.parametrize(("thickness", "warns"), [("3 mm", False), ("5 mm", True), ("7 mm", False)])
def test_a_doubt_warns_where_it_would_change_the_result(desk, thickness, warns):
    report = desk.check(
        """
        symbols:
          load: {formula: 5 - 1, doubt: {says: Probably a plus., formula: 5 + 1}}
        rules:
          - id: t
            for_each: plates
            require: item.thickness >= load * 1 [mm]
        """,
        plates(f"{{name: p, thickness: {thickness}}}"),
    )
    assert [(r.rule, r.advisory, r.required.m) for r in report.results] == [
        ("t", False, 4),
        ("t.safer", True, 6),
    ]
    assert ["Probably a plus." in warning for warning in report.warnings] == [True] * warns


def test_a_default_and_the_least_trusted_step_show(desk):
    report = desk.check(
        """
        confidence: rule-text
        inputs:
          plates[].ice: {type: boolean, default: false}
        symbols:
          f: {cases: [{when: item.ice, formula: 2, confidence: repaired}, {formula: 1}]}
        rules:
          - {id: r, for_each: plates, require: f > 0}
        """,
        plates("{name: a}", "{name: b, ice: yes}"),
    )
    a, b = report.results
    assert (a.trace[0].is_default, a.trace[1].branch.number, a.confidence) == (True, 2, "rule-text")
    assert (b.trace[0].is_default, b.trace[1].branch.number, b.confidence) == (False, 1, "repaired")


def test_a_stated_symbol_replaces_its_formula(desk):
    report = desk.check(
        """
        symbols:
          k:
            stated: item.material_factor
            formula: 235 [MPa] / item.yield_strength
        rules: [{id: r, for_each: materials, require: k <= 1}]
        """,
        "materials: [{name: a, yield_strength: 470 MPa},"
        " {name: b, yield_strength: 470 MPa, material_factor: 0.7}, {name: c}]",
    )
    assert [result.utilisation for result in report.results] == [0.5, 0.7, None]
    (warning,) = report.warnings
    assert 'materials["b"].material_factor is stated as 0.7' in warning


EXTENT = """
symbols:
  xL: {formula: item.x / particulars.rule_length}
rules:
  - id: r
    for_each: plates
    when: 0.3 <= xL < 0.75
    require: item.thickness >= REQUIRED * 1 [mm]
"""


@pytest.mark.parametrize(
    ("required", "extent", "status", "expected"),
    [
        ("(10 - 20 * abs(xL - 0.47))", "aft: 0 m, fore: 40 m", "fail", [10]),
        ("10 * xL", "aft: 0 m, fore: 40 m", "pass", [7.5]),
        ("10 * xL", "aft: 0 m, fore: 20.1 m", "pass", [5.025]),
        ("10 * xL", "aft: 0 m, fore: 12 m", "pass", [3]),
        ("10 * xL", "aft: 0 m, fore: 11.9 m", "not-applicable", []),
    ],
)
def test_the_worst_place_of_an_extent_governs(desk, required, extent, status, expected):
    members = plates(
        "{name: point, x: 20 m, thickness: 20 mm}", f"{{name: p, {extent}, thickness: 8 mm}}"
    )
    report = desk.check(
        EXTENT.replace("REQUIRED", required), members + "particulars: {rule_length: 40 m}"
    )
    result = only(report, "r", "p")
    assert statuses(report) == {"point": "pass", "p": status}
    assert [limit.required for limit in result.limits] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("formula", "status"),
    [
        ("item.plate.x", "out-of-scope"),
        ("max(p.x for p in item.plate)", "fail"),
        ("min(p.x for p in item.plate)", "pass"),
    ],
)
def test_a_reference_never_takes_one_place_for_an_extent(desk, formula, status):
    report = desk.check(
        f"rules:\n  - id: r\n    for_each: stiffeners\n    require: {formula} < 7 [m]",
        plates("{name: p, aft: 0 m, fore: 10 m}") + "stiffeners: [{name: s, plate: p}]",
    )
    assert only(report, "r").status == status


def test_the_frame_spacing_follows_the_place(desk):
    report = desk.check(
        "rules: [{id: r, for_each: girders, require: item.spacing <= 2 * item.frame_spacing}]",
        """
        particulars: {frame_spacing: 600 mm}
        frame_spacing_changes: [{frame: 10, spacing: 400 mm}]
        girders:
          - {name: aft, x: Fr 9, spacing: 1 m}
          - {name: across, aft: Fr 2, fore: Fr 12, spacing: 1 m}
          - {name: stated, x: Fr 12, spacing: 1 m, frame_spacing: 400 mm}
        """,
    )
    assert [result.required.m_as("m") for result in report.results] == [1.2, 0.8, 0.8]


def test_each_kind_that_must_be_described_is_named(desk):
    kinds = """
    must_describe:
      - {what: a thick plate, matching: item.thickness > item.span / 1000}
      - {what: a keel, matching: item.role == "keel"}
    """
    assert [r.missing for r in desk.check(PLATING + kinds, plates(GOOD)).results] == [
        [],
        ["plates: a keel"],
    ]


ACCEPTED = """
accepted:
  - {ruleset: house, rule: t, subject: p, by: The society, reference: L-17, reason: tested,
     actual: 3.5 mm, required: 4 mm}
"""


@pytest.mark.parametrize(
    ("member", "status", "warning"),
    [
        ("thickness: 3.5 mm, span: 2 m", "accepted", None),
        ("thickness: 3.49 mm, span: 2 m", "fail", "has lapsed"),
        ("thickness: 3.5 mm, span: 1.9 m", "fail", "has lapsed"),
        ("thickness: 3.5 mm", "missing-data", "is not used"),
        ("thickness: 5 mm, span: 2 m", "pass", "is not used"),
    ],
)
def test_an_acceptance_lapses_when_the_figures_change(desk, member, status, warning):
    report = desk.check(PLATING, plates(f"{{name: p, zone: bottom, {member}}}") + ACCEPTED)
    assert (only(report, "t").status, report.counts[status]) == (status, 1)
    assert (report.verdict == "pass") == (status in ("accepted", "pass"))
    assert [warning in text for text in report.warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("change", "status"),
    [
        (("rules:", "scope: [type == 'barge']\nrules:"), "out-of-scope"),
        (("4 [m] *", "if(item.x < 5 [m], 4 [m], item.width) *"), "fail"),
        (("require: ", "require: item.span < 0 or "), "fail"),
    ],
    ids=["outside the scope", "data missing elsewhere along it", "no figures"],
)
def test_an_acceptance_covers_nothing_else(desk, change, status):
    member = "{name: p, zone: bottom, thickness: 3.5 mm, span: 2 m, aft: 0 m, fore: 9 m}"
    report = desk.check(PLATING.replace(*change), "type: tug\n" + plates(member) + ACCEPTED)
    assert only(report, "t").status == status
    assert any("is not used" in warning for warning in report.warnings)


def test_a_bulkhead_is_one_of_the_places_along_an_extent(desk):
    report = desk.check(
        "rules:\n  - id: r\n    for_each: plates\n"
        "    when: item.x < particulars.collision_bulkhead\n"
        "    require: item.thickness >= item.x / 4000",
        "particulars: {rule_length: 40 m, collision_bulkhead: 37.7 m}\n"
        + plates("{name: p, aft: 0 m, fore: 40 m, thickness: 9.42 mm}"),
    )
    assert report.verdict == "fail"


def test_a_doubt_may_bring_a_rule_to_bear(desk):
    report = desk.check("""
        symbols:
          load: {formula: 1, doubt: {says: It may be 3., formula: 3}}
        rules: [{id: r, when: load > 2, require: 1 > 2}]
        """)
    assert [result.status for result in report.results] == ["not-applicable", "fail"]


@pytest.mark.parametrize(
    "stretch",
    [
        "10 [m] <= item.x <= 10.2 [m]",
        "0.313 < item.x / particulars.rule_length < 0.318",
        "abs(item.x - 2.02 * particulars.breadth) < 0.05 [m]",
        "any(abs(item.x - p.x) < 0.05 [m] for p in pillars)",
        "(item.x - 10.1 [m])^2 < 0.001 [m^2]",
        "interpolate(spike, item.x) > 0.99",
    ],
)
def test_a_rule_for_a_short_stretch_is_not_stepped_over(desk, stretch):
    """Each lies between two hundredths of the length, at 9.92 and 10.24 m."""
    report = desk.check(
        f"""
        tables:
          spike: {{columns: ["x [m]", k], rows: [[0, 0], [10, 0], [10.1, 1], [10.2, 0], [40, 0]]}}
        rules:
          - id: r
            for_each: plates
            when: {stretch}
            require: item.thickness >= 12 [mm]
        """,
        "particulars: {rule_length: 32 m, breadth: 5 m}\npillars: [{name: a, x: 10.1 m}]\n"
        + plates(
            "{name: over, aft: 2 m, fore: 30 m, thickness: 6 mm}",
            "{name: clear, aft: 2 m, fore: 9.9 m, thickness: 6 mm}",
        ),
    )
    assert statuses(report) == {"over": "fail", "clear": "not-applicable"}


def test_a_section_with_an_extent_is_traced_to_its_own_parts(desk):
    report = desk.check(
        """
        symbols: {A: {read: item.area, unit: cm^2}}
        rules: [{id: r, for_each: sections, require: "A >= item.x * 1 [mm]"}]
        """,
        """
        sections:
          - {name: a, aft: 0 m, fore: 5 m, parts: [{area: 70 cm2, z: 0 m, inertia: 0 cm4}]}
          - {name: b, aft: 5 m, fore: 9 m, parts: [{area: 80 cm2, z: 0 m, inertia: 0 cm4}]}
        """,
    )
    assert statuses(report) == {"a": "pass", "b": "fail"}
    for name, line in (("a", 3), ("b", 4)):
        sources = {step.source for step in only(report, "r", name).trace if step.source}
        assert sources == {f"vessel.yaml:{line}"}


def test_what_every_case_lacks_is_named_beside_the_condition(desk):
    report = desk.check("""
        symbols:
          a:
            unit: m
            cases:
              - {when: "particulars.depth > 1 [m]", formula: particulars.breadth}
              - formula: particulars.breadth + particulars.draught
        rules: [{id: r, require: "a > 0 [m]"}]
    """)
    assert report.results[0].missing == ["particulars.depth", "particulars.breadth"]


def test_a_kind_that_may_be_needed_is_as_open_as_its_condition(desk):
    report = desk.check(
        """
        tables: {k: {columns: ["depth [m]", k], rows: [[1, 1], [2, 2]]}}
        rules:
          - id: r
            for_each: plates
            require: item.thickness > 0
            must_describe: [{what: a keel, when: "interpolate(k, particulars.depth) > 1"}]
        """,
        "particulars: {depth: 4 m}\nplates: []",
    )
    assert [result.status for result in report.results] == ["out-of-scope"]
