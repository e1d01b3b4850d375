"""The data from which the page builds any result's working. report.js reads it."""

from typing import Any

from markupsafe import Markup

from rulekit.engine.results import Result, Value
from rulekit.engine.steps import Step
from rulekit.problems import printable
from rulekit.report.book import Book, Group, subject_of
from rulekit.report.equations import (
    Equations,
    Form,
    Listing,
    figure_text,
    fills_a_slot,
    grounds_of,
    roots_of,
)
from rulekit.report.figures import Record
from rulekit.report.phrases import details_of, typeset_sides
from rulekit.report.web.mathml import mathml


class Workings:
    """Texts stand once, in `texts`; steps and rows are lists that refer to them by number."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self.forms: list[tuple[Form, Markup, Markup]] = []
        self._form_numbers: dict[int, int] = {}
        self._texts = {"": 0}
        self._listings: dict[Listing, int] = {(): 0}
        self._equations = Equations()
        self._numbers = {step: number for number, step in enumerate(book.steps)}
        self.data = {
            "steps": [self._step(step) for step in book.steps],
            "groups": [self._group(group) for group in book.groups],
            "values": [self._symbol(values) for values in book.values],
            "listings": [[list(map(self._text, row)) for row in each] for each in self._listings],
            "files": self._files(),
            "texts": list(map(printable, self._texts)),
        }

    def _text(self, text: str | None) -> int:
        return self._texts.setdefault(text or "", len(self._texts))

    def _step(self, step: Step) -> list[Any]:
        form, value, unit, slots, notes = self._equations.of(step)
        if id(form) not in self._form_numbers:
            self._form_numbers[id(form)] = len(self.forms)
            name, formula = (mathml(box) if box else Markup() for box in (form.name, form.formula))
            self.forms.append((form, name, formula))
        uses, listing = grounds_of(step)
        own, (file, _, line) = self._numbers[step], step.source.rpartition(":")
        # Steps are named by how far back they lie, which repeats from member to member.
        return [
            self._form_numbers[id(form)],
            self._text(value),
            self._text(unit),
            self._text(step.subject),
            2 if step.flags and step.value is None else int(not fills_a_slot(step)),
            [own - self._numbers[used] for used in uses],
            [
                [slot, own - self._numbers[used], int(is_bare)]
                for slot, (used, is_bare) in slots.items()
            ],
            list(map(self._text, notes)),
            self._text(file),
            int(line or 0),
            self._listings.setdefault(listing, len(self._listings)),
        ]

    def _roots(self, traced: Result | Value) -> list[int]:
        return [self._numbers[root] for root in roots_of(traced)]

    def _group(self, group: Group) -> Record:
        worst = group.worst
        return {
            "ruleset": self.book.ruleset_name(worst),
            "id": worst.rule,
            "clause": worst.clause,
            "title": worst.title,
            "status": worst.status,
            "advisory": worst.advisory,
            "note": worst.outcome.rule.spec.note,
            "rows": [self._row(result) for result in group.results],
        }

    def _row(self, result: Result) -> list[Any]:
        return [
            self._text(subject_of(result)),
            list(map(self._text, typeset_sides(result.governing))),
            result.utilisation and round(result.utilisation, 6),
            self._roots(result),
            list(map(self._text, details_of(result))),
        ]

    def _symbol(self, values: list[Value]) -> Record:
        first = values[0]
        return {
            "ruleset": self.book.ruleset_name(first),
            "id": first.symbol,
            "clause": first.step.wording.clause,
            "title": first.step.wording.title or first.symbol,
            "status": "value",
            "note": " ".join(first.remarks),
            "rows": [self._value(value) for value in values],
        }

    def _value(self, value: Value) -> list[Any]:
        shown = figure_text(value.step)
        if value.status != "computed" and value.step.value is not None:
            shown += f" ({value.status.replace('-', ' ')})"
        details = [value.reason, value.missing and "Needs " + ", ".join(value.missing)]
        return [
            self._text(subject_of(value)),
            [self._text(shown), 0, 0, 0],
            None,
            self._roots(value),
            [self._text(detail) for detail in details if detail],
        ]

    def _files(self) -> dict[str, list[str]]:
        """The text files that a step cites, so that the page can show the line."""
        vessel = self.book.report.vessel
        cited = {step.source.rpartition(":")[0] for step in self.book.steps}
        return {
            printable(label): list(map(printable, document.lines))
            for document in vessel.documents()
            if (label := vessel.file_label(document.path)) in cited and document.text
        }
