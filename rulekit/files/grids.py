"""CSV and xlsx files as grids of text, whatever their separator, title rows or letter case."""

import csv
import io
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice, zip_longest
from pathlib import Path

from rulekit.files.document import Document, half_width, plain_spaces, read_bytes
from rulekit.problems import InputError, Refusal
from rulekit.units.registry import PURE
from rulekit.units.spelling import read_unit

_SEPARATORS = ",;\t|"
_TITLE_ROWS = 50
_HEADING = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\((.*)\))", re.DOTALL)
_TOTAL = re.compile(r"((sub|grand )?total(s|es)?|sum|suma|summe):?", re.IGNORECASE)
_POINTED = re.compile(r"-?\d+\.\d+")

Row = tuple[int, list[str]]


@dataclass
class Grid:
    document: Document
    header: Row
    rows: list[Row]
    decimal_comma: bool | None = False


def split_heading(text: str) -> tuple[str, str]:
    """ "Yield Strength [MPa]" gives the key "yield_strength" and the unit "MPa"."""
    text = " ".join(text[:500].split())
    match = _HEADING.fullmatch(text)
    name, unit = (match[1], match[2] or match[3] or "") if match else (text, "")
    return re.sub(r"[ \-]", "_", name.lstrip("#\ufeff ")).casefold(), unit.strip()


def read_grid(path: Path, keys: Collection[str], sheet: str = "", list_name: str = "") -> Grid:
    """Read a table whose header is the row that names most of `keys`."""
    data = read_bytes(path)
    if path.suffix.casefold() in (".xlsx", ".xlsm") or data.startswith(b"PK\x03\x04"):
        from rulekit.files.workbooks import read_sheet

        document = Document(path, data, is_text=False)
        rows = read_sheet(document, data, sheet, list_name, lambda r: _best_header(r, keys)[0][0])
        grid = _grid(document, rows, keys)
        # A cell that holds a number is given with a point, so commas count only if none does.
        if not any(_POINTED.fullmatch(cell) for _, cells in grid.rows for cell in cells):
            grid.decimal_comma = _has_decimal_commas(grid.rows, "")
        return grid
    document = Document(path, data)
    separator = max(_SEPARATORS, key=lambda s: _best_header(_sample(document, s), keys)[0])
    grid = _grid(document, list(_csv_rows(document, separator, strict=True)), keys)
    grid.decimal_comma = _has_decimal_commas(grid.rows, separator)
    return grid


def _sample(document: Document, separator: str) -> list[Row]:
    return list(islice(_csv_rows(document, separator, strict=False), _TITLE_ROWS))


def _csv_rows(document: Document, separator: str, strict: bool) -> Iterator[Row]:
    text = plain_spaces(document.text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=False)
    line, is_ascii = 1, text.isascii()
    try:
        for cells in reader:
            if strict and any(separator in cell.partition("\n")[2] for cell in cells):
                raise csv.Error("a quote is not closed, and swallows the rows after it")
            if any(stripped := [cell.strip() for cell in cells]):
                yield line, stripped if is_ascii else [*map(half_width, stripped)]
            line = reader.line_num + 1
    except csv.Error as error:
        if strict:
            remedy = "check the quotes on this line"
            raise InputError(document.problem(f"this is not CSV: {error}", remedy, line)) from None


def _best_header(rows: list[Row], keys: Collection[str]) -> tuple[tuple[int, int], int]:
    """The score of the likeliest header, and its index.

    It names most of the keys; failing that, it starts with a word and is as wide as the rows below.
    """
    top = [cells for _, cells in rows[:_TITLE_ROWS]]
    widths = [sum(map(bool, cells)) for cells in top]
    scores = [
        (
            sum(split_heading(cell)[0] in keys for cell in cells),
            0 if width < 2 or re.match(r"[-+.]?\d", cells[0]) else widths[row:].count(width),
        )
        for row, (cells, width) in enumerate(zip(top, widths, strict=True))
    ]
    return (max(scores), scores.index(max(scores))) if scores else ((0, 0), 0)


def _grid(document: Document, rows: list[Row], keys: Collection[str]) -> Grid:
    (known, _), start = _best_header(rows, keys)
    if not rows or (keys and not known):
        remedy = "name the columns in a row above the data, such as: " + ", ".join(list(keys)[:4])
        raise InputError(document.problem("the table has no header row", remedy, 1))
    header, *below = _without_empty_columns(rows[start:])
    # Long tables repeat their header on each printed page.
    body = [row for row in below if row[1] != header[1]]
    if body and (_is_row_of_units(units := body[0][1]) or _is_lone_unit(header, body, keys)):
        pairs = zip_longest(header[1], (unit.strip("[]()-") for unit in units), fillvalue="")
        titles = [
            f"{t} [{unit}]" if _is_unit(unit) and not split_heading(t)[1] else t
            for t, unit in pairs
        ]
        header, body = (header[0], titles), body[1:]
    if not body:
        remedy = (
            "fill it in or export it again; for a list of nothing, write [] in place of the file"
        )
        raise InputError(document.problem("the table has a header, but no rows", remedy, header[0]))
    for line, cells in body:
        if _TOTAL.fullmatch(next(filter(None, cells))):
            message = "a row of totals would count as one more entry"
            raise InputError(document.problem(message, "remove it, or rename the entry", line))
    return Grid(document, header, body)


def _without_empty_columns(rows: list[Row]) -> list[Row]:
    """A spreadsheet saves its margins too."""
    empty = {
        index
        for index, title in enumerate(rows[0][1])
        if not title and not any(index < len(cells) and cells[index] for _, cells in rows)
    }
    if not empty:
        return rows
    return [(line, [c for i, c in enumerate(cells) if i not in empty]) for line, cells in rows]


def _is_lone_unit(header: Row, body: list[Row], keys: Collection[str]) -> bool:
    """Only the first column has a unit, and that column holds no names."""
    first, *rest = (cell.strip("[]()-") for cell in body[0][1])
    key = split_heading(header[1][0])[0]
    return key in keys and key != "name" and not any(rest) and _is_unit(first)


def _is_row_of_units(cells: list[str]) -> bool:
    first, *rest = (cell.strip("[]()-") for cell in cells)
    units = [cell for cell in rest if cell]
    has_no_name = first.casefold() in ("", "unit", "units") or _is_unit(first)
    return has_no_name and bool(units) and all(map(_is_unit, units))


def _is_unit(text: str) -> bool:
    try:
        return bool(read_unit(text[:40], PURE).text)
    except Refusal:
        return False


def _has_decimal_commas(rows: list[Row], separator: str) -> bool | None:
    """Whether the cells that can be read in one way only all mark decimals with a comma."""
    certain = re.compile(r"[-−+]?(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}))(?![\d.,])")
    cells = {cell for _, row in rows for cell in row if "," in cell or "." in cell}
    marks = {match[1] or match[2] for cell in cells if (match := certain.match(cell))}
    if separator == ";" and len(marks) != 1:  # semicolons go with points for thousands
        return None
    return marks == {","} and separator != ","
