"""Planing: the methods, the command, and what rules may read of them."""

import csv
import re
import subprocess
import sys
from dataclasses import replace
from math import degrees, isnan, radians, sin, tan

import pytest
from pytest import approx
from support import ROOT, number, only, outside_file

from rulekit.analysis import roots
from rulekit.analysis.planing import Boat, Surface, long_form, short_form, verified
from rulekit.analysis.planing_stepped import Step, Wake, held_at, stepped, wake_of
from rulekit.problems import Refusal

KNOT = 1852 / 3600
PLANING15 = ROOT / "vessels/planing15/vessel.yaml"
BOAT = Boat(12766.79, 4, radians(8), 6.414, 0.0004, 1025, 1.19e-6, 1.127, -0.15)
STEP = Step(4.85, 0.1663, radians(7.5))
WITH_STEP = "step: {position: 4.85 m, height: 0.1663 m, deadrise: 7.5 deg}"
LABEL = "not independently validated"


def boat(speed=30, more="", lcg=6.414, length=13.825):
    return f"""
        particulars:
          speed: {speed} kn
          displacement: 12766.79 kg
          chine_breadth: 4 m
          deadrise: 8 deg
          waterline_length: {length} m
        planing: {{lcg: {lcg} m, vcg: 1.127 m, thrust_height: -0.15 m, {more}}}
    """


def rule(requirement):
    return f"rules:\n- id: r\n  clause: '1'\n  title: Planing\n  require: {requirement}\n"


def plain_figures(running):
    surface = running.surface
    return {
        "Cv": surface.speed_coefficient,
        "CL_beta": surface.lift_coefficient,
        "CL_0": surface.flat_lift_coefficient,
        "lambda": surface.ratio,
        "trim": degrees(running.trim),
        "friction_drag": running.friction,
        "resistance": running.resistance,
        "effective_power": running.effective_power / 1e3,
    }


def stepped_figures(running):
    fore, aft = running.surface, running.afterbody
    at_centre, at_quarter = wake_of(fore).meets(STEP, BOAT.deadrise)
    fore_friction = fore.friction(BOAT, BOAT.deadrise)
    return plain_figures(running) | {
        "fore_weight_share": running.fore_share,
        "lambda1": fore.ratio,
        "LK1": fore.keel_length,
        "x_quarter": at_quarter,
        "x_centre": at_centre,
        "tau2L": aft.trim,
        "beta2L": aft.deadrise,
        "b2L": aft.beam,
        "lambda2": aft.ratio,
        "lift_aft": (1 + running.force_residual) * BOAT.weight - fore.lift(BOAT),
        "Vm1": fore.bottom_speed,
        "friction_fore": fore_friction,
        "friction_aft": running.friction - fore_friction,
        "thrust": BOAT.weight * tan(fore.trim) ** 2 / sin(fore.trim) + running.friction,
    }


def figures_for(case):
    method, knots, rest = re.fullmatch(r"(\w+) (\d+) kn ?(.*)", case).groups()
    speed, given = int(knots) * KNOT, {k: float(v) for k, v in re.findall(r"(\w+)=(\S+)", rest)}
    if method == "wake":
        wake = Wake(4, speed / (9.81 * 4) ** 0.5, radians(given["trim"]), given["LK1"])
        return dict(zip(("x_centre", "x_quarter"), wake.meets(STEP, BOAT.deadrise), strict=True))
    if "share" in given:
        held = held_at(BOAT, STEP, speed, radians(given["trim"]), given["share"])
        return {"vertical_residual": held.force_residual * BOAT.weight}
    if method == "stepped":
        return stepped_figures(stepped(BOAT, STEP, speed))
    form = short_form if method == "savitsky_short" else long_form
    return plain_figures(form(replace(BOAT, roughness_allowance=given.get("dCf", 0.0004)), speed))


def test_every_recalculated_figure():
    with outside_file("reference/planing15/expected.csv").open(encoding="utf-8") as file:
        rows = [r for r in csv.DictReader(file) if re.match("savitsky|stepped|wake", r["case"])]
    assert len(rows) == 42
    for row in rows:
        found = figures_for(row["case"])[row["quantity"]]
        assert found == approx(float(row["value"]), abs=float(row["tolerance"])), row


def test_the_figures_that_the_thesis_prints():
    short = figures_for("savitsky_short 40 kn")
    for name, printed in {"Cv": 3.284, "CL_0": 0.0441, "lambda": 2.398, "trim": 1.8}.items():
        assert short[name] == approx(printed, rel=0.004)
    wake = figures_for("wake 40 kn trim=2.85 LK1=6.49")
    assert wake == approx({"x_centre": 3.357, "x_quarter": 4.74}, rel=0.001)


