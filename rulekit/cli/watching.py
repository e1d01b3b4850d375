"""Runs a command again whenever one of the files that it read is saved."""

import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NoReturn

import click

from rulekit.cli.console import tell
from rulekit.problems import InputError

_INTERVAL = 0.2  # s

Stamps = dict[Path, tuple[int, int] | None]


def _stamps(paths: Iterable[Path]) -> Stamps:
    def stamp(path: Path) -> tuple[int, int] | None:
        try:
            return (found := path.stat()).st_mtime_ns, found.st_size
        except (OSError, ValueError):
            return None

    return {path: stamp(path) for path in paths}


def watch(run: Callable[[set[Path]], object], paths: Iterable[Path]) -> NoReturn:
    """`run` adds the files that it reads to the set. Only Ctrl-C ends it."""
    files = set(paths)
    while True:
        before, started = _stamps(files), time.time_ns()
        if sys.stdout.isatty():
            click.clear()
        try:
            run(files)
        except InputError as error:
            files.update(Path(problem.file) for problem in error.problems if problem.file)
            tell(str(error))
        # A save during the run counts, also of a file that the run came upon.
        first = _stamps(files - before.keys()).items()
        before |= {p: None if s and started < s[0] < time.time_ns() else s for p, s in first}
        tell(f"Watching {len(files)} files; Ctrl-C stops.")
        while (now := _stamps(files)) == before:
            time.sleep(_INTERVAL)
        while now != before:  # an editor may save in several steps
            time.sleep(_INTERVAL)
            before, now = now, _stamps(files)
