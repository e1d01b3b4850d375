# The formulas stand. What they rest on has changed, so the examples are worked again.
symbols:
  fresh_water_allowance:
    examples:
      - given: {load_line.summer_displacement: 40507.2 t, load_line.summer_immersion: 39.36 t/cm}
        expect: {fresh_water_allowance: 257.287 mm}
      - given: {d: 6 m, load_line.fresh_water_by_hull: true, hull.volume_curve: {columns: ["draught [m]",
          "volume [m3]"], rows: [[0, 0], [10, 8000]]}, hull.waterplane_curve: {columns: ["draught [m]",
          "area [m2]"], rows: [[0, 1000], [10, 1000]]}}
        expect: {fresh_water_allowance: 120 mm}
  summer_freeboard:
    examples:
      - title: Catalina, case 1, on the thesis's own L, D and Cb
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 157.757 m, depth: 13.7 m, block_coefficient: 0.70063,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm], recesses: [], forward_waterplane_area: 1930 m2}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
        expect: {F0: 2475.14 mm, f30: 1.01517, dF31: 795.717 mm, S1: 10 m, E_total: 10 m, p: 0, dF37: 0 mm,
          sheer_deficiency: 782.712 mm, dF38: 562.226 mm, summer_freeboard: 3871 mm, tropical_freeboard: 3666 mm,
          winter_freeboard: 4075 mm, winter_north_atlantic_freeboard: 4075 mm, fresh_water_freeboard: 3666 mm,
          Fb: 4594.98 mm, bow_height_at_minimum: 3871 mm, freeboard_for_bow_height: 4595 mm,
          reserve_required: 117.782 m2, reserve_area_at_minimum: 91.6016 m2,
          freeboard_for_reserve_buoyancy: 4978 mm}
        tolerance: 0.002 %
        source: Martín Algorta, Buque granelero 25000 DWT (2015), worked again
      - title: Catalina, case 2, with an invented forecastle
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 157.757 m, depth: 13.7 m, block_coefficient: 0.70063,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm], recesses: [], forward_waterplane_area: 1930 m2}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 14 m, height: 2.3 m, enclosed: true}
        expect: {F0: 2475.14 mm, f30: 1.01517, dF31: 795.717 mm, S1: 24 m, E_total: 24 m, p: 10.6493,
          dF37: 113.947 mm, sheer_deficiency: 782.712 mm, dF38: 527.496 mm, summer_freeboard: 3722 mm,
          tropical_freeboard: 3514 mm, winter_freeboard: 3930 mm, winter_north_atlantic_freeboard: 3930 mm,
          fresh_water_freeboard: 3514 mm, Fb: 4594.98 mm, bow_height_at_minimum: 6022 mm,
          freeboard_for_bow_height: 3722 mm, reserve_required: 117.782 m2, reserve_area_at_minimum: 120.276 m2,
          freeboard_for_reserve_buoyancy: 3722 mm}
        tolerance: 0.002 %
        source: Martín Algorta, Buque granelero 25000 DWT (2015), worked again
      - title: Catalina, case 3, with L, D and Cb mended
        given:
          particulars: {breadth: 25.7 m, depth: 13.7 m}
          load_line: {type: B, length: 160.5 m, depth: 13.716 m, block_coefficient: 0.848,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm],
            sheer_fore: [0 mm, 0 mm, 0 mm], recesses: [], forward_waterplane_area: 1930 m2}
          superstructures:
            - {name: a, kind: bridge, length: 10 m, height: 3 m, enclosed: true}
            - {name: b, kind: forecastle, length: 6 m, height: 2.2 m, enclosed: true}
        expect: {F0: 2530 mm, f30: 1.12353, dF31: 754 mm, S1: 16 m, E_total: 15.7391 m, p: 0, dF37: 0 mm,
          sheer_deficiency: 794.147 mm, dF38: 556.027 mm, summer_freeboard: 4153 mm, tropical_freeboard: 3953 mm,
          winter_freeboard: 4352 mm, winter_north_atlantic_freeboard: 4352 mm, fresh_water_freeboard: 3953 mm,
          Fb: 5279.18 mm, bow_height_at_minimum: 4153 mm, freeboard_for_bow_height: 5280 mm,
          reserve_required: 127.353 m2, reserve_area_at_minimum: 113.183 m2,
          freeboard_for_reserve_buoyancy: 4742 mm}
        tolerance: 0.002 %
        source: Martín Algorta, Buque granelero 25000 DWT (2015), worked again
      - title: A coaster with some sheer
        given:
          particulars: {breadth: 13 m}
          load_line: {type: B, length: 85 m, depth: 7.11 m, block_coefficient: 0.79,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [300 mm, 100 mm, 0 mm],
            sheer_fore: [900 mm, 400 mm, 100 mm], recesses: []}
          superstructures:
            - {name: a, kind: forecastle, length: 8 m, height: 1.9 m, enclosed: true}
            - {name: b, kind: poop, length: 16 m, height: 1.9 m, enclosed: true}
        expect: {dF29: 7.61029 mm, dF31: 255.59 mm, p: 19.7647, dF38: 177.719 mm, winter_freeboard: 1449 mm,
          winter_north_atlantic_freeboard: 1499 mm, tropical_fresh_water_freeboard: 1088 mm,
          summer_freeboard: 1329 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: Type A, shallow, with a trunk from poop to forecastle
        given:
          particulars: {breadth: 14 m}
          load_line: {type: A, length: 90 m, depth: 5.5 m, block_coefficient: 0.75, hatch_covers: small-watertight,
            deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm], sheer_fore: [0 mm, 0 mm, 0 mm], recesses: []}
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
            sheer_fore: [0 mm, 0 mm, 0 mm], recesses: []}
          superstructures:
            - {name: a, kind: poop, length: 25 m, height: 2.3 m, enclosed: true, breadth: 24 m,
              ship_breadth: 26 m, convex_extent: 15 m}
            - {name: b, kind: bridge, length: 10 m, height: 2.5 m, enclosed: true, breadth: 27 m}
        expect: {F0: 2601.8 mm, S1: 33 m, E_total: 30.4615 m, sheer_deficiency: 583.625 mm,
          tropical_freeboard: 3948 mm, summer_freeboard: 4191 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: B-100, shallow with nothing over it, and excess sheer forward only
        given:
          particulars: {breadth: 40 m}
          load_line: {type: B-100, length: 240 m, depth: 15 m, block_coefficient: 1.04,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [1400 mm, 620 mm, 160 mm],
            sheer_fore: [6000 mm, 2700 mm, 700 mm], recesses: []}
          superstructures: []
        expect: {F0: 2946 mm, f30: 1.23529, dF31: 0 mm, sheer_deficiency: 12.4491 mm, summer_freeboard: 3649 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: Portable covers, excess sheer, and a low bridge over part of midships
        given:
          particulars: {breadth: 19 m}
          load_line: {type: B, length: 130 m, depth: 10 m, block_coefficient: 0.72, hatch_covers: portable,
            deck_line_offset: 0 mm, sheer_aft: [2000 mm, 900 mm, 250 mm], sheer_fore: [4000 mm, 1800 mm, 450 mm],
            recesses: []}
          superstructures:
            - {name: a, kind: forecastle, length: 12 m, height: 2.5 m, enclosed: true, end_height: 3.1 m}
            - {name: b, kind: bridge, length: 30 m, height: 2 m, enclosed: true, aft_end: 60 m}
            - {name: c, kind: poop, length: 10 m, height: 2.3 m, enclosed: false}
        expect: {F0: 2027 mm, E_total: 38.087 m, p: 20.5084, sheer_deficiency: -370.115 mm, dF38: -131.116 mm,
          summer_freeboard: 2069 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A raised quarterdeck beyond 0.6 L, with a poop
        given:
          particulars: {breadth: 10 m}
          load_line: {type: B, length: 60 m, depth: 4.4 m, block_coefficient: 0.65,
            hatch_covers: weathertight-steel, deck_line_offset: 0 mm, sheer_aft: [300 mm, 130 mm, 30 mm],
            sheer_fore: [2000 mm, 900 mm, 220 mm], recesses: []}
          superstructures:
            - {name: a, kind: poop, length: 10 m, height: 2.2 m, enclosed: true}
            - {name: b, kind: raised-quarterdeck, length: 30 m, height: 1 m, enclosed: true, intact_front: true}
            - {name: c, kind: forecastle, length: 5 m, height: 1.8 m, enclosed: true}
        expect: {f30: 1, E_total: 38.6364 m, sheer_deficiency: 31.1761 mm, summer_freeboard: 265 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A quarterdeck without an intact front, and too narrow a trunk
        given:
          particulars: {breadth: 8 m}
          load_line: {type: B, length: 40 m, depth: 3.4 m, block_coefficient: 0.6, hatch_covers: pontoon,
            deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm], sheer_fore: [0 mm, 0 mm, 0 mm], recesses: []}
          superstructures:
            - {name: a, kind: raised-quarterdeck, length: 12 m, height: 1.2 m, enclosed: true,
              intact_front: false}
            - {name: b, kind: trunk, length: 20 m, height: 1.8 m, enclosed: true, breadth: 4.7 m,
              efficient: true, coaming_shortfall: 0 m}
        expect: {dF29: 67.5 mm, E_total: 8 m, p: 0, summer_freeboard: 638 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A high, complete superstructure; the floor of 150 mm governs
        given:
          particulars: {breadth: 10 m}
          load_line: {type: B, length: 60 m, depth: 3.6 m, block_coefficient: 0.6, hatch_covers: pontoon,
            deck_line_offset: 30 mm, sheer_aft: [2000 mm, 900 mm, 250 mm], sheer_fore: [4000 mm, 1800 mm, 450 mm],
            recesses: []}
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
            deck_line_offset: 0 mm, sheer_aft: [2000 mm, 900 mm, 250 mm], sheer_fore: [4000 mm, 1800 mm, 450 mm],
            recesses: []}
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
            recesses: [{volume: 60 m3}], waterplane_area: 1350 m2, unmanned: true}
          superstructures: []
        expect: {dF29: 78.75 mm, dF32_1: 44.4444 mm, summer_freeboard: 1012 mm}
        tolerance: 0.002 %
        source: worked out separately
      - title: A shallow recess, measured to its bottom
        given:
          particulars: {breadth: 18 m}
          load_line: {type: B, length: 110 m, depth: 9 m, block_coefficient: 0.7, hatch_covers: weathertight-steel,
            deck_line_offset: 0 mm, sheer_aft: [0 mm, 0 mm, 0 mm], sheer_fore: [0 mm, 0 mm, 0 mm],
            recesses: [{volume: 450 m3, depth: 0.3 m}], waterplane_area: 1700 m2}
          superstructures: []
        expect: {dF32_1: 231.25 mm, summer_freeboard: 2552 mm}
        tolerance: 0.002 %
        source: worked out separately
      - {given: {F: 2100 mm, D: 2 m, dF32: 0 mm}, expect: {winter_freeboard: out-of-scope}}

rules:
  - id: summer-freeboard
    examples:
      - {given: {assigned_freeboard: 3871 mm, F: 3871.4 mm}, status: pass}
      - {given: {assigned_freeboard: 3870 mm, F: 3870.6 mm}, status: fail}
      - {given: {F: 3870.6 mm}, status: missing-data}
