"""What worked in a released format still works. See docs/compatibility.md."""

import json
import runpy
import shlex
from pathlib import Path

import pytest
import yaml
from released.freeze import names
from support import number

FOLDERS = sorted(Path(__file__).parent.glob("format-*"))
CASES = [
    pytest.param(folder, case, id=f"{folder.name}: {case['run']}")
    for folder in FOLDERS
    for case in yaml.safe_load((folder / "expected.yaml").read_text("utf-8"))
]
STORED = [each for each in CASES if "report" in each.values[1]]
each_format = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)


@pytest.fixture(autouse=True)
def _in_the_folder(folder, monkeypatch):
    monkeypatch.chdir(folder)


def entry(entries, key, name):
    (found,) = (e for e in entries if ", ".join(filter(None, (e[key], e["subject"]))) == name)
    return found


def is_near(quantity, written):
    figure, _, unit = str(written).partition(" ")
    return number(quantity, unit) == pytest.approx(float(figure), rel=1e-6)


def assert_as_expected(report, case):
    for name, (status, *figures) in case.get("results", {}).items():
        result = entry(report["results"], "rule", name)
        assert result["status"] == status, name
        for key, written in zip(("actual", "required"), figures, strict=False):
            assert is_near(result[key], written), name
    for name, written in case.get("values", {}).items():
        assert is_near(entry(report["values"], "symbol", name)["value"], written), name
    verdicts = {each["vessel"]: each["verdict"] for each in report.get("reports", ())}
    assert verdicts == case.get("verdicts", {})


def keys_of(record, path=""):
    if isinstance(record, list):
        return {key for each in record for key in keys_of(each, path)}
    pairs = record.items() if isinstance(record, dict) else ()
    return {path}.union(*(keys_of(value, f"{path}.{key}") for key, value in pairs))


@pytest.mark.parametrize(("folder", "case"), CASES)
def test_files_give_the_same_figures(command, case, tmp_path):
    ran = command(*shlex.split(case["run"]), "--format", "json")
    assert ran.status == case["exit"], ran.err
    assert "not a known key" not in ran.err
    assert_as_expected(ran.json, case)
    if "report" in case:
        assert keys_of(json.loads(Path(case["report"]).read_bytes())) <= keys_of(ran.json)
        (fresh := tmp_path / "fresh.json").write_text(ran.out, "utf-8")
        assert command("diff", case["report"], fresh, "--format", "json").json["same"]


@pytest.mark.parametrize(("folder", "case"), STORED)
def test_stored_reports_open_and_verify(command, case):
    report = case["report"]
    assert_as_expected(json.loads(Path(report).read_bytes()), case)
    inputs = [word for word in shlex.split(case["run"])[1:] if word not in ("-j", "1")]
    for words in (["validate"], ["verify", "--record-only"]):
        ran = command(*words, report)
        assert ran.status == 0, ran.out + ran.err
    ran = command("verify", report, *inputs)
    assert ran.status == 0 and "run again" in ran.out, ran.out + ran.err


@each_format
def test_rulesets_lint_and_their_examples_hold(command):
    for verb in ("lint", "test"):
        ran = command("rules", verb, *sorted(Path("rulesets").iterdir()))
        assert ran.status == 0, ran.out + ran.err


@each_format
def test_a_users_program_runs():
    assert runpy.run_path("program.py")["report"].verdict == "pass"


@each_format
def test_no_name_is_removed():
    for kind, present in names().items():
        promised = Path(f"names/{kind}.txt").read_text("utf-8").splitlines()
        assert promised and [name for name in promised if name not in present] == []
