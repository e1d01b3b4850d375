format: 1
chapter: Bulb, engine room, rudder and propeller

inputs:
  machinery.power: {unit: kW, positive: true, title: Installed propulsion power}
  dimension_estimate.two_stroke_engine_length: {unit: m, positive: true, title: "Length of the main engine, if it is a two-stroke"}

tables:
  bulb_share:
    title: Section of the bulb, as a share of the midship section
    clause: Meizoso
    columns: [type, least, most]
    rows: [[cargo, 0.07, 0.10], [bulk-carrier, 0.09, 0.12], [tanker, 0.10, 0.14]]
    totals: [{cargo: 1, bulk-carrier: 1, tanker: 1}, 0.26, 0.36]

symbols:
  suits_bulb:
    formula: is_dry_cargo_ship or is_full_ship
    examples:
      - title: A 120 m bulk carrier
        given:
          type: bulk-carrier
          L: 120 m
          B: 20 m
          D: 10.5 m
          T: 7.5 m
          V: 15 kn
          Cb: 0.72
          machinery.power: 6000 kW
          dimension_estimate.two_stroke_engine_length: 5 m
        expect:
          suits_bulb: true
          bulb_protrusion: 3.25248 m
          bulb_height_least: 2.625 m
          bulb_height_most: 4.125 m
          bulb_area_least: 18.67256 m2
          bulb_area_most: 24.89675 m2
          bulb_area_least_other: 13.33755 m2
          bulb_area_most_other: 17.78339 m2
          engine_room_length: 14.68236 m
          engine_room_length_least: 11 m
          engine_room_length_most: 17.5 m
          rudder_area: 15.48 m2
          rudder_height: 4.818714 m
          rudder_chord: 3.212476 m
          rudder_balance_least: 3.096 m2
          rudder_balance_most: 3.87 m2
          propeller_diameter_man: 4.875 m
          propeller_diameter_nkk: 5.25 m
  bulb_protrusion:
    title: Protrusion of a bulb for load and ballast
    clause: Meizoso
    formula: 0.2642 * Cb * B - 0.0046 * L
    unit: m
    note: For a bulb that works both loaded and in ballast. The source states no range of figures.
  bulb_height_least:
    title: Height of its tip, from
    clause: Meizoso
    formula: 0.35 * T
    unit: m
  bulb_height_most:
    title: Height of its tip, to
    clause: Meizoso
    formula: 0.55 * T
    unit: m
  bulb_area_least:
    title: Its section, from; as printed, doubted
    clause: Meizoso
    formula: lookup(bulb_share, type, "least") * B * D * cm_kerlen
    unit: m^2
    note: The thesis takes the midship section up to the deck. The immersed section is probably meant.
  bulb_area_most:
    title: Its section, to; as printed, doubted
    clause: Meizoso
    formula: lookup(bulb_share, type, "most") * B * D * cm_kerlen
    unit: m^2
    note: The thesis takes the midship section up to the deck. The immersed section is probably meant.
  bulb_area_least_other:
    title: Other reading, on the immersed section, from
    formula: lookup(bulb_share, type, "least") * B * T * cm_kerlen
    unit: m^2
    confidence: unconfirmed
  bulb_area_most_other:
    title: Other reading, on the immersed section, to
    formula: lookup(bulb_share, type, "most") * B * T * cm_kerlen
    unit: m^2
    confidence: unconfirmed

  engine_room_length:
    title: Engine room length, by power
    clause: Meizoso
    formula: 2.53 * L^0.34 + 3.87e-6 * machinery.power^1.5
    unit: m
    empirical: true
    note: The source names no unit for the power, and works it in kW.
    scope:
      - {require: is_dry_cargo_ship, says: The engine room length is for cargo ships and bulk carriers}
  engine_room_length_least:
    title: By the engine's length, from
    clause: Meizoso
    formula: 2.2 * dimension_estimate.two_stroke_engine_length
    unit: m
  engine_room_length_most:
    title: By the engine's length, to
    clause: Meizoso
    formula: 3.5 * dimension_estimate.two_stroke_engine_length
    unit: m

  rudder_area:
    title: Rudder area
    clause: DNV
    formula: 0.01 * L * T * (1 + 50 * Cb^2 * (B / L)^2)
    unit: m^2
    note: The source states no range.
  rudder_height:
    title: Its height, at an aspect ratio of 1.5
    formula: sqrt(1.5 * rudder_area)
    unit: m
  rudder_chord:
    title: Its mean chord
    formula: rudder_area / rudder_height
    unit: m
  rudder_balance_least:
    title: Its area ahead of the stock, from
    formula: 0.20 * rudder_area
    unit: m^2
  rudder_balance_most:
    title: Its area ahead of the stock, to
    formula: 0.25 * rudder_area
    unit: m^2

  propeller_diameter_man:
    title: Propeller diameter, at most
    clause: MAN
    formula: 0.65 * T
    unit: m
    scope: &full
      - {require: is_full_ship, says: The propeller diameters are for bulk carriers and tankers}
  propeller_diameter_nkk:
    title: Propeller diameter
    clause: NKK
    formula: 3 [m] + 0.3 * T
    unit: m
    scope: *full

report:
  - {symbol: bulb_protrusion, when: suits_bulb}
  - {symbol: bulb_height_least, when: suits_bulb}
  - {symbol: bulb_height_most, when: suits_bulb}
  - {symbol: bulb_area_least, when: suits_bulb}
  - {symbol: bulb_area_most, when: suits_bulb}
  - {symbol: bulb_area_least_other, when: suits_bulb}
  - {symbol: bulb_area_most_other, when: suits_bulb}
  - {symbol: engine_room_length, when: is_dry_cargo_ship}
  - {symbol: engine_room_length_least, when: is_dry_cargo_ship and known(dimension_estimate.two_stroke_engine_length)}
  - {symbol: engine_room_length_most, when: is_dry_cargo_ship and known(dimension_estimate.two_stroke_engine_length)}
  - {symbol: rudder_area, when: is_ship}
  - {symbol: rudder_height, when: is_ship}
  - {symbol: rudder_chord, when: is_ship}
  - {symbol: rudder_balance_least, when: is_ship}
  - {symbol: rudder_balance_most, when: is_ship}
  - {symbol: propeller_diameter_man, when: is_full_ship}
  - {symbol: propeller_diameter_nkk, when: is_full_ship}
