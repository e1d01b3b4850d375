import openpyxl
import pytest

import rulekit

RULE = """
rules:
  - id: t
    for_each: plates
    when: item.zone == "bottom"
    require: item.thickness >= item.span / 200
"""
CLEAN = "name,zone,thickness [mm],span [m]\nproa ñ,bottom,7.5,1.25\npopa,bottom,8,2\n"
EXPECTED = [("proa ñ", 7.5, 6.25, "pass"), ("popa", 8, 10, "fail")]
ROWS = [
    ["name", "zone", "thickness [mm]", "span [m]"],
    ["proa ñ", "bottom", 7.5, 1.25],
    ["popa", "bottom", 8, 2],
]


def results(desk, file):
    report = desk.check(RULE, f"plates: {file}")
    assert report.warnings == []
    return [
        (r.subject, r.actual.m_as("mm"), r.required.m_as("mm"), r.status) for r in report.results
    ]


def workbook(desk, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(desk.folder / "p.xlsx")
    return book


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", ";").replace("1.25", "1,250").replace(".", ","),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("7.5", '"7,5"'),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Plates of hull 12, revision B,,,\n\n" + CLEAN.replace("popa", ",,,\n\npopa"),
        CLEAN.replace("name,zone,thickness [mm]", "NAME,Zone,Thickness (MM)").replace(
            "bottom", "Bottom"
        ),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace(" [mm],span [m]", ",span\n-,,[mm],m"),
        CLEAN.replace("7.5", "0.75 cm"),
    ],
)
def test_csv_as_people_save_it(desk, text, encoding):
    (desk.folder / "p.csv").write_bytes(text.encode(encoding))
    assert results(desk, "p.csv") == EXPECTED


def test_a_value_is_traced_to_its_line_below_the_title_rows(desk):
    desk.write("p.csv", "Plates\n\n" + CLEAN)
    assert desk.check(RULE, "plates: p.csv").results[1].trace[0].source == "p.csv:5"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (CLEAN.replace("7.5", "7,5"), 2, "5 cells, but the header has 4"),
        ("name;span [mm]\na;1,250\n", 2, "ambiguous"),
        ("name;span [mm];x [m]\na;1.250;2,5\n", 2, "ambiguous"),
        ("name;span [mm]\na;1.800\n", 2, "ambiguous"),
        ('name,drawing,x [m]\na,",1\nb,",2\n', 2, "swallows"),
        ("name,span\na,2\n", 2, "has no unit"),
        ("name,span [m],Span [mm]\na,2,3\n", 1, "duplicate column"),
        (CLEAN + "Total,,15.5,3.25\n", 4, "row of totals"),
        ("a,2\nb,3\n", 1, "no header row"),
        ('name,span [m]\n"a,2\nb,3\n', 2, "quote is not closed"),
    ],
)
def test_an_ambiguous_csv_is_refused(desk, text, line, cause):
    desk.write("p.csv", text)
    (problem,) = desk.vessel_error("plates: p.csv").problems
    assert (problem.line, problem.file.endswith("p.csv")) == (line, True)
    assert cause in problem.message


def test_xlsx_with_title_rows_notes_and_numbers_as_text(desk):
    rows = [["Plates"], [], ROWS[0], ["proa ñ", "BOTTOM", "7,5", 1.25], [], ROWS[2]]
    workbook(desk, Notes=[["Checked in March"]], Table=rows)
    assert results(desk, "p.xlsx") == EXPECTED


def test_a_sheet_is_chosen_by_name_and_never_guessed(desk):
    workbook(desk, Old=ROWS[:2], New=ROWS)
    assert "several sheets" in str(desk.vessel_error("plates: p.xlsx"))
    assert results(desk, "p.xlsx#New") == EXPECTED
    workbook(desk, Old=ROWS[:2], Plates=ROWS)
    assert results(desk, "p.xlsx") == EXPECTED


@pytest.mark.parametrize("cell", ["=1+1", "#DIV/0!"])
def test_a_formula_without_a_result_is_no_blank(desk, cell):
    workbook(desk, Sheet=[ROWS[0], ["a", "bottom", cell, 2]])
    assert "cell C2 has no result" in str(desk.vessel_error("plates: p.xlsx"))


def test_a_percentage_cell_is_not_taken_for_a_hundredth_of_itself(desk):
    book = workbook(desk, Sheet=[["name", "loss [%]"], ["a", 0.25]])
    book["Sheet"]["B2"].number_format = "0%"
    book.save(desk.folder / "p.xlsx")
    assert "percentages" in str(desk.vessel_error("plates: p.xlsx"))


def test_a_stray_far_cell_is_refused_before_it_is_allocated(desk):
    book = workbook(desk, Sheet=ROWS)
    book["Sheet"]["XFD1048576"] = 1
    book.save(desk.folder / "p.xlsx")
    assert "limit" in str(desk.vessel_error("plates: p.xlsx"))


def test_a_broken_workbook_and_a_missing_file(desk):
    desk.write("p.xlsx", "not a workbook")
    assert "not a readable xlsx" in str(desk.vessel_error("plates: p.xlsx"))
    assert 'did you mean "p.xlsx"' in str(desk.vessel_error("plates: pp.xlsx"))


def test_columns_and_rows_inline(desk):
    assert results(desk, f"{{columns: {ROWS[0]}, rows: {ROWS[1:]}}}") == EXPECTED
    with pytest.raises(rulekit.InputError, match="decimal comma splits"):
        results(desk, "{columns: [name, 'span [m]'], rows: [[a, 1,5]]}")
