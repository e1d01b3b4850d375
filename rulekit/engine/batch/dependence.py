"""Which axes each row of a formula depends on, as a mask with a bit for each."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from rulekit.engine.batch.grid import Axis
from rulekit.facts.column import Array, spread
from rulekit.facts.derived import Derivation
from rulekit.facts.tables import Facts, Table
from rulekit.formula.aggregates import Aggregate
from rulekit.formula.frames import Frame
from rulekit.formula.logic import Choice, Junction, failing, holding
from rulekit.formula.nodes import Node
from rulekit.formula.references import Read, Use
from rulekit.vessel.model import MEMBER_LISTS
from rulekit.vessel.schema import built_in

NONE = np.uint64(0)


class NeedsWholeCheck(Exception):
    """These axes change more than columns can show, such as what an analysis reads."""

    def __init__(self, mask: Any) -> None:
        self.mask = int(np.bitwise_or.reduce(mask, axis=None))


class Dependence:
    def __init__(self, facts: Facts, axes: Sequence[Axis]) -> None:
        self.facts, self.axes = facts, axes
        self._of_analyses = sum(
            1 << bit
            for bit, (cells, _) in enumerate(axes)
            if cells.kind.partition(".")[0] not in (*MEMBER_LISTS, "materials")
            and cells.path in built_in().kinds.get(cells.kind, ())
        )
        self._cells: dict[tuple[Table, str], Array] = {}
        self._nodes: dict[tuple[Node, Frame], Any] = {}
        self._may_vary: dict[Node, bool] = {}

    def table(self, kind: str) -> Table:
        table = self.facts.root
        while table.kind != kind:
            rest = kind.removeprefix(table.kind).lstrip(".") + "."
            table = table.child(next(p for p in table.fields if rest.startswith(f"{p}.")))
        return table

    def of_field(self, table: Table, path: str) -> Array:
        if table.owners is not None:
            return self.of_field(table.members, path)[table.owners]
        if (table, path) not in self._cells:
            masks = np.zeros(table.size, np.uint64)
            for bit, (cells, _) in enumerate(self.axes):
                if (cells.kind, cells.path) == (table.kind, path):
                    masks[list(cells.rows)] = 1 << bit
            for derivation, rows in table.derived_rows(path):
                masks[rows] = self._of_derivation(table, derivation)[rows]
            self._cells[table, path] = masks
        return self._cells[table, path]

    def of_read(self, read: Read) -> Array:
        """For every row of the list that it reads."""
        return self.of_field(self.table(read.kind), read.path)

    def _of_derivation(self, table: Table, derivation: Derivation) -> Array:
        if derivation.is_analysis:
            return np.full(table.size, self._of_analyses, np.uint64)
        masks = np.zeros(table.size, np.uint64)
        for need in derivation.needs:
            masks |= self._of_need(table, need.removesuffix("?"))
        return masks

    def _of_need(self, table: Table, need: str) -> Any:
        if need.startswith("/"):
            return self._of_need(self.facts.root, need[1:])[0]
        if need in table.fields:
            return self.of_field(table, need)
        head, _, rest = need.partition(".")
        link, masks = table.column(head), np.zeros(table.size, np.uint64)
        if (inner := self.of_field(link.table, rest)).any():
            if table.fields[head].type == "reference":
                return inner[link.values] * (link.values >= 0)
            np.bitwise_or.at(masks, link.table.records.owners, inner)
        return masks

    def may_vary(self, node: Node) -> bool:
        """On any row at all; it saves evaluating what cannot matter."""
        if node not in self._may_vary:
            inner = (*node.children, *([node.definition] if isinstance(node, Use) else ()))
            self._may_vary[node] = any(map(self.may_vary, inner)) or (
                isinstance(node, Read) and bool(self.of_read(node).any())
            )
        return self._may_vary[node]

    def of(self, node: Node | None, frame: Frame) -> Any:
        """An array of the frame's rows, or one mask for all."""
        if node is None or not frame.size or not self.may_vary(node):
            return NONE
        if (node, frame) not in self._nodes:
            self._nodes[node, frame] = self._find(node, frame)
        return self._nodes[node, frame]

    def _find(self, node: Node, frame: Frame) -> Any:
        if isinstance(node, Read):
            if node.holder is None:
                return self.of_field(self.facts.root, node.path)[0]
            holder = frame.value(node.holder)
            return self.of_field(holder.table, node.path)[holder.values]
        if isinstance(node, Use):
            home, rows = node.home_of(frame, [frame.value(child) for child in node.children])
            masks = self.of(node.definition, home)
            return masks[rows] if np.ndim(masks) else masks
        if isinstance(node, Aggregate):
            inner, outer, _ = node.terms_of(frame)
            masks = np.zeros(frame.size, np.uint64)
            counts = self.may_count(node, inner)
            terms = self.of(node.condition, inner) | self.of(node.body, inner) * counts
            np.bitwise_or.at(masks, outer, terms)
            return masks
        if isinstance(node, Choice):
            return self._of_choice(node, frame)
        masks = NONE
        for child in node.children:
            masks = masks | self.of(child, frame)
        for child in node.children if isinstance(node, Junction) else ():
            masks = masks * ((self.of(child, frame) != 0) | ~node.settles(frame.value(child)))  # type: ignore[attr-defined]
        return masks

    def may_count(self, aggregate: Aggregate, terms: Frame) -> Array:
        if not terms.size:
            return np.zeros(0, bool)
        is_varied = self.of(aggregate.condition, terms) != 0
        return spread(is_varied | ~failing(terms.value(aggregate.condition)), terms.size)

    def _of_choice(self, choice: Choice, frame: Frame) -> Any:
        masks: Any = NONE
        is_open: Any = np.True_
        for condition, branch in choice.branches:
            may_take, own = is_open, self.of(condition, frame)
            if condition:
                masks = masks | own * is_open
                may_take = is_open & ((own != 0) | holding(frame.value(condition)))
                is_open = is_open & ((own != 0) | failing(frame.value(condition)))
            if np.any(may_take):
                masks = masks | self.of(branch, frame) * may_take
            if not np.any(is_open):
                break
        return masks
