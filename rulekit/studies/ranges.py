"""Reads what a sweep varies: `FIELD=6..10 mm by 0.5 mm`, or `FIELD=7 mm; 8 mm`."""

import re
from typing import Any, NamedTuple

import numpy as np

from rulekit.files.nodes import Scalar
from rulekit.problems import Refusal, quoted
from rulekit.units.numbers import split_number, tidy
from rulekit.units.quantities import read_quantity
from rulekit.vessel.edits import Cells, find_cells
from rulekit.vessel.fields import Field
from rulekit.vessel.load import Vessel
from rulekit.vessel.schema import Schema

MOST_VARIANTS = 1_000_000
_DEFAULT_COUNT = 11
_FRAMES = re.compile(
    r"Fr *(-?\d{1,4}) *\.\. *(?:Fr *)?(-?\d{1,4})(?: by (\d{1,4}))?", re.IGNORECASE
)
_FORMS = 'write FIELD="6..10 mm by 0.5 mm", or a list such as FIELD="7 mm; 8 mm"'


class Range(NamedTuple):
    label: str
    cells: Cells
    field: Field
    texts: list[str]  # as a vessel file would have them
    values: list[Any]  # in SI

    @property
    def is_numeric(self) -> bool:
        return self.field.type in ("number", "integer")

    @property
    def shown(self) -> list[Any]:
        """Numbers in the field's own unit, and anything else as text."""
        if not self.is_numeric:
            return [value if isinstance(value, bool) else str(value) for value in self.values]
        return [float(f"{value / self.field.unit.factor:.12g}") for value in self.values]


def read_range(text: str, vessel: Vessel, schema: Schema) -> Range:
    label, has_values, written = text.rpartition("=")
    if not has_values:
        raise Refusal("it gives no values", _FORMS)
    cells, field = find_cells(vessel, label, schema)
    texts = _between(written, field) if ".." in written else re.split(r"\s*;\s*|,\s+", written)
    try:
        values = [_read(each.strip(), field, vessel) for each in texts]
    except Refusal as refusal:
        raise Refusal(f"{cells.path} {refusal.cause}", refusal.remedy or _FORMS) from None
    return Range(label.strip(), cells, field, [each.strip() for each in texts], values)


def _read(text: str, field: Field, vessel: Vessel) -> Any:
    return field.read(Scalar(text, vessel.layers[0], 0, 0), vessel.records.frames)


def _between(written: str, field: Field) -> list[str]:
    if field.type not in ("number", "integer"):
        raise Refusal(f"{quoted(written)} is a range, but the field is not a number", _FORMS)
    if frames := field.is_position and _FRAMES.fullmatch(written.strip()):
        aft, fore, stride = (int(each or 1) for each in frames.groups())
        if fore <= aft or not stride:
            raise Refusal("the range must rise, by a step above zero", _FORMS)
        return [f"Fr {frame}" for frame in range(aft, fore + 1, stride)]
    ends, _, step_text = written.partition(" by ")
    first, _, last = (part.strip() for part in ends.partition(".."))
    try:
        unit = split_number(tidy(last))[1]
        low, high, step = (
            read_quantity(part, field.unit, unit) / field.unit.factor if part.strip() else None
            for part in (first, last, step_text)
        )
        # A difference of temperatures has no offset.
        if step is not None and field.unit.text == "degC":
            zero = f"0 {split_number(tidy(step_text))[1] or unit}"
            step -= read_quantity(zero, field.unit) / field.unit.factor
    except Refusal as refusal:
        raise Refusal(f"the range {refusal.cause}", refusal.remedy or _FORMS) from None
    if low is None or high is None or high <= low or (step is not None and step <= 0):
        raise Refusal("the range must rise, by a step above zero", _FORMS)
    step = step or (1 if field.type == "integer" else (high - low) / (_DEFAULT_COUNT - 1))
    if (count := (high - low) / step + 1e-6) >= MOST_VARIANTS:
        raise Refusal(f"it has over {MOST_VARIANTS:,} values", "take a larger step")
    numbers = low + step * np.arange(int(count) + 1)
    return [f"{number:.12g} {field.unit_text}".strip() for number in numbers]
