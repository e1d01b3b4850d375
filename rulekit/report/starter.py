"""A starter vessel, which asks for what its rulesets read."""

import textwrap
from collections.abc import Iterator, Sequence

from rulekit.facts.derived import DERIVATIONS
from rulekit.formula.references import Read, walk
from rulekit.problems import printable
from rulekit.rules.edition import Edition
from rulekit.units.display import show_unit
from rulekit.vessel.fields import Field
from rulekit.vessel.model import MEMBER_LISTS
from rulekit.vessel.schema import Schema, built_in, join, union

_COMMENT_COLUMN = 32
_WIDTH = 100
_BASICS = {
    "": "type service particulars.length_overall particulars.rule_length particulars.breadth"
    " particulars.depth particulars.draught materials plates stiffeners",
    "materials": "kind yield_strength",
    "plates": "zone x z spacing span thickness material",
    "stiffeners": "zone role x z spacing span profile plate material",
}
_OPENING = """\
# A vessel for {rulesets}. Fill in what you know, and run
#
#     rulekit check vessel.yaml {options}
#
# Give each size its unit: 8 mm, 5/16 in, 235 N/mm2. x runs forward from the aft perpendicular,
# z up from the baseline. A blank is unknown, and is reported as missing data, never as a pass.
# Copy a list's entry for each member, or write [] where the vessel has none.
format: 1
name: New vessel
"""


def starter_vessel(editions: Sequence[Edition], names: Sequence[str]) -> str:
    schema = union(edition.schema for edition in editions)
    wanted = {
        (kind, path) for kind, paths in _BASICS.items() for path in paths.split() if not editions
    }
    for edition in editions:
        wanted |= set(_fields_read(edition))
    opening = _OPENING.format(
        rulesets=printable(", ".join(edition.id for edition in editions)) or "rulekit",
        options=printable(" ".join(f"--ruleset {name}" for name in names or ["ID"])),
    )
    return opening + "\n".join(_record(schema, wanted, "", "", 0)) + "\n"


def _fields_read(edition: Edition) -> Iterator[tuple[str, str]]:
    roots = [root for rule in edition.rules for root in rule.roots]
    for node in walk([*roots, *(reported.use for reported in edition.reported)]):
        if isinstance(node, Read):
            yield from _with_needs(node.kind, node.path)
    for variables in [r.variables for r in edition.rules] + [r.variables for r in edition.reported]:
        yield from (("", kind) for _, kind in variables)
    if edition.spec.in_force_from or edition.spec.in_force_until:
        yield "", edition.spec.dated_by or "keel_laid"


def _with_needs(kind: str, path: str) -> Iterator[tuple[str, str]]:
    """A field, and what the first way to derive it needs."""
    if path.startswith("/"):
        kind, path = "", path[1:]
    fields = built_in().kinds.get(kind, {})
    head, _, rest = path.partition(".")
    if head in fields and rest:
        yield from _with_needs(fields[head].of or join(kind, head), rest)
        path = head
    yield kind, path
    if path in fields and fields[path].of:
        yield "", fields[path].of
    for derivation in DERIVATIONS.get((kind, path), [])[:1]:
        for need in derivation.needs:
            yield from _with_needs(kind, need.rstrip("?"))


def _record(
    schema: Schema, wanted: set[tuple[str, str]], kind: str, group: str, indent: int
) -> Iterator[str]:
    fields = schema.kinds[kind]
    keys = sorted(schema.keys(kind, group), key=lambda key: key not in ("zone", "role"))
    occasional: list[str] = []
    for key in keys:
        path = join(group, key)
        if (field := fields.get(path)) is None:
            if inner := list(_record(schema, wanted, kind, path, indent + 2)):
                yield from [""] * (not indent) + [f"{' ' * indent}{key}:", *inner]
        elif (kind, path) not in wanted or path == "name":
            continue
        elif field.type != "list":
            is_derived = (kind, path) in DERIVATIONS
            is_usual = path in built_in().kinds.get(kind, ()) and not is_derived
            if kind in MEMBER_LISTS and not is_usual:
                occasional += _line(f"{' ' * indent}# {key}:", _hint(field, is_derived))
            else:
                yield from _line(f"{' ' * indent}{key}:", _hint(field, is_derived))
        else:
            yield from [""] * (not indent)
            yield from _line(f"{' ' * indent}{key}:", field.title)
            entry = list(_record(schema, wanted, join(kind, path), "", indent + 4))
            if "name" in schema.kinds[join(kind, path)] or not entry:
                entry.insert(0, f"{' ' * indent}    name: {key.replace('_', ' ')} 1")
            entry[0] = f"{' ' * indent}  - {entry[0].lstrip()}"
            is_usual = not kind and path in (*MEMBER_LISTS, "materials")
            yield from (line if is_usual or line[0] == "#" else f"# {line}" for line in entry)
    if occasional:
        yield f"{' ' * indent}# Only some members need these; `rulekit check` says which."
        yield from occasional


def _hint(field: Field, is_derived: bool) -> str:
    forms = {
        "boolean": "true or false",
        "date": "2015-03-01",
        "reference": f"a name from {field.of}",
    }
    form = ", ".join(field.choices) or forms.get(field.type) or show_unit(field.unit)
    notes = [f"{field.title} ({form})" if field.title and form else field.title or form]
    notes += [f"{field.default} if blank"] * (field.default is not None) + [
        "derived if blank"
    ] * is_derived
    return "; ".join(filter(None, notes))


def _line(start: str, comment: str) -> Iterator[str]:
    parts = textwrap.wrap(
        printable(comment), _WIDTH - _COMMENT_COLUMN - 2, break_on_hyphens=False
    ) or [""]
    for position, part in enumerate(parts):
        yield f"{start * (not position):{_COMMENT_COLUMN - 1}} # {part}".rstrip(" #")
