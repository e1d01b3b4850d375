"""A sweep of the trawler's scantlings beside one whole check."""

import csv
import json
import random
import sys
from pathlib import Path

from timing import MARU1, RULEKIT, best_times, run_process, show

import rulekit

TRAWLER = MARU1.parent.parent / "trawler/vessel.yaml"
VARIED = [
    ("plates", "bottom plating", "thickness", "5..14 mm by 1 mm"),
    ("plates", "side plating", "thickness", "5..14 mm by 1 mm"),
    ("plates", "deck plating", "thickness", "5..14 mm by 1 mm"),
    ("stiffeners", "bottom longitudinals", "span", "1.2..3 m by 0.2 m"),
]
SAMPLES = 20


def sweep(folder: Path) -> None:
    print("10,000 variants of the trawler's scantlings")
    check = [*RULEKIT, "check", str(TRAWLER), "-r", "gl-fishing"]
    table = folder / "sweep.csv"
    command = [*RULEKIT, "sweep", *check[len(RULEKIT) + 1 :], "-o", str(table)]
    for kind, name, field, values in VARIED:
        command += ["--vary", f"{kind}[{name}].{field}={values}"]
    ours, one = best_times(5, lambda: run_process(command, 0), lambda: run_process(check, 0))
    with table.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    if len(rows) != 10_000 or not all(
        _equals_a_check(row, folder) for row in random.Random(1).sample(rows, SAMPLES)
    ):
        sys.exit("the sweep does not give what single checks give")
    show("rulekit sweep, rulekit check", f"{ours:.2f} s, {one:.2f} s")
    show("ratio", f"{ours / one:.2f}", "under 5", ours < 5 * one)


def _equals_a_check(row: dict[str, str], folder: Path) -> bool:
    lists: dict[str, list[dict[str, str]]] = {}
    for (kind, name, field, values), cell in zip(VARIED, row.values(), strict=False):
        lists.setdefault(kind, []).append({"name": name, field: f"{cell} {values.split()[-1]}"})
    (path := folder / "variant.yaml").write_text(json.dumps({"extends": str(TRAWLER), **lists}))
    report = rulekit.check(rulekit.load_vessel(path), rulekit.load_ruleset("gl-fishing"))
    judged = (r for r in report.results if r.status in ("pass", "fail") and not r.advisory)
    used = max(result.utilisation or 0 for result in judged)
    is_same = (report.verdict, report.counts["fail"]) == (row["verdict"], int(row["failures"]))
    return is_same and abs(used / float(row["utilisation"]) - 1) < 1e-9
