"""The feasible region of a sweep, for each pair of its inputs."""

from itertools import combinations
from pathlib import Path

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.patches import Patch

from rulekit.plots.sheet import MARK, STEEL, WATER, sheet
from rulekit.problems import printable
from rulekit.studies.ranges import Range
from rulekit.studies.sweep import VERDICTS, Sweep
from rulekit.units.display import show_unit

_MOST_PANELS, _MOST_DOTS = 6, 2500
_PASSED = "#2f7a45"
_FILLS = (("#cfe8d5", ""), ("#fdf3dc", ".."), ("#f6d5d2", "//"), ("#e4e4e4", "xx"))


def draw_sweep(path: Path, sweep: Sweep) -> None:
    verdicts, used = (a.reshape(sweep.shape) for a in (sweep.verdicts, 100 * sweep.utilisations))
    varied = [n for n, count in enumerate(sweep.shape) if count > 1] or [0]
    pairs = list(combinations(varied, 2))[:_MOST_PANELS]
    across = min(max(len(pairs), 1), 3)
    down, title = -(-max(len(pairs), 1) // across), f"Variants of {sweep.vessel.name}"
    if len(varied) > 2:
        title += ", each with the best setting of the other inputs"
    size = 2.5 + 4.5 * across, 0.8 + 4 * down
    with rc_context({"hatch.color": "#00000022"}), sheet(path, title, *size) as figure:
        if not pairs:
            _line(figure.subplots(), sweep.ranges[varied[0]], verdicts.ravel(), used.ravel())
            return
        for number, pair in enumerate(pairs, 1):
            others = tuple(n for n in range(verdicts.ndim) if n not in pair)
            best = verdicts.min(axis=others, keepdims=True)
            least = np.fmin.reduce(np.where(verdicts == best, used, np.nan), axis=others)
            axes = figure.add_subplot(down, across, number)
            _region(axes, [sweep.ranges[n] for n in pair], best.squeeze(others).T, least.T)
        handles = [
            Patch(facecolor=colour, hatch=hatch, edgecolor="#888888", label=name)
            for code, (name, (colour, hatch)) in enumerate(zip(VERDICTS, _FILLS, strict=True))
            if (verdicts == code).any()
        ]
        dots = [line for axes in figure.axes for line in axes.lines][:1]
        figure.legend(handles=[*handles, *dots], loc="outside right center", frameon=False)


def _is_continuous(varied: Range) -> bool:
    return varied.field.type == "number" and bool((np.diff(varied.shown) > 0).all())


def _places(axes: Axes, which: str, varied: Range) -> np.ndarray:
    axis = axes.xaxis if which == "x" else axes.yaxis
    unit = show_unit(varied.field.unit)
    axis.set_label_text(printable(varied.label) + f", {unit}" * bool(unit))
    if varied.is_numeric and (np.diff(varied.shown) > 0).all():
        return np.array(varied.shown)
    axis.set_ticks(range(len(varied.texts)), [printable(text) for text in varied.texts])
    axis.set_tick_params(rotation=30 * (which == "x"))
    return np.arange(len(varied.texts), dtype=float)


def _line(axes: Axes, varied: Range, verdicts: np.ndarray, used: np.ndarray) -> None:
    x = _places(axes, "x", varied)
    axes.plot(x, used, color="#aaaaaa", zorder=1)
    for code, (marker, colour) in enumerate(
        zip("o^Xs", (WATER, "#b7791f", MARK, STEEL), strict=True)
    ):
        if (own := verdicts == code).any():
            axes.plot(x[own], np.nan_to_num(used[own]), marker, color=colour, label=VERDICTS[code])
    axes.axhline(100, color=STEEL, linewidth=0.8, linestyle="--")
    axes.set_ylabel("Greatest utilisation, %")
    axes.legend()


def _cells(places: np.ndarray, varied: Range) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The edges of the cells along one axis, and the variant at each side of each."""
    numbers = np.arange(len(places))
    if _is_continuous(varied):
        return places, numbers[:-1], numbers[1:]
    middles = (places[1:] + places[:-1]) / 2
    return (
        np.r_[2 * places[0] - middles[0], middles, 2 * places[-1] - middles[-1]],
        numbers,
        numbers,
    )


def _region(axes: Axes, pair: list[Range], verdicts: np.ndarray, used: np.ndarray) -> None:
    x, y = _places(axes, "x", pair[0]), _places(axes, "y", pair[1])
    (across, left, right), (up, low, high) = _cells(x, pair[0]), _cells(y, pair[1])
    # The space between variants was not judged, so it shows the worst of those round it.
    worst = np.maximum.reduce([verdicts[np.ix_(j, i)] for j in (low, high) for i in (left, right)])
    corners = [np.repeat(edges, 2)[1:-1] for edges in (across, up)]
    cells = np.repeat(np.repeat(worst, 2, axis=0), 2, axis=1)
    for code, (colour, hatch) in enumerate(_FILLS):
        if (cells == code).any():
            axes.contourf(
                *corners, 1.0 * (cells == code), [0.5, 2], colors=[colour], hatches=[hatch]
            )
    rows, columns = np.nonzero(verdicts == 0)
    if len(rows) and (verdicts.size <= _MOST_DOTS or not (worst == 0).any()):
        axes.plot(
            x[columns],
            y[rows],
            ".",
            color=_PASSED,
            markersize=3,
            clip_on=False,
            label="passing variant",
        )
    levels = [
        n
        for n in (50, 75, 90, 125, 150, 200)
        if np.nanmin(used, initial=np.inf) < n < np.nanmax(used, initial=0)
    ]
    if levels and all(map(_is_continuous, pair)):
        axes.clabel(axes.contour(x, y, used, levels, colors=STEEL, linewidths=0.7), fmt="%d %%")
    axes.grid(False)
