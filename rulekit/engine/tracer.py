"""Builds the steps behind one row, when they are asked for, from the columns already computed."""

from datetime import date
from functools import partial
from typing import Any

import numpy as np

from rulekit.engine.steps import Absent, Branch, Step, Term, in_order
from rulekit.facts.column import ERROR, MISSING, Column
from rulekit.facts.derived import DERIVATIONS
from rulekit.facts.tables import Cell, Facts, Table
from rulekit.files.nodes import Scalar
from rulekit.formula.aggregates import Aggregate
from rulekit.formula.frames import Frame
from rulekit.formula.logic import Choice, Guarded
from rulekit.formula.lookups import Lookup
from rulekit.formula.nodes import Node, Retyped, Scale, Shared
from rulekit.formula.printer import show
from rulekit.formula.references import Definition, Read, Use
from rulekit.formula.stated import StatedOr
from rulekit.formula.types import Type, type_of
from rulekit.units.registry import Unit

_NO_POSITION = "is needed as one position, but the member has an extent"


class Tracer:
    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self._steps: dict[tuple[object, ...], Step] = {}
        self._shared: set[tuple[Step, Node, Frame, int]] = set()

    def roots(self, node: Node, frame: Frame, row: int) -> list[Step]:
        return list(self._holding(node, frame, row).uses)

    def _holding(self, node: Node, frame: Frame, row: int, flags: int = 0) -> Step:
        holder = Step("", (), None, flags)
        self._visit(node, frame, row, holder)
        return holder

    def _visit(self, node: Node, frame: Frame, row: int, step: Step) -> Step | None:
        """Add what `node` rests on to `step`. Returns the node's own step, if it has one."""
        own = None
        if isinstance(node, Shared):
            if (step, node, frame, row) in self._shared:
                return None
            self._shared.add((step, node, frame, row))
        if isinstance(node, Definition):
            own = self._definition(node, frame, row)
        elif isinstance(node, Read) and (cell := node.cell(frame, row)):
            own = self._field(cell, show(node.syntax) if node.syntax else node.path)
            if node.holder:
                self._visit(node.holder, frame, row, step)
        else:
            grounds = list(node.grounds(frame, row))
            found = [self._visit(*ground, step) for ground in grounds]
            if isinstance(node, Use) and grounds and grounds[-1][0] is node.definition:
                own = found[-1]
            elif isinstance(node, Lookup) and (rows := node.rows_used(frame, row)):
                step.tables.setdefault(node.table.name, (node.table, set()))[1].update(rows)
            elif isinstance(node, Choice) and step.flags & MISSING:
                step.uses.update(dict.fromkeys(self._lacked_either_way(node, frame, row)))
            if step.flags and (flags := frame.value(node).flags_at(row)):
                for inner, its_frame, its_row in grounds:
                    flags &= ~its_frame.value(inner).flags_at(its_row)
                if flags and (fault := node.fault(frame, row)):
                    (step.missing if flags == MISSING else step.reasons).append(fault)
        if own:
            step.uses[own] = None
            if node.syntax is not None:
                step.shown[id(node.syntax)] = own, node.is_bare
        return own

    def _lacked_either_way(self, choice: Choice, frame: Frame, row: int) -> list[Step]:
        """A condition that lacks data hides the cases, but what they all lack matters too."""
        taken, tried = choice.taken(frame, row)
        if taken is not None or frame.value(tried[-1][0]).flags_at(row) != MISSING:
            return []
        common: dict[str, Step] | None = None
        for _, value in choice.branches[len(tried) - 1 :]:
            if not frame.value(value).flags_at(row) & MISSING:
                return []
            steps = in_order(self._holding(value, frame, row, MISSING).uses, only_flagged=True)
            own = {step.field: step for step in steps if step.absent}
            common = own if common is None else {k: s for k, s in common.items() if k in own}
        return list((common or {}).values())

    def _definition(self, definition: Definition, frame: Frame, row: int) -> Step:
        if (step := self._steps.get((definition, frame, row))) is not None:
            return step
        column, unit = frame.value(definition), definition.shown_unit
        subjects = tuple(dict.fromkeys(frame.subjects(row)))
        step = self._step(definition.name, subjects, column, row, definition.type, unit, 1.0)
        self._steps[definition, frame, row] = step
        step.wording, step.key, step.doubt = definition.wording, definition.key, definition.doubt
        if definition.key in frame.run.givens:
            return step
        body, is_read = definition.body, definition.is_read
        if isinstance(body, StatedOr):
            is_read = body.is_stated(frame, row)
            body = body.stated if is_read else body.derived
        whole = body
        if isinstance(body, Guarded):
            body, is_read = body.children[0], False
        read = body.children[0] if isinstance(body, Scale | Retyped) else body
        if is_read and isinstance(read, Read) and (cell := read.cell(frame, row)):
            step.wording = step.wording._replace(syntax=None, confidence="")
            if read.holder:
                self._visit(read.holder, frame, row, step)
            self._describe(step, cell)
            step.replaces_derived |= isinstance(definition.body, StatedOr)
            return step
        index = body.taken(frame, row)[0] if isinstance(body, Choice) else None
        if definition.cases and index is not None:
            earlier = tuple(case.when for case in definition.cases[:index] if case.when)
            step.branch = Branch(index + 1, definition.cases[index], earlier)
        self._visit(whole, frame, row, step)
        if isinstance(read, Aggregate):
            step.shown.clear()  # each of its parts has a value for every member
            if not step.flags:
                factor = body.factor if isinstance(body, Scale) else 1.0
                step.terms = [self._term(*term, factor) for term in read.terms(frame, row)]
        return step

    def _term(self, node: Node, frame: Frame, row: int, factor: float) -> Term:
        raw = frame.value(node).value_at(row)
        value = bool(raw) if node.type.name == "truth" else tidy(raw * factor)
        return Term(frame.subjects(row)[-1], value, partial(self._holding, node, frame, row))

    def _field(self, cell: Cell, symbol: str) -> Step:
        table, path, row = cell = _own_cell(*cell)
        if (step := self._steps.get((*cell, symbol))) is None:
            field, subject = table.fields[path], table.subject(row)
            type, unit = type_of(field, table.kind, path), field.unit
            subjects = () if subject is None else (subject,)
            step = self._step(symbol, subjects, table.column(path), row, type, unit, unit.factor)
            self._steps[*cell, symbol] = step
            self._describe(step, cell)
        return step

    def _describe(self, step: Step, cell: Cell) -> None:
        table, path, row = _own_cell(*cell)
        origin, vessel = table.origin(path, row), self.facts.vessel
        step.field, step.method, step.is_default = origin.label, origin.method, origin.is_default
        for need in origin.needs:
            step.uses[self._field(need, need[1])] = None
        if origin.node is not None:
            step.source = vessel.source(origin.node)
            step.assumed = vessel.assumptions.reason(origin.label)
            ways = DERIVATIONS.get((table.kind, path), ())
            step.replaces_derived = any(not way.is_fallback for way in ways)
            if isinstance(origin.node, Scalar):
                unit = origin.node.heading.unit if origin.node.text[-1:].isdigit() else ""
                step.written = f"{origin.node.text} {unit}".strip()
        elif origin.failure:
            step.missing += origin.failure.missing
            step.reasons += [] if step.missing else [vessel.one_line(origin.failure.problem)]
        elif step.flags == MISSING and not origin.needs:
            step.missing.append(origin.label)
            member = table.member(row)
            source = vessel.source(table.records.nodes[member])
            is_list = table.fields[path].type == "list"
            step.absent = Absent(table.records.label(member), source, path, is_list)
        elif step.flags and not any(used.flags for used in step.uses):
            cause = f"cannot be derived from these inputs ({origin.method})"
            step.reasons.append(f"{origin.label} {cause if step.flags & ERROR else _NO_POSITION}")

    def _step(
        self,
        symbol: str,
        subjects: tuple[str, ...],
        column: Column,
        row: int,
        type: Type,
        unit: Unit,
        factor: float,
    ) -> Step:
        """`factor` takes the column's numbers to `unit`. Series and curves are always in SI."""
        step = Step(symbol, subjects, None, column.flags_at(row))
        step.unit, raw = unit, column.value_at(row)
        if type.name == "number":
            step.value = tidy(raw / factor) if np.isfinite(raw) else None
        elif type.name == "truth" and symbol == "scope" and not step.flags & (MISSING | ERROR):
            step.value = bool(raw)
        elif step.flags:
            pass
        elif type.name in ("series", "curve"):
            values = raw if type.name == "series" else raw[1]
            step.value = [tidy(value / unit.factor) for value in values]
            if type.name == "curve":
                step.along = [tidy(x / type.along.factor) for x in raw[0]], type.along
        else:
            step.value = self._plain(raw, column, type)
        return step

    def _plain(self, raw: Any, column: Column, type: Type) -> Any:
        if type.name == "truth":
            return bool(raw)
        if type.name == "text":
            return self.facts.words.texts[raw]
        if type.name == "date":
            return date.fromordinal(int(raw)).isoformat()
        if type.name == "member":
            return column.table.subject(int(raw))
        if type.name == "list":  # its length
            return int(np.diff(column.table.records.starts[raw : raw + 2])[0])
        return str(raw)


def _own_cell(table: Table, path: str, row: int) -> Cell:
    """A field that is the same all along a member is the member's, not one place's."""
    return (table, path, row) if table.varies(path) else (table.members, path, table.member(row))


def tidy(value: float) -> float:
    """Without the noise in the last digit that a change of unit leaves."""
    return float(f"{value:.15g}") + 0.0
