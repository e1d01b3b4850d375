"""Transverse sections of a mesh, and their areas below any height (Bonjean curves)."""

from typing import NamedTuple

import numpy as np

from rulekit.analysis.section import Array

_LEVELS = 400


class Cuts(NamedTuple):
    """Straight pieces of outline, running up the port side, each with its section's number."""

    section: Array
    start: Array  # (y, z)
    end: Array
    total: int

    def segments(self) -> Array:
        """Each piece as its two ends."""
        return np.stack([self.start, self.end], axis=1)

    def areas_below(self, heights: Array) -> Array:
        """Exactly, for one height at each section."""
        return np.bincount(
            self.section, _swept(self.start, self.end, heights[self.section]), self.total
        )


def spans(first: Array, last: Array) -> tuple[Array, Array]:
    """Every pair of a row and a number from its `first` up to, not including, its `last`."""
    counts = np.maximum(last - first, 0)
    rows = np.repeat(np.arange(len(first)), counts)
    return rows, np.arange(len(rows)) + (first - np.cumsum(counts) + counts)[rows]


def crossing_points(corners: Array, rise: Array) -> tuple[Array, Array, Array, Array]:
    """Of triangles that a plane cuts: the lone corner, the two cuts, and if it is below."""
    below = rise < 0
    is_below = below.sum(axis=1) == 1
    order = (np.argmax(below == is_below[:, None], axis=1)[:, None] + np.arange(3)) % 3
    a, b, c = np.moveaxis(np.take_along_axis(corners, order[:, :, None], 1), 1, 0)
    sa, sb, sc = np.take_along_axis(rise, order, 1).T[:, :, None]
    return a, a + sa / (sa - sb) * (b - a), a + sa / (sa - sc) * (c - a), is_below


def cut_across(corners: Array, x: Array) -> Cuts:
    """`x` increases. A section on a transverse face is the one just aft of it."""
    along = corners[:, :, 0]
    triangle, section = spans(
        *(np.searchsorted(x, end, "right") for end in (along.min(1), along.max(1)))
    )
    _, p, q, is_aft = crossing_points(corners[triangle], along[triangle] - x[section, None])
    start, end = np.where(is_aft[:, None], q, p), np.where(is_aft[:, None], p, q)
    return Cuts(section, start[:, 1:], end[:, 1:], len(x))


def _swept(start: Array, end: Array, height: Array | float) -> Array:
    """The integral of y dz along the part of each piece that is below the height."""
    (y1, z1), (y2, z2) = start.T, end.T
    low, high = np.minimum(z1, height), np.minimum(z2, height)
    slope = (y2 - y1) / np.where(z1 == z2, np.inf, z2 - z1)
    swept: Array = (high - low) * (y1 + slope * ((low + high) / 2 - z1))
    return swept


class Bonjean:
    """Areas at many levels, to be read quickly under any wave."""

    def __init__(self, cuts: Cuts) -> None:
        heights = np.c_[cuts.start[:, 1], cuts.end[:, 1]]
        low, high = heights.min(axis=1), heights.max(axis=1)
        self.levels = np.linspace(low.min(), high.max(), _LEVELS + 1)
        self.keel = np.full(cuts.total, high.max())
        np.minimum.at(self.keel, cuts.section, low)
        first, last = np.searchsorted(self.levels, low, "right"), np.searchsorted(self.levels, high)
        size, offset = cuts.total * (_LEVELS + 1), cuts.section * (_LEVELS + 1)
        whole = np.bincount(offset + last, _swept(cuts.start, cuts.end, np.inf), size)
        piece, level = spans(first, last)
        partly = _swept(cuts.start[piece], cuts.end[piece], self.levels[level])
        areas = whole.reshape(cuts.total, -1).cumsum(axis=1)
        self.areas = areas + np.bincount(offset[piece] + level, partly, size).reshape(areas.shape)
        self._offsets = np.arange(cuts.total) * (_LEVELS + 1)

    def below(self, heights: Array) -> Array:
        """The last axis of `heights` runs over the sections."""
        place = np.clip((heights - self.levels[0]) / (self.levels[1] - self.levels[0]), 0, _LEVELS)
        level = np.minimum(place.astype(np.intp), _LEVELS - 1)
        lower, upper = (
            self.areas.take(self._offsets + level),
            self.areas.take(self._offsets + level + 1),
        )
        areas: Array = lower + (place - level) * (upper - lower)
        return areas
