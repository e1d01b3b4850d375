"""Limiting KG, as text and as JSON."""

from collections.abc import Iterator, Sequence

from rulekit.engine.results import Result
from rulekit.engine.steps import in_order
from rulekit.report.figures import Figure, Record, add_figures, figures_record
from rulekit.report.page import Page
from rulekit.report.stability import DISPLACEMENT, DRAUGHT
from rulekit.studies.limiting import Limit

_FIGURES = (
    DISPLACEMENT,
    DRAUGHT,
    Figure("km", "KM", "m"),
    Figure("kg", "Most KG", "m"),
    Figure("gm", "Least GM", "m"),
)
_CEILING = Figure("fails_above", "Fails above", "m")


def governing(limit: Limit) -> str:
    if limit.governing:
        worst = max(limit.governing, key=lambda result: result.status == "fail")
        return f"{worst.clause} {worst.title}" + " (its range)" * (worst.status == "out-of-scope")
    return "GM is zero" if limit.kg or limit.ceiling else "no rule applies"


def _values(limit: Limit) -> dict[str, float | None]:
    gm = None if limit.kg is None else limit.km - limit.kg
    return limit._asdict() | {"displacement": limit.mass, "gm": gm, "fails_above": limit.ceiling}


def limiting_record(limits: Sequence[Limit]) -> Record:
    return {
        "rows": [
            figures_record((*_FIGURES, _CEILING), _values(limit))
            | {"governing": _named(limit.governing), "obstacles": _named(limit.obstacles)}
            for limit in limits
        ]
    }


def _named(results: Sequence[Result]) -> list[Record]:
    keys = ("ruleset", "rule", "clause", "title", "status")
    return [{key: getattr(result, key) for key in keys} for result in results]


def add_limits(page: Page, limits: Sequence[Limit]) -> None:
    has_ceiling = any(limit.ceiling for limit in limits)
    page.gap()
    add_figures(page, [*_FIGURES, *[_CEILING] * has_ceiling], [*map(_values, limits)])
    if found := [limit for limit in limits if limit.kg or limit.ceiling]:
        page.heading("Governed by")
        for limit in found:
            above = "" if limit.kg else f", fails above {_CEILING.with_unit(limit.ceiling)}"
            page.add(f"{DISPLACEMENT.with_unit(limit.mass)}{above}: {governing(limit)}", 2)
    if gaps := list(why_none(limits)):
        page.heading("Not worked out")
        for gap in gaps:
            page.add(gap, 2)


def why_none(limits: Sequence[Limit]) -> Iterator[str]:
    """For the displacements at which no KG passes."""
    by_reason: dict[str, list[str]] = {}
    for limit in (limit for limit in limits if limit.kg is None):
        missing = dict.fromkeys(_unnamed(name) for r in limit.obstacles for name in r.missing)
        reasons = ["missing " + ", ".join(missing)] * bool(missing)
        reasons += dict.fromkeys(_reason(r) for r in limit.obstacles if not r.missing)
        reason = "; ".join(reasons) or "no rule applies to a condition"
        by_reason.setdefault(reason, []).append(DISPLACEMENT.with_unit(limit.mass))
    for reason, masses in by_reason.items():
        yield f"no KG passes at {', '.join(masses)}: {reason}"


def _unnamed(field: str) -> str:
    """Without the name of the trial."""
    return "conditions[]" + field.partition('"]')[2] if field.startswith("conditions[") else field


def _reason(result: Result) -> str:
    reasons = (reason for step in in_order(result.roots, True) for reason in step.reasons)
    detail = next(reasons, "") if result.status != "fail" else "it fails"
    return f"{result.clause} {result.title} ({detail or result.status})"
