"""Hydrostatics and strength beside navaltoolbox, and on meshes of growing size."""

import os
import time
from pathlib import Path

import numpy as np
from timing import MARU1, RULEKIT, best_times, run_process, show

import rulekit
from rulekit.analysis.hydrostatics import Datum, hydrostatics
from rulekit.analysis.waves import Wave
from rulekit.studies.strength import Request, Strength


def dtmb5415() -> Path | None:
    if folder := os.environ.get("RULEKIT_TEST_DATA"):
        return Path(folder) / "reference/hulls/dtmb5415.stl"
    print("  DTMB 5415 is skipped: RULEKIT_TEST_DATA is not set")
    return None


def write_wigley(path: Path, triangles: int) -> Path:
    """A Wigley hull 100 by 10 m, 6.25 m to the waterline and 10 m to its deck."""
    rows = round((triangles / 16) ** 0.5)
    x, z = np.meshgrid(np.linspace(0, 100, 4 * rows + 1), np.linspace(0, 10, rows), indexing="ij")
    y = 5 * (1 - (x / 50 - 1) ** 2) * (1 - np.maximum(1 - z / 6.25, 0) ** 2)
    grid = np.stack([x, y, z], axis=2)
    grid = np.concatenate([grid, grid[:, -1:] * (1, 0, 1)], axis=1)
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    port = np.concatenate(
        [np.stack(each, axis=2).reshape(-1, 3, 3) for each in ((a, b, c), (a, c, d))]
    )
    port = port[port[:, :, 1].any(axis=1)]
    facets = np.zeros(2 * len(port), [("n", "<f4", 3), ("v", "<f4", (3, 3)), ("a", "<u2")])
    facets["v"] = np.concatenate([port, port[:, ::-1] * (1, -1, 1)])
    path.write_bytes(bytes(80) + len(facets).to_bytes(4, "little") + facets.tobytes())
    return path


def one_state() -> None:
    print("One hydrostatic state on DTMB 5415, already loaded, in CPU time")
    if path := dtmb5415():
        import navaltoolbox

        hull = rulekit.load_hull(path, unit="m")
        peer = navaltoolbox.HydrostaticsCalculator(
            navaltoolbox.Vessel(navaltoolbox.Hull(str(path))), 1025.0
        )
        tasks = lambda: hydrostatics(hull, Datum(), 6.15), lambda: peer.from_draft(6.15)
        if abs(tasks[0]().volume / tasks[1]().volume - 1) > 1e-3:
            raise SystemExit("the two do not give the same volume")
        ours, theirs = best_times(20, *tasks, clock=time.process_time)
        show("rulekit, navaltoolbox", f"{ours * 1e3:.2f} ms, {theirs * 1e3:.1f} ms")
        show("navaltoolbox / rulekit", f"{theirs / ours:.1f}", "at least 5", theirs >= 5 * ours)


def envelope() -> None:
    print("maru1's envelope over 36 crest positions, both conditions, reading the hull too")

    def sweep(vessel: rulekit.Vessel) -> None:
        study = Strength(vessel)
        for row in (0, 1):
            study.add(Request(row, Wave(40, 2), sweep=36))
        assert len(study.envelopes) == 2

    vessels = [rulekit.load_vessel(MARU1) for _ in range(7)]
    start_up = [*RULEKIT, "strength", "--help"]
    ours, floor = best_times(7, lambda: sweep(vessels.pop()), lambda: run_process(start_up, 0))
    show(
        "the envelope, the command's start-up", f"{ours:.3f} s, {floor:.3f} s", "less", ours < floor
    )


def growth(folder: Path) -> None:
    print("The whole hydrostatics command, by triangles")
    (vessel := folder / "mesh.yaml").write_text("hull: {file: mesh.stl, unit: m}")
    figures = []
    for triangles in (100_000, 1_000_000):
        write_wigley(folder / "mesh.stl", triangles)
        figures.append(
            min(run_process([*RULEKIT, "hydrostatics", str(vessel)], 0) for _ in range(2))
        )
        show(f"{triangles:,} triangles", "{:.2f} s, {:.0f} MB".format(*figures[-1]))
    ratio = figures[1][0] / figures[0][0]
    show(
        "ten times the triangles: time",
        f"x {ratio:.1f}",
        "linear, under 2 GB",
        ratio <= 12 and figures[1][1] < 2000,
    )
