"""Proves one stored step from the steps before it."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from rulekit.audit.arithmetic import NOISE, REDUCTIONS, ROUNDING, Arithmetic, Unknown, in_si
from rulekit.audit.stored import agree, shown, unit_of
from rulekit.formula import curves, tree
from rulekit.formula.parser import parse
from rulekit.formula.printer import show
from rulekit.problems import Refusal
from rulekit.report.figures import Record
from rulekit.units.quantities import read_quantity


class StepProof:
    """`kind` says how far the record alone can prove it: formula, input, derived or open."""

    def __init__(self, steps: list[Record], index: int) -> None:
        self.steps, self.step = steps, steps[index]
        step, self.kind = self.step, "open"
        self.faults: list[str] = []
        if not all(0 <= used < index for used in step.get("uses", ())):
            self.faults.append("it uses a step that does not come before it")
        elif "formula" in step:
            self.faults += self._formula()
        elif step["value"] is not None:
            self.kind = "derived" if step.get("derived") else "input"
            self.faults += self._written()
        if step["value"] is None and not step.get("status"):
            self.faults.append("it has neither a value nor a status")

    def _written(self) -> Iterator[str]:
        value, unit = self.step["value"]["value"], unit_of(self.step["value"]["unit"])
        if not isinstance(value, int | float) or isinstance(value, bool):
            return
        readings = []
        for has_decimal_comma in (False, True) if "written" in self.step else ():
            with suppress(Refusal):  # a frame number needs the vessel
                readings.append(read_quantity(self.step["written"], unit, "", has_decimal_comma))
        if readings and not any(agree(each / unit.factor, value) for each in readings):
            yield f"it is {shown(self.step['value'], 9)}, but was written {self.step['written']}"

    def _formula(self) -> Iterator[str]:
        step = self.step
        arithmetic = Arithmetic(self.steps, step, step.get("inputs", {}))
        if not set(arithmetic.inputs.values()) <= set(step.get("uses", ())):
            yield "it takes an input from a step that it does not use"
            return
        yield from self._branch(arithmetic)
        if step["value"] is None:
            return
        syntax = parse(step["formula"])
        try:
            if "terms" in step or (step["symbol"] == step["formula"] and not arithmetic.inputs):
                yield from self._aggregate(syntax)
            else:
                for formula in (syntax, parse(step["substituted"])):
                    yield from self._compare(arithmetic, formula)
            self.kind = "formula"
        except Unknown:
            if not step.get("status") and not _names_a_member(syntax, arithmetic.inputs):
                yield "its formula needs a value that the record lacks"
        except (ArithmeticError, ValueError, LookupError, curves.Outside):
            if not step.get("status"):
                yield "its formula has no value"

    def _compare(self, arithmetic: Arithmetic, formula: tree.Syntax) -> Iterator[str]:
        stored, is_bare = self.step["value"], self.step["empirical"]
        found = arithmetic.of(formula, is_bare)
        factor = 1.0 if is_bare else unit_of(stored["unit"]).factor
        if isinstance(found, tuple | list):
            own = in_si(self.step)
            slack = NOISE * (1 + np.abs(own).max(axis=-1, keepdims=True, initial=0))
            if (
                np.shape(own) != np.shape(found)
                or not np.isclose(own, found, ROUNDING, slack).all()
            ):
                yield f"its points are not those of {show(formula)}"
            return
        if not arithmetic.gives(formula, stored["value"], factor, is_bare):
            found = found if isinstance(found, bool | str) else float(found) / factor
            gives = shown(stored | {"value": found}, 9)
            yield f"it is {shown(stored, 9)}, but {show(formula)} gives {gives}"

    def _branch(self, arithmetic: Arithmetic) -> Iterator[str]:
        if branch := self.step.get("branch"):
            for text in filter(None, (*branch["rejected"], branch["when"])):
                with suppress(Unknown):
                    found, is_bare = text != branch["when"], text in branch.get("bare", ())
                    if not arithmetic.gives(parse(text), not found, is_bare=is_bare):
                        yield f"it takes case {branch['case']}, but {text} is {str(found).lower()}"

    def _aggregate(self, syntax: tree.Syntax) -> Iterator[str]:
        step, terms = self.step, self.step.get("terms", [])
        factor = unit_of(step["value"]["unit"]).factor
        is_own = step["symbol"] == step["formula"] and isinstance(syntax, tree.Over | tree.Call)
        # What another rule requires is its formula, at the one place that governs.
        name = getattr(syntax, "name", "") if is_own else "max"
        body = syntax.body if is_own and isinstance(syntax, tree.Over) else syntax
        for term in terms if name != "count" else ():
            with suppress(Unknown):
                arithmetic = Arithmetic(self.steps, step, term.get("inputs", {}))
                if not arithmetic.gives(body, term["value"], factor):
                    yield f"its term for {term['subject']} is not {show(body)}"
        if step.get("status"):
            raise Unknown
        total = REDUCTIONS[name]([term["value"] for term in terms])
        stored = step["value"]["value"]
        slack = NOISE * sum(abs(term["value"]) for term in terms) if name in ("sum", "mean") else 0
        if not agree(total, stored, ROUNDING) and abs(total - stored) >= slack:
            gives = shown(step["value"] | {"value": total}, 9)
            yield f"it is {shown(step['value'], 9)}, but its terms give {gives}"


def _names_a_member(syntax: tree.Syntax, inputs: dict[str, int]) -> bool:
    """As in `s.plate == item`: a rule's own variable is no step."""
    return "member_of(" in show(syntax) or any(
        isinstance(side, tree.Path) and len(side.names) == 1 and show(side) not in inputs
        for part in tree.descend(syntax)
        if isinstance(part, tree.Comparison) and part.relations[0] in ("==", "!=")
        for side in part.operands
    )
