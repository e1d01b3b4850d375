"""Catalina's sheets for power, cost and systems.

Expected figures are recomputed from the data of Martín Algorta, "Buque granelero 25000 DWT" (2015).
"""

import shutil

import pytest
from support import ROOT

import rulekit

CATALINA = ROOT / "vessels/catalina/vessel.yaml"
SHEETS = ("estimate-power", "estimate-cost", "estimate-systems")
FINAL = "final with stated brake power"

FIGURES = [
    ("locker_volume", None, 28.6547, "m^3", 0.03),
    ("wind_force", "moored", 11583.6, "kgf", 10.0),
    ("wind_force", "berthing", 5704.63, "kgf", 6.0),
    ("friction_force", "berthing", 882.331, "kgf", 0.9),
    ("form_force", "berthing", 1918.99, "kgf", 2.0),
    ("propeller_force", "berthing", 817.311, "kgf", 0.8),
    ("line_load", "berthing", 10.4938, "tf", 0.01),
    ("line_load", "moored", 12.7111, "tf", 0.01),
    ("pump_head", "bilge suction of hold 1", 16.7008, "m", 0.02),
    ("ballast_bore", None, 120.033, "mm", 0.1),
    ("load", "at sea", 378.837, "kW", 0.05),
    ("load", "manoeuvring", 368.337, "kW", 0.05),
    ("load", "handling cargo", 941.084, "kW", 0.05),
    ("load", "in port", 241.484, "kW", 0.05),
    ("load", "emergency", 157, "kW", 0.0),
    ("RV", "10 kn", 185.813, "kN", 0.9),
    ("RW", "10 kn", 2.04724, "kN", 0.01),
    ("RT", "10 kn", 236.241, "kN", 1.0),
    ("form_factor", None, 1.31069, "", 0.001),
    ("wake", "13 kn", 0.422142, "", 0.002),
    ("thrust_deduction", None, 0.213317, "", 0.002),
    ("eta_H", "13 kn", 1.36138, "", 0.002),
    ("eta_R", None, 1.0233, "", 0.002),
    ("RF", "13 kn", 231.81, "kN", 1.0),
    ("RAPP", "13 kn", 2.46954, "kN", 0.02),
    ("RB", "13 kn", 11.508, "kN", 0.06),
    ("RTR", "13 kn", 0.979434, "kN", 0.02),
    ("RA", "13 kn", 61.3113, "kN", 0.3),
    ("RV", "13 kn", 303.833, "kN", 2.0),
    ("RW", "13 kn", 30.7855, "kN", 0.2),
    ("RT", "13 kn", 410.886, "kN", 2.0),
    ("PE", "13 kn", 2747.92, "kW", 10.0),
    ("RV", "16 kn", 448.553, "kN", 2.0),
    ("RW", "16 kn", 173.217, "kN", 0.9),
    ("RT", "16 kn", 734.191, "kN", 4.0),
    ("total_efficiency", "first", 0.777104, "", 0.0008),
    ("brake_power", "first", 3854.83, "kW", 4.0),
    ("mcr", "first", 4876.36, "kW", 5.0),
    ("total_efficiency", FINAL, 0.679452, "", 0.0007),
    ("mcr", FINAL, 5471.12, "kW", 5.0),
    ("FC", None, 0.00919646, "", 9e-06),
    ("steel_material", None, 5849668, "", 6000.0),
    ("steel_labour", None, 12471089, "", 10000.0),
    ("equipment_cost", None, 9216475, "", 9000.0),
    ("construction", None, 29602523, "", 30000.0),
    ("acquisition", None, 33154826, "", 30000.0),
    ("investment", None, 40448888, "", 40000.0),
    ("ports_per_year", None, 229717, "", 200.0),
    ("operating_per_year", None, 3794984, "", 4000.0),
    # As the thesis prints them.
    ("apparent_power", "handling cargo", 1176.36, "kVA", 0.01),
    ("sets_running", "at sea", 1, "", 0),
    ("sets_running", "handling cargo", 2, "", 0),
    ("set_loading", "at sea", 0.781, "", 0.0005),
    ("set_loading", "handling cargo", 0.970, "", 0.0005),
    # 2747.92 / (1.36138 * 0.476 * 1.0233 * 0.985)
    ("brake_power", "Holtrop-Mennen", 4207.06, "kW", 0.5),
]


@pytest.fixture(scope="module")
def sheets():
    return {name: rulekit.load_ruleset(name) for name in SHEETS}


def values_of(path, *rulesets):
    vessel = rulekit.load_vessel(path)
    return {(v.symbol, v.subject): v for r in rulesets for v in rulekit.check(vessel, r).values}


@pytest.fixture(scope="module")
def values(sheets):
    return values_of(CATALINA, *sheets.values())


@pytest.fixture
def variant(desk, sheets):
    shutil.copytree(CATALINA.parent, desk.folder, dirs_exist_ok=True)
    return lambda sheet, text: values_of(
        desk.vessel("extends: vessel.yaml\n" + text, "variant.yaml"), sheets[sheet]
    )


@pytest.mark.parametrize(("symbol", "subject", "expected", "unit", "tolerance"), FIGURES)
def test_figure(values, symbol, subject, expected, unit, tolerance):
    found = values[symbol, subject].value.m_as(unit)
    assert found == pytest.approx(expected, abs=tolerance or 1e-9)


def test_every_value_is_complete_and_in_range(values):
    assert {value.status for value in values.values()} == {"computed"}


def test_a_speed_beyond_the_range_keeps_its_figure_and_marks_the_engine(variant):
    found = variant(
        "estimate-power",
        "resistance: {speeds: [{name: fast, speed: 20 kn}]}\n"
        "powering: {estimates: [{name: Holtrop-Mennen, speed: 20 kn}]}",
    )
    assert found["RT", "fast"].status == found["mcr", "Holtrop-Mennen"].status == "out-of-scope"
    assert found["RT", "fast"].value > found["RT", "16 kn"].value
    assert found["RT", "16 kn"].status == "computed"


@pytest.mark.parametrize(
    ("kind", "status"), [("container", "out-of-scope"), ("barge", "missing-data")]
)
def test_the_range_is_that_of_the_ship_type(variant, kind, status):
    assert variant("estimate-power", f"type: {kind}")["RT", "13 kn"].status == status


def test_the_currency_comes_first(sheets):
    first = next(iter(values_of(CATALINA, sheets["estimate-cost"]).values()))
    assert (first.symbol, first.value) == ("currency", "EUR of 2015")


def test_the_price_level_scales_the_rates_but_not_stated_amounts(variant):
    found = variant("estimate-cost", "cost: {price_level: 1}")
    assert found["machinery_cost", None].value.m_as("") == pytest.approx(55_000 * 5500)
    assert found["cargo_gear", None].value.m_as("") == 3_700_000


def test_no_rate_is_built_in(variant):
    found = variant("estimate-cost", "cost: {rates: {steel_per_tonne: null}}")
    assert found["investment", None].missing == ["cost.rates.steel_per_tonne"]


def test_the_sheet_shows_the_doubt_on_the_wind(command):
    ran = command("calc", CATALINA, "--ruleset", "estimate-systems")
    assert ran.status == 0
    assert "Doubt:" in ran.out
    assert "15.87 tf" in ran.out  # 3.8 / (4 cos 45) * hypot(1699.6, 0.0735 * 591 * 15^2 + 1919) kgf
