format: 1
id: gl-fishing
edition: excerpt
title: Germanischer Lloyd, fishing vessels, hull structure (Sections 4 to 10)
source: >-
  The Spanish excerpt appended to R. Galdo Rivarola's thesis on the longitudinal strength of a purse
  seiner (Lima, 2003), which does not name its edition. A clause marked ~ has lost its number, which
  is inferred from its place.
notice: A historical excerpt of an unnamed edition, not current class rules.
confidence: rule-text
not_covered:
  - buckling
  - welds and end brackets
  - bulkheads and tanks
  - steel grades
  - superstructure walls, hatches and freeing ports
  - rudder, stem and stern frame
  - stability

scope:
  - require: type == "fishing"
    says: These rules are for fishing vessels

inputs:
  fishing.gear:
    choices: [stern-trawler, side-trawler, other]
    title: How the vessel fishes
  structure.bottom:
    choices: [single, double, both]
    title: The kinds of bottom that the vessel has
  structure.bottom_framing:
    choices: [longitudinal, transverse]
    title: How the bottom is framed
  structure.side_framing:
    choices: [longitudinal, transverse]
    title: How the side is framed
  structure.keel: {choices: [flat, bar], title: The kind of keel}
  structure.decks: {type: integer, min: 1, title: The number of continuous decks}
  structure.double_bottom_height: {unit: m, positive: true, title: Height of the double bottom}
  machinery.engine_power: {unit: kW, positive: true, title: Power of one main engine}
  machinery.propeller_speed: {unit: rpm, positive: true, title: Rated speed of the propeller}
  machinery.engine_room_aft: {type: position, title: Aft end of the engine room}
  machinery.engine_room_fore: {type: position, title: Forward end of the engine room}

tables:
  material_factors:
    title: Material factor by yield strength; a strength between two grades takes the lower grade
    confidence: second-source
    note: Section 2 is not in the excerpt. These are the factors of IACS UR S4.
    bands: from
    columns: ["yield strength [N/mm2]", k]
    rows: [[235, 1], [315, 0.78], [355, 0.72], [390, 0.68]]
    totals: [1295, 3.18]

symbols:
  L: {read: particulars.rule_length, unit: m}
  B: {read: particulars.breadth, unit: m}
  H: {read: particulars.depth, unit: m}
  T: {read: particulars.scantling_draught, unit: m}
  CB: {read: particulars.block_coefficient}
  v0: {read: particulars.speed, unit: kn}
  hDB: {read: structure.double_bottom_height, unit: m}
  P: {read: machinery.engine_power, unit: kW}

  x: {read: item.x, unit: m}
  z: {read: item.z, unit: m}
  a: {read: item.spacing, unit: m}
  e: {read: item.spacing, unit: m, title: Spacing of primary members}
  l: {read: item.span, unit: m}
  t: {read: item.thickness, unit: mm}
  tK: {read: item.corrosion_addition, unit: mm}
  W: {read: item.section_modulus, unit: cm^3}
  ReH: {read: item.material.yield_strength, unit: N/mm^2}

  k_steel:
    title: Material factor of a steel
    stated: item.material.material_factor
    cases:
      - when: 235 [N/mm^2] <= ReH < 315 [N/mm^2]
        formula: 1
      - title: Ordinary steel in inch units
        when: 34 [ksi] <= ReH < 235 [N/mm^2]
        formula: 1
      - formula: lookup(material_factors, ReH)
  k:
    title: Material factor
    cases:
      - when: item.material.kind == "steel"
        formula: k_steel
      - out_of_scope: The rules are for steel
    examples:
      - given: {item.material.kind: steel, ReH: 235 N/mm2}
        expect: {k: 1}
        source: grade A in the thesis
      - {given: {item.material.kind: steel, ReH: 34 ksi}, expect: {k: 1}}
      - given: {item.material.kind: steel, ReH: 315 N/mm2}
        expect: {k: 0.78}
        source: IACS UR S4
      - given: {item.material.kind: steel, ReH: 355 N/mm2}
        expect: {k: 0.72}
        source: IACS UR S4
      - given: {item.material.kind: steel, ReH: 390 N/mm2}
        expect: {k: 0.68}
        source: IACS UR S4
      - given: {item.material.kind: steel, ReH: 200 N/mm2}
        expect: {k: out-of-scope}
      - given: {item.material.kind: aluminium, item.material.material_factor: 1}
        expect: {k: out-of-scope}

  xL:
    title: Position as a share of the length
    formula: x / L
  mid_04:
    title: Within 0.4 L amidships
    formula: 0.3 <= xL <= 0.7
  mid_07:
    title: Within 0.7 L amidships
    formula: 0.15 <= xL <= 0.85
  forward_bottom:
    title: In the forward zone, where the bottom is strengthened
    clause: 6 D.1
    formula: xL >= 0.7
    examples:
      - {given: {x: 28 m, L: 40 m}, expect: {forward_bottom: true}}
      - {given: {x: 27.9 m, L: 40 m}, expect: {forward_bottom: false}}
  in_engine_room:
    formula: machinery.engine_room_aft <= x <= machinery.engine_room_fore
    examples:
      - given: {x: 6 m, machinery.engine_room_aft: 3 m, machinery.engine_room_fore: 10 m,
                particulars.aft_peak_bulkhead: 3 m, particulars.collision_bulkhead: 47 m}
        expect: {in_engine_room: true, in_aft_peak: false, in_fore_peak: false}
  in_fore_peak:
    formula: x > particulars.collision_bulkhead
  in_aft_peak:
    formula: x < particulars.aft_peak_bulkhead
