"""Changes a ruleset one number at a time, and finds the changes that no example notices."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rulekit.engine.example import Example
from rulekit.files.nodes import Scalar
from rulekit.formula.lookups import Lookup, RuleTable
from rulekit.formula.references import Definition, walk
from rulekit.problems import InputError, Problem
from rulekit.rules.edition import Edition
from rulekit.rules.mutants import Owner, cell_changes, edits_of, formulas_of
from rulekit.rules.rule import Rule
from rulekit.rules.symbols import Symbol
from rulekit.rules.totals import wrong_totals

ENOUGH = 0.95


@dataclass
class Tally:
    caught: int = 0
    missed: list[Problem] = field(default_factory=list)

    @property
    def count(self) -> int:
        return self.caught + len(self.missed)


@dataclass
class Mutated:
    formulas: Tally = field(default_factory=Tally)
    cells: Tally = field(default_factory=Tally)

    @property
    def is_enough(self) -> bool:
        return all(each.caught >= ENOUGH * each.count for each in (self.formulas, self.cells))


def run_mutations(edition: Edition, examples: Sequence[Example], part: str = "") -> Mutated:
    """The examples must pass as they stand. `part` is in the names of the files to change."""
    mutator = _Mutator(edition, examples)
    for written, owners in formulas_of(edition).values():
        if part in written.document.path.name:
            mutator.change_formula(written, owners)
    for name, table in edition.tables.items():
        node = edition.table_nodes[name]
        if edition.layers.is_own(node) and part in node.document.path.name:
            mutator.change_table(table)
    mutator.found.formulas.missed.sort(key=lambda problem: (problem.file, problem.line))
    return mutator.found


class _Mutator:
    def __init__(self, edition: Edition, examples: Sequence[Example]) -> None:
        self.edition, self.found = edition, Mutated()
        self.reaching: dict[object, list[Example]] = {}
        for example in examples:
            for reached in _reached_by(example):
                self.reaching.setdefault(reached, []).append(example)
        self.users: dict[object, set[Symbol]] = {symbol: {symbol} for symbol in edition.symbols}
        for symbol in edition.symbols:
            for node in walk(symbol.definitions):
                if isinstance(node, Definition):
                    self.users.setdefault(node.key or node.name, set()).add(symbol)

    def _keys(self, owner: Owner) -> list[object]:
        if isinstance(owner, Symbol):
            return [owner]
        rules = [owner] if isinstance(owner, Rule) else self.edition.rules
        own = [rule for rule in rules if owner in (rule, rule.chapter, "")]
        return [*own, *(f'required("{rule.id}")' for rule in own)]

    def change_formula(self, written: Scalar, owners: list[Owner]) -> None:
        keys = [key for owner in owners for key in self._keys(owner)]
        stale = {symbol for key in keys for symbol in self.users.get(key, ())}
        reaching = dict.fromkeys(each for key in keys for each in self.reaching.get(key, ()))
        examples = sorted(reaching, key=lambda example: example.owner not in owners)
        text, tally = written.text, self.found.formulas
        for start, end, new in edits_of(text):
            written.text = text[:start] + new + text[end:]
            try:
                with self.edition.rebinding(stale):
                    is_caught = _any_fails(examples)
            except InputError:
                continue
            finally:
                written.text = text
            if is_caught:
                tally.caught += 1
            else:
                around = " ".join(
                    f"{text[:start][-30:]}«{text[start:end]}»{text[end:][:20]}".split()
                )
                message = f"no example notices {new} in: {around}"
                tally.missed.append(Problem(message, "", str(written.document.path), written.line))

    def change_table(self, table: RuleTable) -> None:
        node, tally = self.edition.table_nodes[table.name], self.found.cells
        examples = list(self.reaching.get(("table", table.name), ()))
        for column, row, new in cell_changes(table):
            old, column.cells[row] = column.cells[row], new
            try:
                is_caught = any(wrong_totals(table, node)) or _any_fails(examples)
            finally:
                column.cells[row] = old
            if is_caught:
                tally.caught += 1
            else:
                message = f"no example notices a change of {column.name}, entry {row + 1}"
                place = str(node.document.path), node.key_line
                tally.missed.append(Problem(f"{message}, in the table {table.name}", "", *place))


def _any_fails(examples: list[Example]) -> bool:
    for number, example in enumerate(examples):
        if example.run().failures:
            examples.insert(0, examples.pop(number))  # it is the likeliest to catch the next
            return True
    return False


def _reached_by(example: Example) -> Iterable[object]:
    """The symbols, rules and tables that an example evaluates."""
    reached: set[object] = {example.owner}
    for frame in example.run().run.frames():
        for node in frame.columns:
            if isinstance(node, Definition) and node.key not in example.givens:
                reached.add(node.key or node.name)
                pending = list(node.children)
                while pending:
                    pending += (inner := pending.pop()).children
                    if isinstance(inner, Lookup):
                        reached.add(("table", inner.table.name))
    return reached
