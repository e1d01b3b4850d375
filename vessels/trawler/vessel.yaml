# An invented 32 m steel stern trawler that passes gl-fishing, abs-fishing, imo-stability and
# imo-tonnage. It is framed longitudinally, with a single bottom in the engine room and the peaks
# and a double bottom under the hold. Its lines and weights are invented too.
# Left out, because gl-fishing cannot judge them: bulkheads, deckhouse and forecastle walls, tank
# boundaries other than the inner bottom and its tight floor, and the deck beyond the perpendiculars.
# The floor stiffener is judged through the floors that name it, so it is listed as unchecked.
# Where that excerpt cites a section it lacks, the figure is an input; `assumed` lists them all.
format: 1
name: Trawler
type: fishing
service: unrestricted
keel_laid: 2024-03-18

particulars:
  length_overall: 36 m
  length_between_perpendiculars: 32 m
  rule_length: 32 m
  breadth: 8.4 m
  depth: 4.4 m
  draught: 3.7 m
  block_coefficient: 0.56
  speed: 11 kn
  frame_spacing: 500 mm
  aft_peak_bulkhead: Fr 5
  collision_bulkhead: Fr 59
  bilge: round
  bilge_keel_area: 6 m2

fishing:
  gear: stern-trawler
  stern_ramp: true
  ramp_radius: 400 mm

structure:
  bottom: both
  bottom_framing: longitudinal
  side_framing: longitudinal
  keel: flat
  decks: 1
  double_bottom_height: 0.8 m
  length_depth_limit: 10
  gunwale_radius: 0 mm
  bulwarks: true
  rise_of_floor: moderate
  floor_breadth: 6.4 m
  side_keelsons: 1
  forecastle: true
  full_bow: false
  widest_waterline: 15 m
  fore_peak_tier_spacing: 1.9 m
  aft_peak_tier_spacing: 1.6 m

machinery:
  engine_power: 750 kW
  propeller_speed: 240 rpm
  engine_room_aft: Fr 5
  engine_room_fore: Fr 20
  bottom: single
  floor_span: 6.4 m
  engine_speed: 900 rpm
  two_stroke_crosshead: false
  barred_ranges:
    - {name: torsional resonance, low: 480 rpm, high: 540 rpm}
  web_frames: 4
  webs_at_engine: 3
  engine_aft: true
  stringer_spacing: 1.9 m

seating:
  aft: Fr 8
  fore: Fr 17
  girders_per_side: 1
  keelson: false
  bolt_diameter: 27 mm
  bolt_distance: 70 mm

sea_chests:
  construction: stiffened
  valve_pressure: 2 bar

materials:
  - {name: grade A, kind: steel, yield_strength: 235 N/mm2, tensile_strength: 400 N/mm2}

holds:
  - {name: fish hold, x: 18 m, cargo_mass: 170 t, volume: 260 m3, cargo_height: 3.4 m}

tanks: tanks.csv  # boxes, cut to the hull; `double bottom fuel` is the after one to port

