"""The body plan and the hydrostatic curves."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes

from rulekit.analysis.hull import Hull
from rulekit.analysis.hydrostatics import Hydrostatics
from rulekit.analysis.section import Array
from rulekit.analysis.slicing import cut_across
from rulekit.plots.sheet import WATER, add_lines, sheet
from rulekit.report.hydrostatics import FIGURES
from rulekit.units.display import show_unit
from rulekit.units.spelling import read_unit

_PANELS = (
    "displacement",
    "kb km",
    "lcb lcf",
    "waterplane_area wetted_area",
    "tpc",
    "mct",
    "kml",
    "block_coefficient prismatic_coefficient midship_coefficient waterplane_coefficient",
)


def draw_hydrostatics(
    path: Path,
    name: str,
    hull: Hull,
    stations: Array,
    waterline: float | None,
    rows: Sequence[Hydrostatics],
) -> None:
    trim = f", trimmed {rows[0].trim:g} m" * bool(rows[0].trim)
    with sheet(path, f"Hydrostatics of {name}{trim}", 11, 11) as page:
        grid = page.add_gridspec(3, 4, height_ratios=(1.5, 1, 1))
        _body_plan(page.add_subplot(grid[0, :]), hull, stations, waterline)
        figures = {figure.key: figure for figure in FIGURES}
        for index, keys in enumerate(_PANELS):
            axes = page.add_subplot(grid[1 + index // 4, index % 4])
            for key, style in zip(keys.split(), ("-", "--", "-.", ":"), strict=False):
                unit = read_unit(figures[key].unit)
                values = [getattr(row, key) / unit.factor for row in rows]
                axes.plot(values, [row.draught for row in rows], style, label=figures[key].heading)
            axes.set(
                xlabel=show_unit(unit) or "coefficient", ylabel="Draught, m" * (index % 4 == 0)
            )
            axes.locator_params("x", nbins=4)
            axes.legend()


def _body_plan(axes: Axes, hull: Hull, stations: Array, waterline: float | None) -> None:
    if 2 < len(hull.stations) <= 64:
        stations = np.array([station.x for station in hull.stations])
    cuts = cut_across(hull.corners, np.clip(stations, hull.low[0] + 1e-6, None))
    pieces = cuts.segments()
    side = np.where(stations[cuts.section] >= (hull.low[0] + hull.high[0]) / 2, 1, -1)
    # Each station shows one half: a piece that crosses the centreline stops at it.
    y = pieces[:, :, 0] * side[:, None]
    pieces, y, side = (each[y.max(axis=1) > 1e-9] for each in (pieces, y, side))
    pieces[:, :, 0] = np.maximum(y, 0) * side[:, None]
    add_lines(axes, pieces)
    axes.axvline(0, color="grey", linewidth=0.6, linestyle="-.")
    if waterline is not None:
        axes.axhline(waterline, color=WATER, label=f"Waterline, {waterline:g} m")
        axes.legend(loc="lower right")
    axes.set(
        title="Body plan: aft body on the left, fore body on the right", xlabel="m", ylabel="z, m"
    )
    axes.set_aspect("equal", "datalim")
