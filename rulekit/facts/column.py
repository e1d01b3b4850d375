"""Values for many rows at once, each with flags that say whether it can be trusted."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# A plain int stands for the same flags on every row, which is nearly always 0.
Flags = int | Array

MISSING = 1
OUT_OF_SCOPE = 2
ERROR = 4
NOT_APPLICABLE = 8


class Column:
    """`values` is an array, or one value that holds for every row.

    Where the values are members, they are row numbers in `table`.
    """

    __slots__ = ("flags", "table", "values")

    def __init__(self, values: Any, flags: Flags = 0, table: Any = None) -> None:
        self.values = values
        self.flags = flags
        self.table = table

    def take(self, rows: Any) -> "Column":
        values = self.values[rows] if isinstance(self.values, np.ndarray) else self.values
        flags = self.flags[rows] if isinstance(self.flags, np.ndarray) else self.flags
        return Column(values, flags if isinstance(flags, np.ndarray) else int(flags), self.table)

    def value_at(self, row: int) -> Any:
        return self.values[row] if isinstance(self.values, np.ndarray) else self.values

    def flags_at(self, row: int) -> int:
        return self.flags if isinstance(self.flags, int) else int(self.flags[row])


def is_clear(flags: Flags) -> bool:
    return isinstance(flags, int) and not flags


def either(first: Flags, second: Flags) -> Flags:
    if is_clear(first):
        return second
    return first if is_clear(second) else first | second


def flagged(where: Any, flags: Flags) -> Flags:
    """`flags` on the rows where `where` holds, and none elsewhere."""
    if where is None or is_clear(flags):
        return 0
    if not isinstance(where, np.ndarray) or not where.ndim:
        return flags if where else 0
    result: Array = where * (np.uint8(flags) if isinstance(flags, int) else flags)
    return result if result.any() else 0


def spread(values: Any, size: int) -> Array:
    """An array of `size` rows, also from one value for all."""
    if isinstance(values, np.ndarray) and values.ndim:
        return values
    if isinstance(values, tuple):  # a series or curve is one value, not several rows
        return np.fromiter((values for _ in range(size)), object, size)
    return np.full(size, values)


def spread_flags(flags: Flags, size: int) -> Array:
    return np.full(size, flags, np.uint8) if isinstance(flags, int) else flags
