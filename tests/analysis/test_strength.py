"""A box barge 100 by 20 by 10 m against closed forms. Moments are in t m."""

import math

import numpy as np
import pytest
from support import number, only

import rulekit

EVEN = "{mass: 10250 t, aft: 0 m, fore: 100 m}"
LOADED = "{mass: 4100 t, aft: 0 m, fore: 100 m}, {mass: 6150 t, aft: 20 m, fore: 80 m}"
WAVE = ("--wave-length", "100 m", "--wave-height", "4 m")
PER_METRE = 1.025 * 20  # tonnes of buoyancy for each metre of length and of draught


@pytest.fixture
def strength(desk, command):
    def run(weights, *options, more=""):
        vessel = desk.barge(f"conditions: [{{name: c, weights: [{weights}]}}]\n{more}")
        return command("strength", vessel, "--format", "json", *options)

    return run


def curves(case):
    x, shear, moment = (
        number(case["x"], "m"),
        number(case["shear"], "tf"),
        number(case["moment"], "tf*m"),
    )
    assert np.abs([shear[0], shear[-1], moment[0], moment[-1]]).max() < 1e-4
    return x, shear, moment


def test_still_water(strength):
    x, shear, moment = curves(strength(LOADED).json["cases"][0])
    assert (np.interp(20, x, shear), np.interp(50, x, moment)) == pytest.approx((-1230, -30_750))


def test_a_point_weight_steps_the_shear(strength):
    x, shear, moment = curves(strength(EVEN + ", {mass: 1000 t, lcg: 50 m}").json["cases"][0])
    assert list(shear[x == 50]) == pytest.approx([-500, 500])
    assert moment.min() == pytest.approx(-1000 * 100 / 8)


def test_trimmed(strength):
    (case,) = strength(EVEN + ", {mass: 1000 t, lcg: 25 m}").json["cases"]
    x, _, moment = curves(case)
    # The weight is met by a buoyancy of 25 - 0.3 x tonnes a metre.
    assert number(case["trim"], "m") == pytest.approx(30 / PER_METRE)
    assert np.interp(25, x, moment) == pytest.approx(-(25 * 25**2 / 2 - 0.3 * 25**3 / 6), rel=2e-4)


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        (["--wave-form", "sine"], 1),
        (["--wave-form", "sine", "--smith"], math.exp(-2 * math.pi * 5 / 100)),
        ([], 1 - (2 * math.pi * 2 / 100) ** 2 / 3),
    ],
    ids=["sine", "sine with Smith", "trochoid"],
)
def test_on_a_wave(strength, options, factor):
    still, crest, trough = strength(EVEN, *WAVE, *options).json["cases"]
    expected = factor * PER_METRE * 2 * 100**2 / (2 * math.pi**2)
    assert [case["wave"] for case in (still, crest, trough)] == ["still", "crest", "trough"]
    assert (curves(crest)[2].max(), curves(trough)[2].min()) == pytest.approx(
        (expected, -expected), rel=1e-4
    )
    assert number(crest["draught"], "m") == pytest.approx(5, abs=1e-4)


def test_smith_on_a_trochoid_follows_its_isobars(strength):
    crest = strength(EVEN, *WAVE, "--smith").json["cases"][1]
    k, draught = 2 * math.pi / 100, number(crest["draught"], "m")
    # Where each isobar crosses the flat bottom, from Gerstner's solution in its own parameters.
    centre_depth = draught + k * 2**2 / 2
    phase, depth = np.linspace(-math.pi, math.pi, 4001), centre_depth
    for _ in range(60):
        depth = centre_depth + 2 * np.exp(-k * depth) * np.cos(phase)
    radius = 2 * np.exp(-k * depth)
    x, head = phase / k - radius * np.sin(phase), depth - k * (4 - radius**2) / 2
    assert np.trapezoid(head, x) == pytest.approx(500, rel=1e-4)
    expected = PER_METRE * np.trapezoid((5 - head) * np.abs(x), x) / 2
    assert curves(crest)[2].max() == pytest.approx(expected, rel=1e-3)


def test_inertia_relieves_an_imposed_motion(strength):
    (case,) = strength(EVEN, "--pitch", "1 deg", "--buoyancy", "12300 t").json["cases"]
    assert (
        np.abs(curves(case)[2]).max() < 0.1
    )  # an even beam under an even and a linear load is rigid
    assert number(case["heave_acceleration"], "m/s2") == pytest.approx(0.2 * 9.80665)
    assert number(case["pitch_acceleration"], "rad/s2") == pytest.approx(
        -9.80665 * math.tan(math.radians(1)) / 5, rel=1e-4
    )


