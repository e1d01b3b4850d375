"""Binds symbols to the lists that rules run over, once for each list."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from rulekit.facts.column import OUT_OF_SCOPE
from rulekit.files import nodes
from rulekit.files.nodes import Located, Scalar
from rulekit.formula import tree
from rulekit.formula.binder import Binder
from rulekit.formula.logic import Choice, Guard, Guarded
from rulekit.formula.lookups import RuleTable
from rulekit.formula.nodes import Node, Refused, scaled
from rulekit.formula.parser import parse
from rulekit.formula.printer import show
from rulekit.formula.references import Definition, Use, Variable, Wording
from rulekit.formula.stated import StatedOr
from rulekit.formula.tree import FormulaFault, Syntax, fault
from rulekit.formula.types import NUMBER, TEXT, Type, number
from rulekit.formula.typing_rules import expect, is_bare_zero
from rulekit.problems import InputError
from rulekit.rules.faults import read_formula
from rulekit.rules.inputs import declared_unit
from rulekit.rules.model import CaseSpec, DoubtSpec, ScopeSpec, SymbolSpec
from rulekit.units.registry import NO_UNIT, PURE, Unit
from rulekit.vessel.schema import Schema

MAX_DEPTH = 250
MAX_CHAIN = 50

Kinds = Mapping[str, str]


class Symbol:
    """A symbol as written. `siblings` are the rule's own symbols, if it is one of them."""

    def __init__(
        self, name: str, spec: SymbolSpec, node: nodes.Node, siblings: "dict[str, Symbol]"
    ):
        self.name, self.spec, self.node, self.siblings = name, spec, node, siblings
        self.is_tried = False
        self.definitions: list[Definition] = []
        self.variables: dict[bool, tuple[str, ...]] = {}
        self.bound: dict[tuple[object, ...], Definition | InputError] = {}


class Context:
    """What all of an edition's formulas share."""

    def __init__(
        self,
        schema: Schema,
        tables: Mapping[str, RuleTable],
        required: Callable[[str, str | None, bool], Definition],
    ) -> None:
        self.schema, self.tables, self.required = schema, tables, required
        self.symbols: dict[str, Symbol] = {}
        self._in_progress: dict[object, str] = {}

    @contextmanager
    def working_on(self, key: object, name: str, place: Located) -> Iterator[None]:
        if key in self._in_progress:
            names = list(self._in_progress.values())[list(self._in_progress).index(key) :]
            message = f"these depend on each other in a cycle: {' -> '.join([*names, name])}"
            raise InputError(place.key_problem(name, message, "define one without the others"))
        if len(self._in_progress) > MAX_CHAIN:
            raise _too_deep(name, place)
        self._in_progress[key] = name
        try:
            yield
        except RecursionError:
            raise _too_deep(name, place) from None
        finally:
            del self._in_progress[key]


def _too_deep(name: str, place: Located) -> InputError:
    message = f"{name} is nested too deeply: the limit is a chain of {MAX_CHAIN} symbols"
    return InputError(place.key_problem(name, message, "shorten the chain"))


class Namespace(NamedTuple):
    """The names that one rule sees. With `is_safer`, doubted symbols take their safer reading."""

    context: Context
    local: Mapping[str, Symbol]
    is_safer: bool = False

    @property
    def schema(self) -> Schema:
        return self.context.schema

    @property
    def tables(self) -> Mapping[str, RuleTable]:
        return self.context.tables

    def known(self) -> Iterable[str]:
        return [*self.local, *self.context.symbols]

    def find(self, name: str) -> Symbol | None:
        return self.local.get(name) or self.context.symbols.get(name)

    def symbol(self, name: str, kinds: Kinds) -> Definition | None:
        symbol = self.find(name)
        if symbol is None:
            return None
        plain = definition_of(self.context, symbol, kinds, False)
        if self.is_safer and plain.is_doubted:
            return definition_of(self.context, symbol, kinds, True)
        return plain

    def required(self, rule: str, kind: str | None) -> Definition:
        return self.context.required(rule, kind, self.is_safer)


def definition_of(context: Context, symbol: Symbol, kinds: Kinds, is_safer: bool) -> Definition:
    def key() -> tuple[object, ...]:
        if is_safer not in symbol.variables:
            return is_safer, *kinds.items()
        return is_safer, *(kinds.get(name) for name in symbol.variables[is_safer])

    if (bound := symbol.bound.get(key())) is None:
        symbol.is_tried = True
        members = {name: Variable(name, kind) for name, kind in kinds.items()}
        binder = Binder(Namespace(context, symbol.siblings, is_safer), members)
        with context.working_on(symbol, symbol.name, symbol.node):
            try:
                bound = _Definer(symbol, binder).define(is_safer)
                symbol.variables[is_safer] = bound.variables
                symbol.definitions.append(bound)
            except InputError as error:
                bound = error
        symbol.bound[key()] = bound
    if isinstance(bound, InputError):
        raise bound
    return bound


def guard(binder: Binder, spec: ScopeSpec) -> Node:
    def bind(syntax: Syntax) -> Node:
        says = spec.says or f"Valid only where {show(syntax)}"
        says = f"{spec.clause}: {says}" if spec.clause else says
        body = Guard(binder.truth(syntax, "a scope is"), says)
        definition = Definition("scope", body, Wording(syntax, spec.says or "", spec.clause or ""))
        return definition if definition.variables else Use(definition, ())

    return read_formula(spec.require, bind)


