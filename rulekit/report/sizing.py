"""What sizing chose: as text, as JSON, and as a variant of the vessel."""

import json
import os
from collections import Counter
from pathlib import Path

from rulekit.problems import Problem
from rulekit.report.figures import Record, quantity_record
from rulekit.report.page import Page, glued
from rulekit.report.phrases import counted, headline, some
from rulekit.studies.sizable import stale_sections
from rulekit.studies.sized import Sized
from rulekit.studies.sizing import Sizing
from rulekit.studies.stock import Size
from rulekit.studies.trials import Member

_USUAL_DENSITIES = {"steel": 7850.0, "aluminium": 2700.0}  # kg/m3, where a material states none
_HEADINGS = {
    "impossible": "Nothing in stock passes",
    "sized": "Sized",
    "held": "Held: nothing shows that less would do",
    "unjudged": "Left alone: no rule of their own judges their size",
}


def _mass(sizing: Sizing, member: Member, size: Size | None) -> float | None:
    model = sizing.vessel.model
    name = getattr(model, member.cells.kind)[member.cells.rows[0]].material
    material = next((each for each in model.materials or () if each.name == name), None)
    density = material and (material.density or _USUAL_DENSITIES.get(material.kind or ""))
    return size.bulk * density if size and density else None


def _mass_unit(member: Member) -> str:
    return "kg/m" if member.cells.path == "profile" else "kg/m^2"


def _governing(each: Sized) -> str:
    if (effect := each.governing) is None:
        return {"sized": "nothing in stock is lighter", "held": each.member.waits_for}.get(
            each.outcome, ""
        )
    of = "" if each.member.owns(effect) else f", for {' in '.join(effect.subjects) or 'the vessel'}"
    return _cited(effect.ruleset, effect.rule.clause, effect.rule.title) + of


def _cited(*words: str | None) -> str:
    return " ".join(filter(None, words))


def _still_failing(sizing: Sizing) -> Counter[str]:
    failures = sizing.report.select(["fail"], advisory=False)
    return Counter(_cited(each.ruleset, each.clause, each.title) for each in failures)


def sizing_warnings(sizing: Sizing) -> list[Problem]:
    found = []
    if not sizing.is_settled:
        found.append(Problem("the search stopped early: some members could be lighter"))
    for name in stale_sections(sizing.vessel, sizing.changed):
        message = f'sections["{name}"] keeps the old sizes wherever it names no member'
        found.append(Problem(message, "let its parts name the members, or update it"))
    if waiting := [each.name for each in sizing.changed if each.waits_for != each.frozen_by]:
        names = some(waiting, 3)
        found.append(Problem(f"a rule that is not settled may ask more of {names}"))
    advised = {name for r in sizing.report.select(["fail"], advisory=True) for name in r.subjects}
    if names := some([each.name for each in sizing.members if each.name in advised], 3):
        remedy = "check the variant to see which" if sizing.advisory else "add --advisories"
        found.append(Problem(f"as sized, an advisory or safer reading fails for {names}", remedy))
    return found


def sizing_record(sizing: Sizing) -> Record:
    def entry(each: Sized) -> Record:
        member, effect = each.member, each.governing
        chosen = None if member in sizing.unsized else member.size
        old, new = (_mass(sizing, member, size) for size in (member.original, chosen))
        return {
            "list": member.cells.kind,
            "name": member.name,
            "field": member.cells.path,
            "outcome": each.outcome,
            "old": member.original and member.original.text,
            "new": chosen and chosen.text,
            "old_mass": quantity_record(old, _mass_unit(member)),
            "new_mass": quantity_record(new, _mass_unit(member)),
            "governing": effect
            and {"ruleset": effect.ruleset, "rule": effect.rule.id, "clause": effect.rule.clause},
            "why": _governing(each) or None,
        }

    report = sizing.report
    members = [*map(entry, sizing.outcomes)]
    return {"verdict": report.verdict, "counts": report.counts, "members": members}


def add_sizing(page: Page, sizing: Sizing) -> None:
    changed, report = counted(len(sizing.changed), "member"), sizing.report
    page.add(f"Sizing {sizing.vessel.name}: {changed} changed", style="bold")
    page.add(
        f"As sized: {report.verdict.upper()}; " + ", ".join(map(glued, headline(report.counts)))
    )
    for outcome, heading in _HEADINGS.items():
        alike: dict[tuple[str, str, str], list[str]] = {}
        for each in (each for each in sizing.outcomes if each.outcome == outcome):
            key = *_change(sizing, each.member), _governing(each)
            alike.setdefault(("", "", "") if outcome == "unjudged" else key, []).append(
                each.member.name
            )
        if alike:
            page.heading(heading)
        for (sizes, masses, governing), names in alike.items():
            page.add(some(names, 2 if len(names) == 2 else 1 if sizes else 12), 2)
            if sizes:
                page.add(sizes, 6, right=masses)
            if governing:
                page.add(governing, 6)
    if failing := _still_failing(sizing):
        page.heading("Still failing")
    for rule, count in failing.items():
        page.add(rule + f" ({count} times)" * (count > 1), 2, 4)


def _change(sizing: Sizing, member: Member) -> tuple[str, str]:
    old, new = member.original, member.size
    if member in sizing.unsized:
        return "left without a size", ""
    before, after = (_mass(sizing, member, size) for size in (old, new))
    unit = _mass_unit(member).replace("^2", "²")
    if old and old.value == new.value:
        is_stocked = not member.stock or any(size.value == new.value for size in member.stock)
        kept = f"{new.text}, as it was" + ", though not in stock" * (not is_stocked)
        return kept, f"{after:.1f} {unit}" if after else ""
    masses = " -> ".join(f"{mass:.1f}" for mass in (before, after) if mass)
    share = f"  {100 * (new.bulk / old.bulk - 1):+.0f} %" if old else ""
    return f"{old.text if old else 'none'} -> {new.text}", f"{masses} {unit}" * bool(masses) + share


def variant_text(sizing: Sizing, path: Path) -> str:
    try:
        base = Path(os.path.relpath(sizing.vessel.path.resolve(), path.resolve().parent))
    except ValueError:  # on another drive
        base = sizing.vessel.path.resolve()
    labels = ", ".join(each.edition.label for each in sizing.report.assessments)
    lines = [f"# Sized by rulekit under {_quoted(labels)}.", "format: 1"]
    lines.append(f"extends: {_quoted(base.as_posix())}")
    for kind in dict.fromkeys(member.cells.kind for member in sizing.changed):
        lines.append(f"{kind}:")
        lines += [
            f"  - {{name: {_quoted(m.name)}, {m.cells.path}: {_quoted(m.size.text)}}}"
            for m in sizing.changed
            if m.cells.kind == kind
        ]
    if stale := list(stale_sections(sizing.vessel, sizing.changed)):
        # A list without names replaces the base's.
        assumed = [(each.field, each.reason) for each in sizing.vessel.model.assumed or ()]
        reason = "where it names no member, as it was before the members were sized"
        assumed += [(f'sections["{name}"].parts', reason) for name in stale]
        lines.append("assumed:")
        lines += [
            f"  - {{field: {_quoted(f)}, reason: {_quoted(r)}}}" for f, r in dict.fromkeys(assumed)
        ]
    return "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())
