"""The report for a terminal: the verdict, then what needs attention, worst first."""

from collections.abc import Collection, Iterable, Sequence

from rulekit.engine.check import Report
from rulekit.engine.results import Result
from rulekit.report.missing import add_missing
from rulekit.report.page import Page, glued
from rulekit.report.phrases import STYLES, add_rule, comparison, counted, remedy, some

_MOST_GROUPS = 40
_HEADLINE = {
    "fail": "failed",
    "error": "in error",
    "out-of-scope": "out of scope",
    "missing-data": "missing data",
    "accepted": "accepted",
    "pass": "passed",
    "survey": "to survey",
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
    for name, title in (
        ("fail", "Failures, worst first"),
        ("error", "Errors"),
        ("out-of-scope", "Out of scope: these rules cannot judge it"),
    ):
        _add_results(page, report, title, report.select([name], advisory=False), name in shown)
    add_missing(page, report.select(["missing-data"], advisory=False), "missing-data" in shown)
    _add_results(page, report, "Accepted in writing", report.select(["accepted"]), True)
    for name, title in _FOLDED.items():
        if name in shown:
            _add_results(page, report, title, report.select([name]), True)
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
    counts = [
        glued(f"{report.counts[k]:,} {words}") for k, words in _HEADLINE.items() if report.counts[k]
    ]
    is_idle = not any(report.counts[name] for name in _HEADLINE if name != "survey")
    page.add(", ".join(counts + ["nothing was checked"] * is_idle), hang=0)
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


def _add_results(
    page: Page, report: Report, title: str, results: Iterable[Result], in_full: bool
) -> None:
    """Members with the same figures share a line, and neighbours with one rule its heading."""
    groups: dict[tuple[object, ...], list[Result]] = {}
    for result in results:
        figures = tuple((f.limit.title, comparison(f)) for f in result.limits)
        own = result.reason if result.status in ("out-of-scope", "error") else id(result.acceptance)
        groups.setdefault((result.outcome, figures, own), []).append(result)
    ordered = list(groups.values())
    if not ordered:
        return
    if ordered[0][0].status == "fail":
        ordered.sort(key=lambda group: -(group[0].utilisation or float("inf")))
    page.heading(title)
    previous = None
    for position, group in enumerate(ordered[: None if in_full else _MOST_GROUPS]):
        if group[0].outcome is not previous:
            add_rule(page, group[0], len(report.assessments) > 1)
            if group[0].status == "survey" and (note := group[0].outcome.rule.spec.note):
                page.add(note, 6, 0)
        previous = group[0].outcome
        add_details(page, group, in_full)
        following = ordered[position + 1][0] if position + 1 < len(ordered) else None
        reason = group[0].reason if group[0].status in ("out-of-scope", "error") else None
        if reason and not (
            following and (following.outcome, following.reason) == (previous, reason)
        ):
            page.add(reason, 8, 0)
    if not in_full and len(ordered) > _MOST_GROUPS:
        rest = sum(map(len, ordered[_MOST_GROUPS:]))
        page.add(f"... and {rest:,} more; --all lists them", 6)


def add_details(page: Page, group: Sequence[Result], in_full: bool = True) -> None:
    result = group[0]
    names = [" in ".join(each.subjects) for each in group if each.subjects]
    subject = some(names, len(names) if in_full else 3)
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
