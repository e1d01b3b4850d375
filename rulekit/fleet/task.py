"""Checks one vessel, and gives back only text, so that a fleet's memory stays flat."""

import gc
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from rulekit.engine.check import Report, load_report
from rulekit.fleet.finding import is_folder
from rulekit.problems import InputError, Problem
from rulekit.rules.ruleset import Ruleset


class Render(Protocol):
    def __call__(self, report: Report, /) -> str: ...


class Checked(NamedTuple):
    """`verdict` may also be "unusable" or "fault"; then `problems` say why."""

    path: str
    verdict: str
    problems: Sequence[Problem]
    name: str = ""
    counts: tuple[tuple[str, int], ...] = ()
    text: str = ""
    files: tuple[str, ...] = ()

    @property
    def has_verdict(self) -> bool:
        return self.verdict not in ("unusable", "fault")

    def in_brief(self) -> "Checked":
        """What the end of a fleet's report needs of it."""
        return self._replace(text="", files=(), problems=() if self.has_verdict else self.problems)


def check_one(path: Path, rulesets: Sequence[Ruleset], render: Render) -> Checked:
    try:
        report = load_report(path, rulesets)
        files = tuple(map(str, report.input_files()))
        counts, name = tuple(report.counts.items()), report.vessel.name
        return Checked(
            str(path), report.verdict, report.problems, name, counts, render(report), files
        )
    except InputError as error:
        return refused(path, error)
    except Exception as error:
        return faulted(path, error)
    finally:
        report = None  # type: ignore[assignment]
        gc.collect(0)  # the command seldom collects, and a report is full of cycles


def refused(path: Path, error: InputError) -> Checked:
    problems = error.problems
    if is_folder(path):
        message = "there is no vessel in this folder"
        remedy = "a vessel's name ends in .yaml or .yml"
        if not os.access(path, os.R_OK | os.X_OK):
            message, remedy = "the folder cannot be read", "check its rights"
        problems = (Problem(message, remedy, str(path)),)
    return Checked(str(path), "unusable", problems)


def lost(path: Path) -> Checked:
    message = "each process that took this vessel died, so it has no verdict"
    remedy = "it may need more memory; check it alone"
    return Checked(str(path), "fault", [Problem(message, remedy, str(path))])


def faulted(path: Path, error: BaseException) -> Checked:
    message = f"rulekit has a fault of its own, and gives no verdict: {error!r}"
    problem = Problem(message, "check this vessel alone, with RULEKIT_DEBUG=1", str(path))
    return Checked(str(path), "fault", [problem])
