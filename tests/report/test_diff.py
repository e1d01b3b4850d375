import pytest
from support import outside_file

RULES = """
tables:
  extra: {columns: [zone, "t [mm]"], rows: [[bottom, 1], [deck, 0.5]]}
symbols:
  t_base:
    clause: "2.1"
    unit: mm
    cases:
      - {when: "particulars.rule_length < 50 [m]", formula: "5 [mm]"}
      - {formula: "7 [mm]"}
  t_min: {clause: "2.2", unit: mm, formula: "t_base + lookup(extra, item.zone)"}
rules:
  - {id: plating, clause: "3", for_each: plates, require: item.thickness >= t_min}
"""
VESSEL = """
name: Tern
particulars: {rule_length: 40 m}
plates:
  - {name: keel, zone: bottom, thickness: 6 mm}
  - {name: lid, zone: deck, thickness: 9 mm}
"""


@pytest.fixture
def diff(desk, command):
    def run(vessel=VESSEL, rules=RULES):
        for name, texts in (("old", (VESSEL, RULES)), ("new", (vessel, rules))):
            files = desk.vessel(texts[0]), "-r", desk.ruleset(texts[1])
            command("check", *files, "-o", desk.folder / f"{name}.json")
        paths = desk.folder / "old.json", desk.folder / "new.json"
        assert command("diff", *paths).status == 0
        return command("diff", *paths, "--format", "json").json

    return run


def causes(found):
    return {r["subject"]: [(c["kind"], c["name"]) for c in r["causes"]] for r in found["results"]}


def test_a_comment_changes_only_the_file(diff):
    found = diff(VESSEL + "# checked\n")
    assert found["same"] and found["files"] == ["vessel.yaml"]


def test_an_input_is_named_for_the_results_that_it_moves(diff):
    found = diff(VESSEL.replace("6 mm", "5.5 mm"))
    assert found["verdict"] == {"old": "pass", "new": "fail"}
    assert causes(found) == {"keel": [("input", 'plates["keel"].thickness')]}
    assert found["inputs"][0] | {"name": ""} == {
        "kind": "input",
        "name": "",
        "old": "6 mm",
        "new": "5.5 mm",
        "place": "vessel.yaml:5",
    }


def test_an_input_that_chooses_another_case_is_no_change_of_clause(diff):
    found = diff(VESSEL.replace("40 m", "60 m"), RULES + "# reissued\n")
    assert causes(found)["lid"] == [("input", "particulars.rule_length")]
    assert found["clauses"] == []


@pytest.mark.parametrize(
    ("old", "new", "place", "members"),
    [("5 [mm]", "5.2 [mm]", "house 2.1", ["keel", "lid"]), ("0.5]", "2]", "house 2.2", ["lid"])],
)
def test_a_changed_formula_or_table(diff, old, new, place, members):
    found = diff(rules=RULES.replace(old, new))
    assert [clause["place"] for clause in found["clauses"]] == [place]
    assert list(causes(found)) == members and causes(found)["lid"][0][0] == "clause"


def test_a_new_member_and_a_new_rule(diff):
    found = diff(VESSEL + "  - {name: side, zone: deck}\n", RULES + "  - {id: welds, survey: true}")
    assert [(r["rule"], r["old"], r["new"]["status"]) for r in found["results"]] == [
        ("plating", None, "missing-data"),
        ("welds", None, "survey"),
    ]


def test_two_editions_of_the_load_line_convention(desk, command):
    paths = {edition: desk.folder / f"{edition}.json" for edition in ("1966", "2005")}
    for edition, path in paths.items():
        vessel = outside_file("examples/coaster.yaml")
        command("check", vessel, "-r", f"imo-load-line@{edition}", "-o", path)
    found = command("diff", *paths.values(), "--format", "json").json
    places = " ".join(clause["place"] for clause in found["clauses"])
    assert all(f"imo-load-line {clause}" in places for clause in ("37(1)", "39(1)", "39(5)"))
    (summer,) = (value for value in found["values"] if value["symbol"] == "summer_freeboard")
    assert [cause["place"] for cause in summer["causes"]] == ["imo-load-line 37(1)-(2)"]
    assert found["inputs"] == []
