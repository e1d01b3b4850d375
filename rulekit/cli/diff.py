from pathlib import Path

import click

from rulekit.audit.changes import compare
from rulekit.audit.fleets import add_fleet_changes, compare_fleets, fleet_record
from rulekit.audit.proof import MALFORMED
from rulekit.audit.stored import read_run
from rulekit.audit.telling import add_changes, changes_record
from rulekit.cli.console import Output
from rulekit.cli.options import FILE, with_output
from rulekit.files.validation import FORMAT
from rulekit.problems import InputError, Problem
from rulekit.report.json_report import serialise


@click.command()
@click.argument("old", type=FILE)
@click.argument("new", type=FILE)
@click.option("--all", "show_all", is_flag=True, help="List every change and every cause.")
@with_output
def diff(old: Path, new: Path, show_all: bool, output: Output) -> int:
    """Show what changed between two JSON reports, and which input or clause caused it."""
    output.protect(path for path in (old, new) if path.exists())
    (before, _), (after, _) = runs = read_run(old), read_run(new)
    try:
        if "reports" in before or "reports" in after:
            fleet = compare_fleets(*runs)
            add_fleet_changes(page := output.page(), fleet, show_all)
            output.write(
                serialise({"format": FORMAT} | fleet_record(fleet)) if output.is_json else page
            )
        elif output.is_json:
            output.write(serialise({"format": FORMAT} | changes_record(compare(before, after))))
        else:
            add_changes(page := output.page(), compare(before, after), show_all)
            output.write(page)
    except (*MALFORMED, RecursionError):
        message = f"{old} or {new} is not as rulekit writes it"
        raise InputError(Problem(message, "`rulekit verify` shows where")) from None
    return 0
