import math

import pytest
from support import only

from rulekit.problems import Refusal
from rulekit.vessel.profiles import read_profile


def field(desk, kind, path, unit, vessel):
    report = desk.check(f"rules: [{{id: f, for_each: {kind}, require: item.{path} >= 0}}]", vessel)
    return only(report, "f").actual.m_as(unit)


def beam(desk, path, unit, profile, plate="7.9375 mm", spacing="500 mm"):
    vessel = f"""
        plates: [{{name: p, thickness: {plate}}}]
        stiffeners: [{{name: s, profile: {profile}, plate: p, spacing: {spacing}}}]
        """
    return field(desk, "stiffeners", path, unit, vessel)


@pytest.mark.parametrize(("profile", "published"), [("FB 120x12.7", 59.8), ("FB 100x9.525", 32.6)])
def test_flat_bars_as_in_the_purse_seiner_thesis(desk, profile, published):
    assert beam(desk, "section_modulus", "cm^3", profile) == pytest.approx(published, abs=0.05)


@pytest.mark.parametrize("profile", ["T 190x100x8x10", "T 180x8+100x10", "L 190x100x8x10"])
def test_a_flanged_bar_on_a_plate_like_its_flange_is_an_i_beam(desk, profile):
    inertia = (10 * 20**3 - 9.2 * 18**3) / 12
    assert beam(desk, "inertia", "cm^4", profile, "10 mm", "100 mm") == pytest.approx(inertia)
    assert beam(desk, "section_modulus", "cm^3", profile, "10 mm", "100 mm") == pytest.approx(
        inertia / 10
    )


def test_the_plate_side_governs_under_a_heavy_flange(desk):
    # In cm: plate 10 x 1, web 1 x 10, flange 20 x 2. The axis is 9.083 above the plate.
    inertia = (
        10 / 12
        + 10 * 8.58333333**2
        + 1000 / 12
        + 10 * 3.08333333**2
        + 160 / 12
        + 40 * 2.91666667**2
    )
    modulus = beam(desk, "section_modulus", "cm^3", "T 100x10+200x20", "10 mm", "100 mm")
    assert modulus == pytest.approx(inertia / 9.08333333)


@pytest.mark.parametrize(
    ("profile", "rolled"), [("HP 100x6", 7.74), ("HP 160x8", 16.2), ("HP 300x12", 49.7)]
)
def test_a_bulb_flat_is_at_most_three_percent_under_its_rolled_area(desk, profile, rolled):
    assert beam(desk, "area", "cm^2", profile) == pytest.approx(0.985 * rolled, rel=0.015)


def test_profiles_in_inches():
    assert read_profile('FB 4x1/2"').height == pytest.approx(0.1016)
    assert read_profile("FB 140 mm x 3/8 in").web_thickness == pytest.approx(0.009525)


@pytest.mark.parametrize(
    "text",
    [
        "FB 140x3/8 in",
        "FB 140x3/8",
        "FB 10x140",
        "L 100x10",
        "Z 1x2",
        "HP 900x20",
        "L 200x90x9/14 mm",
        "T 250x12x10x100",
        "FB 4x0.5",
    ],
)
def test_unclear_profiles_are_refused(text):
    with pytest.raises(Refusal):
        read_profile(text)


def test_a_girder_must_state_its_attached_plate(desk):
    report = desk.check(
        "rules: [{id: w, for_each: girders, require: item.section_modulus > 0}]",
        "plates: [{name: p, thickness: 8 mm}]\n"
        "girders: [{name: g, profile: FB 300x10, plate: p, spacing: 3 m}]",
    )
    assert only(report, "w").missing == ['girders["g"].attached_width']


BOX = """
    particulars: {depth: 4 m}
    plates: [{name: shell, thickness: 10 mm}]
    sections:
      - name: box
        parts:
          - {y1: -5 m, z1: 0 m, y2: 5 m, z2: 0 m, plate: shell}
          - {y1: -5 m, z1: 4 m, y2: 5 m, z2: 4 m, thickness: 20 mm}
          - {y1: 5 m, z1: 0 m, y2: 5 m, z2: 4 m, plate: shell, count: 2}
    """


