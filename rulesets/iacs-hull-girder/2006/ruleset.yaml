format: 1
id: iacs-hull-girder
edition: "2006"
title: IACS hull girder strength (UR S7 and S11)
source: >-
  The first page of UR S11 Rev.8; the ABS rules 3-2-1, which carry S7 and S11, as quoted in M. Algorta,
  "Buque granelero 25000 DWT" (thesis, 2015); and the S11 module of github.com/vamseeachanta/digitalmodel.
  What is marked unconfirmed is recalled, and so are the clause numbers past S11.2.1.
notice: Encoded from second sources and in part from memory, not from the requirements' own text. Not class rules.
dated_by: contract_date
in_force_from: 2006-07-01
confidence: second-source
not_covered:
  - buckling (S11.5)
  - the modulus at continuous trunks and hatch coamings
  - which loading conditions must be examined
  - flooded conditions, torsion and fatigue
  - local scantlings

inputs:
  structure.common_structural_rules: {type: boolean, title: The ship comes under the Common Structural Rules}
  structure.special_feature:
    choices: [none, large-deck-opening, large-flare, heated-cargo, unusual-design]
    title: A feature that needs special consideration
  structure.scantling_displacement: {unit: t, positive: true, title: Moulded displacement at the scantling draught}

tables:
  material_factors:
    title: Material factor by yield strength; a strength between two grades takes the lower grade
    clause: S4
    note: The factor at 460 N/mm2 is recalled as that for thick container ship plate, outside S4.
    bands: from
    columns: ["yield strength [N/mm2]", k]
    rows: [[235, 1], [315, 0.78], [355, 0.72], [390, 0.68], [460, 0.62]]
    totals: [1755, 3.8]

