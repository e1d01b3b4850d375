"""The hull on its wave, above load, shear and moment; and each structural section."""

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes

from rulekit.analysis import section
from rulekit.analysis.girder import Loads
from rulekit.analysis.hull import profile_of
from rulekit.facts.tables import Facts, Table
from rulekit.plots.sheet import MARK, STEEL, WATER, add_lines, label, sheet
from rulekit.studies.strength import Strength
from rulekit.vessel.schema import built_in

_MOST_SECTIONS = 3
_STYLES = ("-", "--", "-.", ":")


def draw_strength(path: Path, strength: Strength) -> None:
    sections = Facts(strength.vessel, built_in()).root.child("sections")
    drawn = [
        row for row in range(sections.size) if not sections.column("neutral_axis").flags_at(row)
    ]
    drawn = [row for row in drawn if not sections.column("parts").flags_at(row)][:_MOST_SECTIONS]
    afloat = [
        case
        for case in [*strength.cases, *(c for e in strength.envelopes for c in e.cases)]
        if case.loads
    ]
    heights = [0.9, 1] * bool(afloat) + [1, 1.2] + [1.5] * bool(drawn)
    with sheet(
        path, f"Longitudinal strength of {strength.vessel.name}", 10, 0.6 + 2.3 * sum(heights)
    ) as page:
        grid = page.add_gridspec(len(heights), max(1, len(drawn)), height_ratios=heights)
        panels = [page.add_subplot(grid[0, :])]
        panels += [
            page.add_subplot(grid[n, :], sharex=panels[0])
            for n in range(1, len(heights) - bool(drawn))
        ]
        if afloat:
            worst = max(afloat, key=lambda case: np.abs(case.moment).max())
            assert worst.loads
            _afloat(panels[0], panels[1], strength, worst.loads)
            panels[0].set_title(f"The case with the greatest moment: {label(worst.label)}")
        _curves(panels[-2], strength, "shear", "Shear force, kN")
        _curves(panels[-1], strength, "moment", "Bending moment, kN·m (hogging positive)")
        panels[-1].set_xlabel("x from the aft perpendicular, m")
        panels[-1].legend(
            loc="upper center", bbox_to_anchor=(0.5, -0.22), ncols=min(4, 1 + len(strength.cases))
        )
        for column, row in enumerate(drawn):
            _section(page.add_subplot(grid[-1, column]), sections, row)


def _afloat(profile: Axes, load: Axes, strength: Strength, loads: Loads) -> None:
    hull = strength.ship.hull
    x, keel, deck = profile_of(hull)
    floor = min(hull.low[2], loads.surface.min()) - 0.1 * (hull.high[2] - hull.low[2])
    profile.fill_between(x, keel, deck, facecolor="#dddddd", edgecolor=STEEL)
    profile.fill_between(loads.points, floor, loads.surface, color=WATER, alpha=0.2, linewidth=0)
    profile.plot(loads.points, loads.surface, color=WATER)
    profile.set(ylabel="z, m", ylim=(floor, None))
    is_moving = (
        abs(loads.heave_acceleration) + abs(loads.pitch_acceleration) > 1e-6
        and not strength.is_legacy
    )
    load.plot(
        loads.points,
        loads.weight_per_length / 1000,
        color=STEEL,
        label="Weight" + ", with inertia" * is_moving,
    )
    load.plot(loads.points, loads.buoyancy_per_length / 1000, "--", color=WATER, label="Buoyancy")
    if not strength.is_legacy and len(steps := loads.x[1:][np.diff(loads.x) == 0]):
        load.plot(steps, 0 * steps, "v", color=MARK, label="Point weight")
    load.set(ylabel="t/m", title="Load")
    load.legend(ncols=3)


def _curves(axes: Axes, strength: Strength, curve: str, title: str) -> None:
    for envelope in strength.envelopes:
        low, high = envelope.bounds(curve)
        axes.fill_between(
            envelope.cases[0].x,
            low / 1000,
            high / 1000,
            alpha=0.15,
            label=label(f"{envelope.condition}, envelope"),
        )
    for index, case in enumerate(strength.cases):
        if (values := getattr(case, curve)) is not None:
            axes.plot(case.x, values / 1000, _STYLES[index % len(_STYLES)], label=label(case.label))
    axes.axhline(0, color=STEEL, linewidth=0.6)
    axes.set_title(title)


def _section(axes: Axes, sections: Table, row: int) -> None:
    parts = sections.child("parts")
    own = slice(*parts.records.starts[row : row + 2])
    y1, z1, y2, z2, count, area, z, inertia = (
        parts.column(name).values[own]
        for name in ("y1", "z1", "y2", "z2", "count", "area", "z", "inertia")
    )
    is_placed = np.isfinite(y1 + z1 + y2 + z2)
    plates = np.stack([np.c_[y1, z1], np.c_[y2, z2]], axis=1)
    add_lines(
        axes, [*plates[is_placed], *(plates[is_placed & (count == 2)] * (-1, 1))], linewidths=2
    )
    if is_placed.any():
        axes.plot(
            0 * z[~is_placed],
            z[~is_placed],
            "+",
            color=STEEL,
            label="Other parts, at their height" if not is_placed.all() else None,
        )
        axes.set_xlabel("y, m")
        axes.set_aspect("equal", "datalim")
    else:  # without places across the ship, the parts stand side by side, as wide as their areas
        heights = np.maximum(section.extents(section.Shape(area, z, inertia)), 0.012 * np.ptp(z))
        widths = 1e4 * count * area
        axes.bar(
            np.cumsum(widths) - widths,
            heights,
            widths,
            z - heights / 2,
            align="edge",
            color="#999999",
            edgecolor=STEEL,
        )
        axes.set_xlabel("Area of the parts, cm²")
    axis = sections.column("neutral_axis").value_at(row)
    axes.axhline(axis, color=MARK, linestyle="-.", label=f"Neutral axis, {axis:.3f} m")
    axes.set(title=f"Section: {label(sections.records.names[row])}", ylabel="z, m")
    axes.legend()
