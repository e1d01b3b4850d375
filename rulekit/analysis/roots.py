"""Roots of a function of one number, which is NaN wherever it is not defined."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from math import isnan, nan

Function = Callable[[float], float]

_MOST_STEPS = 80


def root_between(function: Function, low: float, high: float) -> float:
    """By false position, the Illinois way. It also closes on a jump, so check the residual."""
    a, b, at_a, at_b = low, high, function(low), function(high)
    if at_a == 0:
        return a
    if not at_a * at_b <= 0:
        return nan
    for _ in range(_MOST_STEPS):
        if at_b == 0 or abs(b - a) <= 1e-12 * abs(b):
            break
        x = b - at_b * (b - a) / (at_b - at_a)
        if isnan(at_x := function(x)):
            return nan
        a, at_a = (b, at_b) if at_x * at_b < 0 else (a, at_a / 2)
        b, at_b = x, at_x
    return b


def rising_roots(function: Function, grid: Sequence[float]) -> Iterator[float]:
    """Where the function rises through zero, in the order of a grid that may run either way."""
    for ends in pairwise((x, function(x)) for x in grid):
        (low, at_low), (high, at_high) = sorted(ends)
        if at_low < 0 <= at_high and not isnan(root := root_between(function, low, high)):
            yield root
