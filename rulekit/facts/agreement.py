"""Warns where a stated value and the value derived from other fields disagree."""

from collections.abc import Iterator

import numpy as np

from rulekit.facts.derived import DERIVATIONS
from rulekit.facts.tables import Table
from rulekit.problems import Problem
from rulekit.units.display import show_quantity
from rulekit.vessel.fields import Points, node_at

TOLERANCE = 0.01
_CURVE_TOLERANCE = 0.03
_CHORD_TOLERANCE = 0.10  # between its points a coarse table cuts corners
_MOST_PER_FIELD = 20
_BUT = dict.fromkeys(
    [("conditions", "displacement"), ("conditions", "lcg")],
    ", but shear and moment follow the weights",
)


def differ(stated: np.ndarray, derived: np.ndarray) -> np.ndarray:
    mask: np.ndarray = np.abs(stated - derived) > TOLERANCE * np.abs(derived) + 1e-12
    return mask


def disagreements(table: Table) -> Iterator[Problem]:
    for path, field in table.fields.items():
        if path.partition(".")[0] not in table.records.keys:
            continue
        if field.type == "list":
            yield from disagreements(table.child(path))
        elif field.type in ("number", "curve") and (table.kind, path) in DERIVATIONS:
            yield from _of_field(table, path)


def _farthest_apart(stated: Points, derived: Points) -> tuple[float, float]:
    """The values where two curves differ most, or zeros if that is little beside their peaks."""
    between = [x for x in derived[0] if stated[0][0] < x < stated[0][-1]]
    peak = np.abs(np.interp([*stated[0], *between], *derived)).max()
    for places, tolerance in ((stated[0], _CURVE_TOLERANCE), (between, _CHORD_TOLERANCE)):
        given, found = np.interp(places, *stated), np.interp(places, *derived)
        if (gaps := np.abs(given - found)).max(initial=0) > tolerance * peak:
            return given[gaps.argmax()], found[gaps.argmax()]
    return 0.0, 0.0


def _of_field(table: Table, path: str) -> Iterator[Problem]:
    field, stated = table.fields[path], table.stated(path)
    for derivation, tried in table.derivations(path):
        rows = np.flatnonzero(tried if stated.absent is None else tried & ~stated.absent)
        if derivation.is_fallback or not len(rows):
            continue
        derived, flags = table.derive(derivation, field, rows)
        rows, given, derived = (
            rows[flags == 0],
            stated.values[rows[flags == 0]],
            derived[flags == 0],
        )
        if field.type == "curve":
            given, derived = np.array([*map(_farthest_apart, given, derived)]).reshape(-1, 2).T
        for index in np.flatnonzero(differ(given, derived))[:_MOST_PER_FIELD]:
            row = int(rows[index])
            said, found = (
                show_quantity(value / field.unit.factor, field.unit)
                for value in (given[index], derived[index])
            )
            if (node := node_at(table.records.nodes[row], path)) is not None:
                yield node.problem(
                    f"{table.records.label(row, path)} is stated as {said}, which disagrees with"
                    f" the derived {found} ({derivation.method})",
                    f"the stated value is used{_BUT.get((table.kind, path), '')};"
                    " remove it to use the derived one",
                )
