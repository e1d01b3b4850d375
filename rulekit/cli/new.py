from pathlib import Path

import click

from rulekit.cli.console import Output, tell
from rulekit.cli.loading import load_rulesets
from rulekit.cli.options import FILE, ruleset_option, with_output
from rulekit.files.shipped import shipped_folder
from rulekit.files.writing import write_whole
from rulekit.problems import InputError, Problem, quoted, suggest
from rulekit.report.starter import starter_vessel


@click.command()
@click.argument("path", required=False, type=FILE, metavar="[FILE]")
@ruleset_option(required=False)
@click.option(
    "--example", metavar="NAME", help="Copy an example vessel, such as trawler, to a new folder."
)
@with_output
def new(path: Path | None, names: tuple[str, ...], example: str | None, output: Output) -> int:
    """Write a starter vessel that asks for what the rulesets need.

    It goes to FILE or --output, or else to the screen. No file is ever overwritten.
    """
    if example:
        _copy_example(example, path or output.path or Path(example))
        return 0
    editions = [ruleset.newest for ruleset in load_rulesets(names, output)]
    output._replace(path=path or output.path).write_new(starter_vessel(editions, names))
    return 0


def _copy_example(name: str, folder: Path) -> None:
    examples = {
        path.parent.name: path.parent for path in shipped_folder("vessels").glob("*/vessel.yaml")
    }
    if name not in examples:
        raise InputError(
            Problem(f"there is no example {quoted(name)}", suggest(name, sorted(examples)))
        )
    try:
        folder.mkdir(parents=True)
    except OSError as error:
        message = f"the folder cannot be made: {error.strerror}"
        raise InputError(Problem(message, "choose another name", str(folder))) from None
    for entry in sorted(examples[name].rglob("*")):  # a folder sorts before what it holds
        copy = folder / entry.relative_to(examples[name])
        if entry.is_dir():
            copy.mkdir()
        else:
            write_whole(copy, entry.read_bytes())
    tell(f"wrote {folder / 'vessel.yaml'}")
