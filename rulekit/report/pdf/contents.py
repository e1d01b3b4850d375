"""What the printed book holds. A step is worked once, and later ones refer to it by number."""

from collections.abc import Iterator, Sequence

from rulekit import __version__
from rulekit.engine.results import Result, Value
from rulekit.engine.steps import Step
from rulekit.formula.layout import Box, breakable, number_box
from rulekit.report.book import ORDER, Book, Group, subject_of
from rulekit.report.equations import (
    Equations,
    Listing,
    figure_of,
    figure_text,
    fills_a_slot,
    grounds_of,
    roots_of,
)
from rulekit.report.figures import Record
from rulekit.report.phrases import CONFIDENCE_WORDS, STATUS_WORDS, details_of, typeset_sides

_WORKED = ("fail", "error", "out-of-scope", "accepted", "pass")
_IDLE = "not-applicable"
_MOST_USES = 40  # of one step; a sum may have thousands
_MOST_INPUTS = 8


def contents_of(book: Book) -> Record:
    report, lines = book.report, _Lines()
    worked = [g for g in book.groups if g.worst.status in _WORKED]
    numbers = {id(group.worst): number for number, group in enumerate(worked, 1)}

    def heading(group: Group) -> Record:
        worst = group.worst
        *sides, share = typeset_sides(worst.governing)
        return {
            "number": numbers.get(id(worst)),
            "ruleset": book.ruleset_name(worst),
            "chapter": book.chapter_of(worst),
            "clause": worst.clause,
            "title": worst.title + " (advisory)" * worst.advisory,
            "status": worst.status,
            "names": group.names,
            "figures": " ".join(sides).strip(),
            "share": share,
            "reason": worst.reason or "",
            "note": worst.outcome.rule.spec.note or "",
        }

    def calculation(group: Group) -> Record:
        return heading(group) | {
            "subject": subject_of(group.worst),
            "details": details_of(group.worst),
            "lines": lines.of(group.worst),
            "members": list(_members(group)) if len(group.results) > 1 else [],
        }

    def symbol(values: list[Value]) -> Record:
        return {
            "symbol": values[0].symbol,
            "title": values[0].step.wording.title,
            "clause": values[0].step.wording.clause,
            "subject": subject_of(values[0]),
            "note": " ".join(values[0].remarks),
            "rows": [[subject_of(v), *_value(v)] for v in values],
            "lines": lines.of(values[0]),
        }

    return {
        "version": __version__,
        "vessel": report.vessel.name,
        "particulars": book.particulars,
        "verdict": report.verdict if book.has_verdict else None,
        "headline": book.headline,
        "words": STATUS_WORDS | {"incomplete": "Incomplete"},
        "rulesets": [
            {
                "label": each.edition.label,
                "title": each.edition.spec.title or each.edition.id,
                "why": each.chosen.why,
                "sha256": each.edition.sha256,
                "notice": each.edition.spec.notice or "",
                "source": each.edition.spec.source or "",
                "not_covered": "; ".join(each.edition.spec.not_covered or ()),
            }
            for each in report.assessments
        ],
        "attention": [*map(heading, book.with_status(*ORDER[:3]))],
        "missing": [[place, "; ".join(fields)] for place, fields in book.missing],
        "lacking": [*map(heading, book.with_status("missing-data"))],
        "warnings": book.warnings,
        "pictures": [[p.title, p.caption, min(1, p.inches / 9)] for p in book.pictures],
        "summary": [heading(group) for group in worked],
        "calculations": [*map(calculation, worked)],
        "values": [*map(symbol, book.values)],
        "assumed": [[entry.field, entry.reason] for entry in report.vessel.assumptions.entries],
        "defaults": book.defaults,
        "untrusted": [
            [CONFIDENCE_WORDS[confidence], [f"{r.clause} {r.title}" for r in results]]
            for confidence, results in book.untrusted()
        ],
        "accepted": [
            [f"{r.clause} {r.title}: {subject_of(r)}", f"By {a.by}, {a.reference}: {a.reason}"]
            for group in book.with_status("accepted")
            for r in group.results
            if (a := r.acceptance)
        ],
        "unchecked": report.unchecked if book.has_verdict else [],
        "inapplicable": [f"{g.worst.clause} {g.worst.title}" for g in book.with_status(_IDLE)],
        "surveys": [*map(heading, book.with_status("survey"))],
        "files": book.files,
    }


