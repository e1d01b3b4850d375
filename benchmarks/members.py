"""A vessel of many random plates, as arrays and as files."""

from pathlib import Path

import numpy as np

LENGTH, DRAUGHT = 41.0, 4.35
ZONES = ("bottom", "side", "deck")
STEELS = {"A": 235.0, "AH32": 315.0, "AH36": 355.0}
RULES = Path(__file__).with_name("ten_rules.yaml")

_UNITS = {
    "x": "m",
    "z": "m",
    "spacing": "m",
    "span": "m",
    "thickness": "mm",
    "corrosion_addition": "mm",
    "width": "mm",
}


def random_plates(count: int) -> dict[str, np.ndarray]:
    random = np.random.default_rng(1)
    ranges = [(0, LENGTH), (0, 5), (0.35, 0.7), (1, 3), (5, 12), (1, 2), (800, 2000)]
    # Seven digits, so that no plate sits exactly on a limit, where the peers have no tolerance.
    plates = {
        name: random.uniform(*span, count).round(7)
        for name, span in zip(_UNITS, ranges, strict=True)
    }
    return plates | {"zone": random.integers(0, 3, count), "material": random.integers(0, 3, count)}


def write_vessel(folder: Path, plates: dict[str, np.ndarray], inline: bool = False) -> Path:
    steels = list(STEELS)
    rows = [
        (f"plate {row}", ZONES[zone], steels[material], *sizes)
        for row, (*sizes, zone, material) in enumerate(
            zip(*(c.tolist() for c in plates.values()), strict=True)
        )
    ]
    lines = [
        "format: 1",
        f"particulars: {{rule_length: {LENGTH} m, draught: {DRAUGHT} m}}",
        "materials:",
    ]
    lines += [f"  - {{name: {name}, yield_strength: {y} MPa}}" for name, y in STEELS.items()]
    if inline:
        entry = (
            "  - {{name: {}, zone: {}, material: {}, "
            + ", ".join(f"{n}: {{}} {u}" for n, u in _UNITS.items())
            + "}}"
        )
        lines += ["plates:", *(entry.format(*row) for row in rows)]
    else:
        header = [
            "name",
            "zone",
            "material",
            *(f"{name} [{unit}]" for name, unit in _UNITS.items()),
        ]
        (folder / "plates.csv").write_text(
            "\n".join(",".join(map(str, row)) for row in [header, *rows])
        )
        lines.append("plates: plates.csv")
    (folder / "vessel.yaml").write_text("\n".join(lines))
    return folder / "vessel.yaml"
