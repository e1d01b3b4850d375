chapter: Regulations 27 and 28, types and tabular freeboard

tables:
  table_a:
    title: Freeboard of type A ships
    clause: "28"
    file: freeboard-type-a.csv
    totals: [66519, 759123]
  table_b:
    title: Freeboard of type B ships
    clause: "28"
    file: freeboard-type-b.csv
    totals: [66519, 1004747]
  table_increase:
    title: Increase for portable hatch covers
    file: freeboard-increase-type-b.csv
    below: hold
    totals: [14322, 20590]

symbols:
  FA:
    title: Freeboard of table A
    clause: "28"
    unit: mm
    cases:
      - when: L <= 365 [m]
        formula: interpolate(table_a, L)
      - when: L < 400 [m]
        clause: 28, interpretation
        confidence: second-source
        formula: 221 + 16.10 * L - 0.02 * L^2
        empirical: true
      - clause: 28, interpretation
        confidence: second-source
        formula: 3460 [mm]
    examples:
      - {given: {L: 24 m}, expect: {FA: 200 mm, FB: 200 mm}, tolerance: 0.001 %}
      - {given: {L: 188 m}, expect: {FA: 2486 mm}, tolerance: 0.001 %}
      - {given: {L: 365 m}, expect: {FA: 3433 mm, FB: 5303 mm}, tolerance: 0.001 %}
      - {given: {L: 380 m}, expect: {FA: 3451 mm, FB: 5438.28 mm}, tolerance: 0.001 %, source: worked separately}
      - {given: {L: 420 m}, expect: {FA: 3460 mm, FB: 5605 mm}, tolerance: 0.001 %}
      - {given: {L: 23 m}, expect: {FA: out-of-scope, FB: out-of-scope}}
  FB:
    title: Freeboard of table B
    clause: "28"
    unit: mm
    cases:
      - when: L <= 365 [m]
        formula: interpolate(table_b, L)
      - when: L < 400 [m]
        clause: 28, interpretation
        confidence: second-source
        formula: -587 + 23 * L - 0.0188 * L^2
        empirical: true
      - clause: 28, interpretation
        confidence: second-source
        formula: 5605 [mm]
  asks_reduction:
    formula: load_line.type in ["B-60", "B-100"]
  may_reduce:
    title: Length and covers allow a reduced freeboard
    formula: L > 100 [m] and tight_covers
    examples:
      - {given: {L: 101 m, load_line.hatch_covers: weathertight-steel}, expect: {may_reduce: true}}
  F_B60:
    title: Tabular freeboard of type B-60
    clause: 27(8)
    formula: FB - 0.6 * (FB - FA)
    unit: mm
  F_B100:
    title: Tabular freeboard of type B-100
    clause: 27(9)
    formula: FA
    unit: mm
  F_type:
    title: Tabular freeboard of the ship's type
    unit: mm
    cases:
      - when: load_line.type == "A"
        formula: FA
      - when: load_line.type == "B-60" and may_reduce
        formula: F_B60
      - when: load_line.type == "B-100" and may_reduce
        formula: F_B100
      - formula: FB
    note: A ship that may not have the reduction that it asks for gets table B.
  has_increase:
    formula: load_line.type != "A" and covers in ["portable", "other-securing"]
  cover_increase:
    title: Increase for the hatch covers
    clause: 27(10)
    unit: mm
    cases:
      - when: not has_increase
        formula: 0
      - when: L <= 200 [m]
        formula: interpolate(table_increase, L)
      - out_of_scope: Above 200 m the flag State sets the increase for these covers
    examples:
      - {given: {L: 60 m, load_line.type: B, load_line.hatch_covers: portable}, expect: {cover_increase: 50 mm}}
      - given: {L: 150.5 m, load_line.type: B, load_line.hatch_covers: other-securing}
        expect: {cover_increase: 230 mm}
      - {given: {L: 150 m, load_line.type: B, load_line.hatch_covers: pontoon}, expect: {cover_increase: 0 mm}}
      - given: {L: 201 m, load_line.type: B, load_line.hatch_covers: portable}
        expect: {cover_increase: out-of-scope}
  F0:
    title: Tabular freeboard
    clause: "28"
    formula: F_type + cover_increase
    unit: mm
  barge_factor:
    title: Relief for an unmanned barge
    clause: 27(11)
    formula: if(unmanned_barge and small_openings, 0.75, 1)
  needs_damage_case:
    formula: asks_reduction or (load_line.type == "A" and L > 150 [m])
  damage_penetration:
    title: Depth of the assumed side damage
    clause: 27(12)
    formula: min(B / 5, 11.5 [m])
    unit: m
    examples:
      - {given: {B: 30 m, L: 216 m}, expect: {damage_penetration: 6 m, bulkhead_distance: 12 m}, source: worked separately}
      - {given: {B: 60 m, L: 343 m}, expect: {damage_penetration: 11.5 m, bulkhead_distance: 14.5 m}}
  bulkhead_distance:
    title: Distance at which bulkheads count as two
    clause: 27(12)
    formula: min(L^(2 / 3) / 3, 14.5)
    unit: m
    empirical: true

