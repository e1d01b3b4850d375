"""Text to tree. A formula is data: nothing here, or after, hands it to Python."""

import math
import re
from functools import lru_cache

from rulekit.formula.tree import (
    COMPARISON,
    NOT,
    PRECEDENCE,
    SIGN,
    Among,
    Binary,
    Call,
    Comparison,
    FormulaFault,
    Literal,
    Number,
    Over,
    Path,
    Syntax,
    Unary,
)
from rulekit.problems import quoted

MAX_LENGTH = 4000
MAX_NESTING = 60

NAME = r"[^\W\d]\w*"
KEYWORDS = frozenset(("and", "or", "not", "in", "for", "if", "true", "false"))

_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:\s*\[(?P<unit>[^\[\]]*)\])?
      | (?P<path>{NAME}(?:\.{NAME})*)
      | (?P<text>"[^"]*"|'[^']*'|“[^"”]*”)
      | (?P<sign><=|>=|==|!=|\*\*|\S)
    )""",
    re.VERBOSE,
)
_RELATIONS = frozenset(("<", "<=", ">", ">=", "==", "!="))
_SIGNS = {"−": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!="}
_ADVICE = {
    "**": "the power is written ^",
    "=": "compare with ==",
    ",": "decimals take a point, and only functions take several values",
    "[": "a unit in brackets follows a number; for an element of a series, write at(series, 1)",
    "if": "write if(condition, a, b), or use `cases`",
    '"': "close the quote",
    "": "finish it; inside YAML's { } or [ ] a formula splits at its first comma",
}

Token = tuple[str, str, int, int, str]  # kind, text, start, end, unit


@lru_cache(maxsize=8192)
def parse(text: str) -> Syntax:
    if len(text) > MAX_LENGTH:
        cause = f"the formula is longer than the limit of {MAX_LENGTH} characters"
        raise FormulaFault(cause, "split it into symbols", 0, 1)
    parser = _Parser(text)
    tree = parser.expression(0)
    parser.expect("")
    return tree


def _tokens(text: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(text):
        kind = "number" if match.lastgroup == "unit" else match.lastgroup or ""
        word, start = match[kind], match.start(kind)
        if kind == "sign" or word in KEYWORDS:
            kind = word = _SIGNS.get(word, word)
        tokens.append((kind, word, start, match.end(), (match["unit"] or "").strip()))
    return [*tokens, ("", "", len(text.rstrip()), len(text), "")]


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.position = 0
        self.nesting = 0

    @property
    def kind(self) -> str:
        return self.tokens[self.position][0]

    def take(self) -> Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def accept(self, kind: str) -> bool:
        found = self.kind == kind
        self.position += found
        return found

    def expect(self, kind: str) -> Token:
        if self.kind != kind:
            raise self.unexpected(f"write {quoted(kind) if kind else 'an operator'} before it")
        return self.take()

    def unexpected(self, remedy: str) -> FormulaFault:
        kind, word, start, end, _ = self.tokens[self.position]
        if kind == "path" and self.position and self.tokens[self.position - 1][0] == "number":
            remedy = f"write a unit in brackets, as in 2 [{word}], and a product with *"
        cause = f"{quoted(word)} is not expected here" if kind else "the formula ends too early"
        return FormulaFault(cause, _ADVICE.get(kind, remedy), start, end)

    def since(self, start: int, syntax: Syntax) -> Syntax:
        return syntax.spanning(start, self.tokens[self.position - 1][3])

    def expression(self, floor: int) -> Syntax:
        """Everything that binds at least as tightly as `floor`."""
        outer, start = self.nesting, self.tokens[self.position][2]
        self.deepen(1)
        left = self.operand(floor)
        while True:
            kind = self.kind
            if (level := PRECEDENCE.get(kind, -1)) >= floor:
                self.position += 1
                self.deepen(0.5)  # a long chain makes a deep tree too
                left = Binary(kind, left, self.expression(SIGN if kind == "^" else level + 1))
            elif floor <= COMPARISON and kind in _RELATIONS:
                left = self.comparison(left)
            elif floor <= COMPARISON and kind in ("in", "not"):
                left = self.among(left)
            else:
                self.nesting = outer
                return left
            self.since(start, left)

    def deepen(self, levels: float) -> None:
        self.nesting += int(2 * levels)
        if self.nesting > 2 * MAX_NESTING:
            start, end = self.tokens[self.position][2:4]
            cause = f"the formula's nesting is deeper than the limit of {MAX_NESTING} levels"
            raise FormulaFault(cause, "split it into symbols", start, end)

    def comparison(self, first: Syntax) -> Syntax:
        relations, operands = [], [first]
        while self.kind in _RELATIONS:
            relations.append(self.take()[0])
            operands.append(self.expression(COMPARISON + 1))
        return Comparison(tuple(relations), tuple(operands))

    def among(self, value: Syntax) -> Syntax:
        is_negated = self.accept("not")
        self.expect("in")
        self.expect("[")
        options = self.listed(self.expression(0))
        self.expect("]")
        return Among(value, options, is_negated)

    def listed(self, first: Syntax) -> tuple[Syntax, ...]:
        entries = [first]
        while self.accept(","):
            entries.append(self.expression(0))
        return tuple(entries)

    def operand(self, floor: int) -> Syntax:
        kind, word, start, end, unit = self.tokens[self.position]
        if kind not in ("number", "path", "text", "true", "false", "if", "(", "-", "+") and not (
            kind == "not" and floor <= NOT
        ):
            raise self.unexpected("a number, a name or a bracket belongs here")
        self.position += 1
        if kind == "number":
            if not math.isfinite(value := float(word)):
                raise FormulaFault(
                    f"{quoted(word)} is too large a number", "correct it", start, end
                )
            return Number(value, unit).spanning(start, end)
        if kind == "if" or (kind == "path" and self.kind == "("):
            return self.since(start, self.call(word))
        if kind == "path":
            return Path(tuple(word.split("."))).spanning(start, end)
        if kind == "(":
            inner = self.expression(0)
            self.expect(")")
            return inner
        if kind == "+":
            return self.expression(SIGN)
        if kind in ("-", "not"):
            return self.since(start, Unary(kind, self.expression(SIGN if kind == "-" else NOT)))
        return Literal(word[1:-1] if kind == "text" else kind == "true").spanning(start, end)

    def call(self, name: str) -> Syntax:
        self.expect("(")
        first = self.expression(0)
        call: Syntax
        if self.accept("for"):
            variable = self.path()
            self.expect("in")
            source = self.path()
            condition = self.expression(0) if self.accept("if") else None
            call = Over(name, first, ".".join(variable.names), source, condition)
        else:
            call = Call(name, self.listed(first))
        self.expect(")")
        return call

    def path(self) -> Path:
        if self.kind != "path":
            raise self.unexpected(
                "a name belongs here, as in sum(s.length for s in superstructures)"
            )
        _, word, start, end, _ = self.take()
        path = Path(tuple(word.split(".")))
        path.spanning(start, end)
        return path
