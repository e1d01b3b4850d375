"""`check` on several vessels."""

import os
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from rulekit.cli.console import CRASH, EXIT_STATUS, UNUSABLE, Output, progress, tell
from rulekit.cli.loading import load_rulesets
from rulekit.fleet.local import check_here
from rulekit.fleet.output import Style, pieces
from rulekit.fleet.task import Checked
from rulekit.problems import InputError

_GRAVEST_FIRST = {"fault": CRASH, "unusable": UNUSABLE} | {
    verdict: EXIT_STATUS[verdict] for verdict in ("fail", "incomplete", "pass")
}
_FEWEST_FOR_A_POOL = 8  # fewer vessels are done before its workers have started


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def check_fleet(
    paths: Sequence[Path],
    names: Sequence[str],
    style: Style,
    jobs: int | None,
    scheduler: str | None,
    output: Output,
    files_read: set[Path],
) -> int:
    rulesets, verdicts = load_rulesets(names, output), set()
    output.protect(path for path in paths if path.exists())
    source: Any
    if scheduler:
        from rulekit.fleet.cluster import check_on_cluster

        source = check_on_cluster(paths, rulesets, style, scheduler)
    else:
        jobs = jobs or (_cores() if len(paths) >= _FEWEST_FOR_A_POOL else 1)
        source = check_here(paths, names, rulesets, style, jobs)

    def heard() -> Iterator[Checked]:
        with progress(
            len(paths), "Vessels", is_wanted=style.is_summary or bool(output.path)
        ) as advance:
            for each in source:
                verdicts.add(each.verdict)
                files_read.update(files := [*map(Path, each.files)])
                output.protect(files)
                if each.counts:
                    output.warn(each.problems, not style.is_summary, each.path)
                else:
                    tell(str(InputError(*each.problems)))
                advance(1)
                yield each

    with closing(source):
        output.write_pieces(pieces(heard(), style))
    return next(status for verdict, status in _GRAVEST_FIRST.items() if verdict in verdicts)
