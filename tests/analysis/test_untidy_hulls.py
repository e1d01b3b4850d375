"""Hull files as people make them: each gives the right volume, or says what is wrong."""

from itertools import permutations

import numpy as np
import pytest
from support import box_corners

import rulekit
from rulekit.analysis.hydrostatics import Datum, hydrostatics

BOX = [(10, 0), (10, 10)]
DEMI_HULL = [(6, 0), (10, 0), (10, 10), (6, 10), (6, 0)]


def table(desk, *stations):
    rows = (f"{x},{y},{z}\n" for x, points in stations for y, z in points)
    return desk.write("h.csv", "x [m],y [m],z [m]\n" + "".join(rows))


def prism(desk, points):
    return table(desk, (0, points), (100, points))


def afloat(path, draught=4, unit="m"):
    return hydrostatics(rulekit.load_hull(path, unit=unit), Datum(), draught)


def block(start, length, breadth=20, depth=10, y=0, z=0):
    return box_corners(length, breadth, depth) + np.array([start, y, z])


@pytest.mark.parametrize(
    "rows",
    [
        "A,0,10,0\n,0,10,10\nB,50,10,0\n,50,10,10\nC,100,10,0\n,100,10,10",
        "A,0,10,0\n,,10,10\nB,50,10,0\n,,10,10\nC,100,10,0\n,,10,10",
        "A,0,10,0\nA,0,10,10\nB,50,10,0\nB,50.001,10,10\nC,100,10,0\nC,100,10,10",
        ",0,10,0\n,0,10,10\n,49.999,10,0\n,50.001,10,10\n,100,10,0\n,100,10,10",
    ],
    ids=["label once", "label and x once", "jitter", "jitter without labels"],
)
def test_the_rows_of_a_station_stay_together(desk, rows):
    assert afloat(desk.write("h.csv", "station,x,y,z\n" + rows)).volume == pytest.approx(8000)


@pytest.mark.parametrize(
    ("middle", "cause"),
    [
        ([(50, [(10, 10)])], "h.csv:4.*one point only"),
        ([(50, [(0, 0), (10, 0)]), (50.1, [(10, 5), (10, 10)])], "h.csv:6.*another part"),
        ([(50, [(10, 0), (10, 10), (10, 5)])], "h.csv:6.*doubles back"),
        ([(50, [(0, 0), (9, 3), (6, 1), (10, 10)])], "h.csv:7.*crosses itself"),
        ([(50, [(0, 0), (10, 0), (10, 10), (0, 0)])], "h.csv:7.*returns to its first"),
        ([(50, [(0, 0), (10, 0), (10, 10)]), (60, DEMI_HULL)], "h.csv:4.*catamaran"),
    ],
)
def test_a_broken_station_is_refused_with_its_line(desk, middle, cause):
    with pytest.raises(rulekit.InputError, match="(?s)" + cause):
        afloat(table(desk, (0, BOX), *middle, (100, BOX)))


def test_a_station_at_two_positions_is_refused(desk):
    path = desk.write("h.csv", "station,x,y,z\nA,0,9,0\nA,0,9,9\nB,50,9,0\nB,55,9,9")
    with pytest.raises(rulekit.InputError, match=r"(?s)h\.csv:5.*another x"):
        afloat(path)


def test_no_order_of_a_stations_rows_gives_a_wrong_volume(desk):
    points, volumes = [(0, 0), (6, 1), (9, 3), (10, 6), (10, 10)], {}
    for order in permutations(points):
        try:
            volumes[order] = afloat(table(desk, (0, points), (50, order), (100, points)), 6).volume
        except rulekit.InputError:
            continue
    volume = pytest.approx(200 * (3 + 15 + 28.5))
    assert volumes == {tuple(points): volume, tuple(points[::-1]): volume}


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(
    ("ring", "volume", "wetted"),
    [
        ([(0, 0), (10, 0), (10, 10), (0, 10), (0, 0)], 8000, 2960),
        ([(10, 10), (0, 10), (0, 0), (10, 0), (10, 10)], 8000, 2960),
        ([(-10, 0), (10, 0), (10, 10), (-10, 10), (-10, 0)], 8000, 2960),
        (DEMI_HULL, 3200, 2 * (1200 + 32)),
        ([(0, 6), (6, 6), (6, 0), (10, 0), (10, 10)], 3200, 2 * (1200 + 32)),
        ([(6, 0), (10, 0), (10, 10), (6, 10), (6, 1), (0, 1)], 4400, 2000 + 1200 + 1400 + 88),
    ],
    ids=["half", "from the deck", "whole", "catamaran", "bridged", "channel"],
)
def test_rings_and_tunnels(desk, ring, way, volume, wetted):
    found = afloat(prism(desk, ring[::way]))
    assert (found.volume, found.wetted_area) == pytest.approx((volume, wetted))


