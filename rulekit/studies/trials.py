"""What each stock size of a member would do to the results, the others staying as they are."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rulekit.engine import status
from rulekit.engine.batch.dependence import NeedsWholeCheck
from rulekit.engine.batch.grid import MOST_AXES, Axis
from rulekit.engine.batch.judging import Batch, demand_of
from rulekit.engine.check import Report
from rulekit.engine.results import Result
from rulekit.facts.column import Array
from rulekit.rules.rule import Limit, Rule
from rulekit.studies.stock import Size
from rulekit.vessel.edits import Cells
from rulekit.vessel.fields import Field
from rulekit.vessel.records import encode
from rulekit.vessel.schema import built_in

SIZED_LISTS = ("plates", "stiffeners", "girders")

Key = tuple[Rule, tuple[str, ...]]


class Effect(NamedTuple):
    """One result, with an entry for each size tried; the first is the present one."""

    ruleset: str
    rule: Rule
    subjects: tuple[str, ...]
    statuses: Array
    utilisations: Array
    limits: Array  # the demands of those that have a `when`

    @property
    def key(self) -> Key:
        return self.rule, self.subjects

    @property
    def fails(self) -> bool:
        return bool(self.statuses[0] == status.FAIL)

    @property
    def is_shared(self) -> bool:
        """No member's own, as the hull girder's is."""
        return not any(kind in SIZED_LISTS for _, kind in self.rule.variables)

    @property
    def demands(self) -> list[Array]:
        """Of the rule, and of each limit that may stop applying; NaN where it does not apply."""
        return [demand_of(self.statuses, self.utilisations), *self.limits]

    @property
    def excess(self) -> Array:
        """How far it fails; a tenth where no ratio says."""
        over = np.nan_to_num(self.utilisations - 1, nan=0.1).clip(1e-9)
        return np.where(self.statuses == status.FAIL, over, 0)

    @property
    def is_worse(self) -> Array:
        """It fails where it did not, or by more."""
        excess = self.excess
        is_worse: Array = excess > excess[0] * (1 + 1e-9)
        return is_worse


@dataclass(eq=False)
class Member:
    name: str
    cells: Cells
    field: Field
    original: Size | None
    size: Size
    stock: list[Size]
    effects: list[Effect]
    frozen_by: str = ""  # a stated figure that would not follow its size
    waits_for: str = ""  # an unsettled result that reads its size

    @property
    def sizes(self) -> list[Size]:
        return [self.size, *self.stock]

    @property
    def own_effects(self) -> list[Effect]:
        return [effect for effect in self.effects if self.owns(effect)]

    @property
    def binding_effects(self) -> list[Effect]:
        return [effect for effect in self.effects if not effect.rule.is_advisory]

    @property
    def own_failures(self) -> list[Effect]:
        return [effect for effect in self.binding_effects if effect.fails and self.owns(effect)]

    def owns(self, effect: Effect) -> bool:
        kinds = (kind for _, kind in effect.rule.variables)
        return (self.cells.kind, self.name) in zip(kinds, effect.subjects, strict=False)


class Trials:
    """`recheck` gives the report with one member at another size, where columns cannot."""

    def __init__(self, report: Report, recheck: "Recheck", advisory: bool) -> None:
        self.report, self.recheck, self.advisory = report, recheck, advisory

    def run(self, members: Sequence[Member]) -> None:
        for member in members:
            member.effects, member.waits_for = [], member.frozen_by
        for start in range(0, len(members), MOST_AXES):
            self._by_columns(list(members[start : start + MOST_AXES]))

    def _by_columns(self, members: list[Member]) -> None:
        words = self.report.vessel.records.words
        axes = [Axis(m.cells, encode(m.field, [s.value for s in m.sizes], words)) for m in members]
        starts = np.cumsum([1, *(len(member.stock) for member in members)])
        choices = np.zeros((starts[-1], len(members)), np.intp)
        for axis, member in enumerate(members):
            choices[starts[axis] : starts[axis + 1], axis] = np.arange(len(member.stock)) + 1
        try:
            batches = [Batch(each, axes, self.advisory) for each in self.report.assessments]
            found = [(batch, batch.results(choices), list(batch.waiting())) for batch in batches]
        except NeedsWholeCheck as need:
            slow = [member for bit, member in enumerate(members) if need.mask >> bit & 1]
            for member in slow:
                member.effects = list(self._by_whole_checks(member))
            if rest := [member for member in members if member not in slow]:
                self._by_columns(rest)
            return
        for batch, results, waiting in found:
            ruleset = batch.assessment.edition.id
            for axis, member in enumerate(members):
                own = np.r_[0, starts[axis] : starts[axis + 1]]
                member.effects += [
                    Effect(
                        ruleset,
                        r.outcome.rule,
                        r.subjects,
                        r.statuses[own],
                        r.utilisations[own],
                        r.limits[:, own],
                    )
                    for r in results
                    if r.mask >> axis & 1
                ]
                for outcome, index, mask in waiting:
                    if mask >> axis & 1 and not member.waits_for:
                        member.waits_for = _awaited(ruleset, outcome.rule, outcome.statuses[index])

    def _by_whole_checks(self, member: Member) -> Iterator[Effect]:
        reports = [self.report, *(self.recheck(member, size) for size in member.stock)]
        tables = [
            {
                (r.ruleset, r.outcome.rule, r.subjects): r
                for r in report.select(status.STATUSES[1:], None if self.advisory else False)
            }
            for report in reports
        ]
        kind, (row,), path = member.cells
        label = self.report.vessel.records.child(kind, built_in()).label(row, path)
        for key in dict.fromkeys(key for table in tables for key in table):
            results = [table.get(key) for table in tables]
            codes = np.array([status.STATUSES.index(r.status) if r else 0 for r in results])
            used = np.array([r and r.utilisation for r in results], float)
            limits = [
                [_demand(result, limit) for result in results]
                for limit in key[1].limits
                if limit.when
            ]
            effect = Effect(*key, codes, used, np.reshape(limits, (len(limits), len(codes))))
            if len(set(codes)) > 1 or len(np.unique(used)) > 1:
                yield effect
            now = results[0]
            if not now or now.advisory or now.status not in status.UNSETTLED:
                continue
            if member.owns(effect) or any(step.field == label for step in now.trace):
                member.waits_for = _awaited(key[0], key[1], codes[0])


def _demand(result: Result | None, limit: Limit) -> float:
    for each in result.limits if result else ():
        if each.limit is limit:
            used = np.nan if each.utilisation is None else each.utilisation
            return float(demand_of(status.STATUSES.index(each.status), used))
    return np.nan


def _awaited(ruleset: str, rule: Rule, code: int) -> str:
    return f"{ruleset} {rule.clause or rule.id} is {status.STATUSES[code]}"


Recheck = Callable[[Member, Size], Report]
