"""A fleet on one core and on two, and its memory as it grows."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import MARU1, RULEKIT, best_times, run_process, show

VESSELS = 200
FEW = 20


def write_fleet(folder: Path, count: int) -> Path:
    """Sisters of maru1, each with its own files and its own draught."""
    for number in range(count):
        home = shutil.copytree(
            MARU1.parent, folder / str(number), ignore=shutil.ignore_patterns("*.yaml")
        )
        shutil.copy(MARU1, home / ".base.yaml")  # hidden, or it would be a vessel of the fleet
        draught = f"particulars: {{draught: {4 + number / 1000:.3f} m}}"
        text = f"extends: .base.yaml\nname: Sister {number}\n{draught}\n"
        (home / "vessel.yaml").write_text(text, "utf-8")
    return folder


def cores(folder: Path) -> None:
    print(f"A fleet of {VESSELS} sisters of maru1 under gl-fishing, to the summary table")
    many, few = (write_fleet(folder / f"fleet{count}", count) for count in (VESSELS, FEW))
    peaks = {}

    def check(fleet: Path, jobs: int) -> None:
        command = [*RULEKIT, "check", str(fleet), "-r", "gl-fishing", "--jobs", str(jobs)]
        peaks[fleet, jobs] = run_process(command, 1)[1]

    for jobs in (1, 2):
        check(few, jobs)
    one, two = best_times(2, lambda: check(many, 1), lambda: check(many, 2))
    show(f"--jobs 1, --jobs 2, with {os.cpu_count()} cores", f"{one:.1f} s, {two:.1f} s")
    show("speed-up", f"{one / two:.2f}", "at least 1.6", one >= 1.6 * two)
    for jobs in (1, 2):
        small, big = peaks[few, jobs], peaks[many, jobs]
        what = f"largest process, --jobs {jobs}: {FEW}, {VESSELS} vessels"
        show(what, f"{small:.0f} MB, {big:.0f} MB", "at most 10 % more", big <= 1.1 * small)


def measure() -> None:
    """From a small process, since a child's peak memory counts that of its parent."""
    subprocess.run([sys.executable, __file__], check=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        cores(Path(scratch))
