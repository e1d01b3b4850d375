"""Dates in the spellings that have one meaning."""

import re
from datetime import date

from rulekit.problems import Refusal, quoted

_MONTHS = (
    "january february march april may june july august september october november december"
).split()
_TIME = re.compile(r"[T ]+\d\d?:\d\d.*", re.IGNORECASE)
_REMEDY = "write it as year-month-day, such as 2015-03-01"


def read_date(text: str) -> date:
    day = _TIME.sub("", text[:60])
    day = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", day)
    parts = re.findall(r"[0-9]+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", day))
    readings = set()
    for year, month, day_of_month in _orders(parts, day_first="." in day):
        try:
            readings.add(date(int(year), _month(month), int(day_of_month)))
        except (ValueError, OverflowError):
            continue
    if len(readings) > 1:
        either = " or ".join(sorted(reading.isoformat() for reading in readings))
        cause = f"is a date, but {quoted(text)} is ambiguous: day or month may come first"
        raise Refusal(cause, f"write {either}")
    if not readings:
        raise Refusal(f"is a date, but {quoted(text)} is no day with a four-digit year", _REMEDY)
    return readings.pop()


def _orders(parts: list[str], day_first: bool) -> list[tuple[str, str, str]]:
    if len(parts) != 3:
        return []
    first, second, third = parts
    if len(first) == 4 and first.isdigit():
        return [(first, second, third)]
    if len(third) != 4:
        return []
    if day_first and first.isdigit():  # no country writes month.day.year
        return [(third, second, first)]
    return [(third, second, first), (third, first, second)]


def _month(text: str) -> int:
    for number, name in enumerate(_MONTHS, 1):
        if len(text) >= 3 and name.startswith(text.casefold()):
            return number
    return int(text)
