"""Results as JUnit XML, so that CI can gate a change. What is not settled is an error."""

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


def _written(suite: Element) -> str:
    counted = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for key, tag in counted.items():
        suite.set(key, str(len(list(suite.iter(tag)))))
    indent(suite)
    return tostring(suite, "unicode") + "\n"


def _suite(book: Book) -> Element:
    name, verdict = book.report.vessel.name, book.report.verdict
    suite = Element("testsuite", name=printable(name))
    for group in book.groups:
        for result in () if group.worst.advisory else group.results:
            _add_result(suite, book, result)
    if verdict == "incomplete" and suite.find("*/error") is None:
        _case(suite, name, "verdict", "error", verdict, "nothing was checked")
    SubElement(suite, "system-err").text = "\n".join(map(printable, book.warnings))
    return suite


def vessel_suite(book: Book) -> str:
    return _written(_suite(book))


def unread_suite(file: str, why: str) -> str:
    suite = Element("testsuite", name=printable(file))
    _case(suite, file, "reading", "error", "unusable", *why.split("\n"))
    return _written(suite)


def junit_report(book: Book) -> str:
    _written(suite := _suite(book))
    (root := Element("testsuites", name="rulekit")).append(suite)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + _written(root)
