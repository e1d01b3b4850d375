chapter: Section 8 A, single bottom

inputs:
  structure.rise_of_floor: {choices: [none, moderate, steep], title: Rise of floor of the single bottom}
  structure.floor_breadth:
    {unit: m, positive: true, title: Greatest breadth at the top of single-bottom floors}
  structure.side_keelsons: {type: integer, min: 0, title: Side girders on each side of the single bottom}
  girders[].under_empty_space:
    type: boolean
    default: true
    title: The space over this floor can be empty at full draught
  girders[].flanged: {type: boolean, title: This floor has a bent flange in place of a face plate}
  girders[].end_height: {unit: mm, min: 0, title: A floor's web depth 0.1 of its span from the ends}
  girders[].bilge_height: {unit: mm, min: 0, title: A floor's web depth where the bilge starts}
  girders[].frame_height: {unit: mm, positive: true, title: Depth of the frame that joins this floor}

symbols:
  ordinary_steel_or_better:
    formula: item.material.kind == "steel" and k <= 1
    examples:
      - {given: {item.material.kind: steel, k: 0.78}, expect: {ordinary_steel_or_better: true}}
      - {given: {item.material.kind: steel, k: 1.05}, expect: {ordinary_steel_or_better: false}}
  single_floor:
    title: A single-bottom floor between the peaks
    formula: item.role == "floor" and item.bottom == "single" and (mid_04 or not in_either_peak)
    examples:
      - given: {item.role: floor, item.bottom: single, in_aft_peak: false, in_fore_peak: false}
        expect: {single_floor: true}
        for_each: girders
      - {given: {item.role: floor, item.bottom: single, xL: 0.5}, expect: {single_floor: true},
         for_each: girders}
      - {given: {xL: 0.95, in_fore_peak: true}, expect: {single_floor: false}, for_each: girders}
      - {given: {xL: 0.05, in_aft_peak: true}, expect: {single_floor: false}, for_each: girders}
      - {given: {item.bottom: double}, expect: {single_floor: false}}
  hf:
    title: Rule depth of single-bottom floors
    clause: 8 A.1.2.1 (b)
    formula: max(55 * B - 45, 180)
    unit: mm
    empirical: true
    confidence: repaired
    note: The label of 180 mm is lost. It is taken as a minimum, like that of the centre girder.
    examples:
      - {given: {B: 8 m}, expect: {hf: 395 mm}, source: worked out separately}
      - {given: {B: 4 m}, expect: {hf: 180 mm}, source: worked out separately}
  girder_end_factor:
    title: Relief for bottom girders outside 0.7 L amidships
    formula: if(mid_07, 1, 0.9)

rules:
  - id: floor-arrangement
    clause: 8 A.1.1
    title: Floors at every frame, with limber holes
    when: structure.bottom != "double"
    survey: true
    note: Deep floors are stiffened, above all in the after peak.
    examples:
      - {given: {structure.bottom: single}, status: survey}

  - id: floor-modulus
    clause: 8 A.1.2.1 (a)
    title: Single-bottom floor modulus
    for_each: girders
    when: single_floor
    must_describe: {what: single-bottom floors between the peaks, when: structure.bottom != "double"}
    scope: &steel [{require: ordinary_steel_or_better, says: The rule is for steel of 235 N/mm2 or more}]
    note: >-
      The span runs from side to side along the floor's top. The text also adds 65 % for empty spaces;
      that is the step from 4.5 to 7.5, and is applied once.
    symbols:
      c:
        cases:
          - {when: item.under_empty_space or in_engine_room, formula: 7.5}
          - formula: 4.5
      W_min:
        formula: c * T * a * max(l, 0.7 * B)^2
        unit: cm^3
        empirical: true
    require: W >= W_min
    examples:
      - given: {single_floor: true, T: 4 m, a: 0.5 m, l: 6 m, B: 8 m, W: 500 cm3}
        expect: {required: 540 cm3}
        status: fail
        source: worked out separately
      - given: {single_floor: true, item.under_empty_space: false, in_engine_room: false,
                T: 4 m, a: 0.5 m, l: 5 m, B: 8 m, W: 300 cm3}
        expect: {required: 282.24 cm3}
        status: pass
        source: worked out separately
      - {given: {item.under_empty_space: false, in_engine_room: true}, expect: {c: 7.5}}
      - {given: {structure.bottom: single, single_floor: false}, expect: {undescribed: 1}}

  - id: floor-depth
    clause: 8 A.1.2.1 (b)
    title: Single-bottom floor depth
    for_each: girders
    when: single_floor
    require: item.height >= hf
    examples:
      - {given: {single_floor: true, B: 8 m, item.height: 390 mm}, status: fail,
         source: worked out separately}
      - {given: {single_floor: true, B: 8 m, item.height: 395 mm}, status: pass,
         source: worked out separately}

  - id: floor-end-depth
    clause: 8 A.1.2.1 (c)
    title: Floor depth near the ends
    for_each: girders
    when: structure.rise_of_floor != "none" and single_floor
    note: Asked for where possible; taken as binding.
    require: item.end_height >= 0.5 * hf
    examples:
      - given: {structure.rise_of_floor: moderate, single_floor: true, B: 8 m, item.end_height: 190 mm}
        expect: {required: 197.5 mm}
        status: fail
        source: worked out separately
      - {given: {structure.rise_of_floor: none}, status: not-applicable}

  - id: floor-bilge-depth
    clause: 8 A.1.2.1 (c)
    title: Floor depth at the bilge
    for_each: girders
    when: structure.rise_of_floor == "steep" and single_floor
    require: item.bilge_height >= item.frame_height
    examples:
      - given: {structure.rise_of_floor: steep, single_floor: true, item.bilge_height: 90 mm,
                item.frame_height: 100 mm}
        status: fail
      - {given: {structure.rise_of_floor: moderate}, status: not-applicable}

  - id: floor-web
    clause: 8 A.1.2.1 (d)
    title: Single-bottom floor web
    for_each: girders
    when: single_floor
    scope: *steel
    require: item.web_thickness >= hf / 100 + 3 [mm]
    examples:
      - given: {single_floor: true, B: 8 m, item.web_thickness: 7 mm}
        expect: {required: 6.95 mm}
        status: pass
        source: worked out separately

  - id: floor-face-plate
    clause: 8 A.1.2.2
    title: Floor has a face plate, not a bent flange
    for_each: girders
    when: item.role == "floor" and item.bottom == "single" and (in_engine_room or xL >= 0.75)
    note: A bent flange is allowed only outside the engine room and abaft 0.75 L.
    require: not item.flanged and item.flange_area > 0
    examples:
      - {given: {item.role: floor, item.bottom: single, xL: 0.75, item.flanged: true}, status: fail}
      - given: &faced {item.role: floor, item.bottom: single, in_engine_room: true, item.flanged: false,
                       item.flange_area: 10 cm2}
        status: pass
      - {given: {<<: *faced, item.flange_area: 0 cm2}, status: fail}
      - {given: {xL: 0.74, in_engine_room: false}, status: not-applicable}

  - id: floor-face-continuity
    clause: 8 A.1.2.3
    title: Floor face plates are continuous over the span
    when: structure.bottom != "double"
    survey: true
    note: One that is cut at the keelson is joined to it with full penetration.
    examples:
      - {given: {structure.bottom: single}, status: survey}

  - id: fore-peak-floor-web
    clause: 8 A.1.2.4.1
    title: Fore peak floor web
    for_each: girders
    when: item.role == "floor" and in_fore_peak
    must_describe: floors in the fore peak
    scope: *steel
    note: &peak It need not exceed a double-bottom plate floor of the same depth, by 8 B.6.2.1.
    symbols: &peak_web
      t_peak: {formula: 0.035 * L + 5.0, unit: mm, empirical: true}
    require: item.web_thickness >= min(t_peak, t_plate_floor)
    examples:
      - given: {item.role: floor, in_fore_peak: true, L: 40 m, t_plate_floor: 7 mm, item.web_thickness: 6 mm}
        expect: {required: 6.4 mm}
        status: fail
        source: worked out separately

  - id: aft-peak-floor-web
    clause: 8 A.1.2.4.1
    title: After peak floor web
    for_each: girders
    when: item.role == "floor" and in_aft_peak
    must_describe: floors in the after peak
    scope: *steel
    note: *peak
    symbols: *peak_web
    require: item.web_thickness >= min(t_peak, t_plate_floor)
    examples:
      - given: {item.role: floor, in_aft_peak: true, L: 40 m, B: 7 m, k: 1, item.height: 600 mm,
                item.web_thickness: 6 mm}
        expect: {required: 5.65 mm}
        status: pass
        source: worked out separately

  - id: fore-peak-floor-depth
    clause: 8 A.1.2.4.2
    title: Fore peak floor depth
    for_each: girders
    when: item.role == "floor" and in_fore_peak
    note: Measured from the top of the keel or the foot of the stem.
    require: item.height >= 0.06 * H + 0.7 [m]
    examples:
      - given: {item.role: floor, in_fore_peak: true, H: 5 m, item.height: 950 mm}
        expect: {required: 1000 mm}
        status: fail
        source: worked out separately

  - id: aft-peak-floors
    clause: 8 A.1.2.4.3-4
    title: After peak floors reach above the stern tube
    survey: true
    note: >-
      Over about 300 rpm they are strengthened above the propeller, and a flat bottom has extra
      longitudinal stiffeners above and ahead of it.

  - id: side-keelson-number
    clause: 8 A.2.1.1
    title: Side girders in a single bottom
    when: structure.bottom != "double"
    note: The keelson that this clause also asks for is required by keelson-web.
    symbols:
      needed:
        cases:
          - {when: "structure.floor_breadth < 6 [m]", formula: 0, confidence: repaired}
          - {when: "structure.floor_breadth <= 9 [m]", formula: 1}
          - formula: 2
        note: The sentence on 6 m lacks its last word, taken to be the side girders.
    require: structure.side_keelsons >= needed
    examples:
      - {given: {structure.bottom: both, structure.floor_breadth: 6 m, structure.side_keelsons: 0},
         status: fail}
      - {given: {structure.bottom: both, structure.floor_breadth: 9 m, structure.side_keelsons: 1},
         status: pass}
      - {given: {structure.floor_breadth: 5.9 m}, expect: {needed: 0}, source: worked out separately}
      - {given: {structure.floor_breadth: 9.1 m}, expect: {needed: 2}, source: worked out separately}

  - id: keelson-extent
    clause: 8 A.2.2
    title: Keelson and side girders run far fore and aft
    when: structure.bottom != "double"
    survey: true
    note: They join the double bottom's girders, or lap into it by two frame spaces. Forward, see 6 D.3.
    examples:
      - {given: {structure.bottom: single}, status: survey}

  - id: keelson-web
    clause: 8 A.2.3.1 (a)
    title: Keelson web
    for_each: girders
    when: &keelson item.role == "centre-girder" and item.bottom == "single"
    must_describe:
      - {what: the centre keelson of the single bottom, when: structure.bottom != "double"}
      - {what: the keelson under the engine, when: not double_engine_room and seating.keelson,
         matching: at_seating}
    scope: *steel
    symbols:
      t_min: {formula: (0.07 * L + 5.5) * girder_end_factor, unit: mm, empirical: true}
    require: item.web_thickness >= t_min
    examples:
      - given: {item.role: centre-girder, item.bottom: single, L: 40 m, x: 6 m, item.web_thickness: 8 mm}
        expect: {required: 8.3 mm}
        status: fail
        source: worked out separately
      - given: {item.role: centre-girder, item.bottom: single, L: 40 m, x: 5.9 m, item.web_thickness: 8 mm}
        expect: {required: 7.47 mm}
        status: pass
        source: worked out separately
      - given: {structure.bottom: single, seating.keelson: false, item.role: floor}
        expect: {undescribed: 1}

  - id: keelson-holes
    clause: 8 A.2.3.1 (a)
    title: No lightening holes in the keelson
    for_each: girder_holes
    when: item.girder.bottom == "single"
    note: They are to be avoided; taken as binding.
    require: item.girder.role != "centre-girder"
    examples:
      - {given: {item.girder.bottom: single, item.girder.role: centre-girder}, status: fail}
      - {given: {item.girder.bottom: single, item.girder.role: side-girder}, status: pass}

  - id: keelson-face-plate
    clause: 8 A.2.3.1 (b)
    title: Keelson face plate
    for_each: girders
    when: *keelson
    scope: *steel
    confidence: repaired
    note: The unit is lost; it is cm2, as for the side girders.
    symbols:
      f_min: {formula: (0.7 * L + 12) * girder_end_factor, unit: cm^2, empirical: true}
    require: item.flange_area >= f_min
    examples:
      - given: {item.role: centre-girder, item.bottom: single, L: 40 m, x: 20 m, item.flange_area: 38 cm2}
        expect: {required: 40 cm2}
        status: fail
        source: worked out separately
      - {given: {L: 40 m, x: 35 m}, expect: {f_min: 36 cm2}, source: worked out separately}

  - id: side-keelson-web
    clause: 8 A.2.3.2~ (a)
    title: Single-bottom side girder web
    for_each: girders
    when: &side item.role == "side-girder" and item.bottom == "single"
    must_describe:
      what: side girders of the single bottom
      when: structure.bottom != "double" and structure.side_keelsons > 0
    scope: *steel
    symbols:
      t_min: {formula: (0.04 * L + 5.0) * girder_end_factor, unit: mm, empirical: true}
    require: item.web_thickness >= t_min
    examples:
      - given: {item.role: side-girder, item.bottom: single, L: 41 m, x: 20.5 m,
                item.web_thickness: 7.9375 mm}
        expect: {required: 6.64 mm}
        status: pass
        source: thesis
      - {given: {L: 41 m, x: 4 m}, expect: {t_min: 5.976 mm}, source: worked out separately}
      - given: {structure.bottom: single, structure.side_keelsons: 1, item.role: floor}
        expect: {undescribed: 1}

  - id: side-keelson-face-plate
    clause: 8 A.2.3.2~ (b)
    title: Single-bottom side girder face plate
    for_each: girders
    when: *side
    scope: *steel
    symbols:
      f_min: {formula: (0.2 * L + 6.0) * girder_end_factor, unit: cm^2, empirical: true}
    require: item.flange_area >= f_min
    examples:
      - given: {item.role: side-girder, item.bottom: single, L: 41 m, x: 20.5 m, item.flange_area: 7.9375 cm2}
        expect: {required: 14.2 cm2}
        status: fail
        source: thesis, which overlooks the shortfall
      - {given: {L: 41 m, x: 4 m}, expect: {f_min: 12.78 cm2}, source: worked out separately}
