"""The hull as a beam: floats it under its weights, and gives shear force and bending moment.

Buoyancy and weight are lumped at the same Gauss points, so that once they balance, both curves
close at the bow by themselves.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from rulekit.analysis.hull import Hull
from rulekit.analysis.hydrostatics import GRAVITY
from rulekit.analysis.section import Array
from rulekit.analysis.slicing import Bonjean, cut_across
from rulekit.analysis.waves import Wave
from rulekit.analysis.weights import Spread
from rulekit.problems import Refusal

_CELLS = 200
_CELLS_PER_WAVE = 24
_MOST_CELLS = 4000
_LAYERS = 10
_MOST_PITCH = np.radians(30)


class Sea(NamedTuple):
    """What the ship floats in. `pitch` (by the stern) and `buoyancy` (a mass) may be imposed."""

    density: float
    wave: Wave | None = None
    pitch: float | None = None
    buoyancy: float | None = None


class Loads(NamedTuple):
    """One case. Shear is weight less buoyancy from aft, and hogging is positive."""

    x: Array  # a point load's x stands twice
    shear: Array
    moment: Array
    draught: float  # of the still-water plane, amidships
    pitch: float
    mass: float
    buoyancy: float
    lcg: float
    heave_acceleration: float
    pitch_acceleration: float  # bow up
    points: Array  # where the next three are given
    surface: Array
    weight_per_length: Array  # as masses; with the rigid body's inertia
    buoyancy_per_length: Array


class Beam:
    """`marks` are places that must be among the cells' edges: where weights start and end."""

    def __init__(
        self, hull: Hull, midship: float, marks: Iterable[float], wave_length: float = np.inf
    ):
        aft, fore = hull.low[0], hull.high[0]
        cells = max(_CELLS, int(_CELLS_PER_WAVE * (fore - aft) / wave_length))
        if cells > _MOST_CELLS:
            raise Refusal(
                f"a wave of {wave_length:g} m is too short for this hull", "choose a longer one"
            )
        edges = np.r_[
            np.linspace(aft, fore, cells + 1), [s.x for s in hull.stations], list(marks), midship
        ]
        self.edges = np.unique(edges.round(9))
        half = np.diff(self.edges) / 2
        self.points = (
            (self.edges[:-1] + half)[:, None] + half[:, None] * [-(3**-0.5), 3**-0.5]
        ).ravel()
        self.widths = np.repeat(half, 2)
        self.midship, self.length = midship, fore - aft
        self.bonjean = Bonjean(cut_across(hull.corners, self.points))
        self._volumes = self.widths @ self.bonjean.areas

    def loads(self, weights: Sequence[Spread], sea: Sea, crests: Array) -> list[Loads]:
        """A case for each position of a crest."""
        lumps = [weight for weight in weights if weight.is_point]
        lump_x = np.array([lump.x[0] for lump in lumps]).round(9)
        x = np.r_[self.points, lump_x]
        masses = np.r_[
            sum((w.at(self.points) for w in weights), 0 * self.points) * self.widths,
            [w.mass for w in lumps],
        ]
        if not (mass := float(masses.sum())) > 0:
            raise Refusal("it has no mass", "give it weights")
        if abs(sea.pitch or 0) > _MOST_PITCH:
            raise Refusal("its imposed pitch is over 30 degrees", "impose a smaller one")
        if sea.buoyancy and not 0.1 < sea.buoyancy / mass < 5:
            raise Refusal(
                f"its imposed buoyancy is {sea.buoyancy / mass:.3g} times its weight",
                "impose the whole buoyancy, from 0.1 to 5 times the weight",
            )
        lcg = float(masses @ x / mass)
        draughts, pitches = self._balance(sea, sea.buoyancy or mass, lcg, crests)
        surfaces = self._surface(sea.wave, pitches, crests) + draughts[:, None]
        lifts = (
            sea.density * self.widths * self._areas(sea.wave, surfaces, draughts, pitches, crests)
        )
        lifts = np.c_[lifts, np.zeros((len(crests), len(lumps)))]
        heave, inertia = lifts.sum(axis=1) / mass - 1, masses @ (x - lcg) ** 2
        if inertia < 1e-9 * mass and sea.pitch is not None:
            raise Refusal("all of its mass is at one point, which cannot resist pitch", "spread it")
        turning = lifts @ (x - lcg) / inertia if sea.pitch is not None else 0 * heave
        relieved = masses * (1 + heave[:, None] + turning[:, None] * (x - lcg))
        edges, shears, moments = self._integrate(
            x, GRAVITY * np.cos(pitches)[:, None] * (relieved - lifts), lump_x
        )
        spread = len(self.points)
        return [
            Loads(
                edges,
                shears[n],
                moments[n],
                float(draughts[n]),
                float(pitches[n]),
                mass,
                float(lifts[n].sum()),
                lcg,
                float(GRAVITY * heave[n]),
                float(GRAVITY * turning[n]),
                self.points,
                surfaces[n],
                relieved[n, :spread] / self.widths,
                lifts[n, :spread] / self.widths,
            )
            for n in range(len(crests))
        ]

    def _integrate(self, x: Array, forces: Array, lump_x: Array) -> tuple[Array, Array, Array]:
        order, steps = np.argsort(x), np.unique(lump_x)
        counts = np.r_[
            np.searchsorted(x[order], self.edges), np.searchsorted(x[order], steps, "right")
        ]
        edges = np.r_[self.edges, steps]
        by_place = np.lexsort((counts, edges))
        edges, counts = edges[by_place], counts[by_place]
        shear, turn = (
            np.c_[np.zeros(len(forces)), each[:, order].cumsum(axis=1)][:, counts]
            for each in (forces, forces * x)
        )
        return edges, shear, shear * edges - turn

    def _surface(self, wave: Wave | None, pitches: Array, crests: Array) -> Array:
        """The water's height at each point, over the draught amidships."""
        slope, along = -np.tan(pitches)[:, None], self.points - crests[:, None]
        heights: Array = wave.surface(along, pitches[:, None]) if wave else slope * along
        heights += slope * (crests[:, None] - self.midship)
        return heights

    def _areas(
        self, wave: Wave | None, surface: Array, draughts: Array, pitches: Array, crests: Array
    ) -> Array:
        """Immersed areas. The Smith correction weights each layer by its pressure gradient."""
        if not (wave and wave.has_smith):
            return self.bonjean.below(surface)
        depth = np.maximum(surface - self.bonjean.keel, 0) / _LAYERS
        heights = surface - depth * np.arange(_LAYERS + 1)[:, None, None]
        still = (draughts - np.tan(pitches) * (crests - self.midship))[:, None]
        heads = wave.head(self.points - crests[:, None], heights[1:] - still, pitches[:, None])
        areas = self.bonjean.below(heights)
        areas[-1] = 0
        layers = -np.diff(areas, axis=0) * np.diff(heads, axis=0, prepend=0)
        effective: Array = layers.sum(axis=0) / np.maximum(depth, 1e-9) / np.cos(pitches)[:, None]
        return effective

    def _balance(self, sea: Sea, lift: float, lcg: float, crests: Array) -> tuple[Array, Array]:
        """Newton's method on sinkage and pitch, halving any step that makes matters worse."""
        volume, levels = lift / sea.density, self.bonjean.levels
        if volume >= self._volumes[-1]:
            most = sea.density * self._volumes[-1] / 1000
            raise Refusal(
                f"it is too heavy to float: {lift / 1000:,.1f} t, where the whole hull"
                f" displaces {most:,.1f} t",
                "check the weights, and the hull's unit",
            )
        arms = (
            np.c_[
                self.widths, self.widths * (self.points - lcg) / self.length * (sea.pitch is None)
            ]
            / volume
        )

        def misses(state: Array, surface: Array | None = None) -> tuple[Array, Array]:
            draughts, pitches = state.T
            surface = self._surface(sea.wave, pitches, crests) if surface is None else surface
            areas = self._areas(sea.wave, surface + draughts[:, None], draughts, pitches, crests)
            return areas @ arms - (1, 0), surface

        state = np.tile(
            [np.interp(volume, self._volumes, levels), sea.pitch or 0.0], (len(crests), 1)
        )
        if sea.wave and sea.wave.length > 1.5 * self.length:  # the ship rides such a wave
            if sea.pitch is None:
                ends = self._surface(sea.wave, state[:, 1], crests)[:, [0, -1]]
                state[:, 1] = np.arctan(np.diff(ends)[:, 0] / self.length)
            state[:, 0] -= self._surface(sea.wave, state[:, 1], crests).mean(axis=1)
        nudges = np.diag([1e-6 * np.ptp(levels), 1e-7])
        reach = np.array([np.ptp(levels) / 4 + (sea.wave.height if sea.wave else 0), 0.1])
        miss, surface = misses(state)
        for _ in range(60):
            if np.abs(miss).max() < 1e-11:
                return state[:, 0], state[:, 1]
            by_draught = (misses(state + nudges[0], surface)[0] - miss) / nudges[0, 0]
            by_pitch = (
                0 * miss + (0, 1)
                if sea.pitch is not None
                else (misses(state + nudges[1])[0] - miss) / 1e-7
            )
            jacobian = np.stack([by_draught, by_pitch], axis=2) + 1e-12 * np.eye(2)
            step = -np.linalg.solve(jacobian, miss[:, :, None])[:, :, 0]
            step /= np.maximum(1, (np.abs(step) / reach).max(axis=1))[:, None]
            for _ in range(12):
                trial, surface = misses(state + step)
                if not (
                    worse := np.linalg.norm(trial, axis=1) > np.linalg.norm(miss, axis=1) + 1e-12
                ).any():
                    break
                step[worse] /= 2
            state, miss = state + step, trial
            if np.abs(state[:, 1]).max() > _MOST_PITCH:
                break
        raise Refusal(
            f"it finds no equilibrium within 30 degrees of pitch, with its lcg at {lcg:.2f} m",
            "check where its weights lie",
        )
