"""The station method of Galdo Rivarola (2003), kept for reconciling old calculations.

Every integral is a trapezium sum over the stations of the offsets, and the two curves are forced
to close at the bow. docs/strength.md says why that is not sound.
"""

from collections.abc import Sequence

import numpy as np

from rulekit.analysis.girder import Loads, Sea
from rulekit.analysis.hull import Hull
from rulekit.analysis.hydrostatics import GRAVITY
from rulekit.analysis.outlines import outline
from rulekit.analysis.section import Array
from rulekit.analysis.slicing import Cuts
from rulekit.analysis.weights import Spread
from rulekit.problems import Refusal

# Smith's factors from trough to crest, read from a chart for a wave 1/20 as high as it is long.
_SMITH_K = (1.163, 1.144, 1.130, 1.102, 1.065, 1.019, 0.972, 0.926, 0.879, 0.856, 0.842)
_SMITH_C = (1.172, 1.116, 1.023, 0.837, 0.614, 0.316, 0, -0.326, -0.605, -0.781, -0.856)


def _running(values: Array, x: Array) -> Array:
    return np.concatenate([[0], np.cumsum(np.diff(x) * (values[1:] + values[:-1]) / 2)])


def station_loads(
    hull: Hull,
    midship: float,
    weights: Sequence[Spread],
    sea: Sea,
    crest: float,
    crest_height: float | None,
) -> Loads:
    """`crest_height` is that of the line of crests amidships; None finds it from the buoyancy."""
    if not hull.stations:
        raise Refusal("the legacy method needs a hull given by offsets", "use the default method")
    pitch = sea.pitch or 0.0
    x = np.array([station.x for station in hull.stations])
    masses = _at_stations(weights, x)
    carried, mass = _running(masses, x), float(np.trapezoid(masses, x))
    rings = [outline(station) for station in hull.stations]
    owners = np.repeat(np.arange(len(x)), [len(ring) - 1 for ring in rings])
    cuts = Cuts(
        owners,
        np.concatenate([r[:-1] for r in rings]),
        np.concatenate([r[1:] for r in rings]),
        len(x),
    )
    keels = np.array([ring[:, 1].min() for ring in rings])
    below_crests, smith_k, smith_c = _wave_at(x - midship, sea, crest - midship, pitch)

    def lift(height: float) -> Array:
        surface = height + below_crests
        lifts: Array = (
            sea.density * cuts.areas_below(surface) * (smith_k + smith_c * (surface - keels))
        )
        return lifts

    if crest_height is None:
        low, high, wanted = (
            hull.low[2] - below_crests.max(),
            hull.high[2] - below_crests.min(),
            sea.buoyancy or mass,
        )
        if np.trapezoid(lift(high), x) <= wanted:
            raise Refusal("it is too heavy to float", "check the weights, and the hull's unit")
        for _ in range(60):
            crest_height = (low + high) / 2
            low, high = (
                (crest_height, high)
                if np.trapezoid(lift(crest_height), x) < wanted
                else (low, crest_height)
            )
    assert crest_height is not None
    lifts, lcg = lift(crest_height), float(np.trapezoid(masses * x, x) / mass)
    shear = GRAVITY * np.cos(pitch) * _running(masses - lifts, x)
    shear -= carried * shear[-1] / carried[-1]
    moment, carried_moment = _running(shear, x), _running(carried, x)
    moment -= carried_moment * moment[-1] / carried_moment[-1]
    buoyancy = float(np.trapezoid(lifts, x))
    turning = np.trapezoid(lifts * (x - lcg), x) / np.trapezoid(masses * (x - lcg) ** 2, x)
    sunk = sea.wave.height / 2 + sea.wave.orbit_lift if sea.wave else 0.0
    return Loads(
        x,
        shear,
        moment,
        float(crest_height - sunk / np.cos(pitch)),
        pitch,
        mass,
        buoyancy,
        lcg,
        GRAVITY * (buoyancy / mass - 1),
        float(GRAVITY * turning),
        x,
        crest_height + below_crests,
        masses,
        lifts,
    )


def _at_stations(weights: Sequence[Spread], x: Array) -> Array:
    """Of two stations at one x, the first takes the load just aft of it and the second forward."""
    aft, fore = (sum((w.at(x + step) for w in weights), 0 * x) for step in (-1e-7, 1e-7))
    opens, closes = np.r_[True, np.diff(x) == 0], np.r_[np.diff(x) == 0, True]
    masses: Array = np.where(opens, fore, np.where(closes, aft, (aft + fore) / 2))
    summed, stated = np.trapezoid(masses, x), sum(weight.mass for weight in weights)
    if not abs(summed - stated) < 0.02 * stated:
        raise Refusal(
            f"its weights sum to {summed / 1000:,.1f} t on the stations,"
            f" but are {stated / 1000:,.1f} t",
            "the legacy method needs spread weights that start and end at stations",
        )
    return masses


def _wave_at(
    along: Array, sea: Sea, crest: float, pitch: float
) -> tuple[Array, Array | float, Array | float]:
    """The surface below the line of crests, and the two parts of the Smith factor."""
    if (wave := sea.wave) is None:
        return -np.tan(pitch) * along, 1.0, 0.0
    sunk, sin, cos = wave.height / 2 + wave.orbit_lift, np.sin(pitch), np.cos(pitch)
    surface = (
        wave.surface(along - crest * cos + sunk * sin, np.array(pitch)) - crest * sin - sunk * cos
    )
    if not wave.has_smith:
        return surface, 1.0, 0.0
    if abs(20 * wave.height / wave.length - 1) > 0.02:
        raise Refusal(
            "the legacy Smith factors hold for a wave 1/20 as high as long",
            "use the default method",
        )
    from_trough = np.abs(((along - crest) / wave.length) % 1 - 0.5) * 20
    k, c = (np.interp(from_trough, np.arange(11), factors) for factors in (_SMITH_K, _SMITH_C))
    return surface, k, 0.4 * c / wave.length
