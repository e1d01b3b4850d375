"""Writes a file whole or not at all."""

import os
from collections.abc import Iterable
from pathlib import Path

from rulekit.problems import InputError, Problem


def write_whole(path: Path, content: str | bytes | Iterable[str]) -> None:
    target = path.resolve()
    # A device or pipe cannot be replaced.
    is_special = path.exists() and not path.is_file()
    draft = path if is_special else target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        try:
            with draft.open("wb") as file:
                for piece in [content] if isinstance(content, str | bytes) else content:
                    file.write(piece.encode(errors="replace") if isinstance(piece, str) else piece)
            if not is_special:
                if target.exists():
                    draft.chmod(target.stat().st_mode)
                draft.replace(target)
        finally:
            if not is_special:
                draft.unlink(missing_ok=True)
    except OSError as error:
        message = f"the file cannot be written: {error.strerror}"
        remedy = "check that its folder exists and can be written to"
        raise InputError(Problem(message, remedy, str(path))) from None