# A member with `aft` and `fore` is checked along that extent, and its worst place governs.
plates:
  - {name: bottom plating, zone: bottom, framing: longitudinal, aft: 0 m, fore: 32 m, z: 0.2 m,
     spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A, thickness: 8 mm,
     bottom_end_thickness: 7.5 mm, aspect_factor: 1}
  - {name: flat keel, zone: bottom, role: keel, framing: longitudinal, aft: 0 m, fore: 32 m, z: 0 m,
     spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A, thickness: 11 mm,
     width: 1000 mm, bottom_end_thickness: 7.5 mm, aspect_factor: 1, adjacent_plate: bottom plating}
  - {name: bilge strake, zone: bottom, role: bilge, framing: longitudinal, aft: 4 m, fore: 26 m,
     z: 0.6 m, spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A,
     thickness: 8 mm, width: 1200 mm, bottom_end_thickness: 0 mm, flat_of_bottom: false}
  - {name: stern overhang, zone: bottom, framing: longitudinal, aft: -2 m, fore: 0 m, z: 3 m,
     spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A, thickness: 9 mm,
     bottom_end_thickness: 7.5 mm, aspect_factor: 1}
  - {name: side plating, zone: side, framing: longitudinal, aft: 0 m, fore: 32 m, z: 1.4 m,
     flare: 20 deg, spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A,
     thickness: 8 mm}
  - {name: sheer strake, zone: side, role: sheer-strake, framing: longitudinal, aft: 0 m,
     fore: 32 m, z: 3.9 m, flare: 25 deg, spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm,
     material: grade A, thickness: 8 mm, width: 1000 mm}
  - {name: stern waterline strake, zone: side, framing: longitudinal, aft: -2 m, fore: 0 m,
     z: 3.7 m, spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A,
     thickness: 12 mm}
  - {name: deck plating, zone: deck, framing: longitudinal, aft: 0 m, fore: 32 m, z: 4.4 m,
     spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A, thickness: 7 mm}
  - {name: stringer plate, zone: deck, role: stringer, framing: longitudinal, aft: 0 m, fore: 32 m,
     z: 4.4 m, spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A,
     thickness: 8 mm, width: 1000 mm}
  - {name: forecastle deck, zone: forecastle-deck, framing: longitudinal, aft: 22 m, fore: 32 m,
     z: 6.6 m, spacing: 500 mm, span: 2 m, corrosion_addition: 1.5 mm, material: grade A,
     thickness: 7 mm}
  - {name: bulwark, zone: bulwark, aft: 0 m, fore: 22 m, z: 4.9 m, thickness: 6 mm,
     material: grade A}
  - {name: ramp, zone: ramp, aft: -2 m, fore: 2 m, thickness: 12 mm, material: grade A}
  - {name: ramp wall lower, zone: ramp-side, x: 0 m, next_to_ramp: true, thickness: 12 mm,
     material: grade A}
  - {name: ramp wall upper, zone: ramp-side, x: 0 m, next_to_ramp: false, thickness: 9 mm,
     material: grade A}
  - {name: inner bottom, zone: inner-bottom, framing: longitudinal, aft: Fr 20, fore: Fr 59, y: 2 m,
     z: 0.8 m, spacing: 500 mm, span: 2 m, thickness: 8 mm, corrosion_addition: 1.5 mm,
     material: grade A, in_tank: true, tank: double bottom fuel, under_hold: true, hold: fish hold,
     ceiling: false}
  - {name: sea chest, zone: sea-chest, x: Fr 18, z: 0.9 m, spacing: 400 mm, span: 0.5 m,
     thickness: 10 mm, corrosion_addition: 1.5 mm, in_tank: false, material: grade A}

