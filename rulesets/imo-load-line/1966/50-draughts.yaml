chapter: Draught of each condition

inputs:
  conditions[].zone:
    choices: [summer, winter, winter-north-atlantic, tropical]
    default: summer
    title: The load line zone and season

symbols:
  F_marked:
    title: Summer freeboard that the marks follow
    formula: if(assigned_freeboard > summer_freeboard, assigned_freeboard, F)
    unit: mm
    note: The assigned freeboard, but never less than the least.
  winter_mark:
    clause: 40(3), (5)
    formula: F_marked + (D + dF32 - F_marked) / 48
    unit: mm
  on_timber_marks:
    title: It may load to the timber marks
    formula: item.timber_load_line and has_timber_marks
    note: A ship that has no timber freeboard is held to the ordinary marks.
  summer_mark:
    title: Summer freeboard of this condition
    unit: mm
    cases:
      - when: on_timber_marks
        formula: if(load_line.timber_freeboard > timber_summer_freeboard, load_line.timber_freeboard, LS)
      - formula: F_marked
  d_mark:
    title: Draught at that freeboard
    formula: D + dF32 - summer_mark
    unit: m
  zone_mark:
    title: Freeboard in its zone, in salt water
    unit: mm
    cases:
      - when: item.zone == "summer"
        formula: summer_mark
      - when: item.zone == "tropical"
        clause: 40(3), (5)
        formula: max(summer_mark - d_mark / 48, F_floor + dF32)
      - when: item.zone == "winter-north-atlantic"
        clause: 40(6)
        formula: winter_mark + atlantic_addition
      - when: on_timber_marks
        clause: 45(2)-(5)
        formula: if(caps_timber_winter, min(summer_mark + d_mark / 36, winter_mark), summer_mark + d_mark / 36)
      - clause: 40(3), (5)
        formula: winter_mark
    examples:
      - title: A cap that is not reached changes nothing
        given:
          {item.zone: winter, on_timber_marks: true, caps_timber_winter: true, summer_mark: 1000 mm, d_mark: 7.2 m,
           winter_mark: 1300 mm}
        expect: {zone_mark: 1200 mm}
        source: 1000 + 7200 / 36
  mark_allowance:
    title: Fresh water allowance at that draught
    clause: 40(7)-(8)
    unit: mm
    cases:
      - when: if(on_timber_marks, load_line.timber_displacement, load_line.summer_displacement) > 0
        formula: if(on_timber_marks, timber_fresh_water_allowance, fresh_water_allowance)
      - when: load_line.fresh_water_by_hull
        formula: at(hull.volume_curve, d_mark) / (40 * at(hull.waterplane_curve, d_mark))
      - formula: d_mark / 48
  density_allowance:
    title: Allowance for the density of the water
    unit: mm
    cases:
      - when: item.water_density >= 1.025 [t/m^3]
        formula: 0
      - clause: Article 12(2)
        formula: mark_allowance * min((1.025 [t/m^3] - item.water_density) / 0.025 [t/m^3], 1)
    examples:
      - {given: {item.water_density: 1.03 t/m3, mark_allowance: 100 mm}, expect: {density_allowance: 0 mm}}
  greatest_draught:
    title: Greatest draught of the condition
    formula: D + dF32 - round(zone_mark - density_allowance, 1 [mm])
    unit: m

rules:
  - id: block-coefficient
    clause: "3"
    title: A stated block coefficient too small for a condition's displacement
    for_each: conditions
    when: >-
      known(count(conditions)) and is_stated(load_line.block_coefficient) and known(item.displacement)
      and known(item.draught) and item.draught <= d1
      and item.displacement / item.water_density > 1.05 * Cb * L * B * d1
    out_of_scope: It displaces more than `load_line.block_coefficient` gives at a deeper draught; check both
    note: A check on the data. The margin is rulekit's own.
    examples:
      - given: &laden
          {L: 100 m, B: 20 m, d1: 5 m, load_line.block_coefficient: 0.6, item.draught: 4.9 m,
           item.water_density: 1 t/m3, item.displacement: 6350 t}
        status: out-of-scope
      - {given: {<<: *laden, item.displacement: 6250 t}, status: not-applicable}
      - {given: {<<: *laden, item.draught: 5.1 m}, status: not-applicable}

  - id: draught
    clause: "40"
    title: The load line is not submerged
    topic: greatest draught
    for_each: conditions
    must_describe: a loading condition
    scope:
      - require: D <= particulars.depth + 0.2 [m]
        says: The depth for freeboard is more above the moulded depth than a deck can be thick
    require:
      - item.draught <= greatest_draught
      - title: By the draughts at the ends
        when: >-
          (not known(hull.file) or is_stated(item.draught_aft) or is_stated(item.draught_fore))
          and known(item.draught_aft + item.draught_fore)
        require: (item.draught_aft + item.draught_fore) / 2 <= greatest_draught
    note: >-
      The draught is the moulded one amidships; a booklet's is at the centre of flotation.
      The 0.2 m of the scope only catches slips, and is no rule.
    examples:
      - given: {greatest_draught: 4.8 m, item.draught: 4.8 m, item.draught_aft: 5.3 m, item.draught_fore: 4.4 m}
        expect: {actual: 4.85 m}
        status: fail
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.draught: 4.8 m}
        expect: {required: 4.8 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 900 mm,
          item.draught: 5.001 m}
        expect: {required: 5 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.zone: winter, item.draught: 4.8 m}
        expect: {required: 4.7 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.zone: winter-north-atlantic, item.draught: 4.7 m}
        expect: {required: 4.65 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.zone: tropical, item.water_density: 1.01 t/m3, item.draught: 4.96 m}
        expect: {required: 4.96 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.water_density: 1 t/m3, load_line.summer_displacement: 3600 t, load_line.summer_immersion: 10 t/cm,
          item.draught: 4.9 m}
        expect: {required: 4.89 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.water_density: 0.99 t/m3, load_line.fresh_water_by_hull: true,
          hull.volume_curve: {columns: ["draught [m]", "volume [m3]"], rows: [[0, 0], [10, 8000]]},
          hull.waterplane_curve: {columns: ["draught [m]", "area [m2]"], rows: [[0, 1000], [10, 1000]]},
          item.draught: 4.8 m}
        expect: {required: 4.896 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          load_line.timber: true, timber_eligible: true, item.timber_load_line: true, LS: 500 mm,
          load_line.timber_freeboard: 600 mm, load_line.type: B, item.zone: winter, item.draught: 5.25 m}
        expect: {required: 5.25 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          load_line.timber: true, timber_eligible: false, item.timber_load_line: true, LS: 500 mm,
          load_line.timber_freeboard: 600 mm, item.draught: 5.25 m}
        expect: {required: 4.8 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 110 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          load_line.timber: true, timber_eligible: true, item.timber_load_line: true, LS: 500 mm,
          load_line.timber_freeboard: 1500 mm, load_line.type: B-60, may_reduce: true, item.zone: winter,
          item.draught: 4.5 m}
        expect: {required: 4.375 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          particulars.depth: 5.79 m, item.draught: 4 m}
        status: out-of-scope

report:
  - {symbol: greatest_draught, for_each: conditions}