def _value(value: Value) -> tuple[str, str]:
    remark = value.reason or "needs " * bool(value.missing) + ", ".join(value.missing)
    return figure_text(value.step), remark


def _members(group: Group) -> Iterator[list[str]]:
    """Each member's figures, with those of its inputs that are not the same for all."""
    inputs = [
        {
            step.symbol: step
            for step in result.trace
            if step.source and step.subject in result.subjects
        }
        for result in group.results
    ]
    names = dict.fromkeys(name for own in inputs for name in own)
    varied = [n for n in names if len({str(own[n].value) for own in inputs if n in own}) > 1]
    for result, own in zip(group.results, inputs, strict=True):
        *sides, share = typeset_sides(result.governing)
        figures = [
            f"{name.removeprefix('item.')} {figure_text(own[name])}"
            for name in varied[:_MOST_INPUTS]
            if name in own
        ]
        source = next((step.source for step in own.values()), "")
        yield [subject_of(result), ", ".join(figures), source, " ".join(sides), share]


class _Lines:
    def __init__(self) -> None:
        self._equations = Equations()
        self._listings: dict[Listing, int] = {}
        self._numbers: dict[Step, int] = {}

    def of(self, traced: Result | Value) -> list[Record]:
        return list(self._walk(roots_of(traced), 0, set(), traced.subjects))

    def _walk(
        self, steps: Sequence[Step], depth: int, seen: set[Step], subjects: tuple[str, ...]
    ) -> Iterator[Record]:
        for step in steps[:_MOST_USES]:
            if step in seen:
                continue
            seen.add(step)
            form, value, unit, slots, notes = self._equations.of(step)
            is_new = step not in self._numbers
            of = f"of {step.subject}" * bool(step.subject and step.subject not in subjects)
            numbers = form.formula and is_new and breakable(_filled(form.formula, slots))
            has_numbers = any(isinstance(used.value, float) for used, _ in slots.values())
            outcome = _figure(value, unit)
            is_shown = is_new or form.name is None
            yield {
                "number": self._numbers.setdefault(step, len(self._numbers) + 1),
                "is_new": is_new,
                "depth": min(depth, 5),
                "role": form.role,
                "is_truth": bool(form.formula)
                and (bool(form.role) or isinstance(step.value, bool)),
                "parts": [
                    part
                    for part in (
                        form.name,
                        is_shown and form.formula and _filled(form.formula, {}),
                        has_numbers and form.formula and form.formula[0] != "slot" and numbers,
                    )
                    if part and part != outcome
                ]
                + [outcome],
                "notes": " · ".join(
                    filter(None, (form.title, of, "empirical" * form.is_empirical, *notes))
                    if is_new
                    else [of]
                ),
                "origin": step.source or form.clause,
            }
            if is_new:
                uses, listing = grounds_of(step)
                if listing and listing in self._listings:
                    yield {"rest": f"from the table under ({self._listings[listing]})"}
                elif listing:
                    self._listings[listing] = self._numbers[step]
                    yield {"listing": listing}
                yield from self._walk(uses, depth + 1, seen, subjects)
        if len(steps) > _MOST_USES:
            yield {"rest": f"and {len(steps) - _MOST_USES:,} more, which the HTML report has"}


def _figure(value: str, unit: str) -> Box:
    return (
        number_box(value, unit)
        if value[0] in "−0123456789" and " " not in value
        else ["text", value]
    )


def _filled(box: Box, slots: dict[int, tuple[Step, bool]]) -> Box:
    if box[0] != "slot":
        return [_filled(part, slots) if isinstance(part, list) else part for part in box]
    _, number, tightness, inner = box
    if number not in slots or not fills_a_slot(slots[number][0]):
        return _filled(inner, slots)
    (value, unit), is_bare = figure_of(slots[number][0]), slots[number][1]
    figure = _figure(value, "" if is_bare else unit)
    if (tightness and value[0] == "−") or (tightness > 1 and figure[0] == "row"):
        return ["row", ["mark", "("], figure, ["mark", ")"]]
    return figure
