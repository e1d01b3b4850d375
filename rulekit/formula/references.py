"""How a formula reaches members, fields and named values."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, final

import numpy as np

from rulekit.facts.column import Column, either, flagged, spread
from rulekit.facts.derived import varies_along
from rulekit.facts.tables import Cell
from rulekit.formula.frames import Frame
from rulekit.formula.nodes import Ground, Node
from rulekit.formula.tree import Syntax
from rulekit.formula.types import Type, member, type_of
from rulekit.units.registry import NO_UNIT, Unit
from rulekit.vessel.fields import Field


class Variable(Node):
    def __init__(self, name: str, kind: str) -> None:
        super().__init__(member(kind))
        self.name = name
        self.free = frozenset((name,))

    def evaluate(self, frame: Frame) -> Column:
        return frame.rows_of(self.name)


def _whole_table(node: Node, frame: Frame) -> Column | None:
    """The variable's rows, if they are all of its table in order, so nothing need be gathered."""
    if isinstance(node, Variable) and (rows := frame.members[node.name]).values is None:
        return rows
    return None


class Read(Node):
    """A field of a member, or of the vessel if there is no `holder`."""

    def __init__(self, holder: Node | None, kind: str, path: str, field: Field) -> None:
        super().__init__(type_of(field, kind, path), [holder] if holder else [], field.unit)
        self.holder, self.kind, self.path = holder, kind, path
        if isinstance(holder, Variable) and varies_along(kind, path):
            self.placed = holder.free

    def evaluate(self, frame: Frame) -> Column:
        if self.holder is None:
            return frame.field(frame.run.facts.root, self.path, 0)
        if whole := _whole_table(self.holder, frame):
            column: Column = whole.table.column(self.path)
            return column
        holder = self.holder.evaluate(frame)
        rows = spread(holder.values, frame.size)
        return _gathered(frame.field(holder.table, self.path, rows), [holder])

    def cell(self, frame: Frame, row: int) -> Cell | None:
        """None if it is not known which member is meant."""
        if self.holder is None:
            return frame.run.facts.root, self.path, 0
        holder = frame.value(self.holder)
        return (
            None if holder.flags_at(row) else (holder.table, self.path, int(holder.value_at(row)))
        )


def _gathered(column: Column, members: Sequence[Column]) -> Column:
    """Where a member is unknown, its value is blank and only its own flags count."""
    for rows in members:
        if not isinstance(rows.flags, int) or rows.flags:
            known = rows.flags == 0
            column.flags = either(flagged(known, column.flags), rows.flags)
            if getattr(column.values, "dtype", None) == np.float64:
                column.values = np.where(known, column.values, np.nan)[()]
    return column


class Wording(NamedTuple):
    """What a trace says of a definition, or of one of its cases."""

    syntax: Syntax | None = None
    title: str = ""
    clause: str = ""
    confidence: str = ""
    is_empirical: bool = False
    when: Syntax | None = None


@final
class Definition(Node):
    """A named value, computed once for each member that it depends on. It is one step of a trace.

    A number evaluates in `shown_unit`. `key` identifies the symbol, whatever list it serves.
    """

    def __init__(
        self,
        name: str,
        body: Node,
        wording: Wording,
        unit: Unit = NO_UNIT,
        cases: Sequence[Wording] = (),
        key: object = None,
    ) -> None:
        super().__init__(body.type, (body,), unit)
        self.name, self.body, self.wording, self.cases, self.key = name, body, wording, cases, key
        self.shown_unit = unit
        self.variables = tuple(sorted(body.free))
        self.is_read = False
        self.doubt = ""  # what is doubted, where this is the safer reading

    def evaluate(self, frame: Frame) -> Column:
        if frame.run.givens and self.key in frame.run.givens:
            return Column(frame.run.givens[self.key])
        return self.body.evaluate(frame)


class Use(Node):
    """A definition's value for the members in hand, one for each of its variables."""

    def __init__(self, definition: Definition, members: Sequence[Node], type: Type | None = None):
        super().__init__(type or definition.type, members, definition.shown_unit)
        self.definition = definition
        for name, node in zip(definition.variables, members, strict=True):
            if name in definition.placed and isinstance(node, Variable):
                self.placed |= node.free
        self.depth = max(self.depth, definition.depth + 1)
        self.is_doubted |= definition.is_doubted

    def evaluate(self, frame: Frame) -> Column:
        if not self.children:
            return frame.symbol(frame.run.frame(), self.definition, 0)
        if len(self.children) == 1 and (whole := _whole_table(self.children[0], frame)):
            return self._home(frame, [whole]).value(self.definition)
        members = [child.evaluate(frame) for child in self.children]
        home, rows = self.home_of(frame, members)
        if not home.size:  # the list is empty, so every member is unknown and flagged
            column = home.value(self.definition)
            return _gathered(Column(_blank(column), 0, column.table), members)
        return _gathered(frame.symbol(home, self.definition, rows), members)

    def home_of(self, frame: Frame, members: Sequence[Column]) -> tuple[Frame, np.ndarray | int]:
        return self._home(frame, members), _home_rows(members)

    def _home(self, frame: Frame, members: Sequence[Column]) -> Frame:
        tables = (rows.table for rows in members)
        return frame.run.frame(tuple(zip(self.definition.variables, tables, strict=True)))

    def grounds(self, frame: Frame, row: int) -> Iterable[Ground]:
        members = [frame.value(child).take(row) for child in self.children]
        found = list(super().grounds(frame, row))
        if any(rows.flags for rows in members):
            return found
        return [*found, (self.definition, self._home(frame, members), int(_home_rows(members)))]


def _blank(column: Column) -> object:
    return np.zeros(1, np.asarray(column.values).dtype)[0]


def _home_rows(members: Sequence[Column]) -> np.ndarray | int:
    rows: np.ndarray | int = 0
    for column in members:
        rows = rows * column.table.size + np.maximum(column.values, 0)
    return rows


def walk(roots: Iterable[Node]) -> Iterable[Node]:
    """Every node below the roots, through the definitions that they use, each once."""
    seen: set[Node] = set()
    pending = list(roots)[::-1]
    while pending:
        if (node := pending.pop()) not in seen:
            seen.add(node)
            yield node
            pending += reversed(node.children)
            if isinstance(node, Use):
                pending.append(node.definition)
