"""A fleet's report, piece by piece as its vessels come in."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from rulekit.engine.check import Report
from rulekit.engine.status import UNSETTLED, worst_verdict
from rulekit.files.validation import FORMAT
from rulekit.fleet.task import Checked
from rulekit.problems import printable
from rulekit.report.book import Book
from rulekit.report.json_report import report_record
from rulekit.report.junit import unread_suite, vessel_suite
from rulekit.report.markdown import escaped, markdown_report, table
from rulekit.report.page import Page
from rulekit.report.phrases import STYLES, counted
from rulekit.report.sheets import csv_report, csv_unread
from rulekit.report.terminal import add_report

_NO_VERDICT = {"unusable": "not read", "fault": "fault"}
_COUNTED = ("Failed", "Unsettled", "Passed")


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
            rows = csv_report(book).partition("\n")[2]
            if report.verdict == "incomplete" and not any(report.counts[n] for n in UNSETTLED):
                rows += csv_unread(report.vessel.name, "nothing was checked")
            return rows
        return vessel_suite(book) if self.format == "junit" else markdown_report(book) + "\n"


def pieces(fleet: Iterable[Checked], style: Style) -> Iterator[str]:
    done: list[Checked] = []
    openings = {
        "json": f'{{\n  "format": {FORMAT},\n  "reports": [',
        "junit": '<?xml version="1.0" encoding="utf-8"?>\n<testsuites name="rulekit">\n',
        "csv": csv_report(),
    }
    comma = ""
    for each in fleet:
        if not done:  # no sooner, so that a run that cannot start writes nothing
            yield openings.get(style.format, "")
        done.append(each.in_brief())
        if style.format != "json":
            yield each.text if each.has_verdict else _unread(each, style)
        elif each.has_verdict:
            yield f"{comma}\n    {each.text}"
            comma = ","
    if style.format == "json":
        yield _json_ending(done)
    elif style.format == "junit":
        yield "</testsuites>\n"
    elif style.format == "markdown":
        headings = ("Verdict", *_COUNTED, "Vessel")
        yield "".join(table(_tally(done), headings, map(_row, done), level=1)) + "\n"
    elif style.format == "text":
        yield str(summary(done, Page(style.width, style.has_colour)))


def _json_ending(fleet: list[Checked]) -> str:
    refused = [
        {"file": Path(each.path).as_posix(), "problems": [*map(str, each.problems)]}
        for each in fleet
        if not each.has_verdict
    ]
    rest = {
        "paths": [Path(each.path).as_posix() for each in fleet if each.has_verdict],
        "refused": refused,
        "verdict": worst_verdict({each.verdict for each in fleet}, bool(refused)),
    }
    return "\n  ]" + "".join(f',\n  "{k}": {json.dumps(v)}' for k, v in rest.items()) + "\n}\n"


def _unread(each: Checked, style: Style) -> str:
    why, word = "\n".join(map(str, each.problems)), _NO_VERDICT[each.verdict].upper()
    if style.format == "junit":
        return unread_suite(each.path, why)
    if style.format == "csv":
        return csv_unread(each.path, why)
    if style.format == "markdown":
        return f"# {escaped(each.path)}: {word}\n\n{escaped(why)}\n\n"
    return f"{word}  {printable(each.path)}\n\n" * (not style.is_summary)


def _row(each: Checked) -> list[str]:
    figures = ["", "", ""]
    if counts := dict(each.counts):
        unsettled = sum(counts[name] for name in UNSETTLED)
        figures = [f"{count:,}" for count in (counts["fail"], unsettled, counts["pass"])]
    about = f"{each.name} ({each.path})" if each.name else each.path
    return [_NO_VERDICT.get(each.verdict, each.verdict).upper(), *figures, about]


def _tally(fleet: list[Checked]) -> str:
    tally = Counter(_NO_VERDICT.get(each.verdict, each.verdict) for each in fleet)
    found = ", ".join(f"{count:,} {word}" for word, count in sorted(tally.items()))
    return f"{counted(len(fleet), 'vessel')}: {found}"


def summary(fleet: list[Checked], page: Page) -> Page:
    line, rows = "{:<11}{:>7}{:>11}{:>8}  {}".format, Page(10_000, page.has_colour)
    rows.add(line("", *_COUNTED, "Vessel"), style="bold")
    for each in fleet:
        rows.add(line(*_row(each)), style=STYLES.get(each.verdict, "yellow"))
    page.lines += rows.lines  # not wrapped, so that each vessel has one line for `grep`
    page.heading(_tally(fleet))
    return page
