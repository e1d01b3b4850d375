symbols:
  F0_timber:
    doubt:
      says: Read literally, 45(1) keeps the increase for hatch covers of 27(6) in the timber freeboard.
      formula: FB + cover_increase
    examples:
      - given: {L: 150 m, load_line.type: B, load_line.hatch_covers: portable}
        expect: {F0_timber: 2315 mm}
      - given: {L: 150 m, load_line.type: B, load_line.hatch_covers: portable}
        expect: {F0_timber: 2543 mm}
        safer: true
  caps_timber_winter:
    clause: 45(7)
    formula: asks_reduction and may_reduce
    note: null
  timber_fresh_water_allowance:
    examples:
      - given: {load_line.timber_displacement: 42350.7 t, load_line.timber_immersion: 39.7 t/cm}
        expect: {timber_fresh_water_allowance: 266.69 mm}
      - given: {dt: 7 m, load_line.fresh_water_by_hull: true, hull.volume_curve: {columns: ["draught [m]",
          "volume [m3]"], rows: [[0, 0], [10, 8000]]}, hull.waterplane_curve: {columns: ["draught [m]",
          "area [m2]"], rows: [[0, 1000], [10, 1000]]}}
        expect: {timber_fresh_water_allowance: 140 mm}
  timber_summer_freeboard:
    examples:
      - title: Catalina, case 2
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 157.757 m, depth: 13.7 m, block_coefficient: 0.70063,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm], recesses: [], forward_waterplane_area: 1930 m2}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 14 m, height: 2.3 m, enclosed: true}
        expect: {timber_summer_freeboard: 3443 mm, timber_tropical_freeboard: 3229 mm,
          timber_winter_freeboard: 3728 mm, timber_winter_north_atlantic_freeboard: 3930 mm,
          timber_fresh_water_freeboard: 3229 mm, timber_tropical_fresh_water_freeboard: 3015 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A coaster with portable covers
        given:
          particulars: {breadth: 13 m}
          load_line: {type: B, length: 85 m, depth: 7.11 m, block_coefficient: 0.79, hatch_covers: portable,
            deck_line_offset: 20 mm, sheer_aft: [300 mm, 100 mm, 0 mm], sheer_fore: [900 mm, 400 mm, 100 mm],
            recesses: []}
          superstructures:
            - {name: a, kind: forecastle, length: 8 m, height: 1.9 m, enclosed: true}
            - {name: b, kind: poop, length: 16 m, height: 1.9 m, enclosed: true}
        expect: {timber_summer_freeboard: 1080 mm, timber_tropical_freeboard: 953 mm,
          timber_winter_freeboard: 1248 mm, timber_winter_north_atlantic_freeboard: 1572 mm,
          timber_fresh_water_freeboard: 953 mm, timber_tropical_fresh_water_freeboard: 827 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: B-100, on plain table B
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B-100, length: 157.757 m, depth: 13.7 m, block_coefficient: 0.70063,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm], recesses: [], forward_waterplane_area: 1930 m2}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 14 m, height: 2.3 m, enclosed: true}
        expect: {timber_summer_freeboard: 3443 mm, timber_tropical_freeboard: 3229 mm,
          timber_winter_freeboard: 3549 mm, timber_winter_north_atlantic_freeboard: 3549 mm,
          timber_fresh_water_freeboard: 3229 mm, timber_tropical_fresh_water_freeboard: 3015 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: Catalina, case 3, whose forecastle is too small
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 160.5 m, depth: 13.716 m, block_coefficient: 0.848,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm], recesses: [], forward_waterplane_area: 1930 m2}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 6 m, height: 2.2 m, enclosed: true}
        expect: {timber_summer_freeboard: out-of-scope}

rules:
  - id: timber-freeboard
    examples:
      - {given: {load_line.timber: true, load_line.timber_freeboard: 3443 mm, LS: 3443.1 mm}, status: pass}
      - {given: {load_line.timber: true, load_line.timber_freeboard: 3442 mm, LS: 3443.1 mm}, status: fail}
      - given:
          {load_line.timber: true, load_line.timber_freeboard: 2400 mm, timber_eligible: true, L: 150 m, Cb: 0.8,
           load_line.type: B, load_line.hatch_covers: portable, dF31: 0 mm, dF37_timber: 300 mm, dF38: 0 mm,
           dF32: 0 mm, dF32_1: 0 mm}
        expect: {required: 2467 mm}
        status: fail
        safer: true
        source: worked separately
  - id: timber-hatch-covers
    clause: 45(1), (6)
    title: Hatch covers leave the timber freeboard in no doubt
    when: load_line.timber
    advisory: true
    require: not has_increase
    note: The increase for these covers is left out of the timber freeboard. Ask the flag State whether it agrees.
    examples:
      - {given: {load_line.timber: true, load_line.type: B, load_line.hatch_covers: portable}, status: fail}
      - {given: {load_line.timber: true, load_line.type: B, load_line.hatch_covers: pontoon}, status: pass}
