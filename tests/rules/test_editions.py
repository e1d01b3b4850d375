import pytest
from support import only

import rulekit


@pytest.fixture(autouse=True)
def _library(desk, monkeypatch):
    desk.write(
        "lib/book/1966/ruleset.yaml",
        """
        id: book
        edition: 1966
        dated_by: contract_date
        in_force_from: 1968-07-21
        scope: [{require: B <= 20 * metre, says: Narrow ships}]
        not_covered: [welds]
        symbols:
          metre:
            formula: 1 [m]
            unit: m
          B: {read: particulars.breadth, unit: m}
          least: {formula: 5, unit: m, empirical: true}
        """,
    )
    desk.write(
        "lib/book/1966/1-hull.yaml",
        """
        chapter: Hull
        rules:
          - id: breadth
            clause: 1.10
            require: B >= least
            examples: [{given: {B: 6 m}, status: pass}]
          - {id: rivets, survey: true}
        """,
    )
    desk.write(
        "lib/book/2005/ruleset.yaml",
        """
        id: book
        edition: 2005
        extends: book@1966
        dated_by: contract_date
        in_force_from: 2005-01-01
        symbols:
          least: {formula: 9}
        rules:
          - {id: rivets, remove: true}
        """,
    )
    monkeypatch.setenv("RULEKIT_PATH", str(desk.folder / "lib"))


def check(desk, ruleset, date="null", breadth="8 m"):
    vessel = desk.vessel(
        f"contract_date: {date}\nkeel_laid: 2020-01-01\nparticulars: {{breadth: {breadth}}}"
    )
    return rulekit.check(rulekit.load_vessel(vessel), rulekit.load_ruleset(ruleset))


@pytest.mark.parametrize(
    ("ruleset", "date", "edition", "verdict", "why"),
    [
        ("book", "2004-12-31", "1966", "pass", "in force on the vessel's contract_date"),
        ("book", "2005-01-01", "2005", "fail", "in force on the vessel's contract_date"),
        (
            "book",
            "null",
            "2005",
            "fail",
            "the newest edition, since the vessel states no contract_date",
        ),
        ("book@1966", "2020-01-01", "1966", "pass", "asked for by name"),
        ("book", "1950-01-01", "1966", "incomplete", "no edition is in force"),
    ],
)
def test_the_edition_is_chosen_and_explained(desk, ruleset, date, edition, verdict, why):
    report = check(desk, ruleset, date)
    chosen = report.assessments[0].chosen
    assert (chosen.edition.edition, report.verdict) == (edition, verdict)
    assert why in chosen.why


def test_a_date_that_no_edition_covers_keeps_its_figures(desk):
    result = only(check(desk, "book", "1950-01-01"), "breadth")
    assert (result.status, result.required.m) == ("out-of-scope", 5)
    assert "1950-01-01" in result.reason


def test_an_edition_states_only_what_changed(desk):
    (result,) = check(desk, "book@2005").results
    assert (result.rule, result.clause, result.required.m_as("m")) == ("breadth", "1.10", 9)


def test_editions_are_found_by_path_too(desk, monkeypatch):
    monkeypatch.delenv("RULEKIT_PATH")
    assert rulekit.load_ruleset(desk.folder / "lib/book").editions == ("1966", "2005")
    assert check(desk, desk.folder / "lib/book/2005").verdict == "fail"


def test_a_house_ruleset_cannot_widen_the_scope(desk):
    house = desk.ruleset("""
        extends: book@1966
        scope: [{require: B > 0}]
        not_covered: [paint]
        rules:
          - {id: breadth, require: B >= 2 * least}
        """)
    assert only(check(desk, house), "breadth").required.m == 10
    assert only(check(desk, house, breadth="30 m"), "breadth").status == "out-of-scope"
    assert rulekit.load_ruleset(house).newest.spec.not_covered == ["welds", "paint"]


@pytest.mark.parametrize(
    ("date", "verdict"),
    [("1999-01-01", "pass"), ("2010-01-01", "fail"), ("1950-01-01", "incomplete")],
)
def test_the_date_chooses_what_a_house_ruleset_extends(desk, date, verdict):
    report = check(desk, desk.ruleset("extends: book"), date)
    assert report.verdict == verdict
    assert "extends book@" in report.assessments[0].chosen.why


def test_an_inherited_example_does_not_vouch_for_a_changed_formula(command):
    old, new = command("rules", "test", "book", "--format", "json").json["rulesets"]
    assert (old["examples"], old["gaps"]) == (1, [])
    assert (new["examples"], new["failures"], len(new["gaps"])) == (0, [], 1)


def test_the_fingerprint_follows_every_file(desk):
    before = rulekit.load_ruleset("book").newest.sha256
    chapter = desk.folder / "lib/book/1966/1-hull.yaml"
    chapter.write_text(chapter.read_text().replace(">=", ">"))
    assert rulekit.load_ruleset("book").newest.sha256 != before


@pytest.mark.parametrize(
    ("name", "remedy"),
    [("bok", 'did you mean "book"'), ("book@1999", "1966, 2005"), ("no/such.yaml", "path")],
)
def test_an_unknown_ruleset(name, remedy):
    with pytest.raises(rulekit.InputError, match=remedy):
        rulekit.load_ruleset(name)


def test_a_cycle_of_extends(desk):
    desk.ruleset("extends: rules.yaml", "other.yaml")
    assert "cycle" in str(desk.ruleset_error("extends: other.yaml"))
