"""The vessel as tables of columns. Each value is stated, derived, a default, or missing."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from rulekit.facts.column import (
    ERROR,
    MISSING,
    OUT_OF_SCOPE,
    Array,
    Column,
    either,
    flagged,
    spread_flags,
)
from rulekit.facts.derived import DERIVATIONS, Derivation, varies_along
from rulekit.facts.places import PLACE_METHOD, places_along
from rulekit.files.nodes import Node
from rulekit.problems import Unanswered
from rulekit.vessel.fields import Field, node_at
from rulekit.vessel.load import Vessel
from rulekit.vessel.records import Records, Stated, encode, placeholders
from rulekit.vessel.schema import Schema

Cell = tuple["Table", str, int]

SHIP_LENGTHS = (
    "rule_length",
    "length_between_perpendiculars",
    "waterline_length",
    "length_overall",
)


@dataclass(frozen=True)
class Origin:
    """Where one value comes from: a node, a method with its needs, or a default."""

    label: str
    node: Node | None = None
    method: str = ""
    needs: tuple[Cell, ...] = ()
    is_default: bool = False
    failure: Unanswered | None = None


class Facts:
    """A vessel as one ruleset sees it. `lineage` is its id, then those that it extends.

    `marks` are further positions at which each list's extents are checked.
    """

    def __init__(
        self,
        vessel: Vessel,
        schema: Schema,
        lineage: tuple[str, ...] = (),
        marks: dict[str, Array] | None = None,
    ) -> None:
        self.vessel = vessel
        self.schema = schema
        self.lineage = lineage
        self.marks = marks or {}
        self.words = vessel.records.words
        self.root = Table(self, vessel.records)


class Table:
    def __init__(self, facts: Facts, records: Records) -> None:
        self.facts = facts
        self.records = records
        self.kind = records.kind
        self.fields = facts.schema.kinds[records.kind]
        self.size = len(records)
        self.members = self  # differs in a table of places
        self.owners: Array | None = None
        self.columns: dict[str, Column] = {}
        self._children: dict[str, Table] = {}
        self._failures: dict[tuple[Derivation, int], Unanswered] = {}
        self._known_ways: dict[str, list[tuple[Derivation, Array]]] = {}

    def member(self, row: int) -> int:
        return row if self.owners is None else int(self.owners[row])

    def subject(self, row: int) -> str | None:
        return self.records.subject(self.member(row))

    def varies(self, path: str) -> bool:
        """Whether the field differs from one place along a member to the next."""
        return False

    def child(self, path: str) -> "Table":
        if path not in self._children:
            self._children[path] = Table(self.facts, self.records.child(path, self.facts.schema))
        return self._children[path]

    @cached_property
    def places(self) -> "Table":
        """This table with a row for each place to check along the members that have an extent."""
        if not self.has_extents:
            return self
        return Places(self)

    @cached_property
    def has_extents(self) -> bool:
        return {"x", "aft", "fore"} <= self.fields.keys() and "aft" in self.records.keys

    def stated(self, path: str) -> Stated:
        records, own_path, row = self._holder(path)
        stated = records.column(own_path, self.fields[path], self.facts.schema)
        return stated if row is None else Stated(stated.values[row : row + 1], None)

    def _holder(self, path: str) -> tuple[Records, str, int | None]:
        """A particular may be stated for one ruleset alone."""
        if (
            not self.kind
            and path.startswith("particulars.")
            and "particulars_for" in self.records.keys
        ):
            special = self.records.child("particulars_for", self.facts.schema)
            name = path.removeprefix("particulars.")
            for ruleset in self.facts.lineage:
                for row, node in enumerate(special.nodes):
                    if node.text("ruleset") == ruleset and node_at(node, name) is not None:
                        return special, name, row
        return self.records, path, None

    def column(self, path: str) -> Column:
        if path not in self.columns:
            self.columns[path] = self._build(path, self.fields[path])
        return self.columns[path]

    def _build(self, path: str, field: Field) -> Column:
        stated = self.stated(path)
        table = self.facts.root.child(field.of) if field.of else None
        table = self.child(path) if field.type == "list" else table
        if stated.absent is None:
            return Column(stated.values, 0, table)
        values, flags = stated.values.copy(), stated.absent * np.uint8(MISSING)
        if path == "x" and self.has_extents:  # any one position could be the wrong one
            flags[np.isfinite(self.column("aft").values)] = OUT_OF_SCOPE
        open_rows = stated.absent
        for derivation, rows in self.derived_rows(path):
            values[rows], flags[rows] = self.derive(derivation, field, np.flatnonzero(rows))
            open_rows = open_rows & ~rows
        if field.default is not None:
            values[open_rows] = encode(field, [field.read_text(field.default)], self.facts.words)
            flags[open_rows] = 0
        return Column(values, flags if flags.any() else 0, table)

    def derived_rows(self, path: str) -> Iterator[tuple[Derivation, Array]]:
        """Each way that is taken, with its rows: those that do not state the field."""
        if (open_rows := self.stated(path).absent) is not None:
            for derivation, rows in self.derivations(path):
                if (rows := rows & open_rows).any():
                    yield derivation, rows
                    open_rows = open_rows & ~rows

    def derivations(self, path: str) -> Iterator[tuple[Derivation, Array]]:
        """Each way to derive a field, with the rows that it is tried on."""
        for derivation in DERIVATIONS.get((self.kind, path), []):
            rows = np.full(self.size, not derivation.given)
            for name in derivation.given:
                holder = self.facts.root if name.startswith("/") else self
                absent = holder.stated(name.lstrip("/")).absent
                rows |= True if absent is None else ~absent
            if (
                not derivation.unless
                or self.facts.root.stated(derivation.unless[1:]).absent is not None
            ):
                yield derivation, rows

    def derive(
        self, derivation: Derivation, field: Field, rows: Array, needs: list[Column] | None = None
    ) -> tuple[Array, Array]:
        """`needs` stand in for the vessel's own."""
        needs = needs or [self.follow(n, rows) for n in derivation.needs if not n.endswith("?")]
        flags = np.bitwise_or.reduce([spread_flags(need.flags, len(rows)) for need in needs])
        values, known = placeholders(field, len(rows)).copy(), flags == 0
        if derivation.is_analysis:
            for index in np.flatnonzero(known).tolist():
                values[index], flags[index] = self._analyse(
                    derivation, int(rows[index]), values[index]
                )
            known = flags == 0
        elif known.any():
            try:
                with np.errstate(all="ignore"):
                    found = derivation.compute(*(self._plain(need.values[known]) for need in needs))
            except Unanswered as failure:
                flags[known] = self._fail(derivation, rows[known].tolist(), failure)
                return values, flags
            values[known] = (
                encode(field, found, self.facts.words) if field.type == "text" else found
            )
        if values.dtype == np.float64:
            sound = np.isfinite(values) & (values > 0 if field.positive else True)
            flags = flags | (known & ~sound) * np.uint8(ERROR)
        return values, flags

    def _plain(self, values: Array) -> Array:
        """Text in place of its codes."""
        is_text = values.dtype == np.int32
        return np.array(self.facts.words.texts, object)[values] if is_text else values

    def _analyse(self, derivation: Derivation, row: int, blank: Any) -> tuple[Any, int]:
        from rulekit.facts.ship import ship_of

        try:
            return derivation.compute(ship_of(self.facts.vessel), row), 0
        except Unanswered as failure:
            return blank, self._fail(derivation, [row], failure)

    def _fail(self, derivation: Derivation, rows: list[int], failure: Unanswered) -> int:
        """Keeps the reason for the trace, and gives the rows' flag."""
        self._failures |= {(derivation, row): failure for row in rows}
        return MISSING if failure.missing else OUT_OF_SCOPE if failure.is_out_of_scope else ERROR

    def take(self, path: str, rows: Array) -> Column:
        """The field on some rows. A row of -1 is an unknown member, whose flags say so."""
        if self.size:
            return self.column(path).take(rows)
        return Column(placeholders(self.fields[path], len(rows)), 0, self.column(path).table)

    def follow(self, need: str, rows: Array) -> Column:
        """A path as `derives` writes its needs."""
        if need.startswith("/"):
            return self.facts.root.follow(need[1:], np.zeros(len(rows), np.intp))
        if need in self.fields:
            return self.take(need, rows)
        head, _, rest = need.partition(".")
        link = self.take(head, rows)
        if self.fields[head].type == "reference":
            target = link.table.take(rest, link.values)
            return Column(
                target.values, either(link.flags, flagged(link.values >= 0, target.flags))
            )
        inner, starts = link.table.column(rest), link.table.records.starts
        spans = [slice(starts[row], starts[row + 1]) for row in rows]
        inner_flags = spread_flags(inner.flags, link.table.size)
        flags = np.array([np.bitwise_or.reduce(inner_flags[span]) for span in spans], np.uint8)
        values = np.fromiter((inner.values[span] for span in spans), object, len(spans))
        return Column(values, either(link.flags, flags))

    def _cells(self, need: str, row: int) -> Iterator[Cell]:
        if need.endswith("?"):
            cells = self._cells(need[:-1], row)
            yield from (
                (table, path, at)
                for table, path, at in cells
                if not table.column(path).flags_at(at)
            )
        elif need.startswith("/"):
            yield from self.facts.root._cells(need[1:], 0)
        elif need in self.fields:
            yield self, need, row
        else:
            head, _, rest = need.partition(".")
            yield self, head, row
            link = self.column(head)
            if self.fields[head].type == "list":
                starts = link.table.records.starts
                yield from ((link.table, rest, part) for part in range(*starts[row : row + 2]))
            elif not link.flags_at(row):
                yield link.table, rest, int(link.values[row])

    def origin(self, path: str, row: int) -> Origin:
        records, own_path, own_row = self._holder(path)
        label = self.records.label(self.member(row), path)
        node = node_at(records.nodes[self.member(row) if own_row is None else own_row], own_path)
        if node is not None:
            return Origin(label, node)
        if path == "x" and self.has_extents and not self.column("aft").flags_at(row):
            return Origin(
                label, method=PLACE_METHOD, needs=((self, "aft", row), (self, "fore", row))
            )
        if way := next((way for way, rows in self._ways(path) if rows[row]), None):
            needs = tuple(cell for need in way.needs for cell in self._cells(need, row))
            return Origin(label, None, way.method, needs, failure=self._failures.get((way, row)))
        return Origin(label, is_default=self.fields[path].default is not None)

    def _ways(self, path: str) -> list[tuple[Derivation, Array]]:
        if path not in self._known_ways:
            self._known_ways[path] = list(self.derivations(path))
        return self._known_ways[path]


