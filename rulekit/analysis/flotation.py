"""Where a hull floats when it is held at a heel and free to sink and trim, for many heels."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rulekit.analysis.section import Array
from rulekit.analysis.solid import Immersed, Solid, plane_axes

TOLERANCE = 1e-6  # of the volume, and of the length between G and the vertical through B

_NEWTON_STEPS, _BRACKET_STEPS = 8, 80
_PITCH_STEP, _MOST_PITCH = np.radians(5), np.radians(80)


class Liquid(NamedTuple):
    """In a slack tank. `centre` is where it lies with the ship level."""

    space: Solid
    volume: float  # of the space that it takes
    mass: float
    centre: Array


class Floating(NamedTuple):
    """For each heel. Points are in the ship's axes; the water is where point . up = level."""

    heel: Array
    pitch: Array
    level: Array
    buoyancy: Array
    gravity: Array
    gm: Array  # for a further small heel
    is_verified: Array

    @property
    def axes(self) -> Array:
        return plane_axes(self.heel, self.pitch)

    @property
    def lever(self) -> Array:
        """Positive where it turns the ship toward port."""
        _, y, z = (self.gravity - self.buoyancy).T
        lever: Array = y * np.cos(self.heel) - z * np.sin(self.heel)
        return lever

    def take(self, rows: Array | slice) -> "Floating":
        return Floating(*(each[rows] for each in self))

    def draught_at(self, x: float) -> Array:
        """On the centreline."""
        along, _, up = self.axes[:, 2].T
        draught: Array = (self.level - along * x) / up
        return draught


def level_for(
    solid: Solid, axes: Array, volume: Array, start: Array | None = None
) -> tuple[Array, Immersed]:
    """The planes that have given volumes below them, by Newton's method inside a bracket."""
    low, high = solid.span(axes[:, 2])
    height = low + (high - low) * volume / solid.volume if start is None else start.clip(low, high)
    for _ in range(_BRACKET_STEPS):
        immersed = solid.below(axes, height)
        excess = immersed.volume - volume
        is_open = np.abs(excess) > TOLERANCE / 100 * volume + 1e-14 * solid.volume
        if not is_open.any():
            break
        low, high = np.where(excess < 0, height, low), np.where(excess > 0, height, high)
        newton = height - excess / np.maximum(immersed.area, 1e-30)
        better = np.where((low < newton) & (newton < high), newton, (low + high) / 2)
        height = np.where(is_open, better, height)
    return height, immersed


def float_free(
    solid: Solid,
    heel: Array,
    volume: Array | float,
    gravity: Array,
    liquids: Sequence[Liquid] = (),
    density: float = 1.0,
) -> Floating:
    """`gravity` includes the liquids as they lie when level. It and `volume` may vary by heel."""
    balance = _Balance(solid, heel, volume, gravity, liquids, density)
    rows = balance.newton(np.arange(len(heel)))
    if len(rows):
        balance.bracket(rows)
    return balance.found


