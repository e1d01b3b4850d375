chapter: Anchoring and mooring

inputs:
  anchoring.height: {unit: m, positive: true, title: Summer freeboard plus the tiers of houses that are wider than B/4}
  anchoring.side_area: {unit: m^2, positive: true, title: Side area above the summer waterline}
  anchoring.anchors: {type: integer, min: 0, title: Number of bower anchors}
  anchoring.anchor_mass: {unit: kg, positive: true, title: Mass of the lightest bower anchor}
  anchoring.chain_length: {unit: m, positive: true, title: Length of all the chain}
  anchoring.chain_diameter: {unit: mm, positive: true, title: Chain diameter}
  anchoring.chain_grade: {type: integer, min: 1, max: 3, title: Chain grade}
  anchoring.windlass_pull: {unit: kN, positive: true, title: Continuous pull of the windlass}
  ropes.hawsers: {type: integer, min: 0, title: Number of hawsers}
  ropes.hawser_length: {unit: m, positive: true, title: Length of the shortest hawser}
  ropes.hawser_breaking_load: {unit: kN, positive: true, title: Least breaking load of a hawser}
  ropes.towline_length: {unit: m, positive: true, title: Length of the towline}
  ropes.towline_breaking_load: {unit: kN, positive: true, title: Least breaking load of the towline}
  deck_fittings[]: {title: Mooring and towing fittings}
  deck_fittings[].use: {choices: [mooring, towing]}
  deck_fittings[].design_load: {unit: kN, positive: true, title: The load that it is designed for}
  deck_fittings[].safe_working_load: {unit: kN, positive: true, title: The load that it is marked with}

tables:
  equipment:
    title: Anchors and chain
    clause: 3-5-1 Table 1
    confidence: unconfirmed
    note: Only the row for 2380 is in the source, and the others are recalled. The thesis takes the next row up.
    bands: from
    columns: [EN, "anchor [kg]", "chain [m]", "grade1 [mm]", "grade2 [mm]", "grade3 [mm]"]
    rows:
      - [1570, 4890, 550, 70, 62, 54]
      - [1670, 5250, 577.5, 73, 64, 56]
      - [1790, 5610, 577.5, 76, 66, 58]
      - [1930, 6000, 577.5, 78, 68, 60]
      - [2080, 6450, 605, 81, 70, 62]
      - [2230, 6900, 605, 84, 73, 64]
      - [2380, 7350, 605, 87, 76, 66]
      - [2530, 7800, 632.5, 90, 78, 68]
      - [2700, 8300, 632.5, 92, 81, 70]
      - [2870, 8700, 632.5, 95, 84, 73]
    totals: [21750, 67250, 5995, 826, 722, 631]

symbols:
  displacement: {read: particulars.displacement, unit: t}
  EN:
    title: Equipment number
    clause: 3-5-1/3
    formula: displacement^(2 / 3) + 2 * B * anchoring.height + 0.1 * anchoring.side_area
    empirical: true
    confidence: repaired
    scope:
      - {require: anchoring.height >= D - particulars.draught, says: The stated height is less than the freeboard}
    examples:
      - given:
          {displacement: 27000 t, B: 25 m, anchoring.height: 3 m, anchoring.side_area: 1500 m2, D: 14 m,
           particulars.draught: 10 m}
        expect: {EN: out-of-scope}
      - {given: {displacement: 27000 t, B: 25 m, anchoring.height: 20 m, anchoring.side_area: 1500 m2}, expect: {EN: 2050}}
  EN_row:
    title: Equipment number, within the rows that are encoded
    formula: EN
    scope:
      - {require: 1570 <= EN < 3040, says: Table 1 is encoded only for equipment numbers from 1570 to 3040}
    examples:
      - {given: {EN: 1570}, expect: {EN_row: 1570}}
      - {given: {EN: 3040}, expect: {EN_row: out-of-scope}}
  has_row_u36:
    title: The equipment number is that of row U36, or of the row below it
    formula: 2230 <= EN < 2530
    confidence: unconfirmed
    note: The source gives no other row of Table 2. Under 2380 this row asks too much, if anything.
    examples:
      - {given: {EN: 2230}, expect: {has_row_u36: true}}
      - {given: {EN: 2530}, expect: {has_row_u36: false}}
  hawser_load: {title: Breaking load of a hawser in row U36, clause: 3-5-1 Table 2, formula: "480 [kN]", unit: kN}
  towline_load: {title: Breaking load of the towline in row U36, clause: 3-5-1 Table 2, formula: "1453 [kN]", unit: kN}

