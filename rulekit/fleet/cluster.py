"""A fleet on a Dask cluster. Each task carries its files, since the workers may share no disk."""

import logging
import os
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from rulekit import __version__
from rulekit.files.parcel import Parcel
from rulekit.fleet.packing import Packer, check_packed, installed_version, loaded_files, named_files
from rulekit.fleet.task import Checked, Render, check_one, faulted, lost, refused
from rulekit.problems import InputError, Problem
from rulekit.rules.ruleset import Ruleset

_TO_CONNECT = 10.0  # s
_FOR_A_WORKER = 60.0  # s, that a cluster may be without any
_GLANCE = 1.0  # s, between two looks at whether it is
_AHEAD = 4  # for each thread: the vessels that may be under way, or wait to be written


def check_on_cluster(
    paths: Sequence[Path],
    rulesets: list[Ruleset],
    render: Render,
    address: str,
    tell: Callable[[str], None],
) -> Generator[Checked, None, None]:
    """In the order of `paths`, whichever is done first."""
    packer = Packer(rulesets, render)

    def submit(path: Path, parcel: Parcel) -> Any:
        return cluster.submit(check_packed, __version__, packer.common, packer.pack(path, parcel))

    def result(path: Path, future: Any) -> Checked:
        from distributed import KilledWorker

        try:
            checked: Checked | None = cluster.result(future)
            if checked is None:
                try:
                    parcel = loaded_files(path, rulesets)
                except InputError as error:
                    return refused(path, error)
                checked = cluster.result(submit(path, parcel))
        except KilledWorker:
            return lost(path)
        except InputError:
            raise
        except Exception as error:
            return faulted(path, error)
        if checked is None and (checked := check_one(path, rulesets, render)).has_verdict:
            tell(f"{path} was checked here, since a worker would have read it otherwise")
        return checked

    with _connected(address) as cluster:
        pending: deque[tuple[Path, Any]] = deque()
        for path in paths:
            pending.append((path, submit(path, named_files(path))))
            while len(pending) >= _AHEAD * max(cluster.threads(), 2):
                yield result(*pending.popleft())
        while pending:
            yield result(*pending.popleft())


class _Cluster:
    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self._threads, self._counted_at = 0, -_GLANCE

    def threads(self) -> int:
        """Workers come and go during a run."""
        if not self._threads or time.monotonic() >= self._counted_at + _GLANCE:
            with self._in_touch():
                self._threads = sum(self._client.nthreads().values())
            self._counted_at = time.monotonic()
        return self._threads

    def submit(self, *call: Any) -> Any:
        # Nothing is scattered: a task must be able to start again if its worker is lost.
        with self._in_touch(), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            return self._client.submit(*call, pure=False)

    def result(self, future: Any) -> Any:
        manned_at = time.monotonic()
        while True:
            try:
                return future.result(timeout=_GLANCE)
            except CancelledError:
                raise self._gone() from None
            except OSError as error:
                if future.status == "error":  # the task's own
                    raise
                if not isinstance(error, TimeoutError):
                    raise self._gone() from None
            if self.threads():
                manned_at = time.monotonic()
            elif time.monotonic() > manned_at + _FOR_A_WORKER:
                message = f"the cluster at {self._address} has no worker"
                remedy = f"start one with `dask worker {self._address}`, or use --jobs"
                raise InputError(Problem(message, remedy))

    def compare_versions(self) -> None:
        remedy = "install the same version on the scheduler and on each worker"
        try:
            versions = {self.result(self.submit(installed_version))}
            versions |= set(self._client.run(installed_version, on_error="return").values())
        except InputError:
            raise
        except Exception as error:
            raise InputError(Problem(f"the cluster cannot run rulekit: {error}", remedy)) from None
        # A worker that has just left is no reason to stop.
        others = {
            each if isinstance(each, str) else "none"
            for each in versions
            if each != __version__ and not isinstance(each, OSError)
        }
        if others:
            message = f"this is rulekit {__version__}, but workers have {', '.join(sorted(others))}"
            raise InputError(Problem(message, remedy))

    @contextmanager
    def _in_touch(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            if isinstance(error, OSError | CancelledError) or self._client.status != "running":
                raise self._gone() from None
            raise

    def _gone(self) -> InputError:
        message = f"the scheduler at {self._address} was lost, so the fleet has no verdict"
        return InputError(Problem(message, "run the check again"))


@contextmanager
def _connected(address: str) -> Iterator[_Cluster]:
    try:
        import distributed
    except ImportError:
        remedy = 'install it with `pip install ".[cluster]"` in the clone, or use --jobs'
        raise InputError(Problem("--scheduler needs Dask", remedy)) from None
    connect: Any = distributed.Client
    if not os.environ.get("RULEKIT_DEBUG"):
        logging.disable()  # Dask's tracebacks would bury our one line on the same thing
    try:
        try:
            client = connect(address, timeout=_TO_CONNECT, set_as_default=False)
        except Exception as error:
            message = f"the scheduler at {address} cannot be reached: {error}"
            remedy = "check that it runs, and give its address as in tcp://host:8786"
            raise InputError(Problem(message, remedy)) from None
        try:
            (cluster := _Cluster(client, address)).compare_versions()
            yield cluster
        finally:
            with suppress(Exception):
                client.close(timeout=2 * _GLANCE)
    finally:
        logging.disable(logging.NOTSET)
