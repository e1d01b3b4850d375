"""Which members have a size to choose, and which stated figures would not follow it."""

from collections.abc import Iterator
from math import hypot

from rulekit.files.nodes import Scalar
from rulekit.studies.stock import Stock, size_of, written
from rulekit.studies.trials import SIZED_LISTS, Member
from rulekit.vessel.edits import Cells
from rulekit.vessel.load import Vessel
from rulekit.vessel.schema import Schema

_WITH_PLATE = ("section_modulus", "inertia")
_FROM_WEB = (*_WITH_PLATE, "area", "web_area")
# A beam that states any of these is not described by a profile.
_BY_FIGURES = (*_FROM_WEB, "height", "web_height")
_FROM_PROFILE = (*_BY_FIGURES, "web_thickness", "flange_area", "flange_width", "flange_thickness")
_OF_PART = ("area", "inertia", "thickness", "profile", "shear_thickness")
_OF_SECTION = (
    *("area", "neutral_axis", "inertia", "first_moment", "shear_thickness"),
    *("modulus_deck", "modulus_keel", "modulus_top"),
)


def sizable(vessel: Vessel, schema: Schema, stock: Stock, keeps_shape: bool) -> Iterator[Member]:
    for kind in SIZED_LISTS:
        records = vessel.records.child(kind, schema)
        for row, (node, model) in enumerate(zip(records.nodes, records.models or (), strict=True)):
            path = "thickness" if kind == "plates" else "profile"
            if kind != "plates" and model.profile is None and any(k in node for k in _BY_FIGURES):
                path = "web_thickness"
            stated, value = node.stated(path), getattr(model, path)
            original = size_of(written(stated), value) if isinstance(stated, Scalar) else None
            sizes = stock.profiles if path == "profile" else stock.plates
            if keeps_shape and path == "profile" and value:
                sizes = [size for size in sizes if size.value.shape == value.shape]
            if sizes and (original or path != "web_thickness"):
                cells, field = Cells(kind, (row,), path), schema.kinds[kind][path]
                size, frozen_by = original or sizes[0], _stated_figure(vessel, schema, cells)
                if frozen_by and path == "profile":  # even a heavier one may be weaker
                    sizes = []
                frozen_by = frozen_by or _stated_in_section(vessel, kind, model.name)
                yield Member(model.name, cells, field, original, size, sizes, [], frozen_by)


def _stated_figure(vessel: Vessel, schema: Schema, cells: Cells) -> str:
    """A figure that rests on the size but is stated, and so would flatter a lighter member."""
    kind, (row,), path = cells
    name = getattr(vessel.model, kind)[row].name
    keys = {"thickness": _WITH_PLATE, "web_thickness": _FROM_WEB}.get(path, _FROM_PROFILE)
    for beams in ("stiffeners", "girders") if kind == "plates" else (kind,):
        records = vessel.records.child(beams, schema)
        for node, model in zip(records.nodes, records.models or (), strict=True):
            if name == (model.plate if kind == "plates" else model.name):
                for key in filter(node.stated, keys):
                    return f"{model.name} states {key}, which would not follow"
    return ""


def _stated_in_section(vessel: Vessel, kind: str, name: str) -> str:
    for section in vessel.model.sections or ():
        for part in section.parts or ():
            if name == getattr(part, kind.removesuffix("s")):
                stated = [key for key in _OF_PART if getattr(part, key) is not None]
                stated += [key for key in _OF_SECTION if getattr(section, key) is not None]
                if stated:
                    return f"section {section.name} states {stated[0]}, which would not follow"
    return ""


def breadth_of(member: Member, vessel: Vessel) -> float:
    """What turns its bulk into an area, to weigh it against the others: as a section has it."""
    kind, (row,), path = member.cells
    model = getattr(vessel.model, kind)[row]
    height = float(model.height or 1) if path == "web_thickness" else 1.0
    for section in vessel.model.sections or ():
        total = 0.0
        for part in section.parts or ():
            if model.name == getattr(part, kind.removesuffix("s")):
                y1, z1, y2, z2 = (end or 0 for end in (part.y1, part.z1, part.y2, part.z2))
                total += (part.count or 1) * (hypot(y2 - y1, z2 - z1) or height)
        if total:
            return total
    return float(model.width or model.spacing or 1) if path == "thickness" else height


def stale_sections(vessel: Vessel, changed: list[Member]) -> Iterator[str]:
    """Those with figures of their own, which may stand for a member that they do not name."""
    for section in vessel.model.sections or ():
        named = [part.plate or part.stiffener or part.girder for part in section.parts or ()]
        if not (named and all(named)) and any(member.name not in named for member in changed):
            yield section.name
