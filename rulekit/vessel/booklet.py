"""Cross curves as booklets print them, with a column for each heel."""

import re

from rulekit.files.grids import split_heading
from rulekit.files.nodes import Heading, Mapping, Scalar, Sequence
from rulekit.files.tables import is_table, read_table
from rulekit.problems import InputError
from rulekit.vessel.fields import node_at

_HEEL = re.compile(r"(?:kn[ _]*)?(\d+(?:[.,]\d+)?)[ _]*(?:deg|degrees|°|º)?", re.IGNORECASE)
_KN = re.compile(r"(?<![a-z])kn(?![a-z])")
_ANGLE_UNITS = ("deg", "degrees", "°", "º")


def unpivot_cross_curves(root: Mapping) -> None:
    """Makes a record of each cell, which keeps its own place in the file."""
    if isinstance(rows := node_at(root, "booklet.cross_curves"), Sequence):
        rows[:] = [entry for row in rows if isinstance(row, Mapping) for entry in _entries(row)]


def refuse_kn_as_gz(root: Mapping) -> None:
    """A curve's headings are otherwise free, and KN would pass almost any criterion."""
    conditions = root.get("conditions")
    for condition in conditions if isinstance(conditions, Sequence) else ():
        if isinstance(condition, Mapping) and "gz" in condition and is_table(condition["gz"]):
            try:
                headings, _ = read_table(condition["gz"], "a curve")
            except InputError:  # the model reports it
                continue
            for heading in headings[1:]:
                if _KN.search(split_heading(heading.text)[0]):
                    remedy = "give KN under `booklet.cross_curves`, or subtract KG sin(heel)"
                    raise heading.error("this gz table is headed KN, which is not GZ", remedy)


def _entries(row: Mapping) -> list[Mapping]:
    cells = {key: node for key, node in row.items() if isinstance(node, Scalar)}
    heels = {key: found[1] for key in cells if (found := _HEEL.fullmatch(key))}
    shared = {key: node for key, node in row.items() if key not in heels}
    entries = []
    for key, heel in heels.items():
        if cells[key].heading.unit in ("", *_ANGLE_UNITS) and cells[key].text[-1:].isdigit():
            message = f"booklet.cross_curves has no unit of length for KN at {heel} deg"
            raise cells[key].error(message, f"head its column `{heel} deg [m]`")
        angle = cells[key].saying(heel.replace(",", "."), Heading("deg"))
        entries.append(Mapping(shared, heel=angle, kn=cells[key]).at(row))
    return entries or [row]
