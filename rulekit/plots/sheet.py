"""A figure in the house style, written whole."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from rulekit.files.writing import write_whole
from rulekit.problems import printable

WATER, STEEL, MARK = "#2a7ab0", "#333333", "#c0392b"

_STYLE: dict[Any, Any] = {
    "text.parse_math": False,  # a name with $ in it stays text
    "font.size": 9,
    "axes.titlesize": 10,
    "axes.titlelocation": "left",
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.limits": (-5, 8),
    "axes.formatter.useoffset": False,
    "grid.color": "#e3e3e3",
    "legend.fontsize": 8,
    "lines.linewidth": 1.4,
    "svg.hashsalt": "rulekit",
}


class Inline:
    """Where a sheet goes that stands inside a page. `name` keeps its ids apart from others'."""

    def __init__(self, name: str) -> None:
        self.name, self.svg = name, ""


@contextmanager
def sheet(path: Path | Inline, title: str, width: float, height: float) -> Iterator[Figure]:
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure = Figure((width, height), layout="constrained")
        if title:
            figure.suptitle(printable(title), fontsize=13, x=0.01, ha="left")
        yield figure
        if isinstance(path, Inline):
            path.svg = _inline(figure, path.name)
            return
        kind, data = path.suffix.casefold()[1:], io.BytesIO()
        figure.savefig(
            data, format=kind, dpi=130, metadata={"Date": None} if kind == "svg" else None
        )
    write_whole(path, data.getvalue())


def _inline(figure: Figure, name: str) -> str:
    text, blank = io.StringIO(), dict.fromkeys(("Date", "Creator", "Format", "Type"))
    with matplotlib.rc_context({"svg.hashsalt": name, "svg.fonttype": "none"}):
        figure.savefig(text, format="svg", metadata=blank)
    svg = text.getvalue()
    return re.sub(r'<g id="[^"]*"', "<g", svg[svg.index("<svg") :])


def add_lines(axes: Axes, segments: Any, **style: Any) -> None:
    axes.add_collection(LineCollection(segments, **{"colors": STEEL, "linewidths": 0.7, **style}))
    axes.autoscale_view()


def label(text: str) -> str:
    """A legend leaves out a label that starts with an underscore."""
    return " " * text.startswith("_") + printable(text)
