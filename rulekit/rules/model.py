"""The keys of a ruleset file. Formulas stay nodes, so that a fault can point at its line."""

from collections.abc import Iterable
from datetime import date
from typing import Annotated, Any, Self, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, model_validator
from pydantic_core import core_schema

from rulekit.files.nodes import Located, Mapping, Scalar, Sequence
from rulekit.problems import Refusal
from rulekit.vessel.fields import Field, choice, flag, text

# From the most trusted to the least.
CONFIDENCES = ("rule-text", "repaired", "second-source", "unconfirmed")
SAFER_SUFFIX = ".safer"


class Kept:
    """Marks a value that stays a node. `shape` is its JSON Schema."""

    def __init__(self, title: str, node: type = Scalar, shape: dict[str, Any] | None = None):
        self.title, self.node, self.shape = title, node, shape

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.is_instance_schema(self.node)


class Shorthand(BeforeValidator):
    """A single value stands for `{key: value}`, and one entry for a list of one."""

    def __init__(self, key: str) -> None:
        def expand(node: Any) -> Any:
            entries = node if isinstance(node, list) else [node]
            return [Mapping({key: e}).at(e) if isinstance(e, Scalar) else e for e in entries]

        super().__init__(expand)


Text = str | None
Written = Scalar | None
Confidence = Annotated[Text, choice("How far it can be trusted", " ".join(CONFIDENCES))]
Title = Annotated[Text, text("A title, in your own words")]
Clause = Annotated[Text, text("The clause of the rule book")]
Note = Annotated[Text, text("A remark that is shown with it")]
Empirical = Annotated[bool | None, flag("Symbols enter as bare numbers in their declared units")]
Formula = Annotated[Written, Kept("A formula")]
When = Annotated[Written, Kept("The condition under which it applies")]
UnitText = Annotated[Written, Kept("Its unit")]
ForEach = Annotated[
    Any, Kept("A list, or names for several lists", Located, {"type": ["string", "object"]})
]
Examples = Annotated[
    Sequence | None,
    Kept("Worked examples", Sequence, {"type": "array", "items": {"$ref": "#/$defs/example"}}),
]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    def _one_of(self, *keys: str) -> None:
        given = [key for key in keys if self.__dict__[key] not in (None, False)]
        if len(given) != 1:
            cause = (
                f"has both `{given[0]}` and `{given[1]}`" if given else "says nothing to work out"
            )
            raise Refusal(cause, "give it exactly one of: " + ", ".join(keys))


class InputSpec(Spec):
    type: Annotated[
        Text,
        choice(
            "What it holds; a number unless it has choices",
            "number integer boolean text string date position reference series curve list",
        ),
    ] = None
    title: Title = None
    clause: Clause = None
    unit: UnitText = None
    along: Annotated[Written, Kept("The unit of a curve's first column")] = None
    min: Annotated[Written, Kept("Its least value")] = None
    max: Annotated[Written, Kept("Its greatest value")] = None
    positive: Annotated[bool | None, flag("It must be above zero")] = None
    choices: list[Annotated[str, text("A value that it may have")]] | None = None
    default: Annotated[Written, Kept("Its value when absent; the trace shows it")] = None
    of: Annotated[Written, Kept("The list that a reference names an entry of")] = None


_ENDS = "out-of-scope hold extend"


class TableSpec(Spec):
    title: Title = None
    clause: Clause = None
    confidence: Confidence = None
    note: Note = None
    columns: Annotated[Sequence | None, Kept("Headings", Sequence, {"type": "array"})] = None
    rows: Annotated[Sequence | None, Kept("Rows", Sequence, {"type": "array"})] = None
    file: Annotated[Written, Kept("A CSV or xlsx file, in place of columns and rows")] = None
    keys: Annotated[float | None, Field("integer", "How many columns find a row", minimum=1)] = None
    across: Annotated[Written, Kept("The second axis of a two-way table, with its unit")] = None
    unit: Annotated[Written, Kept("The unit of a two-way table's cells")] = None
    bands: Annotated[Text, choice("Which edge of a band the first column is", "up-to from")] = None
    totals: Annotated[
        Sequence | None, Kept("Each column's sum in the source", Sequence, {"type": "array"})
    ] = None
    outside: Annotated[Text, choice("What holds beyond both ends", _ENDS)] = None
    below: Annotated[Text, choice("What holds before the first row", _ENDS)] = None
    above: Annotated[Text, choice("What holds after the last row", _ENDS)] = None

    @model_validator(mode="after")
    def _has_content(self) -> Self:
        self._one_of("columns", "file")
        return self


