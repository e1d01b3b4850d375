"""Longitudinal strength, as text and as JSON."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from rulekit.report.figures import Figure, Record, add_figures, figures_record, quantity_record
from rulekit.report.page import Page
from rulekit.studies.strength import Case, Envelope, Strength
from rulekit.studies.stresses import FIBRES, Safety, Stress, safety_factors, sections_of, stress_at

_CURVES = (
    Figure("x", "x", "m", 2),
    Figure("shear", "Shear", "kN", 0),
    Figure("moment", "Moment", "kN*m", 0),
)
_PEAKS = (
    Figure("peak_moment", "Moment", "kN*m", 0),
    Figure("peak_moment_x", "at x", "m", 2),
    Figure("midship_moment", "Amidships", "kN*m", 0),
    Figure("peak_shear", "Shear", "kN", 0),
    Figure("peak_shear_x", "at x", "m", 2),
)
_ATTITUDE = (
    Figure("draught", "Draught", "m"),
    Figure("trim", "Trim", "m"),
    Figure("pitch", "Pitch", "deg", 2),
    Figure("mass", "Mass", "t", 1),
    Figure("lcg", "LCG", "m"),
)
_MOTION = (
    Figure("buoyancy", "Buoyancy", "t", 1),
    Figure("heave_acceleration", "Heave", "m/s2", 2),
    Figure("pitch_acceleration", "Bow up", "rad/s2"),
)
_STRESSES = (
    *(Figure(f"stress_{fibre}", fibre.capitalize(), "N/mm2", 1) for fibre in FIBRES),
    Figure("shear_stress", "Shear", "N/mm2", 1),
)
_SAFETY = (
    Figure("stress", "Greatest", "N/mm2", 1),
    Figure("static_factor", "Static", "", 2),
    Figure("amplitude", "Amplitude", "N/mm2", 1),
    Figure("mean", "Mean", "N/mm2", 1),
    Figure("fatigue_factor", "Fatigue", "", 2),
)
_EXTREMES = (
    ("hogging", "moment", 1),
    ("sagging", "moment", -1),
    ("positive_shear", "shear", 1),
    ("negative_shear", "shear", -1),
)


def _case_values(strength: Strength, case: Case) -> dict[str, Any]:
    values: dict[str, Any] = {"x": case.x, "shear": case.shear, "moment": case.moment}
    for name in ("moment", "shear"):
        if (curve := values[name]) is not None:
            at = np.argmax(np.abs(curve))
            values |= {f"peak_{name}": curve[at], f"peak_{name}_x": case.x[at]}
    length = strength.ship.datum.length
    if case.loads:
        aft, fore = strength.ship.datum.ends(strength.ship.hull)
        values = case.loads._asdict() | values | {"trim": (fore - aft) * np.tan(case.loads.pitch)}
        length = aft + fore
    if length:
        values["midship_moment"] = np.interp(length / 2, case.x, case.moment, np.nan, np.nan)
    return values


def _stress_values(stress: Stress) -> dict[str, Any]:
    return stress._asdict() | {
        f"stress_{f}": s for f, s in zip(FIBRES, stress.bending, strict=True)
    }


def strength_record(strength: Strength) -> Record:
    sections = sections_of(strength)

    def case_record(case: Case) -> Record:
        wave = case.request and case.request.wave
        return {
            "name": case.name or None,
            "condition": case.condition,
            "wave": case.wave,
            "stated": case.loads is None,
            "wave_length": quantity_record(wave and wave.length, "m"),
            "wave_height": quantity_record(wave and wave.height, "m"),
            "wave_form": wave and wave.form,
            "smith": wave and wave.has_smith,
            "crest": quantity_record(case.crest, "m"),
            **figures_record(
                (*_ATTITUDE, *_MOTION, *_PEAKS, *_CURVES), _case_values(strength, case)
            ),
            "sections": [
                {"name": section.name}
                | figures_record((*_CURVES, *_STRESSES), _stress_values(stress_at(section, case)))
                for section in sections
            ],
        }

    return {
        "method": "legacy" if strength.is_legacy else "exact",
        "cases": [case_record(case) for case in strength.cases],
        "envelopes": [_envelope_record(envelope) for envelope in strength.envelopes],
        "safety": [
            {"section": each.section.name, "condition": each.condition, "case": each.case.label}
            | figures_record(_SAFETY, each._asdict())
            for each in safety_factors(strength, sections)
        ],
    }


def _extremes(envelope: Envelope) -> Iterator[tuple[str, Figure, Case, float, float]]:
    for name, curve, sign in _EXTREMES:
        yield name, _CURVES[2 if curve == "moment" else 1], *envelope.governing(curve, sign)


def _envelope_record(envelope: Envelope) -> Record:
    record: Record = {"condition": envelope.condition, "positions": len(envelope.cases)}
    for name, figure, case, x, value in _extremes(envelope):
        record[name] = {
            "wave": case.wave,
            "crest": quantity_record(case.crest, "m"),
            "x": quantity_record(x, "m"),
            "value": quantity_record(value, figure.unit),
        }
    record["x"] = quantity_record(envelope.cases[0].x, "m")
    for figure in _CURVES[1:]:
        for bound, values in zip(("min", "max"), envelope.bounds(figure.key), strict=True):
            record[f"{figure.key}_{bound}"] = quantity_record(values, figure.unit)
    return record


def add_strength(page: Page, strength: Strength) -> None:
    method = ", by the legacy station method" * strength.is_legacy
    page.add(f"Longitudinal strength of {strength.vessel.name}{method}", style="bold")
    page.add("Hogging, tension and trim by the stern are positive.")
    requests = [case.request for case in strength.cases if case.request]
    for wave in dict.fromkeys(request.wave for request in requests if request.wave):
        smith = ", with the Smith correction" * wave.has_smith
        page.add(f"Wave: a {wave.form} {wave.length:g} m long and {wave.height:g} m high{smith}.")
    labels = [case.label + " (stated)" * (case.loads is None) for case in strength.cases]
    rows = [_case_values(strength, case) for case in strength.cases]
    if rows:
        page.heading("Greatest loads")
        add_figures(page, _PEAKS, rows, labels)
    if requests:
        page.heading("Attitude")
        is_moving = any(r.pitch is not None or r.buoyancy or strength.is_legacy for r in requests)
        add_figures(page, _ATTITUDE + _MOTION * is_moving, rows, labels)
        if any(case.loads and case.loads.draught < 0 for case in strength.cases):
            page.add("The draught is that of the still-water plane, which a wave lifts her above.")
    for envelope in strength.envelopes:
        page.heading(
            f"Envelope of {envelope.condition}, over {len(envelope.cases)} crest positions"
        )
        for name, figure, case, x, value in _extremes(envelope):
            what = name.replace("_", " ").capitalize()
            place = f"  at x = {x:.2f} m, with the {case.wave}" * (figure.of(value) != "0")
            page.add(f"{what:<15}{figure.with_unit(value):>18}{place}", 2)
    sections = sections_of(strength)
    for section in sections if rows else ():
        page.heading(f"Stresses at {section.name}")
        stresses = [_stress_values(stress_at(section, case)) for case in strength.cases]
        add_figures(page, (_CURVES[0], _CURVES[2], *_STRESSES), stresses, labels)
    _add_safety(page, list(safety_factors(strength, sections)))


def _add_safety(page: Page, factors: list[Safety]) -> None:
    if factors:
        page.heading("Safety factors, over each condition's cases")
        labels = [f"{each.section.name}, {each.condition}" for each in factors]
        add_figures(page, _SAFETY, [each._asdict() for each in factors], labels)
        if any(np.isnan(each.fatigue_factor) for each in factors):
            page.add(
                "A dash lacks an input, or a stress. Fatigue needs two cases, the section's"
                " notch_factor, and its material's fatigue_limit and tensile_strength.",
                hang=0,
            )
