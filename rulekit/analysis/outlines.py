"""The outline of a station, and the checks that its points make one."""

from itertools import pairwise

import numpy as np

from rulekit.analysis.section import Array
from rulekit.files.stations import Station
from rulekit.problems import Refusal

_MOST_CHECKED_POINTS = 2000
_ALMOST_ONE_X = 2e-3  # of the length
_STRAIGHT_BACK, _SHARPLY_BACK = np.cos(np.radians([179.5, 150]))
_IN_ORDER = "list its points in order, keel to deck; give two sections at one x a `station` each"


class BadStation(Refusal):
    def __init__(self, station: Station, cause: str, remedy: str, point: int = 0) -> None:
        super().__init__(cause, remedy)
        self.line = station.lines[point] if station.lines else station.line


def outline(station: Station) -> Array:
    """The whole section as a closed run of (y, z), from its bottom up the port side."""
    points = station.points
    if not station.is_whole:
        if _is_on_both_sides(points):
            raise BadStation(
                station, "this station has half-breadths of both signs", "give one side"
            )
        side = _to_centreline(points)
        area = _area(side)
        side = side[::-1] if area < 0 or (not area and side[0, 1] > side[-1, 1]) else side
        return np.concatenate([side, side[-2::-1] * (-1, 1)])
    points = points[::-1] if _area(points) < 0 else points
    points = np.roll(points, -np.lexsort((np.abs(points[:, 0]), points[:, 1]))[0], axis=0)
    return np.concatenate([points, points[:1]])


def bodies_of(stations: list[Station]) -> list[list[Station]]:
    """Sections that are given as closed rings are opened, or make two hulls if they lie apart."""
    apart = [s for s in stations if _is_ring(s) and _is_off_centre(s.points)]
    if not apart:
        return [[_opened(s) if _is_ring(s) else s for s in stations]]
    for station in stations:
        is_stem = not np.ptp(station.points[:, 0])
        if not (_is_off_centre(station.points) and (is_stem or _is_ring(station))):
            raise BadStation(
                station,
                f"the station of line {apart[0].line} is a closed ring beside the centreline,"
                " as of a catamaran, but this one is not",
                "close every station, or start and end every one on the centreline",
            )
    return [
        [s._replace(points=_to_port(s.points) * (side, 1), is_whole=True) for s in stations]
        for side in (1, -1)
    ]


def check_stations(stations: list[Station]) -> None:
    """`stations` are in order along the ship."""
    for station in stations[1:-1]:
        if len(station.points) == 1 and station.lines:
            message = "this station has one point only, which would pinch the hull to nothing"
            raise BadStation(station, message, "give all the rows of a station one x and one label")
    near = _ALMOST_ONE_X * (stations[-1].x - stations[0].x)
    for aft, fore in pairwise(stations):
        one, other = aft.points[:, 1], fore.points[:, 1]
        if fore.x - aft.x <= near and (one.max() < other.min() or other.max() < one.min()):
            message = f"this looks like another part of the station of line {aft.line}"
            raise BadStation(fore, message, "give all the rows of a station one x and one label")
    for station in stations:
        _check_order(station)


def _check_order(station: Station) -> None:
    points = station.points
    ring = np.r_[points, points[:1]] if station.is_whole else _to_centreline(points)
    if (point := _crossing(ring)) is not None:
        point = int(np.clip(point - (not station.is_whole), 0, len(points) - 1))
        raise BadStation(station, "this station's outline crosses itself", _IN_ORDER, point)
    is_stem = station.is_whole and not np.ptp(points[:, 0])
    if station.lines and not is_stem and (point := _doubling_back(points)) is not None:
        raise BadStation(station, "this station's outline doubles back", _IN_ORDER, point)


def _crossing(ring: Array) -> int | None:
    """The end of the last piece that crosses another."""
    ring = ring[:_MOST_CHECKED_POINTS]
    start, step = ring[:-1, None], np.diff(ring, axis=0)[:, None]

    def side_of(points: Array) -> Array:
        offset = points - start
        cross = step[..., 0] * offset[..., 1] - step[..., 1] * offset[..., 0]
        sides: Array = np.sign(cross) * (np.abs(cross) > 1e-9)
        return sides

    straddles = side_of(ring[:-1]) * side_of(ring[1:]) < 0
    crossing = np.flatnonzero((straddles & straddles.T).any(axis=1))
    return int(crossing[-1]) + 1 if len(crossing) else None


def _doubling_back(points: Array) -> int | None:
    """The first point that lies back along the way, makes a zigzag, or is a misplaced keel."""
    kept = np.flatnonzero(np.r_[True, np.diff(points, axis=0).any(axis=1)])
    y, z = np.abs(points[kept, 0]), points[kept, 1]
    steps = np.diff(points[kept], axis=0)
    steps /= np.linalg.norm(steps, axis=1)[:, None]
    turns = (steps[1:] * steps[:-1]).sum(axis=1)
    is_back = turns < _STRAIGHT_BACK
    if len(turns) > 1 and not y[-1] and z[-1] >= z[-2] > z[0]:
        is_back[-2] = False  # a bulwark without thickness, and then the deck
    is_back[:-1] |= np.maximum(turns[:-1], turns[1:]) < _SHARPLY_BACK
    if is_back.any():
        return int(kept[np.argmax(is_back) + 2])
    is_keel = (y[1:-1] == 0) & (z[1:-1] < np.minimum(z[:-2], z[2:])) & (y[:-2] * y[2:] > 0)
    return int(kept[np.argmax(is_keel) + 1]) if is_keel.any() else None


def _opened(station: Station) -> Station:
    """A ring that meets the centreline, as the part of it that lies off the centreline."""
    if _is_on_both_sides(station.points):
        return station._replace(is_whole=True)
    is_central = station.points[:-1, 0] == 0
    starts = np.flatnonzero(is_central & np.roll(is_central, 1) & ~np.roll(is_central, -1))
    if not len(starts):
        raise BadStation(
            station,
            "this station returns to its first point, but not along the centreline",
            "remove the last point, or put the middle of the deck before it",
            -1,
        )
    order = np.roll(np.arange(len(is_central)), -starts[0])
    order = order[: np.flatnonzero(~is_central[order])[-1] + 2]
    lines = tuple(station.lines[index] for index in order) if station.lines else ()
    return station._replace(points=station.points[order], lines=lines)


def _is_ring(station: Station) -> bool:
    points = station.points
    is_closed = len(points) > 3 and np.allclose(points[0], points[-1], rtol=0, atol=1e-6)
    return bool(is_closed and not station.is_whole and np.ptp(points, axis=0).all())


def _is_on_both_sides(points: Array) -> bool:
    return bool(points[:, 0].min() < 0 < points[:, 0].max())


def _is_off_centre(points: Array) -> bool:
    return bool(points[:, 0].min() > 0 or points[:, 0].max() < 0)


def _to_port(points: Array) -> Array:
    return np.column_stack([np.abs(points[:, 0]), points[:, 1]])


def _to_centreline(points: Array) -> Array:
    return np.concatenate([[[0, points[0, 1]]], _to_port(points), [[0, points[-1, 1]]]])


def _area(ring: Array) -> float:
    y, z = ring.T
    return float((y + np.roll(y, -1)) @ (np.roll(z, -1) - z)) / 2
