import csv
import io
import json
import random

import pytest
from support import ROOT, TRAWLER

import rulekit

CATALINA = ROOT / "vessels/catalina/vessel.yaml"
RULES = """
    symbols:
      t: {read: item.thickness, unit: mm}
      area: {formula: sum(p.thickness * p.width for p in plates), unit: cm^2}
    rules: [{id: r, clause: "1", for_each: plates, require: t >= item.spacing / 100}]
    report: [area]
"""
PLATE = "plates: [{name: a, thickness: 7 mm, spacing: 0.5 m, width: 2 m}]"


def sweep(command, vessel, rules, *ranges, form="json"):
    options = [word for each in ranges for word in ("--vary", each)]
    return command("sweep", vessel, "-r", rules, "--format", form, *options)


def change(label, quantity):
    """`plates[keel].width` and its value, as a variant's YAML holds them."""
    value = quantity["value"]
    value = f"{value} {quantity['unit']}" if quantity["unit"] else value
    head, _, field = label.rpartition(".")
    kind, _, name = head.removesuffix("]").partition("[")
    return kind, name, field, value


def single_check(desk, vessel, ruleset, row):
    variant = {"extends": str(vessel)}
    for kind, name, field, value in (change(*each) for each in row["inputs"].items()):
        if not name:
            variant.setdefault(kind, {})[field] = value
        else:
            entries = variant.setdefault(kind, [])
            entries += [{"name": name}] * all(each["name"] != name for each in entries)
            next(each for each in entries if each["name"] == name)[field] = value
    path = desk.write("variant.yaml", json.dumps(variant))
    return rulekit.check(rulekit.load_vessel(path), ruleset)


@pytest.mark.parametrize(
    ("vessel", "rules", "ranges"),
    [
        (
            TRAWLER,
            "gl-fishing",
            [
                "plates[bottom plating].thickness=5..11 mm by 1 mm",
                "plates[deck plating].thickness=5..12 mm by 1 mm",
                "stiffeners[bottom longitudinals].profile=HP 100x6; HP 140x7; FB 200x12",
                "stiffeners[bottom longitudinals].span=1.5..2.5 m by 0.5 m",
                "girders[fore peak floor].profile=T 300x8+80x8; T 1000x8+80x8",
                "particulars.speed=10 kn; 16 kn",
            ],
        ),
        (
            CATALINA,
            "abs-steel-vessels",
            ["particulars.speed=12 kn; 18 kn", "particulars.block_coefficient=0.7; 0.85"],
        ),
    ],
)
def test_a_sample_of_rows_equals_single_checks(command, desk, vessel, rules, ranges):
    rows, ruleset = sweep(command, vessel, rules, *ranges).json["rows"], rulekit.load_ruleset(rules)
    passing = [row for row in rows if row["verdict"] == "pass"]
    for row in random.Random(1).sample(rows, 4) + passing[:1]:
        report = single_check(desk, vessel, ruleset, row)
        used = [
            result.utilisation
            for result in report.results
            if result.status in ("pass", "fail") and not result.advisory and result.utilisation
        ]
        assert (row["verdict"], row["failures"]) == (report.verdict, report.counts["fail"])
        assert row["utilisation"] == pytest.approx(max(used, default=None), rel=1e-9)
        values = {
            f"{v.symbol} of {' in '.join(v.subjects)}".removesuffix(" of "): v
            for v in report.values
        }
        assert row["values"]
        for name, swept in row["values"].items():
            single = values[name].value.to(swept["unit"]).magnitude
            assert swept["value"] == pytest.approx(single, rel=1e-9), name


def test_a_grid_against_its_closed_form(command, desk):
    ranges = "plates[a].thickness=4..8 mm by 1 mm", "plates[a].spacing=0.45 m; 0.75 m"
    found = sweep(command, desk.vessel(PLATE), desk.ruleset(RULES), *ranges).json
    grid = [(t, s) for t in range(4, 9) for s in (4.5, 7.5)]
    assert found["whole_checks"] == 1
    for row, (t, s) in zip(found["rows"], grid, strict=True):
        assert row["verdict"] == ("pass" if t >= s else "fail")
        assert row["utilisation"] == pytest.approx(s / t)
        assert row["values"]["area"] == {"value": pytest.approx(20 * t), "unit": "cm^2"}


def test_an_input_of_an_analysis_runs_it_again(command, desk):
    vessel = desk.barge("conditions: [{name: c, displacement: 10250 t, lcg: 50 m, kg: 6 m}]")
    rules = desk.ruleset("""
        symbols: {GM: {read: item.gm, unit: m}}
        rules: [{id: r, for_each: conditions, require: "GM >= 1 [m]"}]
    """)
    found = sweep(command, vessel, rules, "conditions[c].kg=6..9 m by 1.5 m").json
    km = 5 / 2 + 20**2 / (12 * 5)
    used = [row["utilisation"] for row in found["rows"]]
    assert used == pytest.approx([1 / (km - kg) for kg in (6, 7.5, 9)])
    assert [row["verdict"] for row in found["rows"]] == ["pass", "pass", "fail"]


