"""Savitsky's method for a prismatic planing hull in calm water.

Angles are in radians; the empirical formulas take them in degrees.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import cos, degrees, inf, log10, nan, pi, radians, sin, sqrt, tan
from typing import NamedTuple

from rulekit.analysis.hydrostatics import GRAVITY
from rulekit.analysis.roots import rising_roots, root_between
from rulekit.problems import Refusal

# Of the weight, or of the weight times the beam.
TOLERANCE = 1e-6
TRIMS = tuple(radians(0.1 * 300 ** (n / 80)) for n in range(81))
NO_BALANCE = "none was found at trims from 0.1 to 30 deg"


@dataclass(frozen=True)
class Boat:
    """Lengths run forward from the transom, and heights up from the keel."""

    mass: float
    beam: float
    deadrise: float
    lcg: float
    roughness_allowance: float
    water_density: float
    water_viscosity: float
    vcg: float = nan
    thrust_height: float = nan
    waterline_length: float = inf

    @property
    def weight(self) -> float:
        return self.mass * GRAVITY


class Surface(NamedTuple):
    """A wetted V. `ratio` is its mean wetted length over its beam."""

    speed: float
    beam: float
    deadrise: float
    trim: float
    ratio: float

    @property
    def speed_coefficient(self) -> float:
        return self.speed / sqrt(GRAVITY * self.beam)

    @property
    def mean_length(self) -> float:
        return self.ratio * self.beam

    @property
    def keel_length(self) -> float:
        return self.mean_length + self.beam * tan(self.deadrise) / (2 * pi * tan(self.trim))

    @property
    def chine_length(self) -> float:
        """Below zero if the chines are dry."""
        return 2 * self.mean_length - self.keel_length

    @property
    def flat_lift_coefficient(self) -> float:
        buoyant = 0.0055 * self.ratio**2.5 / self.speed_coefficient**2
        return float(degrees(self.trim) ** 1.1 * (0.012 * sqrt(self.ratio) + buoyant))

    @property
    def lift_coefficient(self) -> float:
        return _with_deadrise(self.flat_lift_coefficient, self.deadrise)

    @property
    def pressure_centre(self) -> float:
        """Forward of the trailing edge."""
        share = 0.75 - 1 / (5.21 * (self.speed_coefficient / self.ratio) ** 2 + 2.39)
        return share * self.mean_length

    @property
    def bottom_speed(self) -> float:
        dynamic = 0.012 * sqrt(self.ratio) * degrees(self.trim) ** 1.1
        left = 1 - _with_deadrise(dynamic, self.deadrise) / (self.ratio * cos(self.trim))
        return self.speed * sqrt(left) if left > 0 else nan

    def lift(self, boat: Boat) -> float:
        return 0.5 * boat.water_density * (self.speed * self.beam) ** 2 * self.lift_coefficient

    def friction(self, boat: Boat, deadrise: float, run_up: float = 0.0) -> float:
        """By the ITTC 1957 line. `run_up` is the wetted length ahead of this surface."""
        reynolds = self.bottom_speed * (run_up + self.mean_length) / boat.water_viscosity
        if not reynolds > 1e3:  # the line has a pole at 100
            return nan
        coefficient = 0.075 / (log10(reynolds) - 2) ** 2 + boat.roughness_allowance
        area = self.mean_length * self.beam / cos(deadrise)
        return 0.5 * boat.water_density * self.bottom_speed**2 * area * coefficient

    def outside(self) -> Iterator[str]:
        """Each limit of the method that this surface is beyond."""
        for is_beyond, limit in (
            (self.speed_coefficient < 0.6, "Cv < 0.6"),
            (self.speed_coefficient > 13, "Cv > 13"),
            (self.trim < radians(2), "trim < 2 deg"),
            (self.trim > radians(15), "trim > 15 deg"),
            (self.ratio > 4, "lambda > 4"),
            (self.deadrise > radians(30), "deadrise > 30 deg"),
            (self.chine_length < 0, "dry chines"),
        ):
            if is_beyond:
                yield limit


@dataclass(frozen=True)
class Running:
    """A boat at one speed. With a step, `surface` is the forebody."""

    surface: Surface
    friction: float
    resistance: float
    force_residual: float
    moment_residual: float
    outside: tuple[str, ...]
    fore_share: float = 1.0
    afterbody: Surface | None = None

    @property
    def trim(self) -> float:
        return self.surface.trim

    @property
    def keel_length(self) -> float:
        return self.surface.keel_length

    @property
    def effective_power(self) -> float:
        return self.resistance * self.surface.speed

    @property
    def is_balanced(self) -> bool:
        residuals = (self.force_residual, self.moment_residual)
        return all(abs(each) <= TOLERANCE for each in residuals) and 0 < self.resistance < inf


def _with_deadrise(flat: float, deadrise: float) -> float:
    return float(flat - 0.0065 * degrees(deadrise) * flat**0.6)


def _flat_coefficient(boat: Boat, speed: float, lift: float) -> float:
    wanted = lift / (0.5 * boat.water_density * (speed * boat.beam) ** 2)
    most = 2 * wanted + (0.013 * degrees(boat.deadrise)) ** 2.5
    return root_between(lambda flat: _with_deadrise(flat, boat.deadrise) - wanted, wanted, most)


def carrying(boat: Boat, speed: float, trim: float, lift: float) -> Surface:
    """The bottom, wetted far enough to give a lift at a trim."""
    wanted = _flat_coefficient(boat, speed, lift) / degrees(trim) ** 1.1
    buoyant = 0.0055 * GRAVITY * boat.beam / speed**2
    most = 1.01 * min(wanted / 0.012, (wanted / buoyant) ** 0.2)
    root = root_between(lambda r: 0.012 * r + buoyant * r**5 - wanted, 0, most)
    return Surface(speed, boat.beam, boat.deadrise, trim, root**2)


def limits_passed(boat: Boat, surface: Surface, trailing_edge: float = 0.0) -> list[str]:
    is_bow_wet = trailing_edge + surface.keel_length > boat.waterline_length
    return [*surface.outside(), *["keel wet past the waterline length"] * is_bow_wet]


def check_inputs(boat: Boat, speed: float) -> None:
    """Refuses what would overflow the formulas, or has no meaning in them."""
    if not 0.01 <= speed / sqrt(GRAVITY * boat.beam) <= 1000:
        raise Refusal("the speed is far from any at which this beam planes")
    if not 1e-6 <= boat.mass / boat.water_density / boat.beam / boat.beam / boat.beam <= 1e3:
        raise Refusal("the mass is far from any that this beam carries")
    if boat.deadrise > radians(60):
        raise Refusal("a bottom with over 60 deg of deadrise is no planing surface")


def verified(candidates: Sequence[Running], otherwise: str = NO_BALANCE) -> Running:
    """The one that balances. Of several, the one with most resistance, marked as in doubt."""
    if not (balanced := [each for each in candidates if each.is_balanced]):
        raise Refusal(otherwise)
    worst = max(balanced, key=lambda each: each.resistance)
    return replace(worst, outside=worst.outside + ("several equilibria",) * (len(balanced) > 1))


def _running(boat: Boat, surface: Surface, moment: float) -> Running:
    friction = surface.friction(boat, boat.deadrise)
    return Running(
        surface,
        friction,
        boat.weight * tan(surface.trim) + friction / cos(surface.trim),
        surface.lift(boat) / boat.weight - 1,
        moment / (boat.weight * boat.beam),
        tuple(limits_passed(boat, surface)),
    )


def _settled(boat: Boat, speed: float, is_short: bool) -> Running:
    check_inputs(boat, speed)

    def at(trim: float) -> Running:
        surface = carrying(boat, speed, trim, boat.weight)
        bow_down = boat.weight * cos(trim) * (boat.lcg - surface.pressure_centre)
        if not is_short:
            friction = surface.friction(boat, boat.deadrise)
            thrust = boat.weight * sin(trim) + friction
            bow_down += friction * (boat.vcg - boat.beam * tan(boat.deadrise) / 4)
            bow_down -= thrust * (boat.vcg - boat.thrust_height)
        return _running(boat, surface, bow_down)

    # Only where the bow-down moment rises with trim does the boat return to that trim.
    return verified([at(trim) for trim in rising_roots(lambda t: at(t).moment_residual, TRIMS)])


def short_form(boat: Boat, speed: float) -> Running:
    """Every force passes through the centre of gravity. No equilibrium is a `Refusal`."""
    return _settled(boat, speed, True)


def long_form(boat: Boat, speed: float) -> Running:
    """With the moments of friction, and of a thrust that is parallel to the keel."""
    return _settled(boat, speed, False)
