"""What the commands that run an analysis share."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from rulekit.cli.console import EXIT_STATUS, UNUSABLE, Command, Output, tell
from rulekit.engine.warnings import input_warnings
from rulekit.facts.gaps import lacks
from rulekit.facts.ship import ship_of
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


ANGLE, MASS = Quantity("angle", "deg"), Quantity("mass", "t", positive=True)


def steps(first: float, last: float, step: float) -> list[float]:
    count = (last - first) / step
    if not -1e-9 <= count <= MOST_STEPS:
        raise click.UsageError(f"a range must run upward, in at most {MOST_STEPS} steps")
    return [round(first + n * step, 12) for n in range(int(count + 1e-6) + 1)]


def condition_option(command: Command) -> Command:
    help = "Only this loading condition. May be repeated."
    return click.option("--condition", "conditions", multiple=True, metavar="NAME", help=help)(
        command
    )


def _options(command: Command, *options: Callable[[Command], Command]) -> Command:
    for option in reversed(options):
        command = option(command)
    return command


def density_option(command: Command) -> Command:
    kind = Quantity("density", "t/m3", positive=True)
    return click.option("--density", type=kind, default="1.025 t/m3", show_default=True)(command)


def heel_options(command: Command) -> Command:
    step = Quantity("angle", "deg", positive=True)
    return _options(
        command,
        click.option("--heel", "heels", type=ANGLE, multiple=True, help="May be repeated."),
        click.option("--max-heel", "last_heel", type=ANGLE, help="Default: 90 deg. Up to 180."),
        click.option("--heel-step", type=step, help="Default: 5 deg."),
    )


def heels_of(heels: Sequence[float], last: float | None, step: float | None) -> list[float]:
    degrees = [round(math.degrees(heel), 9) for heel in heels]
    if not heels or (last, step) != (None, None):
        end = 90 if last is None else round(math.degrees(last), 9)
        degrees += steps(0, end, round(math.degrees(step), 9) if step else 5)
    if max(map(abs, degrees)) > 180:
        raise click.UsageError("a heel is 180 deg at most")
    return [math.radians(each) for each in sorted(set(degrees))]


def displacement_options(command: Command) -> Command:
    return _options(
        command,
        click.option("--displacement", "masses", type=MASS, multiple=True, help="May be repeated."),
        click.option("--from", "first", type=MASS, help="The first displacement of a range."),
        click.option("--to", "last", type=MASS, help="Its last."),
        click.option("--step", type=MASS, help="Default: a ninth of it."),
        click.option("--trim", type=Quantity("length", "m"), default="0 m", help="By the stern."),
    )


def masses_of(
    masses: Sequence[float], first: float | None, last: float | None, step: float | None
) -> list[float]:
    if first and last:
        return sorted({*masses, *steps(first, last, step or abs(last - first) / 9 or 1)})
    if first or last or step:
        raise click.UsageError("a range of displacements needs both --from and --to")
    return sorted(set(masses))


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
