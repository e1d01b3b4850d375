"""Files carried to a machine that does not have them, and read there under their own names."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

Parcel = Mapping[str, bytes]

_OPEN: ContextVar[Parcel | None] = ContextVar("parcel", default=None)


@contextmanager
def reading_from(parcel: Parcel) -> Iterator[None]:
    token = _OPEN.set(parcel)
    try:
        yield
    finally:
        _OPEN.reset(token)


def carried(path: Path) -> bytes | None:
    return (_OPEN.get() or {}).get(path.as_posix())
