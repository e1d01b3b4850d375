"""Savitsky's long form beside the openplaning package: python benchmarks/planing.py"""

import math
import random
import warnings

from openplaning import PlaningBoat

from rulekit.analysis.hydrostatics import GRAVITY
from rulekit.analysis.planing import Boat, long_form
from rulekit.problems import Refusal

KNOT, DENSITY, VISCOSITY = 1852 / 3600, 1025.0, 1.19e-6
# Mass kg, beam m, deadrise deg, LCG, VCG, thrust height m, speed kn.
# All but planing15 are invented.
BOATS = {
    "Runabout": (1200, 1.8, 16, 2.1, 0.5, -0.1, 32),
    "Sport cruiser": (4500, 2.6, 20, 3.4, 0.8, -0.2, 38),
    "planing15, no step": (12766.79, 4, 8, 6.414, 1.127, -0.15, 30),
    "Patrol boat": (27000, 4.3, 10, 8.8, 1.2, 0.3, 40),
    "Fast yacht": (60000, 5.6, 14, 9.5, 1.9, 0.0, 42),
}


def compare(mass, beam, deadrise, lcg, vcg, thrust, knots):
    """Trim, lambda and resistance of a smooth hull: rulekit's, then the peer's."""
    speed = knots * KNOT
    boat = Boat(mass, beam, math.radians(deadrise), lcg, 0.0, DENSITY, VISCOSITY, vcg, thrust)
    own = long_form(boat, speed)
    water = {"rho": DENSITY, "nu": VISCOSITY, "g": GRAVITY}
    shape = {"beam": beam, "lcg": lcg, "vcg": vcg, "r_g": beam, "beta": deadrise}
    drive = {"epsilon": 0, "vT": thrust, "lT": 0}
    peer = PlaningBoat(speed, boat.weight, **shape, **drive, **water, ahr=0, wetted_lengths_type=2)
    with warnings.catch_warnings(record=True):  # it sets its own filter
        peer.get_steady_trim()
        peer.get_forces()
    theirs = peer.tau, peer.lambda_W, abs(peer.thrust_force[0])
    return own, (math.degrees(own.trim), own.surface.ratio, own.resistance), theirs


def random_boats(count):
    draw = random.Random(1).uniform
    for _ in range(count):
        beam = draw(1.5, 6)
        mass, speed = draw(0.12, 0.4) * DENSITY * beam**3, draw(2, 5) * (GRAVITY * beam) ** 0.5
        lcg, vcg, thrust = draw(1.1, 2) * beam, draw(0.2, 0.35) * beam, draw(-0.08, 0.05) * beam
        yield mass, beam, draw(8, 24), lcg, vcg, thrust, speed / KNOT


def main():
    print("| Boat | Speed, kn | Trim, deg | Lambda | Resistance, N |\n|---|---|---|---|---|")
    for name, inputs in BOATS.items():
        _, ours, theirs = compare(*inputs)
        cells = [
            f"{a:.{digits}f}; {b:.{digits}f} ({100 * (a / b - 1):+.1f} %)"
            for a, b, digits in zip(ours, theirs, (3, 3, 0), strict=True)
        ]
        print(f"| {name} | {inputs[-1]} | {' | '.join(cells)} |")
    gaps = []
    for inputs in random_boats(300):
        try:
            own, ours, theirs = compare(*inputs)
        except (Refusal, RuntimeError) as error:
            print(f"not compared: {error}")
            continue
        if not own.outside:
            gaps.append(
                (ours[0], [100 * abs(a / b - 1) for a, b in zip(ours, theirs, strict=True)])
            )
    print("\nRandom boats within the limits; the greatest difference in trim, lambda, resistance")
    for low, high in ((2, 4), (4, 6), (6, 15)):
        band = [each for trim, each in gaps if low <= trim < high]
        worst = ", ".join(f"{max(column):.1f} %" for column in zip(*band, strict=True))
        close = sum(max(each) <= 2 for each in band)
        print(f"trim {low} to {high} deg: {worst}; {close} of {len(band)} within 2 %")


if __name__ == "__main__":
    main()
