"""The JSON report. docs/report.md describes it."""

import json
from collections.abc import Iterable
from typing import Any

from rulekit.engine import status
from rulekit.engine.assessment import Assessment
from rulekit.engine.check import Report
from rulekit.engine.results import Figures, Result, Value
from rulekit.engine.steps import Step
from rulekit.files.validation import FORMAT
from rulekit.formula.printer import show
from rulekit.problems import Problem
from rulekit.report.comparison import compared
from rulekit.report.figures import Record
from rulekit.units.registry import Unit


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
    steps = _Steps()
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
    return record | {"steps": steps.records}


def values_record(report: Report, values: Iterable[Value]) -> Record:
    steps = _Steps()
    record = {"format": FORMAT, **_heading(report)}
    record["warnings"] = [report.vessel.one_line(problem) for problem in report.input_problems]
    return record | {"values": [_value(value, steps) for value in values], "steps": steps.records}


def problem_record(problem: Problem) -> Record:
    keys = ("file", "line", "column", "message", "remedy")
    return {key: getattr(problem, key) or None for key in keys}


def _heading(report: Report) -> Record:
    vessel = report.vessel
    return {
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
        "not_covered": spec.not_covered or [],
    }


def _quantity(value: Any, unit: Unit) -> Record | None:
    return None if value is None else {"value": value, "unit": unit.text}


def _figures(figures: Figures | None) -> Record:
    if figures is None:
        return dict.fromkeys(("actual", "relation", "required", "utilisation"))
    return {
        "actual": _quantity(figures.actual, figures.unit),
        "relation": figures.relation,
        "required": _quantity(figures.required, figures.unit),
        "utilisation": figures.utilisation,
    }


def _result(result: Result, steps: "_Steps") -> Record:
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
    }
    rule = result.outcome.rule
    if len(result.subjects) > 1:
        record["subjects"] = list(result.subjects)
    if len(rule.limits) > 1 and result.limits:
        record["limits"] = [
            {"title": f.limit.title or None, "status": f.status, **_figures(f)}
            for f in result.limits
        ]
    return record | _present(
        reason=result.reason,
        note=result.status != "not-applicable" and rule.spec.note,
        drawing=result.drawing,
        acceptance=result.acceptance
        and result.acceptance.model_dump(exclude_none=True, warnings=False),
    )


def _value(value: Value, steps: "_Steps") -> Record:
    step = value.step
    return {
        "ruleset": value.ruleset,
        "edition": value.edition,
        "symbol": value.symbol,
        "title": step.wording.title or None,
        "clause": step.clause or None,
        "subject": value.subject,
        "value": _quantity(step.value, step.unit),
        "status": value.status,
        "missing": value.missing,
        "trace": steps.indices(value.trace),
    } | _present(reason=value.reason, subjects=len(value.subjects) > 1 and list(value.subjects))


def _present(**entries: Any) -> Record:
    return {key: value for key, value in entries.items() if value}


class _Steps:
    def __init__(self) -> None:
        self.records: list[Record] = []
        self._indices: dict[Step, int] = {}

    def indices(self, trace: list[Step]) -> list[int]:
        for step in trace:
            if step not in self._indices:
                self._indices[step] = len(self.records)
                self.records.append(self._record(step))
        return [self._indices[step] for step in trace]

    def _record(self, step: Step) -> Record:
        record: Record = {
            "symbol": step.symbol,
            "subject": step.subject,
            "value": _quantity(step.value, step.unit),
        }
        if formula := step.formula:
            wording = step.used_wording
            record |= {
                "formula": formula,
                "clause": step.clause or None,
                "empirical": wording.is_empirical,
            }
            record["substituted"] = step.substituted(_exactly)
        branch = step.branch and {
            "case": step.branch.number,
            "when": None if step.branch.wording.when is None else show(step.branch.wording.when),
            "title": step.branch.wording.title or None,
            "rejected": step.branch.rejected,
        }
        tables = [
            {
                "table": name,
                "columns": table.headings,
                "rows": [table.rows[row] for row in sorted(rows)],
            }
            for name, (table, rows) in step.tables.items()
        ]
        return record | _present(
            title=step.wording.title,
            subjects=len(step.subjects) > 1 and step.subjects,
            status=step.flags and status.STATUSES[int(status.of_flags(step.flags))],
            reason="; ".join(step.reasons),
            along=step.along and _quantity(*step.along),
            uses=[self._indices[used] for used in step.uses],
            branch=branch,
            terms=[{"subject": name, "value": value} for name, value in step.terms or ()],
            tables=tables,
            confidence=step.used_wording.confidence or step.wording.confidence,
            doubt=step.doubt,
            field=step.field,
            source=step.source,
            written=step.written,
            stated=step.replaces_derived,
            derived=step.method,
            default=step.is_default,
            assumed=step.assumed,
        )


def _exactly(step: Step, is_bare: bool) -> str | None:
    """A value as the language writes it, so that the substituted formula can be evaluated."""
    if isinstance(step.value, float):
        digits = repr(step.value).removesuffix(".0")
        return digits if is_bare or not step.unit.text else f"{digits} [{step.unit.text}]"
    return step.literal
