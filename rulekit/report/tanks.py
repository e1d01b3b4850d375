"""Tank tables, as text and as JSON."""

from collections.abc import Mapping, Sequence

from rulekit.report.figures import Figure, Record, add_figures, figures_record
from rulekit.report.page import Page

# A tank's name, and its figures at each filling.
TankTable = tuple[str, Sequence[Mapping[str, float]]]

_FIGURES = (
    Figure("fill", "Fill", "%", 1),
    Figure("sounding", "Sounding", "m"),
    Figure("volume", "Volume", "m3", 2),
    Figure("mass", "Mass", "t", 2),
    Figure("lcg", "LCG", "m"),
    Figure("tcg", "TCG", "m"),
    Figure("vcg", "VCG", "m"),
    Figure("inertia", "Inertia", "m4", 2),
    Figure("free_surface_moment", "FSM", "t*m", 2),
)


def tanks_record(tables: Sequence[TankTable]) -> Record:
    return {
        "tanks": [
            {"name": name, "rows": [figures_record(_FIGURES, row) for row in rows]}
            for name, rows in tables
        ]
    }


def add_tanks(page: Page, vessel: str, tables: Sequence[TankTable]) -> None:
    page.add(f"Tanks of {vessel}", style="bold")
    page.add("On level keel. Soundings are from the tank's lowest point, and TCG is to port.")
    for name, rows in tables:
        page.heading(name)
        add_figures(page, _FIGURES, rows)
