chapter: Regulation 40, least freeboards

inputs:
  load_line.summer_displacement:
    {unit: t, min: 0, default: 0, title: Certified displacement at the summer waterline}
  load_line.summer_immersion: {unit: t/cm, positive: true, title: Tonnes per centimetre there}
  load_line.fresh_water_by_hull:
    {type: boolean, default: false, title: The hull's curves give the fresh water allowance}

symbols:
  F_corrected:
    title: Freeboard with its corrections
    clause: 40(1)
    formula: (F_block + dF31 - dF37 + dF38) * barge_factor + dF32_1
    unit: mm
  F_floor:
    title: Least freeboard in salt water
    clause: 40(2), (4)
    formula: if(tight_covers, 50 [mm], 150 [mm])
    unit: mm
  F:
    title: Summer freeboard, not rounded
    clause: 40(2), (4)
    formula: max(F_corrected, F_floor) + dF32
    unit: mm
  d:
    title: Draught at the least summer freeboard
    unit: m
    cases:
      - when: F < D + dF32
        formula: D + dF32 - F
      - out_of_scope: The freeboard is greater than the depth
  F_tropical:
    clause: 40(3), (5)
    formula: max(F - d / 48, F_floor + dF32)
    unit: mm
  atlantic_addition:
    title: Addition for the North Atlantic in winter
    clause: 40(6)
    formula: if(L <= 100 [m], 50 [mm], 0)
    unit: mm
    examples:
      - {given: {L: 100 m}, expect: {atlantic_addition: 50 mm}}
      - {given: {L: 101 m}, expect: {atlantic_addition: 0 mm}}
  fresh_water_allowance:
    title: Fresh water allowance
    unit: mm
    cases:
      - when: load_line.summer_displacement > 0
        clause: 40(7)
        formula: load_line.summer_displacement / (40 * load_line.summer_immersion)
      - when: load_line.fresh_water_by_hull
        clause: 40(7)
        formula: at(hull.volume_curve, d) / (40 * at(hull.waterplane_curve, d))
      - clause: 40(8)
        formula: d / 48
    examples:
      - given: {load_line.summer_displacement: 40507.2 t, load_line.summer_immersion: 39.36 t/cm}
        expect: {fresh_water_allowance: 257.287 mm}
      - given: {d: 6 m, load_line.fresh_water_by_hull: true, hull.volume_curve: {columns: ["draught [m]",
          "volume [m3]"], rows: [[0, 0], [10, 8000]]}, hull.waterplane_curve: {columns: ["draught [m]",
          "area [m2]"], rows: [[0, 1000], [10, 1000]]}}
        expect: {fresh_water_allowance: 120 mm}

  summer_freeboard:
    title: Least summer freeboard, before Regulation 39
    clause: 40(1)
    formula: round(F, 1 [mm])
    unit: mm
    examples:
      - title: Catalina, case 1, on the thesis's own L, D and Cb
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 157.757 m, depth: 13.7 m, block_coefficient: 0.70063,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
        expect: {F0: 2475.14 mm, f30: 1.01517, dF31: 795.717 mm, S1: 10 m, E_total: 10 m, p: 0, dF37: 0 mm,
          sheer_deficiency: 782.712 mm, dF38: 562.226 mm, summer_freeboard: 3871 mm, tropical_freeboard: 3666 mm,
          winter_freeboard: 4075 mm, winter_north_atlantic_freeboard: 4075 mm, fresh_water_freeboard: 3666 mm,
          Fb: 5956.66 mm, bow_height_at_minimum: 3871 mm, freeboard_for_bow_height: 5957 mm}
        tolerance: 0.002 %
        source: Martín Algorta, Buque granelero 25000 DWT (2015), worked again
      - title: Catalina, case 2, with an invented forecastle
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 157.757 m, depth: 13.7 m, block_coefficient: 0.70063,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 14 m, height: 2.3 m, enclosed: true}
        expect: {F0: 2475.14 mm, f30: 1.01517, dF31: 795.717 mm, S1: 24 m, E_total: 24 m, p: 8.24999,
          dF37: 88.2748 mm, sheer_deficiency: 782.712 mm, dF38: 527.496 mm, summer_freeboard: 3748 mm,
          tropical_freeboard: 3540 mm, winter_freeboard: 3955 mm, winter_north_atlantic_freeboard: 3955 mm,
          fresh_water_freeboard: 3540 mm, Fb: 5956.66 mm, bow_height_at_minimum: 6048 mm,
          freeboard_for_bow_height: 3748 mm}
        tolerance: 0.002 %
        source: Martín Algorta, Buque granelero 25000 DWT (2015), worked again
      - title: Catalina, case 3, with L, D and Cb mended
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 160.5 m, depth: 13.716 m, block_coefficient: 0.848,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 6 m, height: 2.2 m, enclosed: true}
        expect: {F0: 2530 mm, f30: 1.12353, dF31: 754 mm, S1: 16 m, E_total: 15.7391 m, p: 2.85443,
          dF37: 30.5424 mm, sheer_deficiency: 794.147 mm, dF38: 556.027 mm, summer_freeboard: 4122 mm,
          tropical_freeboard: 3922 mm, winter_freeboard: 4322 mm, winter_north_atlantic_freeboard: 4322 mm,
          fresh_water_freeboard: 3922 mm, Fb: 5431.86 mm, bow_height_at_minimum: 4122 mm,
          freeboard_for_bow_height: 5432 mm}
        tolerance: 0.002 %
        source: Martín Algorta, Buque granelero 25000 DWT (2015), worked again
      - title: A coaster with some sheer
        given:
          particulars: {breadth: 13 m}
          load_line: {type: B, length: 85 m, depth: 7.11 m, block_coefficient: 0.79,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [300 mm, 100 mm, 0 mm],
            sheer_fore: [900 mm, 400 mm, 100 mm]}
          superstructures:
            - {name: a, kind: forecastle, length: 8 m, height: 1.9 m, enclosed: true}
            - {name: b, kind: poop, length: 16 m, height: 1.9 m, enclosed: true}
        expect: {dF29: 7.61029 mm, dF31: 255.59 mm, p: 14.1176, dF38: 177.719 mm, winter_freeboard: 1497 mm,
          winter_north_atlantic_freeboard: 1547 mm, tropical_fresh_water_freeboard: 1138 mm,
          summer_freeboard: 1377 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: Type A, shallow, with a trunk from poop to forecastle
        given:
          particulars: {breadth: 14 m}
          load_line: {type: A, length: 90 m, depth: 5.5 m, block_coefficient: 0.75, hatch_covers: small-watertight,
            deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm], sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: poop, length: 20 m, height: 2.4 m, enclosed: true}
            - {name: b, kind: forecastle, length: 5 m, height: 2 m, enclosed: true}
            - {name: c, kind: trunk, length: 65 m, height: 1.6 m, enclosed: true, breadth: 9 m, efficient: true,
              coaming_shortfall: 0.2 m}
        expect: {F0: 984 mm, dF29: 0 mm, dF31: -67.3077 mm, E_total: 55 m, p: 53.2222, dF38: 284.772 mm,
          summer_freeboard: 779 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: B-60, with excess sheer aft only and a set-in, convex poop
        given:
          particulars: {breadth: 30 m}
          load_line: {type: B-60, length: 180 m, depth: 16 m, block_coefficient: 0.85,
            hatch_covers: weathertight-steel, deck_line_offset: -120 mm, sheer_aft: [2000 mm, 900 mm, 250 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: poop, length: 25 m, height: 2.3 m, enclosed: true, breadth: 24 m,
              ship_breadth: 26 m, convex_extent: 15 m}
            - {name: b, kind: bridge, length: 10 m, height: 2.5 m, enclosed: true, breadth: 27 m}
        expect: {F0: 2601.8 mm, S1: 33 m, E_total: 30.4615 m, sheer_deficiency: 583.625 mm,
          tropical_freeboard: 3910 mm, summer_freeboard: 4154 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: B-100, shallow with nothing over it, and excess sheer forward only
        given:
          particulars: {breadth: 40 m}
          load_line: {type: B-100, length: 240 m, depth: 15 m, block_coefficient: 1.04,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [1400 mm, 620 mm, 160 mm],
            sheer_fore: [6000 mm, 2700 mm, 700 mm]}
          superstructures: []
        expect: {F0: 2946 mm, f30: 1.26471, dF31: 0 mm, sheer_deficiency: 12.4491 mm, summer_freeboard: 3735 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: Portable covers, excess sheer, and a low bridge over part of midships
        given:
          particulars: {breadth: 19 m}
          load_line: {type: B, length: 130 m, depth: 10 m, block_coefficient: 0.72, hatch_covers: portable,
            deck_line_offset: 0 mm, sheer_aft: [2000 mm, 900 mm, 250 mm], sheer_fore: [4000 mm, 1800 mm, 450 mm]}
          superstructures:
            - {name: a, kind: forecastle, length: 12 m, height: 2.5 m, enclosed: true, end_height: 3.1 m}
            - {name: b, kind: bridge, length: 30 m, height: 2 m, enclosed: true, aft_end: 60 m}
            - {name: c, kind: poop, length: 10 m, height: 2.3 m, enclosed: false}
        expect: {F0: 2027 mm, E_total: 38.087 m, p: 18.5575, sheer_deficiency: -370.115 mm, dF38: -150.784 mm,
          summer_freeboard: 2071 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A raised quarterdeck beyond 0.6 L, with a poop
        given:
          particulars: {breadth: 10 m}
          load_line: {type: B, length: 60 m, depth: 4.4 m, block_coefficient: 0.65,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [300 mm, 130 mm, 30 mm],
            sheer_fore: [2000 mm, 900 mm, 220 mm]}
          superstructures:
            - {name: a, kind: poop, length: 10 m, height: 2.2 m, enclosed: true}
            - {name: b, kind: raised-quarterdeck, length: 30 m, height: 1 m, enclosed: true, intact_front: true}
            - {name: c, kind: forecastle, length: 5 m, height: 1.8 m, enclosed: true}
        expect: {f30: 1, E_total: 38.6364 m, sheer_deficiency: 31.1761 mm, summer_freeboard: 287 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A quarterdeck without an intact front, and too narrow a trunk
        given:
          particulars: {breadth: 8 m}
          load_line: {type: B, length: 40 m, depth: 3.4 m, block_coefficient: 0.6, hatch_covers: pontoon,
            deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm], sheer_fore: [0 mm, 0 mm, 0 mm]}
          superstructures:
            - {name: a, kind: raised-quarterdeck, length: 12 m, height: 1.2 m, enclosed: true,
              intact_front: false}
            - {name: b, kind: trunk, length: 20 m, height: 1.8 m, enclosed: true, breadth: 4.7 m,
              efficient: true, coaming_shortfall: 0 m}
        expect: {dF29: 67.5 mm, E_total: 8 m, p: 5, summer_freeboard: 614 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A high, complete superstructure; the floor of 150 mm governs
        given:
          particulars: {breadth: 10 m}
          load_line: {type: B, length: 60 m, depth: 3.6 m, block_coefficient: 0.6, hatch_covers: pontoon,
            deck_line_offset: 30 mm, sheer_aft: [2000 mm, 900 mm, 250 mm], sheer_fore: [4000 mm, 1800 mm, 450 mm]}
          superstructures:
            - {name: a, kind: bridge, length: 60 m, height: 2.4 m, enclosed: true}
        expect: {dF31: -50 mm, p: 100, sheer_deficiency: -837.188 mm, dF38: -75 mm, tropical_freeboard: 180 mm,
          winter_freeboard: 252 mm, summer_freeboard: 180 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A long, low forecastle on a shallow ship; the floor of 50 mm governs
        given:
          particulars: {breadth: 9 m}
          load_line: {type: B, length: 50 m, depth: 2.6 m, block_coefficient: 0.6, hatch_covers: weathertight-steel,
            deck_line_offset: 0 mm, sheer_aft: [2000 mm, 900 mm, 250 mm], sheer_fore: [4000 mm, 1800 mm, 450 mm]}
          superstructures:
            - {name: a, kind: forecastle, length: 42 m, height: 1.7 m, enclosed: true}
        expect: {dF31: -72.1451 mm, p: 74.48, dF38: -62.5 mm, tropical_freeboard: 50 mm,
          fresh_water_freeboard: -3 mm, summer_freeboard: 50 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: An unmanned barge with a recess
        given:
          type: barge
          particulars: {breadth: 20 m}
          load_line: {type: B, length: 70 m, depth: 5 m, block_coefficient: 0.9, hatch_covers: none,
            deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm], sheer_fore: [0 mm, 0 mm, 0 mm],
            recesses: [{volume: 60 m3}], unmanned: true}
          superstructures: []
        expect: {dF29: 78.75 mm, dF32_1: 0 mm, summer_freeboard: 968 mm}
        tolerance: 0.002 %
        source: worked out separately
      - {given: {F: 2100 mm, D: 2 m, dF32: 0 mm}, expect: {winter_freeboard: out-of-scope}}
  summer_draught:
    title: Draught at the least summer freeboard
    formula: D + dF32 - summer_freeboard
    unit: m
  tropical_freeboard:
    title: Least tropical freeboard
    clause: 40(3), (5)
    formula: round(F_tropical, 1 [mm])
    unit: mm
  winter_freeboard:
    title: Least winter freeboard
    clause: 40(3), (5)
    formula: round(F + d / 48, 1 [mm])
    unit: mm
  winter_north_atlantic_freeboard:
    title: Least winter North Atlantic freeboard
    clause: 40(6)
    formula: winter_freeboard + atlantic_addition
    unit: mm
  fresh_water_freeboard:
    title: Least fresh water freeboard
    clause: 40(7)-(8)
    formula: round(F - fresh_water_allowance, 1 [mm])
    unit: mm
  tropical_fresh_water_freeboard:
    title: Least tropical fresh water freeboard
    clause: 40(7)-(8)
    formula: round(F_tropical - fresh_water_allowance, 1 [mm])
    unit: mm

rules:
  - id: summer-freeboard
    clause: 40(1)
    title: Assigned summer freeboard
    topic: summer freeboard
    require: assigned_freeboard >= summer_freeboard
    note: Regulation 39 may ask for more, and is checked by itself.
    examples:
      - {given: {assigned_freeboard: 3871 mm, F: 3871.4 mm}, status: pass}
      - {given: {assigned_freeboard: 3870 mm, F: 3870.6 mm}, status: fail}
      - {given: {F: 3870.6 mm}, status: missing-data}
      - {given: {assigned_freeboard: 900 mm, F: 500 mm, type: fishing}, status: out-of-scope}
      - {given: {assigned_freeboard: 900 mm, F: 500 mm, L: 23.9 m}, status: out-of-scope}
      - given: {assigned_freeboard: 900 mm, F: 500 mm, L: 40 m, superstructures: [{name: a, kind: poop,
          length: 41 m}]}
        status: out-of-scope
      - given: {assigned_freeboard: 900 mm, F: 500 mm, superstructures: [{name: a, kind: poop}, {name: b,
          kind: poop}]}
        status: out-of-scope
      - title: The shortest ship in scope, with a poop, a bridge and no forecastle
        given:
          L: 24 m
          assigned_freeboard: 500 mm
          summer_freeboard: 500 mm
          superstructures: [{name: p, kind: poop, length: 5 m}, {name: b, kind: bridge, length: 5 m}]
        status: pass
      - title: Two forecastles
        given:
          L: 24 m
          assigned_freeboard: 500 mm
          summer_freeboard: 500 mm
          superstructures: [{name: a, kind: forecastle, length: 5 m}, {name: b, kind: forecastle, length: 5 m}]
        status: out-of-scope

report:
  - {symbol: summer_freeboard,
     draw: [{kind: mark}, {kind: mark, label: S, column: 2}]}
  - summer_draught
  - {symbol: tropical_freeboard,
     draw: {kind: mark, label: T, column: 2}}
  - {symbol: winter_freeboard,
     draw: {kind: mark, label: W, column: 2}}
  - {symbol: winter_north_atlantic_freeboard,
     draw: {kind: mark, label: WNA, column: 2}}
  - fresh_water_allowance
  - {symbol: fresh_water_freeboard,
     draw: {kind: mark, label: F, column: 1}}
  - {symbol: tropical_fresh_water_freeboard,
     draw: {kind: mark, label: TF, column: 1}}
