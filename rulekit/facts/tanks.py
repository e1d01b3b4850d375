"""A vessel's tanks, and what each condition has in them."""

from collections.abc import Iterator
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

from rulekit.analysis.flotation import Liquid
from rulekit.analysis.hull import Placing, read_hull
from rulekit.analysis.overlap import shared_volume
from rulekit.analysis.tanks import Level, Space, box, cut_to_box
from rulekit.facts.bounds import ship_bounds
from rulekit.facts.gaps import lacks
from rulekit.files.nodes import Scalar
from rulekit.problems import Problem, Unanswered, quoted
from rulekit.vessel.schema import built_in
from rulekit.vessel.stability import BOX_SIDES, Fill

if TYPE_CHECKING:
    from rulekit.facts.ship import Ship

_ROUNDING = 1e-4  # of a capacity, by which a stated volume or mass may exceed it
_MOST_SHARED = 0.01  # of the smaller of two tanks, as meshes seldom meet exactly
_MOST_CAPACITY = 1.1  # times the space, as a box may only be near the tank's shape


class Contents(NamedTuple):
    name: str
    space: Space
    share: float
    mass: float
    level: Level
    stated_moment: float | None

    @property
    def free_surface_moment(self) -> float:
        if self.stated_moment is not None:
            return self.stated_moment
        return self.level.inertia * self.mass / (self.share * self.space.solid.volume)

    @property
    def liquid(self) -> Liquid | None:
        """If it is free to shift."""
        if self.stated_moment is not None or not self.level.inertia:
            return None
        volume = self.share * self.space.solid.volume
        return Liquid(self.space.solid, volume, self.mass, self.level.centre)


