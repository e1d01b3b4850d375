"""A hull given as transverse sections, whatever file they come from."""

from typing import Any, NamedTuple

from numpy.typing import NDArray


class Station(NamedTuple):
    """`points` are (y, z): one side from keel to deck, or with `is_whole` the whole outline."""

    x: float
    points: NDArray[Any]
    line: int
    is_whole: bool = False
    lines: tuple[int, ...] = ()  # of each point, where people type them


class Lines(NamedTuple):
    """Each body is a run of stations. `is_in_metres` is false if the file names no unit."""

    bodies: list[list[Station]]
    is_in_metres: bool = True
    units: tuple[str, ...] = ()  # that the file names
