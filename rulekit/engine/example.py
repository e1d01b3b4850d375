"""One worked example of a rule or symbol."""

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
from rulekit.files.nodes import Mapping, Node, Scalar
from rulekit.files.validation import validate
from rulekit.formula.frames import Frame, Run
from rulekit.problems import InputError, Problem, Refusal, quoted, suggest
from rulekit.rules.edition import Edition
from rulekit.rules.model import ExampleSpec, keys_at
from rulekit.rules.rule import Rule, binder_for, variables_of
from rulekit.rules.symbols import Namespace, Symbol
from rulekit.units.display import show_quantity
from rulekit.units.quantities import read_quantity
from rulekit.units.registry import NO_UNIT, Unit
from rulekit.vessel.fields import Field

TOLERANCE = 1e-3

_COMPUTED = "computed"  # a value alone also matches outside its scope
_OF_A_RULE = ("actual", "required", "utilisation", "undescribed")


class Trial(NamedTuple):
    failures: list[Problem]
    result: Result | None
    steps: list[Step]  # of the symbols that it expects
    run: Run


class Example:
    """It is read once, and can be run again after the ruleset's formulas have changed."""

    def __init__(self, edition: Edition, owner: Rule | Symbol, node: Mapping) -> None:
        self.edition, self.owner, self.node = edition, owner, node
        self.spec = spec = validate(ExampleSpec, node, None, partial(keys_at, ExampleSpec))
        if isinstance(owner, Rule):
            local, self.variables = owner.names.local, owner.variables
        else:
            local = owner.siblings
            self.variables = variables_of(spec.for_each, edition.schema) or edition.homes(owner)[0]
            if spec.status:
                raise node.error("a symbol has no status", "write `expect: {name: out-of-scope}`")
        self.names = names = Namespace(edition.context, local, bool(spec.safer))
        given = spec.given or Mapping().at(node)
        fields = Mapping({k: v for k, v in given.items() if not names.find(k)}).at(given)
        self.facts = Facts(vessel_for(fields, self.variables, edition.schema), edition.schema)
        self.givens = {
            symbol: read_given(symbol.definitions[0], value, self.facts.words)
            for key, value in given.items()
            if (symbol := names.find(key))
        }

    def run(self) -> Trial:
        spec, names, owner, failures = self.spec, self.names, self.owner, []
        rule = None
        if isinstance(owner, Rule):
            rule = self.edition.rule(owner.spec.id.text.strip(), names.is_safer)
        name = rule.id if rule else getattr(owner, "name", "")
        run, binder = Run(self.facts, self.givens), binder_for(names, self.variables)
        expected = {key: binder.symbol(key, binder.members) for key in spec.expect or ()}
        nodes = rule.roots if rule else filter(None, expected.values())
        tracer, frame = Tracer(run.facts), frame_of(run, self.variables, nodes)
        result, row, steps = None, 0, []
        if rule:
            result = self._result(rule, run, frame, tracer)
            row = result.outcome.row(0)
            if spec.status and result.status != spec.status:
                why = "; ".join(filter(None, [", ".join(result.missing), result.reason]))
                message = f"{name}: expected {spec.status}, but the result is {result.status}"
                failures.append(self.node["status"].problem(message, why))
        for key, written in (spec.expect or {}).items():
            if result and key in _OF_A_RULE and not names.find(key):
                step = _figure(result, key)
            elif (use := expected[key]) is None:
                raise written.error(f"unknown symbol {quoted(key)}", suggest(key, names.known()))
            else:
                steps.append(step := tracer.roots(use, frame, row)[-1])
            if found := _mismatch(step, written, spec.tolerance):
                message = f"{name}: {key} is {found}"
                failures.append(written.problem(message, "correct the formula or the example"))
        return Trial(failures, result, steps, run)

    def _result(self, rule: Rule, run: Run, frame: Frame, tracer: Tracer) -> Result:
        """An example need not give what only a scope asks for."""
        guards = [guard for guard in rule.guards if not frame.value(guard).flags_at(0) & MISSING]
        return Result(self.edition, tracer, Outcome(rule, run, guards=guards), 0)


def _figure(result: Result, key: str) -> Step:
    if key == "undescribed":
        gaps = result.outcome.gaps
        return Step(key, (), float(sum(gap.status == status.MISSING_DATA for gap in gaps)), 0)
    figures = result.governing
    step = Step(key, (), figures and getattr(figures, key), 0)
    step.unit = figures.unit if figures and key != "utilisation" else NO_UNIT
    return step


def _mismatch(step: Step, written: Node, tolerance: float | None) -> str:
    """What the step's value is, if that is not what is written."""
    if not isinstance(written, Scalar):
        raise written.error("an expected value is a single value", "write it with its unit")
    if written.text == _COMPUTED and step.value is not None and not step.flags:
        return ""
    if step.value is None or written.text in (*status.UNSETTLED, _COMPUTED):
        state = step.flagged_as if step.flags else step.value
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
