"""Rolled and built profiles, from designations such as "FB 140x10" or "L 150x90x10"."""

import re
from dataclasses import dataclass
from functools import lru_cache

from rulekit.problems import Refusal, quoted
from rulekit.units.numbers import split_number, tidy
from rulekit.units.quantities import read_quantity
from rulekit.units.spelling import read_unit

_SHAPES = {
    "flat": ("fb", "fl", "flat", "flat bar"),
    "angle": ("l", "ia", "angle"),
    "tee": ("t", "tee"),
    "hat": ("hat", "top hat", "th"),
    "bulb": ("hp", "bf", "bp", "bulb", "bulb flat"),
}
_FORMS = (
    '"FB 140x10", "L 150x90x10", "T 300x100x8x12", "T 300x8+100x12", "HP 160x8" or "HAT 90x80x6"'
)
_TALLEST_IN_INCHES = 18


@dataclass(frozen=True)
class Profile:
    """Sizes in metres. `height` is overall, from the plating to the top of the flange."""

    designation: str
    shape: str
    height: float
    web_thickness: float
    flange_width: float = 0.0
    flange_thickness: float = 0.0

    def __str__(self) -> str:
        return self.designation


@lru_cache(maxsize=4096)
def read_profile(text: str) -> Profile:
    try:
        return _parse(text)
    except Refusal as refusal:
        cause = refusal.cause.removeprefix("is a length, but ")
        raise Refusal(f"is a profile, but {cause}", refusal.remedy or f"write {_FORMS}") from None


def _parse(text: str) -> Profile:
    match = re.fullmatch(r"([A-Za-z ]+)([0-9.].*)", tidy(text[:200]))
    words = match[1].strip().casefold() if match else ""
    shape = next((name for name, spellings in _SHAPES.items() if words in spellings), None)
    if not match or not shape:
        raise Refusal(f"{quoted(text)} does not start with FB, L, T, HP or HAT")
    sizes = _sizes(re.split(r"\s*[xX×*+]\s*", match[2]), text)
    has_flange = shape in ("angle", "tee", "hat")
    is_built_up = bool(
        re.fullmatch(r"[^xX×*+]+[xX×*][^xX×*+]+\+[^xX×*+]+[xX×*][^xX×*+]+", match[2])
    )
    if len(sizes) not in ((3, 4) if has_flange else (2,)) or ("+" in text and not is_built_up):
        raise Refusal(f"{quoted(text)} does not have the sizes of that shape")
    if not has_flange:
        profile = Profile(text, shape, *sizes)
    elif is_built_up:
        web_height, web, width, flange = sizes
        profile = Profile(text, shape, web_height + flange, web, width, flange)
    else:
        profile = Profile(text, shape, sizes[0], sizes[2], sizes[1], sizes[-1])
    too_thick = max(profile.web_thickness, profile.flange_thickness) >= profile.height
    if (
        min(sizes) <= 0
        or too_thick
        or (
            has_flange
            and profile.flange_width <= max(profile.web_thickness, profile.flange_thickness)
        )
    ):
        raise Refusal(f"the sizes of {quoted(text)} are not in the order height, width, thickness")
    if shape == "bulb" and not 0.0599 <= profile.height <= 0.4301:
        raise Refusal(
            f"{quoted(text)} is outside the rolled range of 60 to 430 mm",
            "state its section modulus instead",
        )
    return profile


def _sizes(parts: list[str], text: str) -> list[float]:
    """Bare sizes are millimetres, unless only the last size has a unit and lends it to all."""
    units = [split_number(part)[1] for part in parts]
    millimetre = read_unit("mm")
    shared = units[-1] if units[-1] and not any(units[:-1]) else "mm"
    in_inches = read_unit(shared, millimetre.dimension).text == "in"
    is_tall = split_number(parts[0])[0] > _TALLEST_IN_INCHES
    pairs = zip(parts, units, strict=True)
    metric_fraction = any(
        "/" in part and read_unit(unit or shared).text != "in" for part, unit in pairs
    )
    if metric_fraction or (is_tall if in_inches else not is_tall and not any(units)):
        raise Refusal(
            f"{quoted(text)} is ambiguous: its sizes may be in millimetres or inches",
            'give each size its unit, as in "FB 140 mm x 3/8 in"',
        )
    return [read_quantity(part, millimetre, shared) for part in parts]
