"""Derived fields of members and hull sections."""

from collections.abc import Callable

import numpy as np

from rulekit.analysis import section
from rulekit.analysis.section import Scantlings, Shape
from rulekit.facts.column import Array
from rulekit.facts.derived import derives, same_as
from rulekit.vessel.particulars import frame_position

_SIZES = " ".join(Scantlings._fields)
_SHAPE = f"profile {_SIZES}"
_ON_PLATE = f"{_SIZES} webs attached_width plate.thickness"


def _of_beams(path: str) -> str:
    return f"stiffeners:{path} girders:{path}"


def _picking(compute: Callable[..., tuple[Array, ...]], index: int) -> Callable[..., Array]:
    return lambda *needs: compute(*needs)[index]


same_as(":particulars.scantling_draught", "particulars.draught")
same_as("sections:deck_height", "/particulars.depth")
# Only for stiffeners: the plate that works with a girder is often far less than its spacing.
same_as("stiffeners:attached_width", "spacing")
same_as("sections.parts:thickness", "plate.thickness", "plate", is_fallback=False)
same_as("sections.parts:profile", "stiffener.profile", "stiffener")
same_as("sections.parts:profile", "girder.profile", "girder")

_FRAME_SPACING = f"plates:frame_spacing {_of_beams('frame_spacing')}"


@derives(
    _FRAME_SPACING,
    "x /particulars.frame_zero /particulars.frame_spacing /frame_spacing_changes.frame"
    " /frame_spacing_changes.spacing",
    "from the frame spacing and its changes",
    "/frame_spacing_changes",
)
def _local_frame_spacing(
    x: Array, zero: Array, first: Array, frames: Array, spacings: Array
) -> Array:
    changes = sorted(zip(frames[0], spacings[0], strict=True))
    starts = [frame_position(frame, zero[0], first[0], changes) for frame, _ in changes]
    local: Array = np.array([first[0], *(spacing for _, spacing in changes)])[
        np.searchsorted(starts, x + 1e-9)
    ]
    return local


same_as(_FRAME_SPACING, "/particulars.frame_spacing", "/particulars.frame_spacing")

for _index, _size in enumerate(Scantlings._fields):
    derives(_of_beams(_size), "profile", "from the profile", "profile")(
        _picking(section.scantlings_of, _index)
    )


@derives(_of_beams("shape"), "profile", "from the profile", "profile")
def _shape(profiles: Array) -> list[str]:
    return [profile.shape for profile in profiles]


@derives(_of_beams("webs"), "shape", "from the shape", "shape profile")
def _webs(shapes: Array) -> Array:
    return np.where(shapes == "hat", 2.0, 1.0)


@derives(_of_beams("web_height"), "height flange_thickness", "under the flange", "profile height")
def _web_height(height: Array, flange_thickness: Array) -> Array:
    web_height: Array = height - flange_thickness
    return web_height


@derives(_of_beams("web_area"), "web_height web_thickness webs", "web height × thickness", _SHAPE)
def _web_area(web_height: Array, web_thickness: Array, webs: Array) -> Array:
    area: Array = web_height * web_thickness * webs
    return area


@derives(
    _of_beams("flange_area"),
    "flange_width flange_thickness",
    "width × thickness",
    "profile flange_width flange_thickness",
)
def _flange_area(width: Array, thickness: Array) -> Array:
    return width * thickness


@derives(_of_beams("area"), "web_area flange_area", "web and flange", f"{_SHAPE} web_area")
def _beam_area(web: Array, flange: Array) -> Array:
    return web + flange


@derives(_of_beams("section_modulus"), _ON_PLATE, "least modulus with attached plate", _SHAPE)
def _beam_modulus(*needs: Array) -> Array:
    return section.least_modulus(Scantlings(*needs[:4]).with_webs(needs[4]), *needs[5:])


@derives(_of_beams("inertia"), _ON_PLATE, "inertia with attached plate", _SHAPE)
def _beam_inertia(*needs: Array) -> Array:
    return section.with_plate(Scantlings(*needs[:4]).with_webs(needs[4]), *needs[5:]).inertia


