"""The parts of a mesh that the sea cannot reach: bulkheads, inner skins and voids."""

import numpy as np

from rulekit.analysis.overlap import roughly, shared_volume
from rulekit.analysis.section import Array
from rulekit.analysis.slicing import cut_across
from rulekit.analysis.topology import connected, edge_uses, open_edges, patches_of, sorted_edges
from rulekit.problems import Refusal

_BESIDE = 2e-5  # of the mesh's greatest dimension
_LEAST_SHARED, _MOST_SHARED = 1e-6, 2e-3  # of its volume
_PLATE_SAMPLES, _BODY_SAMPLES, _BATCH = 8, 100, 1000


def inner_plates(vertices: Array, triangles: Array) -> Array:
    """Which triangles belong to open plates with hull all round them, however they are wound."""
    patch, uses, corners = patches_of(triangles), edge_uses(triangles), vertices[triangles]
    is_inner = np.isin(patch, patch[(uses != 2).any(axis=1)])
    order = np.flatnonzero(is_inner)[np.argsort(patch[is_inner], kind="stable")]
    _, starts, counts = np.unique(patch[order], return_index=True, return_counts=True)
    spread = starts[:, None] + counts[:, None] * np.arange(_PLATE_SAMPLES) // _PLATE_SAMPLES
    samples, step = order[np.unique(spread)], _BESIDE * np.ptp(vertices, axis=0).max()
    for axes in ([0, 1, 2], [0, 2, 1], [1, 0, 2]):
        for side in (step, -step):
            if not len(samples := samples[is_inner[samples]]):
                return is_inner
            normals = _normals(corners[samples])
            points = corners[samples].mean(axis=1) + side * normals
            before, beyond, _ = _hits(corners[:, :, axes], points[:, axes])
            # Under an open deck, a bulkhead sees the sky.
            may_see_out = (axes[1] == 2) & (np.abs(normals[:, 2]) < 0.5)
            is_outer = (before == 0) | ((beyond == 0) & ~may_see_out)
            is_inner &= ~np.isin(patch, patch[samples[is_outer]])
    # Leaving them out must not open the hull.
    rest = edge_uses(triangles[~is_inner])
    is_safe = len(rest) and (rest % 2 / rest).sum() <= (uses % 2 / uses).sum() + 0.5
    return is_inner & bool(is_safe)


def enclosed_bodies(vertices: Array, triangles: Array, notes: list[str]) -> Array:
    """Which triangles of a closed mesh belong to a body inside another."""
    body, corners = _bodies(triangles), vertices[triangles]
    a, b, c = np.moveaxis(corners - vertices.mean(axis=0), 1, 0)
    volumes = np.bincount(body, np.einsum("ij,ij->i", a, np.cross(b, c)) / 6)
    bodies = np.flatnonzero(volumes > 1e-7 * volumes.max())
    bodies = bodies[np.argsort(-volumes[bodies])]
    low, high = corners[:, :, 0].min(axis=1), corners[:, :, 0].max(axis=1)
    is_larger, is_enclosed = np.isin(body, bodies[:1]), np.zeros(len(body), bool)
    overlaps: list[tuple[float, Array]] = []
    for each in bodies[1:]:
        own = corners[body == each]
        spread = np.linspace(0, len(own) - 1, _BODY_SAMPLES).astype(int)
        outermost = np.r_[own.min(axis=1).argmin(axis=0), own.max(axis=1).argmax(axis=0)]
        some = own[np.union1d(spread, outermost)]
        middles = some.mean(axis=1, keepdims=True)
        points = np.concatenate([middles, 0.99 * some + 0.01 * middles], axis=1)
        points -= _BESIDE * np.ptp(vertices, axis=0).max() * _normals(some)[:, None]
        points = points.reshape(-1, 3)
        is_near = is_larger & (high >= points[:, 0].min()) & (low <= points[:, 0].max())
        is_inside = _hits(corners[is_near], points)[2] != 0
        if is_inside.all():
            is_enclosed[body == each] = True
        else:
            place = (points[is_inside] if is_inside.any() else points).mean(axis=0)
            overlaps.append((shared_volume(own, corners[is_larger]), place))
            is_larger[body == each] = True
    if is_enclosed.any():
        volume = volumes[np.unique(body[is_enclosed])].sum()
        notes.append(f"inner shells of {volume:,.6g} m³ displace nothing, and were left out")
    _judge_overlaps(overlaps, volumes[np.unique(body[is_larger])].sum(), notes)
    return is_enclosed


def _judge_overlaps(overlaps: list[tuple[float, Array]], volume: float, notes: list[str]) -> None:
    """What two bodies share counts twice, and so gives buoyancy that the ship has not."""
    if not overlaps or (shared := sum(each for each, _ in overlaps)) <= _LEAST_SHARED * volume:
        return
    x, y, z = max(overlaps, key=lambda each: each[0])[1]
    place = f"x = {x:.2f}, y = {y + 0:.2f}, z = {z:.2f} m"
    found = f"bodies overlap by {roughly(shared)}, most near {place}"
    if shared > _MOST_SHARED * volume:
        raise Refusal(found, "unite them into one solid, and export that")
    notes.append(f"{found}, which is not mended and counts twice")


def _bodies(triangles: Array) -> Array:
    """A closed patch is a body, and so are open patches that meet."""
    patch = patches_of(triangles)
    seams = np.unique(patch[(edge_uses(triangles) != 2).any(axis=1)])
    is_open = np.isin(patch, [p for p in seams if len(open_edges(triangles[patch == p]))])
    keys, _, owner = sorted_edges(triangles[is_open])
    owner, meets = patch[is_open][owner], np.flatnonzero(np.diff(keys) == 0)
    bodies: Array = connected(len(patch), owner[meets], owner[meets + 1])[patch]
    return bodies


def _normals(corners: Array) -> Array:
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    units: Array = normals / (np.linalg.norm(normals, axis=1)[:, None] + 1e-300)
    return units


def _hits(corners: Array, points: Array) -> Array:
    """On a line along y through each point: faces before it, beyond it, and bodies round it."""
    hits, order = np.zeros((3, len(points))), np.argsort(points[:, 0])
    for rows in np.split(order, range(_BATCH, len(order), _BATCH)):
        cuts = cut_across(corners, points[rows, 0])
        (y1, z1), (y2, z2) = ((end - points[rows[cuts.section], 1:]).T for end in cuts[1:3])
        way = (z2 > 0).astype(int) - (z1 > 0)
        ahead = (y1 * z2 - y2 * z1) * way
        for row, counts in enumerate((ahead < 0, ahead > 0, way * (ahead > 0))):
            hits[row, rows] = np.bincount(cuts.section, counts, len(rows))
    return hits
