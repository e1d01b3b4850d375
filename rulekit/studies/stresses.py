"""Bending and shear stress at each described section, and its safety factors."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rulekit.facts.tables import Facts
from rulekit.studies.strength import Case, Strength
from rulekit.vessel.schema import built_in

FIBRES = ("deck", "keel", "top")
_NO_STRESS = 1e3  # Pa; a factor over less is rounding noise


class Section(NamedTuple):
    """NaN stands for what the vessel does not give."""

    name: str
    aft: float
    fore: float
    moduli: tuple[float, ...]  # by fibre; negative below the neutral axis
    shear_area: float  # inertia * thickness / first moment
    yield_strength: float
    tensile_strength: float
    fatigue_limit: float
    notch_factor: float


class Stress(NamedTuple):
    """Tension is positive. Along an extent, `x` is where the moment is greatest."""

    section: Section
    x: float
    moment: float
    shear: float
    bending: tuple[float, ...]
    shear_stress: float

    @property
    def greatest(self) -> float:
        """Known only if both deck and keel are."""
        sizes = np.abs(self.bending)
        return float(np.nan if np.isnan(sizes[:2]).any() else np.nanmax(sizes))


class Safety(NamedTuple):
    section: Section
    condition: str
    case: Case  # with the greatest stress
    stress: float
    static_factor: float
    amplitude: float
    mean: float
    fatigue_factor: float


def sections_of(strength: Strength) -> list[Section]:
    table = Facts(strength.vessel, built_in()).root.child("sections")
    rows = np.arange(table.size)

    def read(*paths: str) -> list[np.ndarray]:
        columns = (table.follow(path, rows) for path in paths)
        return [np.where(np.equal(column.flags, 0), column.values, np.nan) for column in columns]

    x, aft, fore, inertia, thickness, first_moment = read(
        "x", "aft", "fore", "inertia", "shear_thickness", "first_moment"
    )
    moduli = np.array(read(*(f"modulus_{fibre}" for fibre in FIBRES))).T * (1, -1, 1)
    strengths = read(
        "material.yield_strength",
        "material.tensile_strength",
        "material.fatigue_limit",
        "notch_factor",
    )
    return [
        Section(
            table.records.names[n],
            np.fmin(x[n], aft[n]),
            np.fmax(x[n], fore[n]),
            tuple(moduli[n]),
            inertia[n] * thickness[n] / first_moment[n],
            *(each[n] for each in strengths),
        )
        for n in rows
    ]


def stress_at(section: Section, case: Case) -> Stress:
    inside = (case.x >= section.aft - 1e-9) & (case.x <= section.fore + 1e-9)
    x = np.r_[section.aft, case.x[inside], section.fore]
    if case.loads and inside.any():  # an extent may run on past the hull
        x = x.clip(case.x[0], case.x[-1])

    def along(curve: np.ndarray | None) -> np.ndarray:
        if curve is None:
            return np.full(len(x), np.nan)
        ends = np.interp(x[[0, -1]], case.x, curve, np.nan, np.nan)
        return np.concatenate([ends[:1], curve[inside], ends[1:]])

    moments, shears = along(case.moment), along(case.shear)
    at, shear = np.argmax(np.abs(moments)), shears[np.argmax(np.abs(shears))]
    bending = tuple(moments[at] / modulus for modulus in section.moduli)
    return Stress(section, x[at], moments[at], shear, bending, shear / section.shear_area)


def safety_factors(strength: Strength, sections: Sequence[Section]) -> Iterator[Safety]:
    """For each condition, over all of its cases. Fatigue follows the Goodman line."""
    by_condition: dict[str, list[Case]] = {}
    for case in [*strength.cases, *(case for each in strength.envelopes for case in each.cases)]:
        by_condition.setdefault(case.condition, []).append(case)
    for section in sections:
        for condition, cases in by_condition.items():
            stresses = [stress_at(section, case) for case in cases]
            worst = int(np.argmax([stress.greatest for stress in stresses]))
            stress = stresses[worst].greatest
            # Along an extent, fatigue is judged where the stress is greatest.
            place = section._replace(aft=stresses[worst].x, fore=stresses[worst].x)
            moments = np.array([stress_at(place, case).moment for case in cases])
            with np.errstate(all="ignore"):
                cycle = moments * stress / abs(stresses[worst].moment)
                amplitude, mean = np.ptp(cycle) / 2, abs(cycle.max() + cycle.min()) / 2
                used = (
                    section.notch_factor * amplitude / section.fatigue_limit
                    + mean / section.tensile_strength
                )
                fatigue = 1 / used if len(cases) > 1 else np.nan
                static = float(section.yield_strength / np.float64(stress))
            if stress < _NO_STRESS:
                static = fatigue = np.nan
            yield Safety(section, condition, cases[worst], stress, static, amplitude, mean, fatigue)
