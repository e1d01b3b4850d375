"""The HTML report in a real browser. Without Chromium on the path these skip, except in CI."""

import os
import shutil

import pytest
from support import MARU1

from rulekit.cli import run

NAMES = ["<script>alert(1)</script>", "=1+1", '#read("x")', "[bold]", "Ñandú 東", "a/b </template>"]
PLATING = """
symbols:
  p: {formula: "-2 [kN/m^2]", unit: kN/m^2}
  t_min:
    unit: mm
    formula: sqrt(p^2 / (1 [kN/m^2] * 1 [kN/m^2])) * item.spacing / 100
rules:
  - {id: plating, title: <b>Plating</b>, for_each: plates, require: item.thickness >= t_min}
"""


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    if not (path := next(filter(None, map(shutil.which, names)), None)):
        assert not os.environ.get("RULEKIT_NEEDS_BROWSER"), "there is no Chromium on the path"
        pytest.skip("there is no Chromium on the path")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def visit(browser):
    context, faults = browser.new_context(viewport={"width": 1400, "height": 900}), []
    context.set_default_timeout(20_000)

    def open_page(path, address=""):
        page = context.new_page()
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on("dialog", faults.append)
        page.on(
            "request",
            lambda request: (
                request.url.startswith(("data:", path.as_uri())) or faults.append(request.url)
            ),
        )
        page.goto(path.as_uri() + address)
        if page.locator("#data").count():
            page.locator("body[data-ready]").wait_for()
        return page

    yield open_page
    context.close()
    assert faults == []


@pytest.fixture(scope="module")
def maru1(tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "maru1.html"
    assert run(["check", str(MARU1), "-r", "gl-fishing", "-o", str(path)]) == 1
    return path


def page_of(desk, command, plates):
    (desk.folder / "plates.csv").write_text(
        "name,spacing [mm],thickness [mm]\n"
        + "".join(
            '"{}",{},{}\n'.format(name.replace('"', '""'), *sizes) for name, *sizes in plates
        ),
        "utf-8",
    )
    vessel = desk.vessel(f"name: '{NAMES[0]}'\nplates: plates.csv")
    command("check", vessel, "-r", desk.ruleset(PLATING), "-o", desk.folder / "report.html")
    return desk.folder / "report.html"


def test_it_is_small(maru1):
    assert maru1.stat().st_size < 1_500_000


def test_from_a_failure_to_its_line_of_input(visit, maru1):
    page = visit(maru1)
    assert page.inner_text("#verdict") == "FAIL"
    page.click('#filters [data-status="fail"]')
    assert page.inner_text("#shown") == "9 results."
    cards = page.locator("#result-list .card")
    assert cards.locator("summary .badge").all_inner_texts() == ["Fail", "Fail"]
    card = cards.filter(has_text="9 B.3.1")
    card.locator("summary").click()
    card.locator('[role="link"]', has_text="min").first.click()
    formula = card.locator(".followed")
    assert "1·0.8·0.5·22·48.56" in formula.text_content() and "77.7" in formula.text_content()
    formula.locator('[role="link"]', has_text="a").click()
    number, line = page.locator("#source mark").evaluate(
        "mark => [...mark.childNodes].map(node => node.textContent)"
    )
    assert "bottom longitudinal 1" in line
    assert line == MARU1.read_text("utf-8").split("\n")[int(number) - 1]


def test_searching_and_sorting(visit, maru1):
    page = visit(maru1)
    page.fill('[name="member"]', "side girder")
    page.select_option('[name="order"]', "utilisation")
    shares = page.locator("#result-list .share").all_inner_texts()
    numbers = [int(share.removesuffix(" %")) for share in shares if share]
    assert numbers[0] == 179 and numbers == sorted(numbers, reverse=True)
    page.fill('[name="search"]', "A.2.3.2 face")
    assert page.inner_text("#shown") == "1 result."


def test_a_permanent_link_opens_its_member_on_a_phone_too(visit, maru1):
    page = visit(maru1, "#result/gl-fishing/longitudinal-modulus/bottom%20longitudinal%207")
    page.set_viewport_size({"width": 400, "height": 800})
    assert page.inner_text(".card[open] h4") == "Working for bottom longitudinal 7"
    assert page.evaluate("document.documentElement.scrollWidth") <= 400


def test_names_stay_text(visit, desk, command):
    path = page_of(desk, command, [(name, 500, 8) for name in NAMES])
    assert NAMES[0] not in path.read_text("utf-8")
    page = visit(path)
    assert page.inner_text("h1") == NAMES[0]
    page.click("#result-list summary")
    assert "<b>Plating</b>" in page.inner_text("#result-list summary")
    assert page.locator(".members a").all_inner_texts() == NAMES
    address = page.locator(".members a").last.get_attribute("href")
    assert visit(path, address).inner_text(".card[open] h4") == f"Working for {NAMES[-1]}"


def test_a_root_covers_its_fraction_and_a_negative_base_has_brackets(visit, desk, command):
    page = visit(page_of(desk, command, [("plate", 500, 8)]), "#result/house/plating/plate")
    page.evaluate("document.fonts.ready")
    assert page.evaluate("document.fonts.check('1em rulekit-math')")
    root = page.locator(".working msqrt").last
    assert root.text_content().startswith("(−2kN/m²)2")
    assert root.bounding_box()["height"] > root.locator("mfrac").bounding_box()["height"]


def test_every_one_of_many_members_has_its_working(visit, desk, command):
    plates = [(f"plate {n}", 300 + n / 10, 8) for n in range(5000)]
    path = page_of(desk, command, plates)
    assert path.stat().st_size < 10_000_000
    page = visit(path)
    page.click('#filters [data-status="fail"]')
    assert page.inner_text("#shown") == "3,999 results."  # 8 mm serves up to 400 mm
    page.fill('[name="member"]', "plate 2345")
    page.click("#result-list summary")
    page.click(".working .origin a >> nth=-1")
    assert page.inner_text("#source mark").endswith('"plate 2345",534.5,8')


def test_the_rule_book_typesets_every_rule(visit, desk, command):
    path = desk.folder / "book.html"
    listed = command("rules", "show", "gl-fishing", "--format", "json").json["rules"]
    assert command("rules", "show", "gl-fishing", "-o", path).status == 0
    page = visit(path)
    assert page.locator('[id^="rule-"]').count() == len(listed)
    assert page.locator("#symbol-t_bottom msqrt").text_content() == "pB·k"


def test_a_calculation_sheet_has_values_and_no_verdict(visit, desk, command):
    path, vessel = desk.folder / "sheet.html", MARU1.parent.parent / "catalina/vessel.yaml"
    command("calc", vessel, "-r", "imo-tonnage", "-o", path)
    page = visit(path, "#value/imo-tonnage/net_tonnage/")
    assert page.locator("#verdict").count() == 0
    assert page.inner_text(".card[open] .figures") == "8540"
