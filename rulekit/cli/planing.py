from collections.abc import Sequence
from pathlib import Path

import click

from rulekit.cli.analysis import finish, open_vessel
from rulekit.cli.analysis_options import Quantity, steps
from rulekit.cli.console import Output
from rulekit.cli.options import FILE, plot_option, with_output
from rulekit.report.planing import add_planing, planing_record
from rulekit.studies.planing import METHODS, PlaningStudy

SPEED = Quantity("speed", "kn", positive=True)


@click.command()
@click.argument("path", type=FILE, metavar="VESSEL")
@click.option("--speed", "speeds", type=SPEED, multiple=True, help="May be repeated.")
@click.option("--from", "first", type=SPEED, help="The first speed of a range.")
@click.option("--to", "last", type=SPEED, help="Its last.")
@click.option("--step", type=SPEED, help="Default: a tenth of it.")
@click.option(
    "--method",
    "methods",
    type=click.Choice(list(METHODS)),
    multiple=True,
    help="May be repeated. Default: all that suit the hull.",
)
@plot_option("Draw trim, wetted length, resistance and power.")
@with_output
def planing(
    path: Path,
    speeds: tuple[float, ...],
    first: float | None,
    last: float | None,
    step: float | None,
    methods: tuple[str, ...],
    plot: Path | None,
    output: Output,
) -> int:
    """Work out a planing hull's trim, wetted lengths, resistance and power.

    The speeds are 30 to 110 % of the vessel's own unless given. The stepped-hull method is not
    independently validated.
    """
    vessel = open_vessel(path, output)
    study = PlaningStudy(vessel)
    wanted = _speeds_of(speeds, first, last, step) or _around(study.greatest_speed)
    for method in [METHODS[key] for key in dict.fromkeys(methods)] or study.methods:
        study.add(method, wanted)
    if plot and study.sweeps:
        from rulekit.plots.planing import draw_planing

        draw_planing(plot, study)
    return finish(
        vessel,
        output,
        lambda: planing_record(study),
        lambda page: add_planing(page, study),
        study.problems,
        bool(study.sweeps),
        study.warnings,
    )


def _speeds_of(
    speeds: Sequence[float], first: float | None, last: float | None, step: float | None
) -> list[float]:
    if first and last:
        speeds = [*speeds, *steps(first, last, step or abs(last - first) / 10 or 1)]
    elif first or last or step:
        raise click.UsageError("a range of speeds needs both --from and --to")
    return sorted({round(speed, 9): speed for speed in speeds}.values())


def _around(speed: float | None) -> list[float]:
    if not speed:
        raise click.UsageError("give --speed, or --from and --to, or state particulars.speed")
    return [speed * (tenths / 10) for tenths in range(3, 12)]
