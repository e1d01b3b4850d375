"""What changed between two stored reports, and which input or clause caused it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rulekit.audit.stored import agree, name_of, shown, subjects_of
from rulekit.report.figures import Record

_FIGURES = ("status", "actual", "relation", "required", "value", "advisory")


class Cause(NamedTuple):
    kind: str  # input, clause, or analysis: a derived field whose recorded inputs are the same
    name: str
    old: str
    new: str
    place: str = ""  # a file's line, or the ruleset and clause


class Change(NamedTuple):
    """A result or value; `old` or `new` is None if only one report has it."""

    old: Record | None
    new: Record | None
    causes: list[Cause]

    @property
    def entry(self) -> Record:
        return self.new or self.old or {}


@dataclass
class Changes:
    old: Record
    new: Record
    files: list[str] = field(default_factory=list)
    rulesets: list[tuple[Record | None, Record | None]] = field(default_factory=list)
    inputs: list[Cause] = field(default_factory=list)
    clauses: list[Cause] = field(default_factory=list)
    results: list[Change] = field(default_factory=list)
    values: list[Change] = field(default_factory=list)

    @property
    def is_same(self) -> bool:
        is_turned = self.old.get("verdict") != self.new.get("verdict")
        return not (is_turned or self.inputs or self.clauses or self.results or self.values)


def compare(old: Record, new: Record) -> Changes:
    changes = Changes(old, new)
    # By content, since a variant in another folder names the same files otherwise.
    before, after = (
        {file["sha256"]: file["path"] for file in each["files"]} for each in (old, new)
    )
    differing = (
        path for key, path in (after | before).items() if (key in before) != (key in after)
    )
    changes.files = list(dict.fromkeys(differing))
    walk = _Walk(old, new)
    changes.rulesets = walk.differing
    changes.results, changes.values = (list(walk.entries(name)) for name in ("results", "values"))
    changes.inputs = [*walk.inputs(), *_declarations(old, new)]
    changes.clauses = list(dict.fromkeys(walk.clauses))
    return changes


def _declarations(old: Record, new: Record) -> Iterator[Cause]:
    """What a surveyor signs for although it moves no figure."""

    def declared(report: Record) -> dict[str, str]:
        found = {f"assumed {each['field']}": each["reason"] for each in report["assumed"]}
        for result in report.get("results", ()):
            if accepted := result.get("acceptance"):
                text = f"by {accepted['by']}, {accepted['reference']}: {accepted['reason']}"
                found[f"accepted {name_of(result)}"] = text
        return found | dict.fromkeys(report.get("unchecked", ()), "checked by no rule")

    before, after = declared(old), declared(new)
    for name in before | after:
        if before.get(name) != after.get(name):
            yield Cause("input", name, before.get(name, "-"), after.get(name, "-"))


def _keyed(entries: list[Record], names: dict[tuple[str, str], str]) -> dict[object, Record]:
    """A rule may have several results without a member; they pair in order."""
    found: dict[object, Record] = {}
    for entry in entries:
        ruleset = names[entry["ruleset"], entry["edition"]]
        key = ruleset, entry.get("rule") or entry["symbol"], subjects_of(entry)
        found[next((key, n) for n in range(len(entries)) if (key, n) not in found)] = entry
    return found


def _ruleset_names(report: Record, other: Record) -> dict[tuple[str, str], str]:
    """By id, so that two editions pair; a house ruleset pairs with the one that it replaces."""
    own, others = ([each["id"] for each in r["rulesets"]] for r in (report, other))
    is_swap = len(set(own) - set(others)) == len(set(others) - set(own)) == 1
    return {
        (each["id"], each["edition"]): ""
        if is_swap and each["id"] not in others
        else each["id"] + each["edition"] * (own.count(each["id"]) > 1)
        for each in report["rulesets"]
    }


class _Walk:
    def __init__(self, old: Record, new: Record) -> None:
        self.old, self.new = old, new
        self.names = _ruleset_names(old, new), _ruleset_names(new, old)
        before, after = (
            {names[each["id"], each["edition"]]: each for each in report["rulesets"]}
            for report, names in zip((old, new), self.names, strict=True)
        )
        self.differing = [
            (before.get(name), after.get(name))
            for name in before | after
            if before.get(name, {}).get("sha256") != after.get(name, {}).get("sha256")
        ]
        self._revised = {pair[1]["id"] for pair in self.differing if pair[0] and pair[1]}
        self._revised |= {pair[0]["id"] for pair in self.differing if pair[0] and pair[1]}
        self.clauses: list[Cause] = []
        self._causes: dict[tuple[int, int], list[Cause]] = {}
        self._ruleset = ""

    def inputs(self) -> Iterator[Cause]:
        before, after = (
            {s["field"]: s for s in r["steps"] if s.get("field") and not s.get("derived")}
            for r in (self.old, self.new)
        )
        for name, step in after.items():
            if name in before and not _is_same(before[name], step):
                yield _input(before[name], step)

    def entries(self, name: str) -> Iterator[Change]:
        before, after = (
            _keyed(report.get(name, []), names)
            for report, names in zip((self.old, self.new), self.names, strict=True)
        )
        rules = [{key[0][:2] for key in each} for each in (before, after)]  # type: ignore[index]
        for key in before | after:
            old, new = before.get(key), after.get(key)
            entry = new or before[key]
            self._ruleset = entry["ruleset"]
            if old and new:
                causes = self._of_steps(old["roots"], new["roots"])
                if not all(agree(old.get(figure), new.get(figure)) for figure in _FIGURES):
                    causes += self._otherwise(old, new, bool(causes))
                    yield Change(old, new, causes)
                continue
            causes = []
            if entry["ruleset"] in self._revised and key[0][:2] not in rules[bool(old)]:  # type: ignore[index]
                sides = ("absent", entry["title"] or "present")[:: 1 if new else -1]
                own = entry.get("rule") or entry["symbol"]
                causes = [Cause("clause", own, sides[0], sides[1], self._place(entry))]
                self.clauses += causes
            if entry["status"] != "not-applicable":
                yield Change(old, new, causes)

    def _place(self, entry: Record) -> str:
        return f"{self._ruleset} {entry.get('clause') or ''}".strip()

    def _otherwise(self, old: Record, new: Record, has_causes: bool) -> list[Cause]:
        """Causes that lie in no step that both results have."""
        own, other = (
            next(
                r
                for r in report["rulesets"]
                if r["id"] == entry["ruleset"] and r["edition"] == entry["edition"]
            )
            for report, entry in ((self.old, old), (self.new, new))
        )
        if own["in_force"] != other["in_force"]:
            return [Cause("input", "the edition:", own["why"], other["why"])]
        is_advice_alike = old.get("advisory") == new.get("advisory")
        if self._ruleset in self._revised and not (has_causes and is_advice_alike):
            texts = _demands(old, self.old), _demands(new, self.new)
            if texts[0] != texts[1]:
                name = new.get("rule") or new["symbol"]
                self.clauses.append(Cause("clause", name, *texts, self._place(new)))
                return self.clauses[-1:]
        if old.get("acceptance") != new.get("acceptance") and not has_causes:
            references = (
                each.get("acceptance", {}).get("reference", "none") for each in (old, new)
            )
            return [Cause("input", "accepted", *references)]
        return []

    def _of_steps(self, olds: list[int], news: list[int]) -> list[Cause]:
        """Steps pair by name; a rule's own, which share theirs, in order."""
        waiting: dict[object, list[int]] = {}
        for index in olds:
            waiting.setdefault(_name(self.old["steps"][index]), []).append(index)
        causes = []
        for index in news:
            step = self.new["steps"][index]
            if alike := waiting.get(_name(step)):
                same = (
                    i for i in alike if self.old["steps"][i].get("formula") == step.get("formula")
                )
                alike.remove(partner := next(same, alike[0]))
                causes += self._of_step(partner, index)
        return list(dict.fromkeys(causes))

    def _of_step(self, before: int, after: int) -> list[Cause]:
        if (before, after) not in self._causes:
            old, new = self.old["steps"][before], self.new["steps"][after]
            causes = self._of_steps(old.get("uses", []), new.get("uses", []))
            if revised := self._revision(old, new, bool(causes)):
                self.clauses.append(revised)
                causes = [revised, *causes]
            if _is_same(old, new) and not (old["symbol"] == "require" and "field" not in old):
                causes = []
            elif not causes and not _is_same(old, new):
                causes = [_input(old, new)]
            self._causes[before, after] = causes
        return self._causes[before, after]

    def _revision(self, old: Record, new: Record, has_causes: bool) -> Cause | None:
        """A formula, condition or table row that the two rulesets write differently."""
        if self._ruleset not in self._revised:
            return None
        name, place = (
            new.get("title") or new["symbol"],
            self._place(new if new.get("clause") else old),
        )
        if "formula" not in old and "formula" not in new and not has_causes:
            # A member's own fields go by its name or its place, which are no part of the rule.
            paths = [each.get("field", "").rpartition("].")[2] for each in (old, new)]
            is_moved = all(paths) and paths[0] != paths[1] and "[" not in "".join(paths)
            return Cause("clause", name, paths[0], paths[1], place) if is_moved else None
        if not ("formula" in old and "formula" in new):
            return None
        cases = [each.get("branch", {}) for each in (old, new)]
        texts = [
            each["formula"] + (f" if {case['when']}" if case.get("when") else "")
            for each, case in zip((old, new), cases, strict=True)
        ]
        readings = [_reading(each) for each in (old, new)]
        if texts[0] == texts[1] and all(readings) and readings[0] != readings[1]:
            texts = [text + reading for text, reading in zip(texts, readings, strict=True)]
        elif texts[0] == texts[1]:
            if old.get("tables") == new.get("tables") or has_causes:
                return None
            texts = [
                "; ".join(
                    ", ".join(row) for table in each.get("tables", ()) for row in table["rows"]
                )
                for each in (old, new)
            ]
        elif has_causes and any(
            a.get("when") in b.get("rejected", ()) for a, b in (cases, cases[::-1])
        ):
            return None  # the same cases, of which another input chose another
        return Cause("clause", name, texts[0], texts[1], place)


