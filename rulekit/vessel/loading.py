"""The hull's file, loading conditions and load line data."""

from typing import Annotated, Self

from pydantic import model_validator

from rulekit.problems import Refusal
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
    reference,
    signed,
    size,
    text,
)
from rulekit.vessel.stability import Fill, Windage, water
from rulekit.vessel.stability import heel as angle_of_heel

Number = float | None
Series = tuple[float, ...] | None


class HullFile(Record):
    file: Annotated[str | None, text("The file of offsets or the mesh")] = None
    unit: Annotated[str | None, text("The unit of its coordinates, unless it says")] = None
    half: Annotated[bool | None, flag("A mesh holds one side only")] = None
    axes: Annotated[str | None, text("Its axes that point forward, to port and up: x -y -z")] = None
    shift_x: Annotated[Number, signed("m", "Added to x, to put the aft perpendicular at 0")] = None
    shift_z: Annotated[Number, signed("m", "Added to z, to put the baseline at 0")] = None
    volume_curve: Annotated[
        Points | None, Field("curve", "Moulded volume by draught", "m3", "m")
    ] = None
    waterplane_curve: Annotated[
        Points | None, Field("curve", "Waterplane area by draught", "m2", "m")
    ] = None


class Weight(Record):
    name: Annotated[str | None, text("Its name")] = None
    mass: Annotated[Number, amount("t", "Mass")] = None
    aft: Annotated[Number, position("Aft end")] = None
    fore: Annotated[Number, position("Forward end")] = None
    lcg: Annotated[Number, position("Centre of gravity along the ship")] = None
    vcg: Annotated[Number, signed("m", "Centre of gravity above the baseline")] = None
    tcg: Annotated[Number, signed("m", "Centre of gravity to port", "0 m")] = None
    free_surface_moment: Annotated[Number, amount("t*m", "Of a slack liquid", "0 t*m")] = None
    shape: Annotated[
        str | None, choice("How it is spread", "linear parabolic biles-full biles-fine")
    ] = None
    aft_load: Annotated[Number, amount("t/m", "Mass per length at its aft end")] = None
    fore_load: Annotated[Number, amount("t/m", "Mass per length at its forward end")] = None
    curve: Annotated[
        Points | None,
        Field("curve", "Mass per length, by x", "t/m", "m", minimum=0, has_steps=True),
    ] = None

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self._check_extent()
        loads = self._stated("aft_load", "fore_load")
        if len(loads) == 1:
            raise Refusal(f"has only its `{loads[0]}`", "give both `aft_load` and `fore_load`")
        given = self._stated("curve") or loads
        others = self._stated("mass", "lcg", "shape", *(("aft", "aft_load") if self.curve else ()))
        if given and others:
            raise Refusal(f"has both `{given[0]}` and `{others[0]}`", f"remove `{others[0]}`")
        aft, fore, lcg = self.aft, self.fore, self.lcg
        if aft is None or fore is None or lcg is None:
            return self
        if not (aft < lcg < fore or aft == lcg == fore):
            raise Refusal("has its lcg outside its extent", "correct one of them")
        return self


class LoadCase(Named):
    condition: Annotated[str, reference("conditions", "Its loading condition")]
    wave: Annotated[str | None, choice("What lies amidships", "still crest trough")] = None
    wave_length: Annotated[Number, size("m", "Length of the wave")] = None
    wave_height: Annotated[Number, size("m", "Height of the wave, trough to crest")] = None
    wave_form: Annotated[str | None, choice("Its form", "trochoid sine", "trochoid")] = None
    crest: Annotated[Number, position("Position of a crest, in place of `wave`")] = None
    smith: Annotated[bool | None, flag("Allow for the wave's own pressure field")] = None
    pitch: Annotated[Number, signed("deg", "Imposed pitch, positive by the stern")] = None
    buoyancy: Annotated[Number, size("t", "Imposed buoyancy")] = None
    crest_height: Annotated[Number, signed("m", "For the legacy method: the crests' height")] = None
    legacy_pitch: Annotated[Number, signed("deg", "Its pitch, where the default finds its own")] = (
        None
    )

    @model_validator(mode="after")
    def _has_one_sea(self) -> Self:
        if self.wave and self.crest is not None:
            raise Refusal("has both `wave` and `crest`", "keep one of the two")
        if self.wave == "still" and (sizes := self._stated("wave_length", "wave_height")):
            raise Refusal(f"is in still water, yet has a `{sizes[0]}`", "remove one of the two")
        return self


class Condition(Named):
    water_density: Annotated[Number, water("Density of the water")] = None
    weights: Annotated[list[Weight] | None, listed("What is on board")] = None
    fills: Annotated[list[Fill] | None, listed("What is in the tanks")] = None
    extra_windage: Annotated[list[Windage] | None, listed("Side areas beyond the profile")] = None
    displacement: Annotated[Number, size("t", "Displacement")] = None
    lcg: Annotated[Number, position("Centre of gravity along the ship")] = None
    tcg: Annotated[Number, signed("m", "Centre of gravity to port", "0 m")] = None
    draught: Annotated[Number, size("m", "Mean moulded draught")] = None
    draught_aft: Annotated[Number, signed("m", "Draught at the aft perpendicular")] = None
    draught_fore: Annotated[Number, signed("m", "Draught at the forward perpendicular")] = None
    heel: Annotated[Number, signed("deg", "Angle of list or loll, to starboard")] = None
    waterline_breadth: Annotated[Number, size("m", "Breadth on the waterline")] = None
    waterplane_coefficient: Annotated[Number, coefficient("Waterplane coefficient")] = None
    waterline_length: Annotated[Number, size("m", "Length of the waterline")] = None
    block_coefficient: Annotated[Number, coefficient("Block coefficient")] = None
    shear_curve: Annotated[
        Points | None, Field("curve", "Still-water shear force, by x", "kN", "m")
    ] = None
    moment_curve: Annotated[
        Points | None, Field("curve", "Still-water moment, hogging positive, by x", "kN*m", "m")
    ] = None
    kg: Annotated[Number, signed("m", "Height of G, free surface included")] = None
    gm: Annotated[Number, signed("m", "Metacentric height, free surface included")] = None
    flooding_angle: Annotated[Number, angle_of_heel("Heel at which an opening floods")] = None
    flooding_height: Annotated[Number, signed("m", "Lowest opening above the water")] = None
    deck_immersion_angle: Annotated[Number, angle_of_heel("Heel that wets the deck edge")] = None
    windage_area: Annotated[Number, amount("m2", "Side area above the water")] = None
    windage_lever: Annotated[Number, amount("m", "Its centre above that of the wet side")] = None
    windage_height: Annotated[Number, amount("m", "Its centre above the waterline")] = None
    gz: Annotated[Points | None, Field("curve", "Righting lever by heel", "m", "deg")] = None

    @model_validator(mode="after")
    def _has_one_windage(self) -> Self:
        if self.extra_windage and self.windage_area is not None:
            raise Refusal("has both `windage_area` and `extra_windage`", "add it to the area")
        return self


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