stiffeners:
  - {name: bulwark stay, zone: bulwark, role: stay, aft: 0 m, fore: 22 m, z: 4.9 m, spacing: 1 m,
     span: 1 m, section_modulus: 75 cm3, in_tank: false, material: grade A}
  - {name: sea chest stiffener, zone: sea-chest, role: stiffener, x: Fr 18, z: 0.9 m,
     spacing: 400 mm, span: 0.5 m, profile: FB 80x10, plate: sea chest, in_tank: false,
     material: grade A}
  - {name: floor stiffener, zone: other, role: stiffener, x: Fr 32, z: 0.4 m, spacing: 500 mm,
     span: 0.8 m, profile: HP 120x8, section_modulus: 60 cm3, in_tank: true,
     tank: double bottom fuel, material: grade A}
  - {name: intercostal under the engine, zone: bottom, role: intercostal, x: Fr 12, z: 0 m,
     spacing: 500 mm, span: 0.5 m, profile: FB 150x12, plate: bottom plating, in_tank: false,
     material: grade A}
  - {name: engine room bottom longitudinals, zone: bottom, role: longitudinal, aft: Fr 5,
     fore: Fr 20, z: 0.3 m, spacing: 500 mm, span: 1.5 m, profile: HP 120x7, plate: bottom plating,
     material: grade A, in_tank: false}
  - {name: bottom longitudinals, zone: bottom, role: longitudinal, aft: Fr 20, fore: Fr 44,
     z: 0.2 m, spacing: 500 mm, span: 2 m, profile: HP 140x7, plate: bottom plating,
     material: grade A, in_tank: true, tank_modulus: 60 cm3}
  - {name: forward bottom longitudinals, zone: bottom, role: longitudinal, aft: Fr 44, fore: Fr 59,
     z: 0.2 m, spacing: 500 mm, span: 1 m, profile: HP 140x7, plate: bottom plating,
     material: grade A, in_tank: true, tank_modulus: 15 cm3}
  - {name: inner bottom longitudinals, zone: inner-bottom, role: longitudinal, aft: Fr 20,
     fore: Fr 59, z: 0.8 m, spacing: 500 mm, span: 2 m, profile: HP 120x8, plate: inner bottom,
     material: grade A, in_tank: true, tank_modulus: 52 cm3, under_hold: true, hold: fish hold}
  - {name: lower side longitudinals, zone: side, role: longitudinal, aft: Fr 5, fore: Fr 59,
     z: 1.3 m, flare: 15 deg, spacing: 500 mm, span: 2 m, profile: HP 140x7, plate: side plating,
     material: grade A, in_tank: false}
  - {name: upper side longitudinals, zone: side, role: longitudinal, aft: Fr 5, fore: Fr 59,
     z: 2.8 m, flare: 22 deg, spacing: 500 mm, span: 2 m, profile: HP 120x7, plate: side plating,
     material: grade A, in_tank: false}
  - {name: deck longitudinals, zone: deck, role: longitudinal, aft: Fr 5, fore: Fr 59, z: 4.4 m,
     spacing: 500 mm, span: 2 m, profile: HP 100x6, plate: deck plating, material: grade A,
     in_tank: false}
  - {name: after peak frames, zone: side, role: frame, aft: Fr 0, fore: Fr 4, z: 3.6 m,
     spacing: 500 mm, span: 1.6 m, profile: HP 100x6, plate: side plating, material: grade A,
     in_tank: false}
  - {name: fore peak frames, zone: side, role: frame, aft: Fr 60, fore: Fr 63, z: 1.9 m,
     flare: 20 deg, spacing: 500 mm, span: 1.9 m, profile: HP 140x7, plate: side plating,
     material: grade A, in_tank: true, tank_modulus: 55 cm3}
  - {name: forecastle frames, zone: superstructure, role: tween-deck-frame, aft: Fr 48, fore: Fr 59,
     z: 5.5 m, flare: 28 deg, spacing: 500 mm, span: 2.2 m, profile: HP 120x7, plate: side plating,
     material: grade A, in_tank: false, stands_on: longitudinals, tween_deck_height: 2.2 m}
  - {name: forecastle frames over the peak, zone: superstructure, role: tween-deck-frame,
     aft: Fr 60, fore: Fr 63, z: 5.5 m, flare: 28 deg, spacing: 500 mm, span: 2.2 m,
     profile: HP 120x7, plate: side plating, material: grade A, in_tank: false, stands_on: beam,
     beam_length: 1.8 m, on_tank_top: false, cargo_load: 0 kN/m2, tween_deck_height: 2.2 m}
  - {name: after peak deck beams, zone: deck, role: beam, aft: Fr 0, fore: Fr 4, z: 4.4 m,
     spacing: 500 mm, span: 2.1 m, profile: HP 100x6, plate: deck plating, material: grade A,
     in_tank: false}
  - {name: fore peak deck beams, zone: deck, role: beam, aft: Fr 60, fore: Fr 63, z: 4.4 m,
     spacing: 500 mm, span: 1.8 m, profile: HP 100x6, plate: deck plating, material: grade A,
     in_tank: false}
  - {name: forecastle deck beams, zone: forecastle-deck, role: beam, aft: Fr 48, fore: Fr 63,
     z: 6.6 m, spacing: 500 mm, span: 2.2 m, profile: HP 100x6, plate: forecastle deck,
     material: grade A, in_tank: false}

