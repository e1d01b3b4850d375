"""Structural members."""

from typing import Annotated, Self

from pydantic import model_validator

from rulekit.problems import Refusal
from rulekit.vessel.base import Named, Record
from rulekit.vessel.fields import (
    Field,
    amount,
    choice,
    flag,
    listed,
    position,
    reference,
    signed,
    size,
    text,
)
from rulekit.vessel.profiles import Profile

Number = float | None
Text = str | None

_ZONES = (
    "bottom side deck inner-bottom lower-deck forecastle-deck superstructure-deck deckhouse-top"
    " wheelhouse-top superstructure bulkhead tank bulwark ramp ramp-side sea-chest other"
)
_PLATE_ROLES = "plating keel garboard bilge sheer-strake stringer"
_STIFFENER_ROLES = (
    "longitudinal frame tween-deck-frame intermediate-frame reversed-frame beam intercostal stay"
    " stiffener"
)
_GIRDER_ROLES = (
    "centre-girder side-girder engine-girder floor web-frame stringer deck-girder transverse"
)
_THICKNESS = (0.0005, 0.2)
_SIZE_OF_BAY = (0.05, 50.0)


class Member(Named):
    drawing: Annotated[Text, text("The drawing that shows it")] = None
    x: Annotated[Number, position("Position forward of the aft perpendicular")] = None
    aft: Annotated[Number, position("Aft end of its extent, in place of x")] = None
    fore: Annotated[Number, position("Forward end of its extent, in place of x")] = None
    material: Annotated[Text, reference("materials", "Its material")] = None

    @model_validator(mode="after")
    def _has_one_place(self) -> Self:
        if self.aft is not None or self.fore is not None:
            self._check_extent()
            if self.x is not None:
                raise Refusal("has both a position and an extent", "keep `x`, or `aft` and `fore`")
        return self


class Loaded(Member):
    zone: Annotated[Text, choice("Where it lies; `deck` is the exposed strength deck", _ZONES)] = (
        None
    )
    y: Annotated[Number, signed("m", "Load centre to port of the centreline")] = None
    z: Annotated[Number, signed("m", "Load centre above the baseline")] = None
    spacing: Annotated[Number, size("mm", "Stiffener spacing, or width carried", _SIZE_OF_BAY)] = (
        None
    )
    span: Annotated[Number, size("m", "Unsupported span", _SIZE_OF_BAY)] = None
    frame_spacing: Annotated[Number, size("mm", "Frame spacing where it lies", (0.05, 10.0))] = None
    crown: Annotated[Number, amount("mm", "Rise of its curve above the chord")] = None
    in_tank: Annotated[bool | None, flag("It bounds a tank or lies in one")] = None
    corrosion_addition: Annotated[Number, amount("mm", "Corrosion addition")] = None


class Plate(Loaded):
    role: Annotated[Text, choice("The strake that it is", _PLATE_ROLES, "plating")] = None
    framing: Annotated[Text, choice("How its stiffeners run", "longitudinal transverse")] = None
    thickness: Annotated[Number, size("mm", "Gross thickness", _THICKNESS)] = None
    width: Annotated[Number, size("mm", "Width of the strake", _SIZE_OF_BAY)] = None


class Beam(Loaded):
    profile: Annotated[Profile | None, Field("profile", "Profile, such as FB 140x10")] = None
    plate: Annotated[Text, reference("plates", "The plate that it is welded to")] = None
    attached_width: Annotated[Number, amount("mm", "Width of plate that works with it")] = None
    shape: Annotated[Text, choice("Shape of its section", "flat angle tee bulb hat")] = None
    webs: Annotated[Number, Field("integer", "2 for a top hat", positive=True, default="1")] = None
    web_height: Annotated[Number, size("mm", "From the plate to under the flange or crown")] = None
    base_width: Annotated[Number, size("mm", "A top hat's width on the plate")] = None
    height: Annotated[Number, size("mm", "Overall height, flange included")] = None
    web_thickness: Annotated[Number, size("mm", "Thickness of one web", _THICKNESS)] = None
    flange_width: Annotated[Number, amount("mm", "Width of the flange or crown")] = None
    flange_thickness: Annotated[Number, amount("mm", "Flange thickness")] = None
    web_area: Annotated[Number, size("cm2", "Area of the web or webs")] = None
    flange_area: Annotated[Number, amount("cm2", "Area of the flange or face plate")] = None
    area: Annotated[Number, size("cm2", "Area without attached plate")] = None
    section_modulus: Annotated[Number, size("cm3", "Least modulus with attached plate")] = None
    inertia: Annotated[Number, size("cm4", "Inertia with attached plate")] = None


