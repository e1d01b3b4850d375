# maru1 with the figures of the thesis's chapter on safety factors, to reproduce it:
#
#     rulekit strength vessels/maru1/thesis.yaml --listed --method legacy
#
# The strengths are its author's choice, not values for welded joints, and the legacy moments are not
# sound. The factors check arithmetic, and say nothing about the ship.
format: 1
extends: vessel.yaml
name: maru1, as its thesis has it

materials:
  - {name: thesis steel, kind: steel, yield_strength: 250 N/mm2, tensile_strength: 530 N/mm2,
     fatigue_limit: 235 N/mm2}

sections:
  - {name: midship, remove: true}
  - {name: least, x: 23.75 m, material: thesis steel, notch_factor: 1.5,
     modulus_deck: 124809 cm3, modulus_keel: 124809 cm3}
  - {name: fitted, x: 23.75 m, material: thesis steel, notch_factor: 1.5,
     modulus_deck: 420062 cm3, modulus_keel: 458510 cm3}

# Only the four cases that the chapter uses.
load_cases:
  - {name: case 1, remove: true}
  - {name: case 2, remove: true}
  - {name: case 3, remove: true}
  - {name: case 4, remove: true}
  - {name: case 5, remove: true}
  - {name: case 7, remove: true}
  - {name: case 8, remove: true}
  - {name: case 10, remove: true}
  - {name: case 11, remove: true}
  - {name: case 12, remove: true}
  - {name: case 13, remove: true}
  - {name: case 15, remove: true}
  - {name: case 16, remove: true}
  - {name: case 17, remove: true}

assumed: []
