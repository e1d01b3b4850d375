import pytest
from support import only

import rulekit
from rulekit.files import document

BREADTH = "rules:\n  - id: b\n    require: particulars.breadth >= 8 [m]"


def test_scalars_are_typed_by_the_schema(desk):
    report = desk.check(
        "rules:\n  - {id: no, clause: 6.10, title: 1:20, for_each: plates, require: item.x > 0}",
        "plates: [{name: 010, x: 1 m}]",
    )
    result = report.results[0]
    assert (result.rule, result.clause, result.title, result.subject) == (
        "no",
        "6.10",
        "1:20",
        "010",
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(desk, encoding, newline):
    text = "name: Ñandú\nparticulars:\n  breadth: 8½ m\n".replace("\n", newline)
    (path := desk.folder / "v.yaml").write_bytes(text.encode(encoding))
    report = rulekit.check(rulekit.load_vessel(path), rulekit.load_ruleset(desk.ruleset(BREADTH)))
    assert report.vessel.name == "Ñandú"
    assert only(report, "b").actual.m_as("m") == 8.5
    assert only(report, "b").trace[0].source == "v.yaml:3"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("type: cargo\ntype: fishing", 3, "duplicate key"),
        ("plates: [{name: a, thickness: 7,5 mm}]", 2, 'splits "7,5 mm" at the comma'),
        ("plates:\n  - name: frame #12", 3, "loses its number"),
        ("plates: [{name: frame #12\n  }]", 2, "loses its number"),
        ("plates: [{name: a}\ntype: cargo", 3, "close each"),
        ("particulars:\n\tbreadth: 8 m", 3, "tabs"),
        ("name: !!python/object/apply:os.getcwd []", 2, "tag"),
        ("name: a\n---\nname: b", 4, "second YAML document"),
        ("name: &a [*a]", 2, "alias"),
        ("name: a\x01", 2, "control characters"),
        ("name: " + "[" * 100_000, 2, "nesting"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_traps_are_refused_at_their_line(desk, text, line, cause):
    error = desk.vessel_error(text)
    assert len(error.problems) == 1
    assert error.problems[0].line == line
    assert cause in str(error)


def test_a_formula_split_by_flow_style_is_named(desk):
    error = desk.ruleset_error("symbols:\n  a: {formula: max(1, 2)}")
    assert [problem.message for problem in error.problems] == [
        'inside { } YAML splits "max(1, 2)" at the comma'
    ]


def test_an_ordinary_comment_is_no_trap(desk):
    vessel = rulekit.load_vessel(desk.vessel("name: Anna # 2nd\nparticulars:\n  breadth: 8 m #2"))
    assert vessel.name == "Anna"


def test_an_alias_bomb_is_refused(desk):
    levels = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 9)}]" for n in range(1, 12)]
    assert "aliases expand" in str(desk.vessel_error("\n".join(["l0: &l0 x", *levels])))


def test_merge_keys_share_fields(desk):
    report = desk.check(
        "rules: [{id: t, for_each: plates, require: item.thickness > item.corrosion_addition}]",
        """
        plates:
          - &usual {name: a, thickness: 8 mm, corrosion_addition: 1 mm}
          - {<<: *usual, name: b, thickness: 9 mm}
        """,
    )
    assert [(r.actual.m, r.required.m) for r in report.results] == [(8, 1), (9, 1)]


def test_a_file_past_the_size_limit_is_refused_unread(desk):
    with (path := desk.folder / "big.yaml").open("wb") as file:
        file.truncate(document.MAX_FILE_BYTES + 1)
    with pytest.raises(rulekit.InputError, match="size limit of 32 MB"):
        rulekit.load_vessel(path)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"- a", "not keys"),
        (b"\x89PNG\0\0\x81", "not text"),
        (b"format: 2", "newer"),
        ("name: Волга".encode("cp1251"), "save it as UTF-8"),
        ("name: Ñandú".encode() + b"\xe9", "save it as UTF-8"),
    ],
)
def test_what_is_no_vessel_file(desk, content, cause):
    (path := desk.folder / "v.yaml").write_bytes(content)
    with pytest.raises(rulekit.InputError, match=cause):
        rulekit.load_vessel(path)
