chapter: Section 8 B.1 to B.3, double bottom girders
# Each plate floor stands for its cross-section, so it states how the girders are arranged there.

inputs:
  structure.longitudinal_bulkhead_distance:
    unit: m
    min: 0
    default: 0 m
    title: Distance between longitudinal side bulkheads; 0 if there are none
  girders[].side_girders:
    {type: integer, min: 0, title: Side girders that cross this plate floor on each side}
  girders[].margin_distance:
    unit: m
    positive: true
    title: At this plate floor, from the centre girder to the margin plate's lower edge
  girders[].girder_gap:
    unit: m
    positive: true
    title: At this plate floor, the widest gap between centre girder, side girders and margin plate
  girder_holes[]: {title: Lightening holes in centre and side girders}
  girder_holes[].girder: {of: girders, title: The girder that it is cut in}
  girder_holes[].x: {type: position, title: Its centre}
  girder_holes[].height: {unit: mm, positive: true, title: Its height}
  girder_holes[].length: {unit: mm, positive: true, title: Its length}
  girder_holes[].vertical_margin: {unit: mm, min: 0, title: Least web left above or below it}
  girder_holes[].horizontal_margin: {unit: mm, min: 0, title: Least web left ahead or abaft of it}
  girder_holes[].face_bar: {type: boolean, default: false, title: Its edge has a face bar}

symbols:
  Be:
    title: Breadth for the centre girder's depth
    clause: 8 B.2.2 (a)
    unit: m
    cases:
      - when: structure.longitudinal_bulkhead_distance > 0
        formula: clamp(structure.longitudinal_bulkhead_distance, 0.8 * B, B)
      - formula: B
  hg:
    title: Rule depth of the centre girder
    clause: 8 B.2.2 (a)
    formula: max(350 + 45 * Be, 600)
    unit: mm
    empirical: true
    examples:
      - {given: {B: 10 m}, expect: {hg: 800 mm}, source: worked out separately}
      - {given: {B: 5 m}, expect: {hg: 600 mm}, source: worked out separately}
      - {given: {B: 10 m, structure.longitudinal_bulkhead_distance: 9 m},
         expect: {hg: 755 mm}, source: worked out separately}
  t_centre_girder:
    title: Rule thickness of the centre girder
    clause: 8 B.2.2 (b)
    unit: mm
    empirical: true
    cases:
      - when: hg <= 1200 [mm]
        formula: (hg / 100 + 1.0) * sqrt(k) * girder_end_factor
      - formula: (hg / 120 + 3.0) * sqrt(k) * girder_end_factor
    examples:
      - {given: {hg: 800 mm, k: 0.81, xL: 0.9}, expect: {t_centre_girder: 7.29 mm},
         source: worked out separately}
      - {given: {hg: 1440 mm, k: 0.81, xL: 0.5}, expect: {t_centre_girder: 13.5 mm},
         source: worked out separately}
      - {given: {hg: 1440 mm, k: 1, xL: 0.1}, expect: {t_centre_girder: 13.5 mm},
         source: worked out separately}
      - given: {hg: 1260 mm, k: 1, xL: 0.5}
        expect: {t_centre_girder: 13.5 mm, t_plate_floor_basic: 11.5 mm}
        source: worked out separately
  double_centre_girder:
    formula: item.role == "centre-girder" and item.bottom == "double"
  double_side_girder:
    formula: item.role == "side-girder" and item.bottom == "double"
  side_girders_needed:
    title: Side girders needed on each side of the double bottom
    clause: 8 B.3.1 (a)
    cases:
      - {when: "item.margin_distance > 10.5 [m]", formula: 3}
      - {when: "item.margin_distance > 8 [m]", formula: 2}
      - {when: "item.margin_distance > 4.5 [m] or in_engine_room or xL >= 0.75", formula: 1}
      - formula: 0
    examples:
      - {given: {item.margin_distance: 10.6 m}, expect: {side_girders_needed: 3},
         source: worked out separately}
      - {given: {item.margin_distance: 10.5 m}, expect: {side_girders_needed: 2},
         source: worked out separately}
      - {given: {item.margin_distance: 8.1 m}, expect: {side_girders_needed: 2},
         source: worked out separately}
      - {given: {item.margin_distance: 8 m}, expect: {side_girders_needed: 1}, source: worked out separately}
      - {given: {item.margin_distance: 3 m, xL: 0.75}, expect: {side_girders_needed: 1},
         source: worked out separately}
      - {given: {item.margin_distance: 3 m, in_engine_room: true}, expect: {side_girders_needed: 1}}
      - {given: {item.margin_distance: 4.5 m, in_engine_room: false, xL: 0.74},
         expect: {side_girders_needed: 0}}
      - given: {item.margin_distance: 4.6 m, in_engine_room: false, xL: 0.5}
        expect: {side_girders_needed: 1}
        source: worked out separately

