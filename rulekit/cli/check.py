from functools import partial
from pathlib import Path
from typing import Any

import click

from rulekit.cli.console import (
    BOOK_FORMATS,
    EXIT_STATUS,
    FILE,
    UNUSABLE,
    Output,
    ruleset_option,
    tell,
    with_formats,
)
from rulekit.cli.loading import input_files, load_report, load_rulesets
from rulekit.engine.status import STATUSES, worst_verdict
from rulekit.files.validation import FORMAT
from rulekit.problems import InputError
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
@with_formats(*BOOK_FORMATS, "junit")
def check(
    vessels: tuple[Path, ...],
    names: tuple[str, ...],
    show_all: bool,
    show: tuple[str, ...],
    is_watching: bool,
    output: Output,
) -> int:
    """Check vessels against rulesets, and give a verdict."""
    if len(vessels) > 1 and output.format in ("html", "pdf", "xlsx"):
        raise click.UsageError(f"--format {output.format} takes one vessel")
    shown = {*show, *(name for name in STATUSES if show_all and name != "not-applicable")}
    if is_watching:
        from rulekit.cli.watching import watch

        watch(partial(_check, vessels, names, shown, output), [*vessels, *map(Path, names)])
    return _check(vessels, names, shown, output, set())


def _check(
    vessels: tuple[Path, ...],
    names: tuple[str, ...],
    shown: set[str],
    output: Output,
    files_read: set[Path],
) -> int:
    rulesets = load_rulesets(names, output)
    output.protect(path for path in vessels if path.exists())
    records: list[Any] = []
    refused: list[dict[str, Any]] = []
    page, verdicts = output.page(), set()
    for path in vessels:
        try:
            report = load_report(path, rulesets)
        except InputError as error:
            if len(vessels) == 1:
                raise
            tell(str(error))
            refused.append({"file": str(path), "problems": [str(p) for p in error.problems]})
            page.heading(f"NOT READ  {path}")
            continue
        files_read.update(own := list(input_files(report)))
        output.protect(own)
        output.warn(report.problems, True, str(path) if len(vessels) > 1 else "")
        verdicts.add(report.verdict)
        if output.is_json:
            records.append(report_record(report))
        elif not output.is_text:
            records.append(report)
        else:
            page.gap()
            add_report(page, report, shown)
    verdict = worst_verdict(verdicts, bool(refused))
    fleet = {"format": FORMAT, "verdict": verdict, "reports": records, "refused": refused}
    if output.is_json:
        output.write(serialise(fleet if len(vessels) > 1 else records[0]))
    elif output.is_text:
        output.write(page)
    else:
        from rulekit.cli.formats import write_books

        unread = [(each["file"], "\n".join(each["problems"])) for each in refused]
        write_books(output, records, refused=unread)
    return UNUSABLE if refused else EXIT_STATUS[verdict]
