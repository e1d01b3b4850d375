"""An invented coaster, known only from its booklet, against figures worked out here."""

import math

import numpy as np
import pytest
from support import only

import rulekit

HEELS = [0, 10, 20, 30, 40, 50, 60]
LEVERS = [0, 0.155, 0.30, 0.37, 0.38, 0.31, 0.17]

COASTER = """
    name: coaster
    type: cargo
    keel_laid: {keel_laid}
    particulars:
      length_between_perpendiculars: 84 m
      breadth: 13 m
      depth: 7.1 m
      bilge: round
      bilge_keel_area: 12 m2
    load_line:
      type: B
      length: 85 m
      depth: 7.11 m
      block_coefficient: 0.79
      forward_waterplane_area: {waterplane}
      hatch_covers: weathertight-steel
      deck_line_offset: 0 mm
      recesses: []
      freeboard: {freeboard} mm
      sheer_aft: [300 mm, 100 mm, 0 mm]
      sheer_fore: [900 mm, 400 mm, 100 mm]
    superstructures:
      - {{name: forecastle, kind: forecastle, length: 8 m, height: 1.9 m, enclosed: true}}
      - {{name: poop, kind: poop, length: 16 m, height: 1.9 m, enclosed: true}}
    conditions:
      - name: departure
        displacement: 4650 t
        draught: {draught} m
        waterline_length: 85.5 m
        block_coefficient: 0.756
        kg: 4.6 m
        gm: {gm} m
        flooding_angle: {flooding} deg
        deck_immersion_angle: 14.7 deg
        windage_area: 310 m2
        windage_lever: 5.2 m
        gz:
          columns: ["heel [deg]", "lever [m]"]
          rows: {rows}
"""
AS_BUILT = {
    "keel_laid": "2015-03-01",
    "waterplane": "460 m2",
    "freeboard": 1710,
    "draught": 5.4,
    "gm": 0.85,
    "flooding": 48,
}


def coaster(desk, levers=LEVERS, **changes):
    rows = [list(row) for row in zip(HEELS, levers, strict=False)]
    return desk.vessel(COASTER.format(**AS_BUILT | changes, rows=rows))


def check(desk, ruleset, **changes):
    vessel = rulekit.load_vessel(coaster(desk, **changes))
    return rulekit.check(vessel, rulekit.load_ruleset(ruleset))


def value(report, symbol, unit):
    (found,) = (v.value for v in report.values if v.symbol == symbol)
    return found.m_as(unit)


def with_status(report, status):
    return {r.rule for r in report.results if r.status == status and not r.advisory}


def area(first, last, less=0.0):
    """Under GZ less a lever, in m*rad, by small steps that know nothing of the table's corners."""
    edges = np.linspace(first, last, 20_001)
    heels = (edges[1:] + edges[:-1]) / 2
    levers = np.sign(heels) * np.interp(abs(heels), HEELS, LEVERS)
    return (levers - less).mean() * math.radians(last - first)


def test_the_general_criteria(desk):
    report = check(desk, "imo-stability")
    for rule, actual, required, unit in [
        ("area-30", area(0, 30), 0.055, "m*rad"),
        ("area-40", area(0, 40), 0.09, "m*rad"),
        ("area-30-40", area(30, 40), 0.03, "m*rad"),
        ("lever-30", 0.38, 0.2, "m"),
        ("peak-angle", 40, 25, "deg"),
        ("initial-gm", 0.85, 0.15, "m"),
    ]:
        result = only(report, rule)
        figures = result.actual.m_as(unit), result.required.m_as(unit)
        assert figures == pytest.approx((actual, required)), rule
    assert (report.verdict, list(report.warnings)) == ("pass", [])