# From openplaning 0.4.9, by benchmarks/planing.py: trim, lambda and resistance.
@pytest.mark.parametrize(
    ("inputs", "peer"),
    [
        ((1200, 1.8, 16, 2.1, 0.5, -0.1, 32), (2.356, 1.576, 2252)),
        ((4500, 2.6, 20, 3.4, 0.8, -0.2, 38), (2.887, 1.781, 7662)),
        ((12766.79, 4, 8, 6.414, 1.127, -0.15, 30), (2.350, 2.606, 15386)),
        ((27000, 4.3, 10, 8.8, 1.2, 0.3, 40), (2.222, 3.359, 35340)),
        ((60000, 5.6, 14, 9.5, 1.9, 0.0, 42), (3.356, 2.629, 71288)),
    ],
)
def test_a_smooth_hull_is_within_two_percent_of_the_peer(inputs, peer):
    mass, beam, deadrise, lcg, vcg, thrust, knots = inputs
    smooth = Boat(mass, beam, radians(deadrise), lcg, 0, 1025, 1.19e-6, vcg, thrust)
    found = long_form(smooth, knots * KNOT)
    assert (degrees(found.trim), found.surface.ratio, found.resistance) == approx(peer, rel=0.02)
    assert not found.outside


def test_the_forms_agree_when_every_force_passes_through_the_centre_of_gravity():
    height = BOAT.beam * tan(BOAT.deadrise) / 4
    level = replace(BOAT, vcg=height, thrust_height=height)
    assert long_form(level, 15).trim == approx(short_form(BOAT, 15).trim, rel=1e-9)


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        ({"speed": 1.8}, "Cv < 0.6"),
        ({"speed": 41}, "Cv > 13"),
        ({"trim": radians(1.99)}, "trim < 2 deg"),
        ({"trim": radians(15.01)}, "trim > 15 deg"),
        ({"ratio": 4.01}, "lambda > 4"),
        ({"deadrise": radians(31)}, "deadrise > 30 deg"),
        ({"ratio": 0.39}, "dry chines"),  # tan 10° / (2 pi tan 4°) = 0.401
    ],
)
def test_each_limit_is_named(change, limit):
    assert list(Surface(10, 1, radians(10), radians(4), 2)._replace(**change).outside()) == [limit]


def test_a_solver_that_stops_early_gives_no_number(monkeypatch):
    monkeypatch.setattr(roots, "_MOST_STEPS", 1)
    for solve in (short_form, long_form, lambda b, speed: stepped(b, STEP, speed)):
        with pytest.raises(Refusal):
            solve(BOAT, 30 * KNOT)


def test_a_root_needs_a_bracket():
    assert roots.root_between(lambda x: x * x - 2, 0, 9) == approx(2**0.5, rel=1e-11)
    assert isnan(roots.root_between(lambda x: x * x + 2, 0, 9))


def test_of_several_equilibria_the_worst_is_given_and_marked():
    slow, fast = long_form(BOAT, 14), long_form(BOAT, 16)
    assert verified([slow, fast]) == replace(fast, outside=("several equilibria",))


def test_the_command_gives_figures_limits_and_gaps(command):
    speeds = ("--from", "30 kn", "--to", "50 kn", "--step", "10 kn")
    ran = command("planing", PLANING15, *speeds, "--format", "json")
    step, long, short = ran.json["methods"]
    assert ran.status == 3
    assert [number(row["resistance"], "N") for row in long["rows"]] == approx(
        [17279, 23171, 31209], rel=0.002
    )
    assert [row["outside"] for row in long["rows"]] == [[], ["trim < 2 deg"], ["trim < 2 deg"]]
    assert [row["within_limits"] for row in step["rows"]] == [True, False, False]
    assert number(short["rows"][1]["trim"], "deg") == approx(1.795, rel=0.002)
    assert number(step["rows"][1]["effective_power"], "kW") == approx(305.3, rel=0.002)
    assert LABEL in step["title"] and not step["independently_validated"] and long["ignores_step"]
    gap = step["rows"][2]
    assert "does not wet the afterbody" in gap["gap"]
    assert {key for key, value in gap.items() if value} == {"speed", "gap"}
    assert any("outside its limits at 40 kn, 50 kn" in each for each in ran.json["warnings"])
    assert ran.json["inputs"]["planing.roughness_allowance"]["source"] == "default"


def test_text_and_plot_carry_the_label(command, desk):
    plot = desk.folder / "planing.svg"
    ran = command("planing", PLANING15, "--plot", plot)
    assert ran.status == 0
    assert LABEL in ran.out and LABEL in plot.read_text("utf-8")
    assert "outside the limits: trim < 2 deg" in ran.out and "outside its limits" in ran.err


