"""The dimension and weight sheets. The expected figures were worked out without rulekit."""

import json

import pytest
from support import ROOT, number

import rulekit
from rulekit.cli import run

SHEETS = ("-r", "estimate-dimensions", "-r", "estimate-weights")

# Symbol, member, value, unit and absolute tolerance.
SEINER = [
    ("Fn", None, 0.272946, "", 0.0003),
    ("lightship_first_guess", None, 1995.86, "t", 2),
    ("lightship_vcg_first_guess", None, 5.7854, "m", 0.006),
    ("lightship_lcg_first_guess", None, 29.48, "m", 0.03),
    ("steel_osorio", None, 1046.63, "t", 1),
    ("steel_garcia_garces", None, 849.187, "t", 0.8),
    ("steel_vcg_garcia_garces", None, 6.54724, "m", 0.007),
    ("steel_lcg_garcia_garces", None, 32.4382, "m", 0.03),
    ("cb_at_08_depth", None, 0.607589, "", 0.0006),
    ("E", None, 1876.6, "m^2", 2),
    ("steel_watson", None, 944.733, "t", 0.9),
    ("steel", None, 946.85, "t", 0.9),
    ("steel_lcg", None, 33.9691, "m", 0.03),
    ("propulsion_remainder", None, 206.956, "t", 0.2),
    ("main_engine_group", None, 268.456, "t", 0.3),
    ("auxiliary_machinery", None, 30.45, "t", 0.03),
    ("propeller_mass", None, 11.6803, "t", 0.01),
    ("item_mass", "bow thruster", 3.5, "t", 0.004),
    ("item_mass", "stern thruster", 3.5, "t", 0.004),
    ("item_mass", "emergency generator", 5.5, "t", 0.005),
    ("shaft_generator", None, 5.70422, "t", 0.006),
    ("fire_system", None, 2.08947, "t", 0.002),
    ("item_mass", "fishing gear", 94.3, "t", 0.09),
    ("item_mass", "fish conveyors", 30, "t", 0.03),
    ("piping", None, 41.8959, "t", 0.04),
    ("funnel", None, 3.59686, "t", 0.004),
    ("electrical", None, 3.2611, "t", 0.003),
    ("paint", None, 75.748, "t", 0.08),
    ("anodes", None, 2.0316, "t", 0.002),
    ("life_saving", None, 9.5, "t", 0.009),
    ("item_mass", "navigation", 2, "t", 0.002),
    ("air_conditioning", None, 14.4344, "t", 0.01),
    ("steering_gear", None, 3.25309, "t", 0.003),
    ("item_mass", "anchoring and mooring", 40, "t", 0.04),
    ("accommodation", None, 84.6818, "t", 0.08),
    ("machinery", None, 330.88, "t", 0.3),
    ("machinery_lcg", None, 10.6474, "m", 0.01),
    ("machinery_vcg", None, 3.57159, "m", 0.004),
    ("outfit", None, 404.703, "t", 0.4),
    ("outfit_lcg", None, 40.5491, "m", 0.04),
    ("outfit_vcg", None, 10.2045, "m", 0.01),
    ("lightship", None, 1682.43, "t", 2),
    ("lightship_lcg", None, 30.9653, "m", 0.03),
    ("lightship_vcg", None, 6.84176, "m", 0.007),
    ("lightship_with_margin", None, 1850.68, "t", 2),
    ("lightship_with_margin_lcg", None, 32.5135, "m", 0.03),
    ("lightship_with_margin_vcg", None, 7.18385, "m", 0.007),
    ("cargo", None, 1440, "t", 1),
    ("fuel_per_day", "transit", 8.10021, "m^3", 0.008),
    ("fuel_per_day", "fishing", 0.924776, "m^3", 0.0009),
    ("fuel_per_day", "manoeuvring", 0.308259, "m^3", 0.0003),
    ("fuel_main_engine", None, 293.531, "t", 0.3),
    ("fuel_generators", None, 205.867, "t", 0.2),
    ("fuel", None, 499.398, "t", 0.5),
    ("lubricating_oil", None, 22.1071, "t", 0.02),
    ("fresh_water", None, 77.7, "t", 0.08),
    ("provisions", None, 6.475, "t", 0.006),
    ("consumables", None, 705.68, "t", 0.7),
    ("deadweight", None, 2938.68, "t", 3),
    ("displacement_from_weights", None, 4789.36, "t", 5),
    ("displacement_from_form", None, 4781.97, "t", 5),
    ("displacement_mismatch", None, 0.154388, "%", 0.05),
]
CATALINA = [
    ("Fn", None, 0.168571, "", 0.0002),
    ("cb_watson_gilfillan", None, 0.824201, "", 0.0008),
    ("cb_jensen", None, 0.826051, "", 0.0008),
    ("cb_ayre", None, 0.7768, "", 0.0008),
    ("cb_alexander", None, 0.816741, "", 0.0008),
    ("cb_from_volume", None, 0.826747, "", 0.0008),
    ("cm_kerlen", None, 0.994893, "", 0.001),
    ("cp_troost", None, 0.842629, "", 0.0008),
    ("cwp_schneekluth", None, 0.89256, "", 0.0009),
    ("bulb_protrusion", None, 4.8634, "m", 0.005),
    ("rudder_area", None, 29.1529, "m^2", 0.03),
    ("fuel_for_range", None, 888.462, "t", 0.9),
    ("fresh_water", None, 124.2, "t", 0.1),
    ("deadweight", None, 25000, "t", 0.1),
    ("cb_at_08_depth", None, 0.832577, "", 0.0008),
    ("E_hull", None, 6227.4, "m^2", 6),
    ("steel_watson_hull", None, 4626.51, "t", 5),
    ("steel_meizoso", None, 4704.02, "t", 5),
    ("steel_vcg_meizoso", None, 7.43459, "m", 0.007),
    ("machinery_vcg_kupras", None, 5.63025, "m", 0.006),
    ("outfit_vcg_meizoso", None, 15.305, "m", 0.02),
    ("outfit_meizoso", None, 946.653, "t", 0.9),
    ("machinery_remainder", None, 285.527, "t", 0.3),
    ("engine_room_other", None, 162.03, "t", 0.2),
    ("shafting", None, 62.9657, "t", 0.06),
    ("hatch_covers", None, 289.575, "t", 0.3),
    ("lightship_with_margin", None, 8150.15, "t", 8),
]
CATALINA_AS_PRINTED = [
    ("steel_watson_hull", None, 5286.96, "t", 5),
    ("steel_watson_erections", None, 454.02, "t", 0.5),
    ("lightship_with_margin", None, 8991.63, "t", 9),
    ("biles_aft", None, 24.8839, "t/m", 0.02),
    ("biles_middle", None, 41.3792, "t/m", 0.04),
    ("biles_fore", None, 21.0068, "t/m", 0.02),
]
PLANING = [
    ("regression_draught_inverted", None, 0.938496, "m", 0.0019),
    ("regression_breadth_inverted", None, 3.93523, "m", 0.0079),
    ("regression_displacement", None, 13459.9, "kg", 27),
    ("regression_power", None, 1711.47, "CV", 3.4),
    ("tonnage_under_deck", None, 65.8998, "", 0.13),
    ("tonnage_above_deck", None, 4.27304, "", 0.0085),
    ("tonnage_total", None, 70.1728, "", 0.14),
    ("length_on_draught_slope", None, 10.113, "", 0.001),
    ("length_on_draught_intercept", None, 5.5086, "m", 0.0001),
    ("draught_r2", None, 0.602, "", 0.001),
    ("length_on_breadth_slope", None, 2.5681, "", 0.0001),
    ("length_on_breadth_intercept", None, 4.894, "m", 0.001),
    ("breadth_r2", None, 0.724, "", 0.001),
    ("displacement_slope", None, 4614.5, "kg/m", 0.1),
    ("displacement_intercept", None, -55757, "kg", 1),
    ("displacement_r2", None, 0.914, "", 0.001),
    ("power_slope", None, 227.07, "CV/m", 0.01),
    ("power_intercept", None, -1694.6, "CV", 0.1),
    ("power_r2", None, 0.754, "", 0.001),
]