def _turned_profile(profiles: Array, foot: Array, angle: Array) -> Shape:
    webs = _webs(np.array(_shape(profiles)))
    return section.turned(section.scantlings_of(profiles).with_webs(webs), foot, angle)


def _turned_member(*needs: Array) -> Shape:
    """By its sizes and its area, any of which it may state in place of its profile's."""
    *sizes, webs, area, foot, angle = needs
    return section.turned(Scantlings(*sizes).with_webs(webs), foot, angle)._replace(area=area)


def _hull_section(counts: Array, areas: Array, heights: Array, inertias: Array) -> Array:
    parts = zip(counts, areas, heights, inertias, strict=True)
    return np.array([section.combined(Shape(n * a, z, n * i)) for n, a, z, i in parts]).T


for _index, _path in ((0, "area"), (2, "inertia")):
    derives(
        f"pillars:{_path}", "diameter wall_thickness", "of a round tube", "diameter wall_thickness"
    )(_picking(section.tube, _index))

for _index, _path in enumerate(("area", "z", "inertia")):
    derives(
        f"sections.parts:{_path}",
        "y1 z1 y2 z2 thickness",
        "of a plate between two points",
        "y1 z1 y2 z2 thickness plate",
    )(_picking(section.strip, _index))
    derives(
        f"sections.parts:{_path}",
        "profile z_foot web_angle",
        "of a profile",
        "profile",
    )(_picking(_turned_profile, _index))
    for _member in ("stiffener", "girder"):
        _needs = " ".join(f"{_member}.{name}" for name in (*Scantlings._fields, "webs", "area"))
        derives(f"sections.parts:{_path}", f"{_needs} z_foot web_angle", "of a member", _member)(
            _picking(_turned_member, _index)
        )

for _index, _path in enumerate(("area", "neutral_axis", "inertia")):
    derives(
        f"sections:{_path}",
        "parts.count parts.area parts.z parts.inertia",
        "summed over the parts",
        "parts",
    )(_picking(lambda *needs: tuple(_hull_section(*needs)), _index))


@derives("sections:modulus_top", "inertia neutral_axis top_height", "inertia / lever", "top_height")
@derives(
    "sections:modulus_deck",
    "inertia neutral_axis deck_height",
    "inertia / lever",
    "parts neutral_axis",
)
def _modulus_above(inertia: Array, axis: Array, fibre: Array) -> Array:
    return np.where(fibre > axis, inertia / (fibre - axis), np.nan)


@derives(
    "sections:modulus_keel",
    "inertia neutral_axis keel_height",
    "inertia / lever",
    "parts neutral_axis",
)
def _modulus_below(inertia: Array, axis: Array, fibre: Array) -> Array:
    return _modulus_above(inertia, fibre, axis)


same_as("sections.parts:shear_thickness", "thickness", "y1 z1 y2 z2 thickness plate")


@derives(
    "sections.parts:shear_thickness", "area z inertia", "as an upright strip", is_fallback=True
)
def _strip_thickness(*part: Array) -> Array:
    heights = section.extents(Shape(*part))
    return np.where(heights > 0, part[0] / heights, 0)


_PARTS = "parts.count parts.area parts.z parts.inertia neutral_axis"


@derives("sections:first_moment", _PARTS, "summed over the parts", "parts")
def _first_moment(*needs: Array) -> Array:
    rows = zip(*needs, strict=True)
    return np.array([section.first_moment(Shape(a, z, i), n, axis) for n, a, z, i, axis in rows])


@derives(
    "sections:shear_thickness", f"{_PARTS} parts.shear_thickness", "summed over the parts", "parts"
)
def _shear_thickness(*needs: Array) -> Array:
    rows = zip(*needs, strict=True)
    return np.array(
        [section.crossing_thickness(Shape(a, z, i), n * t, axis) for n, a, z, i, axis, t in rows]
    )
