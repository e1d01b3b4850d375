"""A load line mark, from the freeboards that a ruleset draws."""

from collections.abc import Sequence
from pathlib import Path

from matplotlib.patches import Circle, Rectangle

from rulekit.plots.sheet import STEEL, Inline, sheet
from rulekit.problems import printable
from rulekit.studies.drawn import Drawn

# The proportions of the picture, in mm. It is not a template for painting.
_THICK, _LINE, _RING, _BAR, _STEM = 25, 230, 300, 450, 540


def draw_marks(path: Path | Inline, title: str, marks: Sequence[Drawn]) -> None:
    """Column 0 is the ring. Columns 1 and 2 lie aft and forward of a stem; -2 and -1 of another."""
    levels = [-each.value * 1000 for each in marks]
    deck = min(0.0, max(levels) + 450)
    with sheet(path, title, 10, 5.5 if title else 4.5) as figure:
        axes = figure.subplots()

        def line(left: float, top: float, length: float, height: float = _THICK) -> None:
            axes.add_patch(Rectangle((left, top - height), length, height, color=STEEL, lw=0))

        line(-_RING / 2, deck, _RING)
        axes.text(_RING / 2 + 20, deck - _THICK, "deck line" + ", drawn nearer" * (deck < 0))
        for sign in (-1, 1):
            if own := [at for at, m in zip(levels, marks, strict=True) if m.column * sign > 0]:
                line(sign * _STEM - _THICK / 2, max(own), _THICK, max(own) - min(own) + _THICK)
        written: dict[tuple[int, float], list[str]] = {}
        for mark, level in zip(marks, levels, strict=True):
            written.setdefault((mark.column, round(level)), []).append(printable(mark.label))
        for (column, level), labels in written.items():
            if not column:
                axes.add_patch(Circle((0, level), (_RING - _THICK) / 2, fill=False, lw=7, ec=STEEL))
                line(-_BAR / 2, level, _BAR)
                continue
            stem, is_forward = _STEM if column > 0 else -_STEM, column in (2, -1)
            line(stem if is_forward else stem - _LINE, level, _LINE)
            edge = stem + (_LINE + 12) * (1 if is_forward else -1)
            is_inner = abs(column) == 1  # toward the ring, where there is no room beside the line
            axes.text(
                stem + (20 if is_forward else -20) if is_inner else edge,
                level + 6 if is_inner else level - _THICK / 2,
                f"{', '.join(labels)}  {-level:g}",
                ha="left" if is_forward else "right",
                va="bottom" if is_inner else "center",
            )
        axes.set(xlim=(-1150, 1150), ylim=(min(levels) - 220, deck + 60), aspect="equal")
        axes.set_title("Starboard side. Freeboards in mm, to the upper edge of each line.")
        axes.axis("off")
