"""A fleet on a Dask cluster. Each task carries its files, since the workers may share no disk."""

import logging
import pickle
import threading
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from rulekit import __version__
from rulekit.engine.check import choose_editions, load_vessel
from rulekit.files.document import MAX_MESH_BYTES, read_bytes
from rulekit.files.parcel import Parcel, reading_from
from rulekit.fleet.local import in_order
from rulekit.fleet.task import Checked, Render, check_one
from rulekit.problems import InputError, Problem
from rulekit.rules.ruleset import Ruleset

_TIMEOUT = 20  # s, to reach the scheduler, and then for a worker to join it
_one_at_a_time = (
    threading.Lock()
)  # a ruleset binds its rules on first use, and a worker has threads


def check_on_cluster(
    paths: Sequence[Path], rulesets: list[Ruleset], render: Render, address: str
) -> Iterator[Checked]:
    files = {path for ruleset in rulesets for path in ruleset.gather()}
    packed = pickle.dumps((rulesets, _parcel(files)))

    def submit(path: Path) -> Any:
        try:
            vessel = load_vessel(path, rulesets)
            choose_editions(vessel, rulesets)  # reads the lists that only a ruleset declares
            parcel = _parcel({document.path for document in vessel.documents()})
        except Exception:
            return check_one(
                path, rulesets, render
            )  # which says why, as it would without a cluster
        # Nothing is scattered: a task must be able to start again if its worker is lost.
        return client.submit(_work, str(path), [parcel, packed, render], pure=False)

    with _connect(address) as client:
        yield from in_order(paths, submit, 4 * max(sum(client.nthreads().values()), 2))


def _parcel(paths: set[Path]) -> Parcel:
    return {path.as_posix(): read_bytes(path, MAX_MESH_BYTES) for path in sorted(paths)}


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        remedy = 'install it with `pip install ".[cluster]"` in the clone, or use --jobs'
        raise InputError(Problem("--scheduler needs Dask", remedy)) from None
    logging.getLogger("distributed").setLevel(logging.ERROR)
    try:
        client = Client(address, timeout=_TIMEOUT, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        message = f"the scheduler at {address} cannot be reached: {error}"
        raise InputError(Problem(message, "give its address, as in tcp://host:8786")) from None
    try:
        client.wait_for_workers(1, timeout=_TIMEOUT)
        versions = set(client.run(_version).values())
    except Exception as error:
        versions = {f"none ({error})"}
    if versions != {__version__}:
        client.close()  # type: ignore[no-untyped-call]
        message = f"the workers need rulekit {__version__}, and have {', '.join(sorted(versions))}"
        raise InputError(Problem(message, "install the same version on each"))
    return client


def _version() -> str:
    return __version__


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> tuple[list[Ruleset], Parcel]:
    found: tuple[list[Ruleset], Parcel] = pickle.loads(packed)
    return found


def _work(path: str, load: list[Any]) -> Checked:
    parcel, packed, render = load
    with _one_at_a_time:
        rulesets, rule_files = _unpacked(packed)
        with reading_from({**rule_files, **parcel}):
            return check_one(Path(path), rulesets, render)
