"""The missing fields of a report, grouped by where to add them."""

import re
from collections.abc import Iterable

from rulekit.engine.results import Traced
from rulekit.engine.steps import in_order
from rulekit.report.page import Page
from rulekit.report.phrases import some

_MOST_PLACES = 30

_LISTS = "Lists to add, as [] if there are none"
_MEMBERS = "Members that every such vessel has"


def add_missing(page: Page, results: Iterable[Traced], in_full: bool = False) -> None:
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
    if not places and not members:
        return
    page.heading("Missing data, by where to add it")
    for place in sorted(places, key=lambda place: (place == _MEMBERS, place == _LISTS, place)):
        page.add(f"{place}:", 2)
        for line in places[place] if place == _MEMBERS else [", ".join(places[place])]:
            page.add(line, 6, 2 * (place == _MEMBERS))
    holders: dict[str, list[str]] = {}
    for holder, paths in members.items():
        holders.setdefault(", ".join(sorted(paths)), []).append(holder)
    for paths_text, alike in list(holders.items())[: None if in_full else _MOST_PLACES]:
        page.add(f"In {some(alike, len(alike) if in_full or len(alike) == 2 else 1)}:", 2)
        page.add(paths_text, 6, 0)
    if not in_full and len(holders) > _MOST_PLACES:
        page.add(f"... and {len(holders) - _MOST_PLACES:,} more; --all lists them", 2)
