"""The thesis's 18 cases. It counts sagging as positive, in t m."""

import csv

import pytest
from support import MARU1, number, outside_file

PRINTED_PEAKS = [
    491.4, 1209.6, -866.2, 2659, 2867.1, 2430.4, -925, -945.2, -528.8,
    -915.8, -1400, -1568, -845, -222, -990.6, -760.8, -2147, -2057,
]  # fmt: skip


def cases(command, method):
    return command("strength", MARU1, "--listed", "--method", method, "--format", "json").json[
        "cases"
    ]


def test_the_legacy_method_gives_the_printed_peaks(command):
    peaks = [-number(case["peak_moment"], "tf*m") for case in cases(command, "legacy")]
    assert peaks == pytest.approx(PRINTED_PEAKS, abs=0.7)


@pytest.mark.parametrize(("method", "column"), [("exact", "exact"), ("legacy", "stations")])
def test_every_figure_of_an_independent_recalculation(command, method, column):
    with outside_file("reference/maru1/expected.csv").open() as file:
        rows = [row for row in csv.reader(file) if row[1].endswith(f" {column}")]
    figures = {
        "displacement": ("buoyancy", "t", 1),
        "draught": ("draught", "m", 1),
        "pitch": ("pitch", "deg", -1),
        "pitch_acceleration": ("pitch_acceleration", "rad/s2", 1),
        "sag_moment_mid": ("midship_moment", "tf*m", -1),
        "sag_moment_peak": ("peak_moment", "tf*m", -1),
        "shear_peak": ("peak_shear", "tf", 0),
    }
    found = cases(command, method)
    assert len(rows) == 90
    for name, case, expected, _, tolerance, *_ in rows:
        key, unit, sign = figures[name]
        value = number(found[int(case[:2]) - 1][key], unit)
        assert (sign * value or abs(value)) == pytest.approx(
            float(expected), abs=float(tolerance)
        ), (name, case)


def test_the_safety_factors_of_the_thesis(command):
    found = command(
        "strength",
        MARU1.with_name("thesis.yaml"),
        "--listed",
        "--method",
        "legacy",
        "--format",
        "json",
    ).json
    factors = {
        (f["section"], f["condition"]): (f["static_factor"]["value"], f["fatigue_factor"]["value"])
        for f in found["safety"]
    }
    assert factors["least", "holds full"] == pytest.approx((1.309, 1.239), abs=0.01)
    assert factors["fitted", "holds full"] == pytest.approx((4.405, 4.169), abs=0.01)
    assert [factors[name, "tanks full"][1] for name in ("least", "fitted")] == pytest.approx(
        [1.693, 5.699], abs=0.01
    )


def test_three_societies_in_one_command(command):
    options = ["-r", "abs-fishing", "-r", "lr-hull-girder", "-r", "gl-fishing"]
    (deck,) = (
        c
        for c in command("check", MARU1, *options, "--format", "json").json["comparison"]
        if c["topic"] == "least modulus at the deck"
    )
    assert [number(each["required"], "cm3") for each in deck["rulesets"]] == pytest.approx(
        [145_350, 123_705, 124_809], abs=1
    )
    text = command("check", MARU1, *options).out
    assert all(
        figure in text.partition("What each ruleset requires")[2]
        for figure in ("145,350", "123,704", "124,809")
    )


def test_the_format_example_runs_as_it_is(command):
    (case,) = command("strength", outside_file("examples/barge.yaml"), "--format", "json").json[
        "cases"
    ]
    assert number(case["peak_moment"], "tf*m") == pytest.approx(-30_750)


def test_the_wave_moments_of_the_bulk_carrier_thesis(desk, command):
    vessel = desk.vessel(
        "particulars: {rule_length: 160.5 m, breadth: 25.7 m, block_coefficient: 0.825}"
    )
    values = command("calc", vessel, "-r", "iacs-hull-girder", "--format", "json").json["values"]
    moments = {value["symbol"]: value["value"] for value in values}
    assert [number(moments[name], "kN*m") for name in ("Mw_hog", "Mw_sag")] == pytest.approx(
        [944_593, -1_010_881], abs=1
    )
