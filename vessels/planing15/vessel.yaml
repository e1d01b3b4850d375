# A 15 m, 40 kn stepped planing boat in glass fibre, from Álvaro González Castellano, "Diseño de una
# embarcación rápida monocasco escalonado para 40 nudos" (master's thesis, Cartagena, 2020).
format: 1
name: Planing 15
type: motor-craft

particulars:                  # x = 0 is the aft end of the loaded waterline
  hull_length: 15 m
  waterline_length: 13.825 m
  waterline_breadth: 3.134 m
  chine_breadth: 2.6 m
  breadth: 4 m
  depth: 3 m
  draught: 0.601 m
  deadrise: 8 deg
  displacement: 12766.79 kg
  speed: 40 kn
  design_category: C

planing:                      # mass and deadrise are the particulars'
  beam: 4 m                   # as the thesis takes it, though its chine beam is 2.6 m
  lcg: 6.414 m                # from the transom; the thesis's preliminary figure
  vcg: 1.127 m
  thrust_height: -0.15 m
  step: {position: 4.85 m, height: 0.1663 m, deadrise: 7.5 deg}

# The thesis has no offsets or GZ tables, so the opening's height and the heels are its stated results.
# Each condition has its own lightship row, with the centre from before the engines were moved forward
# (5.852 m; itemised.yaml gives 5.937 m). The thesis has the sides of its paired tanks reversed.
stability: {crew_limit: 9, fully_decked: true, habitable_multihull: false}
openings:
  - {name: engine room vents, x: 2.5 m, y: 1.5 m, z: 2 m}
conditions:
  - {name: MLDC, loading: maximum-load, weights: weights/maximum-load.csv, flooding_height: 1.417 m}
  - {name: MOC, loading: minimum-operating, weights: weights/minimum-operating.csv}
  - {name: MLA, loading: loaded-arrival, weights: weights/loaded-arrival.csv}
  - {name: LC1, loading: crew-forward, weights: weights/crew-forward.csv, offset_load_heel: 6.1 deg}
  - {name: LC2, loading: crew-aft, weights: weights/crew-aft.csv, offset_load_heel: 6.5 deg}
  - {name: preliminary estimate, loading: other, weights: weights/preliminary.csv}

# Mat and woven roving alternate in each laminate; plies that are alike are counted together.
materials:
  - name: bottom
    kind: frp
    moulding: open-simple
    evaluation_level: EL-c
    plies:
      - {form: mat, mass: 300 g/m2, count: 1}
      - {form: mat, mass: 600 g/m2, count: 8}
      - {form: woven-roving, mass: 800 g/m2, count: 7}
  - name: side
    kind: frp
    moulding: open-simple
    evaluation_level: EL-c
    plies:
      - {form: mat, mass: 300 g/m2, count: 1}
      - {form: mat, mass: 600 g/m2, count: 5}
      - {form: woven-roving, mass: 800 g/m2, count: 4}
  - name: deck
    kind: frp
    moulding: open-simple
    evaluation_level: EL-c
    plies:
      - {form: mat, mass: 300 g/m2, count: 1}
      - {form: mat, mass: 600 g/m2, count: 3}
      - {form: woven-roving, mass: 800 g/m2, count: 2}
  - name: stiffener
    kind: frp
    moulding: open-simple
    evaluation_level: EL-c
    plies:
      - {form: mat, mass: 300 g/m2, count: 1}
      - {form: mat, mass: 600 g/m2, count: 5}
      - {form: woven-roving, mass: 800 g/m2, count: 4}
  - name: bulkhead skin
    kind: frp
    moulding: open-simple
    evaluation_level: EL-c
    plies:
      - {form: mat, mass: 300 g/m2, count: 6}
      - {form: woven-roving, mass: 500 g/m2, count: 5}
  - name: bulkhead
    kind: sandwich
    outer_skin: bulkhead skin
    inner_skin: bulkhead skin
    core: {kind: cross-linked-pvc-1, density: 80 kg/m3, thickness: 37.19 mm}

# The thesis gives no width for the collision bulkhead, and no superstructure or transom plating.
plates: panels.csv
stiffeners: stiffeners.csv
girders: []

dimension_estimate:
  length: 15 m
  parents:
    columns: [name, "length [m]", "breadth [m]", "draught [m]", "displacement [kg]", "power [CV]"]
    rows:
      - [Brooklin Sport Boat Open, 19, 5, 1.1, 24948, 2500]
      - [Flying Flipper Super GT 42, 13.09, 3.35, 0.65, 5000, 1254]
      - [Frauscher 1414 Demon, 13.9, 3.8, 0.8, 10000, 1040]
      - [OTAM 45 Restyled, 15.25, 4.12, 1.08, 18000, 2000]
      - [Pershing 70, 21.44, 5, 1.35, 45170, 3246]
      - [Hunton H43, 13.13, 3.3, 1, 7500, 1100]
      - [Hunton H55, 16.7, 4.4, 1.15, 16000, 2000]
      - [Wally Power 58, 17.66, 5.8, 1.4, 23000, 1800]
      - [Intrepid 475 Sport Yacht, 14.63, 4.17, 1.1, 9752, 2508]
      - [Alen 68, 20.32, 6.3, 1.25, 45000, 3100]

spanish_tonnage:
  length: 15 m
  breadth: 4.022 m
  girth: 12.6 m
  glass_fibre: true
  spaces:
    - {name: deckhouse, length: 2.127 m, height: 2 m, aft_breadth: 2.990 m, mid_breadth: 2.840 m,
       fore_breadth: 2.706 m}

assumed:
  - field: stiffeners[].spacing
    reason: not printed; solved from the web area, modulus and second moment that the thesis requires
  - field: stiffeners[].span
    reason: solved likewise. The longitudinals span between bulkheads, though the text rests them on the frames
  - field: stiffeners[].x
    reason: that of a neighbouring panel, or mid-span
  - field: stiffeners[].plate
    reason: the nearest panel of its zone
  - field: stiffeners[].z
    reason: that of a neighbouring panel
  - field: stiffeners[].freeboard
    reason: that of a neighbouring panel
  - field: stiffeners[].crown
    reason: the thesis gives no curvature
  - field: plates[].crown
    reason: the thesis gives no curvature
  - field: plates[].z
    reason: a side's printed height above the waterline, which is for a draught of 0.32 m, plus 0.601 m; a bulkhead's mid-height
  - field: plates[].bulkhead_depth
    reason: inferred from the printed pressures
  - field: plates[].top
    reason: inferred from the printed pressures
  - field: plates[].vertical_extent
    reason: the bulkhead's depth
  - field: plates["transom bulkhead"].span
    reason: the beam, inferred from the printed requirements
  - field: plates["engine room bulkhead"].span
    reason: the beam, inferred from the printed requirements
  - field: plates["transom bulkhead"].spacing
    reason: the bulkhead's depth
  - field: plates["engine room bulkhead"].spacing
    reason: the bulkhead's depth
  - field: plates["collision bulkhead"].spacing
    reason: the bulkhead's depth
  - field: materials["bulkhead"].core.thickness
    reason: five skins, as the printed total thickness implies; the printed 37 mm would be just too thin
  - field: stability.fully_decked
    reason: the thesis plates a deck, and lists the engine room vents as the only openings
  - field: planing.beam
    reason: the thesis planes on the whole beam of 4 m, against a chine beam of 2.6 m
  - field: particulars.waterline_length
    reason: the thesis gives 13.98, 13.825 and 13.817 m; this is the one that its scantlings use
