"""Works a formula out again from a stored step, one number at a time and without the engine."""

import math
import operator
from collections.abc import Callable, Sequence
from contextlib import suppress
from random import Random
from typing import Any

import numpy as np

from rulekit.audit.stored import agree, unit_of
from rulekit.audit.tables import look_up
from rulekit.formula import curves, tree
from rulekit.formula.functions import TAKE_UNITS
from rulekit.formula.logic import TOLERANCE
from rulekit.formula.printer import show
from rulekit.formula.tree import Syntax
from rulekit.report.figures import Record
from rulekit.vessel.dates import read_date

ROUNDING = 1e-8
# Stored numbers have 15 digits, and a difference of near ones may keep none of them.
NOISE = 1e-12
_TRIALS = 24


class Unknown(Exception):
    """The record gives no value for a part of the formula."""


def _stepping(rounding: Callable[[float, float], float]) -> Callable[..., float]:
    def to_step(value: float, step: float = 1.0) -> float:
        return rounding(value / step, TOLERANCE * max(abs(value / step), 1)) * step

    return to_step


def _of_many(function: Callable[[Sequence[float]], float]) -> Callable[..., float]:
    return lambda *values: function(values[0] if isinstance(values[0], list) else values)


REDUCTIONS: dict[str, Callable[[Sequence[Any]], Any]] = {
    "sum": math.fsum,
    "mean": lambda terms: math.fsum(terms) / len(terms),
    "count": len,
    "min": min,
    "max": max,
    "any": any,
    "all": all,
}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in "sqrt exp log10 sin cos tan asin acos atan".split()},
    **{name: _of_many(REDUCTIONS[name]) for name in ("min", "max", "sum", "mean", "count")},
    **{
        name: getattr(curves, name)
        for name in "area peak peak_at crossing crosses widest_step mirror line".split()
    },
    "ln": math.log,
    "abs": abs,
    "clamp": lambda value, low, high: min(max(value, low), high),
    "floor": _stepping(lambda steps, slack: math.floor(steps + slack)),
    "ceil": _stepping(lambda steps, slack: math.ceil(steps - slack)),
    "round": _stepping(lambda s, slack: math.copysign(math.floor(abs(s) + 0.5 + slack), s)),
    "at": lambda of, x: (curves.element if isinstance(of, list) else curves.value_at)(of, x),
    "start": curves.start_of,
    "end": curves.end_of,
}


def in_si(step: Record) -> Any:
    """A series is a list, and a curve a pair of them."""
    if step["value"] is None:
        raise Unknown
    value, factor = step["value"]["value"], unit_of(step["value"]["unit"]).factor
    if not isinstance(value, list):
        return value if isinstance(value, bool | str) else value * factor
    values = [each * factor for each in value]
    if along := step.get("along"):
        return [x * unit_of(along["unit"]).factor for x in along["value"]], values
    return values


def holds(left: Any, relation: str, right: Any) -> bool:
    if isinstance(left, str) and relation not in ("==", "!="):
        left, right = (read_date(side).toordinal() for side in (left, right))
    if isinstance(left, str | bool):
        return bool((left == right) == (relation == "=="))
    is_equal = abs(left - right) <= TOLERANCE * abs(right)
    if relation in ("==", "!="):
        return bool(is_equal == (relation == "=="))
    return "=" in relation if is_equal else bool((left > right) == (">" in relation))


