"""Sums, extremes and counts over a list."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from rulekit.facts.column import (
    ERROR,
    MISSING,
    NOT_APPLICABLE,
    Array,
    Column,
    spread,
    spread_flags,
)
from rulekit.formula.frames import Frame, check_size
from rulekit.formula.nodes import Ground, Node
from rulekit.formula.types import Type

AGGREGATES = ("sum", "count", "mean", "min", "max", "any", "all")

# These see each place along a member. A sum cannot: it would add the member many times.
OVER_PLACES = ("min", "max", "any", "all", "count")


class _Terms(NamedTuple):
    frame: Frame
    outer: Array  # the row that each term belongs to
    source_flags: Array


class Aggregate(Node):
    """`source` is a list, or one member whose places are meant."""

    def __init__(
        self,
        operation: str,
        variable: str,
        source: Node,
        condition: Node,
        body: Node,
        type: Type,
        if_empty: str,
        skips_inapplicable: bool = False,
    ) -> None:
        super().__init__(type, (body, condition, source))
        self.free = ((body.free | condition.free) - {variable}) | source.free
        inner = body.placed | condition.placed
        self.placed = (inner - {variable}) | source.placed
        self.is_over_places = operation in OVER_PLACES and variable in inner
        self.skipped = NOT_APPLICABLE * skips_inapplicable
        self.operation, self.variable, self.if_empty = operation, variable, if_empty
        self.source, self.condition, self.body = source, condition, body

    def terms_of(self, frame: Frame) -> _Terms:
        if self in frame.notes:
            terms: _Terms = frame.notes[self]
            return terms
        if (known := frame.terms(self)) is not None:
            frame.notes[self] = _Terms(*known)
            return self.terms_of(frame)
        source = self.source.evaluate(frame)
        rows, flags = spread(source.values, frame.size), spread_flags(source.flags, frame.size)
        table = source.table.members
        if self.source.type.name == "member":
            starts = np.arange(table.size + 1)
            rows = rows if source.table.owners is None else source.table.owners[rows]
        else:
            starts = table.records.starts
        if self.is_over_places and table.places is not table:
            table = table.places
            starts = np.searchsorted(table.owners, starts)
        counts = np.where(flags == 0, starts[rows + 1] - starts[rows], 0)
        check_size(int(counts.sum()))
        outer = np.repeat(np.arange(frame.size), counts)
        inner = np.arange(len(outer)) + (starts[rows] - (np.cumsum(counts) - counts))[outer]
        members = {name: frame.rows_of(name).take(outer) for name in frame.members}
        members[self.variable] = Column(inner, 0, table)
        frame.notes[self] = _Terms(Frame(frame.run, len(outer), members), outer, flags)
        return self.terms_of(frame)

    def _sift(self, inner: Frame) -> tuple[Array, Array, Array]:
        """The terms' values, which of them count, and the flags of those that might."""
        condition, body = inner.value(self.condition), inner.value(self.body)
        values = spread(body.values, inner.size)
        doubts, flags = (
            spread_flags(condition.flags, inner.size),
            spread_flags(body.flags, inner.size),
        )
        possible = (condition.values | (doubts != 0)) & (flags & self.skipped == 0)
        if self.operation in ("any", "all"):  # a term that cannot change the answer does not matter
            possible &= (flags != 0) | (values == (self.operation == "any"))
        return values, possible & (doubts == 0), np.where(doubts != 0, doubts, flags) * possible

    def evaluate(self, frame: Frame) -> Column:
        inner, outer, flags = self.terms_of(frame)
        values, counted, term_flags = self._sift(inner)
        flags = flags.copy()
        np.bitwise_or.at(flags, outer, term_flags)
        if self.operation in ("any", "all"):
            settled = np.bincount(outer[counted & (term_flags == 0)], minlength=frame.size) > 0
            flags[settled] = 0
            return Column(settled == (self.operation == "any"), flags if flags.any() else 0)
        terms = np.flatnonzero(counted)
        if self.operation == "count":
            terms = self._one_place_each(frame, terms, values)
        with np.errstate(all="ignore"):
            result = self._reduce(values[terms], outer[terms], frame.size)
        if self.operation not in ("sum", "count"):
            empty = (np.bincount(outer[counted], minlength=frame.size) == 0) & (flags == 0)
            flags[empty] = NOT_APPLICABLE if self.source.type.name == "member" else MISSING
        flags[~np.isfinite(result) & (flags == 0)] = ERROR
        result[~np.isfinite(result) | (flags & (MISSING | ERROR) != 0)] = np.nan
        result[outer[~counted & (term_flags != 0)]] = np.nan
        return Column(result, flags if flags.any() else 0)

    def _reduce(self, values: Array, rows: Array, size: int) -> Array:
        if self.operation in ("min", "max"):
            result = np.full(size, np.inf if self.operation == "min" else -np.inf)
            (np.minimum if self.operation == "min" else np.maximum).at(result, rows, values)
            return result
        counts = np.bincount(rows, minlength=size).astype(float)
        if self.operation == "count":
            return counts
        total = np.bincount(rows, values, size).astype(float)
        return total if self.operation == "sum" else total / counts

    def grounds(self, frame: Frame, row: int) -> Iterable[Ground]:
        inner, outer, _ = self.terms_of(frame)
        if self not in inner.notes:
            inner.notes[self] = self._sift(inner)
        values, counted, flags = inner.notes[self]
        terms = np.arange(*np.searchsorted(outer, [row, row + 1]))
        result = frame.value(self)
        if result.flags_at(row):
            terms = terms[flags[terms] != 0]
        elif self.operation not in ("any", "all"):
            terms = self._one_place_each(frame, terms[counted[terms]], values)
        elif (settling := terms[counted[terms] & (flags[terms] == 0)]).size:
            terms = settling[:1]
        else:
            terms = self._one_place_each(frame, terms, np.zeros(inner.size))
        yield self.source, frame, row
        condition = inner.value(self.condition)
        for term in terms.tolist():
            is_unsure = condition.flags_at(term)
            # An unsure term that was dropped as harmless rests on its value alone.
            if not is_unsure or flags[term]:
                yield self.condition, inner, term
            if not flags[term] if is_unsure else condition.value_at(term):
                yield self.body, inner, term

    def terms(self, frame: Frame, row: int) -> list[Ground]:
        """The terms that decided it."""
        return [ground for ground in self.grounds(frame, row) if ground[0] is self.body]

    def _one_place_each(self, frame: Frame, terms: Array, values: Array) -> Array:
        inner, outer, _ = self.terms_of(frame)
        rows = inner.members[self.variable]
        if rows.table.owners is None:
            return terms
        terms = terms[
            np.argsort(values[terms] * (-1 if self.operation == "max" else 1), kind="stable")
        ]
        pairs = outer[terms] * rows.table.members.size + rows.table.owners[rows.values[terms]]
        governing: Array = terms[np.unique(pairs, return_index=True)[1]]
        return governing

    def fault(self, frame: Frame, row: int) -> str:
        return "a number is too large" if frame.value(self).flags_at(row) & ERROR else self.if_empty
