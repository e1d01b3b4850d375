"""A ruleset as a typeset rule book, to proofread against its source."""

from markupsafe import Markup

from rulekit.files.nodes import Scalar
from rulekit.formula.layout import lay_out, name_box
from rulekit.formula.nodes import Node
from rulekit.formula.parser import parse
from rulekit.formula.references import Definition, walk
from rulekit.report.rulebook import kind_of, summary
from rulekit.report.web.mathml import mathml
from rulekit.report.web.page import render
from rulekit.rules.edition import Edition
from rulekit.rules.rule import Rule
from rulekit.rules.symbols import Symbol


def html_rulebook(edition: Edition, only: list[Rule]) -> str:
    """Each shared symbol stands before the first rule that uses it, much as a source has it."""
    shared = list(edition.context.symbols.values())
    waiting = dict.fromkeys(shared)

    def used_by(roots: list[Node]) -> list[Symbol]:
        keys = {node.key for node in walk(roots) if isinstance(node, Definition)}
        return [symbol for symbol in shared if symbol in keys]

    chapters: dict[str, list[tuple[Rule, list[Symbol], list[Symbol]]]] = {}
    for rule in only or edition.rules:
        used = used_by(rule.roots)
        new = [symbol for symbol in used if symbol in waiting]
        waiting = {symbol: None for symbol in waiting if symbol not in new}
        earlier = [symbol for symbol in used if symbol not in new]
        chapters.setdefault(rule.chapter, []).append((rule, new, earlier))
    return render(
        "rulebook.html",
        edition=edition,
        spec=edition.spec,
        counts=summary(edition)["counts"],
        chapters=chapters,
        others=[] if only else list(waiting),
        kind_of=kind_of,
        formula=_formula,
        name=lambda text: mathml(name_box(text)),
    )


def _formula(written: Scalar) -> Markup:
    return mathml(lay_out(parse(written.text)).box)
