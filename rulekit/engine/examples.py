"""Runs a ruleset's worked examples, and finds the rules and branches that have none."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from rulekit.engine import status
from rulekit.engine.example_vessel import read_given, vessel_for
from rulekit.engine.outcome import Outcome, frame_of
from rulekit.engine.results import Result
from rulekit.engine.steps import Step, in_order
from rulekit.engine.tracer import Tracer
from rulekit.facts.column import MISSING
from rulekit.facts.tables import Facts
from rulekit.files.nodes import Located, Mapping, Node, Scalar, Sequence
from rulekit.files.validation import validate
from rulekit.formula.frames import Frame, Run
from rulekit.formula.lookups import Lookup
from rulekit.formula.references import Definition, walk
from rulekit.problems import InputError, Problem, Problems, Refusal, quoted, suggest
from rulekit.rules.edition import Edition
from rulekit.rules.model import ExampleSpec, keys_at
from rulekit.rules.rule import Rule, binder_for, variables_of
from rulekit.rules.symbols import Namespace, Symbol
from rulekit.units.display import show_quantity
from rulekit.units.quantities import read_quantity
from rulekit.units.registry import NO_UNIT, Unit
from rulekit.vessel.fields import Field

TOLERANCE = 1e-3


class Tested(NamedTuple):
    examples: int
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
    return Tested(tester.count, tester.failures, list(tester.gaps()))


class _Tester:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.count = 0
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
                    self._run(
                        owner,
                        validate(ExampleSpec, node, None, partial(keys_at, ExampleSpec)),
                        node,
                    )

    def _is_outdated(self, owner: Rule | Symbol, example: Node) -> bool:
        """An inherited example does not hold for formulas that a later edition has changed."""
        layer_of = self.edition.layers.layer_of
        if layer_of[example.document] == max(layer_of.values()):
            return False
        places: list[Located] = [owner.spec.id if isinstance(owner, Rule) else owner.node]
        for node in walk(owner.roots if isinstance(owner, Rule) else owner.definitions):
            if isinstance(node, Definition) and isinstance(node.key, Symbol):
                places.append(node.key.node)
            elif isinstance(node, Lookup):
                places.append(self.edition.table_nodes[node.table.name])
        return any(layer_of[place.document] > layer_of[example.document] for place in places)

    def _run(self, owner: Rule | Symbol, example: ExampleSpec, node: Mapping) -> None:
        edition, is_safer = self.edition, bool(example.safer)
        if isinstance(owner, Rule):
            rule = edition.rule(owner.spec.id.text, is_safer)
            name, names, variables = rule.id, rule.names, rule.variables
        else:
            rule, name = None, owner.name
            names = Namespace(edition.context, owner.siblings, is_safer)
            variables = variables_of(example.for_each, edition.schema) or edition.homes(owner)[0]
            if example.status:
                raise node.error("a symbol has no status", "write `expect: {name: out-of-scope}`")
        given = example.given or Mapping().at(node)
        fields = Mapping({k: v for k, v in given.items() if not names.find(k)}).at(given)
        run = Run(Facts(vessel_for(fields, variables, edition.schema), edition.schema))
        run.givens = givens = {
            symbol: read_given(symbol.definitions[0], value, run.facts.words)
            for key, value in given.items()
            if (symbol := names.find(key))
        }
        binder = binder_for(names, variables)
        expected = {key: binder.symbol(key, binder.members) for key in example.expect or ()}
        nodes = rule.roots if rule else filter(None, expected.values())
        tracer, frame = Tracer(run.facts), frame_of(run, variables, nodes)
        result, row = None, 0
        if rule:
            result = self._result(rule, run, frame, tracer)
            row = result.outcome.row(0)
            if example.status and result.status != example.status:
                why = "; ".join(filter(None, [", ".join(result.missing), result.reason]))
                message = f"{name}: expected {example.status}, but the result is {result.status}"
                self.failures.append(node["status"].problem(message, why))
            if result.status != "not-applicable" and (
                result.status != "missing-data" or example.expect
            ):
                self.rules_tested.add(name)
        roots = list(result.roots) if result else []
        for key, written in (example.expect or {}).items():
            if result and key in ("actual", "required", "utilisation") and not names.find(key):
                step = _figure(result, key)
            else:
                if (use := expected[key]) is None:
                    raise written.error(
                        f"unknown symbol {quoted(key)}", suggest(key, names.known())
                    )
                roots.append(step := tracer.roots(use, frame, row)[-1])
            if found := _mismatch(step, written, example.tolerance):
                message = f"{name}: {key} is {found}"
                self.failures.append(written.problem(message, "correct the formula or the example"))
        self.count += 1
        for step in in_order(roots):
            if step.key not in givens and not step.flags & MISSING and not step.source:
                self.branches.add(
                    (step.key, bool(step.doubt), step.branch.number if step.branch else 0)
                )

    def _result(self, rule: Rule, run: Run, frame: Frame, tracer: Tracer) -> Result:
        """An example need not give what only a scope asks for."""
        guards = [guard for guard in rule.guards if not frame.value(guard).flags_at(0) & MISSING]
        return Result(self.edition, tracer, Outcome(rule, run, guards=guards), 0)

    def gaps(self) -> Iterator[Problem]:
        for rule in self.edition.rules:
            if not rule.spec.survey and rule.id not in self.rules_tested:
                yield rule.spec.id.problem(
                    f"the rule {rule.id} has no example", "add one under `examples`"
                )
        for symbol in self.edition.symbols:
            for is_doubt, form in ((False, symbol.spec), (True, symbol.spec.doubt)):
                name = f"the doubt on {symbol.name}" if is_doubt else symbol.name
                remedy = "add one that reaches it" + ", with `safer: true`" * is_doubt
                for number, case in enumerate((form and form.cases) or (), 1):
                    if (symbol, is_doubt, number) not in self.branches:
                        place = case.when or case.formula or symbol.node
                        yield place.problem(f"case {number} of {name} has no example", remedy)
                if is_doubt and form and form.formula and (symbol, True, 0) not in self.branches:
                    yield form.formula.problem(f"{name} has no example", remedy)


def _figure(result: Result, key: str) -> Step:
    figures = result.governing
    step = Step(key, (), figures and getattr(figures, key), 0)
    step.unit = figures.unit if figures and key != "utilisation" else NO_UNIT
    return step


def _mismatch(step: Step, written: Node, tolerance: float | None) -> str:
    """What the step's value is, if that is not what is written."""
    if not isinstance(written, Scalar):
        raise written.error("an expected value is a single value", "write it with its unit")
    if step.value is None or written.text in status.UNSETTLED:
        state = status.STATUSES[int(status.of_flags(step.flags))] if step.flags else step.value
        causes = [c for used in in_order([step], True) for c in used.missing + used.reasons]
        return "" if state == written.text else f"{state} ({'; '.join(causes)})".removesuffix(" ()")
    try:
        return "" if _matches(step.value, step.unit, written.text, tolerance) else _shown(step)
    except Refusal as refusal:
        raise InputError(
            written.problem(f"{step.symbol} {refusal.cause}", refusal.remedy)
        ) from None


def _matches(value: Any, unit: Unit, text: str, tolerance: float | None) -> bool:
    if isinstance(value, bool):
        return bool(Field("boolean").read_text(text) == value)
    if not isinstance(value, float):
        return str(value) == text
    expected = read_quantity(text, unit) / unit.factor
    return bool(np.isclose(value, expected, TOLERANCE if tolerance is None else tolerance, 1e-12))


def _shown(step: Step) -> str:
    return (
        show_quantity(step.value, step.unit, 6)
        if isinstance(step.value, float)
        else str(step.value)
    )
