"""Reads a stored JSON report, and names its entries."""

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from rulekit.files.document import MAX_MESH_BYTES, Document, read_bytes
from rulekit.files.validation import FORMAT
from rulekit.problems import InputError, Problem
from rulekit.report.figures import Record
from rulekit.units.display import show_number, show_unit
from rulekit.units.registry import NO_UNIT, Unit
from rulekit.units.spelling import read_unit

_REMEDY = "write one with `rulekit check VESSEL -r RULESET -o report.json`"
_FLEET_OPENING = f'{{\n  "format": {FORMAT},\n  "reports": [\n'.encode()


def read_report(path: Path) -> Record:
    document = Document(path, read_bytes(path, 4 * MAX_MESH_BYTES))
    try:
        record = json.loads(document.text)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", 0)
        raise InputError(document.problem("this is not valid JSON", _REMEDY, line)) from None
    refuse_newer(record, path)
    if not isinstance(record, dict) or not all(map(_is_report, reports_in(record))):
        raise InputError(Problem("this is not a report of check or calc", _REMEDY, str(path)))
    return record


class StoredFleet(Sequence[Record]):
    """A fleet's reports, read one at a time: together they may not fit in memory."""

    def __init__(self, path: Path, starts: list[int]) -> None:
        self._path, self._starts = path, starts

    def __len__(self) -> int:
        return len(self._starts)

    def __getitem__(self, number: Any) -> Any:
        with self._path.open("rb") as file:
            file.seek(self._starts[number])
            report = json.loads(file.readline().rstrip(b",\r\n"))
        if not _is_report(report):
            raise InputError(Problem("this is not a report of check", _REMEDY, str(self._path)))
        return report


def read_run(path: Path) -> tuple[Record, Sequence[Record]]:
    """A record and its reports. A fleet as `check` writes it has one on each line."""
    with suppress(OSError, ValueError, RecursionError):
        if path.is_file():
            with path.open("rb") as file:
                if file.read(len(_FLEET_OPENING)) == _FLEET_OPENING:
                    starts, start = [], file.tell()
                    while (line := file.readline()).startswith(b'    {"'):
                        starts.append(start)
                        start += len(line)
                    if line == b"  ],\n":
                        rest = json.loads(_FLEET_OPENING + line + file.read())
                        return rest, StoredFleet(path, starts)
    return (record := read_report(path)), reports_in(record)


def refuse_newer(record: Any, path: Path) -> None:
    """Before its shape is looked at, since a newer format may have any."""
    number = record.get("format") if isinstance(record, dict) else None
    if isinstance(number, int | float) and number > FORMAT:
        message = f"the file is in format {number}, newer than this rulekit's format {FORMAT}"
        raise InputError(Problem(message, "upgrade rulekit", str(path)))


def reports_in(record: Record) -> list[Record]:
    """A fleet's, or the one."""
    return record["reports"] if isinstance(record.get("reports"), list) else [record]


def _is_report(record: Any) -> bool:
    return isinstance(record, dict) and all(
        isinstance(entries, list) and all(isinstance(entry, dict) for entry in entries)
        for entries in (
            *(record.get(name) for name in ("steps", "values", "rulesets", "files")),
            record.get("results", []),
        )
    )


def unit_of(text: str) -> Unit:
    return read_unit(text) if text else NO_UNIT


def subjects_of(entry: Record) -> tuple[str, ...]:
    return tuple(entry.get("subjects") or filter(None, [entry.get("subject")]))


def name_of(entry: Record) -> str:
    """A step, result or value."""
    name = entry.get("field") or entry.get("rule") or entry.get("symbol")
    subject = "" if entry.get("field") else " in ".join(map(str, subjects_of(entry)))
    return f"{name}{f' of {subject}' * bool(subject)}"


def shown(quantity: Record | None, digits: int = 4) -> str:
    if quantity is None:
        return "no value"
    value = quantity["value"]
    if isinstance(value, list):
        return f"{len(value)} points"
    if isinstance(value, bool | str):
        return json.dumps(value, ensure_ascii=False)
    return f"{show_number(value, digits)} {show_unit(unit_of(quantity['unit']))}".strip()


def agree(first: Any, second: Any, tolerance: float = 1e-9) -> bool:
    """Whether two parts of a record say the same, but for rounding."""
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(
            agree(first[key], second[key], tolerance) for key in first
        )
    if isinstance(first, list | tuple) and isinstance(second, list | tuple):
        return len(first) == len(second) and all(
            agree(a, b, tolerance) for a, b in zip(first, second, strict=True)
        )
    if all(
        isinstance(each, int | float) and not isinstance(each, bool) for each in (first, second)
    ):
        return bool(abs(first - second) <= tolerance * max(abs(first), abs(second), 1e-3))
    return type(first) is type(second) and bool(first == second)