rules:
  - id: type-a
    clause: 27(2), (5)
    title: The ship may be of type A
    when: load_line.type == "A"
    require:
      - {title: It carries only liquids in bulk, require: 'type in ["tanker", "barge"]'}
      - {title: Its deck has only small gasketed openings, require: small_openings}
    examples:
      - {given: {load_line.type: A, type: tanker, load_line.hatch_covers: small-watertight}, status: pass}
      - {given: {load_line.type: A, type: cargo, load_line.hatch_covers: small-watertight}, status: fail}
      - {given: {load_line.type: A, type: tanker, load_line.hatch_covers: pontoon}, status: fail}
  - id: type-a-conditions
    clause: 27(2), (5)
    title: Conditions of type A
    when: load_line.type == "A"
    survey: true
    note: Only liquids in bulk, a tight deck, loaded tanks of low permeability, and Regulation 26.
    examples:
      - {given: {load_line.type: A}, status: survey}
  - id: reduced-freeboard
    clause: 27(8), (9)
    title: The ship may be of type B-60 or B-100
    when: asks_reduction
    require:
      - {title: Length, require: "L > 100 [m]"}
      - {title: Weathertight covers, require: tight_covers}
    examples:
      - {given: {L: 101 m, load_line.type: B-60, load_line.hatch_covers: weathertight-steel}, status: pass}
      - given: {L: 100 m, load_line.type: B-60, load_line.hatch_covers: weathertight-steel}
        expect: {F0: 1271 mm}
        status: fail
      - given: {L: 150 m, load_line.type: B-100, load_line.hatch_covers: pontoon}
        expect: {F0: 2315 mm}
        status: fail
  - id: reduced-freeboard-conditions
    clause: 27(8), (9)
    title: Conditions of a reduced freeboard
    when: asks_reduction
    survey: true
    note: The crew is protected and the deck sheds water. B-100 also meets Regulation 26, as type A does.
  - id: damage-case
    clause: 27(3), (8), (12)
    title: The right damage is assumed
    when: needs_damage_case
    survey: true
    note: >-
      Type A and B-60 flood one compartment, and B-100 two that adjoin. Permeability is 0.95, or 0.85 in
      the machinery space, which floods if L is over 150 m. Type A is exempt if it has the freeboard of
      type B. The extent is that of the 1988 Protocol.
    examples:
      - {given: {load_line.type: A, L: 151 m}, status: survey}
      - {given: {load_line.type: A, L: 150 m}, status: not-applicable}
      - {given: {load_line.type: B, L: 151 m}, status: not-applicable}
  - id: damage-survival
    clause: 27(13)
    title: The ship survives that damage
    when: needs_damage_case
    survey: true
    note: >-
      Openings stay above water. Heel is at most 15°, or 17° with the deck dry, and GM is positive. GZ has
      a range of 20°, a peak of 0.1 m and an area of 0.0175 m·rad. The figures are those of the 1988
      Protocol.
  - id: long-ship
    clause: 28, interpretation
    title: The flag State accepts the extended table
    when: L > 365 [m]
    survey: true
    note: The tables end at 365 m. Beyond, the figures are those of the Russian Register's guidelines.
    examples:
      - {given: {L: 366 m}, status: survey}
      - {given: {L: 365 m}, status: not-applicable}

report:
  - F0
  - {symbol: cover_increase, when: has_increase}
  - {symbol: barge_factor, when: unmanned_barge}
  - {symbol: damage_penetration, when: needs_damage_case}
  - {symbol: bulkhead_distance, when: needs_damage_case}
