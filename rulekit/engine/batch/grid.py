"""The variants, and the fewest of them that tell apart all that some fields can do."""

from typing import NamedTuple

import numpy as np

from rulekit.facts.column import Array, Column, spread, spread_flags
from rulekit.vessel.edits import Cells

MOST_AXES = 64  # each is a bit of a mask


class Axis(NamedTuple):
    """A field that varies. `values` are as its column holds them."""

    cells: Cells
    values: Array


class Grid:
    """`choices` has a row for each variant: which value each axis takes."""

    def __init__(self, choices: Array) -> None:
        self.choices = choices
        self._distinct: dict[int, tuple[Array, Array]] = {}

    def __len__(self) -> int:
        return len(self.choices)

    def distinct(self, mask: int) -> tuple[Array, Array]:
        """A variant for each setting of the mask's axes, and each variant's place among those."""
        if mask not in self._distinct:
            keys = np.zeros(len(self), np.int64)
            for axis, column in enumerate(self.choices.T):
                if mask >> axis & 1:
                    keys = np.unique(keys * (column.max() + 1) + column, return_inverse=True)[1]
            _, first, places = np.unique(keys, return_index=True, return_inverse=True)
            self._distinct[mask] = first, places
        return self._distinct[mask]


class Expansion:
    """Each row that depends on some axes, repeated for each setting of just those."""

    def __init__(self, grid: Grid, masks: Array) -> None:
        kinds, self._kind = np.unique(masks, return_inverse=True)
        self._starts = np.arange(len(masks))
        self._places = np.array([grid.distinct(mask)[1] for mask in kinds.tolist()])
        self.blocks: list[tuple[int, Array, slice]] = []  # a mask, its rows, and their new rows
        rows, variants, size = [], [], 0
        for kind, mask in enumerate(kinds.tolist()):
            if mask:
                own, first = np.flatnonzero(self._kind == kind), grid.distinct(mask)[0]
                self._starts[own] = len(masks) + size + len(first) * np.arange(len(own))
                rows.append(np.repeat(own, len(first)))
                variants.append(np.tile(first, len(own)))
                self.blocks.append((mask, own, slice(size, size := size + len(rows[-1]))))
        self.rows, self.variants = np.concatenate(rows), np.concatenate(variants)

    def joined(self, base: Column, varied: Column) -> Column:
        """The one column that `index` points into."""
        sizes = (base, len(self._kind)), (varied, len(self.rows))
        flags = np.concatenate([spread_flags(column.flags, size) for column, size in sizes])
        values = np.concatenate([spread(column.values, size) for column, size in sizes])
        return Column(values, flags if flags.any() else 0)

    def index(self, rows: Array | int, variants: Array) -> Array:
        index: Array = self._starts[rows] + self._places[self._kind[rows], variants]
        return index
