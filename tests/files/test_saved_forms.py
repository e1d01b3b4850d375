"""Each kind of table gives one result however it is saved, or is refused with the cause."""

import openpyxl
import pytest
from support import box_corners

import rulekit
from rulekit.studies.stock import read_stock

RULE = """
rules:
  - id: t
    for_each: plates
    require: item.thickness >= item.material.yield_strength / 47 [MPa/mm]
"""
STEEL = "materials: [{name: grade A, kind: steel, yield_strength: 235 MPa}]\n"
PLATES = "name,material,thickness [mm]\nkeel,grade A,7.5\n"
GZ = "heel [deg],gz [m]\n0,0\n30,0.5\n"
GRID = "x [m],0,1,2\n0,2,2,2\n10,2,2,2\n"


def fenced(text):
    return f"```csv\n{text}```\n"


def with_margins(text):
    return "".join(f",{line},,\n" for line in text.splitlines())


def full_width(text):
    return text.translate({ord(c): ord(c) + 0xFEE0 for c in "0123456789."})


def no_break(text):
    return text.replace(" ", "\xa0")


FORMS = pytest.mark.parametrize("saved", [fenced, with_margins, full_width, no_break])


def figures(report):
    assert report.warnings == []
    return [(r.subject, r.actual.m_as("mm"), r.required.m_as("mm")) for r in report.results]


@FORMS
def test_members(desk, saved):
    desk.write("p.csv", saved(PLATES))
    assert figures(desk.check(RULE, STEEL + "plates: p.csv")) == [("keel", 7.5, 5)]


@FORMS
def test_a_curve(desk, saved):
    desk.write("gz.csv", saved(GZ))
    rule = "rules: [{id: a, for_each: conditions, require: 'at(item.gz, 15 [deg]) >= 0.2 [m]'}]"
    assert figures(desk.check(rule, "conditions: [{name: a, gz: gz.csv}]")) == [("a", 250, 200)]


@FORMS
def test_a_rulesets_table(desk, saved):
    desk.write("t.csv", saved("grade,t [mm]\ngrade A,6.5\ngrade B,8\n"))
    rule = """
    tables: {least: {file: t.csv}}
    rules: [{id: a, for_each: plates, require: 'item.thickness >= lookup(least, "grade A")'}]
    """
    assert figures(desk.check(rule, "plates: [{name: a, thickness: 7 mm}]")) == [("a", 7, 6.5)]


@FORMS
def test_a_grid_of_offsets(desk, saved):
    hull = rulekit.load_hull(desk.write("grid.csv", saved(GRID)))
    assert hull.solid.volume == pytest.approx(10 * 4 * 2)


@pytest.mark.parametrize("saved", [fenced, full_width, no_break])
def test_a_vessel(desk, saved):
    text = STEEL + "plates:\n  - name: keel\n    material: grade A\n    thickness: 7.5 mm\n"
    vessel = rulekit.load_vessel(desk.write("v.yaml", saved(text)))
    report = rulekit.check(vessel, rulekit.load_ruleset(desk.ruleset(RULE)))
    assert figures(report) == [("keel", 7.5, 5)]


def test_a_fence_keeps_the_line_numbers_and_a_japanese_name_its_letters(desk):
    desk.write("p.csv", fenced(PLATES.replace("keel", "第１甲板")))
    (result,) = desk.check(RULE, STEEL + "plates: p.csv").results
    assert (result.subject, result.trace[0].source) == ("第１甲板", "p.csv:3")


def test_a_table_with_no_rows_does_not_say_that_there_are_none(desk):
    desk.write("o.csv", "name,x [m],y [m],z [m]\n,,,\n")
    assert "but no rows" in str(desk.vessel_error("openings: o.csv"))


def test_a_waterline_without_its_heading_is_not_dropped(desk):
    with pytest.raises(rulekit.InputError, match="column 2 holds offsets, but has no heading"):
        rulekit.load_hull(desk.write("grid.csv", GRID.replace("],0,", "],,")))
    numbered = desk.write("grid.csv", ",x [m],0,2\n1,0,2,2\n2,10,2,2\n")
    assert rulekit.load_hull(numbered).solid.volume == pytest.approx(80)


@pytest.mark.parametrize(("other", "expected"), [("6,5", [6.5, 7.938]), (6.5, None)])
def test_decimal_commas_as_text_in_a_workbook(desk, other, expected):
    book = openpyxl.Workbook()
    for row in (["thickness [mm]"], [other], ["7,938"]):
        book.active.append(row)
    book.save(path := desk.folder / "s.xlsx")
    if expected:
        assert [1000 * s.value for s in read_stock(f"{path}#Sheet").plates] == pytest.approx(
            expected
        )
    else:
        with pytest.raises(rulekit.InputError, match="ambiguous"):
            read_stock(str(path))


