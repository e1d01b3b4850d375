"""Makes a mesh closed and wound outward, saying what it mended, or refuses it."""

from typing import NamedTuple

import numpy as np

from rulekit.analysis.closing import patches_for
from rulekit.analysis.interior import enclosed_bodies, inner_plates
from rulekit.analysis.overlap import doubled_volume, roughly
from rulekit.analysis.section import Array
from rulekit.analysis.topology import connected, open_edges, sorted_edges
from rulekit.problems import Refusal

_WELD = 1e-6  # of the mesh's greatest dimension
_LARGE_PLATE = 1e-3  # of its surface
_CENTRELINE = 2e-3  # of its breadth
_DOUBLE_SIDED = 0.9  # of its triangles
_FOLD = 0.02  # of its volume
_SKIN = 0.02  # of its least dimension


class Mended(NamedTuple):
    corners: Array
    is_patch: Array  # triangles that were added to close it
    notes: list[str]


def mend(corners: Array, half: bool | None = None) -> Mended:
    """`half` says that it is one side only; None finds out."""
    notes: list[str] = []
    vertices, triangles = _welded(corners)
    triangles = _without_repeats(triangles, notes)
    if (is_inner := inner_plates(vertices, triangles)).any():
        notes.append(
            f"{is_inner.sum():,} triangles lay inside it, as bulkheads do, and were left out"
        )
        triangles = triangles[~is_inner]
    triangles = _wound_outward(vertices, triangles, notes)
    if half or (half is None and _is_open_half(vertices, triangles)):
        vertices, triangles = _mirrored(vertices, triangles)
        notes += ["it holds one side only, and was mirrored"] * (not half)
    patches = patches_for(vertices, triangles, notes)
    is_patch = np.arange(len(triangles) + len(patches)) >= len(triangles)
    corners = np.concatenate([vertices[triangles], patches])
    vertices, triangles = _welded(corners)
    if not (is_kept := _has_area(triangles)).any():
        raise Refusal("the mesh encloses no volume", "export the whole hull as one surface")
    is_kept[is_kept] = ~enclosed_bodies(vertices, triangles[is_kept], notes)
    corners = corners[is_kept]
    _check_volume(corners)
    return Mended(corners, is_patch[is_kept], notes)


def _check_volume(corners: Array) -> None:
    a, b, c = np.moveaxis(corners - corners[0, 0], 1, 0)
    normals = np.cross(b - a, c - a)
    volume = (a * normals).sum() / 6
    thickness = 4 * volume / np.linalg.norm(normals, axis=1).sum()
    if 1e-9 < thickness < _SKIN * np.ptp(corners, axis=(0, 1)).min():
        raise Refusal(
            f"the mesh is plating about {thickness:.2g} m thick, and not the space within it",
            "export the outer surface alone",
        )
    # Bodies that overlap are no longer told apart once their open decks are closed as one.
    if 0 < _FOLD * volume < (doubled := doubled_volume(corners)):
        raise Refusal(
            f"the mesh overlaps itself by {roughly(doubled)}",
            "unite its parts into one solid, and export that",
        )


def _has_area(triangles: Array) -> Array:
    distinct: Array = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
    return distinct


def _welded(corners: Array) -> tuple[Array, Array]:
    points = corners.reshape(-1, 3)
    if not len(points) or not (size := np.ptp(points, axis=0)).all():
        raise Refusal("the mesh is flat, and holds no volume", "export the whole hull")
    low = points.min(axis=0)
    cells = np.rint((points - low) / (size.max() * _WELD)).astype(np.int64)
    _, first, index = np.unique(cells @ [2**42, 2**21, 1], return_index=True, return_inverse=True)
    return points[first], index.reshape(-1, 3)


def _without_repeats(triangles: Array, notes: list[str]) -> Array:
    triangles = triangles[_has_area(triangles)]
    if not len(triangles):
        raise Refusal("the mesh's triangles have no area", "export it again")
    ordered = np.sort(triangles, axis=1)
    winding = (triangles < np.roll(triangles, -1, axis=1)).sum(axis=1)
    order = np.lexsort((2 * ordered[:, 2] + winding, ordered[:, 0] * 2**31 + ordered[:, 1]))
    is_twin = np.r_[False, (np.diff(ordered[order], axis=0) == 0).all(axis=1)]
    repeats = is_twin & np.r_[False, np.diff(winding[order]) == 0]
    if repeats.any():
        notes.append(f"{repeats.sum():,} triangles stood twice")
    # A face that two bodies share also stands twice, wound both ways, and must stay so.
    if (is_twin & ~repeats).sum() > _DOUBLE_SIDED * (~is_twin).sum():
        notes.append("it was double-sided, and one side was left out")
        repeats = is_twin
    return np.delete(triangles, order[repeats], axis=0)


