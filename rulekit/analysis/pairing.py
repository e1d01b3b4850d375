"""Which point of one station is joined to which of the next.

A side is cut into runs that only rise or only fall, and each run is joined along waterlines.
Places on a run are girths from its lower end; beyond its ends they lie straight below or above.
"""

from itertools import pairwise

import numpy as np

from rulekit.analysis.section import Array

_NOISE = 2e-3  # of a section's height: a smaller fall is the noise of digitising
_FLAT, _POINTED = np.radians([4, 8])


def paired(aft: Array, fore: Array) -> tuple[Array, Array]:
    """Two sides of (y, z), each from bottom to top, as equally many points."""
    turns = _turns(aft), _turns(fore)
    fewer, more = sorted(turns, key=len)
    while len(more) > len(fewer):
        heights = (aft if more is turns[0] else fore)[more[1:-1], 1]
        least = 1 + int(np.argmin(np.abs(np.diff(heights))))
        del more[least : least + 2]
    runs = [
        [side[start : end + 1] for start, end in pairwise(own)]
        for side, own in zip((aft, fore), turns, strict=True)
    ]
    fades = [(len(runs[0][end]) == 1) != (len(runs[1][end]) == 1) for end in (0, -1)]
    for own, other in (runs, runs[::-1]):
        # A tunnel or a well that only one station has fades into the other's bottom or deck.
        if len(own[0]) == 1 < len(other[0]):
            own[0], own[1] = _cut(own[1], other[0][-1, 0])
        if len(own[-1]) == 1 < len(other[-1]):
            last, before = _cut(own[-2][::-1], other[-1][0, 0])
            own[-2], own[-1] = before[::-1], last[::-1]
    pairs = []
    for index, (one, next_) in enumerate(zip(*runs, strict=True)):
        if index == 0 and fades[0]:
            pairs.append(_by_breadth(one, next_))
        elif index == len(runs[0]) - 1 and fades[1]:
            pairs.append(_by_breadth(one[::-1], next_[::-1])[::-1])
        else:
            way = 1 if index % 2 else -1
            pairs.append(_by_height(_Run(one[::way]), _Run(next_[::way]))[::way])
    points = np.concatenate(pairs)
    return points[:, :2], points[:, 2:]


def _turns(side: Array) -> list[int]:
    """The ends of runs that fall and rise in turn. The first and last fall, and may be empty."""
    z = side[:, 1]
    noise, turns, extreme, way = _NOISE * np.ptp(z), [0], 0, -1
    for index in range(1, len(z)):
        if (gain := way * (z[index] - z[extreme])) > 0:
            extreme = index
        elif gain < -noise:
            is_start = len(turns) == 1 and z[0] - z[extreme] <= noise
            turns.append(0 if is_start else extreme)
            extreme, way = index, -way
    last = len(z) - 1
    if len(turns) == 1:
        return [0, extreme if noise else 0, last, last]
    return turns + [last] * (2 if way > 0 else 1)


def _cut(run: Array, y: float) -> tuple[Array, Array]:
    """In two, where it first comes nearest to `y`."""
    off = run[:, 0] - np.clip(y, run[:, 0].min(), run[:, 0].max())
    if not off[0]:
        return run[:1], run
    end = int(np.argmax(off * off[0] <= 0))
    point = run[end] + (run[end - 1] - run[end]) * off[end] / (off[end] - off[end - 1])
    return np.r_[run[:end], [point]], np.r_[[point], run[end:]]


class _Run:
    def __init__(self, points: Array, heights: Array | None = None) -> None:
        self.points = points
        self.girths = np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))]
        self.heights = np.maximum.accumulate(points[:, 1] if heights is None else heights)
        self.rising = np.c_[points[:, 0], self.heights]

    def places(self, levels: Array) -> Array:
        """Each level stands twice: for just below it, and just above."""
        z = self.heights
        places: Array = np.interp(levels, z, self.girths)
        first = np.minimum(np.searchsorted(z, levels[::2]), len(z) - 1)
        places[::2] = np.where(z[first] == levels[::2], self.girths[first], places[::2])
        places += levels - np.clip(levels, z[0], z[-1])
        return places

    def at(self, places: Array) -> Array:
        y, z = (np.interp(places, self.girths, column) for column in self.points.T)
        return np.column_stack([y, z + (places - np.clip(places, 0, self.girths[-1]))])


def _by_height(aft: _Run, fore: _Run) -> Array:
    """Rows of y and z aft, then forward, so that half-breadths run straight along waterlines."""
    levels = np.repeat(np.union1d(aft.heights, fore.heights), 2)
    paths = []
    for own, other in ((aft, fore), (fore, aft)):
        places, girth = own.places(levels), own.girths[-1]
        flat, pull = _flat_end(own.rising, other.rising)
        places += pull * np.maximum(flat - places, 0)
        flat, pull = _flat_end(own.rising[::-1] * (1, -1), other.rising[::-1] * (1, -1))
        places -= pull * np.maximum(places - (girth - flat), 0)
        paths.append(np.r_[min(places[0], 0), places, max(places[-1], girth)])
    return _joined(aft, fore, paths)


def _by_breadth(aft: Array, fore: Array) -> Array:
    """Pairs points that are the same share of the way out from the start."""
    outs = [np.abs(run[:, 0] - run[0, 0]) for run in (aft, fore)]
    one, other = (
        _Run(run, out / (out.max() or 1)) for run, out in zip((aft, fore), outs, strict=True)
    )
    levels = np.repeat(np.union1d(one.heights, other.heights), 2)
    return _joined(one, other, [run.places(levels).clip(0, run.girths[-1]) for run in (one, other)])


def _joined(aft: _Run, fore: _Run, paths: list[Array]) -> Array:
    """`paths` are matching places on each; the corners that they would cut are added."""
    steps = np.arange(len(paths[0]), dtype=float)
    stops = [
        np.interp(np.setdiff1d(run.girths, path), path, steps)
        for run, path in zip((aft, fore), paths, strict=True)
    ]
    along = np.unique(np.concatenate([steps, *stops]))
    one, next_ = (
        np.r_[run.points[:1], run.at(np.interp(along, steps, path)), run.points[-1:]]
        for run, path in zip((aft, fore), paths, strict=True)
    )
    return np.column_stack([one, next_])


def _flat_end(own: Array, other: Array) -> tuple[float, float]:
    """The girth of a run's flat bottom, and how fully (0 to 1) it slopes to a deeper neighbour's.

    Every condition is a ramp, so that a millimetre in the offsets never flips the shape.
    """
    (centre, bottom), depth = own[0], own[0, 1] - other[0, 1]
    if depth <= 0:
        return 0.0, 0.0
    out, up = np.abs(own[:, 0] - centre), own[:, 1] - bottom
    steepness = np.maximum(np.arctan2(np.diff(up), np.diff(out)), np.arctan2(up, out)[1:])
    flatness = np.interp(steepness, (_FLAT, _POINTED), (1, 0))
    flat, rise = flatness @ np.hypot(np.diff(out), np.diff(up)), flatness @ np.diff(up)
    below = np.linspace(other[0, 1], bottom, 33)[1::2]
    width = np.abs(np.interp(below, other[:, 1], other[:, 0]) - centre).mean()
    pull = np.interp(flat, (width / 4, width / 2 + 1e-12), (0, 1)) * depth / max(depth, rise)
    return float(flat), float(pull)
