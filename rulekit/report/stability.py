"""Stability and cross curves, as text and as JSON."""

from collections.abc import Sequence

import numpy as np

from rulekit.analysis.section import Array
from rulekit.problems import quoted
from rulekit.report.figures import Figure, Record, add_figures, figures_record, quantity_record
from rulekit.report.page import Page
from rulekit.studies.cross_curves import Upright
from rulekit.studies.stability import Righting

DISPLACEMENT, DRAUGHT = Figure("displacement", "Displ.", "t", 1), Figure("draught", "Draught", "m")
_HEEL = Figure("heel", "Heel", "deg", 1)
_LOADING = (
    DISPLACEMENT,
    Figure("lcg", "LCG", "m"),
    Figure("tcg", "TCG", "m"),
    Figure("kg", "KG", "m"),
    Figure("free_surface_rise", "Free surface", "m"),
    Figure("gm", "GM", "m"),
)
_AFLOAT = (
    DRAUGHT,
    Figure("draught_aft", "Aft", "m"),
    Figure("draught_fore", "Fore", "m"),
    Figure("trim", "Trim", "m"),
    Figure("list", "List", "deg", 2),
    Figure("windage_area", "Windage", "m2", 1),
    Figure("windage_lever", "Its lever", "m"),
)
_RANGE = (
    Figure("gz_max", "Most GZ", "m"),
    Figure("gz_max_angle", "At", "deg", 1),
    Figure("vanishing_angle", "Vanishes", "deg", 1),
    Figure("deck_immersion_angle", "Deck edge", "deg", 1),
    Figure("flooding_angle", "Floods", "deg", 1),
)


def side_name(side: int) -> str:
    return "starboard" if side > 0 else "port"


def stability_record(conditions: Sequence[Righting]) -> Record:
    return {
        "conditions": [
            {"name": each.name, "side": side_name(each.side), "capsizes": bool(each.capsizes)}
            | figures_record((*_LOADING, *_AFLOAT, *_RANGE), each.figures)
            | {"heel": quantity_record(each.heels, "deg"), "gz": quantity_record(each.levers, "m")}
            for each in conditions
        ]
    }


def add_stability(page: Page, name: str, conditions: Sequence[Righting]) -> None:
    page.add(f"Stability of {name}", style="bold")
    page.add(
        "KG and GM include free surface. TCG is to port, list to starboard and trim by the stern."
        " A dash is not known."
    )
    labels = [f"{n} {each.name}" for n, each in enumerate(conditions, 1)]
    for title, figures in (("Loading", _LOADING), ("Afloat", _AFLOAT), ("Range", _RANGE)):
        page.heading(title)
        add_figures(page, figures, [each.figures for each in conditions], labels)
    for each in conditions:
        if each.capsizes or each.figures.get("gm", 1) <= 0:
            page.gap()
            fate = "capsizes: it has no angle of rest" if each.capsizes else "is unstable upright"
            page.add(f"{quoted(each.name)} {fate}.", style="bold")
    page.heading("GZ, by condition")
    rows: dict[float, dict[str, float]] = {}
    for n, each in enumerate(conditions):
        for heel, lever in zip(each.heels, each.levers, strict=True):
            rows.setdefault(heel, {"heel": heel})[str(n)] = lever
    columns = [
        Figure(str(n), f"{n + 1} {'stbd' if each.side > 0 else 'port'}", "m")
        for n, each in enumerate(conditions)
    ]
    add_figures(page, [_HEEL, *columns], [rows[heel] for heel in sorted(rows)])


def cross_curves_record(masses: Array, heels: Array, upright: Upright, levers: Array) -> Record:
    return {
        "heel": quantity_record(heels, "deg"),
        "rows": [
            figures_record((DISPLACEMENT, DRAUGHT), {"displacement": mass, "draught": draught})
            | {"lcg": quantity_record(lcg, "m"), "kn": quantity_record(kn, "m")}
            for mass, draught, lcg, kn in zip(
                masses, upright.draught, upright.lcg(0.0), levers, strict=True
            )
        ],
    }


def add_cross_curves(
    page: Page, masses: Array, heels: Array, upright: Upright, levers: Array
) -> None:
    columns = [Figure(str(n), f"{round(np.degrees(h), 6):g}°", "m") for n, h in enumerate(heels)]
    rows = [
        {"displacement": mass, "draught": draught} | {str(n): kn for n, kn in enumerate(own)}
        for mass, draught, own in zip(masses, upright.draught, levers, strict=True)
    ]
    page.gap()
    add_figures(page, [DISPLACEMENT, DRAUGHT, *columns], rows)
