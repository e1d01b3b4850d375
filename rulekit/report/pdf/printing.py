"""Hands a book to typst. All of it goes as data, so no text of the user's is ever source."""

import json
from pathlib import Path
from typing import Any

from rulekit.files.shipped import font_folder
from rulekit.problems import InputError, Problem, printable
from rulekit.report.book import Book
from rulekit.report.pdf.contents import contents_of


def pdf_report(book: Book) -> bytes:
    try:
        import typst
    except ImportError:
        remedy = 'install it with `pip install ".[pdf]"` in the clone, or write HTML'
        raise InputError(Problem("a PDF needs the typst package", remedy)) from None
    data = _printable(contents_of(book)) | {"svgs": [picture.svg for picture in book.pictures]}
    pdf: bytes = typst.compile(
        str(Path(__file__).with_name("book.typ")),
        font_paths=[str(font_folder())],
        sys_inputs={"book": json.dumps(data)},
    )
    return pdf


def _printable(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _printable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_printable(value) for value in data]
    return printable(data.replace("\xa0", " ")) if isinstance(data, str) else data
