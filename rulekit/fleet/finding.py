"""The vessel files in a folder."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from rulekit.files.document import read_document
from rulekit.problems import InputError, Problem
from rulekit.rules.library import MAIN_FILE, natural_order


def vessel_files(paths: Iterable[Path]) -> list[Path]:
    files = []
    for path in paths:
        if not (found := list(_under(path)) if path.is_dir() else [path]):
            remedy = "a vessel's name ends in .yaml or .yml"
            raise InputError(Problem("there is no vessel in this folder", remedy, str(path)))
        files += found
    return files


def _under(folder: Path) -> Iterator[Path]:
    """Rulesets and hidden files are left out; whatever else is YAML must be a vessel."""
    if (folder / MAIN_FILE).is_file():
        return
    try:
        entries = sorted(folder.iterdir(), key=lambda path: natural_order(path.name))
    except OSError:
        yield folder  # to be refused like any file that cannot be read
        return
    for path in (entry for entry in entries if not entry.name.startswith(".")):
        if path.is_dir() and not path.is_symlink():
            yield from _under(path)
        elif path.suffix.casefold() in (".yaml", ".yml") and not _is_ruleset(path):
            yield path


def _is_ruleset(path: Path) -> bool:
    try:
        text = read_document(path).text
    except InputError:
        return False
    return all(re.search(rf"^{key} *:", text, re.MULTILINE) for key in ("id", "edition"))