girders:
  - {name: after peak floor, zone: bottom, role: floor, bottom: single, x: Fr 3, spacing: 500 mm,
     span: 2 m, height: 1800 mm, web_thickness: 8 mm, flanged: true, material: grade A}
  - {name: engine room floor, zone: bottom, role: floor, bottom: single, aft: Fr 6, fore: Fr 19,
     spacing: 500 mm, span: 6.4 m, profile: T 600x9+100x10, plate: bottom plating,
     attached_width: 500 mm, flanged: false, end_height: 260 mm, crankcase_height: 350 mm,
     material: grade A}
  - {name: fore peak floor, zone: bottom, role: floor, bottom: single, x: Fr 61, spacing: 500 mm,
     span: 1.2 m, profile: T 1000x8+80x8, flanged: false, material: grade A}
  - {name: keelson, zone: bottom, role: centre-girder, bottom: single, aft: Fr 17, fore: Fr 20,
     profile: T 600x9+250x15, material: grade A}
  - {name: side keelson, zone: bottom, role: side-girder, bottom: single, aft: Fr 8, fore: Fr 20,
     profile: T 450x8+130x10, material: grade A}
  - {name: seating girder, zone: bottom, role: engine-girder, bottom: single, aft: Fr 8,
     fore: Fr 17, profile: T 750x14+300x28, material: grade A}
  - {name: centre girder, zone: bottom, role: centre-girder, bottom: double, aft: Fr 20,
     fore: Fr 59, height: 800 mm, web_thickness: 9 mm, material: grade A}
  - {name: forward side girder, zone: bottom, role: side-girder, bottom: double, aft: Fr 44,
     fore: Fr 59, spacing: 1 m, height: 800 mm, web_thickness: 7 mm, tight: false,
     material: grade A}
  - {name: plate floor, zone: bottom, role: floor, bottom: double, x: Fr 32, spacing: 2 m,
     height: 800 mm, web_thickness: 7 mm, tight: false, margin_distance: 3.7 m, side_girders: 0,
     centre_brackets: 1, stiffener: floor stiffener, longitudinal: inner bottom longitudinals,
     material: grade A}
  - {name: tank end floor, zone: bottom, role: floor, bottom: double, x: Fr 36, spacing: 2 m,
     height: 800 mm, web_thickness: 8 mm, tight: true, margin_distance: 3.7 m, side_girders: 0,
     centre_brackets: 1, stiffener: floor stiffener, longitudinal: inner bottom longitudinals,
     material: grade A, tank_wall_thickness: 6.5 mm, tank_wall_stiffener_modulus: 15 cm3}
  - {name: forward plate floor, zone: bottom, role: floor, bottom: double, x: Fr 50, spacing: 1 m,
     height: 800 mm, web_thickness: 7 mm, tight: false, margin_distance: 2.8 m, side_girders: 2,
     girder_gap: 1 m, centre_brackets: 1, stiffener: floor stiffener,
     longitudinal: inner bottom longitudinals, material: grade A}
  - {name: engine room webs, zone: side, role: web-frame, aft: Fr 8, fore: Fr 17, z: 2.6 m,
     spacing: 1.5 m, span: 3.4 m, profile: T 250x8+120x10, plate: side plating,
     attached_width: 900 mm, material: grade A, in_tank: false}
  - {name: engine room stringer, zone: side, role: stringer, aft: Fr 5, fore: Fr 20, z: 2.6 m,
     spacing: 1.8 m, span: 1.5 m, profile: T 250x8+120x10, plate: side plating,
     attached_width: 500 mm, material: grade A, in_tank: false}
  - {name: side transverses, zone: side, role: web-frame, aft: Fr 24, fore: Fr 56, z: 2.6 m,
     flare: 18 deg, spacing: 2 m, span: 3.1 m, profile: T 280x8+120x12, plate: side plating,
     attached_width: 900 mm, material: grade A, in_tank: false}
  - {name: forecastle webs, zone: superstructure, role: web-frame, aft: Fr 52, fore: Fr 56,
     z: 5.5 m, flare: 28 deg, spacing: 2 m, span: 2.2 m, profile: T 180x7+80x8, plate: side plating,
     attached_width: 600 mm, material: grade A, in_tank: false, carries_longitudinals: false,
     support_area_required: 6 cm2}
  - {name: forecastle stringer, zone: superstructure, role: stringer, aft: Fr 52, fore: Fr 63,
     z: 5.5 m, flare: 28 deg, spacing: 1.1 m, span: 2 m, profile: T 180x7+80x8, plate: side plating,
     attached_width: 500 mm, material: grade A, in_tank: false, support_area_required: 4 cm2}
  - {name: deck transverses, zone: deck, role: transverse, aft: Fr 8, fore: Fr 56, z: 4.4 m,
     spacing: 2 m, span: 2.8 m, profile: T 200x7+100x10, plate: deck plating,
     attached_width: 800 mm, material: grade A, in_tank: false, slotted_beam_depth: 100 mm,
     tripping_spacing: 1.5 m}
  - {name: deck girders, zone: deck, role: deck-girder, aft: Fr 5, fore: Fr 59, z: 4.4 m,
     spacing: 2.8 m, span: 4 m, profile: T 300x8+150x12, plate: deck plating,
     attached_width: 1100 mm, material: grade A, in_tank: false, slotted_beam_depth: 0 mm,
     tripping_spacing: 2 m}
  - {name: forecastle deck girders, zone: forecastle-deck, role: deck-girder, aft: Fr 48,
     fore: Fr 63, z: 6.6 m, spacing: 2.2 m, span: 3 m, profile: T 220x7+100x10,
     plate: forecastle deck, attached_width: 800 mm, material: grade A, in_tank: false,
     slotted_beam_depth: 100 mm, tripping_spacing: 1.5 m}

