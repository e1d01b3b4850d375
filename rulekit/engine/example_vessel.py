"""Turns an example's `given` into a small vessel, read like any other, and fixed symbols."""

from typing import Any, cast

from rulekit.files.nodes import Mapping, Node, Scalar, Sequence, is_null
from rulekit.formula.references import Definition
from rulekit.problems import InputError, Problems, Refusal
from rulekit.rules.rule import Variables
from rulekit.vessel.fields import Field, FieldType
from rulekit.vessel.load import Vessel, vessel_from
from rulekit.vessel.records import Words, encode
from rulekit.vessel.review import unknown_keys
from rulekit.vessel.schema import Schema, join

_FIELD_TYPES = {"truth": "boolean", "member": "", "list": ""}


def vessel_for(given: Mapping, variables: Variables, schema: Schema) -> Vessel:
    """Each variable's member is the first of its list."""
    root = Mapping().at(given)
    members = {name: (kind, _add(root, kind, name, given)) for name, kind in variables}
    if variables:
        members.setdefault("item", members[variables[0][0]])
    linked: dict[tuple[int, str], Mapping] = {}
    for written, node in given.items():
        keys = written.split(".")
        kind, record = members.get(keys[0], ("", root))
        keys, group = keys[record is not root :], ""
        if not keys:
            raise node.error(f"{written} is a member", f"give its fields, as in {written}.x")
        for key in keys[:-1]:
            field = schema.kinds[kind].get(group := join(group, key))
            if field and field.type == "reference":
                if (id(record), key) not in linked:
                    linked[id(record), key] = _add(root, field.of, f"{key} {len(linked) + 1}", node)
                    record[key] = linked[id(record), key]["name"]
                kind, record, group = field.of, linked[id(record), key], ""
            else:
                record = _group(record, key, node)
        if isinstance(earlier := record.get(keys[-1]), Sequence) and isinstance(node, Sequence):
            earlier += node
        elif not is_null(node):
            record[keys[-1]] = Sequence(node).at(node) if isinstance(node, Sequence) else node
    vessel = vessel_from(root, [given.document], [schema], Problems())
    if unknown := list(unknown_keys(vessel.records, schema)):
        raise InputError(
            *(
                given.problem(f"{key.path} is neither a symbol nor a field", key.warning.remedy)
                for key in unknown
            )
        )
    return vessel


def _group(record: Mapping, key: str, place: Node) -> Mapping:
    group = record.setdefault(key, Mapping().at(place))
    if not isinstance(group, Mapping):
        raise place.error(f"{key} is given both whole and in parts", "give it once")
    return group


def _add(root: Mapping, kind: str, name: str, place: Node) -> Mapping:
    *groups, key = kind.split(".")
    for group in groups:
        root = _group(root, group, place)
    entries = root.setdefault(key, Sequence().at(place))
    if not isinstance(entries, Sequence):
        raise place.error(f"{kind} must be a plain list in an example", "write its entries out")
    entries.append(
        member := Mapping(name=Scalar(name, place.document, place.line, place.column)).at(place)
    )
    return member


def read_given(definition: Definition, node: Node, words: Words) -> Any:
    """A symbol's given value, as its column would hold it."""
    type = definition.type
    if not (field_type := _FIELD_TYPES.get(type.name, type.name)):
        raise node.error(f"{definition.name} is {type}, which cannot be given", "give its fields")
    unit = definition.shown_unit
    field = Field(cast(FieldType, field_type), "", unit.text, type.along.text, choices=type.choices)
    try:
        value = encode(field, [field.read(node)], words)[0]
    except Refusal as refusal:
        raise node.error(f"{definition.name} {refusal.cause}", refusal.remedy) from None
    return value / unit.factor if type.name == "number" else value
