"""A file from a later release is refused as such, whatever else has changed in it."""

import shutil
from pathlib import Path

import pytest

import rulekit
from rulekit.files.validation import FORMAT

CORPUS = Path(__file__).with_name("format-1")
NEWER = f"format: {FORMAT + 1}\nid: [a, b]\nparticulars: [1, 2]\nhulls: 2\n"
SAYS = f"in format {FORMAT + 1}, newer than this rulekit's format {FORMAT}"

WITH_RULES = [
    "check VESSEL -r RULES",
    "check VESSEL VESSEL -r RULES -j 1",
    "calc VESSEL -r RULES",
    "explain VESSEL -r RULES gm",
    "limiting-kg VESSEL -r RULES",
    "stability VESSEL -r RULES --plot gz.svg",
    "size VESSEL -r RULES",
    "sweep VESSEL -r RULES --vary particulars.breadth=1m;2m",
    "validate VESSEL -r RULES",
]
OF_VESSELS = ["hydrostatics", "cross-curves", "tanks", "strength", "planing"]
OF_RULES = [
    *(f"rules {verb} RULES" for verb in ("show", "lint", "test")),
    "new -r RULES",
    "schema vessel -r RULES",
    "verify reports/calc.json -r RULES",
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = shutil.copytree(CORPUS, tmp_path_factory.mktemp("newer") / "corpus")
    for name, text in {
        "newer.yaml": NEWER,
        "variant.yaml": "extends: newer.yaml\n",
        "extending.yaml": "id: a\nedition: '1'\nextends: newer.yaml\n",
        "borrowing.yaml": "id: a\nedition: '1'\nborrows: [{ruleset: newer.yaml, symbols: [p]}]\n",
        "rulesets/yard-book/2000/4-newer.yaml": NEWER,
    }.items():
        (folder / name).write_text(text)
    return folder


@pytest.fixture
def refuses(folder, command, monkeypatch):
    monkeypatch.chdir(folder)

    def run(line, vessel="vessels/barge.yaml", rules="rulesets/upright.yaml"):
        ran = command(*line.replace("VESSEL", vessel).replace("RULES", rules).split())
        assert ran.status == 2 and SAYS in ran.err and "upgrade rulekit" in ran.err, ran

    return run


@pytest.mark.parametrize("line", WITH_RULES + [f"{name} VESSEL" for name in OF_VESSELS])
def test_a_vessel(refuses, line):
    refuses(line, vessel="newer.yaml")


@pytest.mark.parametrize("line", WITH_RULES + OF_RULES)
def test_a_ruleset(refuses, line):
    refuses(line, rules="newer.yaml")


def test_a_file_that_another_names(refuses):
    refuses("check VESSEL -r RULES", vessel="variant.yaml")
    for rules in ("extending.yaml", "borrowing.yaml", "rulesets/yard-book"):
        refuses("check VESSEL -r RULES", rules=rules)


@pytest.mark.parametrize("load", [rulekit.load_vessel, rulekit.load_ruleset])
def test_from_python(folder, load):
    with pytest.raises(rulekit.InputError, match=SAYS):
        load(folder / "newer.yaml")


@pytest.mark.parametrize("stored", ["check", "fleet"])
@pytest.mark.parametrize(
    "line",
    [
        "verify newer.json",
        "diff newer.json reports/check.json",
        "diff reports/check.json newer.json",
    ],
)
def test_a_report(folder, refuses, stored, line):
    text = (folder / f"reports/{stored}.json").read_text("utf-8")
    (folder / "newer.json").write_text(
        text.replace('"format": 1', f'"format": {FORMAT + 1}'), "utf-8"
    )
    refuses(line)


@pytest.mark.parametrize("line", ["validate", "verify", "diff reports/check.json"])
def test_a_report_of_another_shape(folder, refuses, line):
    (folder / "newer.json").write_text(f'{{"format": {FORMAT + 1}, "results": {{}}}}')
    refuses(f"{line} newer.json")


def test_a_damaged_report_is_no_valid_vessel(folder, command):
    text = (folder / "reports/calc.json").read_text("utf-8").rstrip()
    (damaged := folder / "damaged.json").write_text(text.removesuffix("}") + ",}", "utf-8")
    ran = command("validate", damaged)
    assert ran.status == 2 and "not valid JSON" in ran.err
