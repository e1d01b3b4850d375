"""One sheet of an xlsx workbook, as rows of text."""

import datetime
import io
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable

from python_calamine import CalamineError, CalamineWorkbook

from rulekit.files.document import Document, half_width, plain_spaces
from rulekit.problems import InputError, quoted, suggest

MAX_UNPACKED_BYTES = 128 * 2**20
MAX_CELLS = 5_000_000

Rows = list[tuple[int, list[str]]]

_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Z]+)([0-9]+)["']([^>]*)(?<!/)>""")
_PERCENT_STYLE = rb'<xf [^>]*numFmtId="(9|10)"|formatCode="[^"]*0 ?%'
_PERCENT_HEADING = rb"[\[(]%[\])]"
_NO_RESULT = re.compile(
    rb"""<c\s[^>]*?\br="([A-Z]+)([0-9]+)"[^>]*?"""
    rb"""(?:\bt="e"|(?<!t="str")><f[^>]*>[^<]*</f>(?:<v\s*/>|<v></v>)?</c>)"""
)


def read_sheet(
    document: Document, data: bytes, sheet: str, list_name: str, score: Callable[[Rows], int]
) -> Rows:
    """The sheet asked for, else the one named after the list, else the only one that fits."""
    try:
        _check_package(document, data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = {name.casefold().strip(): name for name in book.sheet_names}
        if chosen := names.get((sheet or list_name).casefold()):
            return _rows(book, chosen)
        if sheet:
            remedy = suggest(sheet, book.sheet_names)
            raise InputError(document.problem(f"there is no sheet {quoted(sheet)}", remedy))
        sheets = {name: _rows(book, name) for name in book.sheet_names}
    except (CalamineError, zipfile.BadZipFile, zlib.error, RuntimeError, EOFError) as error:
        message = f"this is not a readable xlsx workbook: {error}"
        raise InputError(document.problem(message, "save it again as .xlsx or CSV")) from None
    fitting = [name for name, rows in sheets.items() if score(rows) > 1]
    if len(fitting) > 1:
        message = f"several sheets could be the table: {', '.join(fitting)}"
        remedy = f'name one, as in "{document.path.name}#{fitting[0]}"'
        raise InputError(document.problem(message, remedy))
    return max(sheets.values(), key=lambda rows: (score(rows), len(rows)), default=[])


def _check_package(document: Document, data: bytes) -> None:
    """The reader allocates a sheet's whole rectangle, and takes a failed formula for a blank."""
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        if sum(entry.file_size for entry in package.infolist()) > MAX_UNPACKED_BYTES:
            message = f"the workbook unpacks to over the limit of {MAX_UNPACKED_BYTES // 2**20} MB"
            raise InputError(document.problem(message, "save the table as CSV"))
        parts = {name: package.read(name) for name in package.namelist() if name.endswith(".xml")}
        _check_percentages(document, list(parts.values()))
        for xml in (xml for name, xml in parts.items() if "worksheets/" in name):
            rows = columns = 0
            for cell in _CELL.finditer(xml):
                rows, columns = max(rows, int(cell[2][:9])), max(columns, _column_number(cell[1]))
            if rows * columns > MAX_CELLS:
                message = f"a sheet spans more than the limit of {MAX_CELLS:,} cells"
                raise InputError(document.problem(message, "delete stray cells far from the table"))
            if failed := _NO_RESULT.search(xml):
                message = f"the formula in cell {(failed[1] + failed[2]).decode()} has no result"
                remedy = "mend it if need be, and save the workbook from a spreadsheet program"
                raise InputError(document.problem(message, remedy, int(failed[2])))


def _check_percentages(document: Document, parts: list[bytes]) -> None:
    """A cell that shows 25 % holds 0.25, and the reader does not say which cells those are."""
    if all(
        any(re.search(mark, xml) for xml in parts) for mark in (_PERCENT_STYLE, _PERCENT_HEADING)
    ):
        message = "the workbook has cells formatted as percentages, and a column in %"
        raise InputError(document.problem(message, "format them as plain numbers: 25, not 25 %"))


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters[:4]:
        number = 26 * number + letter - ord("A") + 1
    return number


def _rows(book: CalamineWorkbook, name: str) -> Rows:
    cells = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    rows = ((line, [_text(cell) for cell in row]) for line, row in enumerate(cells, 1))
    return [(line, row) for line, row in rows if any(row)]


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.date):
        return cell.isoformat()
    return half_width(plain_spaces(unicodedata.normalize("NFC", str(cell)))).strip()
