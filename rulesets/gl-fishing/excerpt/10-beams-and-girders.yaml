chapter: Section 10 B, deck beams and girders

inputs:
  girders[].slotted_beam_depth:
    {unit: mm, min: 0, title: Depth of the beams or longitudinals that run through its web; 0 if none do}
  beam_welds[]: {title: Beam ends that are only fillet welded to a coaming or girder}
  beam_welds[].beam: {of: stiffeners, title: The beam}
  beam_welds[].length: {unit: mm, positive: true, title: Length of the double fillet}
  deck_seats[]: {title: "Structure under winches, windlasses and chain stoppers"}
  deck_seats[].under:
    {choices: [winch, windlass, windlass-with-stopper, chain-stopper], title: What it carries}
  deck_seats[].material: {of: materials, title: Its material}
  deck_seats[].bending_stress: {unit: N/mm^2, min: 0, title: Bending stress under the design force}
  deck_seats[].shear_stress: {unit: N/mm^2, min: 0, title: Shear stress under the design force}
  deck_seats[].design_force: {unit: kN, positive: true, title: Force for which the stresses were found}
  deck_seats[].chain_breaking_load: {unit: kN, positive: true, title: Breaking load of the anchor chain}

symbols:
  is_deck_member:
    formula: >-
      item.zone in ["deck", "lower-deck", "forecastle-deck", "superstructure-deck", "deckhouse-top",
      "wheelhouse-top"]
  is_deck_girder:
    formula: is_deck_member and item.role in ["deck-girder", "transverse", "web-frame", "stringer"]
  is_deck_beam:
    formula: is_deck_member and item.role in ["beam", "frame", "intercostal", "stiffener"]
  p_lower_deck_member:
    title: Load on the members of an inner deck
    clause: 10 B.1
    formula: pD
    unit: kN/m^2
    doubt:
      says: >-
        Section 10 names only the loads of exposed decks. Later editions, as recalled, size an inner deck
        for its cargo, accommodation or machinery load.
      formula: max(pD, p_inner_deck)
  p_deck_member:
    title: Load on a deck's beams and girders
    clause: 10 B.1
    unit: kN/m^2
    cases:
      - when: item.zone == "deck"
        formula: pD
      - when: item.zone == "lower-deck"
        formula: p_lower_deck_member
      - when: is_deck_member
        formula: pDA
    examples:
      - {given: {item.zone: deck, pD: 9 kN/m2}, expect: {p_deck_member: 9 kN/m2}}
      - {given: {item.zone: deckhouse-top, pDA: 5 kN/m2}, expect: {p_deck_member: 5 kN/m2}}
      - given: &inner {item.zone: lower-deck, pD: 9 kN/m2, p_inner_deck: 20 kN/m2}
        expect: {p_deck_member: 9 kN/m2}
      - {given: *inner, safer: true, expect: {p_deck_member: 20 kN/m2}}

