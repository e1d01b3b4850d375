"""Results as JUnit XML, so that CI can gate a change. What is not settled is an error."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rulekit.engine.results import Result
from rulekit.problems import printable
from rulekit.report.book import Book, subject_of
from rulekit.report.phrases import comparison, details_of

_TAGS = {"fail": "failure", "survey": "skipped", "not-applicable": "skipped"} | dict.fromkeys(
    ("error", "out-of-scope", "missing-data"), "error"
)


def _case(suite: Element, group: str, name: str, tag: str | None, kind: str, *lines: str) -> None:
    case = SubElement(suite, "testcase", classname=printable(group), name=printable(name))
    if tag:
        found = SubElement(case, tag, type=kind, message=printable(lines[0]))
        found.text = "\n".join(map(printable, lines))


def _add_result(suite: Element, book: Book, result: Result) -> None:
    name = f"{result.clause} {result.title} [{result.rule}]".strip()
    figures = comparison(result.governing) if result.governing else ""
    details = details_of(result)
    _case(
        suite,
        f"{book.report.vessel.name}.{book.ruleset_name(result)}",
        ": ".join(filter(None, (name, subject_of(result)))),
        _TAGS.get(result.status),
        result.status,
        ": ".join(filter(None, (result.status, figures or "; ".join(details[:-1])))),
        *details,
    )


def junit_report(*books: Book, refused: Sequence[tuple[str, str]] = ()) -> str:
    root = Element("testsuites", name="rulekit")
    for book in books:
        name, verdict = book.report.vessel.name, book.report.verdict
        suite = SubElement(root, "testsuite", name=printable(name))
        for group in book.groups:
            for result in () if group.worst.advisory else group.results:
                _add_result(suite, book, result)
        if verdict == "incomplete" and suite.find("*/error") is None:
            _case(suite, name, "verdict", "error", verdict, "nothing was checked")
        SubElement(suite, "system-err").text = "\n".join(map(printable, book.warnings))
    for file, problem in refused:
        suite = SubElement(root, "testsuite", name=printable(file))
        _case(suite, file, "reading", "error", "unusable", *problem.split("\n"))
    for holder in (root, *root):
        for key, tag in zip(
            ("tests", "failures", "errors", "skipped"),
            ("testcase", "failure", "error", "skipped"),
            strict=True,
        ):
            holder.set(key, str(len(list(holder.iter(tag)))))
    indent(root)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + tostring(root, "unicode") + "\n"
