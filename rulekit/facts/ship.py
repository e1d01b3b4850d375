"""A vessel's hull and weights, read for the analyses and kept for as long as the vessel is."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rulekit.analysis.girder import Beam, Loads, Sea
from rulekit.analysis.hull import Hull, Placing, read_hull
from rulekit.analysis.hydrostatics import Datum, Hydrostatics, hydrostatics
from rulekit.analysis.solid import plane_axes
from rulekit.analysis.weights import Spread, lacking, spread_of
from rulekit.facts.gaps import lacks
from rulekit.facts.hull_agreement import hull_disagreements
from rulekit.facts.tanks import Tanks
from rulekit.files.nodes import Mapping, Scalar
from rulekit.problems import Problem, Refusal, Unanswered
from rulekit.vessel.fields import Points, node_at
from rulekit.vessel.load import Vessel
from rulekit.vessel.loading import Condition, Weight
from rulekit.vessel.particulars import SEA_WATER, Particulars
from rulekit.vessel.schema import built_in


class Item(NamedTuple):
    """A weight, with what a message needs to point at it."""

    weight: Weight
    label: str
    node: Mapping


def ship_of(vessel: Vessel) -> "Ship":
    if "ship" not in vessel.kept:
        vessel.kept["ship"] = Ship(vessel)
    ship: Ship = vessel.kept["ship"]
    return ship


def share_hull(variant: Vessel, original: Vessel) -> None:
    """The hull is then read once for all variants, and only if one needs it."""
    variant.kept["hull of"] = original


class Ship:
    """What cannot be worked out raises `Unanswered`; an unreadable hull, `InputError`."""

    def __init__(self, vessel: Vessel) -> None:
        self.vessel = vessel
        self.root = vessel.records.nodes[0]
        self.particulars = stated = vessel.model.particulars or Particulars.model_construct()
        self.datum = Datum(stated.length_between_perpendiculars, stated.breadth)
        self.conditions = vessel.records.child("conditions", built_in())
        self.kept: dict[Any, Any] = {}
        self.has_hull = node_at(self.root, "hull.file") is not None
        self.tanks = Tanks(self)

    @cached_property
    def hull(self) -> Hull:
        if original := self.vessel.kept.get("hull of"):
            return ship_of(original).hull
        file, spec, stated = (
            node_at(self.root, "hull.file"),
            self.vessel.model.hull,
            self.particulars,
        )
        if not isinstance(file, Scalar) or spec is None:
            raise Unanswered(
                self.root.problem("the vessel has no hull", "add `hull: {file: ...}`"),
                ["hull.file"],
            )
        length = stated.length_overall or stated.length_between_perpendiculars or stated.hull_length
        placing = Placing(
            spec.unit, spec.axes, spec.half, spec.shift_x or 0, spec.shift_z or 0, length
        )
        return read_hull(file.as_path(), placing, file.sheet)

    def upright(
        self, draught: float, trim: float = 0.0, density: float = SEA_WATER
    ) -> Hydrostatics:
        try:
            return hydrostatics(self.hull, self.datum, draught, trim, density)
        except Refusal as refusal:
            raise Unanswered(refusal.problem(self.hull.path)) from None

    def by_draught(self, figure: str) -> Points:
        """The volume or the waterplane area on level keel, from the keel to just under the top."""
        solid, count = self.hull.solid, 201
        draughts = np.linspace(solid.low[2], solid.high[2], count)
        heights = draughts.clip(draughts[0] + 1e-9, draughts[-1] - 1e-9) - solid.centre[2]
        wet = solid.below(plane_axes(np.zeros(count), np.zeros(count)), heights)
        return tuple(draughts.tolist()), tuple(getattr(wet, figure).tolist())

    def condition(self, row: int) -> Condition:
        return (self.vessel.model.conditions or [])[row]

    def density(self, row: int) -> float:
        return self.condition(row).water_density or SEA_WATER

    def refused(self, row: int, refusal: Refusal) -> Unanswered:
        message = f"{self.conditions.label(row)}: {refusal.cause}"
        return Unanswered(self.conditions.nodes[row].problem(message, refusal.remedy))

    def condition_lacks(self, row: int, field: str) -> Unanswered:
        return lacks([(self.conditions.nodes[row], self.conditions.label(row, field))])

    def items(self, row: int) -> list[Item]:
        """The lightship, and the condition's own weights."""
        if self.condition(row).weights is None:
            raise self.condition_lacks(row, "weights")
        shared = self.vessel.records.child("lightship", built_in())
        own = self.conditions.child("weights", built_in())
        rows = [(shared, n) for n in range(len(shared))] + [
            (own, n) for n in range(*own.starts[row : row + 2])
        ]
        return [Item((each.models or [])[n], each.label(n), each.nodes[n]) for each, n in rows]

    def spreads(self, row: int) -> list[Spread]:
        items = self.items(row)
        if absent := [(i.node, f"{i.label}.{name}") for i in items for name in lacking(i.weight)]:
            raise lacks(absent)
        liquids = [each.space.spread(each.level, each.mass) for each in self.tanks.contents(row)]
        return [*map(self.spread, items), *liquids]

    def spread(self, item: Item) -> Spread:
        try:
            spread = spread_of(item.weight)
            if not self.has_hull:
                return spread
            aft, fore = self.hull.low[0], self.hull.high[0]
            if max(aft - spread.x[0], spread.x[-1] - fore) > 1e-3 * (fore - aft):
                cause = f"lies outside the hull, which runs from x = {aft:.2f} to {fore:.2f} m"
                raise Refusal(cause, "x runs forward from the aft perpendicular")
        except Refusal as refusal:
            raise Unanswered(
                item.node.problem(f"{item.label} {refusal.cause}", refusal.remedy)
            ) from None
        return spread

    def loads(self, row: int, sea: Sea, crests: list[float]) -> list[Loads]:
        spreads, wave_length = self.spreads(row), sea.wave.length if sea.wave else np.inf
        try:
            if (key := (row, wave_length)) not in self.kept:
                sections = [s.x for s in self.vessel.model.sections or () if s.x is not None]
                marks = [x for spread in spreads for x in spread.x]
                marks += [x for x in sections if self.hull.low[0] < x < self.hull.high[0]]
                self.kept[key] = Beam(self.hull, self.datum.midship(self.hull), marks, wave_length)
            loads: list[Loads] = self.kept[key].loads(spreads, sea, np.array(crests))
        except Refusal as refusal:
            raise self.refused(row, refusal) from None
        return loads

    def still_water(self, row: int) -> Loads:
        if (key := ("still water", row)) not in self.kept:
            self.kept[key] = self.loads(row, Sea(self.density(row)), [0.0])[0]
        loads: Loads = self.kept[key]
        return loads

    def along_ship(self, row: int, curve: str) -> Points:
        """A still-water curve. Beyond the hull it is zero, out to the perpendiculars."""
        loads, (aft, fore) = self.still_water(row), self.datum.ends(self.hull)
        before, after = [aft] * bool(aft < loads.x[0]), [fore] * bool(fore > loads.x[-1])
        values = (*[0.0] * len(before), *getattr(loads, curve), *[0.0] * len(after))
        return (*before, *loads.x, *after), values

    def warnings(self) -> Iterator[Problem]:
        """If the hull was read: what was mended, and where it disagrees with the particulars."""
        if self.has_hull and (booklet := node_at(self.root, "booklet")) is not None:
            yield booklet.problem("the booklet is not read, as there is a hull", "keep one of them")
        yield from self.tanks.repairs.values()
        if "hull" in self.__dict__ and (file := node_at(self.root, "hull.file")) is not None:
            if self.hull.repairs:
                yield file.problem("the hull was repaired: " + "; ".join(self.hull.repairs))
            if found := list(hull_disagreements(self.hull, self.datum, self.particulars)):
                message = "the hull disagrees with the particulars: " + "; ".join(found)
                yield file.problem(message, "check both, and the hull's unit, axes and origin")
