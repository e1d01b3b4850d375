"""A book as Markdown, for a pull request or a wiki: the results, without their working."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rulekit.problems import printable
from rulekit.report.book import ORDER, Book, Group, subject_of
from rulekit.report.equations import figure_of
from rulekit.report.phrases import CONFIDENCE_WORDS, STATUS_WORDS, typeset_sides

# What could start a link, a tag, emphasis, a formula, a mention or another cell.
_MARKUP = re.compile(r"[\\`*\[\]|~$@#!]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def escaped(text: str) -> str:
    escaped = _MARKUP.sub(r"\\\g<0>", printable(text).strip()).translate(_ENTITIES)
    return re.sub(r"^(\d*)([-+=]|(?<=\d)[.)](?= ))", r"\1\\\2", escaped)


def table(
    title: str, headings: Sequence[str], rows: Iterable[Sequence[str]], level: int = 2
) -> Iterator[str]:
    if lines := ["| " + " | ".join(map(escaped, row)) + " |" for row in rows]:
        header = ["| " + " | ".join(headings) + " |", "|" + "---|" * len(headings)]
        yield f"{'#' * level} {title}\n\n" + "\n".join(header + lines)


def _list(title: str, entries: Iterable[str]) -> Iterator[str]:
    if lines := [f"- {escaped(entry)}" for entry in entries]:
        yield f"## {title}\n\n" + "\n".join(lines)


def _rows(book: Book, groups: list[Group]) -> Iterator[list[str]]:
    for result in (result for group in groups for result in group.results):
        *sides, share = typeset_sides(result.governing)
        accepted = result.acceptance
        remark = f"By {accepted.by}, {accepted.reference}" if accepted else result.reason
        yield [
            STATUS_WORDS[result.status],
            f"{book.ruleset_name(result)} {result.clause}",
            result.title,
            subject_of(result),
            " ".join(sides),
            share,
            remark or ", ".join(result.missing),
        ]


def _parts(book: Book) -> Iterator[str]:
    report = book.report
    yield f"# {escaped(report.vessel.name)}" + f": {report.verdict.upper()}" * book.has_verdict
    yield from [book.headline] * book.has_verdict
    for assessment in report.assessments:
        edition, spec = assessment.edition, assessment.edition.spec
        about = (spec.title, assessment.chosen.why, f"SHA-256 {edition.sha256}")
        gaps = spec.not_covered and "Not covered: " + "; ".join(spec.not_covered)
        yield f"**{escaped(edition.label)}**: " + escaped("; ".join(filter(None, about)))
        yield from (f"> {escaped(text)}" for text in (spec.notice, gaps) if text)
    headings = ("Status", "Clause", "Rule", "Member", "Figures", "Utilisation", "Remark")
    yield from table("What needs attention", headings, _rows(book, book.with_status(*ORDER[:3])))
    yield from _list("Missing data", (f"{at}: {', '.join(fields)}" for at, fields in book.missing))
    yield from _list("Warnings", book.warnings)
    yield from table("Other results", headings, _rows(book, book.with_status(*ORDER[3:6])))
    values = (
        (v.symbol, v.step.wording.title, subject_of(v), " ".join(figure_of(v.step)), v.status)
        for v in report.values
    )
    yield from table("Values", ("Symbol", "Title", "Member", "Value", "Status"), values)
    yield from _list(
        "Assumed", (f"{a.field}: {a.reason}" for a in report.vessel.assumptions.entries)
    )
    yield from _list("Defaults used", map(": ".join, book.defaults))
    for confidence, results in book.untrusted():
        yield from _list(CONFIDENCE_WORDS[confidence], (f"{r.clause} {r.title}" for r in results))
    yield from _list("Members that no rule checked", report.unchecked if book.has_verdict else ())
    surveys = ((g.worst.clause, g.worst.title, g.names) for g in book.with_status("survey"))
    yield from table("For the surveyor to confirm", ("Clause", "Rule", "Member"), surveys)
    yield from table("Input files", ("File", "SHA-256"), book.files)


def markdown_report(book: Book) -> str:
    return "\n\n".join(_parts(book)) + "\n"
