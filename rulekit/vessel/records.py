"""One list of a vessel, or the vessel itself as a list of one, with a column for each field."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.files.nodes import Mapping, Node, Scalar, Sequence
from rulekit.files.tables import read_records
from rulekit.problems import Problems, Refusal, quoted, suggest
from rulekit.vessel.fields import Field, FramePosition, fold, node_at
from rulekit.vessel.schema import Schema, built_in, join

Array = NDArray[Any]


class Words:
    """Text as integer codes, so that a column of it compares at the speed of numbers."""

    def __init__(self) -> None:
        self.texts = [""]
        self._codes = {"": 0}

    def code(self, text: str) -> int:
        if text not in self._codes:
            self._codes[text] = len(self.texts)
            self.texts.append(text)
        return self._codes[text]


@dataclass(frozen=True)
class Stated:
    """A field's values. Where `absent` is true the value is a placeholder; None means nowhere."""

    values: Array
    absent: Array | None


class Records:
    def __init__(
        self,
        nodes: list[Mapping],
        models: list[Any] | None,
        frames: FramePosition | None = None,
        parent: "Records | None" = None,
        path: str = "",
        owners: Iterable[int] = (),
    ) -> None:
        self.nodes = nodes
        self.models = models  # None if the model does not cover this list, or refused the file
        self.frames = frames
        self.parent = parent
        self.path = path
        self.owners = np.fromiter(owners, np.intp)
        self.root: Records = self if parent is None else parent.root
        self.kind: str = "" if parent is None else join(parent.kind, path)
        self.words: Words = Words() if parent is None else parent.words
        self._columns: dict[tuple[str, Field], Stated] = {}
        self._children: dict[str, Records] = {}

    def __len__(self) -> int:
        return len(self.nodes)

    @cached_property
    def names(self) -> list[str]:
        return [node.text("name") for node in self.nodes]

    @cached_property
    def starts(self) -> Array:
        """Where each of the parent's rows begins in this list, and where the last one ends."""
        return np.searchsorted(self.owners, np.arange(len(self.parent or ()) + 1))

    def subject(self, row: int) -> str | None:
        return (self.names[row] or self.label(row)) if self.parent is not None else None

    def number(self, row: int) -> int:
        """Its place in its own list, from 1."""
        return int(row - self.starts[self.owners[row]] + 1)

    def label(self, row: int, path: str = "") -> str:
        """The field as messages name it: `plates["bottom"].thickness`."""
        if self.parent is None:
            return path
        owner = int(self.owners[row])
        which = f'"{self.names[row]}"' if self.names[row] else self.number(row)
        return join(f"{self.parent.label(owner, self.path)}[{which}]", path)

    def child(self, path: str, schema: Schema) -> "Records":
        if path not in self._children:
            kind, problems = join(self.kind, path), Problems()
            nodes, owners = [], []
            for row, record in enumerate(self.nodes):
                if (node := node_at(record, path)) is not None:
                    with problems.gathering():
                        entries = read_records(node, path, schema.kinds[kind])
                        nodes += [entry for entry in entries if isinstance(entry, Mapping)]
                        owners += [row] * len(entries)
            problems.raise_any()
            models = None
            if self._is_modelled(path):
                models = [model for models in self._from_models(path) for model in models or ()]
            self._children[path] = Records(nodes, models, self.frames, self, path, owners)
        return self._children[path]

    def column(self, path: str, field: Field, schema: Schema) -> Stated:
        """The stated values of a field. Reading a declared field validates it."""
        if (path, field) not in self._columns:
            self._columns[path, field] = self._build(path, field, schema)
        return self._columns[path, field]

    def _is_modelled(self, path: str) -> bool:
        return self.models is not None and path in built_in().kinds[self.kind]

    def _from_models(self, path: str) -> list[Any]:
        values = self.models or []
        for key in path.split("."):
            values = [None if value is None else value.__dict__[key] for value in values]
        return values

    def _build(self, path: str, field: Field, schema: Schema) -> Stated:
        if path.partition(".")[0] not in self.keys:
            return Stated(placeholders(field, len(self)), np.broadcast_to(True, len(self)))
        values: list[Any]
        if field.type == "list":
            values = [None if node_at(n, path) is None else row for row, n in enumerate(self.nodes)]
        elif self._is_modelled(path):
            values = self._from_models(path)
        else:
            values = self._from_nodes(path, field)
        if field.type == "reference":
            values = self._rows_named(values, path, self.root.child(field.of, schema))
        absent = np.array([value is None for value in values], bool)
        return Stated(encode(field, values, self.words), absent if absent.any() else None)

    @cached_property
    def keys(self) -> dict[str, Node]:
        """Every key that any record has, with its first value."""
        first: dict[str, Node] = {}
        for record in reversed(self.nodes):
            first.update(record)
        return first

    def _from_nodes(self, path: str, field: Field) -> list[Any]:
        problems = Problems()
        values: list[Any] = []
        for row, record in enumerate(self.nodes):
            if (node := node_at(record, path)) is None:
                values.append(None)
                continue
            try:
                values.append(field.read(node, self.frames))
            except Refusal as refusal:
                message = f"{self.label(row, path)} {refusal.cause}"
                problems.append(node.problem(message, refusal.remedy))
        problems.raise_any()
        return values

    def _rows_named(
        self, names: list[str | None], path: str, target: "Records"
    ) -> list[int | None]:
        rows = {name: row for row, name in enumerate(target.names)}
        problems = Problems()
        for row, name in enumerate(names):
            if name is None or name in rows:
                continue
            if len(alike := target.rows_by_folded_name.get(fold(name), [])) == 1:
                rows[name] = alike[0]
            elif len(problems) < 200 and isinstance(node := node_at(self.nodes[row], path), Scalar):
                message = (
                    f"{self.label(row, path)} names {quoted(name)}, which is not in {target.kind}"
                )
                remedy = suggest(name, target.names, f"add it under `{target.kind}`")
                problems.append(node.problem(message, remedy))
        problems.raise_any()
        return [None if name is None else rows[name] for name in names]

    @cached_property
    def rows_by_folded_name(self) -> dict[str, list[int]]:
        rows: dict[str, list[int]] = {}
        for row, name in enumerate(self.names):
            rows.setdefault(fold(name), []).append(row)
        return rows

    def all_lists(self) -> Iterable["Records"]:
        yield self
        for child in self._children.values():
            yield from child.all_lists()


