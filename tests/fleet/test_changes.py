"""`diff` and `verify` on the JSON of a fleet."""

import json
from pathlib import Path

import pytest


@pytest.fixture
def diff(command):
    def run(check, change, *options):
        command(*check, "-o", "old.json")
        command(*(change() or check), "-o", "new.json")
        return command("diff", "old.json", "new.json", *options)

    return run


def edit(name, old, new):
    def change():
        Path(name).write_text(Path(name).read_text().replace(old, new))

    return change


def affected(ran):
    return [(each["path"], *each["verdict"].values()) for each in ran.json["vessels"]]


def test_a_new_rule_names_only_the_ships_that_it_applies_to(ships, diff):
    rule = """  - id: thin
    clause: "2"
    for_each: plates
    when: item.thickness < 10 [mm]
    require: item.thickness >= 9 [mm]
"""
    change = edit("rules.yaml", "rules:\n", f"rules:\n{rule}")
    ran = diff(ships("12 mm", "9.5 mm", "8.5 mm", "11 mm"), change, "--format", "json")
    assert affected(ran) == [("ships/2.yaml", "pass", "fail"), ("ships/1.yaml", "pass", "pass")]
    assert ran.json["unmoved"] == ["S0 (ships/0.yaml)", "S3 (ships/3.yaml)"]


def test_a_changed_formula_names_only_the_ships_whose_figures_move(mixed_fleet, diff):
    change = edit("book/society/2020/ruleset.yaml", "/ 1000", "/ 2000")
    text = diff(mixed_fleet, change).out
    assert text.startswith("1 of 5 vessels affected, 1 with another verdict\n  fail -> pass  ")
    assert "Base (fleet/2-new.yaml)" in text and "required 23 mm -> 13 mm" in text
    assert "1-old" not in text


def test_sisters_of_one_name_pair_by_their_files(ships, diff):
    check = ships("7 mm", "9 mm", "10 mm", name="Sister")
    ran = diff(check, edit("ships/0.yaml", "7 mm", "7 kg"), "--format", "json")
    assert (ran.json["vessels"], ran.json["compared"]) == ([], 2)
    assert ran.json["refused_new"] == ["ships/0.yaml"] and not ran.json["only_old"]


def test_a_fleet_that_moved_and_lost_a_ship(ships, diff):
    def move():
        Path("ships/0.yaml").unlink()
        edit("ships/2.yaml", "10 mm", "6 mm")()
        return "check", Path("ships").rename("moved"), "-r", "rules.yaml"

    ran = diff(ships("7 mm", "9 mm", "10 mm", name="Sister"), move, "--format", "json")
    assert affected(ran) == [("moved/2.yaml", "pass", "fail")]
    assert ran.json["only_old"] == ["Sister (ships/0.yaml)"]


@pytest.mark.parametrize(("second", "is_same"), [("7 mm", True), ("7 kg", False)])
def test_a_ship_that_neither_run_checked_is_not_the_same(ships, diff, second, is_same):
    assert diff(ships("9 mm", second), lambda: None, "--format", "json").json["same"] is is_same


def test_a_fleet_that_another_program_laid_out_gives_the_same_answer(ships, diff, command):
    ran = diff(ships("9 mm", "7 mm"), edit("rules.yaml", "8 [mm]", "6 [mm]"))
    Path("new.json").write_text(json.dumps(json.loads(Path("new.json").read_text()), indent=2))
    assert command("diff", "old.json", "new.json") == ran and "fail -> pass" in ran.out


@pytest.mark.parametrize(
    "damage", [lambda text: text[:-300], lambda text: text.replace(":", "", 9)]
)
def test_a_damaged_file_is_refused(ships, command, damage):
    head, _, rest = command(*ships("9 mm"), "--format", "json").out.partition("[")
    Path("a.json").write_text(f"{head}[{damage(rest)}")
    assert command("diff", "a.json", "a.json").status == 2


def test_a_damaged_list_of_paths_is_refused(ships, command):
    fleet = command(*ships("9 mm", "7 mm"), "--format", "json").json
    Path("a.json").write_text(json.dumps(fleet | {"paths": ["one"]}))
    ran = command("diff", "a.json", "a.json")
    assert ran.status == 2 and "is not as rulekit writes it" in ran.err


def test_a_fleet_verifies_until_a_file_or_its_verdict_changes(ships, command):
    fleet = command(*ships("9 mm", "9 mm", "9 kg"), "--format", "json").json
    Path("a.json").write_text(json.dumps(fleet))
    verify = ("verify", "a.json", *fleet["paths"], "--format", "json")
    ran = command(*verify)
    assert ran.status == 0 and [each["rerun"] for each in ran.json["reports"]] == [True, True]
    Path("b.json").write_text(json.dumps(fleet | {"verdict": "pass"}))
    assert command("verify", "b.json", "--record-only").status == 1
    edit("ships/1.yaml", "9 mm", "7 mm")()
    assert [bool(each["faults"]) for each in command(*verify).json["reports"]] == [False, True]
