"""Comparisons and choices, in a logic where a truth may be unknown."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from rulekit.facts.column import (
    MISSING,
    OUT_OF_SCOPE,
    Column,
    Flags,
    either,
    flagged,
    is_clear,
    spread,
)
from rulekit.formula.frames import Frame
from rulekit.formula.nodes import Constant, Ground, Node, Scale, nothing, scaled
from rulekit.formula.printer import show
from rulekit.formula.tree import Syntax
from rulekit.formula.types import TRUTH, Type
from rulekit.units.display import show_quantity
from rulekit.units.registry import si_unit

# So that a verdict, or a branch, does not turn on the unit that a value was written in.
TOLERANCE = 1e-9

_ORDERS: dict[str, tuple[Any, float]] = {
    ">=": (np.greater_equal, -TOLERANCE),
    ">": (np.greater, TOLERANCE),
    "<=": (np.less_equal, TOLERANCE),
    "<": (np.less, -TOLERANCE),
}


def relate(left: Any, relation: str, right: Any) -> Any:
    if relation not in _ORDERS:
        with np.errstate(all="ignore"):
            equal = np.abs(left - right) <= TOLERANCE * np.abs(right)
        return equal if relation == "==" else ~equal
    function, shift = _ORDERS[relation]
    bound = np.abs(right)
    bound *= shift
    bound += right
    return function(left, bound)


def holding(column: Column) -> Any:
    """The rows where a truth is known, and true."""
    return column.values if is_clear(column.flags) else column.values & (column.flags == 0)


def failing(column: Column) -> Any:
    return ~column.values if is_clear(column.flags) else ~column.values & (column.flags == 0)


class Compare(Node):
    """`left` and `right` evaluate in a common unit; times `factor` they are in `unit`."""

    def __init__(
        self, left: Node, relation: str, right: Node, sides: tuple[Syntax, Syntax]
    ) -> None:
        unit = left.unit or right.unit or si_unit(left.type.dimension)
        if unit.dimension != left.type.dimension:
            unit = si_unit(left.type.dimension)
        common = 1.0
        if isinstance(left, Scale) and isinstance(right, Scale | Constant):
            common = left.factor
            left, right = scaled(left, 1 / common), scaled(right, 1 / common)
        super().__init__(TRUTH, (left, right), unit)
        self.left, self.relation, self.right = left, relation, right
        self.shown_unit = unit
        self.factor = common / unit.factor
        self.sides = sides

    def evaluate(self, frame: Frame) -> Column:
        left, right = self.left.evaluate(frame), self.right.evaluate(frame)
        if self.left.type.name in ("number", "date"):
            values = relate(left.values, self.relation, right.values)
        else:
            same = _identity(left) == _identity(right)
            values = same if self.relation == "==" else ~same
        return Column(values, either(left.flags, right.flags))

    def figures(self, frame: Frame, row: int) -> str:
        """As in "B / H = 2.04, limit 2"."""
        if self.left.type.name != "number":
            return ""
        left, right = (frame.value(side).value_at(row) * self.factor for side in self.children)
        digits = digits_to_tell_apart(left, right)
        found, limit = (show_quantity(value, self.shown_unit, digits) for value in (left, right))
        return f"{show(self.sides[0])} = {found}, limit {limit}"


def digits_to_tell_apart(first: float, second: float) -> int:
    return next((n for n in range(3, 10) if f"{first:.{n}g}" != f"{second:.{n}g}"), 3)


def _identity(column: Column) -> Any:
    """Two places along one member are the same member."""
    owners = None if column.table is None else column.table.owners
    return column.values if owners is None else owners[column.values]


class Not(Node):
    def __init__(self, operand: Node) -> None:
        super().__init__(TRUTH, (operand,))

    def evaluate(self, frame: Frame) -> Column:
        operand = self.children[0].evaluate(frame)
        return Column(~operand.values, operand.flags)


class Known(Node):
    """False where the operand lacks data. Its other faults carry through."""

    def __init__(self, operand: Node) -> None:
        super().__init__(TRUTH, (operand,))

    def evaluate(self, frame: Frame) -> Column:
        flags = self.children[0].evaluate(frame).flags
        is_known = np.equal(flags & MISSING, 0)
        return Column(is_known, flagged(is_known, flags))

    def grounds(self, frame: Frame, row: int) -> Iterable[Ground]:
        return super().grounds(frame, row) if frame.value(self).value_at(row) else []


class Junction(Node):
    """`and` or `or`. One operand may settle it, and then an unknown other does not matter."""

    def __init__(self, operator: str, operands: Iterable[Node]) -> None:
        super().__init__(TRUTH, operands)
        self.is_or = operator == "or"
        self.settles = holding if self.is_or else failing

    def evaluate(self, frame: Frame) -> Column:
        settled: Any = None
        flags: Flags = 0
        for child in self.children:
            column = child.evaluate(frame)
            settles = self.settles(column)
            settled = settles if settled is None else settled | settles
            flags = either(flags, column.flags)
            if settled.all():
                break
        flags = 0 if is_clear(flags) else flagged(~settled, flags)
        return Column(settled if self.is_or else ~settled, flags)

    def grounds(self, frame: Frame, row: int) -> Iterable[Ground]:
        for child in self.children:
            column = frame.value(child)
            if not column.flags_at(row) and column.value_at(row) == self.is_or:
                return [(child, frame, row)]
        return super().grounds(frame, row)


class Choice(Node):
    """The first branch whose condition holds. An unknown condition leaves the value unknown."""

    def __init__(self, branches: Sequence[tuple[Node | None, Node]], type: Type) -> None:
        conditions = [condition for condition, _ in branches if condition]
        super().__init__(type, [*(value for _, value in branches), *conditions])
        self.branches = branches

    def evaluate(self, frame: Frame) -> Column:
        values = nothing(self.type)
        open_rows: Any = np.True_
        flags: Flags = 0
        for condition, branch in self.branches:
            taken, rest = open_rows, np.False_
            if condition:
                truth = condition.evaluate(frame)
                flags = either(flags, flagged(open_rows, truth.flags))
                taken, rest = _both(open_rows, holding(truth)), _both(open_rows, failing(truth))
            if taken.any():
                column = branch.evaluate(frame)
                values = column.values if taken.all() else self._pick(taken, column.values, values)
                flags = either(flags, flagged(taken, column.flags))
            if not (open_rows := rest).any():
                return Column(values, flags)
        return Column(values, either(flags, flagged(open_rows, OUT_OF_SCOPE)))

    def _pick(self, taken: Any, new: Any, old: Any) -> Any:
        if self.type.name in ("series", "curve"):
            new, old = spread(new, len(taken)), spread(old, len(taken))
        return np.where(taken, new, old)

    def taken(self, frame: Frame, row: int) -> tuple[int | None, list[Ground]]:
        """The branch taken on a row, if any, and the conditions tried on the way."""
        tried: list[Ground] = []
        for index, (condition, _) in enumerate(self.branches):
            if condition is None:
                return index, tried
            tried.append((condition, frame, row))
            if frame.value(condition).flags_at(row):
                break
            if frame.value(condition).value_at(row):
                return index, tried
        return None, tried

    def grounds(self, frame: Frame, row: int) -> Iterable[Ground]:
        index, tried = self.taken(frame, row)
        return tried if index is None else [*tried, (self.branches[index][1], frame, row)]

    def fault(self, frame: Frame, row: int) -> str:
        return "none of the cases applies"


def _both(first: Any, second: Any) -> Any:
    return second if first is np.True_ else first & second


class Guard(Node):
    """A range of validity. Outside it a result is out of scope, and keeps its figures."""

    def __init__(self, condition: Node, says: str) -> None:
        super().__init__(TRUTH, (condition,))
        self.says = says

    def evaluate(self, frame: Frame) -> Column:
        truth = self.children[0].evaluate(frame)
        return Column(truth.values, either(truth.flags, flagged(failing(truth), OUT_OF_SCOPE)))

    def fault(self, frame: Frame, row: int) -> str:
        node = self.children[0]
        while isinstance(node, Junction) and not node.is_or:
            node = next(iter(node.grounds(frame, row)))[0]
        figures = node.figures(frame, row) if isinstance(node, Compare) else ""
        return f"{self.says} ({figures})" if figures else self.says


class Guarded(Node):
    """A value with the flags of the guards over it."""

    def __init__(self, value: Node, guards: Iterable[Node]) -> None:
        super().__init__(value.type, (value, *guards))

    def evaluate(self, frame: Frame) -> Column:
        value, *guards = (child.evaluate(frame) for child in self.children)
        flags = value.flags
        for guard in guards:
            flags = either(flags, guard.flags)
        return Column(value.values, flags)
