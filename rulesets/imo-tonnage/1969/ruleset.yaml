format: 1
id: imo-tonnage
edition: "1969"
title: International Convention on Tonnage Measurement of Ships, 1969
source: >-
  Annex I, Regulations 3 and 4, as Martín Algorta quotes them in "Buque granelero 25000 DWT" (thesis,
  2015). The draught is from the treaty text in the Dutch treaty series (BWBV0003245).
notice: >-
  A calculation from the volumes given, not a measurement or a certificate. Ships under 24 m are outside
  the Convention, and their flag State may measure them otherwise.
confidence: second-source
not_covered:
  - which spaces are enclosed, excluded or for cargo, and how they are measured
  - changes of net tonnage, and reductions for segregated ballast or open-top ships
  - national, Suez and Panama tonnages

scope:
  - require: Vc <= V
    says: The cargo spaces are larger than all the enclosed spaces

inputs:
  tonnage.enclosed_volume: {unit: m3, positive: true, title: Volume of all enclosed spaces}
  tonnage.cargo_volume: {unit: m3, min: 0, title: Volume of the cargo spaces}
  tonnage.spaces[]: {title: "Every enclosed space, in place of the totals"}
  tonnage.spaces[].volume: {unit: m3, positive: true, title: Its moulded volume}
  tonnage.spaces[].cargo: {type: boolean, title: It is a cargo space}
  tonnage.cabin_passengers: {type: integer, min: 0, title: Passengers in cabins of up to 8 berths}
  tonnage.other_passengers: {type: integer, min: 0, title: Other passengers}
  tonnage.draught:
    {unit: m, positive: true, title: "Moulded summer draught, or else the permitted draught"}
  tonnage.draught_from:
    choices: [stated, load-line, depth]
    default: stated
    title: "`depth` if no draught is assigned or permitted"
  tonnage.certified_gross: {type: integer, min: 0, default: 0, title: "Certified gross tonnage, if any"}
  tonnage.certified_net: {type: integer, min: 0, default: 0, title: "Certified net tonnage, if any"}

