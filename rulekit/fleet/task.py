"""Checks one vessel, and gives back only text, so that a fleet's memory stays flat."""

import gc
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from rulekit.engine.check import Report, load_report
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


def check_one(path: Path, rulesets: Sequence[Ruleset], render: Render) -> Checked:
    try:
        report = load_report(path, rulesets)
        files = tuple(map(str, report.input_files()))
        counts, name = tuple(report.counts.items()), report.vessel.name
        return Checked(
            str(path), report.verdict, report.problems, name, counts, render(report), files
        )
    except InputError as error:
        return Checked(str(path), "unusable", error.problems)
    except Exception as error:
        return faulted(path, error)
    finally:
        report = None  # type: ignore[assignment]
        gc.collect(0)  # the command seldom collects, and a report is full of cycles


def faulted(path: Path, error: BaseException) -> Checked:
    message = f"rulekit has a fault of its own, and gives no verdict: {error!r}"
    problem = Problem(message, "check this vessel alone, with RULEKIT_DEBUG=1", str(path))
    return Checked(str(path), "fault", [problem])
