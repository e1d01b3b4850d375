from pathlib import Path

import click
import numpy as np

from rulekit.cli.analysis import condition_rows, finish, open_vessel
from rulekit.cli.analysis_options import ANGLE, condition_option, heel_options, heels_of
from rulekit.cli.console import Output
from rulekit.cli.options import FILE, plot_option, ruleset_option, with_output
from rulekit.report.stability import add_stability, stability_record
from rulekit.studies.stability import SIDES, StabilityStudy


@click.command()
@click.argument("path", type=FILE, metavar="VESSEL")
@condition_option
@heel_options
@click.option("--side", type=click.Choice(list(SIDES)), help="Default: the worse one.")
@plot_option("Draw GZ and the heeled section.")
@click.option(
    "--plot-heel", type=ANGLE, default="30 deg", show_default=True, help="Of that section."
)
@ruleset_option(required=False)
@with_output
def stability(
    path: Path,
    conditions: tuple[str, ...],
    heels: tuple[float, ...],
    last_heel: float | None,
    heel_step: float | None,
    side: str | None,
    plot: Path | None,
    plot_heel: float,
    names: tuple[str, ...],
    output: Output,
) -> int:
    """Work out each condition's equilibrium and righting levers.

    A ruleset adds its areas and wind levers to the plot; `check` gives its verdict.
    """
    if names and not plot:
        raise click.UsageError("--ruleset only adds to a --plot; for a verdict, run `check`")
    vessel, angles = open_vessel(path, output), heels_of(heels, last_heel, heel_step)
    study = StabilityStudy(vessel)
    for row in condition_rows(vessel, conditions):
        study.add(row, np.array(angles), SIDES.get(side or "", 0))
    if plot and study.conditions:
        from rulekit.cli.loading import load_rulesets
        from rulekit.engine.check import Report
        from rulekit.plots.stability import draw_stability
        from rulekit.studies.drawn import drawn_for

        if names and side:
            raise click.UsageError("a ruleset reads the worse side, so leave --side out")
        report = Report(vessel, load_rulesets(names, output))
        drawn = [list(drawn_for(report, each.name)) for each in study.conditions]
        draw_stability(plot, study, drawn, plot_heel)
    return finish(
        vessel,
        output,
        lambda: stability_record(study.conditions),
        lambda page: add_stability(page, vessel.name, study.conditions),
        study.problems,
        bool(study.conditions),
        study.warnings,
    )