def test_a_box_girder_from_plates(desk):
    area, axis = 0.1 + 0.2 + 0.08, (0.2 * 4 + 0.08 * 2) / 0.38
    inertia = 0.2 * 16 + 2 * 0.01 * 4**3 / 3 + 10 * (0.01**3 + 0.02**3) / 12 - area * axis**2
    for path, unit, expected in [
        ("area", "m^2", area),
        ("neutral_axis", "m", axis),
        ("inertia", "m^4", inertia),
        ("modulus_deck", "m^3", inertia / (4 - axis)),
        ("modulus_keel", "m^3", inertia / axis),
    ]:
        assert field(desk, "sections", path, unit, BOX) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("part", "axis", "inertia"),
    [
        ("{profile: FB 120x10, z_foot: 100 cm, web_angle: 0 deg}", 106, 144),
        ("{profile: FB 120x10, z_foot: 100 cm, web_angle: 90 deg}", 100, 1),
        ("{stiffener: s, z_foot: 100 cm, web_angle: 180 deg}", 94, 144),
        ("{profile: FB 120x10, z_foot: 100 cm, web_angle: 60 deg}", 103, 144 / 4 + 3 / 4),
        (
            "{y1: 0 cm, z1: 0 cm, y2: 30 cm, z2: 40 cm, thickness: 1 cm}",
            20,
            50 * (1600 + 0.36) / 12,
        ),
        ("{area: 12 cm2, z: 50 cm, inertia: 7 cm4}", 50, 7),
    ],
)
def test_each_form_of_part(desk, part, axis, inertia):
    vessel = (
        f"stiffeners: [{{name: s, profile: FB 120x10}}]\nsections: [{{name: m, parts: [{part}]}}]"
    )
    assert field(desk, "sections", "neutral_axis", "cm", vessel) == pytest.approx(axis)
    assert field(desk, "sections", "inertia", "cm^4", vessel) == pytest.approx(inertia)


def test_a_tube(desk):
    vessel = "pillars: [{name: p, diameter: 10 cm, wall_thickness: 1 cm}]"
    assert field(desk, "pillars", "area", "cm^2", vessel) == pytest.approx(9 * math.pi)
    assert field(desk, "pillars", "inertia", "cm^4", vessel) == pytest.approx(math.pi * 5904 / 64)


@pytest.mark.parametrize(
    ("change", "status"),
    [(("depth: 4 m", "depth: 2 m"), "error"), ((", thickness: 20 mm", ""), "missing-data")],
)
def test_a_section_that_cannot_be_worked_out_does_not_pass(desk, change, status):
    rule = "rules: [{id: w, for_each: sections, require: item.modulus_deck > 0}]"
    assert only(desk.check(rule, BOX.replace(*change)), "w").status == status


def test_a_stated_value_is_used_and_its_disagreement_warned_of(desk):
    rule = "rules: [{id: a, for_each: stiffeners, require: item.area > 0}]"
    report = desk.check(rule, "stiffeners: [{name: s, profile: FB 100x10, area: 12 cm2}]")
    assert only(report, "a").actual.m == 12
    assert only(report, "a").trace[0].replaces_derived
    assert "stated as 12 cm², which disagrees with the derived 10 cm²" in report.warnings[0]
    assert not desk.check(
        rule, "stiffeners: [{name: s, profile: FB 100x10, area: 10 cm2}]"
    ).warnings


def test_a_top_hat_on_a_plate_as_wide_is_a_box(desk):
    figures = [
        beam(desk, path, unit, "HAT 90x80x10", "10 mm", "80 mm")
        for path, unit in (("inertia", "cm^4"), ("web_area", "cm^2"))
    ]
    assert figures == pytest.approx([(8 * 10**3 - 6 * 8**3) / 12, 16])