class _Balance:
    def __init__(
        self,
        solid: Solid,
        heel: Array,
        volume: Array | float,
        gravity: Array,
        liquids: Sequence[Liquid],
        density: float,
    ) -> None:
        count = len(heel)
        self.solid, self.liquids, self.density = solid, liquids, density
        self.volume = volume + np.zeros(count)
        self.gravity = gravity - solid.centre + np.zeros((count, 3))
        self.length = float(solid.high[0] - solid.low[0])
        self.surfaces: list[Array | None] = [None] * len(liquids)
        pitch, level, gm = np.zeros((3, count))
        buoyancy, moved = np.zeros((2, count, 3))
        self.found = Floating(heel, pitch, level, buoyancy, moved, gm, np.zeros(count, bool))

    def newton(self, rows: Array) -> Array:
        """On sinkage and pitch together. Returns the rows that did not settle."""
        pitch = np.zeros(len(rows))
        axes = plane_axes(self.found.heel, pitch)
        height = self.solid.guess_heights(axes[:, 2], self.volume)
        most = float((self.solid.high - self.solid.low)[1:].min()) / 4
        for _ in range(_NEWTON_STEPS):
            immersed = self.solid.below(axes, height)
            turn, is_open = self._weigh(rows, pitch, axes, height, immersed)
            rise = (self.volume[rows] - immersed.volume + immersed.su * turn) / np.maximum(
                immersed.area, 1e-30
            )
            rows, pitch = rows[is_open], (pitch + turn)[is_open]
            if not len(rows):
                break
            height = (height + rise.clip(-most, most))[is_open]
            axes = plane_axes(self.found.heel[rows], pitch)
        return rows

    def bracket(self, rows: Array) -> None:
        """Slow and sure: the volume is met at each pitch, and the pitch is fenced in."""
        pitch, height = np.zeros(len(rows)), None
        low, high = pitch - _MOST_PITCH, pitch + _MOST_PITCH
        for _ in range(_BRACKET_STEPS):
            axes = plane_axes(self.found.heel[rows], pitch)
            height, immersed = level_for(self.solid, axes, self.volume[rows], height)
            turn, is_open = self._weigh(rows, pitch, axes, height, immersed)
            low, high = np.where(turn > 0, pitch, low), np.where(turn > 0, high, pitch)
            pitch = pitch + turn
            pitch = np.where((low < pitch) & (pitch < high), pitch, (low + high) / 2)
            is_open &= high - low > 1e-12
            rows, pitch, height, low, high = (a[is_open] for a in (rows, pitch, height, low, high))
            if not len(rows):
                break

    def _weigh(
        self, rows: Array, pitch: Array, axes: Array, height: Array, wet: Immersed
    ) -> tuple[Array, Array]:
        """Records the state. Returns the step in pitch, and which rows are not in balance."""
        volume, found = self.volume[rows], self.found
        gravity, slack, is_settled = self.gravity[rows], np.zeros((2, 1)), np.array(True)
        if self.liquids:
            shift, slack, is_settled = self._shift(rows, axes)
            gravity = gravity + shift / volume[:, None]
        forward, _, up = np.einsum("pij,pj->ip", axes, wet.moment - volume[:, None] * gravity)
        area, excess = np.maximum(wet.area, 1e-30), wet.volume - volume
        stiffness = wet.iuu - wet.su**2 / area + up - slack[0]
        is_balanced = (np.abs(excess) <= TOLERANCE * volume) & (stiffness > 0) & is_settled
        is_balanced &= np.abs(forward) <= TOLERANCE * self.length * volume
        found.pitch[rows], found.level[rows] = pitch, height + axes[:, 2] @ self.solid.centre
        found.buoyancy[rows] = wet.moment / np.maximum(wet.volume, 1e-30)[:, None]
        found.buoyancy[rows] += self.solid.centre
        found.gravity[rows] = gravity + self.solid.centre
        found.gm[rows] = (wet.iww - wet.sw**2 / area + up - slack[1]) / volume
        found.is_verified[rows] = is_balanced
        # Where the trim is unstable, the ship falls away from the balance, as a real one would.
        moment = forward - wet.su * excess / area
        turn = np.where(
            stiffness > 0, moment / np.maximum(stiffness, 1e-30), np.copysign(1, moment)
        )
        return turn.clip(-_PITCH_STEP, _PITCH_STEP), ~is_balanced

    def _shift(self, rows: Array, axes: Array) -> tuple[Array, Array, Array]:
        """The liquids' moment of shift and their surfaces' inertias, as if of the water outside."""
        shift, slack = np.zeros((len(rows), 3)), np.zeros((2, len(rows)))
        is_settled = np.ones(len(rows), bool)
        for n, (space, volume, mass, centre) in enumerate(self.liquids):
            known = self.surfaces[n]
            start = None if known is None else known[rows]
            height, wet = level_for(space, axes, np.full(len(rows), volume), start)
            if known is None:
                self.surfaces[n] = height
            else:
                known[rows] = height
            is_settled &= np.abs(wet.volume - volume) <= TOLERANCE * volume
            area, weight = np.maximum(wet.area, 1e-30), mass / self.density
            shift += weight * (space.centre + wet.moment / volume - centre)
            inertias = np.array([wet.iuu - wet.su**2 / area, wet.iww - wet.sw**2 / area])
            slack += weight / volume * inertias
        return shift, slack, is_settled