def test_the_weather_criterion(desk):
    steady = 504 * 310 * 5.2 / (1000 * 9.81 * 4650)
    gust = 1.5 * steady
    steady_heel, gust_heel = 10 * steady / 0.155, 10 * gust / 0.155
    period = 2 * (0.373 + 0.023 * 13 / 5.4 - 0.043 * 0.855) * 13 / math.sqrt(0.85)
    x1 = np.interp(13 / 5.4, [2.4, 2.5], [1, 0.98])
    k = np.interp(100 * 12 / (85.5 * 13), [1, 1.5], [0.98, 0.95])
    s = np.interp(period, [8, 12], [0.093, 0.065])
    roll = 109 * k * x1 * math.sqrt((0.73 + 0.6 * (4.6 - 5.4) / 5.4) * s)

    report = check(desk, "imo-stability")
    for symbol, expected, unit in [
        ("lw1", steady, "m"),
        ("lw2", gust, "m"),
        ("wind_heel", steady_heel, "deg"),
        ("roll_period", period, "s"),
        ("roll_angle", roll, "deg"),
        ("area_a", -area(steady_heel - roll, gust_heel, gust), "m*rad"),
        ("area_b", area(gust_heel, 48, gust), "m*rad"),
    ]:
        assert value(report, symbol, unit) == pytest.approx(expected), symbol
    assert only(report, "wind-heel").required.m_as("deg") == pytest.approx(0.8 * 14.7)


CURVE_RULES = {"area-30", "area-40", "area-30-40", "lever-30", "peak-angle"}


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        pytest.param(
            {"gm": -0.3, "levers": [0, -0.05, -0.12, -0.2, -0.3, -0.45, -0.6]},
            CURVE_RULES | {"stable-upright", "initial-gm", "wind-heel", "gust-lever"},
            id="capsizes from upright",
        ),
        pytest.param(
            {"gm": 0.3, "levers": [0, 0.05, 0.02, -0.1, 0.4, 0.5, 0.4]},
            CURVE_RULES | {"weather-areas"},
            id="capsizes before a second hump",
        ),
        pytest.param({"gm": -0.05}, {"stable-upright", "initial-gm"}, id="negative GM"),
        pytest.param(
            {"gm": -0.1, "levers": [0, -0.01, 0.25, 0.5, 0.6, 0.5, 0.3]},
            {"stable-upright", "initial-gm"},
            id="loll",
        ),
        pytest.param(
            {"levers": [0, -0.01, 0.25, 0.5, 0.6, 0.5, 0.3]},
            {"stable-upright"},
            id="loll that the stated GM hides",
        ),
        pytest.param({"flooding": 28}, {"area-30-40", "lever-30"}, id="floods before 30 deg"),
    ],
)
def test_an_unsafe_condition_fails(desk, changes, failed):
    report = check(desk, "imo-stability", **changes)
    assert with_status(report, "fail") == failed
    assert report.verdict == "fail"


@pytest.mark.parametrize(
    ("last_heel", "open_rules"),
    [
        (20, CURVE_RULES | {"weather-areas"}),
        (30, {"area-40", "area-30-40", "weather-areas"}),
        (40, {"weather-areas"}),
    ],
)
def test_a_table_that_ends_early_is_a_named_gap(desk, last_heel, open_rules):
    report = check(desk, "imo-stability", levers=LEVERS[: HEELS.index(last_heel) + 1])
    assert with_status(report, "out-of-scope") == open_rules
    assert all("GZ table ends" in only(report, rule).reason for rule in open_rules)
    assert report.verdict == "incomplete"


