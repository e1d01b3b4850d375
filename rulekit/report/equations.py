"""One step of a working as a typeset line, for the page and the printed book alike."""

from functools import cache
from typing import NamedTuple

from rulekit.engine.results import Result, Value
from rulekit.engine.steps import Step, in_order
from rulekit.formula.layout import Box, Layout, lay_out, name_box
from rulekit.formula.tree import Syntax
from rulekit.report.page import unglued
from rulekit.report.phrases import LABELS, value_of
from rulekit.report.working import remarks_on
from rulekit.units.display import show_number, show_unit

Listing = tuple[tuple[str, ...], ...]  # its headings first

_FEWEST_ROWS = 4
_MOST_POINTS = 40
_ROLES = {
    "require": "Required",
    "when": "Applies when",
    "scope": "Valid where",
    "limit": "A limit applies when",
    "must_describe": "Must be described when",
}


class Form(NamedTuple):
    """What is the same for every member. `role` stands in place of a rule's own symbols."""

    role: str
    name: Box | None
    formula: Box | None
    title: str
    clause: str
    is_empirical: bool


class Equation(NamedTuple):
    form: Form
    value: str
    unit: str
    slots: dict[int, tuple[Step, bool]]  # the step that fills each, and whether it enters bare
    notes: list[str]


class Equations:
    """Steps of one symbol and case share their `Form` object."""

    def __init__(self) -> None:
        self._forms: dict[tuple[object, ...], Form] = {}
        self._layouts: dict[int, tuple[Syntax, Layout]] = {}

    def of(self, step: Step) -> Equation:
        wording = step.used_wording
        layout = None if wording.syntax is None else self._layout(wording.syntax)
        role = _ROLES.get(step.symbol, "") if step.key is None and not step.field else ""
        title = step.wording.title
        if (key := (step.symbol, role, id(layout), title, step.clause)) not in self._forms:
            name = None if role or step.symbol == step.formula else name_box(step.symbol)
            self._forms[key] = Form(
                role, name, layout and layout.box, title, step.clause, wording.is_empirical
            )
        known = layout.slots if layout else {}
        slots = {known[part]: used for part, used in step.shown.items() if part in known}
        return Equation(self._forms[key], *figure_of(step), slots, _notes(step))

    def _layout(self, syntax: Syntax) -> Layout:
        if id(syntax) not in self._layouts:
            self._layouts[id(syntax)] = syntax, lay_out(syntax)
        return self._layouts[id(syntax)][1]


_unit_text = cache(show_unit)


def figure_of(step: Step) -> tuple[str, str]:
    """Its value and its unit. Digits are grouped by spaces, since commas part arguments."""
    if isinstance(step.value, float):
        digits = show_number(step.value).replace(",", "\xa0").replace("-", "−")
        return digits, _unit_text(step.unit)
    if isinstance(step.value, bool):
        return "yes" if step.value else "no", ""
    if isinstance(step.value, str):
        return f"“{step.value}”", ""
    if step.value is None:
        return LABELS[step.flagged_as].lower(), ""
    return value_of(step), ""


def figure_text(step: Step) -> str:
    return " ".join(figure_of(step)).strip()


def grounds_of(step: Step) -> tuple[list[Step], Listing]:
    """The steps to show under one, and a table of the fields that it takes from a long list."""
    entries: dict[str, dict[str, Step]] = {}
    for used in step.uses if len(step.uses) > _FEWEST_ROWS and not step.shown else ():
        if used.field and used.subject and used.subject != step.subject and not used.flags:
            entries.setdefault(used.field.rpartition("].")[0], {})[used.symbol] = used
    listing: Listing = ()
    if len(entries) >= _FEWEST_ROWS:
        names = list(dict.fromkeys(name for own in entries.values() for name in own))
        listing = (("", *names, "line"), *(_entry(own, names) for own in entries.values()))
    listed = {used for own in entries.values() for used in own.values()} if listing else set()
    # The rule's own formulas come before the long derivations of inputs.
    return sorted((u for u in step.uses if u not in listed), key=lambda u: bool(u.method)), listing


def _entry(own: dict[str, Step], names: list[str]) -> tuple[str, ...]:
    def cell(step: Step) -> str:
        marks = " (assumed)" * bool(step.assumed) + " (default)" * step.is_default
        return figure_text(step) + marks

    source = next((step.source for step in in_order(own.values()) if step.source), "")
    cells = (cell(own[name]) if name in own else "" for name in names)
    return next(iter(own.values())).subject or "", *cells, source


def roots_of(traced: Result | Value) -> list[Step]:
    """What is required comes first, then why the rule applies."""
    if isinstance(traced, Value):
        return traced.roots[::-1]
    limits = [traced.requirement(f.limit) for f in traced.limits if f.relation]
    return list(dict.fromkeys(limits + sorted(traced.roots, key=lambda s: s.symbol != "require")))


def fills_a_slot(step: Step) -> bool:
    return isinstance(step.value, float | bool | str)


def _notes(step: Step) -> list[str]:
    is_repeat = step.written in (step.value, step.literal, figure_text(step))
    path = step.field.rpartition("].")[2]
    notes = [
        f"add {step.field}" if step.absent else path * (not step.symbol.endswith(path)),
        "stated in place of a derived value" * step.replaces_derived,
        f"written {step.written}" * bool(step.written and not is_repeat),
        "a default" * step.is_default,
        step.method,
        *remarks_on(step),
    ]
    if isinstance(step.value, list) and len(step.value) <= _MOST_POINTS:
        points, unit = map(show_number, step.value), _unit_text(step.unit)
        if step.along:
            places = (f"{show_number(x)} {_unit_text(step.along[1])}" for x in step.along[0])
            notes.append(
                "; ".join(f"{y} {unit} at {x}" for x, y in zip(places, points, strict=True))
            )
        else:
            notes.append(f"{'; '.join(points)} {unit}")
    return [unglued(note) for note in notes if note]