def test_the_short_form_needs_no_heights(command, desk):
    path = desk.vessel("planing: {mass: 12 t, beam: 4 m, deadrise: 8 deg, lcg: 6 m}")
    ran = command("planing", path, "--speed", "30 kn", "--format", "json")
    assert ran.status == 3
    assert [each["method"] for each in ran.json["methods"]] == ["short"]
    assert "missing planing.vcg, planing.thrust_height" in ran.err
    assert "without particulars.waterline_length" in ran.err


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("name: bare", ("--speed", "30 kn"), "missing planing.mass"),
        ("name: bare", (), "give --speed"),
        (boat(), ("--from", "30 kn"), "both --from and --to"),
        (boat(), ("--speed", "0 kn"), "above zero"),
        (boat(), ("--method", "stepped"), "missing planing.step.position"),
        (boat(more="step: {position: 4 m}"), (), "both `position` and `height`"),
        (boat(more="step: {height: 0.1 m}"), (), "both `position` and `height`"),
        (boat(more="deadrise: 90 deg"), (), "at most 60"),
    ],
)
def test_unusable_input_is_named(command, desk, text, options, said):
    ran = command("planing", desk.vessel(text), *options)
    assert (ran.status, ran.out) == (2, "")
    assert said in ran.err


@pytest.mark.parametrize(
    ("requirement", "status"),
    [
        ("2.35 [deg] < planing.trim < 2.36 [deg]", "pass"),
        ("17.25 [kN] < planing.resistance < 17.31 [kN]", "pass"),
        ("266 [kW] < planing.effective_power < 267 [kW]", "pass"),
        ("planing.effective_power <= 250 [kW]", "fail"),
        ("12.5 [m] < planing.keel_length < 12.7 [m]", "pass"),
        ("12.15 [kN] < at(planing.resistance_curve, 20 [kn]) < 12.21 [kN]", "pass"),
        ("peak(planing.trim_curve, 20 [kn], 30 [kn]) < 3 [deg]", "pass"),
        ("at(planing.effective_power_curve, 10 [kn]) < 999 [kW]", "out-of-scope"),
    ],
)
def test_rules_read_the_results(desk, requirement, status):
    assert only(desk.check(rule(requirement), boat(length=18)), "r").status == status


@pytest.mark.parametrize(
    "requirement",
    [
        "planing.resistance <= 999 [kN]",
        "peak(planing.trim_curve) <= 90 [deg]",
        "if(known(planing.trim), planing.trim, 0 [deg]) <= 90 [deg]",
    ],
)
@pytest.mark.parametrize(
    ("vessel", "status", "reason"),
    [
        (boat(40), "out-of-scope", "trim < 2 deg"),
        (boat(20), "out-of-scope", "past the waterline length"),
        (boat(40, WITH_STEP), "out-of-scope", "dry chines aft"),
        (boat(50, WITH_STEP), "error", "does not wet the afterbody"),
        (boat(lcg=45), "error", "no equilibrium"),
        (boat(0), "error", "no equilibrium"),
    ],
)
def test_no_rule_passes_on_an_unsound_result(desk, requirement, vessel, status, reason):
    result = only(desk.check(rule(requirement), vessel), "r")
    assert result.status == status
    assert reason in result.reason


def test_a_rule_names_what_is_missing(desk):
    vessel = boat().replace("vcg: 1.127 m,", "")
    result = only(desk.check(rule("planing.trim <= 9 [deg]"), vessel), "r")
    assert (result.status, result.missing) == ("missing-data", ["planing.vcg"])


def test_a_blank_starter_is_missing_data(desk, command):
    rules, path = desk.ruleset(rule("planing.trim <= 9 [deg]")), desk.folder / "new.yaml"
    command("new", path, "-r", rules)
    ran = command("check", path, "-r", rules)
    assert ran.status == 3
    assert "lcg, vcg, thrust_height" in ran.out


def test_a_rule_reads_the_speed_stated_for_its_ruleset(desk):
    vessel = boat(30) + "    particulars_for: [{ruleset: house, speed: 40 kn}]"
    assert only(desk.check(rule("planing.trim <= 9 [deg]"), vessel), "r").status == "out-of-scope"


def test_the_trace_carries_the_label(desk, command):
    rules = desk.ruleset(rule("planing.trim <= 9 [deg]"))
    ran = command("explain", desk.vessel(boat(30, WITH_STEP)), "-r", rules, "r")
    assert ran.out.startswith("pass")
    assert LABEL in " ".join(ran.out.split())
    assert "planing.roughness_allowance = 0.0004 (default)" in ran.out


def test_a_plain_check_does_not_load_the_analysis():
    code = "import sys, rulekit.cli.check; sys.exit('rulekit.analysis.planing' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
