"""One edition of a ruleset, checked and compiled."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple

from rulekit.files.document import Document, read_document
from rulekit.files.nodes import Mapping, Node, Sequence
from rulekit.files.shipped import is_shipped
from rulekit.formula import nodes
from rulekit.formula.lookups import RuleTable
from rulekit.formula.parser import KEYWORDS, NAME
from rulekit.formula.references import Definition, Use, walk
from rulekit.problems import InputError, Problems, Refusal, quoted, suggest
from rulekit.rules.drawing import check_drawing
from rulekit.rules.inputs import schema_with
from rulekit.rules.layers import FindLender, Layered
from rulekit.rules.library import Source
from rulekit.rules.model import Content, ReportSpec, RuleSpec, SymbolSpec
from rulekit.rules.rule import Rule, Variables, binder_for, condition, variables_of
from rulekit.rules.symbols import Context, Namespace, Symbol, definition_of, guard
from rulekit.rules.tables import build_table

_BOOKKEEPING = ("particulars_for", "frame_spacing_changes", "load_cases", "assumed", "accepted")


class Reported(NamedTuple):
    """A symbol that is a result in its own right, for the members that meet any of `when`."""

    use: Use
    variables: Variables
    when: tuple[Definition, ...]
    guards: list[nodes.Node]
    chapter: str


class Edition:
    def __init__(
        self, ancestors: tuple[Source, ...], find_lender: FindLender, is_lean: bool = False
    ) -> None:
        """`ancestors` starts with the edition's own file, then each that it extends.

        A lean edition is for checking vessels: it may lack its worked examples.
        """
        problems = Problems()
        self.layers = layers = Layered(ancestors, problems, is_lean, find_lender)
        self.spec = spec = layers.spec
        self.id, self.edition, self.path = spec.id, spec.edition, ancestors[0].path
        self.label = f"{spec.id}@{spec.edition}"
        self.schema = schema_with(spec.inputs or {}, _named(layers.root, "inputs"), problems)
        self.tables: dict[str, RuleTable] = {}
        self.table_nodes = _named(layers.root, "tables")
        self.context = Context(self.schema, self.tables, self._required)
        self.names = Namespace(self.context, {})
        self.guards: dict[str, list[nodes.Node]] = {}
        self.rules: list[Rule] = []
        # CI has found the faults of a shipped ruleset, so a check binds only what it needs.
        self._is_deferred = is_lean and all(is_shipped(each.path) for each in ancestors)
        self.symbols: list[Symbol] = []
        self._specs: dict[str, tuple[RuleSpec, dict[str, Symbol]]] = {}
        self._rules: dict[tuple[str, bool], Rule] = {}
        self._required_values: dict[tuple[Rule, str | None], Definition] = {}
        self._gather(problems)
        self._compile(problems)
        # A table that could not be read is reported once, not again wherever it is used.
        unread = [
            f'unknown table "{name}"' for name in spec.tables or {} if name not in self.tables
        ]
        if problems:
            raise InputError(*(problem for problem in problems if problem.message not in unread))

    def _gather(self, problems: Problems) -> None:
        root, spec = self.layers.root, self.spec
        for name, table in (spec.tables or {}).items():
            with problems.gathering():
                self.tables[name] = build_table(name, table, _named(self.table_nodes, name))
        self.context.symbols.update(self._symbols(spec.symbols, root, problems, {}))
        rule_nodes = root.get("rules")
        for rule, node in zip(
            spec.rules or (), rule_nodes if isinstance(rule_nodes, Sequence) else (), strict=True
        ):
            local: dict[str, Symbol] = {}
            local.update(self._symbols(rule.symbols, node, problems, local))
            self._specs[rule.id.text.strip()] = rule, local

    def _symbols(
        self,
        specs: dict[str, SymbolSpec] | None,
        holder: Node,
        problems: Problems,
        siblings: dict[str, Symbol],
    ) -> dict[str, Symbol]:
        symbols = {}
        for name, spec in (specs or {}).items():
            node = _named(holder, "symbols")[name]
            if not re.fullmatch(NAME, name) or name in KEYWORDS or name == "item":
                message = f"{quoted(name)} cannot be the name of a symbol"
                problems.append(node.key_problem(name, message, "use letters, digits and _"))
            symbols[name] = Symbol(name, spec, node, siblings)
        self.symbols += symbols.values()
        return symbols

    @property
    def parts(self) -> dict[str, Content]:
        """The main file, and each chapter."""
        return {"": self.spec, **self.layers.chapters}

    def _bind_scopes(self, problems: Problems) -> None:
        self.guards = {}
        for chapter, part in self.parts.items():
            self.guards[chapter] = list(self.guards.get("", ()))
            for scope in part.scope or ():
                with problems.gathering():
                    self.guards[chapter].append(guard(binder_for(self.names, ()), scope))

    @contextmanager
    def rebinding(self, symbols: Iterable[Symbol]) -> Iterator[None]:
        """For a while, these symbols, the scopes and the rules are bound afresh from their text."""
        kept = [(symbol, symbol.bound, symbol.definitions) for symbol in symbols]
        own = self.guards, self._rules, self._required_values
        for symbol, _, definitions in kept:
            symbol.bound, symbol.definitions = {}, list(definitions)
        self._rules, self._required_values = {}, {}
        try:
            self._bind_scopes(problems := Problems())
            problems.raise_any()
            yield
        finally:
            self.guards, self._rules, self._required_values = own
            for symbol, bound, definitions in kept:
                symbol.bound, symbol.definitions = bound, definitions

    def _compile(self, problems: Problems) -> None:
        parts = self.parts
        self._bind_scopes(problems)
        for name in self._specs:
            with problems.gathering():
                self.rules.append(rule := self.rule(name))
                if not self._is_deferred:
                    self.safer(rule)
        entries = [(chapter, e) for chapter, part in parts.items() for e in part.report or ()]
        self.drawings = [(e.symbol.text, spec) for _, e in entries for spec in e.draw or ()]
        self._entries = entries
        if self._is_deferred:
            return
        self.reported = []
        for chapter, entry in entries:
            with problems.gathering():
                self.reported += self._report(entry, chapter)
                for drawing in entry.draw or ():
                    check_drawing(entry.symbol, drawing, [e.symbol.text for _, e in entries])
        for symbol in self.symbols:
            with problems.gathering():
                if not symbol.is_tried:
                    self.homes(symbol)
                if symbol.spec.doubt and symbol.definitions and True not in symbol.variables:
                    definition_of(self.context, symbol, dict(self.homes(symbol)[0]), True)

    @cached_property
    def reported(self) -> list[Reported]:
        return [r for chapter, e in self._entries for r in self._report(e, chapter)]

    def reported_apart(self) -> Iterator[Reported]:
        """Those that a check may not have come by: not the members' symbols that rules use."""
        for chapter, entry in self._entries:
            if entry.for_each or self.homes(self.context.symbols[entry.symbol.text]) == [()]:
                yield from self._report(entry, chapter)

    def safer(self, rule: Rule) -> Rule | None:
        """The rule by the safer reading of its doubts, if it has any."""
        is_doubted = not rule.spec.survey and any(root.is_doubted for root in rule.roots)
        return self.rule(rule.spec.id.text.strip(), is_safer=True) if is_doubted else None

    def rule(self, name: str, is_safer: bool = False) -> Rule:
        if (name, is_safer) not in self._rules:
            spec, local = self._specs[name]
            chapter = self.layers.chapter_of_rule[name]
            with self.context.working_on((name, is_safer), name, spec.id):
                self._rules[name, is_safer] = Rule(
                    spec,
                    Namespace(self.context, local, is_safer),
                    chapter,
                    self.guards.get(chapter, []),
                    self.spec.confidence or "unconfirmed",
                    self._is_deferred,
                )
        return self._rules[name, is_safer]

    def _required(self, name: str, kind: str | None, is_safer: bool) -> Definition:
        if name not in self._specs:
            raise Refusal(f"unknown rule {quoted(name)}", suggest(name, self._specs))
        rule = self.rule(name, is_safer)
        if (rule, kind) not in self._required_values:
            self._required_values[rule, kind] = rule.required_value(kind)
        return self._required_values[rule, kind]

    def homes(self, symbol: Symbol) -> list[Variables]:
        """The lists that a symbol can be evaluated for; `[()]` if it needs none."""
        lists = sorted(
            self.schema.lists(), key=lambda name: (name != "plates", name in _BOOKKEEPING)
        )
        tries = [rule.variables for rule in self.rules if rule.names.local is symbol.siblings]
        tries += [(("item", name),) for name in lists] + [rule.variables for rule in self.rules]
        found, errors = [], []
        for variables in dict.fromkeys([(), *tries]):
            kinds = {"item": variables[0][1], **dict(variables)} if variables else {}
            try:
                definition_of(self.context, symbol, kinds, False)
            except InputError as error:
                errors.append(error)
                continue
            if not variables:
                return [()]
            found.append(variables)
        if not found:
            # The list on which it got furthest is the one that its author meant.
            raise min(errors[1:], key=lambda error: "unknown field" in error.problems[0].message)
        return found

    def _report(self, entry: ReportSpec, chapter: str) -> Iterator[Reported]:
        name = entry.symbol.text
        if (symbol := self.context.symbols.get(name)) is None:
            remedy = suggest(name, self.context.symbols, "define it under the top-level `symbols`")
            raise entry.symbol.error(f"unknown symbol {quoted(name)}", remedy)
        users: dict[Variables, list[Rule]] = {}
        if entry.for_each is not None:
            users[variables_of(entry.for_each, self.schema)] = []
        elif self.homes(symbol) != [()]:
            users = self._users(symbol)
        for variables, rules in (users or {home: [] for home in self.homes(symbol)}).items():
            binder = binder_for(self.names, variables)
            when = tuple(rule.when for rule in rules if rule.when and rule.variables == variables)
            if entry.when or len(when) < len(rules):
                when = (condition(binder, entry.when),) if entry.when else ()
            use = binder.symbol(name, binder.members)
            assert use is not None
            yield Reported(use, variables, when, self.guards[chapter], chapter)

    def _users(self, symbol: Symbol) -> dict[Variables, list[Rule]]:
        """The rules that use a symbol, by the lists that they use it for."""
        users: dict[Variables, list[Rule]] = {}
        for rule in self.rules:
            for node in walk(rule.roots):
                if isinstance(node, Use) and node.definition.key is symbol:
                    kinds = tuple(
                        zip(
                            node.definition.variables,
                            (m.type.kind for m in node.children),
                            strict=True,
                        )
                    )
                    is_own = {kind for _, kind in kinds} <= {kind for _, kind in rule.variables}
                    variables = (
                        rule.variables if is_own and len(kinds) == len(rule.variables) else kinds
                    )
                    if all(kind in self.schema.kinds[""] for _, kind in variables):
                        users.setdefault(variables, []).append(rule)
        return users

    def chapter_title(self, chapter: str) -> str:
        spec = self.layers.chapters.get(chapter)
        return (spec.chapter if spec else None) or chapter

    @cached_property
    def documents(self) -> list[Document]:
        files = (table.file for table in (self.spec.tables or {}).values())
        paths = (file.as_path() for file in files if file)
        return [*self.layers.layer_of, *(read_document(path, is_text=False) for path in paths)]

    @cached_property
    def sha256(self) -> str:
        """One file's own fingerprint; for several, that of their fingerprints in order."""
        prints = [document.sha256 for document in self.documents]
        return (
            prints[0]
            if len(prints) == 1
            else hashlib.sha256("\n".join(prints).encode()).hexdigest()
        )


def _named(holder: Node, key: str) -> Mapping:
    node = holder.get(key) if isinstance(holder, Mapping) else None
    return node if isinstance(node, Mapping) else Mapping()
