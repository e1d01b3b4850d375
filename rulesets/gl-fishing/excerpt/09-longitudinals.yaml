chapter: Section 9 B, longitudinals and side transverses

inputs:
  girders[].carries_longitudinals: {type: boolean, default: true, title: The side web carries longitudinals}

symbols:
  p_inner_bottom_head:
    title: Head from the inner bottom to the waterline
    formula: 10 [kN/m^3] * (T - hDB)
    unit: kN/m^2
  is_side_transverse:
    formula: >-
      is_side_web and item.carries_longitudinals and (structure.side_framing == "longitudinal"
      or any(s.role == "longitudinal" and s.zone in ["side", "superstructure"] for s in stiffeners))
    examples:
      - given: {item.zone: side, item.role: web-frame, structure.side_framing: transverse,
                stiffeners: [{name: s, zone: side, role: longitudinal}]}
        expect: {is_side_transverse: true}
        for_each: girders
  W_side_web:
    title: Modulus of a side web under the sea load
    formula: k * 0.8 * e * l^2 * ps
    unit: cm^3
    empirical: true

rules:
  - id: longitudinal-continuity
    clause: 9 B.1.1
    title: Longitudinals run through floors and transverses
    when: >-
      structure.bottom_framing == "longitudinal" or structure.side_framing == "longitudinal"
      or any(s.role == "longitudinal" for s in stiffeners)
    survey: true
    note: They do so where practicable, and their joints carry the reactions.
    examples:
      - given: {structure.bottom_framing: transverse, structure.side_framing: transverse,
                stiffeners: [{name: s, role: frame}]}
        status: not-applicable

  - id: longitudinal-modulus
    clause: 9 B.3.1
    title: Longitudinal modulus
    for_each: stiffeners
    when: >-
      item.role == "longitudinal"
      and (item.zone in ["bottom", "side", "superstructure", "inner-bottom"] or is_deck_member)
    must_describe:
      - what: bottom longitudinals
        when: structure.bottom_framing == "longitudinal"
        matching: item.zone == "bottom"
      - what: inner bottom longitudinals
        when: structure.bottom_framing == "longitudinal" and structure.bottom != "single"
        matching: item.zone == "inner-bottom"
      - what: side longitudinals
        when: structure.side_framing == "longitudinal"
        matching: item.zone == "side"
      - what: beams or longitudinals of the strength deck
        when: not any(s.zone == "deck" and s.role == "beam" for s in stiffeners)
        matching: item.zone == "deck"
    require: W >= W_min
    note: It also serves 8 B.7.2 in a double bottom, and 10 B.1 for deck longitudinals.
    symbols:
      p:
        title: Load on the longitudinal
        clause: 9 B.2
        unit: kN/m^2
        cases:
          - when: item.zone == "bottom"
            formula: pB
          - when: item.zone in ["side", "superstructure"]
            formula: ps
          - when: item.zone == "inner-bottom"
            formula: max(p_hold, p_inner_bottom_head)
          - formula: p_deck_member
        note: The clause does not name a superstructure's side; it is taken as the ship's side.
      l:
        title: Span
        unit: m
        cases:
          - when: item.zone == "bottom" and forward_bottom and item.span < 1.8 [m]
            clause: 9 B.3.2, 6 D.4.3 (c)
            confidence: repaired
            formula: 1.8 [m]
          - formula: item.span
        note: 9 B.3.2 cites 5 D for the forward bottom, which is 6 D.
      W_min: {formula: k * 0.8 * a * l^2 * p, unit: cm^3, empirical: true}
    examples:
      - given: {item.zone: bottom, item.role: longitudinal, L: 41 m, T: 4.35 m, x: 20.5 m, k: 1, a: 0.5 m,
                item.span: 2 m, W: 76 cm3}
        expect: {required: 77.70 cm3}
        status: fail
        source: thesis, which accepts the 76 cm3
      - given: {item.zone: side, item.role: longitudinal, L: 41 m, T: 4.35 m, x: 20.5 m, z: 3.2 m, k: 1,
                a: 0.5 m, item.span: 2 m, W: 32.6 cm3}
        expect: {required: 20.54 cm3}
        status: pass
        source: thesis, which rounds to 20.53
      - given: {item.zone: deck, item.role: longitudinal, L: 41 m, T: 4.35 m, H: 4.88 m, x: 20.5 m, z: 4.9 m,
                k: 1, a: 0.5 m, item.span: 2 m, W: 18.2 cm3}
        expect: {required: 13.69 cm3}
        status: pass
        source: thesis, which rounds to 13.70
      - given: {item.zone: bottom, xL: 0.7, item.span: 1 m, k: 0.78, a: 0.5 m, pB: 50 kN/m2}
        expect: {W_min: 50.544 cm3}
        source: worked out separately
      - {given: {item.zone: bottom, xL: 0.69, item.span: 1 m}, expect: {l: 1 m},
         source: worked out separately}
      - given: {item.zone: inner-bottom, p_hold: 28 kN/m2, T: 4 m, hDB: 1 m}
        expect: {p: 30 kN/m2}
        source: worked out separately
      - given: {item.zone: inner-bottom, p_hold: 35 kN/m2, T: 4 m, hDB: 1 m}
        expect: {p: 35 kN/m2}
        source: worked out separately
      - given: {structure.bottom: double, structure.bottom_framing: longitudinal,
                structure.side_framing: longitudinal, item.zone: superstructure, item.role: longitudinal}
        expect: {undescribed: 4}
      - given: {structure.bottom: double, structure.bottom_framing: longitudinal,
                structure.side_framing: longitudinal, item.zone: deck, item.role: beam}
        expect: {undescribed: 3}
      - given: {item.zone: bottom, xL: 0.8, item.span: 1.9 m}
        expect: {l: 1.9 m}
        source: worked out separately

  - id: longitudinal-tank-pressure
    clause: 9 B.2, 9 B.3.1
    title: Longitudinal modulus under tank pressure
    for_each: stiffeners
    when: >-
      item.role == "longitudinal"
      and (item.zone == "tank" or (item.zone in ["side", "superstructure", "bulkhead"] and item.in_tank))
    require: W >= W_min
    symbols:
      W_min: {formula: k * 0.8 * a * l^2 * p1, unit: cm^3, empirical: true}
    examples:
      - given: {item.role: longitudinal, item.zone: side, item.in_tank: true, k: 0.78, a: 0.5 m, l: 2 m,
                p1: 30 kN/m2, W: 35 cm3}
        expect: {required: 37.44 cm3}
        status: fail
        source: worked out separately
      - given: {item.role: longitudinal, item.zone: tank, item.in_tank: false, k: 1, a: 0.5 m, l: 2 m,
                p1: 30 kN/m2, W: 50 cm3}
        expect: {required: 48 cm3}
        status: pass
        source: worked out separately
  - id: longitudinal-in-tank
    clause: 9 B.3.3, B.4.2
    title: Longitudinal modulus in a tank
    for_each: stiffeners
    when: item.role == "longitudinal" and (item.zone == "tank" or item.in_tank)
    require: W >= item.tank_modulus
    confidence: unconfirmed
    note: Section 12 is not in the excerpt, so its W2 is an input.
    examples:
      - given: {item.role: longitudinal, item.in_tank: true, W: 60 cm3, item.tank_modulus: 50 cm3}
        status: pass
      - {given: {item.role: longitudinal, item.in_tank: true, W: 60 cm3}, status: missing-data}
      - {given: {item.role: longitudinal, item.zone: side, item.in_tank: false}, status: not-applicable}

  - id: side-transverse-modulus
    clause: 9 B.4.1 (a)
    title: Side transverse modulus
    for_each: girders
    when: is_side_transverse
    must_describe: {what: side transverses, when: structure.side_framing == "longitudinal"}
    require: W >= W_side_web
    examples:
      - given: {item.zone: side, item.role: transverse, structure.side_framing: longitudinal, k: 0.78, e: 2 m,
                l: 3 m, ps: 20 kN/m2, W: 230 cm3}
        expect: {required: 224.64 cm3}
        status: pass
        source: worked out separately
      - {given: {structure.side_framing: longitudinal, is_side_web: false}, expect: {undescribed: 1}}
  - id: side-transverse-web-area
    clause: 9 B.4.1 (b)
    title: Side transverse web area
    for_each: girders
    when: is_side_transverse
    require: item.web_area >= f_min
    symbols:
      f_min: {formula: k * 0.05 * e * l * ps, unit: cm^2, empirical: true}
    examples:
      - given: {is_side_transverse: true, k: 0.78, e: 2 m, l: 3 m, ps: 20 kN/m2, item.web_area: 4.5 cm2}
        expect: {required: 4.68 cm2}
        status: fail
        source: worked out separately
  - id: side-transverse-tank-pressure
    clause: 9 B.2, 9 B.4.1 (a), 9 B.4.1 (b)
    title: Side transverse under tank pressure
    for_each: girders
    when: is_side_transverse and item.in_tank
    require: [W >= W_min, item.web_area >= f_min]
    symbols:
      W_min: {formula: k * 0.8 * e * l^2 * p1, unit: cm^3, empirical: true}
      f_min: {formula: k * 0.05 * e * l * p1, unit: cm^2, empirical: true}
    examples:
      - given: {is_side_transverse: true, item.in_tank: true, k: 0.78, e: 2 m, l: 3 m, p1: 30 kN/m2,
                W: 300 cm3, item.web_area: 20 cm2}
        expect: {W_min: 336.96 cm3, f_min: 7.02 cm2}
        status: fail
        source: worked out separately
      - given: {is_side_transverse: true, item.in_tank: true, k: 1, e: 2 m, l: 3 m, p1: 30 kN/m2, W: 500 cm3,
                item.web_area: 10 cm2}
        expect: {required: 9 cm2}
        status: pass
        source: worked out separately
  - id: side-transverse-in-tank
    clause: 9 B.3.3, B.4.2
    title: Side transverse in a tank
    for_each: girders
    when: (is_side_transverse and item.in_tank) or (item.zone == "tank" and item.role == "web-frame")
    require: [W >= item.tank_modulus, item.web_area >= item.tank_web_area]
    confidence: unconfirmed
    note: Section 12 is not in the excerpt, so its W2 and f2 are inputs.
    examples:
      - given: {is_side_transverse: true, item.in_tank: true, W: 300 cm3, item.tank_modulus: 280 cm3,
                item.web_area: 20 cm2, item.tank_web_area: 21 cm2}
        status: fail
      - {given: {item.zone: tank, item.role: web-frame, W: 300 cm3}, status: missing-data}
      - given: {is_side_transverse: true, item.in_tank: true, W: 300 cm3, item.tank_modulus: 280 cm3,
                item.web_area: 20 cm2, item.tank_web_area: 12 cm2}
        status: pass
