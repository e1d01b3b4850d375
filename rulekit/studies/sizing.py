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
from rulekit.files.nodes import Scalar
from rulekit.rules.ruleset import Ruleset
from rulekit.studies.stock import Size, Stock, size_of, written
from rulekit.studies.trials import Effect, Member, Trials
from rulekit.vessel.edits import Cells, edited
from rulekit.vessel.load import Vessel
from rulekit.vessel.schema import Schema

_MOST_ROUNDS = 400
_OWN_ROUNDS = 4
_WITH_PLATE = ("section_modulus", "inertia")
_FROM_WEB = (*_WITH_PLATE, "area", "web_area")
# A beam that states any of these is not described by a profile.
_BY_FIGURES = (*_FROM_WEB, "height", "web_height")
_FROM_PROFILE = (*_BY_FIGURES, "web_thickness", "flange_area", "flange_width", "flange_thickness")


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

    def run(self, progress: Callable[[int], object] = lambda count: None) -> None:
        self._try()
        for member in [m for m in self.members if not m.original and not _is_judged(m)]:
            self.members.remove(member)
        plates = [member for member in self.members if member.cells.kind == "plates"]
        beams = [member for member in self.members if member not in plates]
        for _ in range(_OWN_ROUNDS):
            if not any([self._meet_own_rules(plates), self._meet_own_rules(beams)]):
                break
        progress(1)
        for step in (self._mend, self._trim):
            self.is_settled = not all(step() for _ in range(_MOST_ROUNDS))
            progress(1)
        # What cannot be made to pass stays as it was drawn.
        if stuck := [m for m in self.members if m.original and m.size != m.original and _fails(m)]:
            self._change({member: member.original for member in stuck if member.original})
            self.is_settled &= not all(self._trim() for _ in range(_MOST_ROUNDS))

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
            if (fits := _is_allowed(member) & ~_failing(member, own)).any():
                chosen[member] = _lightest(member, fits)
        return self._change(chosen)

    def _mend(self) -> bool:
        """The steps that take most off the failures for their mass, no two for one result."""
        offers = []
        for member in self.members:
            if any(effect.statuses[0] == status.FAIL for effect in member.effects):
                excess = sum(effect.excess for effect in member.effects)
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
        for member in self.members:
            lighter = [n for n, size in enumerate(member.sizes) if size.bulk < member.size.bulk]
            if not member.stock:
                yield Sized(member, "held")
            elif _fails(member):
                own = [effect for effect in member.effects if member.owns(effect)]
                best = int(np.argmin(sum(effect.excess for effect in own)))
                yield Sized(member, "impossible", _worst(own, best) or _worst(own, 0))
            elif not _is_judged(member):
                yield Sized(member, "held" if member.frozen_by else "unjudged")
            elif lighter and not _spoils(member)[lighter].all():
                yield Sized(member, "held")
            elif worst := _worst(member.effects, lighter[-1]) if lighter else None:
                yield Sized(member, "sized" if worst.excess[lighter[-1]] else "held", worst)
            else:
                yield Sized(member, "sized")


def sizable(vessel: Vessel, schema: Schema, stock: Stock, keeps_shape: bool) -> Iterator[Member]:
    for kind in ("plates", "stiffeners", "girders"):
        records = vessel.records.child(kind, schema)
        for row, (node, model) in enumerate(zip(records.nodes, records.models or (), strict=True)):
            path = "thickness" if kind == "plates" else "profile"
            if kind != "plates" and model.profile is None and any(k in node for k in _BY_FIGURES):
                path = "web_thickness"
            stated, value = node.stated(path), getattr(model, path)
            original = size_of(written(stated), value) if isinstance(stated, Scalar) else None
            sizes = stock.profiles if path == "profile" else stock.plates
            if keeps_shape and path == "profile" and value:
                sizes = [size for size in sizes if size.value.shape == value.shape]
            if sizes and (original or path != "web_thickness"):
                cells, field = Cells(kind, (row,), path), schema.kinds[kind][path]
                size, frozen_by = original or sizes[0], _stated_figure(vessel, schema, cells)
                if frozen_by and path == "profile":  # even a heavier one may be weaker
                    sizes = []
                yield Member(model.name, cells, field, original, size, sizes, [], frozen_by)


def _stated_figure(vessel: Vessel, schema: Schema, cells: Cells) -> str:
    """A figure that rests on the size but is stated, and so would flatter a lighter member."""
    kind, (row,), path = cells
    name = getattr(vessel.model, kind)[row].name
    keys = {"thickness": _WITH_PLATE, "web_thickness": _FROM_WEB}.get(path, _FROM_PROFILE)
    for beams in ("stiffeners", "girders") if kind == "plates" else (kind,):
        records = vessel.records.child(beams, schema)
        for node, model in zip(records.nodes, records.models or (), strict=True):
            if name == (model.plate if kind == "plates" else model.name):
                for key in filter(node.stated, keys):
                    return f"the {key} of {model.name} is stated, and would not follow"
    return ""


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
    if member.original and (member.waits_for or not _is_judged(member)):
        allowed &= [size.bulk >= member.original.bulk for size in member.sizes]
    return allowed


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
