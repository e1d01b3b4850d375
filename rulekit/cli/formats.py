"""Writes reports in the formats beyond text and JSON. Each loads only when it is asked for."""

from collections.abc import Sequence
from importlib import import_module

from rulekit.cli.console import Output
from rulekit.engine.check import Report
from rulekit.report.book import Book, Picture

# Format: its module under rulekit.report, which has a function <format>_report of a book.
_MODULES = {
    "html": "web.page",
    "pdf": "pdf.printing",
    "xlsx": "sheets",
    "csv": "sheets",
    "markdown": "markdown",
    "junit": "junit",
}


def _draw(book: Book) -> Sequence[Picture]:
    from rulekit.plots.pictures import pictures_of

    return list(pictures_of(book))


def write_book(output: Output, report: Report, has_verdict: bool = True) -> None:
    module = import_module(f"rulekit.report.{_MODULES[output.format]}")
    write = getattr(module, f"{output.format}_report")
    output.write_document(write(Book(report, has_verdict, _draw)))
