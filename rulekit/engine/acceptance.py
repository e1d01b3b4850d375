"""A society's written acceptance of a result, which holds only while the figures do."""

from collections.abc import Iterator

from rulekit.engine import status
from rulekit.engine.assessment import Assessment
from rulekit.engine.results import Result
from rulekit.files.nodes import Mapping
from rulekit.problems import Problem, Refusal, quoted, suggest
from rulekit.units.display import show_quantity
from rulekit.units.quantities import read_quantity
from rulekit.vessel.load import Vessel
from rulekit.vessel.model import Acceptance
from rulekit.vessel.schema import built_in

# Four significant figures always come this close.
TOLERANCE = 5.001e-4


def apply_acceptances(vessel: Vessel, assessment: Assessment) -> Iterator[Problem]:
    """Mark the accepted results, and yield a warning for each acceptance that does not hold."""
    if not vessel.model.accepted:
        return
    nodes = vessel.records.child("accepted", built_in()).nodes
    for acceptance, node in zip(vessel.model.accepted, nodes, strict=True):
        if acceptance.ruleset in assessment.edition.layers.lineage:
            try:
                _apply(acceptance, node, assessment)
            except Refusal as refusal:
                message = f"the acceptance {quoted(acceptance.reference)} {refusal.cause}"
                yield node.problem(message, refusal.remedy)


def _apply(acceptance: Acceptance, node: Mapping, assessment: Assessment) -> None:
    outcomes = {outcome.rule.id: outcome for outcome in assessment.outcomes}
    if (outcome := outcomes.get(acceptance.rule)) is None:
        raise Refusal(f"names no rule of {acceptance.ruleset}", suggest(acceptance.rule, outcomes))
    subjects = [
        ", ".join(outcome.frame.subjects(outcome.row(i))) for i in range(len(outcome.statuses))
    ]
    if (acceptance.subject or "") not in subjects:
        raise Refusal("names no subject of that rule", suggest(acceptance.subject or "", subjects))
    index = subjects.index(acceptance.subject or "")
    result = assessment.result(outcome, index)
    accepted = acceptance.status or "fail"
    states = outcome.statuses_along(index) + ["missing-data"] * bool(result.missing)
    if result.status != accepted:
        raise Refusal(
            f"is not used: it is of `{accepted}`, and the result is {result.status}",
            "remove it, or state its `status`",
        )
    if other := next(
        (name for name in states if name != accepted and name in status.UNSETTLED), None
    ):
        raise Refusal(f"is not used: a part of the result is {other}", "mend that part")
    if accepted == "fail" and result.limits[0].required is None:
        raise Refusal(
            "is not used: the result has no figures to hold it to", "make the rule a comparison"
        )
    _check_figures(acceptance, node, result)
    outcome.statuses[index] = status.ACCEPTED
    assessment.acceptances[outcome, index] = acceptance


def _check_figures(acceptance: Acceptance, node: Mapping, result: Result) -> None:
    figures, *others = result.limits
    if any(other.status in ("fail", "error") or (other.utilisation or 0) > 1 for other in others):
        raise Refusal("has lapsed: it covers one limit, and another is not met", "mend the other")
    for key, now in (("actual", figures.actual), ("required", figures.required)):
        written: str | None = getattr(acceptance, key)
        if now is None and written is None:
            continue
        if now is not None and written is not None:
            try:
                then = read_quantity(written, figures.unit) / figures.unit.factor
            except Refusal as refusal:
                raise node[key].error(
                    f"the accepted `{key}` {refusal.cause}", refusal.remedy
                ) from None
            if abs(then - now) <= TOLERANCE * abs(now):
                continue
        shown = "not known" if now is None else show_quantity(now, figures.unit, 5)
        raise Refusal(
            f"has lapsed: it records {written or 'nothing'} as `{key}`, which is now {shown}",
            "record the figures that were accepted, to four digits or more",
        )
