"""The changes between two reports, as text and as JSON."""

from rulekit.audit.changes import Cause, Change, Changes
from rulekit.audit.stored import shown, subjects_of
from rulekit.engine.status import STATUSES
from rulekit.report.figures import Record
from rulekit.report.page import Page, glued
from rulekit.report.phrases import some

_MOST = 40
_MOST_CAUSES = 4
_KEYS = ("status", "actual", "relation", "required", "utilisation", "value")


def changes_record(changes: Changes) -> Record:
    def change(each: Change) -> Record:
        names = ("ruleset", "rule", "symbol", "clause", "title", "subject", "subjects")
        return {key: each.entry[key] for key in names if key in each.entry} | {
            "old": each.old and {key: each.old[key] for key in _KEYS if key in each.old},
            "new": each.new and {key: each.new[key] for key in _KEYS if key in each.new},
            "causes": [cause._asdict() for cause in each.causes],
        }

    return {
        "vessel": changes.new["vessel"],
        "same": changes.is_same,
        "verdict": {"old": changes.old.get("verdict"), "new": changes.new.get("verdict")},
        "files": changes.files,
        "rulesets": [{"old": _label(a), "new": _label(b)} for a, b in changes.rulesets],
        "inputs": [cause._asdict() for cause in changes.inputs],
        "clauses": [cause._asdict() for cause in changes.clauses],
        "results": [*map(change, changes.results)],
        "values": [*map(change, changes.values)],
    }


def _label(ruleset: Record | None) -> str | None:
    if ruleset is None:
        return None
    return f"{ruleset['id']}@{ruleset['edition']} ({ruleset['sha256'][:8]})"


def _arrow(old: object, new: object) -> str:
    return str(old) if old == new else f"{old} -> {new}"


def add_changes(page: Page, changes: Changes, in_full: bool, path: str = "") -> None:
    old, new, most = changes.old, changes.new, None if in_full else _MOST
    verdict = _arrow(old.get("verdict", "no verdict"), new.get("verdict", "no verdict"))
    page.heading(f"{_arrow(old['vessel'], new['vessel'])}{f' ({path})' * bool(path)}: {verdict}")
    if changes.files:
        page.add(f"Files that differ: {some(changes.files)}")
    for pair in changes.rulesets:
        page.add("Ruleset: " + _arrow(*(_label(each) or "none" for each in pair)))
    if changes.is_same:
        page.add("No input that a rule read, no result and no value differs.")
    for title, causes in (("Inputs", changes.inputs), ("Clauses", changes.clauses)):
        if causes:
            page.heading(f"{title} that differ")
        for cause in causes[:most]:
            _add_cause(page, cause)
        _add_rest(page, len(causes), most)
    turned = [c for c in changes.results if _status(c.old) != _status(c.new)]
    turned.sort(key=lambda c: -STATUSES.index(c.new["status"] if c.new else STATUSES[0]))
    moved = [c for c in changes.results if _status(c.old) == _status(c.new)]
    for title, entries in (
        ("Results with another status", turned),
        ("Results with other figures", moved),
        ("Values", changes.values),
    ):
        alike: dict[object, list[Change]] = {}
        for each in entries:
            alike.setdefault((_title(each.entry), _movement(each), *each.causes), []).append(each)
        if alike:
            page.heading(title)
        for group in list(alike.values())[:most]:
            _add_change(page, group, in_full)
        _add_rest(page, len(alike), most)


def _add_rest(page: Page, count: int, most: int | None) -> None:
    if most and count > most:
        page.add(f"... and {count - most:,} more; --all lists them", 2)


def _status(entry: Record | None) -> str:
    return entry["status"] if entry else "absent"


def _title(entry: Record) -> str:
    name = entry.get("rule") or entry["symbol"]
    words = (entry["clause"], entry["title"], f"[{name}]", "(advisory)" * entry.get("advisory", 0))
    return " ".join(filter(None, words))


def _movement(change: Change) -> str:
    parts = [_arrow(_status(change.old), _status(change.new))]
    for key in ("value", "actual", "required"):
        sides = [each[key] for each in (change.old, change.new) if each and key in each]
        digits = next((n for n in range(4, 10) if len({shown(s, n) for s in sides}) > 1), 4)
        if any(sides):
            texts = [glued(shown(side, digits)) for side in sides]
            parts.append(f"{key} " * (key != "value") + _arrow(texts[0], texts[-1]))
    return "; ".join(part for part in parts if part != "computed")


def _add_change(page: Page, group: list[Change], in_full: bool) -> None:
    first = group[0]
    page.add(_title(first.entry), 2, 4)
    names = [" in ".join(subjects_of(each.entry)) for each in group if subjects_of(each.entry)]
    subject = some(names, len(names) if in_full or len(names) == 2 else 1)
    page.add(": ".join(filter(None, (subject, _movement(first)))), 6)
    causes = [
        f"{cause.place} ({cause.name})"
        if cause.kind == "clause"
        else f"{cause.name} {_arrow(cause.old, cause.new)}"
        for cause in first.causes
    ]
    if causes:
        page.add("because of " + some(causes, len(causes) if in_full else _MOST_CAUSES), 6)


def _add_cause(page: Page, cause: Cause) -> None:
    if cause.kind != "clause":
        page.add(f"{cause.name}: {_arrow(cause.old, cause.new)}", 2, right=cause.place)
    elif "absent" in (cause.old, cause.new):
        what = f"added: {cause.new}" if cause.old == "absent" else f"removed: {cause.old}"
        page.add(f"{cause.place}  {what} [{cause.name}]", 2, 4)
    else:
        page.add(f"{cause.place}  {cause.name}", 2, 4)
        page.add(f"was {cause.old}", 6, 4)
        page.add(f"now {cause.new}", 6, 4)
