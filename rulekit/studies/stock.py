"""The plates and profiles that a yard can buy."""

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from rulekit.analysis.section import scantlings_of
from rulekit.files.document import read_document
from rulekit.files.nodes import Mapping, Scalar, Sequence, file_and_sheet
from rulekit.files.tables import is_table, read_records
from rulekit.problems import InputError, Problem, Problems, Refusal, nearest, quoted
from rulekit.vessel.fields import Field
from rulekit.vessel.profiles import Profile
from rulekit.vessel.schema import built_in

SHIPPED = ("metric", "inch")

_COLUMNS = {"thickness": "plates", "profile": "stiffeners"}


class Size(NamedTuple):
    text: str
    value: Any  # a thickness in metres, or a Profile
    bulk: float  # that thickness, or the profile's area


class Stock(NamedTuple):
    """The lightest first; of two as light, the one listed first."""

    plates: list[Size]
    profiles: list[Size]
    path: Path


def size_of(text: str, value: Any) -> Size:
    if not isinstance(value, Profile):
        return Size(text, value, value)
    sizes = scantlings_of(np.array([value]))
    webs = 2 if value.shape == "hat" else 1
    area = (
        webs * sizes.web_height * sizes.web_thickness + sizes.flange_width * sizes.flange_thickness
    )
    return Size(text, value, float(f"{area[0]:.9g}"))


def written(node: Scalar) -> str:
    """With its unit, also if that stands in the heading."""
    text = node.text.replace(",", ".") if node.heading.decimal_comma else node.text
    return f"{text} {node.heading.unit if text[-1:].isnumeric() else ''}".strip()


def read_stock(name: str) -> Stock:
    if name in SHIPPED:
        name = str(Path(__file__).with_name("stock") / f"{name}.csv")
    file, sheet = file_and_sheet(name)
    document = read_document(Path(file), is_text=False)
    named = Scalar(document.path.name + f"#{sheet}" * bool(sheet), document, 0, 0)
    remedy = "give metric, inch, or a CSV or xlsx file with the columns thickness and profile"
    if not is_table(named):
        raise InputError(Problem("this is not a table", remedy, file))
    found: dict[str, list[Size]] = {column: [] for column in _COLUMNS}
    problems = Problems()
    records = read_records(named, "the stock", _COLUMNS)
    _refuse_misspelt_columns(records)
    for record in records:
        for column, kind in _COLUMNS.items():
            if isinstance(record, Mapping) and isinstance(node := record.stated(column), Scalar):
                with problems.gathering():
                    found[column].append(_read(node, column, built_in().kinds[kind][column]))
    problems.raise_any()
    if not any(found.values()):
        raise InputError(Problem("the stock is empty", remedy, file))
    plates, profiles = (
        sorted({size.value: size for size in sizes}.values(), key=lambda size: size.bulk)
        for sizes in found.values()
    )
    return Stock(plates, profiles, document.path)


def _refuse_misspelt_columns(records: Sequence) -> None:
    """Other columns are ignored, so a slip would leave a kind of member unsized."""
    cells = {key: cell for row in records if isinstance(row, Mapping) for key, cell in row.items()}
    for key, cell in cells.items():
        if key not in _COLUMNS and (meant := nearest(key, _COLUMNS.keys() - cells.keys(), 0.75)):
            message = f"the stock has no column {quoted(meant)}, but one headed {quoted(key)}"
            raise InputError(cell.key_problem(key, message, f"head it {quoted(meant)}"))


def _read(node: Scalar, column: str, field: Field) -> Size:
    try:
        value = field.read(node)
    except Refusal as refusal:
        raise node.error(f"{column} {refusal.cause}", refusal.remedy) from None
    return size_of(written(node) if column == "thickness" else node.text, value)
