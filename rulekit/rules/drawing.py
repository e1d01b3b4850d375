"""How a reported value is drawn, so that no plot needs to know a ruleset."""

from collections.abc import Collection

from rulekit.files.nodes import Scalar
from rulekit.problems import Refusal, quoted, suggest
from rulekit.rules.model import DrawSpec as DrawSpec
from rulekit.units.quantities import read_quantity
from rulekit.units.spelling import read_unit

LIMITS = ("moment", "shear")


def fixed_angle(text: str) -> float | None:
    try:
        return read_quantity(text, read_unit("deg"))
    except Refusal:
        return None


def check_drawing(symbol: Scalar, spec: DrawSpec, reported: Collection[str]) -> None:
    if spec.kind == "area" and (spec.start is None or spec.end is None):
        raise symbol.error("an area is drawn between two angles", "give `start` and `end`")
    if spec.kind != "mark" and spec.column is not None:
        raise symbol.error("only a mark has a `column`", "remove it")
    if spec.kind not in LIMITS and spec.side:
        raise symbol.error("only a limit on moment or shear has a `side`", "remove it")
    for node in filter(None, (spec.start, spec.end, spec.base)):
        if spec.kind != "area":
            raise node.error("only an area has a `start`, an `end` or a `base`", "remove it")
        if node.text not in reported and (node is spec.base or fixed_angle(node.text) is None):
            remedy = suggest(node.text, reported, "name a reported symbol")
            raise node.error(f"{quoted(node.text)} is not reported, so it cannot be drawn", remedy)
