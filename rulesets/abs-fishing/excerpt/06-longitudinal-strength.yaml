chapter: Section 6, longitudinal strength

inputs:
  structure.modulus_table:
    {choices: [metric, imperial], default: metric, title: The form of Table 6.1 that the design uses}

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
  counted_decks[].required_thickness:
    {unit: mm, positive: true, title: Thickness that ABS Section 13 asks of a lower deck}

tables:
  f_metric:
    title: Table 6.1, metric form
    columns: ["length [m]", "f [cm^2]"]
    rows:
      [[12, 31.6], [14, 38.0], [16, 43.9], [18, 48.9], [20, 54.4], [22, 60.2], [24, 66.5],
       [26, 73.6], [28, 80.9], [30, 88.5], [32, 96.1], [34, 103.5], [36, 110.3], [38, 118.6],
       [40, 127.7], [42, 137.9], [44, 147.2], [46, 156.8], [48, 170.8], [50, 185.3], [52, 200.1],
       [54, 215.3], [56, 232.0], [58, 249.9], [60, 269.8], [61, 279.7]]
    totals: [961, 3387.5]
  f_imperial:
    title: Table 6.1, imperial form
    columns: ["length [ft]", "f [in^2]"]
    rows:
      [[40, 5.0], [50, 6.5], [60, 7.7], [70, 9.0], [80, 10.5], [90, 12.2], [100, 14.0],
       [110, 15.8], [120, 17.4], [130, 19.5], [140, 21.9], [150, 24.0], [160, 27.3], [170, 30.8],
       [180, 34.4], [190, 38.6], [200, 43.3]]
    totals: [2040, 337.9]

symbols:
  f:
    title: Length factor
    clause: 6.3.1
    unit: cm^2
    cases:
      - when: structure.modulus_table == "imperial"
        formula: interpolate(f_imperial, L)
      - formula: interpolate(f_metric, L)
    examples:
      - {given: {L: 41 m}, expect: {f: 132.8 cm2}, source: thesis}
      - {given: {L: 13 m}, expect: {f: 34.8 cm2}, source: worked separately}
      - {given: {L: 25 m}, expect: {f: 70.05 cm2}, source: worked separately}
      - {given: {L: 60.5 m}, expect: {f: 274.75 cm2}, source: worked separately}
      - {given: {L: 145 ft, structure.modulus_table: imperial}, expect: {f: 22.95 in2}, source: worked separately}
      - {given: {L: 11.9 m}, expect: {f: out-of-scope}}
      - {given: {L: 61.1 m}, expect: {f: out-of-scope}}
  SM:
    title: Least midship section modulus
    clause: 6.3.1
    formula: f * B * (max(Cb, 0.6) + 0.5)
    unit: cm^3
    examples:
      - given: {L: 41 m, B: 9.95 m, Cb: 0.58}
        expect: {SM: 145350 cm3}
        tolerance: 0.001 %
        source: thesis
      - {given: {L: 50 m, B: 10 m, Cb: 0.7}, expect: {SM: 222360 cm3}, source: worked separately}
  modulus_deck: {read: item.modulus_deck, unit: cm^3, title: Modulus at the deck at side, clause: 6.3.2 (b)}
  modulus_keel: {read: item.modulus_keel, unit: cm^3, title: Modulus at the baseline, clause: 6.3.2 (b)}
  is_steel:
    title: The section is of hull steel
    formula: item.material.kind == "steel" and item.material.yield_strength >= 34 [ksi]
    note: Ordinary steel is 235 N/mm2, or in inch units 34 ksi, which is a little less.
    examples:
      - {given: {item.material.kind: steel, item.material.yield_strength: 235 N/mm2}, expect: {is_steel: true}}
      - {given: {item.material.kind: steel, item.material.yield_strength: 234 N/mm2}, expect: {is_steel: false}}

