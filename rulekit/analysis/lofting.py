"""A closed mesh from transverse sections, straight from each to the next."""

from itertools import pairwise

import numpy as np

from rulekit.analysis.section import Array
from rulekit.files.stations import Station
from rulekit.problems import Refusal

_MOST_CHECKED_POINTS = 2000


class BadStation(Refusal):
    def __init__(self, station: Station, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.line = station.line


def outline(station: Station) -> Array:
    """The whole section as a closed run of (y, z), from its bottom up the port side."""
    points = station.points
    if not station.is_whole:
        if (points[:, 0] < 0).any() and (points[:, 0] > 0).any():
            raise BadStation(
                station, "this station has half-breadths of both signs", "give one side"
            )
        points = np.abs(points) * (1, 0) + points * (0, 1)
        points = points[::-1] if points[0, 1] > points[-1, 1] else points
        side = np.r_[[[0, points[0, 1]]], points, [[0, points[-1, 1]]]]
        return np.concatenate([side, side[-2::-1] * (-1, 1)])
    y, z = points.T
    if np.dot(y, np.roll(z, -1)) < np.dot(z, np.roll(y, -1)):
        points = points[::-1]
    points = np.roll(points, -np.lexsort((np.abs(points[:, 0]), points[:, 1]))[0], axis=0)
    return np.concatenate([points, points[:1]])


def in_order(stations: list[Station]) -> list[Station]:
    """From aft. Of two at one x, the one that the file gives on the aft side comes first."""
    runs_aft = bool(stations) and stations[0].x > stations[-1].x
    return sorted(stations[::-1] if runs_aft else stations, key=lambda station: station.x)


def loft(stations: list[Station]) -> Array:
    """The corners of the triangles, wound outward."""
    stations = in_order(stations)
    if len({station.x for station in stations}) < 2:
        raise Refusal("a hull needs stations at two or more positions", "add them")
    outlines = [outline(station) for station in stations]
    sides = [_sides(each, s.is_whole) for each, s in zip(outlines, stations, strict=True)]
    for station, each, own in zip(stations, outlines, sides, strict=True):
        if own is None and _crosses_itself(each):
            raise BadStation(
                station,
                "this station's outline crosses itself",
                "list its points in order, keel to deck",
            )
    strips = [_cap(outlines[0], stations[0].x)[:, ::-1], _cap(outlines[-1], stations[-1].x)]
    for (a, b), (one, other), (aft, fore) in zip(
        pairwise(stations), pairwise(outlines), pairwise(sides), strict=True
    ):
        if aft and fore:
            strips += [_strip(a.x, b.x, *_by_height(aft[0], fore[0]))]
            strips += [_strip(a.x, b.x, *_by_height(aft[1], fore[1]))[:, ::-1]]
        else:
            strips += [_strip(a.x, b.x, *_by_girth(one, other))]
    corners = np.concatenate(strips)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    is_fin = (corners[:, :, 1] == 0).all(axis=1) & (not stations[0].is_whole)
    kept: Array = corners[normals.any(axis=1) & ~is_fin]
    return kept


def _sides(ring: Array, is_whole: bool) -> tuple[Array, Array] | None:
    """Port and starboard, each from bottom to top; None if either turns down, as in a tunnel."""
    z = ring[:, 1]
    tops = np.flatnonzero(z == z.max())
    top = tops[np.argmin(np.abs(ring[tops, 0] - ring[tops, 0].mean()))] if is_whole else len(z) // 2
    sides = ring[: top + 1].copy(), ring[top:][::-1].copy()
    for side in sides:
        rising = np.maximum.accumulate(side[:, 1])
        if (rising - side[:, 1]).max() > 2e-3 * np.ptp(z):  # less is the noise of digitising
            return None
        side[:, 1] = rising
    return sides


def _by_height(aft: Array, fore: Array) -> tuple[Array, Array]:
    """Pairs points of equal height, so that half-breadths run straight along each waterline."""
    levels = np.repeat(np.union1d(aft[:, 1], fore[:, 1]), 2)
    plain = [np.c_[_half_breadths(side, levels), levels] for side in (aft, fore)]
    paired = [points.copy() for points in plain]
    for other, points, side in zip(plain[::-1], paired, (aft, fore), strict=True):
        for (centre, z), is_top in ((side[0], False), (side[-1], True)):
            level = np.searchsorted(levels, z)
            flat = side[side[:, 1] == z]
            corner = flat[np.argmax(np.abs(flat[:, 0] - centre))]
            # A flat bottom or deck slopes to the next station's, where a keel would run to a point.
            if abs(corner[0] - centre) > np.abs(other[level : level + 2, 0] - centre).max() / 2:
                points[slice(level, None) if is_top else slice(level + 2)] = corner
    return np.r_[aft[:1], paired[0], aft[-1:]], np.r_[fore[:1], paired[1], fore[-1:]]


def _half_breadths(side: Array, levels: Array) -> Array:
    """Each level stands twice: for just below it, and just above."""
    y, z = side.T
    breadths: Array = np.interp(levels, z, y)
    first = np.minimum(np.searchsorted(z, levels[::2]), len(z) - 1)
    breadths[::2] = np.where(z[first] == levels[::2], y[first], breadths[::2])
    return breadths


def _by_girth(aft: Array, fore: Array) -> tuple[Array, Array]:
    def shares(ring: Array) -> Array:
        girth = np.r_[0, np.cumsum(np.hypot(*np.diff(ring, axis=0).T))]
        return girth / girth[-1] if girth[-1] else np.linspace(0, 1, len(ring))

    if len(aft) == len(fore):
        return aft, fore
    along = np.union1d(shares(aft), shares(fore))
    one, other = (
        np.c_[np.interp(along, shares(r), r[:, 0]), np.interp(along, shares(r), r[:, 1])]
        for r in (aft, fore)
    )
    return one, other


def _at(x: float, points: Array) -> Array:
    return np.column_stack([np.full(len(points), x), points])


def _strip(aft_x: float, fore_x: float, aft: Array, fore: Array) -> Array:
    """Four triangles about the middle of a twisted panel hold the same volume as it does."""
    a, b, c, d = (
        _at(aft_x, aft[:-1]),
        _at(aft_x, aft[1:]),
        _at(fore_x, fore[1:]),
        _at(fore_x, fore[:-1]),
    )
    twist = np.abs(np.einsum("ij,ij->i", np.cross(b - a, c - a), d - a)) > 1e-12
    middle = np.where(twist[:, None], (a + b + c + d) / 4, a)
    return np.concatenate(
        [np.stack([p, q, middle], axis=1) for p, q in ((a, b), (b, c), (c, d), (d, a))]
    )


def _cap(ring: Array, x: float) -> Array:
    """The face of an end station, looking forward."""
    points = _at(x, ring)
    centre = np.broadcast_to(points.mean(axis=0), points[1:].shape)
    return np.stack([points[:-1], points[1:], centre], axis=1)


def _crosses_itself(ring: Array) -> bool:
    start, step = (
        ring[:-1, None][:_MOST_CHECKED_POINTS],
        np.diff(ring, axis=0)[:, None][:_MOST_CHECKED_POINTS],
    )

    def turn(points: Array) -> Array:
        offset = points - start
        cross: Array = step[..., 0] * offset[..., 1] - step[..., 1] * offset[..., 0]
        return cross

    straddles = turn(start[:, 0]) * turn((start + step)[:, 0]) < -1e-18
    return bool((straddles & straddles.T).any())
