"""Reads a stability booklet's tables: straight between displacements, and never beyond them."""

from typing import TYPE_CHECKING

import numpy as np

from rulekit.analysis.hydrostatics import SEA_WATER
from rulekit.analysis.section import Array
from rulekit.facts.gaps import lacks
from rulekit.problems import Refusal, Unanswered
from rulekit.vessel.schema import built_in
from rulekit.vessel.stability import Booklet

if TYPE_CHECKING:
    from rulekit.facts.ship import Ship

_ROUNDING = 1e-4  # of a displacement, within which it is the table's own


class Tables:
    """Masses are those of the ship in water of the given density."""

    def __init__(self, ship: "Ship") -> None:
        self.ship = ship
        booklet = ship.vessel.model.booklet or Booklet.model_construct()
        self.density = booklet.water_density or SEA_WATER
        self.rows = booklet.hydrostatics or []
        self.curves: dict[float, dict[float, float]] = {}
        for name, keys in (
            ("hydrostatics", [(row.displacement,) for row in self.rows]),
            ("cross_curves", [(e.displacement, e.heel) for e in booklet.cross_curves or ()]),
        ):
            seen: dict[tuple[float, ...], int] = {}
            if twice := next((n for n, key in enumerate(keys) if seen.setdefault(key, n) < n), 0):
                node = ship.vessel.records.child(f"booklet.{name}", built_in()).nodes[twice]
                raise Unanswered(node.problem(f"booklet.{name} repeats an entry", "keep one"))
        for entry in booklet.cross_curves or ():
            self.curves.setdefault(entry.displacement, {0.0: 0.0})[entry.heel] = entry.kn

    def figure(self, name: str, mass: float, density: float) -> float:
        by_mass = {row.displacement: getattr(row, name) for row in self.rows}
        shares = self._shares("hydrostatics", sorted(by_mass), mass, density)
        if any(by_mass[each] is None for each in shares):
            raise lacks([(self.ship.root["booklet"], f"booklet.hydrostatics[].{name}")])
        return float(sum(share * by_mass[each] for each, share in shares.items()))

    def cross_curve(self, mass: float, density: float) -> tuple[Array, Array]:
        """As far as both neighbouring rows go."""
        shares = self._shares("cross_curves", sorted(self.curves), mass, density)
        end = min(max(self.curves[each]) for each in shares)
        heels = np.array(sorted({h for each in shares for h in self.curves[each] if h <= end}))
        if len(heels) < 2:
            raise Refusal("booklet.cross_curves has no heel but 0", "add the other heels")
        levers = np.zeros(len(heels))
        for each, share in shares.items():
            levers += share * np.interp(heels, *np.array(sorted(self.curves[each].items())).T)
        return heels, levers

    def _shares(
        self, name: str, masses: list[float], mass: float, density: float
    ) -> dict[float, float]:
        if not masses:
            raise lacks([(self.ship.root, f"booklet.{name}")])
        mass *= self.density / density
        if abs((nearest := min(masses, key=lambda m: abs(m - mass))) / mass - 1) <= _ROUNDING:
            return {nearest: 1.0}
        if not masses[0] < mass < masses[-1]:
            raise Refusal(
                f"{mass / 1e3:,.1f} t in the booklet's water is outside booklet.{name},"
                f" which runs from {masses[0] / 1e3:,.1f} to {masses[-1] / 1e3:,.1f} t",
                "extend the table; it is never extrapolated",
            )
        after = int(np.searchsorted(masses, mass))
        share = (mass - masses[after - 1]) / (masses[after] - masses[after - 1])
        return {masses[after - 1]: 1 - share, masses[after]: share}
