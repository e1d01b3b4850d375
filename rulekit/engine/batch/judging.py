"""The results and values that differ from one variant to the next."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from rulekit.engine import status
from rulekit.engine.assessment import Assessment
from rulekit.engine.batch.dependence import NONE, Dependence, NeedsWholeCheck
from rulekit.engine.batch.frames import MOST_ROWS, TooMany, Variants
from rulekit.engine.batch.grid import Axis, Grid
from rulekit.engine.outcome import Outcome, frame_of, judge, member_of_each_row, utilisation
from rulekit.facts.column import Array, spread, spread_flags
from rulekit.formula.frames import Frame
from rulekit.formula.logic import failing, holding
from rulekit.formula.nodes import Node
from rulekit.rules.edition import Reported

_JUDGED = (status.PASS, status.FAIL)


class VariedResult(NamedTuple):
    """An entry for each variant. The utilisation is NaN unless it passes or fails by a ratio."""

    outcome: Outcome
    before: int  # its status in the vessel that was assessed
    subjects: tuple[str, ...]
    mask: int
    statuses: Array
    utilisations: Array
    limits: Array  # a row for each limit with a `when`, as `demand_of` gives it


class VariedValue(NamedTuple):
    reported: Reported
    subjects: tuple[str, ...]
    values: Array  # in the symbol's unit; NaN where it is not computed


class _Plan(NamedTuple):
    frame: Frame
    masks: Array
    members: Array


class Batch:
    """One ruleset. The vessel that it assessed must state every field that varies."""

    def __init__(
        self, assessment: Assessment, axes: Sequence[Axis], advisory: bool = False
    ) -> None:
        self.assessment = assessment
        self.dependence = Dependence(assessment.run.facts, axes)
        for read in (read for each in assessment.thresholds for read in each.reads):
            if (masks := self.dependence.of_read(read)).any():
                raise NeedsWholeCheck(masks)  # the places along each extent would move
        outcomes = [each for each in assessment.outcomes if advisory or not each.rule.is_advisory]
        self._plans = {outcome: plan for outcome in outcomes if (plan := self._plan(outcome))}
        self._expecting = [
            outcome
            for outcome in assessment.outcomes
            if outcome.rule.expected and outcome.frame.size and not outcome.rule.is_advisory
            if any(map(self.dependence.may_vary, outcome.rule.conditions))
        ]

    def _plan(self, outcome: Outcome) -> _Plan | None:
        rule, run, of = outcome.rule, self.assessment.run, self.dependence.of
        # Whether an absent list is needed, like an acceptance, holds for the whole check.
        for node in () if outcome.frame.size else (*rule.conditions, rule.precondition):
            if node and not node.free and np.any(masks := of(node, run.frame())):
                raise NeedsWholeCheck(masks)
        if not outcome.limit_statuses and not np.any(of(rule.when, outcome.frame)):
            return None
        if not any(map(self.dependence.may_vary, rule.roots)):
            return None
        frame = frame_of(run, rule.variables, rule.roots)
        masks, own = NONE, of(rule.when, frame)
        for node in rule.roots[len(rule.conditions) :]:
            masks = masks | of(node, frame)
        if rule.when:
            masks = own | masks * ((own != 0) | holding(frame.value(rule.when)))
        if not np.any(masks):
            return None
        if any(each.rule == rule.id for each in run.facts.vessel.model.accepted or ()):
            raise NeedsWholeCheck(masks)
        return _planned(frame, masks)

    def waiting(self) -> Iterator[tuple[Outcome, int, int]]:
        """Each result that is not settled, and the axes that it reads."""
        for outcome in self.assessment.outcomes:
            rule, unsettled = outcome.rule, status.mask_of(status.UNSETTLED)[outcome.statuses]
            if (
                outcome.frame.size
                and unsettled.any()
                and not rule.is_advisory
                and not rule.spec.survey
            ):
                frame, masks = frame_of(self.assessment.run, rule.variables, rule.roots), NONE
                for node in rule.roots:
                    masks = masks | self.dependence.of(node, frame)
                plan = _planned(frame, masks)
                for row in np.flatnonzero(unsettled[plan.members] & (plan.masks != 0)).tolist():
                    yield outcome, int(plan.members[row]), int(plan.masks[row])

    def results(self, choices: Array) -> list[VariedResult]:
        def judged(variants: Variants) -> list[VariedResult]:
            found = [r for each in self._plans.items() for r in self._judged(*each, variants)]
            return found + [r for o in self._expecting for r in self._gap(o, variants)]

        parts = self._in_parts(choices, judged)
        return [
            same[0]._replace(
                statuses=np.concatenate([each.statuses for each in same]),
                utilisations=np.concatenate([each.utilisations for each in same]),
                limits=np.concatenate([each.limits for each in same], axis=1),
            )
            for same in zip(*parts, strict=True)
        ]

    def _in_parts(self, choices: Array, work: Callable[[Variants], Any]) -> list[Any]:
        try:
            return [work(Variants(self.dependence, Grid(choices)))]
        except TooMany as too_many:
            count = min(len(choices), too_many.args[0] // MOST_ROWS + 1)
        return [f for part in np.array_split(choices, count) for f in self._in_parts(part, work)]

    def _judged(self, outcome: Outcome, plan: _Plan, variants: Variants) -> Iterator[VariedResult]:
        rule = outcome.rule

        def measures(frame: Frame) -> list[Array]:
            """Each row's status, and its greatest utilisation among the limits of that status."""
            codes, limits = judge(rule, frame, self.assessment.flags, rule.guards)
            used: Any = np.nan
            demands = []
            for limit, own in zip(rule.limits, limits, strict=False):
                ratios: Any = utilisation(limit.judged, frame) if limit.judged else np.nan
                used = np.fmax(
                    used, ratios if own is codes else np.where(own == codes, ratios, np.nan)
                )
                if limit.when:
                    demands.append(spread(demand_of(own * (codes > 0), ratios), frame.size))
            codes, used = spread(codes, frame.size), spread(used, frame.size)
            return [codes, *(np.where(codes == code, used, np.nan) for code in _JUDGED), *demands]

        for row, mask, (codes, passing, failed, *demands) in _by_member(plan, variants, measures):
            used = np.where(codes == status.FAIL, failed, np.minimum(passing, 1))
            used[(codes != status.PASS) & (codes != status.FAIL)] = np.nan
            before = int(outcome.statuses[plan.members[row]])
            limits = np.reshape(demands, (len(demands), len(codes)))
            yield VariedResult(outcome, before, plan.frame.subjects(row), mask, codes, used, limits)

    def _gap(self, outcome: Outcome, variants: Variants) -> Iterator[VariedResult]:
        """As `Outcome.gaps`: the variants in which a kind that must be described is not."""
        rule, run, of = outcome.rule, self.assessment.run, self.dependence.of
        members, vessel = frame_of(run, rule.variables, rule.roots), run.frame()
        for entry in rule.expected:

            def is_described(frame: Frame, matching: Node | None = entry.matching) -> Any:
                codes = judge(rule, frame, self.assessment.flags, rule.guards)[0]
                if not matching:
                    return codes > 0
                found = frame.value(matching)
                is_unsure = ~failing(found) & (codes == status.MISSING_DATA)
                return holding(found) & (codes > 0) | is_unsure

            masks = of(rule.when, members) | of(entry.matching, members)
            is_met, was_met, whole = _anywhere(members, masks, variants, is_described)
            for node in filter(None, (rule.precondition, entry.when)):
                is_spared, was_spared, mask = _anywhere(
                    vessel, of(node, vessel), variants, lambda f, n=node: failing(f.value(n))
                )
                is_met, was_met, whole = is_met | is_spared, was_met | was_spared, whole | mask
            codes = np.where(is_met, status.NOT_APPLICABLE, status.MISSING_DATA)
            before = status.NOT_APPLICABLE if was_met else status.MISSING_DATA
            used = np.full(len(codes), np.nan)
            yield VariedResult(outcome, before, (entry.what,), whole, codes, used, used[None][:0])

    def values(self, choices: Array) -> Iterator[VariedValue]:
        edition, of = self.assessment.edition, self.dependence.of
        for reported in {(r.use.definition, r.variables): r for r in edition.reported}.values():
            nodes = (reported.use, *reported.when, *reported.guards)
            if reported.use.type.name != "number" or not any(map(self.dependence.may_vary, nodes)):
                continue
            frame, masks = frame_of(self.assessment.run, reported.variables, nodes), NONE
            for node in nodes:
                masks = masks | of(node, frame)
            if reported.when and frame.size:
                wanted = [(of(w, frame) != 0) | ~failing(frame.value(w)) for w in reported.when]
                masks = masks * np.logical_or.reduce(np.broadcast_arrays(*wanted))
            if np.any(masks):
                yield from self._valued(reported, _planned(frame, masks), choices)

    def _valued(self, reported: Reported, plan: _Plan, choices: Array) -> Iterator[VariedValue]:
        def measures(frame: Frame) -> list[Array]:
            wanted: Any = not reported.when
            for when in reported.when:
                wanted = wanted | ~failing(frame.value(when))
            column, flags = (
                frame.value(reported.use),
                np.full(frame.size, self.assessment.flags, np.uint8),
            )
            for node in (reported.use, *reported.guards):
                flags |= spread_flags(frame.value(node).flags, frame.size)
            return [spread(np.where(wanted, column.values, np.nan), frame.size), flags * wanted]

        parts = self._in_parts(choices, lambda each: list(_by_member(plan, each, measures)))
        for same in zip(*parts, strict=True):
            values = [np.where(flags == 0, found, np.nan) for _, _, (found, flags) in same]
            yield VariedValue(reported, plan.frame.subjects(same[0][0]), np.concatenate(values))


