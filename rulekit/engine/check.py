"""Checks a vessel against rulesets."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from pathlib import Path

import numpy as np

from rulekit.engine import status
from rulekit.engine.acceptance import apply_acceptances
from rulekit.engine.assessment import Assessment
from rulekit.engine.results import Result, Value
from rulekit.engine.warnings import input_warnings, ruleset_warnings
from rulekit.problems import Problem, Problems
from rulekit.rules.ruleset import Chosen, Ruleset
from rulekit.vessel.load import Vessel, read_vessel
from rulekit.vessel.model import MEMBER_LISTS
from rulekit.vessel.review import read_columns
from rulekit.vessel.schema import built_in


def choose_editions(vessel: Vessel, rulesets: Sequence[Ruleset]) -> list[Chosen]:
    """Each ruleset's edition for this vessel, with the fields that it declares validated."""
    choices = (ruleset.choose(vessel) for ruleset in rulesets)
    chosen = list({choice.edition.path.resolve(): choice for choice in choices}.values())
    problems = Problems()
    for choice in chosen:
        read_columns(vessel.records, choice.edition.schema, problems, built_ins=False)
    problems.raise_any()
    return chosen


class Report:
    """docs/python.md lists the public attributes. Results and traces are built on first use."""

    def __init__(self, vessel: Vessel, rulesets: Sequence[Ruleset]) -> None:
        self.vessel = vessel
        self.assessments = [Assessment(vessel, c) for c in choose_editions(vessel, rulesets)]
        self._lapsed = [p for each in self.assessments for p in apply_acceptances(vessel, each)]
        totals = np.zeros((len(self.assessments), len(status.STATUSES)), int)
        for own, assessment in zip(totals, self.assessments, strict=True):
            for outcome in assessment.outcomes:
                if not outcome.rule.is_advisory:
                    own += outcome.counts()
        self._totals = totals
        self.counts: dict[str, int] = dict(
            zip(status.STATUSES, totals.sum(0).tolist(), strict=True)
        )
        self.verdict = status.verdict_of(self.counts)

    def __repr__(self) -> str:
        return f"<Report {self.vessel.name!r}: {self.verdict}>"

    def input_files(self) -> Iterator[Path]:
        yield from (document.path for document in self.vessel.documents())
        yield from (d.path for each in self.assessments for d in each.edition.documents)

    def select(
        self, statuses: Collection[str], advisory: bool | None = None, most: int | None = None
    ) -> Iterator[Result]:
        """`most` limits the results of each rule to its worst."""
        for assessment in self.assessments:
            for outcome in assessment.outcomes:
                if advisory in (None, outcome.rule.is_advisory):
                    yield from assessment.results_of(outcome, statuses, most)

    @cached_property
    def results(self) -> list[Result]:
        return list(self.select(status.STATUSES))

    @cached_property
    def values(self) -> list[Value]:
        return [value for assessment in self.assessments for value in assessment.values]

    @cached_property
    def input_problems(self) -> list[Problem]:
        if self.vessel.model.hull:  # a value may be the first to read it, and it has warnings too
            for assessment in self.assessments:
                assessment.evaluate_reported()
        editions = [assessment.edition for assessment in self.assessments]
        return [*input_warnings(self.vessel, editions), *self._lapsed]

    @cached_property
    def problems(self) -> list[Problem]:
        found = list(self.input_problems)
        for assessment, totals in zip(self.assessments, self._totals, strict=True):
            found += ruleset_warnings(assessment)
            if not totals[status.PASS] and not totals[status.ACCEPTED :].any():
                found.append(Problem(f"{assessment.edition.id} found nothing to check"))
        return found

    @property
    def warnings(self) -> list[str]:
        return [self.vessel.one_line(problem) for problem in self.problems]

    @property
    def value_warnings(self) -> list[str]:
        """For a calculation sheet: those of the inputs, and why a value cannot be relied on."""
        reasons = dict.fromkeys(filter(None, (value.reason for value in self.values)))
        return [*map(self.vessel.one_line, self.input_problems), *reasons]

    @cached_property
    def unchecked(self) -> list[str]:
        """The members that no binding rule with a requirement applied to."""
        lists = {kind: self.vessel.records.child(kind, built_in()) for kind in MEMBER_LISTS}
        touched = {kind: np.zeros(len(records), bool) for kind, records in lists.items()}
        for outcome in (o for assessment in self.assessments for o in assessment.outcomes):
            if outcome.rule.is_advisory or outcome.rule.spec.survey or not outcome.statuses.any():
                continue
            applied = np.flatnonzero(outcome.statuses)
            for name, kind in outcome.rule.variables:
                if kind in touched:
                    rows = outcome.frame.rows_of(name)
                    places = rows.values[applied if outcome.rows is None else outcome.rows[applied]]
                    touched[kind][
                        places if rows.table.owners is None else rows.table.owners[places]
                    ] = True
        return [
            lists[kind].label(row)
            for kind in lists
            for row in np.flatnonzero(~touched[kind]).tolist()
        ]


def load_vessel(path: Path, rulesets: Sequence[Ruleset]) -> Vessel:
    # With several editions, which one's fields count is not known until the vessel is read.
    return read_vessel(path, [each.newest.schema for each in rulesets if len(each.editions) == 1])


def load_report(path: Path, rulesets: Sequence[Ruleset]) -> Report:
    return Report(load_vessel(path, rulesets), rulesets)