class CaseSpec(Spec):
    when: When = None
    formula: Formula = None
    out_of_scope: Annotated[Text, text("Why the rule gives no value here")] = None
    empirical: Empirical = None
    title: Title = None
    clause: Clause = None
    confidence: Confidence = None

    @model_validator(mode="after")
    def _has_value(self) -> Self:
        self._one_of("formula", "out_of_scope")
        return self


class DoubtSpec(Spec):
    says: Annotated[str, text("What is doubted, and why")]
    formula: Annotated[Written, Kept("The safer reading")] = None
    cases: list[CaseSpec] | None = None
    empirical: Empirical = None

    @model_validator(mode="after")
    def _has_value(self) -> Self:
        self._one_of("formula", "cases")
        return self


class ScopeSpec(Spec):
    require: Annotated[Scalar, Kept("What must hold for the rules to be valid")]
    says: Annotated[Text, text("The range of validity, in words")] = None
    clause: Clause = None


Scope = Annotated[list[ScopeSpec] | None, Shorthand("require")]


class SymbolSpec(Spec):
    title: Title = None
    clause: Clause = None
    confidence: Confidence = None
    note: Note = None
    unit: UnitText = None
    read: Annotated[Written, Kept("The field that it is")] = None
    stated: Annotated[Written, Kept("A field that, if stated, replaces the formula")] = None
    fallback: Annotated[bool | None, flag("The formula only stands in for the stated field")] = None
    formula: Formula = None
    cases: list[CaseSpec] | None = None
    empirical: Empirical = None
    scope: Scope = None
    doubt: DoubtSpec | None = None
    examples: Examples = None

    @model_validator(mode="after")
    def _has_value(self) -> Self:
        self._one_of("read", "formula", "cases")
        return self


class LimitSpec(Spec):
    require: Annotated[Scalar, Kept("What is fitted, a relation, and what is required")]
    when: When = None
    title: Title = None


class DescribeSpec(Spec):
    what: Annotated[str, text("The kind of member that every such vessel has")]
    matching: Annotated[Written, Kept("What makes a member one of that kind")] = None
    when: When = None


class RuleSpec(Spec):
    id: Annotated[Scalar, Kept("Its name, which stays the same across editions")]
    clause: Clause = None
    title: Title = None
    confidence: Confidence = None
    note: Note = None
    topic: Annotated[Text, text("What it sizes, to set it beside other rulesets' rules")] = None
    for_each: ForEach = None
    when: When = None
    must_describe: Annotated[list[DescribeSpec] | None, Shorthand("what")] = None
    scope: Scope = None
    symbols: dict[str, SymbolSpec] | None = None
    require: Annotated[list[LimitSpec] | None, Shorthand("require")] = None
    tolerance: Annotated[Written, Kept("The shortfall that still passes: 0.5 mm, or 2 %")] = None
    advisory: Annotated[bool | None, flag("It warns, and never fails a vessel")] = None
    survey: Annotated[bool | None, flag("A person must confirm it")] = None
    out_of_scope: Annotated[Text, text("Why it cannot be judged where it applies")] = None
    examples: Examples = None

    @model_validator(mode="after")
    def _has_content(self) -> Self:
        self._one_of("require", "survey", "out_of_scope")
        if not self.id.text.strip() or self.id.text.endswith(SAFER_SUFFIX):
            raise Refusal(f"cannot have a blank id, or one ending in {SAFER_SUFFIX}", "rename it")
        if self.require == []:
            raise Refusal("requires nothing", "give `require` a comparison")
        return self


