"""One loading condition afloat, by the hull or by the booklet. Stated figures come first."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from rulekit.analysis.hull import profile_of
from rulekit.analysis.hydrostatics import Hydrostatics
from rulekit.analysis.section import Array
from rulekit.analysis.stability import Loading, Stability
from rulekit.analysis.windage import Side, check_outline, deck_points, side_above
from rulekit.facts import weighing
from rulekit.facts.booklet import Tables
from rulekit.facts.bounds import Bounds, hull_bounds, ship_bounds
from rulekit.facts.gaps import lacks
from rulekit.facts.ship import Ship
from rulekit.problems import Refusal
from rulekit.vessel.fields import Points
from rulekit.vessel.schema import built_in

_MOST_LIST = np.radians(45)  # beyond it, draughts on the centreline mean little
_NO_OFFSET = 0.005  # m; tables of GZ are often in centimetres


def afloat(ship: Ship, row: int) -> "Afloat":
    if (key := ("afloat", row)) not in ship.kept:
        ship.kept[key] = (ByHull if ship.has_hull else ByBooklet)(ship, row)
    found: Afloat = ship.kept[key]
    return found


class Afloat:
    """What cannot be worked out raises `Refusal` or `Unanswered`."""

    def __init__(self, ship: Ship, row: int) -> None:
        self.ship, self.row, self.stated = ship, row, ship.condition(row)
        self.density = ship.density(row)

    def _figure(self, name: str, derive: Callable[[Ship, int], float]) -> float:
        if (stated := getattr(self.stated, name)) is not None:
            return float(stated)
        if self.stated.weights is None:
            raise self.ship.condition_lacks(self.row, name)
        return derive(self.ship, self.row)

    @cached_property
    def mass(self) -> float:
        return self._figure("displacement", weighing.total_mass)

    @cached_property
    def lcg(self) -> float:
        return self._figure("lcg", weighing.centre_along)

    @cached_property
    def tcg(self) -> float:
        if self.stated.weights is not None or self.stated.tcg is not None:
            return self._figure("tcg", weighing.centre_across)
        liquids = self.ship.tanks.contents(self.row) if self.stated.fills else []
        if abs(sum(each.mass * each.level.centre[1] for each in liquids)) > _NO_OFFSET * self.mass:
            raise self.ship.condition_lacks(self.row, "tcg")  # the default would hide their list
        return 0.0

    @cached_property
    def kg(self) -> float:
        return self._figure("kg", weighing.corrected_height)

    def waterline(self) -> tuple[Array, float]:
        """Upright, as the line (x, z) . up = level."""
        raise NotImplementedError

    def wet_depth(self) -> float:
        """Of the centre of the side under water."""
        raise NotImplementedError

    def bare_windage(self) -> float:
        """The area that the hull alone shows, or 0 if that is not known."""
        raise NotImplementedError

    def extra_windage(self, draught: float) -> list[Side]:
        extras = [Side(each.area, each.z - draught) for each in self.stated.extra_windage or ()]
        if any(each.area and each.height < 0 for each in extras):
            raise Refusal("its extra_windage lies under water", "measure z from the baseline")
        return extras

    @cached_property
    def windage(self) -> Side:
        outline = np.array(
            [(corner.x, corner.z) for corner in self.ship.vessel.model.profile or ()]
        )
        check_outline(outline.reshape(-1, 2))
        up, level = self.waterline()
        if (outline @ up).min() > level + 1e-6:
            raise Refusal("the profile ends above the water", "carry it down to the keel")
        area, height = side_above(outline, up, level)
        if area < 0.9 * self.bare_windage():
            raise Refusal(
                "the profile shows the wind less than the bare hull does", "outline the whole ship"
            )
        draught = (level - up[0] * (outline[:, 0].min() + outline[:, 0].max()) / 2) / up[1]
        parts = [Side(area, height), *self.extra_windage(draught)]
        if not (total := sum(area for area, _ in parts)) > 0:
            raise Refusal("the profile has nothing above the water", "outline the whole ship")
        return Side(total, sum(area * height for area, height in parts) / total)


class ByHull(Afloat):
    @cached_property
    def stability(self) -> Stability:
        has_tanks = self.stated.weights is not None or self.stated.fills is not None
        contents = self.ship.tanks.contents(self.row) if has_tanks else []
        # KG includes the rise for every free surface. Where the liquid shifts, that is taken out.
        rise = sum(each.free_surface_moment for each in contents if each.liquid) / self.mass
        gravity = np.array([self.lcg, self.tcg, self.kg - rise])
        liquids = [each.liquid for each in contents if each.liquid]
        return Stability(self.ship.hull.solid, Loading(self.mass, gravity, self.density, liquids))

    @cached_property
    def upright(self) -> Hydrostatics:
        aft, fore = self._draughts(is_upright=True)
        return self.ship.upright((aft + fore) / 2, aft - fore, self.density)

    @property
    def box(self) -> float:
        return self.upright.waterline_length * self.upright.waterline_breadth

    def _draughts(self, is_upright: bool) -> tuple[float, float]:
        state = None if is_upright else self.stability.rest
        if state is None or abs(state.heel[0]) > _MOST_LIST:
            state = self.stability.upright
        aft, fore = (float(state.draught_at(x)[0]) for x in self.ship.datum.ends(self.ship.hull))
        return aft, fore

    def draughts(self) -> tuple[float, float]:
        return self._draughts(is_upright=False)

    def heel(self) -> float:
        if (rest := self.stability.rest) is None:
            raise Refusal("it capsizes", "it has no angle of rest; check its vcg and tcg")
        return float(rest.heel[0])

    def gz(self) -> Points:
        heels, levers = self.stability.curve
        return tuple(heels.tolist()), tuple(levers.tolist())

    def openings(self) -> Array:
        return self._points("openings", ship_bounds(self.ship))

    def flooding_height(self) -> float:
        if not len(points := self.openings()):
            raise self.ship.condition_lacks(self.row, "flooding_height")
        rest = self.stability.at(np.array([self.heel()]), 1)
        both = np.concatenate([points, points * (1, -1, 1)])
        return float((both @ rest.axes[0, 2]).min() - rest.level[0])

    def _points(self, name: str, bounds: Bounds) -> Array:
        records = self.ship.vessel.records.child(name, built_in())
        points = getattr(self.ship.vessel.model, name) or []
        if absent := [
            (records.nodes[n], records.label(n, axis))
            for n, point in enumerate(points)
            for axis in "xyz"
            if getattr(point, axis) is None
        ]:
            raise lacks(absent)
        found = np.array([(point.x, point.y, point.z) for point in points]).reshape(-1, 3)
        for n, point in enumerate(found):
            bounds.check(records.nodes[n], records.label(n), point)
        return found

    def deck_edge(self) -> Array:
        if self.ship.vessel.model.deck_edge:
            stated = self._points("deck_edge", hull_bounds(self.ship))
            if np.abs(stated[:, 1]).max() < 0.7 * self.ship.hull.high[1]:
                raise Refusal(
                    "deck_edge lies well inboard of the side", "give its widest point too"
                )
            return stated
        if "deck edge" not in self.ship.kept:
            hull = self.ship.hull
            depth = self.ship.particulars.depth or np.interp(
                self.ship.datum.midship(hull), *profile_of(hull)[::2]
            )
            self.ship.kept["deck edge"] = deck_points(hull.corners, float(depth))
        if not len(points := np.asarray(self.ship.kept["deck edge"])):
            raise lacks([(self.ship.root, "deck_edge")])
        return points

    def waterline(self) -> tuple[Array, float]:
        upright = self.stability.upright
        return upright.axes[0, 2, ::2], float(upright.level[0])

    def wet_depth(self) -> float:
        up, level = self.waterline()
        return side_above(_silhouette(self.ship), -up, -level).height

    def bare_windage(self) -> float:
        return side_above(_silhouette(self.ship), *self.waterline()).area


class ByBooklet(Afloat):
    @cached_property
    def tables(self) -> Tables:
        if "booklet" not in self.ship.kept:
            self.ship.kept["booklet"] = Tables(self.ship)
        tables: Tables = self.ship.kept["booklet"]
        return tables

    def read(self, name: str) -> float:
        return self.tables.figure(name, self.mass, self.density)

    def gz(self) -> Points:
        """Toward the side of the list."""
        heels, levers = self.tables.cross_curve(self.mass, self.density)
        heels, levers = np.r_[-heels[:0:-1], heels], np.r_[-levers[:0:-1], levers]
        levers = levers - self.kg * np.sin(heels) - abs(self.tcg) * np.cos(heels)
        return tuple(heels.tolist()), tuple(levers.tolist())

    def draughts(self) -> tuple[float, float]:
        if not (length := self.ship.datum.length):
            raise lacks([(self.ship.root, "particulars.length_between_perpendiculars")])
        mct = self.read("mct") * self.density / self.tables.density
        trim = self.mass * (self.read("lcb") - self.lcg) / mct
        aft = self.read("draught") + trim * self.read("lcf") / length
        return aft, aft - trim

    def waterline(self) -> tuple[Array, float]:
        draught, aft, fore = self.stated.draught, self.stated.draught_aft, self.stated.draught_fore
        if not (draught or self.tables.rows) and aft is not None and fore is not None:
            draught = (aft + fore) / 2
        return np.array([0.0, 1.0]), draught or self.read("draught")

    def wet_depth(self) -> float:
        return self.waterline()[1] / 2

    def bare_windage(self) -> float:
        freeboard = (self.ship.particulars.depth or 0) - self.waterline()[1]
        return (self.ship.datum.length or 0) * max(freeboard, 0)

    def tabled_area(self) -> float:
        return self.read("windage_area") + sum(e.area for e in self.stated.extra_windage or ())

    def tabled_lever(self) -> float:
        lever = self.read("windage_lever")
        if not self.stated.extra_windage or not (total := self.tabled_area()):
            return lever
        extras = self.extra_windage(self.waterline()[1])
        moment = sum(area * (height + self.wet_depth()) for area, height in extras)
        return (self.read("windage_area") * lever + moment) / total

    def hidden_list(self) -> float:
        """The list that the tcg gives, where the stated GZ leaves it out."""
        heels, levers = map(np.array, self.stated.gz or ((0.0,), (-np.inf,)))
        if (offset := abs(self.tcg) + min(float(np.interp(0, heels, levers)), 0)) < _NO_OFFSET:
            raise self.ship.condition_lacks(self.row, "heel")
        angles = np.radians(np.arange(0, 90, 0.01))
        is_held = np.interp(angles, heels, levers, right=-1) >= offset * np.cos(angles)
        if not is_held.any():
            raise Refusal("its tcg is more than its GZ table holds", "check the tcg and the curve")
        return float(-np.sign(self.tcg) * angles[np.argmax(is_held)])


def _silhouette(ship: Ship) -> Array:
    if "silhouette" not in ship.kept:
        x, keel, deck = profile_of(ship.hull)
        ship.kept["silhouette"] = np.c_[np.r_[x, x[::-1]], np.r_[keel, deck[::-1]]]
    outline: Array = ship.kept["silhouette"]
    return outline
