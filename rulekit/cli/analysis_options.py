"""The options that the analysis commands share: quantities with units, and ranges of them."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import click

from rulekit.cli.options import Command
from rulekit.problems import Refusal
from rulekit.vessel.fields import Field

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
