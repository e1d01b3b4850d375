"""Areas, centroids and second moments of profiles, plates and hull sections."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulekit.vessel.profiles import Profile

Array = NDArray[Any]


class Shape(NamedTuple):
    """A figure's area, the height of its centroid, and its inertia about that height."""

    area: Array
    centroid: Array
    inertia: Array


class Scantlings(NamedTuple):
    """A web with a flange across its top. `height` includes the flange."""

    height: Array
    web_thickness: Array
    flange_width: Array
    flange_thickness: Array

    @property
    def web_height(self) -> Array:
        return self.height - self.flange_thickness

    def with_webs(self, count: Array) -> "Scantlings":
        """Upright webs side by side bend as one of their joint thickness."""
        return self._replace(web_thickness=self.web_thickness * count)


def scantlings_of(profiles: Array) -> Scantlings:
    rows = {profile: _sizes(profile) for profile in set(profiles)}
    return Scantlings(*np.array([rows[profile] for profile in profiles]).reshape(-1, 4).T)


def _sizes(profile: Profile) -> tuple[float, float, float, float]:
    if profile.shape != "bulb":
        return profile.height, profile.web_thickness, profile.flange_width, profile.flange_thickness
    # A bulb flat counts as the usual equivalent angle, an empirical fit in millimetres.
    height, web = profile.height * 1000, profile.web_thickness * 1000
    widening = 1.1 + (120 - height) ** 2 / 3000 if height <= 120.001 else 1.0
    width, thickness = widening * (web + height / 6.7 - 2), height / 9.2 - 2
    return profile.height, profile.web_thickness, width / 1000, thickness / 1000


def rectangle(width: Array, height: Array, bottom: Array) -> Shape:
    return Shape(width * height, bottom + height / 2, width * height**3 / 12)


def combined(shapes: Shape) -> Shape:
    """The figure made of the shapes that lie along the first axis."""
    area = shapes.area.sum(axis=0)
    centroid = (shapes.area * shapes.centroid).sum(axis=0) / area
    inertia = (shapes.inertia + shapes.area * (shapes.centroid - centroid) ** 2).sum(axis=0)
    return Shape(area, centroid, inertia)


def _joined(*shapes: Shape) -> Shape:
    return combined(Shape(*np.stack(shapes, axis=1)))


def upright(sizes: Scantlings) -> Shape:
    """A profile alone, standing on height 0."""
    web = rectangle(sizes.web_thickness, sizes.web_height, np.zeros_like(sizes.height))
    return _joined(web, rectangle(sizes.flange_width, sizes.flange_thickness, sizes.web_height))


def with_plate(sizes: Scantlings, width: Array, thickness: Array) -> Shape:
    return _joined(upright(sizes), rectangle(width, thickness, -thickness))


def least_modulus(sizes: Scantlings, width: Array, thickness: Array) -> Array:
    """The modulus at whichever face, flange or plate, is farther from the neutral axis."""
    shape = with_plate(sizes, width, thickness)
    to_plate_face = shape.centroid + np.where(width > 0, thickness, 0)
    modulus: Array = shape.inertia / np.maximum(sizes.height - shape.centroid, to_plate_face)
    return modulus


def turned(sizes: Scantlings, foot: Array, angle: Array) -> Shape:
    """A profile whose web leans `angle` from upright. Its flange is taken as centred."""
    shape = upright(sizes)
    web = sizes.web_height * sizes.web_thickness**3
    sideways = (web + sizes.flange_thickness * sizes.flange_width**3) / 12
    inertia = shape.inertia * np.cos(angle) ** 2 + sideways * np.sin(angle) ** 2
    return Shape(shape.area, foot + shape.centroid * np.cos(angle), inertia)


def strip(y1: Array, z1: Array, y2: Array, z2: Array, thickness: Array) -> Shape:
    """A plate whose mid-thickness runs between two points."""
    length = np.hypot(y2 - y1, z2 - z1)
    area = length * thickness
    across = thickness * (y2 - y1) / length
    return Shape(area, (z1 + z2) / 2, area * ((z2 - z1) ** 2 + across**2) / 12)


def tube(diameter: Array, wall: Array) -> Shape:
    bore = np.where(wall <= diameter / 2 * (1 + 1e-9), diameter - 2 * wall, np.nan)
    area = np.pi / 4 * (diameter**2 - bore**2)
    return Shape(area, diameter / 2, np.pi / 64 * (diameter**4 - bore**4))


def extents(parts: Shape) -> Array:
    """The height of the even strip that has each part's area and inertia."""
    heights: Array = np.sqrt(12 * parts.inertia / parts.area)
    return heights


def first_moment(parts: Shape, counts: Array, axis: float) -> float:
    """Of the area above an axis, about it. Exact for plates."""
    rise, half = parts.centroid - axis, extents(parts) / 2
    partly = (rise + half) ** 2 / (4 * np.maximum(half, 1e-12))
    return float(counts * parts.area @ np.where(np.abs(rise) < half, partly, np.maximum(rise, 0)))


def crossing_thickness(parts: Shape, thicknesses: Array, axis: float) -> float:
    """Of the tall parts that an axis crosses. A longitudinal that lies on it carries no shear."""
    heights = extents(parts)
    rise, is_tall = parts.centroid - axis, heights > 0.05 * np.ptp(parts.centroid)
    return float(
        thicknesses @ (is_tall & (-heights / 2 < rise - 1e-6) & (rise - 1e-6 <= heights / 2))
    )
