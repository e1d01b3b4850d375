format: 1
id: ten-rules
edition: "1"
title: Ten invented rules of the usual shapes, for the benchmarks
symbols:
  L: {read: particulars.rule_length, unit: m}
  T: {read: particulars.draught, unit: m}
  x: {read: item.x, unit: m}
  z: {read: item.z, unit: m}
  a: {read: item.spacing, unit: m}
  l: {read: item.span, unit: m}
  t: {read: item.thickness, unit: mm}
  tK: {read: item.corrosion_addition, unit: mm}
  w: {read: item.width, unit: mm}
  ReH: {read: item.material.yield_strength, unit: N/mm^2}
  k: {formula: 235 / ReH, empirical: true}
  xL: {formula: x / L}
  p0: {formula: 10.5 * (L / 25 + 4.1) / (8 - 0.05 * L), unit: kN/m^2, empirical: true}
  b:
    cases:
      - when: xL <= 0.2
        formula: min(1 - 5 * xL, 0.5)
      - when: xL < 0.8
        formula: 0
      - formula: min(10 * (xL - 0.8), 1.5)
  pB: {formula: 10 * T + p0 * (0.5 + b), unit: kN/m^2, empirical: true}
  ps:
    unit: kN/m^2
    empirical: true
    cases:
      - when: z <= T
        formula: 10 * (T - z) + p0 * (1 + b)
      - formula: p0 * (1 + b) * 10 / (10 + z - T)
  t1: {formula: 1.6 * a * sqrt(pB * k) + tK, unit: mm, empirical: true}
  t2: {formula: 1.26 * a * sqrt(ps * k) + tK, unit: mm, empirical: true}
  t3: {formula: 4.8 * a * sqrt(T * k) + tK + 0.5, unit: mm, empirical: true}
  t4: {formula: (5.5 + 0.02 * L) * sqrt(k), unit: mm, empirical: true}
  t5: {formula: 2.6 * a * sqrt(L * k), unit: mm, empirical: true}
  t6: {formula: (1.5 - 0.01 * L) * sqrt(L * k), unit: mm, empirical: true}
  w1: {formula: 800 + 5 * L, unit: mm, empirical: true}
rules:
  - {id: r1, for_each: plates, when: item.zone == "bottom", require: t >= t1}
  - {id: r2, for_each: plates, when: item.zone == "side", require: t >= t2}
  - {id: r3, for_each: plates, when: item.zone == "side" and 0.3 <= xL <= 0.7, require: t >= t3}
  - {id: r4, for_each: plates, when: item.zone == "deck", require: t >= t4}
  - {id: r5, for_each: plates, when: item.zone == "bottom" and xL >= 0.7, require: t >= t5}
  - {id: r6, for_each: plates, when: item.zone != "deck", require: t >= t6}
  - {id: r7, for_each: plates, require: w >= w1}
  - {id: r8, for_each: plates, require: a / t <= 80}
  - {id: r9, for_each: plates, require: l <= 5 * a}
  - {id: r10, for_each: plates, require: 0.5 * ps * (a / (t - tK))^2 <= 0.6 * ReH}
