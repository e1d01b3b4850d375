"""Trim, wetted length, resistance and power, against speed."""

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from rulekit.plots.sheet import MARK, STEEL, WATER, sheet
from rulekit.report.figures import Figure
from rulekit.report.planing import KEEL, POWER, RESISTANCE, SPEED, TRIM, figures_of
from rulekit.studies.planing import PlaningStudy, Sweep
from rulekit.units.spelling import read_unit

_STYLES = {"stepped": (MARK, "s"), "long": (WATER, "o"), "short": (STEEL, "^")}
_PANELS = (
    (TRIM, "Trim [°]"),
    (KEEL, "Wetted keel, forward of any step [m]"),
    (RESISTANCE, "Resistance [kN]"),
    (POWER, "Effective power [kW]"),
)


def draw_planing(path: Path, study: PlaningStudy) -> None:
    with sheet(path, f"Planing of {study.vessel.name}", 10, 7.5) as figure:
        grid = figure.subplots(2, 2, sharex=True)
        for axes, (shown, text) in zip(grid.flat, _PANELS, strict=True):
            for sweep in reversed(study.sweeps):
                _draw_sweep(axes, sweep, shown)
            axes.set_ylabel(text)
            axes.set_ylim(bottom=0)
        for axes in grid[-1]:
            axes.set_xlabel("Speed [kn]")
        keys = [
            Line2D([], [], color=colour, marker=marker, ms=4, label=sweep.title)
            for sweep in study.sweeps
            for colour, marker in [_STYLES[sweep.method.key]]
        ]
        text = "Hollow and dotted: outside the method's limits"
        keys.append(Line2D([], [], color=STEEL, ls=":", marker="o", ms=4, mfc="white", label=text))
        if any(row.gap for sweep in study.sweeps for row in sweep.rows):
            keys.append(Line2D([], [], color=STEEL, ls="", marker="x", label="No equilibrium"))
        figure.legend(handles=keys, loc="outside lower left", ncols=2)


def _draw_sweep(axes: Axes, sweep: Sweep, shown: Figure) -> None:
    colour, marker = _STYLES[sweep.method.key]
    speeds, values = (
        np.array([figures_of(row).get(f.key, np.nan) for row in sweep.rows])
        / read_unit(f.unit).factor
        for f in (SPEED, shown)
    )
    is_within = [bool(row.running and not row.running.outside) for row in sweep.rows]
    axes.plot(speeds, values, ":", color=colour, marker=marker, ms=4, mfc="white", lw=1)
    axes.plot(speeds, np.where(is_within, values, np.nan), color=colour, marker=marker, ms=4)
    gaps = speeds[np.isnan(values)]
    axes.plot(gaps, np.full(len(gaps), 0.03), "x", c=colour, transform=axes.get_xaxis_transform())
