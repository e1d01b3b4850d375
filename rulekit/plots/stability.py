"""GZ with what a ruleset draws on it, and the heeled section."""

from collections.abc import Sequence
from itertools import cycle
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes

from rulekit.analysis.slicing import cut_across
from rulekit.analysis.stability import Stability
from rulekit.facts.ship import Ship
from rulekit.plots.sheet import MARK, STEEL, WATER, add_lines, label, sheet
from rulekit.problems import Refusal, printable
from rulekit.report.stability import side_name
from rulekit.studies.drawn import Drawn
from rulekit.studies.stability import Righting, StabilityStudy

_SHADES = ("#9ecae1", "#c7e9c0", "#fdd0a2", "#dadaeb")
_LINES = ("#d95f02", "#7570b3", "#1b9e77", "#666666")


def draw_stability(
    path: Path, study: StabilityStudy, drawn: Sequence[Sequence[Drawn]], heel: float
) -> None:
    conditions = study.conditions
    # Areas between GZ and a lever overlap those under GZ, so they get a plot of their own.
    has_levers = any(each.kind == "lever" for own in drawn for each in own)
    has_hull = any(each.stability for each in conditions)
    widths = [5.5] * (1 + has_levers) + [3.8] * has_hull
    title = f"Stability of {study.ship.vessel.name}"
    with sheet(path, title, max(sum(widths), 7), 0.4 + 3.6 * len(conditions)) as figure:
        grid = figure.subplots(len(conditions), len(widths), squeeze=False, width_ratios=widths)
        for row, each, own in zip(grid, conditions, drawn, strict=True):
            draw_levers(row[: 1 + has_levers], each, own)
            if each.stability:
                _draw_section(row[-1], study.ship, each.stability, each.side * heel)
            elif has_hull:
                row[-1].set_visible(False)


def draw_levers(panels: Sequence[Axes], righting: Righting, drawn: Sequence[Drawn]) -> None:
    """A second panel takes the heeling levers."""
    on_levers = [d for d in drawn if d.kind != "area" or d.base] if len(panels) > 1 else []
    _draw_curve(panels[0], righting, [d for d in drawn if d not in on_levers])
    _add_landmarks(panels[0], righting)
    panels[0].set_title(printable(righting.name))
    for axes in panels[1:]:
        _draw_curve(axes, righting, on_levers)
        axes.set_title("Heeling levers")
    for axes in panels:
        if axes.get_legend_handles_labels()[0]:
            axes.legend(fontsize=7)


def _draw_curve(axes: Axes, righting: Righting, drawn: Sequence[Drawn]) -> None:
    angles, levers = righting.curve
    if angles[0] == 0:
        angles, levers = np.r_[-angles[:0:-1], angles], np.r_[-levers[:0:-1], levers]
    first = min([0.0, *righting.heels, *(each.start for each in drawn)])
    last = max([*righting.heels, *(each.end for each in drawn)], default=angles[-1])

    def between(start: float, end: float) -> tuple[np.ndarray, np.ndarray]:
        start, end = max(start, angles[0]), min(end, angles[-1])
        heels = np.r_[start, angles[(angles > start) & (angles < end)], end]
        return np.degrees(heels), np.asarray(np.interp(heels, angles, levers))

    axes.plot(*between(first, last), color=STEEL)
    axes.axhline(0, color=STEEL, linewidth=0.6)
    shades, lines = cycle(_SHADES), cycle(_LINES)
    for each in drawn:
        if each.kind == "area" and each.end > each.start:
            text = label(f"{each.label}: {each.value:.4f} m·rad")
            area = between(each.start, each.end)
            axes.fill_between(*area, each.base, color=next(shades), label=text)
        elif each.kind == "lever":
            text = label(f"{each.label}: {each.value:.3f} m")
            axes.axhline(each.value, color=next(lines), linewidth=1, label=text)
        elif each.kind == "angle":
            text = label(f"{each.label}: {np.degrees(each.value):.1f}°")
            axes.axvline(np.degrees(each.value), color=next(lines), ls=":", lw=1, label=text)
    if not drawn:
        heels, shown = between(0, min(last, righting.figures.get("flooding_angle", last)))
        axes.fill_between(
            heels, shown, where=shown >= 0, interpolate=True, color=_SHADES[0], alpha=0.5
        )
    # Past the vanishing angle GZ may fall far, and would flatten the part that matters.
    if (vanishing := righting.figures.get("vanishing_angle", last)) < last:
        shown = between(first, vanishing)[1]
        top = max([shown.max(), *(each.value for each in drawn if each.kind == "lever")])
        bottom = max(min(shown.min(), -0.25 * top), between(first, last)[1].min())
        axes.set_ylim(bottom - 0.05 * (top - bottom), top + 0.05 * (top - bottom))
    axes.set(xlabel=f"Heel to {side_name(righting.side)} [°]", ylabel="GZ [m]")


def _add_landmarks(axes: Axes, righting: Righting) -> None:
    figures, last = righting.figures, axes.get_xlim()[1]
    if "gm" in figures:
        start, limits = np.interp(0, *righting.curve), axes.get_ylim()
        tangent = [0, min(last, np.degrees(1))]
        rise = start + figures["gm"] * np.radians(tangent)
        axes.plot(tangent, rise, "--", color="#888888", lw=0.8, label=f"GM: {figures['gm']:.3f} m")
        axes.set_ylim(limits[0], limits[1] + 0.1 * (limits[1] - limits[0]))
    for key, text, colour in (
        ("deck_immersion_angle", "deck edge", WATER),
        ("flooding_angle", "flooding", MARK),
    ):
        if (angle := np.degrees(figures.get(key, np.inf))) <= last:
            axes.axvline(angle, color=colour, linewidth=1, label=f"{text}: {angle:.1f}°")


def _draw_section(axes: Axes, ship: Ship, stability: Stability, heel: float) -> None:
    """Seen from astern, with the water level."""
    try:
        state = stability.at(np.array([heel]), 1)
    except Refusal:
        axes.set_visible(False)
        return
    x, (_, port, up) = ship.datum.midship(ship.hull), state.axes[0]

    def seen(points: np.ndarray) -> np.ndarray:
        return np.stack([-points @ port, points @ up - state.level[0]], axis=-1)

    cuts = cut_across(ship.hull.corners, np.array([x]))
    pieces = np.insert(cuts.segments(), 0, x, axis=2)
    add_lines(axes, seen(pieces), linewidths=1.3)
    (b, g), lever = seen(np.r_[state.buoyancy, state.gravity]), np.sign(heel) * state.lever[0]
    axes.plot([b[0], b[0], g[0]], [b[1], g[1], g[1]], color=MARK, linewidth=0.8)
    for name, point, colour, side in (("B", b, WATER, 1), ("G", g, MARK, -1)):
        axes.plot(*point, "o", color=colour, markersize=4)
        offset = side * (1 if b[0] > g[0] else -1) * 8
        axes.annotate(name, point, (offset, -3), textcoords="offset points", ha="center")
    axes.set_aspect("equal", "datalim")
    axes.margins(0.08)
    axes.autoscale_view()
    low = seen(pieces)[..., 1].min(initial=0)
    axes.axhspan(1.15 * low, 0, color=WATER, alpha=0.15, linewidth=0)
    axes.set(xlabel="To starboard [m]", ylabel="Above the water [m]")
    axes.set_title(f"Amidships at {abs(np.degrees(heel)):g}°: GZ {lever:.3f} m")
