chapter: Section 5, longitudinal strength

scope:
  - require: B / H <= 2
    clause: 5 A.1~ (a)
    says: A vessel broader than twice its depth needs special consideration

inputs:
  structure.length_depth_limit: {positive: true, title: Greatest L/H that Section 1 A.1 allows this vessel}
  structure.still_water_calculated: {type: boolean, title: Still water bending moments have been calculated}

  coamings[]: {title: Continuous trunks and hatch coamings that are counted in a section}
  coamings[].section: {of: sections, title: The section that counts it}
  coamings[].top: {unit: m, positive: true, title: Its top above the baseline}
  coamings[].y: {unit: m, title: Its top to port of the centreline}

  counted_decks[]: {title: Decks that are counted in the midship section}
  counted_decks[].plate: {of: plates, title: Its plating amidships}
  counted_decks[].area: {unit: cm^2, positive: true, title: Its area as counted}
  counted_decks[].least_area: {unit: cm^2, min: 0, title: Its least area within 0.4 L amidships}
  counted_decks[].aft_area: {unit: cm^2, min: 0, title: Its area 0.15 L from the aft end}
  counted_decks[].fore_area: {unit: cm^2, min: 0, title: Its area 0.15 L from the forward end}
  counted_decks[].aft_superstructure:
    {type: boolean, default: false, title: A superstructure covers it 0.15 L from the aft end}
  counted_decks[].fore_superstructure:
    {type: boolean, default: false, title: A superstructure covers it 0.15 L from the forward end}

