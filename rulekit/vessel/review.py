"""Reads a vessel against a schema: what is wrong, and what is unknown."""

from collections.abc import Iterator
from dataclasses import dataclass

from rulekit.files.nodes import Mapping, Node, is_null, shape_of
from rulekit.problems import Problem, Problems, nearest, quoted
from rulekit.vessel.fields import node_at
from rulekit.vessel.records import Records
from rulekit.vessel.schema import Schema, built_in, groups_of, join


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
