"""The righting levers of a loaded hull, its angle of rest, and the heels that wet given points."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rulekit.analysis.flotation import Floating, Liquid, float_free
from rulekit.analysis.section import Array
from rulekit.analysis.solid import Solid
from rulekit.problems import Refusal
from rulekit.vessel.particulars import SEA_WATER

# The curve that rules read has its own steps, so that no verdict depends on those of a table.
_HEELS = np.radians(np.r_[0:90, 90:181:2])
_RIGHT_ANGLE = np.pi / 2 + 1e-9
_SUBSTEPS = 21
_NO_LEVER = 5e-5  # m; a mesh is seldom symmetrical to better than this


class Loading(NamedTuple):
    """`gravity` has the liquids lying level, and the rise for any stated free-surface moment."""

    mass: float
    gravity: Array
    density: float = SEA_WATER
    liquids: Sequence[Liquid] = ()


def float_at(solid: Solid, loading: Loading, heels: Array) -> Floating:
    return verified(_attempt(solid, loading, heels))


def cross_levers(solid: Solid, masses: Array, lcgs: Array, heels: Array, density: float) -> Array:
    """KN, a row for each mass: the levers of a ship whose G lies on the baseline."""
    check_floats(solid, float(masses.max()), density)
    gravity = np.repeat(lcgs, len(heels))[:, None] * np.array([1.0, 0, 0])
    volumes = np.repeat(masses / density, len(heels))
    found = verified(float_free(solid, np.tile(heels, len(masses)), volumes, gravity))
    return found.lever.reshape(len(masses), -1)


def verified(found: Floating) -> Floating:
    if not found.is_verified.all():
        heel = np.degrees(found.heel[~found.is_verified][0])
        raise Refusal(
            f"no equilibrium in trim was found at a heel of {heel + 0:.4g} deg",
            "the ship may stand on end there; check its mass and lcg",
        )
    return found


def _attempt(solid: Solid, loading: Loading, heels: Array) -> Floating:
    mass, gravity, density, liquids = loading
    check_floats(solid, mass, density)
    if not solid.low[0] < gravity[0] < solid.high[0]:
        raise Refusal(
            f"its lcg of {gravity[0]:g} m is outside the hull,"
            f" which runs from x = {solid.low[0]:.2f} to {solid.high[0]:.2f} m",
            "x runs forward from the aft perpendicular",
        )
    return float_free(solid, heels, mass / density, gravity, liquids, density)


def check_floats(solid: Solid, mass: float, density: float) -> None:
    if mass >= (most := solid.volume * density) * (1 - 1e-9):
        raise Refusal(
            f"it sinks: it weighs {mass / 1e3:,.1f} t, and the whole hull displaces"
            f" {most / 1e3:,.1f} t",
            "check the masses, and the hull's unit",
        )


class Stability:
    """Angles run toward `side`, 1 for starboard and -1 for port, unless they say otherwise."""

    def __init__(self, solid: Solid, loading: Loading) -> None:
        self.solid, self.loading = solid, loading
        self.upright = float_at(solid, loading, np.zeros(1))
        self._sweeps: dict[int, Floating] = {}

    def at(self, heels: Array, side: int) -> Floating:
        return float_at(self.solid, self.loading, side * heels)

    def sweep(self, side: int) -> Floating:
        """To 90 degrees, and on for as long as the ship has an equilibrium in trim."""
        if side not in self._sweeps:
            found = _attempt(self.solid, self.loading, side * _HEELS)
            is_kept = np.logical_and.accumulate(found.is_verified) | (_HEELS <= _RIGHT_ANGLE)
            self._sweeps[side] = verified(found.take(is_kept))
        return self._sweeps[side]

    @cached_property
    def side(self) -> int:
        """That of the list; or if there is none, that with the smaller area to 90 degrees."""
        if abs(lever := float(self.upright.lever[0])) > _NO_LEVER:
            return 1 if lever < 0 else -1
        starboard, port = (side * self.sweep(side).lever[:91].mean() for side in (1, -1))
        return -1 if port < starboard - _NO_LEVER else 1

    @cached_property
    def curve(self) -> tuple[Array, Array]:
        """Heels and levers to both sides, in finer steps round the greatest lever."""
        near, far = self.sweep(self.side), self.sweep(-self.side).take(slice(None, 0, -1))
        top = max(1, int(np.argmax(self.side * near.lever[:91])))
        fine = self.at(_HEELS[top] + np.radians(np.r_[-9:0, 1:10] / 10), self.side)
        heels, levers = (
            self.side * np.concatenate([getattr(part, name) for part in (far, near, fine)])
            for name in ("heel", "lever")
        )
        levers[np.abs(levers) < np.where(heels == 0, _NO_LEVER, 1e-10)] = 0
        order = np.argsort(heels)
        return heels[order] + 0.0, levers[order] + 0.0

    @cached_property
    def rest(self) -> Floating | None:
        """Upright, listed or lolling; None if the ship goes past 90 degrees."""
        if abs(self.upright.lever[0]) <= _NO_LEVER and self.upright.gm[0] > 0:
            return self.upright

        def heeling_lever(each: Floating) -> Array:
            # Upright, a lolling ship is in balance, but does not stay.
            lever = -self.side * each.lever
            return np.where(each.heel == 0, lever.clip(1e-12), lever)

        heel = self._first_zero(heeling_lever, self.side)
        return None if heel is None or heel > _RIGHT_ANGLE else self.at(np.array([heel]), self.side)

    def immersion_angle(self, points: Array) -> float:
        """The least heel that wets a point or its mirror image; failing that, the curve's end."""
        both = np.concatenate([points, points * (1, -1, 1)]).reshape(-1, 3)

        def least_height(each: Floating) -> Array:
            heights = np.einsum("pk,nk->pn", each.axes[:, 2], both) - each.level[:, None]
            least: Array = heights.min(axis=1, initial=np.inf)
            return least

        found = self._first_zero(least_height, self.side)
        return abs(float(self.sweep(self.side).heel[-1])) if found is None else found

    def _first_zero(self, measure: Callable[[Floating], Array], side: int) -> float | None:
        found = self.sweep(side)
        for is_fine in (False, True):
            heels, values = np.abs(found.heel), measure(found)
            if not (values <= 0).any():
                return float(heels[-1]) if is_fine else None
            if not (after := int(np.argmax(values <= 0))):
                return float(heels[0])
            if not is_fine:
                found = self.at(np.linspace(heels[after - 1], heels[after], _SUBSTEPS), side)
        return float(np.interp(0, values[[after, after - 1]], heels[[after, after - 1]]))
