"""Reads and checks a ruleset's tables."""

import re
from collections.abc import Sequence

import numpy as np

from rulekit.files.nodes import Mapping, Node, Scalar
from rulekit.files.tables import read_table
from rulekit.formula.lookups import RuleTable, TableColumn
from rulekit.formula.types import TEXT, number
from rulekit.problems import Refusal, quoted
from rulekit.rules.inputs import declared_unit
from rulekit.rules.model import TableSpec
from rulekit.units.quantities import read_quantity
from rulekit.units.registry import NO_UNIT, Unit

_HEADING = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\])?", re.DOTALL)
_NUMBER = re.compile(r"[-+−]?[0-9.,/]*[0-9][0-9.,/]*([eE][-+]?[0-9]+)?")


def build_table(name: str, spec: TableSpec, node: Mapping) -> RuleTable:
    headings, rows = read_table(spec.file or node, f"the table {name}")
    keys = int(spec.keys or 1)
    if not rows or len(headings) <= keys:
        raise node.error(f"the table {name} needs a row, and a column after its keys", "add them")
    if keys > 1 and (spec.bands or spec.across):
        raise node.error(f"the table {name} has several keys", "remove `bands` and `across`")
    cells = [[cell for cell in row if isinstance(cell, Scalar)] for row in rows]
    by_column = list(zip(*cells, strict=True))
    columns = [_column(h, c) for h, c in zip(headings[:keys], by_column, strict=False)]
    for heading, column in zip(headings[keys:], by_column[keys:], strict=True):
        columns.append(_column(heading, column, declared_unit(spec.unit) if spec.unit else None))
    _check_keys(name, columns[:keys], [row[0] for row in cells], bool(spec.bands))
    across = None
    if spec.across:
        across = _column(spec.across, headings[keys:])
        _check_keys(name, [across], headings[keys:], bool(spec.bands))
    below, above = (
        (end or spec.outside or "").replace("out-of-scope", "") for end in (spec.below, spec.above)
    )
    if spec.bands and "extend" in (below, above):
        raise node.error(f"the table {name} has bands, which cannot extend", "write hold")
    return RuleTable(
        name,
        tuple(columns),
        keys,
        across,
        spec.bands or "",
        below,
        above,
        tuple(heading.text for heading in headings),
        tuple(tuple(cell.text for cell in row) for row in cells),
        spec.title or "",
        spec.clause or "",
        spec.confidence or "",
    )


def _is_gap(cell: Scalar) -> bool:
    return cell.is_null or cell.text == "-"


def _column(heading: Scalar, cells: Sequence[Scalar], unit: Unit | None = None) -> TableColumn:
    parts = _HEADING.fullmatch(heading.text)
    name, unit_text = (parts[1], parts[2]) if parts else (heading.text, None)
    filled = [cell.text for cell in cells if not _is_gap(cell)]
    numbers = sum(bool(_NUMBER.fullmatch(text)) for text in filled)
    if unit_text == "text" or (unit_text is None and unit is None and not numbers):
        texts = np.array(["" if _is_gap(cell) else cell.text for cell in cells], object)
        return TableColumn(name, TEXT, NO_UNIT, texts)
    unit = declared_unit(heading.saying(unit_text)) if unit_text else unit or NO_UNIT
    return TableColumn(
        name, number(unit.dimension), unit, np.array([_number(c, unit) for c in cells])
    )


def _number(cell: Scalar, unit: Unit) -> float:
    try:
        comma = cell.heading.decimal_comma
        return np.nan if _is_gap(cell) else read_quantity(cell.text, unit, unit.text, comma)
    except Refusal as refusal:
        remedy = refusal.remedy + '; a column of text is headed "name [text]"' * (unit == NO_UNIT)
        raise cell.error(f"this cell {refusal.cause}", remedy) from None


def _check_keys(name: str, keys: list[TableColumn], places: Sequence[Node], banded: bool) -> None:
    first = keys[0]
    if banded and first.type == TEXT:
        raise places[0].error(
            f"the table {name} has bands, but its keys are text", "remove `bands`"
        )
    seen = set()
    for row, key in enumerate(zip(*(column.cells for column in keys), strict=True)):
        if any(part == "" or part != part for part in key):
            raise places[row].error(f"a key of the table {name} is empty", "fill it in")
        if len(keys) == 1 and first.type != TEXT and row and key[0] <= first.cells[row - 1]:
            raise places[row].error(
                f"the table {name} is not sorted: {quoted(first.name)} must increase",
                "put its rows in order, each key once",
            )
        if key in seen:
            raise places[row].error(f"duplicate key in the table {name}", "keep one of the rows")
        seen.add(key)
