"""How the commands answer: exit statuses, results, warnings and progress."""

import codecs
import json
import os
import shutil
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple, TextIO

import click

from rulekit.files.writing import write_whole
from rulekit.problems import InputError, Problem
from rulekit.report.page import Page

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
UNUSABLE = 2
CRASH = 4
INTERRUPTED = 130

_PLAIN = {"·": "*", "×": "x", "µ": "u", "°": "deg"}


def _nearest_plain(error: UnicodeError) -> tuple[str, int]:
    """For consoles whose code page lacks a character: "cm⁴" becomes "cm4"."""
    assert isinstance(error, UnicodeEncodeError)
    lost = error.object[error.start : error.end]
    plain = (
        _PLAIN.get(c) or unicodedata.normalize("NFKD", c).encode("ascii", "ignore").decode()
        for c in lost
    )
    return "".join(text or "?" for text in plain), error.end


codecs.register_error("rulekit", _nearest_plain)


def _write(stream: TextIO, text: str) -> None:
    encoding = stream.encoding or "utf-8"
    try:
        click.echo(text.encode(encoding, "rulekit").decode(encoding), stream, nl=False, color=True)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough; the status still counts
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def tell(text: str) -> None:
    _write(sys.stderr, f"{text}\n")


@contextmanager
def progress(total: int, label: str, is_wanted: bool = True) -> Iterator[Callable[[int], object]]:
    """A bar on standard error, if that is a terminal."""
    if not is_wanted or not sys.stderr.isatty():
        yield lambda count: None
        return
    with click.progressbar(length=total, label=label, file=sys.stderr, show_pos=True) as bar:
        yield bar.update


class Output(NamedTuple):
    format: str
    path: Path | None

    @property
    def is_json(self) -> bool:
        return self.format == "json"

    @property
    def is_text(self) -> bool:
        return self.format == "text"

    def page(self) -> Page:
        if self.path or not sys.stdout.isatty():
            return Page()
        has_colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        # One short of the edge, where a Windows console would wrap a full line.
        return Page(max(40, min(shutil.get_terminal_size().columns - 1, 100)), has_colour)

    def write(self, text: object) -> None:
        if self.path:
            write_whole(self.path, str(text))
        else:
            _write(sys.stdout, str(text))

    def write_document(self, content: str | bytes) -> None:
        """Always UTF-8, whatever the console's code page."""
        data = content.encode(errors="replace") if isinstance(content, str) else content
        if self.path:
            write_whole(self.path, data)
        else:
            with suppress(BrokenPipeError):
                sys.stdout.buffer.write(data)

    def write_pieces(self, pieces: Iterable[str]) -> None:
        if self.path:
            write_whole(self.path, pieces)
        for piece in () if self.path else pieces:
            (self.write if self.is_text else self.write_document)(piece)

    def protect(self, inputs: Iterable[Path], option: str = "--output") -> None:
        if self.path and self.path.exists() and any(self.path.samefile(path) for path in inputs):
            message = f"{option} would overwrite this file, which is an input"
            raise InputError(Problem(message, "choose another name", str(self.path)))

    def write_new(self, text: str) -> None:
        """A starter file, which never replaces one that is there."""
        if self.path and self.path.is_file():
            message = "this file exists already, and is left as it is"
            raise InputError(Problem(message, "choose another name", str(self.path)))
        if self.is_json:
            text = json.dumps({"format": 1, "text": text}) + "\n"
        self.write(text)

    def warn(self, problems: Iterable[Problem], are_in_text: bool = False, about: str = "") -> None:
        """A text report holds its warnings, so they are not shown twice on one screen."""
        if not (are_in_text and self.is_text and not self.path and _streams_meet()):
            for problem in problems:
                tell(f"warning: {f'{about}: ' * bool(about and not problem.file)}{problem}")


def _streams_meet() -> bool:
    try:
        return sys.stdout.isatty() and os.path.sameopenfile(
            sys.stdout.fileno(), sys.stderr.fileno()
        )
    except (OSError, ValueError):
        return False
