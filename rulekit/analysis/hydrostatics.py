"""The hydrostatics of an upright hull at a given draught and trim."""

from typing import NamedTuple

import numpy as np

from rulekit.analysis.hull import Hull
from rulekit.analysis.section import Array
from rulekit.analysis.solid import plane_axes
from rulekit.analysis.touching import dry_area
from rulekit.problems import Refusal
from rulekit.vessel.particulars import SEA_WATER

GRAVITY = 9.80665


class Datum(NamedTuple):
    """The ship's own length and breadth, where the vessel states them."""

    length: float | None = None  # between perpendiculars
    breadth: float | None = None

    def ends(self, hull: Hull) -> tuple[float, float]:
        return (0.0, self.length) if self.length else (float(hull.low[0]), float(hull.high[0]))

    def midship(self, hull: Hull) -> float:
        return sum(self.ends(hull)) / 2


class Hydrostatics(NamedTuple):
    draught: float
    trim: float
    volume: float
    displacement: float
    lcb: float
    kb: float
    km: float
    kml: float
    lcf: float
    waterplane_area: float
    tpc: float  # mass for each metre of sinkage
    mct: float  # moment of mass for each metre of trim
    wetted_area: float
    waterline_length: float
    waterline_breadth: float
    block_coefficient: float
    prismatic_coefficient: float
    midship_coefficient: float
    waterplane_coefficient: float


def hydrostatics(
    hull: Hull, datum: Datum, draught: float, trim: float = 0.0, density: float = SEA_WATER
) -> Hydrostatics:
    """`draught` is amidships, and `trim` by the stern between the perpendiculars."""
    (aft, fore), midship, solid = datum.ends(hull), datum.midship(hull), hull.solid
    axes = plane_axes(np.zeros(1), np.arctan([trim / (fore - aft)]))
    (forward, _, up), on_plane = axes[0], np.array([midship, 0, draught])
    height = (on_plane - solid.centre) @ up
    edge: list[Array] = []
    immersed = solid.below(axes, np.array([height]), edge)
    volume, moment, wetted, area, su, sw, iuu, iww = (each[0] for each in immersed)
    if not (volume > 1e-9 * solid.volume and area * (hull.high[2] - hull.low[2]) > 1e-9 * volume):
        raise Refusal(
            f"a waterline at {draught:g} m does not cut the hull,"
            f" which spans z = {hull.low[2]:.3f} to {hull.high[2]:.3f} m",
            "choose a draught within it, or declare the hull's `axes` and `shift_z`",
        )
    lcb, _, kb = solid.centre + moment / volume
    bm, bml = (iww - sw**2 / area) / volume, (iuu - su**2 / area) / volume
    waterline_length, waterline_breadth = np.ptp(np.concatenate(edge, axis=1), axis=1)
    length, breadth = datum.length or waterline_length, datum.breadth or waterline_breadth
    section = hull.section_area(midship, draught)
    box = breadth * draught if draught > 0 else np.nan
    return Hydrostatics(
        *map(
            float,
            (
                draught,
                trim,
                volume,
                density * volume,
                lcb,
                kb,
                kb + bm,
                kb + bml,
                (solid.centre + height * up + su / area * forward)[0],
                area,
                density * area,
                density * volume * bml / (fore - aft),
                wetted - dry_area(hull.touching, up, on_plane @ up),
                waterline_length,
                waterline_breadth,
                volume / (length * box),
                volume / (length * section) if section > 0 else np.nan,
                section / box,
                area / (length * breadth),
            ),
        )
    )
