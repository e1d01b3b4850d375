"""Gathers an edition's chapters, and lays the edition over the one that it extends."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from rulekit.files.document import Document, read_document
from rulekit.files.nodes import Located, Mapping, Node, Scalar, Sequence, is_null
from rulekit.files.shipped import is_shipped
from rulekit.files.validation import check_format, validate
from rulekit.files.yaml_reader import parse_yaml
from rulekit.problems import InputError, Problems, quoted, suggest
from rulekit.rules.borrowing import borrowed
from rulekit.rules.library import Source
from rulekit.rules.model import BorrowSpec, ChapterSpec, RulesetSpec, keys_at

_EXAMPLES = re.compile(r"^( +)examples:\n(?:\1 .*\n)+", re.MULTILINE)
_NAMED = ("inputs", "tables", "symbols")
_NOT_INHERITED = ("in_force_from", "in_force_until", "extends", "borrows")
_DEFINING = ("read", "formula", "cases")
_JUDGING = ("require", "survey", "out_of_scope")
_BORROWED = -1  # the layer of a lender's files

# The ruleset that a file names, then each that it extends.
FindLender = Callable[[Source, Scalar], tuple[Source, ...]]


class Layered:
    """An edition with all that it inherits, as one validated ruleset and its chapters."""

    def __init__(
        self,
        ancestors: tuple[Source, ...],
        problems: Problems,
        is_lean: bool,
        find_lender: FindLender,
        borrowers: tuple[Path, ...] = (),
    ) -> None:
        self.problems, self.is_lean = problems, is_lean
        self._find_lender, self._borrowers = find_lender, borrowers
        self.root = Mapping().at(ancestors[0].root)
        self.chapter_nodes: dict[str, Mapping] = {}
        self.chapter_of_rule: dict[str, str] = {}
        self.layer_of: dict[Document, int] = {}
        self.lineage = tuple(dict.fromkeys(ancestor.header.id for ancestor in ancestors))
        for depth, ancestor in enumerate(reversed(ancestors)):
            self._lay(ancestor, depth)
        self.chapters: dict[str, ChapterSpec] = {}
        for name, node in self.chapter_nodes.items():
            with problems.gathering():
                self.chapters[name] = validate(
                    ChapterSpec, _pruned(node), None, partial(keys_at, ChapterSpec)
                )
        try:
            self.spec = validate(
                RulesetSpec, _pruned(self.root), None, partial(keys_at, RulesetSpec)
            )
        except InputError as error:
            raise InputError(*problems, *error.problems) from None

    def _lay(self, source: Source, depth: int) -> None:
        self.problems += source.problems
        files = {"": source.root}
        for path in source.chapter_paths:
            with self.problems.gathering():
                files[path.stem] = self._chapter(path)
                check_format(files[path.stem])
        is_same_book = self.root.text("id") == source.header.id
        for key in _NOT_INHERITED:
            self.root.pop(key, None)
        seen: dict[tuple[str, str], Node] = {}
        for loan in source.header.borrows or ():
            self._borrow(source, loan, seen)
        for chapter, file in files.items():
            self.layer_of[file.document] = depth
            own = (
                self.chapter_nodes.setdefault(chapter, Mapping().at(file)) if chapter else self.root
            )
            for key, node in file.items():
                if key in _NAMED and isinstance(node, Mapping):
                    self._lay_named(key, node, seen)
                elif key == "rules" and isinstance(node, Sequence):
                    self._lay_rules(node, chapter, seen)
                elif key == "report" or (key in ("scope", "not_covered") and not is_same_book):
                    # A house ruleset can narrow a society's scope, but not widen it by accident.
                    own[key] = node if is_null(node) else _joined(own.get(key), node)
                elif not (key in (*_NAMED, "rules") and is_null(node)):
                    own[key] = node

    def _borrow(self, source: Source, loan: BorrowSpec, seen: dict[tuple[str, str], Node]) -> None:
        if (path := source.path.resolve()) in self._borrowers:
            raise loan.ruleset.error(
                "borrows runs in a cycle", "let only one borrow from the other"
            )
        chain = self._find_lender(source, loan.ruleset)
        borrowers = (*self._borrowers, path)
        lender = Layered(chain, self.problems, self.is_lean, self._find_lender, borrowers)
        for document in lender.layer_of:
            self.layer_of.setdefault(document, _BORROWED)
        for key, entries in borrowed(loan, lender.root).items():
            # Else a borrowed formula could silently come to mean something else.
            for name in entries if key != "inputs" else ():
                if isinstance(held := self.root.get(key), Mapping) and name in held:
                    message = f"the borrowed {quoted(name)} is also at {held[name].place}"
                    raise loan.ruleset.error(message, "rename one; `renamed` does so for a symbol")
            self._lay_named(key, entries, {} if key == "inputs" else seen)

    def is_borrowed(self, node: Located) -> bool:
        return self.layer_of[node.document] == _BORROWED

    def is_own(self, node: Located) -> bool:
        """Neither inherited nor borrowed."""
        return self.layer_of[node.document] == max(self.layer_of.values())

    def _chapter(self, path: Path) -> Mapping:
        document, text = read_document(path), None
        # Half of a shipped chapter is worked examples, which CI has read and a check does not.
        if self.is_lean and is_shipped(path):
            text = _EXAMPLES.sub(_emptied, document.text)
        return parse_yaml(document, self.problems, text)

    def _check_unique(
        self, seen: dict[tuple[str, str], Node], what: str, name: str, node: Node
    ) -> None:
        if (first := seen.setdefault((what, name), node)) is not node:
            earlier = f"{first.document.path}:{first.key_line}"
            message = f"duplicate {what} {quoted(name)}: it is also at {earlier}"
            self.problems.append(node.key_problem(name, message, "rename or remove one"))

    def _lay_named(self, key: str, entries: Mapping, seen: dict[tuple[str, str], Node]) -> None:
        merged = self.root.get(key)
        if not isinstance(merged, Mapping):
            merged = self.root[key] = Mapping().at(entries)
        for name, node in entries.items():
            self._check_unique(seen, key.removesuffix("s"), name, node)
            merged[name] = _changed(merged.get(name), node, key)

    def _lay_rules(self, rules: Sequence, chapter: str, seen: dict[tuple[str, str], Node]) -> None:
        merged = self.root.get("rules")
        if not isinstance(merged, Sequence):
            merged = self.root["rules"] = Sequence().at(rules)
        for rule in rules:
            if not isinstance(rule, Mapping) or not (name := rule.text("id")):
                merged.append(rule)
                continue
            self._check_unique(seen, "rule", name, rule["id"])
            row = None
            if name in self.chapter_of_rule:
                row = next(
                    i
                    for i, r in enumerate(merged)
                    if isinstance(r, Mapping) and r.text("id") == name
                )
            if rule.text("remove").casefold() in ("true", "yes"):
                if row is None:
                    message = f"there is no rule {quoted(name)} to remove"
                    self.problems.append(
                        rule["id"].problem(message, suggest(name, self.chapter_of_rule))
                    )
                else:
                    del merged[row], self.chapter_of_rule[name]
            elif row is None:
                merged.append(rule)
                self.chapter_of_rule[name] = chapter
            else:
                merged[row] = _changed(merged[row], rule, "rules")


def _emptied(examples: re.Match[str]) -> str:
    return f"{examples[1]}examples: []" + "\n" * examples[0].count("\n")


def _changed(base: Node | None, change: Node, what: str) -> Node:
    """An entry that states only what changed, over the entry that it changes."""
    if not isinstance(base, Mapping) or not isinstance(change, Mapping):
        return change
    merged = Mapping(base).at(change)
    for key in _outdated(change, what):
        merged.pop(key, None)
    for key, node in change.items():
        old = merged.get(key)
        if key == "symbols" and isinstance(old, Mapping) and isinstance(node, Mapping):
            changes = {name: _changed(old.get(name), entry, key) for name, entry in node.items()}
            node = Mapping({**old, **changes}).at(node)
        merged[key] = node
    return merged


def _outdated(change: Mapping, what: str) -> Iterator[str]:
    if what == "symbols" and any(key in change for key in _DEFINING):
        yield from (*_DEFINING, "doubt", *(("stated",) if "read" in change else ()))
        if "unit" in change:  # restated whole
            yield "empirical"
    elif what == "rules" and any(key in change for key in _JUDGING):
        yield from _JUDGING
    elif what == "tables" and ("file" in change or "rows" in change):
        yield from ("file", "rows", "totals", *(("columns",) if "file" in change else ()))


def _joined(first: Node | None, second: Node) -> Node:
    if first is None or is_null(first):
        return second
    parts = (node if isinstance(node, Sequence) else [node] for node in (first, second))
    return Sequence(entry for part in parts for entry in part).at(second)


def _pruned(mapping: Mapping) -> Mapping:
    """Without its nulls, which only say that a key is taken away."""
    kept = Mapping().at(mapping)
    for key, node in mapping.items():
        if isinstance(node, Scalar):
            if not node.is_null:
                kept[key] = node
        elif isinstance(node, Mapping):
            kept[key] = _pruned(node)
        elif key in ("examples", "rows"):
            kept[key] = node
        else:
            kept[key] = Sequence(_pruned(e) if isinstance(e, Mapping) else e for e in node).at(node)
    return kept
