"""`stability`, `cross-curves`, `limiting-kg` and `tanks`, on a barge of 100 by 20 by 10 m."""

import numpy as np
import pytest
from matplotlib.figure import Figure
from numpy.testing import assert_allclose
from support import number

import rulekit

LADEN = "{name: laden, displacement: 10250 t, lcg: 50 m, kg: 6 m}"
TANK = "tanks: [{name: fuel, aft: 40 m, fore: 60 m, top: 2 m, density: 0.85 t/m3}]\n"
DRAUGHTS = np.array([4, 5])
MASSES = ("--displacement", "8200 t", "--displacement", "10250 t")
BM = 20**2 / (12 * DRAUGHTS)
KM = DRAUGHTS / 2 + BM
LEAST_GM = "item.gm >= 0.15 [m]"


def barge(desk, *conditions):
    return desk.barge(f"{TANK}conditions: [{', '.join(conditions or [LADEN])}]")


def rules(desk, *requirements):
    entries = [
        f"  - {{id: r{n}, clause: '{n}', title: Rule {n}, for_each: conditions, require: '{text}'}}"
        for n, text in enumerate(requirements, 1)
    ]
    return desk.ruleset("rules:\n" + "\n".join(entries))


def kn(heel):
    return np.sin(heel) * (KM + BM / 2 * np.tan(heel) ** 2)


@pytest.fixture
def figures(monkeypatch):
    drawn = []
    monkeypatch.setattr(Figure, "savefig", lambda figure, *_, **__: drawn.append(figure))
    return drawn


def test_stability_text(desk, command):
    capsize = "{name: capsize, displacement: 10250 t, lcg: 50 m, kg: 14 m}"
    loll = "{name: loll, displacement: 10250 t, lcg: 50 m, kg: 9.3 m}"
    ran = command("stability", barge(desk, LADEN, capsize, loll))
    assert ran.status == 0
    assert f"{KM[1] - 6:.3f}" in ran.out
    assert '"capsize" capsizes' in ran.out
    assert '"loll" is unstable upright' in ran.out


def test_one_bad_condition_leaves_the_others(desk, command):
    path = barge(desk, LADEN, "{name: bare, displacement: 10250 t, lcg: 50 m}")
    ran = command("stability", path, "--format", "json")
    assert ran.status == 3
    assert [each["name"] for each in ran.json["conditions"]] == ["laden"]
    assert 'conditions["bare"].kg' in ran.json["problems"][0]


def test_cross_curves(desk, command):
    ran = command("cross-curves", barge(desk), *MASSES, "--max-heel", "20 deg", "--format", "json")
    rows, heels = ran.json["rows"], number(ran.json["heel"], "rad")
    assert_allclose([number(row["draught"], "m") for row in rows], DRAUGHTS)
    assert_allclose([number(row["kn"], "m") for row in rows], kn(heels[:, None]).T, atol=1e-5)


@pytest.mark.parametrize(
    ("lever", "expected", "governing"),
    [
        (0.01, KM - 0.15, "r1"),
        (0.5, (kn(np.radians(20)) - 0.5) / np.sin(np.radians(20)), "r2"),
    ],
)
def test_limiting_kg_is_the_last_millimetre_that_passes(desk, command, lever, expected, governing):
    ruleset = rules(desk, LEAST_GM, f"at(item.gz, 20 [deg]) >= {lever} [m]")
    ran = command("limiting-kg", barge(desk), "--ruleset", ruleset, *MASSES, "--format", "json")
    assert ran.status == 0
    rows = ran.json["rows"]
    assert_allclose([number(row["kg"], "m") for row in rows], np.floor(expected * 1000) / 1000)
    assert [row["governing"][0]["rule"] for row in rows] == [governing] * 2


def test_limiting_kg_from_a_booklet(desk, command):
    table = "{columns: ['displacement [t]', 'km [m]'], rows: [[8000, 9.0005], [9000, 8.0005]]}"
    path = desk.vessel(f"booklet: {{hydrostatics: {table}}}")
    ran = command("limiting-kg", path, "--ruleset", rules(desk, LEAST_GM), *MASSES[:2])
    assert ran.status == 0
    assert "8.650" in ran.out
    assert "8,200.0 t: 1 Rule 1" in ran.out


