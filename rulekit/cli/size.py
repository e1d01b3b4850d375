from fnmatch import fnmatchcase
from pathlib import Path

import click

from rulekit.cli.console import EXIT_STATUS, Output, progress
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import FILE, ruleset_option, with_output
from rulekit.engine.check import load_report
from rulekit.files.validation import FORMAT
from rulekit.files.writing import write_whole
from rulekit.problems import InputError, Problem, quoted, suggest
from rulekit.report.json_report import serialise
from rulekit.report.sizing import add_sizing, sizing_record, sizing_warnings, variant_text
from rulekit.studies.sizable import sizable
from rulekit.studies.sizing import Sizing
from rulekit.studies.stock import read_stock
from rulekit.vessel.schema import union


@click.command()
@click.argument("path", type=FILE, metavar="VESSEL")
@ruleset_option(required=True)
@click.option("--write", "target", type=FILE, metavar="FILE", help="The variant to write.")
@click.option(
    "--stock", "stock_name", default="metric", metavar="metric|inch|FILE", show_default=True
)
@click.option("--keep-shape", is_flag=True, help="A flat bar stays a flat bar, and so on.")
@click.option("--advisories", is_flag=True, help="Also meet advisories, and the safer readings.")
@click.option(
    "--member", "patterns", multiple=True, metavar="NAME", help="Only these; * is any text."
)
@with_output
def size(
    path: Path,
    names: tuple[str, ...],
    target: Path | None,
    stock_name: str,
    keep_shape: bool,
    advisories: bool,
    patterns: tuple[str, ...],
    output: Output,
) -> int:
    """Find the lightest stock plate or profile for each member that passes every ruleset."""
    rulesets, stock = load_rulesets(names, output), read_stock(stock_name)
    report = load_report(path, rulesets)
    inputs = [*report.input_files(), stock.path]
    output.protect(inputs)
    Output("text", target).protect(inputs, "--write")
    if target and output.path and target.resolve() == output.path.resolve():
        raise click.UsageError("--write and --output name the same file")
    schema = union(each.edition.schema for each in report.assessments)
    members = list(sizable(report.vessel, schema, stock, keep_shape))
    for pattern in patterns:
        if not any(_matches(member.name, pattern) for member in members):
            remedy = suggest(pattern, [member.name for member in members])
            raise InputError(Problem(f"there is no member {quoted(pattern)} to size", remedy))
    members = [m for m in members if any(_matches(m.name, each) for each in patterns or "*")]
    if not members:
        remedy = "describe its plates, stiffeners or girders"
        raise InputError(Problem("there is no member to size from this stock", remedy, str(path)))
    sizing = Sizing(report.vessel, rulesets, schema, members, advisories)
    with progress(2, "Sizing") as advance:
        sizing.run(advance)
    warnings = [*report.input_problems, *sizing_warnings(sizing)]
    output.warn(warnings)
    if target:
        write_whole(target, variant_text(sizing, target))
    if output.is_json:
        told = [*map(report.vessel.one_line, warnings)]
        heading = {"format": FORMAT, "vessel": report.vessel.name, "warnings": told}
        output.write(serialise(heading | sizing_record(sizing)))
    else:
        add_sizing(page := output.page(), sizing)
        output.write(page)
    return EXIT_STATUS["fail"] if sizing.report.verdict == "fail" or sizing.unsized else 0


def _matches(name: str, pattern: str) -> bool:
    return name == pattern or fnmatchcase(name, pattern)
