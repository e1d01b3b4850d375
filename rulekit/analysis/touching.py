"""Faces that lie against each other, and so are dry: between blocks, or in a sheet of no volume."""

import numpy as np

from rulekit.analysis.section import Array
from rulekit.analysis.slicing import cut_across

_ASKEW = np.array([0.5377, 0.3188, 0.7806])  # a direction that no face is likely to contain


def touching_faces(corners: Array) -> list[tuple[Array, Array]]:
    """The normal and the triangles of each plane that has faces looking both ways."""
    a, b, c = np.moveaxis(corners, 1, 0)
    normals, size = np.cross(b - a, c - a), np.ptp(corners, axis=(0, 1)).max()
    lengths = np.linalg.norm(normals, axis=1)
    is_sound = lengths > 1e-12 * size**2
    corners, normals = corners[is_sound], normals[is_sound] / lengths[is_sound, None]
    ways = np.sign(normals @ _ASKEW)
    normals *= ways[:, None]
    offsets = (normals * corners[:, 0]).sum(axis=1) / size
    keys = np.rint(np.c_[normals, offsets] * 31_416).astype(int)
    _, plane, counts = np.unique(keys, axis=0, return_inverse=True, return_counts=True)
    mixed = np.flatnonzero(np.abs(np.bincount(plane, ways)) < counts)
    return [(normals[plane == each][0], corners[plane == each]) for each in mixed]


def dry_area(faces: list[tuple[Array, Array]], up: Array, height: float) -> float:
    """How much of these faces cancels, of the part that is less than `height` along `up`."""
    return sum(_cancelled(corners, normal, up, height) for normal, corners in faces)


def _cancelled(corners: Array, normal: Array, up: Array, height: float) -> float:
    slope = up - (up @ normal) * normal
    above = height - (corners[0, 0] @ normal) * (up @ normal)
    if (steepness := np.linalg.norm(slope)) > 1e-9:
        slope, top = slope / steepness, above / steepness
    else:
        slope, top = np.cross(normal, _ASKEW), np.inf if above > 1e-9 else -np.inf
        slope /= np.linalg.norm(slope)
    flat = corners @ np.array([slope, np.cross(normal, slope), normal]).T
    # Between the levels of the corners, widths change linearly: the middle one is the mean.
    levels = np.unique(np.minimum(flat[:, :, 0], max(top, flat[:, :, 0].min())))
    cuts = cut_across(flat, (levels[1:] + levels[:-1]) / 2)
    slab, place = np.tile(cuts.section, 2), np.r_[cuts.start[:, 0], cuts.end[:, 0]]
    order = np.lexsort((place, slab))
    layers = np.cumsum(np.repeat([1, -1], len(cuts.section))[order])[:-1]
    depths = np.diff(levels)
    bare = np.abs(layers) * np.diff(place[order]) @ depths[slab[order][:-1]]
    return float(np.abs(cuts.end - cuts.start)[:, 0] @ depths[cuts.section] - bare)
