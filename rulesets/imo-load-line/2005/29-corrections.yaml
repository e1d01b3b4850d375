inputs:
  load_line.waterplane_area: {unit: m2, positive: true, title: Waterplane area at 85 % of the depth}
  load_line.recesses[].depth:
    {unit: m, min: 0, default: 0, title: "Its bottom below the deck at side, for 32-1(3)"}

symbols:
  f30:
    formula: (clamp(Cb, 0.68, 1) + 0.68) / 1.36
  Aw:
    title: Waterplane area at d1
    stated: load_line.waterplane_area
    fallback: true
    unit: m^2
    cases:
      # The first half is there so that a ship with neither is asked for the plain field too.
      - when: load_line.waterplane_area > 0 or end(hull.waterplane_curve) > 0
        formula: at(hull.waterplane_curve, d1)
  lost_buoyancy:
    title: Volume of the recesses over the waterplane
    clause: 32-1
    formula: sum(r.volume for r in load_line.recesses) / Aw
    unit: mm
  recess_depth:
    formula: max(r.depth for r in load_line.recesses)
    unit: m
  F_recess_bottom:
    title: Freeboard to the bottom of the deepest recess
    clause: 32-1
    formula: max((F_block + max(D - recess_depth - L / 15, 0) * R - dF37 + dF38) * barge_factor, F_floor)
    unit: mm
  dF32_1:
    clause: 32-1
    note: null
    cases:
      - when: count(load_line.recesses) == 0
        formula: 0
      - when: all(r.depth > 0 for r in load_line.recesses)
        title: No more than measuring to the bottom of the recess would give
        formula: >-
          min(lost_buoyancy,
          F_recess_bottom + recess_depth - (F_block + dF31 - dF37 + dF38) * barge_factor)
      - formula: lost_buoyancy
    examples:
      - given:
          d1: 5 m
          load_line.recesses: [{volume: 30 m3}, {volume: 15 m3}]
          hull.waterplane_curve: {columns: ["draught [m]", "area [m2]"], rows: [[4, 800], [6, 1000]]}
        expect: {dF32_1: 50 mm}
        source: worked separately
      - {given: {d1: 5 m, load_line.recesses: [{volume: 30 m3}]}, expect: {dF32_1: missing-data}}

rules:
  - {id: deck-recess, remove: true}

report: [dF32_1]
