from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from rulekit.cli.console import EXIT_STATUS, Output
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import BOOK_FORMATS, FILE, ruleset_option, with_formats
from rulekit.engine.check import load_report
from rulekit.engine.status import STATUSES
from rulekit.fleet.finding import is_folder
from rulekit.report.json_report import report_record, serialise
from rulekit.report.terminal import add_report


@click.command()
@click.argument("vessels", nargs=-1, required=True, type=FILE, metavar="VESSEL...")
@ruleset_option(required=True)
@click.option("--all", "show_all", is_flag=True, help="List passes and survey items too.")
@click.option(
    "--show",
    multiple=True,
    type=click.Choice(STATUSES),
    metavar="STATUS",
    help="List every result with this status. May be repeated.",
)
@click.option("--watch", "is_watching", is_flag=True, help="Check again on each save.")
@click.option("--summary", is_flag=True, help="Only a line for each vessel, as for a folder.")
@click.option("--jobs", "-j", type=click.IntRange(1), help="Processes. Default: one for each core.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster instead.")
@with_formats(*BOOK_FORMATS, "junit")
def check(
    vessels: tuple[Path, ...],
    names: tuple[str, ...],
    show_all: bool,
    show: tuple[str, ...],
    is_watching: bool,
    summary: bool,
    jobs: int | None,
    scheduler: str | None,
    output: Output,
) -> int:
    """Check vessels, or folders of them, against rulesets, and give a verdict."""
    shown = {*show, *(name for name in STATUSES if show_all and name != "not-applicable")}
    if scheduler is not None and not scheduler.strip():
        raise click.UsageError("--scheduler needs an address, as in tcp://host:8786")
    has_folder = any(is_folder(path) for path in vessels)
    run: Callable[[set[Path]], int] = partial(_check, vessels[0], names, shown, output)
    if len(vessels) > 1 or has_folder or summary or scheduler:
        from rulekit.cli.fleet import check_fleet
        from rulekit.fleet.output import Style

        if output.format in ("html", "pdf", "xlsx"):
            raise click.UsageError(f"--format {output.format} takes one vessel's file")
        if jobs and scheduler:
            raise click.UsageError("a cluster has its own workers, so leave --jobs out")
        page, is_summary = output.page(), summary or (has_folder and not shown)
        style = Style(output.format, frozenset(shown), is_summary, page.width, page.has_colour)
        run = partial(check_fleet, vessels, names, style, jobs, scheduler, output)
    if is_watching:
        from rulekit.cli.watching import watch

        # Not a folder of vessels itself, which a report written into it would change.
        watch(run, [*(path for path in vessels if not is_folder(path)), *map(Path, names)])
    return run(set())


def _check(
    path: Path, names: tuple[str, ...], shown: set[str], output: Output, files_read: set[Path]
) -> int:
    report = load_report(path, load_rulesets(names, output))
    files_read.update(own := list(report.input_files()))
    output.protect(own)
    output.warn(report.problems, are_in_text=True)
    if output.is_json:
        output.write(serialise(report_record(report)))
    elif output.is_text:
        add_report(page := output.page(), report, shown)
        output.write(page)
    else:
        from rulekit.cli.formats import write_book

        write_book(output, report)
    return EXIT_STATUS[report.verdict]
