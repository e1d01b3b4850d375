"""Reads the arguments of the public `gz_curve`, and gives its answer as pint quantities."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from rulekit.analysis.hull import Hull
from rulekit.analysis.section import Array
from rulekit.analysis.stability import Loading, float_at
from rulekit.problems import InputError, Problem, Refusal
from rulekit.units.registry import quantity
from rulekit.units.spelling import read_unit
from rulekit.vessel.fields import Field, signed, size

_HEELS = np.radians(np.arange(0.0, 91, 5))
_LENGTH, _MASS, _DENSITY = signed("m", ""), size("t", ""), size("t/m3", "")
_ANGLE = Field("number", unit_text="deg", minimum=-np.pi, maximum=np.pi)


class GzCurve(NamedTuple):
    """pint quantities. Heel is to starboard, and pitch by the stern."""

    heel: Any
    lever: Any
    pitch: Any


def levers(
    hull: Hull, mass: Any, lcg: Any, tcg: Any, vcg: Any, heels: Any, density: Any
) -> GzCurve:
    centre = [_read(*each, _LENGTH) for each in (("lcg", lcg), ("tcg", tcg), ("vcg", vcg))]
    loading = Loading(
        _read("mass", mass, _MASS), np.array(centre), _read("density", density, _DENSITY)
    )
    angles = _HEELS if heels is None else _angles(heels)
    try:
        found = float_at(hull.solid, loading, angles)
    except Refusal as refusal:
        raise InputError(refusal.problem(hull.path)) from None
    degree, metre = read_unit("deg"), read_unit("m")
    return GzCurve(
        quantity(np.degrees(angles).round(10), degree),
        quantity(found.lever, metre),
        quantity(np.degrees(found.pitch), degree),
    )


def _angles(heels: Any) -> Array:
    is_many = (
        np.ndim(heels.magnitude)
        if hasattr(heels, "magnitude")
        else (isinstance(heels, Iterable) and not isinstance(heels, str))
    )
    if not (angles := [_read("a heel", each, _ANGLE) for each in (heels if is_many else [heels])]):
        raise InputError(Problem("there are no heels", 'give some, such as ["10 deg"]'))
    return np.array(angles)


def _read(name: str, value: Any, field: Field) -> float:
    try:
        if hasattr(value, "magnitude"):
            if np.ndim(value.magnitude):
                raise Refusal("is an array", "give one value")
            if not value.is_compatible_with(field.unit.text):
                raise Refusal(f"cannot be in {value.units}", f"give it in {field.unit_text}")
            value = f"{value.m_as(field.unit.text):.12f} {field.unit_text}"
        return float(field.read_text(str(value)))
    except Refusal as refusal:
        raise InputError(Problem(f"{name} {refusal.cause}", refusal.remedy)) from None
