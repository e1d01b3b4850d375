"""A ruleset that takes symbols from another."""

import pytest
from support import only

import rulekit

LENDER = """
id: lender
edition: '1'
confidence: second-source
in_force_from: 2030-01-01
scope: [particulars.breadth > 99 [m]]
inputs:
  winches[]: {title: Winches}
  winches[].pull: {unit: kN}
  unrelated.size: {unit: m}
tables:
  factors: {columns: ["breadth [m]", factor], rows: [[0, 1], [20, 3]]}
symbols:
  B: {read: particulars.breadth, unit: m}
  f:
    cases: [{when: "B > 0", formula: "interpolate(factors, B)"}, {formula: 7}]
  F: {formula: f * sum(w.pull for w in winches), unit: kN, clause: "4.1"}
  spare: {formula: 2}
  of_a_rule: {formula: 'required("never", 1)'}
rules:
  - {id: never, require: B < 0}
""".replace("[particulars.breadth > 99 [m]]", "particulars.breadth > 99 [m]")
BORROWS = "borrows: [{ruleset: lender, symbols: [F]}]\n"
RULES = """confidence: rule-text
rules:
  - id: pull
    require: 50 [kN] >= F
    examples: [{given: {F: 50 kN}, expect: {actual: 50 kN}, status: pass}]
"""
VESSEL = "keel_laid: 2020-01-01\nparticulars: {breadth: 10 m}\nwinches: [{name: a, pull: 15 kN}]"


@pytest.fixture(autouse=True)
def lender(desk):
    return desk.write("lender.yaml", LENDER)


def test_a_symbol_comes_with_what_it_needs_and_no_more(desk):
    (result,) = desk.check(BORROWS + RULES, VESSEL).results
    assert (result.status, result.required.m_as("kN")) == ("pass", 30)
    assert result.confidence == "second-source"
    spec = rulekit.load_ruleset(desk.folder / "rules.yaml").newest.spec
    assert set(spec.symbols) == {"F", "f", "B"}
    assert list(spec.inputs) == ["winches[]", "winches[].pull"]
    assert spec.symbols["F"].clause == "lender 4.1"


def test_a_renamed_symbol_gives_way_to_the_borrowers(desk):
    text = "borrows: [{ruleset: lender, symbols: [F], renamed: {f: f_lent}}]\n"
    report = desk.check(text + "symbols: {f: {formula: f_lent + 2}}\n" + RULES, VESSEL)
    assert only(report, "pull").required.m_as("kN") == 60


def test_the_lender_counts_in_the_fingerprint(desk):
    path = desk.ruleset(BORROWS + RULES)
    before = rulekit.load_ruleset(path).newest.sha256
    desk.write("lender.yaml", LENDER.replace("[20, 3]", "[20, 4]"))
    assert rulekit.load_ruleset(path).newest.sha256 != before


def test_what_is_borrowed_needs_no_example_and_is_not_mutated(desk, command):
    ran = command("rules", "test", desk.ruleset(BORROWS + RULES), "--strict", "--mutate")
    assert "lender.yaml" not in ran.out + ran.err and "rules.yaml" in ran.out + ran.err
    assert command("rules", "test", desk.folder / "rules.yaml", "--strict").status == 0


def test_a_ruleset_that_extends_the_borrower_has_the_symbols(desk):
    desk.write("society.yaml", "id: society\nedition: '1'\n" + BORROWS + RULES)
    assert only(desk.check("extends: society", VESSEL), "pull").required.m_as("kN") == 30


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("borrows: [{ruleset: lender, symbols: [G]}]", 'lender has no top-level symbol "G"'),
        ("borrows: [{ruleset: nobody, symbols: [F]}]", 'there is no ruleset "nobody"'),
        ("borrows: [{ruleset: lender, symbols: [of_a_rule]}]", "it rests on a rule"),
        ("borrows: [{ruleset: lender, symbols: [F], renamed: {f: B}}]", "would have one name"),
        ("borrows: [{ruleset: lender}]", "symbols"),
        (BORROWS + "symbols: {f: {formula: 1}}", 'duplicate symbol "f"'),
        ("extends: lender\n" + BORROWS, "is also at"),
    ],
)
def test_a_bad_loan_is_refused(desk, text, says):
    (problem, *_) = desk.ruleset_error(text).problems
    assert says in problem.message and problem.file.endswith("rules.yaml")


def test_a_cycle_is_refused(desk):
    desk.write("lender.yaml", LENDER + "borrows: [{ruleset: rules.yaml, symbols: [F]}]")
    assert "cycle" in desk.ruleset_error(BORROWS).problems[0].message
