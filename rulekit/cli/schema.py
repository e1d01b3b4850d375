import json

import click

from rulekit.cli.console import Output
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import ruleset_option, with_output
from rulekit.report.schemas import report_schema, ruleset_schema, vessel_schema
from rulekit.vessel.schema import union


@click.command()
@click.argument(
    "kind", default="vessel", type=click.Choice(["vessel", "ruleset", "chapter", "report"])
)
@ruleset_option(required=False)
@with_output
def schema(kind: str, names: tuple[str, ...], output: Output) -> int:
    """Write a JSON Schema, for an editor's completion and checks.

    With --ruleset, the vessel's schema includes the fields that it declares.
    """
    if kind == "vessel":
        written = vessel_schema(
            union(ruleset.newest.schema for ruleset in load_rulesets(names, output))
        )
    else:
        written = report_schema() if kind == "report" else ruleset_schema(kind == "chapter")
    output.write(json.dumps(written, indent=2) + "\n")
    return 0
