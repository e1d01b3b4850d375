"""The members in profile and in section, coloured by utilisation and shaped by status."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.lines import Line2D

from rulekit.analysis.hull import Hull, profile_of
from rulekit.analysis.slicing import cut_across
from rulekit.engine.status import STATUSES
from rulekit.facts.ship import Ship, ship_of
from rulekit.facts.tables import Table
from rulekit.plots.sheet import STEEL, Inline, add_lines, sheet
from rulekit.problems import InputError, Unanswered
from rulekit.report.book import Book, Picture
from rulekit.report.phrases import counted

_KINDS = ("plates", "stiffeners", "girders", "pillars")
_SCALE = ScalarMappable(
    BoundaryNorm([0, 50, 75, 90, 100.0001, 125, 150], 6, clip=True),
    ListedColormap(["#c6dbef", "#6baed6", "#2171b5", "#08306b", "#f16913", "#a50f15"]),
)
_MARKS = {"pass": "o", "accepted": "s", "not settled": "^", "fail": "X", "not checked": "."}
_PLAIN, _OUTLINE = "#ffffff", "#9aa3ad"
# Where a member that states no height or offset is put: shares of the depth and half breadth.
_ZONES = {"bottom": (0.0, None), "side": (None, 1.0), "deck": (1.0, None)}


class _Member(NamedTuple):
    name: str
    aft: float
    fore: float
    y: float
    z: float
    zone: str
    mark: str
    colour: object


def _worst(book: Book) -> dict[tuple[str, str], tuple[str, float | None]]:
    """Each member's gravest status, and its greatest utilisation."""
    found: dict[tuple[str, str], tuple[str, float | None]] = {}
    for group in book.groups:
        if group.worst.advisory or group.worst.status in ("survey", "not-applicable"):
            continue
        for result in group.results:
            for (_, kind), name in zip(
                result.outcome.rule.variables, result.subjects, strict=False
            ):
                status, used = found.get((kind, name), ("pass", None))
                known = [each for each in (used, result.utilisation) if each is not None]
                gravest = max(status, result.status, key=STATUSES.index)
                found[kind, name] = gravest, max(known, default=None)
    return found


def _members(book: Book, root: Table) -> Iterator[_Member]:
    worst = _worst(book)
    for kind in _KINDS if any(kind in _KINDS for kind, _ in worst) else ():
        table = root.child(kind)
        x, aft, fore, y, z = (
            table.column(name).values if name in table.fields else np.full(table.size, np.nan)
            for name in ("x", "aft", "fore", "y", "z")
        )
        for row, name in enumerate(table.records.names):
            status, used = worst.get((kind, name), ("not checked", None))
            model = (table.records.models or [])[row]
            yield _Member(
                name,
                np.fmin(x[row], aft[row]),
                np.fmax(x[row], fore[row]),
                0.0 if getattr(model, "role", "") in ("keel", "centre-girder") else y[row],
                z[row],
                getattr(model, "zone", None) or "",
                status if status in _MARKS else "not settled",
                _PLAIN if used is None else _SCALE.to_rgba(np.array(100 * used)),
            )


def _hull_of(ship: Ship) -> Hull | None:
    with suppress(InputError, Unanswered):
        # Read apart, since reading it adds its warnings to a report that may not need it.
        return ship.hull if "hull" in vars(ship) else Ship(ship.vessel).hull
    return None


def member_pictures(book: Book) -> Iterator[Picture]:
    members = list(_members(book, book.report.assessments[0].run.facts.root))
    ship = ship_of(book.report.vessel)
    stated = ship.particulars
    length = (
        ship.datum.length or stated.waterline_length or stated.rule_length or stated.hull_length
    )
    if not members or not length or not stated.depth:
        return
    hull = _hull_of(ship)
    yield from _profile(members, hull, length, stated.depth)
    if stated.breadth:
        amidships = [m for m in members if m.aft <= 0.7 * length and m.fore >= 0.3 * length]
        yield from _section(amidships, hull, length, stated.depth, stated.breadth / 2)


def _spread(members: list[_Member], key: str, low: float, high: float) -> list[_Member]:
    """Evenly, in the order of the file, where they state no such coordinate."""
    places = np.linspace(low, high, 2 * len(members) + 1)[1::2]
    return [m._replace(**{key: at}) for m, at in zip(members, places, strict=True)]


def _with_heights(members: list[_Member], depth: float) -> tuple[list[_Member], int]:
    """Those that can be drawn, and how many of them only by their zone."""
    placed = [m for m in members if np.isfinite(m.z)]
    guessed = []
    for zone, (share, _) in _ZONES.items():
        own = [m for m in members if m.zone == zone and np.isnan(m.z)]
        low, high = (0.1, 0.9) if share is None else (share, share)
        guessed += _spread(own, "z", low * depth, high * depth)
    return placed + guessed, len(guessed)


