chapter: II-1, subdivision

scope:
  - {require: convention_size, says: Cargo ships under 500 gross tonnage are outside this chapter, clause: I/3}

inputs:
  subdivision.collision_bulkhead_distance:
    {unit: m, min: 0, title: Collision bulkhead aft of the load line's forward perpendicular}
  subdivision.bulb_extension:
    {unit: m, min: 0, title: Underwater hull forward of that perpendicular; 0 if none}
  structure.double_bottom_height: {unit: m, positive: true, title: Height of the double bottom}

symbols:
  bulb_allowance:
    title: How far forward of the perpendicular the limits are measured from
    clause: II-1/12
    formula: min(subdivision.bulb_extension / 2, 0.015 * L, 3 [m])
    unit: m
  collision_bulkhead_min:
    title: Least distance aft of the forward perpendicular
    clause: II-1/12
    formula: min(0.05 * L, 10 [m]) - bulb_allowance
    unit: m
  collision_bulkhead_max:
    title: Greatest distance aft of the forward perpendicular
    clause: II-1/12
    formula: max(0.08 * L, 0.05 * L + 3 [m]) - bulb_allowance
    unit: m
  double_bottom_min:
    title: Least height of the double bottom
    clause: II-1/9
    formula: clamp(B / 20, 0.76 [m], 2 [m])
    unit: m
    examples:
      - {given: {B: 12 m}, expect: {double_bottom_min: 0.76 m}}
      - {given: {B: 45 m}, expect: {double_bottom_min: 2 m}}

rules:
  - id: collision-bulkhead
    clause: II-1/12
    title: Position of the collision bulkhead
    scope:
      - require: >-
          not known(by_particulars)
          or abs(by_particulars - subdivision.collision_bulkhead_distance) <= 0.03 * L
        says: "`particulars.collision_bulkhead` puts it elsewhere. The margin is rulekit's own"
    symbols:
      by_particulars:
        formula: particulars.length_between_perpendiculars - particulars.collision_bulkhead
        unit: m
    require: collision_bulkhead_min <= subdivision.collision_bulkhead_distance <= collision_bulkhead_max
    examples:
      - given: &stem
          {L: 100 m, subdivision: {bulb_extension: 0 m, collision_bulkhead_distance: 6 m},
           particulars: {length_between_perpendiculars: 100 m, collision_bulkhead: 90.9 m}}
        status: out-of-scope
      - given: {<<: *stem, particulars: {length_between_perpendiculars: 100 m, collision_bulkhead: 91.1 m}}
        status: pass
      - given: {L: 160.5 m, subdivision: {bulb_extension: 5.8 m, collision_bulkhead_distance: 6 m}}
        expect: {collision_bulkhead_min: 5.6175 m, collision_bulkhead_max: 10.4325 m}
        status: pass
      - given: {L: 60 m, subdivision: {bulb_extension: 1 m, collision_bulkhead_distance: 5.6 m}}
        expect: {collision_bulkhead_min: 2.5 m, collision_bulkhead_max: 5.5 m}
        status: fail
      - given: {L: 250 m, subdivision: {bulb_extension: 8 m, collision_bulkhead_distance: 6.9 m}}
        expect: {collision_bulkhead_min: 7 m, collision_bulkhead_max: 17 m}
        status: fail
  - id: double-bottom
    clause: II-1/9
    title: Height of the double bottom
    when: type != "tanker"
    require: structure.double_bottom_height >= double_bottom_min
    confidence: repaired
    note: Quoted from ABS 5B-3-6/6.1.3. That tankers are left out is from the treaty text.
    examples:
      - {given: {type: cargo, B: 25.7 m, structure.double_bottom_height: 1.135 m}, expect: {required: 1.285 m},
         status: fail}
      - {given: {type: tanker}, status: not-applicable}

report: [collision_bulkhead_min, collision_bulkhead_max, {symbol: double_bottom_min, when: type != "tanker"}]
