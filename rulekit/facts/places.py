"""The places at which a member with an extent along the ship is checked."""

import numpy as np

from rulekit.facts.column import Array

PLACE_METHOD = "the place in its extent that governs"

_STEPS = 100
_STEPS_BETWEEN_LIMITS = 5  # rules tend to change their formulas at twentieths of the length
_JUST_BESIDE = 1e-7
_PINNED = 1e-4  # m; a root between two places this near is a place already
_OVERHANG = 50


def places_along(
    aft: Array, fore: Array, length: float | None, marks: Array
) -> tuple[Array, Array]:
    """Each place's member and its x, which is NaN for a member without an extent.

    The places are the two ends, each hundredth of the ship's length between them, and the `marks`
    such as bulkheads.
    """
    extended = np.isfinite(aft) & np.isfinite(fore)
    if length is None:
        length = float(np.max(np.abs([aft[extended], fore[extended]]), initial=1.0))
    steps = np.arange(-_OVERHANG, _STEPS + _OVERHANG + 1)
    marks = marks[np.isfinite(marks)]
    limits = np.r_[length * steps[steps % _STEPS_BETWEEN_LIMITS == 0] / _STEPS, marks]
    beside = length * _JUST_BESIDE
    grid = np.unique(np.r_[length * steps / _STEPS, marks, limits - beside, limits + beside])
    first = np.searchsorted(grid, aft, side="right")
    inside = np.maximum(np.searchsorted(grid, fore, side="left") - first, 0)
    counts = np.where(extended, inside + 2, 1)
    owners = np.repeat(np.arange(len(aft)), counts)
    starts = np.cumsum(counts) - counts
    x = grid[np.clip(first[owners] + np.arange(len(owners)) - starts[owners] - 1, 0, len(grid) - 1)]
    x[starts] = aft
    x[starts + counts - 1] = np.where(extended, fore, np.nan)
    return owners, x


def roots_along(x: Array, owners: Array, gaps: Array) -> Array:
    """Where any row of `gaps`, which has a value for each place, passes through zero."""
    before, after = gaps[:, :-1], gaps[:, 1:]
    crosses = (np.sign(before) * np.sign(after) <= 0) & (before != after)
    rows, at = np.nonzero(crosses & (np.diff(owners) == 0) & (np.diff(x) > _PINNED))
    share = before[rows, at] / (before[rows, at] - after[rows, at])
    return np.unique((x[at] + share * (x[at + 1] - x[at])).round(10))