def _caption(drawn: int, total: int, guessed: int, has_hull: bool) -> str:
    parts = [
        "Each has its gravest status and its greatest utilisation.",
        f"{counted(guessed, 'member')} placed only by zone." * bool(guessed),
        f"{counted(total - drawn, 'member')} without a place left out." * (total > drawn),
        "The outline is only the main dimensions." * (not has_hull),
    ]
    return " ".join(filter(None, parts))


def _draw(axes: Axes, members: list[_Member], across: list[tuple[float, float]]) -> None:
    rank = {mark: n for n, mark in enumerate(("not checked", "pass", "accepted", "not settled"))}
    size = 46 if len(members) < 400 else 10
    handles = []
    for mark in sorted({m.mark for m in members}, key=lambda mark: rank.get(mark, 9)):
        own = [(m, ends) for m, ends in zip(members, across, strict=True) if m.mark == mark]
        if long := [(m, ends) for m, ends in own if ends[0] != ends[1]]:
            segments = [[(end, m.z) for end in ends] for m, ends in long]
            colours = [_OUTLINE if m.colour is _PLAIN else m.colour for m, _ in long]
            add_lines(axes, segments, colors=colours, linewidths=2.2, zorder=2)
        axes.scatter(
            [sum(ends) / 2 for _, ends in own],
            [m.z for m, _ in own],
            size * (1.3 if mark == "fail" else 1),
            [m.colour for m, _ in own],  # type: ignore[arg-type]
            marker=_MARKS[mark],
            edgecolors=STEEL,
            linewidths=0.5,
            zorder=3,
        )
        style = {"marker": _MARKS[mark], "color": STEEL, "mfc": _PLAIN, "mew": 0.7, "ls": ""}
        handles.append(Line2D([], [], label=f"{mark} ({len(own):,})", **style))  # type: ignore[arg-type]
    axes.legend(handles=handles, ncols=5, loc="lower left", bbox_to_anchor=(0, 1), frameon=False)
    axes.set_aspect("equal", "datalim")
    axes.set_ylabel("z, m")
    axes.figure.colorbar(_SCALE, ax=axes, label="Utilisation, %", format="%.0f", pad=0.02)


def _profile(
    everyone: list[_Member], hull: Hull | None, length: float, depth: float
) -> Iterator[Picture]:
    members, guessed = _with_heights([m for m in everyone if np.isfinite(m.aft)], depth)
    if members:
        with sheet(drawing := Inline("profile"), "", 10, 3.2) as figure:
            axes = figure.subplots()
            x, keel, deck = profile_of(hull) if hull else ([0, length], [0, 0], [depth, depth])
            axes.fill_between(x, keel, deck, facecolor="#f1f3f5", edgecolor=_OUTLINE)
            _draw(axes, members, [(m.aft, m.fore) for m in members])
            axes.set_xlabel("x, m")
        caption = _caption(len(members), len(everyone), guessed, hull is not None)
        yield Picture("The members in profile", drawing.svg, caption)


def _on_shell(member: _Member, pieces: np.ndarray) -> _Member:
    """A member of the shell that states only its height lies where the shell has that height."""
    (y1, z1), (y2, z2) = pieces[:, 0].T, pieces[:, 1].T
    crosses = (z1 - member.z) * (z2 - member.z) < 0
    if np.isfinite(member.y) or member.zone not in ("bottom", "side") or not crosses.any():
        return member
    share = (member.z - z1[crosses]) / (z2 - z1)[crosses]
    return member._replace(y=(y1[crosses] + share * (y2 - y1)[crosses]).max())


def _section(
    everyone: list[_Member], hull: Hull | None, length: float, depth: float, half: float
) -> Iterator[Picture]:
    heighted, _ = _with_heights(everyone, depth)
    pieces = np.array(
        [[(0, 0), (half, 0)], [(half, 0), (half, depth)], [(half, depth), (0, depth)]]
    )
    if hull:
        cuts = cut_across(hull.corners, np.array([length / 2]))
        pieces = cuts.segments()
        pieces = np.maximum(pieces[pieces[:, :, 0].max(axis=1) > 0], (0, -np.inf))
        heighted = [_on_shell(m, pieces) for m in heighted]
    members = [m._replace(y=abs(m.y)) for m in heighted if np.isfinite(m.y)]
    for zone, (_, share) in _ZONES.items():
        own = [m for m in heighted if m.zone == zone and np.isnan(m.y)]
        low, high = (0.03, 0.93) if share is None else (share, share)
        members += _spread(own, "y", low * half, high * half)
    if members:
        with sheet(drawing := Inline("section"), "", 6.5, 4.2) as figure:
            axes = figure.subplots()
            add_lines(axes, pieces, colors=_OUTLINE, linewidths=1.5, zorder=1)
            axes.axvline(0, color=_OUTLINE, linestyle="-.", linewidth=0.8)
            _draw(axes, members, [(m.y, m.y) for m in members])
            axes.set_xlabel("From the centreline, m")
        stated = sum(bool(np.isfinite(m.y + m.z)) for m in everyone)
        caption = _caption(len(members), len(everyone), len(members) - stated, hull is not None)
        yield Picture("The members within 0.4 L amidships, in section", drawing.svg, caption)
