"""Tables of offsets: a row for each point, or a grid of stations by waterlines."""

import re
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from rulekit.files.grids import Grid, Row, read_grid, split_heading
from rulekit.files.stations import Lines, Station
from rulekit.problems import InputError, Problems, Refusal, quoted
from rulekit.units.quantities import read_quantity
from rulekit.units.spelling import read_unit

_NAMES = {
    "x": ("x", "from_ap", "distance", "position"),
    "y": ("y", "half_breadth", "halfbreadth", "half_beam", "offset"),
    "z": ("z", "height", "waterline", "wl"),
    "station": ("station", "stn", "section", "frame"),
}
_UNITS = ("m", "mm", "cm", "ft", "in")
_KEYS = [
    name + end
    for names in _NAMES.values()
    for name in names
    for end in ("", *(f"_{u}" for u in _UNITS))
]
# A spreadsheet's errors start with "#" too, and their rows must not vanish.
_COMMENT = re.compile(r"#(?!##+$|N/[ADV]|NV$|[^\s#]+[!?]$)", re.IGNORECASE)
_REMARKS = re.compile(r"(notes?|remarks?|comments?)?", re.IGNORECASE)
_GRID_HEADING = re.compile(r"(?:wl|waterline|z|x)?[\s_=.]*?([-+−]?[0-9].*)", re.IGNORECASE)
_JITTER = 2e-4  # of the length: rows that are closer are at one station


class _Point(NamedTuple):
    x: float
    y: float
    z: float
    line: int
    label: str
    is_labelled: bool  # in its own row


def read_offsets(path: Path, sheet: str = "") -> Lines:
    grid = read_grid(path, _KEYS, sheet, "offsets")
    reader = _Reader(grid)
    if {"x", "y", "z"} <= reader.columns.keys():
        stations = reader.from_points()
    elif "x" in reader.columns or "z" in reader.columns:
        stations = reader.from_grid()
    else:
        message = "the table of offsets has no column of positions along the ship"
        remedy = "head its columns x, z and half_breadth; or x, then each waterline's height"
        raise InputError(grid.document.problem(message, remedy, grid.header[0]))
    reader.problems.raise_any()
    return Lines([stations], bool(reader.unit), reader.named_units)


