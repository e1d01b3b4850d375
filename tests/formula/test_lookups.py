import pytest

TABLES = """
tables:
  plain: {columns: ["x [m]", f], rows: [[10, 1], [20, 2], [40, 3]]}
  held: {columns: ["x [m]", f], rows: [[10, 1], [20, 2]], outside: hold}
  extended: {columns: ["x [m]", f], rows: [[10, 1], [20, 2]], above: extend}
  gapped: {columns: ["x [m]", f], rows: [[10, 1], [20, 2], [30, "-"]]}
  up_to: {columns: ["x [m]", f, g], rows: [[10, 1, 5], [20, 2, "-"]], bands: up-to}
  onward: {columns: ["x [m]", f], rows: [[10, 1], [20, 2]], bands: from}
  keyed: {columns: [zone, A, B], rows: [[bottom, 1, 2], [side, 3, 4]]}
  paired: {columns: [zone, "alloy [text]", f], rows: [[side, 5083, 7], [side, 6061, 8]], keys: 2}
  two_way: {columns: ["x [m]", 0.2, 0.3], across: Fn, rows: [[10, 1, 2], [20, 3, 6]]}
"""


@pytest.mark.parametrize(
    ("formula", "x", "expected"),
    [
        ("interpolate(plain, item.x)", "30 m", 2.5),
        ("interpolate(plain, item.x)", "40000 mm", 3),
        ("interpolate(plain, item.x)", "40.001 m", None),
        ("interpolate(plain, item.x)", "9 m", None),
        ("interpolate(plain, 15 [m])", "9 m", 1.5),
        ("interpolate(held, item.x)", "5 m", 1),
        ("interpolate(held, item.x)", "50 m", 2),
        ("interpolate(extended, item.x)", "50 m", 5),
        ("interpolate(extended, item.x)", "5 m", None),
        ("interpolate(gapped, item.x)", "20 m", 2),
        ("interpolate(gapped, item.x)", "21 m", None),
        ('lookup(up_to, item.x, "f")', "10 m", 1),
        ('lookup(up_to, item.x, "f")', "10.1 m", 2),
        ('lookup(up_to, item.x, "f")', "21 m", None),
        ('lookup(up_to, item.x, "g")', "15 m", None),
        ("lookup(onward, item.x)", "19.9 m", 1),
        ("lookup(onward, item.x)", "20 m", 2),
        ("lookup(onward, item.x)", "9 m", None),
        ("lookup(keyed, item.zone, particulars.design_category)", "1 m", 4),
        ('lookup(keyed, "deck", "A")', "1 m", None),
        ('lookup(paired, item.zone, "6061")', "1 m", 8),
        ("interpolate(two_way, item.x, 0.25)", "15 m", 3),
        ("interpolate(two_way, item.x, 0.35)", "15 m", None),
    ],
)
def test_tables(desk, formula, x, expected):
    report = desk.check(
        f"{TABLES}rules:\n  - id: r\n    for_each: plates\n    require: 100 >= {formula}",
        "particulars: {design_category: B}\n"
        f"plates: [{{name: p, zone: side, x: {x}}}, {{name: q}}]",
    )
    result = report.results[0]
    if expected is None:
        assert (result.status, result.required) == ("out-of-scope", None)
        assert "has no value for" in result.reason
    else:
        assert (result.status, result.required.m) == ("pass", pytest.approx(expected))
    if "item" in formula:
        assert report.results[1].status == "missing-data"


def test_a_table_may_be_a_file_and_the_trace_shows_its_rows(desk, command):
    desk.write("f.csv", "length [m];factor\n10;1\n20;1,5\n30;4\n")
    rules = desk.ruleset("""
        tables: {f: {file: f.csv}}
        rules:
          - id: r
            require: 2 >= interpolate(f, 15 [m])
        """)
    report = command("check", desk.vessel(), "-r", rules, "--format", "json").json
    assert report["results"][0]["required"]["value"] == 1.25
    assert report["steps"][0]["tables"][0]["rows"] == [["10", "1"], ["20", "1,5"]]
