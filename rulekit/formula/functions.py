"""The language's functions: what each takes, and what it gives."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from rulekit.formula import curves
from rulekit.formula.curves import EachRow
from rulekit.formula.logic import TOLERANCE, Choice, Known
from rulekit.formula.nodes import Apply, Constant, Kinked, Node
from rulekit.formula.printer import show
from rulekit.formula.references import Read
from rulekit.formula.stated import IsStated
from rulekit.formula.tree import Call, fault
from rulekit.formula.types import NUMBER, TRUTH, Type, number
from rulekit.formula.typing_rules import alike, expect, expect_named
from rulekit.units.registry import PURE, combine, si_unit
from rulekit.units.spelling import read_unit

Builder = Callable[[Call, Sequence[Node]], Node]


def _angle() -> Type:
    return number(read_unit("rad").dimension)


def _takes(call: Call, nodes: Sequence[Node], *wanted: Type) -> list[Node]:
    triples = zip(nodes, wanted, call.arguments, strict=False)
    return [expect(node, type, syntax, f"{call.name} needs") for node, type, syntax in triples]


def _numbers(call: Call, nodes: Sequence[Node]) -> list[Node]:
    expect_named(nodes[0], "number", call.arguments[0], f"{call.name} needs")
    return alike(nodes, call.arguments)


def _of_one(function: Any, takes_angle: bool = False, gives_angle: bool = False) -> Builder:
    def build(call: Call, nodes: Sequence[Node]) -> Node:
        operands = _takes(call, nodes, _angle() if takes_angle else NUMBER)
        type = _angle() if gives_angle else NUMBER
        return Apply(function, operands, type, f"{show(call)} has no value")

    return build


def _sqrt(call: Call, nodes: Sequence[Node]) -> Node:
    type = number(combine(PURE, _numbers(call, nodes)[0].type.dimension, 0.5))
    return Apply(np.sqrt, nodes, type, "the square root of a negative number")


def _same_kind(function: Any) -> Builder:
    def build(call: Call, nodes: Sequence[Node]) -> Node:
        if nodes[0].type.name == "series" and len(nodes) == 1:
            return _of_series(call, nodes)
        if len(nodes) == 1 and call.name != "abs":
            raise fault(call, f"{call.name} needs two or more values", "add the other")
        operands = _numbers(call, nodes)
        return Kinked(function, operands, operands[0].type)

    return build


def _rounding(function: Callable[[Any, Any], Any]) -> Builder:
    def build(call: Call, nodes: Sequence[Node]) -> Node:
        if len(nodes) == 1 and nodes[0].type.dimension != PURE:
            raise fault(
                call, f"{call.name} of {nodes[0].type} needs a step", "add one, as in 0.5 [mm]"
            )
        operands = _numbers(call, nodes) + [Constant(np.float64(1), NUMBER)] * (2 - len(nodes))

        def to_step(value: Any, step: Any) -> Any:
            steps = value / step
            return function(steps, TOLERANCE * np.maximum(np.abs(steps), 1)) * step + 0.0

        return Apply(to_step, operands, operands[0].type, "the step is zero")

    return build


def _if(call: Call, nodes: Sequence[Node]) -> Node:
    (condition,) = _takes(call, nodes, TRUTH)
    then, otherwise = alike([_any_text(node) for node in nodes[1:]], call.arguments[1:])
    if then.type.name in ("member", "list"):
        raise fault(call, "if chooses between values, not members", "choose between their fields")
    return Choice([(condition, then), (None, otherwise)], then.type)


def _any_text(node: Node) -> Node:
    if node.type.choices:
        return Apply(lambda codes: codes, [node], Type("text"))
    return node


def _of_series(call: Call, nodes: Sequence[Node]) -> Node:
    if nodes[0].type.name != "series":
        remedy = f"write {call.name}(s.length for s in superstructures)"
        raise fault(call, f"{call.name} needs a series, or `for`", remedy)
    type = NUMBER if call.name == "count" else number(nodes[0].type.dimension)
    return EachRow(curves.of_series(call.name), nodes, type)


def _on_curve(function: Callable[..., Any], arguments: str, result: str) -> Builder:
    """`arguments` follow the curve: x along it, y a level or curve, n a count."""

    def build(call: Call, nodes: Sequence[Node]) -> Node:
        curve = expect_named(nodes[0], "curve", call.arguments[0], f"{call.name} needs").type
        x, y = number(curve.along.dimension), number(curve.dimension)
        level = curve if len(nodes) > 1 and nodes[1].type.name == "curve" else y
        area = number(combine(y.dimension, x.dimension))
        types = {"x": x, "y": y, "l": level, "n": NUMBER, "c": curve, "a": area, "t": TRUTH}
        operands = _takes(call, nodes, curve, *(types[letter] for letter in arguments))
        node = EachRow(function, operands, types[result])
        node.unit = curve.along if result == "x" else node.unit
        return node

    return build


def _at(call: Call, nodes: Sequence[Node]) -> Node:
    if (series := nodes[0].type).name != "series":
        return _on_curve(curves.value_at, "x", "y")(call, nodes)
    return EachRow(curves.element, _takes(call, nodes, series, NUMBER), number(series.dimension))


def _line(call: Call, nodes: Sequence[Node]) -> Node:
    for node, syntax in zip(nodes, call.arguments, strict=True):
        expect_named(node, "number", syntax, "line needs")
    (x1, x2), (y1, y2) = (alike(nodes[axis::2], call.arguments[axis::2]) for axis in (0, 1))
    along = x2.unit or si_unit(x2.type.dimension)
    return EachRow(curves.line, (x1, y1, x2, y2), Type("curve", y1.type.dimension, along))


def _member_of(call: Call, nodes: Sequence[Node]) -> Node:
    member, members = (
        expect_named(node, name, syntax, "member_of needs")
        for node, name, syntax in zip(nodes, ("member", "list"), call.arguments, strict=True)
    )
    answer = Constant(np.bool_(member.type.kind == members.type.kind), TRUTH)
    answer.free = member.free  # so that a symbol which asks is bound anew for each list
    return answer


def _is_stated(call: Call, nodes: Sequence[Node]) -> Node:
    if not isinstance(field := nodes[0], Read):
        raise fault(call, "is_stated takes a field of the vessel", "write is_stated(item.inertia)")
    return IsStated(field)


def _fold(function: Any) -> Callable[..., Any]:
    return lambda *values: reduce(function, values)


_ANY_NUMBER = range(1, 100)

# Name: the counts of arguments that it takes, and its builder.
FUNCTIONS: dict[str, tuple[Sequence[int], Builder]] = {
    "sqrt": ((1,), _sqrt),
    "abs": ((1,), _same_kind(np.abs)),
    "min": (_ANY_NUMBER, _same_kind(_fold(np.minimum))),
    "max": (_ANY_NUMBER, _same_kind(_fold(np.maximum))),
    "clamp": ((3,), _same_kind(lambda value, low, high: np.minimum(np.maximum(value, low), high))),
    "floor": ((1, 2), _rounding(lambda steps, slack: np.floor(steps + slack))),
    "ceil": ((1, 2), _rounding(lambda steps, slack: np.ceil(steps - slack))),
    "round": (
        (1, 2),
        _rounding(lambda s, slack: np.copysign(np.floor(np.abs(s) + 0.5 + slack), s)),
    ),
    "exp": ((1,), _of_one(np.exp)),
    "ln": ((1,), _of_one(np.log)),
    "log10": ((1,), _of_one(np.log10)),
    "sin": ((1,), _of_one(np.sin, takes_angle=True)),
    "cos": ((1,), _of_one(np.cos, takes_angle=True)),
    "tan": ((1,), _of_one(np.tan, takes_angle=True)),
    "asin": ((1,), _of_one(np.arcsin, gives_angle=True)),
    "acos": ((1,), _of_one(np.arccos, gives_angle=True)),
    "atan": ((1,), _of_one(np.arctan, gives_angle=True)),
    "if": ((3,), _if),
    "known": ((1,), lambda call, nodes: Known(nodes[0])),
    "is_stated": ((1,), _is_stated),
    "member_of": ((2,), _member_of),
    "sum": ((1,), _of_series),
    "mean": ((1,), _of_series),
    "count": ((1,), _of_series),
    "at": ((2,), _at),
    "area": ((3,), _on_curve(curves.area, "xx", "a")),
    "peak": ((1, 3), _on_curve(curves.peak, "xx", "y")),
    "peak_at": ((1, 3), _on_curve(curves.peak_at, "xx", "x")),
    "crossing": ((2, 3), _on_curve(curves.crossing, "ln", "x")),
    "crosses": ((2, 3), _on_curve(curves.crosses, "ln", "t")),
    "widest_step": ((3,), _on_curve(curves.widest_step, "xx", "x")),
    "start": ((1,), _on_curve(curves.start_of, "", "x")),
    "end": ((1,), _on_curve(curves.end_of, "", "x")),
    "mirror": ((1,), _on_curve(curves.mirror, "", "c")),
    "line": ((4,), _line),
}

# Their arguments keep their units even in an empirical formula: 30 degrees is not 30 radians.
TAKE_UNITS = frozenset(
    "sin cos tan at area peak peak_at crossing crosses widest_step start end sum mean count"
    " known is_stated".split()
)
