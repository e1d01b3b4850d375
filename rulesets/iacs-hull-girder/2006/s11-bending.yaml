chapter: UR S11, bending

tables:
  moment_distribution:
    title: Distribution factor M
    clause: S11.2.2.1
    outside: hold
    columns: [xL, M]
    rows: [[0, 0], [0.4, 1], [0.65, 1], [1, 0]]
    totals: [2.05, 2]

symbols:
  Mw_hog:
    title: Wave moment amidships, hogging
    clause: S11.2.2.1
    formula: 190 * C * L^2 * B * Cb * 1e-3
    unit: kN*m
    empirical: true
    examples:
      - given: {L: 160.5 m, B: 25.7 m, Cb: 0.825}
        expect: {Mw_hog: 944593 kN*m}
        tolerance: 0.001 %
        source: thesis
  Mw_sag:
    title: Wave moment amidships, sagging
    clause: S11.2.2.1
    formula: -110 * C * L^2 * B * (Cb + 0.7) * 1e-3
    unit: kN*m
    empirical: true
    examples:
      - given: {L: 160.5 m, B: 25.7 m, Cb: 0.825}
        expect: {Mw_sag: -1010881 kN*m}
        tolerance: 0.001 %
        source: thesis
  M:
    title: Share of the wave moment at the section
    formula: interpolate(moment_distribution, xL)
    examples:
      - {given: {xL: 0.3}, expect: {M: 0.75}, source: worked separately}
      - {given: {xL: 0.65}, expect: {M: 1}}
      - {given: {xL: 0.86}, expect: {M: 0.4}, source: worked separately}
  Mw_hog_here: {title: Hogging wave moment at the section, formula: M * Mw_hog, unit: kN*m}
  Mw_sag_here: {title: Size of the sagging wave moment at the section, formula: -M * Mw_sag, unit: kN*m}

  # Of a condition. M is straight between these places, so each peak is exact.
  x30: {formula: x0 + 0.3 * L, unit: m}
  x40: {formula: x0 + 0.4 * L, unit: m}
  x65: {formula: x0 + 0.65 * L, unit: m}
  x70: {formula: x0 + 0.7 * L, unit: m}
  Ms: {read: item.moment_curve, unit: kN*m, title: Still water moment, clause: S11.2.1}
  hog_aft: {formula: "line(x0, 0, x40, Mw_hog) + Ms", unit: kN*m}
  sag_aft: {formula: "line(x0, 0, x40, -Mw_sag) - Ms", unit: kN*m}
  hog_fore: {formula: "line(x65, Mw_hog, Lpp, 0) + Ms", unit: kN*m}
  sag_fore: {formula: "line(x65, -Mw_sag, Lpp, 0) - Ms", unit: kN*m}
  Mt_hog:
    title: Greatest hogging moment within 0.4 L, wave included
    formula: max(peak(hog_aft, x30, x40), peak(Ms, x40, x65) + Mw_hog, peak(hog_fore, x65, x70))
    unit: kN*m
  Mt_sag:
    title: Greatest sagging moment within 0.4 L, wave included
    formula: -max(peak(sag_aft, x30, x40), peak(Ms * -1, x40, x65) - Mw_sag, peak(sag_fore, x65, x70))
    unit: kN*m
  Mt:
    title: Greatest moment within 0.4 L
    clause: S11.3.1.1
    formula: max(Mt_hog, -Mt_sag)
    unit: kN*m
    examples:
      - title: Peaks where the wave moment is tapering
        for_each: conditions
        given:
          {L: 100 m, Lpp: 100 m, Mw_hog: 800 kN*m, Mw_sag: -700 kN*m,
           item.moment_curve: {columns: ["x [m]", "M [kN*m]"], rows: [[0, 0], [35, 1000], [68, -900], [100, 0]]}}
        expect: {Mt_hog: 1700 kN*m, Mt_sag: -1540 kN*m, Mt: 1700 kN*m}
        source: worked separately
      - for_each: conditions
        given:
          {L: 100 m, Lpp: 100 m, Mw_hog: 700 kN*m, Mw_sag: -800 kN*m,
           item.moment_curve: {columns: ["x [m]", "M [kN*m]"], rows: [[0, 0], [35, -1000], [68, 900], [100, 0]]}}
        expect: {Mt_hog: 1540 kN*m, Mt_sag: -1700 kN*m, Mt: 1700 kN*m}
        source: worked separately
  Mt_ends:
    title: Greatest moment outside 0.4 L
    formula: >-
      max(peak(hog_aft, x_first, x30), peak(sag_aft, x_first, x30),
      peak(hog_fore, x70, Lpp), peak(sag_fore, x70, Lpp))
    unit: kN*m

  # Of a section.
  sigma:
    title: Permissible bending stress
    clause: S11.3.1.1
    formula: 175 [N/mm^2] / k
    unit: N/mm^2
  Z_load:
    title: Modulus for the worst condition
    clause: S11.3.1.1
    formula: max(Mt(c) for c in conditions) / sigma
    unit: cm^3
    examples:
      - for_each: sections
        given: {Mt: 1818971 kN*m, k: 1, conditions: [{name: timber}]}
        expect: {Z_load: 10394120 cm3}
        source: thesis
  I_min:
    title: Least midship moment of inertia
    clause: S11.3.1.2
    formula: 3 * C * L^3 * B * (Cb + 0.7)
    unit: cm^4
    empirical: true
    confidence: unconfirmed
    note: Recalled. The ABS form agrees within 0.1 % for mild steel where the least modulus governs.
    examples:
      - {given: {L: 160.5 m, B: 25.7 m, Cb: 0.825}, expect: {I_min: 4.42490e9 cm4}, source: worked separately}

  # Of a section in a condition.
  Ms_hog_limit:
    title: Permissible still water moment at the section, hogging
    clause: S11.3.1.1
    formula: sigma * min(Z_deck, Z_keel) - Mw_hog_here
    unit: kN*m
    examples:
      - for_each: sections
        given: {sigma: 175 N/mm2, Z_deck: 8 m3, Z_keel: 9 m3, Mw_hog_here: 900000 kN*m, Mw_sag_here: 1000000 kN*m}
        expect: {Ms_hog_limit: 500000 kN*m, Ms_sag_limit: 400000 kN*m}
  Ms_sag_limit:
    title: Permissible still water moment at the section, sagging
    clause: S11.3.1.1
    formula: sigma * min(Z_deck, Z_keel) - Mw_sag_here
    unit: kN*m

  Z_required:
    title: Modulus for the condition
    clause: S11.3.1.1
    formula: Mt(condition) / sigma
    unit: cm^3
  Mt_stretch:
    title: Greatest moment outside 0.4 L, up to the next sections
    unit: kN*m
    cases:
      - when: xL < 0.5
        formula: >-
          max(peak(hog_aft(condition), x_aft, min(x_fore, x30)), peak(sag_aft(condition), x_aft, min(x_fore, x30)))
      - formula: >-
          max(peak(hog_fore(condition), max(x_aft, x70), x_fore), peak(sag_fore(condition), max(x_aft, x70), x_fore))

