# A box 100 by 20 by 10 m. Loaded, it displaces 10,250 t and floats level at 5 m.
format: 1
name: Barge
type: barge
service: coastal
keel_laid: 2010-03-01
particulars:
  length_between_perpendiculars: 100 m
  rule_length: 100 m
  breadth: 20 m
  depth: 10 m
  draught: 5 m
  frame_spacing: 500 mm
hull: {file: offsets.csv}
materials:
  - {name: mild steel, kind: steel, yield_strength: 235 N/mm2}
plates: plates.csv
stiffeners:
  columns: [name, role, profile, plate, "spacing [mm]", "span [m]", x]
  rows:
    - [bottom bar, longitudinal, FB 100x10, bottom, 500, 2, Fr 100]
tanks:
  - {name: ballast, aft: 40 m, fore: 60 m, top: 2 m, density: 1.025 t/m3}
openings: []
lightship:
  - {name: steel, mass: 4100 t, aft: 0 m, fore: 100 m, vcg: 4.5 m}
conditions:
  - name: loaded
    weights: [{name: cargo, mass: 5740 t, aft: 20 m, fore: 80 m, vcg: 7 m}]
    fills: [{tank: ballast, fill: 50 %}]
towing: {pull: 100 kN, grade: B}
bitts:
  - {name: bow, strength: 30 tf}
assumed:
  - {field: towing.pull, reason: the tug is not chosen}
accepted:
  - ruleset: yard-book
    rule: plating
    subject: deck
    by: the plan approval office
    reference: its letter
    reason: the deck carries no cargo
    actual: 6.350 mm
    required: 7.000 mm
