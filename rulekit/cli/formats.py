"""Writes a calculation book in the formats beyond text and JSON. Each loads only when asked for."""

from collections.abc import Sequence
from importlib import import_module

import click

from rulekit.cli.console import Output
from rulekit.engine.check import Report
from rulekit.report.book import Book, Picture

# Format: the module under rulekit.report, and its function from a book to text or bytes.
_WRITERS = {
    "html": ("web.page", "html_report"),
}


def _draw(report: Report) -> Sequence[Picture]:
    return []


def write_book(output: Output, reports: Sequence[Report], has_verdict: bool = True) -> None:
    if len(reports) != 1:
        raise click.UsageError(f"--format {output.format} takes one vessel")
    module, name = _WRITERS[output.format]
    write = getattr(import_module(f"rulekit.report.{module}"), name)
    output.write_document(write(Book(reports[0], has_verdict, _draw)))