class _Reader:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.problems = Problems()
        self.columns: dict[str, int] = {}
        self.units: dict[int, str] = {}
        for index, title in enumerate(grid.header[1]):
            key, unit = split_heading(title)
            stem, _, suffix = key.rpartition("_")
            key, unit = (stem, suffix) if suffix in _UNITS and not unit else (key, unit)
            for role in (role for role, names in _NAMES.items() if key in names):
                if self.columns.setdefault(role, index) != index:
                    message = f"two columns give {role}: {quoted(title)} is the second"
                    raise InputError(grid.document.problem(message, "keep one", grid.header[0]))
                self.units[index] = unit
        named = [self.units.get(self.columns.get(role, -1), "") for role in "xyz"]
        if not all(role in self.columns for role in "xyz"):
            headed = (split_heading(title)[1] for title in grid.header[1])
            named += [unit for unit in headed if unit in _UNITS]
        self.named_units = tuple(filter(None, named))
        self.unit = next(iter(self.named_units), "")

    def number(self, text: str, line: int, unit: str = "") -> float:
        """In metres, or as written if the table names no unit. A dash is zero."""
        try:
            if text in ("-", "–", "—"):
                return 0.0
            if self.unit:
                return read_quantity(
                    text, read_unit("m"), unit or self.unit, self.grid.decimal_comma
                )
            return read_quantity(text, read_unit(""), "", self.grid.decimal_comma)
        except Refusal as refusal:
            remedy = refusal.remedy if "ambiguous" in refusal.cause else "write a number"
            self.problems.append(
                self.grid.document.problem(f"this offset {refusal.cause}", remedy, line)
            )
            return 0.0

    def cell(self, row: Row, role: str) -> float:
        line, cells = row
        index = self.columns[role]
        return self.number(cells[index] if index < len(cells) else "", line, self.units[index])

    def text(self, row: Row, role: str) -> str:
        index = self.columns.get(role, len(row[1]))
        return row[1][index] if index < len(row[1]) else ""

    def from_points(self) -> list[Station]:
        points = self._points()
        self.problems.raise_any()
        positions = np.unique([point.x for point in points])
        jitter = _JITTER * np.ptp(positions) if points else 0
        for above, point in pairwise(points):
            if point.is_labelled and point.label == above.label and abs(point.x - above.x) > jitter:
                message = f"station {quoted(point.label)} has another x here than in the row above"
                raise InputError(self.grid.document.problem(message, "give it one x", point.line))
        starts = positions[np.diff(positions, prepend=-np.inf) > jitter]
        groups: dict[tuple[int, str], list[_Point]] = {}
        for point in points:
            place = int(np.searchsorted(starts, point.x, "right"))
            groups.setdefault((place, point.label), []).append(point)
        return [
            Station(
                float(np.median([point.x for point in section])),
                np.array([(point.y, point.z) for point in section]),
                section[0].line,
                lines=tuple(point.line for point in section),
            )
            for group in groups.values()
            for section in _sections(group)
        ]

    def _points(self) -> list[_Point]:
        """A label or an x that is left empty, as under a merged cell, is that of the row above."""
        points: list[_Point] = []
        for row in self._rows():
            own = self.text(row, "station")
            label = own or (points[-1].label if points else "")
            is_same = bool(points) and label == points[-1].label and not self.text(row, "x")
            x = points[-1].x if is_same else self.cell(row, "x")
            points.append(
                _Point(x, self.cell(row, "y"), self.cell(row, "z"), row[0], label, bool(own))
            )
        return points

    def from_grid(self) -> list[Station]:
        along = "x" if "x" in self.columns else "z"
        line, titles = self.grid.header
        headings = {}
        for index, title in enumerate(titles):
            # Before the positions, a column with no heading only numbers the rows.
            if not title and index > self.columns[along] and self._has_numbers(index):
                message = f"column {index + 1} holds offsets, but has no heading"
                remedy = "head it with its waterline or position, or remove it"
                raise InputError(self.grid.document.problem(message, remedy, line))
            if index not in self.columns.values() and not _REMARKS.fullmatch(title):
                if not (
                    match := _GRID_HEADING.fullmatch(
                        title.partition("[")[0].partition("(")[0].strip()
                    )
                ):
                    message = f"the column {quoted(title)} is neither a waterline nor a position"
                    raise InputError(
                        self.grid.document.problem(
                            message, "head it with a number, or remove it", line
                        )
                    )
                headings[index] = self.number(match[1], line, split_heading(title)[1])
        points: dict[tuple[float, int], list[tuple[float, float, int]]] = {}
        for row in self._rows():
            at, cells = self.cell(row, along), row[1]
            for index, heading in headings.items():
                if index < len(cells) and cells[index]:  # an empty cell is where there is no hull
                    x, z, which = (at, heading, row[0]) if along == "x" else (heading, at, index)
                    points.setdefault((x, which), []).append(
                        (self.number(cells[index], row[0]), z, row[0])
                    )
        levels = sorted({z for found in points.values() for _, z, _ in found})
        return [self._grid_station(x, found, levels) for (x, _), found in points.items()]

    def _has_numbers(self, index: int) -> bool:
        cells = (row[index] for _, row in self.grid.rows if index < len(row))
        return any(re.match(r"[.,]?[0-9]", cell) for cell in cells)

    def _grid_station(
        self, x: float, found: list[tuple[float, float, int]], levels: list[float]
    ) -> Station:
        found.sort(key=lambda point: point[1])
        if levels.index(found[-1][1]) - levels.index(found[0][1]) + 1 != len(found):
            message = "a station has an empty cell between two offsets, or a waterline twice"
            self.problems.append(
                self.grid.document.problem(
                    message, "give each one offset, 0 if there is no hull", found[0][2]
                )
            )
        lines = tuple(line for _, _, line in found)
        return Station(x, np.array(found)[:, :2], lines[0], lines=lines)

    def _rows(self) -> list[Row]:
        width = len(self.grid.header[1])
        for line, cells in self.grid.rows:
            if any(cells[width:]):
                message = f"the row has {len(cells)} cells, but the header has {width}"
                self.problems.append(
                    self.grid.document.problem(message, "check its decimal commas", line)
                )
        return [row for row in self.grid.rows if not _COMMENT.match(row[1][0])]


def _sections(points: list[_Point]) -> list[list[_Point]]:
    """At a step one x has two sections, and the second starts at the keel again.

    They share their first or last point, or each has an x of its own. Anything else is one
    section, whose order is checked later.
    """
    first, last = points[0], points[-1]
    for index in range(2, len(points) - 1):
        end, start = points[index - 1 : index + 1]
        is_again = end.z > first.z and start.z < (first.z + end.z) / 2 and last.z > start.z
        is_apart = first.x == end.x != start.x == last.x
        if is_again and (is_apart or first[1:3] == start[1:3] or end[1:3] == last[1:3]):
            return [points[:index], points[index:]]
    return [points]
