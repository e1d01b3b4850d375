"""The space of a tank, and the liquid that lies level in it."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from rulekit.analysis.flotation import level_for
from rulekit.analysis.section import Array
from rulekit.analysis.slicing import crossing_points, cut_across
from rulekit.analysis.solid import Solid, plane_axes
from rulekit.analysis.weights import Spread

_STRIPS = 24
_FULL = 1 - 1e-9
_BOX_FACES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]


class Level(NamedTuple):
    """With the ship level."""

    height: float  # of the surface, above the baseline
    centre: Array
    inertia: float  # of the surface, about its own axis along the ship


def box(sides: Sequence[float]) -> Array:
    """`sides` are the least and the greatest x, y and z."""
    points = np.array(list(product(sides[:2], sides[2:4], sides[4:])), float)
    corners: Array = points[[t for a, b, c, d in _BOX_FACES for t in ((a, b, c), (a, c, d))]]
    return corners


def cut_to_box(corners: Array, sides: Sequence[float | None]) -> Array:
    """The part of a closed mesh within the sides that are given."""
    for index, side in enumerate(sides):
        if side is not None and len(corners):
            axis, is_upper = divmod(index, 2)
            corners = _clip(corners, (corners[:, :, axis] - side) * (1 if is_upper else -1))
    return corners


def _clip(corners: Array, rise: Array) -> Array:
    """What lies below zero. A fan closes it, whose overlaps cancel in every integral."""
    inside = (rise < 0).sum(axis=1)
    whole, is_cut = corners[inside == 3], (inside == 1) | (inside == 2)
    if not is_cut.any():
        return np.asarray(whole)
    corners, rise = corners[is_cut], rise[is_cut]
    a, p, q, is_tip = crossing_points(corners, rise)
    lone = np.argmax((rise < 0) == is_tip[:, None], axis=1)
    b, c = (corners[np.arange(len(lone)), (lone + step) % 3] for step in (1, 2))
    hub = np.broadcast_to(p.mean(axis=0), p.shape)
    pieces = [((a, p, q), is_tip), ((hub, q, p), is_tip)]
    pieces += [((p, b, c), ~is_tip), ((p, c, q), ~is_tip), ((hub, p, q), ~is_tip)]
    kept: Array = np.concatenate([whole, *(np.stack(p, axis=1)[rows] for p, rows in pieces)])
    return kept


class Space:
    def __init__(self, corners: Array) -> None:
        self.corners = corners

    @cached_property
    def solid(self) -> Solid:
        return Solid(self.corners)

    def level(self, share: float) -> Level:
        """`share` of the space is filled, and is above zero."""
        solid, axes = self.solid, plane_axes(np.zeros(1), np.zeros(1))
        if share >= _FULL:
            wet = solid.below(axes, np.array([solid.high[2] - solid.centre[2] + 1]))
            return Level(float(solid.high[2]), solid.centre + wet.moment[0] / wet.volume[0], 0.0)
        height, wet = level_for(solid, axes, np.array([share * solid.volume]))
        inertia = wet.iww[0] - wet.sw[0] ** 2 / max(wet.area[0], 1e-30)
        centre = solid.centre + wet.moment[0] / wet.volume[0]
        return Level(float(solid.centre[2] + height[0]), centre, float(inertia))

    def spread(self, level: Level, mass: float) -> Spread:
        """By the liquid's own sections, tilted a little to meet its exact mass and centre."""
        x = np.linspace(self.solid.low[0], self.solid.high[0], _STRIPS + 1)
        cuts = cut_across(self.corners, x.clip(x[0] + 1e-7, x[-1] - 1e-7))
        areas = np.maximum(cuts.areas_below(np.full(len(x), level.height)), 0)
        if np.count_nonzero(areas > 1e-9) < 3:
            return Spread(level.centre[:1], np.array([mass]))
        parts = [Spread(x, areas), Spread(x, areas * (x - level.centre[0]))]
        shares = np.linalg.solve(
            [[part.mass for part in parts], [part.moment for part in parts]],
            [mass, mass * level.centre[0]],
        )
        return Spread(x, shares @ [part.load for part in parts])
