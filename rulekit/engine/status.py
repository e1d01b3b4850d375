"""The statuses of a result, and the verdict that they add up to."""

from collections.abc import Collection, Mapping
from functools import cache

import numpy as np

from rulekit.facts import column
from rulekit.facts.column import Array, Flags

# Where several limits or places make one result, the later status governs.
STATUSES = (
    "not-applicable",
    "pass",
    "survey",
    "accepted",
    "missing-data",
    "out-of-scope",
    "error",
    "fail",
)
NOT_APPLICABLE, PASS, SURVEY, ACCEPTED, MISSING_DATA, OUT_OF_SCOPE, ERROR, FAIL = range(8)
UNSETTLED = ("missing-data", "out-of-scope", "error")


def _of_flags(flags: int) -> int:
    if flags & column.ERROR:
        return ERROR
    if flags & (column.OUT_OF_SCOPE | column.NOT_APPLICABLE):
        return OUT_OF_SCOPE
    return MISSING_DATA if flags else PASS


_BY_FLAGS = np.array([_of_flags(flags) for flags in range(16)], np.uint8)


def of_flags(flags: Flags) -> Array:
    statuses: Array = _BY_FLAGS[flags]
    return statuses


@cache
def mask_of(names: tuple[str, ...]) -> Array:
    return np.array([name in names for name in STATUSES])


def verdict_of(counts: Mapping[str, int]) -> str:
    if counts["fail"]:
        return "fail"
    was_checked = counts["pass"] or counts["accepted"]
    return "pass" if was_checked and not any(counts[name] for name in UNSETTLED) else "incomplete"


def worst_verdict(verdicts: Collection[str | None], has_refusals: bool) -> str:
    """A fleet's."""
    if "fail" in verdicts:
        return "fail"
    return "pass" if set(verdicts) == {"pass"} and not has_refusals else "incomplete"
