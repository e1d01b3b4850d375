from collections.abc import Iterator
from contextlib import suppress
from math import prod
from pathlib import Path

import click

from rulekit.cli.console import Output, progress
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import FILE, plot_option, ruleset_option, with_formats
from rulekit.engine.check import choose_editions, load_vessel
from rulekit.engine.warnings import input_warnings
from rulekit.files.validation import FORMAT
from rulekit.problems import InputError, Problem, Refusal, quoted
from rulekit.report.json_report import serialise
from rulekit.report.sweep import add_sweep, sweep_csv, sweep_record
from rulekit.rules.edition import Edition
from rulekit.studies.ranges import MOST_VARIANTS, Range, read_range
from rulekit.studies.sweep import Sweep
from rulekit.vessel.schema import union

_MOST_RANGES = 20


@click.command()
@click.argument("path", type=FILE, metavar="VESSEL")
@ruleset_option(required=True)
@click.option(
    "--vary",
    "written",
    multiple=True,
    required=True,
    metavar="FIELD=VALUES",
    help="Such as 'plates[keel].thickness=6..10 mm by 0.5 mm', or a list with ;. May be repeated.",
)
@plot_option("Draw the feasible region.")
@with_formats("csv")
def sweep(
    path: Path, names: tuple[str, ...], written: tuple[str, ...], plot: Path | None, output: Output
) -> int:
    """Check every combination of some inputs' values."""
    rulesets = load_rulesets(names, output)
    vessel = load_vessel(path, rulesets)
    output.protect(document.path for document in vessel.documents())
    editions = [chosen.edition for chosen in choose_editions(vessel, rulesets)]
    schema = union(edition.schema for edition in editions)
    ranges: list[Range] = []
    for text in written:
        try:
            kind, rows, field = (new := read_range(text, vessel, schema)).cells
            if any(
                (c.kind, c.path) == (kind, field) and {*rows} & {*c.rows} for _, c, *_ in ranges
            ):
                raise Refusal("that field is varied already", "keep one of the two")
            ranges.append(new)
        except Refusal as refusal:
            problem = Problem(f"--vary {quoted(text)}: {refusal.cause}", refusal.remedy)
            raise InputError(problem) from None
    if (size := prod(len(each.values) for each in ranges)) > MOST_VARIANTS:
        raise click.UsageError(f"that is {size:,} variants; the limit is {MOST_VARIANTS:,}")
    if len(ranges) > _MOST_RANGES:
        raise click.UsageError(f"--vary may be given {_MOST_RANGES} times at most")
    study = Sweep(vessel, rulesets, schema, ranges)
    with progress(size, "Variants") as advance:
        study.run(advance)
    warnings = [*input_warnings(vessel, editions)]
    warnings += _at_the_ends(study, editions, warnings)
    output.warn(warnings)
    if plot:
        from rulekit.plots.sweep import draw_sweep

        draw_sweep(plot, study)
    if output.is_json:
        heading = {
            "format": FORMAT,
            "vessel": vessel.name,
            "warnings": [*map(vessel.one_line, warnings)],
        }
        output.write(serialise(heading | sweep_record(study)))
    elif output.is_text:
        add_sweep(page := output.page(), study)
        output.write(page)
    else:
        output.write_document(sweep_csv(study))
    return 0


def _at_the_ends(study: Sweep, editions: list[Edition], told: list[Problem]) -> Iterator[Problem]:
    """What the first and last variants add, such as a stated figure that no longer agrees."""
    seen = {problem.message for problem in told}
    for which, row in (("first", 0), ("last", -1)):
        with suppress(InputError):
            for problem in input_warnings(study.variant(row), editions):
                if problem.message not in seen:
                    seen.add(problem.message)
                    yield Problem(f"in the {which} variant, {problem.message}", problem.remedy)
