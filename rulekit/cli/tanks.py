from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

import click

from rulekit.cli.analysis import Quantity, finish, open_vessel, rows_named, steps
from rulekit.cli.console import FILE, Output, with_output
from rulekit.facts.gaps import lacks
from rulekit.facts.ship import ship_of
from rulekit.facts.tanks import Tanks
from rulekit.problems import Unanswered
from rulekit.report.figures import Figure, Record, add_figures, figures_record
from rulekit.report.page import Page

_FIGURES = (
    Figure("fill", "Fill", "%", 1),
    Figure("sounding", "Sounding", "m"),
    Figure("volume", "Volume", "m3", 2),
    Figure("mass", "Mass", "t", 2),
    Figure("lcg", "LCG", "m"),
    Figure("tcg", "TCG", "m"),
    Figure("vcg", "VCG", "m"),
    Figure("inertia", "Inertia", "m4", 2),
    Figure("free_surface_moment", "FSM", "t*m", 2),
)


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
            tables.append((title, list(_capacities(ship.tanks, row, shares))))
            sound.append(row)
        except Unanswered as failure:
            problems.append(failure.problem)
    overlaps = []
    for pair in combinations(sound, 2):
        try:
            ship.tanks.check_apart(*pair)
        except Unanswered as failure:
            overlaps.append(failure.problem)

    def record() -> Record:
        return {
            "tanks": [
                {"name": name, "rows": [figures_record(_FIGURES, row) for row in rows]}
                for name, rows in tables
            ]
        }

    def add_text(page: Page) -> None:
        page.add(f"Tanks of {vessel.name}", style="bold")
        page.add("On level keel. Soundings are from the tank's lowest point, and TCG is to port.")
        for name, rows in tables:
            page.heading(name)
            add_figures(page, _FIGURES, rows)

    return finish(vessel, output, record, add_text, problems, bool(tables), overlaps)


def _capacities(tanks: Tanks, row: int, shares: list[float]) -> Iterator[dict[str, float]]:
    space, capacity, density = tanks.space(row), tanks.capacity(row), tanks.models[row].density
    for share in shares:
        height, centre, inertia = space.level(share)
        inertia *= capacity / space.solid.volume
        figures = {"fill": share, "sounding": height - space.solid.low[2], "inertia": inertia}
        figures |= {"volume": share * capacity}
        figures |= dict(zip(("lcg", "tcg", "vcg"), centre.round(9) + 0.0, strict=True))
        if density:
            figures |= {
                "mass": share * capacity * density,
                "free_surface_moment": inertia * density,
            }
        yield figures
