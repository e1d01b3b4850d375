"""The mass and centre of a loading condition, from its weights and tanks."""

from typing import TYPE_CHECKING

import numpy as np

from rulekit.analysis.weights import lacking
from rulekit.facts.bounds import weight_bounds
from rulekit.facts.gaps import lacks
from rulekit.problems import Refusal

if TYPE_CHECKING:
    from rulekit.facts.ship import Item, Ship


def total_mass(ship: "Ship", row: int) -> float:
    mass = sum(mass for _, mass in _masses(ship, row))
    mass += sum(each.mass for each in ship.tanks.contents(row))
    if mass <= 0:
        raise ship.refused(row, Refusal("it weighs nothing", "add its weights"))
    return mass


def centre_along(ship: "Ship", row: int) -> float:
    items = [item for item, mass in _masses(ship, row) if mass]
    # A centre is enough here, though the girder would need the ends of a shaped weight.
    unplaced = [i for i in items if i.weight.lcg is None and lacking(i.weight)]
    if unplaced:
        raise lacks([(i.node, f"{i.label}.{name}") for i in unplaced for name in lacking(i.weight)])
    moment = sum(
        ship.spread(i).moment if i.weight.lcg is None else (i.weight.mass or 0) * i.weight.lcg
        for i in items
    )
    return _centre(ship, row, moment, 0)


def centre_across(ship: "Ship", row: int) -> float:
    moment = sum(mass * (item.weight.tcg or 0) for item, mass in _masses(ship, row))
    return _centre(ship, row, moment, 1)


def solid_height(ship: "Ship", row: int) -> float:
    """Of G, as if the liquids were frozen."""
    masses = _masses(ship, row)
    if absent := [(i.node, f"{i.label}.vcg") for i, m in masses if m and i.weight.vcg is None]:
        raise lacks(absent)
    return _centre(ship, row, sum(mass * (item.weight.vcg or 0) for item, mass in masses), 2)


def free_surface_rise(ship: "Ship", row: int) -> float:
    moment = sum(item.weight.free_surface_moment or 0 for item in ship.items(row))
    moment += sum(each.free_surface_moment for each in ship.tanks.contents(row))
    return moment / total_mass(ship, row)


def corrected_height(ship: "Ship", row: int) -> float:
    return solid_height(ship, row) + free_surface_rise(ship, row)


def _centre(ship: "Ship", row: int, moment: float, axis: int) -> float:
    moment += sum(each.mass * float(each.level.centre[axis]) for each in ship.tanks.contents(row))
    return round(moment / total_mass(ship, row), 10) + 0.0


def _masses(ship: "Ship", row: int) -> list[tuple["Item", float]]:
    items = ship.items(row)
    if absent := [
        (i.node, f"{i.label}.{name}")
        for i in items
        for name in lacking(i.weight)
        if name == "mass" or i.weight.aft_load is not None
    ]:
        raise lacks(absent)
    bounds = weight_bounds(ship)
    for weight, label, node in items:
        if weight.mass != 0:
            bounds.check(node, label, np.array([weight.lcg, weight.tcg, weight.vcg], float))
    return [(i, ship.spread(i).mass if i.weight.mass is None else i.weight.mass) for i in items]
