"""A planing hull as a prism, and what is worked out from it."""

from math import radians
from typing import Annotated, Self

from pydantic import model_validator

from rulekit.problems import Refusal
from rulekit.vessel.base import Record
from rulekit.vessel.fields import Field, Points, signed, size

Number = float | None


def _deadrise(title: str) -> Field:
    return Field("number", title, "deg", minimum=0.0, maximum=radians(60))


def _by_speed(unit: str, title: str) -> Field:
    return Field("curve", f"{title} by speed", unit, "kn")


class Step(Record):
    position: Annotated[Number, size("m", "The step's distance forward of the transom")] = None
    height: Annotated[Number, size("m", "Height of the step at the keel", (0.005, 1.0))] = None
    deadrise: Annotated[Number, _deadrise("Deadrise aft of the step")] = None

    @model_validator(mode="after")
    def _is_whole_or_blank(self) -> Self:
        if self._stated("position", "height", "deadrise") and not (self.position and self.height):
            raise Refusal("needs both `position` and `height`", "give both, or leave the step out")
        return self


class Planing(Record):
    mass: Annotated[Number, size("kg", "Mass under way")] = None
    beam: Annotated[Number, size("m", "Breadth of the planing surface", (0.3, 20.0))] = None
    deadrise: Annotated[Number, _deadrise("Deadrise of the planing surface")] = None
    lcg: Annotated[Number, size("m", "Centre of gravity forward of the transom", (0.3, 50.0))] = (
        None
    )
    vcg: Annotated[Number, size("m", "Centre of gravity above the keel", (0.05, 10.0))] = None
    thrust_height: Annotated[Number, signed("m", "Thrust line above the keel at the transom")] = (
        None
    )
    roughness_allowance: Annotated[
        Number,
        Field(
            "number", "Added to the friction coefficient", minimum=0, maximum=0.01, default="0.0004"
        ),
    ] = None
    water_density: Annotated[
        Number,
        Field(
            "number",
            "Density of the water",
            "t/m3",
            positive=True,
            usual=(950.0, 1300.0),
            default="1.025 t/m3",
        ),
    ] = None
    water_viscosity: Annotated[
        Number,
        Field(
            "number",
            "Kinematic viscosity of the water",
            "mm2/s",
            positive=True,
            usual=(5e-7, 2e-6),
            default="1.19 mm2/s",
        ),
    ] = None
    step: Step | None = None

    trim: Annotated[Number, size("deg", "Running trim at the greatest speed")] = None
    keel_length: Annotated[Number, size("m", "Wetted keel at that speed, forward of any step")] = (
        None
    )
    resistance: Annotated[Number, size("kN", "Bare-hull resistance at that speed")] = None
    effective_power: Annotated[Number, size("kW", "Effective power at that speed")] = None
    trim_curve: Annotated[Points | None, _by_speed("deg", "Running trim")] = None
    resistance_curve: Annotated[Points | None, _by_speed("kN", "Bare-hull resistance")] = None
    effective_power_curve: Annotated[Points | None, _by_speed("kW", "Effective power")] = None