# Table B gives 978 mm at 85 m. Both superstructures have the standard height of 1.9 m.
COVERED = (8 + 16) / 85
SHORT_SHIP = 7.5 * (100 - 85) * (0.35 - COVERED)
BLOCK = (0.79 + 0.68) / 1.36
DEPTH = (7.11 - 85 / 15) * 85 / 0.48
STANDARD_SHEER = np.dot([25, 11.1, 2.8, 50, 22.2, 5.6], [1, 3, 3] * 2) * (85 / 3 + 10)
ACTUAL_SHEER = np.dot([300, 100, 0, 900, 400, 100], [1, 3, 3] * 2)
SHEER = (STANDARD_SHEER - ACTUAL_SHEER) / 16 * (0.75 - COVERED / 2)
PERCENTAGE = {
    "2005": np.interp(COVERED, [0.2, 0.3], [14, 21]),
    "1966": np.interp(COVERED, [0.2, 0.3], [10, 15]),
}
BOW = {
    "2005": (6075 * 0.85 - 1875 * 0.85**2 + 200 * 0.85**3)
    * (2.08 + 0.609 * 0.79 - 1.603 * 460 / (13 * 42.5) - 0.0129 * 85 / (0.85 * 7.1)),
    "1966": 56 * 85 * (1 - 85 / 500) / BLOCK,
}


@pytest.mark.parametrize(
    ("keel_laid", "edition"),
    [("2015-03-01", "2005"), ("2005-01-01", "2005"), ("2004-12-31", "1966")],
)
def test_the_freeboards(desk, keel_laid, edition):
    deduction = 860 * PERCENTAGE[edition] / 100
    summer = (978 + SHORT_SHIP) * BLOCK + DEPTH - deduction + SHEER
    season = (7110 - summer) / 48

    report = check(desk, "imo-load-line", keel_laid=keel_laid)
    for symbol, expected in {
        "F0": 978,
        "dF29": SHORT_SHIP,
        "dF31": DEPTH,
        "dF37": deduction,
        "dF38": SHEER,
        "summer_freeboard": round(summer),
        "tropical_freeboard": round(summer - season),
        "winter_freeboard": round(summer + season),
        "winter_north_atlantic_freeboard": round(summer + season + 50),
        "fresh_water_freeboard": round(summer - season),
        "Fb": BOW[edition],
    }.items():
        assert value(report, symbol, "mm") == pytest.approx(expected), symbol
    assert only(report, "bow-height").actual.m_as("mm") == pytest.approx(1710 + 900 + 1900)
    assert only(report, "summer-freeboard").edition == edition
    assert report.verdict == "pass"


def test_the_reserve_buoyancy(desk):
    result = only(check(desk, "imo-load-line"), "reserve-buoyancy")
    required = (0.15 * (978 * BLOCK + DEPTH) + 4 * (85 / 3 + 10)) * 85 / 1000
    # The sheer is a parabola from 900 mm at the bow to nothing amidships.
    sheer = 0.9 * 42.5 / 3 * (1 - (1 - 12.75 / 42.5) ** 3)
    assert result.required.m_as("m^2") == pytest.approx(required)
    assert result.actual.m_as("m^2") == pytest.approx(12.75 * 1.71 + sheer + 8 * 1.9)


def test_a_keel_of_1999_takes_the_edition_of_1966_and_the_report_says_why(desk, command):
    ran = command("check", coaster(desk, keel_laid="1999-06-01"), "-r", "imo-load-line")
    assert "imo-load-line@1966 (in force on the vessel's keel_laid, 1999-06-01)" in ran.out
    assert ran.status == 0


def test_only_the_later_edition_needs_the_forward_waterplane(desk):
    later = check(desk, "imo-load-line", waterplane="null")
    assert (later.verdict, with_status(later, "missing-data")) == ("incomplete", {"bow-height"})
    assert check(desk, "imo-load-line", waterplane="null", keel_laid="1999-06-01").verdict == "pass"


def test_a_millimetre_too_deep_fails(desk):
    assert with_status(check(desk, "imo-load-line", draught=5.401), "fail") == {"draught"}


@pytest.mark.parametrize(("freeboard", "status"), [(1328, "fail"), (1329, "pass")])
def test_the_least_freeboard_to_the_millimetre(desk, freeboard, status):
    report = check(desk, "imo-load-line", freeboard=freeboard)
    assert only(report, "summer-freeboard").status == status
