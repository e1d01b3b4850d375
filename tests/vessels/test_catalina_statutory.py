"""Catalina's statutory outfit. Expected figures are recomputed from the thesis's data."""

import shutil

import pytest
from support import ROOT, only

import rulekit

CATALINA = ROOT / "vessels/catalina/vessel.yaml"
RULESETS = ("solas", "marpol-annex-i", "timber-deck-cargo", "mlc", "argentina-oily-water")


@pytest.fixture(scope="module")
def rulesets():
    return {name: rulekit.load_ruleset(name) for name in RULESETS}


@pytest.fixture(scope="module")
def reports(rulesets):
    vessel = rulekit.load_vessel(CATALINA)
    return {name: rulekit.check(vessel, ruleset) for name, ruleset in rulesets.items()}


@pytest.fixture
def variant(desk, rulesets):
    shutil.copytree(CATALINA.parent, desk.folder, dirs_exist_ok=True)

    def check(ruleset, text):
        path = desk.vessel("extends: vessel.yaml\n" + text, "variant.yaml")
        return rulekit.check(rulekit.load_vessel(path), rulesets[ruleset])

    return check


def value(report, symbol, unit):
    (found,) = (v.value for v in report.values if v.symbol == symbol)
    return found.m_as(unit)


def with_status(report, status):
    return {(r.rule, r.subject) for r in report.results if r.status == status and not r.advisory}


@pytest.mark.parametrize(
    ("ruleset", "symbol", "expected", "unit", "tolerance"),
    [
        ("solas", "collision_bulkhead_min", 5.52149, "m", 0.006),
        ("solas", "collision_bulkhead_max", 10.2542, "m", 0.01),
        ("solas", "double_bottom_min", 1.285, "m", 0.001),
        ("solas", "blind_distance_limit", 342, "m", 0.3),
        ("solas", "blind_distance", 214.655, "m", 0.2),
        ("solas", "eye_height_min", 17.3618, "m", 0.02),
        ("solas", "fire_main_bore_at_2ms", 157.345, "mm", 0.2),
        ("solas", "hydrant_pressure_min", 0.27, "N/mm^2", 1e-9),
        ("solas", "co2_gas_volume", 2160.4, "m^3", 2),
        ("solas", "co2_mass", 3857.86, "kg", 4),
        ("solas", "co2_cylinders", 86, "", 0),
        ("solas", "co2_discharge_rate", 1644.75, "kg/min", 2),
        ("solas", "output_one_set_out", 970, "kW", 1e-9),
        ("timber-deck-cargo", "CF", 0.679093, "", 0.0007),
        ("timber-deck-cargo", "transverse_acceleration", 5.02528, "m/s^2", 0.005),
        ("timber-deck-cargo", "M1", 390.275, "kN*m", 0.4),
        ("timber-deck-cargo", "M2", 1236, "kN*m", 1),
        ("timber-deck-cargo", "M", 1468.37, "kN*m", 1),
        ("timber-deck-cargo", "hog_lashing_load", 53.9841, "kN", 0.05),
    ],
)
def test_figures(reports, ruleset, symbol, expected, unit, tolerance):
    assert value(reports[ruleset], symbol, unit) == pytest.approx(expected, abs=tolerance)


BEAM, POST = "HEB 800", "tubular post"


