"""A number and its unit, read into SI."""

import math
import re
from functools import lru_cache

from rulekit.problems import Refusal, quoted
from rulekit.units.numbers import split_number, tidy
from rulekit.units.registry import PURE, Dimension, Unit
from rulekit.units.spelling import describe, examples_of, read_unit

_FEET_THEN_INCHES = re.compile(
    r"(?!ft[234]($|[*/·] ?\D))(ft|feet|foot|['′’]) ?-? ?(?=[0-9])", re.IGNORECASE
)
_FAHRENHEIT = re.compile(r"(deg|°|º) ?F", re.IGNORECASE)
_PLAIN = re.compile(r"(-?[0-9]{1,15}(?:\.[0-9]{1,30})?)(?: ([a-zA-Z]+))?")


@lru_cache(maxsize=256)
def _factor(unit_text: str, wanted: Dimension) -> float | None:
    try:
        unit = read_unit(unit_text, wanted)
    except Refusal:
        return None
    return unit.factor if unit_text and unit.dimension == wanted else None


def read_quantity(
    text: str, like: Unit, column_unit: str = "", comma: bool | None = False
) -> float:
    """Read `text` as a quantity of the same kind as `like`, in SI.

    `column_unit` serves a bare number; `comma` says that its file has decimal commas.
    """
    plain = comma is False and _PLAIN.fullmatch(text)  # most of a large table
    if plain and (factor := _factor(plain[2] or column_unit, like.dimension)):
        return float(plain[1]) * factor
    try:
        number, unit_text = split_number(tidy(text), comma)
        unit_text = unit_text or column_unit
        if feet := _FEET_THEN_INCHES.match(unit_text):
            inches, unit_text = split_number(unit_text[feet.end() :], comma)
            if not unit_text or read_unit(unit_text).text != "in":
                raise Refusal(f"{quoted(text)} has feet but no inches", 'write "12 ft 6 in"')
            number = 12 * number + math.copysign(inches, number)
        elif _FAHRENHEIT.fullmatch(unit_text):
            number, unit_text = (number - 32) / 1.8, "degC"
        if not unit_text and (like.dimension != PURE or like.factor != 1):
            raise Refusal(f"{quoted(text)} has no unit")
        unit = read_unit(unit_text, like.dimension)
        if unit.dimension != like.dimension:
            written = text if unit_text != column_unit else f"{text} {column_unit}"
            raise Refusal(f"{quoted(written)} is {describe(unit.dimension)}")
    except Refusal as refusal:
        usual = '"5 %"' if like.text == "percent" else examples_of(like)
        raise Refusal(
            f"is {describe(like.dimension)}, but {refusal.cause}",
            refusal.remedy or f"write it as, for example, {usual}",
        ) from None
    return number * unit.factor
