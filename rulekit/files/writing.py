"""Writes a file whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rulekit.problems import InputError, Problem


def write_whole(path: Path, content: str | bytes | Iterable[str]) -> None:
    with _blaming(path):
        target = path.resolve()
        # A device or pipe cannot be replaced.
        is_special = path.exists() and not path.is_file()
    draft = path if is_special else target.with_name(f".{target.name}.{os.getpid()}.part")
    file = None
    try:
        with _blaming(path):
            file = draft.open("wb")
        # What goes wrong in making a piece is not the file's fault.
        for piece in [content] if isinstance(content, str | bytes) else content:
            with _blaming(path):
                file.write(piece.encode(errors="replace") if isinstance(piece, str) else piece)
        with _blaming(path):
            file.close()
            if not is_special:
                if target.exists():
                    draft.chmod(target.stat().st_mode)
                draft.replace(target)
    finally:
        if file:
            with suppress(OSError):
                file.close()
        if not is_special:
            with suppress(OSError):
                draft.unlink()


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = f"the file cannot be written: {error.strerror}"
        remedy = "check that its folder exists and can be written to"
        raise InputError(Problem(message, remedy, str(path))) from None