class Tanks:
    def __init__(self, ship: "Ship") -> None:
        self.ship = ship
        self.records = ship.vessel.records.child("tanks", built_in())
        self.models = ship.vessel.model.tanks or []
        self.repairs: dict[int, Problem] = {}
        self._spaces: dict[int, Space] = {}
        self._apart: set[tuple[int, int]] = set()

    def is_shaped(self, row: int) -> bool:
        return self.models[row].aft is not None or self.models[row].file is not None

    def space(self, row: int) -> Space:
        if row not in self._spaces:
            space, node, label = self._read(row), self.records.nodes[row], self.records.label(row)
            for corner in (space.solid.low, space.solid.high):
                ship_bounds(self.ship).check(node, label, corner)
            if (capacity := self.models[row].capacity or 0) > _MOST_CAPACITY * space.solid.volume:
                message = (
                    f"{label} has a capacity of {capacity:,.2f} m³ in a space of"
                    f" {space.solid.volume:,.2f} m³"
                )
                raise Unanswered(node.problem(message, "correct the capacity, or the sides"))
            self._spaces[row] = space
        return self._spaces[row]

    def check_apart(self, first: int, second: int) -> None:
        if (first, second) in self._apart:
            return
        one, other = self.space(first), self.space(second)
        shared = shared_volume(one.corners, other.corners)
        if shared > _MOST_SHARED * min(one.solid.volume, other.solid.volume):
            label = self.records.label
            message = f"{label(second)} overlaps {label(first)}, by about {shared:,.4g} m³"
            remedy = "correct their sides; a side that is left out is the shell"
            raise Unanswered(self.records.nodes[second].problem(message, remedy))
        self._apart.add((first, second))

    def _read(self, row: int) -> Space:
        tank, node = self.models[row], self.records.nodes[row]
        sides = [getattr(tank, name) for name in BOX_SIDES]
        has_hull = self.ship.has_hull
        if isinstance(file := node.stated("file"), Scalar):
            if file.text.casefold().endswith(".stl") and tank.unit is None:
                raise lacks([(node, self.records.label(row, "unit"))])
            mesh = read_hull(file.as_path(), Placing(tank.unit, half=False), file.sheet)
            corners = mesh.corners
            if mesh.repairs:
                self.repairs[row] = file.problem(
                    "the tank was repaired: " + "; ".join(mesh.repairs)
                )
        elif absent := [
            (node, self.records.label(row, name))
            for name in (("aft", "fore", "top") if has_hull else BOX_SIDES)
            if getattr(tank, name) is None
        ]:
            raise lacks(absent)
        elif not has_hull:
            return Space(box(sides))
        else:
            corners = self.ship.hull.corners
        space = Space(cut_to_box(corners, sides))
        if not len(space.corners) or space.solid.volume < 1e-6:
            message = f"{self.records.label(row)} lies outside the hull, or outside its own mesh"
            raise Unanswered(node.problem(message, "x runs forward, y to port and z up"))
        return space

    def own_capacity(self, row: int) -> float:
        return self.space(row).solid.volume * (self.models[row].permeability or 1)

    def capacity(self, row: int) -> float:
        return self.models[row].capacity or self.own_capacity(row)

    def at_fillings(self, row: int, shares: list[float]) -> Iterator[dict[str, float]]:
        space, capacity, density = self.space(row), self.capacity(row), self.models[row].density
        for share in shares:
            height, centre, inertia = space.level(share)
            inertia *= capacity / space.solid.volume
            figures = {"fill": share, "sounding": height - space.solid.low[2], "inertia": inertia}
            figures |= {"volume": share * capacity}
            figures |= dict(zip(("lcg", "tcg", "vcg"), centre.round(9) + 0.0, strict=True))
            if density:
                figures |= {
                    "mass": share * capacity * density,
                    "free_surface_moment": inertia * density,
                }
            yield figures

    def contents(self, condition: int) -> list[Contents]:
        """Of the tanks that are not empty."""
        fills = self.ship.condition(condition).fills
        if fills is None and any(map(self.is_shaped, range(len(self.models)))):
            raise self.ship.condition_lacks(condition, "fills")
        if (key := ("contents", condition)) not in self.ship.kept:
            self.ship.kept[key] = self._filled(condition)
        contents: list[Contents] = self.ship.kept[key]
        return contents

    def _filled(self, condition: int) -> list[Contents]:
        schema = built_in()
        records = self.ship.conditions.child("fills", schema)
        tanks = records.column("tank", schema.kinds[records.kind]["tank"], schema).values
        found: dict[int, Contents | None] = {}
        fills = self.ship.condition(condition).fills or []
        for at, fill in enumerate(fills, records.starts[condition]):
            if (row := int(tanks[at])) in found:
                message = f"{quoted(fill.tank)} is filled twice"
                raise Unanswered(records.nodes[at].problem(message, "keep one"))
            found[row] = self._fill(at, fill, row)
        for pair in combinations(sorted(row for row, each in found.items() if each), 2):
            self.check_apart(*pair)
        return [each for each in found.values() if each]

    def _fill(self, at: int, fill: Fill, row: int) -> Contents | None:
        records = self.ship.conditions.child("fills", built_in())
        node = records.nodes[at]
        if (fill.fill, fill.volume, fill.mass) == (None, None, None):
            raise lacks([(node, records.label(at, "fill"))])
        if not (fill.fill or fill.volume or fill.mass):
            return None
        if (density := fill.density or self.models[row].density) is None:
            raise lacks([(self.records.nodes[row], self.records.label(row, "density"))])
        capacity = self.capacity(row)
        share = fill.fill or (fill.volume or (fill.mass or 0) / density) / capacity
        if share > 1 + _ROUNDING:
            message = (
                f"{quoted(fill.tank)} holds {capacity:,.2f} m³, or {capacity * density / 1e3:,.2f}"
                f" t, and is filled to {100 * share:.1f} %"
            )
            raise Unanswered(node.problem(message, "correct the amount, or the tank"))
        space, mass = self.space(row), share * capacity * density
        share = min(share, 1.0)
        return Contents(fill.tank, space, share, mass, space.level(share), fill.free_surface_moment)
