"""The tree that every reader produces. Scalars stay text until a schema gives them a type."""

import re
from pathlib import Path
from typing import NamedTuple, Self, final

from rulekit.files.document import Document
from rulekit.files.parcel import carried
from rulekit.problems import InputError, Problem, suggest

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")

_WITH_SHEET = re.compile(rf"(.+?(?:{'|'.join(map(re.escape, TABLE_SUFFIXES))}))#(.+)", re.I)


def file_and_sheet(text: str) -> tuple[str, str]:
    """Splits `book.xlsx#Sheet`. Any other "#" is part of a name, as in `Hull #12/lines.stl`."""
    found = _WITH_SHEET.fullmatch(text)
    return (found[1] if found else text).replace("\\", "/"), found[2] if found else ""


class Heading(NamedTuple):
    """What a table's header, and the table as a whole, say about a cell."""

    unit: str = ""
    decimal_comma: bool | None = False  # None where it may be either


NO_HEADING = Heading()


class Located:
    __slots__ = ()
    document: Document
    line: int
    column: int
    key_line: int  # of the key that this node is the value of

    def problem(self, message: str, remedy: str = "") -> Problem:
        width = len(self.text) if isinstance(self, Scalar) else 1
        return self.document.problem(message, remedy, self.line, self.column, width)

    def error(self, message: str, remedy: str = "") -> InputError:
        return InputError(self.problem(message, remedy))

    def key_problem(self, key: str, message: str, remedy: str = "") -> Problem:
        lines = self.document.lines
        text = lines[self.key_line - 1] if self.key_line <= len(lines) else ""
        end = self.column if self.line == self.key_line else None
        column = text.rfind(key, 0, end) + 1
        return self.document.problem(message, remedy, self.key_line, column, len(key))

    @property
    def place(self) -> str:
        return f"{self.document.path}:{self.line}"


@final
class Scalar(Located):
    __slots__ = ("column", "document", "heading", "is_null", "key_line", "line", "text")

    def __init__(
        self,
        text: str,
        document: Document,
        line: int,
        column: int,
        heading: Heading = NO_HEADING,
        is_null: bool = False,
    ) -> None:
        self.text = text
        self.document = document
        self.line = self.key_line = line
        self.column = column
        self.heading = heading
        self.is_null = is_null

    def saying(self, text: str, heading: Heading = NO_HEADING) -> "Scalar":
        """Other text in the same place."""
        return Scalar(text, self.document, self.line, self.column, heading)

    @property
    def sheet(self) -> str:
        return file_and_sheet(self.text)[1]

    def as_path(self) -> Path:
        """The file that this text names, beside the file that it stands in."""
        path = self.document.path.parent / file_and_sheet(self.text)[0]
        try:
            if carried(path) is not None or path.exists():
                return path
            siblings = [sibling.name for sibling in path.parent.glob("*")]
        except (OSError, ValueError):
            siblings = []
        remedy = suggest(path.name, siblings, "a path starts from the folder of this file")
        raise self.error(f"there is no file {path}", remedy)


class _Collection(Located):
    __slots__ = ()

    def at(self, place: Located) -> Self:
        for name in ("document", "line", "column", "key_line"):
            setattr(self, name, getattr(place, name))
        return self


class Sequence(list["Node"], _Collection):
    __slots__ = ("column", "document", "key_line", "line")


class Mapping(dict[str, "Node"], _Collection):
    __slots__ = ("column", "document", "key_line", "line")

    def stated(self, key: str) -> "Node | None":
        node = self.get(key)
        return None if is_null(node) else node

    def text(self, key: str) -> str:
        node = self.stated(key)
        return node.text.strip() if isinstance(node, Scalar) else ""


Node = Scalar | Sequence | Mapping


def is_null(node: Node | None) -> bool:
    return node is None or (isinstance(node, Scalar) and node.is_null)


def shape_of(node: object) -> str:
    if isinstance(node, Scalar):
        return "a single value"
    return "a list" if isinstance(node, list) else "a group of keys"
