"""KN by displacement and heel."""

from typing import NamedTuple

import numpy as np

from rulekit.analysis.flotation import level_for
from rulekit.analysis.section import Array
from rulekit.analysis.solid import plane_axes
from rulekit.analysis.stability import check_floats, cross_levers
from rulekit.facts.booklet import Tables
from rulekit.facts.ship import Ship

_USUAL_COUNT = 8


class Upright(NamedTuple):
    """For each mass, at a given trim."""

    draught: Array
    lcb: Array
    kb: Array
    km: Array
    slope: float

    def lcg(self, kg: Array | float) -> Array:
        """Where G lies, at this height, to give that trim."""
        lcg: Array = self.lcb + (kg - self.kb) * self.slope
        return lcg


def upright_at(ship: Ship, masses: Array, trim: float, density: float) -> Upright:
    solid, (aft, fore) = ship.hull.solid, ship.datum.ends(ship.hull)
    check_floats(solid, float(masses.max()), density)
    slope = trim / (fore - aft)
    axes = plane_axes(np.zeros(len(masses)), np.full(len(masses), np.arctan(slope)))
    height, wet = level_for(solid, axes, masses / density)
    lcb, _, kb = (solid.centre + wet.moment / wet.volume[:, None]).T
    along, _, up = axes[0, 2]
    draught = (height + axes[0, 2] @ solid.centre - along * (aft + fore) / 2) / up
    return Upright(draught, lcb, kb, kb + (wet.iww - wet.sw**2 / wet.area) / wet.volume, slope)


def cross_curves(
    ship: Ship, masses: Array, heels: Array, trim: float, density: float
) -> tuple[Upright, Array]:
    upright = upright_at(ship, masses, trim, density)
    return upright, cross_levers(ship.hull.solid, masses, upright.lcg(0.0), heels, density)


def usual_masses(ship: Ship, density: float) -> list[float]:
    """The booklet's own; or round figures from a light draught to the deepest."""
    if not ship.has_hull and (tables := Tables(ship)).curves:
        return [mass * density / tables.density for mass in sorted(tables.curves)]
    keel, top = ship.hull.low[2], min(ship.particulars.depth or np.inf, ship.hull.high[2])
    deepest = min(ship.particulars.draught or np.inf, keel + 0.9 * (top - keel))
    if not ship.particulars.draught:
        deepest = keel + 0.7 * (top - keel)
    most = ship.upright(float(deepest), density=density).displacement
    decade = 10 ** np.floor(np.log10(least_step := 0.6 * most / _USUAL_COUNT))
    step = decade * min(size for size in (1, 2, 2.5, 5, 10) if size * decade >= least_step)
    masses = step * np.arange(np.ceil(0.4 * most / step), np.ceil(most / step - 1e-9) + 1)
    return [float(mass) for mass in masses if mass < 0.98 * ship.hull.solid.volume * density]
