"""The working behind a result or value: each formula, its numbers, and where they come from."""

from collections.abc import Sequence

from rulekit.engine.check import Report
from rulekit.engine.results import Result, Value
from rulekit.engine.steps import Step, in_order
from rulekit.formula.printer import show
from rulekit.report.missing import add_missing
from rulekit.report.page import Page, glued
from rulekit.report.phrases import LABELS, add_rule, some, value_of
from rulekit.report.terminal import add_details, add_rulesets, add_warnings
from rulekit.units.display import show_quantity

_DEEPEST_INDENT = 20
_MOST_ASSUMED = 20
_OPENINGS = {
    "require": "required:",
    "when": "applies when",
    "scope": "valid where",
    "limit": "one limit applies when",
}


def add_result_working(page: Page, result: Result) -> None:
    page.gap()
    add_rule(page, result, is_one_of_several=True)
    add_details(page, [result])
    for remark in (result.reason, result.outcome.rule.spec.note):
        if remark:
            page.add(remark, 8, 0)
    if result.drawing:
        page.add(f"drawing {result.drawing}", 8)
    if result.status != "fail":
        page.add(f"confidence in the rule: {result.confidence}", 8)
    page.gap()
    seen: set[Step] = set()
    for root in sorted(result.roots, key=lambda step: step.symbol != "require"):
        _add_step(page, root, 2, seen)


def add_value_working(page: Page, value: Value) -> None:
    page.heading(": ".join(filter(None, (value.step.wording.title or value.symbol, value.subject))))
    for remark in value.remarks:
        page.add(remark, 2, 0)
    seen: set[Step] = set()
    for root in reversed(value.roots):
        _add_step(page, root, 2, seen)


def add_values(page: Page, report: Report) -> None:
    page.add(f"Values for {report.vessel.name}", style="bold")
    add_rulesets(page, report)
    page.gap()
    _add_symbols(page, report)
    if not report.values:
        page.add("The ruleset reports no values for this vessel.")
    add_missing(page, report.values)
    add_warnings(page, report.value_warnings)
    steps = in_order(root for value in report.values for root in value.roots)
    if assumed := dict.fromkeys(f"{s.field}: {s.assumed}" for s in steps if s.assumed):
        page.heading("Assumed inputs")
        for line in list(assumed)[:_MOST_ASSUMED]:
            page.add(line, 2)
        if len(assumed) > _MOST_ASSUMED:
            page.add(f"... and {len(assumed) - _MOST_ASSUMED:,} more", 2)
    page.gap()
    page.add("`rulekit explain` shows a value's working, range and notes.", style="dim")


def _add_symbols(page: Page, report: Report) -> None:
    ids = [assessment.edition.id for assessment in report.assessments]
    chapter = ""
    for assessment in report.assessments:
        groups: dict[str, list[Value]] = {}
        for value in assessment.values:
            groups.setdefault(value.symbol, []).append(value)
        if groups and len(set(ids)) < len(ids):  # two editions report the same symbols
            page.heading(f"By {assessment.edition.label}")
            chapter = ""
        for values in groups.values():
            if values[0].chapter != chapter:
                page.heading(chapter := values[0].chapter)
            _add_symbol(page, values)


def _add_symbol(page: Page, values: Sequence[Value]) -> None:
    def shown(value: Value) -> str:
        mark = "" if value.status == "computed" else f"({LABELS[value.status].lower()}) "
        return (mark + value_of(value.step) * (value.step.value is not None)).strip()

    wording = values[0].step.wording
    name = "  ".join(
        filter(None, (values[0].symbol, wording.title, wording.clause and f"({wording.clause})"))
    )
    page.add(name, right="" if values[0].subject else shown(values[0]))
    for value in values:
        if value.subject:
            page.add(" in ".join(value.subjects), 4, right=shown(value))


def _add_step(
    page: Page, step: Step, indent: int, seen: set[Step], within: Step | None = None
) -> None:
    if step in seen:
        return
    seen.add(step)
    is_elsewhere = within and step.subject and step.subjects != within.subjects
    name = f"{step.symbol} of {step.subject}" if is_elsewhere else step.symbol
    page.add(_equation(step, name), indent, 4, right=step.clause if within else "")
    for remark in remarks_on(step):
        page.add(remark, indent + 4, style="dim")
    for used in step.uses:
        _add_step(page, used, min(indent + 2, _DEEPEST_INDENT), seen, step)


def _equation(step: Step, name: str) -> str:
    has_value = step.value is not None
    result = value_of(step) if has_value else LABELS[step.flagged_as]
    syntax = step.used_wording.syntax
    if syntax is None:
        return f"{name} = {result}{_origin(step)}"
    formula = show(syntax, times="·")
    numbers = step.substituted(
        lambda used, bare: None if isinstance(used.value, list) else value_of(used, bare), "·"
    )
    is_of_rule = step.key is None and step.symbol in _OPENINGS
    if is_of_rule or isinstance(step.value, bool):
        has_numbers = any(isinstance(used.value, float) for used, _ in step.shown.values())
        answer = {True: "yes", False: "no"}.get(step.value, result)
        opening = _OPENINGS[step.symbol] if is_of_rule else f"{name}:"
        return f"{opening} {formula}{f'; {numbers}' * has_numbers}: {answer}"
    return " = ".join(dict.fromkeys((name, formula, numbers, result)))


def _origin(step: Step) -> str:
    if step.absent:
        return f": add {step.field}"
    is_repeat = step.written == step.value or glued(step.written) == value_of(step)
    notes = [
        "stated" * step.replaces_derived,
        "" if is_repeat else step.written,
        step.source,
        "default" * step.is_default,
        step.method,
    ]
    return f" ({', '.join(filter(None, notes))})" if any(notes) else ""


def remarks_on(step: Step) -> list[str]:
    remarks = []
    if step.branch:
        when, title = step.branch.wording.when, step.branch.wording.title
        reason = (
            f"since not: {'; '.join(step.branch.rejected)}"
            if when is None
            else f"since {show(when)}"
        )
        remarks.append(f"case {step.branch.number}{f' ({title})' * bool(title)}, {reason}")
    if step.terms and isinstance(step.value, float):
        is_count = step.formula.startswith("count(")
        terms = [
            f"{term.subject}" + f" {glued(show_quantity(term.value, step.unit))}" * (not is_count)
            for term in step.terms
        ]
        remarks.append(f"of {some(terms, 20)}")
    for name, (table, rows) in step.tables.items():
        used = "; ".join(", ".join(table.rows[row]) for row in sorted(rows))
        remarks.append(f"table {name} ({', '.join(table.headings)}): {used}")
    remarks += [f"confidence: {mark}" for mark in sorted(step.confidences - {"rule-text"})]
    remarks += [f"assumed: {step.assumed}"] * bool(step.assumed)
    remarks += [f"safer reading: {step.doubt}"] * bool(step.doubt)
    return remarks + step.reasons
