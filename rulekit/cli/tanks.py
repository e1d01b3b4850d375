from itertools import combinations
from pathlib import Path

import click

from rulekit.cli.analysis import finish, open_vessel, rows_named
from rulekit.cli.analysis_options import Quantity, steps
from rulekit.cli.console import Output
from rulekit.cli.options import FILE, with_output
from rulekit.facts.gaps import lacks
from rulekit.facts.ship import ship_of
from rulekit.problems import Unanswered
from rulekit.report.tanks import add_tanks, tanks_record


@click.command()
@click.argument("path", type=FILE, metavar="VESSEL")
@click.option("--tank", "wanted", multiple=True, metavar="NAME", help="May be repeated.")
@click.option(
    "--step", type=Quantity("share", "%", positive=True), default="10 %", show_default=True
)
@with_output
def tanks(path: Path, wanted: tuple[str, ...], step: float, output: Output) -> int:
    """Tabulate each tank's capacity, centres and free surface."""
    vessel = open_vessel(path, output)
    ship = ship_of(vessel)
    if not (names := ship.tanks.records.names):
        raise lacks([(ship.root, "tanks")])
    rows = rows_named(names, wanted, "tank")
    shares = sorted({*steps(0, 1, step), 1.0} - {0})
    tables, problems, sound = [], [], []
    for row in rows:
        try:
            title = names[row] or ship.tanks.records.label(row)
            tables.append((title, list(ship.tanks.at_fillings(row, shares))))
            sound.append(row)
        except Unanswered as failure:
            problems.append(failure.problem)
    overlaps = []
    for pair in combinations(sound, 2):
        try:
            ship.tanks.check_apart(*pair)
        except Unanswered as failure:
            overlaps.append(failure.problem)

    return finish(
        vessel,
        output,
        lambda: tanks_record(tables),
        lambda page: add_tanks(page, vessel.name, tables),
        problems,
        bool(tables),
        overlaps,
    )
