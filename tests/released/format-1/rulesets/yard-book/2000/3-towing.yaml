format: 1
chapter: Towing
tables:
  grade_factor:
    columns: [grade, factor]
    rows: [[A, 3], [B, 2]]
  bitts_needed:
    bands: up-to
    columns: ["length [m]", bitts]
    rows: [[100, 1], [200, 2]]
  sea_factor:
    across: pull
    columns: ["length [m]", 0, 200]
    rows: [[0, 1, 1], [200, 1, 2]]
symbols:
  pull: {read: towing.pull, unit: kN}
  line_load:
    unit: kN
    formula: pull * lookup(grade_factor, towing.grade) * interpolate(sea_factor, L, pull / 1 [kN])
    doubt:
      says: The factor may be meant to be 4.
      formula: 4 * pull
rules:
  - id: bitts
    clause: "3"
    require: sum(b.strength for b in bitts) >= ceil(line_load, 20 [kN])
  - id: spare-bitt
    advisory: true
    require: count(bitts) > lookup(bitts_needed, L)
