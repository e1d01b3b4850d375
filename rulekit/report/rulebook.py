"""A ruleset as people and programs read it: `rules list` and `rules show`."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from rulekit.files.nodes import Scalar
from rulekit.formula.parser import parse
from rulekit.formula.printer import show
from rulekit.formula.references import Definition, walk
from rulekit.report.page import Page
from rulekit.report.phrases import counted
from rulekit.rules.edition import Edition
from rulekit.rules.model import DoubtSpec, ScopeSpec, SymbolSpec
from rulekit.rules.rule import Rule
from rulekit.rules.symbols import Symbol


def kind_of(rule: Rule) -> str:
    if rule.spec.survey:
        return "survey"
    return (
        "out-of-scope"
        if rule.spec.out_of_scope
        else "advisory"
        if rule.is_advisory
        else "calculated"
    )


def _formula(written: Scalar | None) -> str | None:
    return written and show(parse(written.text))


def summary(edition: Edition) -> dict[str, Any]:
    spec = edition.spec
    return {
        "id": spec.id,
        "edition": spec.edition,
        "sha256": edition.sha256,
        "title": spec.title,
        "source": spec.source,
        "notice": spec.notice,
        "in_force_from": spec.in_force_from and spec.in_force_from.isoformat(),
        "in_force_until": spec.in_force_until and spec.in_force_until.isoformat(),
        "not_covered": spec.not_covered or [],
        "counts": dict(Counter(map(kind_of, edition.rules))),
    }


def rule_record(edition: Edition, rule: Rule) -> dict[str, Any]:
    return {
        "id": rule.id,
        "chapter": edition.chapter_title(rule.chapter) or None,
        "clause": rule.clause,
        "title": rule.title,
        "kind": kind_of(rule),
        "confidence": rule.confidence,
        "for_each": dict(rule.variables),
        "when": _formula(rule.spec.when),
        "require": [_formula(limit.require) for limit in rule.spec.require or ()],
        "note": rule.spec.note or rule.spec.out_of_scope,
        "examples": len(rule.spec.examples or ()),
    }


def add_summary(page: Page, edition: Edition) -> None:
    spec = edition.spec
    page.heading(f"{spec.id}@{spec.edition}  {spec.title or ''}")
    kinds = ", ".join(f"{count} {kind}" for kind, count in summary(edition)["counts"].items())
    page.add(f"{counted(len(edition.rules), 'rule')}: {kinds}".removesuffix(": "), 2)
    if spec.in_force_from or spec.in_force_until:
        page.add(
            f"In force from {spec.in_force_from or 'any date'} to {spec.in_force_until or 'today'}",
            2,
        )
    if spec.notice:
        page.add(spec.notice, 2, 0)


def add_rulebook(page: Page, edition: Edition, only: Sequence[Rule] = ()) -> None:
    """Every rule with its own symbols; or `only` some, with all the symbols that they use."""
    add_summary(page, edition)
    spec = edition.spec
    for label, text in (
        ("Source", spec.source),
        ("Not covered", "; ".join(spec.not_covered or ())),
    ):
        if text and not only:
            page.add(f"{label}: {text}", 2, 0)
    _add_scopes(page, spec.scope)
    chapter = ""
    for rule in only or edition.rules:
        if rule.chapter != chapter:
            chapter = rule.chapter
            page.heading(edition.chapter_title(chapter))
            _add_scopes(page, getattr(edition.layers.chapters.get(chapter), "scope", None))
        _add_rule(page, rule)
    used = {node.key for rule in only for node in walk(rule.roots) if isinstance(node, Definition)}
    if shared := [s for s in edition.context.symbols.values() if s in used or not only]:
        page.heading("Shared symbols")
        for symbol in shared:
            _add_symbol(page, symbol, 2)
    for name, table in edition.tables.items() if not only else ():
        page.heading(f"Table {name}  {table.title}")
        for row in (table.headings, *table.rows):
            page.add(
                "  ".join(cell.rjust(len(h)) for cell, h in zip(row, table.headings, strict=True)),
                2,
            )


def _add_scopes(page: Page, scopes: list[ScopeSpec] | None, indent: int = 2) -> None:
    for scope in scopes or ():
        page.add(
            f"valid where {_formula(scope.require)}" + f": {scope.says}" * bool(scope.says), indent
        )


def _add_rule(page: Page, rule: Rule) -> None:
    page.gap()
    page.add(
        f"{rule.clause}  {rule.title} [{rule.id}]".strip(),
        right=f"{kind_of(rule)}, {rule.confidence}",
    )
    spec = rule.spec
    lists = " and ".join(f"{name} in {kind}" for name, kind in rule.variables)
    for text in (lists and f"for each {lists}", spec.when and f"when {_formula(spec.when)}"):
        if text:
            page.add(text, 4)
    for entry in spec.must_describe or ():
        page.add(f"must describe {entry.what}", 4)
    _add_scopes(page, spec.scope, 4)
    for limit in spec.require or ():
        page.add(
            f"require {_formula(limit.require)}"
            + (f" when {_formula(limit.when)}" if limit.when else ""),
            4,
        )
    if spec.tolerance:
        page.add(f"tolerance {spec.tolerance.text}", 4)
    for symbol in rule.names.local.values():
        _add_symbol(page, symbol, 4)
    for remark in filter(None, (spec.out_of_scope, spec.note)):
        page.add(remark, 4, 0)


def _add_symbol(page: Page, symbol: Symbol, indent: int) -> None:
    spec = symbol.spec
    name = symbol.name + (f" [{spec.unit.text}]" if spec.unit else "")
    _add_form(page, name, spec, indent, spec.clause or "")
    _add_scopes(page, spec.scope, indent + 4)
    stated = spec.stated and f"unless {spec.stated.text} is stated"
    about = "; ".join(
        filter(
            None,
            (spec.title, "empirical" * bool(spec.empirical), stated, spec.confidence, spec.note),
        )
    )
    if about:
        page.add(about, indent + 4, 0, style="dim")
    if spec.doubt:
        _add_form(page, "safer reading", spec.doubt, indent + 4)
        page.add(spec.doubt.says, indent + 4, 0, style="dim")


def _add_form(
    page: Page, name: str, form: SymbolSpec | DoubtSpec, indent: int, clause: str = ""
) -> None:
    written = form.formula or getattr(form, "read", None)
    page.add(f"{name} = {_formula(written) or ''}".rstrip(), indent, 4, right=clause)
    for case in form.cases or ():
        value = _formula(case.formula) or f"out of scope ({case.out_of_scope})"
        page.add(
            f"{value}  {f'if {_formula(case.when)}' if case.when else 'otherwise'}",
            indent + 4,
            right=", ".join(filter(None, (case.clause, case.confidence))),
        )
