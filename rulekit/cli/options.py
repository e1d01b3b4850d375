"""The options that most commands share."""

import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from rulekit.cli.console import Output

Command = TypeVar("Command", bound=Callable[..., Any])

FILE = click.Path(path_type=Path)
BOOK_FORMATS = ("html", "pdf", "xlsx", "csv", "markdown")
_BINARY = ("pdf", "xlsx")
_BY_SUFFIX = {f".{name}": name for name in ("json", *BOOK_FORMATS)} | {
    ".htm": "html",
    ".md": "markdown",
    ".xml": "junit",
}


def with_formats(*more: str) -> Callable[[Command], Command]:
    """Adds --format and --output, and passes them on as `output`."""

    def decorate(command: Command) -> Command:
        @click.option(
            "--format",
            "format_name",
            type=click.Choice(["text", "json", *more]),
            help="Default: by the ending of --output, or else text.",
        )
        @click.option(
            "--output",
            "-o",
            "output_path",
            type=FILE,
            metavar="FILE",
            help="Write to this file.",
        )
        @wraps(command)
        def wrapper(format_name: str | None, output_path: Path | None, **arguments: Any) -> Any:
            suffix = output_path.suffix.casefold() if output_path else ""
            name = format_name or _BY_SUFFIX.get(suffix, "text")
            if name not in ("text", "json", *more):
                raise click.UsageError(f"this command writes no {name}; choose a --format")
            output_path = None if output_path == Path("-") else output_path
            if name in _BINARY and not output_path and sys.stdout.isatty():
                raise click.UsageError(f"--format {name} needs --output")
            return command(output=Output(name, output_path), **arguments)

        return wrapper  # type: ignore[return-value]

    return decorate


def with_output(command: Command) -> Command:
    return with_formats()(command)


def ruleset_option(required: bool) -> Callable[[Command], Command]:
    help = "An id, id@edition or path. May be repeated."
    return click.option(
        "--ruleset", "-r", "names", multiple=True, required=required, metavar="RULESET", help=help
    )


def plot_option(help: str) -> Callable[[Command], Command]:
    def check_suffix(ctx: click.Context, param: click.Parameter, path: Path | None) -> Path | None:
        if path and path.suffix.casefold() not in (".svg", ".png"):
            raise click.BadParameter("a plot's name must end in .svg or .png")
        return path

    return click.option(
        "--plot", type=FILE, metavar="FILE", callback=check_suffix, help=f"{help} SVG or PNG."
    )