class Places(Table):
    """The members of a table, repeated for each place along their extents."""

    def __init__(self, members: Table) -> None:
        super().__init__(members.facts, members.records)
        root = members.facts.root
        lengths = (root.column(f"particulars.{name}") for name in SHIP_LENGTHS)
        length = next((float(c.values[0]) for c in lengths if not c.flags_at(0)), None)
        marks = [
            root.column(path).values[0] for path, field in root.fields.items() if field.is_position
        ]
        aft, fore = members.column("aft").values, members.column("fore").values
        marks += list(members.facts.marks.get(self.kind, ()))
        if frames := root.records.frames:
            marks += [
                frames(each.frame) for each in root.facts.vessel.model.frame_spacing_changes or ()
            ]
        owners, self._x = places_along(aft, fore, length, np.array(marks))
        self.members, self.owners, self.size = members, owners, len(owners)

    @cached_property
    def places(self) -> Table:
        return self

    def child(self, path: str) -> Table:
        return self.members.child(path)

    def varies(self, path: str) -> bool:
        return varies_along(self.kind, path)

    def stated(self, path: str) -> Stated:
        stated = self.members.stated(path)
        absent = None if stated.absent is None else stated.absent[self.owners]
        return Stated(stated.values[self.owners], absent)

    def _build(self, path: str, field: Field) -> Column:
        if path != "x" and self.varies(path):
            return super()._build(path, field)
        column = self.members.column(path).take(self.owners)
        if path == "x":
            is_point = np.isnan(self._x)
            return Column(
                np.where(is_point, column.values, self._x), flagged(is_point, column.flags)
            )
        return column
