"""The vessel files in a folder."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from rulekit.files.document import read_document
from rulekit.problems import InputError
from rulekit.rules.library import MAIN_FILE, natural_order


class Found(NamedTuple):
    """A folder that is empty or cannot be listed stands among the vessels, to be refused."""

    vessels: list[Path]
    rulesets: list[Path]


def is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112, since Path's raises for a name that is too long


def vessel_files(paths: Iterable[Path]) -> Found:
    vessels: dict[tuple[str, str], Path] = {}
    rulesets: list[Path] = []
    for path in paths:
        files = list(_under(path, rulesets, set())) if is_folder(path) else []
        for file in files or [path]:
            # A link to a vessel reads the tables beside the link, so it is another vessel.
            vessels.setdefault((os.path.realpath(file.parent), file.name), file)
    return Found(list(vessels.values()), rulesets)


def _under(folder: Path, rulesets: list[Path], seen: set[Path]) -> Iterator[Path]:
    """Rulesets and hidden files are left out; whatever else is YAML must be a vessel."""
    try:
        if (real := folder.resolve()) in seen:
            return
        seen.add(real)
        entries = {path: path.is_dir() for path in folder.iterdir() if path.name[0] != "."}
    except OSError:
        yield folder
        return
    if has_chapters := folder / MAIN_FILE in entries:
        rulesets.append(folder)
    for path in sorted(entries, key=lambda path: (natural_order(path.name), path.name)):
        if entries[path]:
            yield from _under(path, rulesets, seen)
        elif path.suffix.casefold() in (".yaml", ".yml") and not has_chapters:
            if _is_ruleset(path):
                rulesets.append(path)
            else:
                yield path


def _is_ruleset(path: Path) -> bool:
    try:
        text = f"\n{read_document(path).text}"
    except InputError:
        return False
    return all(re.search(rf"\n{key} *:", text) for key in ("id", "edition"))
