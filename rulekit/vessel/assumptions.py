"""`assumed:` names inputs that are assumptions, so that reports can mark them."""

import re
from collections.abc import Iterator

from rulekit.files.nodes import Mapping, Node, Sequence
from rulekit.files.tables import is_table
from rulekit.problems import Problem
from rulekit.vessel.model import Assumption

_STEP = re.compile(r'\.?(\w+)(?:\[(?:"([^"]*)"|([0-9]*))\])?')


class Assumptions:
    """A path covers all below it, and `plates[]` stands for every plate."""

    def __init__(self, entries: list[Assumption]) -> None:
        self.entries = entries
        self._patterns = [
            (
                re.compile(
                    re.escape(e.field).replace(r"\[\]", r'\[(?:"[^"]*"|\d+)\]') + r"($|[.\[])"
                ),
                e,
            )
            for e in entries
        ]

    def reason(self, label: str) -> str:
        return next((entry.reason for pattern, entry in self._patterns if pattern.match(label)), "")

    def strays(self, root: Mapping) -> Iterator[Problem]:
        listed = root.get("assumed")
        for entry, node in zip(
            self.entries, listed if isinstance(listed, list) else (), strict=True
        ):
            if not _is_stated(root, entry.field):
                message = f"`assumed` names {entry.field}, which the vessel does not state"
                yield node.problem(message, 'write it as particulars.speed or plates["keel"].width')


def _is_stated(node: Node | None, path: str) -> bool:
    if node is None or not path or is_table(node):
        return node is not None
    step = _STEP.match(path)
    if not step or not isinstance(node, Mapping):
        return False
    inner, rest = node.stated(step[1]), path[step.end() :]
    if not isinstance(inner, Sequence) or not step[0].endswith("]"):
        return _is_stated(inner, rest)
    return any(
        _is_stated(entry, rest)
        for number, entry in enumerate(inner, 1)
        if isinstance(entry, Mapping)
        and (step[2] == entry.text("name") or step[3] in ("", str(number)))
    )
