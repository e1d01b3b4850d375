"""GZ curves and KN tables beside navaltoolbox, in CPU time, with the hull already loaded."""

import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from hulls import dtmb5415, write_wigley
from timing import best_times, show

import rulekit
from rulekit.analysis.stability import cross_levers

HEELS = [float(heel) for heel in range(0, 91, 5)]


def compare(folder: Path) -> None:
    print("GZ and KN on DTMB 5415")
    if path := dtmb5415():
        _on_hull(path, 8635e3, 71.67, 7.555, target=100)
    print("GZ and KN on a Wigley hull of 100,000 triangles")
    _on_hull(write_wigley(folder / "wigley.stl", 100_000), 2847e3, 50, 4.5, target=30)


def _on_hull(path: Path, mass: float, lcg: float, vcg: float, target: int) -> None:
    import navaltoolbox

    hull = rulekit.load_hull(path, unit="m")
    peer = navaltoolbox.StabilityCalculator(
        navaltoolbox.Vessel(navaltoolbox.Hull(str(path))), 1025.0
    )
    loading = {"mass": f"{mass} kg", "lcg": f"{lcg} m", "vcg": f"{vcg} m"}
    _race(
        "19-point GZ curve",
        lambda: rulekit.gz_curve(hull, **loading).lever.magnitude,
        lambda: peer.gz_curve(mass, (lcg, 0, vcg), HEELS).values(),
        target,
    )
    masses = np.linspace(0.6, 1.2, 10) * mass
    _race(
        "10 by 19 KN table",
        lambda: cross_levers(hull.solid, masses, np.full(10, lcg), np.radians(HEELS), 1025.0),
        lambda: [each.values() for each in peer.kn_curve(masses.tolist(), HEELS, lcg=lcg)],
        target,
    )


def _race(what: str, ours: Callable[[], object], peer: Callable[[], object], target: int) -> None:
    levers = []
    (theirs,) = best_times(2, lambda: levers.append(peer()), clock=time.process_time)
    (mine,) = best_times(10, ours, clock=time.process_time)
    # The peer is itself centimetres out at large heels, so only the typical lever is compared.
    if np.median(np.abs(np.asarray(ours()) - levers[0])) > 0.02:
        raise SystemExit(f"the two do not give the same {what}")
    show(f"{what}: rulekit, navaltoolbox", f"{mine * 1e3:.1f} ms, {theirs:.2f} s")
    ratio = theirs / mine
    show("navaltoolbox / rulekit", f"{ratio:.0f}", f"at least {target}", ratio >= target)