def _reading(step: Record) -> str:
    """How a formula's numbers are taken, which changes its value as its text does."""
    if not step["value"]:
        return ""
    return ", empirical" * bool(step["empirical"]) + f", in {step['value']['unit'] or 'no unit'}"


def _demands(entry: Record, report: Record) -> str:
    roots = (report["steps"][index] for index in entry["roots"])
    parts = [f"{step['symbol']} {step['formula']}" for step in roots if "formula" in step]
    parts += ["survey"] * (entry["status"] == "survey") + ["advisory"] * entry.get("advisory", 0)
    return "; ".join(parts) or str(entry["status"])


def _name(step: Record) -> object:
    return step["symbol"], step["subject"]


def _is_same(old: Record, new: Record) -> bool:
    return all(agree(old.get(key), new.get(key)) for key in ("value", "along", "status"))


def _input(old: Record, new: Record) -> Cause:
    digits = next((n for n in range(4, 12) if shown(old["value"], n) != shown(new["value"], n)), 4)
    before, after = (
        shown(each["value"], digits) if each["value"] else each.get("status", "")
        for each in (old, new)
    )
    if before == after:
        after += ", changed"
    if new.get("derived") and old.get("derived"):
        return Cause("analysis", name_of(new), before, after, new["derived"])
    if "formula" in old and new.get("field"):
        before = f"not stated ({before})"
    elif "formula" in new and old.get("field"):
        after = f"not stated ({after})"
    named = new if new.get("field") else old
    return Cause("input", name_of(named), before, after, named.get("source", ""))
