"""Loads what a command is given, reporting the faults of all of it at once."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from rulekit.cli.console import Output
from rulekit.engine.check import Report
from rulekit.problems import Problems
from rulekit.rules.ruleset import Ruleset
from rulekit.vessel.load import Vessel, read_vessel


def load_rulesets(names: Sequence[str], output: Output) -> list[Ruleset]:
    problems, rulesets = Problems(), []
    for name in names:
        with problems.gathering():
            rulesets.append(Ruleset(name, is_lean=True))
    problems.raise_any()
    output.protect(document.path for each in rulesets for document in each.newest.documents)
    return rulesets


def load_vessel(path: Path, rulesets: Sequence[Ruleset]) -> Vessel:
    # With several editions, which one's fields count is not known until the vessel is read.
    return read_vessel(path, [each.newest.schema for each in rulesets if len(each.editions) == 1])


def load_report(path: Path, rulesets: Sequence[Ruleset]) -> Report:
    return Report(load_vessel(path, rulesets), rulesets)


def input_files(report: Report) -> Iterator[Path]:
    yield from (document.path for document in report.vessel.documents())
    yield from (d.path for assessment in report.assessments for d in assessment.edition.documents)
