"""Derived fields of the hull and of loading conditions. The analyses load only when one is read."""

from typing import TYPE_CHECKING

import numpy as np

from rulekit.facts.column import Array
from rulekit.facts.derived import analyses, derives
from rulekit.vessel.fields import Points
from rulekit.vessel.particulars import SEA_WATER

if TYPE_CHECKING:
    from rulekit.facts.ship import Ship

_AFLOAT = "/hull.file weights /lightship? fills? water_density"


@analyses("conditions:shear_curve", _AFLOAT, "of the hull floating in still water", "weights")
def _shear(ship: "Ship", row: int) -> Points:
    return ship.along_ship(row, "shear")


@analyses("conditions:moment_curve", _AFLOAT, "of the hull floating in still water", "weights")
def _moment(ship: "Ship", row: int) -> Points:
    return ship.along_ship(row, "moment")


@derives(
    ":particulars.block_coefficient",
    "hull.volume_curve particulars.length_between_perpendiculars particulars.breadth"
    " particulars.draught",
    "of the hull at the draught",
    "hull.file",
    is_fallback=True,  # the hull's own check compares the two, when the hull is read
)
def _block_coefficient(curves: Array, length: Array, breadth: Array, draught: Array) -> Array:
    volumes = [
        np.interp(at, x, y, np.nan, np.nan) for at, (x, y) in zip(draught, curves, strict=True)
    ]
    share: Array = np.array(volumes) / (length * breadth * draught)
    return share


@derives(
    ":particulars.block_coefficient",
    "particulars.displacement particulars.length_between_perpendiculars particulars.breadth"
    " particulars.draught",
    "from the displacement in sea water",
    "particulars.displacement",
    is_fallback=True,  # shell and appendages make the two differ; a wide gap draws a warning
    unless="/particulars_for",  # which may give another draught than the displacement's
)
def _block_coefficient_by_mass(mass: Array, length: Array, breadth: Array, draught: Array) -> Array:
    share = mass / (SEA_WATER * length * breadth * draught)
    return np.where(share <= 1 + 1e-9, share, np.nan)


@analyses(":hull.volume_curve", "hull.file", "of the hull on level keel", "hull.file")
def _volume_curve(ship: "Ship", row: int) -> Points:
    return ship.by_draught("volume")


@analyses(":hull.waterplane_curve", "hull.file", "of the hull on level keel", "hull.file")
def _waterplane_curve(ship: "Ship", row: int) -> Points:
    return ship.by_draught("area")
