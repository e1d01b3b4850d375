"""The small changes to a ruleset that its examples ought to notice."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from rulekit.files.nodes import Scalar
from rulekit.formula import tree
from rulekit.formula.lookups import RuleTable, TableColumn
from rulekit.formula.parser import parse
from rulekit.rules.edition import Edition
from rulekit.rules.model import DoubtSpec, RuleSpec, SymbolSpec
from rulekit.rules.rule import Rule
from rulekit.rules.symbols import Symbol

_FACTOR = 1.1
_NUMBER = re.compile(r"[0-9.]+(?:[eE][-+]?[0-9]+)?")
_RELATION = re.compile(r"[<>=!]=|[<>≤≥≠]|\bnot\s+in\b|\bin\b")
_REVERSED = {"<": ">", "<=": ">=", "≤": ">=", "==": "!=", "≠": "==", "in": "not in"}
_REVERSED |= {">": "<", ">=": "<=", "≥": "<=", "!=": "=="}

Owner = Rule | Symbol | str  # or a chapter's name, for its scope


class Edit(NamedTuple):
    start: int
    end: int
    text: str


def formulas_of(edition: Edition) -> dict[int, tuple[Scalar, list[Owner]]]:
    """Each formula that the edition itself writes, with all that share it through an alias."""
    owned: list[tuple[Owner, Iterator[Scalar | None]]] = [
        *((rule, _of_rule(rule.spec)) for rule in edition.rules),
        *((symbol, _of_symbol(symbol.spec)) for symbol in edition.symbols),
        *((name, (s.require for s in part.scope or ())) for name, part in edition.parts.items()),
    ]
    found: dict[int, tuple[Scalar, list[Owner]]] = {}
    for owner, formulas in owned:
        for written in filter(None, formulas):
            if edition.layers.is_own(written):
                found.setdefault(id(written), (written, []))[1].append(owner)
    return found


def _of_rule(spec: RuleSpec) -> Iterator[Scalar | None]:
    yield spec.when
    yield from (scope.require for scope in spec.scope or ())
    yield from (part for limit in spec.require or () for part in (limit.when, limit.require))
    yield from (part for each in spec.must_describe or () for part in (each.when, each.matching))


def _of_symbol(spec: SymbolSpec) -> Iterator[Scalar | None]:
    yield from (scope.require for scope in spec.scope or ())
    forms: list[SymbolSpec | DoubtSpec] = [spec, spec.doubt] if spec.doubt else [spec]
    for form in forms:
        yield form.formula
        yield from (part for case in form.cases or () for part in (case.when, case.formula))


def edits_of(text: str) -> Iterator[Edit]:
    for part in tree.descend(parse(text)):
        if isinstance(part, tree.Number) and part.value:
            if digits := _NUMBER.search(text, part.start):
                yield Edit(*digits.span(), f"{part.value * _FACTOR:.12g}")
        elif isinstance(part, tree.Comparison | tree.Among):
            for left in part.operands[:-1] if isinstance(part, tree.Comparison) else [part.value]:
                if sign := _RELATION.search(text, left.end):
                    yield Edit(*sign.span(), _REVERSED.get(sign[0], "in"))


def cell_changes(table: RuleTable) -> Iterator[tuple[TableColumn, int, Any]]:
    for column in (*table.columns, *filter(None, [table.across])):
        for row, cell in enumerate(column.cells):
            if column.type.name == "text" and cell:
                yield column, row, next((c for c in column.cells if c and c != cell), f"{cell}?")
            elif column.type.name != "text" and cell and cell == cell:
                yield column, row, cell * _FACTOR
