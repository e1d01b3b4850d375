"""The space that two closed meshes have in common, or that one encloses twice."""

import numpy as np

from rulekit.analysis.section import Array
from rulekit.analysis.slicing import cut_across

_PROBES = 24
_ASIDE = np.array([1.3e-6, 0, 3.7e-6])  # of a cell, so that no line runs through a face's diagonal


def shared_volume(one: Array, other: Array) -> float:
    """Roughly: from lines across the ship, through the box that holds part of both."""
    low = np.maximum(one.min(axis=(0, 1)), other.min(axis=(0, 1)))
    size = np.minimum(one.max(axis=(0, 1)), other.max(axis=(0, 1))) - low
    if size.min() < 1e-6:
        return 0.0
    x, z, cell = _lines(low, size, _PROBES)
    first, second = _walls(one, x, z), _walls(other, x, z)
    line, y, sign = (np.concatenate(both) for both in zip(first, second, strict=True))
    order = np.lexsort((y, line))
    is_first, sign = order < len(first[0]), sign[order]
    # Each line leaves a mesh as often as it enters, so the counts are zero between two lines.
    is_in_both = np.cumsum(sign * is_first) * np.cumsum(sign * ~is_first)
    return float(is_in_both[:-1] @ np.diff(y[order]) * cell)


def doubled_volume(corners: Array) -> float:
    """Roughly, as `shared_volume`."""
    x, z, cell = _lines(corners.min(axis=(0, 1)), np.ptp(corners, axis=(0, 1)), 2 * _PROBES)
    line, y, sign = _walls(corners, x, z)
    order = np.lexsort((y, line))
    layers = -np.cumsum(sign[order])[:-1]
    return float((layers - 1).clip(0) @ np.diff(y[order]) * cell)


def roughly(volume: float) -> str:
    """To the two figures that sampling can give."""
    return f"about {float(f'{volume:.2g}'):,g} m³"


def _lines(low: Array, size: Array, count: int) -> tuple[Array, Array, float]:
    """The x and z of a grid of lines across a box, and the area that each stands for."""
    x, _, z = (low + size * (np.arange(count)[:, None] + 0.5 + _ASIDE) / count).T
    return x, z, size[0] * size[2] / count**2


def _walls(corners: Array, x: Array, z: Array) -> tuple[Array, Array, Array]:
    """Where the lines pierce a mesh: which line, at what y, and 1 on the way out or else -1."""
    cuts = cut_across(corners, x)
    piece, level = np.nonzero((cuts.start[:, 1:] < z) != (cuts.end[:, 1:] < z))
    (y1, z1), (y2, z2) = cuts.start[piece].T, cuts.end[piece].T
    y = y1 + (y2 - y1) * (z[level] - z1) / (z2 - z1)
    line, sign = cuts.section[piece] * len(z) + level, np.sign(z2 - z1)
    is_whole = np.bincount(line, sign)[line] == 0  # or it has slipped through a seam
    return line[is_whole], y[is_whole], sign[is_whole]
