"""Finds where a hull's shape and the stated particulars disagree."""

from collections.abc import Iterator

from rulekit.analysis.hull import Hull
from rulekit.analysis.hydrostatics import Datum, hydrostatics
from rulekit.units.display import show_number
from rulekit.vessel.particulars import Particulars


def hull_disagreements(hull: Hull, datum: Datum, stated: Particulars) -> Iterator[str]:
    (aft, starboard, keel), (fore, port, top) = hull.low, hull.high
    measured = {
        "length_overall": (fore - aft, 0.03, 1, " m"),
        "breadth": (port - starboard, 0.01, 1, " m"),
    }
    if stated.draught and keel < stated.draught <= top:
        afloat = hydrostatics(hull, datum, stated.draught)
        measured["displacement"] = afloat.displacement, 0.02, 1000, " t"
        measured["block_coefficient"] = afloat.block_coefficient, 0.03, 1, ""
    for name, (found, tolerance, size, unit) in measured.items():
        if (given := getattr(stated, name)) and abs(found / given - 1) > tolerance:
            own, other = show_number(found / size), show_number(given / size)
            yield f"its {name} is {own}{unit}, not {other}"
    if (length := datum.length) and not (-0.25 < aft / length < 0.1 and 0.9 < fore / length < 1.3):
        yield f"it spans x = {aft:.4g} to {fore:.4g} m, not about 0 to {length:g}"
    if not 1 < fore - aft < 1000:
        yield f"it is {fore - aft:.4g} m long"
    depth = stated.depth or stated.draught
    if depth and not (-0.5 < keel / depth < 0.1 and top / depth > 0.98):
        yield f"it spans z = {keel:.4g} to {top:.4g} m, and should reach from 0 to {depth:g}"
    if abs(port + starboard) > 0.02 * (port - starboard):
        yield f"it spans y = {starboard:.4g} to {port:.4g} m, off the centreline"
