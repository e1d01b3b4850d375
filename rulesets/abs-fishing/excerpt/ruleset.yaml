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
  B: {read: particulars.breadth, unit: m}
  D: {read: particulars.depth, unit: m}
  Cb: {read: particulars.block_coefficient}
  x: {read: item.x, unit: m}
  mid_04:
    title: Within 0.4 L amidships
    formula: 0.3 <= x / L <= 0.7
