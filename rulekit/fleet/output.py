"""A fleet's report, piece by piece as its vessels come in."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from rulekit.engine.check import Report
from rulekit.engine.status import UNSETTLED, worst_verdict
from rulekit.files.validation import FORMAT
from rulekit.fleet.task import Checked
from rulekit.problems import printable
from rulekit.report.book import Book
from rulekit.report.json_report import report_record
from rulekit.report.junit import unread_suite, vessel_suite
from rulekit.report.markdown import escaped, markdown_report
from rulekit.report.page import Page
from rulekit.report.phrases import STYLES, counted
from rulekit.report.sheets import csv_report, csv_unread
from rulekit.report.terminal import add_report

_NO_VERDICT = {"unusable": "not read", "fault": "fault"}


@dataclass(frozen=True)
class Style:
    """How each vessel is written. It travels to the workers."""

    format: str
    shown: frozenset[str]
    is_summary: bool
    width: int
    has_colour: bool

    def __call__(self, report: Report) -> str:
        if self.format == "json":
            return json.dumps(report_record(report), allow_nan=False)
        if self.format == "text":
            if self.is_summary:
                return ""
            add_report(page := Page(self.width, self.has_colour), report, self.shown)
            return f"{page}\n"
        book = Book(report)
        if self.format == "csv":
            return csv_report(book).partition("\n")[2]
        return vessel_suite(book) if self.format == "junit" else markdown_report(book) + "\n"


def pieces(fleet: Iterable[Checked], style: Style) -> Iterator[str]:
    done: list[Checked] = []
    openings = {
        "json": f'{{\n  "format": {FORMAT},\n  "reports": [',
        "junit": '<?xml version="1.0" encoding="utf-8"?>\n<testsuites name="rulekit">\n',
        "csv": csv_report(),
    }
    yield openings.get(style.format, "")
    comma = ""
    for each in fleet:
        is_read = each.verdict not in _NO_VERDICT
        done.append(each._replace(text="", files=(), problems=() if is_read else each.problems))
        if style.format != "json":
            yield each.text if is_read else _unread(each, style)
        elif is_read:
            yield f"{comma}\n    {each.text}"
            comma = ","
    if style.format == "json":
        unread = [each for each in done if each.verdict in _NO_VERDICT]
        refused = [{"file": e.path, "problems": [*map(str, e.problems)]} for e in unread]
        verdict = worst_verdict({each.verdict for each in done}, bool(unread))
        yield f'\n  ],\n  "refused": {json.dumps(refused)},\n  "verdict": "{verdict}"\n}}\n'
    elif style.format == "junit":
        yield "</testsuites>\n"
    elif style.format == "text":
        yield str(_summary(done, Page(style.width, style.has_colour)))


def _unread(each: Checked, style: Style) -> str:
    why = "\n".join(map(str, each.problems))
    if style.format == "junit":
        return unread_suite(each.path, why)
    if style.format == "csv":
        return csv_unread(each.path, why)
    if style.format == "markdown":
        return f"# {escaped(each.path)}: NOT READ\n\n{escaped(why)}\n\n"
    return f"NOT READ  {printable(each.path)}\n\n" * (not style.is_summary)


def _summary(fleet: list[Checked], page: Page) -> Page:
    page.add(f"{'':<11}{'Failed':>7}{'Unsettled':>11}{'Passed':>8}  Vessel", style="bold")
    for each in fleet:
        counts = dict(each.counts)
        figures = " " * 26
        if counts:
            unsettled = sum(counts[name] for name in UNSETTLED)
            figures = f"{counts['fail']:>7,}{unsettled:>11,}{counts['pass']:>8,}"
        word = _NO_VERDICT.get(each.verdict, each.verdict).upper()
        about = f"{each.name} ({each.path})" if each.name else each.path
        line = Page(10_000, page.has_colour)
        line.add(f"{word:<11}{figures}  {about}", style=STYLES.get(each.verdict, "yellow"))
        page.lines += line.lines
    tally = Counter(_NO_VERDICT.get(each.verdict, each.verdict) for each in fleet)
    found = ", ".join(f"{count:,} {word}" for word, count in sorted(tally.items()))
    page.heading(f"{counted(len(fleet), 'vessel')}: {found}")
    return page
