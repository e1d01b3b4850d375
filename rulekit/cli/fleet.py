"""`check` on several vessels."""

import os
import signal
import sys
import threading
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from rulekit.cli.console import CRASH, EXIT_STATUS, UNUSABLE, Output, progress, tell
from rulekit.cli.loading import load_rulesets
from rulekit.fleet.finding import vessel_files
from rulekit.fleet.local import check_here
from rulekit.fleet.output import Style, pieces, summary
from rulekit.fleet.task import Checked
from rulekit.problems import InputError, printable
from rulekit.report.page import Page
from rulekit.report.phrases import some

_GRAVEST_FIRST = {"fault": CRASH, "unusable": UNUSABLE} | {
    verdict: EXIT_STATUS[verdict] for verdict in ("fail", "incomplete", "pass")
}
_FEWEST_FOR_A_POOL = 8  # fewer vessels are done before its workers have started


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def check_fleet(
    given: Sequence[Path],
    names: Sequence[str],
    style: Style,
    jobs: int | None,
    scheduler: str | None,
    output: Output,
    files_read: set[Path],
) -> int:
    rulesets = load_rulesets(names, output)
    paths, left_out = vessel_files(given)
    if left_out:
        tell(printable(f"Left out as rulesets: {some([*map(str, left_out)])}"))
    is_on_screen = not output.path and sys.stdout.isatty()
    has_bar = sys.stderr.isatty() and (not is_on_screen or (output.is_text and style.is_summary))
    done: list[Checked] = []

    def note(files: Sequence[str | Path]) -> None:
        files_read.update(own := [Path(file) for file in files if os.path.isfile(file)])  # noqa: PTH113
        output.protect(own)

    def wipe_bar() -> None:
        if has_bar:
            print(f"\r{'':<79}\r", end="", file=sys.stderr)

    def remark(text: str) -> None:
        wipe_bar()
        tell(text)

    note(paths)
    if scheduler:
        from rulekit.fleet.cluster import check_on_cluster

        source = check_on_cluster(paths, rulesets, style, scheduler, remark)
    else:
        jobs = jobs or (_cores() if len(paths) >= _FEWEST_FOR_A_POOL else 1)
        source = check_here(paths, rulesets, style, jobs)

    def heard() -> Generator[Checked, None, None]:
        with progress(len(paths), "Vessels", has_bar) as advance:
            for each in source:
                done.append(each.in_brief())
                note([*each.files, *(problem.file for problem in each.problems)])
                if not each.has_verdict:
                    remark(str(InputError(*each.problems)))
                elif each.problems:
                    wipe_bar()
                    output.warn(each.problems, not style.is_summary, each.path)
                advance(1)
                yield each

    with _leaving_tidily(), closing(source), closing(fleet := heard()):
        output.write_pieces(pieces(fleet, style))
    if has_bar and not is_on_screen:
        tell(str(summary(done, Page())).rstrip())
    verdicts = {each.verdict for each in done}
    return next(status for verdict, status in _GRAVEST_FIRST.items() if verdict in verdicts)


@contextmanager
def _leaving_tidily() -> Iterator[None]:
    """A long run may be ended by `kill` or a CI's time limit, which then does as Ctrl-C does."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)
