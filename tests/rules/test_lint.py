import pytest

L = "symbols:\n  L: {read: particulars.rule_length, unit: m}\n"


def symbol(formula, more="unit: m"):
    return f"{L}  v:\n    formula: {formula}\n    {more}"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (symbol("L + 2 [kg]"), 6, "dimension error: L is a length, but 2 [kg] is a mass"),
        (symbol("L + 2"), 6, "dimension error"),
        (symbol("L * L"), 6, "v is declared in m, which is a length, but L * L is an area"),
        (symbol("L", "title: x"), 6, "v has no `unit`"),
        (symbol("L * tan(30)"), 6, "tan needs an angle"),
        (symbol("round(L)"), 6, "needs a step"),
        (symbol("2 * LL"), 6, 'unknown symbol "LL"'),
        (symbol("particulars.bredth"), 6, 'did you mean "breadth"'),
        (symbol("item.thicknes"), 6, "unknown field plates[].thicknes"),
        (symbol("item.thickness + 1 [kg]"), 6, "dimension error"),
        (symbol("sqr(L)"), 6, 'did you mean "sqrt"'),
        (symbol("L * 9^9^9"), 6, "too large"),
        (symbol("2 [mtr]"), 6, "not a known unit"),
        (symbol("2 * particulars.depth", "empirical: true"), 6, "no declared unit"),
        (symbol("max(L, 50 [mm])", "empirical: true"), 6, "no one meaning"),
        (symbol(">-\n      L\n      + wrong"), 8, 'unknown symbol "wrong"'),
        (symbol("w") + "\n  w: {formula: v, unit: m}", 5, "cycle: v -> w -> v"),
        (symbol("L", "unit: m\n    read: particulars.depth"), 6, "both `read` and `formula`"),
        (symbol("L", "units: m"), 7, 'did you mean "unit"'),
        (
            "tables:\n  f:\n    columns: [x, y]\n    rows:\n      - [2, 1]\n      - [1, 1]",
            8,
            "not sorted",
        ),
        ("tables:\n  f: {columns: [x, y], rows: [[1, 1], [2, l]]}", 4, "not a number"),
        ("rules:\n  - id: r\n    require: item.x > 0", 5, "no `item` here"),
        ("rules:\n  - id: r\n    require: 1 + 1", 5, "true or false"),
        ("rules:\n  - id: r\n    title: nothing", 4, "exactly one of: require"),
        ("rules:\n  - {id: r, for_each: plate, survey: true}", 4, 'did you mean "plates"'),
        (
            'rules:\n  - id: r\n    when: type == "fishng"\n    survey: true',
            5,
            'did you mean "fishing"',
        ),
        ("rules:\n  - {id: r, survey: true}\n  - {id: r, survey: true}", 5, "rules.yaml:4"),
        ('rules:\n  - id: r\n    require: 1 > required("r")', 4, "cycle: r -> r"),
        ('rules:\n  - id: r\n    require: 1 > required("s")', 5, 'unknown rule "s"'),
        ("inputs:\n  plates[].thickness: {unit: kg}", 4, "already a length"),
        ("inputs:\n  a: {unit: m, min: 0, default: -1}", 4, "at least 0 m"),
        ("report: [nothing]", 3, "unknown symbol"),
    ],
    ids=lambda value: str(value)[-32:],
)
def test_faults_are_found_with_file_and_line(desk, command, text, line, cause):
    ran = command("rules", "lint", desk.ruleset(text))
    assert ran.status == 2
    assert f"rules.yaml:{line}:" in ran.err
    assert cause in ran.err


def test_all_faults_are_found_in_one_run(desk):
    error = desk.ruleset_error("""
        tables:
          f: {columns: [x, y], rows: [[2, 1], [1, 1]]}
        symbols:
          a:
            formula: 1 [m] + 1 [s]
          b:
            formula: interpolate(f, 1)
        rules:
          - {id: r, require: a > 0}
          - {id: s, require: c > 0}
        """)
    assert [problem.line for problem in error.problems] == [4, 7, 12]


@pytest.mark.parametrize(
    "formula",
    [
        '__import__("pathlib").Path("MARK").touch()',
        "eval(\"open('MARK', 'w')\")",
        "particulars.__class__.__mro__",
        "(lambda: 1)()",
        "!!python/object/apply:builtins.open ['MARK', 'w']",
    ],
)
def test_a_ruleset_cannot_run_code(desk, formula):
    mark = desk.folder / "mark"
    assert desk.ruleset_error(symbol(formula.replace("MARK", mark.as_posix()))).problems
    assert not mark.exists()


@pytest.mark.parametrize("order", [1, -1])
def test_an_endless_chain_of_symbols_is_refused(desk, order):
    chain = [f"  s{n}: {{formula: s{n + 1} + 1}}" for n in range(600)] + ["  s600: {formula: 1}"]
    assert "nested too deeply" in str(desk.ruleset_error("\n".join(["symbols:", *chain[::order]])))
