"""`extends`: a vessel file laid over the one that it is a variant of."""

from pathlib import Path

from rulekit.files.document import Document
from rulekit.files.nodes import Mapping, Node, Scalar, Sequence, is_null
from rulekit.files.tables import is_table, read_records
from rulekit.files.validation import check_format
from rulekit.files.yaml_reader import read_yaml
from rulekit.problems import Problems, quoted, suggest
from rulekit.vessel.fields import flag
from rulekit.vessel.schema import built_in, join

MAX_ANCESTORS = 32


def read_with_ancestors(path: Path, problems: Problems) -> tuple[Mapping, list[Document]]:
    layers = [read_yaml(path, problems)]
    check_format(layers[0])
    while (base := layers[-1].stated("extends")) is not None:
        if not isinstance(base, Scalar):
            raise base.error("extends names one vessel file", "write `extends: base.yaml`")
        seen = [layer.document.path.resolve() for layer in layers]
        if base.as_path().resolve() in seen or len(layers) > MAX_ANCESTORS:
            message = f"extends runs in a cycle, or through more than {MAX_ANCESTORS} files"
            raise base.error(message, "end the chain with a file that extends nothing")
        layers.append(read_yaml(base.as_path(), problems))
        check_format(layers[-1])
    merged = layers[-1]
    for layer in reversed(layers[:-1]):
        merged = _merge_keys(merged, layer, "")
    return merged, [layer.document for layer in layers]


def _merge_keys(base: Mapping, variant: Mapping, path: str) -> Mapping:
    merged = Mapping(base).at(variant)
    for key, node in variant.items():
        merged[key] = _merge(base[key], node, join(path, key)) if key in base else node
    return merged


def _merge(base: Node, variant: Node, path: str) -> Node:
    if is_null(base) or is_null(variant):
        return variant
    if _is_listed(base, path) and _is_listed(variant, path):
        keys = built_in().kinds.get(path, ())
        return (
            _merge_lists(read_records(base, path, keys), read_records(variant, path, keys), path)
            or variant
        )
    if isinstance(base, Mapping) and isinstance(variant, Mapping):
        return _merge_keys(base, variant, path)
    return variant


def _is_listed(node: Node, path: str) -> bool:
    if isinstance(node, Sequence):
        return all(isinstance(entry, Mapping) for entry in node)
    return is_table(node) and not path.endswith(".file")


def _merge_lists(base: Sequence, variant: Sequence, path: str) -> Sequence | None:
    """None where the variant's list replaces the base's: it is empty, or not all named."""
    entries = [entry for entry in variant if isinstance(entry, Mapping) and entry.text("name")]
    if not entries or len(entries) < len(variant):
        return None
    rows = {entry.text("name"): row for row, entry in enumerate(base) if isinstance(entry, Mapping)}
    merged: list[Node | None] = list(base)
    for entry in entries:
        name = entry.text("name")
        row = rows.pop(name, None)  # a name given twice is appended, and refused as a duplicate
        if _asks_removal(entry):
            if row is None:
                raise entry.error(f"{path} has no {quoted(name)} to remove", suggest(name, rows))
            merged[row] = None
        elif row is not None and isinstance(earlier := base[row], Mapping):
            merged[row] = _merge_keys(earlier, entry, path)
        else:
            merged.append(entry)
    return Sequence(entry for entry in merged if entry is not None).at(variant)


def _asks_removal(entry: Mapping) -> bool:
    node = entry.pop("remove", None)
    try:
        return node is not None and not is_null(node) and flag("").read(node)
    except ValueError:
        raise entry.error("remove is true or false", "write `remove: true`") from None
