"""What the vessel states itself, as against what a formula or a derivation gives."""

from collections.abc import Iterable

import numpy as np

from rulekit.facts.agreement import differ
from rulekit.facts.column import MISSING, OUT_OF_SCOPE, Column, either, flagged, is_clear, spread
from rulekit.formula.frames import Frame
from rulekit.formula.nodes import Ground, Node
from rulekit.formula.references import Read
from rulekit.formula.types import TRUTH


class IsStated(Node):
    """False also where rulekit derives the field, or takes its default."""

    def __init__(self, field: Read) -> None:
        super().__init__(TRUTH, (field,))
        self.field = field

    def evaluate(self, frame: Frame) -> Column:
        root = Column(np.intp(0), 0, frame.run.facts.root)
        holder = self.field.holder.evaluate(frame) if self.field.holder else root
        if not holder.table.size:
            return Column(np.False_, holder.flags)
        absent = holder.table.stated(self.field.path).absent
        return Column(np.True_ if absent is None else ~absent[holder.values], holder.flags)

    def grounds(self, frame: Frame, row: int) -> Iterable[Ground]:
        column = frame.value(self)
        is_shown = column.flags_at(row) or column.value_at(row)
        return super().grounds(frame, row) if is_shown else []


class StatedOr(Node):
    def __init__(self, stated: Node, derived: Node, is_fallback: bool) -> None:
        super().__init__(derived.type, (stated, derived))
        self.stated, self.derived, self.is_fallback = stated, derived, is_fallback

    def evaluate(self, frame: Frame) -> Column:
        stated = self.stated.evaluate(frame)
        if is_clear(stated.flags):
            return stated
        derived, absent = self.derived.evaluate(frame), np.equal(stated.flags, MISSING)
        if absent.all():
            return derived
        flags = either(flagged(absent, derived.flags), flagged(~absent, stated.flags))
        return Column(np.where(absent, derived.values, stated.values)[()], flags)

    def is_stated(self, frame: Frame, row: int) -> bool:
        """Where a fallback lacks its inputs too, it is the stated field that is missing."""
        if frame.value(self.stated).flags_at(row) != MISSING:
            return True
        return self.is_fallback and frame.value(self.derived).flags_at(row) == MISSING

    def grounds(self, frame: Frame, row: int) -> Iterable[Ground]:
        return [(self.stated if self.is_stated(frame, row) else self.derived, frame, row)]

    def disagreeing_rows(self, frame: Frame) -> list[int]:
        if self.is_fallback:
            return []
        stated, derived = frame.value(self.stated), frame.value(self.derived)
        is_stated = spread(np.equal(stated.flags, 0), frame.size)
        disagrees = differ(stated.values, derived.values) | np.equal(derived.flags, OUT_OF_SCOPE)
        rows: list[int] = np.flatnonzero(is_stated & disagrees).tolist()
        return rows
