"""Reads a value again from the rows of a table that a stored step holds."""

from bisect import bisect_right
from typing import Any

from rulekit.audit.stored import agree, unit_of
from rulekit.formula.logic import TOLERANCE
from rulekit.report.figures import Record

Shares = list[tuple[int, float]]


def look_up(table: Record, keys: list[Any], interpolates: bool) -> tuple[Any, float]:
    """The value in its column's unit, and that unit's factor. Raises `LookupError`."""
    count = table["keys"]
    axes, results = table["cells"][:count], table["cells"][count:]
    rows = _shares(table, axes, keys[:count], interpolates)
    columns: Shares = [(0, 1.0)]
    if across := table.get("across"):
        columns = _shares(table, [across], keys[count:], interpolates)
    elif keys[count:]:
        columns = [([column["name"] for column in results].index(keys[count]), 1.0)]
    factor = unit_of(results[columns[0][0]]["unit"]).factor
    cells = [(results[c]["value"][r], p * q) for c, p in columns for r, q in rows]
    if any(cell is None for cell, _ in cells):
        raise LookupError
    if isinstance(cells[0][0], str):
        return cells[0][0], 1.0
    return sum(cell * share for cell, share in cells), factor


def _shares(table: Record, axes: list[Record], keys: list[Any], interpolates: bool) -> Shares:
    keys = [
        key if isinstance(key, str) else key / unit_of(axis["unit"]).factor
        for key, axis in zip(keys, axes, strict=True)
    ]
    points, key = axes[0]["value"], keys[0]
    for row in range(len(points)):
        if all(agree(axis["value"][row], k, TOLERANCE) for axis, k in zip(axes, keys, strict=True)):
            return [(row, 1.0)]
    if not interpolates and not table.get("bands"):
        raise LookupError
    after = bisect_right(points, key)
    if not interpolates:
        row = after - (table["bands"] == "from")
        if not 0 <= row < len(points) and not table.get("below" if row < 0 else "above"):
            raise LookupError
        return [(min(max(row, 0), len(points) - 1), 1.0)]
    if after in (0, len(points)):
        if not (beyond := table.get("above" if after else "below")):
            raise LookupError
        if beyond == "hold" or len(points) == 1:
            return [(max(after - 1, 0), 1.0)]
        after = min(max(after, 1), len(points) - 1)
    share = (key - points[after - 1]) / (points[after] - points[after - 1])
    return [(after - 1, 1 - share), (after, share)]
