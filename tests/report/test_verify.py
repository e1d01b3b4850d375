import copy
import json
import os
import random
import shutil
import subprocess
import sys

import pytest
from support import ROOT

from rulekit.audit.proof import prove
from rulekit.report.seals import sealed

RULES = """
tables:
  factor: {columns: ["length [m]", k], rows: [[10, 1], [50, 2], [90, 4]]}
  allowance: {columns: [zone, "extra [mm]"], rows: [[bottom, 1.5], [deck, 1]]}
symbols:
  L: {read: particulars.rule_length, unit: m}
  a: {read: item.spacing, unit: m}
  t_min:
    unit: mm
    empirical: true
    cases:
      - {when: L < 20, formula: "4"}
      - formula: interpolate(factor, L) * a * sqrt(L) + lookup(allowance, item.zone)
  mass: {formula: "sum(p.thickness * p.spacing for p in plates)", unit: m^2}
rules:
  - {id: plating, for_each: plates, require: item.thickness >= t_min, tolerance: 0.1 mm}
  - {id: stiff, for_each: stiffeners, require: "item.section_modulus >= 20 [cm^3]"}
  - {id: welds, survey: true}
report: [mass]
"""
VESSEL = """
name: Tern
particulars: {rule_length: 40 m}
plates: plates.csv
stiffeners: [{name: bar, profile: FB 100x10, plate: keel, spacing: 500 mm}]
"""
PLATES = "name,zone,spacing [mm],thickness [mm]\nkeel,bottom,500,8\nlid,deck,600,6\n"


@pytest.fixture
def made(desk, command):
    desk.write("plates.csv", PLATES)
    path = desk.folder / "report.json"
    assert command("check", desk.vessel(VESSEL), "-r", desk.ruleset(RULES), "-o", path).status == 1
    return path


def places(node, path=()):
    """Every number, truth value and status."""
    if isinstance(node, dict | list):
        for key, inner in node.items() if isinstance(node, dict) else enumerate(node):
            yield from places(inner, (*path, key))
    elif isinstance(node, int | float) or path[-1] in ("status", "verdict"):
        yield path


def changed(record, path):
    holder = record = copy.deepcopy(record)
    for key in path[:-1]:
        holder = holder[key]
    old = holder[path[-1]]
    if isinstance(old, str | bool):
        holder[path[-1]] = not old if isinstance(old, bool) else "fail" if old == "pass" else "pass"
    else:
        holder[path[-1]] = old + 1 if isinstance(old, int) else old * 1.001 + 1e-6
    return record


def test_the_untouched_report_verifies_with_its_files(made, command):
    ran = command("verify", made, "--format", "json")
    (proof,) = ran.json["reports"]
    assert (ran.status, proof["files"], proof["rerun"]) == (0, 2, True)
    assert "open" not in proof["steps"]


def test_another_programs_layout_changes_nothing(made, command):
    record = json.loads(
        made.read_text(), parse_float=lambda t: int(t[:-2]) if t[-2:] == ".0" else float(t)
    )
    made.write_text(json.dumps(record, indent=3, sort_keys=True), "utf-16")
    assert command("verify", made).status == 0


def test_any_changed_number_or_status_is_found_and_named(made):
    record = json.loads(made.read_text())
    for path in places(record):
        where = [where for where, _ in prove(changed(record, path)).faults]
        is_entry = path[0] in ("steps", "results", "values")
        assert where[0].startswith(f"{path[0][:-1]} {path[1]} (" if is_entry else "the report")


def test_new_seals_do_not_hide_a_changed_figure(made, command):
    record = json.loads(made.read_text())
    figures = ("value", "status", "utilisation", "verdict")
    for path in (p for p in places(record) if p[-1] in figures or p[0] == "counts"):
        forged = sealed(changed(record, path))
        if not prove(forged).faults:  # an input that only a derivation reads needs the files
            assert "field" in record["steps"][path[1]], path
            made.write_text(json.dumps(forged))
            assert f"step {path[1]} (" in command("verify", made).out


def test_the_step_is_named_with_what_it_should_be(made, command):
    record = json.loads(made.read_text())
    index = next(n for n, step in enumerate(record["steps"]) if step["symbol"] == "t_min")
    made.write_text(json.dumps(sealed(changed(record, ("steps", index, "value", "value")))))
    ran = command("verify", made, "--record-only", "--format", "json")
    fault = ran.json["reports"][0]["faults"][0]
    assert (ran.status, fault["where"]) == (1, f"step {index} (t_min of keel)")
    assert f"gives {1.75 * 0.5 * 40**0.5 + 1.5:.8f} mm" in fault["what"]


@pytest.mark.parametrize(
    ("file", "old", "new", "named"),
    [
        ("plates.csv", "500,8", "500,9", "plates.csv: it has changed"),
        ("vessel.yaml", "name:", "# a comment\nname:", "vessel.yaml: it has changed"),
        ("rules.yaml", "0.1 mm", "0.2 mm", "house@1: it has changed"),
    ],
)
def test_a_changed_file(made, command, file, old, new, named):
    path = made.with_name(file)
    path.write_text(path.read_text().replace(old, new, 1))
    ran = command("verify", made)
    assert ran.status == 1 and named in ran.out
    assert command("verify", made, "--record-only").status == 0


