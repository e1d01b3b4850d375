"""Tanks, openings, windage and the tables of a stability booklet."""

import math
from typing import Annotated, Self

from pydantic import model_validator

from rulekit.problems import Refusal, quoted
from rulekit.vessel.base import Record
from rulekit.vessel.fields import (
    Field,
    amount,
    coefficient,
    listed,
    position,
    reference,
    signed,
    size,
    text,
)

Number = float | None
Name = Annotated[str | None, text("Its name")]

_LIQUID = Field("number", "Density of the liquid", "t/m3", positive=True, usual=(400, 3000))
BOX_SIDES = ("aft", "fore", "starboard", "port", "bottom", "top")


def water(title: str) -> Field:
    return Field("number", title, "t/m3", minimum=900, maximum=1300, default="1.025 t/m3")


def heel(title: str) -> Field:
    return Field("number", title, "deg", minimum=0, maximum=math.pi)


class Tank(Record):
    name: Name = None
    aft: Annotated[Number, position("Aft end")] = None
    fore: Annotated[Number, position("Forward end")] = None
    starboard: Annotated[Number, signed("m", "y of its starboard side, unless the shell")] = None
    port: Annotated[Number, signed("m", "y of its port side, unless the shell")] = None
    bottom: Annotated[Number, signed("m", "Its bottom above the baseline, unless the shell")] = None
    top: Annotated[Number, signed("m", "Top of the tank above the baseline")] = None
    file: Annotated[str | None, text("A mesh in the ship's axes, in place of the box")] = None
    unit: Annotated[str | None, text("The unit of the mesh's coordinates")] = None
    permeability: Annotated[
        Number,
        Field(
            "number",
            "Share that liquid can fill",
            "%",
            positive=True,
            maximum=1,
            usual=(0.5, 1),
            default="100 %",
        ),
    ] = None
    density: Annotated[Number, _LIQUID] = None
    capacity: Annotated[Number, size("m3", "Volume of liquid when full")] = None

    @model_validator(mode="after")
    def _is_a_box(self) -> Self:
        for low, high in zip(BOX_SIDES[::2], BOX_SIDES[1::2], strict=True):
            if len(self._stated(low, high)) == 2 and getattr(self, low) >= getattr(self, high):
                remedy = "x runs forward, y to port and z up"
                raise Refusal(f"must have its `{low}` less than its `{high}`", remedy)
        return self


class Fill(Record):
    tank: Annotated[str, reference("tanks", "The tank")]
    fill: Annotated[Number, Field("number", "Share of its capacity", "%", minimum=0, maximum=1)] = (
        None
    )
    volume: Annotated[Number, amount("m3", "Volume of liquid")] = None
    mass: Annotated[Number, amount("t", "Mass of liquid")] = None
    density: Annotated[Number, _LIQUID] = None
    free_surface_moment: Annotated[Number, amount("t*m", "Used in place of the real shift")] = None

    @model_validator(mode="after")
    def _has_one_amount(self) -> Self:
        if len(given := self._stated("fill", "volume", "mass")) > 1:
            cause = f"has both `{given[0]}` and `{given[1]}` for {quoted(self.tank)}"
            raise Refusal(cause, "keep one of the two")
        return self


class Point(Record):
    name: Name = None
    x: Annotated[Number, position("Position along the ship")] = None
    y: Annotated[Number, signed("m", "Distance from the centreline, taken on both sides")] = None
    z: Annotated[Number, signed("m", "Height above the baseline")] = None


class Corner(Record):
    x: Annotated[float, position("Position along the ship")]
    z: Annotated[float, signed("m", "Height above the baseline")]


class Windage(Record):
    name: Name = None
    area: Annotated[float, amount("m2", "Side area")]
    z: Annotated[float, signed("m", "Its centre above the baseline")]


class Afloat(Record):
    """A row of the hydrostatic table, on level keel."""

    displacement: Annotated[float, size("t", "Displacement")]
    draught: Annotated[Number, size("m", "Moulded draught")] = None
    km: Annotated[Number, size("m", "Transverse metacentre above the baseline")] = None
    kb: Annotated[Number, size("m", "Centre of buoyancy above the baseline")] = None
    lcb: Annotated[Number, position("Centre of buoyancy along the ship")] = None
    lcf: Annotated[Number, position("Centre of flotation along the ship")] = None
    tpc: Annotated[Number, size("t/cm", "Mass for each centimetre of sinkage")] = None
    mct: Annotated[Number, size("t*m/cm", "Moment for each centimetre of trim")] = None
    waterline_length: Annotated[Number, size("m", "Length of the waterline")] = None
    block_coefficient: Annotated[Number, coefficient("Block coefficient")] = None
    flooding_angle: Annotated[Number, heel("Heel at which an opening floods")] = None
    deck_immersion_angle: Annotated[Number, heel("Heel that wets the deck edge")] = None
    windage_area: Annotated[Number, amount("m2", "Side area above the water")] = None
    windage_lever: Annotated[Number, amount("m", "Its centre above that of the wet side")] = None


class CrossLever(Record):
    displacement: Annotated[float, size("t", "Displacement")]
    heel: Annotated[float, heel("Heel")]
    kn: Annotated[float, signed("m", "Righting lever about the keel")]


class Booklet(Record):
    water_density: Annotated[Number, water("The water that its tables are for")] = None
    hydrostatics: Annotated[list[Afloat] | None, listed("Hydrostatics by displacement")] = None
    cross_curves: Annotated[list[CrossLever] | None, listed("KN by displacement and heel")] = None
