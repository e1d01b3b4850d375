"""Values that are valid, but look like slips."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from rulekit.files.nodes import Node, Scalar
from rulekit.problems import Problem
from rulekit.vessel.fields import Field, node_at
from rulekit.vessel.particulars import SEA_WATER, Particulars
from rulekit.vessel.records import Records
from rulekit.vessel.schema import built_in

_MOST_WARNINGS_PER_FIELD = 5
_LEEWAY = 1.15


def unlikely_values(root: Records) -> Iterator[Problem]:
    """A slip of the unit can shrink a requirement to nothing, so say when a size is far out."""
    schema = built_in()
    for records in list(root.all_lists()):
        for path, field in schema.kinds.get(records.kind, {}).items():
            if field.usual and path.partition(".")[0] in records.keys:
                yield from _outside_usual(records, path, field, field.usual)
    particulars = root.models[0].particulars if root.models else None
    for name in ("draught", "scantling_draught"):
        draught = getattr(particulars, name, None)
        node = node_at(root.nodes[0], f"particulars.{name}")
        if node and particulars and particulars.depth and draught > particulars.depth:
            yield node.problem(f"particulars.{name} is greater than the depth", "check both")
    if root.models and particulars:
        yield from _unlikely_displacements(root, particulars)


def _unlikely_displacements(root: Records, particulars: Particulars) -> Iterator[Problem]:
    """Without a hull, nothing else shows a slipped digit, and a heavier ship heels less."""
    conditions = root.child("conditions", built_in())
    afloat: list[tuple[Any, Node | None, str]] = [
        (model, conditions.nodes[row].stated("displacement"), conditions.label(row, "displacement"))
        for row, model in enumerate(conditions.models or ())
    ]
    label = "particulars.displacement"
    for own, node, name in [(particulars, node_at(root.nodes[0], label), label), *afloat]:
        lengths = own.waterline_length, particulars.length_between_perpendiculars
        breadth = particulars.breadth or own.waterline_breadth
        if node is None or not (own.displacement and breadth and own.draught and any(lengths)):
            continue
        shares = [own.displacement / (SEA_WATER * n * breadth * own.draught) for n in lengths if n]
        stated = own.block_coefficient
        # A coefficient may be on the waterline's breadth, and then seems too great.
        least = stated * (own.waterline_breadth or breadth) / breadth if stated else 0
        if min(shares) > _LEEWAY * (stated or 1) or max(shares) * _LEEWAY < least:
            yield node.problem(
                f"{name} needs a block coefficient of {shares[0]:.2f} at this draught"
                + (f", not the stated {stated:g}" if stated else ""),
                "check it against the length, breadth and draught",
            )


def _outside_usual(
    records: Records, path: str, field: Field, usual: tuple[float, float]
) -> Iterator[Problem]:
    values = records.column(path, field, built_in()).values
    for row in np.flatnonzero((values < usual[0]) | (values > usual[1]))[:_MOST_WARNINGS_PER_FIELD]:
        if isinstance(node := node_at(records.nodes[row], path), Scalar):
            written = f"{node.text} {node.heading.unit}".strip()
            message = f"{records.label(int(row), path)} is {written}, far outside what is usual"
            yield node.problem(message, "check its unit")
