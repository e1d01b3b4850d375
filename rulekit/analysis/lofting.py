"""A closed mesh from transverse sections, straight from each to the next."""

from itertools import pairwise

import numpy as np

from rulekit.analysis.outlines import check_stations, outline
from rulekit.analysis.pairing import paired
from rulekit.analysis.section import Array
from rulekit.files.stations import Station
from rulekit.problems import Refusal


def in_order(stations: list[Station]) -> list[Station]:
    """From aft. Of two at one x, the one that the file gives on the aft side comes first."""
    runs_aft = bool(stations) and stations[0].x > stations[-1].x
    return sorted(stations[::-1] if runs_aft else stations, key=lambda station: station.x)


def loft(stations: list[Station]) -> Array:
    """The corners of the triangles, wound outward."""
    stations = in_order(stations)
    if len({station.x for station in stations}) < 2:
        raise Refusal("a hull needs stations at two or more positions", "add them")
    check_stations(stations)
    outlines = [outline(station) for station in stations]
    sides = [_sides(each, s.is_whole) for each, s in zip(outlines, stations, strict=True)]
    strips = [_cap(outlines[0], stations[0].x)[:, ::-1], _cap(outlines[-1], stations[-1].x)]
    for (a, b), (aft, fore) in zip(pairwise(stations), pairwise(sides), strict=True):
        strips += [_strip(a.x, b.x, *paired(aft[0], fore[0]))]
        strips += [_strip(a.x, b.x, *paired(aft[1], fore[1]))[:, ::-1]]
    corners = np.concatenate(strips)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    is_fin = (corners[:, :, 1] == 0).all(axis=1) & (not any(s.is_whole for s in stations))
    kept: Array = corners[normals.any(axis=1) & ~is_fin]
    return kept


def _sides(ring: Array, is_whole: bool) -> tuple[Array, Array]:
    """Port and starboard, each from bottom to top."""
    z = ring[:, 1]
    tops = np.flatnonzero(z == z.max())
    top = tops[np.argmin(np.abs(ring[tops, 0] - ring[tops, 0].mean()))] if is_whole else len(z) // 2
    return ring[: top + 1], ring[top:][::-1]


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