pillars:
  - {name: hold pillars, x: 16 m, length: 3.3 m, diameter: 139.7 mm, wall_thickness: 8 mm,
     material: grade A, in_tank: false, deck: deck plating, load_area: 11.2 m2, point_load: 40 kN,
     connection_area: 33 cm2, connection_area_required: 22 cm2}

# The parts take their thickness or profile from the members, so one change serves both checks.
# The side longitudinals are not counted.
sections:
  - name: midship
    x: 16 m
    material: grade A
    parts:
      - {plate: flat keel, y1: -0.5 m, z1: 0 m, y2: 0.5 m, z2: 0 m}
      - {plate: bottom plating, count: 2, y1: 0.5 m, z1: 0 m, y2: 3.3 m, z2: 0.3 m}
      - {plate: bilge strake, count: 2, y1: 3.3 m, z1: 0.3 m, y2: 4.2 m, z2: 1.1 m}
      - {plate: side plating, count: 2, y1: 4.2 m, z1: 1.1 m, y2: 4.2 m, z2: 3.4 m}
      - {plate: sheer strake, count: 2, y1: 4.2 m, z1: 3.4 m, y2: 4.2 m, z2: 4.4 m}
      - {plate: stringer plate, count: 2, y1: 3.2 m, z1: 4.4 m, y2: 4.2 m, z2: 4.4 m}
      - {plate: deck plating, count: 2, y1: 1 m, z1: 4.4 m, y2: 3.2 m, z2: 4.4 m}
      - {plate: inner bottom, count: 2, y1: 0 m, z1: 0.8 m, y2: 3.85 m, z2: 0.8 m}
      - {name: centre girder, thickness: 9 mm, y1: 0 m, z1: 0 m, y2: 0 m, z2: 0.8 m}
      - {stiffener: bottom longitudinals, count: 12, z_foot: 0.14 m, web_angle: 0 deg}
      - {stiffener: inner bottom longitudinals, count: 14, z_foot: 0.8 m, web_angle: 180 deg}
      - {stiffener: deck longitudinals, count: 10, z_foot: 4.4 m, web_angle: 180 deg}
      - {girder: deck girders, count: 2, z_foot: 4.4 m, web_angle: 180 deg}

counted_decks:
  - {name: main deck, plate: deck plating, area: 468 cm2, least_area: 468 cm2, aft_area: 420 cm2,
     fore_area: 330 cm2}

trawl_plates:
  - {name: overhang, plate: stern overhang, place: stern-overhang}
  - {name: stern waterline, plate: stern waterline strake, place: stern-waterline}

deck_holes:
  - {name: ice scuttle, plate: deck plating, diameter: 450 mm, face_bar_area: 10 cm2,
     side_distance: 1.5 m}

