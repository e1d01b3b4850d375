"""Tanks in a barge of 100 by 20 by 10 m, against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import box_corners, number

# 20 by 10 by 8 m. Half full, it brings the barge to 10250 t and a draught of 5 m.
SIDES = "aft: 40 m, fore: 60 m, starboard: -5 m, port: 5 m, bottom: 1 m, top: 9 m"
HALF = "{tank: fuel, fill: 50 %}"
KM, BM = 2.5 + 20 / 3, 20 / 3
SOLID_KG = (9450 * 6 + 800 * 3) / 10250
LOSS = 20 * 10**3 / 12 / 10250


def barge(desk, tank=SIDES, fills=HALF, other=""):
    other = other and f", {{name: other, density: 1 t/m3, {other}}}"
    return desk.barge(
        f"tanks: [{{name: fuel, density: 1 t/m3, {tank}}}{other}]\n"
        "lightship: [{mass: 9450 t, aft: 0 m, fore: 100 m, vcg: 6 m}]\n"
        f"conditions: [{{name: laden, weights: []{fills and f', fills: [{fills}]'}}}]\n"
    )


def afloat(command, path, *options):
    (condition,) = command("stability", path, "--format", "json", *options).json["conditions"]
    return condition


def capacities(command, path, step="50 %"):
    return command("tanks", path, "--step", step, "--format", "json").json["tanks"][0]["rows"]


def wedge():
    """20 m long; its section is a triangle on its point, 10 m wide at a height of 8 m."""
    corners = box_corners(20, 10, 8)
    corners[..., 1] *= corners[..., 2] / 8
    return corners + np.array([40, 0, 0])


@pytest.mark.parametrize(
    ("tank", "fill"),
    [
        (SIDES, HALF),
        (SIDES, "{tank: fuel, volume: 800 m3}"),
        (SIDES, "{tank: fuel, volume: 800000 l}"),
        (SIDES, "{tank: fuel, mass: 800 t}"),
        (SIDES, "{tank: Fuel, fill: 50 %}"),
        (SIDES + ", permeability: 80 %", "{tank: fuel, fill: 50 %, density: 1.25 t/m3}"),
        (SIDES + ", capacity: 1280 m3", "{tank: fuel, mass: 800 t, density: 1.25 t/m3}"),
        ("file: tank.stl, unit: m", HALF),
    ],
)
def test_a_wall_sided_tank_gives_the_textbook_loss(desk, command, tank, fill):
    desk.stl(box_corners(20, 10, 8) + np.array([40, 0, 1]), "tank.stl")
    found = afloat(command, barge(desk, tank, fill), "--max-heel", "25 deg")
    heels = number(found["heel"], "rad")
    gm = KM - SOLID_KG - LOSS
    assert number(found["displacement"], "t") == pytest.approx(10250)
    assert number(found["free_surface_rise"], "m") == pytest.approx(LOSS)
    assert number(found["gm"], "m") == pytest.approx(gm)
    expected = np.sin(heels) * (gm + (BM - LOSS) / 2 * np.tan(heels) ** 2)
    assert_allclose(number(found["gz"], "m"), expected, atol=1e-5)


@pytest.mark.parametrize(
    ("fill", "height_of_g"),
    [
        (HALF, (9450 * 6 + 800 * 5) / 10250),  # the liquid lies along the tank's side
        ("{tank: fuel, fill: 50 %, free_surface_moment: 1025 t*m}", SOLID_KG + 0.1),
        ("{tank: fuel, fill: 50 %, free_surface_moment: 0 t*m}", SOLID_KG),
    ],
)
def test_liquid_shifts_unless_a_moment_is_stated(desk, command, fill, height_of_g):
    found = afloat(command, barge(desk, fills=fill), "--heel", "90 deg")
    assert number(found["gz"], "m") == pytest.approx([5 - height_of_g], abs=1e-5)


@pytest.mark.parametrize(("fill", "mass"), [("100 %", 1600), ("0 %", 0)])
def test_no_loss_when_full_or_empty(desk, command, fill, mass):
    found = afloat(command, barge(desk, fills=f"{{tank: fuel, fill: {fill}}}"))
    assert number(found["kg"], "m") == pytest.approx((9450 * 6 + mass * 5) / (9450 + mass))


@pytest.mark.parametrize("share", [0.001, 0.1, 98, 99.999])
def test_a_nearly_empty_or_full_tank_still_has_its_whole_surface(desk, command, share):
    found = afloat(command, barge(desk, fills=f"{{tank: fuel, fill: {share} %}}"))
    loss = LOSS * 10250 / (9450 + 16 * share)
    assert number(found["free_surface_rise"], "m") == pytest.approx(loss, rel=1e-5)


def test_a_wing_tank_lists_the_ship_to_its_side(desk, command):
    path = barge(
        desk, "aft: 40 m, fore: 60 m, starboard: 5 m, top: 8 m", "{tank: fuel, mass: 800 t}"
    )
    found = afloat(command, path)
    assert number(found["tcg"], "m") == pytest.approx(800 * 7.5 / 10250)
    assert found["side"] == "port"


@pytest.mark.parametrize(
    ("tank", "expected"),
    [
        (SIDES, (4, 800, 50, 0, 3, 20 * 10**3 / 12)),
        (SIDES + ", permeability: 95 %", (4, 760, 50, 0, 3, 0.95 * 20 * 10**3 / 12)),
        ("aft: -9 m, fore: 10 m, starboard: 4 m, top: 2 m", (1, 60, 5, 7, 0.5, 10 * 6**3 / 12)),
        ("aft: 0 m, fore: 10 m, bottom: 8 m, top: 30 m", (1, 200, 5, 0, 8.5, 10 * 20**3 / 12)),
        ("file: wedge.stl, unit: m", (32**0.5, 400, 50, 0, 32**0.5 * 2 / 3, 20 * 50**1.5 / 12)),
    ],
)
def test_capacity_table_at_half(desk, command, tank, expected):
    desk.stl(wedge(), "wedge.stl")
    half, full = capacities(command, barge(desk, tank))
    units = {"sounding": "m", "volume": "m3", "lcg": "m", "tcg": "m", "vcg": "m", "inertia": "m4"}
    assert [number(half[key], unit) for key, unit in units.items()] == pytest.approx(expected)
    assert number(half["free_surface_moment"], "t*m") == pytest.approx(expected[-1])
    assert number(full["mass"], "t") == pytest.approx(2 * expected[1])
    assert number(full["inertia"], "m4") == 0


def test_contents_load_the_hull_girder(desk, command):
    rules = """
        rules:
          - id: sag
            clause: '1'
            title: Sag
            for_each: conditions
            require: at(item.moment_curve, 50 [m]) <= 0 [kN*m]
        """
    ran = command("check", barge(desk), "--ruleset", desk.ruleset(rules), "--format", "json")
    (result,) = ran.json["results"]
    sag = 800 * 9.80665 * (100 - 20) / 8
    assert number(result["actual"], "kN*m") == pytest.approx(-sag, rel=1e-3)


BOTH = HALF + ", {tank: other, fill: 100 %}"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"fills": "{tank: fuel, mass: 1700 t}"}, "is filled to 106.2 %"),
        ({"fills": "{tank: fuel, volume: 1601 m3}"}, "holds 1,600.00 m³"),
        ({"fills": "{tank: fuel, fill: 101 %}"}, "at most 100"),
        ({"fills": "{tank: fuel, fill: 0.5}"}, "no unit"),
        ({"fills": "{tank: fuel, fill: 5 %, mass: 1 t}"}, "both `fill` and `mass`"),
        ({"fills": "{tank: fuel}"}, "fills[1].fill"),
        ({"fills": "{tank: oil, fill: 5 %}"}, "not in tanks"),
        ({"fills": HALF + ", {tank: FUEL, fill: 5 %}"}, "filled twice"),
        ({"fills": ""}, 'missing conditions["laden"].fills'),
        ({"tank": "aft: 140 m, fore: 160 m, top: 2 m"}, "outside the hull"),
        ({"tank": "aft: 60 m, fore: 40 m, top: 2 m"}, "`aft` less than its `fore`"),
        ({"tank": "aft: 40 m, fore: 60 m"}, 'tanks["fuel"].top'),
        ({"tank": SIDES + ", capacity: 16000 m3"}, "in a space of 1,600.00 m³"),
        ({"tank": "file: wedge.stl"}, 'tanks["fuel"].unit'),
        ({"tank": "file: astern.stl, unit: m"}, "off the ship, at x = -60 m"),
        ({"other": "aft: 50 m, fore: 70 m, top: 2 m", "fills": BOTH}, "by about 100 m³"),
        ({"other": "file: wedge.stl, unit: m", "fills": BOTH}, "by about 787.5 m³"),
    ],
)
def test_a_slip_gives_no_figures(desk, command, change, words):
    desk.stl(wedge(), "wedge.stl")
    desk.stl(wedge() - np.array([100, 0, 0]), "astern.stl")
    ran = command("stability", barge(desk, **change))
    assert (ran.status, ran.out) == (2, "")
    assert words in ran.err


@pytest.mark.parametrize(
    ("tank", "other"),
    [
        (SIDES, "aft: 60 m, fore: 70 m, top: 9 m"),
        (SIDES, "aft: 40 m, fore: 60 m, top: 1 m"),
        ("file: wedge.stl, unit: m", "aft: 40 m, fore: 60 m, starboard: 2.5 m, top: 4 m"),
    ],
)
def test_tanks_may_touch(desk, command, tank, other):
    desk.stl(wedge(), "wedge.stl")
    ran = command("stability", barge(desk, tank, BOTH, other))
    assert (ran.status, ran.err) == (0, "")


def test_the_capacity_tables_warn_of_an_overlap(desk, command):
    ran = command("tanks", barge(desk, other="aft: 50 m, fore: 70 m, top: 2 m"))
    assert ran.status == 0
    assert 'tanks["other"] overlaps tanks["fuel"]' in ran.err


def test_a_one_sided_fill_is_not_taken_as_upright(desk, command):
    vessel = desk.barge("""
        tanks: [{name: wing, aft: 10 m, fore: 50 m, starboard: 6 m, top: 6 m, density: 1 t/m3}]
        conditions:
          - {name: a, displacement: 9000 t, lcg: 50 m, kg: 5 m, fills: [{tank: wing, fill: 60 %}]}
    """)
    ran = command("stability", vessel)
    assert ran.status != 0 and 'conditions["a"].tcg' in ran.out + ran.err