symbols:
  D: {read: particulars.depth, unit: m}
  has_spaces: {formula: known(tonnage.spaces) and count(tonnage.spaces) > 0}
  V:
    title: Volume of all enclosed spaces
    clause: Reg. 3
    stated: tonnage.enclosed_volume
    unit: m^3
    cases:
      - when: has_spaces
        formula: sum(s.volume for s in tonnage.spaces)
      - formula: tonnage.enclosed_volume  # so that a ship with neither is asked for the total
    examples:
      - given: {tonnage.spaces: [{volume: 700 m3, cargo: false}, {volume: 300 m3, cargo: true}]}
        expect: {V: 1000 m3, Vc: 300 m3}
      - {given: {tonnage.spaces: []}, expect: {V: missing-data, Vc: missing-data}}
  Vc:
    title: Volume of the cargo spaces
    clause: Reg. 4
    stated: tonnage.cargo_volume
    unit: m^3
    cases:
      - when: has_spaces
        formula: sum(s.volume for s in tonnage.spaces if s.cargo)
      - formula: tonnage.cargo_volume
  gross_tonnage_unrounded:
    title: Gross tonnage, not rounded
    clause: Reg. 3
    formula: (0.2 + 0.02 * log10(V)) * V
    empirical: true
  gross_tonnage:
    title: Gross tonnage
    clause: Reg. 3
    formula: floor(gross_tonnage_unrounded)
    confidence: unconfirmed
    note: Rounding down is recalled practice; no source for it was read.
    examples:
      - given: {V: 51605 m3}
        expect: {gross_tonnage_unrounded: 15184.97, gross_tonnage: 15184}
        tolerance: 0.0001 %
        source: Catalina
      - {given: {V: 1000 m3}, expect: {gross_tonnage: 260}, source: worked separately}
      - {given: {V: 100000 m3}, expect: {gross_tonnage: 30000}, tolerance: 0.0001 %, source: worked separately}

  load_line_draught:
    title: Draught at the assigned summer freeboard
    formula: load_line.depth + load_line.deck_line_offset - load_line.freeboard
    unit: m
  d:
    title: Moulded draught
    clause: Reg. 4
    unit: m
    confidence: repaired
    note: The summer draught, never the timber one. The thesis does not define it.
    formula: >-
      if(tonnage.draught_from == "load-line", load_line_draught,
      if(tonnage.draught_from == "depth", 0.75 * D, tonnage.draught))
    examples:
      - given:
          {tonnage.draught_from: load-line, load_line.depth: 13.7 m, load_line.deck_line_offset: -100 mm,
           load_line.freeboard: 2286 mm}
        expect: {d: 11.314 m}
      - {given: {tonnage.draught_from: depth, D: 4.4 m}, expect: {d: 3.3 m}}
      - {given: {D: 4.4 m}, expect: {d: missing-data}}
      - title: A stated draught does not replace the one that is asked for
        given: {tonnage.draught_from: load-line, tonnage.draught: 9.7 m, load_line_draught: 11.314 m}
        expect: {d: 11.314 m}
      - {given: {tonnage.draught: 9.7 m}, expect: {d: 9.7 m}}
  draught_factor:
    title: Factor for the draught
    clause: Reg. 4
    formula: min((4 * d / (3 * D))^2, 1)
    scope:
      - require: 0 < d <= D
        says: The draught must be above zero and no more than the depth
    examples:
      - {given: {d: 3 m, D: 8 m}, expect: {draught_factor: 0.25}}
      - {given: {d: -3 m, D: 8 m}, expect: {draught_factor: out-of-scope}}
      - {given: {d: 8.1 m, D: 8 m}, expect: {draught_factor: out-of-scope}}
  cargo_term:
    title: What the cargo spaces give
    clause: Reg. 4
    empirical: true
    cases:
      - when: Vc > 0
        formula: max((0.2 + 0.02 * log10(Vc)) * Vc * draught_factor, 0.25 * gross_tonnage_unrounded)
      - formula: 0.25 * gross_tonnage_unrounded
  passenger_term:
    title: What the passengers give
    clause: Reg. 4
    cases:
      - when: tonnage.cabin_passengers + tonnage.other_passengers < 13
        formula: 0
      - formula: >-
          1.25 * (gross_tonnage_unrounded + 10000) / 10000
          * (tonnage.cabin_passengers + tonnage.other_passengers / 10)
  net_tonnage_unrounded:
    title: Net tonnage, not rounded
    clause: Reg. 4
    formula: max(cargo_term + passenger_term, 0.3 * gross_tonnage_unrounded)
  net_tonnage:
    title: Net tonnage
    clause: Reg. 4
    formula: floor(net_tonnage_unrounded)
    confidence: unconfirmed
    note: Rounding down is recalled practice; no source for it was read.
    examples:
      - given:
          {V: 51605 m3, Vc: 33002 m3, d: 9.7 m, D: 13.7 m, tonnage.cabin_passengers: 0,
           tonnage.other_passengers: 0}
        expect: {net_tonnage_unrounded: 8540.3, net_tonnage: 8540}
        tolerance: 0.001 %
        source: Catalina
      - given:
          {V: 51605 m3, Vc: 33002 m3, d: 11.314 m, D: 13.7 m, tonnage.cabin_passengers: 12,
           tonnage.other_passengers: 0}
        expect: {net_tonnage_unrounded: 9582.82, net_tonnage: 9582}
        tolerance: 0.001 %
        source: Catalina at her printed summer draught
      - given: {V: 10000 m3, Vc: 0 m3, tonnage.cabin_passengers: 3, tonnage.other_passengers: 10}
        expect: {passenger_term: 6.4, net_tonnage: 840}
        source: worked separately
      - given:
          {V: 10000 m3, Vc: 1000 m3, d: 5 m, D: 8 m, tonnage.cabin_passengers: 100,
           tonnage.other_passengers: 500}
        expect: {net_tonnage: 940}
        source: worked separately
      - title: No cargo space, and enough passengers to pass the floor
        given: {V: 10000 m3, Vc: 0 m3, tonnage.cabin_passengers: 200, tonnage.other_passengers: 0}
        expect: {cargo_term: 700, net_tonnage: 1020}
        source: GT is 2800, so 700 + 1.6 x 200

rules:
  - id: gross-tonnage
    clause: Reg. 3
    title: Certified gross tonnage
    when: tonnage.certified_gross > 0
    require: tonnage.certified_gross == gross_tonnage
    examples:
      - {given: {V: 51605 m3, tonnage.certified_gross: 15184}, status: pass}
      - {given: {V: 51605 m3, tonnage.certified_gross: 15185}, status: fail}
      - {given: {V: 51605 m3, tonnage.certified_gross: 15183}, status: fail}
      - {given: {V: 51605 m3}, status: not-applicable}
      - {given: {V: 1000 m3, Vc: 1200 m3, tonnage.certified_gross: 260}, status: out-of-scope}
  - id: net-tonnage
    clause: Reg. 4
    title: Certified net tonnage
    when: tonnage.certified_net > 0
    require: tonnage.certified_net == net_tonnage
    examples:
      - {given: {net_tonnage_unrounded: 8540.9, tonnage.certified_net: 8540}, status: pass}
      - {given: {net_tonnage_unrounded: 9582.8, tonnage.certified_net: 8540}, status: fail}
  - id: summer-draught
    clause: Reg. 4
    title: The draught is that of the load line
    when: type != "fishing" and tonnage.draught_from == "stated"
    advisory: true
    require: abs(d - load_line_draught) <= 10 [mm]
    note: The 10 mm only allows for rounding, and is no rule.
    examples:
      - {given: {type: cargo, d: 9.7 m, load_line_draught: 11.314 m}, status: fail}
      - {given: {type: cargo, d: 11.31 m, load_line_draught: 11.314 m}, status: pass}
      - {given: {type: cargo, d: 11.3035 m, load_line_draught: 11.314 m}, status: fail}

report: [V, Vc, gross_tonnage_unrounded, gross_tonnage, net_tonnage_unrounded, net_tonnage]