class DrawSpec(Spec):
    kind: Annotated[str, choice("What the value is", "area lever angle mark moment shear")]
    side: Annotated[
        Text, choice("The sign that a limit is for, unless both", "positive negative")
    ] = None
    label: Annotated[Text, text("Its name in the plot")] = None
    start: Annotated[Written, Kept("Where an area starts: an angle or a reported symbol")] = None
    end: Annotated[Written, Kept("Where it ends")] = None
    base: Annotated[Written, Kept("The reported lever that it is measured from")] = None
    column: Annotated[
        float | None, Field("integer", "A mark's place; 0 is the ring", minimum=-2, maximum=2)
    ] = None


class ReportSpec(Spec):
    symbol: Annotated[Scalar, Kept("The symbol to report")]
    for_each: ForEach = None
    when: When = None
    draw: Annotated[list[DrawSpec] | None, Shorthand("kind")] = None


class ExampleSpec(Spec):
    title: Title = None
    source: Annotated[Text, text("Where the expected figures come from")] = None
    for_each: ForEach = None
    given: Annotated[Mapping | None, Kept("Symbols and fields", Mapping, {"type": "object"})] = None
    expect: Annotated[Mapping | None, Kept("Symbols' values", Mapping, {"type": "object"})] = None
    status: Annotated[
        Text,
        choice("The result", "pass fail not-applicable missing-data out-of-scope error survey"),
    ] = None
    safer: Annotated[bool | None, flag("Take the safer reading of every doubt")] = None
    tolerance: Annotated[float | None, Field("number", "0.1 % unless stated", "%", minimum=0)] = (
        None
    )

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if not self.expect and not self.status:
            raise Refusal("expects nothing", "give it `expect` or `status`")
        return self


class Content(Spec):
    format: Annotated[Written, Kept("The version of this file format")] = None
    scope: Scope = None
    inputs: dict[str, InputSpec] | None = None
    tables: dict[str, TableSpec] | None = None
    symbols: dict[str, SymbolSpec] | None = None
    rules: list[RuleSpec] | None = None
    report: Annotated[list[ReportSpec] | None, Shorthand("symbol")] = None


class ChapterSpec(Content):
    chapter: Annotated[Text, text("The chapter's title")] = None


class BorrowSpec(Spec):
    ruleset: Annotated[Scalar, Kept("The id, id@edition or path that lends them")]
    symbols: list[Annotated[Scalar, Kept("A top-level symbol of that ruleset")]]
    renamed: dict[str, Annotated[Scalar, Kept("The name that it has here")]] | None = None


class Header(Spec):
    model_config = ConfigDict(extra="ignore")

    id: Annotated[str, text("The name that --ruleset takes")]
    edition: Annotated[str, text("The edition, as in id@edition")]
    title: Title = None
    source: Annotated[Text, text("What it was encoded from")] = None
    notice: Annotated[Text, text("A caution that every report repeats")] = None
    extends: Annotated[Written, Kept("An id, id@edition or path that it builds on")] = None
    borrows: list[BorrowSpec] | None = None
    dated_by: Annotated[Text, choice("The date that picks it", "keel_laid contract_date")] = None
    in_force_from: Annotated[date | None, Field("date", "Its first day")] = None
    in_force_until: Annotated[date | None, Field("date", "Its last day")] = None
    confidence: Confidence = None
    not_covered: list[Annotated[str, text("Something that it does not check")]] | None = None


class RulesetSpec(Header, Content):
    model_config = ConfigDict(extra="forbid")


def keys_at(model: type[BaseModel], location: Iterable[str | int]) -> list[str]:
    """The keys that may stand at a location."""
    is_entry_name = False
    for step in location:
        if is_entry_name or step not in model.model_fields:
            is_entry_name = False
            continue
        annotation = model.model_fields[str(step)].annotation
        is_entry_name = str(annotation).startswith("dict")
        model = _spec_in(annotation) or model
    return list(model.model_fields)


def _spec_in(annotation: Any) -> type[Spec] | None:
    if arguments := get_args(annotation):
        return next(filter(None, map(_spec_in, arguments)), None)
    return annotation if isinstance(annotation, type) and issubclass(annotation, Spec) else None
