chapter: Section 6, shear

inputs:
  structure.permissible_shear_stress:
    {unit: N/mm^2, positive: true, title: Permissible combined shear stress of Lloyd's 6.6}
  sections[].longitudinal_bulkheads:
    {type: integer, min: 0, title: Longitudinal bulkheads and inner sides that cross its neutral axis}

symbols:
  bulkheads: {read: item.longitudinal_bulkheads}
  shear_applies:
    title: Shear must be investigated
    clause: 6.2.1
    formula: L > 65 [m] and (structure.non_uniform_loading or any(bulkheads(s) >= 2 for s in sections))
    examples:
      - {given: {L: 65 m}, expect: {shear_applies: false}}
      - {given: {L: 66 m, structure.non_uniform_loading: true}, expect: {shear_applies: true}}
      - given: {L: 66 m, structure.non_uniform_loading: false, sections: [{name: s, longitudinal_bulkheads: 1}]}
        expect: {shear_applies: false}
      - given: {L: 66 m, structure.non_uniform_loading: false, sections: [{name: s, longitudinal_bulkheads: 2}]}
        expect: {shear_applies: true}
  Q_unit:
    title: Wave shear force for each unit of K1
    clause: 6.3.1
    formula: exp(-0.0035 * L) * B * L^2 * (Cb + 0.7) * 1e-5
    unit: kN
    empirical: true
    confidence: repaired
    note: The exponent and the power of ten are garbled. These reproduce Table 4.6.1 from 50 to 220 m.
    examples:
      - {given: {L: 50 m, B: 1 m, Cb: 0.3}, expect: {Q_unit: 0.02099 kN}, source: Table 4.6.1}
      - {given: {L: 220 m, B: 30 m, Cb: 0.8}, expect: {Q_unit: 10.0845 kN}, source: Table 4.6.1}
  Q_aft: {title: Wave shear force on the aft plateau, clause: 6.3.1, formula: 2250 * Q_unit, unit: kN}
  Q_mid: {title: Wave shear force from station 9 to 11, clause: 6.3.1, formula: 1500 * Q_unit, unit: kN}
  Q_fore: {title: Wave shear force from station 13 to 17, clause: 6.3.1, formula: 2380 * Q_unit, unit: kN}
  first_full:
    title: Station at which the aft plateau starts
    clause: 6.3.1
    formula: 5
    doubt:
      says: Station 5 is probably 3, the mirror of 17. As printed, the force near the stern is 40 % less.
      formula: 3
  Qw:
    title: Wave shear force at the section, at sea
    clause: 6.3.1
    unit: kN
    cases:
      - when: station <= 7
        formula: Q_aft * min(station / first_full, 1)
      - when: station <= 11
        formula: Q_mid + (Q_aft - Q_mid) * max(9 - station, 0) / 2
      - when: station <= 13
        formula: Q_mid + (Q_fore - Q_mid) * (station - 11) / 2
      - formula: Q_fore * min((20 - station) / 3, 1)
    examples:
      - {given: {Q_unit: 1 kN, station: 3}, expect: {Qw: 1350 kN}, source: worked separately}
      - {given: {Q_unit: 1 kN, station: 3}, safer: true, expect: {Qw: 2250 kN}}
      - {given: {Q_unit: 1 kN, station: 8}, expect: {Qw: 1875 kN}, source: worked separately}
      - {given: {Q_unit: 1 kN, station: 10}, expect: {Qw: 1500 kN}}
      - {given: {Q_unit: 1 kN, station: 12}, expect: {Qw: 1940 kN}, source: worked separately}
      - {given: {Q_unit: 1 kN, station: 15}, expect: {Qw: 2380 kN}}
      - {given: {Q_unit: 1 kN, station: 18.5}, expect: {Qw: 1190 kN}, source: worked separately}
      - {given: {Q_unit: 1 kN, station: 6}, expect: {Qw: 2250 kN}}
      - {given: {Q_unit: 1 kN, station: 7.5}, expect: {Qw: 2062.5 kN}}
      - {given: {Q_unit: 1 kN, station: 14}, expect: {Qw: 2380 kN}}

  k_side:
    title: Material factor of the side shell
    formula: >-
      if(kL >= 1, kL, if(any(abs(x(p) - x) <= reach for p in plates if p.zone == "side"),
      max(kL, max(kL(p) for p in plates if p.zone == "side")), 1))
    examples:
      - title: The side plating lies elsewhere
        for_each: sections
        given: {kL: 0.78, L: 100 m, item.x: 25 m, plates: [{name: p, zone: side, x: 50 m}]}
        expect: {k_side: 1}
      - title: The side is of the same steel, and the deck is not
        for_each: sections
        given:
          {L: 100 m, item.x: 25 m,
           item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           plates: [{name: p1, zone: side, x: 25 m, material: H},
                    {name: p2, zone: deck, x: 50 m, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2},
                       {name: H, kind: steel, yield_strength: 355 N/mm2}]}
        expect: {k_side: 0.72}
  tau:
    title: Permissible shear stress
    clause: 6.6~
    formula: structure.permissible_shear_stress
    unit: N/mm^2
    confidence: unconfirmed
    note: The figure is lost, so the vessel states it.
    doubt:
      says: It is probably 110 N/mm2 over the material factor, as recalled from later editions.
      formula: min(structure.permissible_shear_stress, 110 [N/mm^2] / k_side)
  Q_capacity:
    title: Shear force that the side shell may carry
    clause: 6.5.1
    formula: tau * I * item.shear_thickness / item.first_moment
    unit: kN
    confidence: repaired
    note: Rebuilt from the list of symbols; the printed 100 is exactly the factor between the units.
  Qsp:
    title: Permissible still water shear force at sea
    clause: 6.5.1
    formula: Q_capacity - max(Qw(s) for s in item)
    unit: kN
    examples:
      - for_each: sections
        given: {tau: 100 N/mm2, I: 12 m4, item.shear_thickness: 20 mm, item.first_moment: 2 m3, Qw: 3000 kN}
        expect: {Qsp: 9000 kN}
        source: worked separately

  # Of a section in a condition. K1 is straight over each of seven parts, so each peak is exact.
  Qs: {read: condition.shear_curve, unit: kN, title: Still water shear force}
  K2: {title: Factor for the voyage, clause: 6.3.1, formula: voyage_factor(condition)}
  Qt_1:
    title: Greatest shear force aft of the aft plateau
    formula: >-
      if(x_fore <= 0 or x_aft >= first_full * step, 0, max(
      peak(line(0, 0, first_full * step, Q_aft) * K2 + Qs, max(x_aft, 0), min(x_fore, first_full * step)),
      peak(line(0, 0, first_full * step, Q_aft) * K2 - Qs, max(x_aft, 0), min(x_fore, first_full * step))))
    unit: kN
  Qt_2:
    title: Greatest shear force on the aft plateau
    formula: >-
      if(x_fore <= first_full * step or x_aft >= 7 * step, 0, max(
      peak(line(first_full * step, Q_aft, 7 * step, Q_aft) * K2 + Qs, max(x_aft, first_full * step), min(x_fore, 7 * step)),
      peak(line(first_full * step, Q_aft, 7 * step, Q_aft) * K2 - Qs, max(x_aft, first_full * step), min(x_fore, 7 * step))))
    unit: kN
  Qt_3:
    title: Greatest shear force from station 7 to 9
    formula: >-
      if(x_fore <= 7 * step or x_aft >= 9 * step, 0, max(
      peak(line(7 * step, Q_aft, 9 * step, Q_mid) * K2 + Qs, max(x_aft, 7 * step), min(x_fore, 9 * step)),
      peak(line(7 * step, Q_aft, 9 * step, Q_mid) * K2 - Qs, max(x_aft, 7 * step), min(x_fore, 9 * step))))
    unit: kN
  Qt_4:
    title: Greatest shear force from station 9 to 11
    formula: >-
      if(x_fore <= 9 * step or x_aft >= 11 * step, 0, max(
      peak(line(9 * step, Q_mid, 11 * step, Q_mid) * K2 + Qs, max(x_aft, 9 * step), min(x_fore, 11 * step)),
      peak(line(9 * step, Q_mid, 11 * step, Q_mid) * K2 - Qs, max(x_aft, 9 * step), min(x_fore, 11 * step))))
    unit: kN
  Qt_5:
    title: Greatest shear force from station 11 to 13
    formula: >-
      if(x_fore <= 11 * step or x_aft >= 13 * step, 0, max(
      peak(line(11 * step, Q_mid, 13 * step, Q_fore) * K2 + Qs, max(x_aft, 11 * step), min(x_fore, 13 * step)),
      peak(line(11 * step, Q_mid, 13 * step, Q_fore) * K2 - Qs, max(x_aft, 11 * step), min(x_fore, 13 * step))))
    unit: kN
  Qt_6:
    title: Greatest shear force from station 13 to 17
    formula: >-
      if(x_fore <= 13 * step or x_aft >= 17 * step, 0, max(
      peak(line(13 * step, Q_fore, 17 * step, Q_fore) * K2 + Qs, max(x_aft, 13 * step), min(x_fore, 17 * step)),
      peak(line(13 * step, Q_fore, 17 * step, Q_fore) * K2 - Qs, max(x_aft, 13 * step), min(x_fore, 17 * step))))
    unit: kN
  Qt_7:
    title: Greatest shear force forward of station 17
    formula: >-
      if(x_fore <= 17 * step or x_aft >= Lpp, 0, max(
      peak(line(17 * step, Q_fore, Lpp, 0) * K2 + Qs, max(x_aft, 17 * step), min(x_fore, Lpp)),
      peak(line(17 * step, Q_fore, Lpp, 0) * K2 - Qs, max(x_aft, 17 * step), min(x_fore, Lpp))))
    unit: kN
  Qt:
    title: Greatest shear force up to the next sections
    formula: max(Qt_1, Qt_2, Qt_3, Qt_4, Qt_5, Qt_6, Qt_7)
    unit: kN

  # Of a condition.
  M: {read: item.moment_curve, unit: kN*m}
  Q: {read: item.shear_curve, unit: kN}
  x_hog: {formula: "peak_at(M, 0, Lpp)", unit: m}
  x_sag: {formula: "peak_at(M * -1, 0, Lpp)", unit: m}
  M_start: {formula: "at(M, 0)", unit: kN*m}
  Q_turned:
    title: Shear force, signed so that its integral follows the moment
    formula: Q * if(area(Q, 0, x_hog) < area(Q, 0, x_sag), -1, 1)
    unit: kN
    note: These rules use only the sizes of the loads, so either sign will do.
  mismatch:
    title: Greatest gap between the moment and the integral of shear
    formula: >-
      max(
      abs(at(M, 0.1 * Lpp) - M_start - area(Q_turned, 0, 0.1 * Lpp)),
      abs(at(M, 0.2 * Lpp) - M_start - area(Q_turned, 0, 0.2 * Lpp)),
      abs(at(M, 0.3 * Lpp) - M_start - area(Q_turned, 0, 0.3 * Lpp)),
      abs(at(M, 0.4 * Lpp) - M_start - area(Q_turned, 0, 0.4 * Lpp)),
      abs(at(M, 0.5 * Lpp) - M_start - area(Q_turned, 0, 0.5 * Lpp)),
      abs(at(M, 0.6 * Lpp) - M_start - area(Q_turned, 0, 0.6 * Lpp)),
      abs(at(M, 0.7 * Lpp) - M_start - area(Q_turned, 0, 0.7 * Lpp)),
      abs(at(M, 0.8 * Lpp) - M_start - area(Q_turned, 0, 0.8 * Lpp)),
      abs(at(M, 0.9 * Lpp) - M_start - area(Q_turned, 0, 0.9 * Lpp)),
      abs(at(M, Lpp) - M_start - area(Q_turned, 0, Lpp)),
      abs(at(M, x_hog) - M_start - area(Q_turned, 0, x_hog)),
      abs(at(M, x_sag) - M_start - area(Q_turned, 0, x_sag)))
    unit: kN*m
  mismatch_allowed: {title: rulekit's own margin, formula: 0.1 * Ms + 0.01 * Mwo, unit: kN*m}

rules:
  - id: shear-matches-moment
    title: Agreement of the shear and moment curves
    for_each: conditions
    when: shear_applies and mismatch > mismatch_allowed
    out_of_scope: The moment is not the integral of the shear force. Check both curves
    confidence: unconfirmed
    note: >-
      A guard of rulekit's own, and no clause. The curves may differ by 10 % of the greatest moment plus 1 % of
      the wave moment, at each tenth of the length and at the moment's peaks.
    examples:
      - title: A triangle of shear, 50 m by 2 MN, makes 50 MN*m
        given:
          {shear_applies: true, Lpp: 100 m, Mwo: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [25, 2], [75, -2], [100, 0]]},
           item.moment_curve: &hump
             {columns: ["x [m]", "M [MN*m]"],
              rows: [[0, 0], [12.5, 6.25], [25, 25], [40, 46], [50, 50], [60, 46], [75, 25], [87.5, 6.25], [100, 0]]}}
        status: not-applicable
      - title: No shear beside a large moment
        given:
          {shear_applies: true, Lpp: 100 m, Mwo: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [100, 0]]},
           item.moment_curve: *hump}
        expect: {mismatch: 50 MN*m}
        status: out-of-scope
      - title: No moment beside a large shear
        given:
          {shear_applies: true, Lpp: 100 m, Mwo: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [25, 2], [75, -2], [100, 0]]},
           item.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [100, 0]]}}
        expect: {mismatch: 50 MN*m}
        status: out-of-scope
      - title: The shear has the other sign
        given:
          {shear_applies: true, Lpp: 100 m, Mwo: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [25, -2], [75, 2], [100, 0]]},
           item.moment_curve: *hump}
        status: not-applicable
      - title: A steady shear force makes 100 MN*m, where the moment has 100.5
        given:
          {shear_applies: true, Lpp: 100 m, Mwo: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, -1], [100, -1]]},
           item.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [100, 100.5]]}}
        expect: {mismatch: 0.5 MN*m, mismatch_allowed: 11.05 MN*m}
        status: not-applicable

  - id: unchecked-shear-matches-moment
    title: The moment is the integral of the shear force
    for_each: conditions
    when: not shear_applies
    advisory: true
    require: mismatch <= mismatch_allowed
    confidence: unconfirmed
    note: The same guard where shear is not checked. It only warns, since such a ship needs no shear curve.
    examples:
      - given:
          {L: 60 m, Lpp: 60 m, Mwo: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [15, 2], [45, -2], [60, 0]]},
           item.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [60, 0]]}}
        expect: {actual: 30 MN*m, required: 1 MN*m}
        status: fail
        source: worked separately

  - id: shear-sections
    clause: 6.2.1
    title: Sections for the shear check
    for_each: sections
    when: shear_applies
    must_describe:
      - {what: a section from station 3 to 7, matching: 3 <= station <= 7}
      - {what: a section from station 13 to 17, matching: 13 <= station <= 17}
    scope:
      - require: bulkheads in [0, 2]
        says: The formulas are for no longitudinal bulkhead, or two
    require: bulkheads in [0, 2]
    note: The wave shear force is greatest in these two ranges, where the shell may be thinner than amidships.
    examples:
      - {given: {shear_applies: true, station: 5, bulkheads: 0}, status: pass}
      - {given: {shear_applies: true, station: 5, bulkheads: 1}, status: out-of-scope}
      - {given: {shear_applies: true, station: 3, bulkheads: 2}, expect: {undescribed: 1}, status: pass}
      - {given: {shear_applies: true, station: 7, bulkheads: 0}, expect: {undescribed: 1}}
      - {given: {shear_applies: true, station: 7.1, bulkheads: 0}, expect: {undescribed: 2}}
      - {given: {shear_applies: true, station: 13, bulkheads: 0}, expect: {undescribed: 1}}
      - {given: {shear_applies: true, station: 17, bulkheads: 0}, expect: {undescribed: 1}}
      - {given: {shear_applies: true, station: 17.1, bulkheads: 0}, expect: {undescribed: 2}}

  - id: shear-force
    clause: 6.4.1
    title: Shear force, without longitudinal bulkheads
    for_each: {section: sections, condition: conditions}
    when: shear_applies and bulkheads == 0
    must_describe: [{what: a loading condition, when: count(conditions) == 0}]
    require: Q_capacity >= Qt
    confidence: repaired
    note: >-
      Printed as Qs >= Qw, and read as Qs <= Qsp like the moment's. The wave force is added to the load, which
      is the greatest between the next described sections aft and forward.
    examples:
      - title: The force peaks away from the only section
        given:
          {shear_applies: true, bulkheads: 0, L: 100 m, Lpp: 100 m, B: 16 m, Cb: 0.7, section.x: 50 m,
           structure.permissible_shear_stress: 100 N/mm2, I: 12 m4, section.shear_thickness: 20 mm,
           section.first_moment: 2 m3,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [77, -9000], [100, 0]]}}
        expect: {actual: 12000 kN, required: 12757 kN}
        status: fail
        source: worked separately
      - title: Each part of the length, positive, in sheltered water
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 2 kN, section.x: 50 m, Q_capacity: 4000 kN,
           condition.voyage: sheltered,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 1000], [100, 0]]}}
        expect: {Qt_1: 3000 kN, Qt_2: 3000 kN, Qt_3: 2900 kN, Qt_4: 2050 kN, Qt_5: 2730 kN, Qt_6: 2730 kN, Qt_7: 2530 kN}
        status: pass
        source: worked separately
      - title: Each part of the length, negative
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, section.x: 50 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [100, -1000]]}}
        expect: {Qt_1: 2500 kN, Qt_2: 2600 kN, Qt_3: 2600 kN, Qt_4: 2050 kN, Qt_5: 3030 kN, Qt_6: 3230 kN, Qt_7: 3230 kN}
        source: worked separately
      - safer: true
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, section.x: 10 m, kL: 1,
           structure.permissible_shear_stress: 150 N/mm2, I: 1 m4, section.shear_thickness: 20 mm,
           section.first_moment: 1 m3, sections: [{name: next, x: 15 m}],
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [100, 1000]]}}
        expect: {actual: 2200 kN, required: 2400 kN}
        status: fail
        source: worked separately
      - title: Each part of the length, positive and falling steeply
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, x_aft: 0 m, x_fore: 100 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 12000], [100, 0]]}}
        expect: {Qt_1: 12000 kN, Qt_2: 11250 kN, Qt_3: 10050 kN, Qt_4: 8100 kN, Qt_5: 6900 kN, Qt_6: 6580 kN, Qt_7: 4180 kN}
      - title: Each part of the length, negative and falling steeply in size
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, x_aft: 0 m, x_fore: 100 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, -12000], [100, 0]]}}
        expect: {Qt_1: 12000 kN, Qt_2: 11250 kN, Qt_3: 10050 kN, Qt_4: 8100 kN, Qt_5: 6900 kN, Qt_6: 6580 kN, Qt_7: 4180 kN}
      - title: A short stretch just forward of station 7
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, x_aft: 36 m, x_fore: 38 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [100, 1000]]}}
        expect: {Qt_2: 0 kN, Qt_3: 2535 kN}
      - title: A short stretch just forward of station 9
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, x_aft: 46 m, x_fore: 48 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [100, -1000]]}}
        expect: {Qt_3: 0 kN, Qt_4: 1980 kN}
      - title: A short stretch just forward of station 11
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, x_aft: 56 m, x_fore: 58 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [100, 1000]]}}
        expect: {Qt_4: 0 kN, Qt_5: 2344 kN}
      - title: A short stretch just forward of station 13
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, x_aft: 66 m, x_fore: 68 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [100, -1000]]}}
        expect: {Qt_5: 0 kN, Qt_6: 3060 kN}
      - title: A short stretch just forward of station 17
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, x_aft: 86 m, x_fore: 88 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [100, 1000]]}}
        expect: {Qt_6: 0 kN, Qt_7: 3081.33 kN}
      - title: A short stretch just aft of station 9
        given:
          {shear_applies: true, bulkheads: 0, Lpp: 100 m, Q_unit: 1 kN, x_aft: 42 m, x_fore: 44 m,
           condition.shear_curve: {columns: ["x [m]", "Q [kN]"], rows: [[0, 0], [100, -1000]]}}
        expect: {Qt_3: 2145 kN, Qt_4: 0 kN}
      - {given: {shear_applies: true, bulkheads: 2, conditions: [{name: c}]}, expect: {undescribed: 0}}

  - id: shear-share-factor
    clause: 6.1.1
    title: Share factor with two bulkheads
    for_each: sections
    when: shear_applies and bulkheads == 2
    out_of_scope: The excerpt has lost which factor 0.16 + 0.075 As/AL defines
    confidence: unconfirmed
    examples:
      - {given: {L: 100 m, bulkheads: 2}, status: out-of-scope}

  - id: shear-two-bulkheads
    clause: 6.5.2 (a)
    title: Shear force with two bulkheads
    for_each: sections
    when: shear_applies and bulkheads == 2
    out_of_scope: The two formulas have lost their operators and subscripts
    confidence: unconfirmed
    examples:
      - {given: {L: 100 m, bulkheads: 2}, status: out-of-scope}

  - id: shear-least-shares
    clause: 6.5.2 (b)
    title: Least shares of side and bulkhead
    for_each: sections
    when: shear_applies and bulkheads == 2
    out_of_scope: The excerpt has lost which of 0.32 and 0.34 is the side's
    confidence: unconfirmed
    examples:
      - {given: {L: 100 m, bulkheads: 2}, status: out-of-scope}

  - id: shear-separate-limits
    clause: 6.5.3~
    title: Separate limits for side and bulkhead
    for_each: sections
    when: shear_applies and bulkheads == 2 and structure.loading_instrument
    out_of_scope: Only fragments survive of the limits for an instrument that shares out the force
    confidence: unconfirmed
    examples:
      - {given: {L: 100 m, bulkheads: 2, structure.loading_instrument: true}, status: out-of-scope}

  - id: shear-flow
    clause: 6.2.2
    title: Shear flow calculation, if it is asked for
    when: L > 200 [m]
    survey: true
    note: It can be demanded of a ship with a double side and topside tanks.
    examples:
      - {given: {L: 200 m}, status: not-applicable}
      - {given: {L: 201 m}, status: survey}
  - id: shear-direct-calculation
    clause: 6.2.3
    title: Direct calculation with over two bulkheads
    when: shear_applies and any(bulkheads(s) > 2 for s in sections)
    survey: true
    examples:
      - {given: {L: 100 m, sections: [{name: s, longitudinal_bulkheads: 2}]}, status: not-applicable}
      - {given: {L: 100 m, sections: [{name: s, longitudinal_bulkheads: 3}]}, status: survey}
  - id: shear-correction
    clause: 6.4.2
    title: Any correction at transverse bulkheads
    when: shear_applies
    survey: true
    note: The chapter for the ship type may correct the force for local loads. None is applied here.
  - id: shear-special-cases
    clause: 6.5.4-5~
    title: Single conditions and bulkhead ends
    when: shear_applies
    survey: true
    note: Shear in a single condition, and at the ends of longitudinal bulkheads, is considered case by case.

report:
  - {symbol: Qw, for_each: sections, when: shear_applies}
  - {symbol: Qsp, for_each: sections, when: shear_applies and bulkheads == 0,
     draw: {kind: shear, label: permissible}}