girder_holes:
  - {name: centre girder hole, x: 28.75 m, girder: centre girder, height: 350 mm, length: 240 mm}
  - {name: side girder manhole, girder: forward side girder, vertical_margin: 200 mm,
     horizontal_margin: 200 mm}

panting_beams:
  - {name: fore peak tier, kind: tier, x: Fr 61, z: 2.8 m, flare: 20 deg, spacing: 1 m, span: 1.6 m,
     material: grade A, area: 19.2 cm2, inertia: 73.3 cm4, load_area: 1.8 m2,
     frame: fore peak frames, stringer_width: 450 mm, stringer_thickness: 7 mm}

deck_seats:
  - {name: trawl winch seat, under: winch, material: grade A, bending_stress: 135 N/mm2,
     shear_stress: 60 N/mm2}
  - {name: windlass seat, under: windlass-with-stopper, material: grade A,
     chain_breaking_load: 211 kN, design_force: 95 kN, bending_stress: 110 N/mm2,
     shear_stress: 45 N/mm2}
  - {name: chain stopper seat, under: chain-stopper, material: grade A, chain_breaking_load: 211 kN,
     design_force: 170 kN, bending_stress: 150 N/mm2, shear_stress: 70 N/mm2}

sea_chest_coolers:
  - {name: box cooler, anodes: zinc, plating_current: 35 mA/m2, cooler_current: 200 mA/m2}

double_bottom_fuels:
  - {name: marine gas oil, flash_point: 64 degC}

# The vessel has none of these.
coamings: []
shaft_supports: []
side_doors: []
beam_welds: []

assumed:
  - field: structure.length_depth_limit
    reason: Section 1 is not in the excerpt
  - field: plates[].corrosion_addition
    reason: its rule is not in the excerpt
  - field: plates[].aspect_factor
    reason: Section 3 is not in the excerpt, so no relief is taken
  - field: plates[].bottom_end_thickness
    reason: the opening of 6 B.3.1 is lost
  - field: stiffeners[].tank_modulus
    reason: Section 12 is not in the excerpt
  - field: girders[].tank_wall_thickness
    reason: Section 12 is not in the excerpt
  - field: girders[].tank_wall_stiffener_modulus
    reason: Section 12 is not in the excerpt
  - field: girders[].support_area_required
    reason: the printed coefficient is not credible
  - field: pillars[].connection_area_required
    reason: the printed coefficient is not credible

# The hull takes in the weathertight forecastle, from 22 m forward, but not the deckhouse. The stern
# ramp is not cut out of it. The members above take no account of the sheer.
hull:
  file: offsets.csv

# The keel, stem, forecastle, wheelhouse, deckhouse, bulwark, funnel casing and stern gantry.
profile:
  columns: ["x [m]", "z [m]"]
  rows: [[1, 0], [29, 0], [31.3, 2], [32, 3.7], [34, 7], [34, 7.8], [27, 7.5], [26.5, 9.3],
         [22, 9.3], [22, 6.8], [17, 6.8], [17, 5.4], [8, 5.5], [8, 8], [6, 8], [6, 5.5], [1, 5.6],
         [1, 10], [0, 10], [0, 5.6], [-2, 5.7], [-2, 3.1], [1, 1.7]]

# Doors and the other hatches are weathertight, and taken as shut.
openings:
  - {name: fish hatch, x: 15 m, y: 0.7 m, z: 5.2 m}
  - {name: engine room air intake, x: 7 m, y: 2.4 m, z: 7.2 m}
  - {name: accommodation vent, x: 23 m, y: 2 m, z: 7.5 m}

lightship:
  - {name: hull steel, mass: 160 t, aft: -2 m, fore: 33 m, lcg: 15.2 m, vcg: 3.1 m}
  - {name: forecastle and houses, mass: 24 t, aft: 17 m, fore: 33 m, lcg: 23.5 m, vcg: 6.6 m}
  - {name: machinery, mass: 48 t, aft: 1 m, fore: 10 m, lcg: 6.3 m, vcg: 2.1 m}
  - {name: outfit and insulation, mass: 48 t, aft: 2 m, fore: 32 m, lcg: 17.5 m, vcg: 3.9 m}
  - {name: winches and gantry, mass: 24 t, aft: -1 m, fore: 13 m, lcg: 6.5 m, vcg: 5.8 m}
  - {name: fixed ballast, mass: 40 t, aft: 3 m, fore: 10 m, lcg: 7.6 m, vcg: 0.5 m}