def test_a_changed_hull(desk, command):
    vessel = desk.barge("conditions: [{name: c, displacement: 10250 t, lcg: 50 m, kg: 6 m}]")
    rules = desk.ruleset('rules: [{id: gm, for_each: conditions, require: "item.gm >= 1 [m]"}]')
    command("check", vessel, "-r", rules, "-o", path := desk.folder / "report.json")
    desk.write("box.csv", (desk.folder / "box.csv").read_text().replace(",10\n", ",9\n"))
    ran = command("verify", path, vessel, "-r", rules)
    assert ran.status == 1 and "box.csv: it has changed" in ran.out and '["c"].gm)' in ran.out


def test_what_could_not_be_run_again_is_said(made, command):
    made.with_name("rules.yaml").unlink()
    ran = command("verify", made, made.with_name("vessel.yaml"))
    assert ran.status == 3 and "house is not at hand" in ran.out
    made.with_name("vessel.yaml").write_text("name: Another")
    ran = command("verify", made)
    assert ran.status == 0 and "Not run again" in ran.out


@pytest.mark.parametrize(
    "text", ["", "{", "[]", '{"steps": 1}', '{"reports": [1]}', '{"format": 2, "anything": 1}']
)
def test_what_is_no_report_is_refused(desk, command, text):
    path = desk.write("other.json", text)
    assert command("verify", path).status == command("diff", path, path).status == 2


def test_a_mangled_report_never_crashes(made, command):
    record, chance = json.loads(made.read_text()), random.Random(1)
    original = made.with_name("original.json")
    shutil.copy(made, original)
    for path in chance.sample(list(places(record)), 40):
        holder = mangled = copy.deepcopy(record)
        *outer, last = path[: chance.randint(1, len(path))]
        for key in outer:
            holder = holder[key]
        holder[last] = chance.choice([None, "x", [], {}, -1e308])
        made.write_text(json.dumps(mangled))
        assert command("verify", made, "--record-only").status in (1, 2)
        assert command("diff", original, made).status in (0, 2)


@pytest.mark.parametrize(
    ("vessel", "rulesets"),
    [
        ("maru1", "gl-fishing lr-hull-girder"),
        ("catalina", "imo-stability imo-load-line imo-tonnage iacs-hull-girder"),
        ("planing15", "iso-12215-5 iso-12217-1"),
    ],
)
def test_the_shipped_vessels_verify(desk, command, vessel, rulesets):
    options = [word for name in rulesets.split() for word in ("-r", name)]
    path = desk.folder / "report.json"
    command("check", ROOT / "vessels" / vessel / "vessel.yaml", *options, "-o", path)
    ran = command("verify", path, "--record-only", "--format", "json")
    assert ran.status == 0 and ran.json["reports"][0]["steps"]["formula"] > 300


def test_the_same_bytes_in_any_folder_locale_and_time_zone(tmp_path):
    outputs = []
    for seed, folder, locale, zone in ((1, "a", "C", "UTC"), (2, "ñ b/c", "de_DE.UTF-8", "JST-9")):
        own = shutil.copytree(ROOT / "vessels/catalina", tmp_path / folder)
        vessel, home = (own / "vessel.yaml", tmp_path) if seed == 2 else ("vessel.yaml", own)
        rulesets = ["-r", "imo-stability", "-r", "imo-load-line"]
        settings = {"PYTHONHASHSEED": str(seed), "LC_ALL": locale, "TZ": zone}
        ran = subprocess.run(
            [sys.executable, "-m", "rulekit", "check", vessel, *rulesets, "--format", "json"],
            cwd=home,
            env=os.environ | settings,
            capture_output=True,
        )
        outputs.append(ran.stdout)
    assert outputs[0] == outputs[1] and json.loads(outputs[0])["vessel"] == "Catalina"


def test_a_curves_file_has_its_fingerprint_too(desk, command):
    desk.write("gz.csv", "heel [deg],lever [m]\n0,0\n40,0.5\n")
    vessel = desk.vessel("conditions: [{name: c, gz: gz.csv}]")
    ran = command("check", vessel, "-r", desk.ruleset(RULES), "--format", "json")
    assert [file["path"] for file in ran.json["files"]] == ["vessel.yaml", "gz.csv"]


def test_the_ruleset_is_found_among_its_other_editions_and_drafts(desk, command):
    text = "id: house\nedition: '{}'\nrules: [{{id: r, require: 'particulars.depth > {} [m]'}}]"
    desk.write("a-later.yaml", text.format(2, 9))
    desk.write("b-draft.yaml", text.format(1, 8))
    rules, report = desk.write("house.yaml", text.format(1, 3)), desk.folder / "report.json"
    command("check", desk.vessel("particulars: {depth: 4 m}"), "-r", rules, "-o", report)
    ran = command("verify", report)
    assert ran.status == 0 and "run again" in ran.out and "Not run again" not in ran.out


def test_what_is_stated_is_told_from_what_is_derived(desk, command):
    rules = desk.ruleset("""
        symbols:
          h:
            formula: if(is_stated(item.height), item.height, item.height / 2)
            unit: mm
        rules: [{id: r, for_each: stiffeners, require: "h >= 60 [mm]"}]
    """)
    vessel = desk.vessel("stiffeners: [{name: a, height: 80 mm}, {name: b, profile: FB 80x8}]")
    command("check", vessel, "-r", rules, "-o", report := desk.folder / "report.json")
    results = json.loads(report.read_text(encoding="utf-8"))["results"]
    assert [result["actual"]["value"] for result in results] == [80, 40]
    assert command("verify", report, "--record-only").status == 0
