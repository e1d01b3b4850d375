"""The catalogue of rulesets in the docs."""

from collections import Counter
from collections.abc import Sequence

from rulekit.formula.lookups import Lookup
from rulekit.formula.references import Definition, walk
from rulekit.report.markdown import escaped
from rulekit.report.rulebook import kind_of
from rulekit.rules.edition import Edition
from rulekit.rules.rule import Rule


def catalogue(editions: Sequence[Edition]) -> str:
    """Every ruleset, as a Markdown page."""
    lines = [
        "# Catalogue of rulesets",
        "",
        "`rulekit rules list --format markdown` writes this page. *Open* rules cannot be judged"
        " where they apply. A rule is *unconfirmed* if it, or a symbol, case or table that it may"
        " use, is so marked.",
        "",
        "| Ruleset | Calculated | Survey | Advisory | Open | Unconfirmed | Values |",
        "|---|--:|--:|--:|--:|--:|--:|",
    ]
    for edition in editions:
        kinds = Counter(map(kind_of, edition.rules))
        counts = [kinds[kind] for kind in ("calculated", "survey", "advisory", "out-of-scope")]
        counts += [sum(map(_is_unconfirmed, edition.rules))]
        counts += [len({each.use.definition.name for each in edition.reported})]
        lines.append(f"| `{edition.label}` | " + " | ".join(map(str, counts)) + " |")
    for edition in editions:
        spec = edition.spec
        scopes = [scope.says or f"Valid where {scope.require.text}" for scope in spec.scope or ()]
        dates = [
            f"{word} {day}"
            for word, day in (("from", spec.in_force_from), ("until", spec.in_force_until))
            if day
        ]
        lines += ["", f"## {edition.label}", "", escaped(f"{spec.title or spec.id}."), ""]
        for label, texts in (
            ("", [spec.notice] if spec.notice else []),
            ("In force: ", [" ".join(dates)] if dates else []),
            ("Scope: ", scopes),
            ("Not covered: ", spec.not_covered or []),
        ):
            lines += [f"- {label}{escaped('; '.join(t.rstrip('. ') for t in texts))}."] * bool(
                texts
            )
    return "\n".join(lines) + "\n"


def _is_unconfirmed(rule: Rule) -> bool:
    marks = {rule.confidence}
    for node in walk(rule.roots):
        if isinstance(node, Definition):
            marks |= {wording.confidence for wording in (node.wording, *node.cases)}
        elif isinstance(node, Lookup):
            marks.add(node.table.confidence)
    return "unconfirmed" in marks
