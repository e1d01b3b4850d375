chapter: Regulations 29 to 32, corrections

symbols:
  dF29:
    title: Correction for a ship under 100 m
    clause: "29"
    unit: mm
    empirical: true
    confidence: second-source
    cases:
      - when: load_line.type != "A" and L < 100 [m] and E1 < 0.35 * L
        formula: 7.5 * (100 - L) * (0.35 - E1 / L)
      - formula: 0
    examples:
      - {given: {load_line.type: B, L: 80 m, E1: 20 m}, expect: {dF29: 15 mm}, source: 7.5 x 20 x 0.1}
      - {given: {load_line.type: B, L: 80 m, E1: 29 m}, expect: {dF29: 0 mm}}
      - {given: {load_line.type: B, L: 101 m, E1: 0 m}, expect: {dF29: 0 mm}}
  f30:
    title: Factor for the block coefficient
    clause: "30"
    confidence: second-source
    cases:
      - when: Cb <= 0.68
        formula: 1
      - when: Cb <= 1
        formula: (Cb + 0.68) / 1.36
      - confidence: unconfirmed
        title: Cb over 1, for which no cap is recalled in this edition
        formula: (Cb + 0.68) / 1.36
  F_block:
    title: Freeboard after the block coefficient
    clause: "30"
    formula: (F0 + dF29) * f30
    unit: mm
    note: The factor multiplies the increase for hatch covers too, which is the safer reading.
  R:
    title: Rate of the depth correction
    clause: 31(1)
    formula: if(L < 120, L / 0.48, 250)
    unit: mm/m
    empirical: true
    confidence: second-source
  shallow_share:
    title: Share of the reduction for a small depth
    clause: 31(2)-(3)
    cases:
      - when: sum(over_middle(s) for s in superstructures) >= 0.6 * L
        title: A superstructure covers 0.6 L amidships
        formula: min(height_ratio(s) for s in superstructures if over_middle(s) > 0)
      - when: sum(s.length for s in superstructures if is_enclosed(s) or is_trunk(s)) >= L
        title: Superstructures and trunks run from end to end
        formula: min(height_ratio(s) for s in superstructures if is_enclosed(s) or is_trunk(s))
      - formula: 0
    note: The lowest of the structures sets the share.
  dF31:
    title: Correction for depth
    unit: mm
    cases:
      - when: D >= L / 15
        clause: 31(1)
        formula: (D - L / 15) * R
      - clause: 31(2)-(3)
        formula: (D - L / 15) * R * shallow_share
  dF32:
    title: Correction for the deck line
    clause: "32"
    read: load_line.deck_line_offset
    unit: mm
  dF32_1:
    title: Correction for recesses in the deck
    formula: 0
    unit: mm
    note: This edition has none, as recalled.

rules:
  - id: deck-recess
    title: No recess is left out of account
    advisory: true
    require: count(load_line.recesses) == 0
    confidence: unconfirmed
    note: As recalled, this edition has no correction for a recess. Regulation 32-1 of 2005 has one.
    examples:
      - {given: {load_line.recesses: []}, status: pass}
      - {given: {load_line.recesses: [{volume: 20 m3}]}, status: fail}

report: [dF29, f30, F_block, dF31, dF32]
