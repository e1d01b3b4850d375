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

assumed:
  - field: particulars.waterline_length
    reason: the thesis gives 13.98, 13.825 and 13.817 m; this is the one that its scantlings use