class Arithmetic:
    """Values are in SI; or if `is_bare`, as an empirical formula takes them."""

    def __init__(self, steps: list[Record], step: Record, inputs: dict[str, int]) -> None:
        self.steps, self.step, self.inputs = steps, step, inputs
        self._noise: Random | None = None

    def gives(self, syntax: Syntax, stored: Any, factor: float = 1, is_bare: bool = False) -> bool:
        """Whether it is `stored`, in a unit of `factor`, but for the digits that a record lacks."""
        found = self.of(syntax, is_bare)
        is_number = not isinstance(found, bool | str)
        if agree(float(found) / factor if is_number else found, stored, ROUNDING):
            return True
        shaken = Arithmetic(self.steps, self.step, self.inputs)
        shaken._noise = Random(0)
        for _ in range(_TRIALS):
            with suppress(Unknown, ArithmeticError, ValueError, LookupError, curves.Outside):
                other = shaken.of(syntax, is_bare)
                if (
                    abs(stored * factor - found) <= abs(other - found)
                    if is_number
                    else other == stored
                ):
                    return True
        return False

    def _shaken(self, value: Any) -> Any:
        if self._noise is None or not isinstance(value, float | tuple):
            return value
        if isinstance(value, tuple):
            return value[0], [self._shaken(float(each)) for each in value[1]]
        return value * (1 + self._noise.uniform(-NOISE, NOISE))

    def of(self, syntax: Syntax, is_bare: bool = False) -> Any:
        if isinstance(syntax, tree.Path | tree.Call | tree.Over) and show(syntax) in self.inputs:
            used = self.steps[self.inputs[show(syntax)]]
            value = in_si(used)
            if isinstance(value, tuple):
                return self._shaken(value)
            return used["value"]["value"] if is_bare and isinstance(value, float) else value
        match syntax:
            case tree.Number(value=number, unit=unit):
                return number if is_bare else number * unit_of(unit).factor
            case tree.Literal(value=literal):
                return literal
            case tree.Path(names=("pi",)):
                return math.pi
            case tree.Unary(operator="not", operand=operand):
                return not self.of(operand, is_bare)
            case tree.Unary(operand=operand):
                return _apply("*", self.of(operand, is_bare), -1.0)
            case tree.Binary(operator="and" | "or" as word, left=left, right=right):
                return self._settle(word == "or", (left, right), is_bare)
            case tree.Binary(operator="+" | "-" as sign, left=left, right=right):
                return _apply(sign, *(self._shaken(self.of(s, is_bare)) for s in (left, right)))
            case tree.Binary(operator=sign, left=left, right=right):
                return _apply(sign, self.of(left, is_bare), self.of(right, is_bare))
            case tree.Comparison(relations=(relation,), operands=(left, right)):
                return holds(self.of(left, is_bare), relation, self.of(right, is_bare))
            case tree.Comparison(relations=relations, operands=operands):
                links = [
                    tree.Comparison((r,), operands[n : n + 2]) for n, r in enumerate(relations)
                ]
                return self._settle(False, links, is_bare)
            case tree.Among(value=sought, options=options, is_negated=is_negated):
                links = [tree.Comparison(("==",), (sought, option)) for option in options]
                return self._settle(True, links, is_bare) != is_negated
            case tree.Call():
                return self._call(syntax, is_bare)
        raise Unknown

    def _settle(self, decider: bool, operands: Sequence[Syntax], is_bare: bool) -> bool:
        """A record holds only the operand that settled an `and` or `or`."""
        is_open = False
        for operand in operands:
            try:
                if self._is_sound(operand) and self.of(operand, is_bare) == decider:
                    return decider
            except (Unknown, ArithmeticError, ValueError, curves.Outside):
                is_open = True
        if is_open or not all(map(self._is_sound, operands)):
            raise Unknown
        return not decider

    def _is_sound(self, syntax: Syntax) -> bool:
        """A value that is out of scope keeps its figures, but settles nothing."""
        used = (self.inputs.get(show(part)) for part in tree.descend(syntax))
        return not self.step.get("status") or not any(
            index is not None and self.steps[index].get("status") for index in used
        )

    def _call(self, call: tree.Call, is_bare: bool) -> Any:
        name, arguments = call.name, call.arguments
        if name == "if":
            return self.of(arguments[1 if self.of(arguments[0], is_bare) else 2], is_bare)
        if name == "known":
            try:
                self.of(arguments[0])
            except Unknown:
                if self.step.get("status"):  # it may be out of scope, which is not missing
                    raise
                return False
            return True
        if name == "is_stated":
            if not isinstance(arguments[0], tree.Path):  # only a stated value is put in for it
                return True
            used = self.inputs.get(show(arguments[0]))
            return used is not None and "source" in self.steps[used]
        if name in ("lookup", "interpolate"):
            tables = (t for t in self.step.get("tables", ()) if t["table"] == show(arguments[0]))
            if (table := next(tables, None)) is None:
                raise Unknown
            keys = [self.of(argument) for argument in arguments[1:]]
            value, factor = look_up(table, keys, name == "interpolate")
            return value if is_bare or isinstance(value, str) else value * factor
        if name not in FUNCTIONS:
            raise Unknown
        is_bare &= name not in TAKE_UNITS
        return FUNCTIONS[name](*(self.of(argument, is_bare) for argument in arguments))


def _apply(sign: str, left: Any, right: Any) -> Any:
    if isinstance(left, tuple) or isinstance(right, tuple):
        with np.errstate(all="ignore"):
            return curves.arithmetic(_OPERATORS[sign])(left, right)
    return _OPERATORS[sign](left, right)
