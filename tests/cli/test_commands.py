import json
import os
import subprocess
import sys

import pytest
import yaml
from jsonschema import Draft202012Validator
from support import MARU1, ROOT, TRAWLER

import rulekit

RULES = """
symbols:
  least:
    formula: particulars.breadth / 1000
    unit: mm
report: [least]
rules:
  - {id: thick, clause: "2.1", for_each: plates, require: item.thickness >= least}
"""


def vessel(desk, thickness, name="vessel.yaml"):
    return desk.vessel(
        f"particulars: {{breadth: 8 m}}\nplates: [{{name: p, thickness: {thickness}}}]", name
    )


def process(*arguments, **environment):
    line = [sys.executable, *map(str, arguments)]
    return subprocess.run(line, capture_output=True, env=os.environ | environment, check=False)


@pytest.mark.parametrize(
    ("thicknesses", "status"),
    [
        (["9 mm"], 0),
        (["7 mm"], 1),
        (["9 kg"], 2),
        (["null"], 3),
        (["9 mm", "null"], 3),
        (["null", "7 mm"], 1),
        (["9 kg", "7 mm"], 2),
    ],
)
def test_exit_statuses(desk, command, thicknesses, status):
    vessels = [vessel(desk, thickness, f"{n}.yaml") for n, thickness in enumerate(thicknesses)]
    assert command("check", *vessels, "-r", desk.ruleset(RULES)).status == status


def test_one_bad_file_does_not_stop_the_rest(desk, command):
    files = vessel(desk, "9 kg", "a.yaml"), vessel(desk, "9 mm", "b.yaml")
    fleet = command("check", *files, "-r", desk.ruleset(RULES), "--format", "json").json
    assert (fleet["verdict"], [r["vessel"] for r in fleet["reports"]], len(fleet["refused"])) == (
        "incomplete",
        ["b"],
        1,
    )
    Draft202012Validator(command("schema", "report").json).validate(fleet)


@pytest.mark.parametrize(
    "arguments",
    [["check"], ["chek"], ["check", "v.yaml"], ["check", "none.yaml", "-r", "gl-fishing"]],
)
def test_bad_usage_is_exit_2(command, arguments):
    ran = command(*arguments)
    assert (ran.status, ran.out) == (2, "")


def test_a_crash_is_exit_4_without_a_traceback(desk, command, monkeypatch):
    monkeypatch.setattr("rulekit.engine.status.verdict_of", lambda counts: 1 / 0)
    ran = command("check", vessel(desk, "7 mm"), "-r", desk.ruleset(RULES))
    assert (ran.status, ran.out) == (4, "")
    assert "Traceback" not in ran.err


def test_output_is_written_whole_and_never_over_an_input(desk, command):
    path, rules, out = vessel(desk, "9 mm"), desk.ruleset(RULES), desk.folder / "r.json"
    assert command("check", path, "-r", rules, "--output", out) == (0, "", "")
    earlier = out.read_text()
    assert earlier == rulekit.to_json(
        rulekit.check(rulekit.load_vessel(path), rulekit.load_ruleset(rules))
    )
    for target in (path, rules, desk.folder / "no/folder.txt"):
        assert command("check", path, "-r", rules, "--output", target).status == 2
    assert command("check", vessel(desk, "9 kg"), "-r", rules, "--output", out).status == 2
    assert out.read_text() == earlier
    assert sorted(file.name for file in desk.folder.iterdir()) == [
        "r.json",
        "rules.yaml",
        "vessel.yaml",
    ]


def test_calc_gives_values_and_no_verdict(desk, command):
    ran = command("calc", vessel(desk, "1 mm"), "-r", desk.ruleset(RULES), "--format", "json")
    assert (ran.status, "verdict" in ran.json) == (0, False)
    assert ran.json["values"][0]["value"] == {"value": 8, "unit": "mm"}
    ran = command("calc", desk.vessel(), "-r", desk.ruleset(RULES))
    assert (ran.status, "breadth" in ran.out) == (3, True)


def test_calc_gives_the_values_of_both_editions(desk, command):
    later = "id: house\nedition: '2'\n" + RULES.replace("/ 1000", "/ 500")
    both = ["-r", desk.ruleset(RULES), "-r", desk.write("later.yaml", later)]
    words = " ".join(command("calc", vessel(desk, "1 mm"), *both).out.split())
    assert "By house@1 least 8 mm By house@2 least 16 mm" in words


@pytest.mark.parametrize("what", [["thick"], ["2.1", "p"], ["least"]])
def test_explain_shows_the_working(desk, command, what):
    ran = command("explain", vessel(desk, "9 mm"), "-r", desk.ruleset(RULES), *what)
    assert "least = particulars.breadth / 1000 = 8 m / 1000 = 8 mm" in ran.out
    assert "particulars.breadth = 8 m (vessel.yaml:2)" in ran.out


