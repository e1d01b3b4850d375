"""Curves that are straight between their points and end where their points end."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from rulekit.facts.column import ERROR, OUT_OF_SCOPE, Array, Column, spread, spread_flags
from rulekit.formula.frames import Frame
from rulekit.formula.logic import TOLERANCE
from rulekit.formula.nodes import Node, nothing
from rulekit.formula.types import Type

Curve = tuple[Any, Any]


class Outside(Exception):
    """The curve or series does not reach what was asked of it."""


class EachRow(Node):
    """A Python function of curves or series, row by row: a vessel has few of them."""

    def __init__(self, function: Callable[..., Any], children: Iterable[Node], type: Type) -> None:
        super().__init__(type, children)
        self.function = function

    def evaluate(self, frame: Frame) -> Column:
        columns = [child.evaluate(frame) for child in self.children]
        flags = np.bitwise_or.reduce([spread_flags(c.flags, frame.size) for c in columns])
        values = spread(nothing(self.type), frame.size)
        reasons = frame.notes[self] = {}
        for row in np.flatnonzero(flags == 0).tolist():
            try:
                values[row] = self.function(*(column.value_at(row) for column in columns))
            except Outside as outside:
                flags[row], reasons[row] = OUT_OF_SCOPE, str(outside)
            except ArithmeticError:
                flags[row], reasons[row] = ERROR, "division by zero, or too large a number"
        return Column(values, flags if flags.any() else 0)

    def fault(self, frame: Frame, row: int) -> str:
        return str(frame.notes[self][row])


def _arrays(curve: Curve) -> tuple[Array, Array]:
    return np.asarray(curve[0], float), np.asarray(curve[1], float)


def _within(curve: Curve, start: float, end: float) -> tuple[Array, Array]:
    x, y = _arrays(curve)
    slack = TOLERANCE * (x[-1] - x[0])
    if start < x[0] - slack or end > x[-1] + slack:
        raise Outside("the curve does not reach that far, and is never extrapolated")
    if start > end + slack:
        raise Outside("the range on the curve ends before it starts")
    points = np.r_[start, x[(x > start) & (x < end)], max(start, end)]
    return points, np.asarray(np.interp(points, x, y))


def arithmetic(operation: Callable[..., Any]) -> Callable[[Any, Any], Curve]:
    def apply(left: Any, right: Any) -> Curve:
        if not isinstance(right, tuple):
            return left[0], operation(np.asarray(left[1]), right)
        if not isinstance(left, tuple):
            return right[0], operation(left, np.asarray(right[1]))
        x = np.union1d(left[0], right[0])
        x = x[(x >= max(left[0][0], right[0][0])) & (x <= min(left[0][-1], right[0][-1]))]
        if len(x) < 2:
            raise Outside("the two curves do not overlap")
        return x, operation(np.interp(x, *left), np.interp(x, *right))

    return apply


def value_at(curve: Curve, x: float) -> float:
    return float(_within(curve, x, x)[1][0])


def area(curve: Curve, start: float, end: float) -> float:
    x, y = _within(curve, start, end)
    return float(np.trapezoid(y, x))


def peak(curve: Curve, *span: float) -> float:
    return float((_within(curve, *span) if span else _arrays(curve))[1].max())


def peak_at(curve: Curve, *span: float) -> float:
    x, y = _within(curve, *span) if span else _arrays(curve)
    return float(x[np.argmax(y >= y.max() - TOLERANCE * abs(y.max()))])


def widest_step(curve: Curve, start: float, end: float) -> float:
    """The longest straight piece that lies, if only in part, between two places."""
    _within(curve, start, end)
    x, slack = _arrays(curve)[0], TOLERANCE * (end - start)
    return float(np.diff(x)[(x[1:] > start + slack) & (x[:-1] < end - slack)].max(initial=0))


def start_of(curve: Curve) -> float:
    return float(curve[0][0])


def end_of(curve: Curve) -> float:
    return float(curve[0][-1])


def mirror(curve: Curve) -> Curve:
    """Extends a curve that starts at the origin to the other side, as f(-x) = -f(x)."""
    x, y = _arrays(curve)
    if x[0] < 0:
        return curve
    if x[0] > 0 or abs(y[0]) > TOLERANCE * np.abs(y).max():
        raise Outside("only a curve that starts at the origin can be mirrored")
    return np.r_[-x[:0:-1], x], np.r_[-y[:0:-1], y]


def line(x1: float, y1: float, x2: float, y2: float) -> Curve:
    if x2 <= x1:
        raise Outside("the line ends before it starts")
    return (x1, x2), (y1, y2)


def _crossings(curve: Curve, level: Any) -> list[float]:
    """Where the curve rises to the level or falls below it. A touch is both."""
    x, gap = _arrays(arithmetic(np.subtract)(curve, level))
    gap = np.where(np.abs(gap) <= TOLERANCE * np.abs(gap).max(), 0, gap)
    changes = np.flatnonzero((gap[:-1] >= 0) != (gap[1:] >= 0))
    share = gap[changes] / (gap[changes] - gap[changes + 1])
    found: list[float] = (x[changes] + share * (x[changes + 1] - x[changes])).tolist()
    starts_on_it, ends_on_it = gap[0] == 0 and gap[1] >= 0, gap[-1] == 0 and gap[-2] > 0
    return [float(x[0])] * int(starts_on_it) + found + [float(x[-1])] * int(ends_on_it)


def crosses(curve: Curve, level: Any, which: float = 1) -> bool:
    return len(_crossings(curve, level)) >= which


def crossing(curve: Curve, level: Any, which: float = 1) -> float:
    return element(tuple(_crossings(curve, level)), which, "crossing")


def element(series: tuple[float, ...], position: float, what: str = "element") -> float:
    if position != round(position) or not 1 <= position <= len(series):
        raise Outside(f"there is no {what} number {position:g}; there are {len(series)}")
    return series[round(position) - 1]


def of_series(operation: str) -> Callable[[tuple[float, ...]], float]:
    def apply(series: tuple[float, ...]) -> float:
        if not series and operation not in ("sum", "count"):
            raise Outside("the series is empty")
        return len(series) if operation == "count" else float(getattr(np, operation)(series))

    return apply
