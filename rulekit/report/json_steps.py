"""The steps of a JSON report, each with all that is needed to work it out again."""

from collections.abc import Iterable
from math import isnan
from typing import Any

from rulekit.engine.steps import Step
from rulekit.engine.tracer import tidy
from rulekit.formula.lookups import RuleTable, TableColumn
from rulekit.formula.printer import show
from rulekit.formula.tree import Syntax, descend
from rulekit.report.figures import Record
from rulekit.units.registry import Unit


def quantity(value: Any, unit: Unit) -> Record | None:
    return None if value is None else {"value": value, "unit": unit.text}


def present(**entries: Any) -> Record:
    return {key: value for key, value in entries.items() if value}


class Steps:
    def __init__(self) -> None:
        self.records: list[Record] = []
        self._indices: dict[Step, int] = {}
        self._parts: dict[int, tuple[Syntax, dict[int, Syntax]]] = {}

    def indices(self, trace: Iterable[Step]) -> list[int]:
        """A step's grounds must come before it."""
        found = []
        for step in trace:
            if step not in self._indices:
                self.records.append(self._record(step))
                self._indices[step] = len(self.records) - 1
            found.append(self._indices[step])
        return found

    def _inputs(self, step: Step, *formulas: Syntax | None) -> dict[str, int]:
        inputs = {}
        for formula in filter(None, formulas):
            if id(formula) not in self._parts:
                self._parts[id(formula)] = formula, {id(part): part for part in descend(formula)}
            parts = self._parts[id(formula)][1]
            for key, (used, _) in step.shown.items():
                if key in parts and used in self._indices:
                    inputs[show(parts[key])] = self._indices[used]
        return inputs

    def _record(self, step: Step) -> Record:
        wording = step.used_wording
        record: Record = {
            "symbol": step.symbol,
            "subject": step.subject,
            "value": quantity(step.value, step.unit),
        }
        if formula := step.formula:
            record |= {
                "formula": formula,
                "clause": step.clause or None,
                "empirical": wording.is_empirical,
                "substituted": step.substituted(_exactly),
            }
        terms = [
            {"subject": term.subject, "value": term.value}
            | present(inputs=self._inputs(term.grounds(), wording.syntax))
            for term in step.terms or ()
        ]
        conditions = (*step.branch.earlier, wording.when) if step.branch else ()
        return record | present(
            title=step.wording.title,
            subjects=len(step.subjects) > 1 and list(step.subjects),
            status=step.flags and step.flagged_as,
            reason="; ".join(step.reasons),
            along=step.along and quantity(*step.along),
            uses=[self._indices[used] for used in step.uses],
            inputs=self._inputs(step, wording.syntax, *conditions),
            branch=_branch(step),
            terms=terms,
            tables=[_table(table, sorted(rows)) for table, rows in step.tables.values()],
            confidence=wording.confidence or step.wording.confidence,
            doubt=step.doubt,
            field=step.field,
            source=step.source,
            written=step.written,
            stated=step.replaces_derived,
            derived=step.method,
            default=step.is_default,
            assumed=step.assumed,
        )


def _branch(step: Step) -> Record | None:
    if not (branch := step.branch):
        return None
    when = branch.wording.when
    bare = [
        show(condition)
        for condition in filter(None, (*branch.earlier, when))
        if any(step.shown.get(id(part), (None, False))[1] for part in descend(condition))
    ]
    return {
        "case": branch.number,
        "when": when and show(when),
        "title": branch.wording.title or None,
        "rejected": list(branch.rejected),
    } | present(bare=bare)


def _table(table: RuleTable, rows: list[int]) -> Record:
    def cells(column: TableColumn, places: Iterable[int]) -> Record:
        found = [column.cells[place] for place in places]
        if column.type.name == "number":
            found = [None if isnan(cell) else tidy(cell / column.unit.factor) for cell in found]
        return {"name": column.name, "value": found, "unit": column.unit.text}

    return {
        "table": table.name,
        "columns": list(table.headings),
        "rows": [list(table.rows[row]) for row in rows],
        "keys": table.keys,
        "cells": [cells(column, rows) for column in table.columns],
    } | present(
        across=table.across and cells(table.across, range(len(table.across.cells))),
        bands=table.bands,
        below=table.below,
        above=table.above,
    )


def _exactly(step: Step, is_bare: bool) -> str | None:
    """A value as the language writes it, so that the substituted formula can be evaluated."""
    if isinstance(step.value, float):
        digits = repr(step.value).removesuffix(".0")
        return digits if is_bare or not step.unit.text else f"{digits} [{step.unit.text}]"
    return step.literal
