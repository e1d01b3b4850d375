import json
from pathlib import Path

import pytest
from support import MARU1, outside_file

import rulekit
from rulekit.studies.stock import read_stock

PLATES = """
    symbols: {t: {read: item.thickness, unit: mm}}
    inputs: {"plates[].needs": {unit: mm}}
    rules: [{id: least, clause: "1", title: Least, for_each: plates, require: t >= item.needs}]
"""
# Two flanges 4 m apart: the girder's rule reads their areas.
GIRDER = """
    rules:
      - {id: least, clause: "1", for_each: plates, require: "item.thickness >= 4 [mm]"}
      - id: area
        clause: "2"
        title: Area
        require: sum(p.thickness * p.width for p in plates) >= 300 [cm^2]
"""


def size(command, vessel, rules, *options):
    ran = command("size", vessel, "-r", rules, "--format", "json", *options)
    return ran.status, {member["name"]: member for member in ran.json["members"]}


def failures(path, ruleset):
    report = rulekit.check(rulekit.load_vessel(path), ruleset)
    return [result for result in report.results if result.status == "fail" and not result.advisory]


def test_maru1_passes_as_sized_and_fails_with_any_member_one_size_lighter(command, desk):
    before, variant = MARU1.read_bytes(), desk.folder / "sized.yaml"
    status, members = size(command, MARU1, "gl-fishing", "--write", variant)
    ruleset, stock = rulekit.load_ruleset("gl-fishing"), read_stock("metric")
    assert status == 0 and not failures(variant, ruleset)
    assert MARU1.read_bytes() == before
    sized = [member for member in members.values() if member["outcome"] == "sized"]
    assert {"side girder", "bottom longitudinal 1"} <= {
        name for name, member in members.items() if member["new"] != member["old"]
    }
    assert len(sized) >= 10
    for member in sized:
        sizes = stock.profiles if member["field"] == "profile" else stock.plates
        bulk = member["new_mass"]["value"] / 7850
        lighter = max((s for s in sizes if s.bulk < bulk * 0.999999), key=lambda s: s.bulk)
        change = json.dumps([{"name": member["name"], member["field"]: lighter.text}])
        path = desk.vessel(f"extends: sized.yaml\n{member['list']}: {change}", "lighter.yaml")
        assert member["governing"]["rule"] in {r.rule for r in failures(path, ruleset)}, member


def test_a_ruleset_from_outside(command, desk):
    # p = 1.025 * 9.81 * (3.8 + 1.2) = 50.28 kPa, so t = 1.5 * 0.5 * 7.09 + 1.5 = 6.82 mm.
    vessel = desk.vessel("""
        particulars: {rule_length: 24 m, draught: 3.8 m}
        plates:
          - {name: plain, zone: bottom, z: 0 m, spacing: 0.5 m, thickness: 12 mm}
          - {name: ice, zone: side, z: 0 m, spacing: 0.5 m, thickness: 5 mm, ice_belt: true}
          - {name: deck, zone: deck, thickness: 20 mm}
    """)
    _, members = size(command, vessel, outside_file("examples/yard-standard.yaml"))
    found = {name: (each["new"], each["outcome"]) for name, each in members.items()}
    assert found == {
        "plain": ("7 mm", "sized"),
        "ice": ("9 mm", "sized"),
        "deck": ("20 mm", "unjudged"),
    }
    assert members["plain"]["governing"]["clause"] == "3.10"


@pytest.mark.parametrize(("stock", "chosen"), [("metric", "7 mm"), ("inch", "5/16 in")])
def test_each_shipped_stock(command, desk, stock, chosen):
    vessel = desk.vessel("plates: [{name: a, needs: 6.5 mm}]")
    assert size(command, vessel, desk.ruleset(PLATES), "--stock", stock)[1]["a"]["new"] == chosen


def test_mass_and_a_stock_of_ones_own(command, desk):
    vessel = desk.vessel("""
        materials: [{name: s, kind: steel}]
        plates: [{name: a, material: s, thickness: 10 mm, needs: 6.5 mm}]
    """)
    stock = desk.write("stock.csv", "thickness [mm]\n12\n6\n8\n")
    member = size(command, vessel, desk.ruleset(PLATES), "--stock", stock)[1]["a"]
    masses = member["old_mass"]["value"], member["new_mass"]["value"]
    assert masses == pytest.approx((78.5, 62.8))


