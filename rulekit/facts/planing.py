"""Derived fields of a planing hull. The analyses load only when one is read."""

from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from rulekit.facts.column import Array
from rulekit.facts.derived import derives, same_as
from rulekit.problems import Problem, Refusal, Unanswered
from rulekit.units.display import show_quantity
from rulekit.units.spelling import read_unit

if TYPE_CHECKING:
    from rulekit.analysis.planing import Running


class Method(NamedTuple):
    key: str
    title: str
    needs: tuple[str, ...]


def _fields(names: str) -> tuple[str, ...]:
    return tuple(f"planing.{name}" for name in names.split())


SPEED, LENGTH = "particulars.speed", "particulars.waterline_length"
_PRISM = _fields("mass beam deadrise lcg roughness_allowance water_density water_viscosity")
_LEVERS = _fields("vcg thrust_height")
_STEP = _fields("step.position step.height step.deadrise")

SHORT = Method("short", "Savitsky's short form", _PRISM)
LONG = Method("long", "Savitsky's long form", _PRISM + _LEVERS)
STEPPED = Method(
    "stepped", "Svahn's stepped-hull method (not independently validated)", LONG.needs + _STEP
)
_CURVE_STEPS = 40

same_as(":planing.mass", "particulars.displacement", "particulars.displacement")
same_as(":planing.beam", "particulars.chine_breadth", "particulars.chine_breadth")
same_as(":planing.deadrise", "particulars.deadrise", "particulars.deadrise")
same_as(":planing.step.deadrise", "planing.deadrise", "planing.step.position")


def show_speed(speed: float) -> str:
    knot = read_unit("kn")
    return show_quantity(speed / knot.factor, knot)


def solve(method: Method, inputs: Mapping[str, float], speed: float) -> "Running":
    """`inputs` are by path. No equilibrium is a `Refusal`."""
    from rulekit.analysis.planing import Boat, long_form, short_form
    from rulekit.analysis.planing_stepped import Step, stepped

    paths = (path for path in (*LONG.needs, LENGTH) if path in inputs)
    boat = Boat(**{path.partition(".")[2]: inputs[path] for path in paths})
    try:
        if method is STEPPED:
            return stepped(boat, Step(*(inputs[path] for path in _STEP)), speed)
        return (short_form if method is SHORT else long_form)(boat, speed)
    except ArithmeticError:
        raise Refusal("the inputs are too large or too small for the formulas") from None


@lru_cache(maxsize=256)  # several fields read one solution
def _within_limits(method: Method, values: tuple[float, ...], speed: float) -> "Running":
    place = f"{method.title} at {show_speed(speed)}"
    try:
        running = solve(method, dict(zip((*method.needs, LENGTH), values, strict=True)), speed)
    except Refusal as refusal:
        raise Unanswered(Problem(f"{place} has no equilibrium: {refusal.cause}")) from None
    if running.outside:
        problem = Problem(f"{place} is outside its limits: {', '.join(running.outside)}")
        raise Unanswered(problem, is_out_of_scope=True)
    return running


def _stretch(method: Method, values: tuple[float, ...], speed: float) -> list["Running"]:
    """Up to the speed, from the last gap below it: a curve would draw a line across a gap."""
    found: list[Running] = []
    for n in range(_CURVE_STEPS, 0, -1):
        try:
            found.append(_within_limits(method, values, speed * (n / _CURVE_STEPS)))
        except Unanswered as failure:
            if len(found) < 2:
                raise Unanswered(failure.problem, (), failure.is_out_of_scope) from None
            break
    return found[::-1]


def _register(method: Method, figure: str, is_curve: bool = False) -> None:
    field = f":planing.{figure}{'_curve' * is_curve}"
    needs = " ".join((SPEED, *method.needs, LENGTH))
    given, unless = (_STEP[0], "") if method is STEPPED else ("", f"/{_STEP[0]}")

    @derives(field, needs, f"by {method.title}", given, unless=unless)
    def _(speeds: Array, *columns: Array) -> Array:
        speed, values = float(speeds[0]), tuple(float(column[0]) for column in columns)
        if not is_curve:
            return np.array([getattr(_within_limits(method, values, speed), figure)])
        points = [(r.surface.speed, getattr(r, figure)) for r in _stretch(method, values, speed)]
        return np.fromiter([tuple(zip(*points, strict=True))], object, 1)


for _method in (STEPPED, LONG):
    _register(_method, "keel_length")
    for _figure in ("trim", "resistance", "effective_power"):
        _register(_method, _figure)
        _register(_method, _figure, is_curve=True)
