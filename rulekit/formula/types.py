"""What kind of value a formula has."""

from typing import NamedTuple

from rulekit.units.registry import NO_UNIT, PURE, Dimension, Unit
from rulekit.units.spelling import describe
from rulekit.vessel.fields import Field
from rulekit.vessel.schema import join


class Type(NamedTuple):
    name: str  # number, truth, text, date, profile, series, curve, member or list
    dimension: Dimension = PURE
    along: Unit = NO_UNIT  # a curve's first axis
    choices: tuple[str, ...] = ()
    kind: str = ""  # the list that a member is of

    def __str__(self) -> str:
        if self.name == "number":
            return describe(self.dimension)
        if self.name in ("series", "curve"):
            return f"a {self.name} of {describe(self.dimension)}"
        return _IN_WORDS.get(self.name, f"a {self.name}").format(self.kind)

    def is_like(self, other: "Type") -> bool:
        mine = self.name, self.dimension, self.along.dimension, self.kind
        return mine == (other.name, other.dimension, other.along.dimension, other.kind)


_IN_WORDS = {"truth": "true or false", "text": "text", "member": "one of {}", "list": "the list {}"}

NUMBER = Type("number")
TRUTH = Type("truth")
TEXT = Type("text")


def number(dimension: Dimension) -> Type:
    return NUMBER if dimension == PURE else Type("number", dimension)


def member(kind: str) -> Type:
    return Type("member", kind=kind)


def type_of(field: Field, kind: str, path: str) -> Type:
    if field.type in ("number", "integer"):
        return number(field.unit.dimension)
    if field.type == "reference":
        return member(field.of)
    if field.type == "list":
        return Type("list", kind=join(kind, path))
    if field.type == "boolean":
        return TRUTH
    return Type(field.type, field.unit.dimension, field.along, field.choices)
