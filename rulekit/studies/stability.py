"""The stability of each loading condition, as the rules would read it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rulekit.analysis.section import Array
from rulekit.analysis.stability import Stability
from rulekit.facts import weighing
from rulekit.facts.afloat import ByHull, afloat
from rulekit.facts.column import MISSING
from rulekit.facts.gaps import lacks
from rulekit.facts.ship import ship_of
from rulekit.facts.tables import Facts, Table
from rulekit.facts.tanks import Contents
from rulekit.problems import Problem, Refusal, Unanswered
from rulekit.vessel.load import Vessel
from rulekit.vessel.schema import built_in

SIDES = {"starboard": 1, "port": -1}

_NEEDED = ("gz", "gm")
_FIELDS = (
    *_NEEDED,
    *"displacement lcg tcg kg draught draught_aft draught_fore flooding_angle".split(),
    *"deck_immersion_angle windage_area windage_lever".split(),
)
# The slope of a table in steps of 10 degrees, rounded to centimetres, is no closer to GM.
_SLOPE_MARGIN, _SLOPE_SHARE = 0.05, 0.1


@dataclass
class Righting:
    """Heels run toward `side`. A figure that is not known is absent."""

    name: str
    figures: dict[str, Any]
    side: int
    curve: tuple[Array, Array]  # in full
    heels: Array
    levers: Array
    capsizes: bool
    stability: Stability | None = None  # if the hull gave the curve
    contents: list[Contents] = field(default_factory=list)


class StabilityStudy:
    def __init__(self, vessel: Vessel) -> None:
        self.ship = ship_of(vessel)
        self.table = Facts(vessel, built_in()).root.child("conditions")
        self.conditions: list[Righting] = []
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    def add(self, row: int, heels: Array, side: int = 0) -> None:
        """`side` is 0 for the worse one."""
        figures = {}
        for name in _FIELDS:
            if not (flags := (column := self.table.column(name)).flags_at(row)):
                figures[name] = column.values[row]
            elif name in _NEEDED or flags != MISSING:
                self._note(_why(self.table, name, row))
        if "gz" in figures:
            try:
                self.conditions.append(self._righting(row, figures, heels, side))
            except Refusal as refusal:
                self._note(self.ship.refused(row, refusal).problem)
            except Unanswered as failure:
                self._note(failure.problem)

    def _note(self, problem: Problem) -> None:
        self.problems += [problem] * (problem not in self.problems)

    def _righting(self, row: int, figures: dict[str, Any], heels: Array, side: int) -> Righting:
        condition, state = self.ship.condition(row), afloat(self.ship, row)
        angles, levers = map(np.array, figures.pop("gz"))
        stability = state.stability if isinstance(state, ByHull) and not condition.gz else None
        worse = stability.side if stability else -1 if figures.get("tcg", 0) > 0 else 1
        rest = _angle_of_rest(angles, levers)
        if stability:
            rest = None if stability.rest is None else abs(float(stability.rest.heel[0]))
        if not stability or condition.gm is not None:
            self._compare_slope(row, figures.get("gm"), angles, levers)
        if (side := side or worse) != worse and angles[0] < 0:
            angles, levers = -angles[::-1], -levers[::-1]
        if stability:
            shown = side * stability.at(heels, side).lever
            shown[np.abs(shown) < 1e-10] = 0
        else:
            heels = heels[(heels >= angles[0] - 1e-9) & (heels <= angles[-1] + 1e-9)]
            shown = np.interp(heels, angles, levers)
        figures |= dict(_features(angles, levers)) | {"list": rest and worse * rest}
        if "draught_aft" in figures and "draught_fore" in figures:
            figures["trim"] = figures["draught_aft"] - figures["draught_fore"]
        contents = []
        if condition.weights is not None and condition.kg is None and "kg" in figures:
            figures["free_surface_rise"] = weighing.free_surface_rise(self.ship, row)
            contents = self.ship.tanks.contents(row)
        capsizes = rest is None and angles[-1] > np.pi / 2 - 1e-6
        curve = angles, levers
        return Righting(
            condition.name, figures, side, curve, heels, shown, capsizes, stability, contents
        )

    def _compare_slope(self, row: int, gm: float | None, angles: Array, levers: Array) -> None:
        step = np.radians(1)
        if gm is None or angles[0] > 0 or angles[-1] < step:
            return
        slope = float(np.diff(np.interp([0, step], angles, levers))[0] / np.sin(step))
        if abs(slope - gm) > _SLOPE_MARGIN + _SLOPE_SHARE * abs(gm):
            records = self.table.records
            message = (
                f"{records.label(row)}: GM is {gm:.3f} m, which disagrees with the slope of GZ,"
                f" {slope:.3f} m"
            )
            remedy = "check that both are for the same KG, and that KM and KN are of the same hull"
            self.warnings.append(records.nodes[row].problem(message, remedy))


def _angle_of_rest(angles: Array, levers: Array) -> float | None:
    rising = np.flatnonzero((levers[:-1] <= 0) & (levers[1:] > 0) & (angles[:-1] >= 0))
    if not len(rising):
        return None
    pair = slice(rising[0], rising[0] + 2)
    rest = float(np.interp(0, levers[pair], angles[pair]))
    return rest if rest <= np.pi / 2 else None


def _features(angles: Array, levers: Array) -> Iterator[tuple[str, float]]:
    """The greatest lever and the vanishing angle, if the curve shows them."""
    angles, levers = angles[angles >= 0], levers[angles >= 0]
    if not (is_positive := levers > 1e-9).any() or angles[np.argmax(is_positive)] > np.pi / 2:
        return
    falls = np.flatnonzero(is_positive[:-1] & ~is_positive[1:])
    top = int(np.argmax(levers[: falls[0] + 1] if len(falls) else levers))
    if top < len(levers) - 1:
        yield from (("gz_max", levers[top]), ("gz_max_angle", angles[top]))
    if len(falls):
        pair = [falls[0] + 1, falls[0]]
        yield "vanishing_angle", float(np.interp(0, levers[pair], angles[pair]))


def _why(table: Table, path: str, row: int) -> Problem:
    failures = list(_failures(table, path, row))
    if error := next((each for each in failures if not each.missing), None):
        return error.problem
    node = table.records.nodes[row]
    problem = lacks([(node, label) for each in failures for label in each.missing]).problem
    if not table.origin(path, row).method:
        return node.problem(problem.message, "state it, or give the vessel a `hull` or `booklet`")
    return problem


def _failures(table: Table, path: str, row: int) -> Iterator[Unanswered]:
    origin = table.origin(path, row)
    needs = [(t, p, r) for t, p, r in origin.needs if t.column(p).flags_at(r)]
    if origin.failure:
        yield origin.failure
    elif needs:
        yield from (failure for need in needs for failure in _failures(*need))
    elif table.column(path).flags_at(row) == MISSING:
        yield lacks([(table.records.nodes[row], origin.label)])
    else:
        yield Unanswered(table.records.nodes[row].problem(f"{origin.label} has no sound value"))
