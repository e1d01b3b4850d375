from pathlib import Path

import click
import numpy as np

from rulekit.cli.analysis import finish, open_vessel, refusing
from rulekit.cli.analysis_options import (
    density_option,
    displacement_options,
    heel_options,
    heels_of,
    masses_of,
)
from rulekit.cli.console import Output
from rulekit.cli.options import FILE, plot_option, with_output
from rulekit.facts.ship import ship_of
from rulekit.report.page import Page
from rulekit.report.stability import add_cross_curves, cross_curves_record
from rulekit.studies import cross_curves as study


@click.command("cross-curves")
@click.argument("path", type=FILE, metavar="VESSEL")
@displacement_options
@heel_options
@density_option
@plot_option("Draw the curves.")
@with_output
def cross_curves(
    path: Path,
    masses: tuple[float, ...],
    first: float | None,
    last: float | None,
    step: float | None,
    trim: float,
    heels: tuple[float, ...],
    last_heel: float | None,
    heel_step: float | None,
    density: float,
    plot: Path | None,
    output: Output,
) -> int:
    """Tabulate the hull's KN by displacement and heel, free to trim."""
    vessel = open_vessel(path, output)
    ship, angles = ship_of(vessel), np.array(heels_of(heels, last_heel, heel_step))
    with refusing(path):
        rows = np.array(masses_of(masses, first, last, step) or study.usual_masses(ship, density))
        upright, levers = study.cross_curves(ship, rows, angles, trim, density)

    def add_text(page: Page) -> None:
        page.add(f"KN of {vessel.name}, in water of {density / 1000:g} t/m³", style="bold")
        page.add(f"Heeled to starboard and free to trim, from a trim of {trim:g} m by the stern.")
        add_cross_curves(page, rows, angles, upright, levers)

    if plot:
        from rulekit.plots.limits import draw_cross_curves

        draw_cross_curves(plot, vessel.name, rows, angles, levers)
    return finish(
        vessel, output, lambda: cross_curves_record(rows, angles, upright, levers), add_text
    )
