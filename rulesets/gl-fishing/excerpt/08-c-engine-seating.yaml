chapter: Section 8 C, engine room bottom and engine seating
# An `engine-girder` carries the engine, and its flange is the top plate. In a double bottom, the girder
# beneath it is a `side-girder` that states `under_seating`.

inputs:
  machinery.bottom: {choices: [single, double], title: The engine room's bottom if the vessel has both kinds}
  machinery.floor_span:
    {unit: m, positive: true, title: Greatest span of a single-bottom floor in the engine room}
  machinery.engine_speed: {unit: rpm, positive: true, title: Rated speed of the main engine}
  machinery.two_stroke_crosshead: {type: boolean, title: The main engine is a two-stroke crosshead engine}
  machinery.engine_deflection: {unit: mm, min: 0, title: Deflection over its length at the worst draught}
  machinery.barred_ranges[]: {title: Barred speed ranges of the main engine}
  machinery.barred_ranges[].low: {unit: rpm, min: 0, title: Its lowest speed}
  machinery.barred_ranges[].high: {unit: rpm, positive: true, title: Its highest speed}
  seating.aft: {type: position, title: Aft end of the engine seating}
  seating.fore: {type: position, title: Forward end of the engine seating}
  seating.girders_per_side: {type: integer, min: 1, title: Seating girders on each side of an engine}
  seating.keelson: {type: boolean, title: The keelson of a single bottom runs on under the engine}
  seating.bolt_diameter: {unit: mm, positive: true, title: Diameter of the holding-down bolts}
  seating.bolt_distance: {unit: mm, min: 0, title: Their greatest distance from a seating girder}
  seating.insert_overrun: {min: 0, title: Frame spaces that the thicker inner bottom runs past each end}
  girders[].crankcase_height: {unit: mm, positive: true, title: A floor's least depth under the engine}
  girders[].under_seating:
    choices: [none, first, second]
    title: Which seating girder this side girder lies under; second is one of a pair on the same side
  plates[].between_seating_girders:
    type: boolean
    title: This inner bottom plating lies between the seating girders or within 3 frame spaces of their ends

symbols:
  at_seating:
    title: Within the length of the engine seating
    formula: seating.aft <= x <= seating.fore
    examples:
      - {given: {seating.aft: 4 m, seating.fore: 8 m, x: 8 m}, expect: {at_seating: true}}
      - {given: {seating.aft: 4 m, seating.fore: 8 m, x: 3.9 m}, expect: {at_seating: false}}
      - {given: {seating.aft: 4 m, seating.fore: 8 m, x: 6 m}, expect: {at_seating: true}}
  double_engine_room:
    title: The engine room has a double bottom
    formula: structure.bottom == "double" or (structure.bottom == "both" and machinery.bottom == "double")
    examples:
      - {given: {structure.bottom: double}, expect: {double_engine_room: true}}
      - {given: {structure.bottom: single}, expect: {double_engine_room: false}}
      - {given: {structure.bottom: both, machinery.bottom: double}, expect: {double_engine_room: true}}
      - {given: {structure.bottom: both}, expect: {double_engine_room: missing-data}}
  intercostals_at_seating:
    formula: not double_engine_room and not seating.keelson and structure.keel != "bar"
  t_seating_girder:
    title: Rule thickness of the seating girders
    clause: 8 C.3.2.1
    unit: mm
    empirical: true
    cases:
      - {when: "P < 1500 [kW]", formula: sqrt(P / 15) + 6}
      - {when: "P < 7500 [kW]", formula: P / 750 + 14}
      - formula: P / 1875 + 20
    examples:
      - {given: {P: 1215 kW}, expect: {t_seating_girder: 15 mm}, source: worked out separately}
      - {given: {P: 3000 kW}, expect: {t_seating_girder: 18 mm}, source: worked out separately}
      - {given: {P: 9375 kW}, expect: {t_seating_girder: 25 mm}, source: worked out separately}
      - {given: {P: 1600 kW}, expect: {t_seating_girder: 16.133 mm}, source: worked out separately}
      - {given: {P: 8000 kW}, expect: {t_seating_girder: 24.267 mm}, source: worked out separately}

rules:
  - id: engine-room-floor-modulus
    clause: 8 C.1.1
    title: Engine room floor modulus, single bottom
    for_each: girders
    when: single_floor and in_engine_room
    must_describe: {what: single-bottom floors in the engine room, when: not double_engine_room}
    scope: &steel [{require: ordinary_steel_or_better, says: The rule is for steel of 235 N/mm2 or more}]
    note: The modulus of 8 A.1.2.1 (a), with the greatest span in the engine room.
    symbols:
      W_min:
        formula: 7.5 * T * a * max(machinery.floor_span, l, 0.7 * B)^2
        unit: cm^3
        empirical: true
    require: W >= W_min
    examples:
      - given: &floor {single_floor: true, in_engine_room: true, T: 4 m, a: 0.5 m, l: 6 m, B: 8 m,
                       machinery.floor_span: 7 m, W: 700 cm3}
        expect: {required: 735 cm3}
        status: fail
        source: worked out separately
      - {given: {<<: *floor, l: 5 m, machinery.floor_span: 5.2 m},
         expect: {required: 470.4 cm3}, status: pass,
         source: worked out separately}

  - id: seating-floor-depth
    clause: 8 C.1.2 (a)
    title: Floors at the seating are as deep as possible
    when: not double_engine_room
    survey: true
    note: Those at web frames are about as deep as the seating girders.

  - id: seating-floor-web
    clause: 8 C.1.2 (b)
    title: Floor web at the seating, single bottom
    for_each: girders
    when: single_floor and at_seating
    must_describe: {what: single-bottom floors at the engine seating, when: not double_engine_room}
    scope: *steel
    require: item.web_thickness >= hf / 100 + 4 [mm]
    examples:
      - given: {single_floor: true, at_seating: true, B: 8 m, item.web_thickness: 7.5 mm}
        expect: {required: 7.95 mm}
        status: fail
        source: worked out separately

  - id: crankcase-floor-depth
    clause: 8 C.1.2 (b)
    title: Floor depth under the crankcase
    for_each: girders
    when: single_floor and at_seating
    require: item.crankcase_height >= 0.5 * hf
    examples:
      - given: {single_floor: true, at_seating: true, B: 8 m, item.crankcase_height: 200 mm}
        expect: {required: 197.5 mm}
        status: pass
        source: worked out separately

  - id: seating-intercostals
    clause: 8 C.1.4
    title: Intercostals in place of the keelson
    for_each: stiffeners
    when: intercostals_at_seating and item.role == "intercostal" and item.zone == "bottom" and at_seating
    must_describe: intercostals in place of the keelson at the engine seating
    scope: *steel
    symbols:
      f_min: {formula: 10 + 0.2 * L, unit: cm^2, empirical: true}
    require: item.area >= f_min
    examples:
      - given: {structure.bottom: single, seating.keelson: false, structure.keel: flat,
                item.role: intercostal,
                item.zone: bottom, at_seating: true, L: 40 m, item.area: 17 cm2}
        expect: {required: 18 cm2}
        status: fail
        source: worked out separately
      - {given: {structure.keel: bar}, status: not-applicable}
      - {given: {seating.keelson: true}, status: not-applicable}

  - id: seating-bar-keel-brackets
    clause: 8 C.1.4
    title: Floors at the seating are bracketed to the bar keel
    when: not double_engine_room and not seating.keelson and structure.keel == "bar"
    survey: true
    note: On both faces of each floor, in place of intercostals.
    examples:
      - {given: {structure.bottom: single, seating.keelson: false, structure.keel: bar}, status: survey}

  - id: seating-holes
    clause: 8 C.2.1
    title: Holes at the seating are small and stiffened
    when: double_engine_room
    survey: true
    note: As small as access allows, and edge-stiffened if need be. Local reinforcement suits the design.

  - id: engine-room-plate-floor-web
    clause: 8 C.2.2
    title: Engine room plate floor web
    for_each: girders
    when: double_floor and in_engine_room
    must_describe: {what: plate floors in the engine room, when: double_engine_room}
    symbols:
      increase:
        formula: clamp(3.6 + P / 500, 5, 15) / 100
        empirical: true
    require: item.web_thickness >= t_plate_floor * (1 + increase)
    examples:
      - given: {double_floor: true, in_engine_room: true, t_plate_floor: 8 mm, P: 2200 kW,
                item.web_thickness: 8.5 mm}
        expect: {required: 8.64 mm}
        status: fail
        source: worked out separately
      - {given: {P: 500 kW}, expect: {increase: 0.05}, source: worked out separately}
      - {given: {P: 8000 kW}, expect: {increase: 0.15}, source: worked out separately}

  - id: engine-room-plate-floor-spacing
    clause: 8 C.2.2
    title: Engine room plate floors at every frame
    for_each: girders
    when: double_floor and in_engine_room
    scope: [{require: frames_are_close, says: Frames over 1 m apart are taken to be webs and not frames}]
    note: With longitudinal framing, 8 B.7.3.2 allows every second frame clear of the seating.
    symbols:
      frames:
        formula: if(structure.bottom_framing == "longitudinal" and not at_seating, 2, 1)
    require: e <= frames * item.frame_spacing
    examples:
      - given: &apart {double_floor: true, in_engine_room: true, structure.bottom_framing: longitudinal,
                       at_seating: false, e: 1 m, item.frame_spacing: 500 mm}
        expect: {required: 1 m}
        status: pass
      - {given: {<<: *apart, at_seating: true}, expect: {required: 0.5 m}, status: fail}
      - {given: {<<: *apart, structure.bottom_framing: transverse}, status: fail}

  - id: seating-side-girder-web
    clause: 8 C.2.3.1-2
    title: Web of side girders under the seating
    for_each: girders
    when: double_side_girder and in_engine_room and item.under_seating != "none"
    scope: *steel
    require: item.web_thickness >= t_seating_girder
    examples:
      - given: {double_side_girder: true, in_engine_room: true, item.under_seating: first, P: 1215 kW,
                item.web_thickness: 14 mm}
        expect: {required: 15 mm}
        status: fail
        source: worked out separately
      - {given: {item.under_seating: none}, status: not-applicable}

  - id: seating-side-girder-depth
    clause: 8 C.2.3.1-2
    title: Depth of the side girder under the seating
    for_each: girders
    when: double_side_girder and in_engine_room and item.under_seating == "first"
    must_describe: {what: full-depth side girders under the engine seating, when: double_engine_room}
    require: item.height >= hDB
    examples:
      - given: {double_side_girder: true, in_engine_room: true, item.under_seating: first, hDB: 0.9 m,
                item.height: 800 mm}
        status: fail

  - id: second-seating-side-girder-depth
    clause: 8 C.2.3.1-2
    title: Depth of a second side girder under the seating
    for_each: girders
    when: double_side_girder and in_engine_room and item.under_seating == "second"
    must_describe:
      what: the second side girders under the engine seating
      when: double_engine_room and seating.girders_per_side >= 2
    require: item.height >= if(seating.girders_per_side >= 2 and P <= 3000 [kW], 0.5, 1) * hDB
    examples:
      - given: &second {double_side_girder: true, in_engine_room: true, item.under_seating: second,
                        hDB: 0.9 m,
                        item.height: 500 mm, seating.girders_per_side: 2, P: 3000 kW}
        expect: {required: 450 mm}
        status: pass
        source: worked out separately
      - {given: {<<: *second, P: 3001 kW}, expect: {required: 900 mm}, status: fail}
      - {given: {<<: *second, seating.girders_per_side: 1}, status: fail}
      - given: {structure.bottom: double, seating.girders_per_side: 2, item.role: floor}
        expect: {undescribed: 1}
      - given: {structure.bottom: double, seating.girders_per_side: 1, item.role: floor}
        expect: {undescribed: 0}

  - id: seating-side-girder-extent
    clause: 8 C.2.3.3-4
    title: Girders under the seating run past the bulkheads
    when: double_engine_room
    survey: true
    note: >-
      They are in line with the seating girders (8 C.2.3.1-2), and run 2 to 4 frame spaces past the engine
      room's bulkheads where practicable. No centre girder is needed at the seating; the clause then
      cites the intercostals of 8 C.1.4, which are calculated for a single bottom only.

  - id: seating-inner-bottom
    clause: 8 C.2.4
    title: Inner bottom between the seating girders
    for_each: plates
    when: double_engine_room and item.zone == "inner-bottom" and item.between_seating_girders
    must_describe: inner bottom plating between the seating girders
    confidence: repaired
    note: >-
      The text cites B.5.1, which gives no thickness; B.4.1 is meant. The 2 mm of 8 B.4.2 are not
      added as well.
    require: t >= t_inner_bottom + 2 [mm]
    examples:
      - given: {structure.bottom: double, item.zone: inner-bottom, item.between_seating_girders: true,
                t_inner_bottom: 5.5 mm, t: 7 mm}
        expect: {required: 7.5 mm}
        status: fail
        source: worked out separately

  - id: seating-inner-bottom-extent
    clause: 8 C.2.4
    title: Thicker inner bottom runs past the seating
    when: double_engine_room
    note: By 3 to 5 frame spaces; the least is taken.
    require: seating.insert_overrun >= 3
    examples:
      - {given: {structure.bottom: double, seating.insert_overrun: 3}, status: pass}
      - {given: {structure.bottom: double, seating.insert_overrun: 2}, status: fail}

  - id: seating-stiffness
    clause: 8 C.3.1.1-3
    title: The seating is stiff enough for its engine
    survey: true
    note: >-
      8 C.3 is written for slow engines; the society considers seatings for medium and fast ones specially.
      Deformation stays within the crankshaft's limits, and loads are carried both along and across the ship.

  - id: engine-deflection
    clause: 8 C.3.1.2 note
    title: Deflection of a two-stroke crosshead engine
    when: machinery.two_stroke_crosshead
    require: machinery.engine_deflection < 1 [mm]
    examples:
      - {given: {machinery.two_stroke_crosshead: true, machinery.engine_deflection: 1 mm}, status: fail}
      - {given: {machinery.two_stroke_crosshead: true, machinery.engine_deflection: 0.9 mm}, status: pass}

  - id: holding-down-bolts
    clause: 8 C.3.1.4
    title: Holding-down bolts lie close to the girders
    note: A greater distance needs a calculation that shows equivalence.
    require: seating.bolt_distance <= 3 * seating.bolt_diameter
    examples:
      - {given: {seating.bolt_distance: 75 mm, seating.bolt_diameter: 24 mm}, expect: {required: 72 mm},
         status: fail, source: worked out separately}

  - id: seating-vibration
    clause: 8 C.3.1.5 (a)
    title: No harmful resonance in continuous service
    survey: true
    note: Otherwise the structure is altered or the range is barred. The society may ask for an analysis.

  - id: barred-range
    clause: 8 C.3.1.5 (b)
    title: No barred range near the rated speed
    for_each: machinery.barred_ranges
    note: None may touch 0.90 to 1.05 of the rated speed.
    symbols:
      rated: {read: machinery.engine_speed, unit: rpm}
    require: max(item.low, item.high) < 0.90 * rated or min(item.low, item.high) > 1.05 * rated
    examples:
      - {given: {rated: 1000 rpm, item.low: 850 rpm, item.high: 899 rpm}, status: pass}
      - {given: {rated: 1000 rpm, item.low: 850 rpm, item.high: 900 rpm}, status: fail}
      - {given: {rated: 1000 rpm, item.low: 1050 rpm, item.high: 1100 rpm}, status: fail}
      - {given: {rated: 1000 rpm, item.low: 1051 rpm, item.high: 1100 rpm}, status: pass}
      - {given: {rated: 1000 rpm, item.low: 800 rpm, item.high: 1100 rpm}, status: fail}

  - id: seating-girder-web
    clause: 8 C.3.2.1
    title: Seating girder web
    for_each: girders
    when: item.role == "engine-girder"
    must_describe: girders of the engine seating
    scope: *steel
    note: 8 C.1.3 applies it to a single bottom too.
    require: item.web_thickness >= t_seating_girder
    examples:
      - given: {item.role: engine-girder, P: 750 kW, item.web_thickness: 13 mm}
        expect: {required: 13.071 mm}
        status: fail
        source: worked out separately
      - {given: {item.role: engine-girder, P: 750 kW, item.web_thickness: 14 mm}, status: pass}

  - id: seating-girder-relief
    clause: 8 C.3.2.2
    title: Thinner seating girders, two on each side
    for_each: girders
    when: >-
      seating.girders_per_side >= 2 and item.role == "engine-girder" and item.web_thickness < t_seating_girder
    confidence: unconfirmed
    out_of_scope: The relief is printed as a reduction to 4 mm, which is not credible, so it is not taken
    examples:
      - given: {seating.girders_per_side: 2, item.role: engine-girder, P: 750 kW, item.web_thickness: 10 mm}
        status: out-of-scope
      - {given: {seating.girders_per_side: 2, P: 750 kW, item.web_thickness: 14 mm}, status: not-applicable}
      - given: {seating.girders_per_side: 1, item.role: engine-girder, P: 750 kW, item.web_thickness: 10 mm}
        status: not-applicable

  - id: seating-top-plate
    clause: 8 C.3.2.3 (a)
    title: Seating top plate area
    for_each: girders
    when: item.role == "engine-girder"
    scope: *steel
    note: Taken as the area of each top plate.
    symbols:
      f_min:
        unit: cm^2
        empirical: true
        cases:
          - {when: "P <= 750 [kW]", formula: P / 15 + 30}
          - formula: P / 75 + 70
    require: item.flange_area >= f_min
    examples:
      - {given: {item.role: engine-girder, P: 600 kW, item.flange_area: 72 cm2}, expect: {required: 70 cm2},
         status: pass, source: worked out separately}
      - {given: {item.role: engine-girder, P: 900 kW, item.flange_area: 80 cm2}, expect: {required: 82 cm2},
         status: fail, source: worked out separately}
      - {given: {P: 780 kW}, expect: {f_min: 80.4 cm2}, source: worked out separately}

  - id: seating-top-plate-form
    clause: 8 C.3.2.3 (b)
    title: Top plates seat the engine firmly
    survey: true
    note: >-
      They are stiff across the ship, and about as thick as the fitted bolts' diameter. As a rule they are
      continuous under two engines on one shaft.

  - id: seating-girder-support
    clause: 8 C.3.2.4
    title: Web frames or bulkheads hold the seating girders
    survey: true
    note: Web frames follow 9 A.8.

  - id: seating-top-plate-welds
    clause: 8 C.3.2.5
    title: Top plates on thick girders have K-joints
    survey: true
    note: Preferred where the girder or floor beneath is thicker than about 15 mm.
