"""A target raises unless its input is read or clearly refused."""

import struct

import pytest
from fuzz import targets

import rulekit

FACET = "facet normal 0 0 0\nouter loop\n" + "vertex {}\n" * 3 + "endloop\nendfacet\n"
SIGNALLING_NAN = b"\x01\x00\x80\x7f"


def binary(*faces):
    body = b"".join(struct.pack("<12fH", 0, 0, 0, *face, 0) for face in faces)
    return bytes(80) + struct.pack("<I", len(faces)) + body


def one_real_facet():
    real, line = FACET.format("0 0 0", "9 0 0", "0 0 2"), FACET.format("0 0 0", "0 3 0", "0 3 0")
    return f"solid a\n{real}{line}endsolid\n".encode()


HULLS = {
    "one real facet": ("hull.stl", one_real_facet()),
    "a signalling NaN": ("hull.stl", binary(range(9))[:96] + SIGNALLING_NAN + bytes(34)),
    "a sliver": (
        "hull.stl",
        binary(
            (0, 1.02e-38, 0, 0, 0, 0, 0, 0, 0),
            (0, 0, -32768, 0, 0, 9, 0, 0, 0),
            (0, 1.47e-39, 0, 0, 0, 0, 0, 0, 2.33e-41),
            (0, 0, 9, 0, 0, 0, 3, 0, 0),
        ),
    ),
    "nothing left after welding": (
        "hull.stl",
        binary(
            (0, 0, 0, 0, 0, 2.3e-41, 0, 2.33e-41, 0),
            (0, 0, 0, 1.15e-41, 2.33e-41, 0, 0, 0, 1.18e-38),
            (0, 0, 0, 0, 7.9e-39, 0, 2.3e-41, 6.02e-36, 2.3e-41),
            (0, 2.33e-41, 2.35e-38, 2.35e-38, 0, 2.3e-41, 0, 0, 0),
        ),
    ),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", HULLS)
def test_a_hull_that_holds_nothing_is_refused(tmp_path, name):
    file, data = HULLS[name]
    (path := tmp_path / file).write_bytes(data)
    with pytest.raises(rulekit.InputError, match=file):
        rulekit.load_hull(path, unit="m")


def test_a_draught_without_a_waterplane_is_refused(command, desk):
    desk.write("hull.csv", "x,0,1,,4\n5,12\n5,1,1,2,2\n5,1,2,2\n9,,1\n")
    ran = command(
        "hydrostatics", desk.vessel("hull: {file: hull.csv, unit: m}"), "--draught", "2 m"
    )
    assert ran.status == 2 and "hull.csv" in ran.err


@pytest.mark.parametrize("target", targets.SEEDS, ids=lambda target: target.__name__)
def test_each_target_still_runs_on_its_seeds(target):
    for seed in targets.SEEDS[target]:
        assert target(seed) is None
