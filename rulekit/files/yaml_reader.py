"""YAML, built from the parser's events, so that no value is retyped, dropped or executed."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml
from yaml import events

from rulekit.files.document import Document, half_width, plain_spaces, read_document
from rulekit.files.nodes import Mapping, Node, Scalar, Sequence, is_null, shape_of
from rulekit.problems import InputError, Problem, Problems, quoted

MAX_DEPTH = 64
MAX_VALUES = 3_000_000
MAX_ALIASED_VALUES = 200_000

_TOO_MANY = (
    f"the file holds more than the limit of {MAX_VALUES:,} values",
    "move lists to CSV files",
)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_HARMLESS_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "seq", "map")
}
_NUMBER_SIGN = re.compile(r"[ \t]#[0-9]")


def read_yaml(path: Path, problems: Problems) -> Mapping:
    """Read a file of keys. Faults that leave the rest readable are added to `problems`."""
    return parse_yaml(read_document(path), problems)


def parse_yaml(document: Document, problems: Problems, text: str | None = None) -> Mapping:
    """`text` is the document's own, with some lines left blank."""
    if document.text.count(",") + document.text.count("\n") > MAX_VALUES:  # refuse before reading
        raise InputError(document.problem(*_TOO_MANY))
    parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        next_event = parser(plain_spaces(text or document.text)).get_event
        roots = _Builder(document, next_event, problems).roots()
    except yaml.YAMLError as error:
        raise InputError(_syntax_problem(document, error)) from None
    if not roots:
        raise InputError(document.problem("the file is empty", "start it with `format: 1`", 1))
    if len(roots) > 1:
        raise roots[1].error("a second YAML document starts here", "remove the `---` above it")
    if not isinstance(roots[0], Mapping):
        raise roots[0].error(
            f"the file holds {shape_of(roots[0])}, not keys", "write `key: value` on each line"
        )
    return roots[0]


