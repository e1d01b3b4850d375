"""A formula as it is set on a page: fractions, roots, powers and subscripts, in plain lists.

A box is a list that starts with its kind, so that it passes as JSON to any typesetter:

    ["name", base, subscript, is_italic]    ["number", text]    ["unit", text]    ["text", text]
    ["sign", sign]    ["word", word]    ["mark", punctuation]    ["row", box, ...]
    ["fraction", above, below]    ["root", box]    ["power", base, exponent]
    ["fence", opening, closing, box]    ["slot", number, tightness, box]

A slot is a part that a trace may put a number in. That number needs brackets if it is negative
and the tightness is 1 or more, or if it has a unit and the tightness is 2.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from rulekit.formula import tree
from rulekit.formula.printer import level_of, show
from rulekit.formula.tree import ATOM, COMPARISON, NOT, PRECEDENCE, SIGN, Syntax
from rulekit.problems import Refusal
from rulekit.units.display import show_unit
from rulekit.units.spelling import read_unit

Box = list[Any]

_GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta kappa lambda lam mu nu xi pi rho sigma tau"
        " phi chi psi omega Delta Phi Omega".split(),
        "αβγδεζηθκλλμνξπρστφχψωΔΦΩ",
        strict=True,
    )
)
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_WIDEST = 44  # characters, of a part across which no line can break
_LINE = 56  # characters, of the widest part that fits across a page
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


class Layout(NamedTuple):
    box: Box
    slots: dict[int, int]  # by the id of a part of the tree


def lay_out(syntax: Syntax) -> Layout:
    setter = _Setter()
    return Layout(breakable(setter.at(0, syntax)), setter.slots)


def name_box(name: str) -> Box:
    """`sigma_d` and `k2` get a subscript; `summer_freeboard` and `item.zone` stay words."""
    if name.isidentifier() and (parts := re.fullmatch(r"([^\W\d_]+)_?(\w*)", name)):
        base = _GREEK.get(parts[1], parts[1])
        if len(base) <= 2 or not parts[2]:
            return ["name", base, parts[2].replace("_", ","), len(base) <= 3]
    return ["name", name, "", False]


def number_box(digits: str, unit: str = "") -> Box:
    mantissa, _, exponent = digits.replace("-", "−").partition("e")
    box: Box = ["number", mantissa]
    if exponent:
        power = re.sub(r"^(−?)\+?0*", r"\1", exponent)
        box = ["row", box, ["sign", "×"], ["power", ["number", "10"], ["number", power]]]
    return ["row", box, ["unit", unit]] if unit else box


def is_tall(box: Box) -> bool:
    return box[0] == "fraction" or any(is_tall(part) for part in box if isinstance(part, list))


def _width(box: Box) -> int:
    """Roughly, in characters."""
    widths = [
        _width(p) if isinstance(p, list) else len(p) for p in box[1:] if isinstance(p, list | str)
    ]
    return max(widths) if box[0] == "fraction" else sum(widths)


def breakable(box: Box) -> Box:
    """With each fraction, root, power or fence that is wider than a line written in a row."""

    def bracketed(inner: Box, pair: Sequence[str] = "()") -> Box:
        return ["row", ["mark", pair[0]], inner, ["mark", pair[1]]]

    kind, *parts = box = [breakable(part) if isinstance(part, list) else part for part in box]
    if kind not in ("fraction", "root", "power", "fence") or _width(box) <= _LINE:
        return box
    if kind == "fraction":
        return bracketed(["row", bracketed(parts[0]), ["sign", "/"], bracketed(parts[1])])
    if kind == "root":
        return ["row", ["name", "sqrt", "", False], bracketed(parts[0])]
    if kind == "power":  # its base has brackets already, if it needs them
        return ["row", parts[0], ["sign", "^"], bracketed(parts[1])]
    return bracketed(parts[2], parts[:2])


def _is_short(*formulas: Syntax) -> bool:
    return all(len(show(formula)) <= _WIDEST + 12 for formula in formulas)


def _fenced(box: Box, pair: str = "()") -> Box:
    """Only a tall formula needs brackets that stretch, across which a line cannot break."""
    if is_tall(box) and _width(box) <= _WIDEST:
        return ["fence", *pair, box]
    return ["row", ["mark", pair[0]], box, ["mark", pair[1]]]


class _Setter:
    def __init__(self) -> None:
        self.slots: dict[int, int] = {}
        self._exponents = 0  # how many are open; a fraction in one is written in a row

    def at(self, floor: int, syntax: Syntax) -> Box:
        box = self.box(syntax)
        if isinstance(syntax, tree.Path | tree.Call | tree.Over):
            tightness = 2 if floor == ATOM else int(floor > COMPARISON + 1)
            return ["slot", self.slots.setdefault(id(syntax), len(self.slots)), tightness, box]
        level = SIGN if box[0] == "fraction" else level_of(syntax)
        is_quantity = isinstance(syntax, tree.Number) and box[0] == "row"
        return _fenced(box) if level < floor or (is_quantity and floor == ATOM) else box

    def signless(self, floor: int, syntax: Syntax) -> Box:
        """After a sign, so that two never stand together."""
        is_negated = isinstance(syntax, tree.Unary) and floor > COMPARISON + 1
        return self.at(ATOM if is_negated else floor, syntax)

    def listed(self, entries: tuple[Syntax, ...]) -> Box:
        parts = [part for entry in entries for part in (["mark", ","], self.at(0, entry))]
        return ["row", *parts[1:]]

    def box(self, syntax: Syntax) -> Box:
        match syntax:
            case tree.Number(value=value, unit=unit):
                with suppress(Refusal):
                    unit = show_unit(read_unit(unit))
                return number_box(repr(float(value)).removesuffix(".0"), unit)
            case tree.Literal(value=str(text)):
                return ["text", f"“{text}”"]
            case tree.Literal(value=truth):
                return ["text", "true" if truth else "false"]
            case tree.Path(names=names):
                return name_box(".".join(names))
            case tree.Call(name="sqrt", arguments=(inner,)):
                return ["root", self.at(0, inner)]
            case tree.Call(name=name, arguments=(inner,)) if name in _FENCES:
                return _fenced(self.at(0, inner), _FENCES[name])
            case tree.Call(name=name, arguments=arguments):
                return ["row", ["name", name, "", False], _fenced(self.listed(arguments))]
            case tree.Over(name=name, body=body, variable=variable, source=source):
                each = ["word", "for"], name_box(variable), ["word", "in"], self.box(source)
                only = [["word", "if"], self.at(0, syntax.condition)] if syntax.condition else []
                inner_box = ["row", self.at(0, body), *each, *only]
                return ["row", ["name", name, "", False], _fenced(inner_box)]
            case tree.Unary(operator="not", operand=operand):
                return ["row", ["word", "not"], self.at(NOT, operand)]
            case tree.Unary(operand=operand):
                return ["row", ["mark", "−"], self.signless(SIGN, operand)]
            case tree.Binary(operator="/", left=left, right=right):
                if _is_short(left, right) and not self._exponents:
                    sides = self.at(0, left), self.at(0, right)
                    # Bars of one length do not show which is the main one.
                    return ["fraction", *(_fenced(s) if s[0] == "fraction" else s for s in sides)]
                is_power = isinstance(right, tree.Binary) and right.operator == "^"
                divisor = self.at(SIGN if is_power else ATOM, right)
                return ["row", self.at(PRECEDENCE["/"], left), ["sign", "/"], divisor]
            case tree.Binary(operator="^", left=left, right=right):
                base = self.at(ATOM, left)
                self._exponents += 1
                exponent = self.at(0, right)
                self._exponents -= 1
                return ["power", base, exponent]
            case tree.Binary(operator=operator, left=left, right=right):
                level, kind = PRECEDENCE[operator], "word" if operator.isalpha() else "sign"
                sign = [kind, _SIGNS.get(operator, operator)]
                return ["row", self.at(level, left), sign, self.signless(level + 1, right)]
            case tree.Comparison(relations=relations, operands=operands):
                row = ["row", self.at(COMPARISON + 1, operands[0])]
                for relation, operand in zip(relations, operands[1:], strict=True):
                    row += (
                        ["sign", _SIGNS.get(relation, relation)],
                        self.at(COMPARISON + 1, operand),
                    )
                return row
            case tree.Among(value=value, options=options, is_negated=is_negated):
                word = ["word", "not in" if is_negated else "in"]
                among = _fenced(self.listed(options), "[]")
                return ["row", self.at(COMPARISON + 1, value), word, among]
        raise TypeError(syntax)
