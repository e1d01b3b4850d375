from pathlib import Path

import click

from rulekit.audit.changes import compare
from rulekit.audit.proof import MALFORMED
from rulekit.audit.stored import read_report, reports_in
from rulekit.audit.telling import add_changes, changes_record
from rulekit.cli.console import FILE, Output, with_output
from rulekit.files.validation import FORMAT
from rulekit.problems import InputError, Problem
from rulekit.report.figures import Record
from rulekit.report.json_report import serialise
from rulekit.report.phrases import counted, some


@click.command()
@click.argument("old", type=FILE)
@click.argument("new", type=FILE)
@click.option("--all", "show_all", is_flag=True, help="List every change and every cause.")
@with_output
def diff(old: Path, new: Path, show_all: bool, output: Output) -> int:
    """Show what changed between two JSON reports, and which input or clause caused it."""
    output.protect(path for path in (old, new) if path.exists())
    before, after = read_report(old), read_report(new)
    try:
        if "reports" in before or "reports" in after:
            _write_fleets(before, after, show_all, output)
        elif output.is_json:
            output.write(serialise({"format": FORMAT} | changes_record(compare(before, after))))
        else:
            add_changes(page := output.page(), compare(before, after), show_all)
            output.write(page)
    except (*MALFORMED, RecursionError):
        message = f"{old} or {new} is not as rulekit writes it"
        raise InputError(Problem(message, "`rulekit verify` shows where")) from None
    return 0


def _by_vessel(fleet: Record) -> dict[str, Record]:
    """Sister ships may share a name; they pair in order."""
    found: dict[str, Record] = {}
    for report in reports_in(fleet):
        name, number = report["vessel"], 1
        while name in found:
            name = f"{report['vessel']} ({(number := number + 1)})"
        found[name] = report
    return found


def _write_fleets(old: Record, new: Record, show_all: bool, output: Output) -> None:
    before, after = _by_vessel(old), _by_vessel(new)
    pairs = [compare(before[name], after[name]) for name in after if name in before]
    changed = [each for each in pairs if not each.is_same]
    changed.sort(key=lambda each: each.old.get("verdict") == each.new.get("verdict"))
    lone = {
        "only_old": [name for name in before if name not in after],
        "only_new": [name for name in after if name not in before],
    }
    if output.is_json:
        summary = {"format": FORMAT, "same": not changed and not any(lone.values()), **lone}
        output.write(serialise(summary | {"vessels": [*map(changes_record, changed)]}))
        return
    page = output.page()
    turned = sum(each.old.get("verdict") != each.new.get("verdict") for each in changed)
    page.add(
        f"{len(changed):,} of {counted(len(pairs), 'vessel')} affected,"
        f" {turned:,} with another verdict",
        style="bold",
    )
    for side, names in zip(("old", "new"), lone.values(), strict=True):
        if names:
            page.add(f"Only in the {side} run: {some(names, len(names) if show_all else 10)}")
    for changes in changed:
        add_changes(page, changes, show_all)
    output.write(page)