rules:
  - id: anchor-count
    clause: 3-5-1 Table 1
    title: Number of anchors
    scope:
      - {require: EN_row > 0, says: Table 1 is encoded only in part}
    require: anchoring.anchors >= 3
    confidence: unconfirmed
    note: The source gives the number only for row U36.
    examples:
      - {given: {EN: 2400, anchoring.anchors: 2}, expect: {required: 3}, status: fail}

  - id: anchor-mass
    clause: 3-5-1 Table 1
    title: Mass of each anchor
    require: anchoring.anchor_mass >= lookup(equipment, EN_row, "anchor")
    examples:
      - {given: {EN: 2500, anchoring.anchor_mass: 7400 kg}, expect: {required: 7350 kg}, status: pass}

  - id: chain-length
    clause: 3-5-1 Table 1
    title: Length of chain
    require: anchoring.chain_length >= lookup(equipment, EN_row, "chain")
    examples:
      - {given: {EN: 1570, anchoring.chain_length: 550 m}, status: pass}
      - {given: {EN: 2380, anchoring.chain_length: 600 m}, expect: {required: 605 m}, status: fail}

  - id: chain-diameter
    clause: 3-5-1 Table 1
    title: Diameter of chain
    require: anchoring.chain_diameter >= d_chain
    symbols:
      d_chain:
        unit: mm
        cases:
          - when: anchoring.chain_grade == 1
            formula: lookup(equipment, EN_row, "grade1")
          - when: anchoring.chain_grade == 2
            formula: lookup(equipment, EN_row, "grade2")
          - formula: lookup(equipment, EN_row, "grade3")
    examples:
      - {given: {EN: 2380, anchoring.chain_grade: 1, anchoring.chain_diameter: 80 mm}, expect: {required: 87 mm}, status: fail}
      - {given: {EN: 2380, anchoring.chain_grade: 2, anchoring.chain_diameter: 80 mm}, expect: {required: 76 mm}}
      - {given: {EN: 2380, anchoring.chain_grade: 3, anchoring.chain_diameter: 80 mm}, expect: {required: 66 mm}}

  - id: windlass
    clause: 4-5-1/5.1.2
    title: Continuous pull of the windlass
    require: anchoring.windlass_pull >= Z
    symbols:
      Z:
        formula: if(anchoring.chain_grade == 1, 37.5, if(anchoring.chain_grade == 2, 42.5, 47.5)) * anchoring.chain_diameter^2
        unit: N
        empirical: true
    examples:
      - given: {anchoring.chain_grade: 1, anchoring.chain_diameter: 80 mm, anchoring.windlass_pull: 250 kN}
        expect: {Z: 240000 N}
        status: pass
      - {given: {anchoring.chain_grade: 2, anchoring.chain_diameter: 80 mm}, expect: {Z: 272000 N}}
      - {given: {anchoring.chain_grade: 3, anchoring.chain_diameter: 80 mm}, expect: {Z: 304000 N}}

  - id: hawser-strength
    clause: 3-5-1 Table 2
    title: Breaking load of the hawsers
    advisory: true
    scope: &u36
      - {require: has_row_u36, says: The source gives only row U36 of Table 2}
    require: ropes.hawser_breaking_load >= hawser_load
    examples:
      - {given: {EN: 2400, ropes.hawser_breaking_load: 490 kN}, expect: {required: 480 kN}, status: pass}

  - id: towline-strength
    clause: 3-5-1 Table 2
    title: Breaking load of the towline
    advisory: true
    scope: *u36
    require: ropes.towline_breaking_load >= towline_load
    examples:
      - {given: {EN: 2400, ropes.towline_breaking_load: 1400 kN}, expect: {required: 1453 kN}, status: fail}

  - id: rope-lengths
    clause: 3-5-1 Table 2
    title: Number and length of the hawsers and towline
    advisory: true
    scope: *u36
    require:
      - {title: Hawsers, require: ropes.hawsers >= 5}
      - {title: Length of each, require: "ropes.hawser_length >= 200 [m]"}
      - {title: Towline, require: "ropes.towline_length >= 240 [m]"}
    examples:
      - {given: {EN: 2400, ropes.hawsers: 5, ropes.hawser_length: 201 m, ropes.towline_length: 241 m}, status: pass}
      - {given: {EN: 2400, ropes.hawsers: 4, ropes.hawser_length: 201 m, ropes.towline_length: 241 m}, status: fail}

  - id: fitting-design-load
    clause: 3-2-7/4.3
    title: Design load of mooring and towing fittings
    for_each: deck_fittings
    must_describe:
      - {what: a mooring fitting, matching: item.use == "mooring"}
      - {what: a towing fitting, matching: item.use == "towing"}
    scope: *u36
    require: item.design_load >= factor * if(item.use == "towing", towline_load, hawser_load)
    confidence: repaired
    symbols:
      factor:
        formula: 1.25
        doubt:
          says: The thesis's figures use 1.25, but its text says 1.5.
          formula: 1.5
    examples:
      - {given: {EN: 2400, item.use: mooring, item.design_load: 610 kN}, expect: {required: 600 kN, undescribed: 1}, status: pass}
      - {given: {EN: 2400, item.use: towing, item.design_load: 2000 kN}, safer: true, expect: {required: 2179.5 kN}}

  - id: fitting-working-load
    clause: 3-5-1/15.5
    title: Safe working load of mooring and towing fittings
    for_each: deck_fittings
    require: item.safe_working_load <= 0.8 * item.design_load
    confidence: repaired
    examples:
      - {given: {item.safe_working_load: 500 kN, item.design_load: 600 kN}, expect: {required: 480 kN}, status: fail}

report:
  - EN
