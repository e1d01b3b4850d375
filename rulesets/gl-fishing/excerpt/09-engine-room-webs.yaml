chapter: Section 9 A.8, engine room webs

inputs:
  machinery.web_frames: {type: integer, min: 0, title: Web frames between the engine room's bulkheads}
  machinery.webs_at_engine: {type: integer, min: 0, title: "Web frames along the engine, its ends included"}
  machinery.engine_aft: {type: boolean, title: The engine room is aft}
  machinery.stringer_spacing:
    {unit: m, positive: true, title: "Greatest height between floors, side stringers and deck in it"}
  machinery.stronger_frames:
    {type: boolean, default: false, title: Its frames are strengthened in place of stringers}

symbols:
  is_engine_room_web:
    formula: is_side_web and item.zone == "side" and in_engine_room
  is_engine_room_stringer:
    formula: is_side_stringer and item.zone == "side" and in_engine_room
  sized_as_engine_room_web:
    clause: 9 A.8.1.3
    formula: is_engine_room_web or (is_engine_room_stringer and machinery.engine_aft)
    note: The stringers are to be like the webs, so they are held to the same values.
  h_web:
    title: Depth of the web plate
    formula: item.height - item.flange_thickness
    unit: mm

rules:
  - id: engine-room-web-spacing
    clause: 9 A.8.1.1
    title: Mean spacing of engine room webs
    require: mean_spacing <= 3.5 [m]
    note: The mean of 3.5 m is taken as a limit.
    symbols:
      mean_spacing:
        formula: (machinery.engine_room_fore - machinery.engine_room_aft) / (machinery.web_frames + 1)
        unit: m
    examples:
      - given: {machinery.engine_room_aft: 3 m, machinery.engine_room_fore: 14.1 m, machinery.web_frames: 2}
        expect: {actual: 3.7 m, required: 3.5 m}
        status: fail
        source: worked out separately
  - id: webs-at-engine
    clause: 9 A.8.1.2
    title: Number of webs along the engine
    require: machinery.webs_at_engine >= n_min
    note: '"About 400 kW" is taken as exact, and the two more above 1500 kW as four in all.'
    symbols:
      n_min:
        cases:
          - when: P <= 400 [kW]
            formula: 2
          - when: P <= 1500 [kW]
            formula: 3
          - formula: 4
    examples:
      - {given: {P: 400 kW, machinery.webs_at_engine: 2}, expect: {required: 2}, status: pass}
      - {given: {P: 1500 kW, machinery.webs_at_engine: 2}, expect: {required: 3}, status: fail}
      - {given: {P: 1501 kW, machinery.webs_at_engine: 4}, expect: {required: 4}, status: pass}
      - {given: {P: 401 kW, machinery.webs_at_engine: 2}, status: fail}
  - id: engine-room-web-layout
    clause: 9 A.8.1.1, 9 A.8.1.2, 9 A.8.1.3
    title: Engine room webs and stringers are well placed
    survey: true
    note: >-
      Webs stand at the engine's ends, and at its middle above 400 kW, and reach the top continuous deck.
      Stringers line up with those of the after peak.

  - id: engine-room-stringer-spacing
    clause: 9 A.8.1.3
    title: Height between engine room stringers
    when: machinery.engine_aft and not machinery.stronger_frames
    require: machinery.stringer_spacing <= 2.6 [m]
    examples:
      - {given: {machinery.engine_aft: true, machinery.stringer_spacing: 2.7 m}, status: fail}
      - {given: {machinery.engine_aft: true, machinery.stringer_spacing: 2.6 m}, status: pass}
  - id: engine-room-stringer-fitted
    clause: 9 A.8.1.3
    title: At least one engine room stringer
    when: machinery.engine_aft and (Hu < 4 [m] or not machinery.stronger_frames)
    require: count(g for g in girders if is_engine_room_stringer(g)) >= 1
    note: Stronger frames cannot replace it where the lowest deck is under 4 m high.
    examples:
      - given: {machinery.engine_aft: true, machinery.stronger_frames: true, Hu: 3.9 m, girders: []}
        status: fail
      - given: {machinery.engine_aft: true, in_engine_room: true,
                girders: [{name: stringer, zone: side, role: stringer}]}
        status: pass
      - {given: {machinery.stronger_frames: true, Hu: 4 m}, status: not-applicable}
  - id: engine-room-stronger-frames
    clause: 9 A.8.1.3
    title: Frames are strong enough to replace stringers
    when: machinery.stronger_frames and machinery.engine_aft
    survey: true

  - id: engine-room-web-modulus
    clause: 9 A.8.2.1~ (a)
    title: Engine room web modulus
    for_each: girders
    when: is_engine_room_web
    must_describe: web frames in the engine room
    require: W >= W_side_web
    examples:
      - given: {item.zone: side, item.role: web-frame, in_engine_room: true, k: 0.78, e: 2 m, l: 3 m,
                ps: 20 kN/m2, W: 220 cm3}
        expect: {required: 224.64 cm3}
        status: fail
        source: worked out separately
  - id: engine-room-stringer-modulus
    clause: 9 A.8.1.3
    title: Engine room stringer modulus
    for_each: girders
    when: machinery.engine_aft and is_engine_room_stringer
    require: W >= W_side_web
    examples:
      - given: {machinery.engine_aft: true, is_engine_room_stringer: true, k: 1, e: 2 m, l: 2 m,
                ps: 20 kN/m2, W: 130 cm3}
        expect: {required: 128 cm3}
        status: pass
        source: worked out separately
  - id: engine-room-web-inertia
    clause: 9 A.8.2.1~ (b)
    title: Engine room web inertia
    for_each: girders
    when: H >= 3 [m] and sized_as_engine_room_web
    require: item.inertia >= J_min
    symbols:
      c: {formula: 1 + (Hu - 4) * 0.07, empirical: true}
      J_min:
        unit: cm^4
        empirical: true
        cases:
          - when: H <= 10 [m]
            formula: H * (4.5 * H - 3.75) * c * 100
          - &deep {formula: H * (7.25 * H - 31) * c * 100}
        doubt:
          says: 9 A.8.2.1 prints 3.75. It is probably 3.5, with which the two formulas meet at 10 m.
          cases:
            - when: H <= 10 [m]
              formula: H * (4.5 * H - 3.5) * c * 100
            - *deep
    examples:
      - given: {sized_as_engine_room_web: true, H: 5 m, Hu: 5 m, item.inertia: 10100 cm4}
        expect: {required: 10031.25 cm4}
        status: pass
        source: worked out separately
      - {given: {H: 5 m, Hu: 5 m}, safer: true, expect: {J_min: 10165 cm4}, source: worked out separately}
      - {given: {H: 12 m, Hu: 8 m}, expect: {J_min: 86016 cm4}, source: worked out separately}
      - {given: {H: 12 m, Hu: 8 m}, safer: true, expect: {J_min: 86016 cm4}, source: worked out separately}
      - given: {sized_as_engine_room_web: true, H: 3 m, Hu: 3 m, item.inertia: 2700 cm4}
        expect: {required: 2720.2 cm4}
        status: fail
        source: worked out separately
      - {given: {H: 10.9 m, Hu: 4 m}, expect: {J_min: 52347 cm4}, source: worked out separately}
      - {given: {H: 10.9 m, Hu: 4 m}, expect: {J_min: 52347 cm4}, safer: true, source: worked out separately}
  - id: engine-room-web-plate
    clause: 9 A.8.2.1~ (c)
    title: Engine room web depth and thickness
    for_each: girders
    when: H >= 3 [m] and sized_as_engine_room_web
    require:
      - {title: Depth, require: h_web >= h_min}
      - {title: Thickness, require: item.web_thickness >= t_min}
    symbols:
      h_min:
        formula: max(50 * H, 250)
        unit: mm
        empirical: true
      t_min:
        formula: max(h_min / (32 + 0.03 * h_min), 8)
        unit: mm
        empirical: true
    examples:
      - given: {sized_as_engine_room_web: true, H: 4 m, item.profile: T 250x8+100x10}
        expect: {h_min: 250 mm, t_min: 8 mm}
        status: pass
        source: worked out separately
      - given: {sized_as_engine_room_web: true, H: 8 m, item.profile: T 400x9+100x10}
        expect: {h_min: 400 mm, required: 9.0909 mm}
        status: fail
        source: worked out separately
      - given: {sized_as_engine_room_web: true, H: 3 m, item.profile: T 240x9+100x10}
        expect: {required: 250 mm}
        status: fail
        source: worked out separately
  - id: engine-room-web-shallow
    clause: 9 A.8.2.2
    title: Engine room webs where the depth is under 3 m
    for_each: girders
    when: H < 3 [m] and sized_as_engine_room_web
    require:
      - h_web >= 250 [mm]
      - item.web_thickness >= 8 [mm]
      - item.flange_area >= 12 [cm^2]
    examples:
      - given: {sized_as_engine_room_web: true, H: 2.9 m, item.profile: T 250x8+100x10}
        expect: {required: 12 cm2}
        status: fail
        source: worked out separately
      - {given: {sized_as_engine_room_web: true, H: 2.9 m, item.profile: T 250x8+120x10}, status: pass}
      - {given: {sized_as_engine_room_web: true, H: 2.9 m, item.profile: T 260x9+130x10}, status: pass}
      - {given: {sized_as_engine_room_web: true, H: 3 m}, status: not-applicable}
