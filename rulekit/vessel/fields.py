"""What a field holds, and how its text is read. Built-in and declared fields share this."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Literal

from pydantic import TypeAdapter
from pydantic_core import core_schema

from rulekit.files.nodes import Mapping, Node, Scalar, Sequence, is_null, shape_of
from rulekit.files.tables import read_table
from rulekit.files.validation import Nested
from rulekit.problems import InputError, Refusal, quoted, suggest
from rulekit.units.display import show_quantity
from rulekit.units.quantities import read_quantity
from rulekit.units.registry import Unit
from rulekit.units.spelling import read_unit
from rulekit.vessel.dates import read_date
from rulekit.vessel.profiles import read_profile

FieldType = Literal[
    "number",
    "integer",
    "boolean",
    "text",
    "date",
    "profile",
    "reference",
    "series",
    "curve",
    "list",
]
FramePosition = Callable[[float], float]
Points = tuple[tuple[float, ...], tuple[float, ...]]

_TRUTHS = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(
    ("false", "no", "n", "off", "0"), False
)
_REMARKS = re.compile(r"notes?|remarks?|comments?", re.IGNORECASE)
_FRAME = re.compile(r"(?:frame|fr)\.?\s*#?\s*(-?[0-9.,]+)\s*(?:([-+])\s*(.+))?", re.IGNORECASE)


@dataclass(frozen=True)
class Field:
    """Numbers are read into SI. `minimum`, `maximum` and `usual` are in SI too."""

    type: FieldType
    title: str = ""
    unit_text: str = ""
    along_text: str = ""  # the unit of a curve's first column
    minimum: float | None = None
    maximum: float | None = None
    positive: bool = False
    usual: tuple[float, float] | None = None  # outside this, the unit is probably wrong
    choices: tuple[str, ...] = ()
    default: str | None = None
    of: str = ""  # the list whose entries a reference names
    is_position: bool = False  # along the ship, so a frame number will do
    has_steps: bool = False  # a curve may give one place twice

    @cached_property
    def unit(self) -> Unit:
        return read_unit(self.unit_text)

    @cached_property
    def along(self) -> Unit:
        return read_unit(self.along_text)

    def read(self, node: Node, frames: FramePosition | None = None) -> Any:
        """The node's value. A `Refusal`'s cause reads on from the field's name."""
        if self.type == "series":
            return self._series(node)
        if self.type == "curve":
            return self._curve(node)
        if not isinstance(node, Scalar):
            raise Refusal(f"is a single value, but this is {shape_of(node)}", self._advice())
        if self.type not in ("number", "integer"):
            return self.read_text(node.text)
        if self.is_position and node.text[:1] in "Ff" and (frame := _FRAME.fullmatch(node.text)):
            return self._frame(frame, frames)
        return self._number(node.text, *node.heading)

    def read_text(self, text: str) -> Any:
        if self.type in ("number", "integer"):
            return self._number(text)
        text = text.strip()
        if self.type == "boolean":
            if (truth := _TRUTHS.get(text.casefold())) is None:
                raise Refusal(
                    f"is true or false, but this is {quoted(text)}", "write true or false"
                )
            return truth
        if self.type == "date":
            return read_date(text)
        if self.type == "profile":
            return read_profile(text)
        if self.choices and text not in self.choices:
            for choice in self.choices:
                if fold(choice) == fold(text):
                    return choice
            raise Refusal(f"cannot be {quoted(text)}", suggest(text, self.choices))
        if not text:
            raise Refusal("is blank", "give it a value, or leave it out")
        return text

    def _advice(self) -> str:
        return (
            f"write it on one line, as in `5 {self.unit_text}`"
            if self.unit_text
            else "write one value"
        )

    def _number(
        self, text: str, column_unit: str = "", decimal_comma: bool | None = False
    ) -> float:
        value = read_quantity(text, self.unit, column_unit, decimal_comma)
        if self.positive and value <= 0:
            raise Refusal(f"must be above zero, but it is {quoted(text)}", "correct the value")
        if self.type == "integer" and value != round(value):
            raise Refusal(f"is a whole number, but it is {quoted(text)}", "correct the value")
        for bound, sign, words in ((self.minimum, -1, "at least"), (self.maximum, 1, "at most")):
            if bound is not None and sign * (value - bound) > 1e-9 * abs(bound):
                shown = show_quantity(bound / self.unit.factor, self.unit)
                raise Refusal(
                    f"must be {words} {shown}, but it is {quoted(text)}", "correct the value"
                )
        return value

    def _frame(self, match: re.Match[str], frames: FramePosition | None) -> float:
        if frames is None:
            raise Refusal(
                "is a frame number, but the frame spacing is not given",
                "add `frame_spacing` under `particulars`, or give a distance",
            )
        offset = read_quantity(match[3], self.unit) if match[3] else 0.0
        number = read_quantity(match[1], read_unit(""))
        return frames(number) + (-offset if match[2] == "-" else offset)

    def _series(self, node: Node) -> tuple[float, ...]:
        cells = (
            [cell for cell in node if isinstance(cell, Scalar)] if isinstance(node, list) else []
        )
        if not isinstance(node, Sequence) or len(cells) != len(node):
            raise Refusal(
                "is a list of values", f"write it as [1 {self.unit_text}, 2 {self.unit_text}]"
            )
        try:
            return tuple(self._number(cell.text) for cell in cells)
        except Refusal as refusal:
            remedy = f"{refusal.remedy}; inside [ ] a decimal comma splits a number in two"
            raise Refusal(refusal.cause, remedy) from None

    def _curve(self, node: Node) -> Points:
        if isinstance(node, Sequence):
            columns = f'["x [{self.along_text}]", "y [{self.unit_text}]"]'
            raise Refusal("needs its units", f"write {{columns: {columns}, rows: [...]}}")
        headings, rows = read_table(node, "a curve")
        kept = [i for i, heading in enumerate(headings) if not _REMARKS.fullmatch(heading.text)]
        if len(kept) > 2:
            raise Refusal(f"is a curve, of two columns, but has {len(kept)}", "remove the others")
        if len(kept) < 2 or len(rows) < 2:
            raise Refusal("is a curve, of two columns and at least two rows", "add what it lacks")
        if [self._runs_along(rows[0][i]) for i in kept] == [False, True]:
            kept.reverse()
        along, values = [], []
        for row in rows:
            first, second = (cell for i in kept if isinstance(cell := row[i], Scalar))
            try:
                along.append(read_quantity(first.text, self.along, *first.heading))
                values.append(self._number(second.text, *second.heading))
            except Refusal as refusal:
                raise row.error(f"a value of this curve {refusal.cause}", refusal.remedy) from None
            before = along[-3:-1] if self.has_steps else along[-2:-1] * 2
            if before and (along[-1] < before[-1] or before == [along[-1]] * 2):
                raise first.error("the curve's first column must increase", "sort the rows")
        return tuple(along), tuple(values)

    def _runs_along(self, cell: Node) -> bool:
        with suppress(Refusal):
            if isinstance(cell, Scalar):
                read_quantity(cell.text, self.along, *cell.heading)
                return True
        return False

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        if self.type == "list":
            # Built on first use, since a vessel states few of the lists.
            adapter = cache(lambda: TypeAdapter(source))
            return core_schema.with_info_plain_validator_function(
                lambda node, info: adapter().validate_python(node, context=info.context)
            )
        return core_schema.with_info_plain_validator_function(self._validate)

    def _validate(self, node: Node, info: core_schema.ValidationInfo) -> Any:
        try:
            return self.read(node, info.context)
        except InputError as error:
            raise Nested(error) from None


