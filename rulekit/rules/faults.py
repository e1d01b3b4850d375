"""Turns a fault in a formula into a problem at its place in the file."""

from collections.abc import Callable
from typing import TypeVar

from rulekit.files.nodes import Scalar
from rulekit.formula.parser import parse
from rulekit.formula.tree import FormulaFault, Syntax
from rulekit.problems import InputError, Problem

Bound = TypeVar("Bound")


def read_formula(written: Scalar, bind: Callable[[Syntax], Bound]) -> Bound:
    try:
        return bind(parse(written.text))
    except FormulaFault as fault:
        raise InputError(_problem(written, fault)) from None


def _problem(written: Scalar, fault: FormulaFault) -> Problem:
    document, text = written.document, written.text
    fragment = text[fault.start : fault.end]
    first = document.lines[written.line - 1]
    if (offset := first.find(text, max(written.column - 1, 0))) >= 0:
        column = offset + fault.start + 1
        return document.problem(fault.cause, fault.remedy, written.line, column, len(fragment))
    # Folded over several lines: find the fragment, or at least its first word.
    for sought in (fragment, *fragment.split()[:1]):
        for line, content in enumerate(document.lines[written.line - 1 :][:20], written.line):
            start = written.column - 1 if line == written.line else 0
            if sought and (offset := content.find(sought, start)) >= 0:
                return document.problem(fault.cause, fault.remedy, line, offset + 1, len(sought))
    return written.problem(fault.cause, fault.remedy)
