"""Sections from other programs' text files: FREE!ship's import format and GHS geometry."""

import re
from collections.abc import Iterator

import numpy as np

from rulekit.files.document import Document
from rulekit.files.stations import Lines, Station
from rulekit.problems import InputError

_FOOT = 0.3048


def _numbers(document: Document, line: int, text: str, count: int, gap: str) -> list[float]:
    try:
        numbers = [float(part.replace(",", ".")) for part in re.split(gap, text.strip())[:count]]
    except ValueError:
        numbers = []
    if len(numbers) != count or not all(abs(number) < 1e12 for number in numbers):
        message = f"this line should hold {count} number{'s' * (count > 1)}"
        raise InputError(document.problem(message, "correct it, or export the file again", line))
    return numbers


def is_freeship(document: Document) -> bool:
    return bool(re.match(r"\s*[01][ \t]*\n", document.text))


def read_freeship(document: Document) -> Lines:
    """A line with 0 for metres or 1 for feet, then "x y z" lines, with a blank between stations."""
    scale, runs = 0.0, [list[tuple[int, list[float]]]()]
    for line, text in enumerate(document.lines, 1):
        if text.strip().casefold() == "eof":
            break
        if not text.strip():
            runs.append([])
        elif not scale:
            scale = _FOOT if text.strip() == "1" else 1.0
        else:
            runs[-1].append((line, _numbers(document, line, text, 3, r"\s+")))
    else:
        raise InputError(document.problem("the file ends before its `EOF` line", "copy it again"))
    stations = []
    for run in filter(None, runs):
        points = scale * np.array([numbers for _, numbers in run])
        if np.ptp(points[:, 0]) > 1e-3:
            message = "the points of this station are not at one x"
            remedy = "put a blank line between stations; export a raked outline as STL"
            raise InputError(document.problem(message, remedy, run[0][0]))
        lines = tuple(line for line, _ in run)
        stations.append(Station(float(points[0, 0]), points[:, 1:], lines[0], lines=lines))
    return Lines([stations], units=("ft" if scale == _FOOT else "m",))


def read_ghs(document: Document) -> Lines:
    """Shapes (*), components (**) and parts (***). Numbers are in feet, x aft, y to starboard."""
    blocks: dict[str, list[list[tuple[int, str]]]] = {"*": [], "**": [], "***": [], "****": []}
    block: list[tuple[int, str]] = []
    for line, text in enumerate(document.lines, 1):
        if text.strip() in blocks:
            blocks[text.strip()].append(block := [])
        elif text.strip():
            block.append((line, text.strip()))
    if not blocks["*"] or not blocks["****"]:
        raise InputError(
            document.problem("this is no whole GHS geometry file", "it must end with ****")
        )
    shapes = {rows[0][1].casefold(): rows for rows in blocks["*"] if rows}
    components = {rows[0][1].casefold(): rows for rows in blocks["**"] if rows}
    bodies: list[list[Station]] = []
    for part in blocks["***"]:
        # A part of type 1 displaces water; tanks and sails do not count.
        if _numbers(document, *_row(document, part, 2), 1, ",") == [1]:
            for line, name in part[6:]:
                component = _named(document, components, line, name)
                shape = _named(document, shapes, *_row(document, component, 4))
                bodies += _bodies(document, component, list(_sections(document, shape)))
    return Lines(bodies)


def _row(document: Document, rows: list[tuple[int, str]], index: int) -> tuple[int, str]:
    if index >= len(rows):
        line = rows[-1][0] if rows else 0
        raise InputError(
            document.problem("this block ends too early", "export the file again", line)
        )
    return rows[index]


def _named(
    document: Document, blocks: dict[str, list[tuple[int, str]]], line: int, name: str
) -> list[tuple[int, str]]:
    if name.casefold() not in blocks:
        raise InputError(
            document.problem("nothing in the file has this name", "export it again", line)
        )
    return blocks[name.casefold()]


def _sections(document: Document, rows: list[tuple[int, str]]) -> Iterator[Station]:
    index = 2
    for _ in range(int(_numbers(document, *_row(document, rows, 1), 1, ",")[0])):
        line, text = _row(document, rows, index)
        x, count = _numbers(document, line, text, 2, ",")
        span = range(index + 1, index + 1 + max(1, int(count)))
        yield Station(
            x, np.array([_numbers(document, *_row(document, rows, i), 2, ",") for i in span]), line
        )
        index = span.stop


def _bodies(
    document: Document, rows: list[tuple[int, str]], sections: list[Station]
) -> list[list[Station]]:
    side, share = (_numbers(document, *rows[index], 1, ",")[0] for index in (1, 2))
    aft, across, up = _numbers(document, *rows[3], 3, ",")
    if share != 1:
        message = "a component that is deducted, or only partly buoyant, is not read"
        raise InputError(document.problem(message, "export the hull as STL", rows[2][0]))
    return [
        [
            Station(
                -_FOOT * (s.x + aft), _FOOT * (s.points * (sign, 1) + (-across, up)), s.line, True
            )
            for s in sections
        ]
        for sign in ((-1, 1) if side == 0 else (-1 if side > 0 else 1,))
    ]
