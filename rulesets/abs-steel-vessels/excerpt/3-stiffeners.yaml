chapter: Stiffeners

scope:
  - require: L >= 90 [m]
    says: The stiffener formulas are recalled as being for lengths of 90 m and more

inputs:
  structure.uniformly_loaded_tank_top: {type: boolean, default: false, title: Cargo loads the tank top uniformly}
  stiffeners[].strutted: {type: boolean, default: false, title: A strut supports it at mid-span}
  stiffeners[].strut_factor: {positive: true, clause: 3-2-4/11.3, title: "The factor c with struts, from the rules"}
  stiffeners[].beam_factor: {positive: true, clause: 3-2-7/3.1, title: "A deck longitudinal's factor c, from the rules"}
  stiffeners[].deck_head: &head {unit: m, positive: true, clause: 3-2-7/3.1, title: "The head on its deck, from the rules"}
  girders[].deck_head: *head
  stiffeners[].deck_support_distance: &support {unit: m, min: 0, title: From the frame to the first row of deck supports}
  girders[].deck_support_distance: *support
  stiffeners[].height_to_freeboard_deck: &height
    unit: m
    min: 0
    title: From the deck at its top to the bulkhead or freeboard deck; a tween deck counts as its cargo load over 7.04 kN/m3
  girders[].height_to_freeboard_deck: *height
  girders[].meets_deck_transverse:
    {type: boolean, title: "The deck is framed longitudinally, with a transverse at this web frame"}
  spaces_above_deck[]: {title: Tiers of cargo and passenger spaces above the bulkhead or freeboard deck amidships}
  spaces_above_deck[].use: {choices: [cargo, passengers]}
  spaces_above_deck[].height: {unit: m, positive: true, title: Height of a passenger space}
  spaces_above_deck[].cargo_load: {unit: kN/m^2, positive: true, title: Load on the deck of a cargo space}

symbols:
  SM: {read: item.section_modulus, unit: cm^3, title: Section modulus with attached plating}
  s_beam: {read: item.spacing, unit: m, title: Spacing}
  span: {read: item.span, unit: m}
  z: {read: item.z, unit: m, title: Height of the middle of the span}
  h_deck: {read: item.deck_head, unit: m}
  b_support: {read: item.deck_support_distance, unit: m}
  h_bottom: {title: Head on the bottom, clause: 3-2-4/11.3, formula: "max(d, 2 * D / 3)", unit: m}
  l_bottom:
    title: Span of a double bottom longitudinal
    clause: 3-2-4/11.3
    unit: m
    cases:
      - when: item.strutted
        formula: max(if(structure.uniformly_loaded_tank_top, 0.81, 1) * span, 2.44 [m])
      - formula: max(span, 1.83 [m])
    examples:
      - {given: {item.strutted: true, span: 2 m}, expect: {l_bottom: 2.44 m}}
      - {given: {item.strutted: true, span: 4 m}, expect: {l_bottom: 4 m}}
      - {given: {item.strutted: true, span: 4 m, structure.uniformly_loaded_tank_top: true}, expect: {l_bottom: 3.24 m}}
  SM_bottom:
    title: Section modulus of a bottom longitudinal
    clause: 3-2-4/11.3
    formula: 7.8 * if(item.strutted, item.strut_factor, 1.3) * h_bottom * s_beam * l_bottom^2
    unit: cm^3
    empirical: true
    note: The source leaves out the factor with struts, which is recalled as 0.715.
    scope:
      - {require: structure.bottom == "double", says: The formula is for a double bottom}
  SM_transverse:
    title: Section modulus of a deck transverse
    clause: 3-2-8/5.13
    formula: 4.74 * 1.5 * s_beam * h_deck * span^2
    unit: cm^3
    empirical: true
    note: The factor 1.5 is recalled as the one for tanks.
  h1:
    title: Head from the decks above a frame
    clause: 3-2-5/3.1.1
    formula: >-
      item.height_to_freeboard_deck + max(2.44 [m],
      sum(if(tier.use == "cargo", tier.cargo_load / 7.04 [kN/m^3], tier.height / 2) for tier in spaces_above_deck))
    unit: m
    examples:
      - {given: {item.height_to_freeboard_deck: 1 m, spaces_above_deck: []}, expect: {h1: 3.44 m}}
      - given:
          {item.height_to_freeboard_deck: 0 m,
           spaces_above_deck: [{name: a, use: cargo, cargo_load: 21.12 kN/m2}, {name: b, use: passengers, height: 2.6 m}]}
        expect: {h1: 4.3 m}

