"""The missing fields of a report, grouped by where to add them."""

import re
from collections.abc import Iterable

from rulekit.engine.results import Traced
from rulekit.engine.steps import in_order
from rulekit.report.page import Page
from rulekit.report.phrases import some

_MOST_PLACES = 40

_LISTS = "Lists to add, as [] if there are none"
_MEMBERS = "Members that every such vessel has"


def missing_by_place(
    results: Iterable[Traced], in_full: bool = False
) -> list[tuple[str, list[str]]]:
    places: dict[str, dict[str, None]] = {}
    members: dict[str, dict[str, None]] = {}
    for result in results:
        steps = (step for step in in_order(result.roots, only_flagged=True) if step.absent)
        absent = {step.field: step.absent for step in steps}
        for name in result.missing:
            where = absent.get(name)
            if where and where.holder:
                members.setdefault(f"{where.holder} ({where.source})", {})[where.path] = None
            elif where and not where.is_list:
                group, _, key = where.path.rpartition(".")
                places.setdefault(f"Under {group}" if group else "At the top level", {})[key] = None
            elif not where and (held := re.fullmatch(r"(\w+\[.+\])\.(\w+)", name)):
                members.setdefault(held[1], {})[held[2]] = None
            elif not where and (column := re.fullmatch(r"([\w.]+)\[\]\.(\w+)", name)):
                places.setdefault(f"Columns of {column[1]}", {})[column[2]] = None
            else:
                places.setdefault(_MEMBERS if " " in name else _LISTS, {})[name] = None
    order = sorted(places, key=lambda place: (place == _MEMBERS, place == _LISTS, place))
    holders: dict[tuple[str, ...], list[str]] = {}
    for holder, paths in members.items():
        holders.setdefault(tuple(sorted(paths)), []).append(holder)
    return [(place, list(places[place])) for place in order] + [
        (f"In {some(alike, len(alike) if in_full or len(alike) == 2 else 1)}", list(paths))
        for paths, alike in holders.items()
    ]


def add_missing(page: Page, results: Iterable[Traced], in_full: bool = False) -> None:
    if not (places := missing_by_place(results, in_full)):
        return
    page.heading("Missing data, by where to add it")
    for place, fields in places[: None if in_full else _MOST_PLACES]:
        page.add(f"{place}:", 2)
        for line in fields if place == _MEMBERS else [", ".join(fields)]:
            page.add(line, 6, 2 * (place == _MEMBERS))
    if not in_full and len(places) > _MOST_PLACES:
        page.add(f"... and {len(places) - _MOST_PLACES:,} more; --all lists them", 2)
