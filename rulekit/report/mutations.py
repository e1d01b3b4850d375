"""What a mutation run found, as text and as JSON."""

from math import floor

from rulekit.engine.mutation import Mutated, Tally
from rulekit.report.figures import Record
from rulekit.report.json_report import problem_record
from rulekit.report.page import Page
from rulekit.rules.edition import Edition


def _tallies(mutated: Mutated) -> dict[str, Tally]:
    return {"formulas": mutated.formulas, "tables": mutated.cells}


def mutations_record(mutated: Mutated) -> Record:
    return {
        name: {"caught": tally.caught, "missed": [*map(problem_record, tally.missed)]}
        for name, tally in _tallies(mutated).items()
    }


def add_mutations(page: Page, edition: Edition, mutated: Mutated) -> None:
    page.lines += [str(problem) for each in _tallies(mutated).values() for problem in each.missed]
    for name, tally in _tallies(mutated).items():
        if tally.count:
            share = floor(1000 * tally.caught / tally.count) / 10
            caught = f"{tally.caught:,} of {tally.count:,}"
            page.add(f"{edition.label}: {caught} changes to {name} caught, {share:g} %")
