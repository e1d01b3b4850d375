"""How the benchmarks measure and print."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

MARU1 = Path(__file__).parent.parent / "vessels/maru1/vessel.yaml"
RULEKIT = [sys.executable, "-m", "rulekit"]


def best_times(
    rounds: int, *tasks: Callable[[], object], clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """The tasks take turns, so that a busy moment of the machine slows them alike."""
    best = [float("inf")] * len(tasks)
    for _ in range(rounds):
        for index, task in enumerate(tasks):
            start = clock()
            task()
            best[index] = min(best[index], clock() - start)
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
