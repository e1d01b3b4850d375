"""Reads a vessel against a schema: what is wrong, what is unknown and what looks unlikely."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from rulekit.files.nodes import Mapping, Node, Scalar, is_null, shape_of
from rulekit.problems import Problem, Problems, nearest, quoted
from rulekit.vessel.fields import Field, node_at
from rulekit.vessel.particulars import SEA_WATER, Particulars
from rulekit.vessel.records import Records
from rulekit.vessel.schema import Schema, built_in, groups_of, join

_MOST_WARNINGS_PER_FIELD = 5
_LEEWAY = 1.15


@dataclass(frozen=True)
class UnknownKey:
    kind: str
    path: str
    warning: Problem


def read_columns(records: Records, schema: Schema, problems: Problems, built_ins: bool) -> None:
    """Validate the declared fields, and with `built_ins` the references and names too."""
    own = built_in().kinds.get(records.kind, {})
    for path, field in schema.kinds[records.kind].items():
        if path.partition(".")[0] not in records.keys:
            continue
        with problems.gathering():
            if field.type == "list":
                child = records.child(path, schema)
                if not records.kind and (built_ins or path not in own):
                    problems += _duplicate_names(child)
                read_columns(child, schema, problems, built_ins)
            elif path not in own:
                problems += _misshapen_groups(records, path)
                records.column(path, field, schema)
            elif built_ins and path != "name" and (records.models or field.type == "reference"):
                records.column(path, field, schema)


def _duplicate_names(records: Records) -> Iterator[Problem]:
    first: dict[str, int] = {}
    for row, name in enumerate(records.names):
        if name and first.setdefault(name, row) != row:
            earlier = records.nodes[first[name]].place
            yield records.nodes[row]["name"].problem(
                f"duplicate name {quoted(name)} in {records.kind}: it is also at {earlier}",
                "give each its own name",
            )


def _misshapen_groups(records: Records, path: str) -> Iterator[Problem]:
    for group in groups_of(path):
        for row, record in enumerate(records.nodes):
            if (node := node_at(record, group)) is not None and not isinstance(node, Mapping):
                label = records.label(row, group)
                yield node.problem(
                    f"{label} must be a group of keys, but it is {shape_of(node)}",
                    f"write `{path.rpartition('.')[2]}:` on an indented line below it",
                )


def unknown_keys(records: Records, schema: Schema) -> Iterator[UnknownKey]:
    """Each key that the schema lacks, once, where it first stands."""
    kind, fields = records.kind, schema.kinds[records.kind]

    def look(keys: dict[str, Node], group: str) -> Iterator[UnknownKey]:
        for key, node in keys.items():
            path = join(group, key)
            if path in fields and "." not in key:
                if fields[path].type == "list":
                    yield from unknown_keys(records.child(path, schema), schema)
            elif schema.is_group(kind, path):
                inner = (node_at(record, path) for record in reversed(records.nodes))
                groups = (entry for entry in inner if isinstance(entry, Mapping))
                yield from look({k: v for entry in groups for k, v in entry.items()}, path)
            elif not is_null(node):
                label = f"{kind}[].{path}" if kind else path
                message = f"{label} is not a known key, and is ignored"
                remedy = f'the nearest known key is "{nearest(key, schema.keys(kind, group))}"'
                yield UnknownKey(kind, path, node.key_problem(key, message, remedy))

    return look(records.keys, "")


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
