"""What a report warns of, beside its results."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import isnan

from rulekit.engine.assessment import Assessment
from rulekit.engine.results import Result
from rulekit.engine.steps import in_order
from rulekit.facts.agreement import disagreements
from rulekit.facts.tables import Facts
from rulekit.formula.references import Definition
from rulekit.formula.stated import StatedOr
from rulekit.problems import InputError, Problem, Refusal, quoted, suggest
from rulekit.rules.edition import Edition
from rulekit.rules.inputs import declared_in
from rulekit.rules.library import available
from rulekit.units.display import show_quantity
from rulekit.vessel.load import Vessel
from rulekit.vessel.review import UnknownKey, unknown_keys
from rulekit.vessel.schema import Schema, built_in, join, union

_MOST_ROWS = 200
_KEYS = re.compile(rb"""(?:^ +|[{,] *)["']?([\w.\[\]]+)["']?:""", re.MULTILINE)


def input_warnings(vessel: Vessel, editions: Sequence[Edition]) -> Iterator[Problem]:
    yield from vessel.warnings
    yield from _unknown_keys(vessel, [edition.schema for edition in editions])
    yield from disagreements(Facts(vessel, built_in()).root)
    if ship := vessel.kept.get("ship"):
        yield from ship.warnings()
    known = {name for edition in editions for name in edition.layers.lineage}
    for path in ("particulars_for", "accepted"):
        for node in vessel.records.child(path, built_in()).nodes:
            if (name := node.text("ruleset")) not in known and name not in available():
                message = f"{path} names {quoted(name)}, a ruleset that is not known here"
                yield node["ruleset"].problem(message, suggest(name, [*known, *available()]))


def _unknown_keys(vessel: Vessel, schemas: list[Schema]) -> list[Problem]:
    unknown = list(unknown_keys(vessel.records, union(schemas)))
    if others := list(_schemas_that_mention(unknown)):
        with suppress(InputError):  # a list that only another ruleset reads is its to refuse
            unknown = list(unknown_keys(vessel.records, union(schemas + others)))
    return [key.warning for key in unknown]


def _schemas_that_mention(unknown: list[UnknownKey]) -> Iterator[Schema]:
    """One vessel serves every ruleset, so a key that another one declares is not a slip."""
    paths = tuple(
        join(key.kind.replace(".", "[].") + "[]" * bool(key.kind), key.path).encode()
        for key in unknown
    )
    mains = [file for files in available().values() for file in files] if unknown else []
    for main in mains:
        schema = built_in().copy()
        # A broken ruleset that is not in use is not our concern.
        with suppress(InputError, OSError, Refusal):
            for file in main.parent.glob("*.y*ml") if main.stem == "ruleset" else [main]:
                keys = _KEYS.findall(file.read_bytes())
                if any(key.startswith(paths) for key in keys):
                    for name, field in declared_in(file):
                        schema.declare(name, field)
        yield schema


def ruleset_warnings(assessment: Assessment) -> Iterator[Problem]:
    name, chosen = assessment.edition.id, assessment.chosen
    if not chosen.covers_date or "although" in chosen.why:
        yield Problem(f"{chosen.edition.label}: {chosen.why}")
    yield from _outside_scope(assessment)
    yield from _stated_symbols(assessment)
    for outcome in assessment.outcomes:
        if outcome.rule.is_advisory:
            failures = list(assessment.results_of(outcome, ["fail"]))
            if printed := assessment.printed_reading.get(outcome):
                failing = {r.subjects for r in assessment.results_of(printed, ["fail", "accepted"])}
                failures = [result for result in failures if result.subjects not in failing]
            if failures:
                yield _advisory(name, failures, printed is not None)


def _outside_scope(assessment: Assessment) -> Iterator[Problem]:
    edition, seen = assessment.edition, set()
    for chapter, guards in edition.guards.items():
        for guard in (guard for guard in guards if guard not in seen):
            seen.add(guard)
            steps = in_order(assessment.tracer.roots(guard, assessment.run.frame(), 0), True)
            part = f"{edition.id}, {edition.chapter_title(chapter)}" if chapter else edition.id
            for reason in (reason for step in steps for reason in step.reasons):
                yield Problem(f"outside the range of {part}: {reason}")


def _stated_symbols(assessment: Assessment) -> Iterator[Problem]:
    problems = {}
    for frame in assessment.run.frames():
        for node in list(frame.columns):
            if isinstance(node, Definition) and isinstance(node.body, StatedOr):
                for row in node.body.disagreeing_rows(frame)[:_MOST_ROWS]:
                    step = assessment.tracer.roots(node, frame, row)[0]
                    derived = frame.value(node.body.derived).value_at(row)
                    own = "none" if isnan(derived) else show_quantity(derived, step.unit)
                    problems[step.field] = Problem(
                        f"{step.field} is stated as {step.written} ({step.source}), which disagrees"
                        f" with {assessment.edition.id}: it derives {own}",
                        "the stated value is used",
                    )
    yield from problems.values()


def _advisory(ruleset: str, failures: list[Result], is_doubt: bool) -> Problem:
    worst = max(failures, key=lambda result: result.utilisation or 0)
    finding = "would fail" if is_doubt else "not met"
    text = f"advisory, {' '.join(filter(None, (ruleset, worst.clause, worst.title)))}: {finding}"
    if worst.subject:
        text += f" for {worst.subject}"
    if (f := worst.governing) and f.actual is not None and f.required is not None:
        text += f" ({show_quantity(f.actual, f.unit)} against {show_quantity(f.required, f.unit)})"
    if len(failures) > 1:
        text += f" and {len(failures) - 1} more"
    doubts = dict.fromkeys(step.doubt for step in worst.trace if step.doubt)
    return Problem(text, " ".join(doubts))
