"""The part of a closed mesh that lies below a plane, for many planes at once.

The water moves, never the mesh. Each triangle is the base of a tetrahedron with its apex at the
centre, whose volume and moment are stored, and summed for groups of neighbouring triangles. Only
the groups whose boxes a plane cuts are opened, and only the triangles that it cuts are clipped.
"""

from typing import NamedTuple

import numpy as np

from rulekit.analysis.section import Array

_GROUP = 8
# Pairs of a plane and a group tested, and opened, at once. Small batches stay in the cache, reuse
# their memory, and do not wake the threads of the matrix library, which cost more than they give.
_MOST_BOXES, _MOST_PAIRS = 16_000, 1024

# By which corners are wet (a + 2b + 4c): the corner alone on its side, and whether it is wet.
_LONE = np.array([0, 0, 1, 2, 2, 1, 0, 0])
_ROTATIONS = (_LONE + np.arange(3)[:, None]) % 3
_SIGN = np.array([0.0, 1, 1, -1, 1, -1, -1, 0])

# glibc hands freed memory back, and faults it in again for the next batch, which nearly doubles the
# time. Once it has seen one larger block freed, it keeps that much.
np.empty(16_000_000, np.uint8)


class Immersed(NamedTuple):
    """For each plane. Lengths are from the solid's centre; u and w are the plane's own axes."""

    volume: Array
    moment: Array  # of the volume, in the mesh's axes
    surface: Array  # wetted
    area: Array  # of the waterplane, then its moments
    su: Array
    sw: Array
    iuu: Array
    iww: Array


def plane_axes(heel: Array, pitch: Array) -> Array:
    """Rows forward, to port and up, for a ship heeled to starboard and pitched by the stern."""
    sh, ch, sp, cp = np.sin(heel), np.cos(heel), np.sin(pitch), np.cos(pitch)
    rows = [cp, -sh * sp, -ch * sp, np.zeros_like(sh), ch, -sh, sp, sh * cp, ch * cp]
    return np.array(rows).T.reshape(-1, 3, 3)


