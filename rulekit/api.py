"""The public functions. Import them from `rulekit`."""

import os
from collections.abc import Iterable
from pathlib import Path

from rulekit.analysis.hull import Hull as Hull
from rulekit.analysis.hull import Placing, read_hull
from rulekit.engine.check import Report as Report
from rulekit.engine.results import Result as Result
from rulekit.problems import InputError as InputError
from rulekit.report.json_report import report_record, serialise
from rulekit.righting import gz_curve as gz_curve
from rulekit.rules.ruleset import Ruleset as Ruleset
from rulekit.vessel.load import Vessel as Vessel
from rulekit.vessel.load import read_vessel


def load_vessel(path: str | os.PathLike[str]) -> Vessel:
    """Read and validate a vessel file. Raises `InputError`, with every problem found."""
    return read_vessel(Path(path))


def load_ruleset(ruleset: str | os.PathLike[str]) -> Ruleset:
    """Read a ruleset by `id`, `id@edition` or path. Raises `InputError`."""
    return Ruleset(os.fspath(ruleset), is_lean=True)


def load_hull(
    path: str | os.PathLike[str],
    unit: str | None = None,
    *,
    axes: str | None = None,
    half: bool | None = None,
) -> Hull:
    """Read a mesh or offsets; the options are those of a vessel's `hull`. Raises `InputError`."""
    return read_hull(Path(path), Placing(unit, axes, half))


def check(vessel: Vessel, ruleset: Ruleset | Iterable[Ruleset], *more: Ruleset) -> Report:
    """Check a vessel. Raises `InputError` if a field that a ruleset declares is misstated."""
    rulesets = [ruleset, *more] if isinstance(ruleset, Ruleset) else [*ruleset, *more]
    if not isinstance(vessel, Vessel) or not all(isinstance(each, Ruleset) for each in rulesets):
        raise TypeError("check takes what load_vessel and load_ruleset return")
    return Report(vessel, rulesets)


def to_json(report: Report) -> str:
    """The report as `rulekit check --format json` writes it."""
    return serialise(report_record(report))