symbols:
  L: {read: particulars.rule_length, unit: m}
  Lpp: {read: particulars.length_between_perpendiculars, unit: m}
  B: {read: particulars.breadth, unit: m}
  D: {read: particulars.depth, unit: m}
  Cb:
    title: Block coefficient, at least 0.6
    formula: max(particulars.block_coefficient, 0.6)
    examples:
      - {given: {particulars.block_coefficient: 0.55}, expect: {Cb: 0.6}}
  C:
    title: Wave coefficient
    clause: S11.2.2.1
    empirical: true
    cases:
      - when: 90 <= L <= 300
        formula: 10.75 - ((300 - L) / 100)^1.5
      - when: 300 < L <= 350
        formula: 10.75
      - when: 350 < L <= 500
        formula: 10.75 - ((L - 350) / 150)^1.5
      - out_of_scope: These requirements are for lengths from 90 to 500 m
    examples:
      - {given: {L: 160.5 m}, expect: {C: 9.10236}, tolerance: 0.001 %, source: thesis}
      - {given: {L: 171 m}, expect: {C: 9.28484}, tolerance: 0.001 %, source: thesis}
      - {given: {L: 320 m}, expect: {C: 10.75}}
      - {given: {L: 446 m}, expect: {C: 10.238}, source: worked separately}
      - {given: {L: 89 m}, expect: {C: out-of-scope}}
      - {given: {L: 501 m}, expect: {C: out-of-scope}}
      - {given: {L: 90 m}, expect: {C: 7.70681}}
      - {given: {L: 374 m}, expect: {C: 10.686}}

  ReH: {read: item.material.yield_strength, unit: N/mm^2}
  k_grade:
    title: Material factor of the grade
    cases:
      - title: Ordinary steel in inch units
        when: 34 [ksi] <= ReH < 235 [N/mm^2]
        formula: 1
      - formula: lookup(material_factors, ReH)
  k_steel:
    title: Material factor of a steel
    stated: item.material.material_factor
    formula: k_grade
  k:
    title: Material factor
    clause: S4
    cases:
      - when: item.material.kind != "steel"
        out_of_scope: These requirements are for steel
      - when: k_steel >= k_grade
        formula: k_steel
      - when: ReH >= 390 [N/mm^2] and k_steel >= 0.66
        title: Stated, on a fatigue assessment
        confidence: unconfirmed
        formula: k_steel
      - out_of_scope: The stated material factor is less than the grade earns
    examples:
      - {given: {item.material.kind: steel, ReH: 235 N/mm2}, expect: {k: 1}}
      - {given: {item.material.kind: steel, ReH: 34 ksi}, expect: {k: 1}}
      - {given: {item.material.kind: steel, ReH: 315 N/mm2}, expect: {k: 0.78}}
      - {given: {item.material.kind: steel, ReH: 355 N/mm2}, expect: {k: 0.72}}
      - {given: {item.material.kind: steel, ReH: 390 N/mm2}, expect: {k: 0.68}}
      - {given: {item.material.kind: steel, ReH: 460 N/mm2}, expect: {k: 0.62}}
      - {given: {item.material.kind: steel, ReH: 390 N/mm2, item.material.material_factor: 0.66}, expect: {k: 0.66}}
      - given: {item.material.kind: steel, ReH: 355 N/mm2, item.material.material_factor: 0.66}
        expect: {k: out-of-scope}
      - {given: {item.material.kind: steel, ReH: 200 N/mm2}, expect: {k: out-of-scope}}
      - {given: {item.material.kind: aluminium}, expect: {k: out-of-scope}}
      - given: {item.material.kind: steel, ReH: 390 N/mm2, item.material.material_factor: 0.65}
        expect: {k: out-of-scope}

  x: {read: item.x, unit: m}
  x0:
    title: Aft end of L, whose forward end is the forward perpendicular
    formula: Lpp - L
    unit: m
  x_first:
    title: Where the check of the loads starts
    formula: max(x0, 0)
    unit: m
  xL:
    title: Position as a share of L
    formula: (x - x0) / L
    examples:
      - {given: {x: 62 m, L: 200 m, Lpp: 202 m}, expect: {xL: 0.3}, source: worked separately}
  mid_04:
    title: Within 0.4 L amidships
    formula: 0.4 <= x / L <= 0.6 or 0.3 <= xL <= 0.7
    note: The first test spares a section near amidships the need for Lpp.
    examples:
      - {given: {L: 100 m, x: 40 m}, expect: {mid_04: true}}
      - {given: {L: 100 m, x: 60 m}, expect: {mid_04: true}}
      - {given: {L: 100 m, x: 61 m}, expect: {mid_04: missing-data}}
      - {given: {L: 100 m, Lpp: 100 m, x: 70.1 m}, expect: {mid_04: false}}
  x_aft:
    title: The next described place aft, or the end
    formula: min(max(if(x(s) < x, max(x(s), x_first), x_first) for s in sections), Lpp)
    unit: m
  x_fore:
    title: The next described place forward, or the end
    formula: max(min(if(x(s) > x, min(x(s), Lpp), Lpp) for s in sections), x_first)
    unit: m

  Z_deck: {read: item.modulus_deck, unit: cm^3, title: Modulus at the deck at side}
  Z_keel: {read: item.modulus_keel, unit: cm^3, title: Modulus at the keel}
  I: {read: item.inertia, unit: cm^4, title: Moment of inertia of the section}
  reach:
    title: How near to a section a plate must be to show its steel
    formula: 0.01 * L
    unit: m
    note: rulekit's own margin. An extent is seen at each hundredth of the length.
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
      or all(k(p) <= k for p in plates if p.role == "sheer-strake"
      and (abs(x(p) - x) <= reach or (mid_04 and mid_04(p)))))
      and (not known(count(stiffeners))
      or all(k(s) <= k for s in stiffeners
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
      item.deck_height >= D and (k >= 1 or (any(abs(x(p) - x) <= reach for p in plates if p.zone == "deck")
      and all(k(p) <= k for p in plates
      if p.zone == "deck" and (abs(x(p) - x) <= reach or (mid_04 and mid_04(p))))
      and flanges_are_as_strong and parts_are_as_strong))
    examples:
      - title: Plating of that steel is at the section
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, D: 10 m, item.deck_height: 10 m, item.x: 50 m, k: 0.72,
           plates: [{name: p, zone: deck, x: 50.5 m}]}
        expect: {deck_is_sound: true}
      - title: Only the side is described
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, D: 10 m, item.deck_height: 10 m, item.x: 50 m, k: 0.72,
           plates: [{name: p, zone: side, x: 50 m}]}
        expect: {deck_is_sound: false}
      - title: The plating lies elsewhere
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, D: 10 m, item.deck_height: 10 m, item.x: 50 m, k: 0.72,
           plates: [{name: p, zone: deck, x: 65 m}]}
        expect: {deck_is_sound: false}
      - {for_each: sections, given: {D: 10 m, item.deck_height: 10.1 m, k: 1, plates: []}, expect: {deck_is_sound: true}}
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
      item.keel_height <= 0 and (k >= 1 or (any(abs(x(p) - x) <= reach for p in plates if p.zone == "bottom")
      and all(k(p) <= k for p in plates
      if p.zone == "bottom" and (abs(x(p) - x) <= reach or (mid_04 and mid_04(p))))
      and flanges_are_as_strong and parts_are_as_strong))
    examples:
      - title: Plating of that steel is at the section
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.keel_height: 0 m, item.x: 50 m, k: 0.72,
           plates: [{name: p, zone: bottom, x: 50.5 m}]}
        expect: {keel_is_sound: true}
      - title: Only the side is described
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.keel_height: 0 m, item.x: 50 m, k: 0.72,
           plates: [{name: p, zone: side, x: 50 m}]}
        expect: {keel_is_sound: false}
      - title: The plating lies elsewhere
        for_each: sections
        given:
          {L: 100 m, Lpp: 100 m, item.keel_height: 0 m, item.x: 50 m, k: 0.72,
           plates: [{name: p, zone: bottom, x: 65 m}]}
        expect: {keel_is_sound: false}
      - {for_each: sections, given: {item.keel_height: 0 m, k: 1, plates: []}, expect: {keel_is_sound: true}}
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

