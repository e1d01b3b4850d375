"""A rule's tables: interpolated, banded, keyed by text, or two-way."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from rulekit.facts.column import OUT_OF_SCOPE, Array, Column, Flags, either, flagged, spread
from rulekit.formula.frames import Frame
from rulekit.formula.logic import TOLERANCE, relate
from rulekit.formula.nodes import Node
from rulekit.formula.types import Type
from rulekit.units.display import show_quantity
from rulekit.units.registry import Unit


class TableColumn(NamedTuple):
    """Numbers are in SI, and NaN where the table has no value; text is "" there."""

    name: str
    type: Type
    unit: Unit
    cells: Array


class RuleTable(NamedTuple):
    name: str
    columns: tuple[TableColumn, ...]
    keys: int  # how many of the first columns find the row
    across: TableColumn | None  # the second axis of a two-way table
    bands: str  # "", "up-to" or "from"
    below: str  # "", "hold" or "extend"
    above: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]  # as written
    title: str = ""
    clause: str = ""
    confidence: str = ""

    @property
    def axes(self) -> list[TableColumn | None]:
        """What each argument of a lookup runs along; None for a column's name."""
        return [*self.columns[: self.keys], self.across]


class _Position(NamedTuple):
    lower: Array
    upper: Array
    share: Array  # of the way from lower to upper
    outside: Array


def _interpolated(table: RuleTable, points: Array, x: Array) -> _Position:
    lower = np.clip(np.searchsorted(points, x, side="right") - 1, 0, max(len(points) - 2, 0))
    upper = np.minimum(lower + 1, len(points) - 1)
    share = (x - points[lower]) / np.where(upper > lower, points[upper] - points[lower], np.inf)
    under, over = relate(x, "<", points[0]), relate(x, ">", points[-1])
    extended = (under & (table.below == "extend")) | (over & (table.above == "extend"))
    share = np.where(extended, share, np.clip(share, 0, 1))
    # On a row, a gap in the next row does not matter.
    lower = np.where(np.abs(share - 1) < TOLERANCE, upper, lower)
    upper = np.where(np.abs(share) < TOLERANCE, lower, upper)
    return _Position(lower, upper, share, (under & (not table.below)) | (over & (not table.above)))


def _banded(table: RuleTable, edges: Array, x: Array) -> _Position:
    if table.bands == "up-to":
        row = np.searchsorted(edges + TOLERANCE * np.abs(edges), x)
        outside = (row == len(edges)) & (not table.above)
    else:
        row = np.searchsorted(edges - TOLERANCE * np.abs(edges), x, side="right") - 1
        outside = (row < 0) & (not table.below)
    return _exactly(np.clip(row, 0, len(edges) - 1), outside)


def _exactly(row: Array, outside: Array) -> _Position:
    return _Position(row, row, np.zeros(len(row)), outside)


def _matching(frame: Frame, columns: Sequence[TableColumn], keys: Sequence[Array]) -> _Position:
    row = np.full(len(keys[0]), -1)
    cells = [_codes(frame, column) for column in columns]
    for index in range(len(cells[0])):
        same = (relate(k, "==", c[index]) for k, c in zip(keys, cells, strict=True))
        row[np.logical_and.reduce(list(same))] = index
    return _exactly(np.maximum(row, 0), row < 0)


def _codes(frame: Frame, column: TableColumn) -> Array:
    if column.type.name != "text":
        return column.cells
    return np.array([frame.run.facts.words.code(text) for text in column.cells], np.int32)


class Lookup(Node):
    """The children are the row's keys, then what chooses among `results` if there are several."""

    def __init__(
        self,
        table: RuleTable,
        arguments: Sequence[Node],
        results: Sequence[TableColumn],
        interpolates: bool,
    ) -> None:
        super().__init__(results[0].type, arguments, results[0].unit)
        self.table, self.results, self.interpolates = table, results, interpolates

    def _locate(self, frame: Frame, arguments: Sequence[Column]) -> tuple[_Position, _Position]:
        table = self.table
        size = frame.size if any(isinstance(a.values, np.ndarray) for a in arguments) else 1
        keys = [spread(argument.values, size) for argument in arguments]
        if self.interpolates:
            rows = _interpolated(table, table.columns[0].cells, keys[0])
        elif table.bands:
            rows = _banded(table, table.columns[0].cells, keys[0])
        else:
            rows = _matching(frame, table.columns[: table.keys], keys[: table.keys])
        if len(keys) == table.keys:
            return rows, _exactly(np.zeros(size, np.intp), np.zeros(size, bool))
        if table.across and self.interpolates:
            return rows, _interpolated(table, table.across.cells, keys[-1])
        if table.across and table.bands:
            return rows, _banded(table, table.across.cells, keys[-1])
        names = np.array([column.name for column in self.results], object)
        headings = table.across or TableColumn("", Type("text"), self.results[0].unit, names)
        return rows, _matching(frame, [headings], keys[-1:])

    def evaluate(self, frame: Frame) -> Column:
        arguments = [child.evaluate(frame) for child in self.children]
        flags: Flags = 0
        for argument in arguments:
            flags = either(flags, argument.flags)
        cells = np.array([_codes(frame, column) for column in self.results])
        with np.errstate(all="ignore"):
            rows, columns = self._locate(frame, arguments)
            outside: Any = rows.outside | columns.outside
            if self.type.name == "text":
                values = cells[columns.lower, rows.lower]
                outside |= values == 0
            else:
                near, far = (
                    _between(cells[column, rows.lower], cells[column, rows.upper], rows.share)
                    for column in (columns.lower, columns.upper)
                )
                values = _between(near, far, columns.share)
                outside |= ~np.isfinite(values)
                values = np.where(outside | (flags != 0), np.nan, values)
        if len(values) != frame.size:
            values, outside = values[0], outside[0]
        return Column(values, either(flags, flagged(outside & (flags == 0), OUT_OF_SCOPE)))

    def rows_used(self, frame: Frame, row: int) -> list[int]:
        arguments = [frame.value(child).take(row) for child in self.children]
        if any(argument.flags for argument in arguments):
            return []
        with np.errstate(all="ignore"):
            rows, _ = self._locate(frame, arguments)
        return [] if rows.outside[0] else sorted({int(rows.lower[0]), int(rows.upper[0])})

    def fault(self, frame: Frame, row: int) -> str:
        keys = []
        for child, axis in zip(self.children, self.table.axes, strict=False):
            value = frame.value(child).value_at(row)
            if axis and axis.type.name == "number":
                keys.append(show_quantity(value / axis.unit.factor, axis.unit))
            else:
                keys.append(frame.run.facts.words.texts[value])
        return f"the table {self.table.name} has no value for {', '.join(keys)}"


def _between(first: Array, second: Array, share: Array) -> Array:
    between: Array = first + share * (second - first)
    return between
