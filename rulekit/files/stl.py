"""STL meshes, ASCII or binary."""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulekit.files.document import Document
from rulekit.problems import InputError

_HEADER = 84
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_VERTEX = re.compile(r"^[ \t]*vertex[ \t]+(.*)", re.IGNORECASE | re.MULTILINE)


def read_stl(document: Document, data: bytes) -> NDArray[Any]:
    """The corners of each triangle. Normals are ignored: the winding is checked anyway."""
    if not data.strip():
        raise InputError(document.problem("the file is empty", "export or copy it again"))
    count = int.from_bytes(data[80:_HEADER], "little")
    spare = len(data) - _HEADER - count * _FACET.itemsize
    # Binary files too may start with "solid", so their length tells them apart.
    if count and 0 <= spare < _FACET.itemsize:
        with np.errstate(invalid="ignore"):  # a NaN is refused below
            corners = np.frombuffer(data, _FACET, count, _HEADER)["corners"].astype(float)
    elif b"solid" in data[:400].replace(b"\0", b"").lower() and b"\0\0\0" not in data[:400]:
        corners = _ascii_corners(Document(document.path, data))
    else:
        message = (
            f"this is no whole STL file: it announces {count:,} triangles, in {len(data):,} bytes"
        )
        raise InputError(document.problem(message, "export or copy it again"))
    if not len(corners) or not (np.abs(corners) < 1e12).all():
        cause = "coordinates that are not finite" if len(corners) else "no triangles"
        raise InputError(document.problem(f"the mesh has {cause}", "export it again"))
    return corners


def _ascii_corners(document: Document) -> NDArray[Any]:
    text = document.text
    if "endsolid" not in text[-2000:].casefold():
        raise InputError(document.problem("the file ends before `endsolid`", "copy it again"))
    vertices = _VERTEX.findall(text)
    try:
        numbers = np.array(" ".join(vertices).replace(",", ".").split(), float)
        return numbers.reshape(len(vertices), 3).reshape(-1, 3, 3)
    except ValueError:
        number = r"[-+]?[0-9]*[.,]?[0-9]*([eE][-+]?[0-9]+)?"
        sound = re.compile(rf"{number}\s+{number}\s+{number}\s*")
        start = next((m.start() for m in _VERTEX.finditer(text) if not sound.fullmatch(m[1])), 0)
        message = "each facet needs three vertices, of three numbers each"
        problem = document.problem(message, "export it again", text.count("\n", 0, start) + 1)
        raise InputError(problem) from None
