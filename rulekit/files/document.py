"""A file as it was read: its bytes' fingerprint, its text, and how to point into it."""

import codecs
import hashlib
import re
import unicodedata
from functools import cached_property
from pathlib import Path

from rulekit.files.parcel import carried
from rulekit.problems import InputError, Problem, suggest

MAX_FILE_BYTES = 32 * 2**20
MAX_MESH_BYTES = 256 * 2**20

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Any bytes decode as Windows-1252, but these are UTF-8 with a stray byte, or another alphabet.
_NOT_WESTERN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|[\x81-\x96\x98-\x9f\xa1-\xff]{4}")
_FENCE = re.compile(r"(\s*)```[\w-]*[ \t]*$", re.MULTILINE)
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20}


class Document:
    def __init__(self, path: Path, data: bytes, is_text: bool = True) -> None:
        self.path = path
        self.sha256 = hashlib.sha256(data).hexdigest()
        self.text = self._decode(data) if is_text else ""

    @cached_property
    def lines(self) -> list[str]:
        # The same breaks as the YAML parser counts.
        return re.split("[\n\x85\u2028\u2029]", self.text)

    def problem(
        self, message: str, remedy: str = "", line: int = 0, column: int = 0, width: int = 1
    ) -> Problem:
        excerpt = self.lines[line - 1].rstrip() if 0 < line <= len(self.lines) else ""
        return Problem(message, remedy, str(self.path), line, column, width, excerpt)

    def _decode(self, data: bytes) -> str:
        for encoding in _likely_encodings(data):
            try:
                text = data.decode(encoding)
            except UnicodeDecodeError:
                continue
            if encoding == "cp1252" and (garbled := _NOT_WESTERN.search(data)):
                message = "this is not valid UTF-8, and does not look like Windows-1252 either"
                line = data.count(b"\n", 0, garbled.start()) + 1
                raise InputError(Problem(message, "save it as UTF-8 text", str(self.path), line))
            if "\0" not in text:
                text = unicodedata.normalize("NFC", text).lstrip("\ufeff").rstrip("\x1a")
                return _unfenced(text.replace("\r\n", "\n").replace("\r", "\n"))
        raise InputError(
            Problem(
                "this is not text in UTF-8, UTF-16 or Windows-1252",
                "save it as UTF-8 text",
                str(self.path),
            )
        )


def _unfenced(text: str) -> str:
    """Without the code fence that it was copied with. Each line keeps its number."""
    if (fence := _FENCE.match(text)) and (body := text[fence.end() :].rstrip()).endswith("\n```"):
        return fence[1] + body.removesuffix("```")
    return text


def plain_spaces(text: str) -> str:
    """A name pasted from a web page must match the one that is typed."""
    return text.replace("\xa0", " ").replace("\u202f", " ")


def half_width(text: str) -> str:
    """A number or word typed on an East Asian keyboard. Text in such a script stays as it is."""
    if text.isascii():
        return text
    return narrow if (narrow := text.translate(_FULL_WIDTH)).isascii() else text


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return (encoding,)
    start = data[:400]
    if start.count(0) > len(start) // 4:
        return ("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be",)
    return "utf-8", "cp1252"


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    def refuse(message: str, remedy: str) -> InputError:
        return InputError(Problem(message, remedy, str(path)))

    if (data := carried(path)) is not None:
        return data
    try:
        if path.is_dir():
            raise refuse("this is a folder, not a file", "name the file inside it")
        if path.is_symlink() and not path.exists():
            raise refuse("this is a link to a file that is not there", "mend the link")
        if not path.is_file():
            siblings = [p.name for p in path.parent.glob("*")] if path.parent.is_dir() else []
            raise refuse("there is no such file", suggest(path.name, siblings, "check the path"))
        if path.stat().st_size > limit:
            raise refuse(
                f"the file is larger than the size limit of {limit // 2**20} MB",
                "a long list is much smaller as a CSV file of its own, and a mesh as binary STL",
            )
        return path.read_bytes()
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise refuse(f"the file cannot be read: {cause}", "check its name and rights") from None


def read_document(path: Path, is_text: bool = True) -> Document:
    return Document(path, read_bytes(path), is_text)
