"""One step of a trace: a value, and where it came from."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from rulekit.engine.status import STATUSES, of_flags
from rulekit.formula.lookups import RuleTable
from rulekit.formula.printer import show
from rulekit.formula.references import Wording
from rulekit.formula.tree import Literal, Syntax
from rulekit.units.registry import NO_UNIT, Unit

_NO_WORDING = Wording()


class Branch(NamedTuple):
    number: int  # from 1
    wording: Wording
    earlier: tuple[Syntax, ...]  # the conditions of the cases before it

    @property
    def rejected(self) -> tuple[str, ...]:
        return tuple(map(show, self.earlier))


class Term(NamedTuple):
    """One member's part in a sum, extreme or count."""

    subject: str
    value: float | bool
    grounds: "Callable[[], Step]"  # gives a nameless step that holds this term's own inputs


class Absent(NamedTuple):
    """Where a missing field should be added."""

    holder: str  # a member's label, or "" for the vessel itself
    source: str
    path: str
    is_list: bool


class Step:
    """`value` is in `unit`; None if there is none."""

    unit: Unit = NO_UNIT
    wording = _NO_WORDING
    branch: Branch | None = None
    key: object = None  # the symbol that it is a value of
    doubt = ""
    terms: list[Term] | None = None
    along: tuple[list[float], Unit] | None = None  # a curve's first axis
    # These are set on a step that is a field of the vessel.
    field = ""
    source = ""
    written = ""
    method = ""
    assumed = ""
    absent: Absent | None = None
    is_default = False
    replaces_derived = False

    def __init__(self, symbol: str, subjects: tuple[str, ...], value: Any, flags: int) -> None:
        self.symbol, self.subjects, self.value, self.flags = symbol, subjects, value, flags
        self.uses: dict[Step, None] = {}
        self.shown: dict[int, tuple[Step, bool]] = {}  # by a part's id: its step, and if it is bare
        self.tables: dict[str, tuple[RuleTable, set[int]]] = {}
        self.missing: list[str] = []
        self.reasons: list[str] = []

    def __repr__(self) -> str:
        return f"<Step {self.symbol} = {self.value!r} {self.unit.text}>"

    @property
    def subject(self) -> str | None:
        return self.subjects[0] if self.subjects else None

    @property
    def flagged_as(self) -> str:
        """The status that its flags stand for."""
        return STATUSES[int(of_flags(self.flags))]

    @property
    def used_wording(self) -> Wording:
        return self.branch.wording if self.branch else self.wording

    @property
    def formula(self) -> str:
        syntax = self.used_wording.syntax
        return "" if syntax is None else show(syntax)

    @property
    def literal(self) -> str | None:
        """Text or a truth value, as a formula would write it."""
        return show(Literal(self.value)) if isinstance(self.value, str | bool) else None

    def substituted(self, write: "Callable[[Step, bool], str | None]", times: str = "*") -> str:
        """The formula with values put in. `write` is told whether a value enters bare."""
        texts = {
            key: write(*entry) for key, entry in self.shown.items() if entry[0].value is not None
        }
        syntax = self.used_wording.syntax
        return "" if syntax is None else show(syntax, {k: t for k, t in texts.items() if t}, times)

    @property
    def clause(self) -> str:
        return self.used_wording.clause or self.wording.clause

    @property
    def confidences(self) -> set[str]:
        tables = {table.confidence for table, _ in self.tables.values()}
        return {self.used_wording.confidence or self.wording.confidence, *tables} - {""}


def in_order(roots: Iterable[Step], only_flagged: bool = False) -> list[Step]:
    """The steps that the roots rest on, each after those that it uses."""
    done: dict[Step, None] = {}

    def visit(step: Step) -> None:
        if step not in done and (step.flags or not only_flagged):
            for used in step.uses:
                visit(used)
            done[step] = None

    for root in roots:
        visit(root)
    return list(done)
