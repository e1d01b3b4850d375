"""Regular deep-water waves in a pitched ship's axes: their surface and their pressure."""

import math
from typing import NamedTuple

import numpy as np

from rulekit.analysis.section import Array
from rulekit.problems import Refusal

STEEPEST = 1 / 7


class Wave(NamedTuple):
    length: float
    height: float
    form: str = "trochoid"
    has_smith: bool = False

    @property
    def number(self) -> float:
        return 2 * math.pi / self.length

    @property
    def orbit_lift(self) -> float:
        """How far a trochoid's orbit centres lie above still water."""
        return self.number * self.height**2 / 8 if self.form == "trochoid" else 0.0

    def check(self) -> None:
        if self.height > STEEPEST * self.length * (1 + 1e-9):
            raise Refusal(
                f"a wave {self.height:g} m high and {self.length:g} m long is too steep",
                f"keep its height to 1/7 of its length, {STEEPEST * self.length:.3g} m",
            )

    def surface(self, along: Array, pitch: Array) -> Array:
        """The height at a distance along the ship, from the still-water point under a crest."""
        k, radius = self.number, self.height / 2
        sway = radius * (self.form == "trochoid")
        sin, cos = np.sin(pitch), np.cos(pitch)
        phase = k * along / cos
        for _ in range(50):
            s, c = np.sin(phase), np.cos(phase)
            u, v = phase / k - sway * s, radius * c + self.orbit_lift
            miss = u * cos + v * sin - along
            if not np.abs(miss).max() > 1e-9 * self.length:
                break
            phase = phase - miss / ((1 / k - sway * c) * cos - radius * s * sin)
        heights: Array = v * cos - u * sin
        return heights

    def head(self, along: Array, up: Array, pitch: Array) -> Array:
        """The pressure, as a height of water, at points below the surface."""
        k, radius = self.number, self.height / 2
        sin, cos = np.sin(pitch), np.cos(pitch)
        u, v = along * cos - up * sin, along * sin + up * cos - self.orbit_lift
        if self.form != "trochoid":
            linear: Array = radius * np.cos(k * u) * np.exp(k * np.minimum(v, 0)) - v
            return linear
        # Find the centre (a, b) of the orbit that passes through the point, by Newton's method.
        a, b = u, np.minimum(v, 0)
        for _ in range(50):
            orbit = radius * np.exp(k * np.minimum(b, 0.1 / k))
            s, c = orbit * np.sin(k * a), orbit * np.cos(k * a)
            du, dv = a - s - u, b + c - v
            if not max(np.abs(du).max(), np.abs(dv).max()) > 1e-10 * self.length:
                break
            scale = 1 - (k * orbit) ** 2
            a, b = (
                a - ((1 + k * c) * du + k * s * dv) / scale,
                b - (k * s * du + (1 - k * c) * dv) / scale,
            )
        head: Array = -b - k * (radius**2 - orbit**2) / 2
        return head
