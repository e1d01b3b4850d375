"""How figures and results are put into words, the same in every text report."""

import math
from collections.abc import Mapping, Sequence

from rulekit.engine.results import Figures, Result
from rulekit.engine.steps import Step
from rulekit.formula.logic import digits_to_tell_apart, relate
from rulekit.formula.printer import show
from rulekit.report.page import Page, glued, unglued
from rulekit.units.display import show_number, show_quantity

LABELS = {
    "fail": "FAIL",
    "pass": "pass",
    "error": "ERROR",
    "out-of-scope": "OUT OF SCOPE",
    "missing-data": "MISSING DATA",
    "survey": "survey",
    "accepted": "accepted",
    "not-applicable": "not applicable",
}
STATUS_WORDS = {name: label.capitalize() for name, label in LABELS.items()}
CONFIDENCE_WORDS = {
    "repaired": "Rules whose source had to be repaired",
    "second-source": "Rules taken from a second source",
    "unconfirmed": "Rules that are unconfirmed",
}
STYLES = {"fail": "red", "pass": "green", "survey": "", "not-applicable": "dim"}

_OPPOSITE = {">=": "<", ">": "<=", "<=": ">", "<": ">=", "==": "!=", "!=": "=="}
_TYPESET = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}
_NEEDS = {
    ">=": "of at least",
    ">": "above",
    "<=": "of at most",
    "<": "below",
    "==": "of",
    "!=": "other than",
}
_HEADLINE = {
    "fail": "failed",
    "error": "in error",
    "out-of-scope": "out of scope",
    "missing-data": "missing data",
    "accepted": "accepted",
    "pass": "passed",
    "survey": "to survey",
}
_MOST_NAMES = 6


def counted(count: int, noun: str) -> str:
    plural = f"{noun[:-1]}ies" if noun.endswith("ry") else f"{noun}s"
    return f"{count:,} {noun if count == 1 else plural}"


def headline(counts: Mapping[str, int]) -> list[str]:
    is_idle = not any(counts[name] for name in _HEADLINE if name != "survey")
    found = [f"{counts[name]:,} {words}" for name, words in _HEADLINE.items() if counts[name]]
    return found + ["nothing was checked"] * is_idle


def some(names: Sequence[str], most: int = _MOST_NAMES) -> str:
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def comparison(figures: Figures) -> str:
    """As in "61.1 cm³ < 77.7 cm³   127 %"."""
    fitted, relation, asked, share = sides_of(figures)
    return f"{fitted} {relation} {asked}".strip() + f"  {share:>5}" * bool(share)


def sides_of(figures: Figures | None) -> tuple[str, str, str, str]:
    """What is fitted, the relation that does hold, what is required, and the utilisation."""
    if figures is None or figures.required is None or figures.relation is None:
        return "", "", "", ""
    actual, required, relation = figures.actual, figures.required, figures.relation
    if actual is None:
        return "required", relation, show_quantity(required, figures.unit, 3), ""
    holds = relate(actual, relation, required)
    digits = 3 if holds else digits_to_tell_apart(actual, required)
    fitted, asked = (show_quantity(value, figures.unit, digits) for value in (actual, required))
    share = ""
    if (used := figures.utilisation) is not None:
        share = f"{max(101, round(100 * used)) if used > 1 else round(100 * used)} %"
    return fitted, relation if holds else _OPPOSITE[relation], asked, share


def typeset_sides(figures: Figures | None) -> tuple[str, str, str, str]:
    fitted, relation, asked, share = sides_of(figures)
    return fitted, _TYPESET.get(relation, relation), asked, share


def details_of(result: Result) -> list[str]:
    """What a reader should know of a result, beside its governing figures."""
    details = []
    for figures in result.limits:
        if figures.limit.title or len(result.limits) > 1:
            *sides, share = typeset_sides(figures)
            parts = (" ".join(sides).strip(), share, STATUS_WORDS[figures.status].lower())
            details.append(f"{figures.limit.title or 'Limit'}: {', '.join(filter(None, parts))}")
        if figures.status == "fail" and not result.acceptance and (how := remedy(result, figures)):
            details.append(unglued(f"It {how}"))
    if accepted := result.acceptance:
        details.append(f"Accepted by {accepted.by}, {accepted.reference}: {accepted.reason}")
    details += [
        result.reason or "",
        f"Needs {some(missing, 20)}" if (missing := result.missing) else "",
        f"Drawing {result.drawing}" if result.drawing else "",
        f"Confidence in the rule: {result.confidence.replace('-', ' ')}",
    ]
    return list(filter(None, details))


def remedy(result: Result, figures: Figures) -> str:
    """What would pass, and where to change it."""
    limit = figures.limit
    if figures.required is None or limit.figures is None or figures.relation is None:
        syntax = limit.holds.wording.syntax
        return f"would pass if {show(syntax)}" if syntax else ""
    rounding = {">": math.ceil, "<": math.floor}.get(figures.relation[0])
    needed = glued(show_quantity(figures.required, figures.unit, 4, rounding))
    step = result.fitted_step(limit)
    name = step.field.rpartition(".")[2] if step and step.field else show(limit.figures.sides[0])
    text = f"would pass with {name} {_NEEDS[figures.relation]} {needed}"
    if step and (origin := _first_source(step)):
        is_named = origin is not step and origin.written
        text += f" ({origin.written}, {origin.source})" if is_named else f" ({origin.source})"
    return text


def _first_source(step: Step) -> Step | None:
    if step.source:
        return step
    return next(filter(None, map(_first_source, step.uses)), None) if step.method else None


def value_of(step: Step, is_bare: bool = False) -> str:
    if isinstance(step.value, float):
        return show_number(step.value) if is_bare else glued(show_quantity(step.value, step.unit))
    if isinstance(step.value, list):
        return f"{counted(len(step.value), 'point')}"
    if isinstance(step.value, int) and not isinstance(step.value, bool):
        return f"a list of {step.value}"
    return step.literal or "?"


def add_rule(page: Page, result: Result, is_one_of_several: bool = False) -> None:
    label = LABELS[result.status] + " (advisory)" * result.advisory
    name = f"{result.ruleset} {result.clause}" if is_one_of_several else result.clause
    text = "  ".join(filter(None, (label, name, f"{result.title} {glued(f'[{result.rule}]')}")))
    page.add(text, hang=6, style=STYLES.get(result.status, "yellow"))
