"""What a check found: a result for each rule and member, and the reported values."""

import math
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from rulekit.engine import status
from rulekit.engine.outcome import Gap, Outcome
from rulekit.engine.steps import Step, in_order
from rulekit.engine.tracer import Tracer, tidy
from rulekit.formula.frames import Frame
from rulekit.formula.nodes import Node
from rulekit.rules.edition import Edition
from rulekit.rules.model import CONFIDENCES
from rulekit.rules.rule import Limit
from rulekit.rules.symbols import Symbol
from rulekit.units.registry import NO_UNIT, Unit, quantity
from rulekit.vessel.model import Acceptance

if TYPE_CHECKING:
    import pint


class Figures(NamedTuple):
    """One limit of a result. The numbers are in `unit`, and None where they are not known."""

    limit: Limit
    status: str
    actual: float | None = None
    relation: str | None = None
    required: float | None = None
    unit: Unit = NO_UNIT
    utilisation: float | None = None


class Traced:
    """Whatever rests on steps. They are built on first use."""

    def __init__(
        self, edition: Edition, tracer: Tracer, frame: Frame, row: int, reason: str
    ) -> None:
        self.ruleset, self.edition = edition.id, edition.edition
        self._tracer, self._frame, self._row, self._reason = tracer, frame, row, reason
        self.subjects = frame.subjects(row)
        self.subject = self.subjects[0] if self.subjects else None
        self.status = ""

    def _grounds(self) -> list[Node]:
        raise NotImplementedError

    @cached_property
    def roots(self) -> list[Step]:
        found = (self._tracer.roots(node, self._frame, self._row) for node in self._grounds())
        return [step for steps in found for step in steps]

    @property
    def trace(self) -> list[Step]:
        return in_order(self.roots)

    @property
    def missing(self) -> list[str]:
        flagged = in_order(self.roots, only_flagged=True)
        return list(dict.fromkeys(field for step in flagged for field in step.missing))

    @property
    def reason(self) -> str | None:
        """Why it is out of scope or an error."""
        flagged = in_order(self.roots, only_flagged=True)
        own = [self._reason] if self._reason and self.status == "out-of-scope" else []
        return "; ".join(dict.fromkeys(own + [r for step in flagged for r in step.reasons])) or None


