from collections.abc import Sequence

import click

from rulekit.cli.console import EXIT_STATUS, UNUSABLE, Output, tell
from rulekit.cli.options import with_formats, with_output
from rulekit.engine.examples import run_examples
from rulekit.engine.mutation import Mutated, run_mutations
from rulekit.files.validation import FORMAT
from rulekit.problems import InputError, Problem, Problems, quoted, suggest
from rulekit.report.json_report import problem_record, serialise
from rulekit.report.mutations import add_mutations, mutations_record
from rulekit.report.phrases import counted
from rulekit.report.rulebook import add_rulebook, add_summary, rule_record, summary
from rulekit.report.starter_ruleset import starter_ruleset
from rulekit.rules.edition import Edition
from rulekit.rules.library import available
from rulekit.rules.ruleset import Ruleset


@click.group()
def rules() -> None:
    """List, read, lint, test and start rulesets."""


def _editions(names: Sequence[str], problems: Problems, output: Output) -> list[Edition]:
    editions = []
    for name in names or available():
        with problems.gathering():
            editions += Ruleset(name).all_editions()
    output.protect(document.path for edition in editions for document in edition.documents)
    return editions


@rules.command("list")
@with_formats("markdown")
def list_rulesets(output: Output) -> int:
    """List the rulesets that --ruleset knows by id."""
    problems, page = Problems(), output.page()
    editions = _editions((), problems, output)
    output.warn(problems)
    if output.format == "markdown":
        from rulekit.report.catalogue import catalogue

        output.write_document(catalogue(editions))
        return 0
    for edition in editions:
        add_summary(page, edition)
    record = {"format": FORMAT, "rulesets": [summary(edition) for edition in editions]}
    output.write(serialise(record) if output.is_json else page)
    return 0


@rules.command()
@click.argument("ruleset")
@click.argument("rule", required=False)
@with_formats("html")
def show(ruleset: str, rule: str | None, output: Output) -> int:
    """Show a ruleset's rules and formulas, or those of one rule."""
    edition, page = Ruleset(ruleset).newest, output.page()
    output.protect(document.path for document in edition.documents)
    only = [each for each in edition.rules if rule in (each.id, each.clause)] if rule else []
    if rule and not only:
        remedy = suggest(rule, (each.id for each in edition.rules), "leave it out to list them all")
        raise InputError(Problem(f"{edition.id} has no rule {quoted(rule)}", remedy))
    if output.format == "html":
        from rulekit.report.web.rulebook import html_rulebook

        output.write_document(html_rulebook(edition, only))
        return 0
    add_rulebook(page, edition, only)
    records = [rule_record(edition, each) for each in only or edition.rules]
    output.write(
        serialise({"format": FORMAT, **summary(edition), "rules": records})
        if output.is_json
        else page
    )
    return 0


@rules.command()
@click.argument("rulesets", nargs=-1, metavar="[RULESET]...")
@with_output
def lint(rulesets: tuple[str, ...], output: Output) -> int:
    """Check keys, names, dimensions, cycles and tables. Default: every known ruleset."""
    problems, page = Problems(), output.page()
    for edition in _editions(rulesets, problems, output):
        with problems.gathering():
            run_examples(edition)  # for the faults in how they are written
            page.add(f"{edition.label}: no problems in {counted(len(edition.rules), 'rule')}")
    error = InputError(*problems)
    if problems:
        tell(str(error))
        page.add(counted(len(error.problems), "problem"))
    record = {"format": FORMAT, "problems": [problem_record(problem) for problem in error.problems]}
    output.write(serialise(record) if output.is_json else page)
    return UNUSABLE if problems else 0


@rules.command()
@click.argument("rulesets", nargs=-1, metavar="[RULESET]...")
@click.option("--strict", is_flag=True, help="Exit 3 if a rule or branch has no example.")
@click.option("--mutate", is_flag=True, help="Change each number, and see what the examples miss.")
@click.option(
    "--in", "part", default="", metavar="TEXT", help="Mutate only files with this in their name."
)
@with_output
def test(rulesets: tuple[str, ...], strict: bool, mutate: bool, part: str, output: Output) -> int:
    """Run the worked examples, and name what has none. Default: every known ruleset."""
    problems, page, tested = Problems(), output.page(), {}
    for edition in _editions(rulesets, problems, output):
        with problems.gathering():
            tested[edition] = run_examples(edition)
    problems.raise_any()
    mutated: dict[Edition, Mutated] = {}
    for edition, (examples, failures, gaps) in tested.items():
        page.lines += [line for problem in (*failures, *gaps) for line in str(problem).split("\n")]
        page.add(
            f"{edition.label}: {counted(len(examples), 'example')},"
            f" {counted(len(failures), 'failure')}, {counted(len(gaps), 'gap')}"
        )
        if mutate and not failures:
            mutated[edition] = run_mutations(edition, examples, part)
            add_mutations(page, edition, mutated[edition])
    records = [
        {
            "id": edition.id,
            "edition": edition.edition,
            "examples": len(examples),
            "failures": [problem_record(problem) for problem in failures],
            "gaps": [problem_record(problem) for problem in gaps],
        }
        | ({"mutations": mutations_record(mutated[edition])} if edition in mutated else {})
        for edition, (examples, failures, gaps) in tested.items()
    ]
    output.write(serialise({"format": FORMAT, "rulesets": records}) if output.is_json else page)
    if any(each.failures for each in tested.values()):
        return EXIT_STATUS["fail"]
    has_gaps = strict and any(each.gaps for each in tested.values())
    is_weak = not all(each.is_enough for each in mutated.values())
    return EXIT_STATUS["incomplete"] if has_gaps or is_weak else 0


@rules.command()
@click.argument("name", metavar="ID")
@with_output
def new(name: str, output: Output) -> int:
    """Write a small working ruleset to start from. No file is ever overwritten."""
    output.write_new(starter_ruleset(name))
    return 0
