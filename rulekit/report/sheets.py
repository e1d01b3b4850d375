"""A book's results as tables, for CSV and xlsx. Numbers stay numbers, and text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime

from rulekit.engine.results import Result, Value
from rulekit.problems import printable
from rulekit.report.book import Book, subject_of
from rulekit.report.equations import Equations
from rulekit.report.phrases import counted

Cell = str | float | bool | None
Row = list[Cell]

_RESULTS = (
    "ruleset edition clause rule title subject status actual relation required unit utilisation"
    " advisory confidence missing reason drawing"
).split()
_VALUES = "ruleset edition clause symbol title subject status value unit missing reason".split()
_STEPS = "step symbol subject value unit formula clause source notes uses".split()
_RUNS_AS_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_MOST_ROWS = 1_048_575  # of one sheet, below its header
_TINTS = {"fail": "#FDECEA", "error": "#FDECEA", "missing-data": "#FDF3DC"}
_TINTS["out-of-scope"] = _TINTS["missing-data"]


def _result(result: Result) -> Row:
    f = result.governing
    figures: Row = (
        [f.actual, f.relation, f.required, f.unit.text, f.utilisation] if f else [None] * 5
    )
    return [
        *(result.ruleset, result.edition, result.clause, result.rule, result.title),
        *(subject_of(result), result.status, *figures, result.advisory, result.confidence),
        *("; ".join(result.missing), result.reason, result.drawing),
    ]


def _plain(value: object) -> Cell:
    if isinstance(value, list):
        return "; ".join(map(repr, value))
    return value if isinstance(value, str | float | bool | None) else str(value)


def _value(value: Value) -> Row:
    step = value.step
    return [
        *(value.ruleset, value.edition, step.clause, value.symbol, step.wording.title),
        *(subject_of(value), value.status, _plain(step.value), step.unit.text),
        *("; ".join(value.missing), value.reason),
    ]


def _results(book: Book) -> list[Result]:
    return [result for group in book.groups for result in group.results]


def _csv(rows: Iterable[Sequence[Cell]]) -> str:
    csv.writer(text := io.StringIO()).writerows(map(inert, row) for row in rows)
    return text.getvalue()


def csv_report(book: Book | None = None) -> str:
    """With a byte order mark, without which Excel garbles accents. With no book, the header."""
    is_sheet = book is not None and not book.has_verdict
    text = "\ufeff" + _csv([["vessel", *(_VALUES if is_sheet else _RESULTS)]])
    if book is None:
        return text
    rows = map(_value, book.report.values) if is_sheet else map(_result, _results(book))
    return text + _csv([book.report.vessel.name, *row] for row in rows)


def csv_unread(file: str, why: str) -> str:
    return _csv([[file, *({"status": "error", "reason": why}.get(key) for key in _RESULTS)]])


def inert(cell: Cell) -> Cell:
    if isinstance(cell, bool):
        return str(cell).lower()
    if not isinstance(cell, str):
        return cell
    return "'" * bool(_RUNS_AS_FORMULA.match(text := printable(cell))) + text


def _summary(book: Book) -> Iterator[Sequence[Cell]]:
    report = book.report
    yield ["Vessel", report.vessel.name]
    if book.has_verdict:
        yield from (["Verdict", report.verdict.upper()], ["Results", book.headline])
    for assessment in report.assessments:
        edition = assessment.edition
        yield ["Ruleset", f"{edition.label}, {assessment.chosen.why}: {edition.spec.title or ''}"]
        yield ["Fingerprint", edition.sha256]
        yield from [["Notice", edition.spec.notice]] * bool(edition.spec.notice)
        yield from (["Not covered", text] for text in edition.spec.not_covered or ())
    yield from (["Warning", text] for text in book.warnings)
    yield from (["Assumed", f"{a.field}: {a.reason}"] for a in report.vessel.assumptions.entries)
    yield from (["Default", f"{field}: {value}"] for field, value in book.defaults)
    if book.has_verdict and report.unchecked:
        yield ["Not checked", f"{counted(len(report.unchecked), 'member')}, as follows"]
        yield from (["Not checked", member] for member in report.unchecked)
    yield from (["Input file", f"{path}, SHA-256 {sha256}"] for path, sha256 in book.files)


def _steps(book: Book, numbers: dict[object, int]) -> Iterator[Row]:
    equations = Equations()
    for step in book.steps:
        yield [
            *(float(numbers[step]), step.symbol, step.subject, _plain(step.value), step.unit.text),
            *(step.formula, step.clause, step.source, "; ".join(equations.of(step).notes)),
            " ".join(str(numbers[used]) for used in step.uses),
        ]


def xlsx_report(book: Book) -> bytes:
    import xlsxwriter

    numbers: dict[object, int] = {step: n for n, step in enumerate(book.steps, 1)}

    def roots(traced: Result | Value) -> str:
        return " ".join(str(numbers[root]) for root in traced.roots)

    sheets: dict[str, tuple[list[str], Sequence[Sequence[Cell]]]] = {}
    sheets["Summary"] = ["item", "text"], list(_summary(book))
    if book.has_verdict:
        sheets["Results"] = [*_RESULTS, "steps"], [[*_result(r), roots(r)] for r in _results(book)]
    if values := book.report.values:
        sheets["Values"] = [*_VALUES, "steps"], [[*_value(v), roots(v)] for v in values]
    sheets["Working"] = _STEPS, list(_steps(book, numbers))
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": datetime(2000, 1, 1)})  # the same bytes each time
        bold, share = (
            workbook.add_format({"bold": True}),
            workbook.add_format({"num_format": "0 %"}),
        )
        tints = {name: workbook.add_format({"bg_color": tint}) for name, tint in _TINTS.items()}
        wrapped = workbook.add_format({"text_wrap": True})
        for title, (headings, everything) in sheets.items():
            for start in range(0, max(len(everything), 1), _MOST_ROWS):
                rows = everything[start : start + _MOST_ROWS]
                sheet = workbook.add_worksheet(title + f" {start // _MOST_ROWS + 1}" * bool(start))
                for column, heading in enumerate(headings):
                    cells = [row[column] for row in rows]
                    widest = max(len(c) if isinstance(c, str) else 9 for c in [heading, *cells])
                    style = {"utilisation": share, "text": wrapped}.get(heading)
                    sheet.set_column(column, column, min(widest + 4, 110 if style else 48), style)
                    sheet.write_string(0, column, heading, bold)
                    for line, cell in enumerate(cells, 1):
                        if isinstance(cell, str):
                            own = tints.get(cell) if heading == "status" else None
                            sheet.write_string(line, column, printable(cell)[:32767], own)
                        elif cell is not None:
                            sheet.write(line, column, cell)
                sheet.freeze_panes(1, 0)
                sheet.autofilter(0, 0, len(rows), len(headings) - 1)
    return data.getvalue()