def test_a_profile_takes_the_unit_of_its_heading(desk):
    desk.write("s.csv", "name,profile [in]\na,FB 4x1/2\nb,FB 100x10 mm\n")
    rule = "rules: [{id: h, for_each: stiffeners, require: 'item.height >= 90 [mm]'}]"
    found = figures(desk.check(rule, "stiffeners: s.csv"))
    assert [height for _, height, _ in found] == pytest.approx([101.6, 100])


@pytest.mark.parametrize(
    "text",
    [
        "thickness,profile\nin,\n1/4,FB 4x1/2 in\n",
        "Profile (in);Thickness (in);Price\nFB 4x1/2;0,25;12\n",
        fenced("thickness,profile\n1/4\xa0in,FB\xa04x1/2 in\n"),
    ],
)
def test_a_stock_list(desk, text):
    (plate,), (profile,), _ = read_stock(str(desk.write("Hull #12/stock.csv", text)))
    assert (plate.value, plate.text[-3:]) == (pytest.approx(0.00635), " in")
    assert (profile.value.height, profile.text) == (pytest.approx(0.1016), "FB 4x1/2 in")


def test_a_misspelt_column_of_stock_is_not_ignored(desk):
    with pytest.raises(rulekit.InputError, match='no column "profile", but one headed "profiles"'):
        read_stock(str(desk.write("stock.csv", "thickness,profiles\n6 mm,FB 40x4\n")))
    assert read_stock(str(desk.write("stock.csv", "thickness,price\n6 mm,12\n"))).profiles == []


def test_cross_curves_with_their_columns_in_any_order(desk):
    desk.write(
        "kn.csv", "20 deg [m],10 deg [m],0 deg [m],displacement [t]\n2,1,0,900\n2,1,0,1100\n"
    )
    rule = "rules: [{id: a, for_each: conditions, require: 'at(item.gz, 10 [deg]) >= 0.2 [m]'}]"
    vessel = "booklet: {cross_curves: kn.csv}\n"
    vessel += "conditions: [{name: a, displacement: 1000 t, kg: 2 m, tcg: 0 m}]"
    (result,) = desk.check(rule, vessel).results
    assert result.actual.m_as("m") == pytest.approx(1 - 2 * 0.173648, rel=1e-5)


def test_a_curve_with_its_columns_exchanged_and_notes(desk):
    rule = "rules: [{id: a, for_each: conditions, require: 'at(item.gz, 15 [deg]) >= 0.2 [m]'}]"
    vessel = "conditions: [{name: a, gz: gz.csv}]"
    desk.write("gz.csv", "Notes,gz [m],heel [deg]\nupright,0,0\n,0.5,30\n")
    assert figures(desk.check(rule, vessel)) == [("a", 250, 200)]
    desk.write("gz.csv", "heel [deg],port [m],starboard [m]\n0,0,0\n30,0.5,0.4\n")
    assert "of two columns, but has 3" in str(desk.vessel_error(vessel))


def test_a_hash_in_a_name_is_no_sheet(desk, command):
    desk.write("Hull #12/gz.csv", GZ)
    desk.stl(box_corners(), "Hull #12/lines #2.stl")
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Rev #3")
    for row in PLATES.splitlines():
        sheet.append(row.split(","))
    book.save(desk.folder / "Hull #12/plates.xlsx")
    vessel = desk.vessel(
        STEEL
        + 'plates: "Hull #12/plates.xlsx#Rev #3"\n'
        + 'hull: {file: "Hull #12/lines #2.stl", unit: m}\n'
        + 'conditions: [{name: light, gz: "Hull #12/gz.csv"}]\n'
    )
    (row,) = command("hydrostatics", vessel, "--draught", "5 m", "--format", "json").json["rows"]
    assert row["volume"]["value"] == pytest.approx(100 * 20 * 5)
    report = desk.folder / "report.json"
    assert command("check", vessel, "-r", desk.ruleset(RULE), "-o", report).status == 0
    assert command("verify", report, vessel, "-r", desk.folder / "rules.yaml").status == 0
    desk.write("Hull #12/gz.csv", GZ.replace("0.5", "0.6"))
    changed = command("verify", report, vessel, "-r", desk.folder / "rules.yaml")
    assert changed.status == 1
    assert "gz.csv" in changed.out


@pytest.mark.parametrize("error", ["#N/A", "#DIV/0!", "#NAME?", "#¡VALOR!", "####"])
def test_a_spreadsheets_error_is_no_comment(desk, error):
    assert rulekit.load_hull(desk.write("h.csv", GRID + "# the bow is to come\n")).repairs == []
    with pytest.raises(rulekit.InputError, match=r"h\.csv:4"):
        rulekit.load_hull(desk.write("h.csv", f"{GRID}{error},1,1,1\n"))
