chapter: Section 5, wave moment and least modulus

inputs:
  structure.corrosion_control_relief:
    {unit: "%", min: 0, default: 0, title: Cut in the modulus approved for a corrosion control system}
  sections[].reduced_modulus:
    {type: boolean, default: false, title: It is submitted with less than the least midship modulus}

  coamings[]: {title: "Continuous trunks, coamings and girders above the deck that are counted in a section"}
  coamings[].section: {of: sections, title: The section that counts it}
  coamings[].top: {unit: m, positive: true, title: Its top above the baseline}

tables:
  wave_distribution:
    title: Table 4.5.2, factor C2 at the two Froude numbers
    clause: 5.2.2
    note: The text is silent between stations, where it is taken as straight.
    columns: [station, slow, fast]
    rows:
      [[0, 0, 0], [2, 0.14, 0.14], [4, 0.30, 0.30], [6, 0.58, 0.58], [8, 0.87, 0.87], [10, 1, 1],
       [12, 0.90, 0.95], [14, 0.68, 0.80], [16, 0.41, 0.62], [18, 0.20, 0.33], [20, 0, 0]]
    totals: [110, 5.08, 5.59]

symbols:
  C1:
    title: Wave coefficient
    clause: Table 4.5.1
    empirical: true
    cases:
      - when: L < 90
        formula: 0.0412 * L + 4
      - when: L <= 300
        formula: 10.75 - ((300 - L) / 100)^1.5
      - when: L <= 350
        formula: 10.75
      - when: L <= 500
        formula: 10.75 - ((L - 350) / 150)^1.5
      - out_of_scope: Table 4.5.1 ends at 500 m
    examples:
      - {given: {L: 41 m}, expect: {C1: 5.6892}, source: thesis}
      - {given: {L: 200 m}, expect: {C1: 9.75}, source: worked separately}
      - {given: {L: 100 m}, expect: {C1: 7.92157}, source: worked separately}
      - {given: {L: 320 m}, expect: {C1: 10.75}}
      - {given: {L: 446 m}, expect: {C1: 10.238}, source: worked separately}
      - {given: {L: 501 m}, expect: {C1: out-of-scope}}
      - {given: {L: 98 m}, expect: {C1: 7.87904}}
      - {given: {L: 374 m}, expect: {C1: 10.686}}
  f:
    title: Service factor
    clause: 5.2.1 (b)
    cases:
      - {when: service == "unrestricted", formula: 1}
      - formula: max(structure.service_factor, 0.5)
    examples:
      - {given: {service: unrestricted, structure.service_factor: 0.7}, expect: {f: 1}}
      - {given: {service: coastal}, expect: {f: 1}}
      - {given: {service: sheltered, structure.service_factor: 0.4}, expect: {f: 0.5}}
  Mwo:
    title: Wave moment amidships in unrestricted service
    clause: 5.2.1 (a)
    formula: 0.1 * C1 * L^2 * B * (max(Cb, 0.6) + 0.7)
    unit: kN*m
    empirical: true
    examples:
      - {given: {L: 41 m, B: 9.95 m, Cb: 0.58}, expect: {Mwo: 12370 kN*m}, source: worked separately}
  Mw:
    title: Design wave moment amidships
    clause: 5.2.1 (a)
    formula: f * Mwo
    unit: kN*m
    examples:
      - given: {L: 200 m, B: 30 m, Cb: 0.8, service: restricted, structure.service_factor: 0.8}
        expect: {Mw: 1404000 kN*m}
        source: worked separately
  Fn:
    title: Froude number
    clause: 5.2.2
    formula: 0.164 * V / sqrt(Lpp)
    empirical: true
  fast_share:
    title: Weight of the table's second column
    formula: max(Fn - 0.2, 0) / 0.1
  C2:
    title: Share of the wave moment at the section
    clause: 5.2.2
    formula: >-
      (1 - fast_share) * interpolate(wave_distribution, station, "slow")
      + fast_share * interpolate(wave_distribution, station, "fast")
    examples:
      - {given: {Fn: 0.1, station: 3}, expect: {C2: 0.22}, source: worked separately}
      - {given: {Fn: 0.3, station: 7}, expect: {C2: 0.725}, source: worked separately}
      - {given: {Fn: 0.1, station: 13}, expect: {C2: 0.79}, source: worked separately}
      - {given: {Fn: 0.3, station: 13}, expect: {C2: 0.875}, source: worked separately}
      - {given: {V: 15 kn, Lpp: 100 m, x: 80 m}, expect: {Fn: 0.246, C2: 0.5066}, source: worked separately}
      - {given: {Fn: 0.35, station: 18}, expect: {C2: 0.395}, source: worked separately}
  Mw_here: {title: Design wave moment at the section, formula: C2 * Mw, unit: kN*m}

  Z_unrestricted:
    title: Least modulus in mild steel and unrestricted service
    clause: 5.4.1~
    formula: C1 * L^2 * B * (max(Cb, 0.6) + 0.7)
    unit: cm^3
    empirical: true
    confidence: repaired
    note: The thesis's own use supplies Cb and its floor. The rule gives the result in m3.
  Z_min:
    title: Least midship section modulus
    clause: 5.4.1~
    formula: f * kL * Z_unrestricted
    unit: cm^3
    confidence: repaired
    note: One factor is printed; the thesis's own use has both f and kL.
    examples:
      - given: {L: 41 m, B: 9.95 m, Cb: 0.58, kL: 1, service: unrestricted}
        expect: {Z_min: 123705 cm3}
        tolerance: 0.001 %
        source: thesis
      - {given: {L: 200 m, B: 30 m, Cb: 0.8, kL: 0.78, f: 0.8}, expect: {Z_min: 10.9512 m3}, source: worked separately}
  Z_required:
    title: Least modulus after any relief
    unit: cm^3
    cases:
      - when: structure.corrosion_control_relief > 0
        clause: 5.4.5~
        title: With approved corrosion control
        formula: Z_min * max(1 - structure.corrosion_control_relief, 0.95)
      - formula: Z_min
    note: The table of reliefs is not in the excerpt, so the vessel states what was approved.
    examples:
      - {given: {Z_min: 1 m3, structure.corrosion_control_relief: 3 %}, expect: {Z_required: 0.97 m3}}
      - {given: {Z_min: 1 m3, structure.corrosion_control_relief: 8 %}, expect: {Z_required: 0.95 m3}}
  is_midship:
    title: Within 0.4 L amidships, and not reduced
    formula: mid_04 and not item.reduced_modulus
  reach:
    title: How near to a section a plate must be to show its steel
    formula: 0.01 * L
    unit: m
    note: rulekit's own margin. An extent is seen at each hundredth of the length.
  k_part:
    title: Material factor of the member that a part names, or 0 if that is not known
    formula: >-
      if(known(kL(item.plate)), kL(item.plate), if(known(kL(item.stiffener)), kL(item.stiffener),
      if(known(kL(item.girder)), kL(item.girder), 0)))
  part_top:
    formula: if(known(item.z1), max(item.z1, item.z2), item.z)
    unit: m
  part_foot:
    formula: if(known(item.z1), min(item.z1, item.z2), item.z)
    unit: m
  parts_are_as_strong:
    title: Each part of weaker steel lies near enough to the neutral axis for its grade
    formula: >-
      not known(count(item.parts)) or all(k_part(q) <= kL
      or (k_part(q) * (part_top(q) - item.neutral_axis) <= kL * (item.deck_height - item.neutral_axis)
      and k_part(q) * (item.neutral_axis - part_foot(q)) <= kL * (item.neutral_axis - item.keel_height))
      for q in item.parts)
    note: rulekit's own check. Stress grows with the distance from the axis, and a grade's limit with 1 / k.
    examples:
      - title: With k = 0.72, mild steel may reach from z = 1.12 to 8.32 m
        for_each: sections
        given: &hull
          {item.neutral_axis: 4 m, item.deck_height: 10 m, item.material.kind: steel,
           item.material.yield_strength: 355 N/mm2, plates: [{name: p, material: A}],
           stiffeners: [{name: s, material: A}], girders: [{name: g, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2}],
           item.parts: [{plate: p, z1: 1.15 m, z2: 8.3 m}, {z: 9.9 m}]}
        expect: {parts_are_as_strong: true}
      - {for_each: sections, given: {<<: *hull, item.parts: [{plate: p, z1: 2 m, z2: 8.4 m}]},
         expect: {parts_are_as_strong: false}}
      - {for_each: sections, given: {<<: *hull, item.parts: [{stiffener: s, z: 1.1 m}]},
         expect: {parts_are_as_strong: false}}
      - {for_each: sections, given: {<<: *hull, item.parts: [{girder: g, z: 9 m}]},
         expect: {parts_are_as_strong: false}}
  flanges_are_as_strong:
    title: No sheer strake, and no longitudinal of the deck or bottom, is of weaker steel
    formula: >-
      (not known(count(plates))
      or all(kL(p) <= kL for p in plates if p.role == "sheer-strake"
      and (abs(x(p) - x) <= reach or (mid_04 and mid_04(p)))))
      and (not known(count(stiffeners))
      or all(kL(s) <= kL for s in stiffeners
      if s.role == "longitudinal" and s.zone in ["deck", "bottom"]
      and (abs(x(s) - x) <= reach or (mid_04 and mid_04(s)))))
    examples:
      - for_each: sections
        given: &ship
          {L: 100 m, Lpp: 100 m, item.x: 50 m, item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2}],
           plates: [{name: p, role: plating, x: 50 m, material: A}, {name: q, role: sheer-strake, x: 9 m, material: A}],
           stiffeners: [{name: s, role: frame, zone: deck, x: 50 m, material: A}]}
        expect: {flanges_are_as_strong: true}
      - for_each: sections
        given: {<<: *ship, plates: [{name: p, role: sheer-strake, x: 60 m, material: A}]}
        expect: {flanges_are_as_strong: false}
      - for_each: sections
        given: {<<: *ship, stiffeners: [{name: s, role: longitudinal, zone: bottom, x: 50 m, material: A}]}
        expect: {flanges_are_as_strong: false}
  deck_is_sound:
    title: The deck's lever and steel are as the section claims
    formula: >-
      item.deck_height >= D and (kL >= 1 or (any(abs(x(p) - x) <= reach for p in plates if p.zone == "deck")
      and all(kL(p) <= kL for p in plates
      if p.zone == "deck" and (abs(x(p) - x) <= reach or (mid_04 and mid_04(p))))
      and flanges_are_as_strong and parts_are_as_strong))
    examples:
      - title: Plating of that steel is at the section
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, D: 10 m, item.deck_height: 10 m, item.x: 50 m, kL: 0.72,
           plates: [{name: p, zone: deck, x: 50.5 m}]}
        expect: {deck_is_sound: true}
      - title: Only the side is described
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, D: 10 m, item.deck_height: 10 m, item.x: 50 m, kL: 0.72,
           plates: [{name: p, zone: side, x: 50 m}]}
        expect: {deck_is_sound: false}
      - title: The plating lies elsewhere
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, D: 10 m, item.deck_height: 10 m, item.x: 50 m, kL: 0.72,
           plates: [{name: p, zone: deck, x: 65 m}]}
        expect: {deck_is_sound: false}
      - {for_each: sections, given: {D: 10 m, item.deck_height: 10.1 m, kL: 1, plates: []}, expect: {deck_is_sound: true}}
      - title: Weaker steel lies in the side, and just out of reach
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.x: 20 m, D: 10 m, item.deck_height: 10.1 m,
           item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           plates: [{name: p1, zone: deck, x: 20 m, material: H},
                    {name: p2, zone: deck, x: 21.05 m, material: A},
                    {name: p3, zone: side, x: 20 m, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2},
                       {name: H, kind: steel, yield_strength: 355 N/mm2}]}
        expect: {deck_is_sound: true}
      - title: Weaker steel lies within reach
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.x: 20 m, D: 10 m, item.deck_height: 10.1 m,
           item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           plates: [{name: p1, zone: deck, x: 20 m, material: H},
                    {name: p2, zone: deck, x: 20.9 m, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2},
                       {name: H, kind: steel, yield_strength: 355 N/mm2}]}
        expect: {deck_is_sound: false}
  keel_is_sound:
    title: The keel's lever and steel are as the section claims
    formula: >-
      item.keel_height <= 0 and (kL >= 1 or (any(abs(x(p) - x) <= reach for p in plates if p.zone == "bottom")
      and all(kL(p) <= kL for p in plates
      if p.zone == "bottom" and (abs(x(p) - x) <= reach or (mid_04 and mid_04(p))))
      and flanges_are_as_strong and parts_are_as_strong))
    examples:
      - title: Plating of that steel is at the section
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.keel_height: 0 m, item.x: 50 m, kL: 0.72,
           plates: [{name: p, zone: bottom, x: 50.5 m}]}
        expect: {keel_is_sound: true}
      - title: Only the side is described
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.keel_height: 0 m, item.x: 50 m, kL: 0.72,
           plates: [{name: p, zone: side, x: 50 m}]}
        expect: {keel_is_sound: false}
      - title: The plating lies elsewhere
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.keel_height: 0 m, item.x: 50 m, kL: 0.72,
           plates: [{name: p, zone: bottom, x: 65 m}]}
        expect: {keel_is_sound: false}
      - {for_each: sections, given: {item.keel_height: 0 m, kL: 1, plates: []}, expect: {keel_is_sound: true}}
      - title: Weaker steel lies in the side, and just out of reach
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.x: 20 m, item.keel_height: 0 m,
           item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           plates: [{name: p1, zone: bottom, x: 20 m, material: H},
                    {name: p2, zone: bottom, x: 21.05 m, material: A},
                    {name: p3, zone: side, x: 20 m, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2},
                       {name: H, kind: steel, yield_strength: 355 N/mm2}]}
        expect: {keel_is_sound: true}
      - title: Weaker steel lies within reach
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.x: 20 m, item.keel_height: 0 m,
           item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
           plates: [{name: p1, zone: bottom, x: 20 m, material: H},
                    {name: p2, zone: bottom, x: 20.9 m, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2},
                       {name: H, kind: steel, yield_strength: 355 N/mm2}]}
        expect: {keel_is_sound: false}
  coaming_amidships:
    formula: any(mid_04(s) for s in item.section)
  ZC:
    title: Modulus at the top of a member above the deck
    formula: item.section.inertia / (max(item.top, item.section.deck_height) - item.section.neutral_axis)
    unit: cm^3
    note: The lever of Chapter 3 is not in the excerpt, so the whole height is taken.
  z_top:
    title: Top of the section, or else its deck
    stated: item.top_height
    fallback: true
    formula: item.deck_height
    unit: m
  Z_top:
    title: Modulus at the top of the section
    stated: item.modulus_top
    fallback: true
    formula: if(z_top > item.deck_height, I / (z_top - item.neutral_axis), ZD)
    unit: cm^3
    note: The lever of Chapter 3 is not in the excerpt, so the whole height is taken.
    examples:
      - for_each: sections
        given: {item.top_height: 6 m, item.deck_height: 5 m, item.neutral_axis: 2 m, I: 0.6 m4, ZD: 0.2 m3}
        expect: {Z_top: 0.15 m3}
  rises_above_deck:
    title: The section counts material above the deck
    formula: Z_top < ZD

