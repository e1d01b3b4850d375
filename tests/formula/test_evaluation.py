import math

import pytest

SIZES = "particulars: {breadth: 8 m, depth: 4000 mm, deadrise: 30 deg}\nkeel_laid: 2005-01-01"
SYMBOLS = """\
  B: {read: particulars.breadth, unit: ft}
  D: {read: particulars.depth, unit: m}
  beta: {read: particulars.deadrise, unit: deg}
  T: {read: particulars.draught, unit: m}
report: [v]
"""


def value(desk, formula, unit="", empirical=False):
    symbol = f"  v:\n    formula: |-\n      {formula}\n    empirical: {empirical}\n"
    symbol += f"    unit: {unit}\n" * bool(unit)
    return desk.check(f"symbols:\n{symbol}{SYMBOLS}", SIZES).values[0]


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("B + D + 50 [cm]", "m", 12.5),
        ("sqrt(B * D / 2)", "m", 4),
        ("(B * D^2 / 2)^(1 / 3)", "m", 4),
        ("1025 [kg/m^3] * 9.81 [m/s^2] * D", "kN/m^2", 40.221),
        ("clamp(B, 0, D) + min(B, D, 1 [m]) + max(-D, -B) + abs(-D)", "m", 5),
        ("sin(beta) + cos(2 * beta) + tan(45 [deg])", "", 2),
        ("atan(1) + asin(0.5) + acos(1)", "deg", 75),
        ("ln(exp(2)) + log10(1000) + pi", "", 5 + math.pi),
        ("round(2.5) - round(-2.5) + floor(2.9) + ceil(2.1)", "", 11),
        ("ceil(7.01 [mm], 0.5 [mm])", "mm", 7.5),
        ("ceil((0.1 + 0.2) * 10) + floor(0.3 / 0.1)", "", 6),
        ("if(B > D, B, T)", "m", 8),
    ],
)
def test_physical_formulas(desk, formula, unit, expected):
    assert value(desk, formula, unit).value.m == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("sqrt(D) + B", 2 + 8 / 0.3048), ("beta + 2 * sin(beta)", 31), ("if(D < 5, 1, 2)", 1)],
)
def test_empirical_formulas_take_each_symbol_in_its_declared_unit(desk, formula, expected):
    assert value(desk, formula, "mm", empirical=True).value.m_as("mm") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("3 / 8 * 1 [in] >= 9.525 [mm]", True),
        ("3 / 8 * 1 [in] < 9.525 [mm]", False),
        ("9.524999 [mm] >= 9.525 [mm]", False),
        ("B == 2 * D", True),
        ("1 < B / D < 2", False),
        ('keel_laid >= "2005-01-01" and not keel_laid > "2005-01-01"', True),
        ("T > 0 and B < D", False),
        ("T > 0 or B > D", True),
        ("T > 0 or B < D", None),
        ("not T > 0", None),
        ("B / D not in [1, 3]", True),
    ],
)
def test_truths_may_be_unknown(desk, formula, expected):
    found = value(desk, formula)
    assert found.value is expected
    assert found.missing == ["particulars.draught"] * (expected is None)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("min(B / (D - D), 5)", "division by zero"),
        ("1 / 0", "division by zero"),
        ("max(sqrt(D / B - 1), 5)", "square root"),
        ("ln(0 * B / D)", "has no value"),
        ("(D / B - 1)^0.5", "power"),
        ("9^9^(4.5 * B / D)", "power"),
    ],
)
def test_arithmetic_without_an_answer_is_an_error_that_nothing_hides(desk, formula, reason):
    found = value(desk, formula)
    assert (found.status, found.value) == ("error", None)
    assert reason in found.reason


def test_nested_chains_do_not_double_the_work_at_each_level(desk):
    assert value(desk, "if(0 < " * 25 + "B / D" + " < 3, 1, 0)" * 25).value.m == 1


def test_a_branch_that_is_not_taken_cannot_fail(desk):
    assert value(desk, "if(B > D, 1, B / (D - D))").value.m == 1
