"""Proves a stored report from its own record."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from rulekit.audit.steps import StepProof
from rulekit.audit.stored import name_of
from rulekit.audit.verdicts import result_faults, total_faults, value_faults
from rulekit.report.figures import Record
from rulekit.report.seals import SEALED_LISTS, seal_of, seal_of_whole

# What an entry of the wrong shape raises, on the way through the checks.
MALFORMED = (LookupError, TypeError, ValueError, AttributeError, AssertionError, ArithmeticError)


@dataclass
class Proof:
    faults: list[tuple[str, str]] = field(default_factory=list)  # where, and what
    steps: Counter[str] = field(default_factory=Counter)  # by how far each was proved
    files: int | None = None  # how many were compared, if any were at hand
    is_rerun: bool = False
    notes: list[str] = field(default_factory=list)

    def add(self, where: str, faults: Iterable[str]) -> None:
        with self.reading(where):
            self.faults += [(where, fault) for fault in dict.fromkeys(faults)]

    @contextmanager
    def reading(self, where: str) -> Iterator[None]:
        try:
            yield
        except MALFORMED:
            self.faults.append((where, "it is not as rulekit writes it"))


def place_of(report: Record, name: str, index: int) -> str:
    return f"{name.removesuffix('s')} {index} ({name_of(report[name][index])})"


def prove(report: Record) -> Proof:
    proof = Proof()

    def step_faults(index: int) -> Iterator[str]:
        found = StepProof(report["steps"], index)
        proof.steps[found.kind] += 1
        yield from found.faults

    for name in SEALED_LISTS:
        for index, entry in enumerate(report.get(name, ())):
            if entry.get("seal") != seal_of(entry):
                proof.faults.append((place_of(report, name, index), "it has been edited"))
    if report.get("seal") != seal_of_whole(report):
        proof.faults.append(("the report", "its heading or its lists have been edited"))
    for index in range(len(report["steps"])):
        proof.add(place_of(report, "steps", index), step_faults(index))
    for name, check in (("results", result_faults), ("values", value_faults)):
        for index, entry in enumerate(report.get(name, ())):
            proof.add(place_of(report, name, index), check(entry, report))
    proof.add("the report", total_faults(report))
    return proof
