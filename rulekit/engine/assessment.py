"""One vessel under one ruleset."""

from collections.abc import Collection, Iterator
from functools import cached_property

import numpy as np

from rulekit.engine import status
from rulekit.engine.outcome import Outcome, frame_of, member_of_each_row, worst_rows
from rulekit.engine.results import Result, Value
from rulekit.engine.thresholds import marked
from rulekit.engine.tracer import Tracer
from rulekit.facts.column import OUT_OF_SCOPE, Array, spread, spread_flags
from rulekit.facts.tables import Facts
from rulekit.formula.frames import Run
from rulekit.formula.logic import failing
from rulekit.rules.edition import Reported
from rulekit.rules.ruleset import Chosen
from rulekit.vessel.load import Vessel
from rulekit.vessel.model import Acceptance


class Assessment:
    def __init__(self, vessel: Vessel, chosen: Chosen) -> None:
        self.chosen = chosen
        self.edition = edition = chosen.edition
        facts, self.thresholds = marked(
            Facts(vessel, edition.schema, edition.layers.lineage), edition
        )
        self.run = Run(facts)
        self.tracer = Tracer(self.run.facts)
        self.acceptances: dict[tuple[Outcome, int], Acceptance] = {}
        self._reason = "" if chosen.covers_date else chosen.why
        self.flags = flags = 0 if chosen.covers_date else OUT_OF_SCOPE
        self.outcomes: list[Outcome] = []
        self.printed_reading: dict[Outcome, Outcome] = {}
        for rule in edition.rules:
            self.outcomes.append(outcome := Outcome(rule, self.run, flags))
            may_differ = outcome.limit_statuses or (rule.when and rule.when.is_doubted)
            if may_differ and (safer_rule := edition.safer(rule)):
                self.outcomes.append(safer := Outcome(safer_rule, self.run, flags))
                self.printed_reading[safer] = outcome

    def result(self, outcome: Outcome, index: int) -> Result:
        result = Result(self.edition, self.tracer, outcome, index, self._reason)
        result.acceptance = self.acceptances.get((outcome, index))
        return result

    def results_of(
        self, outcome: Outcome, statuses: Collection[str] = status.STATUSES, most: int | None = None
    ) -> Iterator[Result]:
        """With `most`, only so many members, those nearest to failing or farthest past it."""
        wanted = status.mask_of(tuple(statuses))
        printed = self.printed_reading.get(outcome)
        indices = wanted[outcome.statuses].nonzero()[0]
        if most is not None and len(indices) > most:
            indices = np.sort(indices[np.argsort(-outcome.nearness[indices], kind="stable")[:most]])
        for index in indices.tolist():
            result = self.result(outcome, index)
            # The safer reading is a result only where it asks for something else.
            if printed is None or _asks_otherwise(result, self.result(printed, index)):
                yield result
        for gap in outcome.gaps if printed is None else ():
            if wanted[gap.status]:
                yield Result(self.edition, self.tracer, outcome, gap)

    @cached_property
    def values(self) -> list[Value]:
        unique = {(r.use.definition, r.variables, r.when): r for r in self.edition.reported}
        return [value for reported in unique.values() for value in self._values(reported)]

    def evaluate_reported(self) -> None:
        for each in self.edition.reported_apart():
            frame_of(self.run, each.variables, (each.use, *each.when)).value(each.use)

    def _values(self, reported: Reported) -> Iterator[Value]:
        frame = frame_of(self.run, reported.variables, (reported.use, *reported.when))
        if not frame.size:
            return
        wanted = np.full(frame.size, not reported.when)
        for when in reported.when:
            wanted |= ~failing(frame.value(when))
        rows: Array = np.arange(frame.size)
        if (members := member_of_each_row(frame)) is not None:
            # Along an extent, the greatest value; but a place without one comes first.
            column = frame.value(reported.use)
            size = spread(column.values if reported.use.type.name == "number" else 0.0, frame.size)
            rows = worst_rows(members, size, spread_flags(column.flags, frame.size), wanted)
        for row in rows[wanted[rows]].tolist():
            nodes = [*reported.guards, reported.use]
            value = Value(self.edition, self.tracer, frame, row, nodes, self._reason)
            value.chapter = self.edition.chapter_title(reported.chapter)
            yield value


def _asks_otherwise(safer: Result, printed: Result) -> bool:
    def asked(result: Result) -> set[tuple[object, ...]]:
        return {
            (f.status, f.required and float(f"{f.required:.9g}"), f.actual) for f in result.limits
        }

    return asked(safer) != asked(printed) or (safer.status == "not-applicable") != (
        printed.status == "not-applicable"
    )
