"""What the commands that run an analysis share."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from rulekit.cli.console import EXIT_STATUS, FILE, UNUSABLE, Command, Output, tell
from rulekit.engine.warnings import input_warnings
from rulekit.facts.ship import lacks, ship_of
from rulekit.problems import InputError, Problem, Refusal, quoted, suggest
from rulekit.report.figures import Record, study_record
from rulekit.report.json_report import serialise
from rulekit.report.page import Page
from rulekit.vessel.fields import Field
from rulekit.vessel.load import Vessel, read_vessel

MOST_STEPS = 2000


class Quantity(click.ParamType[float]):
    """An option with a unit, read into SI as a vessel's field would be."""

    def __init__(self, name: str, unit: str, positive: bool = False) -> None:
        self.name, self.field = name, Field("number", unit_text=unit, positive=positive)

    def convert(
        self, value: Any, param: click.Parameter | None, ctx: click.Context | None
    ) -> float:
        try:
            return float(self.field.read_text(value))
        except Refusal as refusal:
            self.fail(f"it {refusal.cause}; {refusal.remedy}", param, ctx)


def steps(first: float, last: float, step: float) -> list[float]:
    count = (last - first) / step
    if not -1e-9 <= count <= MOST_STEPS:
        raise click.UsageError(f"a range must run upward, in at most {MOST_STEPS} steps")
    return [round(first + n * step, 12) for n in range(int(count + 1e-6) + 1)]


def plot_option(help: str) -> Callable[[Command], Command]:
    def check_suffix(ctx: click.Context, param: click.Parameter, path: Path | None) -> Path | None:
        if path and path.suffix.casefold() not in (".svg", ".png"):
            raise click.BadParameter("a plot's name must end in .svg or .png")
        return path

    return click.option(
        "--plot", type=FILE, metavar="FILE", callback=check_suffix, help=f"{help} SVG or PNG."
    )


def condition_option(command: Command) -> Command:
    help = "Only this loading condition. May be repeated."
    return click.option("--condition", "conditions", multiple=True, metavar="NAME", help=help)(
        command
    )


def open_vessel(path: Path, output: Output) -> Vessel:
    vessel = read_vessel(path)
    output.protect(document.path for document in vessel.documents())
    return vessel


def condition_rows(vessel: Vessel, wanted: Sequence[str]) -> list[int]:
    ship = ship_of(vessel)
    if not (names := ship.conditions.names):
        raise lacks([(ship.root, "conditions")])
    for name in wanted:
        if name not in names:
            raise InputError(Problem(f"there is no condition {quoted(name)}", suggest(name, names)))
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
