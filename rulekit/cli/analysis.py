"""How an analysis command opens its vessel, and writes what it has worked out."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from rulekit.cli.console import EXIT_STATUS, UNUSABLE, Output, tell
from rulekit.engine.warnings import input_warnings
from rulekit.facts.gaps import lacks
from rulekit.facts.ship import ship_of
from rulekit.problems import InputError, Problem, Refusal, quoted, suggest
from rulekit.report.figures import Record, study_record
from rulekit.report.json_report import serialise
from rulekit.report.page import Page
from rulekit.vessel.load import Vessel, read_vessel


@contextmanager
def refusing(path: Path | str = "") -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise InputError(refusal.problem(path)) from None


def open_vessel(path: Path, output: Output) -> Vessel:
    vessel = read_vessel(path)
    output.protect(document.path for document in vessel.documents())
    return vessel


def condition_rows(vessel: Vessel, wanted: Sequence[str]) -> list[int]:
    ship = ship_of(vessel)
    if not (names := ship.conditions.names):
        raise lacks([(ship.root, "conditions")])
    return rows_named(names, wanted, "condition")


def rows_named(names: Sequence[str], wanted: Sequence[str], what: str) -> list[int]:
    """Every row, if none is asked for."""
    for name in wanted:
        if name not in names:
            raise InputError(Problem(f"there is no {what} {quoted(name)}", suggest(name, names)))
    return [row for row, name in enumerate(names) if name in wanted or not wanted]


def finish(
    vessel: Vessel,
    output: Output,
    record: Callable[[], Record],
    add_text: Callable[[Page], None],
    problems: Sequence[Problem] = (),
    has_results: bool = True,
    warnings: Sequence[Problem] = (),
) -> int:
    """Write what was worked out. What was not makes the exit status 3, or 2 if it is all."""
    warnings = [*input_warnings(vessel, []), *warnings]
    output.warn(warnings)
    for problem in problems:
        tell(str(problem))
    if not has_results:
        return UNUSABLE
    if output.is_json:
        output.write(serialise(study_record(vessel, warnings, problems) | record()))
    else:
        add_text(page := output.page())
        if problems:
            page.heading("Not worked out")
            for problem in problems:
                page.add(vessel.one_line(problem), 2)
        output.write(page)
    return EXIT_STATUS["incomplete"] if problems else 0
