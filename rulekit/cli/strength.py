from pathlib import Path

import click

from rulekit.analysis.waves import Wave
from rulekit.cli.analysis import condition_rows, finish, open_vessel, refusing
from rulekit.cli.analysis_options import MOST_STEPS, Quantity, condition_option
from rulekit.cli.console import Output
from rulekit.cli.options import FILE, plot_option, with_output
from rulekit.report.strength import add_strength, strength_record
from rulekit.studies.strength import Request, Strength

SIZE = Quantity("length", "m", positive=True)


@click.command()
@click.argument("path", type=FILE, metavar="VESSEL")
@condition_option
@click.option("--wave-length", type=SIZE, help='Such as "40 m".')
@click.option("--wave-height", type=SIZE, help="From trough to crest.")
@click.option(
    "--wave-form", type=click.Choice(["trochoid", "sine"]), default="trochoid", show_default=True
)
@click.option("--smith", is_flag=True, help="Allow for the wave's own pressure field.")
@click.option(
    "--crest",
    "crests",
    type=Quantity("length", "m"),
    multiple=True,
    help="A crest's x, in place of a crest and a trough amidships.",
)
@click.option("--envelope", is_flag=True, help="Move the crest along one wave length too.")
@click.option(
    "--positions",
    type=click.IntRange(2, MOST_STEPS // 5),
    default=36,
    show_default=True,
    help="Of the envelope's crest.",
)
@click.option("--pitch", type=Quantity("angle", "deg"), help="Impose it; positive by the stern.")
@click.option("--buoyancy", type=Quantity("mass", "t", positive=True), help="Impose it.")
@click.option("--listed", is_flag=True, help="Run the vessel's own load_cases instead.")
@click.option(
    "--method", type=click.Choice(["exact", "legacy"]), default="exact", show_default=True
)
@click.option(
    "--crest-height",
    type=Quantity("length", "m"),
    help="For the legacy method, in place of --buoyancy.",
)
@plot_option("Draw the hull on its wave, the curves and the sections.")
@with_output
def strength(
    path: Path,
    conditions: tuple[str, ...],
    wave_length: float | None,
    wave_height: float | None,
    wave_form: str,
    smith: bool,
    crests: tuple[float, ...],
    envelope: bool,
    positions: int,
    pitch: float | None,
    buoyancy: float | None,
    listed: bool,
    method: str,
    crest_height: float | None,
    plot: Path | None,
    output: Output,
) -> int:
    """Work out shear force, bending moment and stress, in still water and on a wave."""
    wave = None
    if wave_length and wave_height:
        wave = Wave(wave_length, wave_height, wave_form, smith)
        with refusing():
            wave.check()
    elif wave_length or wave_height or smith or crests or envelope:
        raise click.UsageError("a wave needs both --wave-length and --wave-height")
    if crest_height is not None and method != "legacy":
        raise click.UsageError("--crest-height is for --method legacy")
    if listed and (wave or conditions or (pitch, buoyancy, crest_height) != (None, None, None)):
        raise click.UsageError("--listed takes its cases from the vessel alone")
    vessel = open_vessel(path, output)
    study = Strength(vessel, is_legacy=method == "legacy")
    if listed:
        study.add_listed()
    for row in () if listed else condition_rows(vessel, conditions):
        imposed = Request(row, wave, crests or ("crest", "trough"), pitch, buoyancy, crest_height)
        study.add(Request(row) if wave else imposed._replace(crests=("still",)))
        if wave:
            study.add(imposed)
        if envelope:
            study.add(imposed._replace(sweep=positions))
    if plot and study.cases:
        from rulekit.plots.strength import draw_strength

        draw_strength(plot, study)
    return finish(
        vessel,
        output,
        lambda: strength_record(study),
        lambda page: add_strength(page, study),
        study.problems,
        bool(study.cases),
        list(study.warnings()),
    )
