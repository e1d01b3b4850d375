"""A planing hull over a range of speeds, by one method or several."""

from collections.abc import Sequence
from typing import NamedTuple

from rulekit.analysis.planing import Running
from rulekit.facts.gaps import lacks
from rulekit.facts.planing import LENGTH, LONG, SHORT, SPEED, STEPPED, Method, show_speed, solve
from rulekit.facts.tables import Facts
from rulekit.problems import Problem, Refusal
from rulekit.vessel.fields import node_at
from rulekit.vessel.load import Vessel
from rulekit.vessel.schema import built_in

METHODS = {method.key: method for method in (STEPPED, LONG, SHORT)}


class Row(NamedTuple):
    """Either an equilibrium, or why there is none."""

    speed: float
    running: Running | None
    gap: str = ""


class Sweep(NamedTuple):
    method: Method
    ignores_step: bool
    rows: list[Row]

    @property
    def title(self) -> str:
        return self.method.title + ", ignoring the step" * self.ignores_step


class PlaningStudy:
    def __init__(self, vessel: Vessel) -> None:
        self.vessel, self.table = vessel, Facts(vessel, built_in()).root
        root = vessel.records.nodes[0]
        self.node = node_at(root, "planing") or root
        columns = {path: self.table.column(path) for path in (*STEPPED.needs, LENGTH, SPEED)}
        self.inputs = {p: float(c.values[0]) for p, c in columns.items() if not c.flags_at(0)}
        self.greatest_speed = self.inputs.pop(SPEED, None)
        self.has_step = "planing.step.position" in self.inputs
        self.sweeps: list[Sweep] = []
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    @property
    def methods(self) -> list[Method]:
        """Those that suit the hull, the one that rules read first."""
        return [method for method in METHODS.values() if self.has_step or method is not STEPPED]

    def source(self, path: str) -> str:
        origin = self.table.origin(path, 0)
        source = "default" if origin.is_default else origin.method or "stated"
        labels = (origin.label, *(need for _, need, _ in origin.needs))
        return source + ", assumed" * any(map(self.vessel.assumptions.reason, labels))

    def add(self, method: Method, speeds: Sequence[float]) -> None:
        if absent := [(self.node, path) for path in method.needs if path not in self.inputs]:
            message = f"{method.title}: {lacks(absent).problem.message}"
            self.problems.append(self.node.problem(message, "add what is missing under `planing`"))
            return
        if LENGTH not in self.inputs and not self.sweeps:
            message = f"without {LENGTH}, nothing checks that the hull is as long as its wet keel"
            self.warnings.append(Problem(message, "state it"))
        rows = [self._row(method, speed) for speed in speeds]
        self.sweeps.append(sweep := Sweep(method, self.has_step and method is not STEPPED, rows))
        for gap in dict.fromkeys(row.gap for row in rows if row.gap):
            where = _listed([row.speed for row in rows if row.gap == gap])
            self.problems.append(Problem(f"{sweep.title} has no equilibrium at {where}: {gap}"))
        if outside := [row.speed for row in rows if row.running and row.running.outside]:
            message = f"{sweep.title} is outside its limits at {_listed(outside)}"
            self.warnings.append(Problem(message, "those rows are extrapolated, and each says why"))

    def _row(self, method: Method, speed: float) -> Row:
        try:
            return Row(speed, solve(method, self.inputs, speed))
        except Refusal as refusal:
            return Row(speed, None, refusal.cause)


def _listed(speeds: Sequence[float]) -> str:
    if len(speeds) > 4:
        return f"{len(speeds)} speeds from {show_speed(speeds[0])} to {show_speed(speeds[-1])}"
    return ", ".join(map(show_speed, speeds))
