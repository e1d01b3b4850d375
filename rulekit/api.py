"""The public functions and types. Import them from `rulekit`.

The types list what docs/python.md promises and nothing more, so that an editor or a type checker
offers no attribute that a later release may drop.
"""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

from rulekit import righting
from rulekit.analysis import hull as hulls
from rulekit.engine import check as checks
from rulekit.problems import InputError as InputError
from rulekit.report.json_report import report_record, serialise
from rulekit.rules import ruleset as rulesets
from rulekit.vessel import load as vessels


@runtime_checkable
class Vessel(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def path(self) -> Path: ...


@runtime_checkable
class Ruleset(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def editions(self) -> Sequence[str]: ...


@runtime_checkable
class Hull(Protocol):
    @property
    def path(self) -> Path: ...
    @property
    def repairs(self) -> Sequence[str]: ...


class _Step(Protocol):
    @property
    def symbol(self) -> str: ...
    @property
    def subject(self) -> str | None: ...
    @property
    def formula(self) -> str: ...
    @property
    def clause(self) -> str: ...
    @property
    def source(self) -> str: ...


class _Traced(Protocol):
    @property
    def ruleset(self) -> str: ...
    @property
    def subject(self) -> str | None: ...
    @property
    def status(self) -> str: ...
    @property
    def missing(self) -> Sequence[str]: ...
    @property
    def reason(self) -> str | None: ...
    @property
    def trace(self) -> Sequence[_Step]: ...


class _Value(_Traced, Protocol):
    @property
    def symbol(self) -> str: ...
    @property
    def value(self) -> Any: ...


@runtime_checkable
class Result(_Traced, Protocol):
    @property
    def edition(self) -> str: ...
    @property
    def rule(self) -> str: ...
    @property
    def clause(self) -> str: ...
    @property
    def title(self) -> str: ...
    @property
    def subjects(self) -> Sequence[str]: ...
    @property
    def actual(self) -> Any: ...
    @property
    def relation(self) -> str | None: ...
    @property
    def required(self) -> Any: ...
    @property
    def utilisation(self) -> float | None: ...
    @property
    def advisory(self) -> bool: ...
    @property
    def confidence(self) -> str: ...


@runtime_checkable
class Report(Protocol):
    @property
    def verdict(self) -> str: ...
    @property
    def counts(self) -> Mapping[str, int]: ...
    @property
    def results(self) -> Sequence[Result]: ...
    @property
    def values(self) -> Sequence[_Value]: ...
    @property
    def warnings(self) -> Sequence[str]: ...
    @property
    def unchecked(self) -> Sequence[str]: ...
    @property
    def vessel(self) -> Vessel: ...


class _GzCurve(Protocol):
    @property
    def heel(self) -> Any: ...
    @property
    def lever(self) -> Any: ...
    @property
    def pitch(self) -> Any: ...


def load_vessel(path: str | os.PathLike[str]) -> Vessel:
    """Read and validate a vessel file. Raises `InputError`, with every problem found."""
    return vessels.read_vessel(Path(path))


def load_ruleset(ruleset: str | os.PathLike[str]) -> Ruleset:
    """Read a ruleset by `id`, `id@edition` or path. Raises `InputError`."""
    return rulesets.Ruleset(os.fspath(ruleset), is_lean=True)


def load_hull(
    path: str | os.PathLike[str],
    unit: str | None = None,
    *,
    axes: str | None = None,
    half: bool | None = None,
) -> Hull:
    """Read a mesh or offsets; the options are those of a vessel's `hull`. Raises `InputError`."""
    return hulls.read_hull(Path(path), hulls.Placing(unit, axes, half))


def gz_curve(
    hull: Hull,
    *,
    mass: Any,
    lcg: Any,
    vcg: Any,
    tcg: Any = "0 m",
    heels: Any = None,
    density: Any = "1.025 t/m3",
) -> _GzCurve:
    """Righting levers, free to trim. Values are text such as "7.5 m", or pint quantities.

    `tcg` is to port. `heels` are 0 to 90 degrees by 5 unless given. Raises `InputError`, also
    where no equilibrium is found.
    """
    if not isinstance(hull, hulls.Hull):
        raise TypeError("gz_curve takes what load_hull returns")
    return righting.levers(hull, mass, lcg, tcg, vcg, heels, density)


def check(vessel: Vessel, ruleset: Ruleset | Iterable[Ruleset], *more: Ruleset) -> Report:
    """Check a vessel. Raises `InputError` if a field that a ruleset declares is misstated."""
    given = [*ruleset, *more] if isinstance(ruleset, Iterable) else [ruleset, *more]
    loaded = [each for each in given if isinstance(each, rulesets.Ruleset)]
    if not isinstance(vessel, vessels.Vessel) or len(loaded) < len(given):
        raise TypeError("check takes what load_vessel and load_ruleset return")
    return checks.Report(vessel, loaded)


def to_json(report: Report) -> str:
    """The report as `rulekit check --format json` writes it."""
    if not isinstance(report, checks.Report):
        raise TypeError("to_json takes what check returns")
    return serialise(report_record(report))
