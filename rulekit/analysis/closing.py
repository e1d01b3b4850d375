"""Closes the cracks and holes of a mesh, or says where it leaks."""

import numpy as np

from rulekit.analysis.section import Array
from rulekit.analysis.slicing import spans
from rulekit.analysis.topology import connected, edge_uses, open_edges
from rulekit.problems import Refusal

_CRACK_WIDTHS = (1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 3e-3)  # of the mesh's length, narrowest first
_MOST_CRACK_AREA = 2e-2  # of its surface
_MOST_HOLE_AREA = 1e-3
_FORKED_CORNERS = 6  # two edges of three faces; one may be a stray
_MOST_PAIRS = 20_000_000


def patches_for(vertices: Array, triangles: Array, notes: list[str]) -> Array:
    """The corners of the triangles that close the mesh. Only an open deck may be a large hole."""
    try:
        return _patches(vertices, triangles, notes)
    except Refusal:
        uses = edge_uses(triangles)
        forks = triangles[(uses > 2) & (uses % 2 == 1)]
        if len(forks) < _FORKED_CORNERS:
            raise
        raise Refusal(
            "the mesh has no one outside: three faces meet along edges, as at a bulkhead or a fin,"
            " first at x = {:.2f}, y = {:.2f}, z = {:.2f} m".format(*vertices[forks[0]]),
            "export the outer surface alone, and close any holes in it",
        ) from None


def _patches(vertices: Array, triangles: Array, notes: list[str]) -> Array:
    edges = open_edges(triangles)
    if not len(edges):
        return np.zeros((0, 3, 3))
    surface, count = _areas(vertices[triangles]).sum(), len(edges)
    slivers = [np.zeros((0, 3), int)]
    for width in _CRACK_WIDTHS:
        if len(edges):
            added = _stitches(vertices, edges, width * np.ptp(vertices[:, 0]))
            # Each edge, as a triangle without area, stands for the mesh behind it.
            edges = open_edges(np.r_[added, np.c_[edges, np.full(len(edges), len(vertices))]])
            slivers.append(added)
    stitched = vertices[np.concatenate(slivers)]
    areas = _areas(stitched)
    if areas.sum() > _MOST_CRACK_AREA * surface:
        raise _leak(
            f"gaps of {areas.sum():.3g} m² in all, the widest",
            stitched[areas.argmax()].mean(axis=0),
        )
    covers, gaps = _covers(vertices, edges, surface, notes)
    if len(edges) < count or gaps:
        notes.append(
            f"it had {count:,} open edges; gaps of {areas.sum() + gaps:.2g} m² in all were closed"
        )
    return np.concatenate([stitched, covers])


def _areas(corners: Array) -> Array:
    a, b, c = np.moveaxis(corners, 1, 0)
    areas: Array = np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2
    return areas


def _leak(what: str, place: Array) -> Refusal:
    return Refusal(
        "the mesh leaks: it has {} about x = {:.2f}, y = {:.2f}, z = {:.2f} m".format(what, *place),
        "close it in the program that drew it; if it is one side only, say `half: true`",
    )


def _near(vertices: Array, among: Array, edges: Array, width: float) -> tuple[Array, Array, Array]:
    """Each edge and vertex within `width` of each other, and how far along the edge that is."""
    among = among[np.argsort(vertices[among, 0])]
    x, ends = vertices[among, 0], vertices[edges, 0]
    first, last = np.searchsorted(x, ends.min(1) - width), np.searchsorted(x, ends.max(1) + width)
    if (last - first).sum() > _MOST_PAIRS:
        raise _leak(f"{len(edges):,} open edges, the first", vertices[edges[0, 0]])
    edge, index = spans(first, last)
    start = vertices[edges[edge, 0]]
    step, offset = vertices[edges[edge, 1]] - start, vertices[among[index]] - start
    share = np.clip((offset * step).sum(axis=1) / ((step * step).sum(axis=1) + 1e-300), 0, 1)
    is_near = np.linalg.norm(offset - share[:, None] * step, axis=1) <= width
    return edge[is_near], among[index[is_near]], share[is_near]


def _stitches(vertices: Array, edges: Array, width: float) -> Array:
    """Slivers that lead each open edge through the vertices beside it, so that both sides meet."""
    loose = np.unique(edges)
    one, other, _ = _near(vertices, loose, np.c_[loose, loose], width)
    leader = np.arange(len(vertices))
    np.minimum.at(leader, loose[one], other)
    led = leader[edges]
    edge, vertex, share = _near(vertices, np.unique(led), led, width)
    is_between = (share > 0) & (share < 1)
    ends, rows = np.c_[led, edges[:, 1]], np.arange(len(edges))
    edge = np.r_[edge[is_between], np.repeat(rows, 3)]
    order = np.lexsort((np.r_[share[is_between], np.tile([0, 1, 2], len(edges))], edge))
    edge, path = edge[order], np.r_[vertex[is_between], ends.ravel()][order]
    fan = np.c_[edges[edge[1:], 0], path[:-1], path[1:]][edge[1:] == edge[:-1]]
    slivers: Array = fan[(np.diff(np.sort(fan, axis=1), axis=1) > 0).all(axis=1)]
    return slivers


def _covers(vertices: Array, edges: Array, surface: float, notes: list[str]) -> tuple[Array, float]:
    """Covers for the holes that are left, and the area of those that are not a deck."""
    if not len(edges):
        return np.zeros((0, 3, 3)), 0.0
    hole = np.unique(connected(len(vertices), *edges.T)[edges[:, 0]], return_inverse=True)[1]
    start, end = vertices[edges[:, 0]], vertices[edges[:, 1]]
    lengths = np.linalg.norm(end - start, axis=1)

    def by_hole(vectors: Array) -> Array:
        return np.stack([np.bincount(hole, vectors[:, axis]) for axis in range(3)], axis=1)

    centres = by_hole((start + end) / 2 * lengths[:, None]) / np.bincount(hole, lengths)[:, None]
    middle = centres[hole]
    facing = by_hole(np.cross(end - middle, start - middle) / 2)
    lowest = np.full(len(centres), np.inf)
    np.minimum.at(lowest, hole, start[:, 2])
    areas = np.bincount(hole, _areas(np.stack([end, start, middle], axis=1)))
    is_high = lowest > (vertices[:, 2].min() + vertices[:, 2].max()) / 2
    is_deck = (areas > _MOST_HOLE_AREA * surface) & is_high & (facing[:, 2] > 0.8 * areas)
    if (gaps := float(areas[~is_deck].sum())) > _MOST_HOLE_AREA * surface:
        worst = np.argmax(areas * ~is_deck)
        raise _leak(f"a hole of {areas[worst]:.3g} m²", centres[worst])
    if is_deck.any():
        notes.append(
            f"its deck was open from z = {lowest[is_deck].min():.2f} m, and is taken as watertight"
        )
    # Straight across from side to side, so that a deck follows its sheer.
    near, far = (np.c_[each[:, 0], middle[:, 1], each[:, 2]] for each in (start, end))
    covers = ((end, start, near), (end, near, far), (far, near, middle))
    return np.concatenate([np.stack(cover, axis=1) for cover in covers]), gaps