_STORAGE: dict[str, tuple[type, Any]] = {
    "number": (np.float64, np.nan),
    "integer": (np.float64, np.nan),
    "date": (np.float64, np.nan),
    "boolean": (np.bool_, False),
    "text": (np.int32, 0),
    "reference": (np.intp, -1),
    "list": (np.intp, -1),
}


def placeholders(field: Field, size: int) -> Array:
    dtype, nothing = _STORAGE.get(field.type, (object, None))
    return np.broadcast_to(np.array(nothing, dtype), size)


def encode(field: Field, values: list[Any], words: Words) -> Array:
    """Values as a column holds them: text as codes, dates as day numbers."""
    dtype, nothing = _STORAGE.get(field.type, (object, None))
    if field.type == "text":
        values = [words.code(value or "") for value in values]
    elif field.type == "date":
        values = [value.toordinal() if isinstance(value, date) else None for value in values]
    column: Array = np.fromiter((nothing if v is None else v for v in values), dtype, len(values))
    column.flags.writeable = False
    return column


def expand_lists(record: Mapping, kind: str, group: str, problems: Problems) -> None:
    """Make the built-in lists plain sequences and drop the nulls, as the model expects them."""
    schema = built_in()
    fields = schema.kinds[kind]
    for key, node in list(record.items()):
        if isinstance(node, Scalar) and node.is_null:
            del record[key]
        elif (field := fields.get(path := f"{group}.{key}" if group else key)) is None:
            if isinstance(node, Mapping) and schema.is_group(kind, path):
                expand_lists(node, kind, path, problems)
        elif field.type == "list":
            inner = join(kind, path)
            entries = record[key] = Sequence().at(node)
            with problems.gathering():
                entries += read_records(node, key, schema.kinds[inner])
            for entry in entries:
                if isinstance(entry, Mapping):
                    expand_lists(entry, inner, "", problems)
