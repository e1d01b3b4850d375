"""Loads a vessel file."""

import gc
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

from rulekit.files.document import MAX_MESH_BYTES, Document, read_bytes
from rulekit.files.nodes import Located, Mapping, Scalar, Sequence
from rulekit.files.tables import is_table
from rulekit.files.validation import validate
from rulekit.problems import InputError, Problem, Problems
from rulekit.vessel.assumptions import Assumptions
from rulekit.vessel.booklet import refuse_kn_as_gz, unpivot_cross_curves
from rulekit.vessel.fields import FramePosition, node_at
from rulekit.vessel.model import VesselModel
from rulekit.vessel.particulars import SpacingChange, frame_position
from rulekit.vessel.records import Records, expand_lists
from rulekit.vessel.review import read_columns
from rulekit.vessel.schema import Schema, built_in
from rulekit.vessel.unlikely import unlikely_values
from rulekit.vessel.variants import read_with_ancestors


class Vessel:
    """A validated vessel. Only `name` and `path` are public."""

    def __init__(self, model: VesselModel, records: Records, layers: list[Document]) -> None:
        self.path = layers[0].path
        self.name = model.name or self.path.stem
        self.model = model
        self.records = records
        self.assumptions = Assumptions(model.assumed or [])
        self.warnings: list[Problem] = [
            *unlikely_values(records),
            *self.assumptions.strays(records.nodes[0]),
        ]
        self.kept: dict[str, Any] = {}  # what the analyses have worked out
        self.layers = layers
        self._labels: dict[Path, str] = {}

    def __repr__(self) -> str:
        return f"<Vessel {self.name!r}>"

    def file_label(self, path: Path) -> str:
        """A file's name from the vessel's own folder, so that reports read alike anywhere."""
        if path not in self._labels:
            try:
                self._labels[path] = Path(os.path.relpath(path, self.path.parent)).as_posix()
            except ValueError:  # on another drive
                self._labels[path] = path.name
        return self._labels[path]

    def source(self, node: Located) -> str:
        return f"{self.file_label(node.document.path)}:{node.line}"

    def one_line(self, problem: Problem) -> str:
        place = f"{self.file_label(Path(problem.file))}:{problem.line}: " if problem.file else ""
        return place + "; ".join(filter(None, (problem.message, problem.remedy)))

    def documents(self) -> list[Document]:
        """Every file that a value was read from."""
        found = {document.path: document for document in self.layers}
        for records in self.records.all_lists():
            for record in records.nodes:
                found.update({node.document.path: node.document for node in record.values()})
        for path in (*self._curve_files(), *self._meshes()):
            if path not in self.kept.setdefault("documents", {}):
                self.kept["documents"][path] = Document(
                    path, read_bytes(path, MAX_MESH_BYTES), is_text=False
                )
            found.setdefault(path, self.kept["documents"][path])
        return list(found.values())

    def _curve_files(self) -> Iterator[Path]:
        """A curve keeps no nodes, so its file is found by its name."""
        pending = [record for records in self.records.all_lists() for record in records.nodes]
        for record in pending:
            for key, node in record.items():
                if isinstance(node, Mapping):
                    pending.append(node)
                elif isinstance(node, Scalar) and key not in ("name", "drawing") and is_table(node):
                    with suppress(InputError):
                        yield node.as_path()

    def _meshes(self) -> Iterator[Path]:
        if isinstance(file := node_at(self.records.nodes[0], "hull.file"), Scalar):
            yield file.as_path()
        for tank in self.records.child("tanks", built_in()).nodes:
            if isinstance(file := tank.stated("file"), Scalar):
                yield file.as_path()


def read_vessel(path: Path, schemas: Iterable[Schema] = ()) -> Vessel:
    """`schemas` adds the rulesets' declared fields, so that one error lists every problem."""
    problems = Problems()
    with _without_garbage_collection():
        try:
            root, layers = read_with_ancestors(path, problems)
        except InputError as error:
            raise InputError(*problems, *error.problems) from None
        return vessel_from(root, layers, schemas, problems)


def vessel_from(
    root: Mapping, layers: list[Document], schemas: Iterable[Schema], problems: Problems
) -> Vessel:
    expand_lists(root, "", "", problems)
    refuse_kn_as_gz(root)
    unpivot_cross_curves(root)
    frames = _frames(root)
    model = None
    with problems.gathering():
        model = validate(VesselModel, root, frames)
    records = Records([root], [model] if model else None, frames)
    read_columns(records, built_in(), problems, built_ins=True)
    for schema in schemas:
        read_columns(records, schema, problems, built_ins=False)
    if problems or model is None:
        raise InputError(*problems)
    return Vessel(model, records, layers)


def _frames(root: Mapping) -> FramePosition | None:
    """The frame numbering, read ahead of the model, which needs it and reports its faults."""
    fields = built_in().kinds[""]
    spacing = node_at(root, "particulars.frame_spacing")
    zero = node_at(root, "particulars.frame_zero")
    changes = root.get("frame_spacing_changes")
    changes = changes if isinstance(changes, Sequence) else Sequence()
    if spacing is None:
        return None
    with suppress(ValueError):
        return partial(
            frame_position,
            zero=0.0 if zero is None else fields["particulars.frame_zero"].read(zero),
            spacing=fields["particulars.frame_spacing"].read(spacing),
            changes=[
                (each.frame, each.spacing) for each in map(SpacingChange.model_validate, changes)
            ],
        )
    return lambda frame: frame


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Reading makes millions of objects and no garbage; rescanning them would triple the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
