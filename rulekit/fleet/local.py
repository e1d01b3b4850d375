"""A fleet on this machine's cores.

Each process has one vessel at a time. So if it dies, that vessel is known, and no other is lost.
"""

import multiprocessing
import signal
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any

from rulekit.fleet.task import Checked, Render, check_one, lost
from rulekit.rules.ruleset import Ruleset

_AHEAD = 4  # for each process: the vessels that may be done before their turn to be written


def check_here(
    paths: Sequence[Path], rulesets: list[Ruleset], render: Render, jobs: int
) -> Generator[Checked, None, None]:
    """In the order of `paths`, whichever is done first."""
    if (jobs := min(jobs, len(paths))) == 1:
        yield from (check_one(path, rulesets, render) for path in paths)
        return
    pool = _Pool(paths, rulesets, render, jobs)
    try:
        yield from map(pool.result, range(len(paths)))
    finally:
        pool.close()


class _Pool:
    def __init__(
        self, paths: Sequence[Path], rulesets: list[Ruleset], render: Render, jobs: int
    ) -> None:
        self._paths, self._rulesets, self._render, self._jobs = paths, rulesets, render, jobs
        self._waiting = deque(range(len(paths)))
        self._processes: dict[Any, multiprocessing.Process] = {}  # by our end of its pipe
        self._busy: dict[Any, int] = {}
        self._done: dict[int, Checked] = {}
        self._tried_again: set[int] = set()

    def result(self, number: int) -> Checked:
        while True:
            self._hand_out(number + _AHEAD * self._jobs)
            if number in self._done:
                return self._done.pop(number)
            for pipe in wait(list(self._busy)):
                self._hear(pipe)

    def close(self) -> None:
        for pipe in list(self._processes):
            self._end(pipe)

    def _hand_out(self, limit: int) -> None:
        while self._waiting and self._waiting[0] < limit and len(self._busy) < self._jobs:
            pipe = next((p for p in self._processes if p not in self._busy), None) or self._start()
            self._busy[pipe] = number = self._waiting.popleft()
            with suppress(OSError):  # it has died, which is heard next
                pipe.send(self._paths[number])

    def _hear(self, pipe: Any) -> None:
        number = self._busy.pop(pipe)
        try:
            self._done[number] = pipe.recv()
        except (EOFError, OSError):
            self._end(pipe)
            if number in self._tried_again:
                self._done[number] = lost(self._paths[number])
            else:
                self._tried_again.add(number)
                self._waiting.appendleft(number)

    def _start(self) -> Any:
        ours, theirs = multiprocessing.Pipe()
        arguments = theirs, [ours, *self._processes], self._rulesets, self._render
        process = multiprocessing.Process(target=_serve, args=arguments, daemon=True)
        with _holding_interrupts():
            process.start()
            self._processes[ours] = process
        theirs.close()
        return ours

    def _end(self, pipe: Any) -> None:
        process = self._processes.pop(pipe)
        process.kill()  # it writes no file, so there is nothing for it to finish
        process.join()
        pipe.close()


@contextmanager
def _holding_interrupts() -> Iterator[None]:
    """Or Ctrl-C could reach a new process before it ignores it, or before we know of it."""
    mask = getattr(signal, "pthread_sigmask", None)
    before = mask and mask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        if mask:
            mask(signal.SIG_SETMASK, before)


def _serve(
    pipe: Connection, inherited: list[Connection], rulesets: list[Ruleset], render: Render
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command hears Ctrl-C, and ends its processes
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for end in inherited:  # so that the pipe closes, and this ends, even if the command is killed
        end.close()
    with suppress(EOFError, OSError):
        while True:
            pipe.send(check_one(pipe.recv(), rulesets, render))
