"""The main dimensions, and the frame numbering that positions may use."""

from typing import Annotated, Self

from pydantic import model_validator

from rulekit.problems import Refusal
from rulekit.vessel.base import Record
from rulekit.vessel.fields import amount, choice, coefficient, position, signed, size, text

Number = float | None

SEA_WATER = 1025.0  # kg/m3

_LENGTH = (2.0, 600.0)
_BREADTH = (0.3, 120.0)
_HEIGHT = (0.05, 60.0)


class Particulars(Record):
    length_overall: Annotated[Number, size("m", "Length overall", _LENGTH)] = None
    length_between_perpendiculars: Annotated[
        Number, size("m", "Length between perpendiculars", _LENGTH)
    ] = None
    rule_length: Annotated[Number, size("m", "Length as the rules define it", _LENGTH)] = None
    hull_length: Annotated[Number, size("m", "Length of the hull", _LENGTH)] = None
    waterline_length: Annotated[Number, size("m", "Length of the loaded waterline", _LENGTH)] = None
    breadth: Annotated[Number, size("m", "Moulded breadth", _BREADTH)] = None
    waterline_breadth: Annotated[Number, size("m", "Breadth on the waterline", _BREADTH)] = None
    chine_breadth: Annotated[Number, size("m", "Breadth between the chines", _BREADTH)] = None
    depth: Annotated[Number, size("m", "Moulded depth", _HEIGHT)] = None
    draught: Annotated[Number, size("m", "Moulded design draught", _HEIGHT)] = None
    scantling_draught: Annotated[Number, size("m", "Draught for the structure", _HEIGHT)] = None
    block_coefficient: Annotated[Number, coefficient("Block coefficient")] = None
    displacement: Annotated[Number, size("t", "Loaded displacement")] = None
    speed: Annotated[Number, amount("kn", "Greatest service speed")] = None
    deadrise: Annotated[Number, amount("deg", "Deadrise angle")] = None
    design_category: Annotated[str | None, choice("Small craft design category", "A B C D")] = None
    bilge: Annotated[str | None, choice("Form of the bilge", "round sharp")] = None
    bilge_keel_area: Annotated[Number, amount("m2", "Area of bilge and bar keels")] = None
    frame_spacing: Annotated[Number, size("mm", "Frame spacing at frame 0", (0.05, 10.0))] = None
    frame_zero: Annotated[Number, signed("m", "Position of frame 0", "0 m")] = None
    aft_peak_bulkhead: Annotated[Number, position("Position of the after peak bulkhead")] = None
    collision_bulkhead: Annotated[Number, position("Position of the collision bulkhead")] = None

    @model_validator(mode="after")
    def _has_deeper_scantling_draught(self) -> Self:
        if self.draught and self.scantling_draught and self.scantling_draught < self.draught - 1e-6:
            raise Refusal(
                "has a scantling_draught less than its draught", "raise it, or leave it out"
            )
        return self


class RulesetParticulars(Particulars):
    ruleset: Annotated[str, text("The id of the ruleset that reads these instead")]


class SpacingChange(Record):
    frame: Annotated[float, amount("", "The frame at which the spacing changes")]
    spacing: Annotated[float, size("mm", "The spacing forward of it", (0.05, 10.0))]


def frame_position(
    frame: float, zero: float, spacing: float, changes: list[tuple[float, float]]
) -> float:
    """`changes` are pairs of a frame and the spacing forward of it."""
    x, start = zero, 0.0
    for at_frame, new_spacing in sorted(changes):
        if frame <= at_frame:
            break
        x += (at_frame - start) * spacing
        start, spacing = at_frame, new_spacing
    return x + (frame - start) * spacing
