"""Gives a parsed formula its meaning: resolves names, checks dimensions, and builds the nodes."""

import math
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Protocol

import numpy as np

from rulekit.formula import tree
from rulekit.formula.aggregates import AGGREGATES, OVER_PLACES, Aggregate
from rulekit.formula.functions import FUNCTIONS, TAKE_UNITS
from rulekit.formula.logic import Junction, Not
from rulekit.formula.lookups import RuleTable
from rulekit.formula.nodes import Constant, Node, scaled, shared
from rulekit.formula.operators import arithmetic, compared, negated
from rulekit.formula.printer import show
from rulekit.formula.references import Definition, Read, Use, Variable, Wording
from rulekit.formula.table_calls import table_call
from rulekit.formula.tree import FormulaFault, Syntax, fault
from rulekit.formula.types import NUMBER, TEXT, TRUTH, number
from rulekit.formula.typing_rules import expect, expect_named
from rulekit.problems import Refusal, quoted, suggest
from rulekit.units.registry import PURE, Dimension, Unit, si_unit
from rulekit.units.spelling import read_unit
from rulekit.vessel.schema import Schema, built_in, join

Members = Mapping[str, Node]

_TABLE_FUNCTIONS = ("interpolate", "lookup")


class Names(Protocol):
    """What a ruleset offers to its formulas. `kinds` gives the list of each variable."""

    @property
    def schema(self) -> Schema: ...

    @property
    def tables(self) -> Mapping[str, RuleTable]: ...

    def known(self) -> Iterable[str]: ...

    def symbol(self, name: str, kinds: Mapping[str, str]) -> Definition | None: ...

    def required(self, rule: str, kind: str | None) -> Definition: ...


