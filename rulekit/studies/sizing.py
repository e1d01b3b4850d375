"""The lightest stock size for each member that passes every ruleset together.

Each member first gets what its own rules need. Results that still fail, such as the hull
girder's, are then mended by the cheapest steps, and each member is made as light as it can be
with the others as they are. So no one member can be lighter, though another mix might be.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from rulekit.engine.check import Report
from rulekit.facts.column import Array
from rulekit.facts.ship import share_hull
from rulekit.rules.ruleset import Ruleset
from rulekit.studies.eligible import (
    failing,
    is_allowed,
    is_judged,
    is_no_lighter,
    lightest,
    worsens,
)
from rulekit.studies.sizable import breadth_of
from rulekit.studies.sized import Sized, outcome_of
from rulekit.studies.stock import Size
from rulekit.studies.trials import Effect, Key, Member, Trials
from rulekit.vessel.edits import edited
from rulekit.vessel.load import Vessel
from rulekit.vessel.schema import Schema

_MOST_ROUNDS = 400
_OWN_ROUNDS, _MOST_SEARCHES, _MOST_EXCHANGES = 4, 5, 6

Sizes = dict[Member, Size]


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
        self.outcomes: list[Sized] = []
        self.unsized: list[Member] = []  # not drawn, and nothing passes
        self._breadths = {member: breadth_of(member, vessel) for member in members}
        self._hopeless: set[Key] = set()

    def run(self, progress: Callable[[int], object] = lambda count: None) -> None:
        self._try()
        while unjudged := [m for m in self.members if not m.original and not is_judged(m)]:
            self.members = [each for each in self.members if each not in unjudged]
            self._try()  # without the sizes that stood in for them
        drawn, failed = self._sizes(), set(self._failures())
        effects = (effect for member in self.members for effect in member.effects)
        bearers = _bearers(self.members)
        self._hopeless = {e.key for e in effects if bearers[e.key] == 1 and e.excess.all()}
        self._search(drawn)
        for _ in range(_MOST_SEARCHES):
            if not (hopeless := self._to_give_up(failed)):
                break
            # Steel spent on a result that fails all the same is taken back.
            self._hopeless |= hopeless
            self._change(drawn)
            self._search(drawn)
        progress(1)
        while self._change({member: drawn[member] for member in self._culprits(failed)}):
            self.is_settled = False
        for _ in range(_MOST_ROUNDS):
            if not self._change(_apart(list(self._harmless_mends()))):
                break
        self.outcomes = [outcome_of(member) for member in self.members]
        self.unsized = [m for m in self.members if not m.original and m.own_failures]
        if self.unsized:
            self.report = self._report()
        progress(1)

    @property
    def changed(self) -> list[Member]:
        sized = (member for member in self.members if member not in self.unsized)
        return [m for m in sized if not m.original or m.size.value != m.original.value]

    def _search(self, drawn: Sizes) -> None:
        as_drawn = self._score()
        plates = [member for member in self.members if member.cells.kind == "plates"]
        beams = [member for member in self.members if member not in plates]
        for number in range(_OWN_ROUNDS + 1):
            moved = [self._meet_own_rules(group, is_alone=not number) for group in (plates, beams)]
            if number and not any(moved):
                break
        least = self._sizes()
        self._settle()
        self._lift(plates, beams)
        self._exchange(least)
        if as_drawn < self._score():
            self._change(drawn)
            self._settle()

    def _settle(self, pinned: Member | None = None) -> None:
        """`pinned` is not made heavier."""
        for step in (partial(self._mend, pinned), self._trim):
            self.is_settled = not all(step() for _ in range(_MOST_ROUNDS))

    def _lift(self, plates: list[Member], beams: list[Member]) -> None:
        """Thickens plates together, where a rule that ties them lets none go first."""
        left, bearers = set(self._left_to_mend()), _bearers(plates)
        ties = {e.key for m in plates for e in m.own_effects if bearers[e.key] > 1}
        concerned = {e.key for m in plates if _bears_on(m, left) for e in m.effects} & ties
        tied = [member for member in plates if _bears_on(member, concerned)]
        kept = self._sizes()
        for level in tied[0].stock if tied else ():
            if self._change({m: level if level.bulk > kept[m].bulk else kept[m] for m in tied}):
                self._meet_own_rules(beams, is_alone=False)
                if not self._score()[0]:
                    self._settle()
                    return
        self._change(kept)

    def _exchange(self, least: Sizes) -> None:
        """Tries each member that carries steel for the others' sake without it."""

        def surplus(member: Member) -> float:
            return (member.size.bulk - least[member].bulk) * self._breadths[member]

        tried: list[Member] = []
        while len(tried) < _MOST_EXCHANGES and not self._score()[0]:
            carriers = (m for m in self.members if m not in tried and surplus(m) > 0)
            if not (member := max(carriers, key=surplus, default=None)):
                break
            tried.append(member)
            kept, score = self._sizes(), self._score()
            self._change({member: least[member]})
            self._settle(pinned=member)
            if not self._score() < score:
                self._change(kept)

    def _to_give_up(self, failed_as_drawn: set[Key]) -> set[Key]:
        """An advisory gives way to a rule, and a result that failed to one that passed."""
        left = self._left_to_mend()
        binding = {key for key, effect in left.items() if not effect.rule.is_advisory}
        concerned = (member for member in self.members if _bears_on(member, binding))
        advised = {e.key for member in concerned for e in member.effects if e.rule.is_advisory}
        return (advised - self._hopeless) or (binding & failed_as_drawn) or set(left)

    def _culprits(self, failed_as_drawn: set[Key]) -> list[Member]:
        """Whatever the search came to, nothing may fail that passed as it was drawn."""
        new = {k for k, e in self._failures().items() if not e.rule.is_advisory} - failed_as_drawn
        return [m for m in self.members if m.original and _bears_on(m, new)]

    def _harmless_mends(self) -> Iterator[tuple[float, Member, Size]]:
        """A rule of its own that was given up, and that it can meet at no cost to any other."""
        for member in self.members:
            if not (failures := member.own_failures):
                continue
            fits = (
                is_allowed(member)
                & is_no_lighter(member)
                & ~worsens(member, member.binding_effects)
            )
            for effect in failures:
                if (mends := fits & ~failing(member, [effect])).any():
                    yield 0.0, member, lightest(member, mends)
                    break

    def _failures(self) -> dict[Key, Effect]:
        return {e.key: e for member in self.members for e in member.effects if e.fails}

    def _left_to_mend(self) -> dict[Key, Effect]:
        return {key: e for key, e in self._failures().items() if key not in self._hopeless}

    def _score(self) -> tuple[float, float]:
        """How far results fail that could be mended, and then the steel in a section."""
        left = self._left_to_mend().values()
        area = sum(member.size.bulk * self._breadths[member] for member in self.members)
        return round(float(sum(effect.excess[0] for effect in left)), 12), round(area, 12)

    def _sizes(self) -> Sizes:
        return {member: member.size for member in self.members}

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

    def _change(self, sizes: Sizes) -> bool:
        if sizes := {m: size for m, size in sizes.items() if size.value != m.size.value}:
            for member, size in sizes.items():
                member.size = size
            self._try()
        return bool(sizes)

    def _allowed(self, member: Member) -> Array:
        allowed = is_allowed(member)
        for effect in member.binding_effects:
            if effect.key in self._hopeless:
                allowed &= is_no_lighter(member) & (effect.fails | ~failing(member, [effect]))
        return allowed

    def _meet_own_rules(self, members: list[Member], is_alone: bool) -> bool:
        """`is_alone` leaves out what ties them together, since then none could move first."""
        bearers = _bearers(members)
        chosen = {}
        for member in filter(is_judged, members):
            own = [effect for effect in member.own_effects if effect.key not in self._hopeless]
            own = [effect for effect in own if not is_alone or bearers[effect.key] == 1]
            if own and (fits := self._allowed(member) & ~failing(member, own)).any():
                chosen[member] = lightest(member, fits)
        return self._change(chosen)

    def _mend(self, pinned: Member | None) -> bool:
        """The steps that take most off the failures for their mass, no two for one result."""
        offers = []
        for member in self.members:
            effects = [effect for effect in member.effects if effect.key not in self._hopeless]
            if member is not pinned and any(effect.fails for effect in effects):
                excess = np.sum([effect.excess for effect in effects], axis=0)
                added = np.array([size.bulk - member.size.bulk for size in member.sizes])
                gains = (excess[0] - excess) * self._allowed(member) * (added >= 0)
                worth = gains / (added.clip(1e-12) * self._breadths[member])
                if worth.max() > 0 and gains[worth.argmax()] > 1e-10:
                    offers.append((worth.max(), member, member.sizes[worth.argmax()]))
        return self._change(_apart(offers))

    def _trim(self) -> bool:
        offers = []
        for member in filter(is_judged, self.members):
            fits = self._allowed(member) & ~worsens(member, member.effects)
            if fits.any() and (size := lightest(member, fits)).bulk < member.size.bulk:
                saving = (member.size.bulk - size.bulk) * self._breadths[member]
                offers.append((saving, member, size))
        return self._change(_apart(offers))


def _bears_on(member: Member, keys: set[Key]) -> bool:
    return any(effect.key in keys for effect in member.effects)


def _bearers(members: list[Member]) -> Counter[Key]:
    """How many of them bear on each result."""
    return Counter(effect.key for member in members for effect in member.effects)


def _apart(offers: list[tuple[float, Member, Size]]) -> Sizes:
    """The best first. Each trial held the others still, so only one may bear on each result."""
    taken: set[Key] = set()
    chosen = {}
    for _, member, size in sorted(offers, key=lambda offer: -offer[0]):
        if taken.isdisjoint(keys := {effect.key for effect in member.effects}):
            taken |= keys
            chosen[member] = size
    return chosen
