"""Units as people spell them, from a closed list. User text never reaches pint's parser."""

import re
from functools import cache, lru_cache
from itertools import product

from rulekit.problems import Refusal, quoted, suggest
from rulekit.units.registry import NO_UNIT, PURE, Dimension, Powers, Unit, si_unit, unit_of

# The registry's name (or names, multiplied), then the other ways that people write it.
_SPELLINGS = {
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "dm": "",
    "m": "metre metres meter meters",
    "km": "",
    "in": "inch inches \" ''",
    "ft": "foot feet '",
    "nmi": "",
    "l": "L litre litres liter liters",
    "g": "",
    "kg": "kgs",
    "t": "tonne tonnes mt",
    "lb": "lbs",
    "long_ton": "LT",
    "short_ton": "",
    "s": "sec",
    "min": "",
    "h": "hr hour hours",
    "day": "days",
    "deg": "degree degrees ° º",
    "rad": "radian radians",
    "rpm": "",
    "knot": "kn kt kts knots",
    "N": "",
    "kN": "",
    "MN": "",
    "kgf": "kp",
    "tf": "",
    "lbf": "",
    "force_long_ton": "LTf",
    "kip": "kips",
    "Pa": "",
    "kPa": "",
    "MPa": "",
    "GPa": "",
    "bar": "",
    "psi": "",
    "ksi": "",
    "J": "",
    "kJ": "",
    "MJ": "",
    "W": "",
    "kW": "",
    "MW": "",
    "hp": "bhp",
    "metric_horsepower": "CV PS",
    "A": "",
    "mA": "",
    "uA": "µA μA",
    "V": "",
    "kVA": "",
    "degC": "°C ºC",
    "percent": "%",
    "N*m": "Nm",
    "kN*m": "kNm",
    "MN*m": "MNm",
    "t*m": "tm",
    "kW*h": "kWh",
}
_EXACT = {
    spelling: name for name, others in _SPELLINGS.items() for spelling in (name, *others.split())
}
NAMED_UNITS = tuple(name for name in _SPELLINGS if "*" not in name)
_AMBIGUOUS = {
    "ton": 'write "t" for tonnes, "LT" for long tons or "short_ton"',
    "tons": 'write "t" for tonnes, "LT" for long tons or "short_ton"',
    "gal": 'US and imperial gallons differ: write "l" or "m3"',
}
# Read without regard to case these would grow a thousand million times.
_MILLI = {"mN", "mNm", "mW", "mPa", "mJ"}
_WEIGHT_OF = {"kg": "kgf", "t": "tf", "lb": "lbf", "long_ton": "force_long_ton"}

_KINDS = {
    "a length": ("mm", '"8 mm" or "5/16 in"'),
    "an area": ("m2", '"14.2 cm2" or "3 m2"'),
    "a volume or section modulus": ("m3", '"60 cm3" or "40 m3"'),
    "a second moment of area": ("m4", '"900 cm4" or "0.5 m4"'),
    "a mass": ("t", '"14 t" or "300 kg"'),
    "a density": ("t/m3", '"1.025 t/m3"'),
    "a force": ("kN", '"50 kN"'),
    "a moment": ("kN*m", '"1200 kNm"'),
    "a pressure or stress": ("kN/m2", '"235 N/mm2" or "15 kN/m2"'),
    "a speed": ("kn", '"11 kn"'),
    "a power": ("kW", '"750 kW"'),
    "an angle": ("deg", '"30 deg"'),
    "a time": ("s", '"12 s"'),
    "a rate of turning": ("rpm", '"300 rpm"'),
    "a temperature": ("degC", '"60 degC"'),
}

_TIDY = str.maketrans(
    {"²": "2", "³": "3", "⁴": "4", "·": "*", "⋅": "*", "×": "*"}
    | {"″": '"', "”": '"', "“": '"', "′": "'", "’": "'"}
)
_FACTOR = re.compile(
    r"""([A-Za-zµμ_°º%]+|"|''|')(?:\^(-?[1-9](?:\.5)?|-?0\.5)|([1-9]))?(?:\s*[*.\-]\s*|\s+|$)"""
)