rules:
  - id: bending-deck
    clause: S11.3.1.1
    title: Modulus at the deck for the bending moment
    for_each: {section: sections, condition: conditions}
    when: mid_04
    must_describe: a midship section and a loading condition
    scope:
      - require: deck_is_sound
        says: The lever stops short of the deck, or the deck plating here is not described, or it or a member far from the axis is weaker steel
      - require: Mt_ends(condition) <= sigma * Z_deck or Z_deck < Z_required
        says: A moment outside 0.4 L would overstress even this section; the society sets the strength there
    require: Z_deck >= Z_required
    note: Each section within 0.4 L amidships takes the greatest moment in that range.
    examples:
      - title: The moment peaks away from the section
        given:
          {L: 200 m, Lpp: 200 m, B: 30 m, Cb: 0.8, x: 100 m, k: 1, section.modulus_deck: 17.6 m3,
           condition.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [125, -1219.5], [200, 0]]}}
        expect: {required: 18 m3}
        status: fail
        source: worked separately
      - given:
          {L: 200 m, Lpp: 200 m, B: 30 m, Cb: 0.8, x: 100 m, k: 0.78, section.modulus_deck: 16 m3,
           condition.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [90, 1721.6], [200, 0]]}}
        expect: {required: 15.6 m3}
        status: pass
        source: worked separately
      - title: The moment peaks outside 0.4 L
        given:
          {L: 200 m, Lpp: 200 m, B: 30 m, Cb: 0.8, x: 100 m, k: 1, section.modulus_deck: 18 m3,
           condition.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [40, 2500], [70, 0], [200, 0]]}}
        expect: {required: 12.384 m3}
        status: out-of-scope
        source: worked separately

  - id: bending-bottom
    clause: S11.3.1.1
    title: Modulus at the keel for the bending moment
    for_each: {section: sections, condition: conditions}
    when: mid_04
    must_describe: a midship section and a loading condition
    scope:
      - require: keel_is_sound
        says: The lever stops short of the baseline, or the bottom plating here is not described, or it or a member far from the axis is weaker steel
      - require: Mt_ends(condition) <= sigma * Z_keel or Z_keel < Z_required
        says: A moment outside 0.4 L would overstress even this section; the society sets the strength there
    require: Z_keel >= Z_required
    note: Each section within 0.4 L amidships takes the greatest moment in that range.
    examples:
      - {given: {mid_04: true, Mt: 1750 MN*m, k: 1, section.modulus_keel: 10 m3}, status: pass, source: worked separately}
      - {given: {mid_04: true, Mt: 1750 MN*m, k: 1, section.modulus_keel: 9.9 m3}, status: fail, source: worked separately}
      - given: {mid_04: true, Mt: 1750 MN*m, Mt_ends: 1800 MN*m, k: 1, section.modulus_keel: 10 m3}
        status: out-of-scope
      - {given: {mid_04: true, Mt: 1750 MN*m, Mt_ends: 1800 MN*m, k: 1, section.modulus_keel: 9.9 m3}, status: fail}

  - id: bending-ends
    clause: S11.3.1.1
    title: Modulus outside 0.4 L amidships
    for_each: {section: sections, condition: conditions}
    when: not mid_04 and x_first <= x <= Lpp
    scope:
      - require: deck_is_sound and keel_is_sound
        says: A lever stops short, or the deck or bottom plating here is not described, or it or a member far from the axis is weaker steel
      - require: min(Z_deck, Z_keel) >= Mt_stretch / sigma
        says: >-
          The moment between here and the next section would exceed the stress allowed amidships. Describe more
          sections, or ask the society
    require: min(Z_deck, Z_keel) >= Mt_stretch / sigma
    confidence: unconfirmed
    note: The clause sets no limit here. A section that would not meet the midship stress is left to the society.
    examples:
      - given:
          {L: 200 m, Lpp: 200 m, B: 30 m, Cb: 0.8, section.x: 20 m, k: 1, section.modulus_deck: 8 m3,
           section.modulus_keel: 9 m3, sections: [{name: next, x: 40 m}],
           condition.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [100, 1000], [200, 0]]}}
        expect: {Mt_stretch: 1289.2 MN*m}
        status: pass
        source: worked separately
      - given:
          {L: 200 m, Lpp: 200 m, B: 30 m, Cb: 0.8, section.x: 160 m, k: 1, section.modulus_deck: 14 m3,
           section.modulus_keel: 12 m3,
           condition.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [100, -1000], [200, 0]]}}
        expect: {Mt_stretch: 2254.71 MN*m}
        status: out-of-scope
        source: worked separately
      - title: The section claims a stronger steel than its deck has
        given:
          {L: 200 m, Lpp: 200 m, section.x: 20 m, Mt_stretch: 1000 MN*m, Z_deck: 8 m3, Z_keel: 9 m3,
           section.material.kind: steel, section.material.yield_strength: 355 N/mm2,
           plates: [{name: p, zone: deck, x: 20 m, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2}]}
        status: out-of-scope
      - title: The lever stops short of the deck
        given:
          {L: 200 m, Lpp: 200 m, section.x: 20 m, Mt_stretch: 1000 MN*m, Z_deck: 8 m3, Z_keel: 9 m3, k: 1,
           D: 15 m, section.deck_height: 12 m}
        status: out-of-scope

  - id: midship-inertia
    clause: S11.3.1.2
    title: Midship moment of inertia
    topic: least moment of inertia
    for_each: sections
    when: mid_04
    must_describe: a midship section
    scope:
      - {require: item.material.kind == "steel", says: These requirements are for steel}
    require: I >= I_min
    examples:
      - {given: {mid_04: true, L: 200 m, B: 30 m, Cb: 0.8, item.inertia: 105.3 m4}, status: pass, source: worked separately}
      - {given: {mid_04: true, L: 200 m, B: 30 m, Cb: 0.8, item.inertia: 105 m4}, status: fail, source: worked separately}
      - {given: {mid_04: true, I_min: 100 m4, item.inertia: 110 m4, item.material.kind: aluminium}, status: out-of-scope}

report:
  - Mw_hog
  - Mw_sag
  - I_min
  - {symbol: Mw_hog_here, for_each: sections}
  - {symbol: Mw_sag_here, for_each: sections}
  - {symbol: Ms_hog_limit, for_each: sections, draw: {kind: moment, side: positive, label: permissible}}
  - {symbol: Ms_sag_limit, for_each: sections, draw: {kind: moment, side: negative, label: permissible}}
  - {symbol: Mt_hog, for_each: conditions}
  - {symbol: Mt_sag, for_each: conditions}
  - {symbol: Z_load, for_each: sections, when: mid_04}
  - {symbol: I, for_each: sections}
