"""The rows that a formula is evaluated on: one for the vessel, or one for each member or pair."""

from collections.abc import Mapping
from math import prod
from typing import Any, Protocol

import numpy as np

from rulekit.facts.column import Column
from rulekit.facts.tables import Facts, Table
from rulekit.problems import InputError, Problem

MAX_ROWS = 10_000_000


class Evaluable(Protocol):
    def evaluate(self, frame: "Frame") -> Column: ...


class Run:
    """One vessel under one ruleset. `givens` fixes symbols, for a rule's worked examples."""

    def __init__(self, facts: Facts, givens: Mapping[Any, Any] | None = None) -> None:
        self.facts = facts
        self.givens = givens or {}
        self._frames: dict[tuple[tuple[str, Table], ...], Frame] = {}

    def frame(self, variables: tuple[tuple[str, Table], ...] = ()) -> "Frame":
        """Every combination of the tables' rows, the last varying fastest."""
        if variables not in self._frames:
            sizes = [table.size for _, table in variables]
            check_size(prod(sizes))
            rows = np.indices(sizes).reshape(len(sizes), prod(sizes)) if len(sizes) > 1 else [None]
            members = {n: Column(r, 0, t) for (n, t), r in zip(variables, rows, strict=False)}
            self._frames[variables] = Frame(self, prod(sizes), members)
        return self._frames[variables]

    def frames(self) -> list["Frame"]:
        return list(self._frames.values())


class Frame:
    """`members` gives each variable's rows in its table; None stands for all, in order."""

    def __init__(self, run: Run, size: int, members: dict[str, Column]) -> None:
        self.run = run
        self.size = size
        self.members = members
        self.columns: dict[Evaluable, Column] = {}
        self.notes: dict[Evaluable, Any] = {}

    def value(self, node: Evaluable) -> Column:
        if node not in self.columns:
            # Arithmetic raises, so that only a column that has a fault pays to look for it.
            with np.errstate(all="raise", under="ignore"):
                self.columns[node] = node.evaluate(self)
        return self.columns[node]

    def symbol(self, home: "Frame", definition: Evaluable, rows: Any) -> Column:
        """A symbol's values, from the frame of its own members. Variants override these three."""
        return home.value(definition).take(rows)

    def field(self, table: Table, path: str, rows: Any) -> Column:
        return table.take(path, rows)

    def terms(self, aggregate: Any) -> "tuple[Frame, Any, Any] | None":
        """Those of a sum or extreme, if the frame knows them better than its list does."""
        return None

    def rows_of(self, variable: str) -> Column:
        rows = self.members[variable]
        return Column(np.arange(self.size), 0, rows.table) if rows.values is None else rows

    def subjects(self, row: int) -> tuple[str, ...]:
        return tuple(
            rows.table.subject(row if rows.values is None else int(rows.values[row]))
            for rows in self.members.values()
        )


def check_size(rows: int) -> None:
    if rows > MAX_ROWS:
        message = f"a rule runs over {rows:,} combinations of members; the limit is {MAX_ROWS:,}"
        raise InputError(Problem(message, "check the vessel in parts"))
