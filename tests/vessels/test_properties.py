"""What must hold for any vessel, tried on variations of the trawler."""

import copy
import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from support import TRAWLER

import rulekit
from rulekit.facts.derived import DERIVATIONS

# Only the structure, with its one tank written in, so that the file stands alone.
TRAWLER_DATA = yaml.safe_load(TRAWLER.read_text("utf-8").partition("\nhull:")[0])
TRAWLER_DATA["tanks"] = yaml.safe_load(
    "- {name: double bottom fuel, y: 1.85 m, top: 0.8 m, overflow_top: 5.2 m, top_breadth: 3.7 m}"
)
POUND_FORCE = 0.45359237 * 9.80665
IMPERIAL = {
    "m": ("ft", 0.3048),
    "mm": ("in", 25.4),
    "m2": ("ft2", 0.3048**2),
    "m3": ("ft3", 0.3048**3),
    "cm2": ("in2", 2.54**2),
    "cm3": ("in3", 2.54**3),
    "cm4": ("in4", 2.54**4),
    "t": ("LT", 1.0160469088),
    "kN": ("lbf", POUND_FORCE / 1000),
    "kW": ("hp", 0.55 * 0.3048 * POUND_FORCE),
    "N/mm2": ("psi", POUND_FORCE / 25.4**2),
}
QUANTITY = re.compile(r"(-?[0-9.]+) (\S+)")


@pytest.fixture(scope="module")
def ruleset():
    return rulekit.load_ruleset("gl-fishing")


def paths(node, path=()):
    """The path of every key's value, groups and lists too."""
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(key, str):
            yield (*path, key)
        if isinstance(value, dict | list):
            yield from paths(value, (*path, key))


def holder(data, path):
    for key in path[:-1]:
        data = data[key]
    return data


def quantities(data):
    return [p for p in paths(data) if QUANTITY.fullmatch(str(holder(data, p)[p[-1]]))]


SIZES = [p for p in quantities(TRAWLER_DATA) if p[-1] not in ("aft", "fore", "yield_strength")]
# Halves and doubles land many values exactly on a limit, where rounding would show.
changes = st.lists(
    st.tuples(st.sampled_from(SIZES), st.sampled_from([0.5, 0.75, 0.9, 1.25, 2])), max_size=40
)


def varied(changes):
    data = copy.deepcopy(TRAWLER_DATA)
    for path, factor in dict(changes).items():
        number, unit = holder(data, path)[path[-1]].split()
        holder(data, path)[path[-1]] = f"{float(number) * factor:.12g} {unit}"
    return data


def judged(desk, ruleset, data):
    path = desk.write(
        "vessel.yaml", yaml.dump(data, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper))
    )
    report = rulekit.check(rulekit.load_vessel(path), ruleset)
    return report.verdict, {(r.rule, r.subject): r.status for r in report.results if not r.advisory}


@settings(max_examples=12)
@given(changes)
def test_metric_and_imperial_get_the_same_verdicts(desk, ruleset, changes):
    metric = varied(changes)
    imperial = copy.deepcopy(metric)
    for path in quantities(imperial):
        number, unit = holder(imperial, path)[path[-1]].split()
        unit, size = IMPERIAL.get(unit, (unit, 1))
        holder(imperial, path)[path[-1]] = f"{float(number) / size!r} {unit}"
    assert imperial != metric
    assert judged(desk, ruleset, imperial) == judged(desk, ruleset, metric)


def is_essential(ruleset, path):
    """It has no default and cannot be derived, and nothing else in the file needs it."""
    lists = [index for index, key in enumerate(path) if isinstance(key, int)]
    start = lists[-1] + 1 if lists else 0
    kind = ".".join(key for key in path[:start] if isinstance(key, str))
    name = ".".join(path[start:])
    field = ruleset.newest.schema.kinds[kind].get(name)
    is_structural = name in ("name", "aft", "fore") or path[0] == "assumed"
    return not (is_structural or (kind, name) in DERIVATIONS or (field and field.default))


@settings(max_examples=25)
@given(changes, st.data())
def test_removing_an_input_never_turns_a_result_into_a_pass(desk, ruleset, changes, draw):
    data = varied(changes)
    verdict, before = judged(desk, ruleset, data)
    essential = [path for path in paths(data) if is_essential(ruleset, path)]
    for path in sorted(
        draw.draw(st.sets(st.sampled_from(essential), min_size=1, max_size=12)),
        key=len,
        reverse=True,
    ):
        del holder(data, path)[path[-1]]
    try:
        later_verdict, after = judged(desk, ruleset, data)
    except rulekit.InputError:  # something referred to it; a refusal is no pass
        return
    assert {key for key, status in after.items() if status == "pass"} <= {
        key for key, status in before.items() if status == "pass"
    }
    assert later_verdict != "pass" or verdict == "pass"
