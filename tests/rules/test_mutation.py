import pytest
from support import only

RULES = """
tables:
  extra: {columns: [zone, "t [mm]"], rows: [[bottom, 1], [deck, 0.5]]%s}
symbols:
  L: {read: particulars.rule_length, unit: m}
  t_min:
    unit: mm
    empirical: true
    cases:
      - {when: L < 50, formula: "0.1 * L + lookup(extra, item.zone)"}
      - {formula: "7"}
rules:
  - id: plating
    for_each: plates
    must_describe: [{what: a forward plate, matching: "item.x > 30 [m]"}]
    require: item.thickness >= t_min
    examples:
      - given: {L: 40 m, item.zone: bottom, item.thickness: 6 mm, item.x: 31 m}
        expect: {required: 5 mm%s}
        status: pass
"""
BEYOND = "      - {given: {L: 50 m, item.thickness: 6 mm}, expect: {required: 7 mm}}\n"


@pytest.fixture
def mutate(desk, command):
    return lambda text: command("rules", "test", desk.ruleset(text), "--mutate", "--format", "json")


def missed(ran, kind):
    return [each["message"] for each in ran.json["rulesets"][0]["mutations"][kind]["missed"]]


def test_what_the_examples_miss_is_named(mutate):
    ran = mutate(RULES % ("", ""))
    changed = [message.partition("«")[2].partition("»")[0] for message in missed(ran, "formulas")]
    assert (ran.status, changed) == (3, ["50", "7", ">", "30"])
    assert ran.json["rulesets"][0]["mutations"]["formulas"]["caught"] == 3
    assert [message[-28:-20] for message in missed(ran, "tables")] == [" entry 2"]


def test_thorough_examples_and_totals_catch_everything(mutate):
    ran = mutate(RULES % (", totals: [{bottom: 1, deck: 1}, 1.5]", ", undescribed: 0") + BEYOND)
    assert (ran.status, missed(ran, "formulas"), missed(ran, "tables")) == (0, [], [])


def test_a_wrong_total_is_a_failure(mutate):
    ran = mutate(RULES % (', totals: ["-", 1.6]', ""))
    assert ran.status == 1 and "another total" in ran.json["rulesets"][0]["failures"][0]["message"]


@pytest.mark.parametrize(("length", "status"), [(40, "pass"), (60, "out-of-scope")])
def test_a_symbol_outside_its_scope_keeps_its_value_and_passes_nothing(desk, length, status):
    report = desk.check(
        """
        symbols:
          least:
            formula: particulars.rule_length / 20
            unit: m
            scope: [{require: "particulars.rule_length <= 50 [m]", says: For small ships}]
        rules: [{id: depth, require: particulars.depth >= least}]
        """,
        f"particulars: {{rule_length: {length} m, depth: 5 m}}",
    )
    result = only(report, "depth")
    assert (result.status, result.required.m_as("m")) == (status, length / 20)
