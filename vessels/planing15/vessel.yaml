# A 15 m, 40 kn stepped planing boat in glass fibre, from the master's thesis of
# A. González Castellano (Cartagena, 2020).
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

assumed:
  - field: stability.fully_decked
    reason: the thesis plates a deck, and lists the engine room vents as the only openings
  - field: planing.beam
    reason: the thesis planes on the whole beam of 4 m, against a chine beam of 2.6 m
  - field: particulars.waterline_length
    reason: the thesis gives 13.98, 13.825 and 13.817 m; this is the one that its scantlings use