rules:
  - id: double-bottom-fitted
    clause: 8 B.1.1-2
    title: A double bottom is fitted where it suits
    when: structure.bottom != "double"
    survey: true
    advisory: true
    note: Advised unless a length under 50 m makes it unsuitable. Deep tanks and peaks need none.
    examples:
      - {given: {structure.bottom: single}, status: survey}

  - id: centre-girder-tight
    clause: 8 B.1.3
    title: Centre girder is watertight for 0.5 L amidships
    when: structure.bottom != "single"
    survey: true
    note: Not needed where watertight side girders divide the double bottom.
    examples:
      - {given: {structure.bottom: double}, status: survey}

  - id: centre-girder-holes
    clause: 8 B.2.1
    title: Lightening holes in the centre girder
    for_each: girder_holes
    when: double_centre_girder(item.girder)
    scope:
      - require: all(frames_are_close(g) for g in item.girder)
        says: Frames over 1 m apart are taken to be webs and not frames
    note: As a rule they lie outside 0.75 L amidships; taken as binding, for the whole hole.
    symbols:
      from_midship: {formula: abs(x - L / 2) - item.length / 2, unit: m}
    require:
      - {title: Distance from amidships, require: from_midship >= 0.375 * L}
      - {title: Height, require: item.height <= 0.5 * item.girder.height}
      - {title: Length, require: item.length <= 0.5 * min(g.frame_spacing for g in item.girder)}
    examples:
      - given: &hole {item.girder.role: centre-girder, item.girder.bottom: double, item.girder.height: 800 mm,
                      item.girder.frame_spacing: 500 mm, L: 40 m, x: 36 m, item.height: 400 mm,
                      item.length: 250 mm}
        status: pass
      - {given: {<<: *hole, x: 5 m},
         expect: {actual: 14.875 m, required: 15 m}, status: fail, source: worked out separately}
      - {given: {<<: *hole, item.height: 410 mm}, expect: {required: 400 mm}, status: fail,
         source: worked out separately}
      - {given: {<<: *hole, item.length: 260 mm}, expect: {required: 250 mm}, status: fail,
         source: worked out separately}
      - given: {<<: *hole, x: 21 m}
        expect: {from_midship: 0.875 m}
        status: fail
        source: worked out separately
      - {given: {<<: *hole, item.girder.frame_spacing: 2 m, item.length: 900 mm}, status: out-of-scope}

  - id: centre-girder-depth
    clause: 8 B.2.2 (a)
    title: Centre girder depth
    for_each: girders
    when: double_centre_girder
    must_describe: {what: the centre girder of the double bottom, when: structure.bottom != "single"}
    require: item.height >= hg
    examples:
      - given: {item.role: centre-girder, item.bottom: double, B: 9.95 m, item.height: 975 mm,
                structure.longitudinal_bulkhead_distance: 2.82 m}
        expect: {required: 708.2 mm}
        status: pass
        source: worked out separately; the thesis overlooks the least breadth of 0.8 B
      - {given: {double_centre_girder: true, B: 10 m, item.height: 790 mm}, status: fail,
         source: worked out separately}
      - {given: {structure.bottom: double, item.role: floor}, expect: {undescribed: 1}}

  - id: centre-girder-web
    clause: 8 B.2.2 (b)
    title: Centre girder web
    for_each: girders
    when: double_centre_girder
    require: item.web_thickness >= t_centre_girder
    examples:
      - given: {double_centre_girder: true, B: 10 m, k: 0.81, xL: 0.5, item.web_thickness: 8 mm}
        expect: {required: 8.1 mm}
        status: fail
        source: worked out separately

  - id: centre-girder-thinner-web
    clause: 8 B.2.2 (c)
    title: Thinner web resists buckling and shear
    for_each: girders
    when: double_centre_girder and item.height > hg and item.web_thickness < t_centre_girder
    survey: true
    note: >-
      A girder deeper than the rule's may be thinner. No formula is given, so centre-girder-web fails
      until it is accepted in writing.
    examples:
      - given: {double_centre_girder: true, B: 10 m, k: 1, xL: 0.5, item.height: 900 mm,
                item.web_thickness: 8 mm}
        status: survey

  - id: side-girder-number
    clause: 8 B.3.1 (a)
    title: Side girders in a double bottom
    for_each: girders
    when: double_floor
    require: item.side_girders >= side_girders_needed
    examples:
      - {given: {item.role: floor, item.bottom: double, item.margin_distance: 5 m, item.side_girders: 0},
         status: fail}
      - {given: {double_floor: true, item.margin_distance: 5 m, item.side_girders: 1}, status: pass}

  - id: side-girder-spacing
    clause: 8 B.3.1 (b)
    title: Spacing of double-bottom girders
    for_each: girders
    when: double_floor and (item.side_girders > 0 or at_seating)
    note: The limit goes with the number fitted. Forward, 6 D.3 applies too.
    symbols:
      gap_max:
        unit: m
        cases:
          - {when: at_seating, formula: "1.8 [m]"}
          - {when: item.side_girders == 1, formula: "4.5 [m]"}
          - {when: item.side_girders == 2, formula: "4.0 [m]"}
          - formula: 3.5 [m]
    require: item.girder_gap <= gap_max
    examples:
      - {given: {double_floor: true, at_seating: true, item.girder_gap: 2 m}, expect: {required: 1.8 m},
         status: fail}
      - {given: {double_floor: true, at_seating: false, item.side_girders: 1, item.girder_gap: 4 m},
         expect: {required: 4.5 m}, status: pass}
      - {given: {at_seating: false, item.side_girders: 2}, expect: {gap_max: 4 m}}
      - {given: {at_seating: false, item.side_girders: 3}, expect: {gap_max: 3.5 m}}
      - {given: {at_seating: false, item.side_girders: 0}, status: not-applicable}

  - id: side-girder-web
    clause: 8 B.3.2.1
    title: Double-bottom side girder web
    for_each: girders
    when: double_side_girder
    must_describe:
      what: side girders of the double bottom
      when: structure.bottom != "single" and any(g.side_girders > 0 for g in girders if double_floor(g))
    note: The society may also ask for a buckling check.
    require: item.web_thickness >= hg / 120 * sqrt(k)
    examples:
      - given: {item.role: side-girder, item.bottom: double, hg: 840 mm, k: 0.81, item.web_thickness: 6 mm}
        expect: {required: 6.3 mm}
        status: fail
        source: worked out separately
      - given: {structure.bottom: double, item.role: floor, item.bottom: double, item.side_girders: 1}
        expect: {undescribed: 1}

  - id: side-girder-holes
    clause: 8 B.3.2.3
    title: Web left around holes in side girders
    for_each: girder_holes
    when: double_side_girder(item.girder)
    note: The girder's depth is taken for the vertical margin, and the frame spacing for the horizontal.
    symbols:
      share:
        formula: if(item.face_bar, 0.15, 0.2)
    require:
      - {title: Above and below, require: item.vertical_margin >= share * item.girder.height}
      - title: Ahead and abaft
        require: item.horizontal_margin >= share * max(g.frame_spacing for g in item.girder)
    examples:
      - given: &side {item.girder.role: side-girder, item.girder.bottom: double, item.girder.height: 800 mm,
                      item.girder.frame_spacing: 500 mm, item.vertical_margin: 150 mm,
                      item.horizontal_margin: 100 mm}
        expect: {required: 160 mm}
        status: fail
        source: worked out separately
      - given: {<<: *side, item.face_bar: true, item.horizontal_margin: 80 mm}
        expect: {required: 75 mm}
        status: pass
        source: worked out separately

  - id: side-girder-cut-outs
    clause: 8 B.3.2.4
    title: Forward side girders have no needless cut-outs
    when: structure.bottom != "single"
    survey: true
    note: In the strengthened bottom forward, only those for welding and drainage are allowed.
    examples:
      - {given: {structure.bottom: double}, status: survey}
