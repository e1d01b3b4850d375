"""A list of records, however it is given: one by one, as columns and rows, or in a file."""

import re
from collections.abc import Collection

from rulekit.files.grids import Grid, read_grid, split_heading
from rulekit.files.nodes import (
    TABLE_SUFFIXES,
    Heading,
    Mapping,
    Node,
    Scalar,
    Sequence,
    file_and_sheet,
    shape_of,
)
from rulekit.problems import Problems, quoted

_NESTED = re.compile(r"\.[^\W\d]")
_SIZES = ("cm", "m", "in", "inch", "inches", '"')

Table = tuple[list[Scalar], list[Sequence]]


def names_a_table(text: str) -> bool:
    return file_and_sheet(text)[0].casefold().endswith(TABLE_SUFFIXES)


def is_table(node: Node) -> bool:
    if isinstance(node, Scalar):
        return names_a_table(node.text)
    return isinstance(node, Mapping) and "columns" in node


def read_table(node: Node, label: str, keys: Collection[str] = ()) -> Table:
    """The headings and the rows of a table. Each cell knows its column's unit."""
    if isinstance(node, Scalar) and is_table(node):
        return _from_grid(read_grid(node.as_path(), keys, node.sheet, label))
    if not isinstance(node, Mapping) or "columns" not in node:
        raise node.error(
            f"{label} is a list or table, but this is {shape_of(node)}",
            "start each entry with `- `, give `columns` and `rows`, or name a .csv or .xlsx file",
        )
    headings = _scalars(node["columns"], f"the columns of {label}")
    rows = node.get("rows")
    if not isinstance(rows, Sequence):
        raise (rows or node).error(
            f"{label} needs a list of rows", "write `rows: [[1, 2], [3, 4]]`"
        )
    contexts = [Heading(split_heading(heading.text)[1]) for heading in headings]
    problems, table = Problems(), []
    for row in rows:
        with problems.gathering():
            cells = _scalars(row, f"a row of {label}")
            if len(cells) != len(headings):
                raise row.error(
                    f"a row of {label} has {len(cells)} values for {len(headings)} columns",
                    "give one for each; inside [ ] a decimal comma splits a number in two",
                )
            pairs = zip(cells, contexts, strict=True)
            table.append(
                Sequence(c if c.is_null else c.saying(c.text, h) for c, h in pairs).at(row)
            )
    problems.raise_any()
    return headings, table


def read_records(node: Node, label: str, keys: Collection[str]) -> Sequence:
    """The list as a sequence of mappings. A table's empty cells are left out."""
    if isinstance(node, Sequence):
        problems = Problems(
            entry.problem(
                f"an entry of {label} is {shape_of(entry)}, not a group of keys",
                "write it as `- {name: ..., key: value}`",
            )
            for entry in node
            if not isinstance(entry, Mapping)
        )
        problems.raise_any()
        return node
    headings, rows = read_table(node, label, keys)
    if isinstance(node, Mapping) and (extra := set(node) - {"columns", "rows"}):
        key = min(extra)
        raise node[key].error(f"{label} has `columns`, so {quoted(key)} is not read", "remove it")
    columns = _column_keys(headings, keys)
    return Sequence(_record(columns, headings, row) for row in rows).at(node)


def _column_keys(headings: list[Scalar], known: Collection[str]) -> list[str]:
    spelt = {key.casefold(): key for key in known}
    keys = [split_heading(heading.text)[0] for heading in headings]
    for position, key in enumerate(keys):
        if key and key in keys[:position]:
            raise headings[position].error(f"duplicate column {quoted(key)}", "keep one of the two")
    return [spelt.get(key, key) for key in keys]


def _record(keys: list[str], headings: list[Scalar], row: Sequence) -> Mapping:
    record = Mapping().at(row)
    for key, heading, cell in zip(keys, headings, row, strict=False):
        if isinstance(cell, Scalar) and not cell.is_null:
            cell.key_line = heading.line
            if (
                key == "profile"
                and cell.heading.unit.casefold() in _SIZES
                and cell.text[-1:].isnumeric()
            ):
                cell.text += f" {cell.heading.unit}"  # or its sizes would be taken for mm
            group = record
            if _NESTED.search(key):  # `core.density` is a field of a group, and 7.5 is not
                *outer, key = key.split(".")
                for name in outer:
                    inner = group.setdefault(name, Mapping().at(cell))
                    group = inner if isinstance(inner, Mapping) else group
            group[key or "(no heading)"] = cell
    return record


def _scalars(node: Node, label: str) -> list[Scalar]:
    cells = [cell for cell in node if isinstance(cell, Scalar)] if isinstance(node, list) else []
    if not isinstance(node, Sequence) or len(cells) != len(node):
        raise node.error(f"{label} must be a list of single values", 'write ["x [m]", factor]')
    return cells


def _from_grid(grid: Grid) -> Table:
    document, (header_line, titles) = grid.document, grid.header
    contexts = [Heading(split_heading(title)[1], grid.decimal_comma) for title in titles]
    texts: dict[str, str] = {}
    problems, rows = Problems(), []
    for line, cells in grid.rows:
        if cells[0].startswith("# ") and not any(cells[1:]):
            continue
        if any(cells[len(titles) :]):
            message = f"the row has {len(cells)} cells, but the header has {len(titles)}"
            remedy = 'quote a cell that holds the separator, such as "7,5"'
            problems.append(document.problem(message, remedy, line))
        row = Sequence(
            Scalar(texts.setdefault(cell, cell), document, line, 0, context, not cell)
            for cell, context in zip(cells + [""] * len(titles), contexts, strict=False)
        )
        rows.append(row.at(row[0]))
    problems.raise_any()
    return [Scalar(title, document, header_line, 0) for title in titles], rows
