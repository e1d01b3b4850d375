"""Every combination of some inputs' values, with its verdict, utilisation and reported values."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice, product
from math import prod

import numpy as np

from rulekit.engine import status
from rulekit.engine.batch.dependence import NeedsWholeCheck
from rulekit.engine.batch.grid import Axis, Grid
from rulekit.engine.batch.judging import Batch
from rulekit.engine.check import Report
from rulekit.facts.column import Array
from rulekit.facts.derived import varies_along
from rulekit.facts.ship import share_hull
from rulekit.facts.tables import SHIP_LENGTHS
from rulekit.problems import InputError, Refusal
from rulekit.rules.rule import Rule
from rulekit.rules.ruleset import Ruleset
from rulekit.studies.ranges import Range
from rulekit.units.registry import Unit
from rulekit.vessel.edits import edited, records_of
from rulekit.vessel.load import Vessel
from rulekit.vessel.records import encode
from rulekit.vessel.schema import Schema

VERDICTS = ("pass", "incomplete", "fail", "unusable")

ValueKey = tuple[str, str, tuple[str, ...]]  # ruleset, symbol and subjects


class Sweep:
    """The last range runs fastest. Fields that change the vessel's layout, or that an analysis
    reads, need a whole check for each value; all others are evaluated as columns.
    """

    def __init__(
        self, vessel: Vessel, rulesets: Sequence[Ruleset], schema: Schema, ranges: Sequence[Range]
    ) -> None:
        self.vessel, self.rulesets, self.schema, self.ranges = vessel, rulesets, schema, ranges
        self.shape = tuple(len(each.values) for each in ranges)
        self.choices = np.indices(self.shape).reshape(len(ranges), -1).T
        self.whole = {n for n, each in enumerate(ranges) if _changes_layout(each, vessel)}
        self.whole_checks = 0

    def run(self, progress: Callable[[int], object] = lambda count: None) -> None:
        while True:
            try:
                return self._run(progress)
            except _Promoted as promoted:
                self.whole |= promoted.ranges

    def _run(self, progress: Callable[[int], object]) -> None:
        size = prod(self.shape)
        self.counts = np.zeros((size, len(status.STATUSES)), int)
        self.utilisations = np.full(size, np.nan)
        self.governing = np.full(size, "", object)
        self._ranks = np.full(size, -np.inf)
        self.refusals = np.full(size, "", object)
        self.values: dict[ValueKey, tuple[Unit, Array]] = {}
        self.whole_checks = 0
        inner = [n for n in range(len(self.ranges)) if n not in self.whole]
        numbers = np.arange(size).reshape(self.shape)
        for fixed in product(*(range(self.shape[n]) for n in sorted(self.whole))):
            setting = dict(zip(sorted(self.whole), fixed, strict=True))
            rows = np.ravel(
                numbers[tuple(setting.get(n, slice(None)) for n in range(numbers.ndim))]
            )
            self._check(rows, inner)
            progress(len(rows))
        self.values = {key: each for key, each in self.values.items() if _varies(each[1])}

    @property
    def verdicts(self) -> Array:
        """Indices into VERDICTS."""
        counts = self.counts
        was_checked = (counts[:, status.PASS] + counts[:, status.ACCEPTED]) > 0
        is_open = (counts[:, status.mask_of(status.UNSETTLED)].sum(axis=1) > 0) | ~was_checked
        return np.select([self.refusals != "", counts[:, status.FAIL] > 0, is_open], [3, 2, 1], 0)

    def variant(self, row: int) -> Vessel:
        texts = {
            each.cells: each.texts[n]
            for each, n in zip(self.ranges, self.choices[row], strict=True)
        }
        vessel = edited(self.vessel, texts, self.schema)
        if not any(each.cells.path.startswith("hull.") for each in self.ranges):
            share_hull(vessel, self.vessel)
        return vessel

    def _check(self, rows: Array, inner: list[int]) -> None:
        self._refuse_clashes(rows, inner)
        if not len(rows := rows[self.refusals[rows] == ""]):
            return
        try:
            report = Report(self.variant(rows[0]), self.rulesets)
        except InputError as error:
            if inner and not self.whole:
                raise
            self.refusals[rows] = error.problems[0].message
            return
        self.whole_checks += 1
        words = report.vessel.records.words
        ranges = [self.ranges[n] for n in inner]
        axes = [Axis(each.cells, encode(each.field, each.values, words)) for each in ranges]
        choices = self.choices[rows][:, inner]
        self.counts[rows] = list(report.counts.values())
        try:
            for assessment in report.assessments:
                self._add(Batch(assessment, axes), rows, choices)
        except NeedsWholeCheck as need:
            raise _Promoted({n for bit, n in enumerate(inner) if need.mask >> bit & 1}) from None

    def _add(self, batch: Batch, rows: Array, choices: Array) -> None:
        assessment, varied = batch.assessment, set()
        name = assessment.edition.id
        for result in batch.results(choices):
            varied.add((result.outcome, result.subjects))
            self.counts[rows, result.before] -= 1
            self.counts[rows, result.statuses] += 1
            label = _name(name, result.outcome.rule, result.subjects)
            self._raise(rows, result.utilisations, result.statuses == status.FAIL, label)
        still = (
            result
            for outcome in assessment.outcomes
            if not outcome.rule.is_advisory
            for result in assessment.results_of(outcome, ("pass", "fail"))
            if (outcome, result.subjects) not in varied
        )
        ranked = sorted(
            still,
            key=lambda result: -1 if result.utilisation is None else result.utilisation,
            reverse=True,
        )
        failure = (result for result in ranked if result.status == "fail")
        for worst in [*ranked[:1], *islice(failure, 1)]:
            used = np.full(len(rows), worst.utilisation, float)
            label = _name(name, worst.outcome.rule, worst.subjects)
            self._raise(rows, used, np.array(worst.status == "fail"), label)
        for value in assessment.values if self.whole else ():
            if isinstance(value.step.value, float) and value.status == "computed":
                self._column((name, value.symbol, value.subjects), value.step.unit)[rows] = (
                    value.step.value
                )
        for reported, subjects, values in batch.values(choices):
            definition = reported.use.definition
            self._column((name, definition.name, subjects), definition.shown_unit)[rows] = values

    def _raise(self, rows: Array, used: Array, fails: Array, label: str) -> None:
        """A failure governs before any pass, also one that no ratio measures."""
        self.utilisations[rows] = np.fmax(self.utilisations[rows], used)
        ranks = np.where(fails, np.nan_to_num(used) + 2, used)
        higher = ranks > self._ranks[rows]
        self._ranks[rows[higher]], self.governing[rows[higher]] = ranks[higher], label

    def _column(self, key: ValueKey, unit: Unit) -> Array:
        if key not in self.values:
            self.values[key] = unit, np.full(len(self.choices), np.nan)
        return self.values[key][1]

    def _refuse_clashes(self, rows: Array, inner: list[int]) -> None:
        """Columns skip the model, whose records check their fields against one another."""
        holders: dict[int, tuple[object, dict[int, str]]] = {}
        for n, each in enumerate(self.ranges):
            for holder, key in _holders(self.vessel, each, self.schema):
                holders.setdefault(id(holder), (holder, {}))[1][n] = key
        grid = Grid(self.choices[rows])
        for holder, keys in holders.values():
            checks = holder.__pydantic_decorators__.model_validators.values()  # type: ignore[attr-defined]
            if not checks or not keys.keys() & set(inner):
                continue
            first, places = grid.distinct(sum(1 << n for n in keys))
            trial, found = holder.model_copy(), np.full(len(first), "", object)  # type: ignore[attr-defined]
            for number, choice in enumerate(grid.choices[first].tolist()):
                vars(trial).update(
                    {key: self.ranges[n].values[choice[n]] for n, key in keys.items()}
                )
                try:
                    for check in checks:
                        check.func(trial)
                except Refusal as refusal:
                    found[number] = f"{getattr(trial, 'name', None) or 'it'} {refusal.cause}"
            self.refusals[rows] = np.where(found[places] == "", self.refusals[rows], found[places])


class _Promoted(Exception):
    def __init__(self, ranges: set[int]) -> None:
        self.ranges = ranges


def _holders(vessel: Vessel, varied: Range, schema: Schema) -> Iterator[tuple[object, str]]:
    models = records_of(vessel, varied.cells.kind, schema).models
    *groups, key = varied.cells.path.split(".")
    for row in varied.cells.rows if models else ():
        with suppress(AttributeError):
            holder = (models or [])[row]
            for group in groups:
                holder = getattr(holder, group)
            if key in type(holder).model_fields:
                yield holder, key


def _changes_layout(varied: Range, vessel: Vessel) -> bool:
    """Places along a member, references, the edition, or which field is read."""
    kind, _, path = varied.cells
    return (
        varied.field.is_position
        or varied.field.type in ("reference", "date")
        or varies_along(kind, path)
        or kind in ("frame_spacing_changes", "particulars_for", "accepted")
        or path.removeprefix("particulars.") in (*SHIP_LENGTHS, "frame_spacing", "frame_zero")
        or (path.startswith("particulars.") and bool(vessel.model.particulars_for))
    )


def _name(ruleset: str, rule: Rule, subjects: tuple[str, ...]) -> str:
    return ": ".join(filter(None, (f"{ruleset} {rule.clause or rule.id}", " in ".join(subjects))))


def _varies(values: Array) -> bool:
    return len(np.unique(values)) > 1
