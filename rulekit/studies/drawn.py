"""The reported values that a ruleset asks to have drawn."""

from collections.abc import Iterator
from typing import NamedTuple

from rulekit.engine.check import Report
from rulekit.rules.drawing import LIMITS, DrawSpec, fixed_angle


class Drawn(NamedTuple):
    """In SI. An area lies between GZ and the lever `base`, from `start` to `end`."""

    kind: str
    label: str
    value: float
    start: float = 0.0
    end: float = 0.0
    base: float = 0.0
    column: int = 0


class Limit(NamedTuple):
    """A permissible still-water load, with its sign. Without `x` it holds all along."""

    kind: str
    label: str
    value: float
    x: float | None


def limits_of(report: Report) -> Iterator[Limit]:
    places = {section.name: section.x for section in report.vessel.model.sections or ()}
    for assessment in report.assessments:
        for symbol, spec in assessment.edition.drawings:
            for value in assessment.values if spec.kind in LIMITS else ():
                x = places.get(value.subject or "")
                if value.symbol != symbol or value.status != "computed":
                    continue
                if isinstance(size := value.step.value, float) and (x or not value.subject):
                    name = f"{spec.label or symbol}, {assessment.edition.id}"
                    for sign in {"positive": [1], "negative": [-1]}.get(spec.side or "", [1, -1]):
                        yield Limit(spec.kind, name, sign * size * value.step.unit.factor, x)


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
            is_own = spec.kind not in LIMITS and (spec.kind == "mark") == (subject is None)
            if symbol in known and is_own:
                yield from _placed(symbol, spec, known)


def _placed(symbol: str, spec: DrawSpec, known: dict[str, float]) -> Iterator[Drawn]:
    start, end, base = (
        0.0 if node is None else known.get(node.text, fixed_angle(node.text))
        for node in (spec.start, spec.end, spec.base)
    )
    if start is not None and end is not None and base is not None:
        label, column = spec.label or symbol, int(spec.column or 0)
        yield Drawn(spec.kind, label, known[symbol], start, end, base, column)
