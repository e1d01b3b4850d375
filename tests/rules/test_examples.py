import pytest

from rulekit.rules.library import available
from rulekit.rules.ruleset import Ruleset

RULES = """
symbols:
  extra:
    unit: mm
    cases:
      - when: item.material.kind == "steel"
        formula: 1 [mm]
      - formula: 2 [mm]
rules:
  - id: plating
    for_each: plates
    require: item.thickness >= 5 [mm] + extra
    examples:
      - given: {item.thickness: 5.5 mm, item.material.kind: steel}
        expect: {extra: 0.1 cm, required: 6 mm}
        status: fail
  - {id: untested, require: particulars.depth > 0}
  - {id: welds, survey: true}
"""


def test_rules_and_branches_without_an_example_are_named(desk, command):
    ran = command("rules", "test", desk.ruleset(RULES))
    assert ran.status == 0
    assert "case 2 of extra has no example" in ran.out
    assert "the rule untested has no example" in ran.out
    assert "1 example, 0 failures, 2 gaps" in ran.out
    assert command("rules", "test", desk.ruleset(RULES), "--strict").status == 3


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("required: 6 mm", "required: 6.01 mm"), "rules.yaml:16:43: plating: required is 6 mm"),
        (("status: fail", "status: pass"), "expected pass, but the result is fail"),
        ((", item.material.kind: steel", ""), "extra is missing-data"),
    ],
)
def test_a_wrong_example_fails(desk, command, change, message):
    ran = command("rules", "test", desk.ruleset(RULES.replace(*change)))
    assert ran.status == 1
    assert message in ran.out


@pytest.mark.parametrize(
    "change",
    [
        ("item.thickness: 5.5", "item.thicknes: 5.5"),
        ("extra: 0.1 cm", "extr: 1 mm"),
        ("0.1 cm", "1 kg"),
    ],
)
def test_a_miswritten_example_is_refused(desk, command, change):
    assert command("rules", "test", desk.ruleset(RULES.replace(*change))).status == 2


def test_the_shipped_rulesets_pass_their_examples_and_lack_none(command):
    ran = command("rules", "test", "--strict", "--format", "json")
    assert ran.status == 0, ran.out + ran.err
    assert ran.json["rulesets"]
    assert all(ruleset["examples"] for ruleset in ran.json["rulesets"])


@pytest.mark.parametrize("name", sorted(available()))
def test_a_check_reads_the_same_shipped_rules_as_the_examples_do(name):
    def contents(edition):
        rules = [(rule.id, len(rule.roots)) for rule in edition.rules]
        return rules, [symbol.name for symbol in edition.symbols], len(edition.reported)

    lean, whole = (Ruleset(name, is_lean).all_editions() for is_lean in (True, False))
    assert list(map(contents, lean)) == list(map(contents, whole))


@pytest.mark.parametrize(("depth", "status"), [("4 m", 0), ("6 m", 1)])
def test_computed_says_that_a_value_is_inside_its_scope(desk, command, depth, status):
    ruleset = desk.ruleset(f"""
        symbols:
          twice:
            formula: 2 * particulars.depth
            unit: m
            scope:
              - require: particulars.depth <= 5 [m]
                says: Too deep
            examples:
              - {{given: {{particulars.depth: {depth}}}, expect: {{twice: computed}}}}
        """)
    ran = command("rules", "test", ruleset)
    assert ran.status == status
    assert ("twice is out-of-scope (Too deep" in ran.out) == bool(status)
