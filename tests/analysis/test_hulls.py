import numpy as np
import pytest
from support import box_corners, number, outside_file

import rulekit


def row(desk, command, hull, draught="5 m", *more):
    ran = command(
        "hydrostatics",
        desk.vessel(f"hull: {hull}"),
        "--draught",
        draught,
        "--format",
        "json",
        *more,
    )
    assert ran.status == 0, ran.err
    return {key: q and q["value"] for key, q in ran.json["rows"][0].items()} | {"warnings": ran.err}


def subdivided(corners, times):
    for _ in range(times):
        a, b, c = np.moveaxis(corners, 1, 0)
        ab, bc, ca = (a + b) / 2, (b + c) / 2, (c + a) / 2
        corners = np.concatenate(
            [np.stack(t, 1) for t in ((a, ab, ca), (ab, b, bc), (ca, bc, c), (ab, bc, ca))]
        )
    return corners


def test_a_level_box(desk, command):
    (found,) = command("hydrostatics", desk.barge(), "--draught", "4 m", "--format", "json").json[
        "rows"
    ]
    expected = {
        "volume": (8000, "m3"),
        "displacement": (8200, "t"),
        "lcb": (50, "m"),
        "lcf": (50, "m"),
        "kb": (2, "m"),
        "km": (2 + 400 / 48, "m"),
        "kml": (2 + 10_000 / 48, "m"),
        "waterplane_area": (2000, "m2"),
        "tpc": (20.5, "t/cm"),
        "mct": (8200 * (10_000 / 48) / 10_000, "t*m/cm"),
        "wetted_area": (2960, "m2"),
        "block_coefficient": (1, ""),
        "midship_coefficient": (1, ""),
        "waterplane_coefficient": (1, ""),
    }
    for key, (value, unit) in expected.items():
        assert number(found[key], unit) == pytest.approx(value), key


def test_a_trimmed_box_and_its_bonjean_areas(desk, command):
    found = command(
        "hydrostatics",
        desk.barge(),
        "--draught",
        "4 m",
        "--trim",
        "2 m",
        "--bonjean",
        "--format",
        "json",
    ).json
    assert number(found["rows"][0]["lcb"], "m") == pytest.approx(50 - 100 * 2 / (12 * 4))
    assert number(found["rows"][0]["kb"], "m") == pytest.approx(2 + 2**2 / (24 * 4))
    assert [station["area"]["value"] for station in found["bonjean"]] == [[pytest.approx(80)]] * 21


@pytest.mark.parametrize(
    ("name", "text", "options"),
    [
        ("h.csv", "x_m;0;2,5;10\n0;10;10;10\n100;10;10;10", ""),
        (
            "h.csv",
            "Barge\n\nStation,From AP,WL 0,WL 10000\nAP,0,10000,10000\nFP,100000,10000,10000",
            "unit: mm",
        ),
        ("h.csv", "z [m],0,100\n0,10,10\n10,10,10", ""),
        ("h.csv", "x,y,z\n50,10,10\n50,10,0\n-50,10,10\n-50,10,0", "unit: m, shift_x: 50 m"),
        ("h.csv", "x,y,z\n0,10,0\n-100,10,0\n0,10,-10\n-100,10,-10", "unit: m, axes: -x y -z"),
        ("h.txt", "0\n0 10 0\n0 10 10\n\n100 10 0\n100 10 10\nEOF", ""),
        ("h.txt", "1\n0 32.8084 0\n0 32.8084 30\n\n328.084 32.8084 0\n328.084 32.8084 30\nEOF", ""),
        (
            "h.gf",
            "Box\n*\ns\n2\n-328.084,4\n0,0\n32.8084,0\n32.8084,30\n0,30\n0,4\n0,0\n32.8084,0\n32.8084,30\n0,30\n"
            "0,0,0\n**\nC\n0\n1\n0,0,0\ns\n***\nHULL\nSEA\n1\n1.025\n0,0,0\n1\nC\n****",
            "",
        ),
    ],
    ids=lambda value: value[:12],
)
def test_a_box_in_each_format(desk, command, name, text, options):
    desk.write(name, text)
    found = row(desk, command, f"{{file: {name}, {options}}}")
    assert [found[key] for key in ("volume", "lcb", "km")] == pytest.approx(
        [10_000, 50, 2.5 + 400 / 60], rel=1e-5
    )


