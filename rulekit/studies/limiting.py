"""The highest KG that a ruleset passes at each displacement, found by checking again and again."""

from collections.abc import Callable, Generator, Sequence
from typing import NamedTuple

import numpy as np

from rulekit.engine.assessment import Assessment
from rulekit.engine.check import choose_editions
from rulekit.engine.results import Result
from rulekit.facts.booklet import Tables
from rulekit.facts.ship import share_hull, ship_of
from rulekit.files import nodes
from rulekit.problems import Problems
from rulekit.rules.ruleset import Ruleset
from rulekit.studies.cross_curves import upright_at
from rulekit.vessel.load import Vessel, vessel_from
from rulekit.vessel.loading import Condition

_STEPS = 20  # from KM down to the baseline; a passing band narrower than one may be missed
_FAILED = ("fail", "error")
_OBSTACLES = (*_FAILED, "missing-data", "out-of-scope")
_OWN_TO_A_LOADING = set(Condition.model_fields) - {"water_density", "extra_windage"}


class Trial(NamedTuple):
    """KG is in whole millimetres, so that the figure printed is one that was checked."""

    millimetres: int
    obstacles: list[Result]
    has_pass: bool

    @property
    def passes(self) -> bool:
        return self.has_pass and not self.obstacles

    @property
    def holds(self) -> bool:
        return self.has_pass and all(r.status not in _FAILED for r in self.obstacles)


class Limit(NamedTuple):
    mass: float
    draught: float | None
    km: float
    kg: float | None  # everything passes here
    ceiling: float | None  # where there is no such KG: the highest at which nothing fails
    governing: list[Result]  # what does not pass just above `kg` or `ceiling`
    obstacles: list[Result]  # what leaves no KG that passes


Search = Generator[int, Trial, tuple[Trial | None, Trial | None]]


class LimitingKg:
    """`template` is a condition whose other fields, such as a kind of cargo, each trial takes."""

    def __init__(
        self, vessel: Vessel, rulesets: Sequence[Ruleset], template: int | None, trim: float
    ) -> None:
        self.vessel, self.ship, self.trim = vessel, ship_of(vessel), trim
        self.chosen = choose_editions(vessel, rulesets)
        own = {} if template is None else self.ship.conditions.nodes[template]
        self.inherited = {key: node for key, node in own.items() if key not in _OWN_TO_A_LOADING}

    def find(self, masses: Sequence[float], density: float) -> list[Limit]:
        draughts: Sequence[float | None] = [None] * len(masses)
        upright = None
        if self.ship.has_hull:
            upright = upright_at(self.ship, np.array(masses), self.trim, density)
            kms, draughts = upright.km.tolist(), upright.draught.tolist()
        else:
            kms = [Tables(self.ship).figure("km", mass, density) for mass in masses]
        searches = {n: _limit(masses[n], draughts[n], km) for n, km in enumerate(kms)}
        wanted, limits = {n: next(search) for n, search in searches.items()}, {}
        while wanted:
            loadings = [
                {"displacement": f"{masses[n]:.6f} kg", "kg": f"{kg} mm"}
                | ({"lcg": f"{upright.lcg(kg / 1000)[n]:.9f} m"} if upright else {})
                for n, kg in wanted.items()
            ]
            for n, found in zip(list(wanted), self._check(loadings), strict=True):
                try:
                    wanted[n] = searches[n].send(Trial(wanted[n], *found))
                except StopIteration as end:
                    limits[n] = end.value
                    del wanted[n]
        return [limits[n] for n in searches]

    def _check(self, loadings: list[dict[str, str]]) -> list[tuple[list[Result], bool]]:
        vessel = self._loaded(loadings)
        names = ship_of(vessel).conditions.names
        obstacles: dict[str | None, list[Result]] = {name: [] for name in names}
        passed = set()
        for assessment in (Assessment(vessel, chosen) for chosen in self.chosen):
            for outcome in assessment.outcomes:
                kinds = [kind for _, kind in outcome.rule.variables]
                if outcome.rule.is_advisory or "conditions" not in kinds:
                    continue
                for result in assessment.results_of(outcome, (*_OBSTACLES, "pass")):
                    for name in obstacles.keys() & result.subjects:
                        if result.status == "pass":
                            passed.add(name)
                        else:
                            obstacles[name].append(result)
        return [(obstacles[name], name in passed) for name in names]

    def _loaded(self, loadings: list[dict[str, str]]) -> Vessel:
        """The vessel with these conditions for its own, and the hull that is already read."""
        old = self.ship.root
        cell = nodes.Scalar("", old.document, old.line, old.column)
        root = nodes.Mapping(old).at(old)
        for key in ("load_cases", "accepted", "assumed"):
            root.pop(key, None)
        root["conditions"] = nodes.Sequence(
            nodes.Mapping(
                self.inherited
                | {key: cell.saying(text) for key, text in loading.items()}
                | {"name": cell.saying(f"trial {n + 1}")}
            ).at(old)
            for n, loading in enumerate(loadings)
        ).at(old)
        vessel = vessel_from(root, [old.document], (), Problems())
        share_hull(vessel, self.ship.vessel)
        return vessel


def _limit(mass: float, draught: float | None, km: float) -> Generator[int, Trial, Limit]:
    top = max(int(km * 1000), _STEPS)
    step = top // _STEPS
    best, above = yield from _highest(lambda trial: trial.holds, top, step)
    if best is None:
        return Limit(mass, draught, km, None, None, [], above.obstacles if above else [])
    ceiling, failures = best, [r for r in (above.obstacles if above else ()) if r.status in _FAILED]
    if not best.passes:
        best = None
        if all(result.status == "out-of-scope" for result in ceiling.obstacles):
            best, above = yield from _highest(lambda t: t.passes, ceiling.millimetres, step)
    if best is None:
        return Limit(
            mass, draught, km, None, ceiling.millimetres / 1000, failures, ceiling.obstacles
        )
    return Limit(
        mass, draught, km, best.millimetres / 1000, None, above.obstacles if above else [], []
    )


def _highest(is_good: Callable[[Trial], bool], top: int, step: int) -> Search:
    """The highest good trial and the one above it; or if none is good, the least bad."""
    bad: list[Trial] = []
    for millimetres in range(top, 0, -step):
        if is_good(good := (yield millimetres)):
            break
        bad.append(good)
    else:
        return None, min(bad, key=lambda trial: len(trial.obstacles), default=None)
    if not bad:
        return good, None
    above = bad[-1]
    while above.millimetres - good.millimetres > 1:
        trial = yield (above.millimetres + good.millimetres) // 2
        good, above = (trial, above) if is_good(trial) else (good, trial)
    return good, above
