"""How a weight is spread along the ship."""

from typing import NamedTuple

import numpy as np

from rulekit.analysis.section import Array
from rulekit.problems import Refusal
from rulekit.vessel.loading import Weight

# Biles's ordinates over mass / length: at the aft end, along the middle third, at the fore end.
_BILES = {"biles-full": (0.706, 1.174, 0.596), "biles-fine": (0.653, 1.195, 0.566)}
_PARABOLA_POINTS = 61


class Spread(NamedTuple):
    """Mass per length, straight between the points `x`; or with one point, the mass itself."""

    x: Array
    load: Array

    @property
    def is_point(self) -> bool:
        return len(self.x) == 1

    @property
    def mass(self) -> float:
        return float(self.load[0] if self.is_point else np.trapezoid(self.load, self.x))

    @property
    def moment(self) -> float:
        if self.is_point:
            return float(self.load[0] * self.x[0])
        (a, b), (p, q) = (self.x[:-1], self.x[1:]), (self.load[:-1], self.load[1:])
        return float(np.sum((b - a) * (p * (2 * a + b) + q * (a + 2 * b))) / 6)

    def at(self, x: Array) -> Array:
        return np.zeros(len(x)) if self.is_point else np.interp(x, self.x, self.load, 0, 0)


def lacking(weight: Weight) -> list[str]:
    """The fields without which a weight cannot be placed along the ship."""
    if weight.curve:
        return []
    if weight.aft_load is not None or weight.shape:
        place = ["aft", "fore"] * (weight.aft is None)
    else:
        place = ["lcg"] * (weight.aft is None and weight.lcg is None)
    return ["mass"] * (weight.mass is None and weight.aft_load is None) + place


def spread_of(weight: Weight) -> Spread:
    """The weight must lack nothing."""
    if weight.curve:
        return _without_empty_ends(*map(np.array, weight.curve))
    aft, fore, mass = weight.aft, weight.fore, weight.mass or 0.0
    if aft is not None and weight.aft_load is not None:
        return Spread(np.array([aft, fore]), np.array([weight.aft_load, weight.fore_load]))
    if aft is None or fore is None or aft == fore:
        return Spread(np.array([weight.lcg if aft is None else aft]), np.array([mass]))
    centre = None if weight.lcg is None else (weight.lcg - aft) / (fore - aft)
    if weight.shape in _BILES:
        unit = _biles(_BILES[weight.shape], centre)
    else:
        unit = (_parabolic if weight.shape == "parabolic" else _linear)(
            0.5 if centre is None else centre
        )
    if unit.load.min() < 0:
        raise Refusal(
            "has its lcg too far from the middle for its shape", "split it, or leave `shape` out"
        )
    return Spread(aft + unit.x * (fore - aft), unit.load / unit.mass * mass / (fore - aft))


def _without_empty_ends(x: Array, load: Array) -> Spread:
    """A table is often padded with zeros beyond the hull."""
    loaded = np.flatnonzero(load)
    kept = slice(max(loaded[0] - 1, 0), loaded[-1] + 2) if len(loaded) else slice(None)
    return Spread(x[kept], load[kept])


def _linear(centre: float) -> Spread:
    """A trapezium; or beyond the middle third, where one would go negative, a shorter triangle."""
    if centre < 1 / 3:
        return Spread(np.array([0, 3 * centre]), np.array([1.0, 0]))
    if centre > 2 / 3:
        return Spread(np.array([3 * centre - 2, 1]), np.array([0, 1.0]))
    return Spread(np.array([0.0, 1]), np.maximum([4 - 6 * centre, 6 * centre - 2], 0))


def _biles(ordinates: tuple[float, float, float], centre: float | None) -> Spread:
    aft, middle, fore = ordinates
    plain = Spread(np.arange(4) / 3, np.array([aft, middle, middle, fore]))
    return plain if centre is None else _moved(plain, np.array([-1.0, 0, 0, 1]), centre)


def _parabolic(centre: float) -> Spread:
    """Half of it even, and half under a parabola that is swung over to meet the centre."""
    u, swing = np.linspace(-1, 1, _PARABOLA_POINTS), 10 * (centre - 0.5)
    if abs(swing) > 0.6:  # the parabola would lean far out over an end
        return Spread(u, -np.ones_like(u))
    # The height h of the swung parabola meets h = 1 - (u - swing h)^2.
    half_b, c = 0.5 - u * swing, u * u - 1
    height = -c / np.maximum(half_b + np.sqrt(half_b**2 - swing**2 * c), 1e-300)
    plain = Spread((u + 1) / 2, 0.5 + 0.75 * height)
    return _moved(plain, u, centre)


def _moved(plain: Spread, shift: Array, centre: float) -> Spread:
    """Adds as much of a shift, which has no mass of its own, as brings the centre to its place."""
    share = (centre * plain.mass - plain.moment) / Spread(plain.x, shift).moment
    return Spread(plain.x, plain.load + share * shift)