@pytest.mark.parametrize(
    ("rows", "draught", "volume"),
    [
        ("0,0,10\n0,10,10\n80,0,10\n80,10,10\n100,10,10", "5 m", 8000 + 20 * 10 * 5 / 2),
        ("0,0,10\n0,4,10\n50,0,10\n50,4,10\n50,0,10\n50,10,10\n100,0,10\n100,10,10", "6 m", 10_000),
        ("0,0,0\n0,10,10\n100,0,0\n100,10,10", "5 m", 2500),
        (
            "0,3,0\n0,3,5\n0,0,5\n0,0,10\n0,9,10\n100,3,0\n100,3,5\n100,0,5\n100,0,10\n100,9,10",
            "5 m",
            7000,
        ),
    ],
    ids=["raked bow", "stepped deck", "vee", "tunnel"],
)
def test_shapes_of_offsets(desk, command, rows, draught, volume):
    desk.write("h.csv", "x [m],z [m],half_breadth [m]\n" + rows)
    assert row(desk, command, "{file: h.csv}", draught)["volume"] == pytest.approx(volume)


FINE = subdivided(box_corners(), 5)
CENTRES = FINE.mean(axis=1)
HALF = subdivided(box_corners(breadth=10) + np.array([0, 5, 0]), 2)


@pytest.mark.parametrize(
    ("corners", "repair"),
    [
        (FINE, ""),
        (FINE[:, ::-1], "wound inward"),
        (
            np.where((np.arange(len(FINE)) % 3 == 0)[:, None, None], FINE[:, ::-1], FINE),
            "wound inward",
        ),
        (np.r_[FINE, FINE[:9]], "stood twice"),
        (FINE[1:], "were closed"),
        (FINE[CENTRES[:, 2] < 10], "deck was open"),
        (HALF[HALF.mean(axis=1)[:, 1] > 0], "one side only"),
        (np.r_[box_corners()[2:], subdivided(box_corners()[:2], 2)], "were closed"),
    ],
    ids=["sound", "inside out", "mixed", "doubled", "gap", "open deck", "half", "unmatched edges"],
)
def test_a_mesh_is_repaired_and_says_so(desk, command, corners, repair):
    desk.stl(corners)
    found = row(desk, command, "{file: hull.stl, unit: m}")
    assert (found["volume"], found["km"]) == pytest.approx((10_000, 2.5 + 400 / 60))
    assert repair in found["warnings"]
    assert bool(found["warnings"]) == bool(repair)


def test_a_hole_in_the_bottom_is_refused_with_its_place(desk):
    hole = (np.abs(CENTRES[:, 0] - 75) < 12.5) & (np.abs(CENTRES[:, 1]) < 5) & (CENTRES[:, 2] == 0)
    with pytest.raises(
        rulekit.InputError, match=r"leaks.*250 m² about x = 75.00, y = -?0.00, z = 0.00"
    ):
        rulekit.load_hull(desk.stl(FINE[~hole]), unit="m")