@pytest.mark.parametrize(
    ("what", "remedy"), [(["thik"], '"thick"'), (["thick", "q"], "choose from: p")]
)
def test_explain_suggests(desk, command, what, remedy):
    ran = command("explain", vessel(desk, "9 mm"), "-r", desk.ruleset(RULES), *what)
    assert (ran.status, remedy in ran.err) == (2, True)


def test_the_starter_vessel_asks_for_what_the_ruleset_reads(desk, command):
    path = desk.folder / "new.yaml"
    assert command("new", path, "--ruleset", "gl-fishing").status == 0
    starter = yaml.safe_load(text := path.read_text("utf-8"))
    assert {"rule_length", "draught", "block_coefficient"} <= starter["particulars"].keys()
    assert {"profile", "plate", "span"} <= starter["stiffeners"][0].keys()
    assert "deadrise" not in starter["particulars"]
    ran = command("check", path, "--ruleset", "gl-fishing")
    assert (ran.status, ran.err) == (3, "")
    assert command("new", path).status == 2
    assert path.read_text("utf-8") == text


def test_an_example_is_copied_with_its_tables(desk, command):
    assert command("new", desk.folder / "boat", "--example", "maru1").status == 0
    assert command("check", desk.folder / "boat/vessel.yaml", "-r", "gl-fishing").status == 1


def test_an_example_is_copied_with_its_folders(desk, command):
    def files(folder):
        return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}

    assert command("new", desk.folder / "boat", "--example", "planing15").status == 0
    assert (desk.folder / "boat/weights").is_dir()
    assert files(desk.folder / "boat") == files(ROOT / "vessels/planing15")


def test_the_starter_ruleset_passes_its_own_tests(desk, command):
    path = desk.folder / "mine.yaml"
    assert command("rules", "new", "no: #1", "--output", path).status == 0
    assert (
        command("rules", "test", path, "--strict", "--format", "json").json["rulesets"][0]["id"]
        == "no: #1"
    )


def test_rules_are_listed_and_shown(command):
    assert "gl-fishing" in [
        each["id"] for each in command("rules", "list", "--format", "json").json["rulesets"]
    ]
    assert "not current class rules" in command("rules", "show", "gl-fishing").out
    assert (
        "pB [kN/m^2] = 10 * T + p0 * (0.5 + b)"
        in command("rules", "show", "gl-fishing", "bottom-plating").out
    )


def test_the_schemas_accept_the_shipped_files_and_catch_slips(command):
    vessels = Draft202012Validator(command("schema", "vessel", "-r", "gl-fishing").json)
    for path in (ROOT / "vessels").glob("*/*.yaml"):
        vessels.validate(yaml.safe_load(path.read_text("utf-8")))
    assert not vessels.is_valid({"plates": [{"name": "p", "thickness": 8}]})
    rulesets = {
        kind: Draft202012Validator(command("schema", kind).json) for kind in ("ruleset", "chapter")
    }
    for path in (ROOT / "rulesets").glob("*/*/*.yaml"):
        rulesets["ruleset" if path.stem == "ruleset" else "chapter"].validate(
            yaml.safe_load(path.read_text("utf-8"))
        )
    assert not rulesets["ruleset"].is_valid(
        {"id": "a", "edition": "1", "rules": [{"id": "r", "requires": "x"}]}
    )


def test_validate_takes_a_report_too(desk, command):
    out = desk.folder / "r.json"
    command("check", vessel(desk, "9 mm"), "-r", desk.ruleset(RULES), "--output", out)
    assert command("validate", out).status == 0
    out.write_text(json.dumps(json.loads(out.read_text()) | {"verdict": "fine"}))
    assert command("validate", out).status == 2


def test_version(command):
    assert command("--version").out == f"rulekit {rulekit.__version__}\n"


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp1252"])
def test_a_windows_code_page_gets_the_nearest_characters(encoding):
    ran = process("-m", "rulekit", "check", MARU1, "-r", "gl-fishing", PYTHONIOENCODING=encoding)
    assert ran.returncode == 1
    assert "121,449,188 cm4" in ran.stdout.decode(encoding)
    assert b"?" not in ran.stdout


def test_a_plain_check_imports_nothing_heavy():
    ran = process("-X", "importtime", "-m", "rulekit", "check", TRAWLER, "-r", "gl-fishing")
    imported = {line.rpartition("|")[2].strip() for line in ran.stderr.decode().splitlines()}
    assert "numpy" in imported
    assert not imported & {"pint", "jsonschema", "python_calamine", "matplotlib"}
