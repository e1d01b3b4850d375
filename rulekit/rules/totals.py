"""Control totals: a table's columns against their sums in its source."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from rulekit.files.nodes import Mapping, Node, Scalar, Sequence
from rulekit.formula.lookups import RuleTable, TableColumn
from rulekit.problems import Problem, Refusal
from rulekit.units.quantities import read_quantity


def wrong_totals(table: RuleTable, node: Node) -> Iterator[Problem]:
    totals = node.get("totals") if isinstance(node, Mapping) else None
    if not isinstance(totals, Sequence):
        return
    if len(totals) != len(table.columns):
        raise totals.error(f"the table {table.name} needs a total for each column", "add them")
    for column, total in zip(table.columns, totals, strict=True):
        if not (isinstance(total, Scalar) and total.text == "-") and not _matches(column, total):
            message = f"the column {column.name} of the table {table.name} has another total"
            yield total.problem(message, "compare its cells with the source")


def _matches(column: TableColumn, total: Node) -> bool:
    if column.type.name == "text" and isinstance(total, Mapping):
        counts = Counter(filter(None, column.cells))
        return {word: str(n) for word, n in counts.items()} == {w: total.text(w) for w in total}
    if column.type.name == "text" or not isinstance(total, Scalar):
        raise total.error("this total does not suit its column", "write a sum, {word: count} or -")
    try:
        stated = read_quantity(total.text, column.unit, column.unit.text)
    except Refusal as refusal:
        raise total.error(f"this total {refusal.cause}", refusal.remedy) from None
    return bool(abs(np.nansum(column.cells) - stated) <= 1e-9 * np.nansum(np.abs(column.cells)))