class _Definer:
    def __init__(self, symbol: Symbol, binder: Binder) -> None:
        self.symbol, self.spec, self.binder = symbol, symbol.spec, binder
        self.unit = NO_UNIT

    def define(self, is_safer: bool) -> Definition:
        spec = self.spec
        doubt = spec.doubt if is_safer else None
        form: SymbolSpec | DoubtSpec = doubt or spec
        is_empirical = bool(spec.empirical if form.empirical is None else form.empirical)
        written = form.formula
        cases: list[Wording] = []
        if spec.read and not doubt:
            written, body, is_empirical = spec.read, self._read(spec.read), False
        elif written:
            body = self._value(written, is_empirical)
        else:
            body, cases = self._cases(form.cases or [], is_empirical)
        if spec.scope:
            body = Guarded(body, [guard(self.binder, scope) for scope in spec.scope])
        if spec.stated:
            if body.type.name != "number":
                raise spec.stated.error("only a number can be `stated`", "use `read`")
            body = StatedOr(self._read(spec.stated), body, bool(spec.fallback))
        syntax = parse(written.text) if written else None
        wording = Wording(
            syntax, spec.title or "", spec.clause or "", spec.confidence or "", is_empirical
        )
        definition = Definition(self.symbol.name, body, wording, self.unit, cases, self.symbol)
        definition.is_read = bool(spec.read and not doubt)
        definition.is_doubted |= spec.doubt is not None
        definition.doubt = doubt.says if doubt else ""
        if definition.depth > MAX_DEPTH:
            raise _too_deep(self.symbol.name, self.symbol.node)
        return definition

    def _read(self, written: Scalar) -> Node:
        def bind(syntax: Syntax) -> Node:
            if not isinstance(syntax, tree.Path):
                raise fault(syntax, "this must be the path of a field", "use `formula` for more")
            return self._declared(self.binder.field(syntax), syntax)

        return read_formula(written, bind)

    def _value(self, written: Scalar, is_empirical: bool) -> Node:
        def bind(syntax: Syntax) -> Node:
            if not is_empirical:
                return self._declared(self.binder.bind(syntax), syntax)
            self.unit = declared_unit(self.spec.unit)
            node = self.binder.empirical(syntax, self.unit)
            if node.type.name != "number" and self.unit == NO_UNIT:
                return node
            expect(node, NUMBER, syntax, "an empirical formula is")
            return scaled(node, 1.0, number(self.unit.dimension))

        return read_formula(written, bind)

    def _declared(self, node: Node, syntax: Syntax) -> Node:
        """The node in the symbol's declared unit, which must suit it."""
        name, type = self.symbol.name, node.type
        self.unit = declared_unit(self.spec.unit, Unit("", 1, type.dimension, ()))
        if self.spec.unit is None and type.dimension != PURE:
            cause = f"dimension error: {name} has no `unit`, but it is {type}"
            raise fault(syntax, cause, "add its `unit`, or correct the formula")
        if type.name in ("series", "curve"):
            return expect(node, type._replace(dimension=self.unit.dimension), syntax, f"{name} is")
        if type.name != "number" and self.unit == NO_UNIT:
            return node
        role = f"{name} is declared in {self.unit.text or 'no unit'}, which is"
        return scaled(expect(node, number(self.unit.dimension), syntax, role), 1 / self.unit.factor)

    def _cases(self, cases: list[CaseSpec], is_empirical: bool) -> tuple[Node, list[Wording]]:
        conditions, values, wordings = [], [], []
        for case in cases:
            empirical = is_empirical if case.empirical is None else case.empirical
            if case.when is None and case is not cases[-1]:
                raise (case.formula or self.symbol.node).error(
                    "a case without `when` hides the cases after it", "put it last"
                )
            conditions.append(case.when and self._condition(case.when, empirical))
            values.append(case.formula and self._value(case.formula, empirical))
            formula, when = (
                written and parse(written.text) for written in (case.formula, case.when)
            )
            wordings.append(
                Wording(
                    formula,
                    case.title or "",
                    case.clause or "",
                    case.confidence or "",
                    empirical,
                    when,
                )
            )
        type = self._common_type(cases, values)
        branches = [
            (condition, value or Refused(type, OUT_OF_SCOPE, case.out_of_scope or ""))
            for case, condition, value in zip(cases, conditions, values, strict=True)
        ]
        return Choice(branches, type), wordings

    def _condition(self, written: Scalar, is_empirical: bool) -> Node:
        def bind(syntax: Syntax) -> Node:
            try:
                return self.binder.truth(syntax)
            except FormulaFault as physical_fault:
                if is_empirical:  # then `L < 90` may stand for `L < 90 [m]`
                    try:
                        if (node := self.binder.empirical(syntax, NO_UNIT)).type.name == "truth":
                            return node
                    except FormulaFault:
                        pass
                raise physical_fault from None

        return read_formula(written, bind)

    def _common_type(self, cases: list[CaseSpec], values: list[Node | None]) -> Type:
        given = [(case.formula, value) for case, value in zip(cases, values, strict=True) if value]
        if not given:
            raise self.symbol.node.error(f"no case of {self.symbol.name} has a formula", "add one")
        first = next((value for _, value in given if not is_bare_zero(value)), given[0][1]).type
        for written, value in given:
            if written and (not value.type.is_like(first) or first.name in ("member", "list")):
                message = f"this case is {value.type}; all must be values of one kind, here {first}"
                raise written.error(message, "correct it")
        return TEXT if first.name == "text" else first
