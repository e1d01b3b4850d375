"""Runs a ruleset's worked examples, and finds the rules and branches that have none."""

from collections.abc import Iterator
from typing import NamedTuple

from rulekit.engine.example import Example
from rulekit.engine.steps import in_order
from rulekit.facts.column import MISSING
from rulekit.files.nodes import Located, Mapping, Node, Sequence
from rulekit.formula.lookups import Lookup
from rulekit.formula.references import Definition, walk
from rulekit.problems import Problem, Problems
from rulekit.rules.edition import Edition
from rulekit.rules.rule import Rule
from rulekit.rules.symbols import Symbol
from rulekit.rules.totals import wrong_totals


class Tested(NamedTuple):
    examples: list[Example]
    failures: list[Problem]
    gaps: list[Problem]


def run_examples(edition: Edition) -> Tested:
    """A malformed example raises an `InputError`; one that gives other figures is a failure."""
    tester = _Tester(edition)
    for rule in edition.rules:
        tester.run_all(rule, rule.spec.examples)
    for symbol in edition.symbols:
        tester.run_all(symbol, symbol.spec.examples)
    tester.malformed.raise_any()
    for name, table in edition.tables.items():
        tester.failures += wrong_totals(table, edition.table_nodes[name])
    return Tested(tester.examples, tester.failures, list(tester.gaps()))


class _Tester:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.examples: list[Example] = []
        self.failures: list[Problem] = []
        self.malformed = Problems()
        self.rules_tested: set[str] = set()
        self.branches: set[tuple[object, bool, int]] = set()

    def run_all(self, owner: Rule | Symbol, examples: Sequence | None) -> None:
        for node in examples or ():
            with self.malformed.gathering():
                if not isinstance(node, Mapping):
                    raise node.error(
                        "an example is a group of keys", "give it `given` and `expect`"
                    )
                if not self._is_outdated(owner, node):
                    self._run(Example(self.edition, owner, node))

    def _is_outdated(self, owner: Rule | Symbol, example: Node) -> bool:
        """An inherited example does not hold for formulas that a later edition has changed."""
        layer_of = self.edition.layers.layer_of
        if self.edition.layers.is_own(example):
            return False
        places: list[Located] = [owner.spec.id if isinstance(owner, Rule) else owner.node]
        for node in walk(owner.roots if isinstance(owner, Rule) else owner.definitions):
            if isinstance(node, Definition) and isinstance(node.key, Symbol):
                places.append(node.key.node)
            elif isinstance(node, Lookup):
                places.append(self.edition.table_nodes[node.table.name])
        return any(layer_of[place.document] > layer_of[example.document] for place in places)

    def _run(self, example: Example) -> None:
        trial = example.run()
        self.examples.append(example)
        self.failures += trial.failures
        result = trial.result
        idle = ("not-applicable", *["missing-data"] * (not example.spec.expect))
        if result and result.status not in idle:
            self.rules_tested.add(result.rule)
        for step in in_order([*(result.roots if result else ()), *trial.steps]):
            # A case whose whole point is to ask for data is reached by expecting that.
            is_reached = not step.flags & MISSING or (step.branch and step in trial.steps)
            if step.key not in example.givens and is_reached and not step.source:
                self.branches.add(
                    (step.key, bool(step.doubt), step.branch.number if step.branch else 0)
                )

    def gaps(self) -> Iterator[Problem]:
        for rule in self.edition.rules:
            if not rule.spec.survey and rule.id not in self.rules_tested:
                yield rule.spec.id.problem(
                    f"the rule {rule.id} has no example", "add one under `examples`"
                )
        for symbol in self.edition.symbols:
            if self.edition.layers.is_borrowed(symbol.node):
                continue
            for is_doubt, form in ((False, symbol.spec), (True, symbol.spec.doubt)):
                name = f"the doubt on {symbol.name}" if is_doubt else symbol.name
                remedy = "add one that reaches it" + ", with `safer: true`" * is_doubt
                for number, case in enumerate((form and form.cases) or (), 1):
                    if (symbol, is_doubt, number) not in self.branches:
                        place = case.when or case.formula or symbol.node
                        yield place.problem(f"case {number} of {name} has no example", remedy)
                if is_doubt and form and form.formula and (symbol, True, 0) not in self.branches:
                    yield form.formula.problem(f"{name} has no example", remedy)
