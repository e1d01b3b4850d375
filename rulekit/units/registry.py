"""The one pint registry, and units resolved through it into a factor and a dimension.

Importing pint takes a fifth of a whole check, so what it says of each named unit is kept in
resolved.json. `python -m rulekit.units` writes that file again, and a test keeps it current.
"""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pint

RESOLVED = Path(__file__).with_name("resolved.json")

_BASE_UNITS = {
    "[mass]": "kg",
    "[length]": "m",
    "[time]": "s",
    "[angle]": "rad",
    "[temperature]": "degC",
    "[current]": "A",
}

Dimension = tuple[float, ...]
PURE: Dimension = (0.0,) * len(_BASE_UNITS)

Powers = tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Unit:
    """`text` is what plain pint reads; a value in this unit times `factor` is in SI."""

    text: str
    factor: float
    dimension: Dimension
    powers: Powers


@cache
def registry() -> "pint.UnitRegistry[Any]":
    import pint

    return pint.UnitRegistry(str(Path(__file__).with_name("definitions.txt")))


def quantity(value: Any, unit: Unit) -> "pint.Quantity[Any]":
    made: pint.Quantity[Any] = registry().Quantity(value, unit.text)
    return made


def combine(first: Dimension, second: Dimension, power: float = 1.0) -> Dimension:
    """The dimension of `first * second ** power`. Rounded, so that three thirds make one."""
    if second == PURE:
        return first
    exponents = (a + b * power for a, b in zip(first, second, strict=True))
    return tuple(float(round(e)) if abs(e - round(e)) < 1e-9 else e for e in exponents)


def resolve_with_pint(name: str) -> tuple[float, Dimension]:
    root: Any = registry().Quantity(1.0, name).to_root_units()
    return root.magnitude, tuple(float(root.dimensionality[base]) for base in _BASE_UNITS)


@cache
def _resolved() -> dict[str, tuple[float, Dimension]]:
    entries = json.loads(RESOLVED.read_bytes())
    return {name: (factor, tuple(dimension)) for name, (factor, dimension) in entries.items()}


@cache
def unit_of(powers: Powers) -> Unit:
    """The product of the registry's named units, each raised to its power."""
    factor, dimension = 1.0, PURE
    for name, power in powers:
        own_factor, own_dimension = _resolved()[name]
        factor *= own_factor**power
        dimension = combine(dimension, own_dimension, power)
    above = [_raised(name, power) for name, power in powers if power > 0]
    below = [_raised(name, -power) for name, power in powers if power < 0]
    text = "/".join(["*".join(above) or "1", *below]) if powers else ""
    return Unit(text, factor, dimension, powers)


def si_unit(dimension: Dimension) -> Unit:
    pairs = zip(_BASE_UNITS.values(), dimension, strict=True)
    return unit_of(tuple((name, power) for name, power in pairs if power))


def _raised(name: str, power: float) -> str:
    return name if power == 1 else f"{name}^{power:g}"


NO_UNIT = unit_of(())