class Solid:
    def __init__(self, corners: Array, is_patch: Array | None = None) -> None:
        """A patch closes the solid, but is not wetted surface."""
        self.low, self.high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
        self.centre = (self.low + self.high) / 2
        order = _by_nearness(corners)
        centred = corners[order] - self.centre
        padding = np.broadcast_to(centred[-1, 0], (-len(centred) % _GROUP, 3, 3))
        centred = np.concatenate([centred, padding])
        a, b, c = np.moveaxis(centred, 1, 0)
        normals = np.cross(b - a, c - a)
        volumes, surfaces = (
            np.einsum("ij,ij->i", a, normals) / 6,
            np.linalg.norm(normals, axis=1) / 2,
        )
        if is_patch is not None:
            surfaces[np.flatnonzero(is_patch[order])] = 0
        sums = np.c_[volumes, volumes[:, None] * (a + b + c) / 4, surfaces].reshape(-1, _GROUP, 5)
        groups = centred.reshape(-1, _GROUP, 3, 3)
        low, high = groups.min(axis=(1, 2)), groups.max(axis=(1, 2))
        self._middles, self._reaches = (low + high).T / 2, (high - low).T / 2 * (1 + 1e-12) + 1e-12
        self._group_sums, self._sums = sums.sum(axis=1), sums
        self._groups = np.ascontiguousarray(groups.reshape(len(groups), -1, 3).transpose(0, 2, 1))
        self._points = np.ascontiguousarray(centred.reshape(-1, 3).T)
        self._volumes, self._surfaces = volumes, surfaces
        self.volume = float(volumes.sum())

    def span(self, up: Array) -> tuple[Array, Array]:
        """Heights between which the solid lies, for each direction."""
        low, high = np.empty((2, len(up)))
        for rows in self._batches(len(up)):
            middle, reach = up[rows] @ self._middles, np.abs(up[rows]) @ self._reaches
            low[rows], high[rows] = (middle - reach).min(axis=1), (middle + reach).max(axis=1)
        return low, high

    def _batches(self, planes: int) -> list[slice]:
        size = max(1, _MOST_BOXES // len(self._group_sums))
        return [slice(start, start + size) for start in range(0, planes, size)]

    def guess_heights(self, up: Array, volume: Array) -> Array:
        low, high = self.span(up)
        heights: Array = low + (high - low) * volume / self.volume
        return heights

    def below(self, axes: Array, heights: Array, edge: list[Array] | None = None) -> Immersed:
        """`axes` are those of `plane_axes`; each plane lies its height above the centre.

        `edge` is given the u and w of the points on the waterlines.
        """
        up = np.ascontiguousarray(axes[:, 2])
        sums, count = np.zeros((len(up), 10)), len(self._group_sums)
        cut = []
        for rows in self._batches(len(up)):
            above = up[rows] @ self._middles - heights[rows, None]
            reach = np.abs(up[rows]) @ self._reaches
            sums[rows, :5] = (above < -reach) @ self._group_sums
            cut.append(np.flatnonzero(np.abs(above) <= reach) + rows.start * count)
        planes, groups = np.divmod(np.concatenate(cut), count)
        for start in range(0, len(planes), _MOST_PAIRS):
            batch = slice(start, start + _MOST_PAIRS)
            self._open(sums, axes, up, heights, planes[batch], groups[batch], edge)
        volume, moment = sums[:, 0], sums[:, 1:4]
        area, su, sw, iuu, iww = (sums[:, 5:] / (-2, -6, -6, -12, -12)).T
        # The cone from the centre to the waterplane closes the solid.
        centroid = (
            (area * heights)[:, None] * up + su[:, None] * axes[:, 0] + sw[:, None] * axes[:, 1]
        )
        moment = moment + heights[:, None] / 4 * centroid
        return Immersed(volume + area * heights / 3, moment, sums[:, 4], area, su, sw, iuu, iww)

    def _open(
        self,
        sums: Array,
        axes: Array,
        up: Array,
        heights: Array,
        planes: Array,
        groups: Array,
        edge: list[Array] | None,
    ) -> None:
        rise = np.einsum("pk,pkv->pv", up.take(planes, 0), self._groups.take(groups, 0))
        rise -= heights.take(planes)[:, None]
        wet = (rise < 0).view(np.uint8).reshape(-1, 3)
        code = wet[:, 0] + 2 * wet[:, 1] + 4 * wet[:, 2]
        mostly_wet = (wet[:, 0] + wet[:, 1] + wet[:, 2] >= 2).reshape(-1, _GROUP).astype(float)
        whole = np.einsum("pt,ptk->pk", mostly_wet, self._sums.take(groups, 0))
        _add_by_plane(sums[:, :5], planes, whole.T)

        cut = np.flatnonzero(code - np.uint8(1) < 6)
        if not len(cut):
            return
        code, pair = code.take(cut), cut // _GROUP
        triangle = groups.take(pair) * _GROUP + cut % _GROUP
        order = _ROTATIONS.take(code, 1)
        sa, sb, sc = rise.ravel().take(3 * cut + order)
        a, b, c = self._points.take(3 * triangle + order, 1).transpose(1, 0, 2)
        t1, t2, sign, plane = sa / (sa - sb), sa / (sa - sc), _SIGN.take(code), planes.take(pair)
        p, q = a + t1 * (b - a), a + t2 * (c - a)
        terms = np.empty((10, len(cut)))
        share = sign * t1 * t2
        terms[0], terms[4] = (
            share * self._volumes.take(triangle),
            share * self._surfaces.take(triangle),
        )
        np.multiply(terms[0] / 4, a + p + q, out=terms[1:4])
        u, w = axes.reshape(-1, 9).T[:6].take(plane, 1).reshape(2, 3, -1)
        pu, pw, qu, qw = (np.einsum("km,km->m", *each) for each in ((p, u), (p, w), (q, u), (q, w)))
        if edge is not None:
            edge += [np.array([pu, pw]), np.array([qu, qw])]
        cross = terms[5] = sign * (pu * qw - qu * pw)
        for row, one, other in ((6, pu, qu), (7, pw, qw)):
            both = one + other
            terms[row], terms[row + 2] = cross * both, cross * (both * both - one * other)
        _add_by_plane(sums, plane, terms)


def _add_by_plane(sums: Array, planes: Array, terms: Array) -> None:
    starts = np.concatenate([[0], (planes[1:] != planes[:-1]).nonzero()[0] + 1])
    sums[planes[starts]] += np.add.reduceat(terms, starts, axis=1).T


def _by_nearness(corners: Array) -> Array:
    """An order in which each run of triangles makes a compact box, by halving again and again.

    A waterplane turns about the ship's length far more than across it, so length counts for less.
    """
    centres = corners.mean(axis=1) * (0.05, 1, 1)
    order = np.arange(len(centres))
    size = _GROUP << max(0, int(np.ceil(np.log2(len(centres) / _GROUP))))
    while size > _GROUP:
        starts, block = np.arange(0, len(order), size), np.arange(len(order)) // size
        points = centres[order]
        low = np.minimum.reduceat(points, starts)
        spans = np.maximum.reduceat(points, starts) - low
        axis = spans.argmax(axis=1)[block]
        along = (points[np.arange(len(order)), axis] - low[block, axis]) / (
            spans[block, axis] + 1e-30
        )
        order = order[np.argsort(block + along / 2)]
        size //= 2
    return order