rules:
  - id: modulus-deck
    clause: 6.3.1
    title: Midship section modulus at the deck
    topic: least modulus at the deck
    for_each: sections
    when: mid_04
    must_describe: [{what: a midship section, matching: surely_mid_04}]
    scope:
      - {require: is_steel, says: "The formula has no material factor, and is taken to be for hull steel"}
      - {require: item.deck_height >= D, clause: 6.3.2 (b), says: The lever must reach up to the deck at side}
    require: modulus_deck >= SM
    examples:
      - given: {L: 41 m, x: 20.5 m, B: 9.95 m, D: 4.88 m, Cb: 0.58, item.modulus_deck: 456400 cm3}
        expect: {required: 145350 cm3}
        status: out-of-scope
        source: thesis, whose vessel has B/D = 2.04
      - given:
          {L: 50 m, Lpp: 50 m, x: 15 m, B: 10 m, D: 5 m, Cb: 0.7, item.inertia: 0.66 m4, item.neutral_axis: 2 m,
           item.deck_height: 5 m}
        expect: {actual: 220000 cm3, required: 222360 cm3}
        status: fail
        source: worked separately
      - {given: {L: 48 m, x: 24 m, B: 6 m, D: 3 m, SM: 0.1 m3, item.modulus_deck: 0.1 m3}, status: pass}
      - {given: {L: 49 m, x: 24 m, B: 6 m, D: 3 m, SM: 0.1 m3, item.modulus_deck: 0.1 m3}, status: out-of-scope}
      - given: {mid_04: true, SM: 0.1 m3, item.modulus_deck: 0.2 m3, item.material.kind: aluminium}
        status: out-of-scope
      - given: {mid_04: true, D: 5 m, SM: 0.1 m3, item.modulus_deck: 0.2 m3, item.deck_height: 4 m}
        status: out-of-scope

  - id: modulus-bottom
    clause: 6.3.1
    title: Midship section modulus at the bottom
    topic: least modulus at the keel
    for_each: sections
    when: mid_04
    must_describe: [{what: a midship section, matching: surely_mid_04}]
    scope:
      - {require: is_steel, says: "The formula has no material factor, and is taken to be for hull steel"}
      - {require: item.keel_height <= 0, clause: 6.3.2 (b), says: The lever must reach down to the baseline}
    require: modulus_keel >= SM
    examples:
      - given: {L: 50 m, Lpp: 50 m, x: 35 m, SM: 222360 cm3, item.inertia: 0.66 m4, item.neutral_axis: 2 m}
        expect: {actual: 330000 cm3}
        status: pass
        source: worked separately
      - {given: {mid_04: true, SM: 0.15 m3, item.modulus_keel: 0.149 m3}, status: fail}
      - given: {mid_04: true, SM: 0.15 m3, item.modulus_keel: 0.2 m3, item.keel_height: 0.3 m}
        status: out-of-scope
      - {given: {type: fishing, mid_04: true, SM: 0.15 m3, item.modulus_keel: 0.2 m3}, status: pass}
      - {given: {type: cargo, mid_04: true, SM: 0.15 m3, item.modulus_keel: 0.2 m3}, status: out-of-scope}

  - id: section-members
    clause: 6.3.2 (a)
    title: Only continuous members are counted
    survey: true
    note: >-
      Effective decks, shell, inner bottom, gunwale angle, girders, longitudinal bulkheads and longitudinals
      count, with their net areas, if they work through 0.4 L amidships and taper beyond.

  - id: strength-deck-choice
    clause: 6.5.1 (a)
    title: The right deck is taken as strength deck
    survey: true
    note: >-
      It is the highest deck that the side shell reaches, or the deck under a short superstructure. Large
      openings are left out of its area; seam laps and a continuous gunwale angle may count.

  - id: strength-deck-area
    clause: 6.5.1 (b)
    title: Area of the strength deck along the ship
    for_each: counted_decks
    when: item.plate.zone == "deck"
    must_describe: the strength deck
    require:
      - {title: Amidships, require: item.least_area >= item.area}
      - {title: Aft, when: not item.aft_superstructure, require: item.aft_area >= 0.5 * item.area}
      - {title: Forward, when: not item.fore_superstructure, require: item.fore_area >= 0.5 * item.area}
    note: The "normal requirement" is taken as the area that is counted amidships.
    examples:
      - given:
          {item.plate.zone: deck, item.area: 400 cm2, item.least_area: 400 cm2, item.aft_area: 140 cm2,
           item.aft_superstructure: true, item.fore_area: 200 cm2}
        status: pass
        source: worked separately
      - {given: {item.plate.zone: deck, item.area: 400 cm2, item.least_area: 390 cm2}, status: fail}
      - {given: {item.plate.zone: deck, item.area: 400 cm2, item.aft_area: 199 cm2}, status: fail}
      - {given: {item.plate.zone: deck, item.area: 400 cm2, item.fore_area: 199 cm2}, status: fail}
      - given:
          {item.plate.zone: deck, item.area: 400 cm2, item.least_area: 400 cm2, item.aft_area: 200 cm2,
           item.fore_area: 210 cm2}
        status: pass

  - id: strength-deck-covered
    clause: 6.5.1 (c)
    title: Strength deck area at a superstructure
    for_each: counted_decks
    when: item.plate.zone == "deck" and (item.aft_superstructure or item.fore_superstructure)
    require:
      - {title: Aft, when: item.aft_superstructure, require: item.aft_area >= 0.7 * 0.5 * item.area}
      - {title: Forward, when: item.fore_superstructure, require: item.fore_area >= 0.7 * 0.5 * item.area}
    note: The share of about 70 % is taken as binding.
    examples:
      - given: {item.plate.zone: deck, item.area: 400 cm2, item.aft_area: 140 cm2, item.aft_superstructure: true}
        expect: {required: 140 cm2}
        status: pass
        source: worked separately
      - given:
          {item.plate.zone: deck, item.area: 400 cm2, item.fore_area: 130 cm2, item.fore_superstructure: true}
        expect: {required: 140 cm2}
        status: fail
        source: worked separately
      - given: {item.plate.zone: deck, item.area: 400 cm2, item.aft_area: 139 cm2, item.aft_superstructure: true}
        status: fail

  - id: lower-deck-thickness
    clause: 6.5.2 (a)
    title: Thickness of an effective lower deck
    for_each: counted_decks
    when: item.plate.zone != "deck"
    require: item.plate.thickness >= item.required_thickness
    confidence: unconfirmed
    note: Section 13 is not in the excerpt, so the vessel states what it asks.
    examples:
      - {given: {item.plate.zone: lower-deck, item.plate.thickness: 6 mm, item.required_thickness: 6 mm}, status: pass}
      - {given: {item.plate.zone: lower-deck, item.plate.thickness: 5 mm, item.required_thickness: 6 mm}, status: fail}
      - {given: {item.plate.zone: lower-deck, item.plate.thickness: 5 mm}, status: missing-data}

  - id: lower-deck-area
    clause: 6.5.2 (b)
    title: Area of an effective lower deck along the ship
    for_each: counted_decks
    when: item.plate.zone != "deck"
    require:
      - {title: Amidships, require: item.least_area >= item.area}
      - {title: Aft, require: item.aft_area >= 0.5 * item.area}
      - {title: Forward, require: item.fore_area >= 0.5 * item.area}
    examples:
      - given:
          {item.plate.zone: lower-deck, item.area: 300 cm2, item.least_area: 300 cm2, item.aft_area: 150 cm2,
           item.fore_area: 150 cm2}
        status: pass
        source: worked separately
      - {given: {item.plate.zone: lower-deck, item.area: 300 cm2, item.least_area: 299 cm2}, status: fail}
      - {given: {item.plate.zone: lower-deck, item.area: 300 cm2, item.aft_area: 149 cm2}, status: fail}
      - {given: {item.plate.zone: lower-deck, item.area: 300 cm2, item.fore_area: 149 cm2}, status: fail}

report:
  - f
  - SM
  - {symbol: modulus_deck, for_each: sections}
  - {symbol: modulus_keel, for_each: sections}
