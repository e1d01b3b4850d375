"""Holds a stored report against the files that it was made from."""

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from rulekit.audit.proof import Proof, place_of
from rulekit.audit.stored import agree, name_of, shown, subjects_of
from rulekit.engine.check import Report
from rulekit.files.document import MAX_MESH_BYTES, read_bytes, read_document
from rulekit.problems import InputError
from rulekit.report.figures import Record
from rulekit.report.json_report import report_record, values_record
from rulekit.rules.library import Source, available
from rulekit.rules.ruleset import Ruleset
from rulekit.vessel.load import read_vessel

# The analyses iterate, and two machines need not stop on the same last digits.
_BETWEEN_MACHINES = 1e-6
_FIGURES = ("status", "actual", "required", "utilisation", "value")


def hold_against_files(
    report: Record,
    vessel: Path | None,
    given: Sequence[Ruleset],
    folders: Sequence[Path],
    proof: Proof,
) -> None:
    """What is not given is looked for in `folders`."""
    if vessel := vessel or _vessel_near(report, folders):
        _compare_files(report, vessel, proof)
        if rulesets := _rulesets_for(report, given, [vessel.parent, *folders], proof):
            _rerun(report, vessel, rulesets, proof)


def _vessel_near(report: Record, folders: Sequence[Path]) -> Path | None:
    """Many a vessel is in a vessel.yaml, so it must also be unchanged or have the same name."""
    own = report["files"][0]
    for path in (folder / Path(own["path"]).name for folder in folders):
        with suppress(InputError):
            document = read_document(path)
            if document.sha256 == own["sha256"] or report["vessel"] in (path.stem + document.text):
                return path
    return None


def _compare_files(report: Record, vessel: Path, proof: Proof) -> None:
    proof.files = len(report["files"])
    for number, file in enumerate(report["files"]):
        try:
            data = read_bytes(vessel.parent / file["path"] if number else vessel, MAX_MESH_BYTES)
        except InputError as error:
            proof.faults.append((file["path"], error.problems[0].message))
            continue
        if hashlib.sha256(data).hexdigest() != file["sha256"]:
            proof.faults.append((file["path"], "it has changed since the report was made"))


def _rulesets_for(
    report: Record, given: Sequence[Ruleset], folders: Sequence[Path], proof: Proof
) -> list[Ruleset] | None:
    found = []
    for stored in report["rulesets"]:
        name, edition = stored["id"], stored["edition"]
        is_named = stored["why"].startswith("asked for by name")
        own = next((r for r in given if r.id == name and edition in r.editions), None)
        place = name if name in available() else _file_of(stored, folders)
        if own is None and place is None:
            proof.notes.append(f"The ruleset {name} is not at hand; give it with --ruleset.")
            return None
        found.append(own or Ruleset(f"{place}@{edition}" if is_named else str(place), True))
    return found


def _file_of(stored: Record, folders: Sequence[Path]) -> str | None:
    """One of that id and edition; of several, as when a draft lies beside it, the unchanged one."""
    alike = []
    for path in (path for folder in folders for path in sorted(folder.glob("*.y*ml"))):
        with suppress(InputError):
            if stored["id"] in read_document(path).text:
                header = Source(path).header
                if (header.id, header.edition) == (stored["id"], stored["edition"]):
                    alike.append(str(path))
    for place in alike if len(alike) > 1 else ():
        with suppress(InputError):
            if Ruleset(place, True).newest.sha256 == stored["sha256"]:
                return place
    return next(iter(alike), None)


def _rerun(report: Record, vessel: Path, rulesets: Sequence[Ruleset], proof: Proof) -> None:
    try:
        fresh = Report(read_vessel(vessel), rulesets)
    except InputError as error:
        proof.faults.append((vessel.name, f"it cannot be checked: {error.problems[0].message}"))
        return
    again = report_record(fresh) if "verdict" in report else values_record(fresh, fresh.values)
    proof.is_rerun = True
    known = {file["path"] for file in report["files"]}
    for file in again["files"][1:]:
        if file["path"] not in known:
            proof.faults.append((file["path"], "it is read now, but is not in the report"))
    for stored, now in zip(report["rulesets"], again["rulesets"], strict=False):
        if stored["sha256"] != now["sha256"]:
            label = f"{stored['id']}@{stored['edition']}"
            proof.faults.append((label, "it has changed since the report was made"))
    _compare_steps(report, again, proof)
    for name in ("results", "values"):
        _compare_entries(report, again, name, proof)
    for key in ("verdict", "vessel"):
        if report.get(key) != again.get(key):
            proof.faults.append(("the report", f"its {key} is {report[key]}, now {again[key]}"))


def _key(entry: Record) -> tuple[object, ...]:
    return entry["ruleset"], entry["edition"], name_of(entry), subjects_of(entry)


def _compare_entries(report: Record, again: Record, name: str, proof: Proof) -> None:
    fresh: dict[object, list[Record]] = {}
    for entry in again.get(name, ()):
        fresh.setdefault(_key(entry), []).append(entry)
    for index, entry in enumerate(report.get(name, ())):
        if not (alike := fresh.get(_key(entry))):
            proof.faults.append((place_of(report, name, index), "the files do not give it"))
            continue
        now = alike.pop(0)
        for key in _FIGURES:
            if not agree(entry.get(key), now.get(key), _BETWEEN_MACHINES):
                old, new = (_told(each.get(key)) for each in (entry, now))
                fault = f"its {key} is {old}, but the files give {new}"
                proof.faults.append((place_of(report, name, index), fault))
                break
    for entry in () if report.get("partial") else (e for rest in fresh.values() for e in rest):
        proof.faults.append((name_of(entry), "the files give it, but the report lacks it"))


def _compare_steps(report: Record, again: Record, proof: Proof) -> None:
    """The inputs and what is derived from them; the formulas over them are proved already."""
    fresh: dict[object, list[Record]] = {}
    for step in again["steps"]:
        fresh.setdefault((step.get("field"), step["symbol"]), []).append(step)
    for index, step in enumerate(report["steps"]):
        alike = fresh.get((step["field"], step["symbol"])) if step.get("field") else None
        if alike and not any(
            all(agree(step.get(k), each.get(k), _BETWEEN_MACHINES) for k in ("value", "along"))
            for each in alike
        ):
            fault = f"it is {_told(step['value'])}, but the files give {_told(alike[0]['value'])}"
            proof.faults.append((place_of(report, "steps", index), fault))


def _told(figure: object) -> str:
    return shown(figure, 9) if isinstance(figure, dict) or figure is None else str(figure)
