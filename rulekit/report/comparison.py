"""What each of several rulesets requires of the same item, side by side."""

from rulekit.engine.check import Report
from rulekit.engine.results import Result
from rulekit.engine.status import STATUSES
from rulekit.report.figures import add_columns
from rulekit.report.page import Page
from rulekit.report.phrases import LABELS
from rulekit.units.display import show_quantity


def compared(report: Report) -> dict[tuple[str, str | None], dict[int, Result]]:
    """By topic and subject, each ruleset's most demanding result, where two or more have one."""
    found: dict[tuple[str, str | None], dict[int, Result]] = {}
    for position, assessment in enumerate(
        report.assessments if len(report.assessments) > 1 else ()
    ):
        for outcome in assessment.outcomes:
            if not (topic := outcome.rule.spec.topic) or outcome.rule.is_advisory:
                continue
            for result in assessment.results_of(outcome, STATUSES[1:]):
                if result.governing and result.governing.required is not None:
                    own = found.setdefault((topic, result.subject), {})
                    own[position] = max(own.get(position, result), result, key=_demand)
    return {key: own for key, own in found.items() if len(own) > 1}


def _demand(result: Result) -> float:
    figures = result.governing
    assert figures and figures.required is not None
    return figures.required * figures.unit.factor * (-1 if "<" in (figures.relation or "") else 1)


def add_comparison(page: Page, report: Report) -> None:
    if not (items := compared(report)):
        return
    page.heading("What each ruleset requires")
    for (topic, subject), results in items.items():
        unit = next(r.governing.unit for r in results.values() if r.governing)
        rows = [[topic.capitalize() + f": {subject}" * bool(subject), "required", "fitted", ""]]
        for result in results.values():
            if figures := result.governing:
                scale = figures.unit.factor / unit.factor
                shown = (
                    "-" if v is None else show_quantity(v * scale, unit)
                    for v in (figures.required, figures.actual)
                )
                rows.append(
                    [f"  {result.ruleset} {result.clause}", *shown, LABELS[result.status].lower()]
                )
        add_columns(page, list(zip(*rows, strict=True)))
