"""A rule, bound to its lists and ready to evaluate."""

from collections.abc import Iterator
from functools import cached_property, partial, reduce
from typing import NamedTuple

import numpy as np

from rulekit.facts.column import OUT_OF_SCOPE
from rulekit.files.nodes import Mapping, Node, Scalar
from rulekit.formula import nodes, tree
from rulekit.formula.aggregates import Aggregate
from rulekit.formula.binder import Binder
from rulekit.formula.logic import Compare, Guard, Guarded, Junction
from rulekit.formula.nodes import Constant, Refused, scaled
from rulekit.formula.parser import parse
from rulekit.formula.references import Definition, Variable, Wording
from rulekit.formula.tree import Syntax
from rulekit.formula.types import TRUTH
from rulekit.problems import Problems, Refusal, quoted, suggest
from rulekit.rules.faults import read_formula
from rulekit.rules.model import SAFER_SUFFIX, LimitSpec, RuleSpec
from rulekit.rules.symbols import Namespace, guard
from rulekit.units.numbers import split_number, tidy
from rulekit.units.quantities import read_quantity
from rulekit.vessel.schema import Schema

_FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}

Variables = tuple[tuple[str, str], ...]


class Limit(NamedTuple):
    """`figures` is what the rule asks; `judged` is the same, eased by any tolerance."""

    title: str
    when: Definition | None
    holds: Definition
    figures: Compare | None = None
    judged: Compare | None = None


class Expected(NamedTuple):
    what: str
    when: Definition | None
    matching: Definition | None


def variables_of(for_each: Node | None, schema: Schema) -> Variables:
    if for_each is None:
        return ()
    named = for_each if isinstance(for_each, Mapping) else {"item": for_each}
    fields = schema.kinds[""]
    variables = []
    for name, node in named.items():
        if not isinstance(node, Scalar):
            remedy = "write `for_each: {section: sections, condition: conditions}`"
            raise node.error("for_each is a list's name, or a name for each of several", remedy)
        if node.text not in fields or fields[node.text].type != "list":
            raise node.error(
                f"unknown list {quoted(node.text)}", suggest(node.text, schema.lists())
            )
        variables.append((name, node.text))
    return tuple(variables)


def binder_for(names: Namespace, variables: Variables) -> Binder:
    members = {name: Variable(name, kind) for name, kind in variables}
    if variables:
        members.setdefault("item", members[variables[0][0]])
    return Binder(names, members)


def condition(binder: Binder, written: Scalar, name: str = "when", clause: str = "") -> Definition:
    def bind(syntax: Syntax) -> Definition:
        return Definition(name, binder.truth(syntax), Wording(syntax, clause=clause))

    return read_formula(written, bind)


