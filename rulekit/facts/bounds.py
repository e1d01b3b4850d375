"""Roughly where the ship is, to catch a position whose unit, sign or origin has slipped."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from rulekit.analysis.section import Array
from rulekit.files.nodes import Located
from rulekit.problems import Unanswered

if TYPE_CHECKING:
    from rulekit.facts.ship import Ship


class Bounds(NamedTuple):
    """The least and the greatest x, y and z; infinite where nothing is known."""

    low: Array
    high: Array

    def check(self, node: Located, label: str, point: Array) -> None:
        """A coordinate that is NaN is not checked."""
        for axis in np.flatnonzero((point < self.low) | (point > self.high)):
            message = f"{label} is off the ship, at {'xyz'[axis]} = {point[axis]:,.6g} m"
            remedy = "check the unit; x runs forward from the aft perpendicular, y to port and z up"
            raise Unanswered(node.problem(message, remedy))


def hull_bounds(ship: "Ship") -> Bounds:
    """Of the hull with a little to spare; or without one, of the particulars with more."""
    if ship.has_hull:
        low, high = ship.hull.low, ship.hull.high
        spare = 0.05 * (high - low)
        return Bounds(low - spare, high + spare)
    stated = ship.particulars
    size = [stated.length_between_perpendiculars, stated.breadth, stated.depth]
    known = np.array([each or np.inf for each in size])
    return Bounds(known * (-0.25, -0.55, -0.5), known * (1.25, 0.55, 1.5))


def ship_bounds(ship: "Ship") -> Bounds:
    """With room for deckhouses and a funnel."""
    low, high = hull_bounds(ship)
    return Bounds(low, high + np.array([0, 0, 2 * (high[1] - low[1])]))


def weight_bounds(ship: "Ship") -> Bounds:
    """A load may hang from a crane, and a keel may be left out of the hull."""
    low, high = hull_bounds(ship)
    length, _, depth = high - low
    below, above = np.array([(length / 5, length, depth / 3), (length / 5, length, 2 * length)])
    return Bounds(low - below, high + above)
