"""Checks `interpolate(table, ...)` and `lookup(table, ...)` against their table."""

from collections.abc import Callable, Mapping

from rulekit.formula.lookups import Lookup, RuleTable
from rulekit.formula.nodes import Constant, Node
from rulekit.formula.printer import show
from rulekit.formula.tree import Call, Syntax, fault
from rulekit.formula.types import TEXT
from rulekit.formula.typing_rules import expect
from rulekit.problems import quoted, suggest


def table_call(call: Call, tables: Mapping[str, RuleTable], bind: Callable[[Syntax], Node]) -> Node:
    named, *syntaxes = call.arguments
    if (table := tables.get(show(named))) is None:
        remedy = suggest(show(named), tables, "define it under `tables`")
        raise fault(named, f"unknown table {quoted(show(named))}", remedy)
    keys, results = table.columns[: table.keys], table.columns[table.keys :]
    interpolates = call.name == "interpolate"
    if interpolates and (table.bands or len(keys) > 1 or keys[0].type == TEXT):
        raise fault(call, f"the table {table.name} is not one to interpolate", "write lookup")
    needs_column = table.across is not None or len(results) > 1
    if len(syntaxes) != len(keys) + 1 and (needs_column or len(syntaxes) != len(keys)):
        last = [table.across.name if table.across else '"column"'] * needs_column
        wanted = ", ".join([table.name, *(key.name for key in keys), *last])
        raise fault(
            call, f"{call.name} has the wrong number of values", f"write {call.name}({wanted})"
        )
    types = [*(key.type for key in keys), table.across.type if table.across else TEXT]
    role = f"the table {table.name} needs"
    nodes = [expect(bind(s), type, s, role) for s, type in zip(syntaxes, types, strict=False)]
    for key, node in zip(keys, nodes, strict=False):
        if stray := next(
            (c for c in key.cells if node.type.choices and c not in node.type.choices), None
        ):
            cause = f"the key {quoted(stray)} of the table {table.name} can never match"
            raise fault(call, cause, suggest(stray, node.type.choices))
    if len(nodes) > len(keys) and not table.across and isinstance(chosen := nodes[-1], Constant):
        names = [column.name for column in results]
        if chosen.value not in names:
            cause = f"the table {table.name} has no column {quoted(chosen.value)}"
            raise fault(syntaxes[-1], cause, suggest(chosen.value, names))
        nodes, results = nodes[:-1], (results[names.index(chosen.value)],)
    if any(column.type != results[0].type for column in results):
        raise fault(call, f"the columns of {table.name} differ in kind", "name one in quotes")
    if interpolates and results[0].type == TEXT:
        raise fault(
            call,
            "text cannot be interpolated",
            "put the unit in the heading; or write lookup, and give `bands`",
        )
    return Lookup(table, nodes, results, interpolates)
