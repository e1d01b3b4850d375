"""Materials: metals and woods by their strengths, laminates by their plies, and sandwiches."""

from typing import Annotated, Self

from pydantic import model_validator

from rulekit.problems import Refusal
from rulekit.vessel.base import Named, Record
from rulekit.vessel.fields import Field, choice, listed, reference, size, text

Number = float | None
Text = str | None

_STRENGTH = (1e6, 5e9)
_FORMS = "mat sprayed-mat woven-roving roving-mat multidirectional unidirectional"
_CORES = "balsa cross-linked-pvc-1 cross-linked-pvc-2 linear-pvc san honeycomb other"


def _share(title: str, positive: bool = False) -> Field:
    return Field("number", title, minimum=0, maximum=1, positive=positive)


class Ply(Record):
    name: Annotated[Text, text("Its name")] = None
    form: Annotated[Text, choice("Form of the reinforcement", _FORMS)] = None
    fibre: Annotated[Text, choice("Its fibre", "glass carbon aramid", "glass")] = None
    mass: Annotated[Number, size("g/m2", "Dry fibre in one ply", (0.02, 5.0))] = None
    count: Annotated[Number, Field("integer", "How many alike", minimum=0, default="1")] = None
    fibre_content: Annotated[Number, _share("Fibre's share of its mass", True)] = None
    mat_share: Annotated[Number, _share("Mat's share of a roving-mat's fibre")] = None


class Core(Record):
    kind: Annotated[Text, choice("What the core is", _CORES)] = None
    thickness: Annotated[Number, size("mm", "Thickness of the core", (0.001, 0.3))] = None
    density: Annotated[Number, size("kg/m3", "Density of the core", (15.0, 1000.0))] = None
    shear_strength: Annotated[Number, size("N/mm2", "Tested shear strength", (1e5, 2e7))] = None
    shear_modulus: Annotated[Number, size("N/mm2", "Tested shear modulus")] = None
    compressive_strength: Annotated[Number, size("N/mm2", "Tested crushing strength")] = None
    modulus: Annotated[Number, size("N/mm2", "Tested modulus in compression")] = None


class Material(Named):
    kind: Annotated[Text, choice("Family", "steel aluminium frp sandwich plywood wood other")] = (
        None
    )
    yield_strength: Annotated[Number, size("N/mm2", "Least yield strength", (1e6, 2e9))] = None
    tensile_strength: Annotated[Number, size("N/mm2", "Least tensile strength", _STRENGTH)] = None
    compressive_strength: Annotated[Number, size("N/mm2", "Compressive strength", _STRENGTH)] = None
    flexural_strength: Annotated[Number, size("N/mm2", "Flexural strength", _STRENGTH)] = None
    shear_strength: Annotated[Number, size("N/mm2", "Shear strength", _STRENGTH)] = None
    modulus: Annotated[Number, size("N/mm2", "Modulus of elasticity", (1e8, 1e12))] = None
    shear_modulus: Annotated[Number, size("N/mm2", "Shear modulus", (1e7, 1e12))] = None
    fatigue_limit: Annotated[Number, size("N/mm2", "Endurance limit in reversed bending")] = None
    material_factor: Annotated[Number, size("", "Material factor, 1 at 235 N/mm2")] = None
    density: Annotated[Number, size("kg/m3", "Density")] = None
    plies: Annotated[list[Ply] | None, listed("A laminate's schedule, from the outside")] = None
    fibre_content: Annotated[Number, _share("Measured fibre share of its mass", True)] = None
    outer_skin: Annotated[Text, reference("materials", "A sandwich's outer laminate")] = None
    inner_skin: Annotated[Text, reference("materials", "A sandwich's inner laminate")] = None
    core: Core | None = None

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if self.name in (self.outer_skin, self.inner_skin):
            raise Refusal("is its own skin", "name a laminate")
        if self.kind not in (None, "sandwich") and (
            found := self._stated("core", "outer_skin", "inner_skin")
        ):
            raise Refusal(f"is {self.kind}, yet has `{found[0]}`", "write `kind: sandwich`")
        return self
