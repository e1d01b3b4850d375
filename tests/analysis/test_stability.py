"""Righting levers against closed forms and published curves, and the verdicts on them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import box_corners, number, only, outside_file

import rulekit

# The barge is 100 by 20 by 10 m. At a draught of 5 m it is wall-sided to 26.57 deg.
MASS, KB, BM = "10250 t", 2.5, 20**2 / (12 * 5)
KM = KB + BM
PROFILE = "{columns: ['x [m]', 'z [m]'], rows: [[0, 0], [100, 0], [100, 14], [0, 14]]}"


@pytest.fixture
def box(desk):
    return rulekit.load_hull(desk.stl(box_corners()), unit="m")


def curve(hull, heels, mass=MASS, lcg="50 m", vcg="6 m", **more):
    heels = [f"{heel} deg" for heel in heels]
    return rulekit.gz_curve(hull, mass=mass, lcg=lcg, vcg=vcg, heels=heels, **more)


def levers(*arguments, **loading):
    return curve(*arguments, **loading).lever.m_as("m")


def wall_sided(heels, kg=6):
    heels = np.radians(heels)
    return np.sin(heels) * (KM - kg + BM / 2 * np.tan(heels) ** 2)


def reference(name):
    return np.genfromtxt(outside_file(f"reference/hulls/{name}"), delimiter=",", names=True)


def barge(desk, loading="kg: 6 m", more="", opening="x: 50 m, y: 4 m, z: 13 m", profile=PROFILE):
    loading = loading if "displacement" in loading else f"displacement: {MASS}, {loading}"
    loading = loading if "lcg" in loading else f"lcg: 50 m, {loading}"
    path = desk.barge(
        f"type: cargo\nopenings: [{{{opening}}}]\nprofile: {profile}\n"
        f"conditions: [{{name: laden, {loading}}}]\n{more}"
    )
    path.write_text(path.read_text().replace("depth: 10 m", "depth: 10 m, bilge: sharp"))
    return path


def afloat(command, path, *options):
    (condition,) = command("stability", path, "--format", "json", *options).json["conditions"]
    return condition


@pytest.fixture(scope="module")
def imo():
    return rulekit.load_ruleset("imo-stability")


@pytest.mark.parametrize("draught", [5, 4, 2])
def test_box_meets_its_exact_curve(draught):
    table = reference("box_gz.csv")
    hull = rulekit.load_hull(outside_file("reference/hulls/box_100x20x10.stl"), unit="m")
    found = levers(hull, table["heel_deg"], mass=f"{2050 * draught} t")
    assert_allclose(found, table[f"gz_m_T{draught}"], rtol=0, atol=1e-4)


def test_dtmb_5415_meets_the_exact_and_the_published_curve():
    table = reference("dtmb5415_gz.csv")
    hull = rulekit.load_hull(outside_file("reference/hulls/dtmb5415.stl"), unit="m")
    found = curve(hull, table["heel_deg"], "8635 t", "71.67 m", "7.555 m")
    lever, published = found.lever.m_as("m"), table["gz_published_m"]
    assert_allclose(lever, table["gz_this_mesh_m"], rtol=0, atol=1e-3)
    assert_allclose(lever[:13], published[:13], rtol=0, atol=0.03, equal_nan=False)
    assert_allclose(-found.pitch.m_as("deg"), table["bow_down_trim_this_mesh_deg"], atol=0.005)


def test_wall_sided_formula_to_either_side(box):
    heels = np.arange(-26, 27, 4)
    assert_allclose(levers(box, heels), wall_sided(heels), atol=1e-5)


def test_on_its_side_and_upside_down(box):
    # Upside down, it is the same box with G 4 m above its bottom.
    found = levers(box, [90, 160, 170, 180])
    assert_allclose(found, [5 - 6, *-wall_sided([20, 10, 0], kg=4)], atol=1e-5)


def test_moving_g_changes_the_lever_by_its_sine_and_cosine(box):
    heels = np.arange(0, 181, 15)
    kn, angles = levers(box, heels, vcg="0 m"), np.radians(heels)
    expected = kn - 6 * np.sin(angles) + 0.4 * np.cos(angles)
    assert_allclose(levers(box, heels, tcg="0.4 m"), expected, atol=1e-5)


def test_fresh_water(box):
    assert_allclose(levers(box, [20], "10000 t", density="1 t/m3"), wall_sided([20]), atol=1e-5)


@pytest.mark.parametrize(
    ("loading", "words"),
    [
        ({"mass": "20500 t"}, "it sinks"),
        ({"lcg": "120 m"}, "outside the hull"),
        ({"vcg": "6"}, "no unit"),
        ({"mass": "0 t"}, "above zero"),
        ({"mass": "19000 t", "lcg": "5 m"}, "no equilibrium"),
        ({"heels": [181]}, "at most"),
        ({"heels": []}, "no heels"),
    ],
)
def test_a_curve_that_cannot_be_had(box, loading, words):
    with pytest.raises(rulekit.InputError, match=words):
        curve(box, **{"heels": [0, 30]} | loading)


@pytest.mark.parametrize(("heel", "side"), [(10, "starboard"), (-10, "port")])
def test_list_from_tcg(desk, command, heel, side):
    tcg = -wall_sided(heel) / np.cos(np.radians(heel))
    found = afloat(command, barge(desk, f"kg: 6 m, tcg: {tcg:.6f} m"), "--heel", "0 deg")
    assert found["side"] == side
    assert number(found["list"], "deg") == pytest.approx(heel, abs=1e-3)
    assert number(found["gz"], "m") == pytest.approx([-abs(tcg)], abs=1e-5)


def test_the_high_side_of_a_listed_ship(desk, command):
    path = barge(desk, "kg: 6 m, tcg: 0.5 m")
    found = afloat(command, path, "--side", "starboard", "--heel", "20 deg")
    assert_allclose(number(found["gz"], "m"), wall_sided(20) + 0.5 * np.cos(np.radians(20)), 1e-5)


def test_trim(desk, command):
    slope, long_bm = 0.02, 100**2 / (12 * 5)
    lcg = 50 - slope * (KB + long_bm - 6 + long_bm / 2 * slope**2)
    found = afloat(command, barge(desk, f"kg: 6 m, lcg: {lcg:.6f} m"))
    draughts = [number(found[key], "m") for key in ("draught_aft", "draught_fore", "trim")]
    assert draughts == pytest.approx([6, 4, 2], abs=1e-3)


def test_angle_of_loll(desk, command):
    found = afloat(command, barge(desk, f"kg: {KM + 0.1:.6f} m"))
    loll = np.degrees(np.arctan(np.sqrt(2 * 0.1 / BM)))
    assert number(found["gm"], "m") == pytest.approx(-0.1, abs=1e-5)
    assert number(found["list"], "deg") == pytest.approx(loll, abs=0.01)
    assert not found["capsizes"]


@pytest.mark.parametrize(
    ("opening", "angle"),
    [
        ("x: 50 m, y: 8 m, z: 8 m", np.arctan(3 / 8)),
        ("x: 10 m, y: -8 m, z: 8 m", np.arctan(3 / 8)),
        ("x: 50 m, y: 4 m, z: 13 m", np.arctan(8 / 4)),  # half full, the water cuts the centre
        ("x: 50 m, y: 4 m, z: 3 m", 0),
    ],
)
def test_flooding_angle(desk, command, opening, angle):
    found = afloat(command, barge(desk, opening=opening))
    assert number(found["flooding_angle"], "rad") == pytest.approx(angle, abs=1e-5)


@pytest.mark.parametrize(
    ("more", "freeboard"), [("", 5), ("deck_edge: [{x: 50 m, y: 10 m, z: 9 m}]", 4)]
)
def test_deck_edge(desk, command, more, freeboard):
    found = afloat(command, barge(desk, more=more))["deck_immersion_angle"]
    assert number(found, "rad") == pytest.approx(np.arctan(freeboard / 10), abs=1e-5)


@pytest.mark.parametrize(
    ("extra", "area", "centre"),
    [("[]", 900, 9.5), ("[{area: 100 m2, z: 19.5 m}]", 1000, 10.5)],
)
def test_windage(desk, command, extra, area, centre):
    found = afloat(command, barge(desk, f"kg: 6 m, extra_windage: {extra}"))
    assert number(found["windage_area"], "m2") == pytest.approx(area)
    assert number(found["windage_lever"], "m") == pytest.approx(centre - 2.5)


DEEP = "displacement: 12300 t, "  # a draught of 6 m, KM 8.556 m and B/d under 3.5


def test_a_sound_ship_passes(desk, imo):
    report = rulekit.check(rulekit.load_vessel(barge(desk, DEEP + "kg: 6 m")), imo)
    assert report.verdict == "pass"


@pytest.mark.parametrize(
    ("loading", "opening", "failing"),
    [
        ("kg: 12 m", "y: 4 m, z: 13 m", "stable-upright area-30 lever-30 wind-heel gust-lever"),
        ("kg: 6 m, tcg: 3 m", "y: 4 m, z: 13 m", "area-30 area-40 lever-30 gust-lever"),
        ("kg: 8.56 m", "y: 4 m, z: 13 m", "stable-upright initial-gm"),
        ("kg: 8.7 m", "y: 4 m, z: 13 m", "stable-upright initial-gm area-30"),
        ("kg: 6 m", "y: 9 m, z: 10 m", "area-30-40 lever-30"),
    ],
    ids=["capsizes", "capsizes by its list", "negative GM", "loll", "floods early"],
)
def test_an_unsafe_ship_fails(desk, imo, loading, opening, failing):
    path = barge(desk, DEEP + loading, opening=f"x: 50 m, {opening}")
    report = rulekit.check(rulekit.load_vessel(path), imo)
    assert report.verdict == "fail"
    assert {only(report, rule).status for rule in failing.split()} == {"fail"}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"opening": "x: 50 m, y: 4 m, z: 13000 m"}, "openings[1] is off the ship, at z"),
        ({"opening": "x: -50 m, y: 4 m, z: 13 m"}, "openings[1] is off the ship, at x"),
        ({"opening": "x: 50 m, y: 40 m, z: 13 m"}, "openings[1] is off the ship, at y"),
        ({"opening": "x: 50 m, z: 13 m"}, "openings[1].y"),
        ({"more": "deck_edge: [{x: 50 m, y: 10 m, z: 15 m}]"}, "deck_edge[1] is off the ship"),
        ({"more": "deck_edge: [{x: 50 m, y: 0 m, z: 10 m}]"}, "inboard of the side"),
        ({"profile": PROFILE.replace("14", "8")}, "less than the bare hull"),
        ({"profile": PROFILE.replace(", 0]", ", 10]")}, "ends above the water"),
        ({"profile": PROFILE.replace("[100, 14], [0, 14]", "[0, 14], [100, 14]")}, "crosses"),
        ({"loading": DEEP + "kg: 6 m, extra_windage: [{area: 9 m2, z: 2 m}]"}, "under water"),
        ({"loading": "displacement: 21000 t, kg: 6 m"}, "it sinks"),
        (
            {
                "loading": DEEP + "weights: [{mass: 1 t, lcg: 5 m, vcg: -9 m}]",
                "more": "lightship: []",
            },
            "weights[1] is off the ship, at z = -9 m",
        ),
    ],
)
def test_a_slip_is_named_and_never_passes(desk, imo, change, words):
    path = barge(desk, **{"loading": DEEP + "kg: 6 m"} | change)
    report = rulekit.check(rulekit.load_vessel(path), imo)
    assert report.verdict == "incomplete"
    assert any(words in f"{result.reason} {result.missing}" for result in report.results)


def test_areas_meet_the_wall_sided_integral(desk):
    rules = """
        rules:
          - id: area
            clause: '1'
            title: Area
            for_each: conditions
            require: area(item.gz, 0 [deg], 25 [deg]) >= 0 [m*rad]
        """
    vessel, cosine = rulekit.load_vessel(barge(desk)), np.cos(np.radians(25))
    report = rulekit.check(vessel, rulekit.load_ruleset(desk.ruleset(rules)))
    exact = (KM - 6) * (1 - cosine) + BM / 2 * (1 / cosine + cosine - 2)
    assert only(report, "area").actual.m_as("m*rad") == pytest.approx(exact, abs=1e-4)


def test_figures_do_not_depend_on_the_heel_step(desk, command):
    path = barge(desk, "kg: 7 m, tcg: 0.1 m")
    fine, coarse = (
        afloat(command, path, *options)
        for options in (("--heel-step", "1 deg"), ("--heel-step", "20 deg", "--max-heel", "20 deg"))
    )
    assert fine.pop("gz")["value"][20] == pytest.approx(coarse.pop("gz")["value"][1])
    assert fine.pop("heel") != coarse.pop("heel")
    assert fine == coarse
    assert fine["gz_max"] and fine["vanishing_angle"]
