"""A parsed formula. Two trees are equal when they say the same, wherever they were written."""

from collections.abc import Iterator
from typing import Any

from rulekit.problems import Refusal


class Syntax:
    __slots__ = ("end", "start")
    parts: tuple[str, ...] = ()
    start: int
    end: int

    def spanning(self, start: int, end: int) -> "Syntax":
        self.start, self.end = start, end
        return self

    def _content(self) -> tuple[Any, ...]:
        return tuple(getattr(self, part) for part in self.parts)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._content() == other._content()

    def __repr__(self) -> str:
        return f"{type(self).__name__}{self._content()!r}"


class Number(Syntax):
    __slots__ = parts = ("value", "unit")

    def __init__(self, value: float, unit: str = "") -> None:
        self.value, self.unit = value, unit


class Literal(Syntax):
    """Text, or a truth value."""

    __slots__ = parts = ("value",)

    def __init__(self, value: str | bool) -> None:
        self.value = value


class Path(Syntax):
    """A symbol, variable or table, or a dotted path to a field."""

    __slots__ = parts = ("names",)

    def __init__(self, names: tuple[str, ...]) -> None:
        self.names = names


class Call(Syntax):
    __slots__ = parts = ("name", "arguments")

    def __init__(self, name: str, arguments: tuple[Syntax, ...]) -> None:
        self.name, self.arguments = name, arguments


class Over(Syntax):
    """`name(body for variable in source if condition)`."""

    __slots__ = parts = ("name", "body", "variable", "source", "condition")

    def __init__(
        self, name: str, body: Syntax, variable: str, source: Path, condition: Syntax | None
    ) -> None:
        self.name, self.body, self.variable = name, body, variable
        self.source, self.condition = source, condition


class Unary(Syntax):
    __slots__ = parts = ("operator", "operand")

    def __init__(self, operator: str, operand: Syntax) -> None:
        self.operator, self.operand = operator, operand


class Binary(Syntax):
    __slots__ = parts = ("operator", "left", "right")

    def __init__(self, operator: str, left: Syntax, right: Syntax) -> None:
        self.operator, self.left, self.right = operator, left, right


class Comparison(Syntax):
    """One relation, or a chain such as `0.3 <= x / L <= 0.7`."""

    __slots__ = parts = ("relations", "operands")

    def __init__(self, relations: tuple[str, ...], operands: tuple[Syntax, ...]) -> None:
        self.relations, self.operands = relations, operands


class Among(Syntax):
    """`value in [options]`, or `not in`."""

    __slots__ = parts = ("value", "options", "is_negated")

    def __init__(self, value: Syntax, options: tuple[Syntax, ...], is_negated: bool) -> None:
        self.value, self.options, self.is_negated = value, options, is_negated


COMPARISON, NOT, SIGN, ATOM = 4, 3, 7, 9
PRECEDENCE = {"or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}


class FormulaFault(Refusal):
    """A fault at some characters of a formula."""

    def __init__(self, cause: str, remedy: str, start: int, end: int) -> None:
        super().__init__(cause, remedy)
        self.start, self.end = start, end


def fault(syntax: Syntax, cause: str, remedy: str) -> FormulaFault:
    return FormulaFault(cause, remedy, getattr(syntax, "start", 0), getattr(syntax, "end", 0))


def descend(syntax: Syntax) -> Iterator[Syntax]:
    """A formula and every part of it."""
    yield syntax
    for part in syntax._content():
        for inner in part if isinstance(part, tuple) else (part,):
            if isinstance(inner, Syntax):
                yield from descend(inner)