def test_ascii_stl_in_other_axes(desk, command):
    facets = (
        "facet normal 0 0 0\nouter loop\n"
        + "".join(f"vertex {y} {-z} {x}\n" for x, y, z in t[::-1])
        + "endloop\nendfacet\n"
        for t in box_corners() * 1000
    )
    desk.write("h.stl", f"solid box\n{''.join(facets)}endsolid")
    found = row(desk, command, "{file: h.stl, unit: mm, axes: z x -y}")
    assert (found["volume"], found["lcb"], found["warnings"]) == (
        pytest.approx(10_000),
        pytest.approx(50),
        "",
    )


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("h.stl", "solid a\nvertex 1 2 3", "ends before"),
        ("h.stl", "", "is empty"),
        ("h.stl", "not a mesh", "no whole STL"),
        ("h.csv", "x,y,z\n0,1,0\n0,1,1\n5,1,0\n5,1,1", "what unit"),
        ("h.csv", "x [m],y,z\n0,1,0\n0,1,1", "two or more"),
        ("h.csv", "x [m],y,z\n0,1,0\n0,l,1", "h.csv:3"),
        ("h.csv", "x [m],0,1,2\n0,1,,1\n5,1,1,1", "empty cell between"),
        ("h.csv", "x [m],y,z\n0,0,0\n0,0,1\n5,0,0\n5,0,1", "no volume"),
        ("h.txt", "0\n0 1 0\n0 1 1\n", "EOF"),
        ("h.gf", "Title\n*\ns\n5\n****", "no stations"),
    ],
)
def test_a_hull_that_cannot_be_trusted_is_refused(desk, name, text, cause):
    with pytest.raises(rulekit.InputError, match=cause):
        rulekit.load_hull(desk.write(name, text))


def test_a_hull_that_disagrees_with_the_particulars_warns(desk, command):
    desk.stl(box_corners() * (1, 1, -1))
    vessel = desk.vessel(
        "particulars: {length_overall: 100 m, breadth: 18 m, depth: 10 m}\nhull: {file: hull.stl}"
    )
    warnings = command("validate", vessel).err
    assert all(
        part in warnings
        for part in ("m fits the stated length", "breadth is 20 m, not 18", "z = -10 to")
    )
    assert command("hydrostatics", vessel, "--draught", "5 m")[:2] == (2, "")


@pytest.mark.parametrize(
    ("file", "options", "draught", "expected", "tolerance"),
    [
        ("box_100x20x10.stl", "unit: m", 5, {"volume": 10_000, "km": 2.5 + 400 / 60}, 1e-9),
        (
            "wigley.stl",
            "unit: m",
            6.25,
            {"volume": 2776.806, "waterplane_area": 666.6, "kb": 3.90629, "km": 5.27788},
            1e-5,
        ),
        ("wigley_offsets_grid.csv", "", 6.25, {"volume": 2763.9}, 1e-5),
        ("wigley_offsets_points.csv", "unit: m", 6.25, {"volume": 2763.9}, 1e-5),
        ("wigley_offsets_mm.xlsx", "unit: mm", 6.25, {"volume": 2763.9}, 1e-4),
        ("wigley_freeship.txt", "", 6.25, {"volume": 2763.9}, 1e-5),
        (
            "dtmb5415.stl",
            "unit: m",
            6.15,
            {"volume": 8386.465, "wetted_area": 2985.38, "lcb": 70.2823, "km": 9.4853},
            1e-5,
        ),
        (
            "kcs.stl",
            "unit: m, axes: x -y -z",
            10.8,
            {"volume": 52002.2, "lcb": 111.592, "km": 14.945, "wetted_area": 9547.1},
            1e-5,
        ),
        ("kvlcc2_half_untidy.stl", "unit: m", 20.8, {"volume": 312_020, "lcb": 171.10}, 1e-3),
        (
            "series60_cb060.stl",
            "unit: m",
            1.357,
            {"volume": 69.318, "kb": 0.7313, "km": 1.3707},
            1e-4,
        ),
        ("gunnerus_offsets.csv", "", 2.787, {"volume": 485}, 1e-3),
        ("ship_30_sections.gf", "", 5, {"waterline_breadth": 20}, 1e-4),
        ("twin_skegs.gf", "", 0.01, {"waterline_breadth": 2 * 20.7841 * 0.3048}, 1e-6),
    ],
    ids=lambda value: value if isinstance(value, str) and "." in value else "",
)
def test_public_hulls(desk, command, file, options, draught, expected, tolerance):
    found = row(
        desk,
        command,
        f"{{file: '{outside_file(f'reference/hulls/{file}')}', {options}}}",
        f"{draught} m",
    )
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=tolerance)