rules:
  - id: beam-modulus
    clause: 10 B.1
    title: Deck beam modulus
    for_each: stiffeners
    when: is_deck_beam
    must_describe:
      what: beams or longitudinals for each zone of deck plating
      when: >-
        any(not any(s.zone == p.zone and (is_deck_beam(s) or s.role == "longitudinal") for s in stiffeners)
        for p in plates if is_deck_member(p) and p.zone != "deck")
      matching: "false"
    require: W >= W_min
    note: >-
      Deck longitudinals are checked under 9 B.3.1, by the same formula. Any other stiffener of a deck is
      taken as a beam.
    symbols:
      W_min: {formula: k * 0.8 * a * p_deck_member * l^2, unit: cm^3, empirical: true}
    examples:
      - given: {item.role: beam, item.zone: deck, k: 0.78, a: 0.5 m, l: 3 m, pD: 10 kN/m2, W: 28 cm3}
        expect: {required: 28.08 cm3}
        status: fail
        source: worked out separately
      - given: {item.role: stiffener, item.zone: deck, k: 1, a: 0.5 m, l: 2 m, pD: 10 kN/m2, W: 17 cm3}
        expect: {required: 16 cm3}
        status: pass
        source: worked out separately
      - given: {item.zone: lower-deck, item.role: longitudinal, plates: [{name: p, zone: lower-deck}]}
        expect: {undescribed: 0}
      - given: {item.zone: deck, item.role: beam, plates: [{name: p, zone: lower-deck}]}
        expect: {undescribed: 1}
  - id: beam-joints
    clause: 10 B.2.1-2
    title: Beams are bracketed at their ends
    survey: true
    note: See 3 C.2. They need no bracket where they run through a longitudinal bulkhead or a girder.
  - id: beam-weld-length
    clause: 10 B.2.3
    title: Weld of a beam to a coaming or girder
    for_each: beam_welds
    require: item.length >= 0.6 * item.beam.height
    note: Only for an end that is not taken as fixed.
    examples:
      - given: {item.length: 70 mm, item.beam.height: 120 mm}
        expect: {required: 72 mm}
        status: fail
        source: worked out separately

  - id: deck-girder-modulus
    clause: 10 B.3.1
    title: Deck girder or transverse modulus
    for_each: girders
    when: is_deck_girder
    must_describe:
      what: transverses under the deck longitudinals
      when: any(s.zone == "deck" and s.role == "longitudinal" for s in stiffeners)
      matching: item.zone == "deck" and item.role in ["transverse", "web-frame"]
    require: W >= W_min
    symbols:
      W_min: {formula: k * 0.8 * e * p_deck_member * l^2, unit: cm^3, empirical: true}
    examples:
      - given: {item.role: transverse, item.zone: deck, k: 0.78, e: 2 m, l: 4 m, pD: 10 kN/m2, W: 200 cm3}
        expect: {required: 199.68 cm3}
        status: pass
        source: worked out separately
      - given: {item.zone: deck, item.role: deck-girder, stiffeners: [{name: s, zone: deck,
                role: longitudinal}]}
        expect: {undescribed: 1}
      - given: {item.zone: deck, item.role: transverse, stiffeners: [{name: s, zone: deck,
                role: longitudinal}]}
        expect: {undescribed: 0}
  - id: deck-girder-web-area
    clause: 10 B.3.2
    title: Deck girder web area at the supports
    for_each: girders
    when: is_deck_girder
    require: item.web_area >= f_min
    symbols:
      f_min: {formula: k * 0.05 * p_deck_member * e * l, unit: cm^2, empirical: true}
    examples:
      - given: {is_deck_girder: true, k: 0.78, e: 2 m, l: 4 m, p_deck_member: 10 kN/m2, item.web_area: 3 cm2}
        expect: {required: 3.12 cm2}
        status: fail
        source: worked out separately
  - id: deck-girder-depth
    clause: 10 B.3.3 (a)
    title: Deck girder depth
    for_each: girders
    when: is_deck_girder
    require: item.height >= l / 25
    examples:
      - given: {is_deck_girder: true, l: 5 m, item.height: 190 mm}
        expect: {required: 200 mm}
        status: fail
        source: worked out separately
  - id: deck-girder-slots
    clause: 10 B.3.3 (a)
    title: Depth of a web that is slotted for beams
    for_each: girders
    when: is_deck_girder and item.slotted_beam_depth > 0
    require: h_web >= 1.5 * item.slotted_beam_depth
    examples:
      - given: {is_deck_girder: true, item.slotted_beam_depth: 120 mm, item.profile: T 175x8+100x10}
        expect: {required: 180 mm}
        status: fail
        source: worked out separately
  - id: tank-top-girder
    clause: 10 B.3.3 (b)
    title: Girder of a tank top
    for_each: girders
    when: >-
      (is_deck_girder and item.in_tank)
      or (item.zone == "tank" and item.role in ["deck-girder", "transverse"])
    require: [W >= item.tank_modulus, item.web_area >= item.tank_web_area]
    confidence: unconfirmed
    note: Section 12 is not in the excerpt, so its W2 and f2 are inputs.
    examples:
      - given: {is_deck_girder: true, item.in_tank: true, W: 300 cm3, item.tank_modulus: 320 cm3,
                item.web_area: 20 cm2, item.tank_web_area: 12 cm2}
        status: fail
      - {given: {item.zone: tank, item.role: deck-girder, W: 300 cm3}, status: missing-data}
      - given: {is_deck_girder: true, item.in_tank: true, W: 300 cm3, item.tank_modulus: 280 cm3,
                item.web_area: 20 cm2, item.tank_web_area: 12 cm2}
        status: pass
  - id: deck-girder-ends
    clause: 10 B.3.4-5
    title: Deck girders are continuous and well supported
    survey: true
    note: >-
      The larger section runs over a support and then tapers. Bulkhead joints and the stiffeners below
      carry the moment and the shear.
  - id: deck-girder-tripping
    clause: 10 B.3.6
    title: Tripping brackets on deck girders
    for_each: girders
    when: is_deck_girder and l > 2.5 [m]
    require: item.tripping_spacing <= 2.5 [m]
    note: '"About 2.5 m" is taken as a limit.'
    examples:
      - {given: {is_deck_girder: true, l: 4 m, item.tripping_spacing: 2.6 m}, status: fail}
      - {given: {is_deck_girder: true, l: 4 m, item.tripping_spacing: 2.5 m}, status: pass}
      - {given: {is_deck_girder: true, l: 2.6 m, item.tripping_spacing: 2.6 m}, status: fail}

  - id: deck-seat-stress
    clause: 10 B.4.1
    title: Stresses under a winch, windlass or stopper
    for_each: deck_seats
    must_describe:
      - {what: the seat of the trawl winch, when: fishing.gear != "other", matching: item.under == "winch"}
      - what: the seat of the chain stopper
        when: any(s.under == "windlass-with-stopper" for s in deck_seats)
        matching: item.under == "chain-stopper"
    require:
      - title: Bending
        require: item.bending_stress <= 200 [N/mm^2] / k
      - title: Shear
        require: item.shear_stress <= 120 [N/mm^2] / k
      - title: Combined
        require: sigma_v <= 220 [N/mm^2] / k
    symbols:
      sigma_v:
        title: Equivalent stress
        formula: sqrt(item.bending_stress^2 + 3 * item.shear_stress^2)
        unit: N/mm^2
    examples:
      - given: {k: 0.78, item.bending_stress: 250 N/mm2, item.shear_stress: 10 N/mm2}
        expect: {required: 256.41 N/mm2}
        status: pass
        source: worked out separately
      - given: {k: 0.78, item.bending_stress: 10 N/mm2, item.shear_stress: 155 N/mm2}
        expect: {required: 153.85 N/mm2}
        status: fail
        source: worked out separately
      - given: {k: 0.78, item.bending_stress: 220 N/mm2, item.shear_stress: 110 N/mm2}
        expect: {actual: 291.03 N/mm2, required: 282.05 N/mm2}
        status: fail
        source: worked out separately
      - {given: {fishing.gear: stern-trawler, item.under: windlass-with-stopper}, expect: {undescribed: 2}}
  - id: deck-seat-force
    clause: 10 B.4.2
    title: Design force of a windlass or chain stopper
    for_each: deck_seats
    when: item.under != "winch"
    require: item.design_force >= share * item.chain_breaking_load
    symbols:
      share:
        cases:
          - when: item.under == "windlass-with-stopper"
            formula: 0.45
          - formula: 0.8
    examples:
      - given: {item.under: windlass-with-stopper, item.chain_breaking_load: 200 kN, item.design_force: 90 kN}
        expect: {required: 90 kN}
        status: pass
        source: worked out separately
      - given: {item.under: windlass, item.chain_breaking_load: 200 kN, item.design_force: 90 kN}
        expect: {required: 160 kN}
        status: fail
        source: worked out separately