stability:
  icing: true

# The four usual conditions of a fishing vessel, then the worst of them iced. She leaves the grounds
# with about 35 % of her fuel, water and stores, and arrives with about 10 %.
conditions:
  - name: departure
    weights:
      - &crew {name: crew and effects, mass: 2 t, aft: 22 m, fore: 28 m, lcg: 25 m, vcg: 5.6 m}
      - &gear {name: wet fishing gear, mass: 10 t, aft: 0 m, fore: 8 m, lcg: 4 m, vcg: 5.2 m}
      - {name: stores, mass: 4 t, aft: 24 m, fore: 28 m, lcg: 26 m, vcg: 3.4 m}
      - {name: ice and boxes, mass: 40 t, aft: 17 m, fore: 24 m, lcg: 20.5 m, vcg: 1.8 m}
    fills:
      - {tank: double bottom fuel, fill: 95 %}
      - {tank: starboard fuel, fill: 95 %}
      - {tank: forward port fuel, fill: 95 %}
      - {tank: forward starboard fuel, fill: 95 %}
      - &service {tank: service fuel, fill: 80 %}
      - {tank: fore peak fresh water, fill: 100 %}
  - name: leaving the grounds with full catch
    weights:
      - *crew
      - *gear
      - {name: stores, mass: 1.4 t, aft: 24 m, fore: 28 m, lcg: 26 m, vcg: 3.4 m}
      - &catch {name: catch in ice, mass: 170 t, aft: 12.5 m, fore: 24 m, lcg: 18 m, vcg: 2.6 m}
    fills:
      - {tank: double bottom fuel, fill: 50 %}
      - {tank: starboard fuel, fill: 50 %}
      - *service
      - {tank: fore peak fresh water, fill: 35 %}
  - name: arrival with full catch
    weights:
      - *crew
      - *gear
      - &stores {name: stores, mass: 0.4 t, aft: 24 m, fore: 28 m, lcg: 26 m, vcg: 3.4 m}
      - *catch
    fills: &arrival
      - {tank: double bottom fuel, fill: 11 %}
      - {tank: starboard fuel, fill: 11 %}
      - {tank: service fuel, fill: 50 %}
      - {tank: fore peak fresh water, fill: 10 %}
  - name: arrival with 20 % catch
    weights:
      - *crew
      - *gear
      - *stores
      - {name: catch in ice, mass: 34 t, aft: 17 m, fore: 24 m, lcg: 20.5 m, vcg: 1.5 m}
      - {name: empty boxes, mass: 6 t, aft: 12.5 m, fore: 17 m, lcg: 14.75 m, vcg: 2.4 m}
    fills: *arrival
  - name: iced arrival with full catch
    weights:
      - *crew
      - *gear
      - *stores
      - *catch
      - {name: icing, mass: 11 t, aft: -2 m, fore: 33 m, lcg: 15.5 m, vcg: 5.8 m}
    fills: *arrival
    ice_mass: 11 t  # declares the `icing` weight above, and adds nothing to it
    ice_vcg: 5.8 m
    exposed_deck_area: 260 m2
    exposed_deck_height: 5.6 m

# There is no certificate: the two tonnages stand for one, and follow from these moulded volumes.
tonnage:
  spaces:
    - {name: fish hold with its insulation, volume: 312 m3, cargo: true}
    - {name: rest of the hull under the main deck, volume: 437 m3, cargo: false}
    - {name: forecastle, volume: 121 m3, cargo: false}
    - {name: deckhouse, volume: 60 m3, cargo: false}
    - {name: wheelhouse, volume: 60 m3, cargo: false}
    - {name: casings and hatchway, volume: 19 m3, cargo: false}
  draught: 3.7 m
  cabin_passengers: 0
  other_passengers: 0
  certified_gross: 262
  certified_net: 78