def _wound_outward(vertices: Array, triangles: Array, notes: list[str]) -> Array:
    count = len(triangles)
    keys, rises, owner = sorted_edges(triangles)
    _, starts, uses = np.unique(keys, return_index=True, return_counts=True)
    shared = starts[uses == 2]
    one, other, clash = owner[shared], owner[shared + 1], rises[shared] == rises[shared + 1]
    # Each triangle is two nodes, as it is and turned over; neighbours that agree are joined.
    root = connected(
        2 * count, np.r_[one, one + count], np.r_[other + count * clash, other + count * ~clash]
    )
    turned, patch = root[count:] < root[:count], np.minimum(root[:count], root[count:])
    a, b, c = np.moveaxis(vertices[triangles] - _inside(vertices), 1, 0)
    # A closed shell's volume is the same along any axis. A loose plate faces away from the centre
    # plane, or if it lies square to that, from the middle.
    outward = (a + b + c) * np.cross(b - a, c - a) @ (0.01, 1, 0.01)
    volumes = outward * np.where(turned, -1, 1)
    turned ^= np.bincount(patch, volumes)[patch] < 0
    if turned.any():
        notes.append(f"{turned.sum():,} of its {count:,} triangles were wound inward")
    triangles = np.where(turned[:, None], triangles[:, ::-1], triangles)
    if (doubled := _doubled_plates(vertices[triangles], patch)).any():
        notes.append(f"{doubled.sum():,} triangles repeated a surface, and were left out")
    kept: Array = triangles[~doubled]
    return kept


def _doubled_plates(corners: Array, patch: Array) -> Array:
    """A surface that was exported twice: two patches of one size, in one place, facing one way."""
    a, b, c = np.moveaxis(corners, 1, 0)
    normals = np.cross(b - a, c - a)
    areas = np.linalg.norm(normals, axis=1)
    totals = np.bincount(patch, areas)
    large = np.flatnonzero(totals > _LARGE_PLATE * areas.sum())
    large = large[np.argsort(-totals[large], kind="stable")]  # of two skins, the outer is kept
    weighted = np.c_[normals, (a + b + c) / 3 * areas[:, None]]
    means = (
        np.array([np.bincount(patch, column)[large] for column in weighted.T]).T
        / totals[large, None]
    )
    sizes = totals[large]
    apart = (
        np.abs(means[:, None] - means)
        / np.c_[np.ones((len(large), 3)), np.sqrt(sizes)[:, None] * (1, 1, 1)]
    )
    is_twin = (apart.max(axis=2) < 0.02) & (np.abs(sizes[:, None] / sizes - 1) < 0.05)
    doubled: Array = np.isin(patch, large[np.tril(is_twin, -1).any(axis=1)])
    return doubled


def _inside(vertices: Array) -> Array:
    """A point from which a hull's plating faces away: its middle, on any centreline."""
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    middle: Array = (low + high) / 2
    if min(abs(low[1]), abs(high[1])) <= _CENTRELINE * (high[1] - low[1]):
        middle[1] = 0
    return middle


def _is_open_half(vertices: Array, triangles: Array) -> bool:
    y = vertices[:, 1]
    if min(abs(y.min()), abs(y.max())) > _CENTRELINE * np.ptp(y):
        return False
    ends = vertices[open_edges(triangles)]
    on_centreline = (np.abs(ends[:, :, 1]) <= _CENTRELINE * np.ptp(y)).all(axis=1)
    return bool(np.abs(np.diff(ends[on_centreline, :, 0])).sum() > np.ptp(vertices[:, 0]) / 2)


def _mirrored(vertices: Array, triangles: Array) -> tuple[Array, Array]:
    y = vertices[:, 1]
    if min(abs(y.min()), abs(y.max())) > _CENTRELINE * np.ptp(y) and y.min() * y.max() < 0:
        raise Refusal("the mesh is declared as one side, but it lies on both", "remove `half`")
    on_centreline = np.abs(y) <= _CENTRELINE * np.ptp(y)
    vertices = np.where(on_centreline[:, None], vertices * (1, 0, 1), vertices)
    triangles = triangles[~on_centreline[triangles].all(axis=1)]
    twins = np.arange(len(vertices)) + len(vertices) * ~on_centreline
    return np.r_[vertices, vertices * (1, -1, 1)], np.r_[triangles, twins[triangles][:, ::-1]]
