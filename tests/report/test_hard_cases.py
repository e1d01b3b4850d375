"""Reports that are easy to reject, formulas that are easy to misprint, changes easy to miss."""

import json

import pytest

from rulekit.audit.proof import prove
from rulekit.formula.layout import lay_out
from rulekit.formula.parser import parse
from rulekit.report.seals import sealed

RULES = """
symbols:
  L: {read: particulars.rule_length, unit: m}
  third: {formula: L / 3, unit: m}
  rest: {formula: (third * 3 - L) * 1000000, unit: m}
rules:
  - {id: long, require: "L >= 50 [m]"}
  - id: thick
    for_each: plates
    when: L > 3 [m] and item.zone == "deck"
    require: item.thickness >= rest
report: [rest]
"""
VESSEL = "keel_laid: 2010-01-01\nparticulars: {rule_length: 40 m, breadth: 60 m}\n"


@pytest.fixture
def report(desk, command):
    def write(name="old", rules=RULES, vessel=VESSEL):
        path, ruleset = desk.folder / f"{name}.json", "in_force_from: 2000-01-01" + rules
        command("check", desk.vessel(vessel), "-r", desk.ruleset(ruleset), "-o", path)
        return path

    return write


def test_a_half_judged_when_and_a_difference_of_near_numbers_verify(report):
    assert prove(json.loads(report().read_text())).faults == []


@pytest.mark.parametrize(("symbol", "value"), [("when", False), ("rest", 0.001)])
def test_they_are_still_proved(report, symbol, value):
    record = json.loads(report().read_text())
    step = next(step for step in record["steps"] if step["symbol"] == symbol)
    step["value"]["value"] = value
    assert any(f"({symbol})" in where for where, _ in prove(sealed(record)).faults)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("id: long,", "id: long, advisory: true,", ("clause", "long")),
        ("id: long,", 'id: long, when: "L < 9 [m]",', ("clause", "long")),
        ('require: "L >= 50 [m]"', "survey: true", ("clause", "long")),
        ("particulars.rule_length", "particulars.breadth", ("clause", "L")),
        ("2010", "1990", ("input", "the edition:")),
    ],
)
def test_diff_names_the_cause(report, command, old, new, cause):
    paths = report(), report("new", RULES.replace(old, new), VESSEL.replace(old, new))
    result = command("diff", *paths, "--format", "json").json["results"][0]
    assert [(each["kind"], each["name"]) for each in result["causes"]] == [cause]


def test_diff_shows_a_new_assumption(report, command):
    assumed = VESSEL + "assumed: [{field: particulars.breadth, reason: a guess}]"
    found = command("diff", report(), report("new", vessel=assumed), "--format", "json").json
    assert not found["same"] and found["inputs"][0]["new"] == "a guess"


def printed(box):
    """Braces stand for what position alone groups."""
    kind, *parts = box
    inner = [printed(part) for part in parts if isinstance(part, list)]
    if kind == "fence":
        return parts[0] + inner[0] + parts[1]
    shapes = {"fraction": "{{{} over {}}}", "power": "{}^{{{}}}", "root": "√{{{}}}"}
    return shapes[kind].format(*inner) if kind in shapes else "".join(inner) or parts[0]


LONG = "+".join("a" * 40)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (f"({LONG}) / 1e-7", f"({LONG})/(1×10^{{−7}})"),
        ("a / b / c", "{({a over b}) over c}"),
        ("a^(b / c)", "a^{b/c}"),
        ("a - -b", "a−(−b)"),
        (f"sqrt({LONG})", f"sqrt({LONG})"),
        (f"({LONG})^2", f"({LONG})^(2)"),
    ],
)
def test_layout(formula, expected):
    assert printed(lay_out(parse(formula)).box) == expected


def test_many_long_named_conditions_leave_room_for_the_loads(desk, command, recwarn):
    name = "homogeneous cargo with full stores and no ballast, " * 3
    weights = "[{name: cargo, mass: 900 t, aft: 40 m, fore: 60 m, vcg: 4 m}]"
    vessel = desk.barge(
        "lightship: [{name: hull, mass: 5000 t, aft: 0 m, fore: 100 m, vcg: 5 m}]\nconditions:\n"
        + "".join(f'  - {{name: "{name}{n}", weights: {weights}}}\n' for n in range(11))
    )
    rules = "rules: [{id: a, for_each: conditions, require: peak(item.shear_curve) > 0}]"
    page = desk.folder / "report.html"
    command("check", vessel, "-r", desk.ruleset(rules), "-o", page)
    assert "2 with lower peaks" in page.read_text(encoding="utf-8")
    assert not [each for each in recwarn if "collapsed" in str(each.message)]
