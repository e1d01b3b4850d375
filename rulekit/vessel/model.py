"""The top of a vessel file."""

from datetime import date
from typing import Annotated, Self

from pydantic import model_validator

from rulekit.problems import Refusal
from rulekit.vessel.base import Record
from rulekit.vessel.fields import Field, choice, listed, text
from rulekit.vessel.loading import Condition, HullFile, LoadCase, LoadLine, Superstructure, Weight
from rulekit.vessel.materials import Material
from rulekit.vessel.particulars import Particulars, RulesetParticulars, SpacingChange
from rulekit.vessel.planing import Planing
from rulekit.vessel.stability import Booklet, Corner, Point, Tank
from rulekit.vessel.structure import Girder, Pillar, Plate, Section, Stiffener

MEMBER_LISTS = ("plates", "stiffeners", "girders", "pillars", "sections")

_TYPES = (
    "fishing cargo bulk-carrier container tanker passenger supply tug barge workboat motor-craft"
    " sailing-craft other"
)


class Assumption(Record):
    field: Annotated[str, text('The field, as in particulars.speed or plates["keel"].width')]
    reason: Annotated[str, text("Why it is assumed, and from what")]


class Acceptance(Record):
    ruleset: Annotated[str, text("The ruleset's id")]
    rule: Annotated[str, text("The rule's id")]
    subject: Annotated[str | None, text("The member or condition, if the rule has one")] = None
    status: Annotated[str | None, choice("What was accepted", "fail out-of-scope", "fail")] = None
    by: Annotated[str, text("Who accepted it")]
    reference: Annotated[str, text("The letter or stamped drawing")]
    reason: Annotated[str, text("On what grounds")]
    actual: Annotated[str | None, text("The fitted figure that was accepted")] = None
    required: Annotated[str | None, text("The required figure at that time")] = None


class VesselModel(Record):
    format: Annotated[float | None, Field("integer", "The version of this file format")] = None
    name: Annotated[str | None, text("The vessel's name")] = None
    extends: Annotated[str | None, text("The vessel file that this one is a variant of")] = None
    type: Annotated[str | None, choice("Type of vessel", _TYPES)] = None
    service: Annotated[
        str | None, choice("Service range", "unrestricted restricted coastal sheltered")
    ] = None
    keel_laid: Annotated[date | None, Field("date", "The day the keel was laid")] = None
    contract_date: Annotated[date | None, Field("date", "The day of the building contract")] = None
    particulars: Particulars | None = None
    particulars_for: Annotated[
        list[RulesetParticulars] | None, listed("Particulars for one ruleset alone")
    ] = None
    frame_spacing_changes: Annotated[
        list[SpacingChange] | None, listed("Where the frame spacing changes")
    ] = None
    materials: Annotated[list[Material] | None, listed("Materials")] = None
    plates: Annotated[list[Plate] | None, listed("Plate panels")] = None
    stiffeners: Annotated[list[Stiffener] | None, listed("Longitudinals, frames and beams")] = None
    girders: Annotated[list[Girder] | None, listed("Girders, floors, webs and stringers")] = None
    pillars: Annotated[list[Pillar] | None, listed("Pillars")] = None
    sections: Annotated[list[Section] | None, listed("Sections of the hull girder")] = None
    hull: HullFile | None = None
    booklet: Booklet | None = None
    tanks: Annotated[list[Tank] | None, listed("Tanks")] = None
    openings: Annotated[list[Point] | None, listed("Openings that let water in")] = None
    deck_edge: Annotated[list[Point] | None, listed("Points on the edge of the deck")] = None
    profile: Annotated[list[Corner] | None, listed("The ship's outline from the side")] = None
    lightship: Annotated[list[Weight] | None, listed("Weights that every condition has")] = None
    conditions: Annotated[list[Condition] | None, listed("Loading conditions")] = None
    load_cases: Annotated[list[LoadCase] | None, listed("Conditions on waves, for strength")] = None
    load_line: LoadLine | None = None
    superstructures: Annotated[list[Superstructure] | None, listed("Superstructures")] = None
    planing: Planing | None = None
    assumed: Annotated[list[Assumption] | None, listed("Inputs that are assumptions")] = None
    accepted: Annotated[list[Acceptance] | None, listed("Results accepted in writing")] = None

    @model_validator(mode="after")
    def _has_deeper_scantling_draughts(self) -> Self:
        general = self.particulars or Particulars()
        for own in self.particulars_for or ():
            draught = own.draught or general.draught or 0
            if (own.scantling_draught or general.scantling_draught or draught) < draught - 1e-6:
                raise Refusal(
                    f"has a scantling_draught less than its draught for {own.ruleset}",
                    "state both under particulars_for",
                )
        return self
