"""Runs a pydantic model over nodes, and points each of its errors at a line."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from rulekit.files.nodes import Mapping, Node, Scalar, Sequence, shape_of
from rulekit.problems import InputError, Problem, Refusal, quoted, suggest

FORMAT = 1

Model = TypeVar("Model", bound=BaseModel)
Keys = Callable[[tuple[str | int, ...]], Iterable[str]]


def validate(
    model: type[Model], node: Mapping, context: Any = None, keys_at: Keys = lambda _: ()
) -> Model:
    """`keys_at` lists the keys that are allowed at a location, to suggest the nearest."""
    try:
        return model.model_validate(node, context=context)
    except ValidationError as error:
        details = error.errors(include_url=False, include_input=False)
        raise InputError(*(p for d in details for p in _problems(node, d, keys_at))) from None


def check_format(root: Mapping) -> None:
    written = root.text("format")
    if written.isdecimal() and len(written) < 9 and int(written) > FORMAT:
        message = f"the file is in format {written}, newer than this rulekit's format {FORMAT}"
        raise root["format"].error(message, "upgrade rulekit")
    if "format" in root and written not in (str(FORMAT), f"{FORMAT}.0"):
        raise root["format"].error(f"{quoted(written)} is no format", f"write `format: {FORMAT}`")


def entry_label(record: Node, index: int) -> str:
    """`["bottom"]` for an entry with a name, else its number from 1."""
    name = (record.text("name") or record.text("id")) if isinstance(record, Mapping) else ""
    return f'["{name}"]' if name else f"[{index + 1}]"


def _problems(root: Mapping, detail: Any, keys_at: Keys) -> Iterable[Problem]:
    node: Node = root
    label = ""
    for step in detail["loc"]:
        if isinstance(node, Sequence) and isinstance(step, int):
            node = node[step]
            label += entry_label(node, step)
        elif isinstance(node, Mapping) and step in node:
            node = node[step]
            label += f".{step}" if label else step
    label, key, kind = (
        label or "the file",
        str(detail["loc"][-1:] and detail["loc"][-1]),
        detail["type"],
    )
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, Nested):
        return cause.error.problems
    if isinstance(cause, Refusal):
        return [node.problem(f"{label} {cause.cause}", cause.remedy)]
    if kind == "missing":
        return [node.problem(f"{label} has no `{key}`", f"add `{key}:`")]
    if kind == "extra_forbidden":
        remedy = suggest(key, keys_at(detail["loc"][:-1]))
        return [node.key_problem(key, f"{label} is not a known key", remedy)]
    wanted, remedy = ("a list", "start each entry with `- `")
    if kind == "is_instance_of":
        wanted, remedy = "a single value", "write it on one line, in quotes if it holds : { or ["
    elif kind != "list_type":
        wanted, remedy = "a group of keys", "write `key: value` lines, indented below it"
    found = "empty" if isinstance(node, Scalar) and node.is_null else shape_of(node)
    return [node.problem(f"{label} must be {wanted}, but it is {found}", remedy)]


class Nested(ValueError):
    """Carries problems that already know their place out through pydantic."""

    def __init__(self, error: InputError) -> None:
        self.error = error
