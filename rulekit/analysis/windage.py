"""The ship seen from the side: what the wind meets, what the water meets, and the deck's edge."""

from typing import NamedTuple

import numpy as np

from rulekit.analysis.section import Array
from rulekit.problems import Refusal


class Side(NamedTuple):
    area: float
    height: float  # of its centre above the waterline


def side_above(outline: Array, up: Array, level: float) -> Side:
    """The part of a polygon of (x, z) above the line point . up = level."""
    along, height = outline @ (up[1], -up[0]), outline @ up - level
    run, first, second = np.roll(along, -1) - along, height, np.roll(height, -1)
    a, b = np.maximum(first, 0), np.maximum(second, 0)
    run = run * np.where(first * second < 0, (a + b) / np.abs(first - second).clip(1e-30), 1)
    area, moment = np.sum(run * (a + b)) / 2, np.sum(run * (a * a + a * b + b * b)) / 6
    return Side(float(abs(area)), float(moment / area) if area else 0.0)


def check_outline(outline: Array) -> None:
    start, along = outline[:, None], (np.roll(outline, -1, axis=0) - outline)[:, None]

    def turn(to: Array) -> Array:
        area: Array = along[..., 0] * to[..., 1] - along[..., 1] * to[..., 0]
        return area

    straddles = turn(outline - start) * turn(np.roll(outline, -1, axis=0) - start) < -1e-12
    if len(outline) < 3 or (straddles & straddles.T).any():
        raise Refusal(
            "the profile is not one outline of three or more corners that never crosses itself",
            "list the corners in order, right round the ship",
        )


def deck_points(corners: Array, depth: float) -> Array:
    """The corners of the upward faces that are high enough to be a deck, and not a bulb."""
    a, b, c = np.moveaxis(corners, 1, 0)
    normals = np.cross(b - a, c - a)
    is_deck = normals[:, 2] > 0.7 * np.linalg.norm(normals, axis=1) + 1e-12
    is_deck &= corners[:, :, 2].min(axis=1) > 0.75 * depth
    return np.unique(corners[is_deck].reshape(-1, 3), axis=0)
