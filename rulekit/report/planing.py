"""Planing performance, as text and as JSON."""

from rulekit.facts.planing import STEPPED
from rulekit.report.figures import Figure, Record, add_columns, figures_record, quantity_record
from rulekit.report.page import Page
from rulekit.studies.planing import PlaningStudy, Row, Sweep
from rulekit.units.display import show_quantity

SPEED = Figure("speed", "Speed", "kn", 1)
TRIM = Figure("trim", "Trim", "deg", 2)
KEEL = Figure("keel_length", "Keel", "m", 2)
RESISTANCE = Figure("resistance", "Resist.", "kN", 2)
POWER = Figure("effective_power", "Power", "kW", 1)
_SHOWN = (
    SPEED,
    Figure("speed_coefficient", "Cv", "", 2),
    TRIM,
    Figure("length_ratio", "Lambda", "", 2),
    KEEL,
    Figure("chine_length", "Chine", "m", 2),
    RESISTANCE,
    POWER,
)
_OF_STEP = (Figure("fore_share", "Fore", "%", 1), Figure("aft_keel_length", "Aft keel", "m", 2))
_RECORDED = (
    Figure("friction", "", "kN"),
    Figure("force_residual", ""),
    Figure("moment_residual", ""),
)


def figures_of(row: Row) -> dict[str, float]:
    if not (running := row.running):
        return {"speed": row.speed}
    surface = running.surface
    own = (TRIM, KEEL, RESISTANCE, POWER, *_RECORDED)
    figures = {figure.key: getattr(running, figure.key) for figure in own} | {
        "speed": row.speed,
        "speed_coefficient": surface.speed_coefficient,
        "length_ratio": surface.ratio,
        "chine_length": max(surface.chine_length, 0.0),
    }
    if aft := running.afterbody:
        figures |= {"fore_share": running.fore_share, "aft_keel_length": aft.keel_length}
    return figures


def _columns(sweep: Sweep) -> tuple[Figure, ...]:
    return _SHOWN + _OF_STEP * (sweep.method is STEPPED)


def planing_record(study: PlaningStudy) -> Record:
    return {
        "inputs": {
            path: (quantity_record(value, study.table.fields[path].unit_text) or {})
            | {"source": study.source(path)}
            for path, value in study.inputs.items()
        },
        "methods": [
            {
                "method": sweep.method.key,
                "title": sweep.title,
                "independently_validated": sweep.method is not STEPPED,
                "ignores_step": sweep.ignores_step,
                "rows": [_row_record(sweep, row) for row in sweep.rows],
            }
            for sweep in study.sweeps
        ],
    }


def _row_record(sweep: Sweep, row: Row) -> Record:
    outside = list(row.running.outside) if row.running else []
    return figures_record((*_columns(sweep), *_RECORDED), figures_of(row)) | {
        "within_limits": not (outside or row.gap),
        "outside": outside,
        "gap": row.gap or None,
    }


def add_planing(page: Page, study: PlaningStudy) -> None:
    page.add(f"Planing of {study.vessel.name}", style="bold")
    page.add(
        "The bare hull in calm water. Keel and chine are wetted lengths, and power is effective"
        " power. A row with a note is not to be relied on."
    )
    page.heading("Inputs")
    for path, value in study.inputs.items():
        unit = study.table.fields[path].unit
        shown = show_quantity(value / unit.factor, unit)
        page.add(f"{path.removeprefix('planing.')} = {shown} ({study.source(path)})", 2)
    for sweep in study.sweeps:
        page.heading(sweep.title)
        _add_sweep(page, sweep)


def _add_sweep(page: Page, sweep: Sweep) -> None:
    notes: dict[str, str] = {}
    marks = [
        ",".join(notes.setdefault(note, str(len(notes) + 1)) for note in _notes(row))
        for row in sweep.rows
    ]
    rows = [figures_of(row) for row in sweep.rows]
    speeds, *rest = (figure.column(rows) for figure in _columns(sweep))
    # Beside the speed, so that a narrow page cannot part a note from the first figures.
    add_columns(page, [speeds, *[["Note", "", *marks]] * bool(notes), *rest], False)
    for note, mark in notes.items():
        page.add(f"{mark}  {note}", 2)


def _notes(row: Row) -> list[str]:
    if not row.running:
        return [f"no equilibrium: {row.gap}"]
    return [f"outside the limits: {limit}" for limit in row.running.outside]
