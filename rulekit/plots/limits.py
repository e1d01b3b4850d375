"""Cross curves and limiting KG, against displacement."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from rulekit.analysis.section import Array
from rulekit.plots.sheet import MARK, STEEL, label, sheet
from rulekit.problems import printable
from rulekit.studies.limiting import Limit


def draw_cross_curves(path: Path, name: str, masses: Array, heels: Array, levers: Array) -> None:
    with sheet(path, f"Cross curves of {name}", 11, 5.5) as figure:
        by_mass, by_heel = figure.subplots(1, 2, sharey=True)
        order = np.argsort(masses)
        every = max(1, len(heels) // 9)
        for heel, own in list(zip(np.degrees(heels), levers.T, strict=True))[::every]:
            by_mass.plot(masses[order] / 1e3, own[order], ".-", ms=3, label=f"{round(heel, 6):g}°")
        for row in order[:: max(1, len(order) // 9)]:
            by_heel.plot(np.degrees(heels), levers[row], label=f"{masses[row] / 1e3:,.6g} t")
        by_mass.set(xlabel="Displacement [t]", ylabel="KN [m]")
        by_heel.set(xlabel="Heel [°]")
        by_mass.legend(loc="upper left", bbox_to_anchor=(1, 1))
        by_heel.legend()


def draw_limits(
    path: Path,
    title: str,
    limits: Sequence[Limit],
    governing: Sequence[str],
    conditions: Sequence[tuple[str, float, float]],
) -> None:
    rows = sorted(zip(limits, governing, strict=True), key=lambda row: row[0].mass)
    tonnes, kg, km, ceiling = np.array(
        [(each.mass / 1e3, each.kg, each.km, each.ceiling) for each, _ in rows], float
    ).T
    with sheet(path, title, 9, 6) as figure:
        axes = figure.subplots()
        axes.plot(tonnes, km, "--", color="#888888", linewidth=0.9, label="KM")
        axes.plot(tonnes, kg, color=STEEL)
        for text in dict.fromkeys(text for each, text in rows if each.kg):
            own = [n for n, row in enumerate(rows) if row[1] == text]
            axes.plot(tonnes[own], kg[own], "o", label=label(text))
        if np.isfinite(ceiling).any():
            axes.plot(
                tonnes, ceiling, "v", color=MARK, label="Fails above; not shown to pass below"
            )
        for n, (name, mass, height) in enumerate(conditions, 1):
            axes.plot(mass / 1e3, height, "x", color=STEEL, label=f"{n}  {printable(name)}")
            axes.annotate(str(n), (mass / 1e3, height), (5, 2), textcoords="offset points")
        axes.set(xlabel="Displacement [t]", ylabel="KG, free surface included [m]")
        figure.legend(loc="outside lower left", ncols=2)
