"""Fields named as messages name them, and a vessel with some of them set otherwise."""

import re
from collections.abc import Mapping as Dictionary
from typing import NamedTuple

from rulekit.files.nodes import Mapping, Node, Scalar, Sequence
from rulekit.problems import Problems, Refusal, quoted, suggest
from rulekit.vessel.fields import Field
from rulekit.vessel.load import Vessel, vessel_from
from rulekit.vessel.records import Records
from rulekit.vessel.schema import Schema

_LIST = re.compile(r"""([\w.]+)\[(?:"(.*?)"|'(.*?)'|([^\]]*))\]\.""")


class Cells(NamedTuple):
    """One field on some rows of a list; the vessel itself is the list "" of one row."""

    kind: str
    rows: tuple[int, ...]
    path: str


def records_of(vessel: Vessel, kind: str, schema: Schema) -> Records:
    records = vessel.records
    while records.kind != kind:
        rest = kind.removeprefix(records.kind).lstrip(".") + "."
        fields = schema.kinds[records.kind]
        records = records.child(next(p for p in fields if rest.startswith(f"{p}.")), schema)
    return records


def find_cells(vessel: Vessel, label: str, schema: Schema) -> tuple[Cells, Field]:
    """Of `particulars.speed`, `plates["keel"].width`, or `plates[].width` for every plate."""
    records, rows, rest = vessel.records, [0], label.strip()
    while found := _LIST.match(rest):
        fields, name = schema.kinds[records.kind], found[2] or found[3] or found[4] or ""
        lists = [path for path, field in fields.items() if field.type == "list"]
        if found[1] not in lists:
            raise Refusal(f"there is no list {quoted(found[1])}", suggest(found[1], lists))
        records, rest = records.child(found[1], schema), rest[found.end() :]
        inside = [row for row, owner in enumerate(records.owners) if owner in rows]
        names = {row: records.names[row] or str(records.number(row)) for row in inside}
        if not (rows := [row for row in inside if name in ("", names[row])]):
            is_numbered = not all(records.names[row] for row in inside)
            advice = "give its place in the list, from 1" if is_numbered else "describe it first"
            remedy = suggest(name, names.values(), advice)
            raise Refusal(f"{found[1]} has no entry {quoted(name)}".removesuffix(' ""'), remedy)
    fields = schema.kinds[records.kind]
    if rest not in fields:
        advice = 'write it like particulars.speed or plates["keel"].thickness'
        raise Refusal(f"there is no field {quoted(rest)}", suggest(rest, fields, advice))
    if fields[rest].type in ("list", "series", "curve") or rest in ("name", "extends", "format"):
        raise Refusal(f"{rest} cannot be varied", "choose a field with a single value")
    return Cells(records.kind, tuple(rows), rest), fields[rest]


def edited(vessel: Vessel, texts: Dictionary[Cells, str], schema: Schema) -> Vessel:
    """It is read and validated like any other, and the original is left as it is."""
    copies: dict[tuple[str, int], Mapping] = {}
    lists: dict[tuple[str, int], Sequence] = {}

    def copy_of(records: Records, row: int) -> Mapping:
        if (records.kind, row) not in copies:
            node = records.nodes[row]
            copies[records.kind, row] = own = Mapping(node).at(node)
            if records.parent is not None:
                owner = int(records.owners[row])
                first, end = records.starts[owner : owner + 2]
                if (records.kind, owner) not in lists:
                    lists[records.kind, owner] = Sequence(records.nodes[first:end]).at(node)
                    _set(copy_of(records.parent, owner), records.path, lists[records.kind, owner])
                lists[records.kind, owner][row - first] = own
        return copies[records.kind, row]

    for cells, text in texts.items():
        records = records_of(vessel, cells.kind, schema)
        for row in cells.rows:
            record = copy_of(records, row)
            _set(record, cells.path, Scalar(text, record.document, record.line, 0))
    return vessel_from(copy_of(vessel.records, 0), vessel.layers, [schema], Problems())


def _set(record: Mapping, path: str, node: Node) -> None:
    *groups, key = path.split(".")
    for name in groups:
        inner = record.get(name)
        own = Mapping(inner).at(inner) if isinstance(inner, Mapping) else Mapping().at(record)
        record[name], record = own, own
    record[key] = node
