"""JSON Schemas of the vessel and ruleset files, for editors, and of the JSON report."""

import json
from pathlib import Path
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from rulekit.rules.model import ChapterSpec, ExampleSpec, Kept, RulesetSpec, Shorthand, Spec
from rulekit.vessel.fields import Field
from rulekit.vessel.schema import Schema, join

Json = dict[str, Any]

_DRAFT = "https://json-schema.org/draft/2020-12/schema"
# An editor types YAML by its looks, so a clause may reach it as a number and a name as a truth.
_SCALAR = ["string", "number", "boolean", "null"]
_TABLE = [
    {"type": "string", "description": "A CSV or xlsx file"},
    {
        "type": "object",
        "required": ["columns", "rows"],
        "properties": {
            "columns": {"type": "array"},
            "rows": {"type": "array", "items": {"type": "array"}},
        },
    },
    {"type": "null"},
]


def _field(field: Field) -> Json:
    shape: Json = {"type": _SCALAR}
    if field.choices:
        shape = {"enum": [*field.choices, None]}
    elif field.type == "boolean":
        shape = {"enum": [True, False, "yes", "no", None]}
    elif field.type == "date":
        shape = {"not": {"type": ["object", "array", "boolean", "number"]}}
    elif field.type == "curve":
        shape = {"anyOf": _TABLE}
    elif field.type == "series":
        shape = {"type": ["array", "null"], "items": {"type": ["string", "number"]}}
    elif field.type in ("number", "integer"):
        needs_unit = {"type": ["string", "null"], "pattern": r"[^0-9\s.,+-]"}
        shape = needs_unit if field.unit_text else {"type": ["number", "string", "null"]}
    unit = f", with its unit, such as {field.unit_text}" if field.unit_text else ""
    return {"description": field.title + unit} | shape


def vessel_schema(schema: Schema) -> Json:
    def record(kind: str, group: str) -> Json:
        properties = {}
        for key in schema.keys(kind, group):
            field = schema.kinds[kind].get(path := join(group, key))
            if field is None:
                properties[key] = record(kind, path)
            elif field.type == "list":
                entries = {"type": "array", "items": record(join(kind, path), "")}
                properties[key] = {"description": field.title, "anyOf": [entries, *_TABLE]}
            else:
                properties[key] = _field(field)
        return {"type": ["object", "null"] if group else "object", "properties": properties}

    return {"$schema": _DRAFT, "title": "rulekit vessel", **record("", "")}


def ruleset_schema(is_chapter: bool = False) -> Json:
    root = _model(ChapterSpec if is_chapter else RulesetSpec) | {"type": "object"}
    title = "rulekit ruleset" + " chapter" * is_chapter
    return {"$schema": _DRAFT, "title": title, **root, "$defs": {"example": _model(ExampleSpec)}}


def _model(model: type[BaseModel]) -> Json:
    properties = {name: _typed(i.annotation, i.metadata) for name, i in model.model_fields.items()}
    if "id" in properties and "when" in properties:
        properties["remove"] = {"description": "Take an inherited rule away", "type": "boolean"}
    return {
        "type": ["object", "null"],
        "properties": properties,
        "required": [name for name, info in model.model_fields.items() if info.is_required()],
        "additionalProperties": False,
    }


def _typed(annotation: Any, marks: Any = ()) -> Json:
    for mark in (*marks, *getattr(annotation, "__metadata__", ())):
        if isinstance(mark, Field):
            return _field(mark)
        if isinstance(mark, Kept):
            return {"description": mark.title} | (mark.shape or {"type": _SCALAR})
        if isinstance(mark, Shorthand):
            entry = {"anyOf": [{"type": _SCALAR}, _typed(annotation)["items"]]}
            return {"anyOf": [entry, {"type": "array", "items": entry}]}
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is list:
        return {"type": ["array", "null"], "items": _typed(arguments[0])}
    if origin is dict:
        return {"type": ["object", "null"], "additionalProperties": _typed(arguments[1])}
    if origin is None and issubclass(annotation, Spec):
        return _model(annotation)
    return _typed(arguments[0])  # `X | None`


def report_schema() -> Json:
    schema: Json = json.loads(Path(__file__).with_name("report.schema.json").read_text("utf-8"))
    return schema
