"""The lightest stock size for each member that passes every ruleset together.

Each member first gets what its own rules need. Results that still fail, such as the hull
girder's, are then mended by the cheapest steps. Last, each member is made as light as it can be
with the others as they are. So no one member can be lighter, though another mix might be.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rulekit.engine import status
from rulekit.engine.check import Report
from rulekit.facts.column import Array
from rulekit.facts.ship import share_hull
from rulekit.rules.ruleset import Ruleset
from rulekit.studies.stock import Size
from rulekit.studies.trials import Effect, Member, Trials
from rulekit.vessel.edits import edited
from rulekit.vessel.load import Vessel
from rulekit.vessel.schema import Schema

_MOST_ROUNDS = 400
_OWN_ROUNDS = 4


class Sized(NamedTuple):
    """`outcome` is sized, held, unjudged or impossible."""

    member: Member
    outcome: str
    governing: Effect | None = None  # what a lighter size, or the best one, fails


class Sizing:
    def __init__(
        self,
        vessel: Vessel,
        rulesets: Sequence[Ruleset],
        schema: Schema,
        members: list[Member],
        advisory: bool,
    ) -> None:
        self.vessel, self.rulesets, self.schema, self.members = vessel, rulesets, schema, members
        self.advisory, self.is_settled = advisory, False
        self._hopeless: set[tuple[object, ...]] = set()

    def run(self, progress: Callable[[int], object] = lambda count: None) -> None:
        self._try()
        for member in [m for m in self.members if not m.original and not _is_judged(m)]:
            self.members.remove(member)
        self._search()
        progress(1)
        # Steel spent on a shared result that fails all the same is taken back.
        if hopeless := _shared_failures(self.members):
            self._hopeless = hopeless
            self._change({m: m.original or m.stock[0] for m in self.members})
            self._search()
        progress(1)
        # What cannot be made to pass stays as it was drawn.
        if stuck := [m for m in self.members if m.original and m.size != m.original and _fails(m)]:
            self._change({member: member.original for member in stuck if member.original})
            self.is_settled &= not all(self._trim() for _ in range(_MOST_ROUNDS))

    def _search(self) -> None:
        plates = [member for member in self.members if member.cells.kind == "plates"]
        beams = [member for member in self.members if member not in plates]
        for _ in range(_OWN_ROUNDS):
            if not any([self._meet_own_rules(plates), self._meet_own_rules(beams)]):
                break
        for step in (self._mend, self._trim):
            self.is_settled = not all(step() for _ in range(_MOST_ROUNDS))

    @property
    def changed(self) -> list[Member]:
        return [m for m in self.members if not m.original or m.size.value != m.original.value]

    def _report(self, other: tuple[Member, Size] | None = None) -> Report:
        texts = {member.cells: member.size.text for member in self.changed}
        texts |= {other[0].cells: other[1].text} if other else {}
        vessel = edited(self.vessel, texts, self.schema)
        share_hull(vessel, self.vessel)
        return Report(vessel, self.rulesets)

    def _try(self) -> None:
        self.report = self._report()
        trials = Trials(self.report, lambda *other: self._report(other), self.advisory)
        trials.run(self.members)

    def _change(self, sizes: dict[Member, Size]) -> bool:
        if sizes := {m: size for m, size in sizes.items() if size.value != m.size.value}:
            for member, size in sizes.items():
                member.size = size
            self._try()
        return bool(sizes)

    def _meet_own_rules(self, members: list[Member]) -> bool:
        chosen = {}
        for member in filter(_is_judged, members):
            own = [effect for effect in member.effects if member.owns(effect)]
            fits = _is_allowed(member) & ~_failing(member, own)
            if any(effect.key in self._hopeless for effect in member.effects):
                fits &= _is_no_lighter(member)
            if fits.any():
                chosen[member] = _lightest(member, fits)
        return self._change(chosen)

    def _mend(self) -> bool:
        """The steps that take most off the failures for their mass, no two for one result."""
        offers = []
        for member in self.members:
            effects = [effect for effect in member.effects if effect.key not in self._hopeless]
            if any(effect.statuses[0] == status.FAIL for effect in effects):
                excess = sum(effect.excess for effect in effects)
                added = np.array([size.bulk - member.size.bulk for size in member.sizes])
                gains = (excess[0] - excess) * _is_allowed(member) * (added >= 0)  # type: ignore[index]
                worth = gains / (added.clip(1e-12) * _breadth(member, self.vessel))
                if worth.max() > 0 and gains[worth.argmax()] > 1e-10:
                    offers.append((worth.max(), member, member.sizes[worth.argmax()]))
        offers.sort(key=lambda offer: -offer[0])
        return self._change(_apart([(member, size) for _, member, size in offers]))

    def _trim(self) -> bool:
        offers = []
        for member in filter(_is_judged, self.members):
            fits = _is_allowed(member) & ~_spoils(member)
            if fits.any() and (size := _lightest(member, fits)).bulk < member.size.bulk:
                saving = (member.size.bulk - size.bulk) * _breadth(member, self.vessel)
                offers.append((saving, member, size))
        offers.sort(key=lambda offer: -offer[0])
        return self._change(_apart([(member, size) for _, member, size in offers]))

    def outcomes(self) -> Iterator[Sized]:
        failing = _shared_failures(self.members)
        for member in self.members:
            lighter = [n for n, size in enumerate(member.sizes) if size.bulk < member.size.bulk]
            if not member.stock:
                yield Sized(member, "held")
            elif _fails(member):
                own = [effect for effect in member.effects if member.owns(effect)]
                best = int(np.argmin(sum(effect.excess for effect in own)))
                yield Sized(member, "impossible", _worst(own, best) or _worst(own, 0))
            elif shared := [e for e in member.effects if e.key in failing]:
                yield Sized(member, "impossible", _worst(shared, 0))
            elif not _is_judged(member):
                yield Sized(member, "held" if member.frozen_by else "unjudged")
            elif lighter and not _spoils(member)[lighter].all():
                yield Sized(member, "held")
            elif worst := _worst(member.effects, lighter[-1]) if lighter else None:
                yield Sized(member, "sized" if worst.excess[lighter[-1]] else "held", worst)
            else:
                yield Sized(member, "sized")


def _is_judged(member: Member) -> bool:
    """By a rule of its own. The hull girder alone would let it shrink to nothing."""
    return any(
        member.owns(effect) and np.isin(effect.statuses, (status.PASS, status.FAIL)).any()
        for effect in member.effects
    )


def _fails(member: Member) -> bool:
    return any(member.owns(e) and e.statuses[0] == status.FAIL for e in member.effects)


def _failing(member: Member, effects: list[Effect]) -> Array:
    found = np.zeros(len(member.sizes), bool)
    for effect in effects:
        found |= effect.statuses == status.FAIL
    return found


def _spoils(member: Member) -> Array:
    """The sizes with which a result fails that did not, or fails by more."""
    found = _unsettles(member)
    for effect in member.effects:
        found |= effect.excess > effect.excess[0] * (1 + 1e-9)
    return found


def _unsettles(member: Member) -> Array:
    found, is_open = np.zeros(len(member.sizes), bool), status.mask_of(status.UNSETTLED)
    for effect in member.effects:
        found |= is_open[effect.statuses] & ~is_open[effect.statuses[0]]
    return found


def _is_allowed(member: Member) -> Array:
    """While a rule that reads a member's size is unsettled, nothing shows that less would do."""
    allowed = ~_unsettles(member)
    if member.waits_for or not _is_judged(member):
        allowed &= _is_no_lighter(member)
    return allowed


