from datetime import date

import pytest
from support import only, statuses

import rulekit
from rulekit.problems import Refusal
from rulekit.vessel.dates import read_date

WINCH = """
inputs:
  winch.pull: {unit: kN, min: 0}
  plates[].ice_belt: {type: boolean, default: false}
  doors[].plate: {of: plates}
rules:
  - {id: pull, require: winch.pull > 0}
"""


def test_a_message_points_and_proposes(desk):
    error = desk.vessel_error("plates:\n  - name: bottom amidships\n    thickness: 8 kg")
    assert str(error).replace(f"{desk.folder}/", "").splitlines() == [
        'vessel.yaml:4:16: plates["bottom amidships"].thickness is a length, but "8 kg" is a mass',
        "  4 |     thickness: 8 kg",
        '    |                ^^^^ write it as, for example, "8 mm" or "5/16 in"',
    ]


def test_all_problems_are_reported_at_once(desk, command):
    vessel = desk.vessel("""
        particulars: {block_coefficient: nan, breadth: true, depth: -1 m}
        plates:
          - {name: a, zone: botom, material: steel}
          - {name: a, aft: 5 m, fore: 1 m}
          - {x: 1 m}
        winch: {pull: -3 kN}
        stiffeners: 3
        """)
    ran = command("check", vessel, "-r", desk.ruleset(WINCH))
    assert (ran.status, ran.out) == (2, "")
    for cause in [
        '"nan" is not a number',
        '"true" is not a number',
        "must be above zero",
        'did you mean "bottom"',
        "not in materials",
        "duplicate name",
        "`aft` forward of `fore`",
        "plates[3] has no `name`",
        "winch.pull must be at least 0 kN",
        "stiffeners is a list",
    ]:
        assert cause in ran.err


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("winch: {pull: 5 m}", "winch.pull is a force"),
        ("winch: 5 kN", "must be a group of keys"),
        ("plates: [{name: a, ice_belt: maybe}]", "is true or false"),
        ("doors: [{plate: a}]", "not in plates"),
    ],
)
def test_declared_fields_are_validated_as_strictly(desk, text, cause):
    with pytest.raises(rulekit.InputError, match=cause):
        desk.check(WINCH, text)


def test_an_unknown_key_warns_with_the_nearest(desk):
    report = desk.check(WINCH, "winch: {pul: 5 kN}\nplates:\n  - {name: a, thicknes: 8 mm}")
    assert report.warnings == [
        "vessel.yaml:2: winch.pul is not a known key, and is ignored;"
        ' the nearest known key is "pull"',
        "vessel.yaml:4: plates[].thicknes is not a known key, and is ignored;"
        ' the nearest known key is "thickness"',
    ]


def test_a_key_of_another_installed_ruleset_is_known(desk):
    assert desk.check(WINCH, "fishing: {gear: other}").warnings == []


def test_a_slip_of_the_unit_warns(desk):
    report = desk.check(WINCH, "plates: [{name: a, spacing: 0.5 mm}]")
    assert "0.5 mm, far outside what is usual" in report.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "2015-03-01",
        "2015/3/1",
        "01.03.2015",
        "1 March 2015",
        "Mar 1st, 2015",
        "01-Mar-2015",
        "20150301",
        "2015-03-01T10:00:00Z",
    ],
)
def test_dates(text):
    assert read_date(text) == date(2015, 3, 1)


@pytest.mark.parametrize("text", ["01/03/2015", "1-3-15", "2015", "2015-02-30"])
def test_a_date_is_never_guessed(text):
    with pytest.raises(Refusal):
        read_date(text)


def test_frame_numbers_follow_the_spacing(desk):
    report = desk.check(
        "rules: [{id: x, for_each: plates, require: item.x > 0}]",
        """
        particulars: {frame_spacing: 500 mm, frame_zero: -1 m}
        frame_spacing_changes: [{frame: 10, spacing: 600 mm}]
        plates: [{name: a, x: Fr 4}, {name: b, x: fr. 35 + 100 mm}, {name: c, x: Frame -2}]
        """,
    )
    assert [r.actual.m_as("m") for r in report.results] == pytest.approx([1, 19.1, -2])
    assert "frame spacing is not given" in str(desk.vessel_error("plates: [{name: a, x: Fr 4}]"))


