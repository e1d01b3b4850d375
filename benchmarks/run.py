"""Measures rulekit against its peers, in one run. Needs the `bench` extra, and Linux or macOS."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from members import RULES, random_plates, write_vessel
from peers import prepare_zen, with_numpy

import rulekit

MEMBERS = 100_000
ZEN_MEMBERS = 2_000
MARU1 = Path(__file__).parent.parent / "vessels/maru1/vessel.yaml"
RULEKIT = [sys.executable, "-m", "rulekit"]


def best_times(rounds: int, *tasks: Callable[[], object]) -> list[float]:
    """The tasks take turns, so that a busy moment of the machine slows them alike."""
    best = [float("inf")] * len(tasks)
    for _ in range(rounds):
        for index, task in enumerate(tasks):
            start = time.perf_counter()
            task()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def run_process(command: list[str], status: int) -> tuple[float, float]:
    """Its seconds, and its peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, code, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(code)
    if process.returncode != status:
        sys.exit(f"{command} exited {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / (
        2**20 if sys.platform == "darwin" else 2**10
    )


def show(what: str, figure: str, target: str = "", is_met: bool = True) -> None:
    verdict = f"  ({target}: {'met' if is_met else 'MISSED'})" if target else ""
    print(f"  {what:<44}{figure}{verdict}", flush=True)


def engine(folder: Path) -> None:
    print(f"Ten rules on {MEMBERS:,} members, already loaded")
    plates = random_plates(MEMBERS)
    vessel, ruleset = rulekit.load_vessel(write_vessel(folder, plates)), rulekit.load_ruleset(RULES)
    few = {name: column[:ZEN_MEMBERS] for name, column in plates.items()}
    with_zen, counts = prepare_zen(few), rulekit.check(vessel, ruleset).counts
    if (counts["pass"], counts["fail"]) != with_numpy(plates) or with_zen() != with_numpy(few):
        sys.exit("the three do not give the same verdicts")
    ours, by_hand = best_times(
        50, lambda: rulekit.check(vessel, ruleset), lambda: with_numpy(plates)
    )
    zen = best_times(3, with_zen)[0] * MEMBERS / ZEN_MEMBERS
    show(
        "rulekit, numpy, zen-engine (scaled)",
        f"{ours * 1e3:.1f} ms, {by_hand * 1e3:.1f} ms, {zen:.1f} s",
    )
    show("rulekit / numpy", f"{ours / by_hand:.2f}", "at most 3", ours <= 3 * by_hand)
    show("zen-engine / rulekit", f"{zen / ours:,.0f}", "at least 500", zen >= 500 * ours)


def start_up() -> None:
    print("The whole maru1 command")
    compileall.compile_dir(Path(rulekit.__file__).parent, quiet=1)  # as an installer does
    check = [*RULEKIT, "check", str(MARU1), "--ruleset", "gl-fishing"]
    imports = [sys.executable, "-c", "import numpy, pint, pydantic, yaml"]
    ours, floor = best_times(15, lambda: run_process(check, 1), lambda: run_process(imports, 0))
    show("rulekit check, the four imports", f"{ours:.3f} s, {floor:.3f} s")
    show("ratio", f"{ours / floor:.2f}", "at most 2", ours <= 2 * floor)


def growth(folder: Path) -> None:
    for inline in (False, True):
        print(f"The whole command with ten rules, members in {'YAML' if inline else 'CSV'}")
        figures = []
        for count in (MEMBERS // 10, MEMBERS):
            vessel = write_vessel(folder, random_plates(count), inline)
            runs = [
                run_process([*RULEKIT, "check", str(vessel), "-r", str(RULES)], 1) for _ in range(2)
            ]
            figures.append(min(runs))
            show(f"{count:,} members", "{:.2f} s, {:.0f} MB".format(*figures[-1]))
        (small_time, small_memory), (big_time, big_memory) = figures
        ratios = big_time / small_time, big_memory / small_memory
        is_met = max(ratios) <= 12 and big_memory < 1000
        show(
            "ten times the members: time, memory",
            "x {:.1f}, x {:.1f}".format(*ratios),
            "linear, under 1 GB",
            is_met,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        # Processes first: a child's peak memory counts that of the parent that it forks from.
        start_up()
        growth(Path(scratch))
        engine(Path(scratch))
