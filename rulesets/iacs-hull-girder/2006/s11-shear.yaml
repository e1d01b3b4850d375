chapter: UR S11, shear

inputs:
  sections[].longitudinal_bulkheads:
    {type: integer, min: 0, title: Longitudinal bulkheads and inner sides that cross its neutral axis}
  sections[].bulkhead_thickness: {unit: mm, positive: true, title: One of its two bulkheads at the neutral axis}
  sections[].bulkhead_share: {min: 0, max: 0.5, title: "Share of the shear force in one bulkhead, from the society"}
  sections[].side_local_shear: {unit: kN, min: 0, title: Greatest local shear force added to one side}
  sections[].bulkhead_local_shear: {unit: kN, min: 0, title: Greatest local shear force added to one bulkhead}

tables:
  shear_distribution:
    title: Distribution factors F1 and F2, each a fixed part plus a multiple of q
    clause: S11.2.2.2
    outside: hold
    columns: [xL, F1, F1_q, F2, F2_q]
    rows:
      - [0, 0, 0, 0, 0]
      - [0.2, 0, 0.92, 0.92, 0]
      - [0.3, 0, 0.92, 0.92, 0]
      - [0.4, 0.7, 0, 0.7, 0]
      - [0.6, 0.7, 0, 0.7, 0]
      - [0.7, 1, 0, 0, 1]
      - [0.85, 1, 0, 0, 1]
      - [1, 0, 0, 0, 0]
    totals: [4.05, 3.4, 1.84, 3.24, 2]

