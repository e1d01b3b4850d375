"""What a folder holds, and that a vessel that was not checked never counts as a pass."""

import csv
import io
import os
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from jsonschema import Draft202012Validator

from rulekit.fleet import task


def test_bad_files_do_not_stop_the_rest(mixed_fleet, command):
    ran = command(*mixed_fleet, "--format", "json")
    fleet = ran.json
    assert (ran.status, fleet["verdict"]) == (2, "fail")
    assert dict(zip(fleet["paths"], (r["verdict"] for r in fleet["reports"]), strict=True)) == {
        "fleet/1-old.yaml": "pass",
        "fleet/2-new.yaml": "fail",
        "fleet/3-mesh.yaml": "pass",
        "fleet/4-tank.yaml": "pass",
        "fleet/7-año.yaml": "incomplete",
    }
    refused = [each["file"] for each in fleet["refused"]]
    assert refused == ["fleet/5-lost.yaml", "fleet/6-broken.yaml", "empty", "absent.yaml"]
    assert "lost.csv" in ran.err and "empty: there is no vessel in this folder" in ran.err
    Draft202012Validator(command("schema", "report").json).validate(fleet)


def test_each_report_is_that_of_the_vessel_alone(mixed_fleet, command):
    fleet = command(*mixed_fleet, "--format", "json").json
    alone = (command("check", p, *mixed_fleet[-2:], "--format", "json") for p in fleet["paths"])
    assert [ran.json for ran in alone] == fleet["reports"]


def test_the_summary(ships, command):
    lines = command(*ships("9 mm", "7 mm", "null", "9 kg")).out.replace(os.sep, "/").splitlines()
    assert [line.split() for line in lines[1:5]] == [
        "PASS 0 0 1 S0 (ships/0.yaml)".split(),
        "FAIL 1 0 0 S1 (ships/1.yaml)".split(),
        "INCOMPLETE 0 1 0 S2 (ships/2.yaml)".split(),
        "NOT READ ships/3.yaml".split(),
    ]
    assert lines[-1] == "4 vessels: 1 fail, 1 incomplete, 1 not read, 1 pass"


def test_rulesets_and_hidden_files_are_left_out(ships, here, command):
    check = ships("9 mm")
    for name in (".hidden.yaml", ".git/a.yaml", "notes.txt", "book/chapter.yaml"):
        here.write(f"ships/{name}", "plates: [")
    for name in ("house.yaml", "book/ruleset.yaml"):
        here.ruleset("", f"ships/{name}")
    for name in ("10.YML", "2.yaml", "book/trials/a.yaml"):
        here.vessel("extends: " + str(here.folder / "ships/0.yaml"), f"ships/{name}")
    ran = command(*check, "ships/2.yaml", "--format", "json")
    assert ran.status == 0 and "Left out as rulesets" in ran.err and "house.yaml" in ran.err
    names = ("0.yaml", "2.yaml", "10.YML", "book/trials/a.yaml")
    assert ran.json["paths"] == [f"ships/{name}" for name in names]


@pytest.mark.skipif(sys.platform == "win32", reason="it makes links")
def test_links_are_followed_once(ships, here, command):
    check = ships("9 mm")
    here.vessel("plates: [{name: p, thickness: 7 mm}]", "elsewhere/thin.yaml")
    Path("ships/more").symlink_to("../elsewhere")
    Path("ships/round").symlink_to(".")
    Path("ships/dangling.yaml").symlink_to("nowhere")
    assert "3 vessels: 1 fail, 1 not read, 1 pass" in command(*check).out


@pytest.mark.parametrize("name", ["ships/.a.yaml", "ships/house.yaml", "ships/a.txt"])
def test_a_folder_with_no_vessel_is_no_pass(ships, here, command, name):
    here.ruleset("", name)
    ran = command(*ships(), "--format", "json")
    assert (ran.status, ran.json["verdict"]) == (2, "incomplete")
    assert "there is no vessel in this folder" in ran.err


def test_every_format_shows_what_was_not_checked(ships, here, command):
    check = ships("9 mm", "9 kg")
    here.vessel("plates: []", "ships/bare.yaml")
    table, suites, markdown = (
        command(*check, "--format", name).out for name in ("csv", "junit", "markdown")
    )
    rows = csv.DictReader(io.StringIO(table))
    assert [r["status"] for r in rows if r["status"] != "not-applicable"] == [
        "pass",
        *["error"] * 2,
    ]
    assert [suite.get("errors") for suite in ElementTree.fromstring(suites)] == ["0", "1", "1"]
    assert "# 3 vessels: 1 incomplete, 1 not read, 1 pass" in markdown


def test_a_fault_of_ours_outranks_all_else(ships, command, monkeypatch):
    def load(path, rulesets, load=task.load_report):
        return 1 / 0 if path.stem == "0" else load(path, rulesets)

    monkeypatch.setattr(task, "load_report", load)
    ran = command(*ships("9 mm", "9 kg", "7 mm"))
    assert ran.status == 4 and "3 vessels: 1 fail, 1 fault, 1 not read" in ran.out


@pytest.mark.parametrize("name", ["fleet/1-old.yaml", "yard/plates.csv", "book/house.yaml"])
def test_an_input_is_never_overwritten(mixed_fleet, command, name):
    before = Path(name).read_bytes()
    ran = command(*mixed_fleet, "-o", name)
    assert "would overwrite" in ran.err and Path(name).read_bytes() == before


def test_a_terminal_gets_a_bar_and_the_summary(ships, command, monkeypatch):
    check = (*ships("9 mm", "7 mm"), "-o", "fleet.json")
    assert command(*check).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    ran = command(*check)
    assert ran.out == "" and "2/2" in ran.err and "2 vessels: 1 fail, 1 pass" in ran.err


@pytest.mark.parametrize(
    "options",
    [["--jobs", "0"], ["--format", "html"], ["--scheduler", ""], ["-j", "2", "--scheduler", "-"]],
)
def test_options_that_make_no_sense(ships, command, options):
    ran = command(*ships("9 mm"), *options)
    assert (ran.status, ran.out) == (2, "") and "Usage" in ran.err
