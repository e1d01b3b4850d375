"""The hydrostatic table and Bonjean areas, as text and as JSON."""

from collections.abc import Sequence

from rulekit.analysis.hydrostatics import Hydrostatics
from rulekit.analysis.section import Array
from rulekit.report.figures import Figure, Record, add_figures, figures_record, quantity_record
from rulekit.report.page import Page

FIGURES = (
    Figure("draught", "Draught", "m"),
    Figure("trim", "Trim", "m"),
    Figure("volume", "Volume", "m3", 2),
    Figure("displacement", "Displ.", "t", 2),
    Figure("lcb", "LCB", "m"),
    Figure("kb", "KB", "m"),
    Figure("km", "KM", "m"),
    Figure("kml", "KML", "m", 2),
    Figure("lcf", "LCF", "m"),
    Figure("waterplane_area", "Waterplane", "m2", 2),
    Figure("tpc", "TPC", "t/cm"),
    Figure("mct", "MCT", "t*m/cm"),
    Figure("wetted_area", "Wetted", "m2", 2),
    Figure("waterline_length", "Lwl", "m"),
    Figure("waterline_breadth", "Bwl", "m"),
    Figure("block_coefficient", "Cb"),
    Figure("prismatic_coefficient", "Cp"),
    Figure("midship_coefficient", "Cm"),
    Figure("waterplane_coefficient", "Cw"),
)


def hydrostatics_record(rows: Sequence[Hydrostatics]) -> Record:
    return {"rows": [figures_record(FIGURES, row._asdict()) for row in rows]}


def bonjean_record(x: Array, draughts: Sequence[float], areas: Array) -> Record:
    stations = zip(x, areas.T, strict=True)
    return {
        "bonjean": [
            {
                "x": quantity_record(at, "m"),
                "draught": quantity_record(draughts, "m"),
                "area": quantity_record(own, "m2"),
            }
            for at, own in stations
        ]
    }


def add_hydrostatics(page: Page, name: str, density: float, rows: Sequence[Hydrostatics]) -> None:
    page.add(f"Hydrostatics of {name}, in water of {density / 1000:g} t/m³", style="bold")
    page.add("Draughts are amidships, and x runs forward from the aft perpendicular.")
    for trim in dict.fromkeys(row.trim for row in rows):
        page.heading(
            f"Trim {abs(trim):g} m by the {'stern' if trim > 0 else 'head'}" if trim else "Level"
        )
        add_figures(
            page, (FIGURES[0], *FIGURES[2:]), [row._asdict() for row in rows if row.trim == trim]
        )


def add_bonjean(page: Page, x: Array, draughts: Sequence[float], areas: Array) -> None:
    page.heading("Bonjean areas, by draught")
    figures = [
        Figure("x", "x", "m"),
        *(Figure(str(n), f"{d:g} m", "m2", 2) for n, d in enumerate(draughts)),
    ]
    add_figures(
        page,
        figures,
        [
            {"x": at} | {str(n): a for n, a in enumerate(own)}
            for at, own in zip(x, areas.T, strict=True)
        ],
    )
