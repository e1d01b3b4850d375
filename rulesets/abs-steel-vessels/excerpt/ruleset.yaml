format: 1
id: abs-steel-vessels
edition: excerpt
title: ABS Steel Vessel Rules (excerpt)
source: >-
  The clauses of the 2012 and 2014 editions that are quoted in Martín Algorta, "Buque granelero 25000 DWT"
  (thesis, 2015). What is marked unconfirmed is recalled.
notice: >-
  Only the clauses that one thesis quotes, from 3-1-1, 3-2-1 to 3-2-9, 3-2-14, 3-2-15, 3-5-1, 4-5-1, 4-6-2, 4-6-4
  and Part 5B. It is not the whole of the rules, and is not encoded from their own text.
confidence: rule-text
borrows:
  - ruleset: iacs-hull-girder@2006
    symbols:
      [L, Lpp, B, D, Cb, x, xL, mid_04, Mw_hog, Mw_sag, Mw_hog_here, Mw_sag_here, Fw, Fw_positive, Fw_negative,
       Mt, W_min_mild, Z_deck, Z_keel, I]
    renamed: {C: C_iacs}
not_covered:
  - hull girder shear strength, strength outside 0.4 L amidships, buckling and fatigue
  - any credit for higher-strength steel in the hull
  - the ends of the ship, tanks, superstructures, pillars, bulkhead stiffeners, hatch covers and welding
  - the thickness of side girders, and the spacing of floors
  - whether a longitudinally framed deck has transverses; those that are described are checked
  - the collision bulkhead's position, the double bottom's height, fire pumps and sludge, which the SOLAS and MARPOL rulesets check
  - rudder blades, couplings, bearings and pintles
  - the number of bilge pumps, and all other machinery
  - the Common Structural Rules

inputs:
  structure.scantling_displacement: {unit: t, positive: true, title: Moulded displacement at the scantling draught}
  structure.stem_to_stock: {unit: m, positive: true, title: From the stem to the rudder stock on the summer waterline}
  structure.bottom: {choices: [single, double, both], title: The kind of bottom}
  structure.bottom_framing: {choices: [longitudinal, transverse], title: Framing of the bottom and inner bottom}

symbols:
  d: {read: particulars.scantling_draught, unit: m, title: Summer draught or a deeper scantling draught}
  is_steel:
    title: The member is of ordinary hull steel or better
    formula: item.material.kind == "steel" and item.material.yield_strength >= 34 [ksi]
    note: Ordinary steel is 235 N/mm2, or in inch units 34 ksi, which is a little less.
    examples:
      - {given: {item.material.kind: steel, item.material.yield_strength: 235 N/mm2}, expect: {is_steel: true}}
      - {given: {item.material.kind: steel, item.material.yield_strength: 230 N/mm2}, expect: {is_steel: false}}
  L_enough:
    title: Length that the rule length need not exceed
    clause: 3-1-1/3.1
    formula: 0.97 * particulars.waterline_length
    unit: m
    confidence: repaired

rules:
  - id: rule-length
    clause: 3-1-1/3.1
    title: Rule length against the waterline
    require: L >= L_least
    confidence: repaired
    symbols:
      L_least:
        unit: m
        cases:
          - when: L >= L_enough
            formula: L_enough
          - formula: clamp(structure.stem_to_stock, 0.96 * particulars.waterline_length, L_enough)
    examples:
      - {given: {L: 195 m, particulars.waterline_length: 200 m}, expect: {required: 194 m}, status: pass}
      - given: {L: 191 m, particulars.waterline_length: 200 m, structure.stem_to_stock: 190 m}
        expect: {required: 192 m}
        status: fail

  - id: load-line-draught
    clause: 3-1-1
    title: The scantling draught reaches the summer load line
    when: known(load_line.freeboard)
    advisory: true
    require: d >= D - load_line.freeboard
    tolerance: 1 %
    note: A check on the data. A ship may be held to a draught that is less than her freeboard allows.
    examples:
      - {given: {d: 9.7 m, D: 13.7 m, load_line.freeboard: 2386 mm}, expect: {required: 11.314 m}, status: fail}
      - {given: {d: 9.95 m, D: 12 m, load_line.freeboard: 2 m}, status: pass}

  - id: block-coefficient
    clause: 3-1-1
    title: Block coefficient against the displacement
    require: Cb >= Cb_rule
    tolerance: 1 %
    confidence: unconfirmed
    note: The tolerance is rulekit's own, and allows for a displacement that is not moulded.
    symbols:
      Cb_rule:
        formula: >-
          if(d > particulars.draught, structure.scantling_displacement, particulars.displacement)
          / (1.025 [t/m^3] * L * B * d)
    examples:
      - given: {L: 200 m, B: 30 m, Cb: 0.8, particulars.draught: 10 m, particulars.displacement: 49200 t}
        expect: {required: 0.8}
        status: pass
      - given: {L: 200 m, B: 30 m, Cb: 0.8, d: 12 m, particulars.draught: 10 m, structure.scantling_displacement: 60516 t}
        expect: {required: 0.82}
        status: fail

report:
  - L_enough
