"""The engine beside numpy and zen-engine, its start-up, and its growth with members."""

import compileall
import sys
from pathlib import Path

from members import RULES, random_plates, write_vessel
from peers import prepare_zen, with_numpy
from timing import MARU1, RULEKIT, best_times, run_process, show

import rulekit

MEMBERS = 100_000
ZEN_MEMBERS = 2_000


def engine(folder: Path) -> None:
    print(f"Ten rules on {MEMBERS:,} members, already loaded")
    plates = random_plates(MEMBERS)
    vessel, ruleset = rulekit.load_vessel(write_vessel(folder, plates)), rulekit.load_ruleset(RULES)
    few = {name: column[:ZEN_MEMBERS] for name, column in plates.items()}
    with_zen, counts = prepare_zen(few), rulekit.check(vessel, ruleset).counts
    if (counts["pass"], counts["fail"]) != with_numpy(plates) or with_zen() != with_numpy(few):
        sys.exit("the three do not give the same verdicts")
    ours, plain = best_times(50, lambda: rulekit.check(vessel, ruleset), lambda: with_numpy(plates))
    zen = best_times(3, with_zen)[0] * MEMBERS / ZEN_MEMBERS
    show(
        "rulekit, numpy, zen-engine (scaled)",
        f"{ours * 1e3:.1f} ms, {plain * 1e3:.1f} ms, {zen:.1f} s",
    )
    show("rulekit / numpy", f"{ours / plain:.2f}", "at most 3", ours <= 3 * plain)
    show("zen-engine / rulekit", f"{zen / ours:,.0f}", "at least 500", zen >= 500 * ours)


def start_up() -> None:
    print("The whole maru1 command")
    compileall.compile_dir(Path(rulekit.__file__).parent, quiet=1)  # as an installer does
    check = [*RULEKIT, "check", str(MARU1), "--ruleset", "gl-fishing"]
    imports = [sys.executable, "-c", "import numpy, pint, pydantic, yaml"]
    ours, floor = best_times(15, lambda: run_process(check, 1), lambda: run_process(imports, 0))
    show("rulekit check, the four imports", f"{ours:.3f} s, {floor:.3f} s")
    show("ratio", f"{ours / floor:.2f}", "at most 2", ours <= 2 * floor)


def page(folder: Path) -> None:
    print("The HTML report")
    path, many = folder / "report.html", write_vessel(folder, random_plates(5000))
    for what, vessel, rules, most in (
        ("maru1", MARU1, "gl-fishing", 1.5),
        ("5,000 members under ten rules", many, RULES, 10),
    ):
        seconds, _ = run_process(
            [*RULEKIT, "check", str(vessel), "-r", str(rules), "-o", str(path)], 1
        )
        size = path.stat().st_size / 1e6
        show(what, f"{size:.2f} MB, {seconds:.1f} s", f"under {most} MB", size < most)


def growth(folder: Path) -> None:
    for inline in (False, True):
        print(f"The whole command with ten rules, members in {'YAML' if inline else 'CSV'}")
        figures = []
        for count in (MEMBERS // 10, MEMBERS):
            vessel = write_vessel(folder, random_plates(count), inline)
            runs = [
                run_process([*RULEKIT, "check", str(vessel), "-r", str(RULES)], 1) for _ in range(2)
            ]
            figures.append(min(runs))
            show(f"{count:,} members", "{:.2f} s, {:.0f} MB".format(*figures[-1]))
        (small_time, small_memory), (big_time, big_memory) = figures
        ratios = big_time / small_time, big_memory / small_memory
        is_met = max(ratios) <= 12 and big_memory < 1000
        show(
            "ten times the members: time, memory",
            "x {:.1f}, x {:.1f}".format(*ratios),
            "linear, under 1 GB",
            is_met,
        )