class Rule:
    def __init__(
        self,
        spec: RuleSpec,
        names: Namespace,
        chapter: str,
        guards: list[nodes.Node],
        confidence: str,
        is_deferred: bool = False,
    ) -> None:
        """A deferred rule binds what it requires only once it is found to apply."""
        self.spec, self.names, self.chapter = spec, names, chapter
        self.id = spec.id.text + SAFER_SUFFIX * names.is_safer
        self.clause = spec.clause or ""
        self.title = (spec.title or spec.id.text) + ", by the safer reading" * names.is_safer
        self.confidence = "unconfirmed" if names.is_safer else spec.confidence or confidence
        self.is_advisory = bool(spec.advisory) or names.is_safer
        self.variables = variables_of(spec.for_each, names.schema)
        self.binder = binder_for(names, self.variables)
        self.when: Definition | None = None
        self.precondition: Definition | None = None  # the part of `when` that needs no member
        self._outer_guards = guards
        self.expected: list[Expected] = []
        problems = Problems()
        with problems.gathering():
            self._bind_conditions()
        for part in () if is_deferred else ("guards", "limits"):
            with problems.gathering():
                getattr(self, part)
        problems.raise_any()

    @cached_property
    def guards(self) -> list[nodes.Node]:
        problems, guards = Problems(), list(self._outer_guards)
        for scope in self.spec.scope or ():
            with problems.gathering():
                guards.append(guard(self.binder, scope))
        problems.raise_any()
        return guards

    @cached_property
    def limits(self) -> list[Limit]:
        spec, problems, limits = self.spec, Problems(), []
        for limit in spec.require or ():
            with problems.gathering():
                limits += self._limits(limit)
        problems.raise_any()
        if spec.tolerance and not any(limit.figures for limit in limits):
            raise spec.tolerance.error("a tolerance needs a comparison of numbers", "remove it")
        if spec.out_of_scope:
            refused = Refused(TRUTH, OUT_OF_SCOPE, spec.out_of_scope)
            holds = Definition("require", refused, Wording(clause=self.clause))
            limits.append(Limit("", None, holds))
        return limits

    @property
    def conditions(self) -> list[nodes.Node]:
        """The formulas that say where it applies."""
        expected = (node for entry in self.expected for node in (entry.when, entry.matching))
        return [node for node in (self.when, *expected) if node]

    @property
    def roots(self) -> list[nodes.Node]:
        """Every formula of the rule."""
        limits = (node for limit in self.limits for node in (limit.when, limit.holds) if node)
        return [*self.conditions, *self.guards, *limits]

    def _bind_conditions(self) -> None:
        spec = self.spec
        if spec.when:
            self.when = condition(self.binder, spec.when, clause=self.clause)
            parts = _conjuncts(self.when.body, parse(spec.when.text))
            if general := [(node, syntax) for node, syntax in parts if not node.free]:
                body = Junction("and", (node for node, _ in general))
                syntax = reduce(partial(tree.Binary, "and"), (syntax for _, syntax in general))
                self.precondition = Definition("when", body, Wording(syntax, clause=self.clause))
        for entry in spec.must_describe or ():
            if not self.variables:
                raise spec.id.error("must_describe needs a list", "give the rule a `for_each`")
            when = entry.when and condition(binder_for(self.names, ()), entry.when, "must_describe")
            matching = entry.matching and condition(self.binder, entry.matching, "must_describe")
            self.expected.append(Expected(entry.what, when, matching))

    def _limits(self, spec: LimitSpec) -> list[Limit]:
        when = spec.when and condition(self.binder, spec.when, "limit")
        return read_formula(
            spec.require,
            lambda whole: [self._limit(part, spec.title or "", when) for part in _parts(whole)],
        )

    def _limit(self, syntax: Syntax, title: str, when: Definition | None) -> Limit:
        judged = node = self.binder.truth(syntax, "a requirement is")
        is_numeric = isinstance(node, Compare) and node.left.type.name == "number"
        if self.spec.tolerance and isinstance(node, Compare) and is_numeric:
            syntax = _eased(node, _margin(self.spec.tolerance, node))
            judged = self.binder.truth(syntax)
        holds = Definition("require", judged, Wording(syntax, title, self.clause))
        if isinstance(node, Compare) and isinstance(judged, Compare) and is_numeric:
            return Limit(title, when, holds, node, judged)
        return Limit(title, when, holds)

    def required_value(self, kind: str | None) -> Definition:
        """What `required("id", member)` gives: the most that the rule asks anywhere along it."""
        if len(self.variables) > 1 or (self.variables[0][1] if self.variables else None) != kind:
            lists = " and ".join(list for _, list in self.variables) or "no list"
            raise Refusal(f"the rule {self.id} runs over {lists}", "give one member of its list")
        figures = self.limits[0].figures if len(self.limits) == 1 else None
        if figures is None:
            raise Refusal(
                f"the rule {self.id} has no single required value", "use one of its symbols"
            )
        conditions = [node for node in (self.when, self.limits[0].when) if node]
        applies = Junction("and", conditions) if conditions else Constant(np.True_, TRUTH)
        value: nodes.Node = Guarded(scaled(figures.right, figures.factor), self.guards)
        elsewhere = f"the rule {self.id} does not apply"
        if kind is None:
            value = Guarded(value, [Guard(applies, elsewhere)])
        else:
            worst = "min" if figures.relation in ("<", "<=") else "max"
            member = Variable("member", kind)
            value = Aggregate(
                worst, self.variables[0][0], member, applies, value, value.type, elsewhere
            )
        wording = Wording(figures.sides[1], self.title, self.clause, self.confidence)
        return Definition(f'required("{self.spec.id.text}")', value, wording, figures.shown_unit)


def _conjuncts(node: nodes.Node, syntax: Syntax) -> Iterator[tuple[nodes.Node, Syntax]]:
    if isinstance(syntax, tree.Binary) and syntax.operator == "and":
        yield from _conjuncts(node.children[0], syntax.left)
        yield from _conjuncts(node.children[1], syntax.right)
    else:
        yield node, syntax


def _parts(syntax: Syntax) -> Iterator[Syntax]:
    """`a and b` is two limits, and so is `low <= fitted <= high`."""
    if isinstance(syntax, tree.Binary) and syntax.operator == "and":
        yield from _parts(syntax.left)
        yield from _parts(syntax.right)
    elif isinstance(syntax, tree.Comparison) and len(syntax.relations) == 2:
        low, fitted, high = syntax.operands
        for relation, bound in ((_FLIPPED[syntax.relations[0]], low), (syntax.relations[1], high)):
            yield tree.Comparison((relation,), (fitted, bound)).spanning(syntax.start, syntax.end)
    else:
        yield syntax


def _margin(written: Scalar, node: Compare) -> Syntax:
    try:
        amount, unit = split_number(tidy(written.text))
        if amount < 0:
            raise Refusal("cannot be negative", "remove the sign")
        if unit == "%":
            return tree.Binary("*", tree.Number(amount, "%"), tree.Call("abs", node.sides[1:]))
        unit_shown = node.shown_unit
        amount = read_quantity(written.text, unit_shown) / unit_shown.factor
        return tree.Number(float(f"{amount:.15g}"), unit_shown.text)
    except Refusal as refusal:
        raise written.error(
            f"the tolerance {refusal.cause}", refusal.remedy or "write 0.5 mm or 2 %"
        ) from None


def _eased(node: Compare, margin: Syntax) -> Syntax:
    relation, (fitted, required) = node.relation, node.sides
    if relation in ("==", "!="):
        gap = tree.Call("abs", (tree.Binary("-", fitted, required),))
        return tree.Comparison(("<=" if relation == "==" else ">",), (gap, margin))
    sign = "-" if relation.startswith(">") else "+"
    return tree.Comparison((relation,), (fitted, tree.Binary(sign, required, margin)))
