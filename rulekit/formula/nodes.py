"""A checked formula, ready to evaluate: the base, constants and arithmetic."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from rulekit.facts.column import ERROR, Column, Flags, either, flagged
from rulekit.formula.frames import Frame
from rulekit.formula.tree import Syntax
from rulekit.formula.types import Type
from rulekit.units.registry import Unit

Ground = tuple["Node", Frame, int]

NOT_A_NUMBER = np.float64(np.nan)
_NONE: frozenset[str] = frozenset()


class Node:
    """Numbers evaluate in SI, except under a `Scale`. `unit` is the one to show them in."""

    syntax: Syntax | None = None  # set where a trace puts a number in its place
    is_bare = False  # it enters an empirical formula without its unit

    def __init__(self, type: Type, children: Iterable["Node"] = (), unit: Unit | None = None):
        self.type = type
        self.children = children = tuple(children)
        free = placed = _NONE
        depth, is_doubted = 0, False
        for child in children:
            if child.free:
                free = free | child.free if free else child.free
                placed = placed | child.placed if placed else child.placed
            if child.is_doubted:
                is_doubted = True
            if child.depth > depth:
                depth = child.depth
            if unit is None and child.unit and child.unit.dimension == type.dimension:
                unit = child.unit
        self.unit: Unit | None = unit
        self.free: frozenset[str] = free
        self.placed: frozenset[str] = placed  # the variables whose place along the ship matters
        self.depth: int = depth + 1
        self.is_doubted: bool = is_doubted

    def evaluate(self, frame: Frame) -> Column:
        raise NotImplementedError

    def grounds(self, frame: Frame, row: int) -> Iterable[Ground]:
        """The nodes that decided this one's value on a row."""
        return [(child, frame, row) for child in self.children]

    def fault(self, frame: Frame, row: int) -> str:
        """Why this node flagged a row that its grounds did not."""
        return ""


class Constant(Node):
    def __init__(self, value: Any, type: Type, unit: Unit | None = None) -> None:
        super().__init__(type, (), unit)
        self.value = value
        self._column = Column(value)

    def evaluate(self, frame: Frame) -> Column:
        if self.type.name == "text":
            return Column(np.int32(frame.run.facts.words.code(self.value)))
        return self._column


class Apply(Node):
    """A numpy function of the children. A row without a finite answer is an error."""

    def __init__(
        self, function: Callable[..., Any], children: Iterable[Node], type: Type, failure: str = ""
    ) -> None:
        super().__init__(type, children)
        self.function = function
        self.failure = failure or "a number is too large"

    def evaluate(self, frame: Frame) -> Column:
        flags: Flags = 0
        operands = []
        for child in self.children:
            column = child.evaluate(frame)
            operands.append(column.values)
            flags = either(flags, column.flags)
        try:
            return Column(self.function(*operands), flags)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                values = self.function(*operands)
        failed = ~np.isfinite(values)
        flags = either(flags, flagged(failed & (flags == 0), ERROR))
        return Column(np.where(failed, np.nan, values)[()], flags)

    def fault(self, frame: Frame, row: int) -> str:
        return self.failure


class Kinked(Apply):
    """Its slope changes where two operands are equal, or where its only one is zero."""


class Scale(Apply):
    """A change of unit."""

    def __init__(self, operand: Node, factor: float, type: Type) -> None:
        super().__init__(lambda values: values * factor, (operand,), type)
        self.factor = factor


def scaled(node: Node, factor: float, type: Type | None = None) -> Node:
    """`node` times `factor`, with changes of unit that cancel left out."""
    type = type or node.type
    if isinstance(node, Constant):
        with np.errstate(all="ignore"):
            return Constant(node.value * factor, type, node.unit)
    if isinstance(node, Scale):
        factor *= node.factor
        node = node.children[0]
    if abs(factor - 1) > 1e-14:
        return Scale(node, factor, type)
    return node if node.type == type else Retyped(node, type)


class Retyped(Node):
    """The same numbers, with or without their dimension."""

    def __init__(self, operand: Node, type: Type) -> None:
        super().__init__(type, (operand,))

    def evaluate(self, frame: Frame) -> Column:
        return self.children[0].evaluate(frame)


class Shared(Node):
    """An operand that several nodes use, evaluated once."""

    def __init__(self, operand: Node) -> None:
        super().__init__(operand.type, (operand,))

    def evaluate(self, frame: Frame) -> Column:
        return frame.value(self.children[0])


def shared(node: Node) -> Node:
    return node if isinstance(node, Constant) or node.depth == 1 else Shared(node)


class Refused(Node):
    """A case for which the rule gives no value."""

    def __init__(self, type: Type, flag: int, reason: str) -> None:
        super().__init__(type)
        self.flag = flag
        self.reason = reason

    def evaluate(self, frame: Frame) -> Column:
        return Column(nothing(self.type), self.flag)

    def fault(self, frame: Frame, row: int) -> str:
        return self.reason


def nothing(type: Type) -> Any:
    """What stands in a column where there is no value."""
    if type.name in ("number", "date"):
        return NOT_A_NUMBER
    return {"truth": np.False_, "text": np.int32(0)}.get(type.name)
