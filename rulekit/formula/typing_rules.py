"""The dimension checks that operators and functions share."""

from collections.abc import Sequence

import numpy as np

from rulekit.formula.nodes import Constant, Node
from rulekit.formula.printer import show
from rulekit.formula.tree import Syntax, fault
from rulekit.formula.types import NUMBER, Type
from rulekit.problems import quoted, suggest
from rulekit.units.registry import PURE

EMPIRICAL_ADVICE = "give numbers their units, as in 2 [mm], or mark the formula `empirical: true`"


def is_bare_zero(node: Node) -> bool:
    """Zero is zero in every unit."""
    return isinstance(node, Constant) and node.type == NUMBER and node.value == 0


def expect(node: Node, wanted: Type, syntax: Syntax, role: str) -> Node:
    if wanted.name == "number" and is_bare_zero(node):
        return Constant(np.float64(0), wanted)
    if not node.type.is_like(wanted):
        raise mismatch(node, wanted, syntax, role)
    if wanted.choices and isinstance(node, Constant) and node.value not in wanted.choices:
        cause = f"{quoted(node.value)} is not a value that {role.removesuffix(' is')} can have"
        raise fault(syntax, cause, suggest(node.value, wanted.choices))
    return node


def mismatch(node: Node, wanted: Type, syntax: Syntax, role: str) -> Exception:
    if node.type.name != "number" or wanted.name != "number":
        return fault(syntax, f"{role} {wanted}, but {show(syntax)} is {node.type}", "correct it")
    is_bare = PURE in (node.type.dimension, wanted.dimension)
    return fault(
        syntax,
        f"dimension error: {role} {wanted}, but {show(syntax)} is {node.type}",
        EMPIRICAL_ADVICE if is_bare else "correct it, or mark the formula `empirical: true`",
    )


def expect_named(node: Node, name: str, syntax: Syntax, role: str) -> Node:
    if node.type.name != name:
        raise fault(syntax, f"{role} a {name}, but {show(syntax)} is {node.type}", "correct it")
    return node


def alike(nodes: Sequence[Node], syntaxes: Sequence[Syntax]) -> list[Node]:
    """The nodes, checked to be of one type. A constant yields to the others."""
    ranked = sorted(
        range(len(nodes)), key=lambda i: (is_bare_zero(nodes[i]), isinstance(nodes[i], Constant))
    )
    model = ranked[0]
    checked = list(nodes)
    for index in ranked[1:]:
        node, wanted = nodes[index], nodes[model].type
        if node.type != wanted or wanted.choices:
            checked[index] = expect(node, wanted, syntaxes[index], f"{show(syntaxes[model])} is")
    return checked
