import shutil

import pytest
from support import TRAWLER, outside_file


def test_the_trawler_passes_without_a_warning(command):
    ran = command("check", TRAWLER, "--ruleset", "gl-fishing")
    assert (ran.status, ran.err) == (0, "")
    assert ran.out.startswith("PASS")


@pytest.mark.parametrize("date", ["18.03.2024", "18 March 2024", "3/18/2024", "2024/03/18"])
def test_the_trawler_as_windows_saves_it(desk, command, date):
    text = (
        TRAWLER.read_text("utf-8").replace("2024-03-18", date).replace("zone: side", "zone: SIDE")
    )
    shutil.copytree(TRAWLER.parent, desk.folder, dirs_exist_ok=True)
    (saved := desk.folder / "vessel.yaml").write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    clean, other = (
        command("check", path, "-r", "gl-fishing", "--all") for path in (TRAWLER, saved)
    )
    assert other == clean


@pytest.mark.parametrize("name", ["trawler", "barge", "coaster", "workboat"])
def test_the_format_examples_load_as_they_are(command, name):
    ran = command("validate", outside_file(f"examples/{name}.yaml"))
    assert (ran.status, ran.err) == (0, "")


def test_each_member_of_the_format_example_gets_its_required_value(command):
    report = command(
        "check", outside_file("examples/trawler.yaml"), "-r", "gl-fishing", "--format", "json"
    ).json
    required = {
        (r["rule"], r["subject"]): r["required"]["value"]
        for r in report["results"]
        if r["status"] == "pass" and r["required"]
    }
    p0 = 10.5 * (32 / 25 + 4.1) / (8 - 0.05 * 32)
    bottom, side = 37 + p0 / 2, 12 + p0 * (0.5 - 2.5 / 7.4)
    for key, expected in {
        ("bottom-plating", "bottom amidships"): 0.8 * bottom**0.5 + 1.5,
        ("side-plating", "side amidships"): 2.4 * 3.7**0.5 + 2,
        ("longitudinal-modulus", "bottom longitudinal"): 0.4 * 1.8**2 * bottom,
        ("longitudinal-modulus", "side longitudinal"): 0.4 * 1.8**2 * side,
        ("modulus-deck", "midship"): 5.38 * 32**2 * 8.4 * 1.3,
    }.items():
        assert required[key] == pytest.approx(expected)
    assert report["verdict"] == "incomplete"


@pytest.mark.parametrize(("winch", "status"), [("", 3), ("100 kN", 0), ("101 kN", 1)])
def test_a_new_field_needs_no_python(desk, command, winch, status):
    text = outside_file("examples/trawler.yaml").read_text("utf-8")
    text += f"winch: {{pull: {winch}, wire_breaking_load: 250 kN}}" * bool(winch)
    ran = command(
        "check", desk.write("v.yaml", text), "-r", outside_file("examples/yard-standard.yaml")
    )
    assert ran.status == status
