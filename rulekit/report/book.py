"""A report arranged as a calculation book. Every format beyond text and JSON is drawn from it."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from rulekit.engine.check import Report
from rulekit.engine.results import Result, Value
from rulekit.engine.status import STATUSES, UNSETTLED
from rulekit.engine.steps import Step, in_order
from rulekit.report.missing import missing_by_place
from rulekit.report.page import unglued
from rulekit.report.phrases import counted, headline, some, value_of
from rulekit.rules.model import CONFIDENCES
from rulekit.units.display import show_quantity
from rulekit.vessel.schema import built_in

# Those that need attention come first.
ORDER = ("fail", "error", "out-of-scope", "missing-data", "accepted", "pass", "survey")
_PARTICULARS = {
    "length_overall": "Length overall",
    "length_between_perpendiculars": "Between perpendiculars",
    "hull_length": "Hull length",
    "breadth": "Breadth",
    "depth": "Depth",
    "draught": "Draught",
    "speed": "Speed",
}


class Picture(NamedTuple):
    title: str
    svg: str  # a whole <svg> element, whose ids no other picture has
    caption: str = ""

    @property
    def inches(self) -> float:
        width = re.search(r'width="([\d.]+)pt"', self.svg)
        return float(width[1]) / 72 if width else 10.0


class Group(NamedTuple):
    """One rule's results of one status, the worst first."""

    results: list[Result]

    @property
    def worst(self) -> Result:
        return self.results[0]

    @property
    def names(self) -> str:
        names = [subject_of(result) for result in self.results if result.subjects]
        return some(names, 2 if len(names) == 2 else 1)


def subject_of(traced: Result | Value) -> str:
    return " in ".join(traced.subjects)


class Book:
    """Without a verdict it is a calculation sheet, and holds only values."""

    def __init__(
        self,
        report: Report,
        has_verdict: bool = True,
        draw: "Callable[[Book], Sequence[Picture]]" = lambda book: (),
    ) -> None:
        self.report, self.has_verdict, self._draw = report, has_verdict, draw

    @property
    def headline(self) -> str:
        return ", ".join(headline(self.report.counts))

    @property
    def particulars(self) -> list[tuple[str, str]]:
        model, fields = self.report.vessel.model, built_in().kinds[""]
        found = [("Type", model.type), ("Keel laid", model.keel_laid and str(model.keel_laid))]
        for name, label in _PARTICULARS.items():
            if value := getattr(model.particulars, name, None):
                unit = fields[f"particulars.{name}"].unit
                found.append((label, show_quantity(value / unit.factor, unit, 5)))
        return [(label, text) for label, text in found if text]

    @property
    def files(self) -> list[tuple[str, str]]:
        vessel = self.report.vessel
        return [(vessel.file_label(each.path), each.sha256) for each in vessel.documents()]

    def ruleset_name(self, traced: Result | Value) -> str:
        """Its id; with its edition, if the book has two."""
        count = sum(each.edition.id == traced.ruleset for each in self.report.assessments)
        return traced.ruleset + f"@{traced.edition}" * (count > 1)

    def chapter_of(self, result: Result) -> str:
        own = (each for each in self.report.assessments if result.outcome in each.outcomes)
        return next(own).edition.chapter_title(result.outcome.rule.chapter)

    @cached_property
    def pictures(self) -> Sequence[Picture]:
        return self._draw(self)

    @cached_property
    def groups(self) -> list[Group]:
        """In the rules' own order. A rule that applies to nothing has one result, to show why."""
        groups = []
        for assessment in self.report.assessments if self.has_verdict else ():
            for outcome in assessment.outcomes:
                by_status: dict[str, list[Result]] = {name: [] for name in STATUSES[::-1]}
                applying = list(assessment.results_of(outcome, ORDER))
                for result in applying or assessment.results_of(outcome, STATUSES, most=1):
                    by_status[result.status].append(result)
                groups += [
                    Group(sorted(results, key=lambda result: -(result.utilisation or 0)))
                    for results in by_status.values()
                    if results
                ]
        return groups

    def with_status(self, *statuses: str) -> list[Group]:
        """The binding groups, by status in the order given, then the worst first."""
        found = [g for g in self.groups if g.worst.status in statuses and not g.worst.advisory]
        return sorted(
            found, key=lambda g: (statuses.index(g.worst.status), -(g.worst.utilisation or 0))
        )

    @cached_property
    def values(self) -> list[list[Value]]:
        """Each reported symbol, with its value for each member."""
        found: dict[tuple[str, str, str], list[Value]] = {}
        for value in self.report.values:
            found.setdefault((value.ruleset, value.edition, value.symbol), []).append(value)
        return list(found.values())

    @cached_property
    def steps(self) -> list[Step]:
        traced = [*(r for group in self.groups for r in group.results), *self.report.values]
        return in_order(root for each in traced for root in each.roots)

    @cached_property
    def missing(self) -> list[tuple[str, list[str]]]:
        """Each place in the vessel file, with what to add there."""
        results = [r for group in self.with_status("missing-data") for r in group.results]
        return missing_by_place(results if self.has_verdict else self.report.values)

    @cached_property
    def warnings(self) -> list[str]:
        return self.report.warnings if self.has_verdict else self.report.value_warnings

    @cached_property
    def defaults(self) -> list[tuple[str, str]]:
        """Each default that was used, with its value."""
        used = {(step.field, unglued(value_of(step))) for step in self.steps if step.is_default}
        counts = Counter((re.sub(r'\[(".*?"|\d+)\]', "[]", field), text) for field, text in used)
        return [
            (field, text + f", for {counted(count, 'entry')}" * ("[]" in field))
            for (field, text), count in sorted(counts.items())
        ]

    def untrusted(self) -> Iterator[tuple[str, list[Result]]]:
        """By confidence, the least first: a result of each judged rule that is not rule text."""
        found: dict[str, dict[object, Result]] = {}
        judged = set(ORDER) - {"survey", *UNSETTLED}
        for group in self.groups:
            if not group.worst.advisory and group.worst.status in judged:
                for result in group.results:
                    found.setdefault(result.confidence, {}).setdefault(result.outcome, result)
        for confidence in CONFIDENCES[:0:-1]:
            if confidence in found:
                yield confidence, list(found[confidence].values())
