"""The JSON report. docs/report.md describes it."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

from rulekit import __version__
from rulekit.engine.assessment import Assessment
from rulekit.engine.check import Report
from rulekit.engine.results import Figures, Result, Value
from rulekit.files.validation import FORMAT
from rulekit.problems import Problem
from rulekit.report.comparison import compared
from rulekit.report.figures import Record
from rulekit.report.json_steps import Steps, present, quantity
from rulekit.report.seals import sealed


def serialise(record: Any) -> str:
    """One line for each entry of a top-level list: compact, and still fit for diff and grep."""
    encode = json.JSONEncoder(allow_nan=False).encode

    def block(value: Any) -> str:
        if not isinstance(value, list) or not value:
            return encode(value)
        return "[\n" + ",\n".join(f"    {encode(entry)}" for entry in value) + "\n  ]"

    lines = (f"  {encode(key)}: {block(value)}" for key, value in record.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def report_record(report: Report, results: Iterable[Result] | None = None) -> Record:
    """With `results`, only those, as `explain` gives them."""
    steps = Steps()
    record = {"format": FORMAT, "verdict": report.verdict, **_heading(report)}
    record |= {"counts": report.counts, "unchecked": report.unchecked}
    record["results"] = [
        _result(r, steps) for r in (report.results if results is None else results)
    ]
    record["values"] = [_value(value, steps) for value in report.values if results is None]
    record["comparison"] = [
        {
            "topic": topic,
            "subject": subject,
            "rulesets": [
                {"ruleset": r.ruleset, "rule": r.rule, "status": r.status, **_figures(r.governing)}
                for r in own.values()
            ],
        }
        for (topic, subject), own in compared(report).items()
    ]
    return sealed(record | present(partial=results is not None) | {"steps": steps.records})


def values_record(report: Report, values: Sequence[Value]) -> Record:
    steps = Steps()
    record = {"format": FORMAT, **_heading(report)}
    record["warnings"] = [report.vessel.one_line(problem) for problem in report.input_problems]
    record["values"] = [_value(value, steps) for value in values]
    return sealed(record | present(partial=values != report.values) | {"steps": steps.records})


def problem_record(problem: Problem) -> Record:
    keys = ("file", "line", "column", "message", "remedy")
    return {key: getattr(problem, key) or None for key in keys}


def _heading(report: Report) -> Record:
    vessel = report.vessel
    return {
        "generator": f"rulekit {__version__}",
        "vessel": vessel.name,
        "files": [
            {"path": vessel.file_label(d.path), "sha256": d.sha256} for d in vessel.documents()
        ],
        "rulesets": [_ruleset(assessment) for assessment in report.assessments],
        "warnings": report.warnings,
        "assumed": [{"field": a.field, "reason": a.reason} for a in vessel.assumptions.entries],
    }


def _ruleset(assessment: Assessment) -> Record:
    edition, spec = assessment.edition, assessment.edition.spec
    return {
        "id": edition.id,
        "edition": edition.edition,
        "sha256": edition.sha256,
        "title": spec.title,
        "source": spec.source,
        "notice": spec.notice,
        "why": assessment.chosen.why,
        "in_force": assessment.chosen.covers_date,
        "not_covered": spec.not_covered or [],
    }


def _figures(figures: Figures | None) -> Record:
    if figures is None:
        return dict.fromkeys(("actual", "relation", "required", "utilisation"))
    return {
        "actual": quantity(figures.actual, figures.unit),
        "relation": figures.relation,
        "required": quantity(figures.required, figures.unit),
        "utilisation": figures.utilisation,
    }


def _result(result: Result, steps: Steps) -> Record:
    record: Record = {
        "ruleset": result.ruleset,
        "edition": result.edition,
        "rule": result.rule,
        "clause": result.clause,
        "title": result.title,
        "subject": result.subject,
        "status": result.status,
        **_figures(result.governing),
        "advisory": result.advisory,
        "confidence": result.confidence,
        "missing": result.missing,
        "trace": steps.indices(result.trace),
        "roots": steps.indices(result.roots),
    }
    rule = result.outcome.rule

    def grounds(figures: Figures | None) -> Record:
        if figures is None or figures.relation is None:
            return {}
        (step,) = steps.indices([result.requirement(figures.limit)])
        return {"step": step} | present(tolerance=rule.spec.tolerance and rule.spec.tolerance.text)

    record |= grounds(result.governing)
    if len(result.subjects) > 1:
        record["subjects"] = list(result.subjects)
    if len(rule.limits) > 1 and result.limits:
        record["limits"] = [
            {"title": f.limit.title or None, "status": f.status, **_figures(f), **grounds(f)}
            for f in result.limits
        ]
    return record | present(
        gap=result.is_gap,
        reason=result.reason,
        note=result.status != "not-applicable" and rule.spec.note,
        drawing=result.drawing,
        acceptance=result.acceptance
        and result.acceptance.model_dump(exclude_none=True, warnings=False),
    )


def _value(value: Value, steps: Steps) -> Record:
    step = value.step
    return {
        "ruleset": value.ruleset,
        "edition": value.edition,
        "symbol": value.symbol,
        "title": step.wording.title or None,
        "clause": step.clause or None,
        "subject": value.subject,
        "value": quantity(step.value, step.unit),
        "status": value.status,
        "missing": value.missing,
        "trace": steps.indices(value.trace),
        "roots": steps.indices(value.roots),
    } | present(reason=value.reason, subjects=len(value.subjects) > 1 and list(value.subjects))