def test_the_strictest_of_two_rulesets_governs(command, desk):
    other = desk.write(
        "other.yaml",
        """
        id: other
        edition: '1'
        rules: [{id: r, clause: "9", for_each: plates, require: "item.thickness >= 7.5 [mm]"}]
        """,
    )
    vessel = desk.vessel("plates: [{name: a, needs: 5 mm}, {name: b, needs: 9 mm}]")
    _, members = size(command, vessel, desk.ruleset(PLATES), "-r", other)
    found = [(each["new"], each["governing"]["ruleset"]) for each in members.values()]
    assert found == [("8 mm", "other"), ("9 mm", "house")]


def test_a_rule_on_the_whole_section_is_met_with_nothing_to_spare(command, desk):
    vessel = desk.vessel("""
        plates: [{name: a, width: 2 m, thickness: 30 mm}, {name: b, width: 1 m, thickness: 3 mm}]
    """)
    status, members = size(command, vessel, desk.ruleset(GIRDER))
    a, b = (float(each["new"].split()[0]) for each in members.values())
    assert status == 0 and 2 * a + b == 30 and min(a, b) >= 4
    assert "area" in {each["governing"]["rule"] for each in members.values()}


def test_a_stiffener_is_sized_on_the_plate_as_sized(command, desk):
    # FB 100x8 has 25.4 cm3 on 500 x 4 mm of plate, and 34.7 cm3 on 500 x 20 mm.
    rules = desk.ruleset("""
        rules:
          - {id: t, for_each: plates, require: "item.thickness >= 4 [mm]"}
          - {id: w, for_each: stiffeners, require: "item.section_modulus >= 28 [cm^3]"}
    """)
    vessel = desk.vessel("""
        plates: [{name: p, thickness: 20 mm}]
        stiffeners: [{name: s, plate: p, spacing: 0.5 m, span: 5 m, profile: FB 100x8}]
    """)
    stock = desk.write("stock.csv", "thickness,profile\n4 mm,FB 100x8\n20 mm,FB 120x8\n")
    _, members = size(command, vessel, rules, "--stock", stock)
    assert [each["new"] for each in members.values()] == ["4 mm", "FB 120x8"]


def test_an_advisory_warns_unless_it_is_sized_for(command, desk):
    rules = desk.ruleset("""
        rules:
          - {id: t, for_each: plates, require: "item.thickness >= 4 [mm]"}
          - {id: a, for_each: plates, require: "item.thickness >= 6 [mm]", advisory: true}
    """)
    vessel = desk.vessel("plates: [{name: a, thickness: 20 mm}]")
    assert "--advisories" in command("size", vessel, "-r", rules).err
    assert size(command, vessel, rules)[1]["a"]["new"] == "4 mm"
    assert size(command, vessel, rules, "--advisories")[1]["a"]["new"] == "6 mm"


def test_it_says_where_nothing_in_stock_passes(command, desk):
    vessel = desk.vessel("plates: [{name: a, thickness: 8 mm, needs: 500 mm}]")
    status, members = size(command, vessel, desk.ruleset(PLATES))
    assert (status, members["a"]["outcome"], members["a"]["new"]) == (1, "impossible", "8 mm")
    text = command("size", vessel, "-r", desk.ruleset(PLATES)).out
    assert "Nothing in stock passes" in text and "Still failing" in text


def test_missing_data_never_makes_a_member_lighter(command, desk):
    rules = PLATES.replace(
        "rules: [", 'rules: [{id: r, for_each: plates, require: "t >= 3 [mm]"}, '
    )
    vessel = desk.vessel("plates: [{name: a, thickness: 12 mm}]")
    member = size(command, vessel, desk.ruleset(rules))[1]["a"]
    assert (member["outcome"], member["new"]) == ("held", "12 mm")