def demand_of(statuses: Any, utilisations: Any) -> Array:
    """NaN where nothing is asked; else the utilisation, or 2 for a failure without one, or 0."""
    demand = np.where(np.isnan(utilisations), 2.0 * (statuses == status.FAIL), utilisations)
    return np.where(np.isin(statuses, (status.NOT_APPLICABLE, status.SURVEY)), np.nan, demand)


def _planned(frame: Frame, masks: Any) -> _Plan:
    members = member_of_each_row(frame)
    return _Plan(
        frame, spread(masks, frame.size), np.arange(frame.size) if members is None else members
    )


def _anywhere(
    frame: Frame, masks: Any, variants: Variants, holds: Callable[..., Any]
) -> tuple[Array, bool, int]:
    """Whether it holds on any row: in each variant, and as assessed. Last, the axes it reads."""
    fixed, masks = spread(holds(frame), frame.size), spread(masks, frame.size)
    if fixed[masks == 0].any() or not masks.any():
        return np.full(len(variants.grid), fixed.any()), bool(fixed.any()), 0
    as_one = _Plan(frame, masks, np.zeros(frame.size, np.intp))
    ((_, mask, (found,)),) = _by_member(as_one, variants, lambda f: [spread(holds(f), f.size)])
    return found, bool(fixed.any()), mask


def _by_member(
    plan: _Plan, variants: Variants, measures: Any
) -> Iterator[tuple[int, int, list[Array]]]:
    """For each member that varies: a row of it, its mask, and each measure's greatest along it."""
    expansion = variants.expansion(plan.masks)
    fixed, varied = measures(plan.frame), measures(variants.frame(plan.frame, expansion))
    for member in np.unique(plan.members[plan.masks != 0]).tolist():
        is_own = plan.members == member
        still = is_own & (plan.masks == 0)
        greatest: list[Any] = [
            np.fmax.reduce(each[still]) if still.any() else None for each in fixed
        ]
        whole = 0
        for mask, rows, span in expansion.blocks:
            if (own := is_own[rows]).any():
                whole |= mask
                for n, each in enumerate(varied):
                    block = np.fmax.reduce(each[span].reshape(len(rows), -1)[own], axis=0)
                    block = block[variants.grid.distinct(mask)[1]]
                    greatest[n] = block if greatest[n] is None else np.fmax(greatest[n], block)
        yield int(np.argmax(is_own)), whole, [np.asarray(each) for each in greatest]
