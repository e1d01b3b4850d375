"""Names what an analysis lacks."""

from collections.abc import Sequence

from rulekit.files.nodes import Located
from rulekit.problems import Unanswered


def lacks(absent: Sequence[tuple[Located, str]]) -> Unanswered:
    labels = list(dict.fromkeys(label for _, label in absent))
    message = "missing " + ", ".join(labels[:5]) + ", ..." * (len(labels) > 5)
    return Unanswered(absent[0][0].problem(message, "add what is missing"), labels)