@pytest.mark.parametrize(
    ("ruleset", "rule", "subject", "required", "fitted", "unit"),
    [
        ("solas", "fire-pump-total", None, 180, 140, "m^3/h"),
        ("solas", "fire-pump-each", "fire pump 1", 72, 70, "m^3/h"),
        ("solas", "fire-pump-emergency", None, 72, 56, "m^3/h"),
        ("solas", "fire-hose", "main deck", 20, 25, "m"),
        ("solas", "lifebuoys", None, 12, 12, ""),
        ("solas", "lifebuoy-lights", None, 6, 10, ""),
        ("solas", "lifeboats", None, 23, 26, ""),
        ("solas", "liferafts", None, 23, 12, ""),
        ("solas", "lifejackets", None, 23 + 6, 29, ""),
        ("solas", "immersion-suits", None, 23, 2, ""),
        ("solas", "transponders", None, 2, 1, ""),
        ("solas", "vhf-sets", None, 3, 3, ""),
        ("solas", "parachute-flares", None, 12, 12, ""),
        ("solas", "emergency-source", None, 157, 175, "kW"),
        ("marpol-annex-i", "sludge-tank", None, 10.2921, 12, "m^3"),
        ("marpol-annex-i", "fuel-tank-bottom", "FO1", 1.285, 0, "m"),
        ("timber-deck-cargo", "winter-height", None, 8.56667, 8.6, "m"),
        ("timber-deck-cargo", "upright-modulus", BEAM, 8157.6, 8977, "cm^3"),
        ("timber-deck-cargo", "upright-modulus", POST, 8157.6, 6385.35, "cm^3"),
        ("mlc", "cabin-area", None, 10, 11, "m^2"),
        ("argentina-oily-water", "separator-flow", None, 5, 5, "m^3/h"),
    ],
)
def test_limits(reports, ruleset, rule, subject, required, fitted, unit):
    result = only(reports[ruleset], rule, subject)
    found = (result.required.m_as(unit), result.actual.m_as(unit))
    assert found == pytest.approx((required, fitted), rel=1e-4)


def test_these_are_all_her_failures(reports):
    assert set().union(*(with_status(report, "fail") for report in reports.values())) == {
        ("fire-pump-total", None),
        ("fire-pump-each", "fire pump 1"),
        ("fire-pump-each", "fire pump 2"),
        ("fire-pump-emergency", None),
        ("fire-hose", "main deck"),
        ("liferafts", None),
        ("transponders", None),
        ("immersion-suits", None),
        ("upright-modulus", POST),
        ("winter-height", "deck timber"),
        *(("fuel-tank-bottom", f"FO{n}") for n in (1, 2, 3, 4)),
    }


def test_what_the_thesis_lacks_is_missing_data(reports):
    missing = {rule for r in reports.values() for rule, _ in with_status(r, "missing-data")}
    assert missing >= {
        "hydrant-pressure",
        "co2-discharge",
        "fire-division",
        "escape-route-size",
        "emergency-period",
        "fuel-tank-side",
        "hog-lashing",
    }
    assert not any(
        with_status(r, "error") | with_status(r, "out-of-scope") for r in reports.values()
    )


def test_collision_bulkhead_on_the_thesis_s_length(variant):
    report = variant("solas", "load_line: {length: 160.5 m}")
    assert value(report, "collision_bulkhead_min", "m") == pytest.approx(5.6175, abs=0.006)
    assert value(report, "collision_bulkhead_max", "m") == pytest.approx(10.4325, abs=0.01)


def test_uprights_for_the_mass_of_the_loading_condition(variant):
    report = variant(
        "timber-deck-cargo", "timber: {stows: [{name: deck timber, mass: 10654.44 t}]}"
    )
    beam = only(report, "upright-modulus", BEAM)
    assert (beam.status, beam.required.m_as("cm^3")) == ("pass", pytest.approx(8427.45, abs=8))


def test_timber_in_a_condition_needs_its_own_stow(variant):
    report = variant("timber-deck-cargo", "conditions: [{name: design, timber_height: 3 m}]")
    assert with_status(report, "out-of-scope") == {("stow-described", "design")}


def test_only_a_stated_early_delivery_spares_the_fuel_tanks(variant):
    assert not with_status(variant("marpol-annex-i", "oil: {ship_delivered: 2005-01-01}"), "fail")


def test_a_deck_is_rated_by_which_space_is_below(variant):
    report = variant(
        "solas",
        """fire:
  spaces: [{name: cabin, category: accommodation}, {name: bridge, category: control-station}]
  divisions:
    - {name: under the bridge, kind: deck, space: cabin, adjoins: bridge, rating: A-0}
    - {name: over the bridge, kind: deck, space: bridge, adjoins: cabin, rating: A-0}
""",
    )
    assert only(report, "fire-division", "under the bridge").status == "fail"
    assert only(report, "fire-division", "over the bridge").status == "pass"
