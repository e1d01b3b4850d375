"""Reads a stability booklet's tables: straight between displacements, and never beyond them."""

from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from rulekit.analysis.section import Array
from rulekit.facts.gaps import lacks
from rulekit.problems import Refusal, Unanswered
from rulekit.vessel.particulars import SEA_WATER
from rulekit.vessel.schema import built_in
from rulekit.vessel.stability import Booklet

if TYPE_CHECKING:
    from rulekit.facts.ship import Ship

_ROUNDING = 1e-4  # of a displacement, within which it is the table's own
_NO_LEVER = 0.005  # m
_MOST_SLOPE = 1.25  # times KM; a wall-sided ship has less than 1.07 by 20 degrees
_WIDEST_STEP, _STEPS_UNTIL = np.radians(20.01), np.radians(39.99)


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
                raise self._fault(name, twice, "repeats an entry", "keep one")
        self._check_draughts()
        for n, entry in enumerate(booklet.cross_curves or ()):
            if abs(entry.kn) > self._most_kn(entry.heel):
                cause = (
                    f"has a KN of {entry.kn:g} m at {np.degrees(entry.heel):g} deg,"
                    " which a ship of this size cannot have"
                )
                raise self._fault("cross_curves", n, cause, "check the value and its unit")
            curve = self.curves.setdefault(entry.displacement, {0.0: 0.0})
            curve[entry.heel] = entry.kn if entry.heel else 0.0

    def _fault(self, name: str, row: int, cause: str, remedy: str) -> Unanswered:
        node = self.ship.vessel.records.child(f"booklet.{name}", built_in()).nodes[row]
        return Unanswered(node.problem(f"booklet.{name} {cause}", remedy))

    def _check_draughts(self) -> None:
        rows = sorted((r.displacement, r.draught, n) for n, r in enumerate(self.rows) if r.draught)
        for (_, lighter, _), (_, heavier, n) in pairwise(rows):
            if heavier < lighter:
                cause = "has a draught that falls as the displacement rises"
                raise self._fault("hydrostatics", n, cause, "check this row and its neighbours")

    def _most_kn(self, heel: float) -> float:
        """B lies inside the breadth, and under twice the depth even with a superstructure."""
        breadth, depth = self.ship.particulars.breadth, self.ship.particulars.depth
        if not heel or not breadth:
            return np.inf if heel else _NO_LEVER
        return float(breadth / 2 * abs(np.cos(heel)) + 2 * (depth or breadth) * np.sin(heel))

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
            own, kn = np.array(sorted(self.curves[each].items())).T
            for n in np.flatnonzero((np.diff(own) > _WIDEST_STEP) & (own[:-1] < _STEPS_UNTIL)):
                raise Refusal(
                    f"booklet.cross_curves has no KN between {np.degrees(own[n]):g} and"
                    f" {np.degrees(own[n + 1]):g} deg at {each / 1e3:,.1f} t",
                    "add the heels between, in steps of 10 deg or less",
                )
            levers += share * np.interp(heels, own, kn)
        self._check_slope(float(levers[1] / np.sin(heels[1])), mass, density)
        return heels, levers

    def _check_slope(self, implied: float, mass: float, density: float) -> None:
        """A small difference from KM is only warned of, but this one is a slip."""
        try:
            km = self.figure("km", mass, density)
        except (Refusal, Unanswered):
            return
        if implied > _MOST_SLOPE * km:
            raise Refusal(
                f"booklet.cross_curves implies a KM of {implied:.2f} m, but"
                f" booklet.hydrostatics has {km:.2f} m",
                "check the units and the heels of both",
            )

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
