"""Writes a format's reports and lists of names: `python tests/released/freeze.py FOLDER`.

A file that exists is left alone; see docs/compatibility.md.
"""

import contextlib
import shlex
import sys
from pathlib import Path

import click
import yaml

from rulekit.cli import rulekit, run
from rulekit.rules.library import available
from rulekit.rules.ruleset import Ruleset
from rulekit.vessel.schema import built_in


def commands(command=rulekit, name="rulekit"):
    yield name
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    yield from (f"{name} <argument {number + 1}>" for number in range(len(arguments)))
    for option in (each for each in command.params if each not in arguments):
        yield from (f"{name} {flag}" for flag in option.opts + option.secondary_opts)
    for each in command.params:
        flag = "" if each in arguments else f" {max(each.opts, key=len)}"
        yield from (f"{name}{flag} {word}" for word in getattr(each.type, "choices", ()))
    if isinstance(command, click.Group):
        context = click.Context(command)
        for inner in command.list_commands(context):
            yield from commands(command.get_command(context, inner), f"{name} {inner}")


def fields(schema):
    for kind, paths in schema.kinds.items():
        for path, field in paths.items():
            whole = f"{kind}.{path}" if kind else path
            yield whole
            yield from (f"{whole} = {word}" for word in field.choices)


def names():
    """All that users' scripts and files can name, by the file that lists it."""
    found = {"commands": set(commands()), "fields": set(fields(built_in())), "rulesets": set()}
    for name in available():
        for edition in Ruleset(name, is_lean=True).all_editions():
            label = f"{edition.id}@{edition.edition}"
            found["fields"].update(fields(edition.schema))
            found["rulesets"] |= {label, *(f"{label} {e.symbol.text}" for _, e in edition._entries)}
    return found


def freeze():
    for name, lines in names().items():
        if not (path := Path(f"names/{name}.txt")).exists():
            path.parent.mkdir(exist_ok=True)
            path.write_text("".join(f"{line}\n" for line in sorted(lines)), "utf-8", newline="\n")
    for case in yaml.safe_load(Path("expected.yaml").read_text("utf-8")):
        if "report" in case and not (path := Path(case["report"])).exists():
            path.parent.mkdir(exist_ok=True)
            assert run([*shlex.split(case["run"]), "-o", str(path)]) == case["exit"]


if __name__ == "__main__":
    with contextlib.chdir(sys.argv[1]):
        freeze()