def test_a_gap_leaves_only_the_kg_that_fails(desk, command):
    ruleset = rules(desk, "item.flooding_angle >= 30 [deg]", LEAST_GM)
    arguments = ("limiting-kg", barge(desk), "--ruleset", ruleset, *MASSES[2:])
    ran, (row,) = command(*arguments), command(*arguments, "--format", "json").json["rows"]
    assert ran.status == 3
    assert "10,250.0 t, fails above 9.016 m: 2 Rule 2" in ran.out
    assert (ran.out + ran.err).count("missing openings") == 1
    assert row["kg"] is None
    assert [[r["rule"] for r in row[key]] for key in ("governing", "obstacles")] == [["r2"], ["r1"]]


def test_no_kg_passes(desk, command):
    ran = command(
        "limiting-kg", barge(desk), "--ruleset", rules(desk, "item.gm >= 50 [m]"), *MASSES
    )
    assert ran.status == 3
    assert "no KG passes at 8,200.0 t, 10,250.0 t: 1 Rule 1 (it fails)" in ran.out


def test_tanks_text(desk, command):
    ran = command("tanks", barge(desk), "--step", "40 %")
    rows = [line.split()[:4] for line in ran.out.splitlines()[-3:]]
    assert rows == [
        ["40.0", "0.800", "320.00", "272.00"],
        ["80.0", "1.600", "640.00", "544.00"],
        ["100.0", "2.000", "800.00", "680.00"],
    ]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("stability", "--condition", "ladn"), '"laden"'),
        (("stability", "--max-heel", "200 deg"), "180 deg at most"),
        (("stability", "--heel", "30"), "no unit"),
        (("stability", "--ruleset", "imo-stability"), "run `check`"),
        (("cross-curves", "--displacement", "30000 t"), "it sinks"),
        (("cross-curves", "--from", "3000 t"), "both --from and --to"),
        (("limiting-kg", "--ruleset", "imo-stability", "--displacement", "30000 t"), "it sinks"),
        (("tanks", "--tank", "fule"), '"fuel"'),
    ],
)
def test_misuse(desk, command, arguments, words):
    ran = command(arguments[0], barge(desk), *arguments[1:])
    assert (ran.status, ran.out) == (2, "")
    assert words in ran.err


def drawing(desk, draw):
    return desk.ruleset(f"""
        symbols:
          wind: {{formula: "0.1 [m]", unit: m}}
          stop: {{formula: "20 [deg]", unit: deg}}
          energy: {{formula: "area(item.gz, 0 [deg], stop)", unit: m*rad}}
        report:
          - {{symbol: wind, for_each: conditions, draw: lever}}
          - {{symbol: stop, for_each: conditions}}
          - {{symbol: energy, for_each: conditions, draw: {draw}}}
        """)


def test_the_gz_plot_shows_what_a_ruleset_draws_and_little_of_the_tail(desk, command, figures):
    ruleset = drawing(desk, "{kind: area, label: Reserve, start: 0 deg, end: stop}")
    path = barge(desk, LADEN.replace("6 m", "8.5 m"))
    assert command("stability", path, "--ruleset", ruleset, "--plot", desk.folder / "a.png")[0] == 0
    curve, levers, _ = figures[0].axes
    assert curve.get_legend_handles_labels()[1][0].startswith("Reserve: 0.05")
    assert levers.get_legend_handles_labels()[1] == ["wind: 0.100 m"]
    low, high = curve.get_ylim()
    assert -0.5 * high < low < 0  # GZ falls to -3.5 m


def test_other_plots_are_written(desk, command):
    path = barge(desk)
    for name, *more in (["cross-curves"], ["limiting-kg", "--ruleset", rules(desk, LEAST_GM)]):
        plot = desk.folder / f"{name}.svg"
        assert command(name, path, *MASSES, *more, "--plot", plot).status == 0
        assert "Displacement [t]" in plot.read_text()


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        ("area", "between two angles"),
        ("{kind: area, start: 0 deg, end: stp}", '"stp" is not reported'),
        ("{kind: area, start: 0 deg, end: 30}", '"30" is not reported'),
        ("{kind: area, start: 0 deg, end: 3 m}", '"3 m" is not reported'),
        ("{kind: area, start: 0 deg, end: stop, base: 5 deg}", '"5 deg" is not reported'),
        ("{kind: lever, start: 0 deg}", "only an area"),
        ("{kind: lever, column: 1}", "only a mark"),
        ("{kind: mark, column: 3}", "at most 2"),
        ("circle", 'cannot be "circle"'),
    ],
)
def test_lint_of_draw(desk, draw, words):
    with pytest.raises(rulekit.InputError, match=words):
        rulekit.load_ruleset(drawing(desk, draw))