@lru_cache(maxsize=2048)
def read_unit(text: str, wanted: Dimension | None = None) -> Unit:
    """Read a unit. `wanted` settles letter case, and whether a tonne is a mass or a weight.

    The unit returned has another dimension if no reading has the wanted one.
    """
    factors = _factors(text)
    spelt = [_meanings(spelling) for spelling, _ in factors]
    readings = [_unit(names, factors) for names in product(*spelt)]
    if wanted is not None:
        for reading in (*readings, *map(_as_weight, readings)):
            if reading.dimension == wanted:
                return reading
    elif any(
        len(names) > 1 and s not in _EXACT for names, (s, _) in zip(spelt, factors, strict=True)
    ):
        choices = " or ".join(quoted(reading.text) for reading in readings)
        raise Refusal(f"the unit {quoted(text)} is ambiguous", f"write {choices}")
    return readings[0]


def _factors(text: str) -> list[tuple[str, float]]:
    tidy = re.sub(r"\b(long|short) tons?\b", r"\1_ton", text.strip().translate(_TIDY))
    tidy = tidy.replace("**", "^").replace("deg C", "degC").replace("° C", "degC")
    factors: list[tuple[str, float]] = []
    for position, group in enumerate(part.strip() for part in tidy.split("/")):
        if position == 0 and (group == "1" or tidy in ("", "-")):
            continue
        rest = group[1:-1] if group.startswith("(") and group.endswith(")") else group
        while (match := _FACTOR.match(rest)) and len(factors) < 6:
            power = float(match[2] or match[3] or 1)
            factors.append((match[1], -power if position else power))
            rest = rest[match.end() :]
        if rest or not group:
            raise Refusal(f"{quoted(text)} is not a unit", 'write, for example, "mm" or "kN/m2"')
    return factors


@cache
def _by_any_case() -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for spelling, name in _EXACT.items():
        names.setdefault(spelling.casefold(), []).append(name)
    return names


def _meanings(spelling: str) -> list[str]:
    """What a spelling can mean, its exact letter case first."""
    if remedy := _AMBIGUOUS.get(spelling.casefold()):
        raise Refusal(f"the unit {quoted(spelling)} is ambiguous", remedy)
    names = _by_any_case().get(spelling.casefold())
    if not names or spelling in _MILLI:
        remedy = suggest(spelling, _EXACT, "docs/vessel-file.md lists the units")
        raise Refusal(f"{quoted(spelling)} is not a known unit", remedy)
    return sorted(dict.fromkeys(names), key=lambda name: name != _EXACT.get(spelling))


def _unit(names: tuple[str, ...], factors: list[tuple[str, float]]) -> Unit:
    pairs = zip(names, factors, strict=True)
    powers: Powers = tuple((part, power) for name, (_, power) in pairs for part in name.split("*"))
    return unit_of(powers) if powers else NO_UNIT


def _as_weight(unit: Unit) -> Unit:
    return unit_of(tuple((_WEIGHT_OF.get(name, name), power) for name, power in unit.powers))


@cache
def _kinds() -> dict[Dimension, tuple[str, str]]:
    kinds = {read_unit(unit).dimension: (kind, like) for kind, (unit, like) in _KINDS.items()}
    return kinds | {PURE: ("a pure number", '"0.65"')}


def describe(dimension: Dimension) -> str:
    """A dimension in words: "a length"."""
    if dimension in _kinds():
        return _kinds()[dimension][0]
    return f"a quantity in {si_unit(dimension).text}"


def examples_of(unit: Unit) -> str:
    if unit.dimension in _kinds():
        return _kinds()[unit.dimension][1]
    return f'"5 {unit.text}"'
