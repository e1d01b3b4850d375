"""A sweep as a table: text, CSV or JSON."""

import csv
import io
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from rulekit.engine import status
from rulekit.report.figures import Record, add_columns
from rulekit.report.page import Page
from rulekit.report.phrases import counted
from rulekit.report.sheets import inert
from rulekit.studies.sweep import VERDICTS, Sweep
from rulekit.units.display import show_number, show_unit
from rulekit.units.registry import NO_UNIT, Unit

_MOST_ROWS = 200
_MOST_VALUES = 3


class _Series(NamedTuple):
    name: str
    unit: Unit
    cells: list[Any]


def _numbers(values: np.ndarray) -> list[float | None]:
    distinct, places = np.unique(values, return_inverse=True)
    tidied = [None if each != each else float(f"{each:.12g}") for each in distinct.tolist()]
    cells: list[float | None] = np.array(tidied, object)[places].tolist()
    return cells


def _inputs(sweep: Sweep) -> Iterator[_Series]:
    for each, choices in zip(sweep.ranges, sweep.choices.T, strict=True):
        yield _Series(each.label, each.field.unit, np.array(each.shown, object)[choices].tolist())


def _outcomes(sweep: Sweep) -> list[_Series]:
    unsettled = sweep.counts[:, status.mask_of(status.UNSETTLED)].sum(axis=1)
    columns = {
        "verdict": np.array(VERDICTS)[sweep.verdicts].tolist(),
        "utilisation": _numbers(sweep.utilisations),
        "governing": np.where(sweep.refusals == "", sweep.governing, sweep.refusals).tolist(),
        "failures": sweep.counts[:, status.FAIL].tolist(),
        "unsettled": unsettled.tolist(),
    }
    return [_Series(name, NO_UNIT, cells) for name, cells in columns.items()]


def _values(sweep: Sweep) -> Iterator[_Series]:
    is_shared = len({ruleset for ruleset, _, _ in sweep.values}) > 1
    for (ruleset, symbol, subjects), (unit, values) in sweep.values.items():
        name = f"{ruleset} " * is_shared + symbol + f" of {' in '.join(subjects)}" * bool(subjects)
        yield _Series(name, unit, _numbers(values))


def sweep_record(sweep: Sweep) -> Record:
    def quantities(columns: list[_Series], row: int) -> Record:
        return {
            name: None if cells[row] is None else {"value": cells[row], "unit": unit.text}
            for name, unit, cells in columns
        }

    inputs, outcomes, values = list(_inputs(sweep)), _outcomes(sweep), list(_values(sweep))
    return {
        "whole_checks": sweep.whole_checks,
        "rows": [
            {"inputs": quantities(inputs, row)}
            | {name: cells[row] for name, _, cells in outcomes}
            | {"values": quantities(values, row)}
            for row in range(len(sweep.choices))
        ],
    }


def sweep_csv(sweep: Sweep) -> str:
    columns, text = [*_inputs(sweep), *_outcomes(sweep), *_values(sweep)], io.StringIO()
    writer = csv.writer(text)
    writer.writerow(inert(name + f" [{unit.text}]" * bool(unit.text)) for name, unit, _ in columns)
    written = []
    for _, _, cells in columns:
        texts = {cell: "" if cell is None else str(inert(cell)) for cell in set(cells)}
        written.append([texts[cell] for cell in cells])
    writer.writerows(zip(*written, strict=True))
    return "\ufeff" + text.getvalue()


def add_sweep(page: Page, sweep: Sweep) -> None:
    size, tally = len(sweep.choices), np.bincount(sweep.verdicts, minlength=len(VERDICTS))
    found = ", ".join(
        f"{count:,} {name}" for name, count in zip(VERDICTS, tally, strict=True) if count
    )
    page.add(f"{counted(size, 'variant')} of {sweep.vessel.name}: {found}", style="bold")
    rows = np.arange(size)
    if size > _MOST_ROWS:
        rows = np.unique(np.linspace(0, size - 1, _MOST_ROWS // 5).round().astype(int))
    inputs, values = list(_inputs(sweep)), list(_values(sweep))
    verdicts, used, governing, *_ = (each.cells for each in _outcomes(sweep))
    keyed = [*zip("ABCDEFGHIJKLMNOPQRSTUVWXYZ", [*inputs, *values[:_MOST_VALUES]], strict=False)]
    for letter, each in keyed:
        page.add(f"{letter}  {each.name}" + f", {show_unit(each.unit)}" * bool(each.unit.text), 2)
    names = list(dict.fromkeys(governing[row] for row in rows if governing[row]))
    columns = [[letter, *(_cell(each.cells[row]) for row in rows)] for letter, each in keyed]
    columns[len(inputs) : len(inputs)] = [
        ["Verdict", *(verdicts[row] for row in rows)],
        ["Used", *("-" if used[row] is None else f"{100 * used[row]:.1f} %" for row in rows)],
        ["By", *(f"({names.index(governing[r]) + 1})" if governing[r] else "-" for r in rows)],
    ]
    page.gap()
    add_columns(page, columns, has_labels=False)
    page.gap()
    for number, name in enumerate(names, 1):
        page.add(f"({number}) {name}", 2, 4)
    if len(rows) < size or len(values) > _MOST_VALUES:
        page.add(f"CSV and JSON have all {size:,} rows, and {counted(len(values), 'value')}.")


def _cell(cell: Any) -> str:
    return show_number(cell, 5) if isinstance(cell, float) else "-" if cell is None else str(cell)