def _is_no_lighter(member: Member) -> Array:
    least = member.original.bulk if member.original else 0
    return np.array([size.bulk >= least for size in member.sizes])


def _shared_failures(members: list[Member]) -> set[tuple[object, ...]]:
    """The failing results that read some member's size but are no member's own."""
    failing = [(m, e) for m in members for e in m.effects if e.statuses[0] == status.FAIL]
    return {e.key for _, e in failing} - {e.key for m, e in failing if m.owns(e)}


def _lightest(member: Member, fits: Array) -> Size:
    return min((s for s, ok in zip(member.sizes, fits, strict=True) if ok), key=lambda s: s.bulk)


def _worst(effects: list[Effect], size: int) -> Effect | None:
    changed = [e for e in effects if status.MISSING_DATA <= e.statuses[size] != e.statuses[0]]
    failing = changed or [effect for effect in effects if effect.excess[size]]
    return max(failing, key=lambda effect: effect.excess[size], default=None)


def _apart(offers: list[tuple[Member, Size]]) -> dict[Member, Size]:
    """Each trial held the others still, so two that bear on one result cannot both be taken."""
    taken: set[object] = set()
    chosen = {}
    for member, size in offers:
        if taken.isdisjoint(keys := {effect.key for effect in member.effects}):
            taken |= keys
            chosen[member] = size
    return chosen


def _breadth(member: Member, vessel: Vessel) -> float:
    """What turns its bulk into an area, to weigh a plate against a profile."""
    model = getattr(vessel.model, member.cells.kind)[member.cells.rows[0]]
    if member.cells.path == "thickness":
        return float(model.width or model.spacing or 1)
    return float(model.height or 1) if member.cells.path == "web_thickness" else 1.0
