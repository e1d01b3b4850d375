"""Users' text stays text in every format, and a file is written whole or not at all."""

import csv
import io
import json
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pypdf
import pytest
from support import ROOT

NAMES = ["<script>", "=1+1", '#read("x")', "[bold]", "Ñandú 東", "@SUM(1)", "a|b $x$ *c*"]
RULES = """
symbols:
  t_min: {unit: mm, formula: "sqrt(item.spacing * 1 [mm] / 5) - 2 [mm]"}
rules:
  - {id: plating, clause: "6.10", for_each: plates, require: item.thickness >= t_min}
  - {id: welds, title: Welds, survey: true}
  - {id: deep, title: Deep enough, require: particulars.draught > 0}
report: [t_min]
"""


@pytest.fixture
def write(desk, command):
    plates = [
        {
            "name": name,
            "zone": "bottom",
            "x": "5 m",
            "spacing": "500 mm",
            "thickness": f"{7 + n} mm",
        }
        for n, name in enumerate(NAMES)
    ]
    particulars = {"rule_length": "20 m", "breadth": "6 m", "depth": "3 m"}
    text = json.dumps({"name": NAMES[2], "particulars": particulars, "plates": plates})

    def run(name, which="check"):
        files = desk.write("vessel.yaml", text), "-r", desk.ruleset(RULES)
        assert command(which, *files, "-o", desk.folder / name).status == (which == "check")
        return desk.folder / name

    return run


def test_csv(write):
    rows = list(csv.DictReader(io.StringIO(write("report.csv").read_text("utf-8-sig"))))
    names = [row["subject"] for row in rows if row["rule"] == "plating"]
    assert names == ["'" + name if name[0] in "=@" else name for name in NAMES]
    assert [rows[0][key] for key in ("status", "actual", "required")] == ["fail", "7.0", "8.0"]


def test_xlsx(write):
    book = openpyxl.load_workbook(write("report.xlsx"))
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} <= {"s", "n", "b"}
    first, *rows = book["Results"].values
    results = [dict(zip(first, row, strict=True)) for row in rows]
    assert [row["subject"] for row in results[: len(NAMES)]] == NAMES
    assert (results[0]["clause"], results[0]["utilisation"]) == ("6.10", pytest.approx(8 / 7))
    step = list(book["Working"].values)[int(results[0]["steps"])]
    assert step[5] == "item.thickness >= t_min"


def test_markdown(write):
    text = write("report.md").read_text("utf-8")
    for escaped in ("&lt;script&gt;", r'\#read("x")', r"\[bold\]", r"a\|b \$x\$ \*c\*", NAMES[4]):
        assert f"| {escaped} |" in text
    assert "<script>" not in text


def test_junit_counts_what_is_not_settled_as_an_error(write):
    root = ElementTree.parse(write("report.xml")).getroot()
    assert [root.get(key) for key in ("tests", "failures", "errors", "skipped")] == [*"9111"]
    names = [case.get("name").partition(": ")[2] for case in root.iter("testcase")]
    assert names[: len(NAMES)] == NAMES


def test_junit_is_not_green_when_nothing_was_checked_or_a_file_was_not_read(desk, command):
    rules = desk.ruleset("rules: [{id: welds, survey: true}]")
    ran = command("check", desk.vessel(), "absent.yaml", "-r", rules, "--format", "junit")
    kinds = [error.get("type") for error in ElementTree.fromstring(ran.out).iter("error")]
    assert (ran.status, kinds) == (2, ["incomplete", "unusable"])


def test_pdf(write):
    pages = [page.extract_text() for page in pypdf.PdfReader(write("report.pdf")).pages]
    assert all(word in pages[0] for word in ("FAIL", "Contents", "Signature", NAMES[2]))
    assert f"Page {len(pages)} of {len(pages)}" in pages[-1]
    text = "".join("".join(pages).split())
    assert all(name.removesuffix("東").replace(" ", "") in text for name in NAMES)


def test_pdf_without_typst_says_how_to_get_it(desk, command, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    ran = command("check", desk.vessel(), "-r", desk.ruleset(RULES), "-o", desk.folder / "a.pdf")
    assert ran.status == 2 and "[pdf]" in ran.err


@pytest.mark.parametrize("ending", ["csv", "md", "xlsx", "pdf"])
def test_a_calculation_sheet(write, ending):
    path = write(f"sheet.{ending}", "calc")
    if ending == "xlsx":
        assert openpyxl.load_workbook(path).sheetnames == ["Summary", "Values", "Working"]
    elif ending == "pdf":
        assert "FAIL" not in pypdf.PdfReader(path).pages[0].extract_text()
    else:
        assert "t_min" in path.read_text("utf-8") and "fail" not in path.read_text("utf-8").lower()


def test_the_figures_follow_what_the_rules_read(desk, command):
    rulesets = ("-r", "imo-stability", "-r", "imo-load-line", "-r", "iacs-hull-girder")
    page = command(
        "check", ROOT / "vessels/catalina/vessel.yaml", *rulesets, "--format", "html"
    ).out
    for title in ("permissible, iacs-hull-girder", "Righting levers: timber", "S  3871"):
        assert title in page
    assert page.count("<svg") == 5 and "in profile" not in page


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_a_failed_write_leaves_the_earlier_file_whole(write, desk, command, monkeypatch, fault):
    before = (path := write("report.csv")).read_bytes()

    class Failing(io.FileIO):
        def write(self, data):
            super().write(data[:10])
            raise fault

    def open_failing(self, mode="r", *rest, opened=Path.open, **named):
        return Failing(self, mode) if mode == "wb" else opened(self, mode, *rest, **named)

    monkeypatch.setattr(Path, "open", open_failing)
    ran = command(
        "check", desk.folder / "vessel.yaml", "-r", desk.folder / "rules.yaml", "-o", path
    )
    assert ran.status in (2, 130) and path.read_bytes() == before
    assert not list(desk.folder.glob(".*"))


@pytest.mark.skipif(sys.platform == "win32", reason="it is stopped with a signal")
def test_watching_outlives_a_bad_save_of_a_table(desk):
    def wait_for(text):
        deadline = time.monotonic() + 60
        while not (report.exists() and text in report.read_text("utf-8")):
            assert time.monotonic() < deadline and process.poll() is None
            time.sleep(0.05)

    header, report = "name,spacing [mm],thickness [mm]\n", desk.folder / "report.txt"
    desk.write("plates.csv", header + "keel,500,7\n")
    vessel = desk.vessel("particulars: {draught: 1 m}\nplates: plates.csv")
    words = ["check", vessel, "-r", desk.ruleset(RULES), "--watch", "-o", report]
    with subprocess.Popen(
        [sys.executable, "-m", "rulekit", *words],
        stderr=subprocess.PIPE,
        text=True,
        # A shell starts its background jobs with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        try:
            wait_for("FAIL")
            desk.write("plates.csv", header + "keel,500,thick\n")
            assert any("plates.csv:2" in line for line in process.stderr)
            desk.write("plates.csv", header + "keel,500,9.5\n")
            wait_for("PASS")
        finally:
            process.send_signal(signal.SIGINT)
            process.communicate()
    assert process.returncode == 130
