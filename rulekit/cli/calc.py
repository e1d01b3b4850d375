from pathlib import Path

import click

from rulekit.cli.console import EXIT_STATUS, Output
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import BOOK_FORMATS, FILE, plot_option, ruleset_option, with_formats
from rulekit.engine.check import load_report
from rulekit.problems import InputError, Problem
from rulekit.report.json_report import serialise, values_record
from rulekit.report.working import add_values


@click.command()
@click.argument("vessel", type=FILE)
@ruleset_option(required=True)
@plot_option("Draw the load line mark.")
@with_formats(*BOOK_FORMATS)
def calc(vessel: Path, names: tuple[str, ...], plot: Path | None, output: Output) -> int:
    """Work out the values that rulesets report, with no verdict."""
    report = load_report(vessel, load_rulesets(names, output))
    output.protect(report.input_files())
    output.warn(report.input_problems, are_in_text=True)
    if plot:
        from rulekit.plots.marks import draw_marks
        from rulekit.studies.drawn import drawn_for

        if not (marks := list(drawn_for(report, None))):
            remedy = "use a load line ruleset, and run without --plot to see what it lacks"
            raise InputError(Problem("there is no mark to draw", remedy))
        draw_marks(plot, f"Least freeboards of {report.vessel.name}", marks)
    if output.is_json:
        output.write(serialise(values_record(report, report.values)))
    elif not output.is_text:
        from rulekit.cli.formats import write_book

        write_book(output, report, has_verdict=False)
    else:
        add_values(page := output.page(), report)
        output.write(page)
    return EXIT_STATUS["incomplete"] if any(v.step.value is None for v in report.values) else 0
