"""Which triangles of a mesh meet, and where none do."""

import numpy as np

from rulekit.analysis.section import Array


def sorted_edges(triangles: Array) -> tuple[Array, Array, Array]:
    """Every edge's number, whether it runs from its lower vertex, and its triangle; sorted."""
    start, end = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    keys = np.minimum(start, end).astype(np.int64) * 2**31 + np.maximum(start, end)
    order = np.argsort(keys)
    return keys[order], (start < end)[order], order // 3


def connected(count: int, first: Array, second: Array) -> Array:
    """The lowest node that each node is connected with."""
    root = np.arange(count)
    while len(first):
        a, b = root[first], root[second]
        first, second, a, b = (each[a != b] for each in (first, second, a, b))
        np.minimum.at(root, np.maximum(a, b), np.minimum(a, b))
        while (root != (higher := root[root])).any():
            root = higher
    return root


def open_edges(triangles: Array) -> Array:
    """The edges that no neighbour runs along the other way, each as its start and end."""
    keys, rises, _ = sorted_edges(triangles)
    keys, starts = np.unique(keys, return_index=True)
    excess = np.add.reduceat(np.where(rises, 1, -1), starts)
    ends = np.c_[keys // 2**31, keys % 2**31]
    return np.repeat(np.where(excess[:, None] > 0, ends, ends[:, ::-1]), np.abs(excess), axis=0)


def edge_uses(triangles: Array) -> Array:
    """How many triangles have each of a triangle's three edges."""
    ends = np.roll(triangles, -1, axis=1)
    keys = np.minimum(triangles, ends).astype(np.int64) * 2**31 + np.maximum(triangles, ends)
    _, edge, uses = np.unique(keys.ravel(), return_inverse=True, return_counts=True)
    return uses[edge].reshape(-1, 3)


def patches_of(triangles: Array) -> Array:
    """The lowest triangle that each is joined to, across edges that only two share."""
    keys, _, owner = sorted_edges(triangles)
    _, starts, uses = np.unique(keys, return_index=True, return_counts=True)
    shared = starts[uses == 2]
    return connected(len(triangles), owner[shared], owner[shared + 1])
