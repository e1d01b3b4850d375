import re
from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

import click

from rulekit.cli.console import Output
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import FILE, ruleset_option, with_output
from rulekit.engine.check import Report, load_report
from rulekit.engine.results import Result, Traced
from rulekit.engine.status import STATUSES
from rulekit.problems import InputError, Problem, quoted, suggest
from rulekit.report.json_report import report_record, serialise, values_record
from rulekit.report.working import add_result_working, add_value_working
from rulekit.vessel.fields import fold

Found = TypeVar("Found", bound=Traced)


@click.command()
@click.argument("vessel", type=FILE)
@click.argument("rule")
@click.argument("subject", required=False)
@ruleset_option(required=True)
@with_output
def explain(
    vessel: Path, rule: str, subject: str | None, names: tuple[str, ...], output: Output
) -> int:
    """Show the working of a rule, down to the lines of input.

    RULE is a rule's id, its clause, or a reported symbol. SUBJECT is a member or condition.
    """
    report = load_report(vessel, load_rulesets(names, output))
    output.protect(report.input_files())
    output.warn(report.input_problems)
    page = output.page()
    if results := _about(_results(report, rule), subject):
        results = [result for result in results if result.status != "not-applicable"] or results
        if output.is_json:
            output.write(serialise(report_record(report, results)))
            return 0
        for result in results:
            add_result_working(page, result)
    elif values := _about([value for value in report.values if value.symbol == rule], subject):
        if output.is_json:
            output.write(serialise(values_record(report, values)))
            return 0
        for value in values:
            add_value_working(page, value)
    else:
        known = [outcome.rule.id for each in report.assessments for outcome in each.outcomes]
        remedy = suggest(rule, known, f"`rulekit rules show {names[0]}` lists them")
        raise InputError(Problem(f"there is no rule {quoted(rule)} with a result here", remedy))
    output.write(page)
    return 0


def _results(report: Report, name: str) -> list[Result]:
    outcomes = [(each, outcome) for each in report.assessments for outcome in each.outcomes]
    chosen = [(each, outcome) for each, outcome in outcomes if outcome.rule.id == name]
    start = re.compile(re.escape(fold(name.replace("~", ""))) + r"(?!\w)")
    chosen = chosen or [
        (each, o) for each, o in outcomes if start.match(fold(o.rule.clause.replace("~", "")))
    ]
    return [result for each, outcome in chosen for result in each.results_of(outcome, STATUSES)]


def _about(found: Sequence[Found], subject: str | None) -> list[Found]:
    if subject is None or not found:
        return list(found)
    if about := [each for each in found if subject in each.subjects]:
        return about
    known = dict.fromkeys(name for each in found for name in each.subjects)
    remedy = suggest(subject, known) or "it has no subjects: leave the name out"
    raise InputError(Problem(f"that rule has no subject {quoted(subject)}", remedy))
