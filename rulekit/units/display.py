"""Numbers and units as a reader wants to see them."""

import math
import re
from collections.abc import Callable

from rulekit.units.registry import Unit

_SHORT = {"knot": "kn", "percent": "%", "metric_horsepower": "CV", "degC": "°C", "uA": "µA"}
_RAISED = {"^2": "²", "^3": "³", "^4": "⁴", "*": "·"}


def show_unit(unit: Unit) -> str:
    named = re.sub(r"\w+", lambda match: _SHORT.get(match[0], match[0]), unit.text)
    return re.sub(r"\^[234](?![.\d])|\*", lambda match: _RAISED[match[0]], named)


def show_number(
    value: float, digits: int = 4, rounding: Callable[[float], float] | None = None
) -> str:
    """`digits` significant figures, but never fewer than the whole part has.

    `rounding` (ceil or floor) keeps a limit that is shown on its safe side.
    """
    if value == 0 or not 1e-5 <= abs(value) < 1e15:
        return f"{value + 0.0:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    if rounding:
        value = rounding(round(value * 10**decimals, 6)) / 10**decimals
    text = f"{value:,.{decimals}f}" if abs(value) >= 1e4 else f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def show_quantity(
    value: float, unit: Unit, digits: int = 4, rounding: Callable[[float], float] | None = None
) -> str:
    return f"{show_number(value, digits, rounding)} {show_unit(unit)}".rstrip()