class _Builder:
    def __init__(self, document: Document, next_event: Callable[[], Any], problems: Problems):
        self.document = document
        self.next_event = next_event
        self.problems = problems
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.values = 0
        self.aliased = 0
        self.texts: dict[str, str] = {}
        self.has_number_signs = bool(_NUMBER_SIGN.search(document.text))

    def roots(self) -> list[Node]:
        roots = []
        while type(event := self.next_event()) is not events.StreamEndEvent:
            if isinstance(event, events.NodeEvent) and not is_null(root := self.node(event, 0)):
                roots.append(root)
        return roots

    def refuse(self, event: Any, message: str, remedy: str) -> InputError:
        mark = event.start_mark
        return InputError(self.document.problem(message, remedy, mark.line + 1, mark.column + 1))

    def node(self, event: Any, depth: int) -> Node:
        kind = type(event)
        if kind is events.AliasEvent:
            return self.alias(event)
        if event.tag not in _HARMLESS_TAGS:
            raise self.refuse(event, f"the YAML tag {event.tag} is not read", "remove it")
        before = self.values
        self.values += 1
        if before > MAX_VALUES:
            raise self.refuse(event, *_TOO_MANY)
        mark: Any = event.start_mark
        node: Node
        if kind is events.ScalarEvent:
            text = self.texts.setdefault(event.value, half_width(event.value))
            node = Scalar(text, self.document, mark.line + 1, mark.column + 1)
            if not event.style:
                node.is_null = text in _NULLS
                if self.has_number_signs:
                    self.check_lost_number(node, event)
        else:
            if depth >= MAX_DEPTH:
                message = f"nesting is deeper than the limit of {MAX_DEPTH} levels"
                raise self.refuse(event, message, "look for brackets that are not closed")
            node = Mapping() if kind is events.MappingStartEvent else Sequence()
            node.document, node.column = self.document, mark.column + 1
            node.line = node.key_line = mark.line + 1
            if isinstance(node, Mapping):
                self.fill(node, depth + 1, event.flow_style)
            else:
                while type(entry := self.next_event()) is not events.SequenceEndEvent:
                    node.append(self.node(entry, depth + 1))
        if event.anchor:
            self.anchors[event.anchor] = node, self.values - before
        return node

    def alias(self, event: Any) -> Node:
        if event.anchor not in self.anchors:
            message = f"the alias *{event.anchor} has no finished anchor above it"
            raise self.refuse(event, message, "if this is text, put it in quotes")
        node, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            message = f"aliases expand to more than the limit of {MAX_ALIASED_VALUES:,} values"
            raise self.refuse(event, message, "write the values out, or use a CSV file")
        return node

    def fill(self, mapping: Mapping, depth: int, is_flow: bool) -> None:
        merged: list[Node] = []
        previous = None
        while type(event := self.next_event()) is not events.MappingEndEvent:
            if type(event) is not events.ScalarEvent:
                raise self.refuse(event, "a key must be plain text", "put it in quotes")
            key = self.texts.setdefault(event.value, half_width(event.value))
            key_mark: Any = event.start_mark
            value_event = self.next_event()
            value = self.node(value_event, depth)
            if type(value_event) is not events.AliasEvent:
                value.key_line = key_mark.line + 1
            if is_flow and isinstance(value, Scalar) and not value.text and self.lacks_colon(event):
                self.split_at_comma(mapping, previous, key, event)
                continue
            if key == "<<":
                merged += value if isinstance(value, Sequence) else [value]
            elif key in mapping:
                message = f"duplicate key {quoted(key)}: it is also on line {mapping[key].key_line}"
                self.problems.append(value.key_problem(key, message, "keep one of the two"))
            else:
                mapping[key] = value
            previous = key
        for source in merged:
            if not isinstance(source, Mapping):
                raise source.error("`<<` merges groups of keys only", "give it an alias of one")
            mapping.update({key: node for key, node in source.items() if key not in mapping})

    def after(self, event: Any) -> str:
        lines, mark = self.document.lines, event.end_mark
        return lines[mark.line][mark.column : mark.column + 200] if mark.line < len(lines) else ""

    def lacks_colon(self, key_event: Any) -> bool:
        return not self.after(key_event).lstrip().startswith(":")

    def split_at_comma(self, mapping: Mapping, key: str | None, rest: str, event: Any) -> None:
        start = mapping.get(key or "")
        if key is None or not isinstance(start, Scalar):
            error = self.refuse(event, f"{quoted(rest)} has no value", "write `key: value`")
            self.problems.extend(error.problems)
            return
        mark = event.start_mark
        is_tight = self.document.lines[mark.line][: mark.column].endswith(",")
        whole = f"{start.text}{',' if is_tight else ', '}{rest}"
        self.problems.append(
            start.problem(
                f"inside {{ }} YAML splits {quoted(whole)} at the comma",
                f"put it in quotes, or write `{key}:` on a line of its own",
            )
        )
        mapping[key] = start.saying(whole)  # so that the halves raise no further problems

    def check_lost_number(self, scalar: Scalar, event: Any) -> None:
        after = self.after(event)
        # After a quantity, or set well apart, it is a comment like any other.
        if _NUMBER_SIGN.match(after) and not re.match(r"[-+.]?[0-9]", scalar.text):
            whole = scalar.text + after.rstrip()
            self.problems.append(
                scalar.problem(
                    f'YAML takes "#" for a comment, so {quoted(whole.strip())} loses its number',
                    'put the text in quotes; for a comment, write a space after "#"',
                )
            )


def _syntax_problem(document: Document, error: yaml.YAMLError) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", document.text)
        line = document.text.count("\n", 0, control.start()) + 1 if control else 0
        return document.problem("YAML allows no control characters", "remove it", line)
    mark, opened = error.problem_mark, error.context_mark or error.problem_mark
    nearby = "\n".join(document.lines[max(opened.line, mark.line - 2) : mark.line + 1])
    if "flow" in (error.context or "") and _NUMBER_SIGN.search(nearby):
        remedy = '"#" starts a comment: put text that holds it in quotes'
    elif "flow" in (error.context or ""):
        remedy = "close each { and [, and inside them quote text that holds , : [ or ]"
    elif re.search(r"(^ *|:)\t", nearby, re.MULTILINE):
        remedy = "use plain spaces, not tabs"
    else:
        remedy = 'check the indentation, and quote text that holds ": " or starts with a sign'
    cause = " ".join(part for part in (error.problem, error.context) if part)
    if mark.line >= len(document.lines) - 1 and not document.lines[-1]:
        mark = opened
    return document.problem(
        f"this is not valid YAML: {cause}", remedy, mark.line + 1, mark.column + 1
    )