def test_missing_data_and_lost_members_are_never_feasible(command, desk):
    rules = desk.ruleset("""
        rules:
          - {id: any, for_each: plates, require: "item.thickness >= 1 [mm]"}
          - id: heavy
            for_each: plates
            when: item.thickness > 5 [mm]
            must_describe: a heavy strake
            require: "item.width >= 1 [m]"
          - {id: thick, for_each: plates, when: "item.thickness > 7 [mm]", require: "item.z > 0"}
    """)
    rows = sweep(command, desk.vessel(PLATE), rules, "plates[a].thickness=5 mm; 6 mm; 8 mm").json
    assert [row["verdict"] for row in rows["rows"]] == ["incomplete", "pass", "incomplete"]


def test_an_acceptance_holds_for_its_own_figures_only(command, desk):
    vessel = desk.vessel(
        PLATE + "\naccepted: [{ruleset: house, rule: r, subject: a, actual: 4 mm, required: 5 mm,"
        " by: the society, reference: letter 1, reason: a doubler}]"
    )
    rows = sweep(command, vessel, desk.ruleset(RULES), "plates[a].thickness=3..5 mm by 1 mm").json
    assert [row["verdict"] for row in rows["rows"]] == ["fail", "pass", "pass"]


def test_a_stated_figure_that_no_longer_agrees_draws_a_warning(command, desk):
    vessel = desk.vessel("""
        plates: [{name: a, thickness: 10 mm, spacing: 0.5 m, width: 2 m}]
        sections:
          - {name: s, area: 200 cm2, parts: [{plate: a, y1: 0 m, z1: 0 m, y2: 0 m, z2: 2 m}]}
    """)
    ran = sweep(command, vessel, desk.ruleset(RULES), "plates[a].thickness=5 mm; 10 mm")
    assert "in the first variant" in ran.err and "last" not in ran.err


def test_csv_and_plot(command, desk):
    vessel, rules = desk.vessel(PLATE), desk.ruleset(RULES)
    ran = sweep(command, vessel, rules, "plates[].thickness=4 mm; 5 mm", form="csv")
    head, *rows = csv.reader(io.StringIO(ran.out.lstrip("\ufeff")))
    assert head[:2] == ["plates[].thickness [mm]", "verdict"]
    assert [row[:2] for row in rows] == [["4.0", "fail"], ["5.0", "pass"]]
    plot = desk.folder / "region.svg"
    ranges = "--vary", "plates[a].thickness=4..8 mm", "--vary", "plates[a].spacing=0.4..0.8 m"
    assert command("sweep", vessel, "-r", rules, *ranges, "--plot", plot).status == 0
    assert "plates[a].spacing" in plot.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("plates[a].thicknes=4 mm", "thickness"),
        ("plates[b].thickness=4 mm", 'no entry "b"'),
        ("plates[a].thickness", "no values"),
        ("plates[a].thickness=8..4 mm", "must rise"),
        ("plates[a].thickness=4..8 kg", "kg"),
        ("plates[a].thickness=-4 mm", "thickness"),
        ("plates[a].thickness=1..2 m by 1e-9 m", "larger step"),
    ],
)
def test_a_bad_range_is_refused(command, desk, written, cause):
    ran = sweep(command, desk.vessel(PLATE), desk.ruleset(RULES), written, form="text")
    assert ran.status == 2 and cause in ran.err


def test_a_failing_row_names_a_rule_that_fails(command, desk):
    rules = desk.ruleset("""
        inputs: {cold: {unit: degC}}
        rules:
          - {id: ratio, for_each: plates, require: "item.thickness >= 6 [mm]"}
          - {id: grade, for_each: plates, when: "cold < -20 [degC]", require: "false"}
    """)
    vessel = desk.vessel(PLATE + "\ncold: 0 degC")
    rows = sweep(command, vessel, rules, "cold=-22..14 degF by 18 degF").json["rows"]
    assert [row["inputs"]["cold"]["value"] for row in rows] == pytest.approx([-30, -20, -10])
    assert [row["governing"] for row in rows] == ["house grade: a", *["house ratio: a"] * 2]


def test_frames_and_an_entry_without_a_name(command, desk):
    rules = desk.ruleset("""
        rules: [{id: r, for_each: sections, require: "item.area >= item.x * 1 [mm]"}]
    """)
    vessel = desk.vessel("""
        particulars: {frame_spacing: 0.5 m}
        sections:
          - name: s
            x: 1 m
            parts: [{area: 10 cm2, z: 0 m, inertia: 0 cm4}, {area: 1 cm2, z: 0 m, inertia: 0 cm4}]
    """)
    ranges = "sections[s].x=Fr 4..Fr 8 by 4", "sections[s].parts[2].area=10 cm2; 30 cm2"
    rows = sweep(command, vessel, rules, *ranges).json["rows"]
    assert [row["utilisation"] for row in rows] == pytest.approx([1, 0.5, 2, 1])


def test_an_input_that_moves_a_threshold_is_followed(command, desk):
    rules = desk.ruleset("""
        rules:
          - id: r
            for_each: plates
            when: item.x <= 2 * particulars.breadth
            require: item.thickness >= item.x / 1000
    """)
    vessel = desk.vessel("""
        particulars: {rule_length: 40 m, breadth: 5 m}
        plates: [{name: a, aft: 0 m, fore: 40 m, thickness: 10 mm}]
    """)
    rows = sweep(command, vessel, rules, "particulars.breadth=4.95 m; 5.05 m").json["rows"]
    assert [row["utilisation"] for row in rows] == pytest.approx([0.99, 1.01])
