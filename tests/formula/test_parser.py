import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulekit.formula import tree
from rulekit.formula.parser import parse
from rulekit.formula.printer import show

names = st.sampled_from(["a", "L", "t_min", "item", "σ", "e1"])
paths = st.lists(names, min_size=1, max_size=3).map(lambda parts: tree.Path(tuple(parts)))
leaves = st.one_of(
    paths,
    st.builds(tree.Number, st.floats(0, 1e300), st.sampled_from(["", "m", "kN/m^2", "%"])),
    st.builds(tree.Literal, st.booleans() | st.text("ab' ,[#", max_size=4) | st.just('5"')),
)


def larger(part):
    several = st.lists(part, min_size=1, max_size=3).map(tuple)
    relations = st.sampled_from(["<", "<=", ">", ">=", "==", "!="])
    return st.one_of(
        st.builds(tree.Binary, st.sampled_from(list(tree.PRECEDENCE)), part, part),
        st.builds(tree.Unary, st.sampled_from(["-", "not"]), part),
        st.builds(tree.Comparison, st.tuples(relations), st.tuples(part, part)),
        st.builds(tree.Comparison, st.tuples(relations, relations), st.tuples(part, part, part)),
        st.builds(tree.Among, part, several, st.booleans()),
        st.builds(tree.Call, st.sampled_from(["max", "if", "E"]), several),
        st.builds(tree.Over, st.just("sum"), part, names, paths, st.none() | part),
    )


@settings(max_examples=400)
@given(st.recursive(leaves, larger, max_leaves=12))
def test_a_printed_formula_parses_back_to_the_same_tree(formula):
    assert parse(show(formula)) == formula


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from([*"a1.()[],+-*/^<=\"' ", " in ", " not ", " for ", " if ", "max("]))
)
def test_any_text_parses_or_is_refused(pieces):
    try:
        formula = parse("".join(pieces))
    except tree.FormulaFault as fault:
        assert fault.remedy
    else:
        assert parse(show(formula)) == formula


@pytest.mark.parametrize(
    ("text", "bracketed"),
    [
        ("-a^2", "-(a^2)"),
        ("a^b^c", "a^(b^c)"),
        ("a^-b * c", "(a^(-b)) * c"),
        ("a - b - c", "(a - b) - c"),
        ("a / b * c", "(a / b) * c"),
        ("not a < b and c or d", "((not (a < b)) and c) or d"),
    ],
)
def test_precedence(text, bracketed):
    assert parse(text) == parse(bracketed)


def test_brackets_that_matter_make_another_tree():
    assert parse("a - (b - c)") != parse("a - b - c")


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("a ** 2", "written ^"),
        ("2 mm", "2 [mm]"),
        ("a = b", "=="),
        ("1,5 * a", "decimals"),
        ("(" * 500, "split"),
        ("a+" * 3000, "split"),
    ],
    ids=lambda value: value[:10],
)
def test_a_slip_gets_advice(text, advice):
    with pytest.raises(tree.FormulaFault) as caught:
        parse(text)
    assert advice in caught.value.remedy
