"""Tree to text, with only the brackets that it needs. The text parses back to the same tree."""

import re
from collections.abc import Mapping

from rulekit.formula.tree import (
    ATOM,
    COMPARISON,
    NOT,
    PRECEDENCE,
    SIGN,
    Among,
    Binary,
    Call,
    Comparison,
    Literal,
    Number,
    Over,
    Path,
    Syntax,
    Unary,
)


def show(syntax: Syntax, shown: Mapping[int, str] | None = None, times: str = "*") -> str:
    """`shown` puts text, such as a symbol's value, in place of the parts with those ids."""
    return _Printer(shown or {}, times).at(0, syntax)


def level_of(syntax: Syntax) -> int:
    if isinstance(syntax, Binary):
        return PRECEDENCE[syntax.operator]
    if isinstance(syntax, Unary):
        return NOT if syntax.operator == "not" else SIGN
    return COMPARISON if isinstance(syntax, Comparison | Among) else ATOM


class _Printer:
    def __init__(self, shown: Mapping[int, str], times: str) -> None:
        self.shown = shown
        self.times = times

    def at(self, floor: int, syntax: Syntax) -> str:
        if (text := self.shown.get(id(syntax))) is not None:
            is_loose = (text.startswith("-") and floor > COMPARISON + 1) or (
                floor == ATOM and not re.fullmatch(r"[0-9.,]+", text)
            )
            return f"({text})" if is_loose else text
        text = self.text(syntax)
        return f"({text})" if level_of(syntax) < floor else text

    def listed(self, entries: tuple[Syntax, ...]) -> str:
        return ", ".join(self.at(0, entry) for entry in entries)

    def text(self, syntax: Syntax) -> str:
        match syntax:
            case Number(value=value, unit=unit):
                digits = repr(float(value)).removesuffix(".0")
                return f"{digits} [{unit}]" if unit else digits
            case Literal(value=str(text)):
                return f"'{text}'" if '"' in text else f'"{text}"'
            case Literal(value=truth):
                return "true" if truth else "false"
            case Path(names=names):
                return ".".join(names)
            case Call(name=name, arguments=arguments):
                return f"{name}({self.listed(arguments)})"
            case Over(name=name, body=body, variable=variable, source=source, condition=condition):
                only = "" if condition is None else f" if {self.at(0, condition)}"
                return f"{name}({self.at(0, body)} for {variable} in {self.text(source)}{only})"
            case Unary(operator="not", operand=operand):
                return f"not {self.at(NOT, operand)}"
            case Unary(operand=operand):
                return f"-{self.at(SIGN + 1, operand)}"
            case Binary(operator="^", left=left, right=right):
                return f"{self.at(ATOM, left)}^{self.at(SIGN + 1, right)}"
            case Binary(operator=operator, left=left, right=right):
                level, sign = PRECEDENCE[operator], self.times if operator == "*" else operator
                return f"{self.at(level, left)} {sign} {self.at(level + 1, right)}"
            case Comparison(relations=relations, operands=operands):
                first, *rest = (self.at(COMPARISON + 1, operand) for operand in operands)
                return first + "".join(f" {r} {o}" for r, o in zip(relations, rest, strict=True))
            case Among(value=value, options=options, is_negated=is_negated):
                word = "not in" if is_negated else "in"
                return f"{self.at(COMPARISON + 1, value)} {word} [{self.listed(options)}]"
        raise TypeError(syntax)