def test_the_envelope_names_its_governing_crest(strength):
    (envelope,) = strength(LOADED, *WAVE, "--wave-form", "sine", "--envelope").json["envelopes"]
    wave = PER_METRE * 2 * 100**2 / (2 * math.pi**2)
    assert number(envelope["sagging"]["value"], "tf*m") == pytest.approx(-30_750 - wave, rel=1e-4)
    assert (envelope["positions"], envelope["sagging"]["wave"]) == (36, "crest at 0.00 m")


@pytest.mark.parametrize(
    ("weight", "mass", "lcg", "aft_load"),
    [
        ("mass: 6000 t, aft: 0 m, fore: 100 m, lcg: 45 m", 6000, 45, 78),
        ("mass: 6000 t, aft: 0 m, fore: 100 m, lcg: 32 m", 6000, 32, 125),
        ("aft: 0 m, fore: 100 m, aft_load: 40 t/m, fore_load: 80 t/m", 6000, 500 / 9, 40),
        ("curve: {columns: [x (m), load (t/m)], rows: [[0, 0], [50, 120], [100, 0]]}", 6000, 50, 0),
        ("mass: 6000 t, aft: 0 m, fore: 100 m, shape: parabolic", 6000, 50, 30),
        ("mass: 6000 t, aft: 0 m, fore: 100 m, shape: parabolic, lcg: 47 m", 6000, 47, 30),
        (
            "mass: 6000 t, aft: 0 m, fore: 100 m, shape: biles-full",
            6000,
            50 - 11 * 7 / 108,
            0.706 * 60,
        ),
        (
            "mass: 6000 t, aft: 0 m, fore: 100 m, shape: biles-fine, lcg: 50 m",
            6000,
            50,
            0.6095 * 60,
        ),
    ],
)
def test_each_form_of_weight(desk, weight, mass, lcg, aft_load):
    from rulekit.analysis.weights import spread_of

    spread = spread_of(
        rulekit.load_vessel(desk.vessel(f"lightship: [{{{weight}}}]")).model.lightship[0]
    )
    assert (spread.mass / 1000, spread.moment / spread.mass) == pytest.approx((mass, lcg), rel=1e-5)
    assert spread.load[0] / 1000 == pytest.approx(aft_load, rel=2e-3)


SECTION = """
materials: [{name: m, yield_strength: 235 MPa, tensile_strength: 400 MPa, fatigue_limit: 160 MPa}]
sections:
  - name: box
    aft: 10 m
    fore: 60 m
    material: m
    notch_factor: 2
    parts:
      - {y1: -10 m, z1: 0 m, y2: 10 m, z2: 0 m, thickness: 20 mm}
      - {y1: -10 m, z1: 10 m, y2: 10 m, z2: 10 m, thickness: 20 mm}
      - {y1: 10 m, z1: 0 m, y2: 10 m, z2: 10 m, thickness: 10 mm, count: 2}
"""


def test_stresses_and_safety_factors(strength):
    found = strength(LOADED, *WAVE, "--wave-form", "sine", more=SECTION).json
    inertia, first_moment = 0.8 * 25 + 0.02 * 1000 / 12, 0.4 * 5 + 0.1 * 2.5
    mean, amplitude = (m * 9.80665e-3 * 5 / inertia for m in (30_750, PER_METRE * 1e4 / math.pi**2))
    (still,), (safety,) = found["cases"][0]["sections"], found["safety"]
    assert [still[key]["value"] for key in ("x", "stress_deck", "stress_keel")] == pytest.approx(
        [50, -mean, mean], rel=1e-4
    )
    assert still["shear_stress"]["value"] == pytest.approx(
        -1230 * 9.80665e-3 * first_moment / inertia / 0.02, rel=1e-4
    )
    assert safety["static_factor"]["value"] == pytest.approx(235 / (mean + amplitude), rel=1e-4)
    assert safety["fatigue_factor"]["value"] == pytest.approx(
        1 / (2 * amplitude / 160 + mean / 400), rel=1e-4
    )


@pytest.mark.parametrize(
    ("weights", "options", "cause"),
    [
        (
            "{mass: 20600 t, aft: 0 m, fore: 100 m}",
            [],
            "too heavy to float: 20,600.0 t, where the whole hull displaces 20,500",
        ),
        (
            EVEN + ", {name: crane, mass: 1 t, lcg: 104 m}",
            [],
            'weights["crane"] lies outside the hull',
        ),
        (EVEN, ["--wave-length", "20 m", "--wave-height", "3 m"], "too steep"),
        ("{mass: 15000 t, lcg: 10 m}", [], "no equilibrium"),
        ("{name: a, aft: 0 m, fore: 9 m}", [], 'missing conditions["c"].weights["a"].mass'),
        (EVEN, ["--wave-length", "40"], "has no unit"),
        (EVEN, ["--smith"], "needs both"),
    ],
)
def test_what_has_no_answer_gets_a_message_and_no_number(strength, weights, options, cause):
    ran = strength(weights, *options)
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err


