"""Finds rulesets by id, edition or path, and chooses the edition for a vessel."""

import os
import re
from collections.abc import Iterable, Iterator
from datetime import date
from functools import cached_property
from pathlib import Path

from rulekit.files.nodes import Mapping
from rulekit.files.shipped import shipped_folder
from rulekit.files.validation import check_format, validate
from rulekit.files.yaml_reader import read_yaml
from rulekit.problems import InputError, Problem, Problems, quoted, suggest
from rulekit.rules.model import Header

MAIN_FILE = "ruleset.yaml"

_YAML = (".yaml", ".yml")


class Source:
    """The main file of one edition."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.problems = Problems()
        self.root = read_yaml(path, self.problems)
        check_format(self.root)
        stated = Mapping({k: node for k in self.root if (node := self.root.stated(k)) is not None})
        self.header = validate(Header, stated.at(self.root))

    @cached_property
    def chapter_paths(self) -> list[Path]:
        if self.path.name != MAIN_FILE:
            return []
        return [path for path in _yaml_files(self.path.parent) if path.name != MAIN_FILE]


def natural_order(text: str) -> list[tuple[int, str]]:
    return [(int(p[:30]), "") if p.isdecimal() else (-1, p) for p in re.split(r"([0-9]+)", text)]


def _yaml_files(folder: Path) -> list[Path]:
    files = (p for p in folder.iterdir() if p.suffix.casefold() in _YAML and p.name[0] != ".")
    return sorted(files, key=lambda path: natural_order(path.stem))


def search_folders() -> list[Path]:
    added = [Path(part) for part in os.environ.get("RULEKIT_PATH", "").split(os.pathsep) if part]
    return [folder for folder in (*added, shipped_folder("rulesets")) if folder.is_dir()]


def _main_files(path: Path) -> list[Path]:
    """The editions at a path: a file, an edition's folder, or a folder of editions."""
    if not path.is_dir():
        return [path]
    if (path / MAIN_FILE).is_file():
        return [path / MAIN_FILE]
    return sorted(path.glob(f"*/{MAIN_FILE}"))


def _entries(folder: Path) -> Iterator[Path]:
    return (p for p in sorted(folder.iterdir()) if p.is_dir() or p.suffix.casefold() in _YAML)


def available() -> dict[str, list[Path]]:
    """The main files under each name in the search folders. Nothing is read."""
    found: dict[str, list[Path]] = {}
    for folder in search_folders():
        for entry in _entries(folder):
            if files := _main_files(entry):
                found.setdefault(entry.name if entry.is_dir() else entry.stem, []).extend(files)
    return found


def editions_in(paths: Iterable[Path]) -> list[Source]:
    """Oldest first. Of two alike, the one found first hides the other."""
    sources: dict[str, Source] = {}
    for path in paths:
        source = Source(path)
        sources.setdefault(source.header.edition, source)
    return sorted(
        sources.values(),
        key=lambda s: (s.header.in_force_from or date.min, natural_order(s.header.edition)),
    )


def find(wanted: str, beside: Source | None = None) -> tuple[list[Source], bool]:
    """The editions that `wanted` may mean, and whether it names one with `@`.

    `beside` is the ruleset that asks, through `extends`: its neighbours are looked at first.
    """
    base = beside.path.parent if beside else Path()
    name, _, edition = wanted.rpartition("@")
    if not name or _exists(base / wanted):
        name, edition = wanted, ""
    files = _files_for(name, base, beside)
    if not files:
        if re.search(r"[/\\]|\.ya?ml$", name):
            remedy = f"check the path; a folder needs a {MAIN_FILE}"
        else:
            remedy = suggest(name, available()) + "; `rulekit rules list` shows them"
        raise InputError(Problem(f"there is no ruleset {quoted(name)}", remedy))
    sources = editions_in(files)
    named = [source for source in sources if source.header.edition == edition]
    if edition and not named:
        remedy = "choose from: " + ", ".join(source.header.edition for source in sources)
        raise InputError(Problem(f"{name} has no edition {quoted(edition)}", remedy))
    return named or sources, bool(edition)


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except (OSError, ValueError):
        return False


def _files_for(name: str, base: Path, beside: Source | None) -> list[Path]:
    near: list[Path] = []
    if beside:
        homes = [base.parent, base.parent.parent] if beside.path.name == MAIN_FILE else [base]
        spots = [home / f"{name}{suffix}" for home in homes for suffix in ("", *_YAML)]
        if name == beside.header.id and beside.path.name == MAIN_FILE:
            spots.append(base.resolve().parent)
        near = [file for spot in spots if _exists(spot) for file in _main_files(spot)]
    files = near + available().get(name, [])
    if not files and _exists(base / name):
        files = _main_files(base / name)
    if not files and not beside:
        files = [path for paths in available().values() for path in paths if _has_id(path, name)]
    return [file for file in files if not beside or file.resolve() != beside.path.resolve()]


def _has_id(path: Path, name: str) -> bool:
    try:
        return Source(path).header.id == name
    except InputError:  # not every YAML file in a search folder is a ruleset
        return False
