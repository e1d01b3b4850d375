"""What a worker that shares no disk with us is sent, and how it checks a vessel from that."""

import os
import pickle
import threading
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

from rulekit import __version__
from rulekit.engine.check import choose_editions, load_vessel
from rulekit.files.document import MAX_MESH_BYTES, Document, read_bytes
from rulekit.files.nodes import file_and_sheet
from rulekit.files.parcel import NotCarried, Parcel, reading_from
from rulekit.files.shipped import shipped_folder
from rulekit.files.tables import names_a_table
from rulekit.fleet.task import Checked, Render, check_one
from rulekit.problems import InputError
from rulekit.rules.library import MAIN_FILE, available, search_folders
from rulekit.rules.ruleset import Ruleset

_YAML = (".yaml", ".yml")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

# A ruleset binds its rules on first use, and a worker has threads.
_one_at_a_time = threading.Lock()


def named_files(path: Path) -> Parcel:
    """A vessel's file and those that it names. Far quicker than loading it, and seldom short."""
    parcel, pending, seen = {}, [path], set()
    for file in pending:
        with suppress(InputError, yaml.YAMLError):
            parcel[file.as_posix()] = data = read_bytes(file, MAX_MESH_BYTES)
            if (file is path or file.suffix.casefold() in _YAML) and file.resolve() not in seen:
                seen.add(file.resolve())
                pending += (file.parent / name for name in _names_in(Document(file, data).text))
    return parcel


def _names_in(text: str) -> set[str]:
    names, last = set(), ""
    for event in yaml.parse(text, _LOADER):
        value = getattr(event, "value", "")
        is_table = "." in value and last not in ("name", "drawing") and names_a_table(value)
        if value and (is_table or last in ("file", "extends")):
            names.add(file_and_sheet(value)[0])
        last = value
    return names


def loaded_files(path: Path, rulesets: Sequence[Ruleset]) -> Parcel:
    """Also those that only a table names."""
    vessel = load_vessel(path, rulesets)
    choose_editions(vessel, rulesets)  # reads the lists that only a ruleset declares
    return {**named_files(path), **_parcel(document.path for document in vessel.documents())}


def _parcel(paths: Iterable[Path]) -> Parcel:
    parcel = {}
    for path in sorted(paths):
        with suppress(InputError):  # whatever needs it is checked by the client, which says why
            parcel[path.as_posix()] = read_bytes(path, MAX_MESH_BYTES)
    return parcel


def _library() -> Parcel:
    """The rulesets on RULEKIT_PATH, since a field that one of them declares draws no warning."""
    folders = [folder for folder in search_folders() if folder != shipped_folder("rulesets")]
    found = {}
    for main in (main for mains in available().values() for main in mains):
        files = list(main.parent.glob("*.y*ml")) if main.name == MAIN_FILE else [main]
        for number, folder in enumerate(folders):
            for file in files if main.is_relative_to(folder) else ():
                with suppress(InputError):
                    found[f"{number}/{file.relative_to(folder).as_posix()}"] = read_bytes(file)
    return found


def _bearings(path: Path, parcel: Parcel, rule_files: Parcel) -> object:
    """What a check learns from the current folder: how its files are named, and which are one."""
    labels = []
    for name in parcel:
        with suppress(ValueError):  # on another drive
            labels.append(os.path.relpath(name, path.parent))
    return labels, len({Path(name).resolve() for name in rule_files})


class Packer:
    def __init__(self, rulesets: list[Ruleset], render: Render) -> None:
        self._rule_files = _parcel({path for each in rulesets for path in each.gather()})
        self.common = zlib.compress(pickle.dumps((rulesets, self._rule_files, _library(), render)))

    def pack(self, path: Path, parcel: Parcel) -> bytes:
        return pickle.dumps((path, parcel, _bearings(path, parcel, self._rule_files)))


@lru_cache(maxsize=2)
def _unpacked(common: bytes) -> tuple[list[Ruleset], Parcel, Parcel, Render]:
    rulesets, rule_files, library, render = pickle.loads(zlib.decompress(common))
    return rulesets, rule_files, library, render


@contextmanager
def _searching(library: Parcel) -> Iterator[None]:
    """The client's RULEKIT_PATH, in place of the worker's own."""
    before = os.environ.pop("RULEKIT_PATH", None)
    try:
        if not library:
            yield
            return
        with TemporaryDirectory(prefix="rulekit-") as scratch:
            for name, data in library.items():
                (file := Path(scratch, name)).parent.mkdir(parents=True, exist_ok=True)
                file.write_bytes(data)
            folders = sorted(Path(scratch).iterdir(), key=lambda folder: int(folder.name))
            os.environ["RULEKIT_PATH"] = os.pathsep.join(map(str, folders))
            yield
    finally:
        os.environ.pop("RULEKIT_PATH", None)
        if before is not None:
            os.environ["RULEKIT_PATH"] = before


def check_packed(version: str, common: bytes, packed: bytes) -> Checked | None:
    """On a worker. None if it cannot give the very answer that the client would."""
    if version != __version__:  # it joined after the versions were compared
        return None
    path, parcel, bearings = pickle.loads(packed)
    with _one_at_a_time:
        rulesets, rule_files, library, render = _unpacked(common)
        if _bearings(path, parcel, rule_files) != bearings:
            return None
        with (
            suppress(NotCarried),
            _searching(library),
            reading_from({**rule_files, **parcel}, search_folders()),
        ):
            return check_one(path, rulesets, render)
    return None


def installed_version() -> str:
    return __version__
