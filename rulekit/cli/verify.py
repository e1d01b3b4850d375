from pathlib import Path

import click

from rulekit.audit.proof import Proof, prove
from rulekit.audit.rerun import hold_against_files
from rulekit.audit.stored import read_report, reports_in
from rulekit.cli.console import EXIT_STATUS, Output
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import FILE, ruleset_option, with_output
from rulekit.engine.status import worst_verdict
from rulekit.files.document import read_document
from rulekit.files.validation import FORMAT
from rulekit.report.figures import Record
from rulekit.report.json_report import serialise
from rulekit.report.page import Page
from rulekit.report.phrases import counted

_MOST_FAULTS = 30


@click.command()
@click.argument("path", type=FILE, metavar="REPORT")
@click.argument("vessels", nargs=-1, type=FILE, metavar="[VESSEL]...")
@ruleset_option(required=False)
@click.option("--record-only", is_flag=True, help="Do not look for the files.")
@with_output
def verify(
    path: Path, vessels: tuple[Path, ...], names: tuple[str, ...], record_only: bool, output: Output
) -> int:
    """Work a JSON report out again, and prove that it belongs to its files.

    Without VESSEL, it is looked for beside the report and in this folder.
    """
    output.protect(each for each in (path, *vessels) if each.exists())
    record, given = read_report(path), load_rulesets(names, output)
    reports, page, found = reports_in(record), output.page(), []
    if vessels and (record_only or len(vessels) != len(reports)):
        raise click.UsageError(f"give {counted(len(reports) * (not record_only), 'vessel')}")
    for number, report in enumerate(reports):
        proof = prove(report)
        vessel = read_document(vessels[number]).path if vessels else None
        if not record_only:
            with proof.reading("the report"):
                hold_against_files(report, vessel, given, [path.parent, Path()], proof)
        _add_proof(page, report, proof)
        found.append(proof)
    if "reports" in record:
        verdicts = [each.get("verdict") for each in reports]
        if (verdict := worst_verdict(verdicts, bool(record.get("refused")))) != record["verdict"]:
            found.append(Proof([("the fleet", f"its reports make its verdict {verdict}")]))
            page.heading(f"NOT VERIFIED  the fleet: {found[-1].faults[0][1]}")
    is_sound = not any(proof.faults for proof in found)
    summary = {"format": FORMAT, "verified": is_sound, "reports": [*map(_record, found)]}
    output.write(serialise(summary) if output.is_json else page)
    if not is_sound:
        return EXIT_STATUS["fail"]
    return EXIT_STATUS["incomplete"] if vessels and not all(p.is_rerun for p in found) else 0


def _record(proof: Proof) -> Record:
    return {
        "faults": [{"where": where, "what": what} for where, what in proof.faults],
        "steps": dict(proof.steps),
        "files": proof.files,
        "rerun": proof.is_rerun,
        "notes": proof.notes,
    }


def _add_proof(page: Page, report: Record, proof: Proof) -> None:
    page.gap()
    word, style = ("NOT VERIFIED", "red") if proof.faults else ("VERIFIED", "green")
    verdict = f", whose verdict is {report['verdict']}" if "verdict" in report else ""
    page.add(f"{word}  the report on {report.get('vessel')}{verdict}", style=style)
    for where, what in proof.faults[:_MOST_FAULTS]:
        page.add(f"{where}: {what}", 2, 4)
    if len(proof.faults) > _MOST_FAULTS:
        page.add(f"... and {len(proof.faults) - _MOST_FAULTS:,} more; JSON lists them", 2)
    steps = proof.steps
    page.add(
        f"From its record: {counted(steps['formula'], 'formula')},"
        f" {counted(len(report.get('results', ())), 'result')} and"
        f" {counted(len(report['values']), 'value')} worked out again."
    )
    if proof.files is not None:
        page.add(f"Fingerprints compared: {counted(proof.files, 'input file')}.")
    if proof.is_rerun:
        page.add("The rulesets' fingerprints were compared, and the whole check was run again.")
    else:
        page.add(
            f"Not run again: {counted(steps['input'], 'input')} and"
            f" {counted(steps['derived'], 'derived value')} are taken as recorded."
            + " Give the vessel file to prove them."
            * (proof.files is None)
        )
    for note in proof.notes:
        page.add(note)