def test_twin_hulls_that_taper_to_stems(desk):
    path = table(desk, (0, DEMI_HULL), (80, DEMI_HULL), (100, [(8, 0), (8, 10)]))
    assert afloat(path).volume == pytest.approx(32 * 90)


def raked(desk, rise):
    """The bottom climbs 8 m in the last 20."""
    aft, fore = ([(0, z), (10, z + rise), (10, 10)] for z in (0, 8))
    return table(desk, (0, aft), (80, aft), (100, fore))


@pytest.mark.parametrize("rise", [0, 0.001, -0.001, 0.05, -0.05, 0.5])
def test_a_rake_with_deadrise(desk, rise):
    rake = 20 * (16 - 4 * rise + rise**2 / 3) / 2 * 20 / 8
    expected = 80 * 20 * (4 - rise / 2) + rake
    assert afloat(raked(desk, rise)).volume == pytest.approx(expected, rel=1e-4)


def test_no_deadrise_makes_the_volume_jump(desk):
    volumes = [afloat(raked(desk, rise)).volume for rise in np.arange(0.5, 1.6, 0.01)]
    assert np.abs(np.diff(volumes)).max() < 0.01 * volumes[0]


@pytest.mark.parametrize("camber", [0, 0.001, -0.001, 0.2])
def test_sheer_with_camber(desk, camber):
    aft, fore = ([(10, 0), (10, z), (0, z + camber)] for z in (6, 10))
    hull = rulekit.load_hull(table(desk, (0, aft), (100, fore)))
    assert hull.solid.volume == pytest.approx(2000 * (8 + camber / 2), rel=1e-4)


@pytest.mark.parametrize("extra", [[], [(10, 5)], [(10, 2), (10, 5)], [(10, 2), (10, 5), (10, 7)]])
@pytest.mark.parametrize("bulwark", [[(9.9, 10)], [(9.9, 11), (9.9, 10)], [(10, 10), (0, 10)]])
def test_a_bulwark_does_not_distort_the_hull(desk, bulwark, extra):
    path = table(desk, (0, [(10, 0), (10, 11), *bulwark]), (100, [(10, 0), *extra, (10, 10)]))
    assert afloat(path).volume == pytest.approx(8000)
    assert rulekit.load_hull(path).solid.volume == pytest.approx(20_010, abs=10.1)


@pytest.mark.parametrize(
    ("fore", "mean_tunnel"),
    [(BOX, 6), ([(0, 1), (3, 1), (3, 0), (10, 0), (10, 5), (10, 10)], 9)],
)
def test_a_tunnel_slopes_to_the_next_station(desk, fore, mean_tunnel):
    path = table(desk, (0, [(0, 2), (3, 2), (3, 0), *BOX]), (100, fore))
    assert afloat(path).volume == pytest.approx(100 * (80 - mean_tunnel))


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("x [m],WL 0,WL 10000\n0,10,10\n100,10,10", None, "10,000 m high"),
        ("x,0,10\n0,10,10\n100000,10,10", "mm", "0.02 m broad"),
        ("x [m],0,10\n0,10,10\n100,10,10", "mm", "in m, but its `unit` is given as mm"),
        ("x,0 [mm],10000 [mm]\n0,10,10\n100,10,10", "m", "in mm, but"),
    ],
)
def test_a_slip_of_units_is_refused(desk, text, unit, cause):
    with pytest.raises(rulekit.InputError, match=cause):
        afloat(desk.write("h.csv", text), unit=unit)


def test_waterlines_may_have_a_unit_of_their_own(desk):
    path = desk.write("h.csv", "x [m],WL 0 [mm],WL 10000 [mm]\n0,10,10\n100,10,10")
    assert afloat(path, unit=None).volume == pytest.approx(8000)


