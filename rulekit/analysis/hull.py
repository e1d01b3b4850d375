"""A hull read from its file into the ship's axes, closed and ready to float."""

import re
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from rulekit.analysis.lofting import in_order, loft
from rulekit.analysis.outlines import BadStation, bodies_of
from rulekit.analysis.repair import mend
from rulekit.analysis.section import Array
from rulekit.analysis.slicing import Cuts, cut_across
from rulekit.analysis.solid import Solid
from rulekit.analysis.touching import touching_faces
from rulekit.files.document import MAX_MESH_BYTES, Document, read_bytes
from rulekit.files.lines_text import is_freeship, read_freeship, read_ghs
from rulekit.files.offsets import read_offsets
from rulekit.files.stations import Lines, Station
from rulekit.files.stl import read_stl
from rulekit.problems import InputError, Problem, Refusal, quoted
from rulekit.units.spelling import read_unit

_LIKELY_UNITS = ("m", "mm", "ft", "cm", "in")
# No hull or tank is this many times as broad or high as its other sizes, or as long as either.
_MOST_STOUT, _MOST_SLENDER = 6, 250


class Placing(NamedTuple):
    """How a file's coordinates become the ship's. `length` finds a unit that is not given."""

    unit: str | None = None
    axes: str | None = None
    half: bool | None = None
    shift_x: float = 0.0
    shift_z: float = 0.0
    length: float | None = None


class Hull:
    """Only `path` and `repairs` are public."""

    def __init__(self, path: Path, corners: Array, is_patch: Array | None = None) -> None:
        self.path = path
        self.corners = corners
        self._is_patch = is_patch
        self._sections: dict[float, Cuts] = {}
        self.low, self.high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
        self.repairs: list[str] = []
        self.stations: list[Station] = []  # if it is one body, given by offsets

    def __repr__(self) -> str:
        return f"<Hull {self.path.name!r}: {len(self.corners):,} triangles>"

    @cached_property
    def solid(self) -> Solid:
        return Solid(self.corners, self._is_patch)

    @cached_property
    def touching(self) -> list[tuple[Array, Array]]:
        is_patch = self._is_patch
        return touching_faces(self.corners if is_patch is None else self.corners[~is_patch])

    def section_area(self, x: float, height: float) -> float:
        if x not in self._sections:
            self._sections[x] = cut_across(self.corners, np.array([x]))
        return float(self._sections[x].areas_below(np.array([height]))[0])


def profile_of(hull: Hull) -> tuple[Array, Array, Array]:
    """The hull seen from the side: x, and the keel and deck there."""
    if hull.stations:
        heights = [(s.x, s.points[:, 1].min(), s.points[:, 1].max()) for s in hull.stations]
        x, keel, deck = np.array(heights).T
        return x, keel, deck
    x = np.linspace(hull.low[0] + 1e-6, hull.high[0] - 1e-6, 600)
    cuts = cut_across(hull.corners, x)
    keel, deck = np.full(len(x), np.nan), np.full(len(x), np.nan)
    np.fmin.at(keel, cuts.section, cuts.start[:, 1])
    np.fmax.at(deck, cuts.section, cuts.start[:, 1])
    found = np.isfinite(keel)
    return x[found], keel[found], deck[found]


def read_hull(path: Path, placing: Placing, sheet: str = "") -> Hull:
    try:
        hull = (
            _from_mesh(path, placing)
            if path.suffix.casefold() == ".stl"
            else _from_lines(path, placing, sheet)
        )
        a, b, c = np.moveaxis(hull.corners - hull.low, 1, 0)
        volume, size = np.einsum("ij,ij", a, np.cross(b, c)) / 6, hull.high - hull.low
        if not (volume > 1e-4 * size.prod() and size.min() > 1e-5 * size.max()):
            raise Refusal("the hull holds no volume", "check the file")
    except Refusal as refusal:
        line = refusal.line if isinstance(refusal, BadStation) else 0
        raise InputError(Problem(refusal.cause, refusal.remedy, str(path), line)) from None
    return hull


