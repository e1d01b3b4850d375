chapter: Regulations 43 to 45, timber freeboards

inputs:
  load_line.timber: {type: boolean, default: false, title: Timber freeboards are asked for}
  load_line.timber_freeboard: {unit: mm, positive: true, title: Assigned summer timber freeboard}
  load_line.timber_displacement:
    {unit: t, min: 0, default: 0, title: Certified displacement at the timber waterline}
  load_line.timber_immersion: {unit: t/cm, positive: true, title: Tonnes per centimetre there}
  load_line.bulwark_height: {unit: m, min: 0, title: Height of the bulwark or strong rails}
  superstructures[].deckhouse_height:
    {unit: m, min: 0, default: 0, title: Height of a deckhouse on a raised quarterdeck}
  conditions[].timber_load_line: {type: boolean, default: false, title: It loads to the timber marks}
  conditions[].timber_height: {unit: m, min: 0, title: Height of the timber above the deck}
  conditions[].timber_side_gap: {unit: m, min: 0, title: Mean gap between the timber and the side}
  conditions[].upright_spacing: {unit: m, min: 0, title: Spacing of the uprights; 0 if none are needed}

symbols:
  timber_forecastle:
    title: A forecastle of standard height and 0.07 L
    clause: "43"
    formula: >-
      any(is_enclosed(s) and at_bow(s) and s.height >= hs and s.length >= 0.07 * L for s in superstructures)
  timber_poop:
    title: A standard poop, if under 100 m
    clause: "43"
    formula: >-
      L >= 100 [m] or any(is_enclosed(s) and ((at_stern(s) and s.height >= hs)
      or (s.kind == "raised-quarterdeck" and s.height + s.deckhouse_height >= hs)) for s in superstructures)
    examples:
      - given: {L: 75 m, B: 12 m, superstructures: [{name: p, kind: poop, length: 15 m, height: 1.9 m, enclosed: true}]}
        expect: {timber_poop: true}
      - given: {L: 75 m, B: 12 m, superstructures: [{name: p, kind: poop, length: 15 m, height: 1.7 m, enclosed: true}]}
        expect: {timber_poop: false}
  timber_eligible:
    title: Its superstructures allow timber freeboards
    clause: "43"
    formula: timber_forecastle and timber_poop
  has_timber_marks:
    formula: load_line.timber and timber_eligible
  p_timber:
    title: Percentage of the deduction, for timber
    clause: 45(1), (6)
    formula: interpolate(percentages, E_total / L, "timber")
  dF37_timber:
    title: Deduction for superstructures, for timber
    clause: 45(1), (6)
    formula: De * p_timber / 100
    unit: mm
  F0_timber:
    title: Tabular freeboard, for timber
    clause: 45(1), (6)
    formula: FB
    unit: mm
    note: Plain table B, with neither a reduction nor the increase for hatch covers.
  LS:
    title: Summer timber freeboard, not rounded
    clause: 45(1), (6)
    unit: mm
    cases:
      - when: timber_eligible
        formula: >-
          max(((F0_timber + dF29) * f30 + dF31 - dF37_timber + dF38) * barge_factor + dF32_1, F_floor) + dF32
      - out_of_scope: The ship lacks the forecastle or poop that a timber freeboard needs
  dt:
    title: Draught at the summer timber freeboard
    formula: D + dF32 - LS
    unit: m
  LT:
    clause: 45(2)-(5)
    formula: max(LS - dt / 48, F_floor + dF32)
    unit: mm
  caps_timber_winter:
    title: Timber winter marks stop at the winter mark
    formula: false
    note: This edition has no such relief for B-60 and B-100, as recalled.
  timber_fresh_water_allowance:
    title: Fresh water allowance, for timber
    clause: 45(2)-(5)
    unit: mm
    cases:
      - when: load_line.timber_displacement > 0
        formula: load_line.timber_displacement / (40 * load_line.timber_immersion)
      - when: load_line.fresh_water_by_hull
        formula: at(hull.volume_curve, dt) / (40 * at(hull.waterplane_curve, dt))
      - formula: dt / 48
    examples:
      - given: {load_line.timber_displacement: 42350.7 t, load_line.timber_immersion: 39.7 t/cm}
        expect: {timber_fresh_water_allowance: 266.69 mm}
      - given: {dt: 7 m, load_line.fresh_water_by_hull: true, hull.volume_curve: {columns: ["draught [m]",
          "volume [m3]"], rows: [[0, 0], [10, 8000]]}, hull.waterplane_curve: {columns: ["draught [m]",
          "area [m2]"], rows: [[0, 1000], [10, 1000]]}}
        expect: {timber_fresh_water_allowance: 140 mm}

  timber_summer_freeboard:
    title: Least summer timber freeboard
    clause: 45(1), (6)
    formula: round(LS, 1 [mm])
    unit: mm
    examples:
      - title: Catalina, case 2
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 157.757 m, depth: 13.7 m, block_coefficient: 0.70063,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 14 m, height: 2.3 m, enclosed: true}
        expect: {timber_summer_freeboard: 3443 mm, timber_tropical_freeboard: 3229 mm,
          timber_winter_freeboard: 3728 mm, timber_winter_north_atlantic_freeboard: 3955 mm,
          timber_fresh_water_freeboard: 3229 mm, timber_tropical_fresh_water_freeboard: 3015 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A coaster with portable covers
        given:
          particulars: {breadth: 13 m}
          load_line: {type: B, length: 85 m, depth: 7.11 m, block_coefficient: 0.79, hatch_covers: portable,
            deck_line_offset: 20 mm, sheer_aft: [300 mm, 100 mm, 0 mm], sheer_fore: [900 mm, 400 mm, 100 mm]}
          superstructures:
            - {name: a, kind: forecastle, length: 8 m, height: 1.9 m, enclosed: true}
            - {name: b, kind: poop, length: 16 m, height: 1.9 m, enclosed: true}
        expect: {timber_summer_freeboard: 1080 mm, timber_tropical_freeboard: 953 mm,
          timber_winter_freeboard: 1248 mm, timber_winter_north_atlantic_freeboard: 1620 mm,
          timber_fresh_water_freeboard: 953 mm, timber_tropical_fresh_water_freeboard: 827 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: B-100, on plain table B
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B-100, length: 157.757 m, depth: 13.7 m, block_coefficient: 0.70063,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 14 m, height: 2.3 m, enclosed: true}
        expect: {timber_summer_freeboard: 3443 mm, timber_tropical_freeboard: 3229 mm,
          timber_winter_freeboard: 3728 mm, timber_winter_north_atlantic_freeboard: 3574 mm,
          timber_fresh_water_freeboard: 3229 mm, timber_tropical_fresh_water_freeboard: 3015 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: Catalina, case 3, whose forecastle is too small
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 160.5 m, depth: 13.716 m, block_coefficient: 0.848,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 6 m, height: 2.2 m, enclosed: true}
        expect: {timber_summer_freeboard: out-of-scope}
  timber_tropical_freeboard:
    title: Least tropical timber freeboard
    clause: 45(2)-(5)
    formula: round(LT, 1 [mm])
    unit: mm
  timber_winter_freeboard:
    title: Least winter timber freeboard
    clause: 45(2)-(5)
    formula: round(if(caps_timber_winter, min(LS + dt / 36, winter_freeboard), LS + dt / 36), 1 [mm])
    unit: mm
    examples:
      - title: A cap that is not reached changes nothing
        given: {caps_timber_winter: true, LS: 1000 mm, dt: 7.2 m, winter_freeboard: 1300 mm}
        expect: {timber_winter_freeboard: 1200 mm}
        source: 1000 + 7200 / 36
  timber_winter_north_atlantic_freeboard:
    title: Least winter North Atlantic timber freeboard
    clause: 45(2)-(5)
    formula: winter_north_atlantic_freeboard
    unit: mm
  timber_fresh_water_freeboard:
    title: Least fresh water timber freeboard
    clause: 45(2)-(5)
    formula: round(LS - timber_fresh_water_allowance, 1 [mm])
    unit: mm
  timber_tropical_fresh_water_freeboard:
    title: Least tropical fresh water timber freeboard
    clause: 45(2)-(5)
    formula: round(LT - timber_fresh_water_allowance, 1 [mm])
    unit: mm

rules:
  - id: timber-superstructures
    clause: "43"
    title: Forecastle and poop for a timber freeboard
    when: load_line.timber
    require:
      - {title: Forecastle, require: timber_forecastle}
      - {title: Poop, require: timber_poop}
    examples:
      - given:
          {load_line.timber: true, L: 100 m, B: 16 m,
           superstructures: [{name: f, kind: forecastle, length: 7 m, height: 2.05 m, enclosed: true}]}
        status: pass
      - given:
          {load_line.timber: true, L: 99 m, B: 16 m,
           superstructures: [{name: f, kind: forecastle, length: 7 m, height: 2.05 m, enclosed: true}]}
        status: fail
      - given:
          {load_line.timber: true, L: 100 m, B: 16 m,
           superstructures: [{name: f, kind: forecastle, length: 6.9 m, height: 2.05 m, enclosed: true}]}
        status: fail
      - given:
          {load_line.timber: true, L: 100 m, B: 16 m,
           superstructures: [{name: f, kind: forecastle, length: 7 m, height: 2 m, enclosed: true}]}
        status: fail
      - given:
          load_line.timber: true
          L: 60 m
          B: 10 m
          superstructures:
            - {name: f, kind: forecastle, length: 7 m, height: 1.8 m, enclosed: true}
            - {name: q, kind: raised-quarterdeck, length: 15 m, height: 1 m, enclosed: true, deckhouse_height: 2 m}
        status: pass
  - id: timber-bulwark
    clause: "43"
    title: Bulwark or rails for a timber freeboard
    when: load_line.timber
    require: load_line.bulwark_height >= 1 [m]
    examples:
      - {given: {load_line.timber: true, load_line.bulwark_height: 1 m}, status: pass}
      - {given: {load_line.timber: true, load_line.bulwark_height: 0.95 m}, status: fail}
  - id: timber-construction
    clause: "43"
    title: Double bottom and bulwark suit timber
    when: load_line.timber
    survey: true
    note: Double bottom tanks in the midship half are divided lengthwise. The bulwark or rails are strengthened.
  - id: timber-stow
    clause: "44"
    title: Size of the timber stow
    for_each: conditions
    when: load_line.timber and item.timber_load_line
    require:
      - {title: Least height, require: item.timber_height >= hs}
      - title: Greatest height in winter
        when: item.zone in ["winter", "winter-north-atlantic"]
        require: item.timber_height <= B / 3
      - {title: Gap at the side, require: item.timber_side_gap <= 0.04 * B}
      - {title: Uprights, require: "item.upright_spacing <= 3 [m]"}
    note: The moulded breadth stands for the extreme breadth, which is a little more.
    examples:
      - given: {load_line.timber: true, item.timber_load_line: true, L: 160 m, B: 25.7 m, item.zone: summer,
          item.timber_height: 8.6 m, item.timber_side_gap: 1 m, item.upright_spacing: 3 m}
        status: pass
      - given: {load_line.timber: true, item.timber_load_line: true, L: 160 m, B: 25.7 m, item.zone: winter,
          item.timber_height: 8.6 m, item.timber_side_gap: 1 m, item.upright_spacing: 3 m}
        expect: {required: 8.567 m}
        status: fail
      - given: {load_line.timber: true, item.timber_load_line: true, L: 160 m, B: 25.7 m, item.zone: summer,
          item.timber_height: 2.2 m, item.timber_side_gap: 1 m, item.upright_spacing: 3 m}
        expect: {required: 2.3 m}
        status: fail
      - given: {load_line.timber: true, item.timber_load_line: true, L: 160 m, B: 25.7 m, item.zone: summer,
          item.timber_height: 5 m, item.timber_side_gap: 1.03 m, item.upright_spacing: 3 m}
        expect: {required: 1.028 m}
        status: fail
      - given: {load_line.timber: true, item.timber_load_line: true, L: 160 m, B: 25.7 m, item.zone: summer,
          item.timber_height: 5 m, item.timber_side_gap: 1 m, item.upright_spacing: 3.1 m}
        expect: {required: 3 m}
        status: fail
  - id: timber-securing
    clause: "44"
    title: The timber is stowed and secured
    when: load_line.timber
    survey: true
    note: It fills the wells, is compact and lashed, and leaves the crew a guarded way and the steering clear.
  - id: timber-freeboard
    clause: 45(1), (6)
    title: Assigned summer timber freeboard
    when: load_line.timber
    require: load_line.timber_freeboard >= timber_summer_freeboard
    examples:
      - {given: {load_line.timber: true, load_line.timber_freeboard: 3443 mm, LS: 3443.1 mm}, status: pass}
      - {given: {load_line.timber: true, load_line.timber_freeboard: 3442 mm, LS: 3443.1 mm}, status: fail}

report:
  - {symbol: timber_eligible, when: load_line.timber}
  - {symbol: p_timber, when: has_timber_marks}
  - {symbol: dF37_timber, when: has_timber_marks}
  - {symbol: timber_summer_freeboard, when: has_timber_marks,
     draw: {kind: mark, label: LS, column: -2}}
  - {symbol: timber_tropical_freeboard, when: has_timber_marks,
     draw: {kind: mark, label: LT, column: -2}}
  - {symbol: timber_winter_freeboard, when: has_timber_marks,
     draw: {kind: mark, label: LW, column: -2}}
  - {symbol: timber_winter_north_atlantic_freeboard, when: has_timber_marks,
     draw: {kind: mark, label: LWNA, column: -2}}
  - {symbol: timber_fresh_water_freeboard, when: has_timber_marks,
     draw: {kind: mark, label: LF, column: -1}}
  - {symbol: timber_tropical_fresh_water_freeboard, when: has_timber_marks,
     draw: {kind: mark, label: LTF, column: -1}}
