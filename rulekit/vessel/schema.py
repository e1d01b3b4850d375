"""Every field that a vessel may have: the model's own, and those that rulesets declare.

A *kind* is the path of a list: "" for the vessel itself, "plates", "sections.parts". Within a
kind, a field's path runs through groups, as in "particulars.breadth".
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, get_args

from pydantic import BaseModel

from rulekit.problems import Refusal, quoted
from rulekit.units.spelling import describe
from rulekit.vessel.fields import Field, listed, text
from rulekit.vessel.model import VesselModel

_KEY = r"[^\W\d]\w*"
_DECLARED_PATH = re.compile(rf"({_KEY}(\[\])?\.)*{_KEY}(\[\])?")


def join(*parts: str) -> str:
    return ".".join(part for part in parts if part)


def groups_of(path: str) -> Iterator[str]:
    """The groups that a field stands in: "a.b" and "a" for "a.b.c"."""
    while path := path.rpartition(".")[0]:
        yield path


class Schema:
    def __init__(self, kinds: dict[str, dict[str, Field]]) -> None:
        self.kinds = kinds
        self.top_keys = set(self.keys(""))
        self._groups = {(k, group) for k in kinds for path in kinds[k] for group in groups_of(path)}

    def copy(self) -> "Schema":
        return Schema({kind: dict(fields) for kind, fields in self.kinds.items()})

    def lists(self) -> list[str]:
        """The paths of the lists that stand in no other list."""
        return [path for path, field in self.kinds[""].items() if field.type == "list"]

    def is_group(self, kind: str, path: str) -> bool:
        return (kind, path) in self._groups

    def keys(self, kind: str, group: str = "") -> list[str]:
        """The keys that may stand directly in a record, or in a group of it."""
        prefix = f"{group}." if group else ""
        inside = (name.removeprefix(prefix) for name in self.kinds[kind] if name.startswith(prefix))
        return list(dict.fromkeys(name.partition(".")[0] for name in inside))

    def declare(self, written: str, field: Field) -> None:
        """Add a field by its written path, such as "plates[].ice_belt"."""
        if not _DECLARED_PATH.fullmatch(written):
            raise Refusal(
                f"{quoted(written)} is not a path", "write winch.pull or plates[].ice_belt"
            )
        if written.endswith("[]"):
            written, field = written.removesuffix("[]"), listed(field.title)
        *lists, path = written.split("[].")
        kind = ""
        for name in lists:
            self._add(kind, name, listed(""))
            kind = join(kind, name)
        self._add(kind, path, field)
        self.top_keys.add(re.split(r"[.\[]", written)[0])

    def _add(self, kind: str, path: str, field: Field) -> None:
        fields = self.kinds[kind]
        if known := fields.get(path):
            # A later release may build in what a ruleset declares; that must not break it.
            if _holds(known) != _holds(field):
                raise Refusal(f"{path} is already {_holds(known)}", "give this field another name")
            if field.title and not known.title:
                fields[path] = field
            return
        for outer in groups_of(path):
            if outer in fields:
                remedy = f"write {outer}[]." if fields[outer].type == "list" else "rename it"
                raise Refusal(f"{outer} is {_holds(fields[outer])}, not a group of keys", remedy)
        if self.is_group(kind, path):
            raise Refusal(f"{path} is already a group of keys", "give this field another name")
        fields[path] = field
        self._groups.update((kind, group) for group in groups_of(path))
        if field.type == "list":
            self.kinds[join(kind, path)] = {"name": text("Its name")}


def union(schemas: Iterable[Schema]) -> Schema:
    kinds = built_in().copy().kinds
    for schema in schemas:
        for kind, fields in schema.kinds.items():
            for path, field in fields.items():
                kinds.setdefault(kind, {}).setdefault(path, field)
    return Schema(kinds)


def _holds(field: Field) -> str:
    if field.type in ("number", "integer"):
        return describe(field.unit.dimension)
    return f"of type {field.type}"


@cache
def built_in() -> Schema:
    """Shared: take a `copy` before declaring more."""
    kinds: dict[str, dict[str, Field]] = {}

    def collect(model: type[BaseModel], kind: str, group: str) -> None:
        fields = kinds.setdefault(kind, {})
        for name, info in model.model_fields.items():
            path = join(group, name)
            field = next((entry for entry in info.metadata if isinstance(entry, Field)), None)
            if field:
                fields[path] = field
            for inner in _models_in(info.annotation):
                collect(inner, *((join(kind, path), "") if field else (kind, path)))

    collect(VesselModel, "", "")
    return Schema(kinds)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    for argument in get_args(annotation):
        if (
            not get_args(argument)
            and isinstance(argument, type)
            and issubclass(argument, BaseModel)
        ):
            yield argument
        else:
            yield from _models_in(argument)
