from support import statuses

RULES = """
symbols:
  is_plate:
    formula: member_of(item, {})
rules:
  - {{id: a, for_each: plates, require: is_plate}}
  - {{id: b, for_each: stiffeners, require: is_plate}}
"""


def test_a_shared_symbol_tells_its_lists_apart(desk):
    report = desk.check(RULES.format("plates"), "plates: [{name: p}]\nstiffeners: [{name: s}]")
    assert statuses(report) == {"p": "pass", "s": "fail"}


def test_it_needs_a_list(desk):
    assert "member_of needs" in str(desk.ruleset_error(RULES.format("particulars.depth")))