def test_a_particular_for_one_ruleset(desk):
    vessel = """
        particulars: {rule_length: 40 m}
        particulars_for: [{ruleset: RULESET, rule_length: 39 m}]
        """
    rule = "rules: [{id: l, require: particulars.rule_length > 0}]"
    own = only(desk.check(rule, vessel.replace("RULESET", "house")), "l")
    assert (own.actual.m, own.trace[0].source) == (39, "vessel.yaml:3")
    assert only(desk.check(rule, vessel.replace("RULESET", "gl-fishing")), "l").actual.m == 40


def test_a_variant_merges_by_name(desk):
    desk.write("base/p.csv", "name,thickness [mm],span [m]\na,5,1\nb,5,1\nc,5,1\nd,5,1\n")
    desk.vessel("plates: p.csv", "base/base.yaml")
    report = desk.check(
        "rules: [{id: t, for_each: plates, require: item.thickness >= item.span / 150}]",
        """
        extends: base/base.yaml
        plates:
          - {name: a, thickness: 7 mm}
          - {name: b, span: null}
          - {name: c, remove: true}
          - {name: e, thickness: 9 mm, span: 1 m}
        """,
    )
    assert statuses(report) == {"a": "pass", "b": "missing-data", "d": "fail", "e": "pass"}
    assert [step.source for step in report.results[0].trace[:2]] == [
        "vessel.yaml:4",
        "base/p.csv:2",
    ]


def test_a_cycle_of_variants(desk):
    desk.vessel("extends: vessel.yaml", "other.yaml")
    assert "cycle" in str(desk.vessel_error("extends: other.yaml"))


def test_an_assumption_is_marked_in_the_trace(desk):
    report = desk.check(
        "rules: [{id: t, for_each: plates, require: item.thickness > item.corrosion_addition}]",
        """
        plates: [{name: a, thickness: 7 mm, corrosion_addition: 1 mm}]
        assumed:
          - {field: "plates[].corrosion_addition", reason: usual}
          - {field: particulars.speed, reason: a guess}
        """,
    )
    assert [step.assumed for step in report.results[0].trace] == ["", "usual", ""]
    assert len(report.warnings) == 1
    assert "particulars.speed, which the vessel does not state" in report.warnings[0]


BOX = "particulars: {length_between_perpendiculars: 100 m, breadth: 20 m, draught: 5 m%s}\n"
CB = "rules: [{id: r, require: particulars.block_coefficient <= 0.9}]"


def test_the_block_coefficient_follows_from_the_displacement(desk):
    report = desk.check(CB, BOX % ", displacement: 8200 t")
    assert (report.results[0].actual.m, report.warnings) == (pytest.approx(0.8), [])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BOX % ", displacement: 8200 t, block_coefficient: 0.56", "of 0.80 at this draught, not"),
        (BOX % ", displacement: 820 t, block_coefficient: 0.8", "of 0.08 at this draught, not"),
        (BOX % "" + "conditions: [{name: a, draught: 5 m, displacement: 82000 t}]", "of 8.00"),
        (
            BOX % "" + "conditions: [{name: a, draught: 5 m, draught_aft: 6 m, draught_fore: 5 m}]",
            "disagrees with the derived 5.5 m",
        ),
    ],
)
def test_stated_figures_that_contradict_each_other_draw_a_warning(desk, text, words):
    (warning,) = desk.check(CB, text).warnings
    assert words in warning


def test_one_rulesets_draught_is_held_against_the_scantling_draught(desk):
    error = desk.vessel_error("""
        particulars: {draught: 4 m, scantling_draught: 4.5 m}
        particulars_for: [{ruleset: house, draught: 5 m}]
    """)
    assert "scantling_draught less than its draught for house" in str(error)


def test_the_hulls_block_coefficient_is_at_the_rulesets_own_draught(desk):
    """A vee of 45 degrees has T / B, here with B = 20 m."""
    desk.write("vee.csv", "x [m],z [m],y [m]\n0,0,0\n0,10,10\n100,0,0\n100,10,10\n")
    own = "hull: {file: vee.csv}\nparticulars_for: [{ruleset: house, draught: 8.02 m}]"
    assert desk.check(CB, BOX % "" + own).results[0].actual.m == pytest.approx(0.401, rel=1e-4)


def test_a_section_takes_a_stiffeners_stated_size(desk):
    report = desk.check(
        "rules: [{id: r, for_each: sections, require: 'item.area >= 10 [cm^2]'}]",
        """
        stiffeners: [{name: s, profile: FB 150x12, web_thickness: 6 mm}]
        sections: [{name: m, parts: [{stiffener: s, z_foot: 0 m, web_angle: 0 deg}]}]
        """,
    )
    assert report.results[0].actual.m_as("cm^2") == pytest.approx(9)
