"""Which vessels a change affects, from two runs on a fleet."""

import posixpath
from collections import defaultdict, deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from rulekit.audit.changes import Changes, compare
from rulekit.audit.telling import add_changes, changes_record
from rulekit.report.figures import Record
from rulekit.report.page import Page
from rulekit.report.phrases import counted, some

_MOST = 10


Run = tuple[Record, Sequence[Record]]


@dataclass
class _Ship:
    path: str  # empty in the report on one vessel
    inner_path: str  # from the folder that holds the whole run
    read: Callable[[], Record] | None  # None if the file was not checked

    @cached_property
    def identity(self) -> tuple[str, str]:
        """Its name, and its own file's fingerprint."""
        report = self.read() if self.read else None
        return (report["vessel"], report["files"][0]["sha256"]) if report else ("", "")

    def label(self, name: str = "") -> str:
        if self.read is None:
            return self.path
        return f"{name or self.identity[0]}{f' ({self.path})' * bool(self.path)}"


class FleetChanges(NamedTuple):
    compared: int
    affected: list[tuple[_Ship, Changes]]  # those with another verdict first
    unmoved: list[str]  # an input or clause differs, but no result or value
    apart: dict[str, list[str]]  # the vessels that could not be compared, by the reason


_APART = {
    "only_old": "Only in the old run",
    "only_new": "Only in the new run",
    "refused_old": "Not checked in the old run",
    "refused_new": "Not checked in the new run",
}
# Sister ships may share a name, and a fleet may move to another folder. The surest sign first.
_SIGNS: tuple[Callable[[_Ship], object], ...] = (
    lambda ship: ship.path,
    lambda ship: ship.read and (ship.identity[0], ship.inner_path),
    lambda ship: ship.read and ship.identity,
    lambda ship: ship.identity[0],
)


def _ships(record: Record, reports: Sequence[Record]) -> list[_Ship]:
    refused = [each["file"] for each in record.get("refused", ())]
    paths = [*record.get("paths", [""] * len(reports)), *refused]
    folder = posixpath.dirname(posixpath.commonprefix(paths))
    readers = [partial(reports.__getitem__, number) for number in range(len(reports))]
    return [
        _Ship(path, path.removeprefix(folder).lstrip("/"), read)
        for path, read in zip(paths, [*readers, *[None] * len(refused)], strict=True)
    ]


def _partners(old: list[_Ship], new: list[_Ship]) -> dict[int, int]:
    """For the position of a ship in the new run, its position in the old."""
    found: dict[int, int] = {}
    for sign in _SIGNS:
        taken, free = set(found.values()), defaultdict[object, deque[int]](deque)
        for number, ship in enumerate(old):
            if number not in taken and (key := sign(ship)):
                free[key].append(number)
        for number, ship in enumerate(new):
            if number not in found and (alike := free.get(sign(ship))):
                found[number] = alike.popleft()
    return found


def _is_turned(changes: Changes) -> bool:
    return changes.old.get("verdict") != changes.new.get("verdict")


def _in_brief(report: Record) -> Record:
    return {key: report[key] for key in ("vessel", "verdict") if key in report}


def compare_fleets(old_run: Run, new_run: Run) -> FleetChanges:
    old, new = _ships(*old_run), _ships(*new_run)
    partners = _partners(old, new)
    compared, affected, unmoved = 0, [], []
    for after, before in sorted(partners.items()):
        if (first := old[before].read) and (second := new[after].read):
            compared, changes = compared + 1, compare(first(), second())
            changes.old, changes.new = _in_brief(changes.old), _in_brief(changes.new)
            if _is_turned(changes) or changes.results or changes.values:
                affected.append((new[after], changes))
            elif not changes.is_same:
                unmoved.append(new[after].label(changes.new["vessel"]))
    affected.sort(key=lambda each: not _is_turned(each[1]))
    apart = {}
    for side, ships, paired in (("old", old, set(partners.values())), ("new", new, set(partners))):
        lone = (ship for number, ship in enumerate(ships) if number not in paired)
        apart[f"only_{side}"] = [ship.label() for ship in lone if ship.read]
        apart[f"refused_{side}"] = [ship.label() for ship in ships if not ship.read]
    return FleetChanges(compared, affected, unmoved, {key: apart[key] for key in _APART})


def fleet_record(fleet: FleetChanges) -> Record:
    return {
        # A vessel that was not checked is not known to be the same.
        "same": not (fleet.affected or fleet.unmoved or any(fleet.apart.values())),
        "compared": fleet.compared,
        "vessels": [{"path": ship.path} | changes_record(each) for ship, each in fleet.affected],
        "unmoved": fleet.unmoved,
        **fleet.apart,
    }


def add_fleet_changes(page: Page, fleet: FleetChanges, in_full: bool) -> None:
    turned = sum(_is_turned(changes) for _, changes in fleet.affected)
    page.add(
        f"{len(fleet.affected):,} of {counted(fleet.compared, 'vessel')} affected,"
        f" {turned:,} with another verdict",
        style="bold",
    )
    for ship, changes in fleet.affected:
        verdicts = (each.get("verdict", "no verdict") for each in (changes.old, changes.new))
        page.add(
            f"{' -> '.join(dict.fromkeys(verdicts)):<19} {ship.label(changes.new['vessel'])}", 2, 20
        )
    for key, names in fleet.apart.items():
        if names:
            page.add(f"{_APART[key]}: {some(names, len(names) if in_full else _MOST)}")
    if fleet.unmoved:
        which = (
            some(fleet.unmoved, len(fleet.unmoved))
            if in_full
            else counted(len(fleet.unmoved), "vessel")
        )
        page.add(f"An input or clause differs, but no result or value: {which}")
    for ship, changes in fleet.affected[: None if in_full else _MOST]:
        add_changes(page, changes, in_full, ship.path)
    if not in_full and len(fleet.affected) > _MOST:
        page.gap()
        page.add(f"... and {len(fleet.affected) - _MOST:,} more; --all gives their changes")
