chapter: UR S7, least section modulus

inputs:
  structure.gauged_in_service:
    {type: boolean, default: false, title: "The moduli are gauged ones, of a ship in service"}

symbols:
  W_min_mild:
    title: Least midship modulus of a new ship of mild steel
    clause: S7.1
    formula: C * L^2 * B * (Cb + 0.7)
    unit: cm^3
    empirical: true
    examples:
      - given: {L: 160.5 m, B: 25.7 m, Cb: 0.825}
        expect: {W_min_mild: 9189825 cm3}
        tolerance: 0.001 %
        source: worked separately
      - given: {L: 171 m, B: 25.7 m, Cb: 0.825}
        expect: {W_min_mild: 10640688 cm3}
        tolerance: 0.001 %
        source: thesis
  W_min:
    title: Least midship section modulus
    clause: S7.1
    unit: cm^3
    cases:
      - when: structure.gauged_in_service
        title: Ship in service
        confidence: unconfirmed
        formula: 0.9 * W_min_mild * k
      - when: k == 1
        formula: W_min_mild
      - confidence: unconfirmed
        formula: W_min_mild * k
    note: The factor k and the relief in service are recalled.
    examples:
      - {given: {L: 200 m, B: 30 m, Cb: 0.8, k: 1}, expect: {W_min: 17.55 m3}, source: worked separately}
      - {given: {L: 200 m, B: 30 m, Cb: 0.8, k: 0.78}, expect: {W_min: 13.689 m3}, source: worked separately}
      - given: {L: 200 m, B: 30 m, Cb: 0.8, k: 0.78, structure.gauged_in_service: true}
        expect: {W_min: 12.3201 m3}
        source: worked separately
      - {given: {W_min_mild: 10 m3, k: 1.1}, expect: {W_min: 11 m3}}

rules:
  - id: modulus-deck
    clause: S7.1
    title: Least midship modulus at the deck
    topic: least modulus at the deck
    for_each: sections
    when: mid_04
    must_describe: a midship section
    scope:
      - require: deck_is_sound
        says: The lever stops short of the deck, or the deck plating here is not described, or it or a member far from the axis is weaker steel
    require: Z_deck >= W_min
    examples:
      - {given: {L: 200 m, x: 100 m, B: 30 m, Cb: 0.8, k: 1, item.modulus_deck: 17.55 m3}, status: pass}
      - {given: {L: 200 m, Lpp: 200 m, x: 60 m, W_min: 17.55 m3, item.modulus_deck: 17.5 m3}, status: fail}
      - given:
          {mid_04: true, W_min: 10 m3, item.modulus_deck: 15 m3, item.material.kind: steel,
           item.material.yield_strength: 355 N/mm2, plates: [{name: p, zone: deck, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2}]}
        status: out-of-scope
      - given: {mid_04: true, D: 15 m, W_min: 10 m3, item.modulus_deck: 15 m3, item.deck_height: 14 m}
        status: out-of-scope

  - id: modulus-bottom
    clause: S7.1
    title: Least midship modulus at the keel
    topic: least modulus at the keel
    for_each: sections
    when: mid_04
    must_describe: a midship section
    scope:
      - require: keel_is_sound
        says: The lever stops short of the baseline, or the bottom plating here is not described, or it or a member far from the axis is weaker steel
    require: Z_keel >= W_min
    examples:
      - {given: {mid_04: true, W_min: 17.55 m3, item.modulus_keel: 18 m3}, status: pass}
      - {given: {L: 200 m, Lpp: 200 m, x: 140 m, W_min: 17.55 m3, item.modulus_keel: 17.5 m3}, status: fail}
      - {given: {mid_04: true, W_min: 10 m3, item.modulus_keel: 18 m3, item.keel_height: 1 m}, status: out-of-scope}

  - id: midship-extent
    clause: S7.2
    title: Midship scantlings are kept over 0.4 L
    survey: true
    confidence: unconfirmed
    note: Every section that is described in that range is checked; a person confirms that none is weaker.

report:
  - W_min_mild
  - {symbol: W_min, for_each: sections, when: mid_04}
  - {symbol: Z_deck, for_each: sections}
  - {symbol: Z_keel, for_each: sections}
