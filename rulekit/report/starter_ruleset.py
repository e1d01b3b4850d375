"""A small working ruleset, for `rules new`."""

import json

_RULESET = """\
# A ruleset. Try it with `rulekit rules lint FILE`, `rulekit rules test FILE` and
# `rulekit check vessel.yaml --ruleset FILE`. docs/language.md describes every key.
format: 1
id: ID
edition: "1"
title: A house standard
source: An invented rule, to be replaced by your own
not_covered:                    # every report repeats this under its verdict
  - Everything but the thickness of shell plating

scope:                          # outside it, results are out of scope
  - require: L <= 60 [m]
    says: Written for vessels of up to 60 m

symbols:
  L:
    read: particulars.rule_length
    unit: m

rules:
  - id: shell-thickness
    clause: "1.1"
    title: Least thickness of the shell
    confidence: unconfirmed     # or rule-text, repaired, second-source
    for_each: plates
    when: item.zone in ["bottom", "side"]
    symbols:
      t_min:
        formula: 4 + 0.05 * L
        unit: mm
        empirical: true         # L enters as a bare number of metres
    require: item.thickness >= t_min
    examples:
      - given: {item.zone: bottom, L: 40 m, item.thickness: 5.5 mm}
        expect: {t_min: 6 mm}
        status: fail
        source: 4 + 0.05 * 40 = 6
"""


def starter_ruleset(name: str) -> str:
    return _RULESET.replace("ID", json.dumps(name), 1)
