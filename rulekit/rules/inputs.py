"""`inputs:` adds a ruleset's own fields to the vessel's schema."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import cast

from rulekit.files.nodes import Mapping, Scalar
from rulekit.files.validation import validate
from rulekit.files.yaml_reader import read_yaml
from rulekit.problems import InputError, Problems, Refusal, quoted, suggest
from rulekit.rules.model import InputSpec
from rulekit.units.registry import NO_UNIT, Unit
from rulekit.units.spelling import read_unit
from rulekit.vessel.fields import Field, FieldType, text
from rulekit.vessel.schema import Schema, built_in

_SAME_AS = {"string": "text", "position": "number"}


def declared_unit(written: Scalar | None, like: Unit | None = None) -> Unit:
    if written is None:
        return NO_UNIT
    try:
        return read_unit(written.text, like and like.dimension)
    except Refusal as refusal:
        raise written.error(refusal.cause, refusal.remedy) from None


def schema_with(inputs: dict[str, InputSpec], nodes: Mapping, problems: Problems) -> Schema:
    schema = built_in().copy()
    for path, spec in inputs.items():
        with problems.gathering():
            try:
                schema.declare(path, _field(spec))
            except Refusal as refusal:
                message = f"the input {path} cannot be declared: {refusal.cause}"
                problems.append(nodes[path].key_problem(path, message, refusal.remedy))
    lists = schema.lists()
    for spec in inputs.values():
        if spec.of and spec.of.text not in lists:
            message = f"there is no list {quoted(spec.of.text)} to refer to"
            raise spec.of.error(message, suggest(spec.of.text, lists))
    return schema


def declared_in(path: Path) -> Iterator[tuple[str, Field]]:
    """One file's inputs, without compiling its ruleset. Those at fault are left out."""
    inputs = read_yaml(path, Problems()).get("inputs")
    for name, node in inputs.items() if isinstance(inputs, Mapping) else ():
        with suppress(InputError, Refusal):
            yield name, _field(validate(InputSpec, node)) if isinstance(node, Mapping) else text("")


def _field(spec: InputSpec) -> Field:
    type = spec.type or ("text" if spec.choices else "reference" if spec.of else "number")
    if (type == "reference") != (spec.of is not None):
        raise Refusal("`type: reference` and `of` go together", "write `of: materials`")
    if spec.default and type in ("reference", "series", "curve", "list"):
        raise Refusal(f"a {type} cannot have a default", "remove it")
    if (spec.choices and _SAME_AS.get(type, type) != "text") or (
        spec.unit and type in ("boolean", "text", "string", "date")
    ):
        raise Refusal(f"a {type} takes no {'choices' if spec.choices else 'unit'}", "remove one")
    unit = declared_unit(spec.unit).text or ("m" if type == "position" else "")
    field = Field(
        cast(FieldType, _SAME_AS.get(type, type)),
        spec.title or "",
        unit,
        declared_unit(spec.along).text,
        choices=tuple(spec.choices or ()),
        of=spec.of.text if spec.of else "",
        is_position=type == "position",
    )
    number = Field("number", unit_text=unit)
    least, greatest = (w and number.read_text(_with_unit(w, number)) for w in (spec.min, spec.max))
    field = replace(field, minimum=least, maximum=greatest, positive=bool(spec.positive))
    return replace(field, default=spec.default and _with_unit(spec.default, field))


def _with_unit(written: Scalar, field: Field) -> str:
    """The text of a valid value. Here a bare number is in the input's own unit."""
    is_bare = field.type in ("number", "integer") and not written.text.strip("0123456789.+-eE")
    text = f"{written.text} {field.unit_text}".strip() if is_bare else written.text
    try:
        field.read_text(text)
    except Refusal as refusal:
        raise written.error(f"this value {refusal.cause}", refusal.remedy) from None
    return text
