"""The hull's file, loading conditions and load line data."""

from typing import Annotated, Self

from pydantic import model_validator

from rulekit.vessel.base import Named, Record
from rulekit.vessel.fields import (
    Field,
    Points,
    amount,
    choice,
    coefficient,
    flag,
    listed,
    position,
    signed,
    size,
    text,
)

Number = float | None
Series = tuple[float, ...] | None


class HullFile(Record):
    file: Annotated[str | None, text("The file of offsets or the mesh")] = None
    unit: Annotated[str | None, text("The unit of a mesh's coordinates")] = None


class Weight(Record):
    name: Annotated[str | None, text("Its name")] = None
    mass: Annotated[Number, amount("t", "Mass")] = None
    aft: Annotated[Number, position("Aft end")] = None
    fore: Annotated[Number, position("Forward end")] = None
    lcg: Annotated[Number, position("Centre of gravity along the ship")] = None
    vcg: Annotated[Number, signed("m", "Centre of gravity above the baseline")] = None

    @model_validator(mode="after")
    def _has_extent(self) -> Self:
        self._check_extent()
        return self


class Condition(Named):
    water_density: Annotated[Number, size("t/m3", "Density of the water", (950.0, 1300.0))] = None
    weights: Annotated[list[Weight] | None, listed("What is on board")] = None
    displacement: Annotated[Number, size("t", "Displacement")] = None
    draught: Annotated[Number, size("m", "Mean moulded draught")] = None
    waterline_length: Annotated[Number, size("m", "Length of the waterline")] = None
    block_coefficient: Annotated[Number, coefficient("Block coefficient")] = None
    kg: Annotated[Number, signed("m", "Height of G, free surface included")] = None
    gm: Annotated[Number, signed("m", "Metacentric height, free surface included")] = None
    flooding_angle: Annotated[Number, amount("deg", "Heel at which an opening floods")] = None
    deck_immersion_angle: Annotated[Number, amount("deg", "Heel that wets the deck edge")] = None
    windage_area: Annotated[Number, amount("m2", "Side area above the water")] = None
    windage_lever: Annotated[Number, amount("m", "Its centre above that of the wet side")] = None
    gz: Annotated[Points | None, Field("curve", "Righting lever by heel", "m", "deg")] = None


class Recess(Record):
    name: Annotated[str | None, text("Its name")] = None
    volume: Annotated[Number, size("m3", "Volume")] = None


class LoadLine(Record):
    type: Annotated[str | None, choice("Freeboard type", "A B B-60 B-100")] = None
    length: Annotated[Number, size("m", "Load line length")] = None
    depth: Annotated[Number, size("m", "Depth for freeboard")] = None
    block_coefficient: Annotated[Number, size("", "Block coefficient at 85 % of the depth")] = None
    hatch_covers: Annotated[str | None, text("Kind of hatch covers")] = None
    deck_line_offset: Annotated[Number, signed("mm", "Deck line above the depth")] = None
    recesses: Annotated[list[Recess] | None, listed("Recesses in the freeboard deck")] = None
    freeboard: Annotated[Number, size("mm", "Assigned summer freeboard")] = None
    sheer_aft: Annotated[Series, Field("series", "Sheer at AP, L/6 and L/3 from it", "mm")] = None
    sheer_fore: Annotated[Series, Field("series", "Sheer at FP, L/6 and L/3 from it", "mm")] = None


class Superstructure(Named):
    kind: Annotated[
        str | None, choice("Kind", "forecastle bridge poop raised-quarterdeck trunk deckhouse")
    ] = None
    length: Annotated[Number, size("m", "Mean length")] = None
    breadth: Annotated[Number, size("m", "Breadth")] = None
    height: Annotated[Number, size("m", "Height")] = None
    enclosed: Annotated[bool | None, flag("It is weathertight")] = None
