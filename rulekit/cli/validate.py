import json
from pathlib import Path

import click

from rulekit.audit.stored import read_report, refuse_newer
from rulekit.cli.console import UNUSABLE, Output, tell
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import FILE, ruleset_option, with_output
from rulekit.engine.check import choose_editions, load_vessel
from rulekit.engine.warnings import input_warnings
from rulekit.facts.ship import ship_of
from rulekit.files.document import read_document
from rulekit.files.validation import FORMAT
from rulekit.problems import InputError, Problem, Problems
from rulekit.report.json_report import problem_record, serialise
from rulekit.report.phrases import counted
from rulekit.report.schemas import report_schema
from rulekit.rules.ruleset import Ruleset


@click.command()
@click.argument("files", nargs=-1, required=True, type=FILE, metavar="FILE...")
@ruleset_option(required=False)
@with_output
def validate(files: tuple[Path, ...], names: tuple[str, ...], output: Output) -> int:
    """Read vessel files and report their problems, without checking any rule.

    With --ruleset, the fields that it declares are validated too. A JSON report is validated
    against its schema.
    """
    rulesets = load_rulesets(names, output)
    output.protect(path for path in files if path.exists())
    page, records = output.page(), []
    for path in files:
        problems, warnings = [], []
        try:
            warnings = _read(path, rulesets, output)
        except InputError as error:
            tell(str(error))
            problems = list(error.problems)
        output.warn(warnings)
        state = counted(len(problems), "problem") if problems else "valid"
        page.add(
            f"{path}: {state}" + f", with {counted(len(warnings), 'warning')}" * bool(warnings)
        )
        records.append(
            {
                "file": str(path),
                "valid": not problems,
                "problems": [*map(problem_record, problems)],
                "warnings": [*map(problem_record, warnings)],
            }
        )
    is_valid = all(record["valid"] for record in records)
    output.write(
        serialise({"format": FORMAT, "valid": is_valid, "files": records})
        if output.is_json
        else page
    )
    return 0 if is_valid else UNUSABLE


def _read(path: Path, rulesets: list[Ruleset], output: Output) -> list[Problem]:
    if path.suffix.casefold() == ".json" and _check_report(path):
        return []
    vessel = load_vessel(path, rulesets)
    if {"id", "edition"} <= vessel.records.keys.keys():
        raise InputError(Problem("this is a ruleset", "use `rulekit rules lint`", str(path)))
    if {"generator", "seal"} <= vessel.records.keys.keys():  # YAML forgives what JSON does not
        read_report(path)
    if vessel.model.hull and vessel.model.hull.file:
        _ = ship_of(vessel).hull
    output.protect(document.path for document in vessel.documents())
    return list(
        input_warnings(vessel, [each.edition for each in choose_editions(vessel, rulesets)])
    )


def _check_report(path: Path) -> bool:
    """False if it is no report: a vessel may be written in JSON too."""
    from jsonschema import Draft202012Validator

    document = read_document(path)
    try:
        report = json.loads(document.text)
    except (ValueError, RecursionError):
        return False
    refuse_newer(report, path)
    if not isinstance(report, dict) or not {"steps", "reports", "results"} & report.keys():
        return False
    Problems(
        document.problem(
            f"{error.json_path}: {error.message[:200]}",
            "write the report again with `rulekit check`",
        )
        for error in Draft202012Validator(report_schema()).iter_errors(report)
    ).raise_any()
    return True
