"""A user's program, with every name, keyword and attribute of docs/python.md."""

import json
from math import isclose, radians, sin, tan
from pathlib import Path

import rulekit
from rulekit import Hull, InputError, Report, Result, Ruleset, Vessel

assert isinstance(rulekit.__version__, str)

vessel: Vessel = rulekit.load_vessel(path="vessels/barge.yaml")
assert (vessel.name, vessel.path.name) == ("Barge", "barge.yaml")
book: Ruleset = rulekit.load_ruleset(ruleset="rulesets/yard-book")
assert (book.id, list(book.editions)) == ("yard-book", ["2000", "2020"])
assert list(rulekit.load_ruleset("rulesets/yard-book@2020").editions) == ["2020"]
assert rulekit.load_ruleset("imo-tonnage@1969").id == "imo-tonnage"
loads = rulekit.load_ruleset(Path("rulesets/loads.yaml"))

report: Report = rulekit.check(vessel=vessel, ruleset=book)
assert (report.verdict, report.vessel.name, list(report.unchecked)) == ("pass", "Barge", [])
assert [report.counts[name] for name in ("pass", "accepted", "survey", "fail")] == [3, 1, 1, 0]
assert any("spare-bitt" in warning for warning in report.warnings)
assert rulekit.to_json(rulekit.check(vessel, book, loads)) == rulekit.to_json(
    rulekit.check(vessel, [book, loads])
)
assert json.loads(rulekit.to_json(report=report))["verdict"] == "pass"

result: Result = next(r for r in report.results if (r.rule, r.subject) == ("plating", "bottom"))
assert (result.ruleset, result.edition, result.clause) == ("yard-book", "2000", "2")
assert (result.title, list(result.subjects), result.status) == ("Plating", ["bottom"], "pass")
assert (result.relation, result.advisory, result.reason) == (">=", False, None)
assert (result.confidence, list(result.missing)) == ("unconfirmed", [])
assert isclose(result.actual.m_as("mm"), 10.5) and isclose(result.required.m_as("m"), 0.009)
assert isclose(result.required.to_base_units().magnitude, 0.009)
assert result.utilisation is not None and isclose(result.utilisation, (9 - 0.25) / 10.5)
step = next(step for step in result.trace if step.symbol == "t_rule")
assert (step.subject, step.clause) == ("bottom", "2.1") and "sqrt(p)" in step.formula
assert "plates.csv:3" in [step.source for step in result.trace]

value = next(value for value in report.values if value.symbol == "p")
assert (value.ruleset, value.subject, value.status) == ("yard-book", None, "computed")
assert isclose(value.value.m_as("kPa"), 64) and value.trace[-1].symbol == "p"
(unknown,) = rulekit.check(rulekit.load_vessel(Path("vessels/launch.yaml")), loads).values
assert (unknown.value, unknown.status, unknown.reason) == (None, "missing-data", None)
assert list(unknown.missing) == ["particulars.draught"]

hull: Hull = rulekit.load_hull(path="vessels/box.stl", unit="m", axes="x y z", half=False)
assert (hull.path.name, list(hull.repairs)) == ("box.stl", [])
for each, kind in ((vessel, Vessel), (book, Ruleset), (hull, Hull), (report, Report)):
    assert isinstance(each, kind)
assert isinstance(result, Result)


def wall_sided(breadth: float, draught: float, kg: float, heel: float) -> float:
    bm = breadth**2 / 12 / draught
    return sin(radians(heel)) * (draught / 2 + bm - kg + bm / 2 * tan(radians(heel)) ** 2)


curve = rulekit.gz_curve(
    hull=hull, mass="10000 t", lcg="50 m", vcg="6 m", tcg="0 m", heels=["10 deg"], density="1 t/m3"
)
assert isclose(curve.lever.m_as("m")[0], wall_sided(20, 5, 6, 10), rel_tol=1e-6)
assert isclose(curve.heel.m_as("deg")[0], 10) and abs(curve.pitch.m_as("deg")[0]) < 1e-6

# 100 by 20 by 10 ft, floating at 5 ft in sea water.
mass = f"{1.025 * 10_000 * 0.3048**3:.6f} t"
grid = rulekit.load_hull("vessels/grid.csv", "ft")
curve = rulekit.gz_curve(grid, mass=mass, lcg="50 ft", vcg=1000 * result.required / 9)
assert list(curve.heel.m_as("deg")) == list(range(0, 91, 5))
assert isclose(curve.lever.m_as("ft")[2], wall_sided(20, 5, 1 / 0.3048, 10), rel_tol=1e-6)

try:
    rulekit.load_vessel("vessels/mistaken.yaml")
except InputError as error:
    (problem,) = error.problems
    assert (Path(problem.file).name, problem.line, problem.column) == ("mistaken.yaml", 3, 12)
    assert problem.message and problem.remedy
else:
    raise AssertionError("a breadth in tonnes was read")
