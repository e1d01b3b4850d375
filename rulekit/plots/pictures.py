"""The figures of a calculation book. Each shows only what the book's rules have read."""

from collections.abc import Iterator
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes

from rulekit.engine.steps import Step
from rulekit.plots.marks import draw_marks
from rulekit.plots.members import member_pictures
from rulekit.plots.sheet import MARK, STEEL, Inline, label, sheet
from rulekit.plots.stability import draw_levers
from rulekit.report.book import Book, Picture
from rulekit.studies.drawn import Limit, drawn_for, limits_of
from rulekit.studies.stability import StabilityStudy

_MOST_CONDITIONS = 12
_MOST_NAMED, _LONGEST_NAME = 9, 36  # in a legend, which must leave room for its plot
_FAINT = "#b8bfc7"
_LOADS = {"shear": "Shear force, kN", "moment": "Moment, kN·m; hogging positive"}


def pictures_of(book: Book) -> Iterator[Picture]:
    yield from member_pictures(book)
    yield from _loads(book)
    yield from _levers(book)
    if marks := list(drawn_for(book.report, None)):
        draw_marks(drawing := Inline("mark"), "", marks)
        caption = "At the least freeboards. It is not a template for painting."
        yield Picture("The load line mark", drawing.svg, caption)


def _curves(book: Book, field: str) -> dict[str, Step]:
    """By condition."""
    return {
        step.subject: step
        for step in book.steps
        if step.subject and step.along and step.field == f'conditions["{step.subject}"].{field}'
    }


def _loads(book: Book) -> Iterator[Picture]:
    found = {kind: curves for kind in _LOADS if (curves := _curves(book, f"{kind}_curve"))}
    if not found:
        return
    limits = [limit for limit in limits_of(book.report) if limit.kind in found]
    names = list(dict.fromkeys(name for curves in found.values() for name in curves))
    with sheet(drawing := Inline("loads"), "", 10, 0.4 + 2.6 * len(found)) as figure:
        panels = figure.subplots(len(found), sharex=True, squeeze=False)[:, 0]
        for axes, (kind, curves) in zip(panels, found.items(), strict=True):
            peaks = {name: np.abs(np.array(step.value)).max() for name, step in curves.items()}
            rest = sorted(peaks, key=lambda name: -peaks[name])[_MOST_NAMED:]
            if rest:
                axes.plot([], [], color=_FAINT, label=f"{len(rest)} with lower peaks")
            for name, step in curves.items():
                assert step.along
                x, values = np.array(step.along[0]) * step.along[1].factor, np.array(step.value)
                number = names.index(name)
                style = {"color": f"C{number % 10}", "ls": ("-", "--", "-.", ":")[number % 4]}
                style = {"color": _FAINT} if name in rest else style | {"label": _short(name)}
                axes.plot(x, values * step.unit.factor / 1000, zorder=2 - (name in rest), **style)
            _add_limits(axes, [limit for limit in limits if limit.kind == kind])
            axes.axhline(0, color=STEEL, linewidth=0.6)
            axes.set_title(_LOADS[kind])
            axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
        panels[-1].set_xlabel("x, m")
    caption = "A limit with a marker holds at that section." if limits else "No limit could be had."
    total = book.report.assessments[0].run.facts.root.child("conditions").size
    for kind, curves in found.items():
        if len(curves) < total:
            caption += f" Only {len(curves)} of {total} {kind} curves are drawn: those a rule read."
    yield Picture("Still-water loads against their permissible limits", drawing.svg, caption)


def _short(name: str) -> str:
    """Conditions tend to differ at the end of their names."""
    half = _LONGEST_NAME // 2
    return label(name if len(name) <= _LONGEST_NAME else f"{name[:half]}…{name[-half:]}")


def _add_limits(axes: Axes, limits: list[Limit]) -> None:
    markers = dict(zip(dict.fromkeys(each.label for each in limits), cycle("Dsov^"), strict=False))
    for name, marker in markers.items():
        own = [each for each in limits if each.label == name]
        for number, value in enumerate(each.value / 1000 for each in own if each.x is None):
            axes.axhline(value, color=MARK, lw=1, ls=(0, (6, 3)), label=label(name) * (not number))
        if placed := [(each.x, each.value / 1000) for each in own if each.x is not None]:
            axes.plot(*np.array(placed).T, marker, color=MARK, mfc="white", label=label(name))


def _levers(book: Book) -> Iterator[Picture]:
    if not (read := _curves(book, "gz")):
        return
    study = StabilityStudy(book.report.vessel)
    for row, name in enumerate(study.table.records.names):
        if name in read and len(study.conditions) < _MOST_CONDITIONS:
            study.add(row, np.radians(np.arange(0, 91, 5)))
    for number, each in enumerate(study.conditions, 1):
        drawn = list(drawn_for(book.report, each.name))
        count = 1 + any(entry.kind == "lever" for entry in drawn)
        with sheet(drawing := Inline(f"gz{number}"), "", 5 * count, 3.1) as figure:
            draw_levers(panels := figure.subplots(1, count, squeeze=False)[0], each, drawn)
            panels[0].set_title(_short(each.name))
        rest = len(read) - number if number == _MOST_CONDITIONS else 0
        caption = f"`rulekit stability --plot` draws the other {rest}." * bool(rest)
        yield Picture(f"Righting levers: {each.name}", drawing.svg, caption)
