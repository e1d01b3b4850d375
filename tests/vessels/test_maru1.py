"""The purse seiner against the figures of its thesis, recomputed where the thesis slips."""

import pytest
from support import MARU1, only

import rulekit


@pytest.fixture(scope="module")
def report():
    return rulekit.check(rulekit.load_vessel(MARU1), rulekit.load_ruleset("gl-fishing"))


@pytest.mark.parametrize(
    ("symbol", "subject", "expected", "unit", "tolerance"),
    [
        ("p0", None, 10.129, "kN/m^2", 0.001),
        ("pB", "bottom plating", 48.565, "kN/m^2", 0.001),
        ("ps", "side plating", 12.839, "kN/m^2", 0.001),
        ("pD", "deck plating", 8.559, "kN/m^2", 0.001),
        ("W_min", "midship", 124_809, "cm^3", 1),
        ("section_area", "midship", 3489.32, "cm^2", 0.1),
        ("section_neutral_axis", "midship", 221.878, "cm", 0.01),
        ("section_inertia", "midship", 121_449_188, "cm^4", 1000),
        ("modulus_deck", "midship", 456_366, "cm^3", 300),
        ("modulus_keel", "midship", 547_370, "cm^3", 300),
    ],
)
def test_values(report, symbol, subject, expected, unit, tolerance):
    (value,) = (v for v in report.values if (v.symbol, v.subject) == (symbol, subject))
    assert value.value.m_as(unit) == pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize(
    ("rule", "subject", "actual", "required", "unit", "status"),
    [
        ("bottom-plating", "bottom plating", 7.9375, 7.075, "mm", "pass"),
        ("side-plating", "side plating", 7.9375, 7.006, "mm", "pass"),
        ("deck-plating", "deck plating", 7.9375, 6.5, "mm", "pass"),
        ("centre-girder-depth", "centre girder", 975, 708.2, "mm", "pass"),
        ("side-keelson-web", "side girder", 7.9375, 6.64, "mm", "pass"),
        ("side-keelson-face-plate", "side girder", 7.9375, 14.2, "cm^2", "fail"),
        ("longitudinal-modulus", "bottom longitudinal 1", 61.10, 77.704, "cm^3", "fail"),
        ("longitudinal-modulus", "deck longitudinal 16", 18.20, 13.694, "cm^3", "pass"),
        # At its own z = 3.46 m the least side load, p0, governs: 0.8 * 0.5 * 4 * 10.129.
        ("longitudinal-modulus", "side longitudinal 13", 32.63, 16.207, "cm^3", "pass"),
    ],
)
def test_results(report, rule, subject, actual, required, unit, status):
    result = only(report, rule, subject)
    assert (result.actual.m_as(unit), result.required.m_as(unit)) == pytest.approx(
        (actual, required), abs=0.01
    )
    assert result.status == status


def test_the_modulus_at_the_top_of_the_camber(desk):
    ruleset = desk.ruleset("rules: [{id: top, for_each: sections, require: item.modulus_top > 0}]")
    report = rulekit.check(rulekit.load_vessel(MARU1), rulekit.load_ruleset(ruleset))
    assert only(report, "top").actual.m_as("cm^3") == pytest.approx(420_062, abs=300)


def test_the_only_failures_are_the_two_that_the_thesis_missed(report):
    failed = {r.subject for r in report.results if r.status == "fail" and not r.advisory}
    assert failed == {"side girder", *(f"bottom longitudinal {n}" for n in range(1, 9))}
    assert (report.verdict, report.counts["fail"]) == ("fail", 9)


def test_it_is_too_broad_for_section_5(report):
    result = only(report, "modulus-deck", "midship")
    assert result.status == "out-of-scope"
    assert "B / H = 2.04" in result.reason
    assert result.required.m_as("cm^3") == pytest.approx(124_809, abs=1)


def test_the_safer_side_pressure_is_given_beside_the_printed_one(report):
    # With a plus at z = 3.46 m: 8.9 + 10.129 * (0.5 + 3.46 / 8.7) = 17.993 kN/m2.
    result = only(report, "longitudinal-modulus.safer", "side longitudinal 13")
    assert (result.advisory, result.required.m_as("cm^3")) == (
        True,
        pytest.approx(28.789, abs=0.01),
    )


def test_every_input_of_a_trace_stands_on_the_line_that_it_names(report):
    steps = {step for result in report.results for step in result.trace if step.written}
    assert len(steps) > 100
    for step in steps:
        file, line = step.source.split(":")
        text = (MARU1.parent / file).read_text("utf-8").splitlines()[int(line) - 1]
        assert step.written in text or step.written.rpartition(" ")[0] in text
