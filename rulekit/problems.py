"""What is wrong with an input, where it is, and what to do about it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

_MOST_SHOWN = 100
_EXCERPT_WIDTH = 72


class Refusal(ValueError):
    """A value that cannot be used. Whoever knows its place turns this into a `Problem`."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy

    def problem(self, file: Path | str = "") -> "Problem":
        """For a cause that is a whole sentence, and belongs to no one line."""
        return Problem(self.cause, self.remedy, str(file))


@dataclass(frozen=True)
class Problem:
    """One fault in one place. Lines and columns count from 1; 0 means unknown."""

    message: str
    remedy: str = ""
    file: str = ""
    line: int = 0
    column: int = 0
    width: int = 1
    excerpt: str = ""

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        lines = [f"{place}: {self.message}" if place else self.message]
        if self.excerpt:
            lines += self._pointed_excerpt()
        elif self.remedy:
            lines.append(f"  {self.remedy}")
        return "\n".join(printable(line) for line in lines)

    def _pointed_excerpt(self) -> list[str]:
        start = max(0, self.column - 40) if len(self.excerpt) > _EXCERPT_WIDTH else 0
        shown = self.excerpt[start : start + _EXCERPT_WIDTH]
        gutter = " " * len(f"  {self.line}") + " | "
        indent = self.column - 1 - start
        carets = "^" * max(1, min(self.width, len(shown) - indent))
        pointer = gutter + " " * indent + carets if self.column else gutter
        lines = [f"  {self.line} | {shown}"]
        if self.column and len(pointer) + len(self.remedy) >= 80:
            return [*lines, pointer, gutter + self.remedy]
        return [*lines, f"{pointer.rstrip()} {self.remedy}".rstrip()]


class InputError(Exception):
    """A vessel, table or ruleset cannot be used. `problems` lists every fault found."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.line)))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        shown = [str(problem) for problem in self.problems[:_MOST_SHOWN]]
        if len(self.problems) > _MOST_SHOWN:
            shown.append(f"... and {len(self.problems) - _MOST_SHOWN} more problems")
        return "\n".join(shown)


class Unanswered(Exception):
    """An analysis has no answer: `missing` names the fields that it lacks, if that is why.

    It `is_out_of_scope` if the vessel is beyond the limits of the method.
    """

    def __init__(
        self, problem: Problem, missing: Sequence[str] = (), is_out_of_scope: bool = False
    ) -> None:
        super().__init__(problem.message)
        self.problem, self.missing, self.is_out_of_scope = problem, missing, is_out_of_scope


class Problems(list[Problem]):
    """Gathers faults, so that all of a file's are reported at once."""

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.extend(error.problems)

    def raise_any(self) -> None:
        if self:
            raise InputError(*self)


def nearest(word: str, known: Iterable[str], cutoff: float = 0.0) -> str | None:
    from difflib import get_close_matches

    folded = {name.casefold(): name for name in known}
    matches = get_close_matches(word.casefold()[:100], folded, n=1, cutoff=cutoff)
    return folded[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A remedy for a name that is not known: the likely one, or else the choices."""
    names = list(known)
    if match := nearest(word, names[:2000], cutoff=0.6):
        return f'did you mean "{match}"?'
    if otherwise or not names:
        return otherwise
    return "choose from: " + ", ".join(names[:24]) + (", ..." if len(names) > 24 else "")


def quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= 80 else f'"{text[:77]}..."'


def printable(text: str) -> str:
    """Users' text without the control characters that would let it redraw a terminal."""
    if text.isprintable():
        return text
    joiners = "\u200c\u200d"  # part of the spelling in some scripts
    return "".join(
        c if c.isprintable() or c in joiners else " " if c.isspace() else "?" for c in text
    )
