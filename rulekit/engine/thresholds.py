"""Where along the ship a ruleset's formulas change, so that an extent is checked there too."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from rulekit.facts.column import Array, spread
from rulekit.facts.places import roots_along
from rulekit.facts.tables import Facts
from rulekit.formula.aggregates import Aggregate
from rulekit.formula.curves import EachRow
from rulekit.formula.frames import Run
from rulekit.formula.logic import Compare, Guarded
from rulekit.formula.lookups import Lookup
from rulekit.formula.nodes import Apply, Kinked, Node
from rulekit.formula.references import Read, Use, Variable, walk
from rulekit.rules.edition import Edition

_ROUNDS = 2  # a stretch that `abs` or a square bounds shows only once its middle is a place


class Threshold(NamedTuple):
    """It lies where `measure`, which follows from x, equals `limit` or one of `levels`."""

    measure: Node
    limit: Node | None
    levels: tuple[float, ...]
    variables: tuple[tuple[str, str], ...]  # the member that has the extent comes last
    reads: list[Read]  # what moves it


def marked(facts: Facts, edition: Edition) -> tuple[Facts, list[Threshold]]:
    """The same facts, with a place at each threshold that lies in an extent."""
    root = facts.root
    lists = (path for path, field in root.fields.items() if field.type == "list")
    stated = (path for path in lists if path.partition(".")[0] in root.records.keys)
    if not (kinds := {path for path in stated if root.child(path).has_extents}):
        return facts, []
    thresholds = [each for each in _thresholds(edition) if each.variables[-1][1] in kinds]
    for _ in range(_ROUNDS):
        run, marks = Run(facts), dict(facts.marks)
        for each in thresholds:
            kind = each.variables[-1][1]
            marks[kind] = np.union1d(marks.get(kind, ()), _positions(each, run))
        if all(len(marks[kind]) == len(facts.marks.get(kind, ())) for kind in marks):
            break
        facts = Facts(facts.vessel, facts.schema, facts.lineage, marks)
    return facts, thresholds


def _positions(threshold: Threshold, run: Run) -> Array:
    *others, (name, kind) = threshold.variables
    places = run.facts.root.child(kind).places
    tables = (*((name, run.facts.root.child(kind)) for name, kind in others), (name, places))
    if places.owners is None or not all(table.size for _, table in tables):
        return np.zeros(0)
    frame = run.frame(tables)
    values = spread(frame.value(threshold.measure).values, frame.size)
    if threshold.limit:
        values = values - frame.value(threshold.limit).values
    gaps = np.subtract.outer(threshold.levels, values).reshape(-1, places.size)
    return roots_along(places.column("x").values, places.owners, gaps)


@lru_cache(maxsize=16)
def _thresholds(edition: Edition) -> list[Threshold]:
    rules = [*edition.rules, *filter(None, map(edition.safer, edition.rules))]
    roots = [root for rule in rules for root in rule.roots]
    roots += [node for each in edition.reported_apart() for node in (each.use, *each.when)]
    nodes = (node for node in walk(roots) if node.placed)
    return [each for node in nodes for switch in _switches(node) for each in _of_switch(*switch)]


def _switches(node: Node) -> Iterator[tuple[Node, Node | None, tuple[float, ...]]]:
    if isinstance(node, Compare) and node.left.type.name == "number":
        yield node.left, node.right, (0.0,)
    elif isinstance(node, Kinked):
        yield from ((first, second, (0.0,)) for first, second in combinations(node.children, 2))
        if len(node.children) == 1:
            yield node.children[0], None, (0.0,)
    elif isinstance(node, Apply) and node.function in (np.square, np.power):
        yield node.children[0], None, (0.0,)
    elif isinstance(node, Lookup):
        for key, axis in zip(node.children, node.table.axes, strict=False):
            if axis and axis.type.name == "number":
                yield key, None, tuple(axis.cells)


def _of_switch(measure: Node, limit: Node | None, levels: tuple[float, ...]) -> Iterator[Threshold]:
    """Only where it is the same for every member: a size that x governs is no threshold."""
    sides = [measure, *filter(None, [limit])]
    parts = {part for side in sides for part in _parts(side)}
    if any(part.placed and isinstance(part, EachRow | Aggregate) for part in parts):
        return
    kinds = {v.name: v.type.kind for side in sides for v in _variables(side)}
    reads = [part for part in parts if isinstance(part, Read)]
    for own in sorted({name for side in sides for name in side.placed}):
        moving = [read for read in reads if (read.kind, read.path) != (kinds[own], "x")]
        if not any("." in kind for kind in kinds.values()) and all(
            read.kind != kinds[own] for read in moving
        ):
            variables = sorted(kinds.items(), key=lambda pair: pair[0] == own)
            yield Threshold(measure, limit, levels, tuple(variables), moving)


def _variables(node: Node) -> Iterator[Variable]:
    if isinstance(node, Variable):
        yield node
    for child in node.children if node.free else ():
        yield from (each for each in _variables(child) if each.name in node.free)


@lru_cache(maxsize=4096)  # symbols share their parts
def _parts(node: Node) -> frozenset[Node]:
    """All that its value follows from, which a scope's guards do not."""
    inner = node.children[:1] if isinstance(node, Guarded) else node.children
    inner += (node.definition,) if isinstance(node, Use) else ()
    return frozenset([node]).union(*map(_parts, inner))
