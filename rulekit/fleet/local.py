"""A fleet on this machine's cores."""

import signal
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from rulekit.fleet.task import Checked, Render, check_one, faulted
from rulekit.rules.ruleset import Ruleset

_rulesets: list[Ruleset] = []  # a worker's; one that is forked has them already


def in_order(paths: Sequence[Path], submit: Callable[[Path], Any], ahead: int) -> Iterator[Checked]:
    """Only so many vessels are under way or waiting to be written, however many there are."""
    pending: deque[tuple[Path, Any]] = deque()
    for number in range(len(paths) + ahead):
        if number < len(paths):
            pending.append((paths[number], submit(paths[number])))
        if number >= ahead:
            path, future = pending.popleft()
            try:
                yield future if isinstance(future, Checked) else future.result()
            except Exception as error:  # such as a worker that ran out of memory
                yield faulted(path, error)


def check_here(
    paths: Sequence[Path], names: Sequence[str], rulesets: list[Ruleset], render: Render, jobs: int
) -> Iterator[Checked]:
    if (jobs := min(jobs, len(paths))) == 1:
        yield from (check_one(path, rulesets, render) for path in paths)
        return
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    def submit(path: Path) -> Any:
        try:
            return pool.submit(_work, path, render)
        except BrokenExecutor:
            return check_one(path, rulesets, render)

    _rulesets[:], others = rulesets, set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(names,))
    try:
        yield from in_order(paths, submit, 4 * jobs)
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)
        _rulesets.clear()


def _start(names: Sequence[str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command hears Ctrl-C, and ends its workers
    _rulesets[:] = _rulesets or [Ruleset(name, is_lean=True) for name in names]


def _work(path: Path, render: Render) -> Checked:
    return check_one(path, _rulesets, render)