class Binder:
    """`members` are the rule's variables, which its symbols see; `local` ones they do not."""

    def __init__(self, names: Names, members: Members, local: Members | None = None) -> None:
        self.names = names
        self.members = members
        self.local = local or {}
        self.is_empirical = False
        self._units: dict[Dimension, set[Unit]] = {}
        self._literals: list[tuple[Syntax, Unit]] = []

    def empirical(self, syntax: Syntax, result: Unit) -> Node:
        """Each symbol enters as a bare number in its own unit."""
        self.is_empirical, self._literals = True, []
        self._units = {result.dimension: {result}}
        try:
            node = self.bind(syntax)
        except FormulaFault as slip:
            if "`empirical: true`" in slip.remedy:
                slip.remedy = "here it keeps its units: write an angle as 30 [deg] or x * 1 [rad]"
            raise
        finally:
            self.is_empirical = False
        for literal, unit in self._literals:
            if {u.factor for u in self._units.get(unit.dimension, ())} != {unit.factor}:
                cause = f"in an empirical formula {show(literal)} has no one meaning"
                raise fault(
                    literal, cause, "write the bare number, or make it a symbol with a unit"
                )
        return node

    def physical(self, syntax: Syntax) -> Node:
        was_empirical, self.is_empirical = self.is_empirical, False
        try:
            return self.bind(syntax)
        finally:
            self.is_empirical = was_empirical

    def truth(self, syntax: Syntax, role: str = "a condition is") -> Node:
        return expect(self.bind(syntax), TRUTH, syntax, role)

    def field(self, syntax: tree.Path) -> Node:
        """A path in which a field hides a symbol of the same name."""
        return self._entering(self.path(syntax, fields_first=True), syntax)

    def bind(self, syntax: Syntax) -> Node:
        match syntax:
            case tree.Path():
                return self._entering(self.path(syntax), syntax)
            case tree.Number():
                return self._number(syntax)
            case tree.Binary(operator="and" | "or" as operator, left=left, right=right):
                return Junction(
                    operator, (self.truth(s, f"{operator} needs") for s in (left, right))
                )
            case tree.Binary(left=left, right=right):
                return arithmetic(syntax, self.bind(left), self.bind(right))
            case tree.Call():
                return self._call(syntax)
            case tree.Comparison(relations=relations, operands=operands):
                nodes = [self.bind(operand) for operand in operands]
                nodes[1:-1] = map(shared, nodes[1:-1])
                sides = pairwise(zip(nodes, operands, strict=True))
                links = [
                    compared(left, relation, right, (left_syntax, right_syntax))
                    for relation, ((left, left_syntax), (right, right_syntax)) in zip(
                        relations, sides, strict=True
                    )
                ]
                return links[0] if len(links) == 1 else Junction("and", links)
            case tree.Literal(value=str(text)):
                return Constant(text, TEXT)
            case tree.Literal(value=truth):
                return Constant(np.bool_(truth), TRUTH)
            case tree.Among(value=value, options=options, is_negated=is_negated):
                node = shared(self.bind(value))
                among = Junction(
                    "or", [compared(node, "==", self.bind(o), (value, o)) for o in options]
                )
                return Not(among) if is_negated else among
            case tree.Unary(operator="not", operand=operand):
                return Not(self.truth(operand, "not needs"))
            case tree.Unary(operand=operand):
                return negated(operand, self.bind(operand))
            case tree.Over():
                return self._entering(self._over(syntax, syntax), syntax, has_own_unit=False)
        raise TypeError(syntax)

    def _number(self, syntax: tree.Number) -> Node:
        if not syntax.unit:
            return Constant(np.float64(syntax.value), NUMBER)
        try:
            unit = read_unit(syntax.unit)
        except Refusal as refusal:
            raise fault(syntax, refusal.cause, refusal.remedy) from None
        if self.is_empirical:
            self._literals.append((syntax, unit))
            return Constant(np.float64(syntax.value), NUMBER)
        if not math.isfinite(syntax.value * unit.factor):
            raise fault(syntax, f"{show(syntax)} is too large a number", "correct it")
        return Constant(np.float64(syntax.value * unit.factor), number(unit.dimension), unit)

    def _entering(self, node: Node, syntax: Syntax, has_own_unit: bool = True) -> Node:
        """A named value as this formula takes it: in SI, or bare in its declared unit."""
        node.syntax = syntax
        shown = node
        if isinstance(shown, Use) and node.type.name == "number":
            node = scaled(node, shown.definition.shown_unit.factor)
        if not self.is_empirical or node.type.name != "number":
            return node
        if isinstance(shown, Read):
            has_own_unit = shown.path not in built_in().kinds.get(shown.kind, ())
        if not (has_own_unit and shown.unit):
            if node.type.dimension == PURE:
                return node
            cause = f"{show(syntax)} has no declared unit, which an empirical formula needs"
            raise fault(syntax, cause, "make it a symbol with a `unit`, not empirical")
        shown.is_bare = True
        self._units.setdefault(shown.unit.dimension, set()).add(shown.unit)
        return scaled(node, 1 / shown.unit.factor, NUMBER)

    def path(self, syntax: tree.Path, fields_first: bool = False) -> Node:
        head, *rest = syntax.names
        is_field = head in self.names.schema.top_keys
        holder = self.local.get(head) or self.members.get(head)
        if holder is None and not (is_field and (fields_first or rest)):
            holder = self.symbol(head, self.members)
        if holder is None and not is_field:
            if head == "pi" and not rest:
                return Constant(np.float64(math.pi), NUMBER)
            raise self._unknown(syntax, head)
        keys, done = (syntax.names, 0) if holder is None else (syntax.names, 1)
        while done < len(keys):
            if holder is not None and holder.type.name != "member":
                cause = f"{'.'.join(keys[:done])} is {holder.type}, and has no fields"
                raise fault(
                    syntax, cause, "a list is read with `for`, as in sum(p.width for p in plates)"
                )
            if holder is not None and holder.syntax is None:
                holder.syntax = tree.Path(keys[:done])
            holder, done = self._field(holder, syntax, done)
        assert holder is not None
        return holder

    def _field(self, holder: Node | None, syntax: tree.Path, done: int) -> tuple[Read, int]:
        schema, kind, group = self.names.schema, holder.type.kind if holder else "", ""
        for position in range(done, len(syntax.names)):
            key = syntax.names[position]
            if field := schema.kinds[kind].get(path := join(group, key)):
                return Read(holder, kind, path, field), position + 1
            if not schema.is_group(kind, path):
                written = f"{kind}[].{path}" if kind else path
                remedy = suggest(key, schema.keys(kind, group), "declare it under `inputs`")
                raise fault(syntax, f"unknown field {written}", remedy)
            group = path
        remedy = "name one of its fields: " + ", ".join(schema.keys(kind, group)[:8])
        raise fault(syntax, f"{show(syntax)} is a group of fields", remedy)

    def _unknown(self, syntax: Syntax, name: str) -> Exception:
        if name == "item":
            return fault(syntax, "there is no `item` here", "give the rule a `for_each`")
        if name in self.names.tables:
            return fault(
                syntax, f"{name} is a table", f"write interpolate({name}, x) or lookup({name}, key)"
            )
        known = [*self.names.known(), *self.members, *self.local, *self.names.schema.top_keys]
        remedy = suggest(name, known, "define it under `symbols`, or declare it under `inputs`")
        return fault(syntax, f"unknown symbol {quoted(name)}", remedy)

    def symbol(self, name: str, members: Members) -> Use | None:
        definition = self.names.symbol(name, {key: node.type.kind for key, node in members.items()})
        return definition and Use(definition, [members[key] for key in definition.variables])

    def _call(self, call: tree.Call) -> Node:
        name, arguments = call.name, call.arguments
        if name == "required":
            return self._entering(self._required(call), call, has_own_unit=False)
        if name in _TABLE_FUNCTIONS:
            return self._entering(table_call(call, self.names.tables, self.physical), call)
        if name not in FUNCTIONS:
            return self._entering(self._symbol_for(call), call)
        counts, build = FUNCTIONS[name]
        if len(arguments) not in counts:
            takes = " or ".join(map(str, counts[:3]))
            cause = f"{name} takes {takes} value{'s' * (takes != '1')}, not {len(arguments)}"
            raise fault(call, cause, "decimals take a point, not a comma")
        nodes = [(self.physical if name in TAKE_UNITS else self.bind)(a) for a in arguments]
        if name == "count" and nodes[0].type.name == "list" and isinstance(arguments[0], tree.Path):
            each = tree.Over(name, tree.Number(1), "each", arguments[0], None)
            return self._entering(self._over(each, call), call, has_own_unit=False)
        node = build(call, nodes)
        if self.is_empirical and node.type.dimension != PURE:
            return self._entering(node, call, has_own_unit=False)
        return node

    def _symbol_for(self, call: tree.Call) -> Node:
        """`E(s)`: the symbol E with s as its item."""
        if call.name not in self.names.known():
            known = [*FUNCTIONS, *_TABLE_FUNCTIONS, "required", *self.names.known()]
            remedy = suggest(call.name, known, "docs/language.md lists the functions")
            raise fault(call, f"unknown function {quoted(call.name)}", remedy)
        item = self.physical(call.arguments[0])
        if len(call.arguments) != 1 or item.type.name != "member":
            raise fault(call, f"{call.name}(...) takes one member", "for a product, write *")
        node = self.symbol(call.name, {**self.members, "item": item})
        assert node is not None
        return node

    def _required(self, call: tree.Call) -> Node:
        rule, *rest = call.arguments
        if not isinstance(rule, tree.Literal) or len(rest) > 1:
            raise fault(call, "required takes a rule's id and a member", 'write required("id", p)')
        members = [expect_named(self.physical(s), "member", s, "required needs") for s in rest]
        try:
            definition = self.names.required(
                str(rule.value), members[0].type.kind if members else None
            )
        except Refusal as refusal:
            raise fault(rule, refusal.cause, refusal.remedy) from None
        return Use(definition, members)

    def _over(self, over: tree.Over, written: Syntax) -> Node:
        if over.name not in AGGREGATES:
            raise fault(over, f"{over.name} does not take `for`", f"use {', '.join(AGGREGATES)}")
        source = self.path(over.source, fields_first=True)
        source.syntax = over.source
        if source.type.name != "member" or over.name not in OVER_PLACES:
            expect_named(source, "list", over.source, "`for` needs")
        # A fresh name, so that the symbols inside still see the rule's own variables.
        name = f"{over.variable}#{len(self.local)}"
        variable = Variable(name, source.type.kind)
        members = {**self.members, "item": variable} if over.variable == "item" else self.members
        inner = Binder(self.names, members, {**self.local, name: variable, over.variable: variable})
        condition = inner.truth(over.condition or tree.Literal(True))
        body = inner.bind(over.body)
        if over.name in ("any", "all"):
            type = expect(body, TRUTH, over.body, f"{over.name} needs").type
        elif over.name == "count":
            if body.type.name == "truth":
                condition = Junction("and", (condition, body))
            body, type = Constant(np.float64(1), NUMBER), NUMBER
        else:
            type = expect_named(body, "number", over.body, f"{over.name} needs").type
        if_empty = show(over.source) + (f" with {show(over.condition)}" if over.condition else "")
        skips = isinstance(over.body, tree.Call) and over.body.name == "required"
        aggregate = Aggregate(over.name, name, source, condition, body, type, if_empty, skips)
        unit = aggregate.unit or si_unit(type.dimension)
        value = scaled(aggregate, 1 / unit.factor) if type.name == "number" else aggregate
        definition = Definition(
            show(written), value, Wording(written), unit if type.name == "number" else si_unit(PURE)
        )
        variables = {
            node.name: node
            for node in (*self.members.values(), *self.local.values())
            if isinstance(node, Variable)
        }
        return Use(definition, [variables[key] for key in definition.variables])
