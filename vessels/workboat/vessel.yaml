# An invented 12 m aluminium workboat with a hard chine. No such boat exists: every figure was made up
# to show a complete description that meets ISO 12215-5. Do not build from it.
format: 1
name: Invented workboat
type: workboat

particulars:                  # x = 0 is the transom
  hull_length: 12 m
  length_overall: 12 m
  length_between_perpendiculars: 11 m
  waterline_length: 10.9 m
  waterline_breadth: 3.34 m
  chine_breadth: 3.3 m
  breadth: 3.8 m
  depth: 1.9 m
  draught: 0.63 m
  deadrise: 18 deg
  displacement: 10.4 t
  speed: 28 kn
  design_category: B

materials:
  - {name: plate, kind: aluminium, alloy: 5083-H111}
  - {name: extrusion, kind: aluminium, alloy: 6082-profile}

# Longitudinals rest on a frame or bulkhead at every metre; bay 1 is the aftmost. Where a bay has several
# like panels or longitudinals, the lowest stands for them all.
plates: panels.csv
stiffeners: stiffeners.csv
girders: frames.csv
pillars: []

hull: {file: offsets.csv}

planing:
  lcg: 4.35 m
  vcg: 1.3 m
  thrust_height: -0.2 m

stability:
  crew_limit: 8
  crew_area_breadth: 3.4 m
  fully_decked: true
  habitable_multihull: false
  recess_area: 0 m2
  forward_recess_area: 0 m2

openings:
  - {name: engine room vent, x: 3.5 m, y: 1.2 m, z: 2.45 m}
  - {name: wheelhouse door sill, x: 5 m, y: 0.4 m, z: 2.2 m}

profile:
  columns: ["x [m]", "z [m]"]
  rows: [[0, 0], [8, 0], [10, 0.25], [11, 0.72], [12, 2.2], [12, 2.3], [8, 2.02], [8, 4], [5, 4], [5, 1.89], [0, 1.8]]

tanks:
  - {name: fuel, aft: 4 m, fore: 5 m, starboard: -0.9 m, port: 0.9 m, top: 0.9 m, density: 0.84 t/m3}

lightship: lightship.csv

conditions:
  - name: maximum load
    loading: maximum-load
    weights:
      - {name: crew of 8, mass: 600 kg, lcg: 5.5 m, vcg: 2.4 m}
      - &stores {name: stores and deck cargo, mass: 700 kg, lcg: 2.5 m, vcg: 2.2 m}
    fills: &full [{tank: fuel, fill: 95 %}]
  - name: minimum operating
    loading: minimum-operating
    weights: [{name: crew of 2, mass: 150 kg, lcg: 6.5 m, vcg: 2.9 m}]
    fills: []
  - name: loaded arrival
    loading: loaded-arrival
    weights: [{name: crew of 8, mass: 600 kg, lcg: 5.5 m, vcg: 2.4 m}, *stores]
    fills: [{tank: fuel, fill: 10 %}]
  - name: crew forward          # the crew area runs from the transom to x = 10 m
    loading: crew-forward
    weights: [{name: crew of 8, mass: 600 kg, lcg: 7.5 m, vcg: 2.9 m}, *stores]
    fills: *full
  - name: crew aft
    loading: crew-aft
    weights: [{name: crew of 8, mass: 600 kg, lcg: 2.5 m, vcg: 2.9 m}, *stores]
    fills: *full
