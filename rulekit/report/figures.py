"""Named quantities in SI, written out as JSON or as the columns of a text table."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from rulekit.engine.tracer import tidy
from rulekit.files.validation import FORMAT
from rulekit.problems import Problem, printable
from rulekit.report.page import Page
from rulekit.units.display import show_unit
from rulekit.units.spelling import read_unit
from rulekit.vessel.load import Vessel

Record = dict[str, Any]


class Figure(NamedTuple):
    key: str
    heading: str
    unit: str = ""
    decimals: int = 3

    def of(self, value: float | None) -> str:
        if value is None or not math.isfinite(value):
            return "-"
        return (
            f"{round(value / read_unit(self.unit).factor, self.decimals) + 0.0:,.{self.decimals}f}"
        )

    def with_unit(self, value: float | None) -> str:
        return f"{self.of(value)} {show_unit(read_unit(self.unit))}".strip()

    def column(self, rows: Iterable[Mapping[str, Any]]) -> list[str]:
        """The heading, the unit, and a cell for each row."""
        cells = (self.of(row.get(self.key)) for row in rows)
        return [self.heading, show_unit(read_unit(self.unit)), *cells]


def quantity_record(value: Any, unit_text: str) -> Record | None:
    """None for a value that is not known."""
    if value is None or not np.isfinite(value).all():
        return None
    unit = read_unit(unit_text)
    shown = (
        [tidy(each / unit.factor) for each in value]
        if np.ndim(value)
        else tidy(value / unit.factor)
    )
    return {"value": shown, "unit": unit.text}


def figures_record(figures: Iterable[Figure], values: Mapping[str, Any]) -> Record:
    return {figure.key: quantity_record(values.get(figure.key), figure.unit) for figure in figures}


def study_record(
    vessel: Vessel, warnings: Iterable[Problem], problems: Iterable[Problem] = ()
) -> Record:
    return {
        "format": FORMAT,
        "vessel": vessel.name,
        "warnings": [vessel.one_line(warning) for warning in warnings],
        "problems": [vessel.one_line(problem) for problem in problems],
    }


def add_figures(
    page: Page,
    figures: Sequence[Figure],
    rows: Sequence[Mapping[str, Any]],
    labels: Sequence[str] = (),
    title: str = "",
) -> None:
    """A row for each mapping. Without `labels`, the first figure leads each block."""
    columns = [figure.column(rows) for figure in figures]
    add_columns(page, [[title, "", *labels], *columns] if labels else columns, bool(labels))


def add_columns(page: Page, columns: Sequence[Sequence[str]], has_labels: bool = True) -> None:
    """Columns that do not fit the page go on in further blocks, each led by the first."""
    sized = [
        [printable(cell).rjust(max(map(len, column))) for cell in column] for column in columns
    ]
    lead, *rest = sized
    if has_labels:
        width = min(len(lead[0]), page.width // 2)
        labels = (printable(label) for label in columns[0])
        lead = [
            text.ljust(width) if len(text) <= width else f"{text[: width - 3]}..."
            for text in labels
        ]
    while rest:
        block = [lead, rest.pop(0)]
        while rest and sum(len(column[0]) + 2 for column in block) + len(rest[0][0]) <= page.width:
            block.append(rest.pop(0))
        page.lines += [
            line for cells in zip(*block, strict=True) if (line := "  ".join(cells).rstrip())
        ]
        page.lines += [""] * bool(rest)
