"""`borrows:` takes named symbols from another ruleset, with all that they need."""

from collections.abc import Iterator

from rulekit.files.nodes import Mapping, Node, Scalar, Sequence
from rulekit.formula import tree
from rulekit.formula.parser import parse
from rulekit.problems import Refusal, quoted, suggest
from rulekit.rules.model import BorrowSpec

_FORMULAS = ("read", "stated", "formula", "when", "require", "scope")


def borrowed(spec: BorrowSpec, lender: Mapping) -> dict[str, Mapping]:
    """The inputs, tables and symbols that are taken, from the lender's merged files."""
    inputs, tables, symbols = (_entries(lender, key) for key in ("inputs", "tables", "symbols"))
    renamed = spec.renamed or {}
    pending = [name.text for name in spec.symbols] + list(renamed)
    for name, place in zip(pending, [*spec.symbols, *renamed.values()], strict=True):
        if name not in symbols:
            message = f"{lender.text('id')} has no top-level symbol {quoted(name)}"
            raise place.error(message, suggest(name, symbols))
    taken: dict[str, Mapping] = {}
    words: set[str] = set()
    while pending:
        if (name := pending.pop(0)) in taken or name not in symbols:
            continue
        taken[name] = symbols[name]
        for part in _parts(symbols[name]):
            if isinstance(part, tree.Path):
                words.update(part.names)
                pending.append(part.names[0])
            elif isinstance(part, tree.Call):
                if part.name == "required":
                    message = f"{name} cannot be borrowed: it rests on a rule"
                    raise spec.ruleset.error(message, "use `extends`, which brings the rules")
                pending.append(part.name)
    new_name = {name: renamed[name].text if name in renamed else name for name in taken}
    if len(set(new_name.values())) < len(taken):
        raise spec.ruleset.error("two borrowed symbols would have one name", "change `renamed`")
    found: dict[str, dict[str, Node]] = {
        "inputs": {p: node for p, node in inputs.items() if _last_name(p) in words},
        "tables": {n: _credited(node, lender) for n, node in tables.items() if n in words},
        "symbols": {new_name[n]: _credited(node, lender) for n, node in taken.items()},
    }
    for path, node in inputs.items():  # the lists that hold those inputs, or that they refer to
        if any(
            other.startswith(f"{path}.") or f"{inputs[other].text('of')}[]" == path
            for other in list(found["inputs"])
        ):
            found["inputs"] = {path: node, **found["inputs"]}
    return {key: Mapping(entries).at(spec.ruleset) for key, entries in found.items() if entries}


def _entries(holder: Mapping, key: str) -> dict[str, Mapping]:
    node = holder.get(key)
    entries = node.items() if isinstance(node, Mapping) else ()
    return {name: entry for name, entry in entries if isinstance(entry, Mapping)}


def _last_name(path: str) -> str:
    return path.rpartition(".")[2].removesuffix("[]")


def _parts(node: Node, key: str = "") -> Iterator[tree.Syntax]:
    """Every part of every formula in a symbol."""
    if isinstance(node, Mapping):
        for inner_key, inner in node.items():
            if inner_key != "examples":
                yield from _parts(inner, inner_key)
    elif isinstance(node, Sequence):
        for inner in node:
            yield from _parts(inner, key)
    elif key in _FORMULAS and not node.is_null:
        try:
            yield from tree.descend(parse(node.text))
        except Refusal as refusal:
            raise node.error(refusal.cause, refusal.remedy) from None


def _credited(entry: Mapping, lender: Mapping) -> Mapping:
    """It keeps the lender's confidence, and leaves its examples there, where they are run."""
    copy = Mapping({key: node for key, node in entry.items() if key != "examples"}).at(entry)
    if entry.stated("read") is None and entry.stated("confidence") is None:
        level = lender.text("confidence") or "unconfirmed"
        copy["confidence"] = Scalar(level, entry.document, entry.line, entry.column)
    if isinstance(clause := entry.stated("clause"), Scalar):
        copy["clause"] = clause.saying(f"{lender.text('id')} {clause.text}")
    return copy
