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
from rulekit.engine.status import STATUSES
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
@with_formats(*BOOK_FORMATS, "junit")
def check(
    vessels: tuple[Path, ...],
    names: tuple[str, ...],
    show_all: bool,
    show: tuple[str, ...],
    output: Output,
) -> int:
    """Check vessels against rulesets, and give a verdict."""
    rulesets = load_rulesets(names, output)
    shown = {*show, *(name for name in STATUSES if show_all and name != "not-applicable")}
    output.protect(path for path in vessels if path.exists())
    records: list[Any] = []
    page, refused, verdicts = output.page(), [], set()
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
        output.protect(input_files(report))
        output.warn(report.problems, True, str(path) if len(vessels) > 1 else "")
        verdicts.add(report.verdict)
        if output.is_json:
            records.append(report_record(report))
        elif not output.is_text:
            records.append(report)
        else:
            page.gap()
            add_report(page, report, shown)
    verdict = (
        "fail"
        if "fail" in verdicts
        else "pass"
        if verdicts == {"pass"} and not refused
        else "incomplete"
    )
    fleet = {"format": FORMAT, "verdict": verdict, "reports": records, "refused": refused}
    if output.is_json:
        output.write(serialise(fleet if len(vessels) > 1 else records[0]))
    elif output.is_text:
        output.write(page)
    else:
        from rulekit.cli.formats import write_book

        write_book(output, records)
    return UNUSABLE if refused else EXIT_STATUS[verdict]