def fold(text: str) -> str:
    """Text without the differences that people do not mean: case, and the kind of gap."""
    return re.sub(r"[\s_\-]+", " ", text).strip().casefold()


def node_at(record: Mapping, path: str) -> Node | None:
    """What a dotted path leads to, or None if it is not stated."""
    node: Node | None = record
    for key in path.split("."):
        node = node.get(key) if isinstance(node, Mapping) else None
    return None if is_null(node) else node


def size(unit: str, title: str, usual: tuple[float, float] | None = None) -> Field:
    """A quantity above zero."""
    return Field("number", title, unit, positive=True, usual=usual)


def amount(unit: str, title: str, default: str | None = None) -> Field:
    """A quantity that may be zero."""
    return Field("number", title, unit, minimum=0.0, default=default)


def signed(unit: str, title: str, default: str | None = None) -> Field:
    return Field("number", title, unit, default=default)


def position(title: str) -> Field:
    return Field("number", title, "m", is_position=True)


def coefficient(title: str) -> Field:
    return Field("number", title, positive=True, maximum=1.0)


def choice(title: str, words: str, default: str | None = None) -> Field:
    return Field("text", title, choices=tuple(words.split()), default=default)


def text(title: str) -> Field:
    return Field("text", title)


def flag(title: str) -> Field:
    return Field("boolean", title)


def reference(of: str, title: str) -> Field:
    return Field("reference", title, of=of)


def listed(title: str) -> Field:
    return Field("list", title)
