format: 1
chapter: Machinery and outfit of a bulk carrier

inputs:
  weight_estimate.engine_mass: {unit: t, positive: true, title: Mass of the main engines}
  weight_estimate.engine_room_volume: {unit: m3, positive: true, title: "Volume of the engine room, if not co2.space_volume"}
  co2.space_volume: {unit: m3, positive: true, title: "The largest protected machinery space, without its upper casing"}
  weight_estimate.engine_room_top: {unit: m, positive: true, title: Top of the engine room above the baseline}
  structure.double_bottom_height: {unit: m, positive: true, title: Height of the double bottom}
  propeller.count: {type: integer, min: 1, title: Number of propellers}
  weight_estimate.shaft_length: {unit: m, min: 0, title: Length of a shaft outside the engine room}
  weight_estimate.folding_hatches[]: {title: Hatches with folding covers}
  weight_estimate.folding_hatches[].length: {unit: m, positive: true, title: Its length}
  weight_estimate.folding_hatches[].breadth: {unit: m, positive: true, title: Its breadth}

symbols:
  installed_hp: {read: machinery.power, unit: hp}
  machinery_remainder:
    title: Propulsion plant besides the engine
    clause: Meizoso
    formula: 0.56 * installed_hp^0.7
    unit: t
    empirical: true
    note: For bulk carriers and cargo ships. The source states no range of power.
  engine_room_volume:
    title: Volume of the engine room
    formula: co2.space_volume
    stated: weight_estimate.engine_room_volume
    fallback: true
    unit: m^3
    examples:
      - {given: {co2.space_volume: 2000 m3}, expect: {engine_room_other: 60 t}}
      - given: {co2.space_volume: 2000 m3, weight_estimate.engine_room_volume: 2500 m3}
        expect: {engine_room_other: 75 t}
  engine_room_other:
    title: Other items in the engine room
    clause: Meizoso
    formula: 0.03 [t/m^3] * engine_room_volume
    unit: t
    note: The source states no range.
  suits_shafting:
    formula: propeller.count <= 2
  shafting:
    title: Shafting; as printed, doubted
    clause: Meizoso
    formula: propeller.count * weight_estimate.shaft_length * (5 + 0.0164 * L)
    unit: t
    empirical: true
    note: It gives 7.6 t/m at a length of 160 m, about six times a bare shaft. No other reading is known.
    scope:
      - require: suits_shafting
        says: The shafting formula is for one or two shafts
  machinery_vcg_kupras:
    title: VCG of the machinery, without the engine
    clause: Kupras
    formula: >-
      structure.double_bottom_height + 0.35 * (weight_estimate.engine_room_top -
      structure.double_bottom_height)
    unit: m
    note: The source states no range.
  suits_outfit:
    title: The formula gives a positive mass
    formula: L < 390 [m]
  outfit_meizoso:
    title: Outfit
    clause: Meizoso
    formula: (0.39 - 0.001 * L) * L * B
    unit: t
    empirical: true
    note: For bulk carriers. The source states no range of sizes.
    scope:
      - require: suits_outfit
        says: From 390 m the outfit formula gives no positive mass
  outfit_vcg_meizoso:
    title: VCG of the outfit
    clause: Meizoso
    formula: D + 1.25 [m] + 0.01 * (clamp(L, 125 [m], 250 [m]) - 125 [m])
    unit: m
  hatch_covers:
    title: Folding hatch covers
    formula: 0.25 [t/m^2] * sum(h.length * h.breadth for h in weight_estimate.folding_hatches)
    unit: t
    note: A figure from two makers. The source states no range.
  item_mass: {title: Each item of known mass, read: item.mass, unit: t}
  known_items:
    title: Items of known mass, in all
    formula: sum(i.mass for i in weight_estimate.items)
    unit: t
  bulk_estimated:
    title: Estimated items, which take the margin
    formula: steel + outfit_meizoso + machinery_remainder + engine_room_other + shafting
    unit: t
  bulk_makers:
    title: Makers' weights, which take none
    formula: weight_estimate.engine_mass + hatch_covers + known_items
    unit: t
    examples:
      - title: A 180 m ship with two shafts
        given:
          type: bulk-carrier
          L: 180 m
          B: 17 m
          D: 9 m
          T: 6.5 m
          Cb: 0.66
          steel: 5000 t
          machinery.power: 4000 kW
          weight_estimate.engine_room_volume: 3000 m3
          propeller.count: 2
          weight_estimate.shaft_length: 6 m
          structure.double_bottom_height: 1 m
          weight_estimate.engine_room_top: 9 m
          weight_estimate.engine_mass: 100 t
          weight_estimate.folding_hatches: [{name: 1, length: 20 m, breadth: 10 m}]
          weight_estimate.items: [{name: crane, mass: 60 t}]
        expect:
          suits_shafting: true
          suits_outfit: true
          machinery_remainder: 228.4731 t
          shafting: 95.424 t
          machinery_vcg_kupras: 3.8 m
          outfit_vcg_meizoso: 10.8 m
          bulk_estimated: 6056.497 t
          bulk_makers: 210 t
        tolerance: 0.001 %
      - title: Short, with three shafts
        given: {L: 100 m, B: 17 m, D: 9 m, T: 6.5 m, Cb: 0.66, propeller.count: 3, weight_estimate.shaft_length: 6 m}
        expect: {outfit_vcg_meizoso: 10.25 m, shafting: out-of-scope}
      - title: Very long
        given: {L: 400 m, B: 17 m, D: 9 m, T: 6.5 m, Cb: 0.66}
        expect: {outfit_vcg_meizoso: 11.5 m, outfit_meizoso: out-of-scope}

report:
  - {symbol: machinery_remainder, when: is_bulk_carrier}
  - {symbol: engine_room_other, when: is_bulk_carrier}
  - {symbol: shafting, when: is_bulk_carrier}
  - {symbol: machinery_vcg_kupras, when: is_bulk_carrier}
  - {symbol: outfit_meizoso, when: is_bulk_carrier}
  - {symbol: outfit_vcg_meizoso, when: is_bulk_carrier}
  - {symbol: hatch_covers, when: is_bulk_carrier}
  - {symbol: item_mass, for_each: weight_estimate.items, when: is_itemised}
  - {symbol: known_items, when: is_itemised}
  - {symbol: bulk_estimated, when: is_bulk_carrier}
  - {symbol: bulk_makers, when: is_bulk_carrier}