class Stiffener(Beam):
    role: Annotated[Text, choice("What it does", _STIFFENER_ROLES)] = None


class Girder(Beam):
    role: Annotated[Text, choice("What it does", _GIRDER_ROLES)] = None
    bottom: Annotated[Text, choice("The bottom that it is part of", "single double")] = None


class Pillar(Member):
    length: Annotated[Number, size("m", "Length", _SIZE_OF_BAY)] = None
    diameter: Annotated[Number, size("mm", "Outer diameter, if round")] = None
    wall_thickness: Annotated[Number, size("mm", "Wall; half the diameter if solid")] = None
    area: Annotated[Number, size("cm2", "Area")] = None
    inertia: Annotated[Number, size("cm4", "Least inertia")] = None
    in_tank: Annotated[bool | None, flag("It stands in a tank")] = None


class Part(Record):
    name: Annotated[Text, text("Its name")] = None
    count: Annotated[
        Number, Field("integer", "How many alike: 2 for both sides", minimum=0, default="1")
    ] = None
    area: Annotated[Number, size("cm2", "Area of one")] = None
    z: Annotated[Number, signed("m", "Height of its centroid above the baseline")] = None
    inertia: Annotated[Number, amount("cm4", "Inertia of one about its own level axis")] = None
    y1: Annotated[Number, signed("m", "A plate's first end, to port")] = None
    z1: Annotated[Number, signed("m", "A plate's first end, above the baseline")] = None
    y2: Annotated[Number, signed("m", "A plate's second end, to port")] = None
    z2: Annotated[Number, signed("m", "A plate's second end, above the baseline")] = None
    thickness: Annotated[Number, size("mm", "A plate's thickness", _THICKNESS)] = None
    plate: Annotated[Text, reference("plates", "The plate whose thickness it has")] = None
    profile: Annotated[Profile | None, Field("profile", "Profile, such as FB 140x10")] = None
    stiffener: Annotated[Text, reference("stiffeners", "The stiffener whose profile it has")] = None
    girder: Annotated[Text, reference("girders", "The girder whose profile it has")] = None
    shear_thickness: Annotated[Number, amount("mm", "Its thickness in shear")] = None
    z_foot: Annotated[Number, signed("m", "Where a profile meets its plate")] = None
    web_angle: Annotated[Number, signed("deg", "Its web from upright: 90 level, 180 hanging")] = (
        None
    )

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        as_plate = self._stated("y1", "z1", "y2", "z2", "thickness", "plate")
        as_profile = self._stated("profile", "stiffener", "girder")
        if len(clash := as_plate[:1] + as_profile) > 1:
            raise Refusal(
                f"has both `{clash[0]}` and `{clash[1]}`", "give one plate or one profile"
            )
        return self


class Section(Member):
    parts: Annotated[list[Part] | None, listed("Its continuous longitudinal material")] = None
    deck_height: Annotated[Number, size("m", "Deck line at side above the baseline")] = None
    keel_height: Annotated[Number, signed("m", "Height for the keel modulus", "0 m")] = None
    top_height: Annotated[Number, size("m", "Highest continuous material")] = None
    area: Annotated[Number, size("cm2", "Area")] = None
    neutral_axis: Annotated[Number, signed("m", "Neutral axis above the baseline")] = None
    inertia: Annotated[Number, size("cm4", "Inertia about the neutral axis")] = None
    modulus_deck: Annotated[Number, size("cm3", "Modulus at the deck line at side")] = None
    modulus_keel: Annotated[Number, size("cm3", "Modulus at the keel")] = None
    modulus_top: Annotated[Number, size("cm3", "Modulus at the highest material")] = None
    first_moment: Annotated[Number, size("cm3", "Moment of the area above the neutral axis")] = None
    shear_thickness: Annotated[Number, size("mm", "All plating that crosses the neutral axis")] = (
        None
    )
    notch_factor: Annotated[Number, size("", "Factor on the stress amplitude, for fatigue")] = None
