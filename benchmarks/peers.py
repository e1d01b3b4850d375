"""The ten rules again, in plain numpy and in zen-engine. Each counts passes and fails."""

import json
from collections.abc import Callable

import numpy as np
from members import DRAUGHT, LENGTH, STEELS, ZONES

Plates = dict[str, np.ndarray]


def with_numpy(plates: Plates) -> tuple[int, int]:
    L, T = LENGTH, DRAUGHT
    z, a, t, tK = (plates[name] for name in ("z", "spacing", "thickness", "corrosion_addition"))
    ReH = np.array(list(STEELS.values()))[plates["material"]]
    bottom, side, deck = (plates["zone"] == code for code in range(3))
    k, xL = 235 / ReH, plates["x"] / L
    p0 = 10.5 * (L / 25 + 4.1) / (8 - 0.05 * L)
    forward = np.where(xL < 0.8, 0, np.minimum(10 * (xL - 0.8), 1.5))
    b = np.where(xL <= 0.2, np.minimum(1 - 5 * xL, 0.5), forward)
    pB = 10 * T + p0 * (0.5 + b)
    ps = np.where(z <= T, 10 * (T - z) + p0 * (1 + b), p0 * (1 + b) * 10 / (10 + z - T))
    every = np.ones(len(t), bool)
    rules = [
        (bottom, t >= 1.6 * a * np.sqrt(pB * k) + tK),
        (side, t >= 1.26 * a * np.sqrt(ps * k) + tK),
        (side & (xL >= 0.3) & (xL <= 0.7), t >= 4.8 * a * np.sqrt(T * k) + tK + 0.5),
        (deck, t >= (5.5 + 0.02 * L) * np.sqrt(k)),
        (bottom & (xL >= 0.7), t >= 2.6 * a * np.sqrt(L * k)),
        (~deck, t >= (1.5 - 0.01 * L) * np.sqrt(L * k)),
        (every, plates["width"] >= 800 + 5 * L),
        (every, 1000 * a / t <= 80),
        (every, plates["span"] <= 5 * a),
        (every, 500 * ps * (a / (t - tK)) ** 2 <= 0.6 * ReH),
    ]
    passes = sum(np.count_nonzero(applies & holds) for applies, holds in rules)
    return passes, sum(np.count_nonzero(applies) for applies, _ in rules) - passes


_ZEN_SYMBOLS = {
    "k": "235 / ReH",
    "xL": "x / L",
    "p0": "10.5 * (L / 25 + 4.1) / (8 - 0.05 * L)",
    "forward": "$.xL < 0.8 ? 0 : min([10 * ($.xL - 0.8), 1.5])",
    "b": "$.xL <= 0.2 ? min([1 - 5 * $.xL, 0.5]) : $.forward",
    "pB": "10 * T + $.p0 * (0.5 + $.b)",
    "ps": "z <= T ? 10 * (T - z) + $.p0 * (1 + $.b) : $.p0 * (1 + $.b) * 10 / (10 + z - T)",
}
_ZEN_RULES = [
    ('zone == "bottom"', "t >= 1.6 * a * ($.pB * $.k) ^ 0.5 + tK"),
    ('zone == "side"', "t >= 1.26 * a * ($.ps * $.k) ^ 0.5 + tK"),
    ('zone == "side" and $.xL >= 0.3 and $.xL <= 0.7', "t >= 4.8 * a * (T * $.k) ^ 0.5 + tK + 0.5"),
    ('zone == "deck"', "t >= (5.5 + 0.02 * L) * $.k ^ 0.5"),
    ('zone == "bottom" and $.xL >= 0.7', "t >= 2.6 * a * (L * $.k) ^ 0.5"),
    ('zone != "deck"', "t >= (1.5 - 0.01 * L) * (L * $.k) ^ 0.5"),
    ("true", "w >= 800 + 5 * L"),
    ("true", "1000 * a / t <= 80"),
    ("true", "l <= 5 * a"),
    ("true", "500 * $.ps * (a / (t - tK)) ^ 2 <= 0.6 * ReH"),
]


def prepare_zen(plates: Plates) -> Callable[[], tuple[int, int]]:
    """The decision is compiled, and its inputs built, outside the time that is measured."""
    import zen

    rules = {f"r{n}": f"({when}) ? ({holds}) : null" for n, (when, holds) in enumerate(_ZEN_RULES)}
    expressions = [{"id": k, "key": k, "value": v} for k, v in (_ZEN_SYMBOLS | rules).items()]
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {
                "id": "rules",
                "name": "rules",
                "type": "expressionNode",
                "content": {"expressions": expressions},
            },
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "1", "sourceId": "in", "targetId": "rules"},
            {"id": "2", "sourceId": "rules", "targetId": "out"},
        ],
    }
    decision = zen.ZenEngine().create_decision(json.dumps(graph))
    strengths = list(STEELS.values())
    members = [
        dict(zip(("x", "z", "a", "l", "t", "tK", "w"), sizes, strict=True))
        | {"zone": ZONES[zone], "ReH": strengths[material], "L": LENGTH, "T": DRAUGHT}
        for *sizes, zone, material in zip(
            *(column.tolist() for column in plates.values()), strict=True
        )
    ]

    def evaluate() -> tuple[int, int]:
        results = (decision.evaluate(member)["result"] for member in members)
        answers = [result.get(rule) for result in results for rule in rules]
        return answers.count(True), answers.count(False)

    return evaluate
