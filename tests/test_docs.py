"""Runs the commands that the docs show, on the files that they show, and compares the output."""

import re
import shlex
import shutil

import pytest
from support import ROOT

import rulekit
from rulekit.formula.functions import FUNCTIONS
from rulekit.vessel.schema import built_in

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def has_examples(page):
    return any(language in ("console", "python") for language, _ in blocks(page))


@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=lambda page: page.name)
def test_examples_give_the_output_shown(page, desk, command, monkeypatch):
    shutil.copytree(ROOT / "vessels", desk.folder / "vessels")
    monkeypatch.chdir(desk.folder)
    for language, text in blocks(page):
        if named := re.match(r"# (\S+\.(?:yaml|csv))(, continued)?\n", text):
            with (desk.folder / named[1]).open("a" if named[2] else "w", encoding="utf-8") as file:
                file.write(text[named.end() :] if named[2] else text)
        elif language == "python":
            exec(text, {})
        elif language == "console":
            for line, shown in re.findall(
                r"^\$ rulekit (.*)\n((?:[^$\n].*\n|\n)*)", text, re.MULTILINE
            ):
                ran = command(*shlex.split(line))
                pattern = re.escape(shown).replace(re.escape("...\n"), "(?:.*\n)*")
                output = ran.err + ran.out if ran.status == 2 else ran.out
                assert re.fullmatch(pattern, output), output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("language.md", FUNCTIONS),
        ("python.md", rulekit.__all__),
        (
            "vessel-file.md",
            {path.rpartition(".")[2] for kind in built_in().kinds.values() for path in kind},
        ),
    ],
)
def test_the_reference_leaves_nothing_out(page, names):
    words = set(
        re.findall(
            r"\w+",
            " ".join(
                re.findall(
                    r"`([^`]+)`", (ROOT / "docs" / page).read_text("utf-8").replace("```", "`")
                )
            ),
        )
    )
    assert set(names) - words == set()


def test_the_catalogue_is_current(command):
    written = (ROOT / "docs/catalogue.md").read_text("utf-8")
    remedy = "run: rulekit rules list -o docs/catalogue.md"
    assert command("rules", "list", "--format", "markdown").out == written, remedy