rules:
  - id: service
    clause: S11.1
    title: The service is unrestricted
    scope:
      - {require: service == "unrestricted", says: These requirements are for unrestricted service}
    require: service == "unrestricted"
    confidence: rule-text
    examples:
      - {given: {service: unrestricted}, status: pass}
      - {given: {service: coastal}, status: out-of-scope}

  - id: ship-type
    clause: S11.1
    title: No other requirements take their place
    scope:
      - {require: not under_csr, says: The Common Structural Rules apply to this ship}
      - {require: not under_s11a, says: UR S11A applies to this container ship}
    require: not under_csr and not under_s11a
    confidence: rule-text
    symbols:
      under_csr:
        formula: type in ["bulk-carrier", "tanker"] and structure.common_structural_rules
      under_s11a:
        cases:
          - when: type == "container"
            confidence: unconfirmed
            formula: contract_date >= "2016-07-01"
          - formula: false
        note: The date is recalled.
    examples:
      - {given: {type: cargo}, status: pass}
      - {given: {type: tanker, structure.common_structural_rules: true}, status: out-of-scope}
      - {given: {type: bulk-carrier}, status: missing-data}
      - {given: {type: container, contract_date: 2016-06-30}, status: pass}
      - {given: {type: container, contract_date: 2016-07-01}, status: out-of-scope}

  - id: usual-design
    clause: S11.1
    title: Nothing calls for special consideration
    scope:
      - {require: L / B > 5, says: A ship with L/B of 5 or less needs special consideration}
      - {require: B / D < 2.5, says: A ship with B/D of 2.5 or more needs special consideration}
      - require: L < 500 [m]
        says: A ship of 500 m or more needs special consideration
      - {require: particulars.block_coefficient >= 0.6, says: A block coefficient under 0.6 needs special consideration}
      - {require: structure.special_feature == "none", says: This feature needs special consideration}
    require: structure.special_feature == "none"
    confidence: rule-text
    examples:
      - given: {L: 101 m, B: 20 m, D: 8.1 m, particulars.block_coefficient: 0.6, structure.special_feature: none}
        status: pass
      - {given: {L: 100 m, B: 20 m, structure.special_feature: none}, status: out-of-scope}
      - {given: {B: 20 m, D: 8 m, structure.special_feature: none}, status: out-of-scope}
      - {given: {L: 500 m, structure.special_feature: none}, status: out-of-scope}
      - {given: {particulars.block_coefficient: 0.59, structure.special_feature: none}, status: out-of-scope}
      - {given: {structure.special_feature: large-flare}, status: out-of-scope}

  - id: rule-length
    clause: S2
    title: Rule length against the waterline
    require: L >= 0.96 * particulars.waterline_length
    confidence: unconfirmed
    note: L runs from the stem to the rudder post or stock. More than 97 % of the waterline is on the safe side.
    examples:
      - {given: {L: 192 m, particulars.waterline_length: 200 m}, status: pass, source: worked separately}
      - {given: {L: 191 m, particulars.waterline_length: 200 m}, status: fail, source: worked separately}

  - id: block-coefficient
    clause: S2
    title: Block coefficient against the displacement
    require: Cb >= Cb_displacement
    tolerance: 1 %
    confidence: unconfirmed
    note: The draught is taken as the summer one. The tolerance allows for a displacement that is not moulded.
    symbols:
      Cb_displacement:
        cases:
          - when: particulars.scantling_draught <= particulars.draught or contract_date < "2020-07-01"
            formula: particulars.displacement / (1.025 [t/m^3] * L * B * particulars.draught)
          - formula: structure.scantling_displacement / (1.025 [t/m^3] * L * B * particulars.scantling_draught)
    examples:
      - given: {L: 200 m, B: 30 m, Cb: 0.8, particulars.draught: 10 m, particulars.displacement: 49200 t}
        expect: {required: 0.8}
        status: pass
        source: worked separately
      - given:
          {L: 200 m, B: 30 m, Cb: 0.8, particulars.draught: 10 m, particulars.scantling_draught: 12 m,
           structure.scantling_displacement: 60516 t, contract_date: 2020-07-01}
        expect: {required: 0.82}
        status: fail
        source: worked separately
      - title: An earlier contract takes the summer draught
        given:
          {L: 200 m, B: 30 m, Cb: 0.8, particulars.draught: 10 m, particulars.scantling_draught: 12 m,
           particulars.displacement: 49200 t, structure.scantling_displacement: 60516 t, contract_date: 2020-06-30}
        expect: {required: 0.8}
        status: pass

report:
  - C
