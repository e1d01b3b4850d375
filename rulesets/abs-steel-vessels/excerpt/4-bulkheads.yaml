chapter: Bulkheads and design conditions

inputs:
  structure.transverse_bulkheads: {type: integer, min: 0, title: Number of watertight transverse bulkheads}
  machinery.engine_aft: {type: boolean, title: "The engine room is aft, and ends at the after peak bulkhead"}
  plates[].collision_bulkhead: {type: boolean, title: It is part of the collision bulkhead}
  plates[].bulkhead_head: {unit: m, positive: true, title: From its lower edge up to the bulkhead deck at centre}
  plates[].corrugated: {type: boolean, default: false, title: It is corrugated and has no stiffener spacing}
  plates[].corrugation_flange: {unit: mm, positive: true, title: Width of a corrugation's flange}
  plates[].corrugation_depth: {unit: mm, positive: true, title: Depth of a corrugation}
  plates[].corrugation_angle: {unit: deg, positive: true, max: 90, title: Angle of a corrugation's web to its flange}
  conditions[].heavy_ballast: {type: boolean, default: false, title: It is the heavy ballast condition}
  propeller.diameter: {unit: m, positive: true, title: Propeller diameter}
  propeller.shaft_height: {unit: m, title: Height of the propeller's axis above the baseline}

tables:
  bulkhead_counts:
    title: Transverse bulkheads, with the machinery aft
    clause: 5B-2-1/1.1.2
    bands: from
    columns: ["length [m]", bulkheads]
    rows: [[90, 4], [105, 5], [120, 6], [145, 7], [165, 8]]
    totals: [625, 30]

symbols:
  s_bulkhead:
    title: Width of a bulkhead panel
    unit: mm
    cases:
      - when: item.corrugated
        clause: 5B-6-1/2.1.1
        formula: max(item.corrugation_flange, item.corrugation_depth / sin(item.corrugation_angle))
      - formula: item.spacing
  aspect: {title: Longer edge over shorter, formula: "max(item.span / s_bulkhead, s_bulkhead / item.span)"}
  k_aspect:
    title: Aspect ratio factor
    cases:
      - when: aspect <= 2
        formula: (3.075 * sqrt(aspect) - 2.077) / (aspect + 0.272)
      - formula: 1
    examples:
      - {given: {aspect: 2.1}, expect: {k_aspect: 1}, tolerance: 0.001 %}
  q_bulkhead:
    title: Material factor
    formula: 235 [N/mm^2] / item.material.yield_strength
    doubt:
      says: The rule is recalled as crediting higher-strength steel with at most 72 % of its tensile strength.
      formula: >-
        235 [N/mm^2] / if(item.material.yield_strength > 235 [N/mm^2],
        min(item.material.yield_strength, 0.72 * item.material.tensile_strength), item.material.yield_strength)
    examples:
      - given: {item.material.yield_strength: 250 N/mm2, item.material.tensile_strength: 300 N/mm2}
        safer: true
        expect: {q_bulkhead: 1.08796}
  t_bulkhead:
    title: Bulkhead plating thickness
    formula: >-
      max(s_bulkhead * k_aspect * sqrt(q_bulkhead * item.bulkhead_head) / if(item.collision_bulkhead, 254, 290) + 1.5,
      6, s_bulkhead / 200 + 2.5)
    unit: mm
    empirical: true
    scope:
      - require: not known(item.z) or item.bulkhead_head >= D - item.z
        says: The stated head does not reach from the plate to the deck
    examples:
      - given:
          {s_bulkhead: 600 mm, k_aspect: 1, q_bulkhead: 1, item.bulkhead_head: 1 m, item.collision_bulkhead: false,
           D: 12 m, item.z: 2 m}
        expect: {t_bulkhead: out-of-scope}
      - given: {s_bulkhead: 600 mm, k_aspect: 1, q_bulkhead: 1, item.bulkhead_head: 1 m, item.collision_bulkhead: false}
        expect: {t_bulkhead: 6 mm}
      - given: {s_bulkhead: 900 mm, k_aspect: 1, q_bulkhead: 1, item.bulkhead_head: 1 m, item.collision_bulkhead: false}
        expect: {t_bulkhead: 7 mm}

rules:
  - id: bulkhead-count
    clause: 5B-2-1/1.1.2
    title: Number of transverse bulkheads of a bulk carrier
    when: type == "bulk-carrier"
    scope:
      - require: L < 190 [m]
        says: From a length of 190 m the society decides case by case
    require: structure.transverse_bulkheads >= lookup(bulkhead_counts, L) + if(machinery.engine_aft, 0, 1)
    note: The clause is for ships that no subdivision rule covers; it is asked of every bulk carrier.
    examples:
      - given: {type: bulk-carrier, L: 120 m, machinery.engine_aft: false, structure.transverse_bulkheads: 6}
        expect: {required: 7}
        status: fail
      - {given: {type: bulk-carrier, L: 190 m, machinery.engine_aft: true, structure.transverse_bulkheads: 9}, status: out-of-scope}

  - id: bulkhead-plating
    clause: 3-2-9
    title: Watertight bulkhead plating
    for_each: plates
    when: item.zone == "bulkhead"
    must_describe:
      - {what: the collision bulkhead's plating, matching: item.collision_bulkhead}
      - {what: the plating of another watertight bulkhead, matching: not item.collision_bulkhead}
    scope:
      - {require: item.material.kind == "steel", says: The formula is for steel}
      - require: L >= 90 [m]
        says: The plating formulas are recalled as being for lengths of 90 m and more
    require: t >= t_bulkhead
    note: The source gives no clause number; this one is recalled.
    examples:
      - given:
          {L: 91 m, item.zone: bulkhead, item.spacing: 800 mm, item.span: 1.2 m, item.bulkhead_head: 12 m, t: 10 mm,
           item.collision_bulkhead: true, item.material.kind: steel, item.material.yield_strength: 315 N/mm2}
        expect: {required: 10.4829 mm}
        status: fail
      - given:
          {item.zone: bulkhead, item.corrugated: true, item.corrugation_flange: 700 mm, item.corrugation_depth: 600 mm,
           item.corrugation_angle: 45 deg, item.span: 10 m, item.bulkhead_head: 10 m, item.collision_bulkhead: false,
           q_bulkhead: 1, t: 11 mm}
        expect: {required: 10.7527 mm}
        status: pass

  - id: bulkhead-net-thickness
    clause: 5B-6-1 Table 2
    title: Least net thickness of a bulk carrier's bulkheads
    for_each: plates
    when: type == "bulk-carrier" and item.zone == "bulkhead"
    require: t - item.corrosion_addition >= t_net
    symbols:
      t_net: {formula: 0.6 * sqrt(L), unit: mm, empirical: true}
    examples:
      - given: {type: bulk-carrier, item.zone: bulkhead, L: 144 m, t: 9 mm, item.corrosion_addition: 2 mm}
        expect: {actual: 7 mm, required: 7.2 mm}
        status: fail

  - id: full-load-conditions
    clause: 5B-4-7/2.1
    title: The full load design conditions are examined
    when: type == "bulk-carrier"
    survey: true
    note: >-
      The greatest mass in a hold follows from the deepest draught with half the consumables. A BC-C ship has a
      homogeneous case, with holds and hatchways full and no ballast. A design cargo density under 3.0 t/m3 is
      stated as the ship's limit.
    examples:
      - {given: {type: bulk-carrier}, status: survey}

  - id: ballast-immersion
    clause: 5B-4-7/2.2.1
    title: Propeller immersion in heavy ballast
    for_each: conditions
    when: &heavy type == "bulk-carrier" and item.heavy_ballast
    must_describe: the heavy ballast condition
    require: (item.draught_aft - propeller.shaft_height) / propeller.diameter >= 0.60
    note: The draught at the aft perpendicular is taken for that at the propeller.
    examples:
      - given:
          {type: bulk-carrier, item.heavy_ballast: true, item.draught_aft: 7 m, propeller.shaft_height: 3.7 m,
           propeller.diameter: 6 m}
        expect: {actual: 0.55, required: 0.6}
        status: fail

  - id: ballast-trim
    clause: 5B-4-7/2.2.1
    title: Trim in heavy ballast
    for_each: conditions
    when: *heavy
    require:
      - {title: By the stern, require: item.draught_aft > item.draught_fore}
      - {title: Greatest trim, require: item.draught_aft - item.draught_fore <= 0.015 * Lpp}
    examples:
      - given: {type: bulk-carrier, item.heavy_ballast: true, Lpp: 200 m, item.draught_aft: 9 m, item.draught_fore: 6.1 m}
        expect: {required: 3 m}
        status: pass
      - given: {type: bulk-carrier, item.heavy_ballast: true, Lpp: 200 m, item.draught_aft: 7 m, item.draught_fore: 7 m}
        status: fail

  - id: ballast-forward-draught
    clause: 5B-4-7/2.2.1
    title: Forward draught in heavy ballast
    for_each: conditions
    when: *heavy
    require: item.draught_fore >= min(0.03 * Lpp, 8 [m])
    examples:
      - {given: {type: bulk-carrier, item.heavy_ballast: true, Lpp: 200 m, item.draught_fore: 7 m}, expect: {required: 6 m}, status: pass}
      - {given: {type: bulk-carrier, item.heavy_ballast: true, Lpp: 300 m, item.draught_fore: 7 m}, expect: {required: 8 m}}

  - id: ballast-hold
    clause: 5B-4-7/2.2.1
    title: In heavy ballast, a hold that is fitted for ballast is full
    when: type == "bulk-carrier"
    survey: true
    examples:
      - {given: {type: bulk-carrier}, status: survey}
