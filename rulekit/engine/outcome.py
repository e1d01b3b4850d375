"""One rule, evaluated for all of its members at once."""

from collections.abc import Iterable
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np

from rulekit.engine import status
from rulekit.facts.column import Array, Column, Flags, either, is_clear, spread
from rulekit.formula.frames import Frame, Run
from rulekit.formula.logic import Compare, failing, holding
from rulekit.formula.nodes import Node
from rulekit.rules.rule import Expected, Limit, Rule, Variables

_FAIL_TO_PASS = np.uint8(status.FAIL - status.PASS)


class Gap(NamedTuple):
    """A result without a member: the list is absent or empty, or lacks a kind that it must have."""

    status: int
    missing: tuple[str, ...] = ()
    grounds: tuple[Node, ...] = ()


def frame_of(run: Run, variables: Variables, nodes: Iterable[Node]) -> Frame:
    """A list is opened out into places only if one of the nodes can tell them apart."""
    placed = {name for node in nodes for name in node.placed}
    tables = ((name, run.facts.root.child(kind)) for name, kind in variables)
    return run.frame(tuple((name, t.places if name in placed else t) for name, t in tables))


def member_of_each_row(frame: Frame) -> Array | None:
    """None if every row is a member of its own, as it is unless one has an extent."""
    if all(rows.table.owners is None for rows in frame.members.values()):
        return None
    members: Array = np.zeros(frame.size, np.intp)
    for name in frame.members:
        rows = frame.rows_of(name)
        owners = rows.values if rows.table.owners is None else rows.table.owners[rows.values]
        members = members * rows.table.members.size + owners
    return members


def worst_rows(members: Array, *ranks: Array) -> Array:
    """For each member, its row that ranks highest; the last rank counts most."""
    order = np.lexsort((-np.arange(len(members)), *ranks, members))
    rows: Array = order[np.flatnonzero(np.diff(members[order], append=-1))]
    return rows


