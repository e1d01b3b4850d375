chapter: Hull girder

scope:
  - {require: service == "unrestricted", says: The wave loads are those of unrestricted service}

symbols:
  C:
    title: Wave coefficient C1
    clause: 3-2-1/3.5.1
    empirical: true
    cases:
      - when: 90 <= L <= 300
        formula: C_iacs
      - when: L > 300
        confidence: unconfirmed
        formula: C_iacs
      - when: L >= 61
        confidence: unconfirmed
        formula: 0.044 * L + 3.75
      - out_of_scope: The hull girder formulas start at a length of 61 m
    examples:
      - {given: {L: 90 m}, expect: {C: 7.70681}, tolerance: 0.01 %}
      - {given: {L: 301 m}, expect: {C: 10.75}}
      - {given: {L: 61 m}, expect: {C: 6.434}}
      - {given: {L: 60 m}, expect: {C: out-of-scope}}
  fp: {title: Permissible bending stress, clause: 3-2-1/3.7.1(a), formula: "17.5 [kN/cm^2]", unit: kN/cm^2}
  SM_min: {title: Least section modulus, clause: 3-2-1/3.7.1(b), formula: W_min_mild, unit: cm^2*m}
  SM_moment:
    title: Section modulus for the bending moment
    clause: 3-2-1/3.7.1(a)
    formula: Mt(condition) / fp
    unit: cm^2*m
  SM_required:
    title: Required section modulus
    clause: 3-2-1/3.7.1
    formula: max(SM_moment, SM_min)
    unit: cm^2*m
  I_required:
    title: Required moment of inertia
    clause: 3-2-1/3.7.2
    formula: L * SM_required / 33.3
    unit: cm^2*m^2
    empirical: true
  SM_deck:
    title: Section modulus at the deck
    formula: Z_deck
    unit: cm^2*m
    scope:
      - {require: item.deck_height >= D, says: The lever stops short of the deck}
  SM_keel:
    title: Section modulus at the keel
    formula: Z_keel
    unit: cm^2*m
    scope:
      - {require: item.keel_height <= 0, says: The lever stops short of the baseline}
  stress_deck: {title: Bending stress at the deck, formula: Mt(condition) / SM_deck, unit: kN/cm^2}
  stress_keel: {title: Bending stress at the keel, formula: Mt(condition) / SM_keel, unit: kN/cm^2}

rules:
  - id: modulus-deck
    clause: 3-2-1/3.7.1(b)
    title: Least section modulus at the deck
    topic: least modulus at the deck
    for_each: sections
    when: mid_04
    must_describe: a midship section
    scope: &steel
      - {require: is_steel, says: The formulas are for hull steel}
    require: SM_deck >= SM_min
    examples:
      - given: {service: unrestricted, L: 200 m, B: 30 m, D: 15 m, Cb: 0.8, x: 100 m, Z_deck: 18 m3, item.deck_height: 16 m}
        expect: {required: 175500 cm2*m}
        status: pass
      - {given: {mid_04: true, SM_min: 1 m3, D: 15 m, Z_deck: 18 m3, item.deck_height: 14 m}, status: out-of-scope}

  - id: modulus-bottom
    clause: 3-2-1/3.7.1(b)
    title: Least section modulus at the keel
    topic: least modulus at the keel
    for_each: sections
    when: mid_04
    must_describe: a midship section
    scope: *steel
    require: SM_keel >= SM_min
    examples:
      - {given: {mid_04: true, SM_min: 18 m3, Z_keel: 17 m3, item.keel_height: -0.1 m}, status: fail}

  - id: bending-deck
    clause: 3-2-1/3.7.1(a)
    title: Section modulus at the deck for the bending moment
    for_each: {section: sections, condition: conditions}
    when: mid_04
    must_describe: a midship section and a loading condition
    scope: *steel
    require: SM_deck >= SM_moment
    note: Each section within 0.4 L amidships takes the greatest moment in that range.
    examples:
      - given:
          {L: 200 m, Lpp: 200 m, B: 30 m, Cb: 0.8, x: 100 m, SM_deck: 17.6 m3,
           condition.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [100, -1219.5], [200, 0]]}}
        expect: {required: 180000 cm2*m, stress_deck: 17.8977 kN/cm2}
        status: fail

  - id: bending-bottom
    clause: 3-2-1/3.7.1(a)
    title: Section modulus at the keel for the bending moment
    for_each: {section: sections, condition: conditions}
    when: mid_04
    must_describe: a midship section and a loading condition
    scope: *steel
    require: SM_keel >= SM_moment
    examples:
      - {given: {mid_04: true, Mt: 1750 MN*m, SM_keel: 12.5 m3}, expect: {stress_keel: 14 kN/cm2}, status: pass}

  - id: midship-inertia
    clause: 3-2-1/3.7.2
    title: Moment of inertia amidships
    topic: least moment of inertia
    for_each: {section: sections, condition: conditions}
    when: mid_04
    must_describe: a midship section and a loading condition
    scope: *steel
    require: I >= I_required
    examples:
      - given: {mid_04: true, L: 200 m, SM_min: 10 m3, SM_moment: 12 m3, I: 70 m4}
        expect: {required: 720721 cm2*m2}
        status: fail

  - id: continuous-members
    clause: 3-2-1/3.7
    title: The sections count only continuous members, and none within 0.4 L amidships is weaker
    survey: true
    confidence: repaired

report:
  - C
  - Mw_hog
  - Mw_sag
  - Fw
  - SM_min
  - {symbol: Mw_hog_here, for_each: sections}
  - {symbol: Mw_sag_here, for_each: sections}
  - {symbol: Fw_positive, for_each: sections}
  - {symbol: Fw_negative, for_each: sections}
  - {symbol: SM_required, for_each: {section: sections, condition: conditions}, when: mid_04}
  - {symbol: stress_deck, for_each: {section: sections, condition: conditions}, when: mid_04}
  - {symbol: stress_keel, for_each: {section: sections, condition: conditions}, when: mid_04}