def _from_mesh(path: Path, placing: Placing) -> Hull:
    data = read_bytes(path, MAX_MESH_BYTES)
    corners = read_stl(Document(path, b"", is_text=False), data) @ _turning(placing.axes).T
    factor, notes = _scale(placing, float(np.ptp(corners[:, :, 0])))
    if np.linalg.det(_turning(placing.axes)) < 0:
        corners = corners[:, ::-1]
    mended = mend(corners * factor + (placing.shift_x, 0, placing.shift_z), placing.half)
    hull = Hull(path, mended.corners, mended.is_patch)
    hull.repairs = notes + mended.notes
    return hull


def _from_lines(path: Path, placing: Placing, sheet: str) -> Hull:
    lines = _read_lines(path, sheet)
    turning, notes, factor = _turning(placing.axes), list[str](), 1.0
    if not np.diag(turning).all():
        raise Refusal(
            "the axes of sections can be reversed, but not exchanged", "rename the columns"
        )
    positions = [station.x for body in lines.bodies for station in body]
    if not positions:
        raise Refusal("the file holds no stations of a hull", "check the file")
    if not lines.is_in_metres:
        factor, notes = _scale(placing, float(np.ptp(positions)))
    elif placing.unit:
        _check_units(lines.units, placing)
    sx, sy, sz = np.diag(turning) * factor
    bodies = [
        [
            s._replace(
                x=s.x * sx + placing.shift_x, points=s.points * (sy, sz) + (0, placing.shift_z)
            )
            for s in body
        ]
        for body in lines.bodies
    ]
    bodies = [each for body in bodies for each in bodies_of(body)]
    if not len(corners := np.concatenate([loft(body) for body in bodies])):
        raise Refusal("the hull holds no volume", "check its half-breadths")
    hull = Hull(path, corners)
    _check_proportions(*(hull.high - hull.low))
    hull.repairs = notes
    hull.stations = in_order(bodies[0]) if len(bodies) == 1 else []
    return hull


def _check_units(named: tuple[str, ...], placing: Placing) -> None:
    declared, _ = _scale(placing, 0)
    for name in named:
        if not np.isclose(read_unit(name, read_unit("m").dimension).factor, declared):
            raise Refusal(
                f"the file says that it is in {name}, but its `unit` is given as {placing.unit}",
                "remove `unit`, and name the right unit in the file, in each column's heading",
            )


def _check_proportions(length: float, breadth: float, height: float) -> None:
    least, most = sorted((breadth, height))
    if least and (most > _MOST_STOUT * max(length, least) or length > _MOST_SLENDER * least):
        raise Refusal(
            f"the offsets make a body {length:,.6g} m long, {breadth:,.6g} m broad and"
            f" {height:,.6g} m high, so they cannot all be in one unit",
            "name the unit in each heading, as in `x [m]` and `WL 500 [mm]`",
        )


def _read_lines(path: Path, sheet: str) -> Lines:
    suffix = path.suffix.casefold()
    if suffix not in (".csv", ".xlsx", ".xlsm"):
        document = Document(path, read_bytes(path))
        if suffix.startswith(".gf"):
            return read_ghs(document)
        if is_freeship(document):
            return read_freeship(document)
    return read_offsets(path, sheet)


def _turning(axes: str | None) -> Array:
    found = re.findall(r"([-+]?)([xyz])", (axes or "x y z").casefold())
    if sorted(name for _, name in found) != ["x", "y", "z"] or re.search(
        r"[^-+xyzXYZ, ]", axes or ""
    ):
        remedy = 'name the file\'s axes that point forward, to port and up, as in "x -y -z"'
        raise Refusal(f"the axes {quoted(axes or '')} are not x, y and z, once each", remedy)
    return np.array(
        [np.eye(3)["xyz".index(name)] * (-1 if sign == "-" else 1) for sign, name in found]
    )


def _scale(placing: Placing, span: float) -> tuple[float, list[str]]:
    metre = read_unit("m")
    if placing.unit:
        if (unit := read_unit(placing.unit, metre.dimension)).dimension != metre.dimension:
            raise Refusal(
                f"the hull's unit {quoted(placing.unit)} is no length", "write m, mm or ft"
            )
        return unit.factor, []
    for name in _LIKELY_UNITS:
        if placing.length and 0.8 < span * read_unit(name).factor / placing.length < 1.3:
            return read_unit(name).factor, [f"it names no unit; {name} fits the stated length"]
    raise Refusal(
        "the file does not say what unit it is in", "give the hull a `unit`, such as m or mm"
    )