WHOLE, AFT, FORE = box_corners(), block(0, 30), block(30, 70)
DIVIDED = np.r_[AFT, FORE[2:]]


@pytest.mark.parametrize(
    ("corners", "repair"),
    [
        (np.r_[WHOLE, block(20, 30, 10, 5, z=1)[:, ::-1]], "inner shells of 1,500 m³"),
        (np.r_[block(20, 30, 10, 5), WHOLE], "inner shells of 1,500 m³"),
        (np.r_[block(0.02, 99.96, 19.96, 9.96, z=0.02)[:, ::-1], WHOLE], "left out"),
        (np.r_[WHOLE, WHOLE[:, ::-1]], "double-sided"),
        (DIVIDED, "bulkheads"),
        (np.r_[DIVIDED, DIVIDED[:, ::-1]], "bulkheads"),
        (DIVIDED[DIVIDED[:, :, 2].min(axis=1) < 10], "bulkheads"),
        (np.r_[WHOLE, FORE[:2]], "bulkheads"),
        (np.r_[AFT, FORE], "bulkheads"),
        (np.r_[AFT, block(30, 70, depth=12)], ""),
        (np.r_[block(0, 100, depth=2), block(0, 100, depth=8, z=2)], "bulkheads"),
    ],
    ids=[
        *("void", "tank on the bottom", "double skin", "double-sided", "bulkhead"),
        *("double-sided bulkhead", "bulkhead and no deck", "loose bulkhead"),
        *("blocks", "unequal blocks", "stacked blocks"),
    ],
)
def test_what_is_inside_a_mesh_neither_floats_nor_is_wet(desk, corners, repair):
    found = afloat(path := desk.stl(corners))
    assert (found.volume, found.wetted_area) == pytest.approx((8000, 2960))
    repairs = "; ".join(rulekit.load_hull(path, unit="m").repairs)
    assert repair in repairs
    assert bool(repairs) == bool(repair)


def test_blocks_that_touch_in_part(desk):
    found = afloat(desk.stl(np.r_[AFT, block(30, 70, 10, y=8)]))
    assert found.wetted_area == pytest.approx(600 + 400 + 700 + 640 - 2 * 7 * 4)


@pytest.mark.parametrize(
    ("corners", "shared"),
    [
        (np.r_[block(0, 60), block(50, 50)], "2,000"),
        (np.r_[WHOLE, block(20, 30, 10, 4, z=9)], "300"),
        (np.r_[WHOLE, block(20, 5, 100, 2, z=4)], "200"),
    ],
    ids=["blocks", "sunken deckhouse", "beam right through"],
)
def test_bodies_that_overlap_are_refused(desk, corners, shared):
    with pytest.raises(rulekit.InputError, match=f"overlap by about {shared} m³"):
        rulekit.load_hull(desk.stl(corners), unit="m")


def test_a_skeg_that_reaches_into_the_hull_is_reported(desk):
    hull = rulekit.load_hull(desk.stl(np.r_[WHOLE, block(5, 10, 0.4, 2, z=-1.5)]), unit="m")
    assert "overlap by about 2 m³" in hull.repairs[0]


def test_a_bulkhead_that_cannot_be_left_out_is_named(desk):
    half = np.r_[block(0, 30, y=10), block(30, 70, y=10)[2:]]
    with pytest.raises(rulekit.InputError, match="three faces meet"):
        afloat(desk.stl(half[half[:, :, 1].max(axis=1) > 0]))


def test_plating_with_a_thickness_is_not_taken_for_the_hull(desk):
    plates = [block(0, 100, depth=0.02)] + [block(0, 100, 0.02, y=y, z=0.02) for y in (-9, 9)]
    with pytest.raises(rulekit.InputError, match=r"plating about 0\.02 m thick"):
        afloat(desk.stl(np.concatenate(plates)))


def test_open_bodies_that_overlap_are_refused_too(desk):
    corners = np.r_[block(0, 55), block(45, 55)]
    with pytest.raises(rulekit.InputError, match="overlap"):
        rulekit.load_hull(desk.stl(corners[corners[:, :, 2].min(axis=1) < 10]), unit="m")
