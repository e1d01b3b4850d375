"""Writes reports in the formats beyond text and JSON. Each loads only when it is asked for."""

from collections.abc import Sequence
from importlib import import_module

from rulekit.cli.console import Output
from rulekit.engine.check import Report
from rulekit.report.book import Book, Picture

# Format: its module under rulekit.report, which has a function <format>_report of the books.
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


def write_books(
    output: Output,
    reports: Sequence[Report],
    has_verdict: bool = True,
    refused: Sequence[tuple[str, str]] = (),
) -> None:
    module = import_module(f"rulekit.report.{_MODULES[output.format]}")
    write = getattr(module, f"{output.format}_report")
    books = [Book(report, has_verdict, _draw) for report in reports]
    if output.format == "junit":
        output.write_document(write(*books, refused=refused))
    elif books:
        output.write_document(write(*books))
