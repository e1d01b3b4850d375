chapter: Clause 8, design pressures

inputs:
  plates[].bottom_share: &bottom_share {min: 0, max: 1, clause: 6.2.5, title: Share of a side member that lies below the loaded waterline}
  stiffeners[].bottom_share: *bottom_share
  girders[].bottom_share: *bottom_share
  plates[].bulkhead: &bulkhead
    choices: [collision, watertight, structural]
    default: collision
    clause: "8.3"
    title: Kind of bulkhead. A structural one holds back no water
  stiffeners[].bulkhead: *bulkhead
  girders[].bulkhead: *bulkhead
  plates[].top: &top {unit: m, clause: "8.3", title: Top of its bulkhead or tank above the baseline}
  stiffeners[].top: *top
  girders[].top: *top
  plates[].overflow: &overflow {unit: m, clause: 8.3.2, title: Top of its tank's overflow above the baseline}
  stiffeners[].overflow: *overflow
  girders[].overflow: *overflow
  plates[].vertical_extent: &vertical_extent {unit: m, min: 0, clause: "8.3", title: Height that it spans on a bulkhead or tank}
  stiffeners[].vertical_extent: *vertical_extent
  girders[].vertical_extent: *vertical_extent
  plates[].wash_plate: &wash_plate {type: boolean, default: false, clause: 8.3.3, title: It is a wash plate in a tank or stiffens one}
  stiffeners[].wash_plate: *wash_plate
  girders[].wash_plate: *wash_plate
  plates[].open_share: {min: 0, max: 1, clause: 8.3.3, title: Share of a wash plate that is cut out}

symbols:
  P_BMD_base:
    title: Base bottom pressure in displacement mode
    clause: 8.1.2
    formula: 2.4 * m^0.33 + 20
    unit: kN/m^2
    empirical: true
  P_BMP_base:
    title: Base bottom pressure in planing mode
    clause: 8.1.3
    formula: 0.1 * m / (LWL * BC) * (1 + sqrt(kDC) * nCG)
    unit: kN/m^2
    empirical: true
  P_BS_base:
    title: Base bottom pressure under sail
    clause: 8.2.1
    formula: (2 * m^0.33 + 18) * kSLS
    unit: kN/m^2
    empirical: true
  P_deck_base:
    title: Base deck pressure
    clause: 8.1.6, 8.2.3
    unit: kN/m^2
    empirical: true
    cases:
      - title: Sailing craft
        when: is_sail
        formula: 0.5 * m^0.33 + 12
      - title: Motor craft
        formula: 0.35 * LWL + 14.6
  P_bottom_min:
    title: Least bottom pressure
    clause: 8.1.2, 8.2.1
    unit: kN/m^2
    empirical: true
    cases:
      - title: Sailing craft
        when: is_sail
        formula: 0.35 * m^0.33 + 1.4 * LWL * kDC
      - title: Motor craft
        formula: 0.45 * m^0.33 + 0.9 * LWL * kDC
  P_side_min:
    title: Least side pressure
    clause: 8.1.4, 8.2.2
    unit: kN/m^2
    empirical: true
    cases:
      - title: Sailing craft
        when: is_sail
        formula: max(1.4 * LWL * kDC, 5)
      - title: Motor craft
        formula: 0.9 * LWL * kDC
    examples:
      - {given: {is_sail: true, LWL: 5 m, kDC: 0.4}, expect: {P_side_min: 5 kN/m2}, tolerance: 0.001 %}
  P_deck_min:
    title: Least pressure where people walk
    clause: 8.1.6, 8.2.3
    formula: "5"
    unit: kN/m^2
    empirical: true

  P_BMD:
    title: Bottom pressure in displacement mode
    clause: 8.1.2
    formula: P_BMD_base * kAR_displacement * kDC * kL
    unit: kN/m^2
    empirical: true
    examples:
      - given: {m: 9000 kg, LWL: 11 m, kDC: 0.8, kL: 0.9, kZ: 0.7, kAR_displacement: 0.55, kAR_deck: 0.55,
          kSUP: 0.67, is_sail: false, BC: 3.1 m, nCG: 3.7, kAR_planing: 0.45}
        expect: {P_BMD: 27.09814 kN/m2, P_BMP: 46.06361 kN/m2, P_bottom_min: 17.00056 kN/m2,
          P_side_min: 7.92 kN/m2, P_SMD: 21.16056 kN/m2, P_SMP: 8.242246 kN/m2, P_D: 7.3062 kN/m2,
          P_SUP: 5.43906 kN/m2}
        tolerance: 0.001 %
  P_BMP:
    title: Bottom pressure in planing mode
    clause: 8.1.3
    formula: P_BMP_base * kAR_planing * kL
    unit: kN/m^2
    empirical: true
  P_BS:
    title: Bottom pressure under sail
    clause: 8.2.1
    formula: P_BS_base * kAR_displacement * kDC * kL
    unit: kN/m^2
    empirical: true
    examples:
      - given: {m: 9000 kg, LWL: 11 m, kDC: 0.8, kL: 0.9, kZ: 0.7, kAR_displacement: 0.55, kAR_deck: 0.55,
          kSUP: 0.67, is_sail: true, kSLS: 1.2}
        expect: {P_BS: 27.73174 kN/m2, P_bottom_min: 19.38266 kN/m2, P_side_min: 12.32 kN/m2, P_SS: 22.03645 kN/m2,
          P_D: 8.747446 kN/m2, P_SUP: 6.511987 kN/m2}
        tolerance: 0.001 %
  P_bottom:
    title: Bottom pressure
    clause: 8.1.1, 8.2.1
    unit: kN/m^2
    empirical: true
    note: Both modes are taken for every motor craft, however slow.
    cases:
      - title: The minimum governs
        when: P_bottom_min > if(is_sail, P_BS, max(P_BMD, P_BMP))
        formula: P_bottom_min
      - title: The sailing pressure governs
        when: is_sail
        formula: P_BS
      - title: Planing mode governs
        when: P_BMP > P_BMD
        formula: P_BMP
      - title: Displacement mode governs
        formula: P_BMD
    examples:
      - given: {is_sail: false, P_bottom_min: 15 kN/m2, P_BMD: 10 kN/m2, P_BMP: 12 kN/m2}
        expect: {P_bottom: 15 kN/m2}
        tolerance: 0.001 %
      - given: {is_sail: false, P_bottom_min: 15 kN/m2, P_BMD: 10 kN/m2, P_BMP: 30 kN/m2}
        expect: {P_bottom: 30 kN/m2}
        tolerance: 0.001 %
      - given: {is_sail: false, P_bottom_min: 15 kN/m2, P_BMD: 30 kN/m2, P_BMP: 20 kN/m2}
        expect: {P_bottom: 30 kN/m2}
        tolerance: 0.001 %
      - given: {is_sail: true, P_bottom_min: 15 kN/m2, P_BS: 10 kN/m2}
        expect: {P_bottom: 15 kN/m2}
        tolerance: 0.001 %
      - given: {is_sail: true, P_bottom_min: 15 kN/m2, P_BS: 20 kN/m2}
        expect: {P_bottom: 20 kN/m2}
        tolerance: 0.001 %

  P_SMD:
    title: Side pressure in displacement mode
    clause: 8.1.4
    formula: (P_deck_base + kZ * (P_BMD_base - P_deck_base)) * kAR_displacement * kDC * kL
    unit: kN/m^2
    empirical: true
  P_SMP:
    title: Side pressure in planing mode
    clause: 8.1.5
    formula: (P_deck_base + kZ * (0.25 * P_BMP_base - P_deck_base)) * kAR_planing * kDC * kL
    unit: kN/m^2
    empirical: true
  P_SS:
    title: Side pressure under sail
    clause: 8.2.2
    formula: (P_deck_base + kZ * (P_BS_base - P_deck_base)) * kAR_displacement * kDC * kL
    unit: kN/m^2
    empirical: true
  side_planes:
    title: The side takes the planing mode
    clause: 8.1.1
    cases:
      - title: The mode with the greater side pressure
        when: category in ["A", "B"]
        formula: P_SMP > P_SMD
      - title: The mode with the greater bottom pressure
        formula: P_BMP > P_BMD
  P_side:
    title: Side pressure
    clause: 8.1.1, 8.2.2
    unit: kN/m^2
    empirical: true
    cases:
      - title: The minimum governs
        when: P_side_min > if(is_sail, P_SS, if(side_planes, P_SMP, P_SMD))
        formula: P_side_min
      - title: The sailing pressure governs
        when: is_sail
        formula: P_SS
      - title: Planing mode governs
        when: side_planes
        formula: P_SMP
      - title: Displacement mode governs
        formula: P_SMD
    examples:
      - {given: {is_sail: true, P_side_min: 15 kN/m2, P_SS: 10 kN/m2}, expect: {P_side: 15 kN/m2}, tolerance: 0.001 %}
      - {given: {is_sail: true, P_side_min: 15 kN/m2, P_SS: 20 kN/m2}, expect: {P_side: 20 kN/m2}, tolerance: 0.001 %}
      - given: {is_sail: false, category: A, P_side_min: 8 kN/m2, P_SMD: 12 kN/m2, P_SMP: 14 kN/m2,
          P_BMD: 30 kN/m2, P_BMP: 20 kN/m2}
        expect: {P_side: 14 kN/m2}
        tolerance: 0.001 %
      - given: {is_sail: false, category: B, P_side_min: 8 kN/m2, P_SMD: 14 kN/m2, P_SMP: 12 kN/m2,
          P_BMD: 20 kN/m2, P_BMP: 30 kN/m2}
        expect: {P_side: 14 kN/m2}
        tolerance: 0.001 %
      - given: {is_sail: false, category: C, P_side_min: 8 kN/m2, P_SMD: 14 kN/m2, P_SMP: 12 kN/m2,
          P_BMD: 20 kN/m2, P_BMP: 30 kN/m2}
        expect: {P_side: 12 kN/m2}
        tolerance: 0.001 %
      - given: {is_sail: false, category: D, P_side_min: 8 kN/m2, P_SMD: 12 kN/m2, P_SMP: 14 kN/m2,
          P_BMD: 30 kN/m2, P_BMP: 20 kN/m2}
        expect: {P_side: 12 kN/m2}
        tolerance: 0.001 %
      - given: {is_sail: false, category: C, P_side_min: 8 kN/m2, P_SMD: 14 kN/m2, P_SMP: 6 kN/m2, P_BMD: 20 kN/m2,
          P_BMP: 30 kN/m2}
        expect: {P_side: 8 kN/m2}
        tolerance: 0.001 %
  is_wetted:
    title: Some of it is bottom
    clause: 6.2.5
    formula: >-
      item.zone == "bottom"
      or (item.zone == "side" and (known(item.bottom_share) or nears_waterline) and item.bottom_share > 0)
    examples:
      - given: {item.zone: side, h: 0.249 m, item.spacing: 500 mm, item.span: 900 mm}
        expect: {is_wetted: missing-data}
      - given: {item.zone: side, h: 0.249 m, item.spacing: 500 mm, item.span: 900 mm, item.bottom_share: 0}
        expect: {is_wetted: false}
      - {given: {item.zone: side, h: 0.25 m, item.spacing: 500 mm, item.span: 900 mm}, expect: {is_wetted: false}}
  nears_waterline:
    title: It may reach below the waterline, so its bottom share must be stated
    formula: known(h) and known(short_side) and 0 <= h < short_side / 2

  P_D:
    title: Deck pressure before its minimum
    clause: 8.1.6, 8.2.3
    formula: P_deck_base * kAR_deck * kDC * kL
    unit: kN/m^2
    empirical: true
  P_deck:
    title: Deck pressure
    clause: 8.1.6, 8.2.3
    unit: kN/m^2
    empirical: true
    cases:
      - title: The minimum governs
        when: P_deck_min > P_D
        formula: P_deck_min
      - title: The formula governs
        formula: P_D
    examples:
      - {given: {P_D: 4 kN/m2}, expect: {P_deck: 5 kN/m2}, tolerance: 0.001 %}
      - {given: {P_D: 6 kN/m2}, expect: {P_deck: 6 kN/m2}, tolerance: 0.001 %}
  P_SUP:
    title: Superstructure pressure before its minimum
    clause: 8.1.7, 8.2.4
    formula: P_deck_base * kAR_deck * kDC * kSUP
    unit: kN/m^2
    empirical: true
  P_superstructure:
    title: Superstructure pressure
    clause: 8.1.7, 8.2.4
    unit: kN/m^2
    empirical: true
    note: Table 4 has no factor for a top that nobody walks on, so it counts as walked on.
    cases:
      - title: Sheltered, or an upper tier that nobody walks on
        when: item.face == "sheltered" or (item.face == "upper-tier" and not item.walked_on)
        formula: P_deck_min
      - title: The minimum governs
        when: P_deck_min > P_SUP and (item.walked_on or item.face in ["low-top", "high-top"])
        formula: P_deck_min
      - title: The formula governs
        formula: P_SUP
    examples:
      - given: {item.face: sheltered, item.walked_on: true, P_SUP: 9 kN/m2}
        expect: {P_superstructure: 5 kN/m2}
        tolerance: 0.001 %
      - given: {item.face: upper-tier, item.walked_on: false, P_SUP: 9 kN/m2}
        expect: {P_superstructure: 5 kN/m2}
        tolerance: 0.001 %
      - given: {item.face: upper-tier, item.walked_on: true, P_SUP: 9 kN/m2}
        expect: {P_superstructure: 9 kN/m2}
        tolerance: 0.001 %
      - given: {item.face: side, item.walked_on: true, P_SUP: 4 kN/m2}
        expect: {P_superstructure: 5 kN/m2}
        tolerance: 0.001 %
      - given: {item.face: side, item.walked_on: false, P_SUP: 4 kN/m2}
        expect: {P_superstructure: 4 kN/m2}
        tolerance: 0.001 %
      - given: {item.face: high-top, item.walked_on: false, P_SUP: 4 kN/m2}
        expect: {P_superstructure: 5 kN/m2}
        tolerance: 0.001 %

  vertical_extent:
    title: Height that it spans; the most that it can unless stated
    stated: item.vertical_extent
    fallback: true
    formula: if(is_panel, max(item.spacing, item.span), item.span)
    unit: m
  z_load:
    title: Height of the point two thirds of the way down it
    clause: 8.3.1
    unit: m
    cases:
      - when: item.z <= item.top
        formula: item.z - vertical_extent / 6
      - out_of_scope: Its centre `z` is above the `top` of its bulkhead or tank
  hB:
    title: Head on a bulkhead
    clause: 8.3.1
    formula: item.top - z_load
    unit: m
    examples:
      - {given: {item.top: 2.4 m, item.z: 1.2 m, item.vertical_extent: 1.8 m}, expect: {hB: 1.5 m}, tolerance: 0.001 %}
      - given: {item.top: 2.4 m, item.z: 1.2 m, item.spacing: 2400 mm, item.span: 600 mm}
        expect: {hB: 1.6 m}
        tolerance: 0.001 %
      - given: {item.top: 2.4 m, item.z: 1.2 m, item.spacing: 2400 mm, item.span: 600 mm}
        expect: {hB: 1.3 m}
        for_each: stiffeners
        tolerance: 0.001 %
      - {given: {item.top: 1 m, item.z: 1.2 m}, expect: {hB: out-of-scope}}
  hT:
    title: Head in a tank
    clause: 8.3.2
    formula: max(item.overflow, item.top + 2 [m]) - z_load
    unit: m
  P_tank:
    title: Tank pressure
    clause: 8.3.2
    formula: 10 * hT
    unit: kN/m^2
    empirical: true
    examples:
      - {given: {item.top: 0.9 m, item.overflow: 2 m, z_load: 0.3 m}, expect: {P_tank: 26 kN/m2}, tolerance: 0.001 %}
      - {given: {item.top: 0.9 m, item.overflow: 3.4 m, z_load: 0.3 m}, expect: {P_tank: 31 kN/m2}, tolerance: 0.001 %}

  P_area:
    title: Pressure on its area of the craft
    clause: "8"
    unit: kN/m^2
    empirical: true
    cases:
      - title: Bottom
        when: area == "bottom"
        formula: P_bottom
      - title: Across bottom and side
        when: is_wetted
        formula: item.bottom_share * P_bottom + (1 - item.bottom_share) * P_side
      - title: Side
        when: area == "side"
        formula: P_side
      - title: Bulwark
        when: area == "bulwark"
        formula: P_side_min
      - title: Deck
        when: area == "deck"
        formula: P_deck
      - title: Superstructure
        when: area == "superstructure"
        formula: P_superstructure
      - title: Collision bulkhead
        when: area == "bulkhead" and item.bulkhead == "collision"
        formula: 10 * hB
      - title: Watertight bulkhead
        when: area == "bulkhead"
        formula: 7 * hB
      - title: Tank
        when: area == "tank"
        formula: P_tank
      - out_of_scope: The standard gives no pressure for this zone
    examples:
      - {given: {P_bottom: 40 kN/m2, item.zone: bottom}, expect: {P_area: 40 kN/m2}, tolerance: 0.001 %}
      - given: {item.bottom_share: 0.3, P_bottom: 40 kN/m2, P_side: 10 kN/m2, item.zone: side}
        expect: {P_area: 19 kN/m2}
        tolerance: 0.001 %
      - given: {item.bottom_share: 0, P_side: 10 kN/m2, item.zone: side}
        expect: {P_area: 10 kN/m2}
        tolerance: 0.001 %
      - {given: {P_side_min: 8 kN/m2, item.zone: bulwark}, expect: {P_area: 8 kN/m2}, tolerance: 0.001 %}
      - {given: {P_deck: 6 kN/m2, item.zone: deck}, expect: {P_area: 6 kN/m2}, tolerance: 0.001 %}
      - {given: {P_superstructure: 7 kN/m2, item.zone: superstructure}, expect: {P_area: 7 kN/m2}, tolerance: 0.001 %}
      - {given: {hB: 1.5 m, item.zone: bulkhead}, expect: {P_area: 15 kN/m2}, tolerance: 0.001 %}
      - given: {hB: 1.5 m, item.bulkhead: watertight, item.zone: bulkhead}
        expect: {P_area: 10.5 kN/m2}
        tolerance: 0.001 %
      - {given: {P_tank: 26 kN/m2, item.zone: tank}, expect: {P_area: 26 kN/m2}, tolerance: 0.001 %}
      - {given: {item.zone: ramp}, expect: {P_area: out-of-scope}}
  is_very_large:
    title: It carries much of the hull
    clause: "8.4"
    formula: >-
      if(is_panel, l * b, lu * s)
      > 0.3 * LWL * if(area != "side", particulars.waterline_breadth,
      if(is_wetted, max(particulars.depth, particulars.waterline_breadth), particulars.depth))
    note: A member that is both side and bottom must exceed the limits of both.
    examples:
      - given: {LWL: 10 m, particulars.waterline_breadth: 3 m, particulars.depth: 2 m, item.zone: bottom,
          l: 4505 mm, b: 2000 mm}
        expect: {is_very_large: true}
      - given: {LWL: 10 m, particulars.waterline_breadth: 3 m, particulars.depth: 2 m, item.zone: bottom,
          l: 4495 mm, b: 2000 mm}
        expect: {is_very_large: false}
      - given: {LWL: 10 m, particulars.waterline_breadth: 3 m, particulars.depth: 2 m, item.zone: side, l: 3005 mm,
          b: 2000 mm}
        expect: {is_very_large: true}
      - given: {LWL: 10 m, particulars.waterline_breadth: 3 m, particulars.depth: 2 m, item.zone: side, l: 2995 mm,
          b: 2000 mm}
        expect: {is_very_large: false}
      - given: {LWL: 10 m, particulars.waterline_breadth: 3 m, particulars.depth: 2 m, item.zone: deck,
          lu: 4505 mm, s: 2000 mm}
        expect: {is_very_large: true}
        for_each: stiffeners
      - given: {LWL: 10 m, particulars.waterline_breadth: 3 m, particulars.depth: 2 m, item.zone: deck,
          lu: 4495 mm, s: 2000 mm}
        expect: {is_very_large: false}
        for_each: stiffeners
      - given: {LWL: 10 m, particulars.waterline_breadth: 3 m, particulars.depth: 2 m, item.zone: side,
          item.bottom_share: 0.5, l: 4495 mm, b: 2000 mm}
        expect: {is_very_large: false}
  P_cap:
    title: Greatest pressure on a very large member
    clause: "8.4"
    unit: kN/m^2
    empirical: true
    cases:
      - when: is_wetted
        formula: max(0.45 * m^0.33, 5)
      - when: area == "side"
        formula: max(0.3 * m^0.33, 5)
      - formula: "5"
    examples:
      - {given: {item.zone: bottom, m: 9000 kg}, expect: {P_cap: 9.080558 kN/m2}, tolerance: 0.001 %}
      - {given: {item.zone: bottom, m: 900 kg}, expect: {P_cap: 5 kN/m2}, tolerance: 0.001 %}
      - {given: {item.zone: side, m: 9000 kg}, expect: {P_cap: 6.053705 kN/m2}, tolerance: 0.001 %}
      - {given: {item.zone: side, m: 900 kg}, expect: {P_cap: 5 kN/m2}, tolerance: 0.001 %}
      - {given: {item.zone: deck, m: 9000 kg}, expect: {P_cap: 5 kN/m2}, tolerance: 0.001 %}
  P_outside:
    title: Pressure from outside any tank
    clause: "8.4"
    unit: kN/m^2
    empirical: true
    cases:
      - title: Capped for a very large member
        when: scantlings.large_member_relief and area in ["bottom", "side", "deck"] and is_very_large
        formula: min(P_area, P_cap)
      - formula: P_area
  bounds_tank:
    title: It is stated to bound a tank
    formula: known(item.in_tank) and item.in_tank
  P:
    title: Design pressure
    clause: "8"
    unit: kN/m^2
    empirical: true
    cases:
      - when: known(item.x - LWL + LH) and item.x < LWL - 1.05 * LH
        out_of_scope: It lies aft of the hull; `x` runs from the aft end of the loaded waterline
      - when: known(h) and known(Z) and area == "side" and h > Z
        out_of_scope: Its centre is above the top of the hull; check its `z` and the `freeboard`
      - when: known(h) and area in ["deck", "superstructure", "bulwark"] and h < 0
        out_of_scope: Its centre is below the loaded waterline; check its `zone` and `z`
      - when: known(curvature) and curvature > 0.5
        out_of_scope: Its `crown` is more than half its width or span
      - title: The tank that it bounds governs
        when: bounds_tank and P_tank > P_outside
        formula: P_tank
      - formula: P_outside
    note: The cases that are out of scope catch slips in the data, and are rulekit's own.
    examples:
      - {given: {P_outside: 9 kN/m2, LH: 10 m, LWL: 9 m, item.x: -1.51 m}, expect: {P: out-of-scope}}
      - {given: {P_outside: 9 kN/m2, LH: 10 m, LWL: 9 m, item.x: -1.5 m}, expect: {P: 9 kN/m2}}
      - {given: {P_outside: 9 kN/m2, item.zone: side, h: 1.01 m, Z: 1 m}, expect: {P: out-of-scope}}
      - {given: {P_outside: 9 kN/m2, item.zone: side, h: 1 m, Z: 1 m}, expect: {P: 9 kN/m2}}
      - {given: {P_outside: 9 kN/m2, item.zone: deck, h: -0.01 m}, expect: {P: out-of-scope}}
      - {given: {P_outside: 9 kN/m2, curvature: 0.501}, expect: {P: out-of-scope}}
      - {given: {P_outside: 9 kN/m2, curvature: 0.5}, expect: {P: 9 kN/m2}}
      - given: {item.zone: bottom, P_area: 20 kN/m2, P_cap: 9 kN/m2, scantlings.large_member_relief: true,
          is_very_large: true}
        expect: {P: 9 kN/m2}
        tolerance: 0.001 %
      - given: {item.zone: bottom, P_area: 20 kN/m2, P_cap: 9 kN/m2, is_very_large: true}
        expect: {P: 20 kN/m2}
        tolerance: 0.001 %
      - given: {item.zone: bottom, P_area: 20 kN/m2, P_cap: 9 kN/m2, scantlings.large_member_relief: true,
          is_very_large: false}
        expect: {P: 20 kN/m2}
        tolerance: 0.001 %
      - given: {item.zone: bottom, P_area: 20 kN/m2, P_cap: 9 kN/m2, item.in_tank: true, P_tank: 26 kN/m2}
        expect: {P: 26 kN/m2}
        tolerance: 0.001 %
      - given: {item.zone: bottom, P_area: 20 kN/m2, P_cap: 9 kN/m2, item.in_tank: true, P_tank: 16 kN/m2}
        expect: {P: 20 kN/m2}
        tolerance: 0.001 %
      - given: {item.zone: bottom, P_area: 20 kN/m2, P_cap: 9 kN/m2, item.in_tank: false, P_tank: 26 kN/m2}
        expect: {P: 20 kN/m2}
        tolerance: 0.001 %
  is_wash_plate:
    formula: item.zone == "tank" and item.wash_plate

rules:
  - id: wash-plate-openings
    clause: 8.3.3
    title: Openings in a wash plate
    for_each: plates
    when: is_wash_plate
    require: item.open_share >= 0.5
    examples:
      - {given: {item.zone: tank, item.wash_plate: true, item.open_share: 0.5}, status: pass}
      - {given: {item.zone: tank, item.wash_plate: true, item.open_share: 0.499}, status: fail}
      - {given: {item.zone: tank}, status: not-applicable}

report:
  - {symbol: P_BMD_base, when: not is_sail}
  - {symbol: P_BMP_base, when: not is_sail}
  - {symbol: P_BS_base, when: is_sail}
  - P_deck_base
  - P_bottom_min
  - P_side_min
  - P
