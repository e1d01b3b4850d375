"""Frames whose rows are members in variants. The engine's own nodes evaluate on them."""

from typing import Any

import numpy as np

from rulekit.engine.batch.dependence import Dependence, NeedsWholeCheck
from rulekit.engine.batch.grid import Expansion, Grid
from rulekit.facts.column import Array, Column, either, flagged, spread, spread_flags
from rulekit.facts.tables import Table
from rulekit.formula.frames import Frame
from rulekit.vessel.records import placeholders

MOST_ROWS = 2_000_000  # of one frame


class Variants:
    """The varied values of symbols and fields, each worked out once."""

    def __init__(self, dependence: Dependence, grid: Grid) -> None:
        self.dependence, self.grid = dependence, grid
        self._known: dict[tuple[object, object], tuple[Expansion, Column]] = {}

    def frame(self, base: Frame, expansion: Expansion) -> "VariedFrame":
        return VariedFrame(base, expansion.rows, self, expansion.variants)

    def expansion(self, masks: Array) -> Expansion:
        kinds, counts = (each.tolist() for each in np.unique(masks, return_counts=True))
        sizes = (
            count * len(self.grid.distinct(mask)[0])
            for mask, count in zip(kinds, counts, strict=True)
        )
        if (size := sum(sizes)) > MOST_ROWS and len(self.grid) > 1:
            raise TooMany(size)
        return Expansion(self.grid, masks)

    def symbol(self, home: Frame, definition: Any, rows: Any, variants: Array) -> Column:
        masks = self.dependence.of(definition, home)
        if not np.any(masks[rows] if np.ndim(masks) else masks):
            return home.value(definition).take(rows)
        if (home, definition) not in self._known:
            expansion = self.expansion(spread(masks, home.size))
            varied = self.frame(home, expansion).value(definition)
            self._known[home, definition] = (
                expansion,
                expansion.joined(home.value(definition), varied),
            )
        expansion, column = self._known[home, definition]
        return column.take(expansion.index(rows, variants))

    def field(self, table: Table, path: str, rows: Any, variants: Array) -> Column:
        if not (masks := self.dependence.of_field(table, path)).any():
            return table.take(path, rows)
        if table.owners is not None:
            return self.field(table.members, path, table.owners[rows], variants)
        if (table, path) not in self._known:
            expansion = self.expansion(masks)
            varied = self._varied_field(table, path, masks, expansion)
            self._known[table, path] = expansion, expansion.joined(table.column(path), varied)
        expansion, column = self._known[table, path]
        return column.take(expansion.index(rows, variants))

    def _varied_field(self, table: Table, path: str, masks: Array, own: Expansion) -> Column:
        field = table.fields[path]
        values, flags = placeholders(field, len(own.rows)).copy(), np.zeros(len(own.rows), np.uint8)
        for axis, (cells, stock) in enumerate(self.dependence.axes):
            if (cells.kind, cells.path) == (table.kind, path):
                where = np.isin(own.rows, cells.rows)
                values[where] = stock[self.grid.choices[own.variants[where], axis]]
        for derivation, derived in table.derived_rows(path):
            if (where := derived[own.rows]).any():
                rows, variants = own.rows[where], own.variants[where]
                # What stands on the vessel itself may raise for all of its rows at once.
                if derivation.is_analysis or (not table.kind and len(derivation.needs) > 1):
                    raise NeedsWholeCheck(masks[rows])
                names = (need for need in derivation.needs if not need.endswith("?"))
                needs = [self._need(table, need, rows, variants) for need in names]
                values[where], flags[where] = table.derive(derivation, field, rows, needs)
        return Column(values, flags)

    def _need(self, table: Table, need: str, rows: Array, variants: Array) -> Column:
        """As `Table.follow`."""
        if need.startswith("/"):
            return self._need(table.facts.root, need[1:], np.zeros_like(rows), variants)
        if need in table.fields:
            return self.field(table, need, rows, variants)
        head, _, rest = need.partition(".")
        link = table.take(head, rows)
        if not self.dependence.of_field(link.table, rest).any():
            return table.follow(need, rows)
        if table.fields[head].type == "reference":
            found = self.field(link.table, rest, link.values, variants)
            return Column(found.values, either(link.flags, flagged(link.values >= 0, found.flags)))
        starts = link.table.records.starts
        (outer, inner), ends = _spans(starts, rows), np.cumsum(np.diff(starts)[rows])
        found, flags = (
            self.field(link.table, rest, inner, variants[outer]),
            np.zeros(len(rows), np.uint8),
        )
        np.bitwise_or.at(flags, outer, spread_flags(found.flags, len(outer)))
        values = np.fromiter(np.split(found.values, ends[:-1]), object, len(rows))
        return Column(values, either(link.flags, flags))


class VariedFrame(Frame):
    """Each row is one of `base`'s `rows`, in one of the `variants`."""

    def __init__(self, base: Frame, rows: Array, varied: Variants, variants: Array) -> None:
        members = {name: base.rows_of(name).take(rows) for name in base.members}
        super().__init__(base.run, len(rows), members)
        self.base, self.rows, self.varied, self.variants = base, rows, varied, variants

    def value(self, node: Any) -> Column:
        if node not in self.columns and not np.any(self.varied.dependence.of(node, self.base)):
            self.columns[node] = self.base.value(node).take(self.rows)
        return super().value(node)

    def symbol(self, home: Frame, definition: Any, rows: Any) -> Column:
        return self.varied.symbol(home, definition, rows, self.variants)

    def field(self, table: Table, path: str, rows: Any) -> Column:
        return self.varied.field(table, path, rows, self.variants)

    def terms(self, aggregate: Any) -> tuple[Frame, Array, Array]:
        """Only those that count in some variant."""
        inner, owners, flags = aggregate.terms_of(self.base)
        kept = np.flatnonzero(self.varied.dependence.may_count(aggregate, inner))
        starts = np.searchsorted(owners[kept], np.arange(self.base.size + 1))
        if (size := np.diff(starts)[self.rows].sum()) > MOST_ROWS and len(self.varied.grid) > 1:
            raise TooMany(size)
        outer, terms = _spans(starts, self.rows)
        return (
            VariedFrame(inner, kept[terms], self.varied, self.variants[outer]),
            outer,
            flags[self.rows],
        )


class TooMany(Exception):
    """The variants must be taken in parts."""


def _spans(starts: Array, rows: Array) -> tuple[Array, Array]:
    """For the entries of some rows' lists: the place of each one's row, and its own."""
    counts = starts[rows + 1] - starts[rows]
    outer = np.repeat(np.arange(len(rows)), counts)
    return outer, np.arange(len(outer)) + (starts[rows] - np.cumsum(counts) + counts)[outer]
