"""The report for a terminal: the verdict, then what needs attention, worst first."""

from collections.abc import Collection, Sequence
from math import inf

from rulekit.engine.check import Report
from rulekit.engine.results import Result
from rulekit.engine.status import UNSETTLED
from rulekit.report.comparison import add_comparison
from rulekit.report.missing import add_missing
from rulekit.report.page import Page, glued
from rulekit.report.phrases import STYLES, add_rule, comparison, counted, headline, remedy, some

_MOST_GROUPS = 40
_MOST_PER_RULE = 500
_ALWAYS_LISTED = {
    "fail": "Failures, worst first",
    "error": "Errors",
    "out-of-scope": "Out of scope: the rules cannot judge these",
}
_FOLDED = {
    "missing-data": "Results that lack data",
    "pass": "Passed",
    "survey": "For the surveyor to confirm",
    "not-applicable": "Not applicable",
}


def add_report(page: Page, report: Report, shown: Collection[str] = ()) -> None:
    """`shown` names the statuses to list in full."""
    _add_verdict(page, report)
    for name, title in _ALWAYS_LISTED.items():
        _add_results(page, report, title, name, name in shown)
    add_comparison(page, report)
    most = None if "missing-data" in shown else _MOST_PER_RULE
    add_missing(page, report.select(["missing-data"], False, most), most is None)
    _add_results(page, report, "Accepted in writing", "accepted", True)
    for name, title in _FOLDED.items():
        if name in shown:
            _add_results(page, report, title, name, True)
    add_warnings(page, report.warnings)
    if assumed := report.vessel.assumptions.entries:
        page.heading("Assumed inputs")
        for entry in assumed:
            page.add(f"{entry.field}: {entry.reason}", 2)
    if report.unchecked:
        page.heading(f"Not checked by any rule: {counted(len(report.unchecked), 'member')}")
        page.add(some(report.unchecked, len(report.unchecked) if shown else 12), 2, 0)
    if not shown:
        page.gap()
        page.add("--all lists every result; `rulekit explain` shows a rule's working.", style="dim")


def _add_verdict(page: Page, report: Report) -> None:
    page.add(
        f"{report.verdict.upper()}  {report.vessel.name}",
        style=STYLES.get(report.verdict, "yellow"),
    )
    page.add(", ".join(map(glued, headline(report.counts))), hang=0)
    add_rulesets(page, report)


def add_rulesets(page: Page, report: Report) -> None:
    for assessment in report.assessments:
        spec = assessment.edition.spec
        page.gap()
        title = f": {spec.title}" if spec.title else ""
        page.add(f"{spec.id}@{spec.edition} ({assessment.chosen.why}){title}")
        if spec.notice:
            page.add(spec.notice, 2, 0)
        if spec.not_covered:
            page.add("Not covered: " + "; ".join(spec.not_covered), 2, 0)


def add_warnings(page: Page, warnings: Sequence[str]) -> None:
    if warnings:
        page.heading("Warnings")
        for warning in warnings:
            page.add(f"- {warning}", 2)


def _add_results(page: Page, report: Report, title: str, name: str, in_full: bool) -> None:
    """Members with the same figures share a line, and neighbours with one rule its heading."""
    advisory = None if in_full and name not in UNSETTLED else False
    groups: dict[tuple[str | None, object, object, object], list[Result]] = {}
    for result in report.select([name], advisory, None if in_full else _MOST_PER_RULE):
        figures = tuple((f.limit.title, comparison(f)) for f in result.limits)
        reason = result.reason if name in ("out-of-scope", "error") else None
        groups.setdefault(
            (reason, result.outcome, figures, result.acceptance and result), []
        ).append(result)
    ordered = [(key[0], group) for key, group in groups.items()]
    if name == "fail":
        ordered.sort(key=lambda entry: (entry[1][0].advisory, -(entry[1][0].utilisation or inf)))
    else:
        ranks = {
            reason: rank for rank, reason in enumerate(dict.fromkeys(key[0] for key in groups))
        }
        ordered.sort(key=lambda entry: ranks[entry[0]])
    if ordered:
        page.heading(title)
    shown = ordered if in_full else ordered[:_MOST_GROUPS]
    last_reason, last_outcome = None, None
    for reason, group in shown:
        if reason != last_reason:
            page.add(f"{reason}:".replace(".:", ":"), 2, 0)
        if (reason, group[0].outcome) != (last_reason, last_outcome):
            add_rule(page, group[0], len(report.assessments) > 1)
            if name == "survey" and (note := group[0].outcome.rule.spec.note):
                page.add(note, 6, 0)
        last_reason, last_outcome = reason, group[0].outcome
        add_details(page, group, in_full)
    if not in_full and (rest := report.counts[name] - sum(len(group) for _, group in shown)):
        page.add(f"... and {rest:,} more; --all lists them", 6)


def add_details(page: Page, group: Sequence[Result], in_full: bool = True) -> None:
    result = group[0]
    names = [" in ".join(each.subjects) for each in group if each.subjects]
    subject = some(names, len(names) if in_full or len(names) == 2 else 1)
    limits = [f for f in result.limits if f.status == "fail" or result.status != "fail"]
    if subject and (len(limits) != 1 or limits[0].limit.title):
        page.add(subject, 6, 0)
        subject = ""
    for figures in limits:
        label = figures.limit.title or subject
        if label or comparison(figures):
            page.add(label, 8 if figures.limit.title else 6, 0, comparison(figures))
        if figures.status == "fail" and not result.acceptance:
            page.add(remedy(result, figures), 8)
    if result.status == "missing-data":
        page.add("needs " + some(list(dict.fromkeys(m for each in group for m in each.missing))), 8)
    if result.status == "fail" and result.confidence != "rule-text":
        page.add(f"confidence in the rule: {result.confidence}", 8)
    if accepted := result.acceptance:
        page.add(f"by {accepted.by}, {accepted.reference}: {accepted.reason}", 8)