RULE = """
rules:
  - id: sag
    for_each: conditions
    require: at(item.moment_curve, 50 [m]) >= -31000 [tf*m]
"""


def test_rules_read_the_computed_or_the_stated_moment(desk, command):
    vessel = desk.barge("""
        lightship: [{mass: 4100 t, aft: 0 m, fore: 100 m}]
        conditions:
          - {name: loaded, weights: &cargo [{mass: 6150 t, aft: 20 m, fore: 80 m}]}
          - {name: sunk, weights: [{mass: 90000 t, lcg: 50 m}]}
          - {name: vague, weights: [{name: a, mass: 1 t}]}
          - {name: unknown}
          - name: stated
            weights: *cargo
            moment_curve: {columns: [x (m), M (t*m)], rows: [[0, 0], [50, -40000], [100, 0]]}
        """)
    report = rulekit.check(rulekit.load_vessel(vessel), rulekit.load_ruleset(desk.ruleset(RULE)))
    assert [result.status for result in report.results] == [
        "pass",
        "error",
        "missing-data",
        "missing-data",
        "fail",
    ]
    assert only(report, "sag", "loaded").actual.m_as("tf*m") == pytest.approx(-30_750)
    assert "too heavy" in only(report, "sag", "sunk").reason
    assert only(report, "sag", "vague").missing == ['conditions["vague"].weights["a"].lcg']
    assert "disagrees with the derived" in report.warnings[0]
    ran = command("strength", vessel)
    assert ran.status == 3
    assert all(part in ran.out for part in ("loaded, still", "stated, still (stated)", "too heavy"))


@pytest.mark.parametrize("suffix", ["svg", "png"])
@pytest.mark.parametrize("arguments", [["hydrostatics"], ["strength", *WAVE, "--envelope"]])
def test_plots_are_written(desk, command, arguments, suffix):
    vessel = desk.barge(f"name: $a_$ <b>\nconditions: [{{name: _c, weights: [{LOADED}]}}]{SECTION}")
    plot = desk.folder / f"plot.{suffix}"
    assert command(arguments[0], vessel, *arguments[1:], "--plot", plot).status == 0
    assert plot.read_bytes()[:5] in (b"<?xml", b"\x89PNG\r")


def test_a_stepped_curve_padded_with_zeros(strength):
    rows = [[-10, 0], [0, 0], [0, 41], [20, 41], [20, 143.5], [80, 143.5], [80, 41], [100, 41]]
    table = f'{{columns: ["x [m]", "load [t/m]"], rows: {[*rows, [100, 0], [110, 0]]}}}'
    x, _, moment = curves(strength(f"{{curve: {table}}}").json["cases"][0])
    assert np.interp(50, x, moment) == pytest.approx(-30_750)


def test_a_short_ship_rides_a_long_wave(strength):
    wave = ("--wave-length", "1000 m", "--wave-height", "60 m", "--wave-form", "sine")
    ran = strength(EVEN, *wave, "--crest", "300 m", "--envelope")
    assert ran.status == 0
    # A quarter of a wave aft of the crest, she lies on its steepest slope, bow up.
    slope = math.degrees(math.atan(2 * math.pi * 30 / 1000))
    assert number(ran.json["cases"][1]["pitch"], "deg") == pytest.approx(slope, rel=0.02)


def test_water_over_the_deck_draws_a_warning(strength):
    assert "under water" not in strength(EVEN, *WAVE).err
    assert "under water" in strength("{mass: 18450 t, aft: 0 m, fore: 100 m}", *WAVE).err


@pytest.mark.parametrize("imposed", [("--pitch", "80 deg"), ("--buoyancy", "10 t")])
def test_an_absurd_imposed_state_is_refused(strength, imposed):
    ran = strength(EVEN, *imposed)
    assert ran.status == 2 and "imposed" in ran.err


@pytest.mark.parametrize("sea", ["wave: still, wave_height: 2 m", "wave: trough, crest: 5 m"])
def test_a_case_that_contradicts_itself_is_refused(strength, sea):
    ran = strength(EVEN, "--listed", more=f"load_cases: [{{name: a, condition: c, {sea}}}]")
    assert ran.status == 2 and "of the two" in ran.err


def test_a_stated_moment_that_skips_the_peak_draws_a_warning(desk, command):
    flat = '{columns: ["x [m]", "moment [kN*m]"], rows: [[0, 0], [100, 0]]}'
    vessel = desk.barge(f"conditions: [{{name: c, moment_curve: {flat}, weights: [{LOADED}]}}]")
    ran = command("strength", vessel, "--format", "json")
    assert "disagrees with the derived" in ran.err
    assert abs(number(ran.json["cases"][0]["peak_shear"], "tf")) == pytest.approx(1230)