symbols:
  Fw:
    title: Wave shear force where its factor is 1
    clause: S11.2.2.2
    formula: 30 * C * L * B * (Cb + 0.7) * 1e-2
    unit: kN
    empirical: true
    examples:
      - {given: {L: 171 m, B: 25.7 m, Cb: 0.825}, expect: {Fw: 18668 kN}, source: thesis}
  q:
    title: Ratio of the hogging to the sagging wave moment
    formula: 190 * Cb / (110 * (Cb + 0.7))
  Fw_positive:
    title: Positive wave shear force at the section
    clause: S11.2.2.2
    formula: Fw * (interpolate(shear_distribution, xL, "F1") + q * interpolate(shear_distribution, xL, "F1_q"))
    unit: kN
  Fw_negative:
    title: Size of the negative wave shear force at the section
    clause: S11.2.2.2
    formula: Fw * (interpolate(shear_distribution, xL, "F2") + q * interpolate(shear_distribution, xL, "F2_q"))
    unit: kN
    examples:
      - given: {L: 171 m, B: 25.7 m, Cb: 0.825, xL: 0.25}
        expect: {Fw_positive: 16048.25 kN, Fw_negative: 17174.4 kN}
        source: thesis
      - given: {L: 171 m, B: 25.7 m, Cb: 0.825, xL: 0.5}
        expect: {Fw_positive: 13067.5 kN, Fw_negative: 13067.5 kN}
        source: thesis
      - given: {L: 171 m, B: 25.7 m, Cb: 0.825, xL: 0.8}
        expect: {Fw_positive: 18667.87 kN, Fw_negative: 17443.8 kN}
        source: thesis

  # Of a section in a condition. F1 and F2 are straight over each of seven parts, so each peak is exact.
  x20: {formula: x0 + 0.2 * L, unit: m}
  x60: {formula: x0 + 0.6 * L, unit: m}
  x85: {formula: x0 + 0.85 * L, unit: m}
  Fs: {read: condition.shear_curve, unit: kN, title: Still water shear force, clause: S11.2.1}
  Ft_1:
    title: Greatest shear force from 0 to 0.2 L
    formula: >-
      if(x_fore <= x0 or x_aft >= x20, 0, max(
      peak(line(x0, 0, x20, 0.92 * q * Fw) + Fs, max(x_aft, x0), min(x_fore, x20)),
      peak(line(x0, 0, x20, 0.92 * Fw) - Fs, max(x_aft, x0), min(x_fore, x20))))
    unit: kN
  Ft_2:
    title: Greatest shear force from 0.2 to 0.3 L
    formula: >-
      if(x_fore <= x20 or x_aft >= x30, 0, max(
      peak(line(x20, 0.92 * q * Fw, x30, 0.92 * q * Fw) + Fs, max(x_aft, x20), min(x_fore, x30)),
      peak(line(x20, 0.92 * Fw, x30, 0.92 * Fw) - Fs, max(x_aft, x20), min(x_fore, x30))))
    unit: kN
  Ft_3:
    title: Greatest shear force from 0.3 to 0.4 L
    formula: >-
      if(x_fore <= x30 or x_aft >= x40, 0, max(
      peak(line(x30, 0.92 * q * Fw, x40, 0.7 * Fw) + Fs, max(x_aft, x30), min(x_fore, x40)),
      peak(line(x30, 0.92 * Fw, x40, 0.7 * Fw) - Fs, max(x_aft, x30), min(x_fore, x40))))
    unit: kN
  Ft_4:
    title: Greatest shear force from 0.4 to 0.6 L
    formula: >-
      if(x_fore <= x40 or x_aft >= x60, 0, max(
      peak(line(x40, 0.7 * Fw, x60, 0.7 * Fw) + Fs, max(x_aft, x40), min(x_fore, x60)),
      peak(line(x40, 0.7 * Fw, x60, 0.7 * Fw) - Fs, max(x_aft, x40), min(x_fore, x60))))
    unit: kN
  Ft_5:
    title: Greatest shear force from 0.6 to 0.7 L
    formula: >-
      if(x_fore <= x60 or x_aft >= x70, 0, max(
      peak(line(x60, 0.7 * Fw, x70, Fw) + Fs, max(x_aft, x60), min(x_fore, x70)),
      peak(line(x60, 0.7 * Fw, x70, q * Fw) - Fs, max(x_aft, x60), min(x_fore, x70))))
    unit: kN
  Ft_6:
    title: Greatest shear force from 0.7 to 0.85 L
    formula: >-
      if(x_fore <= x70 or x_aft >= x85, 0, max(
      peak(line(x70, Fw, x85, Fw) + Fs, max(x_aft, x70), min(x_fore, x85)),
      peak(line(x70, q * Fw, x85, q * Fw) - Fs, max(x_aft, x70), min(x_fore, x85))))
    unit: kN
  Ft_7:
    title: Greatest shear force from 0.85 to 1 L
    formula: >-
      if(x_fore <= x85 or x_aft >= Lpp, 0, max(
      peak(line(x85, Fw, Lpp, 0) + Fs, max(x_aft, x85), min(x_fore, Lpp)),
      peak(line(x85, q * Fw, Lpp, 0) - Fs, max(x_aft, x85), min(x_fore, Lpp))))
    unit: kN
  Ft:
    title: Greatest shear force up to the next sections
    formula: max(Ft_1, Ft_2, Ft_3, Ft_4, Ft_5, Ft_6, Ft_7)
    unit: kN

  bulkheads: {read: item.longitudinal_bulkheads}
  k_web:
    title: Material factor of the plating in shear
    cases:
      - when: k >= 1
        formula: k
      - when: >-
          not any(abs(x(p) - x) <= reach for p in plates if p.zone == "side")
          or (bulkheads > 0 and not any(abs(x(p) - x) <= reach for p in plates if p.zone == "bulkhead"))
        out_of_scope: Describe the side plating, and that of any bulkheads, at a section of higher tensile steel
      - formula: >-
          max(k, max(k(p) for p in plates if p.zone == "side"),
          if(bulkheads > 0, max(k(p) for p in plates if p.zone == "bulkhead"), 0))
    note: Higher tensile steel counts only if the sides, and any bulkheads, are described as being of it.
  tau:
    title: Permissible shear stress
    clause: S11.4
    formula: 110 [N/mm^2] / k_web
    unit: N/mm^2
    confidence: unconfirmed
    examples:
      - {for_each: sections, given: {k: 1}, expect: {tau: 110 N/mm2}}
      - for_each: sections
        given: {k: 0.78, bulkheads: 0, L: 100 m, item.x: 25 m, plates: [{name: p, zone: side, x: 25 m}]}
        expect: {tau: 141.03 N/mm2}
        source: worked separately
      - title: The side plating lies elsewhere
        for_each: sections
        given: {k: 0.78, bulkheads: 0, L: 100 m, item.x: 25 m, plates: [{name: p, zone: side, x: 50 m}]}
        expect: {tau: out-of-scope}
      - for_each: sections
        given:
          {bulkheads: 0, L: 100 m, x: 25 m, item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           plates: [{name: p, zone: side, material: A}], materials: [{name: A, kind: steel, yield_strength: 235 N/mm2}]}
        expect: {tau: 110 N/mm2}
      - title: The bulkheads are of mild steel
        for_each: sections
        given:
          {L: 100 m, item.x: 25 m, bulkheads: 2,
           item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           plates: [{name: p1, zone: side, x: 25 m, material: H},
                    {name: p2, zone: bulkhead, x: 25.5 m, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2},
                       {name: H, kind: steel, yield_strength: 355 N/mm2}]}
        expect: {tau: 110 N/mm2}
      - title: The bulkhead plating lies elsewhere
        for_each: sections
        given:
          {L: 100 m, item.x: 25 m, bulkheads: 2,
           item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           plates: [{name: p1, zone: side, x: 25 m, material: H},
                    {name: p2, zone: bulkhead, x: 50 m, material: H}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2},
                       {name: H, kind: steel, yield_strength: 355 N/mm2}]}
        expect: {tau: out-of-scope}
  shear_lever:
    title: Inertia over the first moment at the neutral axis
    formula: I / item.first_moment
    unit: m
  t_side:
    title: One side at the neutral axis
    formula: item.shear_thickness / 2 - if(bulkheads == 2, item.bulkhead_thickness, 0)
    unit: mm
  t_side_required:
    title: Thickness that the shear force asks of one side
    unit: mm
    confidence: unconfirmed
    cases:
      - when: bulkheads == 0
        clause: S11.4.2
        formula: 0.5 * Ft / (tau * shear_lever)
      - clause: S11.4.3
        formula: ((0.5 - item.bulkhead_share) * Ft + item.side_local_shear) / (tau * shear_lever)
  t_bulkhead_required:
    title: Thickness that the shear force asks of one bulkhead
    clause: S11.4.3
    formula: (item.bulkhead_share * Ft + item.bulkhead_local_shear) / (tau * shear_lever)
    unit: mm
    confidence: unconfirmed
  Fs_positive_limit:
    title: Permissible positive still water shear force at the section
    clause: S11.4.2
    formula: 2 * t_side * tau * shear_lever - Fw_positive
    unit: kN
    confidence: unconfirmed
    examples:
      - for_each: sections
        given: {t_side: 15 mm, tau: 110 N/mm2, shear_lever: 10 m, Fw_positive: 12000 kN, Fw_negative: 13000 kN}
        expect: {Fs_positive_limit: 21000 kN, Fs_negative_limit: 20000 kN}
  Fs_negative_limit:
    title: Size of the permissible negative still water shear force at the section
    clause: S11.4.2
    formula: 2 * t_side * tau * shear_lever - Fw_negative
    unit: kN
    confidence: unconfirmed

