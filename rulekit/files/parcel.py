"""Files carried to a machine that does not have them, and read there under their own names."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

Parcel = Mapping[str, bytes]

_OPEN: ContextVar[tuple[Parcel, Sequence[Path]] | None] = ContextVar("parcel", default=None)


class NotCarried(BaseException):
    """No `Exception`, so that no reader takes it for a fault of the file and carries on."""


@contextmanager
def reading_from(parcel: Parcel, own_folders: Sequence[Path]) -> Iterator[None]:
    """Outside `own_folders` the disk is not read: a file of the same name there is another file."""
    token = _OPEN.set((parcel, own_folders))
    try:
        yield
    finally:
        _OPEN.reset(token)


def carried(path: Path) -> bytes | None:
    """None if the file is to be read from the disk."""
    if (opened := _OPEN.get()) is None:
        return None
    parcel, own_folders = opened
    if (data := parcel.get(path.as_posix())) is None and not any(
        path.is_relative_to(folder) for folder in own_folders
    ):
        raise NotCarried(path)
    return data
