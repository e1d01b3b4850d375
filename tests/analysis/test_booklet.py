"""Ships known only from a stability booklet."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import number, only

import rulekit

HEELS = [10, 20, 30, 40, 50, 60]
KN = {12000: [1.5, 3.0, 4.3, 5.0, 5.3, 5.3], 13000: [1.48, 2.9, 4.2, 4.9, 5.2, 5.2]}
LONG = "displacement [t],heel [deg],kn [m]\n" + "".join(
    f"{mass},{heel},{kn}\n" for mass, row in KN.items() for heel, kn in zip(HEELS, row, strict=True)
)
HYDROSTATICS = """\
displacement [t],draught [m],km [m],lcb [m],lcf [m],mct [t*m/cm],waterline_length [m],\
block_coefficient,flooding_angle [deg],deck_immersion_angle [deg],windage_area [m2],\
windage_lever [m]
12000,5.8,8.6,50,40,120,100,0.9,50,20,820,7
13000,6.2,8.4,50,40,130,100,0.9,48,18,780,7
"""
LADEN = "displacement: 12500 t, kg: 6 m"
SHIP = """\
type: cargo
particulars: {length_between_perpendiculars: 100 m, breadth: 20 m, depth: 10 m, bilge: sharp}
"""
STATED = (
    "displacement: 12500 t, draught: 6 m, kg: 6 m, waterline_length: 100 m,"
    " block_coefficient: 0.9, flooding_angle: 50 deg, deck_immersion_angle: 20 deg,"
    " windage_area: 800 m2, windage_lever: 7 m"
)
GZ = [[0, 0], [10, 0.43], [20, 0.9], [30, 1.25], [40, 1.1], [50, 0.65], [60, 0.05]]


def wide(heading="{} [m]", separator=",", decimal="."):
    rows = [["displacement [t]", *map(heading.format, HEELS)]]
    rows += [[str(mass), *(str(kn).replace(".", decimal) for kn in KN[mass])] for mass in KN]
    return "".join(separator.join(row) + "\n" for row in rows)


def booked(desk, loading=LADEN, kn=LONG, hydrostatics=HYDROSTATICS, more=""):
    desk.write("kn.csv", kn)
    desk.write("upright.csv", hydrostatics)
    return desk.vessel(
        f"{SHIP}booklet: {{cross_curves: kn.csv, hydrostatics: upright.csv}}\n"
        f"conditions: [{{name: laden, {loading}}}]\n{more}"
    )


def stated(desk, rows=GZ, more="gm: 2.5 m", heading="lever [m]"):
    gz = f"{{columns: ['heel [deg]', '{heading}'], rows: {rows}}}"
    return desk.vessel(f"{SHIP}conditions: [{{name: laden, {STATED}, {more}, gz: {gz}}}]")


def afloat(command, path):
    ran = command("stability", path, "--heel-step", "10 deg", "--format", "json")
    assert (ran.status, ran.err) == (0, "")
    return ran.json["conditions"][0]


def gz_between(kg=6, tcg=0):
    angles = np.radians([0, *HEELS])
    return np.r_[0, np.mean([*KN.values()], axis=0)] - kg * np.sin(angles) - tcg * np.cos(angles)


@pytest.fixture(scope="module")
def check():
    imo = rulekit.load_ruleset("imo-stability")
    return lambda path: rulekit.check(rulekit.load_vessel(path), imo)


@pytest.mark.parametrize(
    "kn",
    [
        LONG,
        "\n".join([LONG.splitlines()[0], *LONG.splitlines()[:0:-1]]),
        *map(wide, ["{} [m]", "{}° [m]", "{} deg [m]", "KN {}° (m)", "kn_{} [m]", "{}.0 [m]"]),
        wide("{},0 [m]", ";", ","),
        wide("{}").replace("\n", "\nt,m,m,m,m,m,m\n", 1),
    ],
)
def test_gz_is_kn_less_the_lever_of_g(desk, command, kn):
    found = afloat(command, booked(desk, kn=kn))
    assert_allclose(number(found["heel"], "deg"), [0, *HEELS])
    assert_allclose(number(found["gz"], "m"), gz_between(), atol=1e-6)


def test_a_wide_table_with_a_heel_of_seven_and_a_half(desk, command):
    kn = "displacement [t],7.5 [m],15 [m]\n12500,1.11,2.2\n"
    ran = command("stability", booked(desk, kn=kn), "--heel", "7.5 deg", "--format", "json")
    expected = 1.11 - 6 * np.sin(np.radians(7.5))
    assert number(ran.json["conditions"][0]["gz"], "m") == pytest.approx([expected])


@pytest.mark.parametrize(
    "loading", [LADEN, f"displacement: {12500 / 1.025} t, water_density: 1 t/m3, kg: 6 m"]
)
def test_hydrostatics_are_read_at_the_same_volume(desk, command, loading):
    found = afloat(command, booked(desk, loading + ", lcg: 49 m"))
    expected = {"draught": 6, "gm": 2.5, "trim": 1, "draught_aft": 6.4, "draught_fore": 5.4}
    assert {key: number(found[key], "m") for key in expected} == pytest.approx(expected)
    assert number(found["flooding_angle"], "deg") == pytest.approx(49)


def test_weights_with_a_free_surface_and_a_list(desk, command):
    weights = "[{mass: 2500 t, vcg: 2 m, tcg: 0.5 m, free_surface_moment: 1250 t*m}]"
    path = booked(desk, f"weights: {weights}", more="lightship: [{mass: 10000 t, vcg: 7 m}]")
    found = afloat(command, path)
    assert found["side"] == "port"
    assert_allclose(number(found["gz"], "m"), gz_between(6.1, 0.1), atol=1e-6)


def test_extra_windage_adds_to_the_table(desk, command):
    found = afloat(command, booked(desk, LADEN + ", extra_windage: [{area: 200 m2, z: 15 m}]"))
    assert number(found["windage_area"], "m2") == pytest.approx(1000)
    assert number(found["windage_lever"], "m") == pytest.approx((800 * 7 + 200 * 12) / 1000)


def test_a_stated_curve_is_shown_as_far_as_it_goes(desk, command):
    found = afloat(command, stated(desk))
    assert_allclose(np.c_[number(found["heel"], "deg"), number(found["gz"], "m")], GZ)
    assert number(found["gz_max_angle"], "deg") == pytest.approx(30)
    assert found["vanishing_angle"] is None


@pytest.mark.parametrize("ship", [booked, stated])
def test_a_sound_ship_passes(desk, check, ship):
    report = check(ship(desk))
    assert (report.verdict, list(report.warnings)) == ("pass", [])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"loading": "displacement: 13010 t, kg: 6 m"}, "runs from 12,000.0 to 13,000.0 t"),
        ({"loading": "displacement: 11990 t, kg: 6 m"}, "never extrapolated"),
        ({"loading": "displacement: 12900 t, kg: 6 m, water_density: 1 t/m3"}, "13,222.5 t"),
        ({"kn": LONG + "12000,30,4.4\n"}, "repeats an entry"),
        ({"kn": LONG.replace("4.3", "43")}, "KN of 43 m at 30 deg"),
        ({"kn": LONG + "12000,0,0.4\n"}, "KN of 0.4 m at 0 deg"),
        ({"kn": LONG.replace(",10,1.5", ",10,4.9")}, "implies a KM of"),
        ({"kn": wide().replace("3.0,4.3", ",")}, "no KN between 10 and 40 deg"),
        ({"kn": wide().replace("5.0,5.3,5.3", ",,")}, "ends before 40 deg"),
        ({"hydrostatics": HYDROSTATICS.replace("5.8", "6.8")}, "draught that falls"),
        ({"hydrostatics": HYDROSTATICS.replace("8.4", "")}, "booklet.hydrostatics[].km"),
        (
            {"more": "profile: {columns: ['x [m]', 'z [m]'], rows: [[0, 0], [100, 0], [0, 10]]}"},
            "less than the bare hull",
        ),
    ],
)
def test_a_faulty_table_is_named_and_never_passes(desk, check, change, words):
    report = check(booked(desk, **change))
    assert report.verdict == "incomplete"
    assert any(words in f"{result.reason} {result.missing}" for result in report.results)


@pytest.mark.parametrize(
    ("rows", "more", "rule", "status"),
    [
        (GZ[:3], "gm: 2.5 m", "area-30", "out-of-scope"),
        (GZ[:4], "gm: 2.5 m", "area-40", "out-of-scope"),
        (GZ[:5], "gm: 2.5 m", "weather-areas", "out-of-scope"),
        (GZ[1:], "gm: 2.5 m", "area-30", "out-of-scope"),
        (GZ, "gm: 2.5 m, tcg: 0.3 m", "list-in-curve", "out-of-scope"),
        (GZ, "gm: 2.5 m, tcg: 3 m", "list-in-curve", "error"),
        (GZ, "gm: -0.1 m", "initial-gm", "fail"),
        ([[0, 0], [10, -0.02], *GZ[2:]], "gm: 2.5 m", "stable-upright", "fail"),
        ([[heel, -gz] for heel, gz in GZ], "gm: 2.5 m", "lever-30", "fail"),
    ],
)
def test_a_stated_curve_that_cannot_pass(desk, check, rows, more, rule, status):
    report = check(stated(desk, rows, more))
    assert only(report, rule).status == status
    assert report.verdict != "pass"


def test_a_stated_curve_that_shows_its_list_passes(desk, check):
    both = [[-heel, -gz] for heel, gz in GZ[:0:-1]] + GZ
    rows = [[heel, round(gz - 0.1 * float(np.cos(np.radians(heel))), 2)] for heel, gz in both]
    assert check(stated(desk, rows, "gm: 2.5 m, tcg: 0.102 m")).verdict == "pass"


@pytest.mark.parametrize(("gm", "warns"), [(2.3, False), (2.7, False), (2.1, True), (3, True)])
def test_gm_against_the_slope_of_gz(desk, command, check, gm, warns):
    path = stated(desk, more=f"gm: {gm} m")
    assert ("disagrees with the slope of GZ, 2.464 m" in command("stability", path).err) == warns
    assert any("slope of GZ" in str(warning) for warning in check(path).warnings) == warns


@pytest.mark.parametrize("heading", ["KN [m]", "kn (m)", "Lever KN [m]"])
def test_kn_is_not_taken_for_gz(desk, heading):
    with pytest.raises(rulekit.InputError, match="headed KN"):
        rulekit.load_vessel(stated(desk, heading=heading))


@pytest.mark.parametrize("heading", ["{}°", "{} [deg]"])
def test_a_wide_table_needs_the_unit_of_kn(desk, heading):
    with pytest.raises(rulekit.InputError, match=r"head its column `10 deg \[m\]`"):
        rulekit.load_vessel(booked(desk, kn=wide(heading)))
