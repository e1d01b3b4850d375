format: 1
id: abs-fishing
edition: excerpt
title: American Bureau of Shipping, fishing vessels, longitudinal strength (Section 6)
source: >-
  The excerpt appended to R. Galdo Rivarola, "Análisis de la resistencia longitudinal de una embarcación
  pesquera de 46 m de eslora" (thesis, Lima, 2003), which does not name its edition.
notice: A historical excerpt of an unnamed edition, not current class rules.
confidence: rule-text
not_covered:
  - still water and wave loads
  - shear and buckling
  - local scantlings
  - stability

scope:
  - require: type == "fishing"
    says: These rules are for fishing vessels
  - require: D >= L / 16
    clause: 6.1 (a)
    says: A vessel shallower than a sixteenth of its length needs special consideration
  - require: B <= 2 * D
    clause: 6.1 (b)
    says: A vessel broader than twice its depth needs special consideration

symbols:
  L: {read: particulars.rule_length, unit: m}
  Lpp: {read: particulars.length_between_perpendiculars, unit: m}
  B: {read: particulars.breadth, unit: m}
  D: {read: particulars.depth, unit: m}
  Cb: {read: particulars.block_coefficient}
  x: {read: item.x, unit: m}
  # The excerpt does not define amidships, so both usual meanings are held.
  off_rule_middle:
    title: Distance from the middle of L, which ends at the forward perpendicular
    formula: abs(x - (Lpp - L / 2))
    unit: m
  off_midships: {title: Distance from midway between the perpendiculars, formula: abs(x - Lpp / 2), unit: m}
  mid_04:
    title: Within 0.4 L amidships, by either meaning
    formula: 0.4 <= x / L <= 0.6 or min(off_rule_middle, off_midships) <= 0.2 * L
    note: The first test spares a section near amidships the need for Lpp.
    examples:
      - {given: {L: 50 m, Lpp: 52 m, x: 37 m}, expect: {mid_04: true}, source: worked separately}
      - {given: {L: 50 m, Lpp: 52 m, x: 37.1 m}, expect: {mid_04: false}, source: worked separately}
      - {given: {L: 50 m, Lpp: 52 m, x: 16 m}, expect: {mid_04: true}, source: worked separately}
      - {given: {L: 50 m, Lpp: 52 m, x: 15.9 m}, expect: {mid_04: false}, source: worked separately}
      - {given: {L: 100 m, x: 40 m}, expect: {mid_04: true}}
      - {given: {L: 100 m, x: 60 m}, expect: {mid_04: true}}
      - {given: {L: 100 m, x: 61 m}, expect: {mid_04: missing-data}}
  surely_mid_04:
    title: Within 0.4 L amidships, by both meanings
    formula: 0.4 <= x / L <= 0.6 or max(off_rule_middle, off_midships) <= 0.2 * L
    examples:
      - {given: {L: 50 m, Lpp: 52 m, x: 17 m}, expect: {surely_mid_04: true}, source: worked separately}
      - {given: {L: 50 m, Lpp: 52 m, x: 16.9 m}, expect: {surely_mid_04: false}, source: worked separately}
      - {given: {L: 100 m, x: 40 m}, expect: {surely_mid_04: true}}
      - {given: {L: 100 m, x: 60 m}, expect: {surely_mid_04: true}}
      - {given: {L: 100 m, x: 61 m}, expect: {surely_mid_04: missing-data}}

rules:
  - id: rule-length
    title: Rule length against the hull
    when: L < 0.95 * max(Lpp, Lwl)
    out_of_scope: The rule length is under 95 % of the waterline or of the length between perpendiculars. Check it
    confidence: unconfirmed
    note: A guard of rulekit's own, and no clause. The excerpt does not define L, and a short one lowers every limit.
    symbols:
      Lwl:
        title: Waterline length, or else that between perpendiculars
        stated: particulars.waterline_length
        fallback: true
        formula: Lpp
        unit: m
    examples:
      - {given: {L: 38 m, Lpp: 40 m}, status: not-applicable}
      - {given: {L: 37.9 m, Lpp: 40 m}, status: out-of-scope}
      - {given: {L: 40 m, Lpp: 40 m, particulars.waterline_length: 43 m}, status: out-of-scope}
      - {given: {L: 40 m}, status: missing-data}