rules:
  - id: bottom-longitudinals
    clause: 3-2-4/11.3
    title: Bottom longitudinals
    for_each: stiffeners
    when: item.role == "longitudinal" and item.zone == "bottom"
    must_describe: [{what: a bottom longitudinal, when: structure.bottom_framing == "longitudinal"}]
    scope: [&steel {require: is_steel, says: The formulas are for hull steel}]
    require: SM >= SM_bottom
    examples:
      - given:
          {L: 91 m, d: 5 m, D: 9 m, structure.bottom: double, item.role: longitudinal, item.zone: bottom,
           s_beam: 0.8 m, span: 1.5 m, SM: 170 cm3}
        expect: {required: 162.998 cm3}
        status: pass
      - {given: {structure.bottom_framing: longitudinal, item.role: frame}, expect: {undescribed: 1}}

  - id: inner-bottom-longitudinals
    clause: 3-2-4/11
    title: Inner bottom longitudinals
    for_each: stiffeners
    when: item.role == "longitudinal" and item.zone == "inner-bottom"
    must_describe:
      - what: an inner bottom longitudinal
        when: structure.bottom_framing == "longitudinal" and structure.bottom != "single"
    scope: [*steel]
    require: SM >= 0.85 * SM_bottom
    confidence: repaired
    note: The factor is the ratio of two printed results. The bottom formula takes this member's spacing and span.
    examples:
      - given: {item.role: longitudinal, item.zone: inner-bottom, SM_bottom: 200 cm3, SM: 160 cm3}
        expect: {required: 170 cm3}
        status: fail
      - given: {structure.bottom_framing: longitudinal, structure.bottom: double, item.role: frame}
        expect: {undescribed: 1}

  - id: side-longitudinals
    clause: 3-2-5/3.17
    title: Side longitudinals
    for_each: stiffeners
    when: item.role == "longitudinal" and item.zone == "side"
    scope: [*steel]
    require: SM >= SM_side
    symbols:
      h:
        unit: m
        cases:
          - when: z > D / 2
            formula: max(D - z, 2.13 [m])
          - formula: max(0.75 * (D - z), D / 2)
      SM_side: {formula: 7.8 * 0.95 * h * s_beam * span^2, unit: cm^3, empirical: true}
    examples:
      - given: {item.role: longitudinal, item.zone: side, D: 12 m, z: 2 m, s_beam: 0.8 m, span: 3 m, SM: 300 cm3}
        expect: {required: 400.14 cm3}
        status: fail
      - {given: {D: 12 m, z: 5.8 m}, expect: {h: 6 m}}
      - {given: {D: 12 m, z: 7 m}, expect: {h: 5 m}}
      - {given: {D: 12 m, z: 11 m}, expect: {h: 2.13 m}}

  - id: deck-longitudinals
    clause: 3-2-8/5.13
    title: Deck longitudinals
    for_each: stiffeners
    when: item.role == "longitudinal" and item.zone == "deck"
    scope: [*steel]
    require: SM >= SM_longitudinal
    confidence: unconfirmed
    note: The thesis sizes them by the formula for deck transverses.
    symbols:
      SM_longitudinal:
        formula: SM_transverse
        unit: cm^3
        doubt:
          says: Deck longitudinals are recalled as coming under 3-2-7/3.1, with a factor of their own.
          formula: max(SM_transverse, 7.8 * item.beam_factor * h_deck * s_beam * span^2)
          empirical: true
    examples:
      - given: &deck
          {item.role: longitudinal, item.zone: deck, h_deck: 2 m, s_beam: 0.8 m, span: 3 m, item.beam_factor: 1.2,
           SM: 110 cm3}
        expect: {required: 102.384 cm3}
        status: pass
      - {given: *deck, safer: true, expect: {required: 134.784 cm3}, status: fail}

  - id: deck-transverses
    clause: 3-2-8/5.13
    title: Deck transverses
    for_each: girders
    when: item.role == "transverse" and item.zone == "deck"
    must_describe:
      - what: deck transverses
        when: any(s.role == "longitudinal" and s.zone == "deck" for s in stiffeners)
    scope: [*steel]
    require: SM >= SM_transverse
    examples:
      - {given: {item.role: transverse, item.zone: deck, SM_transverse: 900 cm3, SM: 800 cm3}, status: fail}
      - given: {item.role: floor, item.zone: bottom, stiffeners: [{name: a, role: longitudinal, zone: deck}]}
        expect: {undescribed: 1}

  - id: hold-frames
    clause: 3-2-5/3.1.1
    title: Hold frames
    for_each: stiffeners
    when: item.role == "frame" and item.zone == "side"
    scope: &holds
      - *steel
      - {require: xL <= 0.7, says: The formula is for frames amidships and aft}
    require: SM >= SM_frame
    symbols:
      l: {formula: "max(span, 2.10 [m])", unit: m}
      h: {formula: "max(d - z, 0.4 * l)", unit: m}
      SM_frame: {formula: s_beam * l^2 * (h + b_support * h1 / 30) * (7 + 45 / l^3), unit: cm^3, empirical: true}
    examples:
      - given:
          {item.role: frame, item.zone: side, xL: 0.6, s_beam: 0.7 m, span: 2 m, d: 8 m, z: 7.5 m, b_support: 6 m,
           h1: 3 m, SM: 60 cm3}
        expect: {required: 52.717 cm3}
        status: pass
      - {given: {item.role: frame, item.zone: side, xL: 0.71, SM_frame: 1 cm3, SM: 2 cm3}, status: out-of-scope}

  - id: web-frames
    clause: 3-2-6/3
    title: Web frames in holds
    for_each: girders
    when: item.role == "web-frame"
    must_describe:
      - what: a web frame that carries the side longitudinals
        when: any(m.zone == "side" and m.role == "longitudinal" for m in stiffeners)
    scope: *holds
    require: SM >= SM_web
    symbols:
      h: {formula: "max(d - z, 0.5 * span)", unit: m}
      K:
        cases:
          - when: item.meets_deck_transverse
            formula: 1
          - out_of_scope: The source gives K only for a longitudinally framed deck with a transverse at each web
      SM_web: {formula: 4.74 * 1.5 * s_beam * span^2 * (h + b_support * h1 / (45 * K)), unit: cm^3, empirical: true}
    examples:
      - given:
          {item.role: web-frame, item.meets_deck_transverse: true, s_beam: 3 m, span: 6 m, d: 8 m, z: 7 m,
           b_support: 6 m, h1: 3 m, SM: 2500 cm3}
        expect: {required: 2610.79 cm3}
        status: fail
      - {given: {item.meets_deck_transverse: false}, expect: {K: out-of-scope}}
      - {given: {item.role: floor, stiffeners: [{name: a, zone: side, role: longitudinal}]}, expect: {undescribed: 1}}

  - id: other-stiffeners
    title: Stiffeners that this excerpt does not size
    for_each: stiffeners
    when: not (is_side or is_deck or is_bottom)
    must_describe:
      - {what: a side frame or longitudinal, matching: item.zone == "side", when: not any(is_side(m) for m in stiffeners)}
      - {what: a deck beam or longitudinal, matching: item.zone == "deck", when: not any(is_deck(m) for m in stiffeners)}
      - {what: a bottom frame or longitudinal, matching: item.zone == "bottom",
         when: not any(is_bottom(m) and m.zone == "bottom" for m in stiffeners)}
    out_of_scope: The source quotes no formula for this stiffener
    symbols:
      is_side:
        formula: item.zone == "side" and item.role in ["frame", "longitudinal"]
      is_deck:
        formula: item.zone == "deck" and item.role == "longitudinal"
      is_bottom:
        formula: item.zone in ["bottom", "inner-bottom"] and item.role == "longitudinal"
    examples:
      - {given: {item.role: beam, item.zone: deck}, expect: {undescribed: 2}, status: out-of-scope}
      - {given: {item.role: frame, item.zone: bottom}, expect: {undescribed: 2}, status: out-of-scope}
      - {given: {item.role: longitudinal, item.zone: inner-bottom}, expect: {undescribed: 3}}
      - {given: {item.role: longitudinal, item.zone: bottom}, expect: {undescribed: 2}}
      - {given: {item.role: stay, item.zone: side}, expect: {undescribed: 2}, status: out-of-scope}
      - {given: {item.role: longitudinal, item.zone: bulkhead}, expect: {undescribed: 3}, status: out-of-scope}

  - id: other-girders
    title: Girders that this excerpt does not size
    for_each: girders
    when: >-
      not (item.role == "web-frame" or (item.role == "transverse" and item.zone == "deck")
      or (item.role in ["centre-girder", "side-girder", "floor"] and structure.bottom != "single"))
    out_of_scope: The source quotes no formula for this girder
    examples:
      - {given: {item.role: transverse, item.zone: side, structure.bottom: double}, status: out-of-scope}
      - {given: {item.role: floor, item.zone: deck, structure.bottom: single}, status: out-of-scope}
