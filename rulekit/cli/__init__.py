"""The `rulekit` command. Each subcommand is imported only when it is run."""

import atexit
import gc
import os
import sys
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

import click

from rulekit import __version__
from rulekit.cli.console import CRASH, INTERRUPTED, UNUSABLE, tell
from rulekit.problems import InputError, Unanswered

_COMMANDS = (
    "check",
    "calc",
    "explain",
    "hydrostatics",
    "stability",
    "cross-curves",
    "limiting-kg",
    "tanks",
    "strength",
    "planing",
    "size",
    "sweep",
    "verify",
    "diff",
    "validate",
    "new",
    "schema",
    "rules",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        name = cmd_name.replace("-", "_")
        command: click.Command = getattr(import_module(f"rulekit.cli.{name}"), name)
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="rulekit", message="%(prog)s %(version)s")
def rulekit() -> None:
    """Check a vessel against classification rules, and trace every verdict to its clause.

    \b
    Exit status: 0 pass, 1 fail, 2 unusable input, 3 incomplete, 4 a fault in rulekit.
    """


def run(arguments: list[str] | None = None) -> int:
    try:
        return int(rulekit.main(arguments, "rulekit", standalone_mode=False) or 0)
    except click.ClickException as error:
        error.show()
        return UNUSABLE
    except InputError as error:
        tell(str(error))
        return UNUSABLE
    except Unanswered as failure:
        tell(str(failure.problem))
        return UNUSABLE
    except click.Abort:
        return INTERRUPTED
    except Exception as error:  # never exit 1, which says that a vessel fails
        if os.environ.get("RULEKIT_DEBUG"):
            import traceback

            traceback.print_exc()
        tell(f"rulekit has a fault of its own, and gives no verdict: {error!r}")
        tell("Please report it, with the output of a run with RULEKIT_DEBUG=1.")
        return CRASH


def main() -> NoReturn:
    # A command makes many objects and keeps nearly all, so collecting often finds nothing.
    gc.set_threshold(2_000_000)
    # The matrices are small: starting a pool of threads costs more than it gives.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every package
    status = run()
    # Taking the objects apart one by one would add a twentieth to a check.
    atexit._run_exitfuncs()
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, ValueError):
            stream.flush()
    os._exit(status)