symbols:
  service_relief:
    title: Relief for coastal service
    cases:
      - when: service == "coastal"
        clause: 5 B.1 (b)
        formula: 0.9
      - formula: 1
    note: Only the coastal notation K earns it.
  W_min:
    title: Least midship section modulus
    clause: 5 B.1 (a)
    formula: k * c0 * L^2 * B * (max(CB, 0.6) + 0.7) * service_relief
    unit: cm^3
    empirical: true
    confidence: repaired
    note: The floor of 0.60 is printed for C; the thesis's own use puts it on CB.
    examples:
      - given: {L: 41 m, B: 9.95 m, CB: 0.58, k: 1, service: unrestricted}
        expect: {W_min: 124809 cm3}
        tolerance: 0.001 %
        source: thesis
      - given: {L: 50 m, B: 10 m, CB: 0.7, k: 0.78, service: coastal}
        expect: {W_min: 149877 cm3}
        source: worked out separately
  J_min:
    title: Least midship moment of inertia
    clause: 5 B.2
    formula: 0.03 * W_min * L / k
    unit: cm^4
  k_part:
    title: Material factor of the member that a part names, or 0 if that is not known
    formula: >-
      if(known(k(item.plate)), k(item.plate), if(known(k(item.stiffener)), k(item.stiffener),
      if(known(k(item.girder)), k(item.girder), 0)))
  part_top:
    formula: if(known(item.z1), max(item.z1, item.z2), item.z)
    unit: m
  part_foot:
    formula: if(known(item.z1), min(item.z1, item.z2), item.z)
    unit: m
  parts_are_as_strong:
    title: Each part of weaker steel lies near enough to the neutral axis for its grade
    formula: >-
      not known(count(item.parts)) or all(k_part(q) <= k
      or (k_part(q) * (part_top(q) - item.neutral_axis) <= k * (item.deck_height - item.neutral_axis)
      and k_part(q) * (item.neutral_axis - part_foot(q)) <= k * (item.neutral_axis - item.keel_height))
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
      or all(k(p) <= k for p in plates if p.role == "sheer-strake" and mid_04(p)))
      and (not known(count(stiffeners))
      or all(k(s) <= k for s in stiffeners
      if s.role == "longitudinal" and s.zone in ["deck", "bottom"] and mid_04(s)))
    examples:
      - for_each: sections
        given: &ship
          {L: 100 m, item.x: 50 m, item.material.kind: steel, item.material.yield_strength: 355 N/mm2,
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
  section_area: {read: item.area, unit: cm^2, title: Area of the section}
  section_neutral_axis: {read: item.neutral_axis, unit: m, title: Neutral axis above the baseline}
  section_inertia: {read: item.inertia, unit: cm^4, title: Moment of inertia of the section}
  modulus_deck: {read: item.modulus_deck, unit: cm^3, title: Modulus at the deck line, clause: 5 B.3.1}
  modulus_keel: {read: item.modulus_keel, unit: cm^3, title: Modulus at the baseline, clause: 5 B.3.1}

rules:
  - id: length-depth-ratio
    clause: 5 A.1~ (b)
    title: Ratio of length to depth
    require: L / H <= structure.length_depth_limit
    confidence: unconfirmed
    note: The limit is in Section 1, which the excerpt lacks. Beyond it, special consideration is needed.
    examples:
      - {given: {L: 40 m, H: 4 m, structure.length_depth_limit: 12}, status: pass,
         source: worked out separately}
      - {given: {L: 50 m, H: 4 m, structure.length_depth_limit: 12}, status: fail,
         source: worked out separately}
      - {given: {L: 40 m, H: 4 m}, status: missing-data}
      - {given: {type: cargo, L: 40 m, H: 4 m, structure.length_depth_limit: 12}, status: out-of-scope}

  - id: still-water-moments
    clause: 5 A.2
    title: Still water moments are calculated
    when: L >= 90 [m]
    require: structure.still_water_calculated
    confidence: repaired
    note: Printed as 9 m; the thesis elsewhere gives 90 m. The excerpt sets no limit on the moments.
    examples:
      - {given: {L: 90 m, structure.still_water_calculated: false}, status: fail}
      - {given: {L: 95 m, structure.still_water_calculated: true}, status: pass}
      - {given: {L: 89 m}, status: not-applicable}

  - id: modulus-deck
    clause: 5 B.1 (a)
    title: Midship section modulus at the deck
    topic: least modulus at the deck
    for_each: sections
    when: mid_04
    must_describe: a midship section
    scope:
      - require: steel_as_claimed
        says: The section claims a stronger steel than its plating or longitudinals have
    symbols:
      plating_as_strong:
        formula: all(k(p) <= k for p in plates if p.zone == "deck" and mid_04(p))
      steel_as_claimed:
        formula: >-
          (plating_as_strong or (k >= 1 and not known(plating_as_strong)))
          and (k >= 1 or (flanges_are_as_strong and parts_are_as_strong))
        note: A section of ordinary steel needs no plates to bear it out.
    require: modulus_deck >= W_min
    note: This also settles the deck area of 7 A.4.1. The fitted modulus is that of 5 B.3.1.
    examples:
      - given:
          {L: 41 m, x: 20.5 m, B: 9.95 m, H: 4.88 m, CB: 0.58, k: 1, service: unrestricted,
           item.modulus_deck: 456400 cm3}
        expect: {required: 124809 cm3}
        status: out-of-scope
        source: thesis, whose vessel has B/H = 2.04
      - given:
          {xL: 0.5, B: 10 m, H: 5 m, W_min: 150000 cm3, item.inertia: 0.42 m4, item.neutral_axis: 2 m,
           item.deck_height: 5 m}
        expect: {actual: 140000 cm3}
        status: fail
        source: worked out separately
      - {given: {xL: 0.3, W_min: 150000 cm3, item.modulus_deck: 0.15 m3}, status: pass,
         source: worked out separately}
      - given: {xL: 0.5, W_min: 0.1 m3, item.modulus_deck: 0.15 m3, item.material.kind: steel,
                item.material.yield_strength: 355 N/mm2, plates: [{name: p, zone: deck, material: A}],
                materials: [{name: A, kind: steel, yield_strength: 235 N/mm2}]}
        status: out-of-scope
      - given: {xL: 0.5, W_min: 0.1 m3, item.modulus_deck: 0.15 m3, item.material.kind: steel,
                item.material.material_factor: 1, plates: [{name: p, zone: deck, material: weak}],
                materials: [{name: weak, kind: steel, material_factor: 1.2}]}
        status: out-of-scope
      - {given: {k: 1}, expect: {steel_as_claimed: true}}
      - {given: {k: 0.78}, expect: {steel_as_claimed: missing-data}}

  - id: modulus-bottom
    clause: 5 B.1 (a)
    title: Midship section modulus at the bottom
    topic: least modulus at the keel
    for_each: sections
    when: mid_04
    must_describe: a midship section
    scope:
      - {require: item.keel_height <= 0, clause: 5 B.3.1, says: The lever must reach down to the baseline}
      - require: steel_as_claimed
        says: The section claims a stronger steel than its plating or longitudinals have
    symbols:
      plating_as_strong:
        formula: all(k(p) <= k for p in plates if p.zone == "bottom" and mid_04(p))
      steel_as_claimed:
        formula: >-
          (plating_as_strong or (k >= 1 and not known(plating_as_strong)))
          and (k >= 1 or (flanges_are_as_strong and parts_are_as_strong))
        note: A section of ordinary steel needs no plates to bear it out.
    require: modulus_keel >= W_min
    examples:
      - given: {xL: 0.5, W_min: 150000 cm3, item.inertia: 0.42 m4, item.neutral_axis: 2 m}
        expect: {actual: 210000 cm3}
        status: pass
        source: worked out separately
      - {given: {xL: 0.7, W_min: 150000 cm3, item.modulus_keel: 0.149 m3}, status: fail,
         source: worked out separately}
      - given: {xL: 0.5, W_min: 150000 cm3, item.modulus_keel: 0.2 m3, item.keel_height: 0.3 m}
        status: out-of-scope
      - given: {xL: 0.5, W_min: 0.1 m3, item.modulus_keel: 0.15 m3, item.material.kind: steel,
                item.material.material_factor: 1, plates: [{name: p, zone: bottom, material: weak}],
                materials: [{name: weak, kind: steel, material_factor: 1.2}]}
        status: out-of-scope
      - {given: {k: 1}, expect: {steel_as_claimed: true}}
      - {given: {k: 0.78}, expect: {steel_as_claimed: missing-data}}

  - id: midship-inertia
    clause: 5 B.2
    title: Midship moment of inertia
    topic: least moment of inertia
    for_each: sections
    when: mid_04
    must_describe: a midship section
    require: section_inertia >= J_min
    examples:
      - given: {xL: 0.5, L: 50 m, k: 0.78, W_min: 156000 cm3, item.inertia: 0.29 m4}
        expect: {required: 0.3 m4}
        status: fail
        source: worked out separately
      - {given: {xL: 0.5, L: 40 m, k: 1, W_min: 0.1 m3, item.inertia: 0.12 m4}, status: pass,
         source: worked out separately}

  - id: modulus-coaming
    clause: 5 B.3.2 (b)
    title: Modulus at a continuous trunk or coaming
    for_each: coamings
    when: mid_04(item.section)
    symbols:
      lever:
        formula: >-
          max((item.top - item.section.neutral_axis) * (0.9 + 0.2 * abs(item.y) / B),
          item.section.deck_height - item.section.neutral_axis)
        unit: m
      W_top: {formula: item.section.inertia / lever, unit: cm^3}
    require: W_top >= W_min(item.section)
    note: The lever is never taken as less than that of the deck line.
    examples:
      - given:
          {xL: 0.5, B: 10 m, W_min: 150000 cm3, item.top: 6 m, item.y: -2.5 m, item.section.inertia: 0.532 m4,
           item.section.neutral_axis: 2 m, item.section.deck_height: 5 m}
        expect: {lever: 3.8 m, actual: 140000 cm3}
        status: fail
        source: worked out separately
      - given:
          {xL: 0.5, B: 10 m, W_min: 150000 cm3, item.top: 5.1 m, item.y: 0 m, item.section.inertia: 0.6 m4,
           item.section.neutral_axis: 2 m, item.section.deck_height: 5 m}
        expect: {actual: 200000 cm3}
        status: pass
        source: worked out separately

  - id: strength-deck-area
    clause: 5 B.3.4~
    title: Area of the strength deck along the ship
    for_each: counted_decks
    when: item.plate.zone == "deck"
    must_describe: the strength deck
    require:
      - title: Amidships
        require: item.least_area >= item.area
      - title: Aft
        require: item.aft_area >= 0.5 * item.area * if(item.aft_superstructure, 0.7, 1)
      - title: Forward
        require: item.fore_area >= 0.5 * item.area * if(item.fore_superstructure, 0.7, 1)
    note: The "about 70 %" at a superstructure is taken as binding.
    examples:
      - given:
          {item.plate.zone: deck, item.area: 400 cm2, item.least_area: 420 cm2, item.aft_area: 140 cm2,
           item.aft_superstructure: true, item.fore_area: 300 cm2}
        expect: {required: 140 cm2}
        status: pass
        source: worked out separately
      - given:
          {item.plate.zone: deck, item.area: 400 cm2, item.least_area: 400 cm2, item.aft_area: 200 cm2,
           item.fore_area: 130 cm2, item.fore_superstructure: true}
        expect: {required: 140 cm2}
        status: fail
        source: worked out separately
      - given: {item.plate.zone: deck, item.area: 400 cm2, item.least_area: 390 cm2}
        status: fail
        source: worked out separately
      - {given: {item.plate.zone: deck, item.area: 400 cm2, item.aft_area: 199 cm2}, status: fail}
      - given: {item.plate.zone: deck, item.area: 400 cm2, item.least_area: 420 cm2, item.aft_area: 250 cm2,
                item.fore_area: 200 cm2}
        expect: {required: 200 cm2}
        status: pass
        source: worked out separately

  - id: lower-deck-area
    clause: 5 B.5
    title: Area of an effective lower deck along the ship
    for_each: counted_decks
    when: item.plate.zone != "deck"
    scope:
      - require: item.plate.zone in ["lower-deck", "forecastle-deck", "superstructure-deck"]
        says: A counted deck must name deck plating, whose thickness Section 7 checks
    require:
      - {title: Amidships, require: item.least_area >= item.area}
      - {title: Aft, require: item.aft_area >= 0.5 * item.area}
      - {title: Forward, require: item.fore_area >= 0.5 * item.area}
    note: Its thickness is checked by 7 B (a).
    examples:
      - given:
          {item.plate.zone: lower-deck, item.area: 300 cm2, item.least_area: 300 cm2, item.aft_area: 150 cm2,
           item.fore_area: 150 cm2}
        status: pass
        source: worked out separately
      - given: {item.plate.zone: lower-deck, item.area: 300 cm2, item.fore_area: 140 cm2}
        expect: {required: 150 cm2}
        status: fail
        source: worked out separately
      - given: {item.plate.zone: other, item.area: 300 cm2, item.least_area: 300 cm2, item.aft_area: 150 cm2,
                item.fore_area: 150 cm2}
        status: out-of-scope
      - given: {item.plate.zone: lower-deck, item.area: 400 cm2, item.least_area: 420 cm2,
                item.aft_area: 205 cm2, item.fore_area: 250 cm2}
        expect: {required: 200 cm2}
        status: pass
        source: worked out separately

  - id: section-members
    clause: 5 B.3.2 (a)
    title: Only continuous members are counted
    survey: true
    note: >-
      Decks, shell, inner bottom, girders, longitudinal bulkheads and longitudinals count if they run
      through 0.4 L amidships and taper beyond. A trunk or coaming also needs bulkheads or stiff girders.
  - id: section-net-areas
    clause: 5 B.3.3~
    title: The section is worked out with net areas
    survey: true
  - id: strength-deck-choice
    clause: 5 B.4
    title: The right deck is taken as strength deck
    survey: true
    note: >-
      It is the highest deck that the side shell reaches, or the deck under a short superstructure.
      Hatchways and other large openings are left out of its area.

report:
  - {symbol: W_min, for_each: sections, when: mid_04}
  - {symbol: J_min, for_each: sections, when: mid_04}
  - {symbol: section_area, for_each: sections, when: known(item.area)}
  - {symbol: section_neutral_axis, for_each: sections, when: known(item.neutral_axis)}
  - {symbol: section_inertia, for_each: sections}
  - {symbol: modulus_deck, for_each: sections}
  - {symbol: modulus_keel, for_each: sections}
