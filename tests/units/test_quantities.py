import math

import pint
import pytest

from rulekit.problems import Refusal
from rulekit.units.display import show_number
from rulekit.units.quantities import read_quantity
from rulekit.units.registry import resolve_with_pint
from rulekit.units.spelling import NAMED_UNITS, read_unit

G = 9.80665


def read(text, unit, **context):
    like = read_unit(unit)
    return read_quantity(text, like, **context) / like.factor


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("12,5 mm", "mm", 12.5),
        ("0,75 m", "m", 0.75),
        ("0,750 m", "m", 0.75),
        ("7,9375mm", "mm", 7.9375),
        ("1.250 m", "m", 1.25),
        ("1,250.5 mm", "mm", 1250.5),
        ("1.250,5 mm", "mm", 1250.5),
        ("1 250 mm", "mm", 1250),
        ("121,449,188 cm4", "cm4", 121449188),
        ("2 1/2 in", "mm", 63.5),
        ("1 5/16 in", "mm", 33.3375),
        ("1-1/2 in", "mm", 38.1),
        ('5/16"', "mm", 7.9375),
        ("5/16″", "mm", 7.9375),
        ("½ in", "mm", 12.7),
        ("1½ in", "mm", 38.1),
        ("12 ft 6 in", "m", 3.81),
        ("12'-6\"", "m", 3.81),
        ("-1 ft 6 in", "in", -18),
        ("-0 ft 6 in", "in", -6),
        ("1ft3in", "in", 15),
        ("1 ft3", "l", 28.316846592),
        ("60 ft3/min", "l/s", 28.316846592),
        ("−5 mm", "mm", -5),
        ("7.5 MM", "mm", 7.5),
        ("7.5\xa0mm", "mm", 7.5),
        ("7.5\u202fmm", "mm", 7.5),
        ("1e3 mm", "m", 1),
        (".5 m", "mm", 500),
        ("60 cm3", "m3", 60e-6),
        ("235 N/mm2", "MPa", 235),
        ("15 kN/m²", "kPa", 15),
        ("1.025 t/m3", "kg/m3", 1025),
        ("5 kNm", "N*m", 5000),
        ("5 kN-m", "N*m", 5000),
        ("5 kN·m", "N*m", 5000),
        ("5 kN m", "N*m", 5000),
        ("5 Nm", "N*m", 5),
        ("5 KN", "N", 5000),
        ("5 kn", "N", 5000),
        ("11 KN", "m/s", 11 * 1852 / 3600),
        ("11 kN", "m/s", 11 * 1852 / 3600),
        ("2 t*m", "kN*m", 2 * G),
        ("2 t", "kN", 2 * G),
        ("2400 kg/cm2", "MPa", 24 * G),
        ("3 mt", "kg", 3000),
        ("1 long ton", "kg", 1016.0469088),
        ("100 CV", "kW", 73.549875),
        ("100 hp", "kW", 74.56998716),
        ("30°", "rad", math.pi / 6),
        ("140 °F", "degC", 60),
        ("200 g/(kW*h)", "kg/MJ", 0.2 / 3.6),
        ("58 %", "", 0.58),
    ],
)
def test_reads_what_people_write(text, unit, expected):
    assert read(text, unit) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("1,250 mm", "mm", "ambiguous"),
        ("3 ton", "t", "ambiguous"),
        ("8", "mm", "has no unit"),
        ("30", "deg", "has no unit"),
        ("8 kg", "mm", '"8 kg" is a mass'),
        ("0.5 m", "", "is a length"),
        ("9**9**9", "", "not a unit"),
        ("nan", "", "not a number"),
        ("inf mm", "mm", "not a number"),
        ("true", "", "not a number"),
        ("1:20", "", "not a unit"),
        ("1e999 mm", "mm", "too large"),
        ("1/0 in", "mm", "zero"),
        ("1.2.3 mm", "mm", "not a number"),
        ("7-8 mm", "mm", "not a unit"),
        ("7 5 mm", "mm", "not a unit"),
        ("12 ft 6", "m", "no inches"),
        ("5 mN", "kN", "not a known unit"),
        ("5 furlong", "m", "not a known unit"),
    ],
)
def test_refuses_the_rest_with_a_cause_and_a_remedy(text, unit, cause):
    with pytest.raises(Refusal, match=cause) as caught:
        read(text, unit)
    assert caught.value.remedy


def test_a_file_of_decimal_commas_turns_the_ambiguity_round():
    assert read("1,250", "m", column_unit="m", comma=True) == 1.25
    with pytest.raises(Refusal, match="ambiguous"):
        read("1.250", "m", column_unit="m", comma=True)


def test_the_resolved_units_are_current():
    for name in NAMED_UNITS:
        factor, dimension = resolve_with_pint(name)
        assert (read_unit(name).factor, read_unit(name).dimension) == (
            pytest.approx(factor, 1e-14),
            dimension,
        )


def test_every_unit_means_the_same_to_plain_pint():
    plain = pint.UnitRegistry()
    for name in set(NAMED_UNITS) - {"degC"}:
        unit = read_unit(name)
        assert plain.Quantity(1, unit.text).to_base_units().m == pytest.approx(unit.factor), name


@pytest.mark.parametrize(
    ("value", "rounding", "text"),
    [
        (124809.04, None, "124,809"),
        (77.704, math.ceil, "77.71"),
        (14.2, math.ceil, "14.2"),
        (0.5, None, "0.5"),
    ],
)
def test_shows_four_figures(value, rounding, text):
    assert show_number(value, 4, rounding) == text