def test_a_stated_modulus_holds_its_profile_and_its_plate(command, desk):
    rules = desk.ruleset("""
        rules:
          - {id: t, for_each: plates, require: "item.thickness >= 4 [mm]"}
          - {id: h, for_each: stiffeners, require: "item.web_height >= 40 [mm]"}
          - {id: w, for_each: stiffeners, require: "item.section_modulus >= 28 [cm^3]"}
    """)
    vessel = desk.vessel("""
        plates: [{name: p, thickness: 20 mm}]
        stiffeners: [{name: s, plate: p, profile: FB 100x8, section_modulus: 34 cm3}]
    """)
    found = [(each["new"], each["outcome"]) for each in size(command, vessel, rules)[1].values()]
    assert found == [("20 mm", "held"), ("FB 100x8", "held")]


@pytest.mark.parametrize(("section", "part"), [("area: 120 cm2,", ""), ("", "thickness: 12 mm,")])
def test_a_figure_stated_in_a_section_holds_its_members(command, desk, section, part):
    vessel = desk.vessel(f"""
        plates: [{{name: a, thickness: 12 mm, needs: 5 mm}}]
        sections:
          - {{name: s, {section} parts: [{{plate: a, {part} y1: 0 m, z1: 0 m, y2: 0 m, z2: 1 m}}]}}
    """)
    member = size(command, vessel, desk.ruleset(PLATES))[1]["a"]
    assert (member["new"], member["outcome"]) == ("12 mm", "held")


@pytest.mark.parametrize(("width", "status", "outcome"), [(3, 0, "sized"), (1, 1, "impossible")])
def test_where_no_stock_meets_a_shared_rule_a_member_stays_as_drawn(
    command, desk, width, status, outcome
):
    vessel = desk.vessel(f"plates: [{{name: a, width: {width} m, thickness: 10 mm}}]")
    stock = desk.write("stock.csv", "thickness\n5 mm\n6 mm\n" + "20 mm\n" * (width == 1))
    found, members = size(command, vessel, desk.ruleset(GIRDER), "--stock", stock)
    assert (found, members["a"]["new"], members["a"]["outcome"]) == (status, "10 mm", outcome)


def test_a_section_that_cannot_follow_is_marked_in_the_variant(command, desk):
    vessel = desk.vessel("""
        plates: [{name: a, thickness: 12 mm, needs: 5 mm}]
        sections: [{name: mid, parts: [{thickness: 12 mm, y1: 0 m, z1: 0 m, y2: 1 m, z2: 1 m}]}]
        assumed: [{field: "plates[].needs", reason: a guess}]
    """)
    rules, variant = desk.ruleset(PLATES), desk.folder / "sized.yaml"
    assert "keeps the old sizes" in command("size", vessel, "-r", rules, "--write", variant).err
    report = command("check", variant, "-r", rules, "--format", "json").out
    assert "a guess" in report and "before the members were sized" in report


def test_no_size_is_chosen_that_takes_a_required_member_out_of_its_rule(command, desk):
    rules = desk.ruleset("""
        rules:
          - {id: t, for_each: plates, require: "item.thickness >= 4 [mm]"}
          - id: heavy
            for_each: plates
            when: item.thickness > 8 [mm]
            must_describe: a heavy strake
            require: item.width >= 1 [m]
    """)
    vessel = desk.vessel("plates: [{name: a, thickness: 20 mm, width: 2 m}]")
    member = size(command, vessel, rules)[1]["a"]
    assert (member["new"], member["outcome"]) == ("9 mm", "held")


def test_the_original_is_never_written_over(command, desk):
    vessel = desk.vessel("plates: [{name: a, thickness: 12 mm, needs: 5 mm}]")
    before = vessel.read_bytes()
    assert command("size", vessel, "-r", desk.ruleset(PLATES), "--write", vessel).status == 2
    assert vessel.read_bytes() == before


def test_odd_names_stay_text_in_the_variant(command, desk):
    name = 'a: "b" #1 {é}'
    vessel = desk.vessel(f"plates: [{{name: {json.dumps(name)}, needs: 5 mm}}]")
    (variant := Path(desk.folder, "out", "sized.yaml")).parent.mkdir()
    command("size", vessel, "-r", rules := desk.ruleset(PLATES), "--write", variant)
    report = rulekit.check(rulekit.load_vessel(variant), rulekit.load_ruleset(rules))
    assert [(r.subject, r.status) for r in report.results] == [(name, "pass")]


