"""Proves a stored report's results, values, counts and verdict from its steps."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from rulekit.audit.arithmetic import Arithmetic, Unknown
from rulekit.audit.stored import agree, shown, subjects_of, unit_of
from rulekit.engine.status import STATUSES, verdict_of
from rulekit.formula import curves, tree
from rulekit.formula.parser import parse
from rulekit.report.figures import Record

_FIGURES = ("actual", "relation", "required", "utilisation")


def result_faults(result: Record, report: Record) -> Iterator[str]:
    steps = report["steps"]
    yield from _trace_faults(result, steps)
    roots = [steps[index] for index in result["roots"]]
    allowed = _statuses(result, roots, _is_in_force(result, report))
    if result.get("acceptance") and allowed & {"fail", "out-of-scope"}:
        allowed = {"accepted"}
    if result["status"] not in allowed:
        yield f"it is {result['status']}, but its steps make it {' or '.join(sorted(allowed))}"
    for figures in (result, *result.get("limits", ())):
        if (index := figures.get("step")) is not None:
            yield from _figure_faults(figures, steps, steps[index])
        elif any(figures[key] is not None for key in _FIGURES):
            yield "it has figures, but no requirement"


def value_faults(value: Record, report: Record) -> Iterator[str]:
    yield from _trace_faults(value, report["steps"])
    roots = [report["steps"][index] for index in value["roots"]]
    if not agree(value["value"], roots[-1]["value"]):
        yield f"it is {shown(value['value'], 9)}, but its step is {shown(roots[-1]['value'], 9)}"
    status = _worst(roots) or "computed"
    if value["status"] != (status if _is_in_force(value, report) else "out-of-scope"):
        yield f"it is {value['status']}, but its steps make it {status}"


def total_faults(report: Record) -> Iterator[str]:
    if "verdict" not in report:
        return
    results = report["results"]
    counts = Counter(result["status"] for result in results if not result["advisory"])
    for status in () if report.get("partial") else STATUSES:
        if report["counts"][status] != counts[status]:
            yield f"it counts {report['counts'][status]} {status}, but holds {counts[status]}"
    verdict = verdict_of(report["counts"] if report.get("partial") else counts)
    if verdict != report["verdict"]:
        yield f"its verdict is {report['verdict']}, but its results make it {verdict}"
    for topic in () if report.get("partial") else report["comparison"]:
        for row in topic["rulesets"]:
            if not any(
                topic["subject"] in (*subjects_of(result), None)
                and all(agree(value, result[key]) for key, value in row.items())
                for result in results
                if result["rule"] == row["rule"]
            ):
                yield f"its comparison of {topic['topic']} is not the result of {row['rule']}"


def _is_in_force(entry: Record, report: Record) -> bool:
    own = entry["ruleset"], entry["edition"]
    return all(r["in_force"] for r in report["rulesets"] if (r["id"], r["edition"]) == own)


def _trace_faults(entry: Record, steps: list[Record]) -> Iterator[str]:
    trace = set(entry["trace"])
    used = {index for step in trace for index in steps[step].get("uses", ())}
    if trace != used | set(entry["roots"]):
        yield "its trace is not the steps that it rests on"


def _worst(steps: list[Record]) -> str | None:
    return max(
        filter(None, (step.get("status") for step in steps)), key=STATUSES.index, default=None
    )


def _statuses(result: Record, roots: list[Record], is_in_force: bool) -> set[str]:
    def named(symbol: str) -> list[Record]:
        return [step for step in roots if step["symbol"] == symbol]

    if result.get("gap"):  # no member to judge
        return {"missing-data", "not-applicable"}
    if flagged := _worst(named("when")):
        return {flagged}
    if not all(step["value"]["value"] for step in named("when")):
        return {"not-applicable"}
    if not named("require") and not named("limit"):
        return {"survey"}
    guards = named("scope") + [{"status": "out-of-scope"}] * (not is_in_force)
    found = [step["status"] for step in named("limit") if step.get("status")]
    for step in named("require"):
        found.append(_worst([*guards, step]) or ("pass" if step["value"]["value"] else "fail"))
    return {max(found, key=STATUSES.index, default="not-applicable")}


def _figure_faults(figures: Record, steps: list[Record], step: Record) -> Iterator[str]:
    judged = parse(step["formula"])
    assert isinstance(judged, tree.Comparison)
    arithmetic, asked = Arithmetic(steps, step, step.get("inputs", {})), judged.operands
    if figures.get("tolerance"):  # the step has `fitted >= required - margin`
        if isinstance(gap := asked[0], tree.Call) and figures["relation"] in ("==", "!="):
            asked = gap.arguments[0].left, gap.arguments[0].right  # type: ignore[attr-defined]
        else:
            asked = asked[0], asked[1].left  # type: ignore[attr-defined]
    elif figures["relation"] != judged.relations[0]:
        yield f"its relation is {figures['relation']}, but its rule is {step['formula']}"
    for key, side in zip(("actual", "required"), asked, strict=True):
        with suppress(Unknown, ArithmeticError, ValueError, LookupError, curves.Outside):
            if stored := figures[key]:
                factor = unit_of(stored["unit"]).factor
                if not arithmetic.gives(side, stored["value"], factor):
                    gives = shown(stored | {"value": arithmetic.of(side) / factor}, 9)
                    yield f"its {key} figure is {shown(stored, 9)}, but its steps give {gives}"
    with suppress(Unknown, ArithmeticError, ValueError, LookupError, curves.Outside):
        if figures["utilisation"] is not None:
            demand, capacity = judged.operands[:: -1 if ">" in judged.relations[0] else 1]
            share = tree.Binary("/", demand, capacity)
            if not arithmetic.gives(share, figures["utilisation"]):
                ratio = arithmetic.of(share)
                yield f"its utilisation is {figures['utilisation']:.9g}, not {ratio:.9g}"
