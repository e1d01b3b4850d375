"""The reported values that a ruleset asks to have drawn."""

from collections.abc import Iterator
from typing import NamedTuple

from rulekit.engine.check import Report
from rulekit.rules.drawing import DrawSpec, fixed_angle


class Drawn(NamedTuple):
    """In SI. An area lies between GZ and the lever `base`, from `start` to `end`."""

    kind: str
    label: str
    value: float
    start: float = 0.0
    end: float = 0.0
    base: float = 0.0
    column: int = 0


def drawn_for(report: Report, subject: str | None) -> Iterator[Drawn]:
    """What has no value, or rests on something that has none, is left out."""
    for assessment in report.assessments:
        known = {
            value.symbol: value.step.value * value.step.unit.factor
            for value in assessment.values
            if isinstance(value.step.value, float)
            and value.status == "computed"
            and value.subject in (subject, None)
        }
        for symbol, spec in assessment.edition.drawings:
            if symbol in known and (spec.kind == "mark") == (subject is None):
                yield from _placed(symbol, spec, known)


def _placed(symbol: str, spec: DrawSpec, known: dict[str, float]) -> Iterator[Drawn]:
    start, end, base = (
        0.0 if node is None else known.get(node.text, fixed_angle(node.text))
        for node in (spec.start, spec.end, spec.base)
    )
    if start is not None and end is not None and base is not None:
        label, column = spec.label or symbol, int(spec.column or 0)
        yield Drawn(spec.kind, label, known[symbol], start, end, base, column)