PANEL = """
    plates: [{name: p, thickness: 8 mm, spacing: 0.6 m}]
    stiffeners: [{name: s, plate: p, spacing: 0.6 m, profile: FB 120x12}]
"""


def rules_of(desk, *rules):
    """Each is its list, its `when` and what it requires."""
    keys = ("for_each", "when", "require")
    listed = [{"id": f"r{n}", **dict(zip(keys, each, strict=True))} for n, each in enumerate(rules)]
    return desk.ruleset("rules: " + json.dumps(listed))


def test_a_plate_that_cannot_pass_does_not_weaken_its_stiffener(command, desk):
    rules = rules_of(
        desk,
        ("plates", "true", "item.thickness >= 60 [mm]"),
        ("stiffeners", "true", "item.section_modulus >= 55 [cm^3]"),
    )
    variant = desk.folder / "sized.yaml"
    _, members = size(command, desk.vessel(PANEL), rules, "--write", variant)
    assert [each["outcome"] for each in members.values()] == ["impossible", "sized"]
    assert [each.subject for each in failures(variant, rulekit.load_ruleset(rules))] == ["p"]


def test_no_size_escapes_a_rule_through_its_when(command, desk):
    rules = rules_of(
        desk,
        ("plates", "item.thickness > 6 [mm]", "item.thickness >= item.spacing / 80"),
        ("stiffeners", 'item.shape == "flat"', "item.section_modulus >= 50 [cm^3]"),
        ("stiffeners", "true", "item.web_thickness >= 4 [mm]"),
    )
    _, members = size(command, desk.vessel(PANEL), rules)
    assert members["p"]["new"] == "8 mm" and members["s"]["new"].startswith("FB")


def test_a_size_may_leave_a_limit_on_slenderness_or_pass_to_another_rule(command, desk):
    rules = rules_of(
        desk,
        ("plates", "item.thickness > 6 [mm]", "item.thickness >= 7 [mm]"),
        ("plates", "item.thickness <= 6 [mm]", "item.thickness >= 5 [mm]"),
        ("stiffeners", "true", "item.section_modulus >= 50 [cm^3]"),
        ("stiffeners", 'item.shape == "flat"', "item.height <= 16 * item.web_thickness"),
    )
    _, members = size(command, desk.vessel(PANEL), rules)
    assert members["p"]["new"] == "5 mm" and not members["s"]["new"].startswith("FB")


@pytest.mark.parametrize("drawn", ["8 mm", "20 mm"])
def test_members_that_are_tied_move_together(command, desk, drawn):
    rules = rules_of(
        desk,
        ("plates", "true", "item.thickness >= 10 [mm]"),
        ({"a": "plates", "b": "plates"}, "true", "a.thickness - b.thickness <= 0.5 [mm]"),
    )
    vessel = f"plates: [{{name: a, thickness: {drawn}}}, {{name: b, thickness: {drawn}}}]"
    status, members = size(command, desk.vessel(vessel), rules)
    assert (status, [each["new"] for each in members.values()]) == (0, ["10 mm"] * 2)


@pytest.mark.parametrize(
    ("unmet", "status", "outcome"),
    [
        ('advisory: true, require: "item.thickness >= 140 [mm]"', 0, "sized"),
        ('advisory: true, require: "item.thickness <= 8 [mm]"', 0, "sized"),
        ('require: ["item.thickness >= 5 [mm]", "item.spacing <= 0.5 [m]"]', 1, "impossible"),
    ],
)
def test_what_cannot_be_met_does_not_stop_the_rest(command, desk, unmet, status, outcome):
    rules = desk.ruleset(f"""
        rules:
          - {{id: t, for_each: plates, require: "item.thickness >= 10 [mm]"}}
          - {{id: u, for_each: plates, {unmet}}}
    """)
    found, members = size(command, desk.vessel(PANEL), rules, "--advisories")
    assert (found, members["p"]["new"], members["p"]["outcome"]) == (status, "10 mm", outcome)


