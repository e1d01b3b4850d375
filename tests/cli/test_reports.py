import math
import re

import pint
import pytest
from jsonschema import Draft202012Validator
from support import MARU1, TRAWLER

from rulekit.formula.parser import parse


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", MARU1, "--all"],
        ["check", TRAWLER, "--all"],
        ["calc", MARU1],
        ["explain", TRAWLER, "6"],
        ["explain", MARU1, "9 B"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_text_fits_80_columns_without_colour(command, arguments):
    text = command(*arguments, "-r", "gl-fishing").out
    assert 70 < max(map(len, text.splitlines())) <= 80
    assert "\x1b" not in text


def test_the_report_leads_with_the_verdict_then_the_worst_failure(command):
    text = command("check", MARU1, "-r", "gl-fishing").out
    parts = [
        "FAIL  maru1",
        "Not covered",
        "179 %",
        "at least 14.2 cm²",
        "127 %",
        "at least 77.71 cm³",
        "Missing data",
    ]
    assert [text.index(part) for part in parts] == sorted(text.index(part) for part in parts)
    assert "[bottom-plating]" not in text
    assert "[bottom-plating]" in command("check", MARU1, "-r", "gl-fishing", "--show", "pass").out


def test_a_near_miss_does_not_look_like_a_tie(desk, command):
    rules = desk.ruleset("rules:\n  - id: r\n    require: particulars.depth >= 4.0001 [m]")
    assert (
        "4 m < 4.0001 m  101 %"
        in command("check", desk.vessel("particulars: {depth: 4 m}"), "-r", rules).out
    )


def test_a_long_list_of_failures_shows_its_worst_and_counts_the_rest(desk, command):
    rows = "".join(f"p{n},{2 - n / 1000}\n" for n in range(900))
    desk.write("p.csv", "name,thickness [mm]\n" + rows)
    rules = desk.ruleset(
        "rules:\n  - id: r\n    for_each: plates\n    require: item.thickness >= 9 [mm]"
    )
    text = command("check", desk.vessel("plates: p.csv"), "-r", rules).out
    assert "p899" in text
    listed = len(re.findall(r"\bp\d+", text)) + sum(map(int, re.findall(r"and (\d+) more", text)))
    assert listed == 900


def test_names_cannot_redraw_the_terminal(desk, command):
    vessel = desk.vessel('name: "\\e[2J\\nPASS"\nplates: [{name: "a\\rb"}]')
    text = command("check", vessel, "-r", "gl-fishing").out
    assert text.startswith("INCOMPLETE  ?[2J PASS\n")
    assert "\r" not in text


@pytest.fixture
def report(command):
    return command("check", MARU1, "-r", "gl-fishing", "--format", "json").json


def test_the_json_meets_its_schema_and_plain_pint_reads_its_units(command, report):
    Draft202012Validator(command("schema", "report").json).validate(report)
    plain = pint.UnitRegistry()
    for unit in {step["value"]["unit"] for step in report["steps"] if step["value"]}:
        assert plain.Quantity(1, unit).magnitude == 1


def test_a_trace_holds_all_that_its_steps_use_in_order(report):
    for traced in report["results"] + report["values"]:
        for position, index in enumerate(traced["trace"]):
            assert set(report["steps"][index].get("uses", ())) <= set(traced["trace"][:position])


def test_python_recomputes_the_empirical_steps_from_their_record(report):
    functions = {
        "sqrt": math.sqrt,
        "max": max,
        "min": min,
        "clamp": lambda *three: sorted(three)[1],
    }
    steps = [step for step in report["steps"] if step.get("empirical") and step["value"]]
    assert len(steps) > 50
    for step in steps:
        parse(step["substituted"])
        recomputed = eval(step["substituted"].replace("^", "**"), functions)
        assert recomputed == pytest.approx(step["value"]["value"], rel=1e-12)
