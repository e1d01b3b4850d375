"""Short fingerprints on a JSON report's entries, so that an edit shows, and shows where."""

import hashlib
import json
from typing import Any

SEALED_LISTS = ("steps", "results", "values")

_canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":")).encode


def seal_of(entry: dict[str, Any], digits: int = 10) -> str:
    """It survives a change of layout, of the keys' order, and of 7.0 to 7."""
    text = _canonical({key: value for key, value in entry.items() if key != "seal"})
    for end in ",]}":
        text = text.replace(f".0{end}", end)
    return hashlib.sha256(text.encode()).hexdigest()[:digits]


def seal_of_whole(report: dict[str, Any]) -> str:
    seals = {name: [entry.get("seal") for entry in report.get(name, ())] for name in SEALED_LISTS}
    return seal_of(report | seals, 64)


def sealed(report: dict[str, Any]) -> dict[str, Any]:
    for name in SEALED_LISTS:
        for entry in report.get(name, ()):
            entry["seal"] = seal_of(entry)
    return report | {"seal": seal_of_whole(report)}
