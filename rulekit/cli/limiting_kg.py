from pathlib import Path

import click

from rulekit.cli.analysis import condition_rows, finish, open_vessel, refusing
from rulekit.cli.analysis_options import displacement_options, masses_of
from rulekit.cli.console import EXIT_STATUS, Output
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import FILE, plot_option, ruleset_option, with_output
from rulekit.facts.ship import ship_of
from rulekit.facts.tables import Facts
from rulekit.problems import Problem
from rulekit.report.limiting import add_limits, governing, limiting_record, why_none
from rulekit.report.page import Page
from rulekit.studies.cross_curves import usual_masses
from rulekit.studies.limiting import LimitingKg
from rulekit.vessel.particulars import SEA_WATER
from rulekit.vessel.schema import built_in


@click.command("limiting-kg")
@click.argument("path", type=FILE, metavar="VESSEL")
@ruleset_option(required=True)
@displacement_options
@click.option(
    "--like", metavar="CONDITION", help="Take its water, extra windage and fields such as `timber`."
)
@plot_option("Draw the limit, and the vessel's conditions.")
@with_output
def limiting_kg(
    path: Path,
    names: tuple[str, ...],
    masses: tuple[float, ...],
    first: float | None,
    last: float | None,
    step: float | None,
    trim: float,
    like: str | None,
    plot: Path | None,
    output: Output,
) -> int:
    """Find the highest KG that passes at each displacement, and the rule that sets it."""
    rulesets, vessel = load_rulesets(names, output), open_vessel(path, output)
    ship = ship_of(vessel)
    if trim and not ship.has_hull:
        raise click.UsageError("a booklet is for level keel, so --trim needs a hull")
    template = condition_rows(vessel, [like])[0] if like else None
    density = SEA_WATER if template is None else ship.density(template)
    study = LimitingKg(vessel, rulesets, template, trim)
    with refusing(path):
        rows = masses_of(masses, first, last, step) or usual_masses(ship, density)
        limits = study.find(rows, density)
    title = f"Limiting KG of {vessel.name}, by " + ", ".join(c.edition.label for c in study.chosen)

    def add_text(page: Page) -> None:
        page.add(title, style="bold")
        page.add("KG includes free surface. Only the rules for a loading condition are checked.")
        add_limits(page, limits)

    if plot:
        from rulekit.plots.limits import draw_limits

        table = Facts(vessel, built_in()).root.child("conditions")
        mass, kg = table.column("displacement"), table.column("kg")
        own = [
            (name, mass.values[row], kg.values[row])
            for row, name in enumerate(table.records.names)
            if not mass.flags_at(row) and not kg.flags_at(row)
        ]
        draw_limits(plot, title, limits, [*map(governing, limits)], own)
    # The text has the gaps among its own results.
    problems = [Problem(text) for text in why_none(limits) if output.is_json]
    finish(vessel, output, lambda: limiting_record(limits), add_text, problems)
    return 0 if all(limit.kg for limit in limits) else EXIT_STATUS["incomplete"]
