# A 46 m steel purse seiner, as published by R. Galdo Rivarola in "Análisis de la resistencia
# longitudinal de una embarcación pesquera de 46 m de eslora" (thesis, Lima, 2003).
#
# The thesis gives the longitudinal members of the midship section and no other structure, and no
# heights for its weights. What it does not give is left out, and is reported as missing data.
format: 1
name: maru1
type: fishing
service: unrestricted

particulars:
  length_overall: 46.5 m
  length_between_perpendiculars: 41 m
  rule_length: 41 m
  breadth: 9.95 m
  depth: 4.88 m
  draught: 4.35 m
  block_coefficient: 0.58
  speed: 13 kn

fishing:
  gear: other                 # a purse seine

structure:
  bottom_framing: longitudinal
  side_framing: longitudinal
  longitudinal_bulkhead_distance: 2.82 m

machinery:
  engine_power: 1410 bhp

materials:
  - {name: grade A, kind: steel, yield_strength: 235 N/mm2}

# The side and deck are at the heights for which the thesis works out their loads.
plates:
  - name: bottom plating
    zone: bottom
    framing: longitudinal
    x: 20.5 m
    z: 0.63 m
    spacing: 500 mm
    span: 2 m
    thickness: 5/16 in
    corrosion_addition: 1.5 mm
    material: grade A
  - name: bottom strake by the keel
    zone: bottom
    framing: longitudinal
    x: 20.5 m
    z: 0.17 m
    spacing: 500 mm
    span: 2 m
    thickness: 3/8 in
    corrosion_addition: 1.5 mm
    material: grade A
  - name: bilge strake
    zone: bottom
    role: bilge
    framing: longitudinal
    x: 20.5 m
    z: 1.14 m
    spacing: 500 mm
    span: 2 m
    thickness: 5/16 in
    corrosion_addition: 1.5 mm
    material: grade A
  - name: side plating
    zone: side
    framing: longitudinal
    x: 20.5 m
    z: 3.2 m
    spacing: 500 mm
    span: 2 m
    thickness: 5/16 in
    corrosion_addition: 1.5 mm
    material: grade A
  - name: deck plating
    zone: deck
    framing: longitudinal
    x: 20.5 m
    z: 4.9 m
    spacing: 500 mm
    span: 2 m
    thickness: 5/16 in
    corrosion_addition: 1.5 mm
    material: grade A
  - name: longitudinal bulkhead
    zone: bulkhead
    x: 20.5 m
    z: 2.71 m
    thickness: 5/16 in
    material: grade A

# Numbered as in the thesis. The bars are 3/8, 1/2 and 5/16 in thick.
stiffeners:
  columns: [name, zone, role, "x [m]", "z [m]", "spacing [mm]", "span [m]", profile, plate, material]
  rows:
    - [bottom longitudinal 1, bottom, longitudinal, 20.5, 0.18, 500, 2, FB 140x9.525, bottom plating, grade A]
    - [bottom longitudinal 2, bottom, longitudinal, 20.5, 0.28, 500, 2, FB 140x9.525, bottom plating, grade A]
    - [bottom longitudinal 3, bottom, longitudinal, 20.5, 0.49, 500, 2, FB 140x9.525, bottom plating, grade A]
    - [bottom longitudinal 4, bottom, longitudinal, 20.5, 0.60, 500, 2, FB 140x9.525, bottom plating, grade A]
    - [bottom longitudinal 5, bottom, longitudinal, 20.5, 0.80, 500, 2, FB 140x9.525, bottom plating, grade A]
    - [bottom longitudinal 6, bottom, longitudinal, 20.5, 0.90, 500, 2, FB 140x9.525, bottom plating, grade A]
    - [bottom longitudinal 7, bottom, longitudinal, 20.5, 0.96, 500, 2, FB 140x9.525, bottom plating, grade A]
    - [bottom longitudinal 8, bottom, longitudinal, 20.5, 1.17, 500, 2, FB 140x9.525, bottom plating, grade A]
    - [side longitudinal 9, side, longitudinal, 20.5, 1.50, 500, 2, FB 120x12.7, side plating, grade A]
    - [side longitudinal 10, side, longitudinal, 20.5, 1.98, 500, 2, FB 120x12.7, side plating, grade A]
    - [side longitudinal 11, side, longitudinal, 20.5, 2.49, 500, 2, FB 120x12.7, side plating, grade A]
    - [side longitudinal 12, side, longitudinal, 20.5, 2.98, 500, 2, FB 120x12.7, side plating, grade A]
    - [side longitudinal 13, side, longitudinal, 20.5, 3.46, 500, 2, FB 100x9.525, side plating, grade A]
    - [side longitudinal 14, side, longitudinal, 20.5, 3.96, 500, 2, FB 100x9.525, side plating, grade A]
    - [side longitudinal 15, side, longitudinal, 20.5, 4.46, 500, 2, FB 100x9.525, side plating, grade A]
    - [deck longitudinal 16, deck, longitudinal, 20.5, 4.90, 500, 2, FB 80x7.9375, deck plating, grade A]
    - [deck longitudinal 17, deck, longitudinal, 20.5, 4.90, 500, 2, FB 80x7.9375, deck plating, grade A]
    - [deck longitudinal 18, deck, longitudinal, 20.5, 4.90, 500, 2, FB 80x7.9375, deck plating, grade A]
    - [deck longitudinal 19, deck, longitudinal, 20.5, 4.90, 500, 2, FB 80x7.9375, deck plating, grade A]
    - [deck longitudinal 20, deck, longitudinal, 20.5, 4.90, 500, 2, FB 80x7.9375, deck plating, grade A]
    - [deck longitudinal 21, deck, longitudinal, 20.5, 4.90, 500, 2, FB 80x7.9375, deck plating, grade A]

# The thesis sizes the centre girder as part of a double bottom, and the side girder as part of a
# single one.
girders:
  - name: centre girder
    zone: bottom
    role: centre-girder
    bottom: double
    x: 20.5 m
    height: 975 mm            # its table of the midship section counts 720 mm of it
    web_thickness: 3/4 in
    material: grade A
  - name: side girder
    zone: bottom
    role: side-girder
    bottom: single
    x: 20.5 m
    z: 0.78 m
    profile: L 300 mm x 100 mm x 5/16 in
    plate: bottom plating
    material: grade A

sections:
  - name: midship
    x: 20.5 m
    material: grade A
    top_height: 5.11 m
    parts: midship.csv

# The thesis measures from amidships; its figures are moved to an aft perpendicular 20.5 m aft of it.
# A few offsets that the scan garbles are mended; docs/validation.md lists them.
hull:
  file: offsets.csv

lightship: lightship.csv
conditions:
  - {name: tanks full, weights: tanks.csv}
  - {name: holds full, weights: holds.csv}    # with the thesis's slip at x = 27 m

# The thesis's 18 cases, for `rulekit strength --listed`. Pitch is positive by the stern here.
load_cases: cases.csv

assumed:
  - field: hull.file
    reason: the aft perpendicular is taken half the length aft of amidships
  - field: stiffeners[].plate
    reason: 500 mm of 5/16 in plate, which reproduces the moduli printed for the side longitudinals
  - field: sections["midship"].top_height
    reason: implied by the lever that the thesis uses
  - field: sections["midship"].parts[].count
    reason: the thesis gives each row's total; its split between the two sides is inferred
