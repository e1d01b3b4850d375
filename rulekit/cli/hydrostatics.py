from pathlib import Path

import click
import numpy as np

from rulekit.analysis.slicing import cut_across
from rulekit.cli.analysis import finish, open_vessel
from rulekit.cli.analysis_options import Quantity, density_option, steps
from rulekit.cli.console import Output
from rulekit.cli.options import FILE, plot_option, with_output
from rulekit.facts.ship import Ship, ship_of
from rulekit.report.figures import Record
from rulekit.report.hydrostatics import (
    add_bonjean,
    add_hydrostatics,
    bonjean_record,
    hydrostatics_record,
)
from rulekit.report.page import Page

LENGTH = Quantity("length", "m")
_STATIONS = 21


@click.command()
@click.argument("path", type=FILE, metavar="VESSEL")
@click.option(
    "--draught", "draughts", type=LENGTH, multiple=True, help='Such as "4 m". May be repeated.'
)
@click.option("--from", "first", type=LENGTH, help="The first draught of a range.")
@click.option("--to", "last", type=LENGTH, help="Its last. Default: the depth.")
@click.option(
    "--step", type=Quantity("length", "m", positive=True), help="Default: about a tenth of it."
)
@click.option("--trim", "trims", type=LENGTH, multiple=True, help="By the stern. May be repeated.")
@density_option
@click.option("--bonjean", is_flag=True, help="Add the immersed areas of the stations.")
@plot_option("Draw the body plan and the curves.")
@with_output
def hydrostatics(
    path: Path,
    draughts: tuple[float, ...],
    first: float | None,
    last: float | None,
    step: float | None,
    trims: tuple[float, ...],
    density: float,
    bonjean: bool,
    plot: Path | None,
    output: Output,
) -> int:
    """Tabulate the hull's hydrostatics over draughts and trims."""
    vessel = open_vessel(path, output)
    ship = ship_of(vessel)
    if not draughts or (first, last, step) != (None, None, None):
        draughts = (*draughts, *_range(ship, first, last, step))
    rows = [
        ship.upright(draught, trim, density) for trim in trims or (0.0,) for draught in draughts
    ]
    # Just inside each end, where a transom would otherwise count as nothing.
    x = np.linspace(*ship.datum.ends(ship.hull), _STATIONS)
    cuts = cut_across(ship.hull.corners, np.clip(x, ship.hull.low[0] + 1e-9, None))
    areas = np.array([cuts.areas_below(np.full(_STATIONS, draught)) for draught in draughts])

    def record() -> Record:
        return hydrostatics_record(rows) | (bonjean_record(x, draughts, areas) if bonjean else {})

    def add_text(page: Page) -> None:
        add_hydrostatics(page, vessel.name, density, rows)
        if bonjean:
            add_bonjean(page, x, draughts, areas)

    if plot:
        from rulekit.plots.hydrostatics import draw_hydrostatics

        # One draught is a waterline, and makes no curves.
        curves = (
            rows
            if len(draughts) > 2
            else [ship.upright(d, rows[0].trim, density) for d in _range(ship)]
        )
        waterline = draughts[0] if len(draughts) == 1 else ship.particulars.draught
        draw_hydrostatics(
            plot,
            vessel.name,
            ship.hull,
            x,
            waterline,
            [r for r in curves if r.trim == rows[0].trim],
        )
    return finish(vessel, output, record, add_text)


def _range(
    ship: Ship, first: float | None = None, last: float | None = None, step: float | None = None
) -> list[float]:
    keel, top = max(ship.hull.low[2], 0.0), ship.hull.high[2]
    if top <= 0:
        keel = ship.hull.low[2]
    last = min(ship.particulars.depth or top, top) if last is None else last
    if step is None:
        tenth = max(last - (keel if first is None else first), 1e-6) / 10
        decade = 10 ** np.floor(np.log10(tenth))
        step = float(
            decade * max(size for size in (1, 2, 2.5, 5) if size * decade <= tenth * 1.001)
        )
    if first is None:
        first = (np.floor(keel / step + 1e-6) + 1) * step
    # At the keel itself nothing floats.
    return steps(first + step * (abs(first - ship.hull.low[2]) < 1e-9), last, step)
