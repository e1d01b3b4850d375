"""Lines of plain text, wrapped to a width, with colour as an extra that carries no meaning."""

import textwrap

from rulekit.problems import printable

# A private character stands for the spaces inside a quantity while a line is being wrapped.
GLUE = "\ue000"

_COLOURS = {"red": 31, "green": 32, "yellow": 33, "bold": 1, "dim": 2}


def glued(text: str) -> str:
    return text.replace(" ", GLUE)


def unglued(text: str) -> str:
    return text.replace(GLUE, " ")


class Page:
    def __init__(self, width: int = 80, has_colour: bool = False) -> None:
        self.width = width
        self.has_colour = has_colour
        self.lines: list[str] = []

    def __str__(self) -> str:
        return "\n".join(self.lines).strip("\n") + "\n"

    def add(
        self, text: str, indent: int = 0, hang: int = 2, right: str = "", style: str = ""
    ) -> None:
        """`right` is set against the right margin, on the last line or on one of its own."""
        text = GLUE.join(map(printable, text.split(GLUE)))
        lines = [" " * indent + text]
        if len(lines[0]) > self.width:
            lines = textwrap.wrap(
                text,
                self.width,
                initial_indent=" " * indent,
                subsequent_indent=" " * (indent + hang),
                break_on_hyphens=False,
            )
        if right := printable(unglued(right)):
            if len(lines[-1]) + 2 + len(right) > self.width:
                lines.append("")
            lines[-1] += right.rjust(self.width - len(lines[-1]))
        for line in lines:
            line = unglued(line)
            if style and self.has_colour:
                line = f"\x1b[{_COLOURS[style]}m{line}\x1b[0m"
            self.lines.append(line)

    def gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def heading(self, text: str) -> None:
        self.gap()
        self.add(text, style="bold")
