"""Longitudinal strength: cases in still water and on waves, their envelopes, and stresses."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from rulekit.analysis.girder import Loads, Sea
from rulekit.analysis.hull import profile_of
from rulekit.analysis.legacy import station_loads
from rulekit.analysis.section import Array
from rulekit.analysis.waves import Wave
from rulekit.facts.gaps import lacks
from rulekit.facts.ship import Ship, ship_of
from rulekit.problems import Problem, Refusal, Unanswered, quoted
from rulekit.vessel.fields import Points
from rulekit.vessel.load import Vessel
from rulekit.vessel.loading import LoadCase
from rulekit.vessel.schema import built_in


class Request(NamedTuple):
    """One or more cases. A crest is a position, or "crest" or "trough" for what lies amidships."""

    row: int
    wave: Wave | None = None
    crests: tuple[float | str, ...] = ("still",)
    pitch: float | None = None
    buoyancy: float | None = None
    crest_height: float | None = None
    name: str = ""
    sweep: int = 0  # this many crest positions along one wave length, for an envelope


class Case(NamedTuple):
    """`loads` is None where the curves are stated; then `shear` may be too."""

    name: str
    condition: str
    wave: str
    x: Array
    moment: Array
    shear: Array | None
    loads: Loads | None = None
    request: Request | None = None
    crest: float | None = None

    @property
    def label(self) -> str:
        return self.name or f"{self.condition}, {self.wave}"


class Envelope(NamedTuple):
    condition: str
    cases: list[Case]

    def bounds(self, curve: str) -> tuple[Array, Array]:
        values = np.array([getattr(case, curve) for case in self.cases])
        return values.min(axis=0), values.max(axis=0)

    def governing(self, curve: str, sign: int) -> tuple[Case, float, float]:
        """The case with the greatest value (or with sign -1, the least), its x and that value."""
        values = np.array([getattr(case, curve) for case in self.cases])
        case, at = np.unravel_index(np.argmax(sign * values), values.shape)
        return self.cases[case], float(self.cases[case].x[at]), float(values[case, at])


@dataclass
class Strength:
    vessel: Vessel
    is_legacy: bool = False
    cases: list[Case] = field(default_factory=list)
    envelopes: list[Envelope] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @property
    def ship(self) -> Ship:
        return ship_of(self.vessel)

    def add(self, request: Request) -> None:
        try:
            cases = list(self._cases(request))
        except Unanswered as failure:
            self.problems += [failure.problem] * (failure.problem not in self.problems)
            return
        if request.sweep:
            self.envelopes.append(Envelope(cases[0].condition, cases))
        else:
            self.cases += cases

    def _cases(self, request: Request) -> Iterator[Case]:
        ship, row, wave = self.ship, request.row, request.wave
        condition = ship.condition(row)
        is_at_rest = wave is None and request.pitch is None and request.buoyancy is None
        if is_at_rest and (condition.moment_curve or condition.shear_curve):
            moment = condition.moment_curve or ship.along_ship(row, "moment")
            yield _stated(condition.name, moment, condition.shear_curve or self._own_shear(row))
            return
        ship.items(row)  # absent weights are named before an absent hull
        midship = ship.datum.midship(ship.hull)
        half = wave.length / 2 if wave else 0.0
        crests = request.crests
        if request.sweep:
            crests = tuple(
                (midship + np.linspace(-half, half, request.sweep, endpoint=False)).tolist()
            )
        places = [midship + half * (c == "trough") if isinstance(c, str) else c for c in crests]
        sea = Sea(ship.density(row), wave, request.pitch, request.buoyancy)
        if self.is_legacy:
            found = [self._by_stations(request, sea, place) for place in places]
        else:
            found = ship.loads(row, sea, places)
        for crest, place, loads in zip(crests, places, found, strict=True):
            title = crest if isinstance(crest, str) else f"crest at {crest:.2f} m"
            yield Case(
                request.name,
                condition.name,
                title,
                loads.x,
                loads.moment,
                loads.shear,
                loads,
                request,
                place if wave else None,
            )

    def _own_shear(self, row: int) -> Points | None:
        try:
            return self.ship.along_ship(row, "shear")
        except Unanswered:
            return None

    def warnings(self) -> Iterator[Problem]:
        cases = [*self.cases, *(case for each in self.envelopes for case in each.cases)]
        if afloat := [(case, case.loads) for case in cases if case.loads]:
            x, _, deck = profile_of(self.ship.hull)
            depths = [(at.surface - np.interp(at.points, x, deck)).max() for _, at in afloat]
            if (depth := max(depths)) > 1e-3:
                case = afloat[depths.index(depth)][0]
                yield Problem(
                    f"the deck is up to {depth:.2f} m under water, in {quoted(case.label)}",
                    "the hull is taken as closed there, and nothing above it is buoyant",
                )

    def _by_stations(self, request: Request, sea: Sea, crest: float) -> Loads:
        ship, row = self.ship, request.row
        if sea.pitch is None:  # the station method has no way to find it
            sea = sea._replace(pitch=ship.loads(row, sea, [crest])[0].pitch)
        try:
            midship = ship.datum.midship(ship.hull)
            return station_loads(
                ship.hull, midship, ship.spreads(row), sea, crest, request.crest_height
            )
        except Refusal as refusal:
            raise ship.refused(row, refusal) from None

    def add_listed(self) -> None:
        """The vessel's own `load_cases`."""
        records = self.vessel.records.child("load_cases", built_in())
        rows = records.column("condition", built_in().kinds["load_cases"]["condition"], built_in())
        for index, case in enumerate(self.vessel.model.load_cases or ()):
            node, label = records.nodes[index], records.label(index)
            try:
                self.add(_request(case, int(rows.values[index]), self.is_legacy))
            except Refusal as refusal:
                self.problems.append(node.problem(f"{label}: {refusal.cause}", refusal.remedy))
        if not len(records):
            self.problems.append(lacks([(self.ship.root, "load_cases")]).problem)


def _request(case: LoadCase, row: int, is_legacy: bool) -> Request:
    wave, crest = None, case.wave or "still" if case.crest is None else case.crest
    if case.wave is None and case.crest is None and case.wave_height:
        raise Refusal(
            "it does not say where its wave lies", "add `wave: crest`, `wave: trough` or `crest`"
        )
    if crest != "still":
        if case.wave_length is None or case.wave_height is None:
            raise Refusal("its wave has no size", "add `wave_length` and `wave_height`")
        wave = Wave(
            case.wave_length, case.wave_height, case.wave_form or "trochoid", bool(case.smith)
        )
        wave.check()
    pitch = case.legacy_pitch if is_legacy and case.pitch is None else case.pitch
    return Request(row, wave, (crest,), pitch, case.buoyancy, case.crest_height, case.name)


def _stated(condition: str, moment: Points, shear: Points | None) -> Case:
    x = np.union1d(moment[0], shear[0]) if shear else np.array(moment[0])
    x = x[(x >= moment[0][0]) & (x <= moment[0][-1])]
    covers = shear and shear[0][0] <= x[0] and shear[0][-1] >= x[-1]
    shears = np.interp(x, shear[0], shear[1]) if shear and covers else None
    return Case("", condition, "still", x, np.interp(x, moment[0], moment[1]), shears)
