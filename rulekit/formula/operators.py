"""The types of arithmetic, and of comparisons."""

import numpy as np

from rulekit.formula import curves
from rulekit.formula.curves import EachRow
from rulekit.formula.logic import Compare
from rulekit.formula.nodes import Apply, Constant, Node
from rulekit.formula.printer import show
from rulekit.formula.tree import Binary, Syntax, fault
from rulekit.formula.types import NUMBER, Type, number
from rulekit.formula.typing_rules import alike, expect, expect_named
from rulekit.problems import Refusal
from rulekit.units.registry import PURE, combine
from rulekit.vessel.dates import read_date

_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power}
_FAILURES = {"/": "division by zero", "^": "a power has no real value, or is too large"}


def arithmetic(syntax: Binary, left: Node, right: Node) -> Node:
    if "curve" in (left.type.name, right.type.name):
        return _on_curves(syntax, left, right)
    operator, function = syntax.operator, _ARITHMETIC[syntax.operator]
    expect_named(left, "number", syntax.left, f"{operator} needs")
    expect_named(right, "number", syntax.right, f"{operator} needs")
    if operator in "+-":
        left, right = alike((left, right), (syntax.left, syntax.right))
        type = left.type
    elif operator == "^":
        type = _power_type(syntax, left, right)
    else:
        type = number(
            combine(left.type.dimension, right.type.dimension, 1 if operator == "*" else -1)
        )
    if isinstance(left, Constant) and isinstance(right, Constant):
        with np.errstate(all="ignore"):
            value = function(left.value, right.value)
        if np.isfinite(value):
            return Constant(value, type, Node(type, (left, right)).unit)
        if np.isinf(value) and left.value and right.value:
            raise fault(syntax, f"{show(syntax)} is too large a number", "correct it")
    if operator == "^" and isinstance(right, Constant) and right.value == 2:
        return Apply(np.square, (left,), type)
    return Apply(function, (left, right), type, _FAILURES.get(operator, ""))


def _power_type(syntax: Binary, base: Node, exponent: Node) -> Type:
    expect(exponent, NUMBER, syntax.right, "an exponent is")
    if base.type.dimension == PURE:
        return NUMBER
    if not isinstance(exponent, Constant) or abs(exponent.value) > 100:
        cause = f"dimension error: the exponent of {base.type} must be a small constant"
        raise fault(syntax.right, cause, "mark the formula `empirical: true`")
    return number(combine(PURE, base.type.dimension, float(exponent.value)))


def negated(syntax: Syntax, operand: Node) -> Node:
    if operand.type.name == "curve":
        return EachRow(lambda curve: (curve[0], -np.asarray(curve[1])), [operand], operand.type)
    expect_named(operand, "number", syntax, "a minus sign needs")
    if isinstance(operand, Constant):
        return Constant(0.0 - operand.value, operand.type, operand.unit)
    return Apply(np.negative, (operand,), operand.type)


def _on_curves(syntax: Binary, left: Node, right: Node) -> Node:
    operator, nodes, syntaxes = syntax.operator, [left, right], (syntax.left, syntax.right)
    side = 0 if left.type.name == "curve" else 1
    curve, other = nodes[side].type, nodes[1 - side]
    if operator in "+-":
        wanted = curve if other.type.name == "curve" else number(curve.dimension)
        nodes[1 - side] = expect(other, wanted, syntaxes[1 - side], f"{operator} needs")
    elif other.type.name == "number" and (operator == "*" or (operator == "/" and side == 0)):
        power = 1 if operator == "*" else -1
        curve = curve._replace(dimension=combine(curve.dimension, other.type.dimension, power))
    else:
        raise fault(
            syntax, "that would not be a curve of straight pieces", "add, subtract or scale it"
        )
    return EachRow(curves.arithmetic(_ARITHMETIC[operator]), nodes, curve)


def compared(left: Node, relation: str, right: Node, syntaxes: tuple[Syntax, Syntax]) -> Compare:
    if left.type.name == "date":
        right = _as_date(right, syntaxes[1])
    elif right.type.name == "date":
        left = _as_date(left, syntaxes[0])
    left, right = alike((left, right), syntaxes)
    comparable = ("number", "date") + (
        ("text", "truth", "member") if relation in ("==", "!=") else ()
    )
    if left.type.name not in comparable:
        raise fault(
            syntaxes[0], f"{relation} cannot compare {left.type}", "compare numbers or dates"
        )
    return Compare(left, relation, right, syntaxes)


def _as_date(node: Node, syntax: Syntax) -> Node:
    if not isinstance(node, Constant) or node.type.name != "text":
        return node
    try:
        return Constant(np.float64(read_date(node.value).toordinal()), Type("date"))
    except Refusal as refusal:
        raise fault(syntax, f"this {refusal.cause}", refusal.remedy) from None