def path_of(name):
    return ROOT / "vessels" / name / "vessel.yaml"


def variant(folder, name, text):
    path = folder / "variant.yaml"
    path.write_text(f"format: 1\nextends: {json.dumps(str(path_of(name)))}\n{text}\n", "utf-8")
    return path


def calc(path, folder):
    """The exit status, and the values by symbol and member."""
    output = folder / "sheet.json"
    status = run(["calc", str(path), *SHEETS, "-o", str(output)])
    values = json.loads(output.read_text("utf-8"))["values"]
    return status, {(value["symbol"], value["subject"] or None): value for value in values}


@pytest.fixture(scope="module")
def sheets(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sheets")
    paths = {name: path_of(name) for name in ("seiner2000", "catalina", "planing15")}
    # The thesis's numeral, and its steel with the superstructure's first margin.
    slips = "weight_estimate: {hull_numeral: 6869.4 m2, steel: 5804.54 t}"
    paths["as printed"] = variant(folder, "catalina", slips)
    return {name: calc(path, folder) for name, path in paths.items()}


@pytest.mark.parametrize(
    ("vessel", "symbol", "member", "expected", "unit", "tolerance"),
    [
        *(("seiner2000", *row) for row in SEINER),
        *(("catalina", *row) for row in CATALINA),
        *(("as printed", *row) for row in CATALINA_AS_PRINTED),
        *(("planing15", *row) for row in PLANING),
    ],
)
def test_reference_figures(sheets, vessel, symbol, member, expected, unit, tolerance):
    value = sheets[vessel][1][symbol, member]
    assert number(value["value"], unit) == pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize("vessel", ["seiner2000", "catalina", "planing15"])
def test_each_sheet_is_complete_and_in_range(sheets, vessel):
    status, values = sheets[vessel]
    assert (status, {value["status"] for value in values.values()}) == (0, {"computed"})


@pytest.mark.parametrize(
    ("vessel", "methods"),
    [
        ("seiner2000", ["steel_osorio", "steel_garcia_garces", "steel_watson"]),
        ("catalina", ["steel_osorio", "steel_meizoso", "steel_watson"]),
    ],
)
def test_the_steel_methods_that_suit_are_side_by_side(sheets, vessel, methods):
    symbols = [symbol for symbol, _ in sheets[vessel][1]]
    first = symbols.index("steel_osorio")
    assert symbols[first : first + 3] == methods


def test_the_other_readings_are_reported(sheets):
    values = sheets["seiner2000"][1]
    other = {"electrical_other": 40.92, "paint_other": 7.575, "steering_gear_other": 3.952}
    other["lightship_with_margin_other"] = 1850.68 + 1.1 * (sum(other.values()) - 82.262)
    found = {symbol: number(values[symbol, None]["value"], "t") for symbol in other}
    assert found == pytest.approx(other, rel=1e-3)


def test_engine_room_length_at_5000_kw(tmp_path):
    _, values = calc(variant(tmp_path, "catalina", "machinery: {power: 5000 kW}"), tmp_path)
    length = number(values["engine_room_length", None]["value"], "m")
    assert length == pytest.approx(15.591, abs=0.02)


@pytest.mark.parametrize(
    ("vessel", "change", "symbol", "status"),
    [
        ("planing15", "dimension_estimate: {length: 22 m}", "regression_power", "out-of-scope"),
        ("planing15", "dimension_estimate: {length: 13 m}", "regression_breadth", "out-of-scope"),
        (
            "planing15",
            "dimension_estimate: {parents: [{name: Alen 68, power: null}]}",
            "regression_power",
            "missing-data",
        ),
        ("planing15", "spanish_tonnage: {glass_fibre: false}", "tonnage_total", "out-of-scope"),
        ("catalina", "weight_estimate: {watson_constant: 0.04}", "lightship", "out-of-scope"),
        ("seiner2000", "weight_estimate: {items: null}", "lightship", "missing-data"),
        ("seiner2000", "weight_estimate: {upper_deck_depth: null}", "steel", "missing-data"),
        (
            "seiner2000",
            "weight_estimate: {centres: [{name: funnel, remove: true}]}",
            "lightship_vcg",
            "out-of-scope",
        ),
        (
            "seiner2000",
            "weight_estimate: {centres: [{name: funnel, part: paint}]}",
            "lightship_vcg",
            "out-of-scope",
        ),
    ],
)
def test_a_gap_or_a_range_marks_what_rests_on_it(tmp_path, vessel, change, symbol, status):
    _, values = calc(variant(tmp_path, vessel, change), tmp_path)
    assert values[symbol, None]["status"] == status


def test_a_trawler_gets_no_seiner_formulas():
    sheet = rulekit.load_ruleset("estimate-weights")
    report = rulekit.check(rulekit.load_vessel(path_of("trawler")), sheet)
    assert [value.symbol for value in report.values] == ["kind", "steel_osorio"]