rules:
  - id: service-factor
    clause: 5.2.1 (b)
    title: Service factor of a restricted service
    when: service != "unrestricted"
    require: structure.service_factor >= 0.5
    examples:
      - {given: {service: coastal, structure.service_factor: 0.5}, status: pass}
      - {given: {service: sheltered, structure.service_factor: 0.4}, status: fail}

  - id: modulus-deck
    clause: 5.4.1~
    title: Least midship modulus at the deck
    topic: least modulus at the deck
    for_each: sections
    when: is_midship
    must_describe: a midship section
    scope:
      - require: deck_is_sound
        says: The lever stops short of the deck, or the deck plating here is not described, or it or a member far from the axis is weaker steel
    require: ZD >= Z_required
    confidence: repaired
    examples:
      - given: {L: 41 m, x: 20.5 m, B: 9.95 m, Cb: 0.58, kL: 1, service: unrestricted, item.modulus_deck: 456400 cm3}
        expect: {required: 123705 cm3}
        status: pass
        source: thesis
      - {given: {L: 100 m, Lpp: 100 m, x: 30 m, Z_min: 2 m3, item.modulus_deck: 1.99 m3}, status: fail}
      - given:
          {mid_04: true, Z_min: 1 m3, item.modulus_deck: 2 m3, item.material.kind: steel,
           item.material.yield_strength: 355 N/mm2, plates: [{name: p, zone: deck, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2}]}
        status: out-of-scope

  - id: modulus-bottom
    clause: 5.4.1~
    title: Least midship modulus at the keel
    topic: least modulus at the keel
    for_each: sections
    when: is_midship
    must_describe: a midship section
    scope:
      - require: keel_is_sound
        says: The lever stops short of the baseline, or the bottom plating here is not described, or it or a member far from the axis is weaker steel
    require: ZB >= Z_required
    confidence: repaired
    examples:
      - {given: {mid_04: true, Z_min: 2 m3, item.modulus_keel: 2 m3}, status: pass}
      - {given: {mid_04: true, Z_min: 2 m3, item.modulus_keel: 1.99 m3}, status: fail}
      - {given: {mid_04: true, Z_min: 2 m3, item.modulus_keel: 3 m3, item.keel_height: 0.3 m}, status: out-of-scope}

  - id: section-members
    clause: 5.4.2~
    title: Only effective members are counted
    survey: true
    note: Chapter 3, which is not in the excerpt, says which they are.

  - id: restricted-modulus
    clause: 5.4.3~
    title: Floor on the modulus in restricted service
    for_each: sections
    when: service != "unrestricted" and is_midship
    require: min(ZD, ZB) >= 0.5 * kL * Z_unrestricted
    examples:
      - {given: {service: coastal, mid_04: true, kL: 0.78, Z_unrestricted: 2 m3, ZD: 0.78 m3, ZB: 1 m3}, status: pass}
      - {given: {service: coastal, mid_04: true, kL: 1, Z_unrestricted: 2 m3, ZD: 1 m3, ZB: 0.98 m3}, status: fail}

  - id: modulus-above-deck
    clause: 5.9.1 (a)
    title: Least modulus above the strength deck
    for_each: coamings
    when: coaming_amidships
    require: ZC >= Z_min(item.section)
    examples:
      - given:
          {mid_04: true, Z_min: 0.15 m3, item.top: 6 m, item.section.inertia: 0.56 m4,
           item.section.neutral_axis: 2 m, item.section.deck_height: 5 m}
        expect: {actual: 0.14 m3}
        status: fail
        source: worked separately
      - given:
          {mid_04: true, Z_min: 0.15 m3, item.top: 1 m, item.section.inertia: 0.6 m4,
           item.section.neutral_axis: 2 m, item.section.deck_height: 5 m}
        expect: {actual: 0.2 m3}
        status: pass
        source: worked separately

  - id: modulus-top
    clause: 5.9.1 (a)
    title: Least modulus at the top of the section
    for_each: sections
    when: mid_04 and rises_above_deck
    require: Z_top >= Z_min
    examples:
      - given:
          {mid_04: true, Z_min: 0.15 m3, item.top_height: 6 m, item.inertia: 0.56 m4, item.neutral_axis: 2 m,
           item.deck_height: 5 m}
        expect: {actual: 0.14 m3}
        status: fail
        source: worked separately
      - {given: {mid_04: true, Z_min: 0.15 m3, ZD: 0.2 m3, item.modulus_top: 0.15 m3}, status: pass}
      - {given: {mid_04: true, Z_min: 0.15 m3, ZD: 0.2 m3, item.deck_height: 5 m}, status: not-applicable}

report:
  - C1
  - Mwo
  - Mw
  - Z_unrestricted
  - {symbol: Z_min, for_each: sections, when: mid_04}
  - {symbol: Mw_here, for_each: sections}
  - {symbol: ZD, for_each: sections}
  - {symbol: ZB, for_each: sections}
  - {symbol: I, for_each: sections}
