"""Loads a command's rulesets, reporting the faults of all of them at once."""

from collections.abc import Sequence

from rulekit.cli.console import Output
from rulekit.problems import Problems
from rulekit.rules.ruleset import Ruleset


def load_rulesets(names: Sequence[str], output: Output) -> list[Ruleset]:
    problems, rulesets = Problems(), []
    for name in names:
        with problems.gathering():
            rulesets.append(Ruleset(name, is_lean=True))
    problems.raise_any()
    output.protect(document.path for each in rulesets for document in each.newest.documents)
    return rulesets