class Outcome:
    """`statuses` has an entry for each member, and `rows` the row of `frame` that governs it."""

    def __init__(self, rule: Rule, run: Run, flags: int = 0, guards: list[Node] | None = None):
        self.rule, self.run = rule, run
        self.frame = frame = frame_of(run, rule.variables, rule.conditions)
        self.guards: list[Node] = []
        self._applies = frame.size and (not rule.when or holding(frame.value(rule.when)).any())
        if self._applies:
            self.guards = rule.guards if guards is None else guards
            self.frame = frame = frame_of(run, rule.variables, rule.roots)
        self.limit_statuses: list[Any] = []
        self.statuses = np.zeros(0, np.uint8)
        self.rows: Array | None = None
        if frame.size:
            self.statuses = self._row_statuses = spread(self._judge(flags), frame.size)
            if (members := member_of_each_row(frame)) is not None:
                self.rows = worst_rows(members, self._nearness(), self.statuses)
                self.statuses = self.statuses[self.rows]
        self.gaps = self._gaps()

    def row(self, index: int) -> int:
        return index if self.rows is None else int(self.rows[index])

    def statuses_along(self, index: int) -> list[str]:
        """Each status that a member has at any place, by any limit."""
        members = member_of_each_row(self.frame)
        rows = [index] if members is None else np.flatnonzero(members == members[self.row(index)])
        applies = self._row_statuses[rows] > 0
        codes = (
            spread(own, self.frame.size)[rows][applies]
            for own in (self._row_statuses, *self.limit_statuses)
        )
        return [status.STATUSES[code] for code in np.unique(np.concatenate(list(codes)))]

    def _judge(self, flags: Flags) -> Any:
        if not self._applies:
            applies = self.rule.when and self.frame.value(self.rule.when)
            return _where_it_applies(applies, np.uint8(status.NOT_APPLICABLE))
        statuses, self.limit_statuses = judge(self.rule, self.frame, flags, self.guards)
        return statuses

    @cached_property
    def nearness(self) -> Array:
        return self._nearness() if self.rows is None else self._nearness()[self.rows]

    def _nearness(self) -> Array:
        """How near each row is to failing, or how far past, by its governing limit."""
        nearness = np.full(self.frame.size, -np.inf)
        limits = self.rule.limits if self.limit_statuses else []
        for limit, statuses in zip(limits, self.limit_statuses, strict=True):
            if limit.judged:
                fitted, bound = (self.frame.value(side).values for side in limit.judged.children)
                with np.errstate(all="ignore"):
                    excess = (fitted - bound) * (-1 if ">" in limit.judged.relation else 1)
                    ratio = utilisation(limit.judged, self.frame)
                    own = np.where(np.isnan(ratio), np.sign(excess) * 1e9 + excess, ratio)
                nearness = np.where(
                    statuses == self._row_statuses, np.fmax(nearness, own), nearness
                )
        return nearness

    def _gaps(self) -> list[Gap]:
        rule, vessel = self.rule, self.run.frame()
        lacking = [entry for entry in rule.expected if not self._has(entry)]
        if self.frame.size and not lacking:
            return []
        grounds = (rule.precondition,) if rule.precondition else ()
        gaps = []
        if not any(failing(vessel.value(node)).all() for node in grounds):
            root = self.run.facts.root
            if absent := tuple(k for _, k in rule.variables if root.column(k).flags_at(0)):
                return [Gap(status.MISSING_DATA, absent, grounds)]
            lists = " and ".join(kind for _, kind in rule.variables)
            for what, when, _ in lacking:
                if not (when and failing(vessel.value(when)).all()):
                    own = (*grounds, *filter(None, [when]))
                    flags: Flags = 0
                    for node in own:
                        flags = either(flags, vessel.value(node).flags_at(0))
                    code = int(status.of_flags(flags)) if flags else status.MISSING_DATA
                    gaps.append(Gap(code, (f"{lists}: {what}",) * (not flags), own))
        return gaps or [Gap(status.NOT_APPLICABLE, (), grounds)] * (not self.frame.size)

    def _has(self, expected: Expected) -> bool:
        """A member that may be of the kind is missing data itself, so it counts."""
        if not self.statuses.any() or not expected.matching:
            return bool(self.statuses.any())
        matching = self.frame.value(expected.matching)
        is_unsure = ~failing(matching) & (self._row_statuses == status.MISSING_DATA)
        return bool((holding(matching) & (self._row_statuses > 0) | is_unsure).any())

    @cached_property
    def utilisations(self) -> list[Any]:
        return [
            limit.judged and utilisation(limit.judged, self.frame) for limit in self.rule.limits
        ]

    def counts(self) -> list[int]:
        counts = [0] * len(status.STATUSES)
        left = len(self.statuses)
        for code in (
            status.NOT_APPLICABLE,
            status.PASS,
            status.FAIL,
            *range(status.SURVEY, status.FAIL),
        ):
            if left:
                counts[code] = int(np.count_nonzero(self.statuses == code))
                left -= counts[code]
        for gap in self.gaps:
            counts[gap.status] += 1
        return counts


def judge(rule: Rule, frame: Frame, flags: Flags, guards: list[Node]) -> tuple[Any, list[Any]]:
    """The status of each row, and that of each limit there."""
    applies = rule.when and frame.value(rule.when)
    if rule.spec.survey:
        return _where_it_applies(applies, np.uint8(status.SURVEY)), []
    for guard in guards:
        flags = either(flags, frame.value(guard).flags)
    limits = [_judge_limit(limit, frame, flags) for limit in rule.limits]
    return _where_it_applies(applies, reduce(np.maximum, limits)), limits


def _judge_limit(limit: Limit, frame: Frame, flags: Flags) -> Any:
    holds = frame.value(limit.holds)
    statuses = np.uint8(status.FAIL) - holds.values.view(np.uint8) * _FAIL_TO_PASS
    statuses = _unless_flagged(statuses, either(flags, holds.flags))
    return _where_it_applies(limit.when and frame.value(limit.when), statuses)


def _unless_flagged(statuses: Any, flags: Flags) -> Any:
    return (
        statuses if is_clear(flags) else np.where(flags == 0, statuses, status.of_flags(flags))[()]
    )


def _where_it_applies(applies: Column | None, statuses: Any) -> Any:
    if applies is None:
        return statuses
    return _unless_flagged(statuses * applies.values.view(np.uint8), applies.flags)


def utilisation(comparison: Compare, frame: Frame) -> Array:
    """Above 1 fails. NaN where a ratio has no meaning."""
    demand, capacity = (frame.value(side).values for side in comparison.children)
    if ">" in comparison.relation:
        demand, capacity = capacity, demand
    with np.errstate(all="ignore"):
        ratio = demand / capacity
        has_meaning = (capacity > 0) & (demand >= 0) & np.isfinite(ratio)
    return spread(
        np.where(has_meaning & (comparison.relation[0] in "<>"), ratio, np.nan), frame.size
    )
