"""A hull with one step, whose afterbody planes on the forebody's wake. Nothing validates it.

Svahn's method as González Castellano (2020) gives it, repaired as docs/planing.md says.
"""

from math import asin, atan, cos, degrees, isnan, nan, pi, sin, sqrt, tan
from typing import NamedTuple

from rulekit.analysis.planing import (
    NO_BALANCE,
    TRIMS,
    Boat,
    Running,
    Surface,
    carrying,
    check_inputs,
    limits_passed,
    verified,
)
from rulekit.analysis.roots import rising_roots

_CENTRE, _QUARTER = 1.5, 0.75  # the wake's constants, on the centreline and at a quarter beam
_SHARES = tuple(1 - n / 20 for n in range(20))
_DRY = "the wake does not wet the afterbody"


class Step(NamedTuple):
    position: float
    height: float
    deadrise: float


class Wake(NamedTuple):
    """The water's surface aft of the step, above the line of the forebody's bottom."""

    beam: float
    speed_coefficient: float
    trim: float
    keel_length: float

    def _amplitude(self, line: float) -> float:
        rise = 0.03 * self.keel_length / self.beam * degrees(self.trim) ** 1.5
        return float(0.17 * self.beam * (line + rise))

    def _phase(self, x: float) -> float:
        return float(pi / self.speed_coefficient * (x / (3 * self.beam)) ** 1.5)

    def height(self, line: float, x: float) -> float:
        return self._amplitude(line) * sin(self._phase(x))

    def slope(self, line: float, x: float) -> float:
        rate = pi / (2 * self.speed_coefficient) * sqrt(x / (3 * self.beam)) / self.beam
        return self._amplitude(line) * rate * cos(self._phase(x))

    def reach(self, line: float, height: float) -> float:
        """How far aft it first rises to a height, or NaN."""
        if not 0 < (share := height / self._amplitude(line)) < 1:
            return nan
        return float(3 * self.beam * (asin(share) * self.speed_coefficient / pi) ** (2 / 3))

    def meets(self, step: Step, fore_deadrise: float) -> tuple[float, float]:
        """Where it meets the afterbody: on the centreline, and at a quarter beam."""
        rise = self.beam / 4 * (tan(step.deadrise) - tan(fore_deadrise))
        return self.reach(_CENTRE, step.height), self.reach(_QUARTER, step.height + rise)


def wake_of(fore: Surface) -> Wake:
    return Wake(fore.beam, fore.speed_coefficient, fore.trim, fore.keel_length)


def _afterbody(fore: Surface, step: Step) -> Surface | None:
    """With its trim, deadrise and beam taken against the wake. None if that has no meaning."""
    wake, quarter = wake_of(fore), fore.beam / 4
    at_centre, at_quarter = wake.meets(step, fore.deadrise)
    if not at_centre < at_quarter:
        return None
    trim = wake.slope(_QUARTER, at_quarter)
    across = wake.height(_QUARTER, at_quarter) - wake.height(_CENTRE, at_quarter)
    deadrise = step.deadrise - atan(across / quarter + tan(fore.deadrise))
    if not (0 < trim < pi / 2 and 0 < deadrise < pi / 2):
        return None
    beam = min(fore.beam, 4 * (at_quarter - at_centre) * tan(trim) / tan(deadrise))
    keel_lead = beam * tan(deadrise) / (pi * tan(trim))
    ratio = (step.position - at_centre - keel_lead / 2) / beam
    return Surface(fore.speed, beam, deadrise, trim, ratio)


def _aft_lift(boat: Boat, step: Step, fore: Surface, aft: Surface) -> float:
    if aft.ratio <= 0:
        return 0.0
    upward = cos(step.deadrise - aft.deadrise) * cos(fore.trim - aft.trim)
    return max(aft.lift(boat) * upward, 0.0)


def held_at(boat: Boat, step: Step, speed: float, trim: float, share: float) -> Running | None:
    """The forces at a trim, with a share of the weight on the forebody, balanced or not."""
    fore = carrying(boat, speed, trim, share * boat.weight)
    if (aft := _afterbody(fore, step)) is None:
        return None
    fore_lift, aft_lift = fore.lift(boat), _aft_lift(boat, step, fore, aft)
    friction = fore.friction(boat, boat.deadrise)
    bow_down = fore_lift * (boat.lcg - step.position - fore.pressure_centre) / cos(trim)
    bow_down += friction * (boat.vcg - boat.beam * tan(boat.deadrise) / 4)
    outside = limits_passed(boat, fore, step.position)
    # A dry afterbody is no solution, but the search has to pass through it.
    if aft_lift:
        aft_friction = aft.friction(boat, step.deadrise, fore.mean_length)
        bow_down += aft_lift * (boat.lcg - aft.pressure_centre) / cos(trim)
        bow_down += aft_friction * (boat.vcg - step.height - aft.beam * tan(step.deadrise) / 4)
        friction += aft_friction
        outside += [f"{limit} aft" for limit in aft.outside()]
    thrust = (fore_lift + aft_lift) * tan(trim) / cos(trim) + friction
    bow_down -= thrust * (boat.vcg - step.height - boat.thrust_height)
    return Running(
        fore,
        friction,
        boat.weight * tan(trim) + friction / cos(trim),
        (fore_lift + aft_lift) / boat.weight - 1,
        bow_down / (boat.weight * boat.beam),
        tuple(outside),
        share,
        aft if aft_lift else None,
    )


def stepped(boat: Boat, step: Step, speed: float) -> Running:
    """No equilibrium on both bodies is a `Refusal`."""
    check_inputs(boat, speed)

    def afloat(trim: float) -> Running | None:
        def surplus(share: float) -> float:
            fore = carrying(boat, speed, trim, share * boat.weight)
            aft = _afterbody(fore, step)
            return share - 1 + _aft_lift(boat, step, fore, aft) / boat.weight if aft else nan

        share = next(rising_roots(surplus, _SHARES), nan)
        return None if isnan(share) else held_at(boat, step, speed, trim, share)

    def moment(trim: float) -> float:
        return state.moment_residual if (state := afloat(trim)) else nan

    found = [state for trim in rising_roots(moment, TRIMS) if (state := afloat(trim))]
    is_dry = any(state.is_balanced and not state.afterbody for state in found)
    return verified([state for state in found if state.afterbody], _DRY if is_dry else NO_BALANCE)