rules:
  - id: shear-matches-moment
    title: Agreement of the shear and moment curves
    for_each: conditions
    when: mismatch > 0.1 * max(at(Ms, x_hog), -at(Ms, x_sag)) + 0.01 * Mw_hog
    out_of_scope: The moment is not the integral of the shear force from aft. Check both curves, and their signs
    confidence: unconfirmed
    note: >-
      A guard of rulekit's own, and no clause. The curves may differ by 10 % of the greatest moment plus 1 % of
      the wave moment, at each tenth of the length and at the moment's peaks.
    symbols:
      Q: {read: item.shear_curve, unit: kN}
      x_hog: {formula: "peak_at(Ms, x_first, Lpp)", unit: m}
      x_sag: {formula: "peak_at(Ms * -1, x_first, Lpp)", unit: m}
      M_start: {formula: "at(Ms, x_first)", unit: kN*m}
      mismatch:
        title: Greatest gap between the moment and the integral of shear
        formula: >-
          max(
          abs(at(Ms, x0 + 0.1 * L) - M_start - area(Q, x_first, x0 + 0.1 * L)),
          abs(at(Ms, x0 + 0.2 * L) - M_start - area(Q, x_first, x0 + 0.2 * L)),
          abs(at(Ms, x0 + 0.3 * L) - M_start - area(Q, x_first, x0 + 0.3 * L)),
          abs(at(Ms, x0 + 0.4 * L) - M_start - area(Q, x_first, x0 + 0.4 * L)),
          abs(at(Ms, x0 + 0.5 * L) - M_start - area(Q, x_first, x0 + 0.5 * L)),
          abs(at(Ms, x0 + 0.6 * L) - M_start - area(Q, x_first, x0 + 0.6 * L)),
          abs(at(Ms, x0 + 0.7 * L) - M_start - area(Q, x_first, x0 + 0.7 * L)),
          abs(at(Ms, x0 + 0.8 * L) - M_start - area(Q, x_first, x0 + 0.8 * L)),
          abs(at(Ms, x0 + 0.9 * L) - M_start - area(Q, x_first, x0 + 0.9 * L)),
          abs(at(Ms, Lpp) - M_start - area(Q, x_first, Lpp)),
          abs(at(Ms, x_hog) - M_start - area(Q, x_first, x_hog)),
          abs(at(Ms, x_sag) - M_start - area(Q, x_first, x_sag)))
        unit: kN*m
    examples:
      - title: A triangle of shear, 50 m by 2 MN, makes 50 MN*m
        given:
          {L: 100 m, Lpp: 100 m, Mw_hog: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [25, 2], [75, -2], [100, 0]]},
           item.moment_curve: &hump
             {columns: ["x [m]", "M [MN*m]"],
              rows: [[0, 0], [12.5, 6.25], [25, 25], [40, 46], [50, 50], [60, 46], [75, 25], [87.5, 6.25], [100, 0]]}}
        status: not-applicable
      - title: No shear beside a large moment
        given:
          {L: 100 m, Lpp: 100 m, Mw_hog: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [100, 0]]},
           item.moment_curve: *hump}
        expect: {mismatch: 50 MN*m}
        status: out-of-scope
      - title: No moment beside a large shear
        given:
          {L: 100 m, Lpp: 100 m, Mw_hog: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [25, 2], [75, -2], [100, 0]]},
           item.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [100, 0]]}}
        expect: {mismatch: 50 MN*m}
        status: out-of-scope
      - title: The shear has the other sign
        given:
          {L: 100 m, Lpp: 100 m, Mw_hog: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 0], [25, -2], [75, 2], [100, 0]]},
           item.moment_curve: *hump}
        status: out-of-scope
      - title: A steady shear force makes 100 MN*m, where the moment has 100.5
        given:
          {L: 100 m, Lpp: 100 m, Mw_hog: 100 MN*m,
           item.shear_curve: {columns: ["x [m]", "Q [MN]"], rows: [[0, 1], [100, 1]]},
           item.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [100, 100.5]]}}
        expect: {mismatch: 0.5 MN*m}
        status: not-applicable
      - given: {L: 100 m, Lpp: 100 m, Mw_hog: 100 MN*m, item.moment_curve: *hump, mismatch: 5.95 MN*m}
        status: not-applicable
      - given: {L: 100 m, Lpp: 100 m, Mw_hog: 100 MN*m, item.moment_curve: *hump, mismatch: 6.05 MN*m}
        status: out-of-scope

  - id: shear-sections
    clause: S11.4
    title: Sections for the shear check
    for_each: sections
    must_describe:
      - {what: a section from 0.15 to 0.3 L, matching: 0.15 <= xL <= 0.3}
      - {what: a section from 0.7 to 0.85 L, matching: 0.7 <= xL <= 0.85}
    scope:
      - require: bulkheads in [0, 2]
        says: The formulas are for no longitudinal bulkhead, or two
    require: bulkheads in [0, 2]
    confidence: unconfirmed
    note: The wave shear force is greatest in these two ranges, where the shell may be thinner than amidships.
    examples:
      - {given: {xL: 0.25, bulkheads: 0}, status: pass}
      - {given: {xL: 0.25, bulkheads: 1}, status: out-of-scope}
      - {given: {xL: 0.15, bulkheads: 2}, expect: {undescribed: 1}, status: pass}
      - {given: {xL: 0.3, bulkheads: 0}, expect: {undescribed: 1}}
      - {given: {xL: 0.31, bulkheads: 0}, expect: {undescribed: 2}}
      - {given: {xL: 0.7, bulkheads: 0}, expect: {undescribed: 1}}
      - {given: {xL: 0.85, bulkheads: 0}, expect: {undescribed: 1}}
      - {given: {xL: 0.86, bulkheads: 0}, expect: {undescribed: 2}}

  - id: shear-side
    clause: S11.4.2
    title: Side shell in shear, without bulkheads
    for_each: {section: sections, condition: conditions}
    when: bulkheads == 0
    must_describe: [{what: a loading condition, when: count(conditions) == 0}]
    require: t_side >= t_side_required
    confidence: unconfirmed
    note: A section takes the greatest shear force between the next described sections aft and forward.
    examples:
      - title: The force peaks away from the only section
        given:
          {L: 200 m, Lpp: 200 m, B: 30 m, Cb: 0.8, section.x: 100 m, k: 1, bulkheads: 0, section.inertia: 120 m4,
           section.first_moment: 10 m3, section.shear_thickness: 34 mm,
           condition.shear_curve: {columns: ["x [m]", "F [kN]"], rows: [[0, 0], [151, 21195], [200, 0]]}}
        expect: {Ft: 47520 kN, actual: 17 mm, required: 18 mm}
        status: fail
        source: worked separately
      - title: Another section stands between it and the peak
        given:
          {L: 100 m, Lpp: 100 m, Fw: 1000 kN, q: 0.5, section.x: 50 m, k: 1, bulkheads: 0, shear_lever: 1 m,
           section.shear_thickness: 20 mm, sections: [{name: aft, x: 35 m}, {name: fore, x: 65 m}],
           condition.shear_curve: {columns: ["x [m]", "F [kN]"], rows: [[0, 0], [25, -2000], [50, 0], [100, 0]]}}
        expect: {Ft: 2010 kN, required: 9.1364 mm}
        status: pass
        source: worked separately
      - title: Each part of the length, positive
        given:
          {L: 100 m, Lpp: 100 m, Fw: 1000 kN, q: 0.5, section.x: 50 m, bulkheads: 0,
           condition.shear_curve: {columns: ["x [m]", "F [kN]"], rows: [[0, 2000], [100, 1000]]}}
        expect: {Ft_1: 2260 kN, Ft_2: 2260 kN, Ft_3: 2300 kN, Ft_4: 2300 kN, Ft_5: 2300 kN, Ft_6: 2300 kN, Ft_7: 2150 kN}
        source: worked separately
      - title: Each part of the length, negative
        given:
          {L: 100 m, Lpp: 100 m, Fw: 1000 kN, q: 0.5, section.x: 50 m, bulkheads: 0,
           condition.shear_curve: {columns: ["x [m]", "F [kN]"], rows: [[0, -1000], [100, -2000]]}}
        expect: {Ft_1: 2120 kN, Ft_2: 2220 kN, Ft_3: 2220 kN, Ft_4: 2300 kN, Ft_5: 2300 kN, Ft_6: 2350 kN, Ft_7: 2350 kN}
        source: worked separately
      - title: Each part of the length, rising
        given:
          {L: 100 m, Lpp: 100 m, Fw: 1000 kN, q: 0.5, section.x: 50 m, bulkheads: 0,
           condition.shear_curve: {columns: ["x [m]", "F [kN]"], rows: [[0, 1000], [100, 3000]]}}
        expect: {Ft_1: 1860 kN, Ft_2: 2060 kN, Ft_3: 2500 kN, Ft_4: 2900 kN, Ft_5: 3400 kN, Ft_6: 3700 kN, Ft_7: 3700 kN}
      - title: Each part of the length, falling in size
        given:
          {L: 100 m, Lpp: 100 m, Fw: 1000 kN, q: 0.5, section.x: 50 m, bulkheads: 0,
           condition.shear_curve: {columns: ["x [m]", "F [kN]"], rows: [[0, -3000], [100, -1000]]}}
        expect: {Ft_1: 3520 kN, Ft_2: 3520 kN, Ft_3: 3320 kN, Ft_4: 2900 kN, Ft_5: 2500 kN, Ft_6: 2100 kN, Ft_7: 1800 kN}
      - title: Each part of the length, falling steeply
        given:
          {L: 100 m, Lpp: 100 m, Fw: 1000 kN, q: 0.5, section.x: 50 m, bulkheads: 0,
           condition.shear_curve: {columns: ["x [m]", "F [kN]"], rows: [[0, 9000], [100, 1000]]}}
        expect: {Ft_1: 9000 kN, Ft_2: 7860 kN, Ft_3: 7060 kN, Ft_4: 6500 kN, Ft_5: 4900 kN, Ft_6: 4400 kN, Ft_7: 3200 kN}
      - {given: {bulkheads: 2, conditions: [{name: c}]}, expect: {undescribed: 0}}

  - id: shear-two-bulkheads
    clause: S11.4.3
    title: Side shell and two bulkheads in shear
    for_each: {section: sections, condition: conditions}
    when: bulkheads == 2
    require:
      - {title: Side, require: t_side >= t_side_required}
      - {title: Bulkhead, require: item.bulkhead_thickness >= t_bulkhead_required}
    confidence: unconfirmed
    note: The local forces are taken to act with the hull girder's, never against it.
    examples:
      - given:
          {bulkheads: 2, Ft: 40000 kN, k: 1, shear_lever: 10 m, section.shear_thickness: 46 mm,
           section.bulkhead_thickness: 12 mm, section.bulkhead_share: 0.3, section.side_local_shear: 800 kN,
           section.bulkhead_local_shear: 1200 kN}
        expect: {t_side: 11 mm, t_side_required: 8 mm, t_bulkhead_required: 12 mm}
        status: pass
        source: worked separately
      - given:
          {bulkheads: 2, Ft: 40000 kN, k: 1, shear_lever: 10 m, section.shear_thickness: 46 mm,
           section.bulkhead_thickness: 16 mm, section.bulkhead_share: 0.3, section.side_local_shear: 800 kN,
           section.bulkhead_local_shear: 1200 kN}
        expect: {actual: 7 mm, required: 8 mm}
        status: fail
        source: worked separately

report:
  - Fw
  - {symbol: Fw_positive, for_each: sections}
  - {symbol: Fw_negative, for_each: sections}
  - {symbol: Fs_positive_limit, for_each: sections, when: bulkheads == 0,
     draw: {kind: shear, side: positive, label: permissible}}
  - {symbol: Fs_negative_limit, for_each: sections, when: bulkheads == 0,
     draw: {kind: shear, side: negative, label: permissible}}
