"""Derived fields of a condition afloat. The analyses load only when one is read."""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any

from rulekit.facts.column import Array
from rulekit.facts.derived import analyses, derives
from rulekit.problems import Refusal

if TYPE_CHECKING:
    from rulekit.facts.afloat import Afloat, ByBooklet, ByHull
    from rulekit.facts.ship import Ship

_LOADED = "displacement lcg tcg kg fills? water_density /hull.file"
_BOOKED = "displacement water_density /booklet.water_density"
_FORM = "of the hull floating upright, on the length and breadth of its waterline"
_ENDS = "draught_aft draught_fore"
_WIND = " /profile extra_windage?"


def _weighed(field: str, columns: str, function: str, method: str) -> None:
    cells = [f"{items}.{name}?" for items in ("/lightship", "weights") for name in columns.split()]
    cells += [f"fills.{name}?" for name in ("fill", "volume", "mass", "density")]

    @analyses(f"conditions:{field}", " ".join(["weights", *cells, "/tanks?"]), method, "weights")
    def _(ship: "Ship", row: int) -> float:
        return float(getattr(import_module("rulekit.facts.weighing"), function)(ship, row))


def _afloat(
    field: str, needs: str, method: str, given: str, figure: Callable[[Any], Any], by_hull: bool
) -> None:
    @analyses(f"conditions:{field}", needs, method, given, unless="" if by_hull else "/hull.file")
    def _(ship: "Ship", row: int) -> Any:
        from rulekit.facts.afloat import afloat

        try:
            return figure(afloat(ship, row))
        except Refusal as refusal:
            raise ship.refused(row, refusal) from None


def _by_hull(field: str, method: str, figure: Callable[["ByHull"], Any], more: str = "") -> None:
    _afloat(field, _LOADED + more, method, "/hull.file", figure, True)


def _by_booklet(
    field: str, method: str, figure: Callable[["ByBooklet"], Any], more: str = ""
) -> None:
    needs = f"{_BOOKED} /booklet.hydrostatics{more}"
    _afloat(field, needs, method, "/booklet.hydrostatics", figure, False)


_weighed("displacement", "mass", "total_mass", "the sum of the weights and liquids")
_weighed("lcg", "mass lcg aft fore", "centre_along", "the centre of the weights and liquids")
_weighed("tcg", "mass tcg", "centre_across", "the centre of the weights and liquids")
_weighed(
    "kg",
    "mass vcg free_surface_moment",
    "corrected_height",
    "the centre of the weights and liquids, raised for free surface",
)


def _upright(field: str) -> None:
    _by_hull(field, "of the hull floating upright", lambda a: getattr(a.upright, field))


def _tabled(field: str) -> None:
    _by_booklet(field, "read from the booklet at the displacement", lambda a: a.read(field))


_upright("draught")
_upright("waterline_length")
_upright("waterline_breadth")
_by_hull("block_coefficient", _FORM, lambda a: a.upright.volume / a.box / a.upright.draught)
_by_hull("waterplane_coefficient", _FORM, lambda a: a.upright.waterplane_area / a.box)
_by_hull("gm", "of the hull floating upright", lambda a: a.stability.upright.gm[0])
_by_hull("gz", "of the hull free to trim, toward its worse side", lambda a: a.gz())
_by_hull("heel", "where the hull comes to rest", lambda a: a.heel())
_by_hull("draught_aft", "of the hull at rest", lambda a: a.draughts()[0])
_by_hull("draught_fore", "of the hull at rest", lambda a: a.draughts()[1])
_by_hull(
    "flooding_angle",
    "the first heel that wets an opening, or else the end of the curve",
    lambda a: a.stability.immersion_angle(a.openings()),
    " /openings /openings.x? /openings.y? /openings.z?",
)
_by_hull(
    "flooding_height",
    "of the lowest opening, with the hull at rest",
    lambda a: a.flooding_height(),
    " /openings /openings.x? /openings.y? /openings.z?",
)
_by_hull(
    "deck_immersion_angle",
    "the first heel that wets the deck edge",
    lambda a: a.stability.immersion_angle(a.deck_edge()),
    " /deck_edge?",
)

_WINDAGE: dict[str, Callable[["Afloat"], float]] = {
    "windage_area": lambda a: a.windage.area,
    "windage_height": lambda a: a.windage.height,
    "windage_lever": lambda a: a.windage.height + a.wet_depth(),
}
for _field, _figure in _WINDAGE.items():
    _by_hull(_field, "of the profile above the water", _figure, _WIND)
    _afloat(_field, "draught" + _WIND, "of the profile above the water", "/profile", _figure, False)

for _field in ("draught", "waterline_length", "block_coefficient", "flooding_angle"):
    _tabled(_field)
_tabled("deck_immersion_angle")
_WITH_EXTRAS = "read from the booklet at the displacement, with any extra windage"
_by_booklet("windage_area", _WITH_EXTRAS, lambda a: a.tabled_area(), " extra_windage?")
_by_booklet("windage_lever", _WITH_EXTRAS, lambda a: a.tabled_lever(), " extra_windage?")
_by_booklet("gm", "the booklet's KM less KG", lambda a: a.read("km") - a.kg, " kg")
_by_booklet("draught_aft", "trimmed by the booklet's MCT", lambda a: a.draughts()[0], " lcg")
_by_booklet("draught_fore", "trimmed by the booklet's MCT", lambda a: a.draughts()[1], " lcg")
_afloat(
    "gz",
    f"{_BOOKED} /booklet.cross_curves kg tcg",
    "the booklet's KN, less the lever of G",
    "/booklet.cross_curves",
    lambda a: a.gz(),
    False,
)


@derives("conditions:draught", _ENDS, "the mean of the two ends", _ENDS)
def _mean_draught(aft: Array, fore: Array) -> Array:
    mean: Array = (aft + fore) / 2
    return mean


@analyses("conditions:heel", "gz tcg", "where GZ holds the tcg", "tcg weights", True, "/hull.file")
def _hidden_list(ship: "Ship", row: int) -> float:
    from rulekit.facts.afloat import ByBooklet

    try:
        return ByBooklet(ship, row).hidden_list()
    except Refusal as refusal:
        raise ship.refused(row, refusal) from None


@analyses(
    "tanks:capacity",
    "permeability aft? fore? starboard? port? bottom? top? file? /hull.file?",
    "of its box within the hull, or of its mesh",
    "aft file",
)
def _capacity(ship: "Ship", row: int) -> float:
    return ship.tanks.own_capacity(row)