class Result(Traced):
    """One rule for one member. docs/python.md lists the public attributes."""

    def __init__(
        self, edition: Edition, tracer: Tracer, outcome: Outcome, index: int | Gap, reason: str = ""
    ) -> None:
        self._gap = index if isinstance(index, Gap) else None
        if isinstance(index, Gap):
            super().__init__(edition, tracer, outcome.run.frame(), 0, reason)
        else:
            super().__init__(edition, tracer, outcome.frame, outcome.row(index), reason)
        self.status = status.STATUSES[
            index.status if isinstance(index, Gap) else outcome.statuses[index]
        ]
        self.outcome = outcome
        rule = outcome.rule
        self.rule, self.clause, self.title = rule.id, rule.clause, rule.title
        self.advisory = rule.is_advisory
        self.acceptance: Acceptance | None = None

    def __repr__(self) -> str:
        return f"<Result {self.rule} {self.subject!r}: {self.status}>"

    @cached_property
    def _is_judged(self) -> bool:
        when = self.outcome.rule.when
        if self._gap or not self.outcome.limit_statuses:
            return False
        applies = when and self._frame.value(when)
        return not applies or (applies.value_at(self._row) and not applies.flags_at(self._row))

    @cached_property
    def limits(self) -> list[Figures]:
        """The limits that apply or may apply, the governing one first."""
        if not self._is_judged:
            return []
        limits = (self._figures(index) for index in range(len(self.outcome.rule.limits)))
        return sorted(
            (figures for figures in limits if figures.status != "not-applicable"),
            key=lambda f: (-status.STATUSES.index(f.status), -(f.utilisation or 0)),
        )

    def _figures(self, index: int) -> Figures:
        frame, row, outcome = self._frame, self._row, self.outcome
        limit, codes = outcome.rule.limits[index], outcome.limit_statuses[index]
        name = status.STATUSES[codes[row] if codes.ndim else codes]
        if not limit.figures or (limit.when and frame.value(limit.when).flags_at(row)):
            return Figures(limit, name)
        sides = (
            frame.value(side).value_at(row) * limit.figures.factor
            for side in limit.figures.children
        )
        actual, required = (tidy(value) if math.isfinite(value) else None for value in sides)
        ratio = float(outcome.utilisations[index][row])
        # Within the tolerance of a comparison a pass may be a hair above 1.
        ratio = min(ratio, 1.0) if name == "pass" and not math.isnan(ratio) else ratio
        return Figures(
            limit,
            name,
            actual,
            limit.figures.relation,
            required,
            limit.figures.shown_unit,
            None if math.isnan(ratio) else tidy(ratio),
        )

    def _grounds(self) -> list[Node]:
        if self._gap:
            return list(self._gap.grounds)
        rule = self.outcome.rule
        grounds: list[Node | None] = [rule.when]
        if self._is_judged:
            grounds += self.outcome.guards if self.limits else []
            applying = [figures.limit for figures in self.limits]
            for limit in rule.limits:
                is_sure = not (limit.when and self._frame.value(limit.when).flags_at(self._row))
                grounds += [limit.when, limit.holds if is_sure and limit in applying else None]
        return [node for node in grounds if node]

    @property
    def missing(self) -> list[str]:
        return [*(self._gap.missing if self._gap else ()), *super().missing]

    @property
    def is_gap(self) -> bool:
        """It stands for members that are not described."""
        return self._gap is not None

    def requirement(self, limit: Limit) -> Step:
        return self._tracer.roots(limit.holds, self._frame, self._row)[0]

    def fitted_step(self, limit: Limit) -> Step | None:
        """The step of what is fitted, if a limit's left side is one symbol or field."""
        shown = (
            self.requirement(limit).shown.get(id(limit.figures.sides[0])) if limit.figures else None
        )
        return shown[0] if shown else None

    @property
    def drawing(self) -> str | None:
        for rows in self._frame.members.values():
            row = self._row if rows.values is None else int(rows.values[self._row])
            drawing: str = rows.table.records.nodes[rows.table.member(row)].text("drawing")
            return drawing or None
        return None

    @property
    def governing(self) -> Figures | None:
        return self.limits[0] if self.limits else None

    @property
    def actual(self) -> "pint.Quantity[Any] | None":
        figures = self.governing
        return (
            None
            if not figures or figures.actual is None
            else quantity(figures.actual, figures.unit)
        )

    @property
    def required(self) -> "pint.Quantity[Any] | None":
        figures = self.governing
        return (
            None
            if not figures or figures.required is None
            else quantity(figures.required, figures.unit)
        )

    @property
    def relation(self) -> str | None:
        return self.governing.relation if self.governing else None

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    @property
    def confidence(self) -> str:
        """The least trusted of the rule and the steps that this result rests on."""
        marks = {mark for step in self.trace for mark in step.confidences}
        return max({self.outcome.rule.confidence, *marks}, key=CONFIDENCES.index)


class Value(Traced):
    """A reported symbol. `status` is "computed", or why it cannot be relied on."""

    chapter = ""

    def __init__(
        self,
        edition: Edition,
        tracer: Tracer,
        frame: Frame,
        row: int,
        nodes: list[Node],
        reason: str,
    ) -> None:
        super().__init__(edition, tracer, frame, row, reason)
        self._nodes = nodes
        self.step = self.roots[-1]
        self.symbol = self.step.symbol
        flags = 0
        for step in self.roots:
            flags |= step.flags
        code = status.OUT_OF_SCOPE if reason else int(status.of_flags(flags))
        self.status = "computed" if code == status.PASS else status.STATUSES[code]

    def __repr__(self) -> str:
        return f"<Value {self.symbol} {self.subject!r}: {self.value}>"

    def _grounds(self) -> list[Node]:
        return self._nodes

    @property
    def remarks(self) -> list[str]:
        """Its range of validity and its note, as the ruleset words them."""
        if not isinstance(symbol := self.step.key, Symbol):
            return []
        ranges = [f"Valid where {scope.require.text.strip()}." for scope in symbol.spec.scope or ()]
        return [*ranges, *filter(None, [symbol.spec.note])]

    @property
    def value(self) -> Any:
        """A pint quantity; or text, a truth value, or None if it could not be computed."""
        value = self.step.value
        return quantity(value, self.step.unit) if isinstance(value, float | list) else value
