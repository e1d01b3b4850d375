"""Cross curves as booklets print them, with a column for each heel."""

import re

from rulekit.files.nodes import Heading, Mapping, Scalar, Sequence
from rulekit.vessel.fields import node_at

_HEEL = re.compile(r"(?:kn[ _]*)?(\d+(?:[.,]\d+)?) *(?:deg|°|º)?", re.IGNORECASE)


def unpivot_cross_curves(root: Mapping) -> None:
    """Makes a record of each cell, which keeps its own place in the file."""
    if isinstance(rows := node_at(root, "booklet.cross_curves"), Sequence):
        rows[:] = [entry for row in rows if isinstance(row, Mapping) for entry in _entries(row)]


def _entries(row: Mapping) -> list[Mapping]:
    cells = {(key, group): cell for key, node in row.items() for group, cell in _flat(node)}
    heels = {
        keys: found[1] for keys in cells if (found := _HEEL.fullmatch(".".join(filter(None, keys))))
    }
    shared = {key: node for key, node in row.items() if all(key != head for head, _ in heels)}
    entries = []
    for keys, heel in heels.items():
        angle = cells[keys].saying(heel.replace(",", "."), Heading("deg"))
        entries.append(Mapping(shared, heel=angle, kn=cells[keys]).at(row))
    return entries or [row]


def _flat(node: object) -> list[tuple[str, Scalar]]:
    """The heading 7.5 has been read as the key 5 of a group 7."""
    if isinstance(node, Mapping):
        return [(key, cell) for key, cell in node.items() if isinstance(cell, Scalar)]
    return [("", node)] if isinstance(node, Scalar) else []