def test_no_failing_size_is_written_for_a_member_that_had_none(command, desk):
    vessel, variant = desk.vessel("plates: [{name: a, needs: 500 mm}]"), desk.folder / "sized.yaml"
    status, members = size(command, vessel, desk.ruleset(PLATES), "--write", variant)
    assert (status, members["a"]["new"], members["a"]["outcome"]) == (1, None, "impossible")
    assert "thickness" not in variant.read_text(encoding="utf-8")


def test_the_hull_girder_gets_its_steel_in_the_flanges(command, desk):
    # With sides of 4 mm, W = (20 t + 2 * 0.004 * 10 / 6) * 10 = 2.133 m3 at t = 10 mm.
    rules = rules_of(
        desk,
        ("plates", "true", "item.thickness >= 4 [mm]"),
        ("sections", "true", "min(item.modulus_deck, item.modulus_keel) >= 2.13 [m^3]"),
    )
    vessel = desk.vessel("""
        particulars: {depth: 10 m}
        plates:
          columns: [name, "thickness [mm]"]
          rows: [[bottom, 12], [side, 12], [deck, 12]]
        sections:
          - name: mid
            parts:
              - {y1: -10 m, z1: 0 m, y2: 10 m, z2: 0 m, plate: bottom}
              - {y1: -10 m, z1: 10 m, y2: 10 m, z2: 10 m, plate: deck}
              - {y1: 10 m, z1: 0 m, y2: 10 m, z2: 10 m, plate: side, count: 2}
    """)
    _, members = size(command, vessel, rules)
    assert [each["new"] for each in members.values()] == ["10 mm", "4 mm", "10 mm"]


def test_tied_plates_grow_together_for_a_shared_rule(command, desk):
    rules = desk.ruleset(f"""{GIRDER}
      - id: step
        for_each: {{a: plates, b: plates}}
        require: a.thickness - b.thickness <= 0.1 [mm]
    """)
    vessel = desk.vessel("""
        plates: [{name: a, width: 2 m, thickness: 5 mm}, {name: b, width: 1 m, thickness: 5 mm}]
    """)
    status, members = size(command, vessel, rules)
    assert (status, [each["new"] for each in members.values()]) == (0, ["10 mm"] * 2)


@pytest.mark.parametrize(
    "rule",
    [
        """for_each: stiffeners, when: 'item.plate.thickness >= 6 [mm]',
          require: 'item.section_modulus >= 50 [cm^3]'""",
        """for_each: plates,
          require: [{when: 'item.thickness >= 6 [mm]', require: 'item.thickness >= 5 [mm]'}]""",
        """when: 'max(p.thickness for p in plates) >= 6 [mm]',
          require: 'sum(p.thickness for p in plates) >= 5 [mm]'""",
    ],
    ids=["another member's", "one limit", "the vessel's"],
)
def test_a_plate_is_not_thinned_to_switch_a_demand_off(command, desk, rule):
    least = "{id: t, for_each: plates, require: 'item.thickness >= 4 [mm]'}"
    rules = desk.ruleset(f"rules: [{least}, {{id: r, {rule}}}]")
    assert size(command, desk.vessel(PANEL), rules)[1]["p"]["new"] == "6 mm"


def test_the_verdict_rests_on_no_size_that_is_not_written(command, desk):
    rules = desk.ruleset("rules: [{id: r, require: 'sum(p.thickness for p in plates) >= 2 [mm]'}]")
    ran = command("size", desk.vessel("plates: [{name: a}]"), "-r", rules, "--format", "json")
    assert ran.json["verdict"] == "incomplete"


def test_an_open_rule_holds_a_plate_also_where_whole_checks_are_needed(command, desk):
    rules = rules_of(
        desk,
        ("plates", "true", "item.thickness >= 4 [mm]"),
        ("stiffeners", "true", "item.plate.thickness >= item.span / 100"),
    )
    accepted = "{ruleset: house, rule: r0, subject: p, by: a, reference: b, reason: c,"
    vessel = desk.vessel(f"{PANEL}    accepted: [{accepted} actual: 1 mm, required: 4 mm}}]")
    member = size(command, vessel, rules)[1]["p"]
    assert (member["new"], member["why"]) == ("8 mm", "house r1 is missing-data")
